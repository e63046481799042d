import { basename } from 'node:path';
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
  const { files, index } = project;
  const includers = new Map<string, string[]>();
  const affected = new Set(changed);
  const anyCouldBeCode = [...changed].some((path) => !NEVER_CODE.test(path));
  const reached = new Set(files);
  const mention = (includer: string, path: string): void => {
    const name = basename(path.replaceAll('\\', '/'));
    if (!includers.has(name.toLowerCase())) for (const file of index.named(name)) reached.add(file);
    append(includers, name.toLowerCase(), includer);
  };

  for (const file of files) {
    for (const flag of project.givenFlags(file).flat()) if (isForcedInclude(flag)) mention(file, flag.path ?? '');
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
  // A header that no file of the repository names may be included by one outside it, as a library's configuration is.
  const isUnexplained = (path: string): boolean => path.endsWith('.h') && !includers.has(basename(path).toLowerCase());
  return new Set([...changed].some(isUnexplained) ? files : files.filter((file) => affected.has(file)));
}
