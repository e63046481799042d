import { describe, expect, it } from 'vitest';
import { WORK_TREE } from '../../src/change/base-tree.js';
import { affectedFiles } from '../../src/verify/sources/affected.js';
import { CompileCommands } from '../../src/verify/sources/compile-commands.js';
import { FileIndex } from '../../src/verify/sources/file-index.js';
import { relativePath } from '../../src/verify/sources/files.js';
import { parseFlags } from '../../src/verify/sources/flags.js';
import { inferIncludes } from '../../src/verify/sources/include-folders.js';
import { Project } from '../../src/verify/sources/project.js';
import { Scope } from '../../src/verify/sources/scope.js';
import { type Files, TestProject } from '../support/project.js';

const scopeOf = ({ root }: TestProject, paths = ['.'], exclude: string[] = []) =>
  new Scope({ cwd: root, paths, exclude });
const names = ({ root }: TestProject, paths: Iterable<string>) => [...paths].map((path) => relativePath(root, path));

describe('finding files', () => {
  const project = new TestProject({
    'a.c': '',
    'b.i': '',
    'a.h': '',
    'src/c.c': '',
    'src/win/d.c': '',
    '.git/e.c': '',
    'node_modules/f.c': '',
    'src/loop': { link: '..' },
    'src/again': { link: 'win' },
    'alias.c': { link: 'src/c.c' },
    elsewhere: { link: new TestProject({ 'g.c': '' }).root },
  });

  it('lists each source once, by its own name', () => {
    expect(names(project, scopeOf(project, ['.', 'src']).find())).toEqual(['a.c', 'b.i', 'src/c.c', 'src/win/d.c']);
  });

  it.each(['win', 'src/win', './src/win/', 'src/win/**', '**/d.c', 'd.c', project.path('src/win')])(
    'excludes by %s',
    (glob) => {
      const scope = scopeOf(project, ['src', 'src/win/d.c'], [glob]);
      expect(names(project, scope.find())).toEqual(['src/c.c']);
      expect([scope.holds(project.path('src/win/d.c')), scope.holds(project.path('src/gone.c'))]).toEqual([
        false,
        true,
      ]);
    },
  );

  it("counts neither git's files nor a link's outside target as its own", () => {
    const own = ['a.c', '.git/e.c', 'elsewhere/g.c'].map((name) => scopeOf(project).isOwn(project.path(name)));
    expect(own).toEqual([true, false, false]);
  });
});

describe('include folders', () => {
  function infer(files: Files, flags: string[] = []) {
    const project = new TestProject(files);
    const index = new FileIndex([project.root], WORK_TREE);
    const { flags: added, forwarded } = inferIncludes(project.path('src/a.c'), parseFlags(flags, project.root), index);
    return names(project, [...added.map(({ path }) => path as string), ...forwarded.values()]);
  }

  it('are found through other headers', () => {
    const files = { 'src/a.c': '#include <p/p.h>', 'include/p/p.h': '#  include /**/ "q.h"', 'lib/q.h': '' };
    expect(infer(files)).toEqual(['include', 'lib']);
    expect(infer(files, ['-Iinclude'])).toEqual(['lib']);
  });

  it('are not sought for a system header or a comment', () => {
    const source = '#include <errno.h>\n#include "unistd.h"\n#include <error.h>\n// #include "x.h"';
    expect(infer({ 'src/a.c': source, 'p/errno.h': '', 'win/unistd.h': '', 'q/error.h': '', 'r/x.h': '' })).toEqual([]);
  });

  it('give way to the single header if they would hide a system header', () => {
    expect(infer({ 'src/a.c': '#include <p.h>', 'include/p.h': '', 'include/errno.h': '' })).toEqual(['include/p.h']);
  });

  it('are the nearest, and never a guess between equals', () => {
    const files = { 'src/a.c': '#include "config.h"', 'a/config.h': '', 'b/config.h': '' };
    expect(infer(files)).toEqual([]);
    expect(infer({ ...files, 'src/gen/config.h': '' })).toEqual(['src/gen']);
  });
});

describe('the files that a change may affect', () => {
  const project = new TestProject({
    'a.c': '#include "a.h"',
    'a.h': '#if 0\n#include "data/table.txt"\n#endif',
    'b.c': '#if __has_include(<new.h>)\n#endif',
    'c.c': '#include "link.h"',
    'link.h': { link: 'real.def' },
    'real.def': '',
  });
  function affected(changed: string, flags: string[] = []) {
    const scope = scopeOf(project);
    const commands = new CompileCommands(undefined, scope, WORK_TREE);
    const head = new Project(scope, WORK_TREE, scope.find(), commands, parseFlags(flags, project.root));
    return names(project, affectedFiles(head, new Set([project.path(changed)])));
  }

  it.each([
    ['notes.txt', []],
    ['data/table.txt', ['a.c']],
    ['other/new.h', ['b.c']],
    ['real.def', ['c.c']],
    ['unnamed.h', ['a.c', 'b.c', 'c.c']],
  ])('for %s', (changed, expected) => {
    expect(affected(changed)).toEqual(expected);
  });

  it('follow forced and computed includes', () => {
    expect(affected('notes.txt', ['-include', 'notes.txt'])).toHaveLength(3);
    project.write({ 'd.c': '#include NAME' });
    expect([affected('notes.txt'), affected('notes.md')]).toEqual([['d.c'], []]);
  });
});
