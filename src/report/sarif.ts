// SARIF 2.1.0, within what GitHub's code scanning accepts.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type * as Sarif from 'sarif';
import { compareText } from '../data/wording.js';
import { compareResults } from '../engine/results.js';
import type { Location, Unjudged, ValidationResult } from '../engine/schema.js';
import { fairShare } from '../engine/fair-share.js';
import { isOpen } from '../engine/validation-report.js';
import { cautionsOf } from './cautions.js';
import { writeJson } from './json.js';
import { describeCut } from './listing.js';
import { clipped, visible } from './printable.js';
import { describeLocation, describeRejection } from './result-wording.js';
import type { Report, ReportedStudy } from './schema.js';
import { notesOf } from './tables/audit.js';
import { standIn } from './tables/findings.js';
import { totalCounts } from './verdict.js';

const MAX_RUNS = 20;
const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10_000_000;
const MAX_DESCRIPTION = 1024;
const MAX_MESSAGE = 4096;
const MAX_TAGS = 10;

const LEVELS = { ERROR: 'error', WARNING: 'warning', NOTICE: 'note' } as const;

/** A result with only its unwaived locations. GitHub ignores SARIF's suppressions, and would open alerts for the rest. */
interface Alerts {
  readonly study: ReportedStudy;
  readonly result: ValidationResult;
}

export function writeSarif(report: Report): string {
  for (let most = MAX_RESULTS; ; most = Math.floor(most / 2)) {
    const text = writeJson(logOf(report, most));
    if (most === 0 || Buffer.byteLength(text) < MAX_GZIPPED_BYTES || gzipSync(text).length < MAX_GZIPPED_BYTES)
      return text;
  }
}

function logOf(report: Report, most: number): Sarif.Log {
  const { studies } = report;
  const all = studies
    .flatMap((study) => study.results.filter(isOpen).map((result): Alerts => ({ study, result: unwaived(result) })))
    .sort((a, b) => compareResults(a.result, b.result));
  const lengths = all.map(({ result }) => result.locations.length);
  const share = Math.max(1, fairShare(lengths, most));
  const kept = all.map(({ study, result }, rank) => ({
    study,
    result: { ...result, locations: result.locations.slice(0, rank < most ? share : 0) },
  }));
  const groups = studies.length > MAX_RUNS ? [studies] : studies.map((study) => [study]);
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: groups.map((group) =>
      runOf(
        { ...report, studies: group },
        kept.filter(({ study }) => group.includes(study)),
      ),
    ),
  };
}

function unwaived(result: ValidationResult): ValidationResult {
  const open = result.locations.filter(({ waiver }) => !waiver);
  const locations = open.length > 0 ? open : [standIn(result)];
  return { ...result, locations, affectedCount: result.affectedCount - result.waivedCount };
}

function runOf(report: Report, alerts: readonly Alerts[]): Sarif.Run {
  const { studies, audit, passed, gate } = report;
  // The worst result of each rule stands for it.
  const rules = new Map(alerts.toReversed().map(({ result }) => [result.ruleId, result]));
  const ids = [...rules.keys()].sort(compareText);
  const crashed = studies.flatMap((study) => study.crashed);
  const cut = describeCut(alerts.map(({ result }) => result));
  const cautions = cautionsOf(report).map(({ headline, details }) => `${headline} ${details.join('; ')}`);
  const folder = studies.length === 1 ? studies.map(({ path }) => `${path}/`).join('') : '';
  return {
    tool: {
      driver: {
        name: audit.product.name,
        semanticVersion: audit.product.version,
        rules: [...rules.values()].sort((a, b) => compareText(a.ruleId, b.ruleId)).map(ruleOf),
      },
    },
    automationDetails: { id: `${audit.product.name}/${folder}` },
    invocations: [
      {
        executionSuccessful: crashed.length === 0,
        endTimeUtc: report.generatedAt,
        toolExecutionNotifications: [
          ...crashed.map((crash) => unjudged('error', 'crashed', crash)),
          ...[...cautions, ...(cut === null ? [] : [cut])].map((text) => notification('warning', text)),
          ...studies.flatMap(({ skipped }) => skipped).map((skip) => unjudged('note', 'was skipped', skip)),
          ...notesOf(report).map((text) => notification('note', text)),
        ],
      },
    ],
    results: alerts.flatMap((each) => resultsOf(each, ids.indexOf(each.result.ruleId))),
    properties: {
      passed,
      gate,
      counts: totalCounts(report),
      audit,
      studies: studies.map(({ studyId, path, standard, totalRulesRun, submissionReady }) => ({
        studyId,
        path,
        standard,
        totalRulesRun,
        submissionReady,
      })),
    },
  };
}

