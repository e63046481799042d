import { setFlagsFromString } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { loadParser } from './c/syntax/parser.js';
import { Performer } from './verify/workers/perform.js';
import type { Task } from './verify/workers/tasks.js';

// Node compiles its own modules anew once a flag has changed, so this comes after they are loaded.
if (workerData.engineFlags) setFlagsFromString(workerData.engineFlags);
// The parser loads while the first file is being preprocessed.
void loadParser();
const performer = new Performer();
const send = (message: unknown): void => parentPort?.postMessage(message);
parentPort?.on('message', async (task: Task) => send(await performer.perform(task, send)));
