import type { Expression } from '../../ir/expression.js';
import type { Member, Placement } from './layout.js';
import type { MemberGroup } from './protection.js';

/** The variable that holds a member: of the instance in focus, or of the fresh block of a heap object. */
export type Variables = (member: Member, freshObject?: number) => number;

/** What the analysis does to the variables of members. */
export type ObjectAction =
  /** The node's load finds `variable`, or its store sets it. */
  | { readonly kind: 'read' | 'write'; readonly variable: number }
  /** Sets `variable` to one of `values`, or to any. */
  | { readonly kind: 'set'; readonly variable: number; readonly values: readonly Expression[] | undefined }
  /** Moves the members of a fresh block into focus. */
  | { readonly kind: 'move'; readonly members: readonly Member[]; readonly object: number }
  /** Assumes what the invariant of `group` says of `members`. */
  | { readonly kind: 'unfold'; readonly group: MemberGroup; readonly members: readonly Member[] }
  /** Adds to the invariant the instance in focus, or the fresh block of `object`. */
  | { readonly kind: 'fold'; readonly group: MemberGroup; readonly object?: number }
  /** Adds to the invariant the instances at `placement`, as they are created. */
  | { readonly kind: 'create'; readonly group: MemberGroup; readonly placement: Placement }
  /** Adds to the invariant that `member` of any instance may have been overwritten with any value. */
  | { readonly kind: 'havoc'; readonly group: MemberGroup; readonly member: Member };

export interface NodePlan {
  readonly before: readonly ObjectAction[];
  readonly after: readonly ObjectAction[];
  /** By the index of the edge. */
  readonly onEdges: readonly (readonly ObjectAction[] | undefined)[];
}

export function forgetting(variable: number): ObjectAction {
  return { kind: 'set', variable, values: undefined };
}
