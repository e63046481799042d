import { startSpareWorker, tuneForOneRun } from '../verify/workers/start.js';

// Imported first, so that a worker boots while the rest of the command line loads.
tuneForOneRun();
startSpareWorker();
