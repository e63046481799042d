import type { Reading } from '../reader.js';
import type { Problem } from '../result.js';
import { replaceComments } from '../sources/directives.js';
import { readText } from '../sources/files.js';
import type { Project } from '../sources/project.js';

/** What the bare text of a file tells, when the compiler cannot read it. */
export interface UnreadFile {
  readonly path: string;
  readonly fault: Problem;
  readonly words: ReadonlySet<string>;
  /** The names that stand like the start of a function's definition. */
  readonly functions: ReadonlySet<string>;
}

/** The parameters may hold one level of brackets, and old-style declarations may follow them. */
const DEFINITION = /\b(\w+)\s*\((?:[^(){};]|\([^(){};]*\)){0,500}\)\s*(?:\w[^(){};]{0,100};\s*){0,8}\{/g;

export function describeUnread({ file, fault }: Reading, { scope }: Project): UnreadFile {
  const text = replaceComments((scope.isOwn(file) && readText(file)) || '', () => ' ');
  return {
    path: file,
    fault: fault as Problem,
    words: new Set(text.match(/\w+/g)),
    functions: new Set(Array.from(text.matchAll(DEFINITION), ([, name]) => name)),
  };
}
