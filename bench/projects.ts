// Real projects: how much is proved, what keeps the rest open, and what a one-function change costs.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../src/support/collections.js';
import { folderArguments, folderWith, git, isProved, medianOf, printTable, threadproof } from './measure.js';

const LIBUV_UNIX = `async core dl fs getaddrinfo getnameinfo linux loop loop-watcher pipe poll process procfs-exepath
  proctitle random-devurandom random-getrandom random-sysctl-linux signal stream tcp thread tty udp`;
const LIBUV_COMMON =
  'fs-poll idna inet random strscpy strtok thread-common threadpool timer uv-common uv-data-getter-setters version';

const sources = (folder: string, names: string): string[] => names.split(/\s+/).map((name) => `${folder}/${name}.c`);

const LBZIP2 = [
  'src',
  '--',
  '-D_XOPEN_SOURCE=700',
  '-D_FILE_OFFSET_BITS=64',
  '-DPACKAGE_NAME="lbzip2"',
  '-DPACKAGE_VERSION="x"',
];

const [pigz, lbzip2, libuv] = folderArguments('PIGZ', 'LBZIP2', 'LIBUV');
const runs = {
  pigz: threadproof(['pigz.c', 'yarn.c', 'try.c', '--', '-DNOZOPFLI'], pigz),
  lbzip2: medianOf(3, () => threadproof(LBZIP2, lbzip2)),
  libuv: threadproof(
    [...sources('src', LIBUV_COMMON), ...sources('src/unix', LIBUV_UNIX), '--', '-D_GNU_SOURCE', '-Iinclude', '-Isrc'],
    libuv,
  ),
};

printTable(
  ['Project', 'Problems', 'Assertions', 'Unreachable', 'Proved', 'Violated', 'Unproved', 'Seconds', 'MB'],
  Object.entries(runs).map(([name, { report, seconds, megabytes }]) => {
    const reachable = report.assertions.filter((result) => result.reachable);
    const verdicts = ['proved', 'violated', 'unproved'].map(
      (verdict) => reachable.filter((result) => result.verdict === verdict).length,
    );
    const { length } = report.assertions;
    return [
      name,
      report.problems.length,
      length,
      length - reachable.length,
      ...verdicts,
      seconds.toFixed(1),
      megabytes.toFixed(0),
    ];
  }),
);

const open = Object.entries(runs).flatMap(([name, { report }]) =>
  report.assertions.flatMap(({ reason }) => (reason ? { name, kind: reason.kind } : [])),
);
printTable(
  ['Reason', ...Object.keys(runs)],
  [...groupBy(open, ({ kind }) => kind)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([kind, group]) => [
      `\`${kind}\``,
      ...Object.keys(runs).map((project) => group.filter(({ name }) => name === project).length),
    ]),
);

/** One function that most assertions depend on, and one that none does. */
const EDITS = [
  ['encode.c', 'assert(nm >= 2);', 'assert(nm >= 2); nm++;'],
  ['decode.c', 'free(ds->internal_state);', ''],
];

function repositoryWith(file: string, before: string, after: string): string {
  const copy = folderWith({});
  cpSync(path.join(lbzip2, 'src'), path.join(copy, 'src'), { recursive: true });
  git(copy, 'init');
  git(copy, 'add', '.');
  git(copy, 'commit', '-m', 'base');
  const edited = path.join(copy, 'src', file);
  const original = readFileSync(edited, 'utf8');
  if (!original.includes(before)) throw new Error(`this revision of lbzip2 lacks '${before}' in ${file}`);
  writeFileSync(edited, original.replace(before, after));
  return copy;
}

printTable(
  ['Edit in', 'Touched', 'Proved', 'Seconds', 'Full run', 'Ratio', 'MB'],
  EDITS.map(([file, before, after]) => {
    const copy = repositoryWith(file, before, after);
    // Each comparison has a full run beside it, since a machine's speed drifts.
    const { report, seconds, megabytes, full } = medianOf(3, () => ({
      full: threadproof(LBZIP2, lbzip2).seconds,
      ...threadproof(['--base', 'HEAD', ...LBZIP2], copy),
    }));
    return [
      `\`${file}\``,
      report.assertions.length,
      report.assertions.filter(isProved).length,
      seconds.toFixed(1),
      full.toFixed(1),
      (seconds / full).toFixed(2),
      megabytes.toFixed(0),
    ];
  }),
);
