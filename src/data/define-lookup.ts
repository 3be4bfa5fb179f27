import type { Dataset, VariableType } from './dataset.js';
import type { Define, DefineCodelist, DefineDataset, DefineItem, DefineVariable } from './define.js';
import { remember } from './remember.js';

/** A Dataset, or just its names where it has not been read yet. */
export type DatasetName = Pick<Dataset, 'name' | 'domain'>;

const indexes = new WeakMap<readonly { name: string }[], Map<string, number>>();

function named<T extends { name: string }>(list: readonly T[], name: string): T | undefined {
  const positions =
    indexes.get(list) ??
    remember(indexes, list, () => new Map(list.map((entry, i) => [entry.name, i] as const).reverse()));
  return positions.has(name) ? list[positions.get(name) ?? 0] : undefined;
}

/** The definition with exactly this name, failing that with this SASDatasetName. */
export function definitionNamed(define: Define, name: string): DefineDataset | undefined {
  return named(define.datasets, name) ?? define.datasets.find(({ sasName }) => sasName.toUpperCase() === name);
}

/**
 * A dataset's own definition; for a split part that has none, its domain's. Where define.xml describes only the parts
 * of a domain, the whole has none: ask for each of `dataset.parts`.
 */
export function definitionOf(define: Define, dataset: DatasetName): DefineDataset | undefined {
  return definitionNamed(define, dataset.name) ?? definitionNamed(define, dataset.domain);
}

/** By its real name: AESEQ, not --SEQ. */
export function variableIn(definition: DefineDataset, name: string): DefineVariable | undefined {
  return named(definition.variables, name);
}

export function variableOf(define: Define, dataset: DatasetName, name: string): DefineVariable | undefined {
  const definition = definitionOf(define, dataset);
  return definition && variableIn(definition, name);
}

export function codelistOf(define: Define, dataset: DatasetName, name: string): DefineCodelist | undefined {
  return variableOf(define, dataset, name)?.codelist ?? undefined;
}

/** The names of a dataset's key variables, in sequence; none if define.xml gives none. */
export function keysOf(define: Define, dataset: DatasetName): readonly string[] {
  return definitionOf(define, dataset)?.keys ?? [];
}

export const NUMERIC_DATA_TYPES: readonly string[] = ['integer', 'float'];

export const TEXT_DATA_TYPES: readonly string[] = [
  'text',
  'date',
  'time',
  'datetime',
  'partialDate',
  'partialTime',
  'partialDatetime',
  'incompleteDatetime',
  'incompleteDate',
  'incompleteTime',
  'durationDatetime',
  'intervalDatetime',
];

/** The type that a DataType has in a dataset; undefined if it is none of Define-XML's. */
export function storedType({ dataType }: Pick<DefineItem, 'dataType'>): VariableType | undefined {
  if (NUMERIC_DATA_TYPES.includes(dataType)) return 'Num';
  return TEXT_DATA_TYPES.includes(dataType) ? 'Char' : undefined;
}
