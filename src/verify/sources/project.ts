import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Tree } from '../../change/base-tree.js';
import { isInside } from '../../change/paths.js';
import { createTemporaryFolder, type TemporaryFolder } from '../../change/temporary-folder.js';
import { ensure } from '../../support/collections.js';
import type { CompileCommands } from './compile-commands.js';
import type { Configuration } from './database/configuration.js';
import { ResponseFiles } from './database/response-files.js';
import { membersOf } from './database/unity.js';
import { FileIndex } from './file-index.js';
import { realPath, statusOf } from './files.js';
import { type Flag, parseFlags, spellFlags } from './flags.js';
import { inferIncludes } from './include-folders.js';
import { isSourceName, type Scope } from './scope.js';

export type Listing = 'listed' | 'omitted' | 'unknown';

/** The source files at one end of a comparison, and how each is compiled. */
export class Project {
  readonly index: FileIndex;
  private readonly forwarders = new Map<string, string>();
  private readonly user: Pick<Configuration, 'flags' | 'responseFiles'>;
  private scratch: TemporaryFolder | undefined;
  private coveredPaths: ReadonlySet<string> | undefined;

  constructor(
    readonly scope: Scope,
    readonly tree: Tree,
    readonly files: readonly string[],
    readonly commands: CompileCommands,
    readonly userFlags: readonly Flag[],
  ) {
    this.index = new FileIndex(scope.roots, tree);
    this.user = this.expandUserFlags();
  }

  /** Whether the build compiles `file`, as far as a compilation database tells. */
  listingOf(file: string): Listing {
    if (this.commands.configurationsOf(file)) return 'listed';
    this.coveredPaths ??= this.findCoveredPaths();
    // A path of which the database knows nothing was asked for all the same.
    const isAskedFor = (path: string): boolean => isInside(path, file) && !this.coveredPaths?.has(path);
    return this.scope.paths.some(isAskedFor) || this.coveredPaths.size === 0 ? 'unknown' : 'omitted';
  }

  /** Whether the database lists any of the files, or a file that includes one. */
  get isCovered(): boolean {
    this.coveredPaths ??= this.findCoveredPaths();
    return this.coveredPaths.size > 0;
  }

  /** The user's flags come last, so that their macros win. */
  configurationsOf(file: string): Configuration[] {
    const { commands, tree, user } = this;
    return (commands.configurationsOf(file, tree) ?? [commands.borrowedConfiguration(file, tree)]).map((built) => ({
      ...built,
      flags: [...built.flags, ...user.flags],
      responseFiles: [...built.responseFiles, ...user.responseFiles],
    }));
  }

  /** What to pass to the compiler. */
  compilerFlags(file: string, given: readonly Flag[]): string[] {
    const { flags, forwarded } = inferIncludes(file, given, this.index);
    return [
      ...spellFlags([...given, ...flags], (path) => this.tree.locate(path)),
      ...(forwarded.size > 0 ? ['-I', this.forward(forwarded)] : []),
    ];
  }

  /** Where this end has the file that a generated one includes by its absolute path. The base may lack a source. */
  redirect(path: string): string | undefined {
    const here = this.commands.relocate(path);
    const located = this.scope.isOwn(here) ? this.tree.locate(realPath(here)) : here;
    return isSourceName(path) && !statusOf(located) && statusOf(here) ? undefined : located;
  }

  /**
   * Where the compiler runs, which is also the folder whose files a report may quote. Paths in flags are absolute by
   * now, unless they are in a flag that is not understood.
   */
  workingFolder(file: string): string {
    const { cwd, roots } = this.scope;
    const needsCwd = this.user.flags.some(({ name }) => /^(?:@|(?!-D).*\/)/.test(name));
    return this.tree.locate(needsCwd ? cwd : (roots.find((root) => isInside(root, file)) ?? cwd));
  }

  close(): void {
    this.scratch?.remove();
  }

  private findCoveredPaths(): Set<string> {
    const built = this.files
      .filter((file) => this.commands.configurationsOf(file))
      .flatMap((file) => [file, ...membersOf(file, this.commands)]);
    return new Set(this.scope.paths.filter((path) => built.some((file) => isInside(path, file))));
  }

  /** The user's response files are read here, because their flags also say how types are laid out. */
  private expandUserFlags(): Pick<Configuration, 'flags' | 'responseFiles'> {
    const { cwd } = this.scope;
    const responses = new ResponseFiles((name) => realPath(resolve(cwd, name)), this.tree);
    const flags = this.userFlags.flatMap((flag) => {
      const words = flag.name.startsWith('@') && responses.expand([flag.name]);
      return words && responses.unread === undefined ? parseFlags(words, cwd) : [flag];
    });
    return { flags, responseFiles: responses.paths };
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
