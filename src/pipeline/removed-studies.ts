import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { isWithin, onDisk, shownPath } from '../config/paths.js';
import { compareText } from '../data/wording.js';
import { whyUnavailable, type Base } from '../read/base/base.js';
import { inBase, inHead, type Need } from '../read/base/tree.js';
import { discoverStudies } from '../read/discovery/discover.js';
import { compileGlobs } from '../read/discovery/globs.js';
import { isTabulationName } from '../read/discovery/names.js';
import { isInSplitFolder } from '../read/discovery/search.js';
import { parseFileName } from '../read/file-name.js';
import type { Plan } from './job.js';

/** The folders where this run would have found a study in the base, and whose datasets are all gone. */
export async function findRemovedStudies(base: Base, { rulebook, studies }: Plan, root: string): Promise<string[]> {
  const { settings } = rulebook.configuration;
  const checked = new Set(studies.map(({ folder }) => folder));
  const named = settings.path?.map((path) => onDisk(root, path)) ?? [];
  const places = (named.length > 0 ? named : [root]).filter(
    (place) => statSync(place).isDirectory() && (place === root || !checked.has(place)),
  );
  const globs = await compileGlobs(settings, [root, ...places]);
  const isGone = (path: string): boolean =>
    !checked.has(dirname(path)) && !existsSync(path) && globs.includes(path) && !globs.excludes(path);
  const needOf = (path: string): Need | undefined => {
    const { isReadable, dataset } = parseFileName(path);
    if (!isReadable || !isTabulationName(dataset) || !isGone(path)) return undefined;
    // Only its content tells a dataset from a specification called ae.csv.
    return /\.(csv|json)$/i.test(path) ? 'content' : 'name';
  };

  const removedBelow = async (place: string): Promise<string[]> => {
    const tree = await base.treeOf(place);
    if (!isWithin(tree.head, place)) return [];
    await tree.provide(place, needOf);
    const { studies: earlier } = await discoverStudies([], { root: inBase(tree, place) });
    return earlier
      .filter(({ files }) => files.every(({ path }) => isGone(inHead(tree, path))))
      .map(({ folder }) => inHead(tree, folder))
      .filter((folder) => ![...checked].some((study) => isInSplitFolder(folder, study)));
  };
  const removed = new Set<string>();
  for (const place of places) {
    try {
      for (const folder of await removedBelow(place)) removed.add(shownPath(root, folder));
    } catch (error) {
      // Either no dataset is gone, or the base cannot be had, which each study's comparison says.
      whyUnavailable(error);
    }
  }
  return [...removed].sort(compareText);
}
