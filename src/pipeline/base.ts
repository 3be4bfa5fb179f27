import { dirname } from 'node:path';
import { isWithin, onDisk, shownPath, topOfRepository } from '../config/paths.js';
import type { Settings } from '../config/settings.js';
import { UsageError } from '../data/usage-error.js';
import { baseFolder, openBase, whyUnavailable, type Base } from '../read/base/base.js';
import { Scratch } from '../read/base/scratch.js';
import { findBaseStudy, type BaseStudy, type BaseStudyOptions } from '../read/base/study.js';
import { BaseUnavailable, type Tree } from '../read/base/tree.js';
import type { Discovery, StudyFiles } from '../read/discovery/discover.js';
import { settingChanges, waiverChanges } from '../review/policy-details.js';
import type { Guard } from '../review/schema.js';
import { changesBetween, Stage } from './base-rulebook.js';
import { readConfiguration, sourcesOf } from './configuration.js';
import type { Plan } from './job.js';
import type { Request } from './options.js';
import { findRemovedStudies } from './removed-studies.js';
import { loadRulebook, policyFilesOf, type PolicyFile, type Rulebook } from './rulebook.js';

/** A study's version in the base: undefined if the base has none. */
export type BaseVersion = { readonly study: BaseStudy | undefined } | { readonly unavailableBecause: string };

export interface OpenBase {
  /** As the user gave it. */
  readonly name: string;
  readonly notes: readonly string[];
  /** Set where the change alters configuration, waivers or rules. */
  readonly policyChange: PolicyChange | undefined;
  /** Where the file is in the head of which a path may be the base's copy. */
  readonly inHead: (path: string) => string;
  versionOf(study: StudyFiles, need: BaseStudyOptions['need']): Promise<BaseVersion>;
  /** The folders, as shown, of the base's studies that the head lacks. */
  removedStudies(): Promise<string[]>;
  /** Whether a run on this study alone would have a configuration, waivers or rules that differ from the base's. */
  hasOwnPolicyChanged(study: StudyFiles): Promise<boolean>;
}

export interface PolicyChange extends Pick<Guard, 'judgedBy' | 'changes'> {
  readonly head: Plan;
  /** Undefined where the base's rulebook has a mistake of its own. */
  readonly base: Plan | undefined;
}

type Discover = (settings: Settings, baseFolder: string | undefined) => Promise<Discovery>;

/** Opens the base, compares its rulebook with the head's, and starts the work under the one that is to judge. */
export async function withBase<T>(
  name: string,
  request: Request,
  rulebook: Rulebook,
  discover: Discover,
  start: (plan: Plan, base: OpenBase) => Promise<T>,
): Promise<T> {
  const { root, configFrom } = request;
  const folder = baseFolder(name, root);
  const namedBy = ({ rulebook: { configuration } }: Plan): string[] =>
    (configuration.settings.path ?? []).map((path) => onDisk(root, path));
  const planOf = async (book: Rulebook): Promise<Plan> => ({
    rulebook: book,
    ...(await discover(book.configuration.settings, folder)),
  });
  const head = await planOf(rulebook).catch((error: unknown): Plan => {
    // A change that leaves no study to check is one for the base's configuration to judge.
    if (configFrom === 'base' && error instanceof UsageError) return { rulebook, studies: [], notes: [] };
    throw error;
  });
  const scratch = new Scratch();
  try {
    const base = await openBase(
      name,
      { root, named: namedBy(head), studies: head.studies.map((study) => study.folder) },
      scratch,
    );
    const { change, notes, inHead } = await compareRulebooks(base, head, {
      request,
      scratch,
      planOf,
      isFolder: folder !== undefined,
    });
    const judging =
      configFrom === 'head' ? head : (change?.base ?? (head.studies.length > 0 ? head : await planOf(rulebook)));
    const versionOf: OpenBase['versionOf'] = async (study, need) => {
      const options = {
        ...judging.rulebook.configuration.settings,
        root,
        named: namedBy(judging),
        studies: judging.studies,
        need,
      };
      try {
        return { study: await findBaseStudy(await base.treeOf(study.folder), study, options) };
      } catch (error) {
        return { unavailableBecause: whyUnavailable(error) };
      }
    };
    const hasOwnPolicyChanged = (study: StudyFiles): Promise<boolean> => policyDiffers(base, study, request, scratch);
    const removedStudies = (): Promise<string[]> => findRemovedStudies(base, judging, root);
    const isItself = folder === root || head.studies.some((study) => study.folder === folder);
    if (isItself) notes.push(`The base, ${name}, is the very folder that is checked, so nothing can be new.`);
    return await start(judging, {
      name,
      notes,
      policyChange: change,
      inHead,
      versionOf,
      removedStudies,
      hasOwnPolicyChanged,
    });
  } finally {
    scratch.close();
  }
}

