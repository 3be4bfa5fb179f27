import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import * as z from 'zod';

const FOLDER = join(import.meta.dirname, '..', '..', 'test', 'conformance', 'exceptions');

/** The cases where we keep our answer, by name, each with the reason. */
export function listedCases(): Map<string, string> {
  const lists = readdirSync(FOLDER).map((name) =>
    z.record(z.string(), z.string()).parse(load(readFileSync(join(FOLDER, name), 'utf8'))),
  );
  return new Map(lists.flatMap((list) => Object.entries(list)).sort());
}
