import { relative, resolve, sep } from 'node:path';

/** Where a path that a user wrote is on disk. Either kind of slash works on every system. */
export function onDisk(root: string, path: string): string {
  return resolve(root, path.replaceAll('\\', '/'));
}

/** A path as reports show it: relative to the root, with forward slashes. */
export function shownPath(root: string, path: string): string {
  return relative(root, path).split(sep).join('/') || '.';
}
