import { extname } from 'node:path';
import { replaceComments } from '../sources/directives.js';
import { readText, relativePath } from '../sources/files.js';
import type { Project } from '../sources/project.js';

interface System {
  /** As `process.platform` calls the systems that can compile such a file. */
  readonly platforms: readonly string[];
  /** Words of a path that mean nothing else. */
  readonly names: RegExp;
  /** Words that may also mean something else, and count only beside one of its headers. */
  readonly hints?: RegExp;
  readonly headers?: RegExp;
}

const SYSTEMS: readonly System[] = [
  {
    platforms: ['win32', 'cygwin'],
    names: /^(?:win32|win64|winnt|winrt|wince|mingw|msvc|cygwin)$/,
    hints: /^(?:win|windows|w32|nt)$/,
    headers:
      /^(?:win(?:dows|sock2?|base|def|error|ternl|crypt|nt)|ws2tcpip|mswsock|io|direct|process|conio|tchar|crtdbg)\.h$/i,
  },
  {
    platforms: ['darwin'],
    names: /^(?:darwin|macos|macosx|osx)$/,
    hints: /^(?:mac|apple|ios)$/,
    headers: /^(?:mach(?:-o)?|libkern|Core\w+|IOKit|Security|dispatch)\/|^(?:TargetConditionals|Availability\w*)\.h$/,
  },
  {
    platforms: ['darwin', 'freebsd', 'netbsd', 'openbsd'],
    names: /^kqueue$/,
    hints: /^bsd$/,
    headers: /^(?:sys\/event|net\/if_dl)\.h$/,
  },
  { platforms: ['freebsd'], names: /^(?:freebsd|dragonfly)$/, headers: /^sys\/(?:capsicum|umtx)\.h$/ },
  { platforms: ['netbsd'], names: /^netbsd$/ },
  { platforms: ['openbsd'], names: /^openbsd$/ },
  { platforms: ['sunos'], names: /^(?:solaris|sunos|illumos)$/, headers: /^(?:port|priv|kstat|sys\/devpoll)\.h$/ },
  { platforms: ['aix'], names: /^(?:aix|ibmi)$/ },
  { platforms: ['linux', 'android'], names: /^linux$/, headers: /^linux\/|^sys\/(?:epoll|eventfd|inotify)\.h$/ },
  { platforms: [], names: /^(?:haiku|hurd|os390|zos|qnx|vms|hpux|vxworks|fuchsia|msdos|os2|amiga|plan9)$/ },
];

const DIRECTIVE = /^[ \t]*#[ \t]*(?:(if)|(endif)|include[ \t]*<([^>\n]+)>)/gm;

/**
 * Whether a file that cannot be read is plainly meant for another operating system: by its path, or by a header of
 * that system. A header under `#if` is not enough, since a missing macro may be all that led there.
 */
export function isForAnotherSystem(file: string, { scope, index }: Project): boolean {
  if (!scope.isOwn(file)) return false;
  const path = relativePath(scope.roots.find((root) => file.startsWith(root)) ?? scope.cwd, file);
  const words = path
    .slice(0, -extname(path).length)
    .toLowerCase()
    .split(/[/_.-]/);
  const always = unconditionalHeaders(readText(file) ?? '');
  return SYSTEMS.some(({ platforms, names, hints, headers }) => {
    if (platforms.includes(process.platform)) return false;
    const isTheirs = (header: string): boolean => !!headers?.test(header) && index.named(header).length === 0;
    const isHinted = words.some((word) => hints?.test(word));
    if (words.some((word) => names.test(word)) || always.some(isTheirs)) return true;
    return isHinted && headersBehind(file, index).some(isTheirs);
  });
}

function unconditionalHeaders(text: string): string[] {
  const found: string[] = [];
  let depth = 0;
  for (const [, opens, closes, header] of replaceComments(text, () => ' ').matchAll(DIRECTIVE)) {
    if (header && depth === 0) found.push(header);
    depth += Number(!!opens) - Number(!!closes);
  }
  return found;
}

/** The names that `file` includes under any macros, also through the headers of the repository. */
function headersBehind(file: string, index: Project['index']): string[] {
  const reached = new Set([file]);
  const names: string[] = [];
  for (const includer of reached) {
    for (const { name } of index.includesOf(includer).named) {
      names.push(name);
      for (const header of index.named(name.replace(/^.*\//, ''))) reached.add(header);
    }
  }
  return names;
}
