import type { Random } from '../../random.js';
import { closes, endOf, type Listing, wordsIn } from './listing.js';
import { LOCALS, SIBLINGS } from './vocabulary.js';

/** Some whole statements in a row: the lines from `start` up to `end` of the function at `index`. */
interface Span {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

export function statementsIn(listing: Listing): Span[] {
  return listing.flatMap(({ lines }, index) =>
    lines.flatMap((line, start) => {
      const end = endOf(lines, start);
      return closes(line) ? [] : { index, start, end, lines: lines.slice(start, end) };
    }),
  );
}

export function replaced(listing: Listing, { index, start, end }: Span, lines: readonly string[]): Listing {
  return listing.with(index, {
    ...listing[index],
    lines: listing[index].lines.toSpliced(start, end - start, ...lines),
  });
}

/** Whether the lines mean something in any function. */
export const isPortable = (lines: readonly string[]) => !/\b(break|continue|arg)\b/.test(lines.join(' '));

function withNext(listing: Listing, span: Span): Span {
  const { lines } = listing[span.index];
  const end = span.end < lines.length && !closes(lines[span.end]) ? endOf(lines, span.end) : span.end;
  return { ...span, end, lines: lines.slice(span.start, end) };
}

/** Swaps one word of `line` for another of its type, or weakens a memory order. */
function misspelt(line: string, random: Random) {
  const slips = [...line.matchAll(/\w+/g)].flatMap(({ 0: word, index }) => {
    const others = word.startsWith('__ATOMIC') ? ['__ATOMIC_RELAXED'] : SIBLINGS.find((words) => words.includes(word));
    // The numbers in these calls are no counts, and a pointer that is returned can only be 0.
    const isFixed = /^\d/.test(word) && /^return|_init|alloc/.test(line);
    return others && !isFixed ? line.slice(0, index) + random.pick(others) + line.slice(index + word.length) : [];
  });
  return slips.length > 0 ? random.pick(slips) : line;
}

/** Makes one small mistake. The result is still C, and the model says what it does. */
export function damage(listing: Listing, random: Random): Listing {
  const statements = statementsIn(listing);
  const span = random.pick(statements);
  const { lines } = span;
  const [first, ...rest] = lines;
  const pair = withNext(listing, span).lines;
  const strays = statements.filter((other) => isPortable(other.lines) && !/^return|_\d/.test(other.lines.join(' ')));
  const stray = () => random.pick(strays.filter((other) => other.lines.length === 1))?.lines ?? [];
  const test = random.pick(['mode', '!mode']);
  const swapped = () => replaced(listing, withNext(listing, span), [...pair.slice(lines.length), ...lines]);
  const to = (changed: readonly string[]) => () => replaced(listing, span, changed);
  return random.oneOf(
    [3, to([])],
    [4, swapped],
    [4, to([misspelt(first, random), ...rest])],
    [first.startsWith('while') ? 8 : 0, to([first.replace('while', 'if'), ...rest])],
    [2, to([`if (${test}) {`, ...lines, '}'])],
    [1, to([...lines, ...lines])],
    [1, to([`if (${test}) {`, random.pick(['return 0;', 'return 0;', 'pthread_exit(NULL);']), '}', ...lines])],
    [3, to([...stray(), ...lines])],
    [2, to([...lines, ...stray()])],
  );
}

/** Moves a few statements into a function of their own, which gets copies of the locals that they use. */
export function refactor(listing: Listing, random: Random): Listing {
  let span = random.pick(statementsIn(listing));
  if (!span) return listing;
  while (random.chance(0.5)) span = withNext(listing, span);
  const text = span.lines.join(' ');
  const used = [...wordsIn(text)].filter((word) => LOCALS.has(word));
  const passed = used.filter((name) => name !== 'seen' && !text.includes(`for (${name} =`));
  const isChanged = (name: string) => new RegExp(`&${name}\\b(?!->)|\\b${name}( = |\\+\\+|--|\\[)`).test(text);
  if (!isPortable(span.lines) || text.includes('return') || passed.some(isChanged)) return listing;
  const name = `part_${listing.length}`;
  const parameters = passed.map((local) => LOCALS.get(local)?.replace(/ =.*/, '')).join(', ');
  const helper = { name, head: `static void ${name}(${parameters || 'void'})`, lines: span.lines };
  return replaced(listing, span, [`${name}(${passed.join(', ')});`]).toSpliced(span.index, 0, helper);
}
