import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { decodeText } from '../../c/decode.js';
import { compareText } from '../../support/collections.js';

const LARGEST_TEXT_BYTES = 256 * 2 ** 20;

/** Follows links. Whatever cannot be reached does not exist. */
export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** `path` with its links resolved, or as it is if it leads nowhere. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Reads only an ordinary file of a sane size: a device or a pipe may never end. */
export function readText(path: string): string | undefined {
  const status = statusOf(path);
  if (!status?.isFile() || status.size > LARGEST_TEXT_BYTES) return undefined;
  try {
    return status.size === 0 ? '' : decodeText(readFileSync(path));
  } catch {
    return undefined;
  }
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/** The entries of `folder` by name, or `undefined` if it cannot be listed. */
export function listFolder(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  } catch {
    return undefined;
  }
}

/** The folders that hold `path`, innermost first. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}

/** The number of leading folders that two absolute paths share. */
export function sharedDepth(a: string, b: string): number {
  const [left, right] = [a.split(sep), b.split(sep)];
  let depth = 0;
  while (depth < left.length - 1 && depth < right.length - 1 && left[depth] === right[depth]) depth++;
  return depth;
}

/** `path` as reports and globs spell it. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** Whether a relative path says that its file only tries out the project's code. */
export function isTestOrExample(path: string): boolean {
  return /(?:^|[/_.-])(?:tests?|examples?|demos?|samples?|bench\w*|\w*fuzz\w*)(?=[/_.-])/i.test(path);
}
