import { label, type Sample, unlessUnsuitable } from './generate.js';
import { type Block, type Program, rewriteProgram, type Statement, statementsOf } from './syntax.js';

/** Removes statements from `sample` for as long as `isStillWrong` says that the fault remains. */
export async function shrink(sample: Sample, isStillWrong: (sample: Sample) => Promise<boolean>): Promise<Sample> {
  for (const program of simplifications(sample.program)) {
    const smaller = unlessUnsuitable(() => label(withoutUnusedParts(program)));
    if (smaller && (await isStillWrong(smaller))) return shrink(smaller, isStillWrong);
  }
  return sample;
}

function* simplifications(program: Program) {
  const statements = program.routines.flatMap(({ body }) => statementsOf(body));
  const replace = (indices: number[], change: (statement: Statement) => Block) => {
    let index = 0;
    return rewriteProgram(program, (statement) => (indices.includes(index++) ? change(statement) : [statement]));
  };
  const backwards = [...statements.entries()].reverse();
  for (const [index, statement] of backwards) {
    if (!isReadWriteLocking(statement)) yield replace([index], () => []);
  }
  for (const [index, statement] of backwards) {
    if ('body' in statement && !(statement.kind === 'if' && statement.condition.kind === 'operation')) {
      yield replace([index], (current) => ('body' in current ? current.body : []));
    }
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
