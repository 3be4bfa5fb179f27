import type { Dataset } from '../data/dataset.js';
import type { Study } from '../data/study.js';
import { describeError } from '../data/usage-error.js';
import type { Standard } from '../standard/types.js';
import { fitsStandard, isInScope, reasonToSkip } from './applicability.js';
import { isWholeRule } from './citations.js';
import { toFindings, type Finding } from './finding.js';
import type { Policy } from './policy.js';
import type { Rule, StudyContext } from './rule.js';
import type { Covered, RuleOutcome, Unjudged } from './schema.js';

/** All that running the rules on a study gave. */
export interface Run {
  readonly study: Study;
  readonly standard: Standard;
  readonly findings: readonly Finding[];
  readonly skipped: readonly Unjudged[];
  readonly crashed: readonly Unjudged[];
  readonly covered: readonly Covered[];
  /** One for each rule that was asked for. */
  readonly outcomes: readonly RuleOutcome[];
  /** The rejection criteria that are switched off, wholly or in part. */
  readonly disabledCriteria: readonly string[];
  /** By rule id. */
  readonly milliseconds: ReadonlyMap<string, number>;
}

/** What one rule gave. */
interface Tally {
  readonly findings: Finding[];
  readonly skipped: Unjudged[];
  readonly crashed: Unjudged[];
  hasRun: boolean;
}

/** Runs the rules on a study or, given a domain, only the rules about that domain's datasets. */
export function runRules(
  rules: readonly Rule[],
  policy: Policy,
  study: Study,
  standard: Standard,
  domain?: string,
): Run {
  const tallies: Tally[] = [];
  const covered: Covered[] = [];
  const outcomes: RuleOutcome[] = [];
  const milliseconds = new Map<string, number>();
  for (const rule of rules.filter((candidate) => policy.chooses(candidate))) {
    const started = performance.now();
    const coveredBy = rule.origin === 'published' ? builtInsCiting(rule, policy, study, standard) : [];
    if (coveredBy.length > 0) covered.push({ ruleId: rule.id, by: coveredBy });
    const targets = policy.runs(rule) && coveredBy.length === 0 ? targetsOf(rule, policy, study, standard, domain) : [];
    const tally: Tally = { findings: [], skipped: switchedOff(rule, policy), crashed: [], hasRun: false };
    for (const dataset of targets) runRule(rule, policy, study, standard, dataset, tally);
    tallies.push(tally);
    outcomes.push({ ruleId: rule.id, outcome: coveredBy.length > 0 ? 'covered' : outcomeOf(tally) });
    milliseconds.set(rule.id, performance.now() - started);
  }
  const criteria = policy.off.filter(({ rule }) => rule.category === 'FDA_TRC').map(({ rule }) => rule.id);
  return {
    study,
    standard,
    findings: tallies.flatMap(({ findings }) => findings),
    skipped: tallies.flatMap(({ skipped }) => skipped),
    crashed: tallies.flatMap(({ crashed }) => crashed),
    covered,
    outcomes,
    disabledCriteria: [...new Set(criteria)],
    milliseconds,
  };
}

/** The datasets that a rule is tried on. Null stands for the study as a whole. */
function targetsOf(rule: Rule, policy: Policy, study: Study, standard: Standard, domain?: string): (Dataset | null)[] {
  if (!fitsStandard(rule, standard)) return [];
  if (rule.level === 'study' || rule.level === 'define') return domain === undefined ? [null] : [];
  const datasets = rule.level === 'dataset' ? study.datasets : study.domains;
  return datasets.filter(
    (dataset) => (domain ?? dataset.domain) === dataset.domain && policy.chooses(rule, dataset.domain),
  );
}

function runRule(
  rule: Rule,
  policy: Policy,
  study: Study,
  standard: Standard,
  dataset: Dataset | null,
  tally: Tally,
): void {
  const about = { ruleId: rule.id, dataset: dataset?.name ?? null };
  const before = { skipped: tally.skipped.length, findings: tally.findings.length };
  const context: StudyContext = {
    study,
    standard,
    report: (place, details) => {
      for (const finding of toFindings(rule, study, dataset, place, details))
        tally.findings.push(...policy.judge(finding));
    },
    skip: (reason) => {
      if (!tally.skipped.slice(before.skipped).some((skip) => skip.reason === reason))
        tally.skipped.push({ ...about, reason });
    },
    domain: (code) => {
      const needed = rule.needs?.datasets?.[code] && study.domain(code);
      if (!needed) throw new Error(`The rule reads ${code}, which is not in its needs.datasets.`);
      return needed;
    },
  };
  try {
    if (!isInScope(rule, study, standard, dataset)) return;
    const reason = reasonToSkip(rule, study, standard, dataset);
    if (reason !== undefined) context.skip(reason);
    else evaluate(rule, context, dataset);
    tally.hasRun ||= tally.skipped.length === before.skipped || tally.findings.length > before.findings;
  } catch (error) {
    tally.crashed.push({ ...about, reason: describeError(error) });
  }
}

function evaluate(rule: Rule, context: StudyContext, dataset: Dataset | null): void {
  const { define } = context.study;
  if (rule.level === 'study') rule.evaluate(context);
  else if (rule.level !== 'define' && dataset)
    rule.evaluate({ ...context, dataset, spec: context.standard.describe(dataset) });
  else if (rule.level === 'define' && define) rule.evaluate({ ...context, define });
}

function outcomeOf({ findings, skipped, crashed, hasRun }: Tally): RuleOutcome['outcome'] {
  if (crashed.length > 0) return 'crashed';
  if (findings.length > 0) return 'failed';
  if (hasRun) return 'passed';
  return skipped.length > 0 ? 'skipped' : 'not applicable';
}

function switchedOff(rule: Rule, policy: Policy): Unjudged[] {
  const reasons = policy.off
    .filter((part) => part.rule === rule)
    .map((part) => (isWholeRule(part) ? 'it is switched off' : `its part ${part.id} is switched off`));
  return [...new Set(reasons)].map((reason) => ({ ruleId: rule.id, dataset: null, reason }));
}

/** The built-in rules that are on and do a published rule's check, which is then not done twice. */
function builtInsCiting(published: Rule, policy: Policy, study: Study, standard: Standard): string[] {
  const citing = policy.resolver
    .resolve(published.id)
    .map(({ rule }) => rule)
    .filter((rule) => rule.origin === undefined && policy.runs(rule) && fitsStandard(rule, standard));
  const applies = (dataset: Dataset | null): boolean => isInScope(published, study, standard, dataset);
  const isWanted =
    citing.length > 0 && policy.runs(published) && targetsOf(published, policy, study, standard).some(applies);
  return isWanted ? [...new Set(citing.map(({ id }) => id))] : [];
}
