import type { Unit } from '../ir/unit.js';
import { preprocess } from './preprocess.js';
import type { ReadOptions } from './read-options.js';
import { loadParser } from './syntax/parser.js';
import { translate } from './translate.js';

/** Reads the C file at the absolute path `file`. Rejects with `SourceError` or `CompilerMissingError`. */
export async function readUnit(file: string, options: ReadOptions): Promise<Unit> {
  const [preprocessed] = await Promise.all([preprocess(file, options), loadParser()]);
  return translate(preprocessed, options);
}
