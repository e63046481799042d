import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { askGit, GitError, git, PLAIN_DIFF, tryGit } from './git.js';
import { isInside } from './paths.js';

/** A file as the base had it. */
export interface BaseFile {
  readonly path: string;
  /** The repository or submodule that holds `blob`. */
  readonly repository: string;
  readonly blob: string;
  readonly isLink: boolean;
}

/** An added file has no `base`, and a deleted one no `head`. Paths are absolute. */
export interface ChangedFile {
  readonly base: BaseFile | undefined;
  readonly head: string | undefined;
  readonly untracked: boolean;
}

/** How the work tree under `root` differs from `commit`. */
export interface Changes {
  readonly root: string;
  readonly commit: string;
  readonly files: readonly ChangedFile[];
}

const MODES = { absent: '000000', link: '120000', submodule: '160000' } as const;

/** The top of the work tree that holds `folder`. Seen from `cwd` outside it, a submodule is part of its parent. */
export async function findWorkTree(folder: string, cwd: string): Promise<string> {
  const { status, output, errors } = await tryGit(folder, ['rev-parse', '--show-toplevel']);
  if (status !== 0) throw new GitError(`--base needs a git work tree. Run inside one, or leave it out. ${errors}`);
  const root = realpathSync.native(output.toString().replace(/\r?\n$/, ''));
  const parent = !isInside(root, cwd) && (await askGit(root, ['rev-parse', '--show-superproject-working-tree']));
  return parent ? findWorkTree(parent, cwd) : root;
}

export async function findChanges(root: string, revision: string, isMergeBase: boolean): Promise<Changes> {
  const named = await resolveCommit(root, revision);
  if (!named) throw new GitError(`git has no commit named '${revision}'. Check the name given to --base, or fetch it.`);
  const commit = isMergeBase ? named : await askGit(root, ['merge-base', named, 'HEAD']);
  if (!commit) {
    throw new GitError(
      `HEAD and '${revision}' have no common ancestor here. In a shallow clone, run git fetch --unshallow.`,
    );
  }
  return { root, commit, files: await changedFiles(root, commit) };
}

/** Every path that was added, edited or deleted, with both names of a renamed file. */
export function changedPaths({ files }: Changes): Set<string> {
  return new Set(files.flatMap(({ base, head }) => [base?.path ?? [], head ?? []].flat()));
}

async function resolveCommit(repository: string, revision: string): Promise<string | undefined> {
  const verify = ['rev-parse', '--verify', '--quiet', '--end-of-options'];
  // In two steps, since a suffix would become part of a search such as `:/text`.
  const object = await askGit(repository, [...verify, revision]);
  return object && /^[0-9a-f]+$/.test(object) ? askGit(repository, [...verify, `${object}^{commit}`]) : undefined;
}

async function changedFiles(repository: string, tree: string): Promise<ChangedFile[]> {
  const [diff, others] = await Promise.all([
    git(repository, [...PLAIN_DIFF, '--raw', '-z', '-M', '--no-abbrev', '--ignore-submodules=none', tree, '--']),
    git(repository, ['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
  // A name that ends in a slash is another repository, which is the same at both ends.
  const names = others.toString().split('\0');
  const untracked = new Set(names.filter((name) => /[^/]$/.test(name)).map((name) => join(repository, name)));

  let files: ChangedFile[] = [];
  const fields = diff.toString().split('\0').slice(0, -1);
  for (let next = 0; next < fields.length; ) {
    const [baseMode, headMode, blob, , status] = fields[next++].slice(1).split(' ');
    const from = join(repository, fields[next++]);
    const to = status.startsWith('R') ? join(repository, fields[next++]) : from;
    if (headMode === MODES.submodule) {
      files = files.concat(await changedInSubmodule(to, baseMode === MODES.submodule ? blob : undefined));
      continue;
    }
    const existed = baseMode !== MODES.absent && baseMode !== MODES.submodule;
    const base = existed ? { path: from, repository, blob, isLink: baseMode === MODES.link } : undefined;
    const head = headMode !== MODES.absent || untracked.delete(to) ? to : undefined;
    if (base || head) files.push({ base, head, untracked: false });
  }
  return [...files, ...[...untracked].map((head) => ({ base: undefined, head, untracked: true }))];
}

/** If the submodule lacks the commit that the base names, all its files count as added. */
async function changedInSubmodule(folder: string, commit: string | undefined): Promise<ChangedFile[]> {
  if (!existsSync(join(folder, '.git'))) return [];
  const known = commit && (await resolveCommit(folder, commit));
  return changedFiles(folder, known || (await git(folder, ['hash-object', '-t', 'tree', '--stdin'])).toString().trim());
}
