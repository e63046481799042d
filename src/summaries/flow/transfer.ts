import { sameType } from '../../ir/scalar.js';
import { union } from '../../support/collections.js';
import type { MemoryAccess } from '../effects/accesses.js';
import { LARGEST_CONDITION } from '../limits.js';
import { OBJECTS } from '../local/summary.js';
import { constantOf, type Leaf, type Term } from '../local/terms.js';
import type { External } from '../pointers/procedures.js';
import { overlap } from '../pointers/regions.js';
import { calleesIn, callProcedure } from './calls.js';
import { namesIn, sharesLeaf } from './facts.js';
import { synchronise } from './locks.js';
import { afterAcquireFence, MILESTONES, mayHave, mustHave } from './milestones.js';
import { doubting, type FlowState, updated } from './state.js';
import { create, detach, join } from './threads.js';
import type { Visit } from './visit.js';

function accessesOf({ summaries, instance, index }: Visit): readonly MemoryAccess[] {
  return summaries.accesses.of(instance.procedure)[index];
}

/** Whether the step is a plain load or store of a whole scalar whose content is followed. */
function isFollowed({ step: { instruction }, summaries, flow }: Visit, { label }: MemoryAccess): boolean {
  if (instruction.kind !== 'load' && instruction.kind !== 'store') return false;
  const { order, location, type } = instruction.access;
  const isWhole = order === 'plain' && !location && type.bits % 8 === 0 && type.bits <= 64;
  return isWhole && summaries.relevance.labels.has(label) && flow.trust.levelOf(label) !== 'racy';
}

function access(visit: Visit, before: FlowState): void {
  const { instance, summaries, flow, step } = visit;
  const { instruction, result } = step;
  const accesses = accessesOf(visit);
  const [own] = accesses;
  if (!('access' in instruction)) throw new Error('not an access');
  let state = visit.afterWrites(before, accesses);
  if (own.writes && own.order !== 'plain') state = visit.afterRelease(state);
  if (own.writes && !(instruction.kind === 'store' && constantOf(step.operands[1].term) === 0))
    for (const flag of summaries.flags.all)
      if (overlap(flag, summaries.accesses.regionOf(own, instance.targetsOf(own.address.pointer))))
        state = mayHave(state, MILESTONES.announced(flag));
  if (!isFollowed(visit, own)) {
    const cleared = result ? flow.facts.forget(state, (leaf) => leaf === result) : state;
    for (const edge of step.next.keys()) visit.proceed(cleared, edge);
    return;
  }

  const { type } = instruction.access;
  const address = instance.addressOf(own.address, state);
  const agrees = (other: typeof type): boolean =>
    sameType(other, type) || (other.bits === 64 && type.bits === 64 && other.kind !== 'float' && type.kind !== 'float');
  const known = result && state.contents.find((content) => content.address === address && agrees(content.type));
  if (known) {
    flow.relyOn(known.label);
    visit.proceed(
      known.value === summaries.terms.of(result) ? state : flow.facts.assign(state, [[result, known.value]]),
    );
    return;
  }
  const region = summaries.accesses.regionOf(own, instance.targetsAt(own.address.pointer, address));
  const value = result ? summaries.terms.of(result) : instance.resolve(step.operands[1].term, state);
  if (result) state = flow.facts.forget(state, (leaf) => leaf === result);
  const isWorthIt = flow.follows({ region }) && value.size <= 1 && !(result && address.leaves.includes(result));
  visit.proceed(isWorthIt ? flow.facts.remember(state, { address, type, value, region, label: own.label }) : state);
}

function branch(visit: Visit, state: FlowState): void {
  const { instance, summaries, flow, step, index } = visit;
  const { term } = step.operands[0];
  const condition = instance.resolve(term, state);
  const learns =
    condition.size <= LARGEST_CONDITION &&
    term.leaves.some((leaf) => summaries.relevance.has(instance.procedure, leaf));
  const test = summaries.flags.testOf(instance.procedure, index);
  for (const edge of [0, 1]) {
    const assumed = flow.facts.assume(state, condition, edge === 0, learns);
    if (assumed)
      visit.proceed(
        test?.edge === edge ? mustHave(assumed, MILESTONES.sighted(test.flag, test.sighting)) : assumed,
        edge,
      );
  }
}

