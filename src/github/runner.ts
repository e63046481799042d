import { appendFileSync, lstatSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { UsageError } from '../verify/options/usage-error.js';

export function workspaceFolder(): string {
  return realpathSync(process.env.GITHUB_WORKSPACE || '.');
}

/** Outside the checkout, and apart from that of any other step. */
export function temporaryFile(name: string): string {
  return join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'threadproof-')), name);
}

export function writeResultFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    // A pull request can commit a link under this name, to have some other file overwritten.
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    if (isLink && path.startsWith(workspaceFolder() + sep)) rmSync(path);
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${(error as Error).message}. Name a file in a writable folder.`);
  }
}

export function appendSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, markdown);
}
