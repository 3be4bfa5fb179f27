import { domainMatches } from '../data/domain.js';
import { didYouMean } from '../data/nearest.js';
import { remember } from '../data/remember.js';
import type { Finding } from './finding.js';
import type { Citation, NarrowCitation, Rule } from './rule.js';
import { AUTHORITIES, type Authority } from './vocabulary.js';

/** A rule, or the part of it that a cited id stands for. */
export interface RulePart extends NarrowCitation {
  readonly rule: Rule;
}

/** Turns any id, a rule's own or one that it cites, into rules and their parts. Letter case does not matter. */
export class RuleResolver {
  readonly #parts = new Map<string, RulePart[]>();

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      for (const citation of [{ id: rule.id }, ...AUTHORITIES.flatMap((authority) => citations(rule, authority))]) {
        remember(this.#parts, citation.id.toUpperCase(), (): RulePart[] => []).push({ ...citation, rule });
      }
    }
  }

  /** Empty for an unknown id. */
  resolve(id: string): readonly RulePart[] {
    return this.#parts.get(id.toUpperCase()) ?? [];
  }

  /** What switching off, re-grading or waiving an id applies to. */
  resolveOwn(id: string): readonly RulePart[] {
    return this.resolve(id).filter(({ isIncidental }) => !isIncidental);
  }

  /** The error for an id that resolves to nothing. */
  describeUnknown(id: string): string {
    const known = [...this.#parts.values()].flatMap((parts) => parts[0]?.id ?? []);
    return `No rule has or cites the id "${id}".${didYouMean(id, known)} "sdtm-gate rules" lists them all.`;
  }
}

export function citations(rule: Rule, authority: Authority): NarrowCitation[] {
  return (rule.references?.[authority] ?? []).map((citation: Citation) =>
    typeof citation === 'string' ? { id: citation } : citation,
  );
}

/** The ids of one authority that a rule cites; given a finding, only those that stand for it. */
export function citedIds(rule: Rule, authority: Authority, finding?: Finding): string[] {
  const cited = citations(rule, authority).filter((citation) => !finding || standsFor(citation, finding));
  return [...new Set(cited.map(({ id }) => id))];
}

export function isWholeRule({ domains, variables, parts }: NarrowCitation): boolean {
  return !domains && !variables && !parts;
}

export function includesFinding(part: RulePart, finding: Finding): boolean {
  return part.rule === finding.rule && standsFor(part, finding);
}

export function includesDomain({ domains }: NarrowCitation, domain: string): boolean {
  return domains?.some((pattern) => domainMatches(domain, pattern)) ?? true;
}

function standsFor(citation: NarrowCitation, finding: Finding): boolean {
  const variable = finding.variables[0];
  return (
    includesDomain(citation, finding.domain ?? '') &&
    (citation.variables?.some((name) => (finding.dataset?.resolve(name) ?? name) === variable) ?? true) &&
    (citation.parts?.some((part) => part === finding.part || finding.moreParts?.includes(part)) ?? true)
  );
}
