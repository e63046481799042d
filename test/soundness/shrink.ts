import { label, type Sample, unlessUnsuitable } from './generate.js';
import { type Block, type Program, rewriteProgram, type Statement, statementsOf } from './syntax.js';

/** Removes statements from `sample` for as long as `isStillWrong` says that the fault remains. */
export async function shrink(sample: Sample, isStillWrong: (sample: Sample) => Promise<boolean>): Promise<Sample> {
  let best = sample;
  for (let fromEnd = 1; fromEnd <= statementsIn(best.program).length; fromEnd++) {
    for (const program of simplifications(best.program, statementsIn(best.program).length - fromEnd)) {
      const smaller = unlessUnsuitable(() => label(withoutUnusedParts(program)));
      if (!smaller || !(await isStillWrong(smaller))) continue;
      best = smaller;
      fromEnd--;
      break;
    }
  }
  return best === sample ? best : shrink(best, isStillWrong);
}

const statementsIn = ({ routines }: Program) => routines.flatMap(({ body }) => statementsOf(body));

/** The program without its statement number `target`, and with only the body of that statement. */
function* simplifications(program: Program, target: number) {
  const replace = (change: (statement: Statement) => Block) => {
    let index = 0;
    return rewriteProgram(program, (statement) => (index++ === target ? change(statement) : [statement]));
  };
  const statement = statementsIn(program)[target];
  if (!isReadWriteLocking(statement)) yield replace(() => []);
  if ('body' in statement && !(statement.kind === 'if' && statement.condition.kind === 'operation')) {
    yield replace((current) => ('body' in current ? current.body : []));
  }
}

/** The model cannot tell whether a thread that unlocks is among the readers. */
function isReadWriteLocking(statement: Statement) {
  if (statement.kind !== 'evaluate' || statement.value.kind !== 'operation') return false;
  return ['read-lock', 'write-lock', 'rw-unlock'].includes(statement.value.name);
}

function withoutUnusedParts(program: Program): Program {
  const mentions = (routines: Program['routines'], name: string) =>
    routines.some(({ body }) => JSON.stringify(body).includes(`"${name}"`));
  const routines = program.routines.filter(({ name, role }) => role === 'main' || mentions(program.routines, name));
  return { ...program, routines, variables: program.variables.filter(({ name }) => mentions(routines, name)) };
}
