import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { ensure } from '../support/collections.js';
import type { Options } from './options/options.js';
import { replaceComments } from './sources/directives.js';
import { readText, relativePath } from './sources/files.js';

/**
 * Whether a shard reports on a file. Only that file decides, so no change elsewhere moves its alerts, and its text is
 * not parsed, so a syntax error does not either. By default files without `main` go by folder, since every shard that
 * has a part of a program analyses all of it, unless the program is large.
 */
export function shardFilter({ shard, shardBy }: Options, cwd: string): (file: string) => boolean {
  if (!shard) return () => true;
  const owned = new Map<string, boolean>();
  return (file) =>
    ensure(owned, file, () => {
      const goesAlone = shardBy === 'file' || /\bmain\s*\(/.test(replaceComments(readText(file) ?? '', () => ' '));
      const hash = createHash('sha256').update(relativePath(cwd, goesAlone ? file : dirname(file)));
      return hash.digest().readUInt32BE() % shard.count === shard.index - 1;
    });
}
