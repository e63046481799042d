import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { TestProject } from '../support/project.js';

const ASSERT = '#include <assert.h>\n';
const checking = (condition: string, before = '') => `${ASSERT}${before} int main(void) { assert(${condition}); }\n`;

describe('what cannot run', () => {
  const project = new TestProject({ 'a.c': checking('1'), 'a.h': '', 'empty/README': '' });

  it.each([
    [['--colour'], 'There is no option --colour'],
    [['missing.c'], "'missing.c' does not exist"],
    [['a.h'], "'a.h' is not a source file"],
    [['empty'], "There is no .c or .i file in 'empty'"],
    [['--base', 'main'], '--base needs a git work tree'],
    [['--output', 'missing/out.json'], 'its folder does not exist'],
    [['--output', 'a.c/out.json'], 'its folder does not exist'],
    [['--compile-commands', 'missing.json'], "'missing.json' does not exist"],
    [['--explain', 'a.c:1'], 'There is no assertion at a.c:1'],
  ])('%j gets one message and status 2', (args, message) => {
    const { status, stdout, stderr } = project.run(args);
    expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(stderr).toMatch(/^threadproof: [^\n]+\n$/);
  });

  it('includes a run with no compiler', () => {
    const { status, stderr } = project.run([], { env: { PATH: '', CC: '' } });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^threadproof: no C compiler[^\n]+\n$/)]);
  });
});

describe('the output', () => {
  const project = new TestProject({ 'a.c': checking('x == 1', 'int x = 1;'), 'b.c': checking('x == 2', 'int x = 1;') });

  it('is plain text when it is piped', () => {
    const { status, stdout, stderr } = project.run([]);
    expect([status, stderr, stdout.includes('\x1b')]).toEqual([1, '', false]);
    expect(stdout).toContain('b.c:2:29: error:');
  });

  it('goes to a file', () => {
    const { status, stdout } = project.run(['--format', 'sarif', '--output', 'out.sarif', '--fail-on', 'never']);
    expect([status, stdout]).toEqual([0, '']);
    expect(JSON.parse(readFileSync(project.path('out.sarif'), 'utf8')).runs[0].results).toHaveLength(1);
  });

  it('explains one assertion', () => {
    const { assertions } = project.verify(['--explain', 'a.c:2']);
    expect(assertions).toMatchObject([{ file: 'a.c', verdict: 'proved', explanation: { slice: expect.any(Array) } }]);
  });

  it('gives a program that runs out of time its reason', () => {
    const loop = `${ASSERT}int main(void) {\n  int x = 0;\n${'  x++; assert(x > 0);\n'.repeat(2000)}}`;
    const { status, assertions } = new TestProject({ 'a.c': loop }).verify(['--timeout', '0.001']);
    expect([status, assertions.length, assertions[0].reason?.kind]).toEqual([0, 2000, 'timeout']);
  });
});

describe('a repository', () => {
  const project = new TestProject({
    'include/lib/lib.h': `${ASSERT}int size(void);\nstatic inline void positive(int n) { assert(n > 0); }\n`,
    'include/lib/stdio.h': '#error This hides a system header.',
    'src/posix.c': `${ASSERT}#include <lib.h>\nint size(void) { assert(sizeof(char) == 1); return 4; }\n`,
    'src/other.c': `${ASSERT}int size(void) { assert(sizeof(char) == 1); return 8; }\n`,
    'one/main.c': `#include <stdio.h>\n#include <lib.h>\nint main(void) {\n  positive(size());\n  assert(size() >= 4);\n  assert(size() == 4);\n}\n`,
    'two/main.c':
      '#include <lib/lib.h>\n#define BOTH assert(1); assert(1)\nint main(void) {\n  BOTH;\n  positive(0);\n}\n',
    'unused.c': `${ASSERT}void api(int n) { assert(n > 0); }\n`,
    'win/broken.c': '#include <no-such-header.h>\n__attribute__((constructor)) void start(void) {}\n',
  });

  it('has each assertion once, with its worst verdict over programs and platforms', () => {
    const { status, verdicts, problems } = project.verify();
    expect(verdicts).toEqual([
      'include/lib/lib.h:3 violated',
      'one/main.c:5 proved',
      'one/main.c:6 violated',
      'src/other.c:2 proved',
      'src/posix.c:3 proved',
      'two/main.c:4 proved',
      'two/main.c:4 proved',
      'unused.c:2 unproved',
    ]);
    expect(problems).toEqual([
      { file: 'win/broken.c', line: 1, message: expect.stringMatching(/no-such-header.*constructor/) },
    ]);
    expect(status).toBe(1);
  });

  it('takes a named file alone, and never passes beside one that it cannot read', () => {
    const { status, verdicts } = project.verify(['one/main.c', 'win']);
    expect(verdicts).toEqual(['include/lib/lib.h:3 unproved', 'one/main.c:5 unproved', 'one/main.c:6 unproved']);
    expect(status).toBe(2);
  });

  it('divides the files of one folder among shards only if asked to', () => {
    const names = [...'abcdef'];
    const files = names.map((name) => [`src/${name}.c`, `#include <assert.h>\nvoid ${name}(void) { assert(1); }`]);
    const library = new TestProject(Object.fromEntries(files));
    const counts = (...words: string[]) =>
      ['1/2', '2/2'].map((shard) => library.verify(['--shard', shard, ...words]).assertions.length).sort();
    expect(counts()).toEqual([0, 6]);
    const [fewer, more] = counts('--shard-by', 'file');
    expect([fewer > 0, fewer + more]).toEqual([true, 6]);
  });

  it('says that a proof is by exhaustive search', () => {
    const text = `#include <assert.h>
      int main(void) { unsigned n = 1; for (int i = 0; i < 100; i++) n = n * 31 % 1009;
      assert(n != 5); }`;
    const { stdout } = new TestProject({ 'a.c': text }).run(['--explain', 'a.c:3']);
    expect(stdout).toContain('proved by trying every execution, in 1 schedule');
  });

  it('gets one report from any number of jobs or shards', () => {
    const whole = project.verify(['--jobs', '1']);
    expect(project.verify(['--jobs', '3'])).toEqual(whole);
    const shards = ['1/3', '2/3', '3/3'].map((shard) => project.verify(['--shard', shard]));
    const assertions = shards.flatMap((shard) => shard.assertions);
    expect(assertions.sort((a, b) => a.file.localeCompare(b.file))).toEqual(whole.assertions);
    expect(shards.flatMap((shard) => shard.problems)).toEqual(whole.problems);
    expect(shards.filter((shard) => shard.assertions.length > 0).length).toBeGreaterThan(1);
  });
});

