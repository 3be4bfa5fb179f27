import { remember } from '../data/remember.js';
import type { DatasetSpec, VariableSpec } from '../standard/types.js';

export interface LibraryVariable extends VariableSpec {
  /** Its position, from 1. */
  readonly ordinal: number;
}

const merged = new WeakMap<DatasetSpec, LibraryVariable[]>();

/** The guide's variables in its order, with each that only the model has after the one that it follows there. */
export function libraryVariables(spec: DatasetSpec): LibraryVariable[] {
  return remember(merged, spec, () => {
    const followers = new Map<string, VariableSpec[]>(spec.variables.map(({ name }) => [name, []]));
    const leading: VariableSpec[] = [];
    let current = leading;
    for (const variable of spec.modelVariables) {
      const next = followers.get(variable.name);
      if (next) current = next;
      else current.push(variable);
    }
    const listed = spec.variables.flatMap((variable) => [variable, ...(followers.get(variable.name) ?? [])]);
    return [...leading, ...listed].map((variable, i) => ({ ...variable, ordinal: i + 1 }));
  });
}
