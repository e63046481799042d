import { createHash } from 'node:crypto';
import { preprocess } from '../c/preprocess.js';
import type { Preprocessed } from '../c/preprocessed.js';
import type { ReadOptions } from '../c/read-options.js';
import { SourceError } from '../c/source-error.js';
import type { Tree } from '../change/base-tree.js';
import { ensure, mapLimited } from '../support/collections.js';
import { moveOutline } from './grouping/outline.js';
import type { Linkable } from './grouping/selection.js';
import { DEFAULT_TIMEOUT, type Options } from './options/options.js';
import type { Problem } from './result.js';
import type { Project } from './sources/project.js';
import type { Pool } from './workers/pool.js';
import type { StoredUnit, Translation } from './workers/tasks.js';

export interface ReadUnit extends Linkable, StoredUnit {}

/** A unit for each way in which the file is compiled. `fault.file` is absolute, and may be a header. */
export interface Reading {
  readonly file: string;
  readonly units: readonly ReadUnit[];
  readonly fault: Problem | undefined;
}

type Faulty = { readonly fault: Problem };
type Expansion = { readonly key: string; readonly preprocessed: Preprocessed; readonly options: ReadOptions };

/** The echo of `-D` and `-U`. What they did shows in the rest of the text. */
const COMMAND_LINE_MACROS = /^# \d+ "<command.line>".*\n(?:#(?:define|undef) .*\n)*/gm;

/** Preprocesses files here and translates them on the workers. Equal text is translated once. */
export class Reader {
  private readonly translations = new Map<string, Promise<Omit<ReadUnit, 'built'> | Faulty>>();

  constructor(
    private readonly options: Options,
    private readonly pool: Pool,
  ) {}

  read(project: Project, files: readonly string[]): Promise<Reading[]> {
    this.pool.warm(Math.min(files.length, 2));
    let done = 0;
    // Twice the jobs, so that text is waiting whenever a worker falls idle.
    return mapLimited(files, 2 * this.options.jobs, async (file) => {
      const reading = await this.readFile(project, file);
      this.options.onProgress?.({ stage: 'reading', done: ++done, total: files.length });
      return reading;
    });
  }

  /** Equal for two files that mean the same, or that fail in the same way. Parses nothing. */
  async digest(project: Project, file: string): Promise<string> {
    const expansions = await this.expand(project, file);
    return JSON.stringify(expansions.map((expansion) => ('fault' in expansion ? expansion.fault : expansion.key)));
  }

  private async readFile(project: Project, file: string): Promise<Reading> {
    const built = project.commands.configurationsOf(file) !== undefined;
    const units = new Map<string, ReadUnit>();
    let fault: Problem | undefined;
    for (const expansion of await this.expand(project, file)) {
      const result = 'fault' in expansion ? expansion : await this.translate(expansion, project.tree);
      if ('fault' in result) fault ??= result.fault;
      else units.set(result.key, { ...result, built });
    }
    return { file, units: [...units.values()], fault };
  }

  private async expand(project: Project, file: string): Promise<(Expansion | Faulty)[]> {
    const { tree } = project;
    const { assertFunctions, checkFunctions, assumeFunctions, errorFunctions } = this.options;
    const common = {
      cwd: project.workingFolder(file),
      assertFunctions,
      checkFunctions,
      assumeFunctions,
      errorFunctions,
    };
    const expansions: (Expansion | Faulty)[] = [];
    for (const flags of project.compilerFlags(file)) {
      const options = { ...common, flags: [...flags, ...tree.flags] };
      try {
        const preprocessed = await preprocess(tree.locate(file), options);
        expansions.push({ key: keyOf(preprocessed, tree), preprocessed, options });
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        expansions.push(faultAt(error, tree));
      }
    }
    return expansions;
  }

  private translate(expansion: Expansion, tree: Tree): Promise<Omit<ReadUnit, 'built'> | Faulty> {
    return ensure(this.translations, expansion.key, async () => {
      const seconds = Math.max(this.options.timeout, DEFAULT_TIMEOUT);
      const outcome = await this.pool.run<Translation>({ kind: 'translate', ...expansion }, seconds);
      if ('failure' in outcome) {
        const message = `${outcome.failure.message}; leave it out with --exclude`;
        return faultAt({ file: expansion.preprocessed.file, message }, tree);
      }
      if ('error' in outcome.value) return faultAt(outcome.value.error, tree);
      const { outline, bytes } = outcome.value;
      return { ...moveOutline(outline, (path) => tree.restore(path)), key: expansion.key, bytes };
    });
  }
}

function keyOf({ text, ...rest }: Preprocessed, tree: Tree): string {
  return createHash('sha256')
    .update(tree.restore(text.replace(COMMAND_LINE_MACROS, '')), 'latin1')
    .update(tree.restore(JSON.stringify(rest)))
    .digest('base64');
}

function faultAt({ file, line, message }: Problem, tree: Tree): Faulty {
  return { fault: { file: tree.restore(file), line, message: tree.restore(message) } };
}
