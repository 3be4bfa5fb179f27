import type { Dataset } from '../data/dataset.js';
import type { Define } from '../data/define.js';
import type { DictionaryName } from '../data/dictionaries.js';
import type { RowSet } from '../data/row-set.js';
import type { Study } from '../data/study.js';
import type { Value } from '../data/value.js';
import type { DatasetClass, DatasetSpec, Standard, StandardName } from '../standard/types.js';
import type { Authority, Category, Severity } from './vocabulary.js';

/** Another publisher's id that stands for only some of a rule's findings. */
export interface NarrowCitation {
  readonly id: string;
  /** Codes, or the patterns SUPP-- and AP--. */
  readonly domains?: readonly string[];
  /** Names, which may start with "--". They are compared with the finding's first variable. */
  readonly variables?: readonly string[];
  /** Compared with the finding's `part` and `moreParts`. */
  readonly parts?: readonly string[];
  /**
   * The id is another rule's, which leaves some of its records to this one so that none is reported twice. It
   * chooses these findings, but does not switch them off, re-grade or waive them.
   */
  readonly isIncidental?: boolean;
}

export type Citation = string | NarrowCitation;

/** Where a rule applies. Elsewhere it is not applicable, which is not reported. */
export interface Scope {
  readonly standards?: readonly StandardName[];
  /** The first and last versions of SDTMIG that have the rule. They do not restrict SENDIG. */
  readonly since?: string;
  readonly until?: string;
  /** Which guides have the rule, where the three fields above cannot say. */
  readonly isFor?: (standard: Standard) => boolean;
  /** A dataset is in scope if it is of one of the classes or one of the domains. FINDINGS includes FINDINGS ABOUT. */
  readonly classes?: readonly DatasetClass[];
  /** Codes, or the patterns SUPP-- and AP--. */
  readonly domains?: readonly string[];
  readonly exceptDomains?: readonly string[];
  /** All must be present. Without a Required or Expected one, the rule is skipped instead. */
  readonly variables?: readonly string[];
  /** At least one must be present. */
  readonly anyVariable?: readonly string[];
  /** A simplified ts.xpt is no SDTM dataset, and only rules that say so see it. */
  readonly simplifiedTs?: boolean;
  /** For what the fields above cannot say. `dataset` is null for a rule that runs once per study. */
  readonly applies?: (target: { study: Study; standard: Standard; dataset: Dataset | null }) => boolean;
}

/** What a rule cannot judge without. Where one is missing the rule is skipped, and the report says why. */
export interface Needs {
  /** Variables that it reads. An absent Permissible one reads as blank and is no reason to skip. */
  readonly variables?: readonly string[];
  /** Other domains, which must have records, and the variables that it reads there. */
  readonly datasets?: Readonly<Record<string, readonly string[]>>;
  readonly define?: boolean;
  readonly labels?: boolean;
  readonly lengths?: boolean;
  /** The dataset's file, which one held in memory lacks. */
  readonly file?: boolean;
  readonly dictionary?: DictionaryName;
  /** The rule concludes something from a dataset's absence, so a partial study cannot be judged. */
  readonly wholeStudy?: boolean;
}

/** What a finding is about. */
export type Place =
  /** Records of the dataset being checked. An empty set is no finding. */
  | RowSet
  /** Records of another dataset. */
  | { readonly dataset: Dataset; readonly rows: RowSet }
  /** A dataset itself or, with `variables`, one of its variables. */
  | Dataset
  /** A line of define.xml: any of its elements will do. */
  | { readonly line: number }
  /** A file that gave no dataset, or a line of one. */
  | { readonly file: string; readonly line?: number | undefined }
  | Study;

export interface Details {
  /** What is wrong. It holds names and the standard's terms, never a subject's data. "--SEQ" becomes "AESEQ". */
  readonly message: string;
  readonly fix: string;
  /** The variables that the finding is about, the faulty one first. Their values are shown for each record. */
  readonly variables?: readonly string[];
  /** What the first variable should hold. The function runs only for the records that get printed. */
  readonly expected?: string | ((row: number) => string | null);
  /** More values to show, such as DM's beside a record of AE. The function runs only for printed records. */
  readonly values?: Readonly<Record<string, Value>> | ((row: number) => Readonly<Record<string, Value>>);
  /** In place of the rule's own, for this finding. */
  readonly severity?: Severity;
  /** The milder severity is not for doubt, so an agency that is stricter has its way. */
  readonly isCertain?: boolean;
  /** Which of the rule's cases this is, for citations that cover only some of them. */
  readonly part?: string;
  /** What else is true of the records, for citations alone: unlike `part`, it does not make a finding another. */
  readonly moreParts?: readonly string[];
  /** The dataset concerned, where the place does not say: one that is absent, or one described in define.xml. */
  readonly dataset?: string | null;
}

export interface StudyContext {
  readonly study: Study;
  readonly standard: Standard;
  readonly report: (place: Place, details: Details) => void;
  /** Records that some or all of the check could not be done, for a reason that `needs` cannot state. */
  readonly skip: (reason: string) => void;
  /** A domain named in `needs.datasets`. */
  readonly domain: (code: string) => Dataset;
}

export interface DatasetContext extends StudyContext {
  readonly dataset: Dataset;
  readonly spec: DatasetSpec;
}

export interface DefineContext extends StudyContext {
  readonly define: Define;
}

export interface RuleMetadata {
  /** Readable and permanent, such as study-day-zero. */
  readonly id: string;
  /** One sentence that is true of valid data. */
  readonly description: string;
  readonly category: Category;
  readonly severity: Severity;
  /** How to fix a finding, in general, for the catalogue. Each finding brings its own, exact fix. */
  readonly fix?: string;
  /** Ids whose check this rule does. Each works wherever the rule's own id does. */
  readonly references?: Readonly<Partial<Record<Authority, readonly Citation[]>>>;
  readonly scope?: Scope;
  readonly needs?: Needs;
  /** `published` is one of CDISC's Open Rules, which gives way to a built-in rule that cites it. */
  readonly origin?: 'published' | 'local';
  /** Runs even when other rules are chosen, because a file that was not read must never pass in silence. */
  readonly isEssential?: boolean;
}

/** Runs once per physical dataset, or once per domain with its split parts together. */
export interface DatasetRule extends RuleMetadata {
  readonly level: 'dataset' | 'domain';
  evaluate(context: DatasetContext): void;
}

export interface StudyRule extends RuleMetadata {
  readonly level: 'study';
  evaluate(context: StudyContext): void;
}

/** Runs once on define.xml, and is skipped without one. */
export interface DefineRule extends RuleMetadata {
  readonly level: 'define';
  evaluate(context: DefineContext): void;
}

export type Rule = DatasetRule | StudyRule | DefineRule;

/** Gives a rule's `evaluate` the context of its level. */
export function defineRule(rule: Rule): Rule {
  return rule;
}
