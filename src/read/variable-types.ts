import { Dataset, type Variable } from '../data/dataset.js';
import type { Define } from '../data/define.js';
import { storedType, variableOf } from '../data/define-lookup.js';
import type { Standard } from '../standard/types.js';
import type { ReadOptions } from './reader.js';

/** The types for a format that has none: define.xml's, failing that the standard's. */
export function declaredTypes(define: Define | null, standard?: Standard): NonNullable<ReadOptions['typesOf']> {
  return (name, names) => {
    const variables = names.map((each): Variable => ({ name: each, type: 'Char', label: null, length: null }));
    const outline = new Dataset({ name, label: null, recordCount: 0, variables, columns: [], source: null });
    const spec = standard?.describe(outline);
    return names.map((variable) => {
      const defined = define ? variableOf(define, outline, variable) : undefined;
      return (defined && storedType(defined)) ?? spec?.variable(variable)?.type;
    });
  };
}
