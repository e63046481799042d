import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ASSERT_MARKER } from '../preprocessed.js';

/** It has no guard and ignores NDEBUG, so every `assert` stays visible. */
const ASSERT_HEADER = `#if __has_include_next(<assert.h>)
#include_next <assert.h>
#endif
#undef assert
#define assert(...) ${ASSERT_MARKER}(#__VA_ARGS__, (__VA_ARGS__))
`;

const FOLDER_FLAG = /^(-I|-iquote)(.*)$/s;
export const FILE_FLAG = /^-(?:include|imacros)$/;

/** The driver hands its input's base name on as an argument, where a leading @ would name a file of options. */
function input(file: string): string[] {
  return /^[@-]/.test(path.basename(file)) ? ['-include', file, '-x', 'c', '-'] : ['-x', 'c', file];
}

/**
 * A temporary folder for one run of the preprocessor. It holds our assert.h, and copies of sources that the compiler
 * cannot take as they are. The copies keep their paths below it, so that they include one another as the originals do.
 */
export class Workspace {
  private readonly root = mkdtempSync(path.join(tmpdir(), 'threadproof-')).replaceAll('\\', '/');
  private readonly copies = new Set<string>();

  constructor() {
    writeFileSync(`${this.root}/assert.h`, ASSERT_HEADER);
  }

  has(file: string): boolean {
    return this.copies.has(file);
  }

  copy(file: string, content: Uint8Array): void {
    this.copies.add(file);
    mkdirSync(path.dirname(this.mirror(file)), { recursive: true });
    writeFileSync(this.mirror(file), content);
  }

  /** The compiler's arguments for `file`, with `flags` changed to find each copy before its original. */
  argumentsFor(file: string, flags: readonly string[], cwd: string): string[] {
    const own = ['-isystem', this.root];
    if (this.copies.size === 0) return [...own, ...flags, ...input(file)];
    const beside = [...new Set([...this.copies].map((copy) => path.dirname(copy)))].flatMap((folder) => [
      '-iquote',
      folder,
    ]);
    const redirected = flags.flatMap((flag, index) => {
      if (FILE_FLAG.test(flags[index - 1] ?? '') && this.has(flag)) return [this.mirror(flag)];
      const match = FOLDER_FLAG.exec(flag);
      return match === null ? [flag] : [match[1], this.mirror(path.resolve(cwd, match[2] || flags[index + 1])), flag];
    });
    return [...own, ...beside, ...redirected, ...input(this.mirror(file))];
  }

  /** Takes this folder's random name out of what the compiler wrote. */
  restore(text: string): string {
    const original =
      this.copies.size === 0 ? text : text.replace(this.mirrorPattern(), (_, drive) => (drive ? `${drive}:` : ''));
    return original.replaceAll(this.root, '<threadproof>');
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }

  /** Where the copy of `file` is kept. */
  mirror(file: string): string {
    return `${this.root}/copy${file.replace(/^([A-Za-z]):/, '-$1').replaceAll(path.sep, '/')}`;
  }

  private mirrorPattern(): RegExp {
    return new RegExp(`${this.root.replace(/[^\w/]/g, '\\$&')}/copy(?:-([A-Za-z]))?`, 'g');
  }
}
