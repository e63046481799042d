// Negates a sample of the assertions that the analysis proves in one program, one at a time. Each must lose its proof.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { reaches } from '../src/analysis/solver/results.js';
import { readUnit } from '../src/c/read.js';
import { Prover } from '../src/engine/prove.js';
import { link } from '../src/ir/link.js';
import type { Assertion, FunctionBody, Node, Unit } from '../src/ir/unit.js';
import { buildModel } from '../src/program/model.js';
import { Dependence } from '../src/slice/dependence.js';
import { reachableFrom } from '../src/support/components.js';
import { printTable } from './measure.js';

const USAGE = 'usage: npx tsx bench/negations.ts [--sample N] [--only PATTERN] FILE... [-- FLAGS]';

/** Those of `assertions` that are proved, and not for being unreachable. */
function provedOf(units: readonly Unit[], assertions: readonly Assertion[]): Assertion[] {
  const dependence = new Dependence(buildModel(link(units)));
  const proved = new Set<Assertion>();
  const prover = new Prover(dependence, { analysis: 'full', domain: 'auto' });
  for (const { kind, assertion, fixpoint } of prover.prove(assertions, ['divide']))
    if (kind === 'proved' && reaches(fixpoint.context, dependence, assertion, ['check'])) proved.add(assertion);
  return assertions.filter((assertion) => proved.has(assertion));
}

/** Swaps the two ways out of the condition of an assertion. `assert(0)` has only one, and stays. */
function negatedIn(body: FunctionBody, assertion: number): FunctionBody {
  const { nodes } = body;
  const [check, failure] = (['check', 'fail'] as const).map((kind) =>
    nodes.findIndex(({ instruction }) => instruction.kind === kind && instruction.assertion === assertion),
  );
  if (check < 0 || failure < 0) return body;
  const before = (later: number): number[] =>
    later === check ? [] : nodes.flatMap(({ next }, node) => (next.includes(later) ? node : []));
  const condition = reachableFrom(before(failure), before);
  const leaves = (next: number): boolean => next === check || (next !== failure && !condition.has(next));
  const passed = [...condition].flatMap((node) => nodes[node].next).find(leaves);
  if (passed === undefined) return body;
  const swap = (next: number): number => (next === failure ? passed : leaves(next) ? failure : next);
  const swapped = (node: Node, index: number): Node =>
    condition.has(index) ? { ...node, next: node.next.map(swap) } : node;
  return { ...body, nodes: nodes.map(swapped) };
}

function negated(units: readonly Unit[], assertion: Assertion): Unit[] | undefined {
  const home = units.find(({ assertions }) => assertions.includes(assertion)) as Unit;
  const symbols = home.symbols.map((symbol) => {
    if (symbol.definition?.kind !== 'function') return symbol;
    const definition = negatedIn(symbol.definition, home.assertions.indexOf(assertion));
    return definition === symbol.definition ? symbol : { ...symbol, definition };
  });
  if (symbols.every((symbol, index) => symbol === home.symbols[index])) return undefined;
  return units.map((unit) => (unit === home ? { ...unit, symbols } : unit));
}

const [, , ...words] = process.argv;
const end = words.includes('--') ? words.indexOf('--') : words.length;
const { values, positionals: files } = parseArgs({
  args: words.slice(0, end),
  options: { sample: { type: 'string', default: '10' }, only: { type: 'string', default: '' } },
  allowPositionals: true,
});
if (files.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

const functions = { assertFunctions: [], checkFunctions: [], assumeFunctions: [], errorFunctions: [] };
const units: Unit[] = [];
for (const file of files)
  units.push(await readUnit(path.resolve(file), { flags: words.slice(end + 1), cwd: process.cwd(), ...functions }));

const placeOf = ({ position }: Assertion): string => `${path.relative('.', position.file)}:${position.line}`;
const asked = units.flatMap(({ assertions }) => assertions).filter((each) => placeOf(each).match(values.only));
const proved = provedOf(units, asked).filter((assertion) => negated(units, assertion));
const stride = Math.ceil(proved.length / Number(values.sample));
const results = proved
  .filter((_, index) => index % stride === 0)
  .map((assertion) => ({ assertion, isKept: provedOf(negated(units, assertion) ?? [], [assertion]).length > 0 }));

printTable(
  ['Assertion', 'Negated'],
  results.map(({ assertion, isKept }) => [placeOf(assertion), isKept ? 'still proved' : 'not proved']),
);
// Both can be proved only of an assertion that never runs, so each such line is to be read.
process.exitCode = results.some(({ isKept }) => isKept) ? 1 : 0;