/** Starts the handlers or callbacks of `kind`, which may run from now on. */
function withHandlers(visit: Visit, state: FlowState, kind: 'signal' | 'outside'): FlowState {
  const { flow, summaries } = visit;
  const thread = flow.handlers(kind);
  if (!thread) return state;
  visit.record({ kind: 'spawn', thread });
  const writers = kind === 'outside' ? [kind] : thread.entries.map(({ procedure }) => procedure);
  const after = flow.trust.isHopeful
    ? state
    : visit.without(state, ({ region }) => writers.some((writer) => summaries.graph.mayWrite(writer, region)));
  const loose = union(after.loose, [thread]);
  return visit.afterRelease(loose === after.loose ? after : updated(after, { loose }));
}

function runExitHandlers(visit: Visit): void {
  const thread = visit.flow.handlers('exit');
  if (thread) visit.record({ kind: 'spawn', thread });
}

/** Unknown code may call back, unlock what it can reach, exit, jump or end the thread. */
function afterOutsideCode(visit: Visit, before: FlowState, { row }: External): FlowState {
  const state = withHandlers(visit, before, 'outside');
  if (visit.flow.trust.isHopeful) return state;
  const after = doubting(state, ({ region }) => region.hasEscaped);
  runExitHandlers(visit);
  visit.abandon('jump', after);
  if (row.mayExitThread || visit.summaries.callbacksUnwind || visit.summaries.cancels) visit.abandon('unwind', after);
  return after;
}

function callExternal(visit: Visit, before: FlowState, callee: External): void {
  const { summaries, flow, instance, index } = visit;
  const { action, isCancellationPoint, returns } = callee.row;
  const accesses = accessesOf(visit).filter(({ by }) => by === callee);
  if (action?.kind === 'create') {
    create(visit, callee.outside ? afterOutsideCode(visit, before, callee) : before, action, accesses);
    return;
  }
  let state = visit.afterWrites(before, accesses);
  if (callee.outside) state = afterOutsideCode(visit, state, callee);
  if (isCancellationPoint && summaries.cancels && !flow.trust.isHopeful)
    visit.abandon('unwind', action?.kind === 'wait' ? visit.afterRelease(state) : state);
  if (action && synchronise(visit, state, action)) return;
  switch (action?.kind) {
    case 'join':
      join(visit, before, action, accesses);
      break;
    case 'detach':
      detach(visit, state, { ...action, kind: 'detach' });
      break;
    case 'exit-thread':
      visit.abandon('unwind', state);
      break;
    case 'set-jump':
      visit.yields(state, 0);
      break;
    case 'long-jump':
      visit.abandon('jump', state);
      if (callee.outside) visit.yields(state);
      break;
    case 'exit':
      if (action.runsHandlers) runExitHandlers(visit);
      // The end of the child of a `vfork` is a jump back to its parent.
      if (flow.vforks) visit.abandon('jump', state);
      break;
    case 'set-signal-handler':
      visit.yields(withHandlers(visit, state, 'signal'));
      break;
    case 'sort':
    case 'search':
      for (const routine of calleesIn(visit, action.compare, instance.procedure.routines.get(index) ?? []))
        callProcedure(visit, state, routine, { finish: (after) => flow.repeat(visit, after) });
      visit.yields(state);
      break;
    default:
      visit.yields(state, Array.isArray(returns) && returns[0] === returns[1] ? Number(returns[0]) : undefined);
  }
}

function call(visit: Visit, state: FlowState): void {
  const { instance, index, step } = visit;
  if (step.isLanding) {
    const setter = instance.procedure.summary.steps.findIndex(({ instruction }) => instruction === step.instruction);
    const isJump = instance.procedure.callees
      .get(setter)
      ?.every((callee) => callee.kind === 'external' && callee.row.action?.kind === 'set-jump');
    visit.yields(state, isJump ? 'nonzero' : undefined);
    return;
  }
  const all = instance.procedure.callees.get(index) ?? [];
  const targets = all.length > 1 ? instance.targetsOf(step.operands[0].pointer).all : undefined;
  const callees = all.filter(
    (callee) =>
      !targets ||
      callee.object === OBJECTS.escaped ||
      targets.some(({ object }) => object === callee.object || object === OBJECTS.escaped),
  );
  // A call that leads nowhere is undefined. The code after it is checked all the same.
  if (callees.length === 0) visit.yields(state);
  for (const callee of callees) {
    if (callee.kind === 'external') callExternal(visit, state, callee);
    else callProcedure(visit, state, callee.procedure);
  }
}

