import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { preprocess } from '../../src/c/preprocess.js';
import { translate } from '../../src/c/translate.js';
import { link } from '../../src/ir/link.js';
import type { Program } from '../../src/ir/program.js';
import { CHECK_FUNCTION, HEADERS } from './print.js';

const SEPARATOR = 'next_program';

/** Reads each text as if it followed `prelude` in a file of its own, with one run of the preprocessor for all. */
export async function readPrograms(texts: readonly string[], prelude = HEADERS): Promise<Program[]> {
  const cwd = mkdtempSync(path.join(tmpdir(), 'threadproof-'));
  const file = path.join(cwd, 'program.c');
  const options = {
    flags: [],
    cwd,
    assertFunctions: [],
    checkFunctions: [CHECK_FUNCTION],
    assumeFunctions: [],
    errorFunctions: [],
  };
  const firstLine = prelude.split('\n').length;
  try {
    writeFileSync(file, prelude + texts.map((text) => `${SEPARATOR}\n#line ${firstLine}\n${text}`).join(''));
    const whole = await preprocess(file, options);
    const [headers, ...bodies] = whole.text.split(SEPARATOR);
    const programs: Program[] = [];
    for (const [index, body] of bodies.entries()) {
      const preprocessed = { ...whole, text: headers + body, originals: { [file]: prelude + texts[index] } };
      programs.push(link([await translate(preprocessed, options)]));
    }
    return programs;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
