import { type Expression, walk } from '../ir/expression.js';
import type { Instruction } from '../ir/instruction.js';
import type { Program } from '../ir/program.js';
import { isStandard } from './expand/library/index.js';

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
  readonly joinsMayFail: boolean;
  readonly vforks: boolean;
  readonly cancels: boolean;
  readonly hasCleanupHandlers: boolean;
  readonly catchesSignals: boolean;
  readonly hasKeys: boolean;
  readonly setsJumps: boolean;
  readonly hasExitHandlers: boolean;
}

const STANDARD_OBJECTS = /^(_*std(in|out|err)p?|opt(arg|ind|opt|err)|_*environ)$/;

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
  const undefinedNames = program.symbols.flatMap(({ name, definition }) => (definition ? [] : [name]));
  const names = [...undefinedNames, ...program.units.flatMap((unit) => [...unit.systemEnumerators.keys()])].join('\n');
  const mentions = (pattern: string): boolean => new RegExp(`^(${pattern})$`, 'm').test(names);

  const isLibrary = program.main === undefined;
  const recursive = mentions('PTHREAD_MUTEX_RECURSIVE\\w*|mtx_recursive');
  const unreliableMutexes = mentions('pthread_mutexattr_setrobust\\w*|PTHREAD_PRIO_PROTECT|\\w+_setprioceiling');
  const hasOutsideCode =
    isLibrary ||
    program.symbols.some((symbol) => symbol.kind === 'function' && !symbol.definition && !isStandard(symbol));
  const hasOutsideData = program.symbols.some(
    ({ kind, name, definition }) => kind === 'object' && !definition && !STANDARD_OBJECTS.test(name),
  );
  const otherKinds = unreliableMutexes || mentions('PTHREAD_MUTEX_ERRORCHECK\\w*|pthread_mutexattr_setprotocol');
  const hasCleanupHandlers = mentions('__pthread_register_cancel\\w*');
  return {
    unusualMutexes: isLibrary || recursive || otherKinds || mentions('pthread_mutexattr_settype|mtx_init'),
    onlyRecursiveMutexes: recursive && !otherKinds,
    unreliableMutexes,
    hasOutsideCode,
    mayPointToOutsideCode:
      hasOutsideCode ||
      hasOutsideData ||
      mentions('dl\\w+|mmap\\w*|mprotect|GetProcAddress|__VERIFIER_nondet_p\\w+') ||
      castsNumbersToPointers(program),
    followsSpecificData: mentions('pthread_getspecific|tss_get') && !hasOutsideCode && !hasOutsideData,
    joinsMayFail: hasOutsideCode || mentions('pthread_(self|detach|attr_setdetachstate)|fork|\\w+join_np'),
    vforks: mentions('vfork'),
    cancels: mentions('pthread_cancel') || (isLibrary && hasCleanupHandlers),
    hasCleanupHandlers,
    catchesSignals: hasOutsideCode || mentions('(__sysv_|bsd_|sysv_)?signal|sigaction|sigset'),
    hasKeys: mentions('pthread_key_create|tss_create'),
    setsJumps: mentions('\\w*setjmp\\w*|getcontext|swapcontext|vfork'),
    hasExitHandlers:
      mentions('atexit|at_quick_exit|on_exit|__cxa_atexit') ||
      program.symbols.some(({ definition }) => definition?.kind === 'function' && definition.runsAtExit),
  };
}
