import type { Expression } from '../ir/expression.js';
import type { Access, MemoryOrder, Temp } from '../ir/instruction.js';
import type { Assertion, InitialValue, Node, Position } from '../ir/unit.js';

/**
 * The whole program as one control-flow graph per thread, with calls inlined and library functions replaced by their
 * effects. Temporaries are numbered across the graph, and an `address` expression indexes `objects`.
 */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly procedures: readonly GraphProcedure[];
  /** Thread 0 is the main thread. */
  readonly threads: readonly GraphThread[];
  readonly objects: readonly MemoryObject[];
  readonly tempNames: readonly string[];
  readonly pointerBits: number;
  readonly isLibrary: boolean;
  /** The kinds of mutex that the program names. Which mutex has which is not followed. */
  readonly mutexKinds: readonly string[];
}

export interface GraphNode {
  readonly step: Step;
  /** Within the procedure. Where the step does not say which is taken, any may be. */
  readonly next: readonly number[];
  readonly procedure: number;
  readonly thread: number;
  /** The instruction that this node comes from. */
  readonly source: Node | undefined;
  /** In the model of a library function, the call's arguments. The analysis ignores most, but the real result does not. */
  readonly operands?: readonly Expression[] | undefined;
}

/** The body of a thread, or of a function that is analysed once for all its callers in that thread. */
export interface GraphProcedure {
  readonly thread: number;
  readonly entry: number;
  readonly exit: number;
  readonly parameters: readonly Temp[];
  readonly result: Temp | undefined;
}

/** Stands for every thread that its `spawn` nodes start. */
export interface GraphThread {
  readonly name: string;
  readonly procedure: number;
  /** The object whose address is this thread's handle. */
  readonly handle: number;
  /** Stands for code that the system runs on top of some other thread: signal handlers, callbacks, exit handlers. */
  readonly interrupts: boolean;
}

export interface MemoryObject {
  readonly kind: 'static' | 'thread-local' | 'local' | 'heap' | 'external' | 'function' | 'thread' | 'registry';
  readonly name: string;
  /** Infinite if unknown. */
  readonly bytes: number;
  /** Every other bit starts as zero. Undefined if the object starts with any content. */
  readonly initial: readonly InitialValue[] | undefined;
  readonly readOnly: boolean;
  /** The entry of a local's procedure, or the node that allocates a heap block. */
  readonly owner: number | undefined;
  readonly position: Position | undefined;
}

/** The first objects of every graph: memory that is never tracked, and that matters for the pointers kept in it. */
export const REGISTRY = {
  /** Stands for every object whose address has reached code without a body. */
  world: 0,
  /** The C library's own memory, and fixed addresses. */
  system: 1,
  threadResults: 2,
  threadSpecific: 3,
  keyDestructors: 4,
  exitHandlers: 5,
  freed: 6,
} as const;

/** Where a value that the program does not compute comes from. */
export interface Provider {
  readonly kind: 'library' | 'function' | 'caller';
  readonly name: string;
}

/** The name of the provider at a call through a pointer that may lead out of the program. */
export const UNKNOWN_CALLEE = 'a function pointer';

/** `passed` is for good: the thread is past a `pthread_once`, and will see none of its routine's stores half done. */
export type LockMode = 'read' | 'write' | 'passed';

