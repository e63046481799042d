#define _GNU_SOURCE
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static char line[] = "12ab:c tail.";
static volatile long sink;

static void *edit(void *arg) {
  line[9] = 'I';
  return arg;
}

int main(void) {
  pthread_t t;
  pthread_create(&t, NULL, edit, NULL);
  sink = (long)strchr(line, ':');
  sink = (long)memchr(line, ':', sizeof line);
  sink = (long)memrchr(line, '.', sizeof line);
  sink = (long)strstr(line, "b:");
  sink = (long)strpbrk(line, ";:");
  sink = strspn(line, "0123") + strcspn(line, ":");
  sink = strcmp(line, "12ab-c tail.") + strncmp("12ab-c tail.", line, 12) + strcasecmp(line, "12AB-");
  sink = strtol(line + 7, NULL, 10);
  char *rest = line;
  sink = (long)strsep(&rest, ":");
  sink = (long)strtok(rest, " ");
  pthread_join(t, NULL);
}
