import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { inMebibytes, LIMITS } from '../limits.js';
import { SourceError } from '../source-error.js';

/** Reads a regular file of bounded size. A device or a pipe might never end. */
export function readSource(file: string): Buffer {
  try {
    const status = statSync(file);
    if (!status.isFile()) throw new Error('it is not a regular file');
    if (status.size > LIMITS.fileBytes) {
      throw new Error(`it is over the limit of ${inMebibytes(LIMITS.fileBytes)}; split it or exclude it`);
    }
    return readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new SourceError(
      file,
      undefined,
      `cannot read the file: ${code === 'ENOENT' ? 'it does not exist' : message}`,
    );
  }
}

export function isRegularFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Whether `file` is under `folder` once links are followed, and not among git's own files, which can hold a token. */
export function isInside(file: string, folder: string): boolean {
  try {
    const relative = path.relative(realpathSync.native(folder), realpathSync.native(file));
    const parts = relative.split(path.sep);
    return !path.isAbsolute(relative) && parts[0] !== '..' && !parts.includes('.git');
  } catch {
    return false;
  }
}
