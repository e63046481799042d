import type { Preprocessed } from '../../c/preprocessed.js';
import type { ReadOptions } from '../../c/read-options.js';
import type { TreeRelocation } from '../../change/base-tree.js';
import type { CheckerOptions, Decision, Deferral, Finding } from '../../engine/checker-types.js';
import type { ProgramSize } from '../../engine/sizes.js';
import type { Position } from '../../ir/unit.js';
import type { Explanation } from '../../verdicts/reason.js';
import type { Outline } from '../grouping/outline.js';
import type { Problem } from '../result.js';

/** A serialised unit. Threads share its bytes, and it outlives the worker that made it. */
export interface StoredUnit {
  /** Equal for equal units. */
  readonly key: string;
  readonly bytes: Uint8Array;
}

/** A copy that other threads read without copying it again. */
export function shared(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}

export interface TranslateTask {
  readonly kind: 'translate';
  readonly key: string;
  readonly preprocessed: Preprocessed;
  readonly options: ReadOptions;
  /** If the files lie in a copy of the work tree. */
  readonly copy: TreeRelocation | undefined;
}

export type Translation = { readonly outline: Outline; readonly bytes: Uint8Array } | { readonly error: Problem };

/** What a checker can be asked about an assertion, and the type of each answer. */
export interface Answers {
  readonly fingerprint: string;
  readonly prove: Decision;
  readonly 'prove-or-divide': Decision | Deferral;
  readonly search: Finding | undefined;
  readonly decide: Decision;
  readonly slice: readonly Position[];
  readonly explain: Explanation;
}

/** The worker replies with one answer for each assertion. */
export interface AssertionRequest {
  readonly kind: keyof Answers;
  readonly assertions: readonly (readonly [unit: number, assertion: number])[];
}

/** What a worker can be asked about a linked program. */
export type Request =
  | AssertionRequest
  | { readonly kind: 'digest' | 'is-concurrent' | 'effects' | 'prove-hazards' | 'prove-without-trust' | 'safeguards' }
  | { readonly kind: 'search-hazards'; readonly steering: readonly Position[] };

export type ProgramTask = Request & {
  /** Equal for equal programs. */
  readonly key: string;
  readonly units: readonly StoredUnit[];
  readonly size: ProgramSize;
  readonly options: CheckerOptions;
};

export type Task = TranslateTask | ProgramTask;

export interface Failure {
  readonly kind: 'timeout' | 'crashed';
  readonly message: string;
}

/** An answer that a worker sends ahead of its reply, so that it is not lost if the task fails later. */
export interface EarlyAnswer {
  readonly row: number;
  readonly answer: unknown;
}

export type Reply<Value> =
  { readonly value: Value } | { readonly failure: Failure; readonly early?: ReadonlyMap<number, unknown> };
