import type { Settings } from '../config/settings.js';
import type { StudyReport, ValidationResult } from '../engine/schema.js';
import { countBySeverity, isOpen } from '../engine/validation-report.js';
import { compareSeverity, type Severity } from '../engine/vocabulary.js';
import type { Gate } from './schema.js';

const MILDEST_BLOCKING = { error: 'ERROR', warning: 'WARNING', notice: 'NOTICE' } as const;

export type GateSettings = Pick<Gate, 'mode' | 'failOn'>;

export function gateSettings({ gate = 'all', failOn = 'error' }: Settings): GateSettings {
  return { mode: gate, failOn };
}

export function isSevereEnough(severity: Severity, { failOn }: Pick<Gate, 'failOn'>): boolean {
  return failOn !== 'never' && compareSeverity(severity, MILDEST_BLOCKING[failOn]) <= 0;
}

/** A result that was not compared with a base counts as new. */
export function blocks(result: ValidationResult, settings: GateSettings): boolean {
  return (
    isSevereEnough(result.severity, settings) && isOpen(result) && (settings.mode === 'all' || result.newCount !== 0)
  );
}

/** Whether nothing blocks, and every rule came to an answer. */
export function hasPassed({ blocking }: Gate, studies: readonly Pick<StudyReport, 'crashed'>[]): boolean {
  return Object.values(blocking).every((count) => count === 0) && studies.every(({ crashed }) => crashed.length === 0);
}

export function judgeGate(results: readonly ValidationResult[], settings: GateSettings): Gate {
  return { ...settings, blocking: countBySeverity(results.filter((result) => blocks(result, settings))) };
}
