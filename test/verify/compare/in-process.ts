import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import type { Program } from '../../../src/ir/program.js';
import { outline } from '../../../src/verify/grouping/outline.js';
import { RemoteChecker } from '../../../src/verify/remote-checker.js';
import { takeSnapshot } from '../../../src/verify/snapshot.js';
import { Dispatcher } from '../../../src/verify/workers/dispatcher.js';
import { Performer } from '../../../src/verify/workers/perform.js';

/** The pipeline's way to its workers, with each task done on this thread, and only once. */
export function inProcess() {
  const performer = new Performer();
  const replies = new Map();
  const run = (task) => {
    const key = JSON.stringify({ ...task, units: undefined });
    if (!replies.has(key)) replies.set(key, performer.perform(task));
    return replies.get(key);
  };
  const dispatcher = new Dispatcher({ run }, { analysis: 'full', domain: 'auto' }, 600);
  return { dispatcher, checker: new RemoteChecker(dispatcher, undefined) };
}

export function snapshotOf({ units }: Program) {
  return takeSnapshot(
    units.map((unit) => {
      const bytes = serialize(unit);
      const key = createHash('sha256').update(bytes).digest('hex');
      return { file: unit.file, units: [{ ...outline(unit), key, bytes, built: false }], fault: undefined };
    }),
  );
}
