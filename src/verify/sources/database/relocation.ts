import { join, relative } from 'node:path';
import { isInside } from '../../../change/paths.js';
import { ancestorsOf, realPath, statusOf } from '../files.js';
import type { Scope } from '../scope.js';

/** Turns a path that a database names into the one that the same file has here. */
export type Relocation = (path: string) => string;

interface Move {
  readonly from: string;
  readonly to: string;
}

interface Located {
  readonly file: string;
  readonly directory: string;
}

/**
 * A database that was made in a container, or in another checkout, names the sources under another root. That root is
 * the folder which, put in the place of one of ours, makes the most of its files exist.
 */
export function findRelocation(entries: readonly Located[], databaseFolder: string, scope: Scope): Relocation {
  const isOurs = (path: string): boolean => scope.isOwn(path) && statusOf(path) !== undefined;
  const strays = entries.filter(({ file }) => !isOurs(file));
  const homes = [databaseFolder, ...ancestorsOf(databaseFolder)].filter((folder) => scope.isOwn(folder));
  const [best] = rankMoves(strays, [...new Set([...homes, ...scope.roots, ...scope.folders])]);
  // A few files from elsewhere, such as a fetched dependency's, may share their names with ours by chance.
  if (!best || best.votes <= entries.length - strays.length) return (path) => path;

  // The build folder may have been a mount of its own. The database was at its top.
  const [top] = strays.map(({ directory }) => directory).sort((a, b) => a.length - b.length);
  const isApart = !isInside(best.from, top) && !isInside(top, best.from);
  const moves = isApart ? [{ from: top, to: databaseFolder }, best] : [best];
  return (path) => {
    const move = moves.find(({ from }) => isInside(from, path));
    if (!move || isOurs(path)) return path;
    const moved = join(move.to, relative(move.from, path));
    // Under a root such as `/`, the system's own folders lie beside the project's.
    const isSystem = ancestorsOf(move.from).length === 0 && !statusOf(moved) && statusOf(path);
    return isSystem ? path : realPath(moved);
  };
}

/** Of equally good moves, the one that keeps most of each path comes first. */
function rankMoves(strays: readonly Located[], homes: readonly string[]): (Move & { votes: number })[] {
  const moves = new Map<string, Move & { votes: number }>();
  for (const { file } of strays) {
    for (const from of ancestorsOf(file)) {
      for (const to of homes) {
        if (!statusOf(join(to, relative(from, file)))?.isFile()) continue;
        const key = `${from}\0${to}`;
        moves.set(key, { from, to, votes: (moves.get(key)?.votes ?? 0) + 1 });
      }
    }
  }
  return [...moves.values()].sort((a, b) => b.votes - a.votes || a.from.length - b.from.length);
}