function ruleOf(result: ValidationResult): Sarif.ReportingDescriptor {
  const { ruleId, ruleDescription, category, severity, references } = result;
  const description = messageOf(ruleDescription || ruleId, MAX_DESCRIPTION);
  return {
    id: ruleId,
    shortDescription: description,
    fullDescription: description,
    help: messageOf(`${ruleDescription} For more, run: sdtm-gate rules ${ruleId}`),
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [...new Set([category, ...Object.values(references).flat()])].slice(0, MAX_TAGS) },
  };
}

function resultsOf({ study, result }: Alerts, ruleIndex: number): Sarif.Result[] {
  const twins = new Map<string, number>();
  return result.locations.map((location) => {
    const identity = identityOf(study, result, location);
    const occurrence = (twins.get(identity) ?? 0) + 1;
    twins.set(identity, occurrence);
    const where = clipped(describeLocation(result, location), MAX_DESCRIPTION);
    const sentences = [location.message ?? result.message, where && `${where}.`, describeRejection(result)];
    const { file, line, record, change } = location;
    const source = file ?? study.datasets.find(({ name }) => name === result.dataset)?.file ?? study.path;
    return {
      ruleId: result.ruleId,
      ruleIndex,
      level: LEVELS[result.severity],
      message: messageOf([...sentences, result.fixSuggestion].filter(Boolean).join(' ')),
      // GitHub requires a line. A file that has none gets the first: a record's number is no line.
      locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(source) }, region: { startLine: line ?? 1 } } }],
      partialFingerprints: { primaryLocationLineHash: `${identity}:${occurrence}` },
      ...(change && { baselineState: change }),
      properties: { dataset: result.dataset, variable: result.variable, record, unwaivedCount: result.affectedCount },
    };
  });
}

/** Leaves out what sorting a dataset changes: record and line numbers, and --SEQ. */
function identityOf({ path }: ReportedStudy, result: ValidationResult, location: Location): string {
  const { ruleId, dataset, variable, severity } = result;
  const cells = Object.entries({ ...location.keys, ...location.values })
    .filter(([name]) => !/^[A-Z0-9]{2}SEQ$/.test(name))
    .sort(([a], [b]) => compareText(a, b));
  const what = location.record === null ? [location.file, location.message ?? result.message] : null;
  const identity = JSON.stringify([path, ruleId, dataset, variable, severity, what, cells]);
  return createHash('sha256').update(identity).digest('hex').slice(0, 32);
}

function uriOf(path: string): string {
  const segments = Buffer.from(path || '.')
    .toString()
    .split('/');
  const encoded = segments.map(encodeURIComponent).join('/');
  if (/^[A-Za-z]:\//.test(path)) return `file:///${encoded.replace('%3A', ':')}`;
  return path.startsWith('/') ? `file://${encoded}` : encoded;
}

function unjudged(level: Sarif.Notification.level, verb: string, entry: Unjudged): Sarif.Notification {
  const { ruleId, dataset, reason } = entry;
  return notification(level, `${ruleId} ${verb}${dataset === null ? '' : ` in ${dataset}`}: ${reason}`);
}

function notification(level: Sarif.Notification.level, text: string): Sarif.Notification {
  return { level, message: messageOf(text) };
}

/** In SARIF's plain text, `[text](target)` is a link and `{0}` a placeholder (sections 3.11.6 and 3.11.5). */
function messageOf(text: string, limit = MAX_MESSAGE): { text: string } {
  return { text: clipped(visible(text).replaceAll('](', ']\\(').replace(/[{}]/g, '$&$&'), limit) };
}
