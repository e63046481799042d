import { basename, dirname, isAbsolute, join, normalize, resolve, sep } from 'node:path';
import { isSystemHeader, STANDARD_HEADERS } from '../../libc/headers.js';
import type { Include } from './directives.js';
import type { FileIndex } from './file-index.js';
import { sharedDepth } from './files.js';
import { type Flag, isForcedInclude } from './flags.js';
import { packageFolders } from './package-folders.js';

/** What makes the repository's headers reachable from one file. */
export interface InferredIncludes {
  readonly flags: readonly Flag[];
  /** By the name that includes them, the headers whose folder would hide a system header if it were searched. */
  readonly forwarded: ReadonlyMap<string, string>;
}

/** Follows the includes of `file`, and looks in the repository for each header that `given` does not lead to. */
export function inferIncludes(file: string, given: readonly Flag[], index: FileIndex): InferredIncludes {
  const searched = given.flatMap((flag) => (flag.path === undefined || isForcedInclude(flag) ? [] : flag));
  const found: (Include & { readonly folder: string })[] = [];
  const packages = new Set<string>();
  const systemNames = new Set(STANDARD_HEADERS);

  const locate = (include: Include, includer: string): string | undefined => {
    const { name, quoted } = include;
    const folders = [
      ...(quoted ? [dirname(includer)] : []),
      ...searched.flatMap((flag) => (quoted || flag.name !== '-iquote' ? flag.path : [])),
    ];
    const known = folders.map((folder) => resolve(folder, name)).find((path) => index.isFile(path));
    if (known) return known;
    if (isSystemHeader(name, quoted)) return void systemNames.add(name);
    if (isAbsolute(name) || normalize(name).startsWith('..')) return undefined;
    const folder =
      found.find((other) => index.isFile(join(other.folder, name)))?.folder ?? nearestFolder(name, file, index);
    if (folder !== undefined) found.push({ ...include, folder });
    else for (const path of packageFolders(name)) packages.add(path);
    return folder && join(folder, name);
  };

  const forced = given.flatMap((flag) => (isForcedInclude(flag) && flag.path ? flag.path : []));
  const reached = new Set([file, ...forced.filter((path) => isAbsolute(path))]);
  for (const includer of reached) {
    for (const include of index.includesOf(includer).named) {
      const header = locate(include, includer);
      if (header) reached.add(header);
    }
  }

  const folders = [...new Set(found.map(({ folder }) => folder))];
  const harmless = folders.filter((folder) => ![...systemNames].some((name) => index.isFile(join(folder, name))));
  const hidden = found.filter(({ folder }) => !harmless.includes(folder));
  return {
    flags: [
      ...harmless.map((path) => ({ name: '-I', path })),
      ...[...packages].map((path) => ({ name: '-isystem', path })),
    ],
    forwarded: new Map(hidden.map(({ name, folder }) => [name, join(folder, name)])),
  };
}

/**
 * The folder nearest to `file` in which `name` is found; of equally near ones, a folder for headers, then the
 * shallowest. A tie is left open: a guess between two configurations would verify a program that nobody builds.
 */
function nearestFolder(name: string, file: string, index: FileIndex): string | undefined {
  const suffix = sep + normalize(name);
  const ranked = index
    .named(basename(name))
    .filter((path) => path.endsWith(suffix) && index.isFile(path))
    .map((path) => {
      const folder = path.slice(0, -suffix.length);
      const isForHeaders = /^inc(?:ludes?)?$/.test(basename(folder));
      return { folder, rank: sharedDepth(path, file) * 1e6 + (isForHeaders ? 1e3 : 0) - folder.split(sep).length };
    })
    .sort((a, b) => b.rank - a.rank);
  return ranked[0]?.rank === ranked[1]?.rank ? undefined : ranked[0].folder;
}
