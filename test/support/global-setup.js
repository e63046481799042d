import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Provides a temporary folder that all test files of one run share. */
export default function setup(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'threadproof-')));
  project.provide('scratchFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
