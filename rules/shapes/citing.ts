import type { Citation, Details, NarrowCitation, RowSet, StudyContext } from '../../src/engine/authoring.js';

/** An id that stands only for the findings with one of these parts. */
export function forParts(id: string, ...parts: string[]): NarrowCitation {
  return { id, parts };
}

/** Ids of other rules' checks, which leave to the citing rule the records that it reports anyway. */
export function incidental(...citations: Citation[]): NarrowCitation[] {
  return citations.map((citation) => ({
    ...(typeof citation === 'string' ? { id: citation } : citation),
    isIncidental: true,
  }));
}

/** Reports records together with what else is true of each. `circumstances` gives the records of each such part. */
export function reportWith(
  report: StudyContext['report'],
  rows: RowSet,
  details: Details,
  circumstances: () => Readonly<Record<string, RowSet>>,
): void {
  if (rows.isEmpty) return;
  let kinds: { rows: RowSet; moreParts: string[] }[] = [{ rows, moreParts: [] }];
  for (const [part, met] of Object.entries(circumstances())) {
    kinds = kinds
      .flatMap((kind) => [
        { rows: kind.rows.and(met), moreParts: [...kind.moreParts, part] },
        { rows: kind.rows.except(met), moreParts: kind.moreParts },
      ])
      .filter((kind) => !kind.rows.isEmpty);
  }
  for (const kind of kinds) report(kind.rows, { ...details, moreParts: kind.moreParts });
}
