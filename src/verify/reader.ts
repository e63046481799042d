import { createHash, randomUUID } from 'node:crypto';
import { preprocess } from '../c/preprocess.js';
import type { Preprocessed } from '../c/preprocessed.js';
import type { ReadOptions } from '../c/read-options.js';
import { SourceError } from '../c/source-error.js';
import type { Tree } from '../change/base-tree.js';
import { ensure, groupBy, mapLimited } from '../support/collections.js';
import type { Outline } from './grouping/outline.js';
import type { Linkable } from './grouping/selection.js';
import { DEFAULT_TIMEOUT, type Options } from './options/options.js';
import type { Problem } from './result.js';
import type { Configuration } from './sources/database/configuration.js';
import type { Project } from './sources/project.js';
import type { Workers } from './workers/pool.js';
import type { StoredUnit, Translation } from './workers/tasks.js';

export interface ReadUnit extends Linkable, StoredUnit {}

/** A unit for each way in which the file is compiled. `fault.file` is absolute, and may be a header. */
export interface Reading {
  readonly file: string;
  readonly units: readonly ReadUnit[];
  readonly fault: Problem | undefined;
}

type TranslatedUnit = Outline & StoredUnit;
type Faulty = { readonly fault: Problem };
type Expansion = { readonly key: string; readonly preprocessed: Preprocessed; readonly options: ReadOptions };

/** The echo of `-D` and `-U`. What they did shows in the rest of the text. */
const COMMAND_LINE_MACROS = /^# \d+ "<command.line>".*\n(?:#(?:define|undef) .*\n)*/gm;

/** Preprocesses files here and translates them on the workers. Equal text is translated once. */
export class Reader {
  private readonly translations = new Map<string, Promise<TranslatedUnit | Faulty>>();

  constructor(
    private readonly options: Options,
    private readonly pool: Workers,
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

  /** Equal for two files that mean the same. One that cannot be preprocessed is equal to none. Parses nothing. */
  async digest(project: Project, file: string): Promise<string> {
    const keys: string[] = [];
    for (const configuration of project.configurationsOf(file)) {
      const expansion = await this.expand(project, file, configuration);
      keys.push('fault' in expansion ? randomUUID() : expansion.key);
    }
    return keys.join();
  }

  private async readFile(project: Project, file: string): Promise<Reading> {
    const listing = project.listingOf(file);
    const units = new Map<string, ReadUnit>();
    let fault: Problem | undefined;
    const byFlags = groupBy(project.configurationsOf(file), ({ flags, family, refusal }) =>
      JSON.stringify([flags, family, refusal]),
    );
    for (const alike of byFlags.values()) {
      const expansion = await this.expand(project, file, alike[0]);
      const result = 'fault' in expansion ? expansion : await this.translate(expansion, project.tree);
      if ('fault' in result) {
        fault ??= result.fault;
        continue;
      }
      const products = [...(units.get(result.key)?.products ?? []), ...alike.flatMap(({ product }) => product ?? [])];
      units.set(result.key, { ...result, listing, products });
    }
    return { file, units: [...units.values()], fault };
  }

  private async expand(project: Project, file: string, configuration: Configuration): Promise<Expansion | Faulty> {
    const { tree } = project;
    const { flags, family, refusal } = configuration;
    if (refusal !== undefined) return { fault: { file, message: refusal } };
    const { assertFunctions, checkFunctions, assumeFunctions, errorFunctions } = this.options;
    const options = {
      cwd: project.workingFolder(file),
      flags: [...project.compilerFlags(file, flags), ...tree.flags],
      assertFunctions,
      checkFunctions,
      assumeFunctions,
      errorFunctions,
    };
    try {
      const build = { family, redirect: (path: string) => project.redirect(path) };
      const preprocessed = await preprocess(tree.locate(file), options, build);
      return { key: keyOf(preprocessed, options, tree), preprocessed, options };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return faultAt(error, tree);
    }
  }

  private translate(expansion: Expansion, tree: Tree): Promise<TranslatedUnit | Faulty> {
    return ensure(this.translations, expansion.key, async () => {
      const seconds = Math.max(this.options.timeout, DEFAULT_TIMEOUT);
      const outcome = await this.pool.run<Translation>(
        { kind: 'translate', ...expansion, copy: tree.relocation },
        seconds,
      );
      if ('failure' in outcome) {
        const message = `${outcome.failure.message}; leave it out with --exclude`;
        return faultAt({ file: expansion.preprocessed.file, message }, tree);
      }
      if ('error' in outcome.value) return faultAt(outcome.value.error, tree);
      const { outline, bytes } = outcome.value;
      return { ...outline, key: expansion.key, bytes };
    });
  }
}

/** The flags have done all that they do by now. */
function keyOf({ text, ...rest }: Preprocessed, { flags: _, ...options }: ReadOptions, tree: Tree): string {
  return createHash('sha256')
    .update(tree.restore(text.replace(COMMAND_LINE_MACROS, '')), 'latin1')
    .update(tree.restore(JSON.stringify([rest, options])))
    .digest('base64');
}

function faultAt({ file, line, message }: Problem, tree: Tree): Faulty {
  return { fault: { file: tree.restore(file), line, message: tree.restore(message) } };
}
