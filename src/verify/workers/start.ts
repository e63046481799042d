import { totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';

const workerData = { engineFlags: '' };

const OPTIONS: WorkerOptions = {
  workerData,
  // The host's options, such as --input-type, need not suit a worker.
  execArgv: [],
  resourceLimits: {
    // The front end and the analysis recurse as deep as the source nests.
    stackSizeMb: 256,
    maxOldGenerationSizeMb: Math.min(8192, Math.max(2048, Math.floor(totalmem() / 2 ** 20 / 3))),
    maxYoungGenerationSizeMb: 96,
  },
};

let spare: Worker | undefined;

/**
 * For a process that does one run and ends. The first worker boots at once, and the parser's WebAssembly is not
 * optimised, which takes longer than it saves and holds up the exit. That setting is the whole process's.
 */
export function prepareForOneRun(): void {
  workerData.engineFlags = '--no-wasm-dynamic-tiering --no-wasm-tier-up';
  spare = newWorker().on('error', () => {
    spare = undefined;
  });
  spare.unref();
}

export function startWorker(): Worker {
  const worker = spare ?? newWorker();
  spare = undefined;
  worker.ref();
  return worker;
}

/** The entry is `worker.js` beside the bundle, or else its TypeScript source, which tsx loads. */
function newWorker(): Worker {
  const here = fileURLToPath(import.meta.url);
  if (!here.endsWith('.ts')) return new Worker(join(dirname(here), 'worker.js'), OPTIONS);
  const root = join(dirname(here), '..', '..', '..');
  const load = (path: string): string => `import(${JSON.stringify(pathToFileURL(join(root, path)).href)})`;
  const register = `${load('node_modules/tsx/dist/esm/api/index.mjs')}.then((tsx) => tsx.register())`;
  return new Worker(`${register}.then(() => ${load('src/worker.ts')})`, { ...OPTIONS, eval: true });
}
