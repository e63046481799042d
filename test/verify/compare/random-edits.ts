import { alteredTargets } from '../../../src/verify/compare/altered-targets.js';
import { compareAssertions } from '../../../src/verify/compare/assertions.js';
import { pairSites } from '../../../src/verify/compare/touched.js';
import { generate } from '../../soundness/generate.js';
import { HEADERS } from '../../soundness/print.js';
import { Random } from '../../soundness/random.js';
import { readPrograms } from '../../soundness/read.js';
import { inProcess, snapshotOf } from './in-process.js';

const EDITS_OF_A_PROGRAM = 4;

/** Half the programs are compared as small ones, and the rest as medium and large ones. */
const SIZES = [undefined, 10_000, undefined, 100_000];

/**
 * Code that no value of an assertion comes from, but that decides whether a run gets to it: each is
 * the statements that `main` starts with, one on each line.
 */
const OBSTACLES = [
  ['static int sorted[3] = {2, 3, 1};', 'qsort(sorted, 3, sizeof(int), order);', 'check(sorted[0] == 1);'],
  ['int drawn = rand() % 4;', 'positive(drawn);', 'check(drawn > 0);'],
  ['static sem_t gate;', 'sem_init(&gate, 0, 1);', 'sem_wait(&gate);'],
  [
    'static pthread_mutex_t door;',
    'pthread_mutex_lock(&door);',
    'pthread_mutex_unlock(&door);',
    'pthread_mutex_lock(&door);',
  ],
  ['int divisor = 1;', 'sink = 2 / divisor;'],
  ['int *block = calloc(2, sizeof(int));', 'block[1] = 3;', 'free(block);'],
  ['for (unsigned turn = 0; turn < 2u; turn += 1) sink = turn;'],
  ['double share = 2.0;', 'check(share / 2.0 < 2.0);'],
  ['setenv("LEVEL", "1", 1);', 'check(getenv("LEVEL") && atoi(getenv("LEVEL")) == 1);'],
];

const HELPERS = `int sink;
static int order(const void *a, const void *b) { return *(int *)a - *(int *)b; }
static void positive(int number) {
  assert(number > 0);
}
`;

/** It fails if a run gets to it at all. It costs far less than a generated program, so most seeds take it. */
const ARRIVAL = 'int main(void) {\n  check(rand() % 2);\n}\n';

const SWAPS: [RegExp, string[]][] = [
  [/(?<![\w.%])\d+(?![\w])|(?<=")\d(?=")|(?<![\w.])\d+(?=\.0|u\b)/g, ['0', '1', '2', '3']],
  [/ (?:==|!=|<=|>=|<|>) /g, [' == ', ' != ', ' < ', ' >= ']],
  [/ [-+] /g, [' + ', ' - ']],
  [/ (?:&&|\|\|) /g, [' && ', ' || ']],
  [/(?<=pthread_mutex_)(?:try|un)?lock/g, ['lock', 'unlock', 'trylock']],
  [/(?<=sem_)(?:post|wait)/g, ['post', 'wait']],
  [/(?<=pthread_cond_)(?:signal|broadcast)/g, ['signal', 'broadcast']],
];

const isStatement = (line = '') => /^ +(?! |\w+[ *]+\w)[^{}]*;(?:\s*\/\/.*)?$/.test(line);
const isAssertion = (line: string) => /\b(?:assert|check)\(/.test(line);

/** Changes one or two lines from `first` to `last`, and moves no assertion. */
function edit(random: Random, lines: readonly string[], first: number, last: number) {
  for (;;) {
    const row = random.between(first, last);
    const [line, next] = [lines[row], lines[row + 1]];
    const [pattern, replacements] = random.pick(SWAPS);
    const found = /^(?: |static int order)/.test(line) ? [...line.matchAll(pattern)] : [];
    if (found.length > 0) {
      const { index, 0: old } = random.pick(found);
      const edited = line.slice(0, index) + random.pick(replacements) + line.slice(index + old.length);
      if (edited !== line) return lines.with(row, edited);
    } else if (isStatement(line) && random.chance(0.3)) {
      if (isAssertion(line) || random.chance(0.6)) return lines.with(row, '  ;');
      const swaps = isStatement(next) && !isAssertion(next) && random.chance(0.5);
      return swaps ? lines.toSpliced(row, 2, next, line) : lines.with(row, line.replace(/\/\/.*/, '').repeat(2));
    }
  }
}

/** A program, and then its edits: every other one is in its obstacle, and the rest anywhere. */
export function editsOf(seed: number) {
  const random = new Random(seed);
  const obstacle = random.pick(OBSTACLES).map((statement) => `  ${statement}`);
  const generated = (HELPERS + (seed % 3 === 0 ? generate(seed).text : ARRIVAL)).split('\n');
  const start = generated.findIndex((line) => line.startsWith('int main(')) + 1;
  const lines = generated.toSpliced(start, 0, ...obstacle);
  const edited = Array.from({ length: EDITS_OF_A_PROGRAM }, (_, index) =>
    index % 2 === 0
      ? edit(random, lines, start, start + obstacle.length - 1)
      : edit(random, lines, 0, lines.length - 1),
  );
  return [lines, ...edited].map((each) => each.join('\n'));
}

/** For each edit of the seed's program: the lines whose verdicts differ between two full runs, and the touched lines. */
export async function* judgeEdits(seed: number) {
  const texts = editsOf(seed);
  const [base, ...heads] = (await readPrograms(texts)).map((program) => snapshotOf(program, SIZES[seed % 4]));
  const { dispatcher, checker } = inProcess();
  const lineOf = ({ site }) => site.assertion.position.line;
  const former = new Map((await checker.judge(base.sites)).map((each) => [lineOf(each), each.decision]));
  for (const [index, head] of heads.entries()) {
    const full = await checker.judge(head.sites);
    const differing = full.filter((each) => each.decision.verdict !== former.get(lineOf(each))?.verdict).map(lineOf);
    const snapshots = { head, base };
    const difference = { snapshots, altered: await alteredTargets(snapshots, dispatcher), diffs: [] };
    const selection = { sites: new Set(head.sites), evenUntouched: false };
    const touched = (await compareAssertions(difference, selection, checker)).touched.map((pair) => lineOf(pair.head));
    const pairs = await pairSites(head.sites, base.sites, [], checker);
    const sliced = pairs.flatMap((pair) => (pair.sliceDiffers ? pair.head.assertion.position.line : []));
    const beyondSlices = differing.filter((line) => !sliced.includes(line));
    const missed = differing.filter((line) => !touched.includes(line));
    const [before, after] = [texts[0], texts[index + 1]].map((text) => HEADERS + text);
    yield { assertions: head.sites.length, differing, beyondSlices, touched, missed, before, after };
  }
}