/** The values of the phi functions on the edge to `to`, where they are worth knowing. */
export function afterPhis(visit: Visit, to: number, state: FlowState, isAbrupt: boolean): FlowState {
  const { instance, summaries, flow } = visit;
  const { steps, predecessors } = instance.procedure.summary;
  const edge = predecessors[to].indexOf(visit.index);
  const decides = summaries.relevance.deciders.has(instance.procedure);
  const held = [...namesIn(state), ...state.contents.map(({ value }) => value)];
  const assignments = steps[to].phis.flatMap(({ leaf, inputs }): [Leaf, Term | undefined][] => {
    const isRelevant = summaries.relevance.has(instance.procedure, leaf);
    const value = isAbrupt ? undefined : instance.resolve(inputs[edge], state);
    if (value === summaries.terms.of(leaf)) return [];
    // Following a counter would only unroll its loop.
    if (!value || inputs.some((input) => input.leaves.includes(leaf) && input !== summaries.terms.of(leaf)))
      return [[leaf, undefined]];
    const isKnown =
      value.leaves.length === 0 || flow.facts.boundOf(state, summaries.terms.variable(value)) !== undefined;
    return [[leaf, (isKnown && (decides || isRelevant)) || sharesLeaf(value, held) ? value : undefined]];
  });
  return flow.facts.assign(state, assignments);
}

/** A signal handler or an asynchronous cancellation may take control away at any step. Only calls change the locks. */
function interrupt(visit: Visit, state: FlowState): void {
  const { summaries, instance, index, step } = visit;
  const { jumps, unwinds } = summaries.interruptions;
  if (!jumps && !unwinds) return;
  const { steps, predecessors } = instance.procedure.summary;
  const isNews = (source: number): boolean =>
    steps[source].instruction.kind === 'call' || steps[source].jump !== step.jump || source === steps.length - 1;
  if (!predecessors[index].some(isNews)) return;
  const vague = visit.without(updated(state, { aliases: [], bounds: [] }), () => true);
  if (jumps) visit.abandon('jump', vague);
  if (unwinds) visit.abandon('unwind', vague);
}

export function transfer(visit: Visit, before: FlowState): void {
  const { step, flow, summaries } = visit;
  const { instruction, unknowns } = step;
  const state = unknowns.length > 0 ? flow.facts.forget(before, (leaf) => unknowns.includes(leaf)) : before;
  if (!flow.trust.isHopeful) interrupt(visit, state);
  switch (instruction.kind) {
    case 'load':
    case 'store':
    case 'update':
    case 'compare-exchange':
      access(visit, state);
      break;
    case 'copy':
    case 'fill':
      visit.proceed(visit.afterWrites(state, accessesOf(visit)));
      break;
    case 'fence': {
      const { order } = instruction;
      const acquired = order === 'release' || order === 'relaxed' ? state : afterAcquireFence(state);
      const releases = order !== 'acquire' && order !== 'relaxed' && summaries.flags.all.size > 0;
      visit.proceed(
        visit.afterRelease(releases ? mustHave(mayHave(acquired, MILESTONES.fenced), MILESTONES.fenced) : acquired),
      );
      break;
    }
    case 'branch':
      branch(visit, state);
      break;
    case 'call':
      call(visit, state);
      break;
    case 'return':
      flow.leave(visit, 'return', state, step.operands[0]?.term);
      break;
    case 'fail':
      if (!instruction.aborts) visit.proceed(state);
      break;
    case 'skip':
    case 'assign':
    case 'check':
    case 'stop':
      for (const edge of step.next.keys()) visit.proceed(state, edge);
      break;
  }
}
