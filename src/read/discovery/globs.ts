import { shownPath } from '../../config/paths.js';

/** Decides by the include and exclude patterns. Each takes a path on disk. */
export interface Globs {
  excludes(path: string): boolean;
  includes(path: string): boolean;
}

type Matcher = (path: string) => boolean;

/**
 * A pattern is tried on the path from each of the bases, and on every folder on the way. As in .gitignore, one without
 * a slash matches a name at any depth. Letter case does not matter.
 */
export async function compileGlobs(
  { include = [], exclude = [] }: { readonly include?: readonly string[]; readonly exclude?: readonly string[] },
  bases: readonly string[],
): Promise<Globs> {
  const isNegated = (pattern: string): boolean => /^!(?!\()/.test(pattern);
  const wanted = include.filter((pattern) => !isNegated(pattern));
  const unwanted = [...exclude, ...include.filter(isNegated).map((pattern) => pattern.slice(1))];
  const excluded = await compile(
    unwanted.filter((pattern) => !isNegated(pattern)),
    bases,
  );
  const spared = await compile(
    unwanted.filter(isNegated).map((pattern) => pattern.slice(1)),
    bases,
  );
  return {
    excludes: (path) => excluded(path) && !spared(path),
    includes: wanted.length === 0 ? () => true : await compile(wanted, bases),
  };
}

async function compile(patterns: readonly string[], bases: readonly string[]): Promise<Matcher> {
  const globs = patterns
    .map((pattern) => pattern.trim().replaceAll('\\', '/').replace(/\/+$/, ''))
    .filter((pattern) => pattern !== '')
    .map((pattern) => (pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`));
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const isMatch = picomatch(globs, { dot: true, nocase: true });
  return (path) =>
    bases.some((base) => {
      const steps = shownPath(base, path).split('/');
      return steps.some((_, i) => isMatch(steps.slice(0, i + 1).join('/')));
    });
}
