import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { getInput, getMultilineInput } from '@actions/core';
import { parse } from 'shell-quote';
import type { Format } from '../report/render.js';
import { enclosingWorkTree } from '../report/repository.js';
import { type CompleteOptions, completeOptions } from '../verify/options/options.js';
import { parseOptions } from '../verify/options/parse-options.js';
import { UsageError } from '../verify/options/usage-error.js';

/** Every default is here or in the options, not in action.yml, so the bundle behaves the same without the runner. */
export interface Inputs {
  /** `cwd` is the top of the checkout, and `base` is still as the workflow wrote it. */
  readonly options: CompleteOptions;
  readonly scope: 'auto' | 'changed' | 'all';
  readonly format: Format;
  readonly output: string | undefined;
  readonly upload: boolean;
  readonly uploadUnproved: boolean;
  readonly category: string;
  readonly sarifFile: string | undefined;
  /** The action keeps a cache with GitHub, and not in a folder that the workflow names. */
  readonly savesCache: boolean;
}

const SINGLE_VALUES = ['base', 'fail-on', 'hazards', 'analysis', 'domain', 'timeout', 'jobs', 'shard', 'shard-by'];
const NAME_LISTS = ['assert-function', 'check-function', 'assume-function', 'error-function'];

export function readInputs(workspace: string): Inputs {
  const paths = getMultilineInput('paths')
    .flatMap((line) => (existsSync(resolve(workspace, line)) && line ? [line] : words(line)))
    .map((path) => resolve(workspace, path));
  const cwd = findCheckout(workspace, paths);
  const fileInput = (name: string): string | undefined =>
    getInput(name) ? resolve(workspace, getInput(name)) : undefined;
  const cache = getInput('cache').toLowerCase() || 'true';
  const given = parseOptions({
    ...Object.fromEntries(SINGLE_VALUES.map((name) => [name, getInput(name) || undefined])),
    ...Object.fromEntries(NAME_LISTS.map((name) => [name, words(getInput(name))])),
    paths: paths.map((path) => relative(cwd, path) || '.'),
    exclude: getMultilineInput('exclude').filter((line) => line !== ''),
    run: getMultilineInput('run').filter((line) => line !== ''),
    'compiler-flags': splitFlags(getInput('compiler-flags')),
    'compile-commands': fileInput('compile-commands'),
    cache: ['true', 'false', 'off'].includes(cache) ? undefined : fileInput('cache'),
  });
  const scope = oneOf('scope', ['auto', 'changed', 'all']);
  if (scope === 'all' && given.base) throw new UsageError('The input base has no effect with scope: all. Remove one.');
  return {
    options: completeOptions({ ...given, cwd, all: oneOf('all', ['false', 'true']) === 'true' }),
    scope,
    format: oneOf('format', ['text', 'json', 'sarif']),
    output: fileInput('output'),
    upload: oneOf('upload', ['true', 'false']) === 'true',
    uploadUnproved: oneOf('upload-unproved', ['true', 'false']) === 'true',
    category: getInput('category') || 'threadproof',
    sarifFile: fileInput('sarif-file'),
    savesCache: cache === 'true',
  };
}

/** The work tree of the paths, else of the workspace, else the only one that was checked out into a subfolder. */
function findCheckout(workspace: string, paths: readonly string[]): string {
  const [first = workspace] = paths;
  const own = enclosingWorkTree(workspace);
  const tree = enclosingWorkTree(first);
  // A path into a submodule still belongs to the repository that the run is for.
  if (tree && own !== workspace) return tree;
  if (own) return own;
  const found = readdirSync(workspace)
    .map((name) => join(workspace, name))
    .filter((folder) => existsSync(join(folder, '.git')));
  if (found.length > 1) throw new UsageError('The workspace holds several checkouts. Name one in the input paths.');
  return found[0] ?? workspace;
}

/** The first choice is the default. */
function oneOf<const Choice extends string>(name: string, choices: readonly Choice[]): Choice {
  const value = getInput(name);
  const choice = value ? choices.find((candidate) => candidate === value.toLowerCase()) : choices[0];
  if (!choice) throw new UsageError(`The input ${name} cannot be '${value}'. Give one of ${choices.join(', ')}.`);
  return choice;
}

function words(text: string): string[] {
  return text.split(/[\s,]+/).filter((word) => word !== '');
}

/** Quotes work as in a shell, but nothing is expanded or run. */
function splitFlags(text: string): string[] {
  return text.split('\n').flatMap((line) =>
    parse(line.replace(/\\\s*$/, ''), (name) => `$${name}`).flatMap((word) => {
      if (typeof word === 'string') return [word];
      if ('comment' in word) return [];
      if (word.op === 'glob') return [word.pattern];
      throw new UsageError(`The input compiler-flags holds a bare '${word.op}'. Put that flag in quotes.`);
    }),
  );
}
