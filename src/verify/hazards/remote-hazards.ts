import type { HazardProofs } from '../../checks/proofs.js';
import { decideHazards, type HazardFindings, type SearchFindings } from '../../engine/hazards.js';
import type { Position } from '../../ir/unit.js';
import type { FunctionEffects } from '../../slice/effects.js';
import type { HazardKind, UnprovedHazard } from '../../verdicts/hazard.js';
import { type LinkTarget, sizeOf } from '../snapshot.js';
import type { Dispatcher } from '../workers/dispatcher.js';
import type { Failure, Reply } from '../workers/tasks.js';

export const PROVABLE_KINDS = ['data-race', 'lock-misuse', 'deadlock'] as const satisfies HazardKind[];

/** Has the workers check targets for hazards. */
export class RemoteHazards {
  constructor(private readonly dispatcher: Pick<Dispatcher, 'send'>) {}

  /** Without an answer it may be. */
  async isConcurrent(target: LinkTarget): Promise<boolean> {
    const reply = await this.dispatcher.send<boolean>(target, { kind: 'is-concurrent' });
    return 'failure' in reply || reply.value;
  }

  decide(target: LinkTarget): Promise<HazardFindings> {
    return decideHazards({
      prove: () => this.prove(target),
      search: (steering) => this.search(target, steering),
    });
  }

  async prove(target: LinkTarget): Promise<HazardProofs> {
    const reply = await (sizeOf(target) === 'large'
      ? this.proveInHalves(target)
      : this.dispatcher.send<HazardProofs>(target, { kind: 'prove-hazards' }));
    if ('value' in reply) return reply.value;
    const hazards = PROVABLE_KINDS.map((kind) => interruption(kind, target, 'analysed for hazards', reply.failure));
    return { hazards, proved: { accesses: [], lockCalls: [] }, safeguards: [] };
  }

  async search(target: LinkTarget, steering: readonly Position[]): Promise<SearchFindings> {
    const reply = await this.dispatcher.send<SearchFindings>(target, { kind: 'search-hazards', steering });
    if ('value' in reply) return reply.value;
    const hazards = [interruption('use-after-free', target, 'searched for hazards', reply.failure)];
    return { hazards, coverage: { calls: [], stops: [] } };
  }

  async effectsOf(target: LinkTarget): Promise<readonly FunctionEffects[]> {
    const reply = await this.dispatcher.send<FunctionEffects[]>(target, { kind: 'effects' });
    return 'value' in reply ? reply.value : [];
  }

  private async proveInHalves(target: LinkTarget): Promise<Reply<HazardProofs>> {
    const [safeguards, proofs] = await Promise.all([
      this.dispatcher.send<HazardProofs['safeguards']>(target, { kind: 'safeguards' }),
      this.dispatcher.send<HazardProofs>(target, { kind: 'prove-without-trust' }),
    ]);
    if ('failure' in safeguards) return safeguards;
    return 'failure' in proofs ? proofs : { value: { ...proofs.value, safeguards: safeguards.value } };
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
