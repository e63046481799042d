import type { Position } from '../ir/unit.js';
import { append, groupBy } from '../support/collections.js';
import { lineKey } from '../verdicts/lines.js';
import type { Remark } from '../verdicts/reason.js';
import type { FileDiff, Hunk } from './diff.js';
import { LONGEST_QUOTE, MOST_CAUSES } from './limits.js';

/** What is known of a regressed obligation at one end. */
export interface Dependencies {
  readonly slice: readonly Position[];
  /** The identifiers on the lines of the slice. */
  readonly words: ReadonlySet<string>;
  /** The functions through which it is reached, innermost first, where the slice does not hold their calls. */
  readonly callees?: readonly string[];
  /** Every file that its program is made from. */
  readonly sources: ReadonlySet<string>;
}

interface ChangedLine {
  readonly diff: FileDiff;
  readonly hunk: Hunk;
  readonly end: keyof Hunk;
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

const NO_CODE = /^(?:[{}\s;]*|\/\/.*|\/\*(?:(?!\*\/).)*(?:\*\/)?|\*(?:\s[^;]*|\/)?)$/;

/** The changed lines to blame for a regression, placed at the head. */
export function findCauses(diffs: readonly FileDiff[], ends: Readonly<Record<keyof Hunk, Dependencies>>): Remark[] {
  const sliceLines = (end: keyof Hunk): Set<string> => new Set(ends[end].slice.map(lineKey));
  const slices = { base: sliceLines('base'), head: sliceLines('head') };
  const lines = diffs.flatMap(changedLines).filter(({ end, file }) => ends[end].sources.has(file));
  const code = lines.filter(({ text }) => !NO_CODE.test(text));

  const inSlice = (changed: ChangedLine): boolean => slices[changed.end].has(lineKey(changed));
  // A macro or an enumerator leaves no position in a slice, only its name on the slice's lines.
  const definesWord = ({ end, text }: ChangedLine): boolean =>
    ends[end].words.has(/^(?:#\s*define\s+|(?=[A-Z][A-Z\d_]*\s*=[^;]*$))(\w+)/.exec(text)?.[1] ?? '');
  const suspects = [
    code.filter((changed) => inSlice(changed) || definesWord(changed)),
    callsOfNearest(ends.head.callees ?? [], code),
    code.filter(({ file, text }) => !/\.[ci]$/.test(file) || text.startsWith('#')),
    code,
  ].find((tier) => tier.length > 0);
  const moves = movesAmong(code);
  const remarks = (suspects ?? []).flatMap((changed) => moves.get(changed) ?? []);
  const others = remarksOn((suspects ?? []).filter((changed) => !moves.has(changed)));
  return [...new Set(remarks), ...others].slice(0, MOST_CAUSES);
}

/** The new and changed calls of the first of `callees` that has any. */
function callsOfNearest(callees: readonly string[], lines: readonly ChangedLine[]): ChangedLine[] {
  const calls = new Map<string, ChangedLine[]>();
  for (const line of lines.filter(({ end }) => end === 'head')) {
    for (const [name] of line.text.matchAll(/\w+(?=\s*\()/g)) append(calls, name, line);
  }
  return calls.get(callees.find((name) => calls.has(name)) ?? '') ?? [];
}

function changedLines(diff: FileDiff): ChangedLine[] {
  return diff.hunks.flatMap((hunk) =>
    (['head', 'base'] as const).flatMap((end) =>
      hunk[end].text.map((text, row) => ({
        diff,
        hunk,
        end,
        file: diff[end] ?? '',
        line: hunk[end].start + row,
        text,
      })),
    ),
  );
}

/** One remark for both ends of each line that is deleted once and added once. */
function movesAmong(lines: readonly ChangedLine[]): Map<ChangedLine, Remark> {
  const moves = new Map<ChangedLine, Remark>();
  for (const same of groupBy(lines, ({ text }) => text).values()) {
    const [to, from] = ['head', 'base'].map((end) => same.find((changed) => changed.end === end));
    if (!to || !from || same.length > 2) continue;
    const origin = from.diff === to.diff ? `line ${from.line}` : 'another file';
    const position = { file: to.file, line: to.line, column: 1 };
    const remark = { position, message: `this line was moved here from ${origin}` };
    moves.set(to, remark).set(from, remark);
  }
  return moves;
}

/** One remark for each line of the head. A removed line goes with the line that took its place, or else the next. */
function remarksOn(lines: readonly ChangedLine[]): Remark[] {
  const places = new Map<string, { readonly position: Position; readonly now?: string; removed: string[] }>();
  for (const { diff, hunk, end, file, line, text } of lines) {
    const row = line - hunk[end].start;
    const headLine = hunk.head.start + Math.min(row, Math.max(0, hunk.head.text.length - 1));
    const position = { file: diff.head ?? file, line: headLine, column: 1 };
    const place = places.get(lineKey(position)) ?? {
      position,
      now: hunk.head.text[headLine - hunk.head.start],
      removed: [],
    };
    places.set(lineKey(position), place);
    if (end === 'base') place.removed.push(text);
  }
  return [...places.values()].map(({ position, now, removed }) => {
    const quoted = `'${shorten(removed.join(' '))}'`;
    if (removed.length === 0) return { position, message: 'this line is new or changed' };
    if (now === undefined) return { position, message: `${quoted} was deleted above this line` };
    return { position, message: NO_CODE.test(now) ? `${quoted} was deleted here` : `this line replaced ${quoted}` };
  });
}

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
}
