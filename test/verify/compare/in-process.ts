import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import type { Program } from '../../../src/ir/program.js';
import { RemoteChecker } from '../../../src/verify/assertions/remote-checker.js';
import { outline } from '../../../src/verify/grouping/outline.js';
import { completeOptions, type Options } from '../../../src/verify/options/options.js';
import { takeSnapshot } from '../../../src/verify/snapshot.js';
import { Scope } from '../../../src/verify/sources/scope.js';
import { Verification } from '../../../src/verify/verification.js';
import { reportOn } from '../../../src/verify/verify.js';
import { Dispatcher } from '../../../src/verify/workers/dispatcher.js';
import { Performer } from '../../../src/verify/workers/perform.js';

/** A pool that does each task on this thread, and only once. */
function inProcessPool() {
  const performer = new Performer();
  const replies = new Map();
  const run = (task) => {
    const key = JSON.stringify({ ...task, units: undefined, preprocessed: undefined, options: undefined });
    if (!replies.has(key)) replies.set(key, performer.perform(task));
    return replies.get(key);
  };
  return { run, warm() {} };
}

export function inProcess() {
  const dispatcher = new Dispatcher(inProcessPool(), { analysis: 'full', domain: 'auto' }, 600);
  return { dispatcher, checker: new RemoteChecker(dispatcher, undefined) };
}

/** Verifies `cwd` as often as it is called. */
export function verifierOf(cwd: string) {
  const pool = inProcessPool();
  return (given: Partial<Options> = {}) => {
    const options = completeOptions({ cwd, jobs: 1, ...given });
    return reportOn(new Verification(options, new Scope(options), pool));
  };
}

/** With `instructions`, each unit passes for one of that size. */
export function snapshotOf({ units }: Program, instructions?: number) {
  return takeSnapshot(
    units.map((unit) => {
      const bytes = serialize(unit);
      const key = createHash('sha256').update(bytes).digest('hex');
      return {
        file: unit.file,
        units: [{ ...outline(unit), ...(instructions && { instructions }), key, bytes, built: false }],
        fault: undefined,
      };
    }),
  );
}
