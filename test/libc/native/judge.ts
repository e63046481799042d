import { ROWS } from '../../../src/libc/functions.js';
import { MODELS } from '../../../src/machine/system/functions.js';
import { findViolations } from '../../../src/search/search.js';
import { proofsOf } from '../../analysis/proofs.js';
import { instantiate, type Observation, type Probe, type Probes, stepsOf } from './probe.js';
import { hasGlib, programsOf } from './programs.js';

export interface Judgement {
  readonly faults: string[];
  /** The functions without a body that the probes call. */
  readonly called: Set<string>;
  /** The observations that the analysis had to allow, and those that the search reached and had to keep. */
  allowed: number;
  kept: number;
}

type Titled = readonly (readonly [string, Probe])[];

/** The program's one check is reached only by a run that shows all that the native one did. */
function mustBeAllowed({ kind }: Observation, equal: string[]) {
  if (kind === 'END') return 'check(0)';
  return `(${[...equal.map((equation) => `__VERIFIER_assume(${equation})`), '(void)0'].join(', ')})`;
}

const PASSED = '0 * sizeof "passed"';

/** No run may fail a check, but for those that tell how far the search gets. */
function mustBeKept({ kind, operand }: Observation, equal: string[]) {
  if (kind === 'NEVER') return 'check(0)';
  if (kind === 'PASSED') return `check(${PASSED})`;
  return kind.startsWith('SURE') ? `check(${equal.join(' && ')})` : `(void)(${operand || 0})`;
}

async function judgeAnalysis(probes: Titled, glib: boolean, seed: number, judgement: Judgement) {
  const instances = probes.map(([title, probe]) => instantiate(title, probe, seed));
  for (const { instance, text, reached, isAstray, read } of await programsOf(instances, glib, mustBeAllowed)) {
    const program = await read();
    for (const { name, definition } of program.symbols) if (!definition) judgement.called.add(name);
    judgement.allowed += reached.filter(({ operand }) => operand).length;
    if (isAstray) {
      const last = reached.findLast(({ operand }) => operand)?.operand;
      judgement.faults.push(`${instance.title}: the native run went astray after ${last}`);
    } else if (proofsOf(program).some(({ proved }) => proved))
      judgement.faults.push(`${instance.title}: the analysis rules out this run:\n${text}`);
  }
}

const UNSUPPORTED = new Set(ROWS.map(([name]) => name).filter((name) => !Object.hasOwn(MODELS, name)));

function keepingSteps(probe: Probe, test: (step: string, index: number) => boolean): Probe {
  return { ...probe, steps: stepsOf(probe).filter(test).join('\n') };
}

/** Returns the probes at which the search stopped early, each without the step that stopped it. */
async function judgeSearch(probes: Titled, glib: boolean, seed: number, judgement: Judgement): Promise<Titled> {
  const instances = probes.map(([title, probe]) => instantiate(title, probe, seed));
  const shortened: [string, Probe][] = [];
  for (const [index, { text, isAstray, read }] of (await programsOf(instances, glib, mustBeKept)).entries()) {
    // A step may have needed one that was left out.
    if (isAstray) continue;
    const [title, probe] = probes[index];
    const program = await read();
    const { assertions } = program.units[0];
    const findings = findViolations(program, assertions, { relevant: undefined, values: [] });
    const violated = assertions.filter((assertion) => findings.get(assertion)?.kind === 'violated');
    const passed = violated.filter(({ condition }) => condition === PASSED);
    for (const { condition, position } of violated.filter((assertion) => !passed.includes(assertion))) {
      const step = text.split('\n')[position.line - 1].trim();
      judgement.faults.push(`${title}: the search violates ${condition.slice(0, 200)}\n  in ${step}`);
    }
    const lastLine = passed.at(-1)?.position.line ?? 0;
    judgement.kept += assertions.filter(({ position }) => position.line <= lastLine).length - passed.length;
    if (passed.length < stepsOf(probe).length - 1)
      shortened.push([title, keepingSteps(probe, (_, step) => step !== passed.length)]);
  }
  return shortened;
}

/**
 * Runs each probe natively, with the arguments that `seed` chooses. The analysis must allow all that the run shows,
 * and the search must not depart from it where the manual page leaves no choice. A step that the search cannot take
 * would hide those after it, so such steps are left out: at once if a function is missing, and else in later `rounds`.
 */
export async function judge(probes: Probes, seed: number, rounds = 1) {
  const judgement: Judgement = { faults: [], called: new Set(), allowed: 0, kept: 0 };
  const isSupported = (step: string) =>
    !step.match(/\w+/g)?.some((word) => UNSUPPORTED.has(word) && step.includes(`${word}(`));
  for (const glib of hasGlib ? [false, true] : [false]) {
    const chosen = Object.entries(probes).filter(([, probe]) => (probe.glib ?? false) === glib);
    await judgeAnalysis(chosen, glib, seed, judgement);
    let left: Titled = chosen
      .map(([title, probe]) => [title, keepingSteps(probe, isSupported)] as const)
      .filter(([, { steps, setUp = '' }]) => steps && isSupported(setUp));
    for (let round = 0; round < rounds; round++) left = await judgeSearch(left, glib, seed, judgement);
  }
  return judgement;
}
