import { basename, isAbsolute } from 'node:path';
import { append } from '../../support/collections.js';
import { realPath } from './files.js';
import { isForcedInclude } from './flags.js';
import type { Project } from './project.js';

/** A directive that names such a file is believed. One whose name comes from a macro is taken not to mean it. */
const NEVER_CODE = /(?:\.(?:md|rst|adoc|html|ya?ml|toml|png|jpe?g|svg|pdf|py|sh)|\bREADME|\bLICENSE)$/i;

/**
 * The files of `project` whose preprocessed text may depend on the `changed` paths, found without the compiler.
 * An include counts for every file of its name, in any folder, so that adding or deleting one is seen as well.
 */
export function affectedFiles(project: Project, changed: ReadonlySet<string>): Set<string> {
  const { affected, names } = followIncludes(project, changed, true);
  // A header that no file of the repository names may be included by one outside it, as a library's configuration is.
  const isUnexplained = (path: string): boolean => path.endsWith('.h') && !names.has(basename(path).toLowerCase());
  return new Set([...changed].some(isUnexplained) ? project.files : project.files.filter((file) => affected.has(file)));
}

/** The `changed` files, and those that name one of them in a directive, directly or through other files. */
export function includersOf(project: Project, changed: ReadonlySet<string>): Set<string> {
  return followIncludes(project, changed, false).affected;
}

function followIncludes(
  project: Project,
  changed: ReadonlySet<string>,
  withComputed: boolean,
): { affected: Set<string>; names: ReadonlyMap<string, unknown> } {
  const { files, index } = project;
  const includers = new Map<string, string[]>();
  const affected = new Set(changed);
  const anyCouldBeCode = withComputed && [...changed].some((path) => !NEVER_CODE.test(path));
  const reached = new Set(files);
  const mention = (includer: string, path: string): void => {
    const name = basename(path.replaceAll('\\', '/'));
    if (!includers.has(name.toLowerCase())) for (const file of index.named(name)) reached.add(file);
    append(includers, name.toLowerCase(), includer);
  };

  for (const file of files) {
    for (const { flags, responseFiles } of project.configurationsOf(file)) {
      if (responseFiles.some((path) => changed.has(path))) affected.add(file);
      for (const { path = '' } of flags.filter(isForcedInclude)) {
        mention(file, path);
        // A generated header may lie where the index does not look.
        if (isAbsolute(path)) reached.add(path);
      }
    }
  }
  for (const file of reached) {
    const { named, computed } = index.includesOf(file);
    if (computed && anyCouldBeCode) affected.add(file);
    for (const { name } of named) mention(file, name);
    if (realPath(file) !== file) mention(file, realPath(file));
  }

  for (const file of affected) {
    for (const includer of includers.get(basename(file).toLowerCase()) ?? []) affected.add(includer);
  }
  return { affected, names: includers };
}
