import { scalarType } from '../../ir/scalar.js';
import type { ActionOf } from '../../libc/action.js';
import { union } from '../../support/collections.js';
import type { MemoryAccess } from '../effects/accesses.js';
import type { IndexedLoop } from '../local/structure.js';
import { atomOf, constantOf, distance, type Leaf, scaleOf, type Term } from '../local/terms.js';
import type { Procedure } from '../pointers/procedures.js';
import type { Summaries } from '../summaries.js';
import { calleesIn, RETURNED_LEAVES } from './calls.js';
import type { AbstractThread, Ticket } from './instance.js';
import {
  type Column,
  EMPTY,
  type FlowState,
  type Slots,
  type Started,
  type Sweep,
  updated,
  withThreads,
} from './state.js';
import type { Visit } from './visit.js';

/** `term` as `base + stride * counter`, if the counter occurs in no other way. */
export function columnOf({ terms }: Summaries, term: Term, counter: Leaf): Column | undefined {
  const stride = scaleOf(term, counter);
  const base = terms.add(term, terms.of(counter), -stride);
  return stride > 0 && !base.leaves.includes(counter) ? { base, stride } : undefined;
}

/** Whether `term` means the same in every thread. */
export function isUniversal({ pointsTo }: Summaries, { summands }: Term): boolean {
  return summands.every(({ atom }) => atom.kind === 'object' && pointsTo.objects[atom.object].kind !== 'thread-local');
}

function isInvariant({ summary: { steps } }: Procedure, loop: IndexedLoop, { leaves }: Term): boolean {
  return [...loop.members].every((index) => {
    const { result, unknowns, phis } = steps[index];
    return leaves.every(
      (leaf) => leaf !== result && !unknowns.includes(leaf) && phis.every((phi) => phi.leaf !== leaf),
    );
  });
}

function joinsIn({ graph }: Summaries, procedure: Procedure, loop: IndexedLoop): boolean {
  return [...loop.members].some((index) =>
    procedure.callees
      .get(index)
      ?.some((callee) =>
        callee.kind === 'external' ? callee.row.action?.kind === 'join' : graph.joins(callee.procedure),
      ),
  );
}

function threadFor(
  visit: Visit,
  state: FlowState,
  action: ActionOf<'create'>,
  loop: IndexedLoop | undefined,
): AbstractThread {
  const { instance, summaries, index, flow } = visit;
  const { terms, privacy } = summaries;
  const { procedure } = instance;
  const argument = visit.argument(action.argument);
  const column = loop && columnOf(summaries, argument.term, loop.counter);
  let binding: Term | undefined = instance.resolve(argument.term, state);
  if (!isUniversal(summaries, binding)) binding = undefined;
  let ticket: Ticket | undefined;
  if (loop && column) {
    const name = `${procedure.id} ${index}`;
    const known = instance.addressOf({ term: column.base, pointer: undefined }, state);
    const baseName = isUniversal(summaries, known) ? known : terms.of(terms.fixed(`base ${name}`, terms.pointerType));
    if (baseName === known || isInvariant(procedure, loop, column.base)) {
      ticket = { loop, base: column.base, baseName, counter: terms.fixed(`ticket ${name}`, loop.counter.type) };
      binding = terms.add(baseName, terms.of(ticket.counter), column.stride);
    }
  }
  const isFresh =
    privacy.originOf(procedure, index, argument.pointer, instance.context.origins, action.argument + 1) === 'fresh';
  const entries = calleesIn(visit, action.routine, procedure.routines.get(index) ?? []).map((routine) => {
    const fits = routine.summary.parameters[0]?.type.bits === terms.pointerType.bits;
    const context = {
      bindings: [binding],
      targets: [instance.targetsOf(argument.pointer)],
      origins: [isFresh ? ('given' as const) : undefined],
      entry: EMPTY,
    };
    return flow.threadEntry(routine, fits ? context : undefined);
  });
  return flow.thread(`${procedure.id} ${index} ${binding?.id} ${entries.map(({ id }) => id)}`, {
    kind: 'created',
    entries,
    creator: { procedure, index },
    ticket,
  });
}

/** Where the handles of all that the loop starts will lie. */
function slotsOfLoop(visit: Visit, state: FlowState, loop: IndexedLoop, slot: Slots): Slots | undefined {
  const { terms } = visit.summaries;
  const column = columnOf(visit.summaries, slot.first, loop.counter);
  if (!column) return undefined;
  const { base, stride } = column;
  const last = terms.add(base, terms.shift(visit.instance.resolve(loop.bound, state), -1), stride);
  return { ...slot, first: terms.shift(base, loop.start * stride), last, stride };
}

