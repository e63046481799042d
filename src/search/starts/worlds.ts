import type { Invocation, World } from '../../machine/invocation.js';
import { runMain } from '../../machine/system/lifecycle.js';
import { mix } from '../../machine/value.js';
import type { Start } from './start.js';

const WORDS = 'the a lock thread waits for signal queue of work and then it goes on to next item in order 1 2 3'.split(
  ' ',
);
const SAMPLE_LINES = 50;
/** Past the sizes of block at which compressors and the like begin to share out their work. */
const LARGE_BYTES = 5 << 20;
const LINE_BYTES = 4096;
/** It is a small count, and also the name of a file. */
const ARGUMENT = '3';

function sampleText(): Uint8Array {
  const lines = Array.from({ length: SAMPLE_LINES }, (_, line) =>
    Array.from({ length: 10 }, (_, word) => WORDS[(mix(line, word) >>> 0) % WORDS.length]).join(' '),
  );
  return Buffer.from(`${lines.join('\n')}\n`);
}

export const SAMPLE = sampleText();

export const EMPTY_WORLD: World = { arguments: [], input: undefined, files: new Map(), piped: SAMPLE };

function startIn(world: World, describe: Start['describe']): Start {
  return { world, body: runMain, describe };
}

const INPUT = `${Math.round(SAMPLE.length / 1000)} kB of text on standard input`;

/** The program as `--run` starts it. */
export function givenStart(invocation: Invocation): Start {
  const words = [...invocation.arguments, ...(invocation.input === undefined ? [] : ['<', invocation.input])];
  const reads = (hasRead: boolean): string => (hasRead && invocation.input === undefined ? ` and ${INPUT}` : '');
  return startIn({ ...invocation, piped: SAMPLE }, (hasRead) => `starts with '${words.join(' ')}'${reads(hasRead)}`);
}

export function startWithArguments(argc: number): Start {
  if (argc === 1)
    return startIn(EMPTY_WORLD, (hasRead) => (hasRead ? `starts with no arguments and ${INPUT}` : undefined));
  const world = { ...EMPTY_WORLD, arguments: new Array(argc - 1).fill(ARGUMENT), files: new Map([[ARGUMENT, SAMPLE]]) };
  return startIn(
    world,
    (hasRead) => `starts with argc = ${argc}${hasRead ? ` and ${INPUT}` : ''}; each argument is "${ARGUMENT}"`,
  );
}

export function startWithWord(word: string): Start {
  return givenStart({ ...EMPTY_WORLD, arguments: [Buffer.from(word, 'latin1').toString()] });
}

/** The input is mostly blanks, which are the least work for a program that compresses or parses it. */
export function largeStart(): Start {
  const piped = Buffer.alloc(LARGE_BYTES, ' ');
  for (let end = LINE_BYTES - 1; end < LARGE_BYTES; end += LINE_BYTES) piped[end] = '\n'.charCodeAt(0);
  piped.set(SAMPLE);
  return startIn(
    { ...EMPTY_WORLD, piped },
    () => `starts with no arguments and ${LARGE_BYTES >> 20} MiB on standard input`,
  );
}
