import type { Program } from '../ir/program.js';
import type { Assertion, Node } from '../ir/unit.js';
import type { Reason } from '../verdicts/reason.js';
import type { Schedule } from '../verdicts/schedule.js';
import { exploreAtRandom, exploreByCost, mixedLengths, type Observer } from '../witness/explore.js';
import { Image } from '../witness/image.js';
import { InputValues } from '../witness/input-values.js';
import type { Setting } from '../witness/machine.js';
import { Memory } from '../witness/memory.js';
import { Meter } from '../witness/meter.js';
import { narrate } from '../witness/narrate.js';
import type { Move } from '../witness/run.js';
import { replay, shrink } from '../witness/shrink.js';
import type { TraceEvent } from '../witness/trace.js';

export type Finding =
  | { readonly kind: 'violated'; readonly schedule: Schedule }
  /** A run reached the assertion, but whether it fails depends on a value that may not be invented. */
  | { readonly kind: 'invented'; readonly reason: Reason };

export interface Hints {
  /** The nodes in the targets' slices. Only their accesses are preempted and shown. */
  readonly relevant: ReadonlySet<Node> | undefined;
  /** Input values worth trying. */
  readonly values: readonly bigint[];
}

/** In steps. All the failures of a search share the budget for shrinking. */
const BUDGETS = { byCost: 1_200_000, atRandom: 600_000, longRun: 600_000, shrinking: 400_000 } as const;

/** Searches for executions that break `targets`. That it finds none proves nothing. */
export function findViolations(program: Program, targets: readonly Assertion[], hints: Hints): Map<Assertion, Finding> {
  const setting = settingFor(program, hints);
  const findings = new Map<Assertion, Finding>();
  const failing = new Map<Assertion, Move[]>();
  const open = new Set(targets);
  const observer: Observer = {
    get isSatisfied(): boolean {
      return open.size === 0;
    },
    notice({ assertion, restsOn }, moves): void {
      if (!open.has(assertion)) return;
      if (restsOn) {
        const reason = { kind: restsOn.cause, message: `depends on ${restsOn.subject}`, places: [] };
        if (!findings.has(assertion)) findings.set(assertion, { kind: 'invented', reason });
      } else {
        open.delete(assertion);
        failing.set(assertion, moves());
      }
    },
  };
  if (!exploreByCost(setting, observer, BUDGETS.byCost)) {
    exploreAtRandom(setting, observer, BUDGETS.atRandom, mixedLengths);
    exploreAtRandom(setting, observer, BUDGETS.longRun, () => BUDGETS.longRun);
  }

  for (const [assertion, moves] of failing) {
    const trace: TraceEvent[] = [];
    const shortest = shrink(setting, assertion, moves, BUDGETS.shrinking / failing.size);
    const confirmed = replay(setting, assertion, shortest, trace);
    if (!confirmed) continue;
    const schedule = narrate(trace, confirmed.failure, confirmed.run.machine.threads, setting.relevant);
    findings.set(assertion, { kind: 'violated', schedule });
  }
  return findings;
}

function settingFor(program: Program, hints: Hints): Setting {
  const relevant = hints.relevant && new Set([...hints.relevant].map(({ instruction }) => instruction));
  const meter = new Meter();
  const memory = new Memory({ kind: 'pointer', bits: program.pointerBits, signed: false }, meter);
  const image = new Image(program, memory);
  return { image, memory, meter, relevant, inputs: new InputValues(image, relevant, hints.values) };
}
