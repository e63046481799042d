import { type Judgement, unprovable } from './judge.js';

/** How much each method decides. A program whose truth is partial counts only as one with a hazard. */
export class Tally {
  readonly shares = new Map<string, { hits: number; all: number }>();

  add({ method, sample: { truth }, hazards }: Judgement) {
    if (method === 'proofs') {
      const claims = Object.entries(unprovable(truth));
      for (const [claim, lines] of claims) this.count(`programs for which "${claim}" is false`, lines.size > 0);
      const isClean = !truth.isPartial && Object.values(truth.lines).every((lines) => lines.size === 0);
      if (isClean) this.count('programs with no hazard that have nothing listed', hazards.length === 0);
      return;
    }
    this.count('programs on which the search is judged', !truth.isPartial);
    for (const [kind, lines] of truth.isPartial ? [] : Object.entries(truth.lines)) {
      const isShown = hazards.some((hazard) => hazard.kind === kind);
      const isFreeing = kind === 'data-race' && truth.usesAfterFree.lines.size > 0;
      // A race with a `free` is shown as the use after it.
      const standsIn = isFreeing && hazards.some((hazard) => hazard.kind === 'use-after-free');
      if (lines.size > 0) this.count(`programs with a ${kind} in which one is shown`, isShown || standsIn);
    }
  }

  private count(name: string, isHit: boolean) {
    const { hits, all } = this.shares.get(name) ?? { hits: 0, all: 0 };
    this.shares.set(name, { hits: hits + Number(isHit), all: all + 1 });
  }
}
