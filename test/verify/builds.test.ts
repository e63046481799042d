import { describe, expect, it } from 'vitest';
import { type Files, TestProject } from '../support/project.js';

const ASSERT = '#include <assert.h>\n';
const checking = (condition: string, before = '') => `${ASSERT}${before} int main(void) { assert(${condition}); }\n`;
const database = (commands: Record<string, string>, directory = '.') =>
  JSON.stringify(Object.entries(commands).map(([file, command]) => ({ directory, file, command })));
const verify = (project: TestProject, ...words: string[]) => project.verify(['--jobs', '1', ...words]);
const ifDefined = (name: string) => `${ASSERT}int main(void) {\n#ifdef ${name}\n  assert(0);\n#endif\n}\n`;

it('the program that is verified is the one that the flags build', () => {
  const { verdicts, problems, notices, status } = verify(
    new TestProject({
      'flags.rsp': '-DX',
      'response.c': ifDefined('X'),
      'optimised.c': ifDefined('__OPTIMIZE__'),
      'clang.c': ifDefined('__clang__'),
      'host.c': ifDefined('__linux__'),
      'arm.c': checking('(char)-1 < 0').replace(ASSERT, 'void assert(int);\n'),
      'vax.c': checking('1'),
      'parallel.c': 'int main(void) {\n#pragma omp parallel\n;}',
      'compile_commands.json': database({
        'response.c': 'cc @flags.rsp -fnew-idea',
        'optimised.c': 'cc -O2',
        'clang.c': 'clang',
        'host.c': `gcc --target=${process.arch === 'x64' ? 'x86_64' : 'aarch64'}-unknown-linux-gnu`,
        'arm.c': 'cc --target=armv7m-none-eabi',
        'vax.c': 'cc --target=vax-dec-ultrix',
        'parallel.c': 'cc -fopenmp',
      }),
    }),
  );
  expect(verdicts).toEqual(
    ['arm.c:2', 'clang.c:4', 'host.c:4', 'optimised.c:4', 'response.c:4'].map((at) => `${at} violated`),
  );
  expect(problems).toMatchObject([
    { file: 'parallel.c', message: expect.stringContaining('OpenMP') },
    { file: 'vax.c', message: expect.stringMatching(/vax-dec-ultrix.*set CC/) },
  ]);
  expect([status, notices]).toMatchObject([1, [{ message: expect.stringContaining("'-fnew-idea'") }]]);
});

describe("CMake's generated files", () => {
  const files = {
    '.gitignore': 'build',
    'pch.h': '#define LIMIT 1\nint limit(void);\n',
    'one/first.c': '#define FROM_FIRST 1\nint limit(void) { return LIMIT; }\n',
    'one/main.c': checking('limit() == FROM_FIRST && ONE'),
    'two/main.c': checking('TWO'),
  };
  const generated = (root: string, members = ['first', 'main']): Files => ({
    'build/CMakeFiles/one.dir/cmake_pch.h': `#pragma GCC system_header\n#include "${root}/pch.h"\n`,
    'build/CMakeFiles/one.dir/Unity/unity_0_c.c': members.map((name) => `#include "${root}/one/${name}.c"\n`).join(''),
    'build/compile_commands.json': database(
      {
        '../two/main.c': 'cc -DTWO -DONE=0',
        'CMakeFiles/one.dir/Unity/unity_0_c.c': `cc -DONE -include ${root}/build/CMakeFiles/one.dir/cmake_pch.h`,
      },
      `${root}/build`,
    ),
  });

  it.each(['here', 'moved'])('are read as the compiler reads them, %s', (where) => {
    const project = new TestProject(files);
    project.write(generated(where === 'here' ? project.root : '/mount'));
    const report = verify(project);
    expect(report).toMatchObject({ verdicts: ['one/main.c:2 proved', 'two/main.c:2 proved'], problems: [] });
    expect([report.skipped, report.notices]).toEqual([undefined, undefined]);
  });

  it("lead to the base's own files, also if the change adds one", () => {
    const project = TestProject.committed(files).commit({ 'pch.h': files['pch.h'].replace('1', '2'), 'one/new.c': '' });
    project.write(generated(project.root, ['first', 'new', 'main']));
    expect(verify(project, '--base', 'base').assertions).toMatchObject([{ base: 'proved', change: 'newly-violated' }]);
  });

  it('report nothing in a file that is excluded', () => {
    const project = new TestProject(files);
    project.write(generated(project.root));
    expect(verify(project, '--exclude', 'one/main.c').verdicts).toEqual(['two/main.c:2 proved']);
  });
});

it('a change to a response file is a change to the program', () => {
  const project = TestProject.committed({
    'a.c': checking('N == 1'),
    flags: '-DN=1',
    'compile_commands.json': database({ 'a.c': 'cc @flags' }),
  }).commit({ flags: '-DN=2' });
  expect(verify(project, '--base', 'base').assertions).toMatchObject([{ base: 'proved', change: 'newly-violated' }]);
});

