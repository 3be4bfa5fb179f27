import type { Standard, Study } from '../../src/engine/authoring.js';

/** Such a study assigns no treatment, so it has no arms, elements or epochs. */
export function isObservational(study: Study): boolean {
  return study.trialSummary('STYPE').includes('OBSERVATIONAL');
}

/** A standard that is not bundled, such as the TIG, has datasets and variables that the guide standing in for it lacks. */
export function isJudgedByStandIn({ declared, name, version }: Standard): boolean {
  return declared.name !== name || declared.version !== version;
}
