import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { currentSurface, promisedSurface } from '../../scripts/surface/surface.js';
import { PRODUCT_ROOT } from '../support/bundle.js';

const [promised, current] = [promisedSurface(), currentSurface()];

describe('the public surface', () => {
  it('keeps all that surface.txt promises', () => {
    const message = 'REMOVED OR RENAMED. Users depend on these: put them back, or release a new major version.';
    expect(
      promised.filter((line) => !current.includes(line)),
      message,
    ).toEqual([]);
  });

  it('has nothing that surface.txt does not list', () => {
    const message = 'ADDED. If these are meant to be public for good, "npm run generate" lists them.';
    expect(
      current.filter((line) => !promised.includes(line)),
      message,
    ).toEqual([]);
  });
});

describe('the built library', () => {
  const promisedAs = (kind: string) =>
    promised.flatMap((line) => (line.startsWith(kind) ? line.slice(kind.length) : []));

  it('has each promised value', () => {
    const url = pathToFileURL(join(PRODUCT_ROOT, 'dist', 'index.js')).href;
    const script = `const all = await import(${JSON.stringify(url)}); console.log(Object.keys(all).filter((name) => all[name]).join())`;
    const names = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' });
    expect(names.trim().split(',')).toEqual(promisedAs('library value: '));
  });

  it('declares those values and the promised types, and no others', () => {
    const declarations = readFileSync(join(PRODUCT_ROOT, 'dist', 'index.d.ts'), 'utf8');
    const namesAfter = (start: string) => new RegExp(`^${start} { (.+) };$`, 'm').exec(declarations)?.[1].split(', ');
    expect(namesAfter('export')).toEqual(promisedAs('library value: '));
    expect(namesAfter('export type')).toEqual(promisedAs('library type: '));
  });
});
