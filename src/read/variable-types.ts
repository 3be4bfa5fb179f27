import { emptyDataset } from '../data/dataset.js';
import type { Define } from '../data/define.js';
import { storedType, variableOf } from '../data/define-lookup.js';
import type { Standard } from '../standard/types.js';
import type { ReadOptions } from './reader.js';

/** The types for a format that has none: define.xml's, failing that the standard's. */
export function declaredTypes(define: Define | null, standard?: Standard): NonNullable<ReadOptions['typesOf']> {
  return (name, names) => {
    const outline = emptyDataset(name, names);
    const spec = standard?.describe(outline);
    return names.map((variable) => {
      const defined = define ? variableOf(define, outline, variable) : undefined;
      return (defined && storedType(defined)) ?? spec?.variable(variable)?.type;
    });
  };
}
