import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { temporaryFile } from '../runner.js';

/**
 * Lets the git commands of this process, and no others, use repositories that another user owns. Older versions of git
 * read `safe.directory` only from a global file, and the oldest know no variable for one but `XDG_CONFIG_HOME`.
 */
export function openTrustList(environment: NodeJS.ProcessEnv): (folder: string) => void {
  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME } = environment;
  const own = GIT_CONFIG_GLOBAL
    ? [GIT_CONFIG_GLOBAL]
    : [join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'config'), join(homedir(), '.gitconfig')];
  const file = temporaryFile(join('git', 'config'));
  mkdirSync(dirname(file));
  writeFileSync(file, own.map((path) => setting('include', 'path', path)).join(''));
  Object.assign(environment, { GIT_CONFIG_GLOBAL: file, XDG_CONFIG_HOME: dirname(dirname(file)) });
  return (folder) => {
    // git takes a last `*` for every folder below.
    if (!folder.endsWith('*')) appendFileSync(file, setting('safe', 'directory', folder));
  };
}

function setting(section: string, key: string, path: string): string {
  const value = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  return `[${section}]\n\t${key} = "${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`;
}
