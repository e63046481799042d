import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { folderWith, git, run } from '../measure.js';

/** The rows of a table with a header, whose cells tabs separate. */
export function readTable<Column extends string>(file: string, ...columns: Column[]): Record<Column, string>[] {
  const [header, ...rows] = readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => line.split('\t'));
  const missing = columns.find((column) => !header?.includes(column));
  if (missing) throw new Error(`${file} has no column '${missing}'`);
  const recordOf = (cells: string[]) => Object.fromEntries(header.map((name, index) => [name, cells[index] ?? '']));
  return rows.map(recordOf) as Record<Column, string>[];
}

/** `empty` names a generated header for which an empty file will do. */
export type ProjectRow = Record<'repository' | 'commit' | 'paths' | 'flags', string> & { readonly empty?: string };

export function readProjects(file: string): ProjectRow[] {
  return readTable(file, 'repository', 'commit', 'paths', 'flags');
}

/** A scratch clone of one project. */
export class Checkout {
  readonly root = realpathSync(folderWith({}));
  readonly flags: readonly string[];

  /** `checkouts` has a clone of the project, with its history, under the repository's name. */
  constructor(
    private readonly project: ProjectRow,
    checkouts: string,
  ) {
    git(checkouts, 'clone', '--quiet', '--shared', path.basename(project.repository), this.root);
    this.checkOut(project.commit);
    if (project.empty) writeFileSync(path.join(this.root, project.empty), '');
    this.flags = project.flags.split(' ').filter(Boolean);
  }

  /** Those that the present commit has. */
  get paths(): string[] {
    return this.project.paths.split(' ').filter((each) => existsSync(path.join(this.root, each)));
  }

  checkOut(commit: string): void {
    git(this.root, 'checkout', '--quiet', '--force', '--detach', commit);
  }

  /** The last commits to the sources, oldest first. A file's sources include the headers beside it. */
  lastCommits(count: number): string[] {
    const patterns = this.paths.flatMap((each) =>
      each.endsWith('.c') ? [each, `:(glob)${path.posix.join(path.posix.dirname(each), '*.h')}`] : `${each}/*.[ch]`,
    );
    const words = ['log', `-${count}`, '--min-parents=1', '--no-merges', '--format=%h', '--', ...patterns];
    return run('git', words, this.root).stdout.split('\n').filter(Boolean).reverse();
  }
}
