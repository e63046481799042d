import { GLOBALS, ITEM, LOCALS, SET_UP } from './vocabulary.js';

/** A function whose lines each have one statement, or open or close one block. */
export interface Routine {
  readonly name: string;
  readonly head: string;
  readonly lines: readonly string[];
}

/** Callees come first, and `main` last. */
export type Listing = readonly Routine[];

export function linesOf(code: string): string[] {
  return (code.match(/\s*(for \(.*?\) \{|\} else \{|[^;{}]*[;{}])/g) ?? []).map((line) =>
    line.trim().replace(/\s+/g, ' '),
  );
}

export function wordsIn(text: string): Set<string> {
  return new Set(text.match(/\w+/g));
}

export const opens = (line: string) => line.endsWith('{');
export const closes = (line: string) => line.startsWith('}');

/** One past the last line of the statement that starts at `start`. */
export function endOf(lines: readonly string[], start: number): number {
  let [end, depth] = [start, 0];
  do depth += Number(opens(lines[end])) - Number(closes(lines[end]));
  while (++end < lines.length && depth > 0);
  return end;
}

function definitionOf({ head, lines }: Routine): string[] {
  const [used, parameters] = [wordsIn(lines.join(' ')), wordsIn(head)];
  const locals = [...LOCALS].filter(([name]) => used.has(name) && !parameters.has(name));
  const isVoid = head.startsWith('static void ') && !head.startsWith('static void *');
  const ending = isVoid || lines.at(-1)?.startsWith('return') ? [] : ['return 0;'];
  let depth = 1;
  const body = [...locals.map(([, declaration]) => `${declaration};`), ...lines, ...ending].map((line) => {
    depth += Number(opens(line)) - Number(closes(line));
    return '  '.repeat(depth - Number(opens(line))) + (isVoid ? line.replace(/^return .*/, 'return;') : line);
  });
  return ['', `${head} {`, ...body, '}'];
}

/** Without the functions that nothing names. */
export function pruned(listing: Listing): Listing {
  const used = new Set(['main']);
  const isUsed = ({ name, lines }: Routine) => {
    if (used.has(name)) for (const word of wordsIn(lines.join(' '))) used.add(word);
    return used.has(name);
  };
  return listing.toReversed().filter(isUsed).reverse();
}

/** The text that follows the headers. */
export function print(listing: Listing): string {
  const routines = pruned(listing);
  const used = wordsIn(routines.flatMap(({ head, lines }) => [head, ...lines]).join(' '));
  if (used.has('chosen')) used.add('ma');
  const setUp = [...SET_UP].flatMap(([name, code]) => (used.has(name) ? linesOf(code) : []));
  const text = [
    ...[...GLOBALS].flatMap(([name, declaration]) => (used.has(name) ? `${declaration};` : [])),
    ...routines.flatMap((routine) =>
      definitionOf(routine.name === 'main' ? { ...routine, lines: [...setUp, ...routine.lines] } : routine),
    ),
    '',
  ].join('\n');
  return text.includes('struct item') ? `${ITEM}\n${text}` : text;
}
