import { isSystemHeader } from '../../libc/headers.js';
import { append, ensure, groupBy } from '../../support/collections.js';
import type { AssertionResult, Report } from '../result.js';
import type { AssertionSite, LinkTarget, Snapshot } from '../snapshot.js';
import { relativePath } from '../sources/files.js';
import type { Project } from '../sources/project.js';
import type { UnreadFile } from './unread-file.js';

/** The libraries that go by another name than their headers. */
const LIBRARIES: readonly (readonly [RegExp, string])[] = [
  [/^(?:event2\/|ev(?:ent|util|http)\.h)/, 'libevent'],
  [/^(?:glib|gio)\b/, 'GLib'],
  [/^openssl\//, 'OpenSSL'],
  [/^curl\//, 'libcurl'],
  [/^uv\b/, 'libuv'],
  [/^zlib\.h/, 'zlib'],
];
const C_LIBRARY = 'the C library';
const C_INTERNALS = /^(?:bits|gnu|arpa|net)\/|\/lib\/(?:gcc|clang|llvm)/;

/** Adds what only the whole program tells about an assertion: its number on its line, and whose source it lacks. */
export function withSiteFacts<Findings extends Pick<Report, 'assertions'>>(
  findings: Findings,
  { sites }: Snapshot,
  unread: readonly UnreadFile[],
  { scope }: Project,
): Findings {
  const counts = new Map<string, number>();
  const known = new Map<string, { site: AssertionSite; ordinal: number }[]>();
  for (const site of sites) {
    const { position, ...assertion } = site.assertion;
    const file = relativePath(scope.cwd, position.file);
    const ordinal = (counts.get(`${file}:${position.line}`) ?? 0) + 1;
    counts.set(`${file}:${position.line}`, ordinal);
    append(known, keyOf({ ...assertion, ...position, file }), { site, ordinal });
  }

  const suppliers = new Map<LinkTarget, Map<string, string | undefined>>();
  const assertions = findings.assertions.map((result): AssertionResult => {
    const found = known.get(keyOf(result))?.shift();
    if (!found) return result;
    const numbered = found.ordinal > 1 ? { ...result, ordinal: found.ordinal } : result;
    const { reason } = result;
    if (reason?.kind !== 'unknown-function' || reason.missing !== undefined) return numbered;
    const { target } = found.site.occurrences[0];
    const missing = blame(
      reason.message,
      ensure(suppliers, target, () => suppliersOf(target, unread, scope)),
    );
    return missing === undefined ? numbered : { ...numbered, reason: { ...reason, missing } };
  });
  return { ...findings, assertions };
}

function keyOf(result: Pick<AssertionResult, 'file' | 'line' | 'column' | 'function' | 'condition'>): string {
  return [result.file, result.line, result.column, result.function, result.condition].join('\0');
}

/** For each function without a body, the library or the unread file that has it. */
function suppliersOf(
  { units }: LinkTarget,
  unread: readonly UnreadFile[],
  scope: Project['scope'],
): Map<string, string | undefined> {
  const externals = units.flatMap((unit) => [...unit.externals]);
  const defined = new Set(externals.flatMap(([name, { linkage }]) => (linkage === 'undefined' ? [] : name)));
  const suppliers = new Map<string, string | undefined>();
  for (const [name, { kind, origin, system }] of externals) {
    if (kind !== 'function' || defined.has(name) || suppliers.has(name)) continue;
    const definer = system ? undefined : unread.find(({ functions }) => functions.has(name));
    const header = origin.replace(/:\d+$/, '');
    if (definer) suppliers.set(name, relativePath(scope.cwd, definer.path));
    else if (!scope.isOwn(header)) suppliers.set(name, libraryOf(header));
    else suppliers.set(name, header.endsWith('.h') ? `the code behind ${relativePath(scope.cwd, header)}` : undefined);
  }
  return suppliers;
}

function libraryOf(header: string): string | undefined {
  const name = /\/include\/(?:[\w.]+-linux-\w+\/)?(.+)$/.exec(header.replaceAll('\\', '/'))?.[1];
  if (!name) return undefined;
  if (isSystemHeader(name, false) || C_INTERNALS.test(name) || C_INTERNALS.test(header)) return C_LIBRARY;
  return LIBRARIES.find(([pattern]) => pattern.test(name))?.[1] ?? `the library behind <${name}>`;
}

/** A reason that names no function is about all that have no body. */
function blame(message: string, suppliers: ReadonlyMap<string, string | undefined>): string | undefined {
  const named = Array.from(message.matchAll(/`(\w+)`/g), ([, name]) => name).find((name) => suppliers.has(name));
  if (named !== undefined) return suppliers.get(named);
  if (!message.includes('without a body')) return undefined;
  const all = [...suppliers.values()].filter((supplier) => supplier !== undefined && supplier !== C_LIBRARY);
  const [first, ...others] = [...groupBy(all, (supplier) => supplier)].sort((a, b) => b[1].length - a[1].length);
  return first && (others.length > 0 ? `${first[0]} and other code` : first[0]);
}
