import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { CACHE_BYTES } from '../limits.js';

const CHECKSUM_BYTES = 32;

/** The names of entries and of half-written ones. Nothing else in the folder is ever read or removed. */
const OWN_NAME = /^[0-9a-f]{64}\.threadproof(?:\.[0-9a-f-]{36})?$/;

/**
 * Bytes under keys, one file for each. An entry appears by a rename and starts with a checksum of its name and content,
 * so whatever happens to the folder, and however many runs share it, a key gives its own bytes or none.
 */
export class Store {
  /** Why something could not be saved. */
  fault: string | undefined;

  constructor(
    private readonly folder: string,
    private readonly capacity: number = CACHE_BYTES,
  ) {}

  get(key: string): Buffer | undefined {
    const name = nameOf(key);
    const path = join(this.folder, name);
    const file = attempt(() => (fs.lstatSync(path).isFile() ? fs.readFileSync(path) : undefined));
    const content = file?.subarray(CHECKSUM_BYTES);
    if (!file || !content || !checksumOf(name, content).equals(file.subarray(0, CHECKSUM_BYTES))) return undefined;
    attempt(() => fs.utimesSync(path, new Date(), new Date()));
    return content;
  }

  set(key: string, content: Uint8Array): void {
    const name = nameOf(key);
    const draft = join(this.folder, `${name}.${randomUUID()}`);
    try {
      fs.mkdirSync(this.folder, { recursive: true });
      fs.writeFileSync(draft, Buffer.concat([checksumOf(name, content), content]), { flag: 'wx' });
      fs.renameSync(draft, join(this.folder, name));
    } catch (error) {
      this.fault ??= (error as NodeJS.ErrnoException).code ?? String(error);
      attempt(() => fs.rmSync(draft));
    }
  }

  /** Removes what was used longest ago, until the rest fits. */
  trim(): void {
    const entries = (attempt(() => fs.readdirSync(this.folder)) ?? [])
      .filter((name) => OWN_NAME.test(name))
      .flatMap((name) => {
        const path = join(this.folder, name);
        const status = attempt(() => fs.lstatSync(path));
        return status ? { path, bytes: status.size, used: status.mtimeMs } : [];
      });
    let total = 0;
    for (const { path, bytes } of entries.sort((a, b) => b.used - a.used)) {
      total += bytes;
      if (total > this.capacity) attempt(() => fs.rmSync(path));
    }
  }
}

function nameOf(key: string): string {
  return `${createHash('sha256').update(key).digest('hex')}.threadproof`;
}

function checksumOf(name: string, content: Uint8Array): Buffer {
  return createHash('sha256').update(name).update(content).digest();
}

/** Another run may remove any file at any time, and the folder may be missing or unreadable. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
