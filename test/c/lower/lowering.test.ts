import { describe, expect, test } from 'vitest';
import { listing } from '../support/listing.js';
import { COMPILERS, read, setEnvironment } from '../support/reading.js';

const PRELUDE = `int g, h(int); _Atomic int n; _Noreturn void quit(void);
struct s { int a; struct { int b, inner[2], last[2]; } in; } s;`;

test.for([
  ['int v = g; return v;', 'v = load g; return v'],
  ['int v; return v;', 'v = uninitialised(v); return v'],
  ['volatile int v; volatile int w = 1;', 'fill v indeterminate; store w 1; return'],
  ['int a[2] = { 1 }, b[1] = { 2 };', 'fill a zero; store a 1; store b 2; return'],
  ['return x + ({ x = 1; 2; });', 't1 = x; x = 1; return (t1 + 2)'],
  ['while (1) do g = 2 * 3; while (0);', 'store g 6 -> 0'],
  ['for (;;);', 'skip -> 0'],
  ['if (x && !g) h(1);', 'branch x -> 1, 3; t1 = load g; branch t1 -> 3, 4; return; h(1) -> 3'],
  ['s.a = s.in.b;', 't1 = load s[4 * 1]; store s t1; return'],
  ['s.in.inner[x] = 0; s.in.last[x] = 0;', 'store array(s[8 * 1], 8)[x * 4] 0; store s[16 * 1][x * 4] 0; return'],
  ['quit(); g = 1;', 'quit(); stop'],
  ['int a[x];', 't1 = convert(x); a = alloca((t1 * 4)); return'],
  [
    'return x * 1.5;',
    'return floating-point(convert to int, floating-point(double *, floating-point(convert to double, x), floating-point(double 1.5)))',
  ],
  ['return __builtin_constant_p(x);', 'return convert(unmodelled(__builtin_constant_p))'],
  ['__builtin_memset(&s, 0, 4);', 'memset(s, 0, 4); return'],
  ['n += 2; n = 1;', 't1 = update n seq_cst + 2; store n seq_cst 1; return'],
  ['n *= 2;', 't1 = load n relaxed; t2 = (t1 * 2); t3 = swap n seq_cst relaxed t1 t2 -> 3, 0; return'],
  [
    '__sync_lock_test_and_set(&g, 1); __sync_lock_release(&g);',
    't1 = update g acquire exchange 1; store g release 0; return',
  ],
  [
    '__atomic_store_n(&g, 1, x); __atomic_signal_fence(5); __atomic_thread_fence(2);',
    'store g relaxed 1; fence acquire; return',
  ],
  ['__asm__("" : "=r"(x)); return x;', 'x = unmodelled(asm output); return x'],
  ['__asm__("incl g; incl %0" : "+m"(s.a));', 't1 = s; asm incl g; incl %0(t1, g); return'],
  [
    '__asm__ goto("jz %l0" :::: out); return 1; out: return 2;',
    'asm jz %l0(); branch unmodelled(asm goto) -> 2, 3; return 2; return 1',
  ],
  [
    'void inner(void) { x = g; } inner();',
    'store x x; nested function inner(x, g); nested function inner(x, g); return',
  ],
])('%s', async ([body, expected]) => {
  setEnvironment('CC', COMPILERS[0]);
  expect(listing(await read(`${PRELUDE} int f(int x) { ${body} }`), 'f')).toBe(expected);
});

describe.each(COMPILERS)('with %s', (compiler) => {
  test('<stdatomic.h> keeps its orders, and its values out of memory', async () => {
    setEnvironment('CC', compiler);
    const unit = await read(`#include <stdatomic.h>
      atomic_int n;
      int f(void) {
        int seen = atomic_load_explicit(&n, memory_order_acquire);
        while (!atomic_compare_exchange_weak_explicit(&n, &seen, 1, memory_order_release, memory_order_relaxed)) {}
        return seen;
      }`);
    const { locals, nodes } = unit.symbols.find(({ name }) => name === 'f').definition;
    expect(locals).toEqual([]);
    expect(nodes.flatMap(({ instruction }) => instruction.access ?? [])).toMatchObject([
      { order: 'acquire', text: 'n' },
      { order: 'release', text: 'n' },
    ]);
    expect(nodes.map(({ instruction }) => instruction.kind)).not.toContain('branch');
  });

  test('system headers add only what is used, under its name in C', async () => {
    setEnvironment('CC', compiler);
    const unit = await read(
      `#include <pthread.h>
       #include <stdio.h>
       #include <string.h>
       int f(char *s) { strcpy(s, "a"); putchar(1); return sscanf(s, "a") + PTHREAD_MUTEX_RECURSIVE; }`,
      { flags: ['-O2', '-D_FORTIFY_SOURCE=2'] },
    );
    const functions = unit.symbols.filter(({ kind }) => kind === 'function');
    expect(functions.map(({ name, system, definition }) => [name, system, Boolean(definition)])).toEqual([
      ['f', false, true],
      ['strcpy', true, false],
      ['putchar', true, false],
      ['sscanf', true, false],
    ]);
    expect([...unit.systemEnumerators.keys()]).toEqual(['PTHREAD_MUTEX_RECURSIVE']);
  });
});

test('symbols have the linkage that a linker would give them', async () => {
  const unit =
    await read(`static int a; int b; int c = 1; __attribute__((weak)) int d = 1; extern int e __asm__("other");
    inline int f(void) { return e; } extern inline int g(void) { return 0; }
    #pragma weak h
    void h(void) {}`);
  expect(unit.symbols.map(({ name, linkage }) => `${name} ${linkage}`).join(', ')).toBe(
    'a internal, b tentative, c strong, d weak, f inline, g strong, h weak, other strong',
  );
});

test.for([
  [[], '', false],
  [['-fwrapv'], '', true],
  [['-fwrapv', '-fno-wrapv'], '', false],
  [['-fno-strict-overflow'], '', true],
  [[], '#pragma GCC optimize ("wrapv")', true],
])('with the flags %j and the line "%s", whether signed addition wraps is %s', async ([flags, line, wraps]) => {
  const unit = await read(`${line}\nint f(int x) { return x + 1; }`, { flags });
  expect(unit.symbols[0].definition.nodes[0].instruction.value.wraps).toBe(wraps);
});

test('an assertion in a nested function may fail', async () => {
  const unit = await read('void f(int x) { void inner(void) { assert(x); } }');
  expect(listing(unit, 'f')).toMatch(/check 0; branch unmodelled.*fail 0/);
});

test('words are keywords only in the standards that have them', async () => {
  const unit = await read('int asm, typeof, inline, restrict; main() { return asm; }', { flags: ['-std=c89'] });
  expect(listing(unit, 'main')).toBe('t0 = load asm; return t0');
});

test('C23 attributes, labels and digit separators are read', async () => {
  const source =
    "[[noreturn]] void quit(void); int f([[maybe_unused]] int x) { a: int y [[gnu::unused]] = 0b1'0; if (x) { quit(); b: } return y; }";
  expect(listing(await read(source, { flags: ['-std=c2x'] }), 'f')).toBe(
    'y = 2; branch x -> 2, 4; quit(); stop; return y',
  );
});
