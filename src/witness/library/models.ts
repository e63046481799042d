import type { LinkedSymbol } from '../../ir/program.js';
import type { Model } from './call.js';
import { CHARACTER_MODELS } from './characters.js';
import { CONTROL_MODELS } from './control.js';
import { FORMAT_MODELS } from './formats.js';
import { HEAP_MODELS } from './heap.js';
import { MUTEX_MODELS } from './mutexes.js';
import { NUMBER_MODELS, nondeterministic } from './numbers.js';
import { STRING_MODELS } from './strings.js';
import { THREAD_MODELS } from './threads.js';
import { WAITING_MODELS } from './waiting.js';

const MODELS = new Map<string, Model>(
  [
    CHARACTER_MODELS,
    CONTROL_MODELS,
    FORMAT_MODELS,
    HEAP_MODELS,
    MUTEX_MODELS,
    NUMBER_MODELS,
    STRING_MODELS,
    THREAD_MODELS,
    WAITING_MODELS,
  ].flatMap(Object.entries),
);

/** Projects give these names to functions of their own, so only a system header's declaration gets the model. */
const COMMON_WORDS = new Set('signal raise write time clock random log exp round floor ceil'.split(' '));

/** A thread halts at a function that has neither a body nor a model. That is also all that `abort` needs. */
export function modelOf({ name, system }: LinkedSymbol): Model | undefined {
  if (!system && COMMON_WORDS.has(name)) return undefined;
  if (name.startsWith('__VERIFIER_nondet_')) return nondeterministic;
  return MODELS.get(name) ?? MODELS.get(name.replace(/^__isoc\d+_/, ''));
}
