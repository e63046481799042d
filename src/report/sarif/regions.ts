import type { Region } from 'sarif';

export interface Spot {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  readonly source?: string;
}

const TOKEN = /\/\*.*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\w+|\S/g;

/** Never more than a line, because a pull request shows only the alerts that lie wholly on lines that it changed. */
export function regionOf({ line, column, source }: Spot): Region {
  // `#line 0` is legal in GNU C, but not in SARIF.
  const startLine = Math.max(1, line);
  if (!column) return { startLine, endLine: startLine };
  const endColumn = column + Math.max(1, lengthOfCode(source?.slice(column - 1) ?? ''));
  return { startLine, startColumn: column, endLine: startLine, endColumn };
}

/** The length of the call that starts `text`, or else of its statement, as far as this line has it. */
function lengthOfCode(text: string): number {
  const isCall = /^(?!(?:if|while|for|switch|return)\b)\w+\s*\(/.test(text);
  let depth = 0;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (depth === 0 && /^[;{)]$/.test(token)) break;
    depth += Number(token === '(') - Number(token === ')');
    end = index + token.length;
    if (isCall && depth === 0 && token === ')') break;
  }
  return end;
}
