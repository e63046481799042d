import type { Phase } from './phase.js';

/** Numbers below these are integers. From them on they are the entries of functions, and then the cells. */
export const FUNCTIONS = 1000;
export const POINTERS = 100_000;

export type Operation =
  | { kind: 'push'; value: number }
  | { kind: 'copy' | 'drop' | 'load' | 'element' }
  /** It leaves the value that it was given, before `adding`. */
  | { kind: 'store'; adding?: number }
  /** `owner` is a local's function, or `thread`. */
  | { kind: 'variable'; name: string; owner: string | undefined; isPrivate: boolean }
  | { kind: 'member'; name: string }
  | { kind: 'first-element'; length: number }
  | { kind: 'binary'; operator: string }
  | { kind: 'jump' | 'unless'; to: number }
  | { kind: 'call'; count: number }
  | { kind: 'enter'; function: string; parameters: string[] }
  | { kind: 'return'; function: string }
  /** The arguments stay on the stack until some phase has the result, and goes on at `to`. */
  | { kind: 'library'; phase: Phase; count: number; to: number }
  | { kind: 'start'; main: number };

export interface Code {
  readonly instructions: (Operation & { line: number })[];
  /** Some call can notice a lock that is held only for a moment. */
  readonly tries: boolean;
  readonly readsArgc: boolean;
}

export interface Holding {
  readonly lock: Cell;
  readonly line: number;
  readonly isShared: boolean;
}

export interface Thread {
  next: number;
  readonly stack: number[];
  held: readonly Holding[];
  /** One that is `halted` has come to the program's end or to a fault. To the others it is just very slow. */
  status: 'running' | 'halted' | 'ended';
  /** It has been joined or detached. */
  isClaimed: boolean;
  allocations: number;
  /** While it waits for a condition, the line that took the mutex. */
  lentAt: number;
}

export interface State {
  readonly threads: Thread[];
  /** By cell. That of a function's frame is set while it runs, and that of a heap block has the line that freed it. */
  readonly memory: (number | undefined)[];
  /** See `HappensBefore`. */
  readonly knowledge: bigint[];
}

export function copyOf({ threads, memory, knowledge }: State): State {
  return {
    threads: threads.map((thread) => ({ ...thread, stack: thread.stack.slice() })),
    memory: memory.slice(),
    knowledge: knowledge.slice(),
  };
}

export function keyOf({ threads, memory, knowledge }: State) {
  let key = '';
  for (const { next, stack, held, status, isClaimed, allocations, lentAt } of threads) {
    key += `${next} ${stack} ${status[0]}${+isClaimed}${allocations}${lentAt}`;
    for (const { lock, line } of held) key += ` ${lock.id}@${line}`;
    key += ';';
  }
  for (let id = 0; id < memory.length; id++) if (memory[id] !== undefined) key += `${id}=${memory[id]},`;
  for (let id = 0; id < knowledge.length; id++) if (knowledge[id]) key += `${id}:${knowledge[id].toString(32)},`;
  return key;
}

export type Storage = 'static' | 'frame' | 'malloc' | 'calloc';

/** A block, or a member or element of a cell. All states share them. */
export class Cell {
  readonly id: number;
  readonly block: Cell;
  readonly parts = new Map<string | number, Cell>();
  /** Of an array. */
  length = 0;
  isPrivate = false;

  constructor(
    private readonly all: Cell[],
    readonly storage: Storage,
    readonly parent?: Cell,
    readonly key?: string | number,
  ) {
    this.id = all.push(this) - 1;
    this.block = parent?.block ?? this;
  }

  get address() {
    return POINTERS + this.id;
  }

  get isZeroed() {
    return this.storage === 'static' || this.storage === 'calloc';
  }

  part(key: string | number) {
    let part = this.parts.get(key);
    if (!part) {
      part = new Cell(this.all, this.storage, this, key);
      this.parts.set(key, part);
    }
    return part;
  }
}

/** Thrown for a program that the model cannot tell the truth about. */
export class Unsuitable {
  constructor(readonly why: string) {}
}
