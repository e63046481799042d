/** Names in nested scopes, where an inner one hides an outer one. */
export class Scopes<Value> {
  private readonly stack: (Map<string, Value> | undefined)[] = [undefined];

  get atFileScope(): boolean {
    return this.stack.length === 1;
  }

  lookUp(name: string): Value | undefined {
    for (let level = this.stack.length - 1; level >= 0; level--) {
      const value = this.stack[level]?.get(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  lookUpInnermost(name: string): Value | undefined {
    return this.stack.at(-1)?.get(name);
  }

  declare(name: string, value: Value): void {
    const level = this.stack.length - 1;
    this.stack[level] ??= new Map();
    this.stack[level].set(name, value);
  }

  /** Runs `action` in a new scope. A function's body passes the `names` that its parameter list was read into. */
  within<Result>(action: () => Result, names?: Map<string, Value>): Result {
    this.stack.push(names);
    try {
      return action();
    } finally {
      this.stack.pop();
    }
  }
}
