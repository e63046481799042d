export class UnionFind {
  private readonly parents = new Map<number, number>();

  find(member: number): number {
    let root = member;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    for (let node = member; node !== root; ) {
      const parent = this.parents.get(node) ?? root;
      this.parents.set(node, root);
      node = parent;
    }
    return root;
  }

  unite(a: number, b: number): void {
    const [first, second] = [this.find(a), this.find(b)];
    if (first !== second) this.parents.set(first, second);
  }
}
