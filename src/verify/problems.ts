import type { Reading } from './reader.js';
import type { Problem } from './result.js';
import type { Snapshot } from './snapshot.js';
import { replaceComments } from './sources/directives.js';
import { readText, relativePath } from './sources/files.js';
import type { Scope } from './sources/scope.js';

/** The problem of each file that could not be read. It is filed under that file, even if the fault is in a header. */
export function describeProblems(
  { units, failed }: Snapshot,
  scope: Scope,
  isPreexisting: (reading: Reading) => boolean,
): Problem[] {
  const overridable = new Set(
    units.flatMap(({ externals }) => [...externals].flatMap(([name, { linkage }]) => (linkage === 'weak' ? name : []))),
  );
  return failed.map((reading) => {
    const { file, line, message } = reading.fault as Problem;
    const place = `${relativePath(scope.cwd, file)}${line === undefined ? '' : `:${line}`}`;
    const isHere = file === reading.file;
    const caveat = scope.isOwn(reading.file) ? caveatFor(readText(reading.file) ?? '', overridable) : '';
    return {
      file: relativePath(scope.cwd, reading.file),
      ...(isHere && line !== undefined && { line }),
      message: (isHere ? message : `in ${place}: ${message}`) + caveat,
      ...(isPreexisting(reading) && { preexisting: true }),
    };
  });
}

/**
 * What a file defines for others is over-approximated when it is missing. What it does unasked is not: other verdicts
 * then hold only for the programs as they are linked without it.
 */
function caveatFor(text: string, overridable: ReadonlySet<string>): string {
  const words = new Set(replaceComments(text, () => ' ').match(/\w+/g));
  const overridden = [...words].find((word) => overridable.has(word));
  const risks = [
    ...([...words].some((word) => /^_*(?:con|de)structor_*$/i.test(word))
      ? ['have a constructor or a destructor']
      : []),
    ...(overridden ? [`override the weak '${overridden}'`] : []),
  ];
  return risks.length > 0 ? `. It may ${risks.join(' and ')}, which the other verdicts do not allow for` : '';
}
