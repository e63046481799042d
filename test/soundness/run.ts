import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import {
  ALL_CONFIGURATIONS,
  DEFAULT_CONFIGURATION,
  describe,
  type Fault,
  type Judgement,
  judgeSeeds,
  reproduction,
} from './judge.js';
import { HEADERS } from './print.js';
import type { Truth } from './thread-states.js';

/** Shrinking is slow, and one fault tends to show in many programs. */
const MAXIMUM_SHRUNK = 10;

const { values: flags } = parseArgs({
  options: {
    programs: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    'all-configurations': { type: 'boolean', default: false },
    'save-missed': { type: 'boolean', default: false },
  },
});
const [programs, firstSeed] = [flags.programs, flags.seed].map(Number);
if (!Number.isInteger(programs) || programs < 1 || !Number.isInteger(firstSeed)) {
  console.error('--programs takes a positive whole number, and --seed a whole number.');
  process.exit(2);
}

let folder: string | undefined;
function save(name: string, text: string) {
  folder ??= mkdtempSync(path.join(tmpdir(), 'threadproof-soundness-'));
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

const faults: Record<Fault, number> = { 'false proof': 0, 'false violation': 0, 'falsely unreachable': 0, crash: 0 };
const faultySeeds = new Set<number>();
async function reportFaults(judgement: Judgement) {
  const { seed, sample } = judgement;
  for (const { kind } of judgement.faults) faults[kind]++;
  if (faultySeeds.has(seed)) return;
  faultySeeds.add(seed);
  console.log(`${describe(judgement)}\n  ${save(`${seed}.c`, HEADERS + sample.text)}`);
  if (faultySeeds.size <= MAXIMUM_SHRUNK) console.log(`  ${save(`${seed}-shrunk.c`, await reproduction(judgement))}`);
}

type Tally = Record<Truth, { decided: number; all: number }>;
const tallies = new Map<string, Tally>();
function count({ seed, sample, configuration: { analysis, domain }, outcomes }: Judgement) {
  const name = `${analysis}, ${domain}`;
  const none = () => ({ decided: 0, all: 0 });
  const tally = tallies.get(name) ?? { holds: none(), unreachable: none(), fails: none() };
  tallies.set(name, tally);
  const lines = (HEADERS + sample.text).split('\n');
  for (const { line, truth, verdict } of outcomes) {
    tally[truth].all++;
    if (verdict === (truth === 'fails' ? 'violated' : 'proved')) tally[truth].decided++;
    else lines[line - 1] += ', missed';
  }
  const isDefault = analysis === DEFAULT_CONFIGURATION.analysis && domain === DEFAULT_CONFIGURATION.domain;
  if (flags['save-missed'] && isDefault && outcomes.some(({ verdict }) => verdict === 'unproved')) {
    save(`${seed}-missed.c`, lines.join('\n'));
  }
}

function share(...parts: Tally[Truth][]) {
  const decided = parts.reduce((sum, part) => sum + part.decided, 0);
  const all = parts.reduce((sum, part) => sum + part.all, 0);
  return `${decided}/${all} (${((100 * decided) / Math.max(all, 1)).toFixed(1)}%)`;
}

const configurations = flags['all-configurations'] ? ALL_CONFIGURATIONS : [DEFAULT_CONFIGURATION];
for await (const judgement of judgeSeeds(firstSeed, programs, configurations)) {
  count(judgement);
  if (judgement.faults.length > 0) await reportFaults(judgement);
  if (process.stderr.isTTY) process.stderr.write(`${judgement.seed - firstSeed + 1}/${programs}\r`);
}

console.log(`${programs} programs from seed ${firstSeed}, in ${process.uptime().toFixed(0)} s`);
for (const [name, { holds, unreachable, fails }] of tallies) {
  const proved = `${share(holds, unreachable)} true assertions proved, ${share(holds)} of the reachable ones`;
  console.log(`${name}: ${proved}; ${share(fails)} failing ones violated`);
}
console.log(
  Object.entries(faults)
    .map(([kind, number]) => `${kind}: ${number}`)
    .join(', '),
);
if (folder) console.log(`The programs are in ${folder}. Give threadproof \`--check-function check\` for them.`);
process.exitCode = faultySeeds.size > 0 ? 1 : 0;
