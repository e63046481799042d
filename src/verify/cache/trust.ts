import { basename, dirname, join, sep } from 'node:path';
import { tryGit } from '../../change/git.js';
import { isInside } from '../../change/paths.js';
import { ancestorsOf, realPath, statusOf } from '../sources/files.js';

/**
 * Why the cache in `folder` may not be used, if it may not. Whoever writes a cache decides the verdicts, so none of it
 * may come with the files that are checked: nothing in it is tracked, and no tracked link or submodule leads to it.
 */
export async function distrustOf(folder: string, roots: readonly string[]): Promise<string | undefined> {
  // Each step of the way, as it is found once the links before it have been followed.
  const steps = [folder, ...ancestorsOf(folder)].map((step) => join(realPath(dirname(step)), basename(step)));
  const real = realPath(folder);
  const repositories = new Set(roots.flatMap((root) => [root, ...ancestorsOf(root)]).filter(isWorkTree));
  for (const repository of repositories) {
    if (![real, ...steps].some((step) => isInside(repository, step))) continue;
    const listing = await tryGit(repository, ['ls-files', '-z']).catch(() => undefined);
    if (listing?.status !== 0) return 'it is inside a repository, and git cannot say whether it is committed';
    // The file system may ignore case.
    const [inside, onTheWay] = [(real + sep).toLowerCase(), new Set(steps.map((step) => step.toLowerCase()))];
    const tracked = listing.output.toString().split('\0').filter(Boolean);
    const paths = tracked.map((name) => join(repository, name).toLowerCase());
    if (paths.some((path) => onTheWay.has(path) || (path + sep).startsWith(inside) || inside.startsWith(path + sep)))
      return 'the repository has committed files in it, or a link to it';
  }
  return undefined;
}

function isWorkTree(folder: string): boolean {
  return statusOf(join(folder, '.git')) !== undefined;
}
