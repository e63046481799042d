export interface ShellWord {
  readonly text: string;
  readonly isOperator: boolean;
}

const PART = /\s+|'[^']*'|"(?:\\.|[^"\\])*"|\\.|./gs;

/**
 * Splits `line` as a POSIX shell does, but only blanks, quotes, backslashes and the characters of `operators` have a
 * meaning: `$HOME`, `*` and `#` stay as they are, which shell-quote cannot offer. `undefined` if a quote is left open.
 */
export function splitShellWords(line: string, operators = ''): ShellWord[] | undefined {
  const words: ShellWord[] = [];
  let text: string | undefined;
  for (const [part] of line.matchAll(PART)) {
    if (part === '"' || part === "'") return undefined;
    if (part === '\\\n') continue;
    const isOperator = part.length === 1 && operators.includes(part);
    if (isOperator || /^\s/.test(part)) {
      if (text !== undefined) words.push({ text, isOperator: false });
      if (isOperator) words.push({ text: part, isOperator });
      text = undefined;
    } else text = (text ?? '') + unquote(part);
  }
  return text === undefined ? words : [...words, { text, isOperator: false }];
}

function unquote(part: string): string {
  if (part[0] === "'") return part.slice(1, -1);
  if (part[0] === '"') return part.slice(1, -1).replace(/\\(?:\n|(["$\\`]))/g, '$1');
  return part.length > 1 ? part.slice(1) : part;
}
