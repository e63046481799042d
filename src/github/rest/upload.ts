import type { RequestError } from '@octokit/request-error';
import type { Api } from './api.js';
import type { Destination } from './destination.js';
import { isRateLimit, isRequestError, type Sleep } from './retry.js';

/** About two minutes in all. */
const POLL_PAUSE_SECONDS = [0, 1, 2, 3, 5, 5, 5, 10, 10, 10, 10, 15, 15, 15, 15];

/** However the upload ends, the gate's verdict stands. */
export interface UploadOutcome {
  readonly level: 'info' | 'notice' | 'warning';
  readonly message: string;
  /** Set once GitHub has accepted the file. */
  readonly id?: string;
}

/** Each kind of 403 that is not a rate limit, told apart by its message. */
const FORBIDDEN: readonly { readonly pattern: RegExp; readonly fix: string }[] = [
  { pattern: /archived/i, fix: 'The repository is archived. Unarchive it, or set `upload: false`.' },
  {
    pattern: /advanced security|code security|not enabled|must be enabled|disabled/i,
    fix: "Code scanning is switched off. Enable it in the repository's security settings, or set `upload: false`.",
  },
];

function missingPermission({ isFromFork }: Destination): string {
  return isFromFork
    ? 'The token of a pull request from a fork is read-only, so there is nothing to mend: ' +
        'the job summary and the annotations carry the result.'
    : 'Give the job the permission `security-events: write`, or set `upload: false`.';
}

/** GitHub's 202 only means that the file is queued, so this waits to hear how processing ends. */
export async function upload(api: Api, sarif: string, destination: Destination, sleep: Sleep): Promise<UploadOutcome> {
  let id: string | undefined;
  try {
    id = await api.uploadSarif(sarif, destination);
    if (!id) return { level: 'warning', message: 'GitHub answered the upload without an id, so it may be lost.' };
    for (const pause of POLL_PAUSE_SECONDS) {
      await sleep(pause);
      const { processing_status: status, errors } = await api.processing(id);
      if (status === 'complete') {
        return { id, level: 'info', message: `Uploaded the results to code scanning for \`${destination.ref}\`.` };
      }
      if (status === 'failed') {
        const reasons = errors?.join('; ') || 'it gave no reason';
        return { id, level: 'warning', message: `Code scanning could not process the results: ${reasons}` };
      }
    }
    return { id, level: 'notice', message: 'Code scanning has the results, but has not finished processing them.' };
  } catch (error) {
    if (!isRequestError(error)) throw error;
    const effect = id
      ? 'The results were uploaded, but may not have been processed.'
      : 'The results were not uploaded.';
    const answer = error.response ? `GitHub answered ${error.status}` : 'GitHub could not be reached';
    const message = `${effect} ${fixFor(error, destination)} (${answer}: ${error.message.slice(0, 500)})`;
    return { id, level: error.status === 403 ? 'notice' : 'warning', message };
  }
}

function fixFor(error: RequestError, destination: Destination): string {
  if (isRateLimit(error)) return "The token's rate limit is spent. Run the job again later.";
  switch (error.status) {
    case 401:
      return 'The `token` input is wrong or has expired.';
    case 403:
      return FORBIDDEN.find(({ pattern }) => pattern.test(error.message))?.fix ?? missingPermission(destination);
    case 404:
      return 'Check that the token can see the repository, and that the commit was pushed to it.';
    case 413:
      return 'The file is too large. Set `upload-unproved: false`, or split the work with `shard`.';
    default:
      return error.status >= 500 ? 'Run the job again later.' : 'GitHub refused the request.';
  }
}
