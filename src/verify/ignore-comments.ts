import { LONGEST_STATEMENT } from './limits.js';
import { replaceComments } from './sources/directives.js';
import { splitLines } from './sources/files.js';

const MARKER = /threadproof-ignore:(.*?)(?:\*\/|$)/;

/** For an obligation that starts on a line, the reason in a comment on its statement or in the comments right above. */
export function findIgnoreComments(text: string): (line: number) => string | undefined {
  if (!text.includes('threadproof-ignore:')) return () => undefined;
  const lines = splitLines(text);
  const code = splitLines(replaceComments(lines.join('\n'), (comment) => comment.replace(/[^\n]/g, ' ')));
  const reasonOn = (row: number): string | undefined => {
    const comments = lines[row]?.replace(/[\s\S]/g, (unit, column) => (code[row][column] === ' ' ? unit : ' '));
    return MARKER.exec(comments ?? '')?.[1].trim() || undefined;
  };
  const isComment = (row: number): boolean => code[row]?.trim() === '' && lines[row].trim() !== '';

  return (line) => {
    const rows: number[] = [];
    let depth = 0;
    for (let row = line - 1; row < code.length && rows.length < LONGEST_STATEMENT; row++) {
      rows.push(row);
      depth += code[row].split('(').length - code[row].split(')').length;
      if (depth <= 0) break;
    }
    for (let row = line - 2; isComment(row); row--) rows.push(row);
    return rows.map(reasonOn).find((reason) => reason !== undefined);
  };
}
