// The long mode: npx tsx test/libc/native/run.ts [--seeds 20] [--seed 2] [--only TITLE]
import { parseArgs } from 'node:util';
import { judge } from './judge.js';
import { PROBES } from './probes/all.js';

const ROUNDS = 8;

const { values: flags } = parseArgs({
  options: {
    seeds: { type: 'string', default: '20' },
    seed: { type: 'string', default: '2' },
    only: { type: 'string', default: '' },
  },
});
const [seeds, first] = [flags.seeds, flags.seed].map(Number);
const probes = Object.fromEntries(Object.entries(PROBES).filter(([title]) => title.match(flags.only)));
const faults = new Set<string>();
const tally = { 'allowed by the analysis': 0, 'kept by the search': 0 };
for (let seed = first; seed < first + seeds; seed++) {
  const judgement = await judge(probes, seed, ROUNDS);
  tally['allowed by the analysis'] += judgement.allowed;
  tally['kept by the search'] += judgement.kept;
  for (const fault of judgement.faults) {
    if (!faults.has(fault)) console.log(`Seed ${seed}, ${fault}`);
    faults.add(fault);
  }
}
console.log(`${Object.keys(probes).length} probes, ${seeds} seeds, ${faults.size} faults. Observations:`, tally);
process.exitCode = faults.size > 0 ? 1 : 0;
