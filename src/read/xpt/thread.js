// Where a worker thread starts when sdtm-gate runs from its source. The bundle has its own thread.js.
import { tsImport } from 'tsx/esm/api';

const { serveShares } = await tsImport('./worker.ts', import.meta.url);
serveShares();