async function policyDiffers(base: Base, study: StudyFiles, general: Request, scratch: Scratch): Promise<boolean> {
  const request = { ...general, flags: { ...general.flags, path: [study.path] } };
  try {
    const stage = new Stage(await base.treeOf(study.folder), request, scratch);
    const earlier = await stage.read(await stage.prepare());
    const later = await readConfiguration(request);
    const shown = (path: string): string => shownPath(request.root, stage.inHead(path));
    const before = await policyFilesOf(earlier.configuration, earlier.sources, shown);
    return changesBetween(before, await policyFilesOf(later, sourcesOf(later), shown)).length > 0;
  } catch (error) {
    if (error instanceof BaseUnavailable || error instanceof UsageError) return true;
    throw error;
  }
}

interface Context {
  readonly request: Request;
  readonly scratch: Scratch;
  readonly planOf: (rulebook: Rulebook) => Promise<Plan>;
  readonly isFolder: boolean;
}

interface Compared {
  readonly change?: PolicyChange;
  readonly notes: string[];
  readonly inHead: OpenBase['inHead'];
}

async function compareRulebooks(base: Base, head: Plan, context: Context): Promise<Compared> {
  const { root, configFrom } = context.request;
  const { configuration, sources } = head.rulebook;
  const files = await policyFilesOf(configuration, sources, (path) => shownPath(root, path));
  try {
    const homes = [
      ...(configuration.file ? [dirname(configuration.file.path)] : []),
      ...head.studies.map(({ folder }) => folder),
      root,
    ];
    // A configuration that is kept outside any repository leaves the study's to be asked.
    const home = homes.find((folder) => topOfRepository(folder) !== undefined) ?? root;
    return await compareWithTree(await base.treeOf(home), head, files, context);
  } catch (error) {
    const reason = whyUnavailable(error);
    if (configFrom === 'base')
      throw new UsageError(`config-from is "base", but the base's configuration cannot be had. ${reason}`);
    const notes =
      files.length > 0 ? ["The configuration, waivers and rules could not be compared with the base's."] : [];
    return { notes, inHead: (path) => path };
  }
}

async function compareWithTree(
  tree: Tree,
  head: Plan,
  files: readonly PolicyFile[],
  context: Context,
): Promise<Compared> {
  const { request, scratch, planOf, isFolder } = context;
  const judgedBy = request.configFrom;
  const beyond = files.find(({ path }) => isWithin(request.root, path) && !isWithin(tree.head, path));
  if (judgedBy === 'base' && isFolder && beyond)
    throw new UsageError(
      `It is a study's folder, and has no version of ${beyond.file}. Give a copy of the repository.`,
    );
  const stage = new Stage(tree, request, scratch);
  const inHead = (path: string): string => stage.inHead(path);
  const staged = await stage.prepare();
  let changes: Guard['changes'] | undefined;
  try {
    const { configuration, sources } = await stage.read(staged);
    changes = changesBetween(
      await policyFilesOf(configuration, sources, (path) => shownPath(request.root, inHead(path))),
      files,
    );
    if (changes.length === 0) return { notes: [], inHead };
    const base = await planOf(await loadRulebook(request, configuration, sources));
    return {
      change: { judgedBy, changes: withDetails(changes, base.rulebook, head.rulebook), head, base },
      notes: [],
      inHead,
    };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const mistake = error.message.replaceAll(staged.root, '.');
    if (judgedBy === 'base') throw new UsageError(mistake);
    // The head's rulebook works, so it is not the base's.
    changes ??= files
      .filter(({ path }) => path === head.rulebook.configuration.file?.path)
      .map(({ file, kind }) => ({ file, kind, status: 'changed' }));
    const notes = [`What the change silences is not known, since the base's configuration cannot be used: ${mistake}`];
    return { change: { judgedBy, changes, head, base: undefined }, notes, inHead };
  }
}

function withDetails(changes: Guard['changes'], before: Rulebook, after: Rulebook): Guard['changes'] {
  const entriesOf = ({ waivers }: Rulebook) => waivers?.waivers.map(({ entry }) => entry) ?? [];
  const [earlier, later] = [before.configuration.file, after.configuration.file];
  return changes.map((change) => {
    if (change.file === (later ?? earlier)?.file)
      return { ...change, details: settingChanges(earlier?.settings ?? {}, later?.settings ?? {}) };
    if (change.file === (after.waivers ?? before.waivers)?.file)
      return { ...change, details: waiverChanges(entriesOf(before), entriesOf(after)) };
    return change;
  });
}
