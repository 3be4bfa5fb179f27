import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_RULES, RULE_FAMILIES } from '../../rules/index.js';

const idsOf = (isFaulty: (rule: (typeof BUILT_IN_RULES)[number]) => boolean) =>
  BUILT_IN_RULES.filter(isFaulty).map(({ id }) => id);

describe('every built-in rule', () => {
  it('has a kebab-case id', () => {
    expect(idsOf(({ id }) => !/^[a-z]+(-[a-z0-9]+)+$/.test(id))).toEqual([]);
  });

  it('has an id and a description of its own', () => {
    expect(new Set(BUILT_IN_RULES.map(({ id }) => id)).size).toBe(BUILT_IN_RULES.length);
    expect(new Set(BUILT_IN_RULES.map(({ description }) => description)).size).toBe(BUILT_IN_RULES.length);
  });

  it('has a description and a fix, in sentences', () => {
    expect(idsOf(({ description, fix = '' }) => ![description, fix].every((text) => /^\S+ .+\.$/.test(text)))).toEqual(
      [],
    );
  });

  it('is given to testRule, which refuses one without valid and invalid cases', () => {
    const sources = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.test.ts'))
      .map((path) => readFileSync(join(import.meta.dirname, path), 'utf8'));
    const untested = Object.entries(RULE_FAMILIES).flatMap(([family, rules]) => {
      const own = sources.filter((source) => source.includes(`/rules/${family}/`));
      // Either by name, or in the table of a loop that tests several rules of one shape.
      const isTested = (name: string) =>
        own.some(
          (source) =>
            new RegExp(`testRule\\(\\s*(\\w+\\.)?${name},`).test(source) ||
            (/^ +testRule\(rule,/m.test(source) && new RegExp(`[[ (]rules\\.${name}\\b`).test(source)),
        );
      return Object.keys(rules).filter((name) => !isTested(name));
    });
    // This one faults every dataset that it applies to, so it can have no valid case, and has tests of its own.
    expect(untested).toEqual(['reproductiveStagesInClinicalStudy']);
  });
});
