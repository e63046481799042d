import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inject } from 'vitest';

export const projectRoot = join(import.meta.dirname, '..', '..');

/**
 * A build of the current source, in a folder with no node_modules above it, or the one that $THREADPROOF_BUNDLE names.
 * The first test file to ask builds it while the others wait, so a run of unit tests pays nothing.
 */
export function bundleFolder(): string {
  if (process.env.THREADPROOF_BUNDLE) return process.env.THREADPROOF_BUNDLE;
  const scratch = inject('scratchFolder');
  const folder = join(scratch, basename(scratch));
  const errors = join(scratch, 'build-errors');
  if (claim(folder)) {
    const build = spawnSync(process.execPath, ['--import', 'tsx', '.ci/bundle.ts', folder], {
      cwd: projectRoot,
      encoding: 'utf8',
    });
    writeFileSync(`${errors}.part`, build.status === 0 ? '' : `The build failed:\n${build.stdout}${build.stderr}`);
    renameSync(`${errors}.part`, errors);
  }
  while (!existsSync(errors)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  const failure = readFileSync(errors, 'utf8');
  if (failure) throw new Error(failure);
  return folder;
}

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
