import { claim } from './claims.js';
import { Draft } from './draft.js';
import { defineThreads } from './launch.js';
import { explore } from './model.js';
import { perturb } from './perturb.js';
import { print } from './print.js';
import { Random } from './random.js';
import { scenario } from './scenarios.js';
import { type Assert, type Block, type Program, rewriteProgram, statementsOf } from './syntax.js';
import { type Truth, Unsuitable } from './thread-states.js';

/** A program with the truth about each of its assertions, in source order. */
export interface Sample {
  readonly program: Program;
  /** The C text that follows the headers. */
  readonly text: string;
  readonly truths: readonly Truth[];
}

export function generate(seed: number): Sample {
  const random = new Random(seed);
  for (;;) {
    const sample = unlessUnsuitable(() => label(withAssertions(random, withProbes(random))));
    if (sample?.truths.some((truth) => truth !== 'unreachable')) return sample;
  }
}

export function unlessUnsuitable(make: () => Sample) {
  try {
    return make();
  } catch (error) {
    if (error instanceof Unsuitable) return undefined;
    throw error;
  }
}

export function label(program: Program): Sample {
  if (outlivesItsLocals(program)) throw new Unsuitable('main may end while its locals are in use');
  const { truths } = explore(program);
  const truthOf = (assertion: Assert) => truths.get(assertion) ?? 'unreachable';
  const { text, assertions } = print(program, (assertion) => (truthOf(assertion) === 'fails' ? 'FAILS' : 'HOLDS'));
  return { program, text, truths: assertions.map(truthOf) };
}

function outlivesItsLocals({ variables, routines }: Program) {
  const exits = (body: Block) => statementsOf(body).some(({ kind }) => kind === 'exit-thread');
  const escapes = variables.some(({ name }) => name === 'slot');
  return escapes && routines.some(({ role, body }) => role !== 'thread' && exits(body));
}

function withProbes(random: Random): Program {
  const draft = new Draft(random);
  const bodies = scenario(draft);
  if (random.chance(0.12)) {
    for (const [index, body] of scenario(draft).slice(0, bodies.length).entries()) {
      bodies[index] = random.chance(0.5) ? [...bodies[index], ...body] : [...body, ...bodies[index]];
    }
  }
  for (let count = random.pick([0, 1, 1, 1, 2, 2, 3]); count > 0; count--) {
    const index = random.between(0, bodies.length - 1);
    bodies[index] = perturb(draft, bodies[index]);
  }
  defineThreads(draft, bodies);
  const { variables, routines, argument } = draft;
  return {
    variables,
    routines,
    argument,
    wrapsLocks: variables.some(({ type }) => type === 'mutex') && random.chance(0.2),
    initialisesStatically: random.chance(0.7),
    prefersRand: random.chance(0.5),
  };
}

/** The claims are only aimed at the edge. `label` finds the truth afresh, since an abort hides what follows it. */
function withAssertions(random: Random, program: Program): Program {
  const { observations } = explore(program);
  const abortsOnFailure = random.pick([0, 0.3, 1]);
  return rewriteProgram(program, (statement) => {
    if (statement.kind !== 'probe') return [statement];
    const seen = [...(observations.get(statement)?.values() ?? [])];
    const assertion = (holds: boolean): Assert => ({
      kind: 'assert',
      condition: claim(random, statement, seen, holds),
      aborts: holds || (seen.length > 1 && random.chance(abortsOnFailure)),
    });
    const plans =
      seen.length > 1 ? [[true], [false], [true, false], [true, false]] : [[true], [true], [true], [true, false]];
    return (seen.length > 0 ? random.pick(plans) : [true]).map(assertion);
  });
}
