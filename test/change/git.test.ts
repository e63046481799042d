import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BaseTree } from '../../src/change/base-tree.js';
import { changedPaths, findChanges } from '../../src/change/changes.js';
import { diffFiles, followLine } from '../../src/change/diff.js';
import { TestProject } from '../support/project.js';

async function compare(project: TestProject, revision = 'base') {
  const changes = await findChanges(project.root, revision, false);
  const tree = await BaseTree.create(changes);
  onTestFinished(() => tree.remove());
  const name = (path?: string) => (path ? relative(project.root, path) : '');
  const files = changes.files.map(({ base, head }) => `${name(base?.path)}>${name(head)}`).sort();
  const read = (path: string) => {
    const copy = `${tree.locate(project.root)}/${path}`;
    return existsSync(copy) ? readFileSync(copy, 'utf8') : undefined;
  };
  return { changes, tree, files, read };
}

describe('the changes since a base', () => {
  it('are those of commits, the index, the work tree and untracked files, but not of the other branch', async () => {
    const project = TestProject.committed({
      '-a.c': 'a',
      '@b é.c': 'b',
      'c.c': 'c',
      'd.c': 'moved',
      '.gitignore': 'gen.h',
    });
    project.git('switch', '-qc', 'other');
    project.commit({ 'theirs.c': 'theirs' }).git('switch', '-q', 'main');
    project.commit({ '-a.c': 'A', 'd.c': null, 'e.c': 'moved' }).write({ 'c.c': null }).git('add', '-A');
    project.write({ '@b é.c': 'B', 'new.c': 'new', 'gen.h': 'generated' });
    const status = project.git('status', '--porcelain');

    const { changes, files, read } = await compare(project, 'other');
    expect(changes.commit).toBe(project.git('rev-parse', 'base'));
    expect(files).toEqual(['-a.c>-a.c', '>new.c', '@b é.c>@b é.c', 'c.c>', 'd.c>e.c']);
    expect(['-a.c', '@b é.c', 'c.c', 'd.c', 'e.c', 'gen.h'].map(read)).toEqual([
      'a',
      'b',
      'c',
      'moved',
      undefined,
      'generated',
    ]);
    expect(project.git('status', '--porcelain')).toBe(status);
  });

  it('take a revision that looks like an option for a name', async () => {
    const project = TestProject.committed({ 'a.c': '' });
    for (const revision of ['--output=written', '--all', '^base', 'base..main']) {
      await expect(findChanges(project.root, revision, false)).rejects.toThrow(`no commit named '${revision}'`);
    }
    expect(existsSync(project.path('written'))).toBe(false);
  });

  it('reach into a submodule', async () => {
    const project = TestProject.committed({ 'a.c': '' });
    const library = TestProject.committed({ 'l.h': 'old' });
    project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', library.root, 'lib');
    project.commit().write({ 'lib/l.h': 'new' });
    const { files, read } = await compare(project, 'HEAD');
    expect([files, read('lib/l.h')]).toEqual([['lib/l.h>lib/l.h'], 'old']);
  });
});

describe('the copy of the base', () => {
  it('keeps `..` and links inside itself, and writes through no link', async () => {
    const project = TestProject.committed({
      'a/x': '',
      'b.h': 'old',
      'l.h': { link: 'b.h' },
      'd/f.h': 'was d',
      'e/f.h': 'e',
    });
    project.commit({ 'b.h': 'new', d: { link: 'e' } });
    const { read } = await compare(project);
    expect(['a/../b.h', 'l.h', 'd/f.h', 'e/f.h'].map(read)).toEqual(['old', 'old', 'was d', 'e']);
    expect(readFileSync(project.path('e/f.h'), 'utf8')).toBe('e');
  });

  it('has line diffs that ignore white space and follow lines', async () => {
    const project = TestProject.committed({ 'a.c': 'one\ntwo\nthree\nfour\nfive\n' });
    const { changes, tree } = await compare(project.write({ 'a.c': '  one\r\nthree\nfour\nFIVE\nsix\n' }));
    const [{ hunks }] = await diffFiles(changes, tree, changedPaths(changes));
    expect(hunks).toEqual([
      { base: { start: 2, text: ['two'] }, head: { start: 2, text: [] } },
      { base: { start: 5, text: ['five'] }, head: { start: 4, text: ['FIVE', 'six'] } },
    ]);
    const followed = [1, 2, 3, 5].map((line) => followLine(hunks, 'base', line));
    expect(followed).toEqual([{ line: 1 }, { hunk: 0 }, { line: 2 }, { hunk: 1 }]);
  });
});
