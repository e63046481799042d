import { constant, type Expression } from '../../../ir/expression.js';
import type { Access, MemoryOrder, Temp } from '../../../ir/instruction.js';
import type { ScalarType } from '../../../ir/scalar.js';
import type { Action, ActionOf } from '../../../libc/action.js';
import { SYSTEM_CALLS } from '../../../libc/constants.js';
import type { LibraryFunction } from '../../../libc/row.js';
import type { Step } from '../../graph.js';
import type { Traits } from '../../traits.js';
import { anyValueOf, type Builder, coerce, compare, type InsertionPoint } from '../builder.js';

/** A call that is being turned into nodes. */
export interface Call {
  readonly place: InsertionPoint;
  readonly target: Temp | undefined;
  readonly arguments: readonly Expression[];
  /** The size of what each declared parameter points to, where that is known. */
  readonly pointeeBytes: readonly (number | undefined)[];
  readonly next: number;
  /** The callee is declared not to return. */
  readonly neverReturns?: boolean;
  /** The inlined calls that lead here within the procedure, outermost first. */
  readonly stack: readonly Caller[];
  /** The calling function's temporaries that may be assigned after the call. */
  readonly assignedLater: () => readonly number[];
}

export interface Caller {
  readonly symbol: number;
  readonly place: InsertionPoint;
  /** The argument and the result of the last call that this copy of `symbol` made to each pure function. */
  readonly lastCalls: Map<string, readonly Temp[]>;
}

/** Code that the program does not start itself: escaped functions, those registered to run at exit, or all that is exported. */
export type SystemThread = 'callbacks' | 'exit handlers' | 'outside code';

export type Exit = 'jump' | 'finish';

/** What a model of a library function may ask of the expansion. Each method that builds code returns its entry. */
export interface Expansion {
  readonly builder: Builder;
  readonly traits: Traits;
  call(callee: Expression, call: Call): number;
  /** The node through which `longjmp`, or an early end, leaves the code of `thread`. */
  relay(thread: number, exit: Exit): number;
  /** The node, in the thread's own procedure, to which its routine returns. */
  finishOf(thread: number): number | undefined;
  /** The thread that runs `routine`, which is its first argument. */
  threadFor(routine: Expression, call: Call): number;
  /** Lets such code run from now on. */
  startSystemThread(place: InsertionPoint, kind: SystemThread, next: number): number;
  /** Runs whatever code that was not analysed may call. */
  callExported(place: InsertionPoint, next: number): number;
}

export interface LibraryCall extends Call {
  readonly name: string;
}

/** Builds the code of a call whose row has an action of this kind, and returns its entry. */
export type CallExpander<Kind extends Action['kind']> = (
  call: LibraryCall,
  action: ActionOf<Kind>,
  expansion: Expansion,
) => number;

export type CallExpanders = { readonly [Kind in Action['kind']]?: CallExpander<Kind> };

/** Whether a call may have an action of this kind, by its own row or as a raw system call. */
export function mayMake(kind: keyof typeof SYSTEM_CALLS, call: Call, { action }: LibraryFunction): boolean {
  if (action?.kind !== 'system-call') return action?.kind === kind;
  const number = call.arguments[action.number];
  return number?.kind !== 'constant' || SYSTEM_CALLS[kind].includes(number.value);
}

export function pointerArgument(call: Call, index: number, builder: Builder): Expression {
  return coerce(call.arguments[index], builder.pointerType);
}

export function accessTo(address: Expression, type: ScalarType, text: string, order: MemoryOrder = 'plain'): Access {
  return { address, type, bit: 0, order, text };
}

export function storeTo(access: Access, value: Expression, completes?: Temp): Step {
  return { kind: 'store', access, value, completes };
}

export function keepIn(registry: number, values: readonly Expression[], lends = false): Step {
  return { kind: 'keep', registry, values, lends };
}

/** Sets the call's result, if it is used. */
export function returning(call: Call, value: Expression | bigint): Step[] {
  const { target } = call;
  if (!target) return [];
  if (typeof value !== 'bigint') return [{ kind: 'assign', target, value: coerce(value, target.type) }];
  const known = target.type.kind === 'float' ? anyValueOf(target.type) : constant(target.type, value);
  return [{ kind: 'assign', target, value: known }];
}

export function returningAny(call: LibraryCall, range?: readonly [bigint, bigint], from?: number): Step[] {
  const { target, name } = call;
  return target ? [{ kind: 'input', target, range, from, provider: { kind: 'library', name } }] : [];
}

/** Stores `value` through an optional pointer argument. */
export function storeIfGiven(call: Call, index: number, value: Expression, builder: Builder, next: number): number {
  const address = pointerArgument(call, index, builder);
  if (address.kind === 'constant' && address.value === 0n) return next;
  const store = builder.node(call.place, storeTo(accessTo(address, value.type, 'the result'), value), [next]);
  return builder.node(call.place, { kind: 'branch', condition: compare(address, '!=', 0n) }, [store, next]);
}

export const ANY_ERROR: readonly [bigint, bigint] = [1n, 2n ** 31n - 1n];
export const SUCCESS_OR_ERROR: readonly [bigint, bigint] = [0n, 2n ** 31n - 1n];

/** A call that no function of the program makes. */
export function plainCall(place: InsertionPoint, values: readonly Expression[], next: number, target?: Temp): Call {
  return { place, target, arguments: values, pointeeBytes: [], next, stack: [], assignedLater: () => [] };
}