describe('linking', () => {
  it('takes in constructors, overrides and initialisers, and keeps static names apart', () => {
    const { verdicts } = new TestProject({
      'main.c': `${ASSERT}int mode, count; static int own = 1;
        __attribute__((weak)) int hook(void) { return 1; }
        int main(void) {
          assert(mode == 2 && hook() == 3 && count == 4 && own == 1);
          assert(mode == 0 || hook() == 1 || count == 0);
        }`,
      'start.c':
        'extern int mode; static int own = 2; __attribute__((constructor)) static void start(void) { mode = own; }',
      'hook.c': 'int hook(void) { return 3; }',
      'count.c': 'int count = 4;',
    }).verify();
    expect(verdicts).toEqual(['main.c:5 proved', 'main.c:6 violated']);
  });

  it('reads a fragment as part of the file that includes it', () => {
    const { verdicts, problems } = new TestProject({
      'main.c': `${ASSERT}int main(void) {\n#include "body.c"\n}`,
      'body.c': 'if (1) assert(2 > 1);\n',
    }).verify();
    expect([verdicts, problems]).toEqual([['body.c:1 proved'], []]);
  });
});

describe('a compilation database', () => {
  it('gives each of its configurations a say, and runs nothing', () => {
    const entry = (flags: string) => ({ directory: '.', file: 'a.c', command: `./cc ${flags} -c a.c; touch ran` });
    const project = new TestProject({
      'a.c': `${ASSERT}int main(void) {\n  assert(N > 0 && (char)-1 > 0);\n  assert(N == 1);\n}`,
      'compile_commands.json': JSON.stringify([
        entry('-DN=1 -funsigned-char -wrapper touch,ran'),
        entry('-DN=2 -funsigned-char -fplugin=./missing.so'),
      ]),
    });
    expect(project.verify()).toMatchObject({ verdicts: ['a.c:3 proved', 'a.c:4 violated'], problems: [] });
    expect(existsSync(project.path('ran'))).toBe(false);
  });
});

describe('source text', () => {
  it('comes with its ignore comment', () => {
    const source = 'int main(void) { assert(0); } // threadproof-ignore: known';
    const result = new TestProject({ 'a.c': ASSERT + source }).verify();
    expect(result).toMatchObject({ status: 0, assertions: [{ verdict: 'violated', ignored: 'known', source }] });
  });

  it('never comes from outside the repository or from what is not source', () => {
    const outside = new TestProject({
      'private.c': 'PRIVATE\n',
      'code.h': 'void f(void) { assert(0); } /* PRIVATE */\n',
    });
    const named = (file: string) => `#line 1 "${file}"\nassert(n != __COUNTER__);\n`;
    const project = TestProject.committed({
      'link.c': { link: outside.path('private.c') },
      'link.h': { link: outside.path('code.h') },
      '.env': 'PRIVATE\n',
      'a.c': `${ASSERT}#include "link.h"\nvoid g(int n) {\n${[outside.path('private.c'), 'link.c', '.env'].map(named).join('')}}`,
    });
    const report = project.verify(['a.c']);
    expect(report.assertions).toHaveLength(4);
    expect(JSON.stringify(report)).not.toContain('PRIVATE');
  });
});