export type Step =
  | { readonly kind: 'skip' }
  | { readonly kind: 'assign'; readonly target: Temp; readonly value: Expression }
  /** Any value, within `range` if given. As a pointer it is one of those kept in the registry `from`. */
  | {
      readonly kind: 'input';
      readonly target: Temp;
      readonly range: readonly [bigint, bigint] | undefined;
      readonly from: number | undefined;
      readonly provider: Provider;
    }
  | { readonly kind: 'allocate'; readonly target: Temp; readonly object: number; readonly mayFail: boolean }
  | { readonly kind: 'load'; readonly target: Temp; readonly access: Access }
  /** No other store comes between this one and the load into the temporary that it `completes`. */
  | {
      readonly kind: 'store';
      readonly access: Access;
      readonly value: Expression;
      readonly completes: Temp | undefined;
    }
  /**
   * Zeroes `bytes` bytes, or may change them to anything. Without `bytes` it runs to the end of the array or object.
   * Pointers among the new bytes are copied from `from`.
   */
  | {
      readonly kind: 'clobber';
      readonly to: Expression;
      readonly bytes: number | undefined;
      /** The number of bytes, where it is computed. */
      readonly size?: Expression | undefined;
      /** It is text, which stays in its array if that number has no known bound. */
      readonly isString?: true | undefined;
      readonly zeroes: boolean;
      readonly from: Expression | undefined;
      readonly provider: Provider | undefined;
    }
  /** Keeps pointers in a registry. With `lends`, the library may write what they point to at any later time. */
  | {
      readonly kind: 'keep';
      readonly registry: number;
      readonly values: readonly Expression[];
      readonly lends: boolean;
    }
  | { readonly kind: 'fence'; readonly order: MemoryOrder }
  | { readonly kind: 'branch'; readonly condition: Expression }
  /** Goes to `next[i]` if `callee` is the address of `targets[i]`. */
  | { readonly kind: 'dispatch'; readonly callee: Expression; readonly targets: readonly number[] }
  | { readonly kind: 'check'; readonly assertion: Assertion }
  | { readonly kind: 'fail'; readonly assertion: Assertion; readonly aborts: boolean }
  | {
      readonly kind: 'call';
      readonly procedure: number;
      readonly arguments: readonly Expression[];
      readonly target: Temp | undefined;
    }
  /** The exit of a procedure. */
  | { readonly kind: 'end'; readonly result: Temp | undefined }
  /** Leaves for every `catch` of the node `relay`: a `longjmp`, or the end of a thread from inside a call. */
  | { readonly kind: 'throw'; readonly relay: number }
  /** Has its predecessor's temporaries but for `forgets`, and all else from the `throw`. */
  | { readonly kind: 'catch'; readonly relay: number; readonly forgets: readonly number[] }
  | { readonly kind: 'spawn'; readonly thread: number; readonly arguments: readonly Expression[] }
  | { readonly kind: 'join'; readonly handle: Expression; readonly target: Temp }
  /** Without an address, the lock is that of atomic sections, which keeps every other thread out. */
  | {
      readonly kind: 'lock';
      readonly address: Expression | undefined;
      readonly mode: LockMode;
      /** Taking it again while holding it is known to count. */
      readonly nests: boolean;
    }
  | { readonly kind: 'unlock'; readonly address: Expression | undefined }
  /** Goes to `next[0]` if the thread holds the lock, and otherwise to `next[1]`. An analysis that is unsure takes both. */
  | { readonly kind: 'holds'; readonly address: Expression };

export const SKIP: Step = { kind: 'skip' };

/** The expressions whose values a step depends on. */
export function expressionsOf(step: Step): readonly Expression[] {
  switch (step.kind) {
    case 'assign':
      return [step.value];
    case 'load':
      return [step.access.address];
    case 'store':
      return [step.access.address, step.value, ...(step.completes ? [read(step.completes)] : [])];
    case 'clobber':
      return step.size ? [step.to, step.size] : [step.to];
    case 'branch':
      return [step.condition];
    case 'dispatch':
      return [step.callee];
    case 'call':
    case 'spawn':
      return step.arguments;
    case 'end':
      return step.result ? [read(step.result)] : [];
    case 'join':
      return [step.handle];
    case 'lock':
    case 'unlock':
    case 'holds':
      return step.address ? [step.address] : [];
    case 'skip':
    case 'input':
    case 'allocate':
    case 'keep':
    case 'fence':
    case 'check':
    case 'fail':
    case 'throw':
    case 'catch':
      return [];
  }
}

/** Those, and the ones that only hand on pointers. */
export function allExpressionsOf(step: Step): readonly Expression[] {
  const handedOn = step.kind === 'keep' ? step.values : step.kind === 'clobber' && step.from ? [step.from] : [];
  return [...expressionsOf(step), ...handedOn];
}

/** The start of the lifetime of a local without an initialiser. */
export function isDeclaration(step: Step): boolean {
  return step.kind === 'clobber' && !step.zeroes && !step.from && !step.provider;
}

/** The unlock that stands for what code without a body, or an exit handler, may release during a call. */
export function isOutsiders({ address }: Step & { kind: 'unlock' }): boolean {
  return address?.kind === 'address' && address.index === REGISTRY.world;
}

export function targetOf(step: Step): Temp | undefined {
  return 'target' in step ? step.target : undefined;
}

export function read(temp: Temp): Expression {
  return { kind: 'temp', type: temp.type, id: temp.id };
}
