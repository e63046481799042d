import path from 'node:path';
import { decodeBytes, decodeText, encodeBytes, utf16Order } from '../decode.js';
import type { ReadOptions } from '../read-options.js';

/** Gives the file to read in place of one that is included by its absolute path, or none to skip the directive. */
export type Redirect = (path: string) => string | undefined;

const INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)["<]((?:[A-Za-z]:)?[\\/][^">\n]*)[">]/gm;
const SYSTEM_PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+(?:GCC|clang)[ \t]+system_header\b/gm;

/** Matches the definition of a macro that the options name as an assertion, up to the end of its name. */
export function namedMacros(options: ReadOptions): RegExp | undefined {
  const names = [
    ...options.assertFunctions,
    ...options.checkFunctions,
    ...options.assumeFunctions,
    ...options.errorFunctions,
  ];
  const plain = names.filter((name) => /^\w+$/.test(name));
  return plain.length === 0
    ? undefined
    : new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+(?:${plain.join('|')})(?=\\()`, 'gm');
}

/**
 * What the compiler has to read in place of `content`, if that will not do: compilers do not take UTF-16, a macro that
 * the options name must keep its calls, so its definition gets another name, and an absolute path may lead astray.
 */
export function substituteFor(content: Buffer, macros: RegExp | undefined, redirect: Redirect): Buffer | undefined {
  const converted = utf16Order(content) && Buffer.from(decodeText(content));
  const text = (converted ?? content).toString('latin1');
  const changed = redirectIncludes(macros ? text.replace(macros, '$&__unused') : text, redirect);
  return changed === text ? converted : Buffer.from(changed, 'latin1');
}

/**
 * Build systems write absolute includes, for unity builds and precompiled headers. CMake also declares the latter to be
 * the system's, which would have the project's own functions taken for the C library's.
 */
function redirectIncludes(text: string, redirect: Redirect): string {
  if (text.search(INCLUDE) < 0) return text;
  return text.replace(SYSTEM_PRAGMA, '').replace(INCLUDE, (whole, directive: string, name: string) => {
    const original = path.resolve(decodeBytes(name));
    const target = redirect(original);
    if (target === original) return whole;
    return target === undefined ? '' : `${directive}"${encodeBytes(target)}"`;
  });
}
