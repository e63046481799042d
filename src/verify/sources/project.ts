import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Tree } from '../../change/base-tree.js';
import { isInside } from '../../change/paths.js';
import { createTemporaryFolder, type TemporaryFolder } from '../../change/temporary-folder.js';
import { ensure } from '../../support/collections.js';
import type { CompileCommands } from './compile-commands.js';
import { FileIndex } from './file-index.js';
import { type Flag, spellFlags } from './flags.js';
import { inferIncludes } from './include-folders.js';
import type { Scope } from './scope.js';

/** The source files at one end of a comparison, and how each is compiled. */
export class Project {
  readonly index: FileIndex;
  private readonly forwarders = new Map<string, string>();
  private scratch: TemporaryFolder | undefined;

  constructor(
    readonly scope: Scope,
    readonly tree: Tree,
    readonly files: readonly string[],
    readonly commands: CompileCommands,
    readonly userFlags: readonly Flag[],
  ) {
    this.index = new FileIndex(scope.roots, tree);
  }

  /** The user's flags come last, so that their macros win. */
  givenFlags(file: string): Flag[][] {
    const built = this.commands.configurationsOf(file) ?? [this.commands.borrowedFlags(file, this.scope.roots)];
    return built.map((flags) => [...flags, ...this.userFlags]);
  }

  /** What to pass to the compiler, for each way in which `file` is compiled. */
  compilerFlags(file: string): string[][] {
    return this.givenFlags(file).map((given) => {
      const { flags, forwarded } = inferIncludes(file, given, this.index);
      return [
        ...spellFlags([...given, ...flags], (path) => this.tree.locate(path)),
        ...(forwarded.size > 0 ? ['-I', this.forward(forwarded)] : []),
      ];
    });
  }

  /**
   * Where the compiler runs, which is also the folder whose files a report may quote. Paths in flags are absolute by
   * now, unless they are in a response file or a flag that is not understood.
   */
  workingFolder(file: string): string {
    const { cwd, roots } = this.scope;
    const needsCwd = this.userFlags.some(({ name }) => /^(?:@|(?!-D).*\/)/.test(name));
    return this.tree.locate(needsCwd ? cwd : (roots.find((root) => isInside(root, file)) ?? cwd));
  }

  close(): void {
    this.scratch?.remove();
  }

  /** A folder in which each of these headers, and no other, is found by its name. */
  private forward(headers: ReadonlyMap<string, string>): string {
    return ensure(this.forwarders, JSON.stringify([...headers]), () => {
      this.scratch ??= createTemporaryFolder();
      const folder = join(this.scratch.path, String(this.forwarders.size));
      for (const [name, header] of headers) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), `#include "${this.tree.locate(header)}"\n`);
      }
      return folder;
    });
  }
}
