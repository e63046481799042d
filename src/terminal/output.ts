import { accessSync, constants, existsSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UsageError } from '../verify/options/usage-error.js';
import { statusOf } from '../verify/sources/files.js';

const FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EACCES: 'permission is denied',
  EROFS: 'its file system is read-only',
  ENOSPC: 'its disk is full',
};

/** Refuses a file that cannot be written before the work is done, and leaves an old report in place until after. */
export function openOutput(file: string | undefined): (text: string) => void {
  if (file === undefined) return (text) => void process.stdout.write(text);
  const refuse = (fault: string): never => {
    throw new UsageError(`Cannot write '${file}': ${fault}. Give --output another file.`);
  };
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      refuse(FAULTS[code] ?? message);
    }
  };
  if (statusOf(file)?.isDirectory()) refuse('it is a folder');
  attempt(() => accessSync(existsSync(file) ? file : `${dirname(resolve(file))}/.`, constants.W_OK));
  return (text) => attempt(() => writeFileSync(file, text));
}
