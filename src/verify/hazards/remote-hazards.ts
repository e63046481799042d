import { type Tree, WORK_TREE } from '../../change/base-tree.js';
import type { HazardProofs } from '../../checks/proofs.js';
import { decideHazards, type HazardFindings, type SearchFindings } from '../../engine/hazards.js';
import type { Position } from '../../ir/unit.js';
import type { FunctionEffects } from '../../slice/effects.js';
import { ensure } from '../../support/collections.js';
import type { HazardKind, UnprovedHazard } from '../../verdicts/hazard.js';
import type { LinkTarget } from '../snapshot.js';
import type { Dispatcher } from '../workers/dispatcher.js';
import type { Failure, Reply, Request } from '../workers/tasks.js';

export const PROVABLE_KINDS = ['data-race', 'lock-misuse', 'deadlock'] as const satisfies HazardKind[];

/** The replies of the workers, by target and request. Their paths are the work tree's, so both ends can share them. */
type Replies = Map<string, Promise<Reply<unknown>>>;

/** Has the workers check the targets of one tree for hazards. Nothing is asked twice. */
export class RemoteHazards {
  constructor(
    private readonly dispatcher: Pick<Dispatcher, 'send'>,
    private readonly tree: Tree = WORK_TREE,
    private readonly replies: Replies = new Map(),
  ) {}

  in(tree: Tree): RemoteHazards {
    return new RemoteHazards(this.dispatcher, tree, this.replies);
  }

  /** Without an answer it may be. */
  async isConcurrent(target: LinkTarget): Promise<boolean> {
    const reply = await this.send<boolean>(target, { kind: 'is-concurrent' });
    return 'failure' in reply || reply.value;
  }

  decide(target: LinkTarget): Promise<HazardFindings> {
    return decideHazards({
      prove: () => this.prove(target),
      search: (steering) => this.search(target, steering),
    });
  }

  async prove(target: LinkTarget): Promise<HazardProofs> {
    const reply = await this.send<HazardProofs>(target, { kind: 'prove-hazards' });
    if ('value' in reply) return reply.value;
    const hazards = PROVABLE_KINDS.map((kind) => interruption(kind, target, 'analysed for hazards', reply.failure));
    return { hazards, proved: { accesses: [], lockCalls: [] }, safeguards: [] };
  }

  async search(target: LinkTarget, steering: readonly Position[]): Promise<SearchFindings> {
    const reply = await this.send<SearchFindings>(target, { kind: 'search-hazards', steering });
    if ('value' in reply) return reply.value;
    const hazards = [interruption('use-after-free', target, 'searched for hazards', reply.failure)];
    return { hazards, coverage: { calls: [], stops: [] } };
  }

  async effectsOf(target: LinkTarget): Promise<readonly FunctionEffects[]> {
    const reply = await this.send<FunctionEffects[]>(target, { kind: 'effects' });
    return 'value' in reply ? reply.value : [];
  }

  private send<Value>(target: LinkTarget, request: Request): Promise<Reply<Value>> {
    const { tree } = this;
    const reply = ensure(this.replies, `${target.key} ${JSON.stringify(request)}`, async () => {
      if (tree === WORK_TREE) return this.dispatcher.send(target, request);
      // A unit that both ends share has the work tree's paths, and any other has the tree's own.
      const inBothTrees = (line: Position): Position[] => [{ ...line, file: tree.locate(line.file) }, line];
      const located = 'steering' in request ? { ...request, steering: request.steering.flatMap(inBothTrees) } : request;
      return restorePaths(await this.dispatcher.send(target, located), tree);
    });
    return reply as Promise<Reply<Value>>;
  }
}

/** Stands for every line of a program that a method did not finish with, so that none seems to be checked. */
function interruption(kind: HazardKind, { owned }: LinkTarget, what: string, failure: Failure): UnprovedHazard {
  const { file, hasMain } = owned.find((unit) => unit.hasMain) ?? owned[0];
  const message = `its program was not ${what}: ${failure.message}`;
  const position = { file, line: 1, column: 1 };
  const place = { position, function: hasMain ? 'main' : '', subject: 'the whole program', message };
  return { kind, place, others: [], verdict: 'unproved', reason: { kind: failure.kind, message, places: [] } };
}

/** Rewrites every position in a reply, which is this thread's own copy. */
function restorePaths<Value>(value: Value, tree: Tree): Value {
  if (typeof value !== 'object' || value === null) return value;
  if ('file' in value && typeof value.file === 'string') value.file = tree.restore(value.file);
  for (const part of Object.values(value)) restorePaths(part, tree);
  return value;
}
