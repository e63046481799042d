import { describe, expect, it } from 'vitest';
import { bystander, edit, handOver, swappedStores, withAtomics, withMutex } from '../../github/projects.js';
import { type Files, TestProject } from '../../support/project.js';

/** The hand-over, with a flag that starts lowered by name, a counter outside the slice, and a program beside it. */
const base = {
  ...handOver,
  ...bystander,
  ...edit(
    handOver,
    'fill.c',
    ['int level, ready;', 'int level, ready = 0;\nint calls;'],
    ['  return', '  calls = 1;\n  return'],
  ),
};

function review(before: Files, change: Files, ...args: string[]) {
  const result = TestProject.committed(before)
    .commit(change)
    .verify(['--base', 'base', '--hazards', 'off', ...args]);
  const changes = result.assertions.map(({ file, line, change }) => `${file}:${line} ${change}`);
  const causes = result.assertions.flatMap(({ causes = [] }) => causes.map(({ file, line }) => `${file}:${line}`));
  return { ...result, changes, causes };
}

describe('a regression fails the gate and is blamed on the change', () => {
  const thread =
    'void *reset(void *unused) { level = 0; return 0; }\nint main(void) {\n  pthread_t t; pthread_create(&t, 0, reset, 0);';

  it.each([
    ["a header's constant", base, edit(base, 'shared.h', ['40', '41']), 'watch.c:6', ['shared.h:1']],
    ['an initial value', base, edit(base, 'fill.c', ['ready = 0', 'ready = 1']), 'watch.c:6', ['fill.c:2']],
    ['a deleted line', base, edit(base, 'fill.c', ['  level = LEVEL;\n', '']), 'watch.c:6', ['fill.c:5']],
    [
      'a store in a new thread',
      base,
      edit(base, 'main.c', ['int main(void) {', thread]),
      'watch.c:6',
      ['main.c:3', 'main.c:5'],
    ],
    [
      'a deleted lock',
      withMutex,
      edit(withMutex, 'fill.c', ['  pthread_mutex_lock(&lock);\n', ''], ['  pthread_mutex_unlock(&lock);\n', '']),
      'watch.c:6',
      ['fill.c:4', 'fill.c:6'],
    ],
    [
      'a weakened atomic',
      withAtomics,
      edit(withAtomics, 'fill.c', ['_release', '_relaxed']),
      'watch.c:6',
      ['fill.c:5'],
    ],
  ])('%s', (_, before, change, place, causes) => {
    expect(review(before, change)).toMatchObject({
      status: 1,
      assertions: [{ base: 'proved' }],
      changes: [expect.stringMatching(`^${place} (newly-violated|lost-proof)$`)],
      causes,
    });
  });

  it('stores swapped in another file, uncommitted, seen from a subfolder', () => {
    const project = TestProject.committed({ ...handOver, 'docs/README': '' }).write(swappedStores);
    expect(project.verify(['--base', 'HEAD', '..'], { folder: 'docs' })).toMatchObject({
      status: 1,
      assertions: [{ file: '../watch.c', change: 'newly-violated', causes: [{ file: '../fill.c' }] }],
      comparison: { commit: project.git('rev-parse', 'HEAD'), changedFiles: ['../fill.c'], removed: 0 },
    });
  });

  it('an untracked file whose constructor raises the flag', () => {
    const start = 'extern int ready;\n__attribute__((constructor)) static void start(void) { ready = 1; }\n';
    const result = TestProject.committed(base).write({ 'start.c': start }).verify(['--base', 'base']);
    expect(result.assertions).toMatchObject([{ change: 'newly-violated', causes: [{ file: 'start.c', line: 2 }] }]);
  });

  it('a deleted file', () => {
    const before = { 'main.c': '#include <assert.h>\nint x;\nint main(void) { assert(x == 1); }', 'x.c': 'int x = 1;' };
    expect(review(before, { 'x.c': null })).toMatchObject({ changes: ['main.c:3 newly-violated'], causes: ['x.c:1'] });
  });

  it('an included file that is not named like C', () => {
    const main = '#include <assert.h>\nint x =\n#include "x.txt"\n;\nint main(void) { assert(x == 1); }';
    expect(review({ 'main.c': main, 'x.txt': '1\n' }, { 'x.txt': '2\n' }).causes).toEqual(['x.txt:1']);
  });

  it('a new assertion that is violated', () => {
    expect(review(base, edit(base, 'tool.c', ['); }', ');\nassert(size == 3); }']))).toMatchObject({
      status: 1,
      assertions: [{ file: 'tool.c', line: 4, base: 'absent', change: 'newly-violated' }],
    });
  });
});

