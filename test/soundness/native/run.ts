import { parseArgs } from 'node:util';
import { judgeSeed } from './judge.js';

const { values: flags } = parseArgs({
  options: { programs: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
});
const [programs, first] = [flags.programs, flags.seed].map(Number);
const tally = { 'seen to fail': 0, 'not seen to fail': 0, proved: 0, 'by the local analysis': 0, 'false proofs': 0 };
for (let seed = first; seed < first + programs; seed++) {
  const { text, outcomes, falseProofs } = await judgeSeed(seed);
  for (const { fails, isProved, byCloseUp } of outcomes) {
    tally[fails ? 'seen to fail' : 'not seen to fail']++;
    tally.proved += Number(isProved);
    tally['by the local analysis'] += Number(byCloseUp);
  }
  tally['false proofs'] += falseProofs.length;
  if (falseProofs.length > 0) console.log(`// Seed ${seed} has a false proof on line ${falseProofs}.\n${text}`);
}
console.log(`${programs} programs from seed ${first}, in ${process.uptime().toFixed(0)} s:`, tally);
process.exitCode = tally['false proofs'] > 0 ? 1 : 0;
