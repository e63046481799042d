import { spawnSync } from 'node:child_process';
import { commitId } from './event.js';
import { basicCredentials } from './token.js';

const GIT_TIMEOUT_MILLISECONDS = 300_000;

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

  /** The clone's own credentials come first. It has none after `persist-credentials: false`. */
  private fetch(flags: readonly string[], names: readonly string[]): boolean {
    const command = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags, '--', 'origin', ...names];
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
      env: { ...process.env, GIT_TERMINAL_PROMPT: '0', ...settings },
      encoding: 'utf8',
      timeout: GIT_TIMEOUT_MILLISECONDS,
    });
    if (status === 0) return stdout.trim();
    this.lastError = error?.message ?? (stderr.trim().split('\n')[0] || this.lastError);
    return undefined;
  }
}
