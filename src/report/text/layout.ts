import type { Place } from '../../verify/result.js';
import type { Level } from '../severity.js';
import { printable, shorten } from '../wording.js';

const STYLES = { bold: '1', faint: '2', caret: '1;32', error: '1;31', warning: '1;35', note: '1;36' } as const;
export const SOURCE_WIDTH = 160;
const PROSE_WIDTH = 100;

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

export function heading(place: Place, level: Level, message: string, paint: Paint): string {
  const where = printable(`${place.file}:${place.line}:${place.column}:`);
  return `${paint('bold', where)} ${paint(level, `${level}:`)} ${printable(message)}`;
}

export function excerpt({ source, line, column }: Place, paint: Paint): string[] {
  if (source === undefined) return [];
  const offset = Math.max(0, column - 1);
  const start = offset < SOURCE_WIDTH - 20 ? 0 : offset - 20;
  const shown = (text: string): string => (start > 0 ? '…' : '') + printable(text.replaceAll('\t', '    '));
  const gutter = String(line).padStart(5);
  const indent = ' '.repeat(widthOf(shown(source.slice(start, offset))));
  return [
    `${gutter} | ${shown(shorten(source.slice(start), SOURCE_WIDTH))}`.trimEnd(),
    `${' '.repeat(gutter.length)} | ${indent}${paint('caret', '^')}`,
  ];
}

/** Pads every cell but the last of its row to the width of its column. */
export function align(table: readonly (readonly string[])[], separator = '  '): string[] {
  const rows = table.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return rows.map((row) =>
    row
      .map((cell, column) => (column < row.length - 1 ? cell + ' '.repeat(widths[column] - widthOf(cell)) : cell))
      .join(separator),
  );
}

/** Terminal cells: none for a combining mark, two for an East Asian character or an emoji. */
function widthOf(text: string): number {
  const wide = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(/\p{Mark}/gu, '').replace(wide, '  ')].length;
}

export function wrap(paragraph: string): string[] {
  return printable(paragraph).match(new RegExp(`\\S.{0,${PROSE_WIDTH - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}
