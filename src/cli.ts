#!/usr/bin/env node
import './terminal/head-start.js';
import { constants } from 'node:os';
import { render } from './report/render.js';
import { printable } from './report/wording.js';
import { HELP, parseCommandLine } from './terminal/command-line.js';
import { openOutput } from './terminal/output.js';
import { progressLine } from './terminal/progress.js';
import { exitStatus } from './verify/gate.js';
import { completeOptions } from './verify/options/options.js';
import { UsageError } from './verify/options/usage-error.js';
import { verify } from './verify/verify.js';
import { VERSION } from './version.js';

async function main(words: readonly string[]): Promise<number> {
  const command = parseCommandLine(words);
  if (command.kind !== 'verify') {
    process.stdout.write(command.kind === 'help' ? HELP : `threadproof ${VERSION}\n`);
    return 0;
  }
  const progress = progressLine(process.stderr);
  const onWarning = (message: string): void => {
    progress.clear();
    complain(message);
  };
  const options = completeOptions({ ...command.options, onProgress: progress.show, onWarning });
  const write = openOutput(command.output);
  const report = await verify(options).finally(progress.clear);
  const { NO_COLOR, TERM } = process.env;
  const colour = command.output === undefined && process.stdout.isTTY === true && !NO_COLOR && TERM !== 'dumb';
  write(render(report, command.format, { cwd: options.cwd, colour, policy: options }));
  return exitStatus(report, options.failOn, options.hazards);
}

function complain(message: string): void {
  process.stderr.write(`threadproof: ${message.split('\n').map(printable).join('\n')}\n`);
}

function fail(error: unknown): number {
  complain(error instanceof UsageError ? error.message : `could not run: ${error}`);
  return 2;
}

// Leaving through `exit` removes the temporary folders.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}
// A reader such as `head` may leave early, which changes no verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(fail(error));
});
// Until the run ends well it has not passed. A top-level await would have the bundle parsed twice.
process.exitCode = 2;
void main(process.argv.slice(2))
  .catch(fail)
  .then((status) => {
    process.exitCode = status;
  });
