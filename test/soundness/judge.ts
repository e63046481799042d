import { createChecker } from '../../src/engine/checker.js';
import type { CheckerOptions } from '../../src/engine/checker-types.js';
import type { Program } from '../../src/ir/program.js';
import type { Verdict } from '../../src/verify/result.js';
import { generate, type Sample } from './generate.js';
import { HEADERS } from './print.js';
import { readPrograms } from './read.js';
import { shrink } from './shrink.js';
import type { Truth } from './thread-states.js';

export const DEFAULT_CONFIGURATION: CheckerOptions = { analysis: 'full', domain: 'auto' };

export const ALL_CONFIGURATIONS = (['full', 'constrained', 'flow-sensitive', 'flow-insensitive'] as const).flatMap(
  (analysis) => (['auto', 'interval', 'octagon'] as const).map((domain): CheckerOptions => ({ analysis, domain })),
);

const BATCH = 50;

export type Fault = 'false proof' | 'false violation' | 'falsely unreachable' | 'crash';

export interface Judgement {
  readonly seed: number;
  readonly sample: Sample;
  readonly configuration: CheckerOptions;
  /** One for each assertion, unless the checker crashed. */
  readonly outcomes: readonly { readonly line: number; readonly truth: Truth; readonly verdict: Verdict }[];
  readonly faults: readonly { readonly kind: Fault; readonly detail: string }[];
}

/** Generates the programs of `count` seeds from `first` on, and holds the checker's verdicts against the truth. */
export async function* judgeSeeds(
  first: number,
  count: number,
  configurations: readonly CheckerOptions[],
): AsyncGenerator<Judgement> {
  for (let done = 0; done < count; done += BATCH) {
    const seeds = Array.from({ length: Math.min(BATCH, count - done) }, (_, index) => first + done + index);
    const samples = seeds.map(generate);
    const programs = await readPrograms(samples.map(({ text }) => text));
    for (const [index, sample] of samples.entries()) {
      for (const configuration of configurations) {
        yield {
          seed: seeds[index],
          sample,
          configuration,
          ...judge(seeds[index], sample, programs[index], configuration),
        };
      }
    }
  }
}

/** An assertion that is asked about alone, as in a pull request, has the smallest slice. */
const asksSingly = (seed: number) => seed % 4 === 0;

function judge(
  seed: number,
  { truths }: Sample,
  program: Program,
  configuration: CheckerOptions,
): Pick<Judgement, 'outcomes' | 'faults'> {
  const [{ assertions }] = program.units;
  try {
    if (assertions.length !== truths.length)
      throw new Error(`Found ${assertions.length} of ${truths.length} assertions.`);
    const checker = createChecker(program, configuration);
    const decisions = asksSingly(seed)
      ? assertions.flatMap((each) => checker.decide([each]))
      : checker.decide(assertions);
    const outcomes = decisions.map(({ verdict, reachable }, index) => ({
      line: assertions[index].position.line,
      truth: truths[index],
      verdict,
      reachable,
    }));
    const faults = outcomes.flatMap(({ line, truth, verdict, reachable }) => {
      const kind = faultOf(truth, verdict, reachable);
      return kind ? [{ kind, detail: `line ${line}` }] : [];
    });
    return { outcomes, faults };
  } catch (error) {
    return { outcomes: [], faults: [{ kind: 'crash', detail: String((error as Error).stack) }] };
  }
}

function faultOf(truth: Truth, verdict: Verdict, reachable: boolean): Fault | undefined {
  if (truth === 'fails' && verdict === 'proved') return 'false proof';
  if (truth !== 'fails' && verdict === 'violated') return 'false violation';
  return truth !== 'unreachable' && !reachable ? 'falsely unreachable' : undefined;
}

/** A small C program that still shows the first fault of `judgement`. */
export async function reproduction({ seed, sample, configuration, faults: [fault] }: Judgement) {
  const smallest = await shrink(sample, async (candidate) => {
    const [program] = await readPrograms([candidate.text]);
    return judge(seed, candidate, program, configuration).faults.some(({ kind }) => kind === fault.kind);
  });
  return HEADERS + smallest.text;
}

export function describe({ seed, configuration: { analysis, domain }, faults }: Judgement) {
  const found = faults.map(({ kind, detail }) => `${kind}: ${detail}`).join('; ');
  return `seed ${seed}, --analysis ${analysis} --domain ${domain}: ${found}`;
}
