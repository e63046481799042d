#include <stddef.h>
void show(long long);
#define SHOW_ALL(array) for (unsigned i = 0; i < sizeof array / sizeof *array; i++) show(array[i])
#define SHOW_INTS(object) for (unsigned i = 0; i < sizeof object / sizeof(int); i++) show(((int *)&object)[i])

struct point { int x, y; };
struct shape { struct point corners[2]; union { int tag; struct point at; }; int last; };
struct flags { unsigned a : 3, : 2; signed b : 4; _Bool c : 1; unsigned long long d : 40; };
struct open { int count; short items[]; };

// Each form is tried with static and with automatic storage.
#define FORMS(storage) \
  { storage int a[] = { 1, [4] = 5, 6, [1] = 2, }; SHOW_ALL(a); } \
  { storage int a[8] = { [1 ... 5] = 7, [3] = 0, 9 }; SHOW_ALL(a); } \
  { storage int a[][2] = { 1, 2, { 3 }, 4 }; SHOW_INTS(a); } \
  { storage struct shape s = { 1, 2, 3, 4, 5, 6 }; show(s.corners[1].y); show(s.tag); show(s.last); } \
  { storage struct shape s = { .corners[0].y = 1, 2, .at.y = 3, 4 }; SHOW_INTS(s); } \
  { storage struct shape s = { .corners = { { 1, 2 }, { 3, 4 } }, .corners[1] = { 5 }, .corners[0].x = 6, .tag = 7, .at = { .y = 8 } }; SHOW_INTS(s); } \
  { storage struct point p[3] = { [0 ... 2] = { 1, 2 }, [1].y = 5 }; SHOW_INTS(p); } \
  { storage struct point p = { y: 1 }, q = {}; SHOW_INTS(p); SHOW_INTS(q); } \
  { storage struct flags f = { 9, -3, 2, -1 }; show(f.a); show(f.b); show(f.c); show(f.d); show(f.d + 1); show(f.a - 2); } \
  { storage char a[] = "a\0b" "\x41\101\n", b[2] = "xy", c[5] = { "q" }, d[][3] = { "ab", "c" }; SHOW_ALL(a); SHOW_ALL(b); SHOW_ALL(c); SHOW_ALL(d[1]); } \
  { storage unsigned char a[] = "é\u00e9\377"; storage wchar_t w[] = L"é" "\x1234"; storage unsigned short u[] = u"😀"; SHOW_ALL(a); SHOW_ALL(w); SHOW_ALL(u); } \
  { storage struct { char name[4]; int n; } t[] = { "ab", 1, "cde", 2 }; show(sizeof t); show(t[1].name[2]); show(t[1].n); } \
  { storage int x = { 3 }, y = 2.9, z = 1e3 * 2 + 0x1p4, w = 'ab'; storage _Bool b = 0.5; show(x); show(y); show(z); show(w); show(b); }

static int numbers[4] = { 10, 20, 30, 40 };
static int *inside = &numbers[1] + 1;
static const char *const words[] = { "one", "two" + 1, 0 };
static struct open open = { 2, { 5, 6 } };
static const int limit = 4;
static int derived = limit * 2;
static struct { void *self; int *member; } knot = { &knot, &open.count };
static struct point *literal = &(struct point){ 7, 8 };
static struct point copied = (struct point){ 3, 4 };
static int *second = (int[]){ 1, 2, 3 } + 1;
static int chosen = sizeof(int) > 2 ? 1 : 1 / 0, shortened = 0 && 1 / 0;

int main(void) {
  FORMS(static)
  FORMS(auto)
  show(*inside); show(words[1][0]); show(open.items[1]); show(derived); show(knot.self == &knot); show(*knot.member);
  show(copied.y); show(*second); show(literal->y); show(chosen); show(shortened); show(sizeof __func__); show("abc"[1]); show(1["abc"]);
  struct point p = { 1, 2 };
  struct shape s = { p, { p.y, p.x }, .last = 3 };
  show(s.corners[0].y); show(s.corners[1].y); show(s.tag);
  p = (struct point){ p.y, p.x }; SHOW_INTS(p);
#ifndef __clang__
  int calls = 0, once[3] = { [0 ... 2] = ++calls }; SHOW_ALL(once);
#endif
  for (int i = 0; i < 2; i++) { int fresh[2] = { i }; show(fresh[1]); fresh[1] = 9; }
  enum { APART = &numbers[3] - &numbers[1], WHOLE = (int)2.5L }; show(APART); show(WHOLE); show((int){ 1 } += 2);
  union number { int i; char c; } u = (union number)5; show(u.i);
}
