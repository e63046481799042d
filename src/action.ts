import { runAction } from './github/run.js';
import { tuneForOneRun } from './verify/workers/start.js';

tuneForOneRun();
process.exitCode = await runAction();
