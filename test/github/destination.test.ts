import { expect, test } from 'vitest';
import { readEvent } from '../../src/github/event.js';
import { chooseDestination, selectResults } from '../../src/github/rest/destination.js';
import { comparisonOf, reportOf, timedOut, unproved, violated } from '../report/samples.js';

const commit = 'b'.repeat(40);
const pull = { number: 7, head: { sha: commit } };
const eventNames = ['push', 'schedule', 'workflow_dispatch', 'merge_group', 'pull_request', 'pull_request_target'];

test('whatever the event, touched assertions go to a pull request or nowhere', () => {
  const report = comparisonOf([]);
  const refs = eventNames.flatMap((eventName) =>
    ['refs/heads/main', 'refs/tags/v1', 'refs/pull/7/merge'].flatMap((ref) =>
      [{}, { pull_request: pull }].flatMap((payload) => {
        const event = readEvent({ eventName, payload, ref, sha: commit });
        const destination = chooseDestination(report, event, { id: commit, parents: [] }, report.comparison.commit);
        return 'ref' in destination ? [destination.ref] : [];
      }),
    ),
  );
  expect(new Set(refs)).toEqual(new Set(['refs/pull/7/head']));
});

test('leaving out unproved assertions does not make a timeout look like a fix', () => {
  expect(selectResults(reportOf([unproved, timedOut, violated]), false).assertions).toEqual([timedOut, violated]);
});
