// A thread finds under a key what it last set there, and nothing is known of its other keys or of other threads.
#include <assert.h>
#include <pthread.h>
static pthread_key_t first, second;
static int x, y;
static void destroy(void *value) {
  assert(pthread_getspecific(first) == value); // FAILS
}
static void *reader(void *arg) {
  assert(pthread_getspecific(first) == NULL); // HOLDS
  return arg;
}
static void *unchecked(void *arg) {
  pthread_setspecific(second, &x);
  assert(pthread_getspecific(second) == &x); // FAILS
  return arg;
}
static void *writer(void *arg) {
  int local;
  if (pthread_setspecific(second, &local)) return arg;
  assert(pthread_getspecific(second) == &local); // HOLDS
  pthread_setspecific(second, NULL);
  assert(pthread_getspecific(second) == NULL); // HOLDS
  if (pthread_setspecific(second, &y) || pthread_setspecific(first, &x)) return arg;
  assert(pthread_getspecific(first) == &x); // HOLDS
  if (arg) assert(pthread_getspecific(second) == &x); // FAILS
  return arg;
}
int main(void) {
  if (pthread_key_create(&first, destroy) || pthread_key_create(&second, NULL)) return 1;
  pthread_t t[4];
  pthread_create(&t[0], NULL, writer, NULL);
  pthread_create(&t[1], NULL, writer, &x);
  pthread_create(&t[2], NULL, reader, NULL);
  pthread_create(&t[3], NULL, unchecked, NULL);
  pthread_exit(NULL);
}
