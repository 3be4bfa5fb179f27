// Adds what is new to the list of promises. It never removes a line: that is a decision, and a new major version.
import { writeFileSync } from 'node:fs';
import { currentSurface, promisedSurface, SURFACE_FILE } from './surface.js';

const lines = new Set([...promisedSurface(), ...currentSurface()]);
writeFileSync(SURFACE_FILE, `${[...lines].sort().join('\n')}\n`);
