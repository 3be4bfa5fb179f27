import type { Column } from '../../src/data/column.js';
import { forEachRelation, relatedDatasets } from '../../src/data/related-records.js';
import { defineRule, RowSet, type Dataset, type DatasetContext } from '../../src/engine/authoring.js';
import { CLINICAL } from '../shapes/scopes.js';

/** Those of the variables that the dataset has, in upper case: a dictionary's letter case is not the form's. */
function spellings(dataset: Dataset, names: readonly string[]): Column<string>[] {
  return names.filter((name) => dataset.has(name)).map((name) => dataset.text(name).map((text) => text.toUpperCase()));
}

function reportOtherObjects({ study, standard, report }: DatasetContext, fa: Dataset): void {
  // Findings about the symptoms of an event have the symptom in FAOBJ, and the event as their category.
  const objects = spellings(fa, ['FAOBJ', 'FACAT', 'FASCAT']);
  const expected = new Array<string | undefined>(fa.recordCount);
  const agreeing: number[] = [];
  for (const parent of relatedDatasets(study)) {
    const topic = { EVENTS: '--TERM', INTERVENTIONS: '--TRT' }[String(standard.describe(parent).class)];
    if (topic === undefined) continue;
    const [terms, decoded, verbatim] = [
      spellings(parent, [topic, '--DECOD', '--MODIFY']),
      parent.text('--DECOD'),
      parent.text(topic),
    ];
    forEachRelation(study, fa, parent, ({ here, there }) => {
      const names = new Set<string>();
      for (const row of there) for (const term of terms) names.add(term.at(row));
      names.delete('');
      if (names.size === 0) return;
      const [first = 0] = there;
      for (const row of here) {
        if (objects.some((object) => names.has(object.at(row)))) agreeing.push(row);
        else expected[row] ??= decoded.at(first) || verbatim.at(first);
      }
    });
  }
  const unlike = fa
    .filled('FAOBJ')
    .except(RowSet.of(fa.recordCount, agreeing))
    .filter((row) => expected[row] !== undefined);
  report(
    { dataset: fa, rows: unlike },
    {
      variables: ['FAOBJ'],
      message: 'FAOBJ is not the term of the event or intervention that RELREC relates the record to.',
      fix: NAME_THE_PARENT,
      expected: (row) => expected[row] ?? null,
    },
  );
}

const NAME_THE_PARENT =
  "Set FAOBJ to the parent's coded term or, where it has none, its reported term; or correct RELREC.";

export const objectUnlikeParent = defineRule({
  id: 'fa-object-differs-from-parent',
  description: 'FAOBJ is the term of the event or intervention that RELREC relates the record to.',
  category: 'CONSISTENCY',
  severity: 'WARNING',
  fix: NAME_THE_PARENT,
  references: { cdisc: ['CG0174', 'CG0602'], core: ['CORE-000744', 'CORE-000757'] },
  level: 'domain',
  scope: {
    ...CLINICAL,
    domains: ['FA'],
    variables: ['FAOBJ'],
    applies: ({ study }) => study.isPartial || study.domain('RELREC') !== undefined || study.isUnreadable('RELREC'),
  },
  needs: { datasets: { RELREC: ['RDOMAIN', 'IDVAR', 'IDVARVAL', 'RELID'] } },
  evaluate(context) {
    // RELREC names either the domain or one of its split parts.
    for (const fa of relatedDatasets(context.study)) if (fa.domain === 'FA') reportOtherObjects(context, fa);
  },
});