export function create(
  visit: Visit,
  before: FlowState,
  action: ActionOf<'create'>,
  accesses: readonly MemoryAccess[],
): void {
  const { instance, summaries, flow, index, step } = visit;
  const { terms, graph, primitives } = summaries;
  const { procedure } = instance;
  const counted = procedure.structure.countedLoopOf(index);
  const loop = counted && !joinsIn(summaries, procedure, counted) ? counted : undefined;
  const thread = threadFor(visit, before, action, loop);
  visit.record({ kind: 'spawn', thread });

  const type = scalarType('integer', terms.pointerType.bits, false);
  const handle = action.handle === 'returned' ? step.result : terms.leaf('returned', index * RETURNED_LEAVES, type);
  const earlier = before.threads.find((started) => loop && started.loop === loop && started.thread === thread);
  const write =
    action.handle === 'returned'
      ? undefined
      : accesses.find(({ address }) => address === visit.argument(action.handle as number));
  let state = visit.afterWrites(
    { ...before, sweep: undefined, threads: before.threads.filter((started) => started !== earlier) },
    accesses,
  );
  state = flow.facts.forget(state, (leaf) => leaf === handle);
  const mayWrite = ({ region }: Pick<Slots, 'region'>): boolean =>
    !flow.trust.isHopeful &&
    [...thread.entries.map((entry) => entry.procedure), 'destructors' as const].some((writer) =>
      graph.mayWrite(writer, region),
    );
  state = visit.without(visit.afterRelease(state), mayWrite);

  let slots: Slots | undefined;
  if (write && handle) {
    const address = instance.addressOf(write.address, before);
    const region = summaries.accesses.regionOf(write, instance.targetsAt(write.address.pointer, address));
    const slot = { first: address, last: address, stride: 0, region, label: write.label };
    if (flow.follows(slot) && flow.trust.levelOf(slot.label) === 'settled' && !mayWrite(slot)) {
      flow.relyOn(slot.label);
      if (write.size === type.bits / 8)
        state = flow.facts.remember(state, { address, type, value: terms.of(handle), region, label: slot.label });
      slots = loop ? slotsOfLoop(visit, before, loop, slot) : slot;
    }
  }
  if (earlier && (earlier.slots?.first !== slots?.first || earlier.slots?.last !== slots?.last)) slots = undefined;
  const isDetached =
    !flow.trust.joinsWait ||
    thread.entries.some((entry) => primitives.detachesItself(entry.procedure)) ||
    (action.attributes !== undefined && primitives.mayDetach(visit.locate(action.attributes, before).region));
  const started: Started = { thread, loop, handle: handle && terms.of(handle), slots };
  const after = withThreads(state, [
    ...state.threads,
    isDetached ? { ...started, handle: undefined, slots: undefined } : started,
  ]);
  if (action.handle === 'returned') visit.proceed(after);
  else {
    visit.yields(after, 0);
    if (step.result)
      visit.yields(
        earlier ? withThreads(state, [...state.threads, { ...earlier, handle: undefined }]) : state,
        'nonzero',
      );
  }
}

/** The column of handles that a join in a counted loop goes through. */
function sweptBy(visit: Visit, state: FlowState, handle: Term, loop: IndexedLoop): Column | undefined {
  const { steps, definedAt } = visit.instance.procedure.summary;
  const leaf = atomOf(handle);
  const source = leaf?.kind === 'leaf' && leaf.space === 'value' ? definedAt.get(leaf.index) : undefined;
  if (source === undefined || !loop.members.has(source) || steps[source].instruction.kind !== 'load') return undefined;
  return columnOf(visit.summaries, visit.instance.addressOf(steps[source].operands[0], state), loop.counter);
}

function afterJoining({ flow }: Visit, state: FlowState, ended: readonly Started[]): FlowState {
  flow.reliesOnJoin ||= ended.length > 0;
  const joined = union(state.joined, [...new Set(ended.map(({ thread }) => thread))]);
  return updated(state, { joined, threads: state.threads.filter((started) => !ended.includes(started)) });
}

