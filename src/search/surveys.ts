import type { FunctionBody } from '../ir/unit.js';
import type { Invocation } from '../machine/invocation.js';
import type { Explorer, Survey } from './explorer.js';
import { BUDGETS, LIMITS } from './limits.js';
import type { Runner } from './runner.js';
import { Replay } from './schedulers/replay.js';
import { startsWithObjects } from './starts/libraries.js';
import type { Start } from './starts/start.js';
import { givenStart, startWithArguments, startWithWord } from './starts/worlds.js';

/** Makes the first run from each start that the program has, and keeps those that are worth more. */
export function surveyStarts(
  runner: Runner,
  explorer: Explorer,
  runs: readonly Invocation[],
  extras: readonly Start[],
): Survey[] {
  const { machine, inputs } = runner;
  const { main, symbols } = machine.image.program;
  const surveys: Survey[] = [];
  const add = (starts: readonly Start[]): void => {
    for (const start of starts) if (!explorer.isSatisfied) surveys.push(explorer.survey(start));
  };
  if (main === undefined) {
    const probe = (start: Start): boolean =>
      runner.begin(start, [], new Replay([])).run(BUDGETS.probe).sightings.length === 0;
    add([...extras, ...startsWithObjects(machine, probe)]);
    return surveys;
  }
  const [plain, ...counted] = inputs.argumentCounts(symbols[main].definition as FunctionBody).map(startWithArguments);
  add([...runs.map(givenStart), plain]);

  const end = machine.steps + BUDGETS.guessing.steps;
  /** Returns whether the run was kept. */
  const guess = (start: Start, isKeptIfCheap: boolean): boolean => {
    if (explorer.isSatisfied || machine.steps > end) return false;
    const survey = explorer.survey(start, BUDGETS.guessing.run);
    const isKept = survey.reachesMore || (isKeptIfCheap && survey.length.steps <= LIMITS.cheapRun);
    if (isKept) surveys.push(survey);
    return isKept;
  };
  let fruitless = 0;
  for (const start of counted) if (fruitless < LIMITS.fruitlessGuesses && !guess(start, true)) fruitless++;
  for (const word of [...inputs.words].slice(0, LIMITS.words)) guess(startWithWord(word), false);
  return surveys;
}

/** The more starts there are, the more there is to find, so the budgets grow with their number, but more slowly. */
export function exploreAll(explorer: Explorer, surveys: readonly Survey[]): void {
  const varying = surveys.filter(({ varies }) => varies);
  const distinct = varying.filter(({ reachesMore }) => reachesMore).length;
  const share = Math.sqrt(Math.max(1, distinct)) / Math.max(1, varying.length);
  for (const survey of surveys) explorer.explore(survey, share);
}
