import type { Progress } from '../verify/options/options.js';

const LABELS: Readonly<Record<Progress['stage'], string>> = {
  reading: 'Reading files',
  verifying: 'Verifying programs',
};
const CLEAR_LINE = '\r\x1b[K';

/** One line that is rewritten in place. It is silent unless `stream` is a terminal. */
export function progressLine(stream: NodeJS.WriteStream): { show(progress: Progress): void; clear(): void } {
  const write = (text: string): void => {
    if (stream.isTTY && process.env.TERM !== 'dumb') stream.write(CLEAR_LINE + text);
  };
  return { show: ({ stage, done, total }) => write(`${LABELS[stage]}: ${done} of ${total}`), clear: () => write('') };
}
