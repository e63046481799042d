import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Invocation } from '../../machine/invocation.js';
import { statusOf } from '../sources/files.js';
import type { Scope } from '../sources/scope.js';
import { splitShellWords } from './shell-words.js';
import { UsageError } from './usage-error.js';

/** Every worker gets a copy, and the search's budget ends long before a program has worked through more. */
const MOST_MIB = 16;

/** What each `--run` asks for. Nothing is expanded or run, and only the repository's own files are read. */
export function readInvocations(runs: readonly string[], scope: Scope): Invocation[] {
  return runs.map((run) => {
    const refuse = (fault: string): never => {
      throw new UsageError(`--run cannot be '${run}': ${fault}`);
    };
    const { words, input } = parseRun(run, refuse);
    return { arguments: words, input, files: readFiles(words, input, scope, refuse) };
  });
}

type Refuse = (fault: string) => never;

function parseRun(run: string, refuse: Refuse): { words: string[]; input: string | undefined } {
  if (run.includes('\0')) refuse('it holds a null character, which no argument can.');
  const tokens = splitShellWords(run, '<>|&;') ?? refuse('a quote is not closed.');
  const words: string[] = [];
  let input: string | undefined;
  for (let next = 0; next < tokens.length; next++) {
    const { text, isOperator } = tokens[next];
    if (!isOperator) words.push(text);
    else if (text !== '<') refuse(`no shell runs it, so '${text}' means nothing. Remove it, or put it in quotes.`);
    else if (input !== undefined) refuse("it has two inputs. Keep one '<'.");
    else if (tokens[++next]?.isOperator === false) input = tokens[next].text;
    else refuse("no file follows '<'.");
  }
  return { words, input };
}

function readFiles(
  words: readonly string[],
  input: string | undefined,
  scope: Scope,
  refuse: Refuse,
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let bytes = 0;
  // `--config=server.conf` names a file too.
  const names = words.flatMap((word) => [word, ...(/^-[^=]+=(.+)$/s.exec(word)?.slice(1) ?? [])]);
  for (const name of new Set(input === undefined ? names : [input, ...names])) {
    const path = resolve(scope.cwd, name);
    const status = statusOf(path);
    if (!status?.isFile() || !scope.isOwn(path)) {
      if (name !== input) continue;
      if (!status) refuse(`'${name}' does not exist. Paths start from the working folder.`);
      return refuse(`'${name}' is not a regular file of the repository. Give one that is, or no '<'.`);
    }
    bytes += status.size;
    if (bytes > MOST_MIB * 2 ** 20) refuse(`with '${name}' its files are over ${MOST_MIB} MiB. Give smaller ones.`);
    try {
      files.set(name, new Uint8Array(readFileSync(path)));
    } catch (error) {
      refuse(`'${name}' cannot be read (${(error as NodeJS.ErrnoException).code}).`);
    }
  }
  return files;
}
