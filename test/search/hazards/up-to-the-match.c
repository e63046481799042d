#include <pthread.h>
#include <string.h>

static char line[] = "key:value";
static volatile long sink;

static void *edit(void *arg) {
  line[3] = ':'; // RACE
  return arg;
}

int main(void) {
  pthread_t t;
  pthread_create(&t, NULL, edit, NULL);
  sink = (long)strchr(line, ':'); // RACE
  sink = (long)strstr(line, "y:"); // RACE
  sink = strcspn(line, ":"); // RACE
  sink = strcmp(line, "key="); // RACE
  pthread_join(t, NULL);
}
