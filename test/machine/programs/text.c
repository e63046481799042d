// Formats, numbers in text, strings and options.
#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void say(const char *format, ...) {
  char line[64];
  va_list rest, again;
  va_start(rest, format);
  va_copy(again, rest);
  printf("%d ", vsnprintf(line, sizeof line, format, rest));
  vprintf(format, again);
  puts(line);
  va_end(again);
  va_end(rest);
}

static int ascending(const void *a, const void *b) { return *(const int *)a / 10 - *(const int *)b / 10; }

int main(int argc, char **argv) {
  int quiet = 0, index = -1;
  const struct option longs[] = {{"size", required_argument, 0, 's'}, {"quiet", no_argument, &quiet, 7}, {0}};
  for (int option; (option = getopt_long(argc, argv, "vn:o:", longs, &index)) != -1;)
    printf("%d %s %d %d\n", option, optarg ? optarg : "-", optind, index);
  printf("%d %s\n", quiet, argv[optind]);

  const char *integers[] = {"%d|", "%+5d|", "%-5i|", "%05d|", "% .3d|", "%#x|", "%#o|", "%8.0u|", "%hhd|", "%#06X|", "%c|"};
  const int values[] = {0, 65, -77, 300};
  for (int i = 0; i < 11; i++) for (int j = 0; j < 4; j++) printf(integers[i], values[j]);
  const char *reals[] = {"%f|", "%.0f|", "%8.2f|", "%-+9.1e|", "%g|", "%#.3g|", "%G|", "%010.3f|", "%.20f|", "%.0e|"};
  const double numbers[] = {0, -0.0, 0.5, 2.5, -1.005, 999999.5, 1e-5, 123456789e20, 9.9999, 1 / (argc - argc + 0.0)};
  for (int i = 0; i < 10; i++) for (int j = 0; j < 10; j++) printf(reals[i], numbers[j]);
  say("%*d|%-*.*s|%zu|%lld|%%|%p", 4, 2, 6, 2, "text", sizeof quiet, -1LL << 40, (void *)0);

  const char *texts[] = {" -42x", "0x1Fg", "0x", "017", "+", "99999999999999999999", "-99999999999999999999", "1.5e2z", ".5e", ""};
  for (int i = 0; i < 10; i++) {
    char *end;
    errno = 0;
    long whole = strtol(texts[i], &end, 0);
    printf("%ld %td %d ", whole, end - texts[i], errno);
    printf("%llu ", strtoull(texts[i], &end, 16));
    if (i != 1 && i != 2) printf("%g", strtod(texts[i], &end));
    printf(" %td\n", end - texts[i]);
  }
  int first, second, taken;
  char word[8], letters[8], one;
  double real;
  char line[] = " 12, ff word;abc9 -2.5e1 %";
  printf("%d ", sscanf(line, "%d,%x %4s%c%[a-c]%*d %lf %%%n", &first, &second, word, &one, letters, &real, &taken));
  printf("%d %d %s %c %s %g %d\n", first, second, word, one, letters, real, taken);
  printf("%d %d %d %g\n", sscanf("x", "%d", &first), sscanf(" ", "%d", &first), atoi(line), atof(line + 17));

  char buffer[40], *place, *copy = strndup(line, 7), *rest = copy, *made;
  strncat(strcat(strcpy(buffer, "one, "), "two,,"), "three!", 5);
  printf("%zu %s %s %s %zu %zu\n", strlen(buffer), strchr(buffer, 't'), strrchr(buffer, 't'), strstr(buffer, ",,"),
         strspn(buffer, "neo"), strcspn(buffer, " "));
  printf("%d %d %d %d %s %s\n", strcmp(buffer, line) > 0, strncmp(buffer, "only", 2), strcasecmp(word, "WORD"),
         memcmp(buffer, line, 3) > 0, strpbrk(buffer, "wh"), (char *)memchr(buffer, 'w', sizeof buffer));
  for (char *token = strtok_r(buffer, ", ", &place); token; token = strtok_r(0, ", ", &place)) puts(token);
  while (rest) puts(strsep(&rest, ","));
  memmove(strncpy(buffer, word, 8) + 1, buffer, 5);
  printf("%d ", asprintf(&made, "%s %s %zu", buffer, strerror(ENOENT), strnlen(line, 3)));
  puts(made);
  free(made);
  for (int c = 0; c < 128; c += 7) printf("%d%d%d%c", !!isalpha(c), !!(isspace)(c), !!ispunct(c), isprint(c) ? toupper(c) : '?');

  int items[] = {31, 12, 35, 4, 18, 30}, key = 10;
  qsort(items, 6, sizeof *items, ascending);
  for (int i = 0; i < 6; i++) printf(" %d", items[i]);
  printf(" %d\n", *(int *)bsearch(&key, items, 6, sizeof *items, ascending) / 10);
  srand48(5);
  printf("%ld ", lrand48());
  printf("%.12f\n", drand48());
}