describe('nothing is touched by', () => {
  it.each([
    [
      'a comment that shifts lines',
      { 'watch.c': `/* one\n * two */\n${base['watch.c']}`, 'shared.h': `// three\n${base['shared.h']}` },
    ],
    ['renamed files', { 'watch.c': null, 'src/observe.c': base['watch.c'], 'fill.c': null, 'store.c': base['fill.c'] }],
    ['an edit outside the slice', edit(base, 'fill.c', ['calls = 1', 'calls = 2'])],
    ['a function that moves to another file', { 'watch.c': '', 'fill.c': base['fill.c'] + base['watch.c'] }],
  ])('%s', (_, change) => {
    expect(review(base, change)).toMatchObject({ status: 0, assertions: [], problems: [], comparison: { removed: 0 } });
  });

  it('the place where the base is read, in __FILE__', () => {
    const main = (n: number) =>
      `#include <assert.h>\nint n = ${n};\nint main(void) { assert(sizeof __FILE__ > 1 && __FILE__[1]); }`;
    expect(review({ 'main.c': main(1) }, { 'main.c': main(2) }).assertions).toEqual([]);
  });

  it('a change to no C, which needs no compiler', () => {
    const project = TestProject.committed(base).commit({ 'README.md': 'text', 'data.txt': '1' });
    expect(project.verify(['--base', 'base'], { env: { CC: 'no-such-compiler' } })).toMatchObject({
      status: 0,
      assertions: [],
      comparison: { changedFiles: ['README.md', 'data.txt'] },
    });
  });
});

describe('the gate passes', () => {
  it('a harmless refactoring', () => {
    const helper = 'static void set(int *cell, int value) { *cell = value; }\nvoid *fill';
    const change = {
      ...edit(base, 'fill.c', ['void *fill', helper], ['level = LEVEL', 'set(&level, LEVEL)']),
      ...edit(base, 'watch.c', ['assert(level == 40)', 'int seen = level;\n  assert(seen == LEVEL)']),
    };
    expect(review(base, change)).toMatchObject({
      status: 0,
      changes: ['watch.c:7 unchanged'],
      comparison: { removed: 0 },
    });
  });

  it('an edit to an unproved assertion, and singles it out', () => {
    const source = (bound) =>
      `#include <assert.h>\nint read_port(void);\nint main(void) {\n  int n = read_port();\n  assert(n != ${bound});\n  assert(n != 7);\n}\n`;
    const project = TestProject.committed({ 'port.c': source(1) }).commit({ 'port.c': source(2) });
    const { status, assertions } = project.verify(['--base', 'base']);
    expect(status).toBe(0);
    expect(assertions[0]).toMatchObject({ verdict: 'unproved', change: 'unchanged', baseCondition: 'n != 1' });
    expect(assertions.slice(1).filter((result) => 'baseCondition' in result)).toEqual([]);
  });

  it('a repair, and a removal', () => {
    const change = { 'fill.c': handOver['fill.c'], 'tool.c': null };
    expect(review({ ...base, ...swappedStores }, change)).toMatchObject({
      status: 0,
      changes: ['watch.c:6 newly-proved'],
      comparison: { removed: 1 },
    });
  });

  it('an old violation, unless it is asked not to', () => {
    const [before, change] = [{ ...base, ...swappedStores }, edit(base, 'shared.h', ['40', '41'])];
    expect(review(before, change)).toMatchObject({ status: 0, changes: ['watch.c:6 unchanged'] });
    expect(review(before, change, '--fail-on', 'violated').status).toBe(1);
  });

  it('beside a file that was already unreadable, but not one that the change broke or edited', () => {
    const before = { ...base, 'win.c': '#include "shared.h"\n#include <no-such-header.h>\n' };
    expect(review(before, { 'shared.h': `${base['shared.h']}// more\n` })).toMatchObject({
      status: 0,
      problems: [{ file: 'win.c', preexisting: true }],
    });
    const broken = review(before, { 'win.c': `${before['win.c']}int x;\n`, 'tool.c': 'int main(void) {' });
    expect(broken).toMatchObject({ status: 2, comparison: { removed: 0 } });
    expect(broken.problems.map(({ file, preexisting }) => [file, preexisting])).toEqual([
      ['tool.c', undefined],
      ['win.c', undefined],
    ]);
  });
});

describe('the base is compiled', () => {
  const main =
    '#include <assert.h>\n#include <size.h>\n#include <generated.h>\nint main(void) { assert(SIZE == WANTED); }';
  const files = {
    'main.c': main,
    'a/size.h': '#define SIZE 1\n',
    'b/size.h': '#define SIZE 3\n',
    '.gitignore': 'build',
  };
  const regression = { status: 1, assertions: [{ base: 'proved', change: 'newly-violated' }] };
  const changed = () =>
    TestProject.committed({ ...files, 'build/generated.h': '#define WANTED 1\n' }).commit({
      'a/size.h': '#define SIZE 2\n',
    });

  it("with its own headers and the work tree's generated ones, by -I", () => {
    const project = changed();
    expect(project.verify(['--base', 'base', '--', `-I${project.path('a')}`])).toMatchObject(regression);
  });

  it('likewise by a generated database', () => {
    const project = changed();
    const entry = {
      directory: project.path('build'),
      file: project.path('main.c'),
      command: 'cc -I../a -I. -c ../main.c',
    };
    project.write({ 'build/compile_commands.json': JSON.stringify([entry]) });
    expect(project.verify(['--base', 'base'])).toMatchObject(regression);
  });

  it('with the flags of its own database', () => {
    const database = (folder: string) => ({
      'compile_commands.json': JSON.stringify([{ file: 'main.c', arguments: ['cc', `-I${folder}`] }]),
    });
    expect(review({ ...files, 'generated.h': '#define WANTED 1\n', ...database('a') }, database('b'))).toMatchObject(
      regression,
    );
  });
});
