import { totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';

const OPTIONS: WorkerOptions = {
  // The host's options, such as --input-type, need not suit a worker.
  execArgv: [],
  resourceLimits: {
    // The front end and the analysis recurse as deep as the source nests.
    stackSizeMb: 256,
    maxOldGenerationSizeMb: Math.min(8192, Math.max(2048, Math.floor(totalmem() / 2 ** 20 / 3))),
    maxYoungGenerationSizeMb: 96,
  },
};

/** The entry is `worker.js` beside the bundle, or else its TypeScript source, which tsx loads. */
export function startWorker(): Worker {
  const here = fileURLToPath(import.meta.url);
  if (!here.endsWith('.ts')) return new Worker(join(dirname(here), 'worker.js'), OPTIONS);
  const root = join(dirname(here), '..', '..', '..');
  const load = (path: string): string => `import(${JSON.stringify(pathToFileURL(join(root, path)).href)})`;
  const register = `${load('node_modules/tsx/dist/esm/api/index.mjs')}.then((tsx) => tsx.register())`;
  return new Worker(`${register}.then(() => ${load('src/worker.ts')})`, { ...OPTIONS, eval: true });
}
