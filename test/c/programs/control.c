#include <stdarg.h>
void show(long long);

struct pair { long a; char b[3]; };
static int g;
static int bump(void) { return g += 10; }
static void note(int *p) { show(*p); *p = 0; }
static struct pair swap(struct pair p) { p.a = -p.a; p.b[1]++; return p; }
static int factorial(int n) { return n ? n * factorial(n - 1) : 1; }
static int spill(int x) { int *p = &x; *p += 1; return x; }

static long rest(va_list list) { return va_arg(list, long); }
static void variadic(int count, ...) {
  va_list list, copy;
  va_start(list, count);
  while (count--) show(va_arg(list, int));
  show(va_arg(list, struct pair).a);
  show(*va_arg(list, char *));
  va_copy(copy, list);
  show(rest(copy));
  show(va_arg(list, long));
  va_end(copy);
  va_end(list);
}

static int cleaned(int how) {
  int a __attribute__((cleanup(note))) = 1;
  for (int i = 0; i < 2; i++) {
    __attribute__((cleanup(note))) int b = 2 + i, c = 7;
    if (how == 0) continue;
    if (how == 1) break;
    if (how == 2) goto out;
    return b;
  }
  show(({ int d __attribute__((cleanup(note))) = 5; d + 1; }));
out:
  return a;
}

static void duff(int n) {
  switch (n % 3) {
    int skipped;
    case 0: do { show(0);
    case 2: show(2);
    case 1: skipped = 1; show(skipped);
    } while ((n -= 3) > 0);
  }
}

static int classify(unsigned char c) {
  switch (c) {
    default: return -1;
    case '0' ... '9': c = 1; __attribute__((fallthrough));
    case 200: case 201: return c;
    case -1: return 7;
    case 5: if (g < 0) case 6: return 6; else break;
  }
  switch (c) case 5: return 55;
  return 0;
}

static void threaded(void) {
  static void *const table[] = { &&add, &&add, &&done };
  static const int offsets[] = { &&done - &&done, &&end - &&done };
  int pc = 0;
  goto *table[pc];
add: show(pc);
  goto *table[++pc];
done: goto *(&&done + offsets[1]);
end: show(99);
}

#define FIRST_OVER(limit) ({ __label__ found; int i = 0; for (;; i++) if (i > limit) goto found; found: i; })

int main(void) {
  int x = 1, y;
  for (int how = 0; how < 4; how++) show(cleaned(how));
  duff(4); duff(6); threaded();
  for (int c = 0; c < 256; c++) if (classify(c) != -1) show(classify(c));
  show(FIRST_OVER(2) + FIRST_OVER(3));
  if (x) if (!x) show(1); else show(2);
  if (!x) for (;;) if (x) break; else show(3);
  if (0) { inside: show(4); } else if (x++ == 1) goto inside;
  while (x < 5) { if (++x == 3) continue; show(x); }
  do { if (x-- == 5) continue; show(x); } while (x > 2);
  show(x ?: 9); show(0 ?: bump()); show(x++ ?: 0); show(x);
  y = x++; show(y); y = x = 7; show(y); x = x ? x + 1 : 0; show(x); x = !x || x; show(x);
  show(({ x = 3; x; }) + ({ x = 4; x; })); show(({ x = 6; x; }) * 10 + ({ x++; }));
  g = 1; g += bump(); show(g);
  unsigned char small = 250; show(small += 10); show(small--); show(small <<= 7); show(small /= -1);
  _Bool truth = 0; show(truth--); show(truth); show(++truth); show(truth += 2); show(truth ^= 1);
  struct { int s : 3; unsigned u : 2; } bits = { 0 }; show(bits.s = 5); show(bits.u--); show(++bits.u); show(bits.s -= 3);
  if ((char)256) show(5); x = 256; if ((char)x) show(6); if ((_Bool)x == 1) show(7); if (!!x != 1) show(8);
  struct pair p = { 5, "ab" }, q = swap(p), r;
  show(p.a); show(q.a); show(swap(swap(p)).b[1]); show((x ? p : q).a); show((r = q).a); r = p = q; show(r.a); show((0, p).a);
  variadic(2, 'a', -7, p, "z", 1L << 20);
  show(factorial(5)); show(spill(1));
  int a[4] = { 1, 2, 3, 4 }, *w = a; *w++ = 9; show(*w--); show(*w); show((w += 3) - a); show(w[-1]); show(w > a); show(*(w - 2u));
  show((char *)w - (char *)a); show((void *)w - (void *)a); show((&a)[0][1]); show(&a + 1 == (void *)(a + 4));
  show(__builtin_expect(x, 0)); if (__builtin_expect(!x, 0)) __builtin_unreachable();
  unsigned u; long long wide;
  show(__builtin_add_overflow(2147483647, x, &y)); show(y); show(__builtin_sub_overflow(1, 2, &u)); show(u);
  show(__builtin_mul_overflow(-1ULL, -1ULL, &wide)); show(wide); show(__builtin_uadd_overflow(-1, 0, &u)); show(__builtin_smulll_overflow(3, -4, &wide));
  __asm__ volatile("" ::: "memory");
}
