// String, formatting and number functions give the results that C defines.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void check(int);

static int ascending(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

int main(void) {
  char text[32];
  strcat(strcpy(text, "ab"), "cab");
  check(strlen(text) == 5 && strcmp(text, "abd") < 0 && strncmp(text, "abd", 2) == 0); // HOLDS
  check(strchr(text, 'b') == text + 1 && strrchr(text, 'b') == text + 4 && !strstr(text, "ba")); // HOLDS
  check(strspn(text, "ab") == 2 && strcspn(text, "z") == 5 && memchr(text, 'c', 5) == text + 2); // HOLDS
  memmove(text + 1, text, 6);
  check(memcmp(strdup(text), "aabcab", 7) == 0); // HOLDS
  strncpy(text, "x", 3);
  check(text[2] == 0 && text[3] == 'c'); // HOLDS

  check(snprintf(text, 12, "%04d|%-3s|%x%c%%", -7, "a", 255u, '!') == 13); // HOLDS
  check(strcmp(text, "-007|a  |ff") == 0); // HOLDS
  printf("%s %f %p\n", text, 1.5, (void *)text);
  fprintf(stderr, "%ld\n", 1L);

  int first = 0, second = 0;
  check(sscanf(" 12, ff word", "%d,%x %3s", &first, &second, text) == 3); // HOLDS
  check(first == 12 && second == 255 && strcmp(text, "wor") == 0); // HOLDS
  check(sscanf("x", "%d", &first) == 0 && sscanf("", "%d", &first) == EOF); // HOLDS
  char *end;
  check(strtol("-42x", &end, 10) == -42 && *end == 'x' && atoi("no") == 0 && abs(-3) == 3); // HOLDS
  check(__builtin_popcount(first) == 2 && __builtin_ctz(first) == 2 && __builtin_clzll(first) == 60); // HOLDS

  check(isdigit('7') && !isalpha('_') && (ispunct)('_') && !isspace(EOF) && toupper('a') == 'A'); // HOLDS

  int items[] = {3, 1, 2};
  qsort(items, 3, sizeof *items, ascending);
  check(items[0] == 1 && items[1] == 2 && items[2] == 3); // HOLDS
  check(0); // FAILS
}
