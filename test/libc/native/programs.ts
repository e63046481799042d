import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { preprocess } from '../../../src/c/preprocess.js';
import { translate } from '../../../src/c/translate.js';
import { link } from '../../../src/ir/link.js';
import { type Observed, runNatively } from './native.js';
import { type Instance, type Observation, render } from './probe.js';

const SEPARATOR = 'next_program';

function glibFlags(option: string) {
  const { status, stdout } = spawnSync('pkg-config', [option, 'glib-2.0'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim().split(/\s+/) : undefined;
}

export const hasGlib = glibFlags('--cflags-only-I') !== undefined;

/** The conditions that say that an observation shows `bytes`. */
function equations({ kind, operand }: Observation, bytes: Buffer) {
  if (!kind.endsWith('_BYTES')) return [`(long long)(${operand}) == (long long)${bytes.readBigUInt64LE()}ull`];
  const [type, width] = bytes.length > 32 && bytes.length % 4 === 0 ? ['unsigned', 4] : ['unsigned char', 1];
  return Array.from(
    { length: bytes.length / width },
    (_, index) => `((${type} *)&(${operand}))[${index}] == ${bytes.readUIntLE(index * width, width)}u`,
  );
}

/** The probe with `spell` for each observation that the native run made once. */
function programText(
  instance: Instance,
  observed: Observed,
  spell: (observation: Observation, equal: string[]) => string,
) {
  const text = render(instance, (observation, index) => {
    const [bytes, ...again] = observed.get(index) ?? [];
    if (!observation.operand) return spell(observation, []);
    return bytes && again.length === 0
      ? spell(observation, equations(observation, bytes))
      : `(void)(${observation.operand})`;
  });
  return `${text}\nint main(void) { my_probe(); }\n`;
}

/** Reads each text as a program of its own, with one run of the preprocessor for all. */
async function readAll(texts: readonly string[], cwd: string, flags: string[]) {
  const file = path.join(cwd, 'probe.c');
  const options = {
    flags,
    cwd,
    assertFunctions: [],
    checkFunctions: ['check'],
    assumeFunctions: [],
    errorFunctions: [],
  };
  writeFileSync(file, `#include <probe.h>\n${texts.map((text) => `${SEPARATOR}\n#line 1\n${text}`).join('')}`);
  const whole = await preprocess(file, options);
  // The definitions of the headers' macros are most of their text, and no probe has an assertion in a macro.
  const [headers, ...bodies] = whole.text
    .replace(/^#(define|undef) (?!__(x86_64|i386|clang)__).*$/gm, '')
    .split(SEPARATOR);
  return async (index: number) =>
    link([await translate({ ...whole, text: headers + bodies[index], originals: { [file]: texts[index] } }, options)]);
}

/** Runs each instance natively, and makes of it a program that speaks of what the run showed. */
export async function programsOf(
  instances: readonly Instance[],
  glib: boolean,
  spell: (observation: Observation, equal: string[]) => string,
) {
  if (instances.length === 0) return [];
  const folder = mkdtempSync(path.join(tmpdir(), 'threadproof-'));
  const included = (glib ? glibFlags('--cflags-only-I') : [])?.flatMap((flag) => ['-isystem', flag.slice(2)]) ?? [];
  const flags = [
    '-isystem',
    import.meta.dirname,
    ...included,
    ...(glib ? ['-D_GNU_SOURCE=', '-include', 'glib.h'] : []),
  ];
  try {
    const observed = runNatively(instances, folder, [...flags, ...((glib && glibFlags('--libs')) || [])]);
    const texts = instances.map((instance, index) => programText(instance, observed[index], spell));
    const read = await readAll(texts, folder, flags);
    return instances.map((instance, index) => {
      const reached = [...observed[index].keys()].map((at) => instance.observations[at]);
      const isAstray = !reached.some(({ kind }) => kind === 'END') || reached.some(({ kind }) => kind === 'NEVER');
      return { instance, text: texts[index], reached, isAstray, read: () => read(index) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
