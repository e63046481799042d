import { beforeEach, describe, expect, test } from 'vitest';
import { link } from '../../../src/ir/link.js';
import { proofsOf } from '../../analysis/proofs.js';
import { COMPILERS, expectSameAsCompiled, read, setEnvironment } from '../support/reading.js';

const HEADERS = ['errno', 'pthread', 'setjmp', 'stdio', 'stdlib', 'string', 'unistd'].flatMap((name) => [
  '-include',
  `${name}.h`,
]);

const readWithHeaders = (source, options = {}) => read(source, { flags: HEADERS, ...options });

const places = ({ assertions }) =>
  assertions.map(({ position, condition }) => `${position.line}:${position.column} ${condition}`);

/** Each defines a macro `M` that fails unless its argument is true. */
const FORMS = [
  '#define M(e) do { if (!(e)) { fprintf(stderr, "%s", #e); abort(); } } while (0)',
  '#define M(e) if (e) ; else exit(2)',
  '#define M(e) ((e) ? (void)0 : __builtin_trap())',
  '#define M(e) (void)(!(e) && (abort(), 1))',
  '#define M(e) do { if (e) break; puts(#e); abort(); } while (0)',
  '#define M(e, ...) ({ int ok_ = (e); if (!ok_) { printf("" __VA_ARGS__); _exit(1); } })',
  '#define M(e) do { _Pragma("GCC diagnostic push") if (!(e)) abort(); _Pragma("GCC diagnostic pop") } while (0)',
  'void report(const char *);\n#define M(e) (__builtin_expect(!!(e), 1) ? (void)0 : (report(#e), __builtin_unreachable()))',
  'static void quit(void) { fflush(0); abort(); }\n#define M(e) ((void)((e) || (quit(), 0)))',
  'void on_assert(int);\n#define MY_ASSERT(e) if (!(e)) on_assert(__LINE__)\n#define M MY_ASSERT',
  '#define BUG_ON(e) if (e) abort()\n#define JOIN(a, b) a##b\n#define M(e) JOIN(BUG, _ON)(!(e))',
  'static void check(const char *text, _Bool ok) { if (ok) return; puts(text); abort(); }\n#define M(e) check(#e, e)',
];

describe.each(COMPILERS)('with %s', (compiler) => {
  beforeEach(() => setEnvironment('CC', compiler));

  test.each(FORMS)('%s is an assertion', async (definition) => {
    const unit = await readWithHeaders(`${definition}\nint main(int n) { M(n >= 0); M(n > 1 || n == 0); }`);
    expect(unit.assertions.map(({ condition, detected }) => [condition, detected])).toEqual([
      ['M(n >= 0)', true],
      ['M(n > 1 || n == 0)', true],
    ]);
    expect(proofsOf(link([unit])).filter(({ proved }) => proved)).toHaveLength(1);
  });

  test('each has the place and the text of the call in the source', async () => {
    const unit = await readWithHeaders(`#define my_assert(e) ((e) ? (void)0 : abort())
#define RANGE(x, low, high) do { my_assert(x >= low); my_assert(x < high); } while (0)
#define LOCKED(body) { body }
void f(int a, void *p) {
  if (a) my_assert(p != NULL); my_assert(a
    ? 1 : 2); RANGE(a, 0, 4);
  LOCKED(
    a++; my_assert(a > 1);
  )
#undef my_assert
#define my_assert(e) ((e) ? (void)0 : (void)puts("no"))
  my_assert(a);
}`);
    expect(places(unit)).toEqual([
      '5:10 p != NULL',
      '5:32 a ? 1 : 2',
      '6:15 RANGE(a, 0, 4)',
      '6:15 RANGE(a, 0, 4)',
      '8:10 a > 1',
    ]);
  });

  test('arguments are evaluated in the order that the compiler takes', () =>
    expectSameAsCompiled(
      `void show(long long); static int n; static int next(void) { return ++n; }
       static void both(int a, int b, int c) { show(a); show(b); show(c); }
       int main(void) { both(next(), n, next()); }`,
      compiler,
    ));
});

test('a test of a system call is error handling, and a test of the data is a claim', async () => {
  const unit = await readWithHeaders(`#define CHECK(e) if (!(e)) abort()
#define TRY(call) do { int rc = (call); if (rc != 0) abort(); } while (0)
#define OR_DIE(e) if (!(e)) { perror(#e); exit(1); }
#define NEW(p) if (!(p = malloc(sizeof *p))) abort()
void f(pthread_mutex_t *m, int *p, char *s, int fd) {
  CHECK(pthread_mutex_lock(m) == 0);
  TRY(pthread_mutex_unlock(m));
  OR_DIE(fd >= 0);
  NEW(p);
  long n = read(fd, s, 4);
  CHECK(n == 4);
  CHECK(errno != EINTR);
  n = strlen(s);
  CHECK(n == 4);
  CHECK(*p == 0 && !memcmp(s, p, 4));
}`);
  expect(unit.assertions.map(({ position }) => position.line)).toEqual([14, 15]);
});

test('a macro that does not test its arguments, or does not end the program, is no assertion', async () => {
  const unit = await readWithHeaders(`jmp_buf back; int strict;
#define WARN_UNLESS(e) if (!(e)) puts(#e)
#define RETURN_UNLESS(e) if (!(e)) return
#define THROW_UNLESS(e) if (!(e)) longjmp(back, 1)
#define LEAVE_UNLESS(e) if (!(e)) pthread_exit(0)
#define ASSUME(e) if (!(e)) __builtin_unreachable()
#define DIE(text) do { puts(text); abort(); } while (0)
#define COMPLAIN(text) if (strict) DIE(text)
#define UNLESS(e) if (!(e))
#define AS_IS(code) code
#define POP(n) ((n) > 0 ? --(n) : (abort(), 0))
#define DEFINE(name) void name(int n) { if (n < 0) abort(); }
DEFINE(g)
void f(int a) {
  WARN_UNLESS(a); RETURN_UNLESS(a); THROW_UNLESS(a); LEAVE_UNLESS(a); ASSUME(a); COMPLAIN("no");
  if (!a) DIE("no");
  UNLESS(a) abort();
  POP(a);
  AS_IS(if (!a) abort(););
}`);
  expect(unit.assertions).toEqual([]);
});

test('a macro that is an assertion already, or that an option names, is one assertion and is not detected', async () => {
  const source = `#include <assert.h>
#define LOUD(e) if (!(e)) { assert(0); abort(); }
#define NEED(e) if (!(e)) abort()
void f(int a) { LOUD(a); NEED(a); }`;
  const { assertions } = await readWithHeaders(source, { assertFunctions: ['NEED'] });
  expect(assertions.map(({ detected }) => detected)).toEqual([undefined, undefined]);
});

test('a macro that expands without end under a naive expander is read', async () => {
  const unit = await readWithHeaders(`int TWICE(); int x;
#define TWICE(f) f(f)
#define NEED(e) if (!(e)) abort()
void f(void) { NEED(TWICE(TWICE)); NEED(x); }`);
  expect(places(unit)).toContain('4:36 NEED(x)');
});
