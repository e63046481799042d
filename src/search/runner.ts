import type { Program } from '../ir/program.js';
import type { Node } from '../ir/unit.js';
import { Machine } from '../machine/machine.js';
import { MachineSnapshot } from '../machine/snapshot.js';
import { boot } from '../machine/system/lifecycle.js';
import { RaceDetector } from './detectors/races.js';
import type { Tracer } from './evidence/tracer.js';
import { Execution, type Laboratory } from './execution.js';
import type { Move, Scheduler } from './schedulers/scheduler.js';
import { InputValues } from './starts/input-values.js';
import type { Start } from './starts/start.js';

/** All that it takes to make a run again. */
export interface Plan {
  readonly start: Start;
  /** The sites at which threads are preempted, besides synchronisation. They decide where one move ends. */
  readonly sites: readonly number[];
  readonly moves: readonly Move[];
}

/** Sets the machine up for each run of one search. */
export class Runner implements Laboratory {
  readonly machine: Machine;
  readonly races: RaceDetector;
  readonly inputs: InputValues;
  private readonly loaded: MachineSnapshot;
  /** For each start, the state after the start-up that all its runs share. */
  private readonly snapshots = new WeakMap<Start, MachineSnapshot>();
  private sites: readonly number[] = [];

  /** `matters` picks the nodes whose constants are worth trying as inputs, after `hints`. */
  constructor(program: Program, matters: (node: Node) => boolean = () => true, hints: readonly bigint[] = []) {
    this.machine = new Machine(program);
    this.races = new RaceDetector(this.machine.preempting);
    this.inputs = new InputValues(this.machine.image, matters, hints);
    this.loaded = new MachineSnapshot(this.machine);
  }

  /** A run with a `tracer` begins at the very start, and so checks the snapshot too. */
  begin(start: Start, sites: readonly number[], scheduler: Scheduler, tracer?: Tracer): Execution {
    const { machine } = this;
    for (const site of this.sites) machine.preempting[site] = 0;
    for (const site of sites) machine.preempting[site] = 1;
    machine.calls.allowPreemption(sites);
    this.sites = sites;
    machine.isTracing = tracer !== undefined;
    machine.onDivergence = undefined;
    const snapshot = tracer ? undefined : this.snapshots.get(start);
    (snapshot ?? this.loaded).restore(machine);
    if (!snapshot) boot(machine, start.world, start.body);
    if (!snapshot && !tracer) {
      machine.onDivergence = () => {
        machine.onDivergence = undefined;
        if (MachineSnapshot.canTake(machine)) this.snapshots.set(start, new MachineSnapshot(machine));
      };
    }
    return new Execution(this, scheduler, tracer);
  }
}
