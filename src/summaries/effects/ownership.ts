import { ensure, groupBy } from '../../support/collections.js';
import { UnionFind } from '../../support/union-find.js';
import type { Operand, SummaryStep } from '../local/summary.js';
import { atomOf, constantOf, type Leaf, type Term } from '../local/terms.js';
import type { PointsTo } from '../pointers/points-to.js';
import { allocates, type Procedure } from '../pointers/procedures.js';
import { overlap, type Targets } from '../pointers/regions.js';
import type { Accesses, MemoryAccess } from './accesses.js';
import type { Privacy } from './privacy.js';
import { type Claim, Tokens } from './tokens.js';

interface Sources {
  readonly pointsTo: PointsTo;
  readonly accesses: Accesses;
  readonly privacy: Privacy;
}

function leafOf(term: Term | undefined): Leaf | undefined {
  const atom = term && atomOf(term);
  return atom?.kind === 'leaf' && atom.type.kind === 'pointer' ? atom : undefined;
}

/**
 * Checks that some blocks are handed from thread to thread, as through a locked list. Each has one token, which a
 * store of its pointer moves into memory and an overwrite of that pointer takes out. Every access must own the token,
 * or have loaded the pointer from where the token lies and released nothing since. An owner's access is then ordered
 * with all others, provided that the pointers themselves are free of races. Whatever else is done fails the check.
 */
class Handover {
  readonly owned = new Set<MemoryAccess>();
  /** What holds at every call and return, until some call or return shows otherwise. */
  private readonly unownedParameters = new Set<string>();
  private readonly unownedResults = new Set<Procedure>();
  /** The offsets that may be stale in a block that crosses a call. */
  private readonly links = new Set<number>();

  constructor(
    private readonly sources: Sources,
    private readonly blocks: ReadonlySet<number>,
  ) {}

  holds(procedures: readonly Procedure[]): boolean {
    const size = (): number => this.unownedParameters.size + this.unownedResults.size + this.links.size;
    for (let before = -1; before < size(); ) {
      before = size();
      if (!procedures.every((procedure) => this.check(procedure))) return false;
    }
    return true;
  }

  private includes({ all }: Targets): boolean {
    return all.some(({ object }) => this.blocks.has(object));
  }

  private carries(procedure: Procedure, operand: Operand | undefined): boolean {
    return this.includes(this.sources.pointsTo.of(procedure, operand?.pointer));
  }

  private get acrossCall(): Claim {
    return { kind: 'owned', stale: [...this.links] };
  }

  /** Whether a value that crosses a call is null or owned. */
  private canGive(tokens: Tokens, { term }: Operand): boolean {
    const leaf = leafOf(term);
    const claim = leaf && tokens.claims.get(leaf);
    if (claim?.kind === 'owned') for (const offset of claim.stale) this.links.add(offset);
    return claim?.kind === 'owned' || claim?.kind === 'null';
  }

  private check(procedure: Procedure): boolean {
    const { steps, parameters, predecessors } = procedure.summary;
    const entry = new Tokens();
    for (const parameter of parameters)
      if (!this.unownedParameters.has(`${procedure.id} ${parameter.index}`))
        entry.claims.set(parameter, this.acrossCall);
    const states = new Map([[steps.length - 1, entry]]);
    const pending = new Set(states.keys());
    for (const index of pending) {
      pending.delete(index);
      const tokens = (states.get(index) as Tokens).copy();
      if (
        steps[index].jump !== undefined ||
        steps[index].unwind !== undefined ||
        !this.transfer(procedure, index, tokens)
      )
        return false;
      for (const [edge, next] of steps[index].next.entries()) {
        const after = tokens.copy();
        if (!this.cross(steps[index], edge, steps[next], predecessors[next].indexOf(index), after)) return false;
        if (states.get(next)?.joinWith(after) ?? states.set(next, after)) pending.add(next);
      }
    }
    return true;
  }

