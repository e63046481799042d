import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { listing } from '../../support/listing.js';
import { COMPILERS, folderWith, read, readFile, setEnvironment } from '../../support/reading.js';

const places = ({ assertions }) =>
  assertions.map(({ position, condition }) => `${position.line}:${position.column} ${condition}`);

describe.each(COMPILERS)('with %s', (compiler) => {
  beforeEach(() => setEnvironment('CC', compiler));

  test('each assertion has its line, column and text', async () => {
    const unit = await read(`#include <assert.h>
#define LIMIT 4
#define BOTH(x) do { assert(x > 0); assert(x < LIMIT); } while (0)
#define TWICE(s) s; s
#define DROP(s)
int f(int a, const char *s) {
\tassert(a == LIMIT); /* assert(no) */ assert(a
    != 2); assert(s != "assert(\\"é\\")"); assert(a);
  if (a) BOTH(a + 1); assert(a >= 1);
  TWICE(assert(a != 7)); assert(a != 8);
  DROP(assert(a != 9)); assert(a != 10);
  TWICE(
    assert(a != 11));
#if 0
  assert(never);
#endif
  return assert \\
    (a), 0;
}`);
    expect(places(unit)).toEqual([
      '7:2 a == LIMIT',
      '7:39 a != 2',
      '8:12 s != "assert(\\"é\\")"',
      '8:42 a',
      '9:10 a + 1 > 0',
      '9:10 a + 1 < 4',
      '9:23 a >= 1',
      '10:9 a != 7',
      '10:9 a != 7',
      '10:26 a != 8',
      '11:25 a != 10',
      '13:5 a != 11',
      '13:5 a != 11',
      '17:10 a',
    ]);
    expect(unit.assertions[0].function).toBe('f');
  });

  test('NDEBUG hides no assertion, even one that no longer compiles', async () => {
    const body = '#include <assert.h>\nvoid f(int a) {\n#ifndef NDEBUG\nint b = a;\n#endif\nassert(b); }';
    expect(listing(await read(body, { flags: ['-DNDEBUG'] }), 'f')).toContain('branch b');
    expect(listing(await read(`#define NDEBUG\n${body}`), 'f')).toContain('branch unmodelled');
  });

  test('dead code and unused functions of the project keep their assertions', async () => {
    const unit = await read({
      'main.c': '#include "own.h"\nint main(void) { if (0) assert(2); return 0; assert(3); }',
      'own.h': '#include <assert.h>\nstatic inline void unused(void) { assert(1); }',
    });
    expect(places(unit)).toEqual(['2:35 1', '2:25 2', '2:46 3']);
    expect(unit.sources.map((source) => path.basename(source))).toEqual(['main.c', 'own.h']);
    expect(listing(unit, 'main')).toBe('return 0');
  });

  test('in a .i file, the condition around __assert_fail is the assertion', async () => {
    const cwd = folderWith({
      'a.c': '#include <assert.h>\n#include <stdlib.h>\nint g;\nvoid f(void) { assert(g == 1); abort(); }',
    });
    for (const standard of ['-std=gnu11', '-std=c99']) {
      execFileSync(compiler, [standard, '-E', 'a.c', '-o', 'a.i'], { cwd });
      const unit = await readFile(path.join(cwd, 'a.i'));
      expect(unit.assertions).toMatchObject([{ condition: 'g == 1', position: { file: path.join(cwd, 'a.i') } }]);
      expect(unit.assertions[0].position.line).toBeGreaterThan(100);
      expect(listing(unit, 'f')).toMatch(/^check 0; t0 = load g; branch \(t0 == 1\)/);
      expect(unit.symbols.find(({ name }) => name === 'abort').system).toBe(true);
    }
  });

  test('a macro that the options name is an assertion', async () => {
    const files = {
      'main.c': '#include <own.h>\nvoid f(int a) { CHECK(a > 1, "why"); }',
      'include/own.h': '#define CHECK(c, why) ((void)0)',
    };
    expect(places(await read(files, { flags: ['-I', 'include'], checkFunctions: ['CHECK'] }))).toEqual(['2:17 a > 1']);
  });
});

test('named functions check, abort, assume or fail', async () => {
  const options = {
    assertFunctions: ['must'],
    checkFunctions: ['should'],
    assumeFunctions: ['given'],
    errorFunctions: ['die'],
  };
  const unit = await read(
    `void die(void); void must(int c) { if (!c) die(); }
     void a(int x) { must(x); } void b(int x) { should(x); } void c(int x) { given(x); }
     void d(int x) { if (!(x > 1)) { die(); } } void e(void) { reach_error(); } void f(int x) { assert(x); }`,
    options,
  );
  expect(unit.assertions.map(({ condition }) => condition)).toEqual(['x', 'x', 'x > 1', 'reach_error()', 'x']);
  expect(listing(unit, 'a')).toBe('check 0; branch x -> 2, 3; return; fail 0 and abort -> 2');
  expect(listing(unit, 'b')).toBe('check 1; branch x -> 2, 3; return; fail 1 -> 2');
  expect(listing(unit, 'c')).toBe('branch x -> 1, 2; return; stop');
  expect(listing(unit, 'd')).toBe('check 2; branch (x > 1) -> 2, 3; return; fail 2 and abort -> 2');
  expect(listing(unit, 'e')).toBe('check 3; fail 3 and abort; return');
});

test('a label before a failure costs the check nothing, and a jump to it is checked too', async () => {
  const unit = await read(`void f(int x) { if (!x) { ERROR: { reach_error(); } } }
    void g(int x) { if (!x) { ERROR: reach_error(); } if (x == 1) goto ERROR; }`);
  expect(listing(unit, 'f')).toBe('check 0; branch x -> 2, 3; return; fail 0 and abort -> 2');
  expect(listing(unit, 'g')).toBe(
    'check 1; branch x -> 2, 3; branch (x == 1) -> 3, 5; check 1; fail 1 and abort -> 2; return',
  );
});

test('a named function keeps its check when it is called through a pointer', async () => {
  const unit = await read('void must(int); void (*p)(int) = must;', { assertFunctions: ['must'] });
  expect(places(unit)).toEqual(['1:34 must(...)']);
  expect(listing(unit, 'must')).toContain('fail 0');
});

test.for([
  '#define assert(x) ((void)(x))\nvoid f(void) { assert(0); }',
  'void assert(int x); void f(void) { assert(0); } void assert(int x) {}',
  'void f(void (*reach_error)(void)) { reach_error(); }',
  'void _assert(int holds); void f(void) { _assert(1); }',
])('this is no assertion: %s', async (source) => {
  expect((await read(source)).assertions).toEqual([]);
});
