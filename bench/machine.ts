// The machine's speed: on a scalar loop, and on lbzip2 beside native runs, whose bytes it must match.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readUnit } from '../src/c/read.js';
import { link } from '../src/ir/link.js';
import { outputOf } from '../src/machine/system/io/files.js';
import { Runner } from '../src/search/runner.js';
import { Replay } from '../src/search/schedulers/replay.js';
import { givenStart } from '../src/search/starts/worlds.js';
import { folderArguments, folderWith, printTable } from './measure.js';

const FLAGS = ['-D_XOPEN_SOURCE=700', '-D_FILE_OFFSET_BITS=64', '-DPACKAGE_NAME="lbzip2"', '-DPACKAGE_VERSION="x"'];
/** Blocks of 100 kB, so that four threads share a small file. */
const ARGUMENTS = ['-1', '-n4'];
const LOOP =
  'int main(void) { unsigned sum = 0; for (int i = 0; i < 100000000; i++) sum += i ^ sum >> 3; return !sum; }';
const NO_FUNCTIONS = { assertFunctions: [], checkFunctions: [], assumeFunctions: [], errorFunctions: [] };

interface Run {
  readonly seconds: number;
  readonly output: Uint8Array;
}

/** One run on the plainest schedule, with the race detector on. Its time includes compiling, but not reading the C. */
async function inMachine(files: string[], input: Uint8Array): Promise<Run & { steps: number; threads: number }> {
  const units = [];
  for (const file of files)
    units.push(await readUnit(file, { flags: FLAGS, cwd: path.dirname(file), ...NO_FUNCTIONS }));
  const began = performance.now();
  const runner = new Runner(link(units));
  const start = givenStart({ arguments: ARGUMENTS, input: 'input', files: new Map([['input', input]]) });
  const { steps } = runner.begin(start, [], new Replay([])).run({ steps: 1e11, moves: 1e7 });
  const { threads, process } = runner.machine;
  return { seconds: (performance.now() - began) / 1000, output: outputOf(process), steps, threads: threads.length };
}

function natively([command, ...words]: readonly string[], input: Uint8Array): Run {
  const began = performance.now();
  const { stdout, error } = spawnSync(command, [...words, ...ARGUMENTS], { input });
  if (error) throw new Error(`could not run ${command}: ${error.message}`);
  return { seconds: (performance.now() - began) / 1000, output: stdout };
}

const [checkout, plain, sanitised] = folderArguments('LBZIP2', 'PLAIN-PROGRAM', 'TSAN-PROGRAM');

const loop = await inMachine([path.join(folderWith({ 'loop.c': LOOP }), 'loop.c')], new Uint8Array(0));
console.log(`A scalar loop: ${(loop.steps / loop.seconds / 1e6).toFixed(0)} million steps a second\n`);

const sources = readdirSync(path.join(checkout, 'src'))
  .filter((name) => name.endsWith('.c'))
  .sort()
  .map((name) => path.join(checkout, 'src', name));
const input = Buffer.concat([...sources, ...sources].map((file) => readFileSync(file)));
const machine = await inMachine(sources, input);
const runs = Object.entries({
  Native: natively([plain], input),
  ThreadSanitizer: natively([sanitised], input),
  Helgrind: natively(['valgrind', '--tool=helgrind', '--quiet', plain], input),
  'The machine': machine,
});
const isSame = ({ output }: Run): boolean => output.length > 0 && Buffer.compare(output, runs[0][1].output) === 0;

console.log(
  `lbzip2 ${ARGUMENTS.join(' ')} on ${input.length} bytes: ${machine.steps} steps on ${machine.threads} threads\n`,
);
printTable(
  ['Run', 'Seconds', 'Bytes', 'As native'],
  runs.map(([name, run]) => [name, run.seconds.toFixed(2), run.output.length, isSame(run) ? 'yes' : 'NO']),
);
process.exitCode = runs.every(([, run]) => isSame(run)) ? 0 : 1;