export function join(
  visit: Visit,
  before: FlowState,
  action: ActionOf<'join'>,
  accesses: readonly MemoryAccess[],
): void {
  const { terms } = visit.summaries;
  const { term } = visit.argument(action.thread);
  const handle = visit.instance.resolve(term, before);
  const ended = before.threads.filter((started) => started.handle === handle && !started.loop);
  let state = afterJoining(visit, before, ended);
  const { sweep } = state;
  const column = sweep && sweptBy(visit, state, term, sweep.loop);
  const isNew = column && !sweep.thisRound.some(({ base, stride }) => base === column.base && stride === column.stride);
  if (isNew) state = { ...state, sweep: { ...sweep, thisRound: [...sweep.thisRound, column] } };

  const places = state.contents.filter(({ value }) => value === handle).map(({ address }) => address);
  const row = state.threads.find(({ slots, loop }) => !loop && slots && places.includes(slots.first));
  if (row?.slots && !sweep) {
    const { first, last, stride } = row.slots;
    const rest = { ...row, slots: { ...row.slots, first: terms.shift(first, stride) } };
    state = afterJoining(visit, state, [row]);
    if ((distance(last, first) ?? Infinity) >= stride && stride > 0)
      state = updated(state, { threads: [...state.threads, rest] });
  }
  visit.yields(visit.afterWrites(state, accesses), ended.length > 0 && action.result !== 'returned' ? 0 : undefined);
}

export function detach(visit: Visit, state: FlowState, action: ActionOf<'detach'>): void {
  const handle = visit.instance.resolve(visit.argument(action.thread).term, state);
  const isOwn = visit.summaries.primitives.isOwnHandle({ procedure: visit.instance.procedure, step: visit.step });
  if (!isOwn && !state.threads.some((started) => started.handle === handle)) visit.flow.detachesUnknownThread = true;
  const threads = state.threads.map((started) =>
    started.handle === handle ? { ...started, handle: undefined, slots: undefined } : started,
  );
  visit.yields(withThreads(state, threads));
}

/** The state after a loop that has joined in every round and has reached its bound. */
function afterSweep(visit: Visit, state: FlowState, { loop, always }: Sweep): FlowState | undefined {
  const { terms } = visit.summaries;
  const bound = visit.instance.resolve(loop.bound, state);
  if (!always && (constantOf(bound) ?? 0) > loop.start) return undefined;
  const lastRound = terms.shift(bound, -1);
  const isCovered = ({ first, last, stride }: Slots): boolean => {
    // With no round at all, the slots that a loop with the same bound fills are none either.
    if (!always)
      return stride > 0 && (distance(last, terms.add(first, terms.shift(lastRound, -loop.start), stride)) ?? 1) <= 0;
    return always.some((column) => {
      const lead = distance(first, terms.shift(column.base, loop.start * column.stride)) ?? -1;
      const spare = distance(terms.add(column.base, lastRound, column.stride), last) ?? -1;
      return lead >= 0 && spare >= 0 && lead % column.stride === 0 && stride % column.stride === 0;
    });
  };
  return afterJoining(
    visit,
    state,
    state.threads.filter(({ slots, loop: open }) => !open && slots && isCovered(slots)),
  );
}

/** No more threads will be added to those that a loop has started, once `isLeft` holds for it. */
export function closeLoops(state: FlowState, isLeft: (loop: IndexedLoop) => boolean): FlowState {
  if (!state.threads.some(({ loop }) => loop && isLeft(loop))) return state;
  const closed = (started: Started): Started =>
    started.loop && isLeft(started.loop) ? { ...started, loop: undefined, handle: undefined } : started;
  return withThreads(state, state.threads.map(closed));
}

/** Follows the loops that start and join threads along the edge from the visited step to `to`. */
export function crossLoops(visit: Visit, to: number, before: FlowState, isAbrupt: boolean): FlowState | undefined {
  let state: FlowState | undefined = closeLoops(before, ({ members }) => !members.has(to));
  const { sweep } = state;
  if (sweep && !sweep.loop.members.has(to)) {
    state = { ...state, sweep: undefined };
    if (visit.index === sweep.loop.test && !isAbrupt) state = afterSweep(visit, state, sweep);
  } else if (sweep && to === sweep.loop.head) {
    const isRepeated = ({ base, stride }: Column): boolean =>
      sweep.thisRound.some((column) => column.base === base && column.stride === stride);
    state = {
      ...state,
      sweep: { ...sweep, always: sweep.always?.filter(isRepeated) ?? sweep.thisRound, thisRound: [] },
    };
  }
  const loop = state && state.threads.length > 0 ? visit.flow.joiningLoopAt(visit.instance.procedure, to) : undefined;
  return state && loop && !loop.members.has(visit.index)
    ? { ...state, sweep: { loop, always: undefined, thisRound: [] } }
    : state;
}
