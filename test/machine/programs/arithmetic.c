// Integers of every width, floating point, bit-fields and pointers, on values that the front end cannot fold.
#include <math.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint64_t state = 88172645463325252u;

static uint64_t next(void) {
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  return state >> (state % 61);
}

struct packed { int low : 3; unsigned wide : 17; long long huge : 40; unsigned char byte; };
struct point { short x; double y; char name[3]; };

static struct point moved(struct point p, int by) { p.x += by; p.y *= by; return p; }

static double sum(int count, ...) {
  va_list rest;
  double total = 0;
  va_start(rest, count);
  while (count--) total += count % 2 ? va_arg(rest, double) : va_arg(rest, long long);
  va_end(rest);
  return total;
}

int main(void) {
  for (int turn = 0; turn < 300; turn++) {
    uint64_t a = next(), b = next() | 1;
    int64_t s = turn % 2 ? -(int64_t)(a >> 1) : a >> 1, t = turn % 3 ? (int64_t)(b >> 1 | 1) : -(int64_t)(b >> 1 | 1);
    uint32_t u = a, v = b;
    int count = b % 64;
    printf("%jx %jx %jx %jx %jx %jx %jx\n", a + b, a - b, a * b, a / b, a % b, a << count, a >> count);
    printf("%jd %jd %jd %d%d%d%d ", s / t, s % t, s >> count, s < t, s >= t, a < b, a <= (uint64_t)s);
    printf("%x %x %x %x %d %d %d\n", u * v, u / v, u % v, u >> count % 32, (int)u >> count % 32, (signed char)u, (short)v);
    long long product;
    printf("%d ", __builtin_mul_overflow(s, t, &product));
    printf("%lld %d %d %jx\n", product, __builtin_popcountll(a), __builtin_clzll(b), __builtin_bswap64(a));
    double x = (double)s / 3, y = (float)b;
    printf("%.17g %.9g %d %lld %u\n", x * y - x, (float)x + 0.1f, x < y, (long long)x, (unsigned)fmod(fabs(x), 4e9));
    printf("%g %g %g %g %ld\n", sqrt(y), floor(x / 7), round(x / 2), rint(turn / 2.0), lround(turn / -2.0));
    struct packed bits = {a, b, s, u};
    bits.wide += bits.low;
    bits.huge >>= 3;
    printf("%d %u %lld %d\n", bits.low, bits.wide, (long long)bits.huge, bits.byte);
  }

  struct point points[5] = {[2] = {7, 0.25, "ab"}}, *last = points + 4;
  *last = moved(points[2], -3);
  printf("%d %g %s %td %d\n", last->x, last->y, last->name, points - last, last > points);
  printf("%g %d\n", sum(4, 1.5, 2LL, 0.25, -8LL), *(short *)((uintptr_t)last & ~(uintptr_t)1));
  int lengths[state % 5 + 3];
  memset(lengths, 1, sizeof lengths);
  printf("%zu %x %d\n", sizeof lengths, lengths[2], abs(-lengths[1]));

  atomic_uchar small = 250;
  _Atomic(struct point *) cursor = points;
  unsigned char expected = 3;
  small += 10;
  atomic_fetch_xor(&small, 0xf0);
  cursor += 2;
  printf("%d ", atomic_compare_exchange_strong(&small, &expected, 9));
  printf("%d %td\n", expected, cursor - points);
}
