import { join } from 'node:path';
import { ensure } from '../../support/collections.js';
import { listFolder, statusOf } from './files.js';

/** Libraries that are installed in folders of their own, which a build learns from pkg-config. */
const PACKAGES: readonly (readonly [headers: RegExp, folder: string])[] = [
  [/^(?:glib(?:-\w+)?\.h$|gmodule\.h$|(?:glib|gobject|gio)\/)/, 'glib-2.0'],
  [/^dbus\//, 'dbus-1.0'],
  [/^libxml\//, 'libxml2'],
];
const PREFIXES = ['/usr/local', '/opt/homebrew', '/usr'];

const installed = new Map<string, string[]>();

/** The system's folders that lead to `header`, if it belongs to such a library. */
export function packageFolders(header: string): string[] {
  const name = PACKAGES.find(([headers]) => headers.test(header))?.[1];
  return name === undefined ? [] : ensure(installed, name, findPackage);
}

function findPackage(name: string): string[] {
  const prefix = PREFIXES.find((folder) => statusOf(join(folder, 'include', name)));
  if (prefix === undefined) return [];
  // The header that depends on the processor lies with the library, which Debian keeps in a folder for each.
  const processor = { x64: 'x86_64', arm64: 'aarch64', ia32: 'i386' }[process.arch as string] ?? process.arch;
  const own = (listFolder(join(prefix, 'lib')) ?? []).filter((entry) => entry.name.startsWith(`${processor}-`));
  const configured = [...own.map((entry) => `lib/${entry.name}`), 'lib64', 'lib']
    .map((folder) => join(prefix, folder, name, 'include'))
    .find((folder) => statusOf(folder));
  return [join(prefix, 'include', name), ...(configured ? [configured] : [])];
}
