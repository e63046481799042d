// Accesses that overlap without naming the same member, and those that the library makes.
#include "../prelude.h"

static union { long whole; struct { char low, high; } parts; } mixed;
static struct record { char name[8]; int after, apart; } overrun, copied, named;
static char text[8], formatted[8], logged[8];
static int scanned, sorted[4], compared, counted;
static int *block;
static void log_line(const char *format, ...) {
  va_list list;
  va_start(list, format);
  vprintf(format, list); // RACE
  va_end(list);
}
static void set_each(int count, ...) {
  va_list list;
  va_start(list, count);
  while (count--) *va_arg(list, int *) = 1; // RACE
  va_end(list);
}
static int compare(const void *a, const void *b) { return compared++ + (a > b); } // RACE
THREAD(first) {
  mixed.whole = 1; // RACE
  memset(overrun.name, 0, 12); // RACE
  strcpy(named.name, "short"); // SAFE
  struct record copy = copied; // RACE
  size_t length = strlen(text); // RACE
  printf("%d %s", 1, formatted); // RACE
  printf("%p", (void *)text); // SAFE
  log_line("%s", logged);
  sscanf("1", "%d", &scanned); // RACE
  qsort(sorted, 4, sizeof *sorted, compare); // RACE
  set_each(1, &counted);
  free(block); // RACE
  return (void *)(length + copy.after);
}
THREAD(second) {
  mixed.parts.high = 1; // RACE
  overrun.after = 1; // RACE
  overrun.apart = named.after = 1; // SAFE
  copied.apart = 1; // RACE
  text[3] = 1; // RACE
  formatted[0] = 0; // RACE
  logged[0] = 0; // RACE
  scanned = 1; // RACE
  sorted[3] = 1; // RACE
  compared = 1; // RACE
  counted = 2; // RACE
  block[1] = 1; // RACE
  return arg;
}
int main(void) { block = calloc(2, sizeof *block); BOTH(first, second, NULL); }
