import { spawn } from 'node:child_process';

/** git could not answer. The message names the cause and the fix. */
export class GitError extends Error {
  override readonly name = 'GitError';
}

export interface GitResult {
  readonly status: number | null;
  readonly output: Buffer;
  readonly errors: string;
}

/** Keeps a user's configuration from changing what a diff means, or from running a program. */
export const PLAIN_DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color'] as const;

export function tryGit(cwd: string, args: readonly string[], input = ''): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const child = spawn('git', ['-c', 'core.fsmonitor=false', ...args], {
      cwd,
      env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_DIFF_OPTS: undefined },
    });
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    child.on('error', (error) => reject(new GitError(`--base needs git on the PATH (${error.message}). Install it.`)));
    child.on('close', (status) =>
      resolve({ status, output: Buffer.concat(output), errors: Buffer.concat(errors).toString().trim() }),
    );
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk));
    // A git that exits without reading its input says why in its status.
    child.stdin.on('error', () => undefined).end(input);
  });
}

export async function git(cwd: string, args: readonly string[], input = ''): Promise<Buffer> {
  const { status, output, errors } = await tryGit(cwd, args, input);
  if (status !== 0) throw new GitError(`git ${args[0]} failed: ${errors}`);
  return output;
}

/** The one line that git prints, or `undefined` if it fails. */
export async function askGit(cwd: string, args: readonly string[]): Promise<string | undefined> {
  const { status, output } = await tryGit(cwd, args);
  return status === 0 ? output.toString().replace(/\r?\n$/, '') : undefined;
}

export async function readBlobs(repository: string, ids: readonly string[]): Promise<Buffer[]> {
  const output = await git(repository, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
  let offset = 0;
  return ids.map((id) => {
    const start = output.indexOf('\n', offset) + 1;
    const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
    if (type !== 'blob') throw new GitError(`git does not have the base's object ${id}. Fetch the base in full.`);
    offset = start + Number(size) + 1;
    return output.subarray(start, offset - 1);
  });
}
