import { Random } from '../../random.js';
import { truthOf } from '../model/explore.js';
import { Unsuitable } from '../model/state.js';
import type { Truth } from '../model/truth.js';
import { damage, refactor } from './damage.js';
import { Draft } from './draft.js';
import { type Listing, linesOf, print, pruned } from './listing.js';
import { LOCKING } from './locking.js';
import { ORDERING } from './ordering.js';

export interface Sample {
  readonly listing: Listing;
  /** What follows the headers. The lines of `truth` count from its start. */
  readonly text: string;
  readonly truth: Truth;
}

/** Undefined for a program that the model cannot follow to its end. */
export function sampleOf(listing: Listing): Sample | undefined {
  const text = print(listing);
  try {
    return { listing, text, truth: truthOf(text) };
  } catch (error) {
    if (error instanceof Unsuitable) return undefined;
    throw error;
  }
}

export function generate(seed: number): Sample {
  const random = new Random(seed);
  for (;;) {
    const draft = new Draft(random, random.pick([0, 0.1, 0.1, 0.2]));
    const idioms = Array.from({ length: random.chance(0.1) ? 2 : 1 }, () => random.pick([...LOCKING, ...ORDERING]));
    const lines = linesOf(idioms.map((idiom) => idiom(draft)).join(' '));
    let listing = pruned([...draft.routines, { name: 'main', head: 'int main(int argc, char **argv)', lines }]);
    for (let count = random.pick([0, 0, 1, 1, 1, 2]); count > 0; count--) listing = damage(listing, random);
    for (let count = random.pick([0, 0, 1, 2]); count > 0; count--) listing = refactor(listing, random);
    const sample = sampleOf(listing);
    // Most programs with other undefined behaviour get to it before anything of interest.
    if (sample && (!sample.truth.isPartial || random.chance(0.2))) return sample;
  }
}
