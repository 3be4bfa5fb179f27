import type { Dataset } from './dataset.js';
import { NO_ROW } from './groups.js';
import { remember } from './remember.js';
import { RowSet } from './row-set.js';
import { Selection } from './selection.js';
import type { Study } from './study.js';
import type { Join, JoinKey } from './table.js';

/** A record belongs to the first of these that is filled. */
const OWNERS = ['USUBJID', 'APID', 'POOLID', 'SPDEVID'];

/** The dataset that an RDOMAIN value names: a domain with its split parts together, or one part. */
export function parentNamed(study: Study, rdomain: string): Dataset | undefined {
  return study.domain(rdomain) ?? study.dataset(rdomain);
}

/** The records of a SUPP--, CO or RELREC that point to their parents in the same way (SDTMIG 8.2, 8.4, 8.5). */
export class ParentLink {
  readonly #records: Dataset | Selection;

  constructor(
    readonly child: Dataset,
    /** The records' rows in the child. */
    readonly rows: readonly number[],
    readonly parent: Dataset,
    /** USUBJID or what stands in for it; null where the records name nobody. */
    readonly owner: string | null,
    /** IDVAR's value; null where it is blank, and the records point to all of their subject's. */
    readonly variable: string | null,
  ) {
    this.#records = rows.length === child.recordCount ? child : new Selection(child, rows);
  }

  /** The parent's variables that the records point by. */
  get parentKeys(): string[] {
    return [this.owner, this.variable].filter((name) => name !== null);
  }

  /** The records that have no parent, as rows of the child. */
  get orphans(): RowSet {
    return RowSet.of(
      this.child.recordCount,
      this.#parents.unmatched.first(Infinity).map((i) => this.rows[i] ?? 0),
    );
  }

  /** Visits each record that has a parent, with the first of its parents. */
  forEach(visit: (row: number, parentRow: number) => void): void {
    const parents = this.#parents.rows;
    this.rows.forEach((row, i) => {
      const parentRow = parents.at(i);
      if (parentRow !== NO_ROW) visit(row, parentRow);
    });
  }

  /** All parents of the records that are among these rows of the child. An IDVAR such as --GRPID gives several. */
  parentsOf(childRows: RowSet): RowSet {
    const firsts: number[] = [];
    this.forEach((row, parentRow) => {
      if (childRows.has(row)) firsts.push(parentRow);
    });
    return this.parent.groupBy(this.parentKeys).having(RowSet.of(this.parent.recordCount, firsts));
  }

  get #parents(): Join {
    const keys: JoinKey[] = this.owner === null ? [] : [this.owner];
    return this.#records.join(this.parent, this.variable === null ? keys : [...keys, ['IDVARVAL', this.variable]]);
  }
}

const LINKS = new WeakMap<Study, Map<Dataset, ParentLink[]>>();

/**
 * How a dataset's records point to their parents. Left out are those whose RDOMAIN or IDVAR names nothing, and those
 * with only one of IDVAR and IDVARVAL. Each link is looked up when first asked, and once.
 */
export function parentLinks(study: Study, child: Dataset): readonly ParentLink[] {
  const known = remember(LINKS, study, () => new Map<Dataset, ParentLink[]>());
  return remember(known, child, () => {
    let unclaimed = child.filled('IDVAR', 'IDVARVAL').or(child.blank('IDVAR', 'IDVARVAL'));
    return [...OWNERS, null].flatMap((owner) => {
      const owned = owner === null ? unclaimed : unclaimed.except(child.blank(owner));
      unclaimed = unclaimed.except(owned);
      return owned.isEmpty ? [] : linksOf(study, child, owned, owner);
    });
  });
}

function linksOf(study: Study, child: Dataset, rows: RowSet, owner: string | null): ParentLink[] {
  return child
    .groupBy(['RDOMAIN', 'IDVAR'])
    .fold(rows, (): number[] => [], append)
    .values.flatMap((members) => {
      const [first] = members;
      if (first === undefined) return [];
      const parent = parentNamed(study, child.text('RDOMAIN').at(first));
      const variable = child.text('IDVAR').at(first) || null;
      if (!parent || (variable !== null && !hasVariable(parent, variable))) return [];
      return new ParentLink(child, members, parent, owner, variable);
    });
}

/** Whether IDVAR's value is a variable of the parent. "--SEQ" is not: in data, a name is spelled out. */
export function hasVariable(parent: Dataset, idvar: string): boolean {
  return parent.variable(idvar)?.name === idvar;
}

/** For `Groups.fold`, to list each group's rows. */
export function append(rows: number[], row: number): number[] {
  rows.push(row);
  return rows;
}
