import { parseArgs } from 'node:util';
import { judgeSeeds } from './judge.js';

/** The programs that are compiled together. */
const BATCH = 100;

const { values: flags } = parseArgs({
  options: {
    programs: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    'failing-only': { type: 'boolean', default: false },
  },
});
const [programs, first] = [flags.programs, flags.seed].map(Number);
const tally = { analysed: 0, 'seen to fail': 0, 'not seen to fail': 0, proved: 0, 'false proofs': 0 };
for (let done = 0; done < programs; done += BATCH) {
  const seeds = Array.from({ length: Math.min(BATCH, programs - done) }, (_, index) => first + done + index);
  for (const { seed, text, outcomes, falseProofs } of await judgeSeeds(seeds, flags['failing-only'])) {
    tally.analysed++;
    for (const { fails, proved } of outcomes) {
      tally[fails ? 'seen to fail' : 'not seen to fail']++;
      tally.proved += Number(proved);
    }
    tally['false proofs'] += falseProofs.length;
    if (falseProofs.length > 0) console.log(`// Seed ${seed} has a false proof on line ${falseProofs}.\n${text}`);
  }
}
console.log(`${programs} programs from seed ${first}, in ${process.uptime().toFixed(0)} s:`, tally);
process.exitCode = tally['false proofs'] > 0 ? 1 : 0;
