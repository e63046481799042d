import type { Program } from '../ir/program.js';
import type { Assertion, Node, Position } from '../ir/unit.js';
import type { Image } from '../machine/image.js';
import type { Invocation } from '../machine/invocation.js';
import type { SynchronisationCall, ViolatedHazard } from '../verdicts/hazard.js';
import type { Reason, Remark } from '../verdicts/reason.js';
import type { Schedule } from '../verdicts/schedule.js';
import { assertionAt, storyOfFailure } from './evidence/assertions.js';
import { confirm } from './evidence/confirm.js';
import { Accountant, type HazardIncident } from './evidence/hazards.js';
import { narrate } from './evidence/narrate.js';
import { type Discovery, Explorer } from './explorer.js';
import { sitesOf } from './incident.js';
import { Leads } from './leads.js';
import { BUDGETS, LIMITS } from './limits.js';
import { exhaust } from './proof/exhaust.js';
import { Runner } from './runner.js';
import { startWithUnknownArguments } from './starts/libraries.js';
import { largeStart } from './starts/worlds.js';
import { exploreAll, surveyStarts } from './surveys.js';

export type Finding =
  | { readonly kind: 'violated'; readonly schedule: Schedule }
  /** A run reached the assertion, but whether it fails depends on a value that may not be invented. */
  | { readonly kind: 'invented'; readonly reason: Reason }
  /** It holds in each of so many schedules, which stand for all executions. Unless it `isReached`, none evaluates it. */
  | { readonly kind: 'exhausted'; readonly isReached: boolean; readonly schedules: number };

export interface Hints {
  /** The nodes in the targets' slices, or undefined for all. Only their accesses are preempted and shown. */
  readonly relevant: ReadonlySet<Node> | undefined;
  /** Input values worth trying. */
  readonly values: readonly bigint[];
  readonly runs?: readonly Invocation[];
}

export interface HazardSearch {
  readonly hazards: ViolatedHazard[];
  readonly coverage: { readonly calls: SynchronisationCall[]; readonly stops: Remark[] };
}

/** Searches for executions that break `targets`. That it finds none proves nothing, unless it says that none is left. */
export function findViolations(program: Program, targets: readonly Assertion[], hints: Hints): Map<Assertion, Finding> {
  const findings = new Map<Assertion, Finding>();
  const { holding = [], reached, schedules = 0 } = exhaust(program, targets) ?? {};
  for (const assertion of holding)
    findings.set(assertion, { kind: 'exhausted', isReached: reached?.has(assertion) === true, schedules });
  const open = targets.filter((assertion) => !findings.has(assertion));
  return open.length === 0 ? findings : new Map([...findings, ...refute(program, open, hints)]);
}

function refute(program: Program, targets: readonly Assertion[], hints: Hints): Map<Assertion, Finding> {
  // Unrolling copies a node but not its instruction.
  const relevant = hints.relevant && new Set([...hints.relevant].map(({ instruction }) => instruction));
  const isRelevant = ({ instruction }: Node): boolean => relevant?.has(instruction) ?? true;
  const runner = new Runner(program, isRelevant, hints.values);
  const { machine } = runner;
  const { image } = machine;
  const matters = (site: number): boolean => isRelevant(image.nodes[site]);
  const open = new Set(targets);
  const explorer = new Explorer(runner, {
    wants: (incident) => incident.kind === 'assertion' && open.has(assertionAt(image, incident.site)),
    enough: open.size,
    matters,
    steering: [],
    hasLeads: () => true,
    lull: BUDGETS.lull.assertions,
  });
  const entries = image.functions((body, { linkage }) => linkage !== 'internal' && body.nodes.some(isRelevant));
  const extras = program.main === undefined ? startWithUnknownArguments(entries) : [];
  exploreAll(explorer, surveyStarts(runner, explorer, hints.runs ?? [], extras));

  const findings = new Map<Assertion, Finding>();
  for (const [site, { kind, subject }] of explorer.unknowns) {
    const reason = { kind, message: `depends on ${subject}`, places: [] };
    if (open.has(assertionAt(image, site))) findings.set(assertionAt(image, site), { kind: 'invented', reason });
  }
  for (const { incident, trace, opening } of confirm(runner, [...explorer.discoveries.values()])) {
    if (incident.kind !== 'assertion') continue;
    const schedule = narrate(machine, { ...storyOfFailure(machine, trace, incident, relevant && matters), opening });
    findings.set(assertionAt(image, incident.site), { kind: 'violated', schedule });
  }
  return findings;
}

/** Searches for races, deadlocks, misused locks and uses of freed memory. `steering` has the most suspect lines first. */
export function findHazards(
  program: Program,
  options: { readonly runs: readonly Invocation[]; readonly steering: readonly Position[] },
): HazardSearch {
  const runner = new Runner(program);
  const { machine } = runner;
  const leads = new Leads(machine.image, options.steering);
  const explorer = new Explorer(runner, {
    wants: ({ kind }) => kind !== 'assertion',
    enough: Number.POSITIVE_INFINITY,
    matters: () => true,
    steering: leads.steering,
    hasLeads: (found) => leads.remainAfter(found),
    lull: leads.lull,
  });
  const { coverage } = explorer;
  if (coverage.calls.length > 0) {
    const surveys = surveyStarts(runner, explorer, options.runs, []);
    // Many programs share out only an input that is large enough.
    if (surveys.some(({ hasReadAll }) => hasReadAll) && coverage.share < LIMITS.goodCoverage) {
      surveys.push(explorer.survey(largeStart(), BUDGETS.largeRun));
    }
    exploreAll(explorer, surveys);
  }
  const hazards: ViolatedHazard[] = [];
  for (const { incident, trace, opening } of confirm(
    runner,
    worthShowing(machine.image, [...explorer.discoveries.values()]),
  )) {
    const { story, ...hazard } = new Accountant(machine, trace).describe(incident as HazardIncident);
    hazards.push({ ...hazard, verdict: 'violated', schedule: narrate(machine, { ...story, opening }) });
  }
  return { hazards, coverage: { calls: coverage.calls, stops: coverage.stops } };
}

/** Leaves out each incident whose lines earlier ones of its kind all name, so that the list is not quadratic. */
function worthShowing(image: Image, discoveries: readonly Discovery[]): Discovery[] {
  const named = new Set<string>();
  return discoveries.filter(({ incident }) => {
    const lines = sitesOf(incident).map((site) => `${incident.kind} ${image.lineAt(site)}`);
    const isNew = incident.kind === 'lock-misuse' || lines.some((line) => !named.has(line));
    for (const line of lines) named.add(line);
    return isNew;
  });
}
