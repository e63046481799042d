import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';

/** Contents by relative path. `null` deletes the file. */
export type Files = Record<string, string | null>;

/** A new folder that is removed when the run ends. */
export function scratchFolder(files: Files = {}) {
  const folder = mkdtempSync(join(inject('scratchFolder'), 'test-'));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (text === null) rmSync(path);
    else writeFileSync(path, text);
  }
}
