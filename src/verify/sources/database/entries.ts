import { splitShellWords } from '../../options/shell-words.js';
import { UsageError } from '../../options/usage-error.js';
import { readText } from '../files.js';

/** A command of a compilation database, with its paths as they are written. */
export interface Entry {
  readonly file: string;
  readonly directory: string;
  readonly words: readonly string[];
  readonly output: string | undefined;
}

interface WrittenEntry {
  readonly file: string;
  readonly directory?: string;
  readonly command?: string;
  readonly arguments?: readonly string[];
  readonly output?: unknown;
}

export function readEntries(path: string, shown: string): Entry[] {
  const refuse = (fault: string): never => {
    throw new UsageError(`${shown} ${fault}. Generate it again, or name another with --compile-commands.`);
  };
  const text = readText(path) ?? refuse('cannot be read');
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which a link may have led out of the repository.
    const offset = /position (\d+)/.exec((error as Error).message)?.[1];
    refuse(`is not valid JSON${offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : ''}`);
  }
  if (!Array.isArray(entries)) return refuse('is not a list of commands');
  return entries.map((entry, index) => {
    if (!isWritten(entry)) return refuse(`has no "file" with a "command" or "arguments" in entry ${index + 1}`);
    return {
      file: entry.file,
      directory: entry.directory ?? '.',
      words: entry.arguments ?? splitCommand(entry.command ?? ''),
      output: isText(entry.output) ? entry.output : undefined,
    };
  });
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && !value.includes('\0');
}

function isWritten(entry: Partial<Record<keyof WrittenEntry, unknown>> | null): entry is WrittenEntry {
  if (!entry || !isText(entry.file) || !isText(entry.directory ?? '')) return false;
  return entry.arguments === undefined
    ? isText(entry.command)
    : Array.isArray(entry.arguments) && entry.arguments.every(isText);
}

/** The format gives only quotes and backslashes a meaning. A quote that is left open ends with the command. */
function splitCommand(command: string): string[] {
  const line = process.platform === 'win32' ? command.replace(/\\(?!")/g, '/') : command;
  const words = splitShellWords(line) ?? splitShellWords(`${line}"`) ?? splitShellWords(`${line}'`) ?? [];
  return words.map(({ text }) => text);
}
