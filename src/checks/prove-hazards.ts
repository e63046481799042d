import type { Program } from '../ir/program.js';
import type { Position } from '../ir/unit.js';
import { followFlow, type Stability, TooMuchWork, type Trust } from '../summaries/flow/flow.js';
import { MOST_RUNS } from '../summaries/limits.js';
import { Summaries } from '../summaries/summaries.js';
import type { UnprovedHazard } from '../verdicts/hazard.js';
import { comparePositions, lineOf, placeAt, unproved } from './listing.js';
import { Holdings, siteAt } from './locks/holdings.js';
import { LockCycles } from './locks/lock-cycles.js';
import { LockMisuse } from './locks/lock-misuse.js';
import { Pairing } from './locks/pairing.js';
import type { HazardProofs, Safeguard } from './proofs.js';
import { DataRaces } from './races/data-races.js';
import { guardSafeguards } from './races/lost-guards.js';
import { raceHazards } from './races/wording.js';
import { ThreadOverlap } from './threads/parallel.js';
import { Situations } from './threads/situations.js';
import { Takers } from './threads/takers.js';
import { uncalledFunctions } from './uncalled.js';
import { WakeUps } from './wake-ups.js';

const RANKS: Readonly<Record<Stability, number>> = { racy: 0, guarded: 1, settled: 2 };

/** One run of the flow, with what the checks share of it. */
function survey(
  summaries: Summaries,
  trust: Trust,
): { situations: Situations; parallelism: ThreadOverlap; holdings: Holdings; takers: Takers } {
  const situations = new Situations(followFlow(summaries, trust));
  const parallelism = new ThreadOverlap(situations);
  return { situations, parallelism, holdings: new Holdings(situations, parallelism), takers: new Takers(situations) };
}

interface Guess {
  readonly levels: ReadonlyMap<string, Stability>;
  readonly joinsWait: boolean;
}

/** The safeguards, and a first guess at what a proof may trust. */
function readHopefully(summaries: Summaries): Guess & { readonly safeguards: Safeguard[] } {
  const { situations, parallelism, holdings, takers } = survey(summaries, {
    isHopeful: true,
    joinsWait: true,
    levelOf: () => 'settled',
  });
  const races = new DataRaces(situations, parallelism, []);
  const pairing = new Pairing(situations, holdings, takers);
  const safeguards = [
    ...guardSafeguards(races, takers, pairing.releasers),
    ...pairing.safeguards,
    ...new LockCycles(situations, parallelism, holdings, takers, races.ordering).safeguards,
    ...new WakeUps(summaries).safeguards,
  ];
  return {
    safeguards,
    levels: races.stabilityOf(summaries.relevance.labels),
    joinsWait: !situations.flow.detachesUnknownThread,
  };
}

/** Those of the functions that the program never calls, as a library's callers would find them. */
function uncalledSafeguards(summaries: Summaries): Safeguard[] {
  const names = uncalledFunctions(summaries);
  if (names.size === 0) return [];
  const library = withinBudget({ ...summaries.program, main: undefined }, (own) => only(readHopefully(own).safeguards));
  // A function that loses its last caller may have relied on that caller's locks, so the two views are never compared.
  return library.safeguards.flatMap((each) =>
    names.has(each.place.function) ? { ...each, key: `uncalled ${each.key}` } : [],
  );
}

function only(safeguards: readonly Safeguard[]): HazardProofs {
  return { hazards: [], proved: { accesses: [], lockCalls: [] }, safeguards };
}

/**
 * A run trusts that memory is as stable as the one before found it, and counts only if it finds the same itself. The
 * first access to break that trust would be made in a state that the run covers, so it would have been found.
 */
