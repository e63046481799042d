import type { Tree } from '../../change/base-tree.js';
import { type Changes, changedPaths } from '../../change/changes.js';
import { UsageError } from '../options/usage-error.js';
import { affectedFiles } from '../sources/affected.js';
import { CompileCommands } from '../sources/compile-commands.js';
import { statusOf } from '../sources/files.js';
import { Project } from '../sources/project.js';
import { isSourceName } from '../sources/scope.js';

/** The source files of `head` that may not be what they were at the base. */
export function suspectFiles(head: Project, changes: Changes): Set<string> {
  // A link that changed, or a folder that took its place, can change what any path leads to.
  const relinked = changes.files.some(({ base, head }) => base?.isLink || (head && statusOf(head)?.isDirectory()));
  const changed = changedPaths(changes);
  const reconfigured = changes.files.some((file) => file.head && file.head === head.commands.path && !file.untracked);
  if (relinked || reconfigured) return new Set(head.files);
  for (const file of changes.files)
    if (file.untracked && !isSourceName(file.head ?? '')) changed.delete(file.head ?? '');
  return affectedFiles(head, changed);
}

/** The source files that the same options would have found at the base. */
export function baseFiles({ files, scope }: Project, changes: Changes): string[] {
  const found = new Set(files);
  const result = new Set(files);
  for (const { head } of changes.files) result.delete(head ?? '');
  for (const { base, head } of changes.files) {
    if (!base || !isSourceName(base.path)) continue;
    if (found.has(head ?? '') || (head !== base.path && !base.isLink && scope.holds(base.path))) result.add(base.path);
  }
  return [...result].sort();
}

export function openBase(head: Project, changes: Changes, tree: Tree): Project {
  return new Project(head.scope, tree, baseFiles(head, changes), baseCommands(head, changes, tree), head.userFlags);
}

/** A database that the base lacks, or cannot read, is taken from the head. */
function baseCommands({ commands, scope }: Project, changes: Changes, tree: Tree): CompileCommands {
  const former = changes.files.find(({ head }) => head !== undefined && head === commands.path)?.base;
  try {
    if (former) return new CompileCommands(former.path, scope, tree);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  return commands;
}
