import type { NarrowCitation } from '../../src/engine/authoring.js';

/** An id that stands only for the findings with one of these parts. */
export function forParts(id: string, ...parts: string[]): NarrowCitation {
  return { id, parts };
}
