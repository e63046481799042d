import type { LinkedSymbol } from '../../ir/program.js';
import { rowOf } from '../../libc/functions.js';
import { unsupported } from '../stop.js';
import type { StrictGuard } from '../strict/guard.js';
import { strictModel } from '../strict/models.js';
import type { Model, Models } from './call.js';
import { CLOCK_MODELS } from './clock.js';
import { ENVIRONMENT_MODELS } from './environment.js';
import { GLIB_MODELS } from './glib.js';
import { HEAP_MODELS } from './heap.js';
import { DESCRIPTOR_MODELS } from './io/descriptors.js';
import { METADATA_MODELS } from './io/metadata.js';
import { STREAM_MODELS } from './io/streams.js';
import { JUMP_MODELS } from './jumps.js';
import { LIFECYCLE_MODELS } from './lifecycle.js';
import { MATHEMATICS_MODELS } from './numbers/mathematics.js';
import { nondeterministic, RANDOM_MODELS } from './numbers/random.js';
import { SORTING_MODELS } from './numbers/sorting.js';
import { SIGNAL_MODELS } from './signals.js';
import { CHARACTER_MODELS } from './text/characters.js';
import { OPTION_MODELS } from './text/options.js';
import { PARSING_MODELS } from './text/parsing.js';
import { PRINTING_MODELS } from './text/printing.js';
import { STRING_MODELS } from './text/strings.js';
import { ATOMIC_SECTION_MODELS } from './threads/atomic-sections.js';
import { CONDITION_MODELS } from './threads/conditions.js';
import { MUTEX_MODELS } from './threads/mutexes.js';
import { READ_WRITE_LOCK_MODELS } from './threads/read-write-locks.js';
import { THREAD_MODELS } from './threads/threads.js';
import { WAITING_MODELS } from './threads/waiting.js';

/** A function without a body, as the machine runs it. */
export interface SystemFunction {
  readonly name: string;
  readonly model: Model;
  readonly isCancellationPoint: boolean;
  /** It starts a thread or takes an input, so runs may differ from here on. */
  readonly diverges: boolean;
}

export const MODELS: Models = {
  ...ATOMIC_SECTION_MODELS,
  ...CHARACTER_MODELS,
  ...CLOCK_MODELS,
  ...CONDITION_MODELS,
  ...DESCRIPTOR_MODELS,
  ...ENVIRONMENT_MODELS,
  ...GLIB_MODELS,
  ...HEAP_MODELS,
  ...JUMP_MODELS,
  ...LIFECYCLE_MODELS,
  ...MATHEMATICS_MODELS,
  ...METADATA_MODELS,
  ...MUTEX_MODELS,
  ...OPTION_MODELS,
  ...PARSING_MODELS,
  ...PRINTING_MODELS,
  ...RANDOM_MODELS,
  ...READ_WRITE_LOCK_MODELS,
  ...SIGNAL_MODELS,
  ...SORTING_MODELS,
  ...STREAM_MODELS,
  ...STRING_MODELS,
  ...THREAD_MODELS,
  ...WAITING_MODELS,
};

/** Assembly and builtins that only tell the processor that the thread is spinning, or what it will read. */
const HINT = /^(ia32_pause|prefetch|asm (pause|nop|yield|rep;? ?nop);?)$/;

function modelOf(symbol: LinkedSymbol): Model | undefined {
  const name = symbol.name.replace(/^__isoc\d+_/, '');
  if (name.startsWith('__VERIFIER_nondet_')) return nondeterministic;
  if (HINT.test(name)) return () => 0;
  // Projects give names such as `log` and `signal` to functions of their own.
  const isSystems = symbol.system || rowOf(symbol) !== undefined;
  return isSystems && Object.hasOwn(MODELS, name) ? MODELS[name] : undefined;
}

export function systemFunction(symbol: LinkedSymbol, guard: StrictGuard | undefined): SystemFunction {
  const { name, system } = symbol;
  const row = rowOf(symbol);
  const missing = name.startsWith('asm ')
    ? 'the search cannot run inline assembly'
    : system
      ? `the search cannot run ${name}()`
      : `${name}() has no body in the files that were read`;
  const ordinary = modelOf(symbol);
  const model = guard && ordinary && !HINT.test(name) ? strictModel(name, ordinary, row, guard) : ordinary;
  return {
    name,
    model: model ?? (() => unsupported(missing)),
    isCancellationPoint: model !== undefined && row?.isCancellationPoint === true,
    diverges: row?.action?.kind === 'create' || model === nondeterministic || Object.hasOwn(RANDOM_MODELS, name),
  };
}