  private cross(
    { instruction, operands }: SummaryStep,
    edge: number,
    { phis }: SummaryStep,
    from: number,
    tokens: Tokens,
  ): boolean {
    const tested = instruction.kind === 'branch' && edge === 1 ? leafOf(operands[0].term) : undefined;
    if (tested) tokens.claims.set(tested, { kind: 'null' });
    const moved = phis.map(({ inputs }): Claim | undefined => {
      const input = leafOf(inputs[from]);
      const claim = input && tokens.claims.get(input);
      if (input && claim?.kind !== 'null') tokens.claims.delete(input);
      return constantOf(inputs[from]) === 0 ? { kind: 'null' } : claim;
    });
    const isRenamed = (claim: Claim): boolean =>
      claim.kind === 'borrowed' && phis.some(({ leaf }) => claim.holder.address.leaves.includes(leaf));
    if (!phis.every(({ leaf }) => tokens.forget(leaf))) return false;
    for (const [index, claim] of moved.entries())
      if (claim && !isRenamed(claim)) tokens.claims.set(phis[index].leaf, claim);
    return true;
  }

  private transfer(procedure: Procedure, index: number, tokens: Tokens): boolean {
    const { pointsTo, accesses } = this.sources;
    const step = procedure.summary.steps[index];
    const { instruction, operands, result } = step;
    if (!step.unknowns.every((leaf) => tokens.forget(leaf))) return false;
    let loaded: Claim | undefined;
    for (const access of accesses.of(procedure)[index]) {
      const { term, pointer } = access.address;
      const holder = { address: term, region: accesses.regionOf(access, pointsTo.of(procedure, pointer)) };
      if (holder.region.pieces.some(({ object }) => this.blocks.has(object))) {
        const claim =
          pointer?.source.kind === 'leaf' && !access.indirections ? tokens.claims.get(pointer.source) : undefined;
        if (!claim) return false;
        if (claim.kind === 'borrowed') this.owned.delete(access);
        else this.owned.add(access);
      }
      if (access.role === 'use' || !this.includes(pointsTo.contentOf(holder.region))) continue;
      const isPointer =
        'access' in instruction && instruction.access.type.kind === 'pointer' && access.order === 'plain';
      if (isPointer && !access.writes) {
        loaded = tokens.mayBeStale(holder) ? undefined : { kind: 'borrowed', holder };
        tokens.endLoans(({ address }) => address === term);
      } else if (isPointer) {
        const value = this.carries(procedure, operands[1]) ? (leafOf(operands[1].term) ?? null) : undefined;
        if (value === null || !tokens.store(holder, value)) return false;
      } else if (access.writes) {
        const clears =
          instruction.kind === 'fill' ||
          access.role === 'lifetime' ||
          access.by?.row.writes?.every(({ fill }) => fill !== undefined);
        if (!clears) return false;
        tokens.endLoans(({ region }) => overlap(region, holder.region));
      }
    }
    const releases =
      instruction.kind === 'fence' ||
      instruction.kind === 'return' ||
      ('access' in instruction && instruction.access.order !== 'plain');
    if (releases && !this.release(tokens)) return false;
    if (instruction.kind === 'return' && this.carries(procedure, operands[0]) && !this.canGive(tokens, operands[0]))
      this.unownedResults.add(procedure);
    if (instruction.kind === 'return')
      for (const claim of tokens.claims.values())
        for (const offset of claim.kind === 'owned' ? claim.stale : []) this.links.add(offset);
    if (instruction.kind === 'call') return this.call(procedure, index, tokens);
    if (result && !tokens.forget(result)) return false;
    if (result && loaded?.kind === 'borrowed' && !loaded.holder.address.leaves.includes(result))
      tokens.claims.set(result, loaded);
    return true;
  }

  private release(tokens: Tokens): boolean {
    tokens.endLoans(() => true);
    return tokens.stale.length === 0;
  }

