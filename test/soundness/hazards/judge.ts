import { proveHazards } from '../../../src/checks/prove-hazards.js';
import type { Program } from '../../../src/ir/program.js';
import { findHazards } from '../../../src/search/search.js';
import type { Hazard, HazardKind } from '../../../src/verdicts/hazard.js';
import { HEADERS } from '../print.js';
import { readPrograms } from '../read.js';
import type { Truth } from './model/truth.js';
import { isPortable, replaced, statementsIn } from './programs/damage.js';
import { generate, type Sample, sampleOf } from './programs/generate.js';
import { pruned } from './programs/listing.js';

const BATCH = 50;
const HEADER_LINES = HEADERS.split('\n').length - 1;

export type Method = 'proofs' | 'search';

export interface Fault {
  readonly kind: `false proof of ${string}` | `false ${HazardKind}` | 'crash';
  readonly detail: string;
}

export interface Judgement {
  readonly seed: number;
  readonly sample: Sample;
  readonly method: Method;
  readonly hazards: readonly Hazard[];
  readonly faults: readonly Fault[];
}

const linesOf = ({ place, others }: Hazard) => [place, ...others].map(({ position }) => position.line - HEADER_LINES);
const inFile = (lines: readonly number[]) => `line ${lines.map((line) => line + HEADER_LINES).join(', ')}`;

/** The lines that the proofs must name. */
export function unprovable({ races, misuses, lockCycles }: Truth) {
  return { 'no race': races.lines, 'no misuse': misuses, 'no lock cycle': lockCycles };
}

export function falseProofs(truth: Truth, listed: readonly Hazard[]): Fault[] {
  const named = new Set(listed.flatMap(linesOf));
  return Object.entries(unprovable(truth)).flatMap(([claim, lines]) => {
    const missed = [...lines].filter((line) => !named.has(line));
    return missed.length > 0 ? { kind: `false proof of ${claim}` as const, detail: inFile(missed) } : [];
  });
}

export function falseReports(truth: Truth, shown: readonly Hazard[]): Fault[] {
  const isReal = (kind: HazardKind, lines: number[]) => {
    const [own, other] = lines;
    if (kind === 'deadlock') return lines.every((line) => truth.deadlocks.has(line));
    if (kind === 'lock-misuse') return truth.misuses.has(own);
    // A thread that is waiting for a lock when that is freed has also raced with the `free`.
    return truth.usesAfterFree.has(own, other) || (kind === 'data-race' && truth.races.has(own, other));
  };
  return shown.flatMap((hazard) =>
    isReal(hazard.kind, linesOf(hazard))
      ? []
      : { kind: `false ${hazard.kind}` as const, detail: inFile(linesOf(hazard)) },
  );
}

/** The search may know more than a partial truth, and is then only seen not to crash. */
function judge({ truth }: Sample, program: Program, method: Method): Pick<Judgement, 'hazards' | 'faults'> {
  try {
    const { hazards } = method === 'proofs' ? proveHazards(program) : findHazards(program, { runs: [], steering: [] });
    if (method === 'proofs') return { hazards, faults: falseProofs(truth, hazards) };
    return { hazards, faults: truth.isPartial ? [] : falseReports(truth, hazards) };
  } catch (error) {
    return { hazards: [], faults: [{ kind: 'crash', detail: String((error as Error).stack) }] };
  }
}

/** Generates programs from the seed `first` on, and holds each method against the truth on as many as `counts` says. */
export async function* judgeSeeds(first: number, counts: Readonly<Record<Method, number>>): AsyncGenerator<Judgement> {
  const count = Math.max(counts.proofs, counts.search);
  for (let done = 0; done < count; done += BATCH) {
    const samples = Array.from({ length: Math.min(BATCH, count - done) }, (_, index) => generate(first + done + index));
    const programs = await readPrograms(samples.map(({ text }) => text));
    for (const [index, sample] of samples.entries()) {
      for (const method of (['proofs', 'search'] as const).filter((method) => done + index < counts[method])) {
        yield { seed: first + done + index, sample, method, ...judge(sample, programs[index], method) };
      }
    }
  }
}

/** The whole file, with the hazards of each line in a comment. */
export function labelled({ text, truth }: Sample) {
  const lines = text.split('\n').map((line, index) => {
    const kinds = Object.entries(truth.lines).flatMap(([kind, lines]) => (lines.has(index + 1) ? kind : []));
    return kinds.length > 0 ? `${line} // ${kinds.join(', ')}` : line;
  });
  return HEADERS + lines.join('\n');
}

/** Removes statements for as long as the first fault of a judgement remains. */
export async function shrink(judgement: Judgement): Promise<Judgement> {
  let best = judgement;
  for (let fromEnd = 1; fromEnd <= statementsIn(best.sample.listing).length; fromEnd++) {
    const { listing } = best.sample;
    const span = statementsIn(listing).at(-fromEnd) as ReturnType<typeof statementsIn>[number];
    const inside = span.lines.slice(1, -1);
    const isUnwrapped = inside.length > 0 && isPortable(inside) && !inside.includes('} else {');
    for (const lines of isUnwrapped ? [[], inside] : [[]]) {
      const sample = sampleOf(pruned(replaced(listing, span, lines)));
      const smaller = sample && {
        ...best,
        sample,
        ...judge(sample, (await readPrograms([sample.text]))[0], best.method),
      };
      if (!smaller?.faults.some(({ kind }) => kind === judgement.faults[0].kind)) continue;
      best = smaller;
      fromEnd--;
      break;
    }
  }
  return best;
}

export function describe({ seed, method, faults }: Judgement) {
  return `seed ${seed}, ${method}: ${faults.map(({ kind, detail }) => `${kind}: ${detail}`).join('; ')}`;
}