function prove(summaries: Summaries, guess: Guess): Omit<HazardProofs, 'safeguards'> {
  const levels = new Map(guess.levels);
  let { joinsWait } = guess;
  for (let run = 1; ; run++) {
    const isLast = run === MOST_RUNS;
    const levelOf = (label: string): Stability => (isLast ? 'racy' : (levels.get(label) ?? 'settled'));
    const { situations, parallelism, holdings, takers } = survey(summaries, {
      isHopeful: false,
      joinsWait: joinsWait && !isLast,
      levelOf,
    });
    const misuse = new LockMisuse(situations, parallelism, holdings, takers);
    const races = new DataRaces(situations, parallelism, [...misuse.broken]);
    const { reliedOn, reliesOnJoin, detachesUnknownThread } = situations.flow;
    const fallen = [...races.stabilityOf(summaries.relevance.labels)].filter(
      ([label, level]) => RANKS[level] < RANKS[levelOf(label)],
    );
    const holds = !fallen.some(([label]) => reliedOn.has(label)) && !(reliesOnJoin && detachesUnknownThread);
    if (holds || isLast) {
      const hazards = [
        ...raceHazards(races),
        ...misuse.hazards,
        ...new LockCycles(situations, parallelism, holdings, takers, races.ordering).hazards,
      ];
      const accesses = races.touches.flatMap(({ role, uses }) => (role === 'use' ? [] : uses));
      const lockCalls = situations
        .occurrences('acquire', 'release', 'wait', 'destroy')
        .map(({ slot }) => siteAt(situations, slot).position);
      const proved = {
        accesses: unnamed(
          [...new Set(accesses)].flat().map(({ site }) => site.position),
          hazards,
        ),
        lockCalls: unnamed(lockCalls, hazards),
      };
      return { hazards: hazards.sort((a, b) => comparePositions(a.place.position, b.place.position)), proved };
    }
    for (const [label, level] of fallen) levels.set(label, level);
    joinsWait &&= !detachesUnknownThread;
  }
}

/** One of `positions` for each line that no hazard names. */
function unnamed(positions: readonly Position[], hazards: readonly UnprovedHazard[]): Position[] {
  const seen = new Set(
    hazards.flatMap(({ place, others }) => [place, ...others].map(({ position }) => lineOf(position))),
  );
  return [...new Set(positions)]
    .filter((position) => !seen.has(lineOf(position)) && seen.add(lineOf(position)))
    .sort(comparePositions);
}

/** Names every line that accesses memory or calls the library. */
function giveUp(summaries: Summaries): HazardProofs {
  const [first, ...others] = summaries.pointsTo.procedures.flatMap((procedure) =>
    summaries.accesses
      .of(procedure)
      .flatMap(([access], index) =>
        access ? placeAt(summaries.siteOf(procedure, procedure.summary.steps[index]), access.text, 'used here') : [],
      ),
  );
  const message = 'The program has too many combinations of locks and threads to follow; verify its parts apart';
  const hazards = (['data-race', 'lock-misuse', 'deadlock'] as const).map((kind) =>
    unproved(kind, first, others, 'budget', message),
  );
  return { hazards, proved: { accesses: [], lockCalls: [] }, safeguards: [] };
}

function withinBudget(program: Program, check: (summaries: Summaries) => HazardProofs): HazardProofs {
  const summaries = new Summaries(program);
  try {
    return check(summaries);
  } catch (error) {
    if (error instanceof TooMuchWork) return giveUp(summaries);
    throw error;
  }
}

/** Proves lines free of data races, lock misuse and lock cycles, and lists all the others. */
export function proveHazards(program: Program): HazardProofs {
  return withinBudget(program, (summaries) => {
    const { safeguards, ...guess } = readHopefully(summaries);
    return { ...prove(summaries, guess), safeguards: [...safeguards, ...uncalledSafeguards(summaries)] };
  });
}

/** The safeguards alone. With `proveWithoutTrust` it does the work of `proveHazards`, in two halves that can run at once. */
export function findSafeguards(program: Program): readonly Safeguard[] {
  return withinBudget(program, (summaries) =>
    only([...readHopefully(summaries).safeguards, ...uncalledSafeguards(summaries)]),
  ).safeguards;
}

/** The proofs alone. They take no memory for stable, and so need no guess and seldom a second run. */
export function proveWithoutTrust(program: Program): HazardProofs {
  return withinBudget(program, (summaries) => {
    const levels = new Map([...summaries.relevance.labels].map((label) => [label, 'racy' as const]));
    return { ...prove(summaries, { levels, joinsWait: true }), safeguards: [] };
  });
}