  private call(procedure: Procedure, index: number, tokens: Tokens): boolean {
    const { operands, result } = procedure.summary.steps[index];
    const callees = procedure.callees.get(index) ?? [];
    const isQuiet = callees.every(
      (callee) =>
        callee.kind === 'external' &&
        !callee.outside &&
        ['lock', 'signal', undefined].includes(callee.row.action?.kind),
    );
    if (!isQuiet && !this.release(tokens)) return false;
    const values = operands.slice(1);
    const canGive = values.map(
      (value) =>
        !this.carries(procedure, value) ||
        (this.canGive(tokens, value) &&
          values.every((other) => other === value || other.pointer?.source !== value.pointer?.source) &&
          values.indexOf(value) === values.lastIndexOf(value)),
    );
    for (const callee of callees) {
      const action = callee.kind === 'external' ? callee.row.action : undefined;
      for (const receiver of callee.kind === 'procedure' ? [callee.procedure] : (procedure.routines.get(index) ?? []))
        for (const { index: at } of receiver.summary.parameters)
          if (!(callee.kind === 'procedure' ? canGive[at] : action?.kind === 'create' && canGive[action.argument]))
            this.unownedParameters.add(`${receiver.id} ${at}`);
    }
    for (const [at, { pointer }] of values.entries()) {
      if (pointer?.source.kind !== 'leaf' || tokens.claims.get(pointer.source)?.kind !== 'owned') continue;
      const { source } = pointer;
      const { stale } = tokens.claims.get(source) as Claim & { kind: 'owned' };
      if (this.sources.privacy.leaksAt(procedure, index, at + 1)) tokens.claims.delete(source);
      else if (callees.some(({ kind }) => kind === 'procedure'))
        tokens.claims.set(source, { kind: 'owned', stale: [...new Set([...stale, ...this.links])] });
    }
    if (!result) return true;
    if (!tokens.forget(result)) return false;
    if (callees.every((callee) => callee.kind === 'external' && allocates(callee.row)))
      tokens.claims.set(result, { kind: 'owned', stale: [] });
    else if (callees.every((callee) => callee.kind === 'procedure' && !this.unownedResults.has(callee.procedure)))
      tokens.claims.set(result, this.acrossCall);
    return true;
  }

  /** The parameters of a handler or a callback are whatever it is given. */
  disown(procedure: Procedure): void {
    for (const { index } of procedure.summary.parameters) this.unownedParameters.add(`${procedure.id} ${index}`);
  }
}

/** The accesses that a thread makes to a block which it has to itself, since it has made it or been handed it. */
export function ownedAccesses(sources: Sources): Set<MemoryAccess> {
  const { pointsTo, accesses } = sources;
  const { procedures, objects, shared, constraints } = pointsTo;
  const { library, solver } = constraints;
  const [sets, users] = [new UnionFind(), new Map<number, Set<Procedure>>()];
  for (const procedure of procedures) {
    const regions = accesses
      .of(procedure)
      .flatMap((all) => all.map((access) => accesses.regionOf(access, pointsTo.of(procedure, access.address.pointer))));
    const pointers = procedure.summary.steps.flatMap(({ operands }) =>
      operands.map(({ pointer }) => pointsTo.of(procedure, pointer)),
    );
    const touched = [...new Set(regions)].flatMap((region) => [...region.pieces, ...pointsTo.contentOf(region).all]);
    for (const { all } of new Set(pointers)) for (const { object } of all) sets.unite(object, all[0].object);
    for (const { object } of [...touched, ...[...new Set(pointers)].flatMap(({ all }) => all)])
      ensure(users, object, () => new Set()).add(procedure);
  }
  const isFollowed = (object: number): boolean =>
    objects[object].kind === 'heap' && !solver.escaped.has(object) && !library.copiedBlocks.has(object);
  const owned = new Set<MemoryAccess>();
  for (const blocks of groupBy(users.keys(), (object) => sets.find(object)).values()) {
    if (!blocks.every(isFollowed) || !blocks.some((object) => shared.has(object))) continue;
    const handover = new Handover(sources, new Set(blocks));
    for (const handlers of [constraints.callbacks, library.signalHandlers, library.exitHandlers, library.destructors])
      for (const handler of handlers) handover.disown(handler);
    if (handover.holds([...new Set(blocks.flatMap((object) => [...(users.get(object) ?? [])]))]))
      for (const access of handover.owned) owned.add(access);
  }
  return owned;
}
