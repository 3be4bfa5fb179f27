import { runThread } from './bundle.js';

await runThread();
