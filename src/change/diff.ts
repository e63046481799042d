import type { Tree } from './base-tree.js';
import type { ChangedFile, Changes } from './changes.js';
import { GitError, PLAIN_DIFF, tryGit } from './git.js';

/** Consecutive lines. If there are none, `start` is the line after the place where they would be. */
export interface Lines {
  readonly start: number;
  readonly text: readonly string[];
}

export interface Hunk {
  readonly base: Lines;
  readonly head: Lines;
}

/** An added file has no `base`, and a deleted one no `head`. */
export interface FileDiff {
  readonly base: string | undefined;
  readonly head: string | undefined;
  readonly hunks: readonly Hunk[];
}

/** The line diffs of the changed files among `paths`. A change of white space alone is none. */
export async function diffFiles(changes: Changes, tree: Tree, paths: ReadonlySet<string>): Promise<FileDiff[]> {
  const diffs: FileDiff[] = [];
  for (const file of changes.files) {
    if (!paths.has(file.head ?? '') && !paths.has(file.base?.path ?? '')) continue;
    diffs.push({ base: file.base?.path, head: file.head, hunks: await hunksOf(file, changes.root, tree) });
  }
  return diffs;
}

async function hunksOf({ base, head }: ChangedFile, root: string, tree: Tree): Promise<Hunk[]> {
  const options = ['--no-index', '--text', '--unified=0', '--inter-hunk-context=0', '--histogram', '-w'];
  const files = [base ? tree.locate(base.path) : '/dev/null', head ?? '/dev/null'];
  const { status, output, errors } = await tryGit(root, [...PLAIN_DIFF, ...options, '--', ...files]);
  if (status !== 0 && status !== 1) throw new GitError(`git diff failed: ${errors}`);
  return parseHunks(output.toString());
}

export function parseHunks(patch: string): Hunk[] {
  return patch
    .split(/\n(?=@@ )/)
    .slice(1)
    .map((hunk) => {
      const [header, ...body] = hunk.split('\n');
      const [, baseStart, headStart] = /^@@ -(\d+)\S* \+(\d+)/.exec(header) as RegExpExecArray;
      const side = (start: string, sign: string): Lines => {
        const text = body.filter((line) => line.startsWith(sign)).map((line) => line.slice(1).trim());
        return { start: Number(start) + (text.length === 0 ? 1 : 0), text };
      };
      return { base: side(baseStart, '-'), head: side(headStart, '+') };
    });
}

/** Where a line of one end is at the head: on a line of its own, or somewhere in the hunk that changed it. */
export function followLine(
  hunks: readonly Hunk[],
  end: keyof Hunk,
  line: number,
): { readonly line: number } | { readonly hunk: number } {
  let shift = 0;
  for (const [index, hunk] of hunks.entries()) {
    if (line < hunk[end].start) break;
    if (line < hunk[end].start + hunk[end].text.length) return { hunk: index };
    shift += hunk.head.text.length - hunk[end].text.length;
  }
  return { line: line + shift };
}
