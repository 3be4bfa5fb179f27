import {
  defineRule,
  type Dataset,
  type DatasetContext,
  type Details,
  type RowSet,
  type Rule,
  type RuleMetadata,
} from '../../src/engine/authoring.js';

export interface RecordCheck extends RuleMetadata, Pick<Details, 'message' | 'fix' | 'expected'> {
  readonly fix: string;
  /** Those that the check reads, the faulty one first. It is skipped without a Required or Expected one. */
  readonly variables: readonly string[];
  readonly faulty: (dataset: Dataset, context: DatasetContext) => RowSet;
}

/** A rule that picks out a dataset's faulty records and says one thing about them. */
export function recordRule({ variables, faulty, message, expected, ...metadata }: RecordCheck): Rule {
  return defineRule({
    ...metadata,
    level: 'dataset',
    needs: { variables, ...metadata.needs },
    evaluate(context) {
      context.report(faulty(context.dataset, context), { variables, message, fix: metadata.fix, expected });
    },
  });
}
