import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { outputOf } from '../../src/machine/system/io/files.js';
import { Runner } from '../../src/search/runner.js';
import { Replay } from '../../src/search/schedulers/replay.js';
import { givenStart, SAMPLE } from '../../src/search/starts/worlds.js';
import { read } from '../search/find.js';
import { scratchFolder } from '../support/scratch.js';

const folder = path.join(import.meta.dirname, 'programs');

export const PROGRAMS = readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]);

export const ARGUMENTS = ['-v', '-n3', '--size=12', '--quiet', '-o', 'out', 'rest'];

/** Runs `text` once, on the plainest schedule. `watch` may look at the execution before it runs. */
export async function runInMachine(text: string, flags: string[] = [], watch = (_execution, _machine) => {}) {
  const runner = new Runner(await read(path.join(scratchFolder({ 'main.c': text }), 'main.c'), ['-w', ...flags]));
  const start = givenStart({ arguments: ARGUMENTS, input: undefined, files: new Map() });
  const execution = runner.begin(start, [], new Replay([]));
  const { machine } = runner;
  watch(execution, machine);
  execution.run({ steps: 1e8, moves: 1e5 });
  const stops = machine.threads.flatMap(({ stop, site }) =>
    stop && 'why' in stop.cause ? `line ${machine.image.nodes[site].position.line}: ${stop.cause.why}` : [],
  );
  return { output: Buffer.from(outputOf(machine.process)).toString('latin1'), stops, machine };
}

export function runNatively(text: string, flags: string[] = []) {
  const cwd = scratchFolder({ 'main.c': text });
  execFileSync('gcc', ['-w', '-pthread', ...flags, 'main.c', '-lm'], { cwd });
  // Through `cat`, standard input is a pipe, as it is in the machine.
  return spawnSync('sh', ['-c', 'cat | ./a.out "$@"', 'sh', ...ARGUMENTS], { cwd, input: SAMPLE, encoding: 'latin1' })
    .stdout;
}
