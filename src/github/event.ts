import type { context } from '@actions/github';

/** What a workflow run is about, whichever of GitHub's events started it. */
export type WorkflowEvent =
  | PullRequestEvent
  /** `before` is the commit that a push started from. */
  | { readonly kind: 'branch'; readonly ref: string; readonly commit: string; readonly before: string | undefined }
  | { readonly kind: 'merge-queue'; readonly base: string | undefined }
  | { readonly kind: 'unknown' };

export interface PullRequestEvent {
  readonly kind: 'pull-request';
  readonly number: number;
  readonly head: string | undefined;
  /** The tip of the target branch, which may be far past the merge base. */
  readonly base: string | undefined;
  /** The trial merge that the run was started for. */
  readonly merge: string | undefined;
  /** With `target` and `closed`, the run belongs to the target branch. */
  readonly state: 'open' | 'target' | 'closed';
  /** Then GitHub makes the token read-only, whatever the workflow asks for. */
  readonly isFromFork: boolean;
}

export type RunContext = Pick<typeof context, 'eventName' | 'payload' | 'ref' | 'sha'>;

export function readEvent({ eventName, payload, ref = '', sha }: RunContext): WorkflowEvent {
  const commit = commitId(sha);
  const pull = payload.pull_request;
  if (pull) {
    const closed = payload.action === 'closed' || pull.state === 'closed';
    return {
      kind: 'pull-request',
      number: pull.number ?? payload.number,
      head: commitId(pull.head?.sha),
      base: commitId(pull.base?.sha),
      merge: /^refs\/pull\/\d+\/merge$/.test(ref) ? commit : undefined,
      state: eventName === 'pull_request_target' ? 'target' : closed ? 'closed' : 'open',
      isFromFork: isFromFork(payload),
    };
  }
  if (eventName === 'merge_group' || ref.startsWith('refs/heads/gh-readonly-queue/')) {
    return { kind: 'merge-queue', base: commitId(payload.merge_group?.base_sha ?? payload.before) };
  }
  if (commit && /^refs\/(heads|tags)\//.test(ref)) {
    return { kind: 'branch', ref, commit, before: commitId(payload.before) };
  }
  return { kind: 'unknown' };
}

/** A repository that is itself a fork can have pull requests of its own. A fork that was deleted is `null`. */
function isFromFork({ pull_request: pull, repository }: RunContext['payload']): boolean {
  const source = pull?.head?.repo;
  const target = pull?.base?.repo?.full_name ?? repository?.full_name ?? process.env.GITHUB_REPOSITORY;
  return source === null || (source?.full_name && target ? source.full_name !== target : source?.fork === true);
}

/** Only a full id passes, so git can take it for nothing else. All zeros stands for no commit. */
export function commitId(value: unknown): string | undefined {
  return typeof value === 'string' && /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/.test(value) ? value : undefined;
}
