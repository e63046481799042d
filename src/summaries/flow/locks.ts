import type { Action, ActionOf } from '../../libc/action.js';
import { argumentText, labelOf } from '../effects/accesses.js';
import { DEEPEST_NESTING, MOST_HELD } from '../limits.js';
import { callProcedure } from './calls.js';
import { MILESTONES, mayHave, mustHave } from './milestones.js';
import { addUnsure, doubting, type FlowState, type Lock, mayAlias, updated } from './state.js';
import type { Returned, Visit } from './visit.js';

function lockAt(
  visit: Visit,
  state: FlowState,
  position: number,
  type: Lock['type'],
  mode: Lock['mode'] = 'write',
): Lock {
  const takers = [visit.site];
  return {
    ...visit.locate(position, state),
    mode,
    type,
    text: argumentText(visit.step, position),
    takers,
    outermost: takers,
  };
}

function returnsPointer({ instance }: Visit): boolean {
  return instance.procedure.summary.steps.some(
    ({ instruction }) => instruction.kind === 'return' && instruction.value?.type.kind === 'pointer',
  );
}

function holding(visit: Visit, state: FlowState, lock: Lock): FlowState {
  const depth = state.locks.filter(({ region }) => region === lock.region).length;
  if (depth >= DEEPEST_NESTING || state.locks.length >= MOST_HELD)
    return updated(state, { unsure: addUnsure(state.unsure, [lock]) });
  // A wrapper may return the lock that it took, or else null.
  const notNull = lock.name?.leaves.length
    ? visit.flow.facts.assume(state, lock.name, true, returnsPointer(visit))
    : state;
  const held = { ...(notNull ?? state), locks: [...state.locks, lock] };
  const { summaries } = visit;
  const isMilestone =
    lock.name && lock.mode === 'write' && visit.flow.scale === 'small' && summaries.isFixed(lock.name);
  return isMilestone ? mustHave(held, MILESTONES.locked(lock.name)) : held;
}

/** `failure` is what a call that does not wait returns without the lock. */
function acquire(
  visit: Visit,
  state: FlowState,
  lock: Lock,
  attempt?: { readonly success: number; readonly failure: Returned },
): void {
  const { primitives } = visit.summaries;
  const { isHopeful } = visit.flow.trust;
  visit.record({ kind: 'acquire', lock, waits: attempt === undefined });
  const same = state.locks.find(({ name }) => name === lock.name);
  const isMutex = lock.type === 'mutex';
  const isForeign = !isHopeful && primitives.isForeign(lock.region);
  const nests =
    lock.type === 'recursive' ||
    (same?.mode === 'read' && lock.mode === 'read') ||
    (isMutex &&
      (isForeign || primitives.mayBe('recursive', lock.region)) &&
      !(same && isHopeful && primitives.seemsDefault(lock.region)));
  if (!same || nests) visit.yields(holding(visit, state, lock), attempt?.success ?? 0);
  // A thread that waits for its own lock goes on only if another wrongly releases it.
  else if (!attempt && !isHopeful) visit.yields(state, lock.type === 'read-write' ? undefined : 0);

  const mayBeOwn = [...state.locks, ...state.unsure].some((held) => mayAlias(held, lock));
  if (attempt)
    visit.yields(state, isForeign || primitives.isUnreliable ? failureOtherThan(attempt.success) : attempt.failure);
  else if (
    isMutex &&
    ((isForeign && visit.step.result) || (mayBeOwn && !isHopeful && primitives.mayBe('checking', lock.region)))
  )
    visit.yields(state, 'nonzero');
  if (isMutex && primitives.isUnreliable && !isHopeful)
    visit.yields(updated(state, { unsure: addUnsure(state.unsure, [lock]) }), 'nonzero');
}

function failureOtherThan(success: number): Returned {
  return success === 0 ? 'nonzero' : 0;
}

/** The lock that a hopeful reader takes an unlock to mean, if it names none that is held. */
function likeliest(state: FlowState, lock: Lock): Lock | undefined {
  const candidates = [...state.unsure, ...state.locks].filter((held) => mayAlias(held, lock));
  return candidates.findLast(({ text }) => labelOf(text) === labelOf(lock.text)) ?? candidates.at(-1);
}

function release(visit: Visit, state: FlowState, lock: Lock, kind: 'release' | 'wait'): void {
  const { isHopeful } = visit.flow.trust;
  const held =
    state.locks.findLast(({ name }) => name === lock.name) ?? (isHopeful ? likeliest(state, lock) : undefined);
  visit.record({ kind, lock, held });
  const after = visit.afterRelease(state);
  if (!held) {
    const doubted = doubting(after, (other) => mayAlias(other, lock));
    visit.yields(kind === 'wait' && !isHopeful ? { ...doubted, unsure: addUnsure(doubted.unsure, [lock]) } : doubted);
  } else if (kind === 'wait') visit.yields(after);
  else {
    const others = (locks: readonly Lock[]): readonly Lock[] =>
      locks.includes(held) ? locks.toSpliced(locks.lastIndexOf(held), 1) : locks;
    visit.yields(updated(after, { locks: others(after.locks), unsure: others(after.unsure) }), 0);
  }
}

