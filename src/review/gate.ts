import type { ValidationResult } from '../engine/schema.js';
import { countBySeverity, isOpen } from '../engine/validation-report.js';
import { compareSeverity } from '../engine/vocabulary.js';
import type { Gate } from './schema.js';

const MILDEST_BLOCKING = { error: 'ERROR', warning: 'WARNING', notice: 'NOTICE' } as const;

export type GateSettings = Pick<Gate, 'mode' | 'failOn'>;

/** A result that was not compared with a base counts as new. */
export function blocks(result: ValidationResult, { mode, failOn }: GateSettings): boolean {
  if (failOn === 'never' || compareSeverity(result.severity, MILDEST_BLOCKING[failOn]) > 0) return false;
  return isOpen(result) && (mode === 'all' || result.newCount !== 0);
}

export function judgeGate(results: readonly ValidationResult[], settings: GateSettings): Gate {
  return { ...settings, blocking: countBySeverity(results.filter((result) => blocks(result, settings))) };
}
