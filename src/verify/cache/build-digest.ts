import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Differs between any two builds of threadproof, and between the engines that they run on. */
export function buildDigest(): string {
  const hash = createHash('sha256').update(`${process.versions.v8} ${process.arch}`);
  for (const file of ownFiles().sort()) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/** The bundle, or else the sources with the versions of their dependencies. */
function ownFiles(): string[] {
  const here = fileURLToPath(import.meta.url);
  const list = (folder: string, recursive: boolean, pattern: RegExp): string[] =>
    readdirSync(folder, { recursive, encoding: 'utf8' })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name));
  if (!here.endsWith('.ts')) return list(dirname(here), false, /\.(?:c?js|wasm)$/);
  const sources = dirname(dirname(dirname(here)));
  return [...list(sources, true, /\.ts$/), ...list(dirname(sources), false, /^package-lock\.json$/)];
}
