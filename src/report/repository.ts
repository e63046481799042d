import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decodeText } from '../c/decode.js';
import { lineHashes } from './sarif/line-hash.js';

/** A report's files as GitHub knows them. Each `file` is a path from the report. */
export interface Repository {
  /** From the top of the repository, with symbolic links resolved. Undefined for a file outside it. */
  pathOf(file: string): string | undefined;
  absolutePathOf(file: string): string;
  /** Undefined if there is no such line in the repository. */
  lineHash(file: string, line: number): string | undefined;
}

/** The top of the git work tree that holds `path`. */
export function enclosingWorkTree(path: string): string | undefined {
  if (existsSync(join(path, '.git'))) return path;
  return dirname(path) === path ? undefined : enclosingWorkTree(dirname(path));
}

/** Outside git, the working folder stands for the repository. */
export function openRepository(cwd: string): Repository {
  const folder = realPath(resolve(cwd));
  const root = enclosingWorkTree(folder) ?? folder;
  const absolutePathOf = remember((file) => realPath(resolve(cwd, file)));
  const pathOf = (file: string): string | undefined => {
    const path = relative(root, absolutePathOf(file));
    return isAbsolute(path) || path.split(sep)[0] === '..' ? undefined : path.replaceAll(sep, '/') || '.';
  };
  const hashesOf = remember((file) => (pathOf(file) === undefined ? [] : readHashes(absolutePathOf(file))));
  return { pathOf, absolutePathOf, lineHash: (file, line) => hashesOf(file)[line - 1] };
}

/** Also encodes the characters that would end a Markdown link or an HTML attribute. */
export function encodePath(path: string): string {
  const encode = (part: string): string =>
    encodeURIComponent(part).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return path.split('/').map(encode).join('/');
}

/** A report may name a file that is gone or cannot be read: it then keeps its name and has no hashes. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), relative(dirname(path), path));
  }
}

function readHashes(path: string): readonly string[] {
  try {
    return statSync(path).isFile() ? lineHashes(decodeText(readFileSync(path))) : [];
  } catch {
    return [];
  }
}

function remember<Value>(compute: (file: string) => Value): (file: string) => Value {
  const known = new Map<string, Value>();
  return (file) => {
    const value = known.get(file) ?? compute(file);
    known.set(file, value);
    return value;
  };
}
