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

/** V8's defaults suit a process that runs for hours. In a run of seconds these optimisations cost more than they save. */
const FLAGS_FOR_ONE_RUN = [
  // Optimising the parser's WebAssembly also holds up the exit.
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
  // Each worker compiles all hot code for itself, on the cores that the other workers need.
  '--max-inlined-bytecode-size-cumulative=100',
  // The same code makes states that last and states that do not.
  '--no-allocation-site-pretenuring',
];

/** For a process that does one run and ends. The setting is the whole process's, so `verify` does not make it. */
export function tuneForOneRun(): void {
  workerData.engineFlags = FLAGS_FOR_ONE_RUN.join(' ');
}

/** Boots the first worker at once. */
export function startSpareWorker(): void {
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

/** The entry is `worker.cjs` beside the bundle, or else its TypeScript source, which tsx loads. */
function newWorker(): Worker {
  const here = fileURLToPath(import.meta.url);
  if (!here.endsWith('.ts')) return new Worker(join(dirname(here), 'worker.cjs'), OPTIONS);
  const root = join(dirname(here), '..', '..', '..');
  const load = (path: string): string => `import(${JSON.stringify(pathToFileURL(join(root, path)).href)})`;
  const register = `${load('node_modules/tsx/dist/esm/api/index.mjs')}.then((tsx) => tsx.register())`;
  return new Worker(`${register}.then(() => ${load('src/worker.ts')})`, { ...OPTIONS, eval: true });
}
