import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { PLAIN_DIFF } from '../../change/git.js';
import { isInside } from '../../change/paths.js';
import { commitId } from '../event.js';
import { basicCredentials } from '../token.js';
import { openTrustList } from './trust.js';

const GIT_TIMEOUT_MILLISECONDS = 300_000;
/** Room for the list of a large repository's files. */
const GIT_OUTPUT_BYTES = 2 ** 28;

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
}

/** The clone that the workflow made. A question that git cannot answer gives `undefined` and sets `lastError`. */
export class Checkout {
  lastError = '';

  constructor(
    private readonly root: string,
    private readonly serverUrl: string,
    private readonly token: string | undefined,
  ) {}

  /**
   * In a `container:` job the checkout belongs to another user, so git refuses it. The workflow put it in the workspace
   * to be worked on, so it is trusted there, with its submodules, and nothing else is.
   */
  trustWithin(workspace: string): void {
    const isRefused =
      this.git(['rev-parse', '--git-dir']) === undefined && /dubious ownership|unsafe repo/.test(this.lastError);
    if (!isRefused) return;
    const trust = openTrustList(process.env);
    const folders = new Set([this.root]);
    for (const folder of folders) {
      if (!existsSync(join(folder, '.git')) || !isInside(workspace, realpathSync(folder))) continue;
      trust(folder);
      for (const entry of this.git(['-C', folder, 'ls-files', '-z', '--stage'])?.split('\0') ?? []) {
        if (entry.startsWith('160000 ')) folders.add(join(folder, entry.slice(entry.indexOf('\t') + 1)));
      }
    }
  }

  /** Why git names no commit here, and what to change. */
  describeFault(): string {
    const installGit = 'Install git 2.18 or later in a step before actions/checkout';
    if (!existsSync(join(this.root, '.git'))) {
      return `The workspace has no .git, as when actions/checkout finds no git and unpacks an archive. ${installGit}.`;
    }
    if (/\bENOENT\b/.test(this.lastError)) return `git is not on the PATH. ${installGit}.`;
    const cause = this.lastError || 'it has no commit';
    return `git could not read the checkout (${cause}). Check out the repository with actions/checkout.`;
  }

  /**
   * A sparse checkout is a partial clone, which fetches a file of `commit` only when it is read. Counting the changed
   * lines reads them all now, while the token is at hand.
   */
  obtainFilesOf(commit: string): boolean {
    const isPartial = this.git(['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$']);
    return (
      !isPartial ||
      this.withCredentials([...PLAIN_DIFF, '--shortstat', '--no-renames', '--ignore-submodules', commit, '--'])
    );
  }

  /** The commit object names its parents even in a shallow clone, where `HEAD^` fails. */
  head(): Commit | undefined {
    const id = this.resolve('HEAD');
    if (!id) return undefined;
    const [header] = (this.git(['cat-file', 'commit', id]) ?? '').split('\n\n');
    return { id, parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent) };
  }

  /** The id of a revision, fetched from the remote if the clone lacks it. */
  obtain(revision: string): string | undefined {
    const known = this.resolve(revision);
    // With a colon or a star, a name would be a refspec and could overwrite a local ref.
    if (known || /[:*]/.test(revision)) return known;
    // `--depth` would make a full clone shallow, and so damage it for the steps that follow.
    const fetched = this.fetch(this.isShallow() ? ['--depth=1'] : [], [revision.replace(/^origin\//, '')]);
    return fetched ? this.resolve(commitId(revision) ?? 'FETCH_HEAD') : undefined;
  }

  mergeBase(left: string, right: string): string | undefined {
    return this.git(['merge-base', left, right]);
  }

  isShallow(): boolean {
    return this.git(['rev-parse', '--is-shallow-repository']) === 'true';
  }

  deepen(commits: readonly string[], generations: number): boolean {
    return this.fetch([`--deepen=${generations}`], commits);
  }

  private resolve(revision: string): string | undefined {
    return commitId(this.git(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`]));
  }

  private fetch(flags: readonly string[], names: readonly string[]): boolean {
    const command = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags, '--', 'origin', ...names];
    return this.withCredentials(command);
  }

  /** The clone's own credentials come first. It has none after `persist-credentials: false`. */
  private withCredentials(command: readonly string[]): boolean {
    if (this.git(command) !== undefined) return true;
    if (!this.token) return false;
    const key = `http.${this.serverUrl}/.extraheader`;
    // The empty value clears any header that is configured already: the server refuses two.
    const settings = {
      GIT_CONFIG_COUNT: '2',
      GIT_CONFIG_KEY_0: key,
      GIT_CONFIG_VALUE_0: '',
      GIT_CONFIG_KEY_1: key,
      GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${basicCredentials(this.token)}`,
    };
    return this.git(command, settings) !== undefined;
  }

  private git(command: readonly string[], settings: NodeJS.ProcessEnv = {}): string | undefined {
    const { status, stdout, stderr, error } = spawnSync('git', command, {
      cwd: this.root,
      env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...settings },
      encoding: 'utf8',
      maxBuffer: GIT_OUTPUT_BYTES,
      timeout: GIT_TIMEOUT_MILLISECONDS,
    });
    if (status === 0) return stdout.trim();
    this.lastError = error?.message ?? (stderr.trim().split('\n')[0] || this.lastError);
    return undefined;
  }
}
