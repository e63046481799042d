import { readText } from './files.js';

export interface Include {
  /** As written, without its delimiters. */
  readonly name: string;
  readonly quoted: boolean;
}

/** What a file may include under any macros, found without preprocessing it. */
export interface Includes {
  readonly named: readonly Include[];
  /** A macro supplies some name, which could be any. */
  readonly computed: boolean;
}

const COMMENT_OR_LITERAL = /\/\*.*?(?:\*\/|$)|\/\/[^\r\n]*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'(?:[^'\\\n]|\\.){1,8}'/gs;
const INCLUDE =
  /(?:(?:#|%:|\?\?=)[ \t]*(?:include(?:_next)?|import|embed)\b|__has_(?:include(?:_next)?|embed)[ \t]*\()[ \t]*(?:"([^"\n]*)"|<([^>\n]*)>)?/g;

/** Replaces each comment by what `replace` makes of it. */
export function replaceComments(text: string, replace: (comment: string) => string): string {
  return text.replace(COMMENT_OR_LITERAL, (part) => (part.startsWith('/') ? replace(part) : part));
}

export function readIncludes(path: string): Includes {
  const spliced = (readText(path) ?? '').replace(/\\[ \t]*\r?\n/g, '');
  const found = [...replaceComments(spliced, () => ' ').matchAll(INCLUDE)];
  const named = found.flatMap(([, quoted, angled]) =>
    (quoted ?? angled) ? [{ name: quoted ?? angled, quoted: quoted !== undefined }] : [],
  );
  return { named, computed: named.length < found.length };
}
