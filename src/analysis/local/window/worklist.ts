/** The nodes that a window may take in next, by their distance from the failure in dependences. */
export class Worklist {
  private readonly waiting: Set<number>[] = [];
  /** The rest of the statement in hand, without which what has been taken of it says nothing. */
  private readonly rest: number[] = [];
  private distance = 0;

  /** `further` counts from the node that was taken last. */
  add(node: number, further: number): void {
    if (further === 0) this.rest.push(node);
    else {
      this.waiting[this.distance + further] ??= new Set();
      this.waiting[this.distance + further].add(node);
    }
  }

  take(): number | undefined {
    if (this.rest.length > 0) return this.rest.pop();
    for (; this.distance < this.waiting.length; this.distance++) {
      const [node] = this.waiting[this.distance] ?? [];
      if (node === undefined) continue;
      this.waiting[this.distance].delete(node);
      return node;
    }
    return undefined;
  }
}
