import { error, info, notice, warning } from '@actions/core';
import { shorten } from '../report/wording.js';
import type { Progress } from '../verify/options/options.js';

export interface Annotation {
  readonly level: 'error' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
  /** From the top of the repository. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

const COMMANDS = { error, warning, notice };
const MAX_ANNOTATION_LENGTH = 4096;
const PROGRESS_INTERVAL_MILLISECONDS = 10_000;

/** The runner obeys `::name::` at the start of a line and `##[name]` anywhere in one. */
function defuse(text: string): string {
  return text.replace(/^(\s*:):/gm, '$1 :').replaceAll('##[', '## [');
}

/** All that the action prints goes through this or `annotate`, because a pull request's content is untrusted. */
export function log(text: string): void {
  info(defuse(text.trimEnd()));
}

export function annotate({ level, title, message, file, line, column }: Annotation): void {
  COMMANDS[level](shorten(defuse(message), MAX_ANNOTATION_LENGTH), {
    title,
    file: file?.replaceAll('##[', '## ['),
    startLine: line,
    startColumn: column,
  });
}

/** A log cannot be redrawn, so this speaks only now and then. */
export function progressLogger(): (progress: Progress) => void {
  let last = Date.now();
  return ({ stage, done, total }) => {
    if (Date.now() - last < PROGRESS_INTERVAL_MILLISECONDS) return;
    last = Date.now();
    log(`${stage}: ${done} of ${total}`);
  };
}
