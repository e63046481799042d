import { parentPort } from 'node:worker_threads';
import { loadParser } from './c/syntax/parser.js';
import { Performer } from './verify/workers/perform.js';
import type { Task } from './verify/workers/tasks.js';

// The parser loads while the first file is being preprocessed.
await loadParser();
const performer = new Performer();
parentPort?.on('message', async (task: Task) => parentPort?.postMessage(await performer.perform(task)));
