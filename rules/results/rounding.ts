import { toText, type Value } from '../../src/engine/authoring.js';

/** Whether a number, written with the decimals that `shown` has, could come out as `shown`. */
export function roundsTo(number: number, shown: Value): boolean {
  const [digits = '', exponent = '0'] = toText(shown).trim().split(/e/i);
  const decimals = digits.split('.')[1]?.length ?? 0;
  const halfStep = 0.5 * 10 ** (Number(exponent) - decimals);
  // A number that lies exactly halfway may have been stored a little to either side.
  return Math.abs(number - Number(shown)) <= halfStep * (1 + 1e-9);
}