/** The routine runs as if it held the flag, and every call returns after it has ended. */
function once(visit: Visit, state: FlowState, action: ActionOf<'once'>): void {
  const lock = lockAt(visit, state, action.flag, 'once');
  visit.record({ kind: 'acquire', lock, waits: true });
  const { name } = lock;
  const finish = (after: FlowState): void =>
    visit.yields(
      visit.afterRelease(name && visit.summaries.isFixed(name) ? mustHave(after, MILESTONES.once(name)) : after),
      0,
    );
  finish(state);
  for (const routine of visit.instance.procedure.routines.get(visit.index) ?? [])
    callProcedure(visit, state, routine, { during: lock, finish });
}

/** A semaphore that starts at 1 is followed as a lock. It guards nothing unless every post is by a thread that has waited. */
function semaphore(visit: Visit, state: FlowState, action: ActionOf<'semaphore-post' | 'semaphore-wait'>): void {
  const { primitives, pointsTo } = visit.summaries;
  const lock = lockAt(visit, state, action.semaphore, 'semaphore');
  const isLock = primitives.countOf(lock.region) === 1;
  if (action.kind === 'semaphore-post') {
    visit.record({ kind: 'post', region: lock.region });
    if (isLock) release(visit, state, lock, 'release');
    else visit.yields(visit.afterRelease(mayHave(state, MILESTONES.announced(lock.region))));
    return;
  }
  const { library, foreignCode } = pointsTo.constraints;
  const mayFail =
    !action.blocks ||
    library.signalHandlers.size > 0 ||
    foreignCode !== undefined ||
    primitives.mentions('signal-handlers');
  if (mayFail && (!action.blocks || visit.step.result || !visit.flow.trust.isHopeful)) visit.yields(state, -1);
  if (isLock) visit.record({ kind: 'acquire', lock, waits: action.blocks });
  visit.yields(isLock ? holding(visit, state, lock) : mustHave(state, MILESTONES.passed(lock.region)), 0);
}

function atomicSection({ summaries }: Visit): Lock {
  const { regions } = summaries.pointsTo;
  const region = regions.region(regions.nowhere, 1);
  return {
    name: summaries.atomicSection,
    region,
    mode: 'write',
    type: 'recursive',
    text: 'the atomic section',
    takers: [],
    outermost: [],
  };
}

/** Returns false if `action` is none of those on locks, semaphores and barriers. */
export function synchronise(visit: Visit, state: FlowState, action: Action): boolean {
  switch (action.kind) {
    case 'lock':
      acquire(visit, state, lockAt(visit, state, action.lock, action.type, action.mode));
      return true;
    case 'try-lock': {
      const success = Number(action.success);
      const failure = action.busy === undefined ? failureOtherThan(success) : Number(action.busy);
      acquire(visit, state, lockAt(visit, state, action.lock, action.type, action.mode), { success, failure });
      return true;
    }
    case 'unlock':
    case 'wait':
      release(
        visit,
        state,
        lockAt(visit, state, action.lock, action.type),
        action.kind === 'wait' ? 'wait' : 'release',
      );
      return true;
    case 'init-lock':
    case 'destroy-lock': {
      const lock = lockAt(visit, state, action.lock, action.type);
      visit.record({ kind: action.kind === 'init-lock' ? 'initialise' : 'destroy', lock });
      const isReset = action.kind === 'init-lock' && !visit.flow.trust.isHopeful;
      const after = isReset ? doubting(state, (held) => mayAlias(held, lock)) : state;
      const { name } = lock;
      const isMilestone =
        isReset &&
        name &&
        (visit.summaries.primitives.mayNest || visit.summaries.primitives.mayFail) &&
        visit.summaries.isFixed(name);
      visit.yields(isMilestone ? mustHave(after, MILESTONES.initialised(name)) : after);
      return true;
    }
    case 'atomic-begin':
      visit.yields(holding(visit, state, atomicSection(visit)));
      return true;
    case 'atomic-end': {
      const index = state.locks.findLastIndex(({ name }) => name === visit.summaries.atomicSection);
      visit.yields(visit.afterRelease(updated(state, { locks: state.locks.filter((_, other) => other !== index) })));
      return true;
    }
    case 'once':
      once(visit, state, action);
      return true;
    case 'semaphore-post':
    case 'semaphore-wait':
      semaphore(visit, state, action);
      return true;
    case 'barrier-wait': {
      const { region } = visit.locate(action.barrier, state);
      visit.record({ kind: 'arrive', region });
      visit.yields(
        visit.afterRelease(mustHave(mayHave(state, MILESTONES.announced(region)), MILESTONES.passed(region))),
      );
      return true;
    }
    default:
      return false;
  }
}
