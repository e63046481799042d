import path from 'node:path';
import type { Redact } from '../redact.js';
import { OUTSIDE_MESSAGE, SourceError } from '../source-error.js';
import { isInside } from './files.js';
import type { CompilerRun } from './run.js';

const PLACED_ERROR = /^(.+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$/m;
const UNPLACED_ERROR = /^(?:[\w.+-]+|<command[- ]line>): (?:fatal )?error: (.*)$/m;
const MISSING_HEADER = /^(?:(.+): No such file or directory|'(.+)' file not found.*)$/;

function explain(message: string, redact: Redact): string {
  const missing = MISSING_HEADER.exec(message);
  if (missing === null)
    return `the preprocessor stopped: ${redact(message).trim()}; mend that line, or pass the flags that the build uses`;
  const header = redact(missing[1] ?? missing[2]);
  return `cannot find the header '${header}'; add its folder with -I to the compiler flags, or generate or install it first`;
}

/** Turns the compiler's first complaint about `file` into one message that quotes nothing from outside `cwd`. */
export function failureOf(run: CompilerRun, file: string, cwd: string, redact: Redact): SourceError {
  if (run.exceeded !== undefined) {
    const advice = 'look for an #include of a device or a pipe, or for a macro that explodes';
    return new SourceError(file, undefined, `preprocessing went over the limit of ${run.exceeded}; ${advice}`);
  }
  const placed = PLACED_ERROR.exec(run.diagnostics);
  if (placed === null) {
    const cause = UNPLACED_ERROR.exec(run.diagnostics)?.[1] ?? 'it gave no reason';
    return new SourceError(file, undefined, `the compiler failed: ${cause}; check CC and the compiler flags`);
  }
  const [, name, line, message] = placed;
  if (name.startsWith('<')) return new SourceError(file, undefined, explain(message, redact));
  const place = path.resolve(cwd, name);
  if (place === file || isInside(place, cwd)) return new SourceError(place, Number(line), explain(message, redact));
  const advice = 'install it (for -m32, the 32-bit C library headers), or add its folder with -I';
  const outside = MISSING_HEADER.test(message)
    ? `a header that this file includes is missing; ${advice}`
    : OUTSIDE_MESSAGE;
  return new SourceError(place, Number(line), outside);
}
