// The threads run only for one command, and only on an input of several megabytes do they share a counter.
#include <pthread.h>
#include <stdio.h>
#include <string.h>
static int checks, blocks;
static void *check_it(void *arg) { checks++; return arg; } // RACE
static void *count(void *arg) { blocks++; return arg; } // RACE
int main(int argc, char **argv) {
  static char block[1 << 21];
  pthread_t a, b, c, d;
  if (argc > 1 && strcmp(argv[1], "self-test") == 0) {
    pthread_create(&a, NULL, check_it, NULL);
    check_it(NULL);
  }
  if (fread(block, 1, sizeof block, stdin) < sizeof block) return 0;
  pthread_create(&c, NULL, count, NULL);
  pthread_create(&d, NULL, count, NULL);
  pthread_join(c, NULL);
  pthread_join(d, NULL);
}
