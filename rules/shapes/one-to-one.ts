import {
  defineRule,
  listed,
  NO_ROW,
  toText,
  type Dataset,
  type DatasetContext,
  type RowSet,
  type Rule,
  type RuleMetadata,
} from '../../src/engine/authoring.js';

export interface Determination {
  /** Records that agree on these ... */
  readonly per: readonly string[];
  /** ... agree on this. */
  readonly variable: string;
  /** The records compared. By default those where `variable` and the first of `per` are filled. */
  readonly among?: RowSet;
  readonly part?: string;
}

/** Reports the records that depart from their group's commonest value; in a tie, the whole group. */
export function reportVarying(
  { dataset, report }: DatasetContext,
  { per, variable, among, part }: Determination,
): void {
  const column = dataset.column(variable);
  const compared = among ?? dataset.filled(variable, ...per.slice(0, 1));
  const { rows, usual } = dataset.groupBy(per).outliers(column, compared);
  const present = per.filter((name) => dataset.has(name));
  report(rows, {
    variables: [variable, ...present],
    message: `Records with the same ${listed(present)} have different values of ${variable}.`,
    fix: `Use one ${variable} for each ${listed(present)}.`,
    expected: (row) => (usual.at(row) === NO_ROW ? null : toText(column.at(usual.at(row)))),
    part,
  });
}

export interface Pairing
  extends Omit<RuleMetadata, 'description' | 'category'>, Partial<Pick<RuleMetadata, 'description' | 'category'>> {
  readonly pair: readonly [code: string, name: string];
  /** The pairing holds separately for each combination of these. */
  readonly within?: readonly string[];
  /** The records compared. By default those where both are filled. */
  readonly among?: (dataset: Dataset) => RowSet;
}

/** A rule that two variables pair one to one across a domain. A finding's first variable is the one that varies. */
export function oneToOne({ pair: [code, name], within = [], among, ...metadata }: Pairing): Rule {
  return defineRule({
    description: `${code} and ${name} pair one to one.`,
    category: 'CONSISTENCY',
    fix: `Use one ${name} for each ${code}, and one ${code} for each ${name}.`,
    ...metadata,
    level: 'domain',
    scope: { variables: [code, name], ...metadata.scope },
    evaluate(context) {
      const compared = among?.(context.dataset) ?? context.dataset.filled(code, name);
      reportVarying(context, { per: [code, ...within], variable: name, among: compared });
      reportVarying(context, { per: [name, ...within], variable: code, among: compared });
    },
  });
}
