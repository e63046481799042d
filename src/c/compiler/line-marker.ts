import { decodeBytes } from '../decode.js';

/** A line such as `# 12 "queue.h" 1 3`, by which the preprocessor says where the next line came from. */
export interface LineMarker {
  readonly line: number;
  readonly name: string | undefined;
  readonly enters: boolean;
  readonly returns: boolean;
  readonly system: boolean;
}

const MARKER = /^#\s*(?:line\s+)?(\d+)(?:\s+"((?:[^"\\]|\\.)*)"(.*))?/;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' };

function unescapeName(name: string): string {
  return name.replace(/\\(?:([0-7]{1,3})|(.))/g, (_, octal: string | undefined, character: string) =>
    octal === undefined ? (ESCAPES[character] ?? character) : String.fromCharCode(Number.parseInt(octal, 8)),
  );
}

export function parseLineMarker(directive: string): LineMarker | undefined {
  const match = MARKER.exec(directive);
  if (match === null) return undefined;
  const [, line, name, flags = ''] = match;
  return {
    line: Number(line),
    name: name === undefined ? undefined : decodeBytes(unescapeName(name)),
    enters: flags.includes('1'),
    returns: flags.includes('2'),
    system: flags.includes('3'),
  };
}
