import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { describe, type Judgement, judgeSeeds, labelled, shrink } from './judge.js';
import { Tally } from './tally.js';

/** Shrinking is slow, and one fault tends to show in many programs. */
const MAXIMUM_SHRUNK = 10;

const { values: flags } = parseArgs({
  options: {
    proofs: { type: 'string', default: '1000' },
    search: { type: 'string', default: '200' },
    seed: { type: 'string', default: '1' },
  },
});
const [proofs, search, seed] = [flags.proofs, flags.search, flags.seed].map(Number);
if (![proofs, search, seed].every((number) => Number.isInteger(number) && number >= 0)) {
  console.error('--proofs, --search and --seed each take a whole number.');
  process.exit(2);
}

let folder: string | undefined;
function save(judgement: Judgement, suffix: string) {
  folder ??= mkdtempSync(path.join(tmpdir(), 'threadproof-hazards-'));
  const file = path.join(folder, `${judgement.seed}-${judgement.method}${suffix}.c`);
  writeFileSync(file, labelled(judgement.sample));
  console.log(`${describe(judgement)}\n  ${file}`);
}

const tally = new Tally();
let wrong = 0;
for await (const judgement of judgeSeeds(seed, { proofs, search })) {
  tally.add(judgement);
  if (judgement.faults.length === 0) continue;
  save(judgement, '');
  if (++wrong <= MAXIMUM_SHRUNK) save(await shrink(judgement), '-shrunk');
}

console.log(`From seed ${seed}, ${proofs} programs for the proofs and ${search} for the search: ${wrong} wrong`);
for (const [name, { hits, all }] of tally.shares)
  console.log(`${hits}/${all} (${((100 * hits) / all).toFixed(1)}%) ${name}`);
process.exitCode = wrong > 0 ? 1 : 0;
