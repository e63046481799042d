import type { Node } from '../ir/unit.js';
import type { Pointer } from './value.js';

/** Something that a schedule may show. */
export type Happening =
  | {
      readonly kind: 'read' | 'write' | 'update';
      readonly at: Pointer;
      readonly bytes: number;
      readonly action: string;
    }
  | { readonly kind: 'synchronisation'; readonly at: Pointer; readonly action: string }
  /** `action` is a verb, whose object is the thread `other`. */
  | { readonly kind: 'thread'; readonly other: number; readonly action: string }
  /** An input, or a surprising turn of control such as a signal. */
  | { readonly kind: 'remark'; readonly action: string }
  /** The evaluation of an assertion's condition starts. */
  | { readonly kind: 'check' };

export type TraceEvent = Happening & { readonly thread: number; readonly node: Node };
