/** A strict order on a few events, kept transitively closed in bit sets as edges are added. */
export class EventGraph {
  /** Some event has to precede itself: no execution has this order. */
  isCyclic = false;
  /** Counts the pairs ordered so far, to tell when the rules have nothing left to add. */
  edgesAdded = 0;
  private readonly words: number;
  private readonly later: Int32Array;

  constructor(readonly size: number) {
    this.words = (size + 31) >> 5;
    this.later = new Int32Array(size * this.words);
  }

  precedes(a: number, b: number): boolean {
    return (this.later[a * this.words + (b >> 5)] & (1 << (b & 31))) !== 0;
  }

  /** Transitivity, the paper's rule 4: whatever precedes `a` comes to precede `b` and all that follows it. */
  order(a: number, b: number): void {
    if (this.precedes(a, b)) return;
    if (a === b || this.precedes(b, a)) this.isCyclic = true;
    this.edgesAdded++;
    const { words, later } = this;
    for (let earlier = 0; earlier < this.size; earlier++) {
      if (earlier !== a && !this.precedes(earlier, a)) continue;
      for (let word = 0; word < words; word++) later[earlier * words + word] |= later[b * words + word];
      later[earlier * words + (b >> 5)] |= 1 << (b & 31);
    }
  }
}
