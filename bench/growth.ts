// How time and memory grow with threads, functions and files, and what the smallest jobs cost.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { CLI, folderWith, git, isProved, type Measurement, medianOf, printTable, run, threadproof } from './measure.js';

type Files = Record<string, string>;

const HEADERS = '#include <assert.h>\n#include <pthread.h>\n#include <stdlib.h>\n';

const repeat = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Pairs that each pass a value behind a flag, and all use one port. */
function threads(count: number): Files {
  const pair = (i: number): string => `int data${i}, flag${i};
    void *send${i}(void *arg) { port = ${i}; data${i} = ${i + 1}; flag${i} = 1; return 0; }
    void *receive${i}(void *arg) { if (flag${i}) { assert(data${i} == ${i + 1}); port = port + 1; } return 0; }`;
  const start = (i: number): string => `pthread_create(&t, 0, send${i}, 0); pthread_create(&t, 0, receive${i}, 0);`;
  return {
    'main.c': `${HEADERS}int port;\n${repeat(count / 2, pair)}\nint main(void) { pthread_t t;\n${repeat(count / 2, start)}\npthread_exit(0); }\n`,
  };
}

const step = (i: number): string => `static int level${i};
  void step${i}(void) {
    pthread_mutex_lock(&lock);
    if (level${i} < ${10 + i}) level${i}++;
    assert(level${i} <= ${10 + i});
    pthread_mutex_unlock(&lock);
  }`;

function caller(count: number): string {
  return `${HEADERS}pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;\n${repeat(count, (i) => `void step${i}(void);`)}
    void *work(void *arg) {\n${repeat(count, (i) => `step${i}();`)}\nreturn 0; }
    int main(void) { pthread_t t; while (rand()) pthread_create(&t, 0, work, 0); pthread_exit(0); }\n`;
}

function functions(count: number): Files {
  return { 'main.c': `${caller(count)}${repeat(count, step)}\n` };
}

function files(count: number): Files {
  const steps = Array.from({ length: count }, (_, i) => [
    `step${i}.c`,
    `${HEADERS}extern pthread_mutex_t lock;\n${step(i)}\n`,
  ]);
  return { 'main.c': caller(count), ...Object.fromEntries(steps) };
}

function measure(words: readonly string[], folder: string): Measurement {
  return medianOf(3, () => threadproof(words, folder));
}

const SERIES = [
  ['threads', threads, 80],
  ['functions', functions, 100],
  ['files', files, 20],
] as const;

printTable(
  ['Growth in', 'Sizes', 'Proved', 'Seconds', 'Time ratio', 'MB', 'Memory ratio'],
  SERIES.map(([name, generate, size]) => {
    const [small, large] = [size, 10 * size].map((count) => measure([], folderWith(generate(count))));
    const both = (figure: (measurement: Measurement) => string): string => `${figure(small)}, ${figure(large)}`;
    return [
      name,
      `${size}, ${10 * size}`,
      both(({ report }) => `${report.assertions.filter(isProved).length}/${report.assertions.length}`),
      both(({ seconds }) => seconds.toFixed(2)),
      (large.seconds / small.seconds).toFixed(1),
      both(({ megabytes }) => megabytes.toFixed(0)),
      (large.megabytes / small.megabytes).toFixed(1),
    ];
  }),
);

const cases = path.join(import.meta.dirname, '../test/cases');
// Without the hook that measures memory, which would show at this scale.
const secondsOf = (...words: string[]): string =>
  medianOf(15, () => run(process.execPath, words, cases)).seconds.toFixed(2);
console.log(
  `One 31-line program: ${secondsOf(CLI, 'sync/peterson.c')} s, of which Node alone takes ${secondsOf('-e', '0')} s`,
);

const repository = folderWith({ ...files(200), 'README.md': 'Before.\n' });
git(repository, 'init');
git(repository, 'add', '.');
git(repository, 'commit', '-m', 'base');
writeFileSync(path.join(repository, 'README.md'), 'After.\n');
console.log(`A change to no C among 201 files: ${measure(['--base', 'HEAD'], repository).seconds.toFixed(2)} s`);
