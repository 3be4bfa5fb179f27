import { inputsOf } from '../read/base/study.js';
import type { StudyFiles } from '../read/discovery/discover.js';
import type { BaseVersion } from './base.js';
import type { Job } from './job.js';

export interface StudyList {
  readonly studies: { readonly path: string; readonly files: string[]; readonly define: string | null }[];
  readonly notes: string[];
}

/** A study counts as changed if its files, or the configuration, waivers or rules, differ, or if that cannot be told. */
export async function studiesOf({ studies, notes, base }: Job, onlyChanged: boolean): Promise<StudyList> {
  const said = new Set(notes);
  const chosen: StudyFiles[] = [];
  if (onlyChanged && !base) said.add('No base was given, so every study counts as changed.');
  if (onlyChanged && base?.policyChange)
    said.add('The configuration, waivers or rules changed, so every study counts as changed.');
  for (const study of studies) {
    const version = onlyChanged && !base?.policyChange ? await base?.versionOf(study, 'sameness') : undefined;
    if (version && 'unavailableBecause' in version)
      said.add(`${version.unavailableBecause} Every study that it leaves in doubt counts as changed.`);
    if (!version || !isUnchanged(study, version) || (await base?.hasOwnPolicyChanged(study))) chosen.push(study);
  }
  return {
    studies: chosen.map(({ path, files, splitCopies, define }) => ({
      path,
      files: [...files, ...splitCopies].map(({ file }) => file),
      define: define?.file ?? null,
    })),
    notes: [...said],
  };
}

function isUnchanged(head: StudyFiles, version: BaseVersion): boolean {
  if ('unavailableBecause' in version || !version.study) return false;
  const { files, same } = version.study;
  // Rules look for the documents that define.xml names.
  const namesIn = ({ folderFiles }: StudyFiles): string => folderFiles.map(({ file }) => file).join('\0');
  return (
    [...inputsOf(head), ...inputsOf(files)].every(({ file }) => same.has(file)) &&
    namesIn(head) === namesIn(files) &&
    head.problems.length === 0
  );
}