it('an edit to the script behind a generated database is said to be unchecked', () => {
  const project = TestProject.committed({ 'a.c': checking('N == 1'), Makefile: '', '.gitignore': '*.json' });
  project.commit({ Makefile: 'CFLAGS = -DN=2', 'compile_commands.json': database({ 'a.c': 'cc -DN=2' }) });
  expect(verify(project, '--base', 'base').notices).toMatchObject([{ file: 'Makefile' }]);
});

it('a database that matches no file says so', () => {
  const project = new TestProject({ 'a.c': checking('1'), 'compile_commands.json': database({ '/x/b.c': 'cc' }) });
  expect(verify(project)).toMatchObject({
    verdicts: ['a.c:2 proved'],
    notices: [{ file: 'compile_commands.json', message: expect.stringContaining('matches no file') }],
  });
});

describe('a file that is not built', () => {
  it('is one that the database omits, unless it is asked for', () => {
    const project = new TestProject({
      'a.c': checking('1'),
      'b.c': checking('N == 2'),
      'c.c': '#include <no-such-header.h>',
      'compile_commands.json': database({ 'a.c': 'cc -DN=1' }),
    });
    const skipped = ['b.c', 'c.c'].map((file) => ({ file, reason: 'not-listed' }));
    expect(verify(project)).toMatchObject({ status: 0, verdicts: ['a.c:2 proved'], problems: [], skipped });
    expect(verify(project, 'a.c', 'b.c').verdicts).toEqual(['a.c:2 proved', 'b.c:2 violated']);
  });

  it('is one that is plainly for another system', () => {
    const { skipped, problems } = verify(
      new TestProject({
        'gui.c': '#include <windows.h>',
        'priv_solaris.c': '#include "config.h"',
        'win/a.c': '#include "internal.h"',
        'win/internal.h': '#ifndef H\n#include <winsock2.h>\n#endif',
        'portable.c': '#ifdef HAVE_PTHREAD\n#include <pthread.h>\n#else\n#include <windows.h>\n#endif',
      }),
    );
    expect(skipped).toEqual(['gui.c', 'priv_solaris.c', 'win/a.c'].map((file) => ({ file, reason: 'other-system' })));
    expect(problems).toMatchObject([{ file: 'portable.c' }]);
  });
});

it('a change is not passed in silence if it reaches what was not checked', () => {
  const project = TestProject.committed({
    'main.c': checking('1'),
    'size.c': 'int size(void) { return 1; }',
    'only.h': '#define N 1\n',
    'includer.c': '#include "only.h"\n#include <no-such-header.h>\n',
    'caller.c': '#include <no-such-header.h>\nint twice(void) { return 2 * size(); }',
    'gui.c': '#include "only.h"\n#include <windows.h>\n',
  });
  const reached = (files: Files) => {
    const { status, problems, skipped = [] } = verify(project.commit(files), '--base', 'HEAD^');
    return [status, ...[...problems, ...skipped].filter((file) => file.reached).map(({ file }) => file)];
  };
  expect(reached({ 'only.h': '#define N 2\n' })).toEqual([0, 'includer.c', 'gui.c']);
  expect(reached({ 'size.c': 'int size(void) { return 2; }' })).toEqual([0, 'caller.c']);
  expect(reached({ 'main.c': checking('2') })).toEqual([0]);
  expect(reached({ 'size.c': '#include <windows.h>' })[0]).toBe(2);
});

it('an unread main does not turn its program into a library', () => {
  const { assertions, build } = verify(
    new TestProject({
      'CMakeLists.txt': '',
      'main.c': 'void work(int);\nint\nmain(int argc, char **argv)\n{ work(WORKERS); }',
      'work.c': `${ASSERT}void work(int n) {\n  assert(n > 0);\n  assert(n != 0);\n}`,
    }),
  );
  expect(assertions).toMatchObject([
    { verdict: 'unproved', reason: { kind: 'unknown-function', missing: 'main.c' } },
    { verdict: 'proved' },
  ]);
  expect(build).toEqual({ system: 'CMake', commands: ['cmake -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON'] });
});

it('a library stays one beside an unread example, and its reasons name whose source is missing', () => {
  const system = new TestProject({ 'include/event2/event.h': 'int event_add(void);' });
  const project = new TestProject({
    'examples/demo.c': '#include <no-such-header.h>\nint main(void) { work(1); }',
    'work.c': `${ASSERT}#include <event2/event.h>\nvoid work(int n) {\n  assert(n > 0);\n  assert(event_add() == 0);\n}`,
  });
  expect(verify(project, '--', '-isystem', system.path('include')).assertions).toMatchObject([
    { reason: { kind: 'caller' } },
    { reason: { kind: 'unknown-function', missing: 'libevent' } },
  ]);
});
