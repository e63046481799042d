import { type Expression, walk } from '../ir/expression.js';
import type { Instruction } from '../ir/instruction.js';
import type { Program } from '../ir/program.js';
import type { Action } from '../libc/action.js';
import { ENUMERATOR_FEATURES, isStandardObject } from '../libc/constants.js';
import { isSystemFunction, libraryFunction } from '../libc/functions.js';
import type { Feature } from '../libc/row.js';

/** What the program may do anywhere, told from the library names that it mentions. */
export interface Traits {
  /** A mutex may be recursive, error-checking or otherwise unusual, so that locking it may fail or nest. */
  readonly unusualMutexes: boolean;
  /** Every unusual mutex is recursive. */
  readonly onlyRecursiveMutexes: boolean;
  /** A lock may pass to another thread without being unlocked, or may refuse a thread for its priority. */
  readonly unreliableMutexes: boolean;
  /** Code that was not analysed, and is not the system's, may run. */
  readonly hasOutsideCode: boolean;
  /** A function pointer may lead to such code, also by loading it, by an `extern` object or by a cast of a number. */
  readonly mayPointToOutsideCode: boolean;
  /** It reads thread-specific data, and no code that was not analysed can have set that before a thread's first call. */
  readonly followsSpecificData: boolean;
  /** It calls a function without a row, which may be another library's. */
  readonly hasUnknownCalls: boolean;
  readonly joinsMayFail: boolean;
  readonly vforks: boolean;
  readonly cancels: boolean;
  readonly hasCleanupHandlers: boolean;
  readonly catchesSignals: boolean;
  /** A thread may end early where the build has it unwind through `cleanup` functions. */
  readonly unwinds: boolean;
  /** A thread calls functions as it ends: the destructors of keys, or those of unwinding. */
  readonly hasDestructors: boolean;
  /** It creates keys, and deletes none. */
  readonly keepsKeys: boolean;
  readonly setsJumps: boolean;
  readonly jumps: boolean;
  readonly exitsThreads: boolean;
  readonly hasExitHandlers: boolean;
}

/** The expressions that may yield a pointer, or say where one is read from. */
function valuesOf(instruction: Instruction): readonly Expression[] {
  if (instruction.kind === 'call') return [instruction.callee, ...instruction.arguments];
  if (instruction.kind === 'copy') return [instruction.from];
  return [
    ...('access' in instruction ? [instruction.access.address] : []),
    ...('value' in instruction && instruction.value ? [instruction.value] : []),
    ...('operand' in instruction ? [instruction.operand] : []),
    ...('desired' in instruction ? [instruction.desired] : []),
  ];
}

/** 0, 1 and -1 are no addresses but marks, such as `SIG_IGN` and `MAP_FAILED`. */
function isMadeUpPointer(part: Expression): boolean {
  if (part.type.kind !== 'pointer') return false;
  if (part.kind === 'constant') return BigInt.asUintN(part.type.bits, part.value + 1n) > 2n;
  if (part.kind === 'offset') return part.pointer.kind === 'constant';
  return part.kind === 'convert'
    ? part.operand.type.kind !== 'pointer'
    : part.kind === 'unknown' && part.cause === 'unmodelled';
}

function castsNumbersToPointers({ symbols }: Program): boolean {
  let casts = false;
  for (const { definition } of symbols) {
    const values =
      definition?.kind === 'function'
        ? definition.nodes.flatMap(({ instruction }) => valuesOf(instruction))
        : (definition?.initial.map(({ value }) => value) ?? []);
    for (const value of values) {
      walk(value, (part) => {
        casts ||= isMadeUpPointer(part);
      });
    }
  }
  return casts;
}

export function traitsOf(program: Program): Traits {
  const outside = program.symbols.filter(({ definition }) => !definition);
  const rows = outside.flatMap(({ name }) => libraryFunction(name) ?? []);
  const enumerators = program.units.flatMap((unit) => [...unit.systemEnumerators.keys()]);
  const features = new Set<Feature>([
    ...rows.flatMap((row) => row.features ?? []),
    ...enumerators.flatMap((name) => ENUMERATOR_FEATURES.get(name) ?? []),
  ]);
  const does = (...kinds: Action['kind'][]): boolean =>
    rows.some(({ action }) => action && kinds.includes(action.kind));

  const isLibrary = program.main === undefined;
  const recursive = features.has('recursive-mutexes');
  const unreliableMutexes = features.has('unreliable-mutexes');
  const otherKinds = unreliableMutexes || features.has('checking-mutexes');
  const hasOutsideCode = isLibrary || outside.some((symbol) => symbol.kind === 'function' && !isSystemFunction(symbol));
  const hasOutsideData = outside.some(({ kind, name }) => kind === 'object' && !isStandardObject(name));
  const hasCleanupHandlers = features.has('cleanup-handlers');
  const exitsThreads = does('exit-thread', 'system-call') || rows.some((row) => row.mayExitThread);
  const unwinds = does('on-unwind') && (exitsThreads || does('cancel') || hasOutsideCode);
  const hasUnknownCalls = outside.some(({ kind, name }) => kind === 'function' && !libraryFunction(name));
  return {
    unusualMutexes: isLibrary || recursive || otherKinds || features.has('unusual-mutexes'),
    onlyRecursiveMutexes: recursive && !otherKinds,
    unreliableMutexes,
    hasOutsideCode,
    hasUnknownCalls,
    mayPointToOutsideCode:
      hasOutsideCode || hasOutsideData || features.has('foreign-code') || castsNumbersToPointers(program),
    followsSpecificData: does('get-specific') && !hasOutsideCode && !hasOutsideData,
    joinsMayFail: hasOutsideCode || features.has('failing-joins'),
    vforks: does('vfork'),
    cancels: does('cancel') || (isLibrary && hasCleanupHandlers),
    hasCleanupHandlers,
    // Another library, such as an event loop, may install a handler of its own.
    catchesSignals: hasOutsideCode || hasUnknownCalls || features.has('signal-handlers'),
    unwinds,
    hasDestructors: unwinds || does('create-key'),
    keepsKeys: does('create-key') && !does('delete-key'),
    setsJumps: does('set-jump', 'save-context', 'vfork'),
    jumps: does('long-jump') || rows.some(({ action, opaque }) => opaque && action?.kind === 'save-context'),
    exitsThreads,
    hasExitHandlers:
      does('at-exit') ||
      program.symbols.some(({ definition }) => definition?.kind === 'function' && definition.runsAtExit),
  };
}
