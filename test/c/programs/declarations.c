// Declarations that the grammar rejects or misreads unless they are normalised.
#include <stddef.h>
#include <stdint.h>
void show(long long);

typedef int T;
long typedef unsigned Odd;
const static volatile signed long int long mixed = -4;
static _Thread_local int own = 3;
static implicit = 9;
int tentative; int tentative; int tentative = 12;
int later[]; int later[3];
typedef enum late Late;
enum late { FIRST = -1, SECOND, HUGE_ONE = 1LL << 40 };
enum __attribute__((packed)) tiny { ONE = 1, MANY = 255 };
typedef int Byte __attribute__((mode(QI)));
typedef unsigned __attribute__((__mode__(__word__))) Word;
struct node { struct node *next; union { int i; struct { char a, b; }; }; int : 3, flag : 1; char tail[]; };
struct empty {};
_Static_assert(sizeof(int) == 4, "int");
;

static int twice(int x) { return 2 * x; }
static int (*pick(int T))(int) { return T ? twice : 0; }
static int apply(int (T), T value);
static int apply(int f(T), T value) { return f(value); }
static int (parenthesised)(int (x), int ((y))) { return x - y; }
static char *old(a, b, c) char a; register short *c; { static char r[2]; r[0] = a + b + *c; return r; }
static untyped(x) { return x + 1; }
static void *__attribute__((unused)) __attribute__((noinline)) attributed(int x __attribute__((unused))) { return 0; }
static int last(int n, int m, int grid[static n][m]) { return grid[n - 1][m - 1] + sizeof *grid; }
int renamed(void) __asm__("real_name");
int real_name(void) { return 41; }
static int counter;
extern int other_name __attribute__((alias("counter")));
int doubled(int) __attribute__((alias("twice")));
typedef union { int *i; long *l; } Either __attribute__((transparent_union));
static int through(Either e) { return *e.i; }
__attribute__((constructor)) static void before(void) { show(-1); }
__attribute__((destructor)) static void after(void) { show(-2); }

int main(void) {
  T (x) = 3, *p = &x, (*f)(int) = twice;
  show((T)*p); show((T)-1); show((T)(x)); show((x) - x * 2); show((x) & 1 == 1); show((f(1)) + (f(2)));
  show(sizeof(T) - 1); show(sizeof(x) * 2); show(sizeof(T){1} + 1); show(sizeof -x); show(!x--); show(-p[0]++);
  x * x;
  { T T = 5; T * x; show((T) - 1); show(sizeof(T)); }
  { enum { T = 7 }; show((T) * 2); }
  for (unsigned T = 1; T < 2; T++) show(T);
  { T * x = p; show(*x); }
  { struct { T T; T other; } s = { 1, 2 }; show(s.T + s.other); goto T; T: ; }
  { struct node; struct node { char c; }; show(sizeof(struct node)); }
  if (sizeof(enum { T = 1 })) show(T);
  T again = 6; show(again);
  show(sizeof(Odd)); show(mixed); show(own); show(implicit); show(tentative); show(sizeof later);
  show(sizeof(Late)); show(sizeof FIRST); show(sizeof HUGE_ONE); show(sizeof(enum tiny)); show(sizeof(Byte)); show((Word)-1 > 0);
  show(sizeof(struct node)); show(offsetof(struct node, b)); show(offsetof(struct node, tail[x])); show(sizeof(struct empty));
  enum { OLD_OFFSET = (size_t)&((struct node *)0)->b }; show(OLD_OFFSET);
  show(pick(1)(4)); show(apply(twice, 8)); show(parenthesised(5, 3)); show((**f)(2)); show(untyped(1));
  short two = 2; show(*old(257, 4, &two)); show(attributed(1) == 0);
  show(renamed()); other_name = 4; show(counter); show(doubled(4)); show(through(&x));
  show(sizeof(int (*[3])(void))); show(sizeof(int (*)[3])); show(sizeof(char ([2])[3]));

  int n = 2, m = 3;
  typedef int Row[m];
  int grid[n][m];
  m = 50;
  grid[1][2] = 8;
  Row *row = grid;
  show(sizeof grid); show(sizeof(Row)); show(last(2, 3, grid)); show(row[1][2]); show(&grid[1] - &grid[0]); show(sizeof(char[n++])); show(n);

  __typeof__(x) copy = 1; typeof(int *) pointer = &copy; __auto_type inferred = 1ULL; const __typeof(grid[0][0]) fixed = 2;
  show(*pointer + fixed); show(sizeof inferred);
  _Alignas(32) char aligned; show(__alignof__(aligned)); show(_Alignof(long long)); show(__alignof__(long long)); show(sizeof(max_align_t));
  show(_Generic(x, int: 1, default: 2)); show(_Generic((char)1, signed char: 1, unsigned char: 2, char: 3));
  show(_Generic(&fixed, int *: 1, const int *: 2)); show(_Generic("a", char *: 1, default: 2)); show(_Generic(1L + 1U, long: 1, unsigned long: 2));
  show(_Generic(1 ? p : (void *)0, int *: 1, void *: 2)); show(_Generic(1.0f + 1, float: 1, double: 2)); show(_Generic(twice, int (*)(int): 1));
  show(__builtin_types_compatible_p(T, const int)); show(__builtin_types_compatible_p(long, long long));
  show(__builtin_choose_expr(sizeof(int) == 4, 10, (void)0)); show(__builtin_constant_p(3 + 4));
  show(sizeof(double _Complex)); show(sizeof(int __attribute__((vector_size(16))))); show(sizeof(__builtin_va_list));
  int digraph<:2:> = <% 1, 2 %>; show(digraph<:1:>);
  int café = 3, a$b = 4; show(café + a$b);
}
