import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Where a package ships no licence file, ncc writes only these two lines. */
const SAXES_HEADING = 'saxes\nISC\n';

/** The holders are those of LICENSE in github.com/lddubeau/saxes. */
const SAXES_NOTICE = `Copyright (c) Contributors
Copyright (c) Isaac Z. Schlueter and Contributors, for sax, from which saxes was forked

The terms of the ISC licence, which apply to saxes too, are given in full under "yaml" in this file.
`;

/** Adds to licenses.txt what ncc could not find in node_modules. */
export function completeLicences(folder: string): void {
  const file = join(folder, 'licenses.txt');
  writeFileSync(file, readFileSync(file, 'utf8').replace(SAXES_HEADING, SAXES_HEADING + SAXES_NOTICE));
}
