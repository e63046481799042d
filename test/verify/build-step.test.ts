import { expect, test } from 'vitest';
import { buildStepFor } from '../../src/verify/account/build-step.js';
import { completeOptions } from '../../src/verify/options/options.js';
import { openProject } from '../../src/verify/sources/open-project.js';
import { Scope } from '../../src/verify/sources/scope.js';
import { type Files, TestProject } from '../support/project.js';

const lacksHeader = [{ file: 'a.c', message: "cannot find the header 'config.h'" }];

function stepOf(files: Files, problems = lacksHeader, paths = ['.']) {
  const options = completeOptions({ cwd: new TestProject({ 'a.c': '', ...files }).root, paths });
  const step = buildStepFor(openProject(options, new Scope(options)), problems);
  return step && [step.system, ...step.commands.filter((command) => !command.startsWith('sudo'))];
}

test.each<[Files, string[] | undefined]>([
  [
    { 'CMakeLists.txt': '', Makefile: '', 'build/own': '' },
    ['CMake', 'cmake -B _build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON'],
  ],
  [{ 'meson.build': 'vcs_tag()' }, ['Meson', 'meson setup build', 'meson compile -C build']],
  [{ 'configure.ac': '', 'autogen.sh': '' }, ['autotools', './autogen.sh', './configure', 'bear -- make']],
  [{ 'configure.ac': '' }, ['autotools', 'autoreconf -i', './configure', 'bear -- make']],
  [{ configure: '', 'config.status': '' }, ['autotools', './configure', 'make clean', 'bear -- make']],
  [{ Makefile: '' }, ['Make', 'bear -- make']],
  [
    { 'CMakeLists.txt': '', 'out/compile_commands.json': '[{"file":"../a.c","command":"cc"}]' },
    ['CMake', 'cmake --build out'],
  ],
  [{}, undefined],
])('the step for %j', (files, expected) => {
  expect(stepOf(files)).toEqual(expected);
});

test('a build in a subfolder is run there', () => {
  expect(stepOf({ 'my lib/b.c': '', 'my lib/Makefile': '' }, lacksHeader, ['my lib'])).toEqual([
    'Make',
    "bear -- make -C 'my lib'",
  ]);
});

test('with every file read, only a build that defines macros needs a step', () => {
  expect(stepOf({ Makefile: 'CFLAGS = -O2' }, [])).toBeUndefined();
  expect(stepOf({ Makefile: 'CFLAGS = -DTHREADS' }, [])).toEqual(['Make', 'bear -- make']);
});
