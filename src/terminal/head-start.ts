import { prepareForOneRun } from '../verify/workers/start.js';

// Imported first, so that a worker boots while the rest of the command line loads.
prepareForOneRun();
