// A loop that may skip a join, or whose bound has changed, leaves threads running.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

int skipped, shortened, count = 3;

void *first(void *arg) { skipped = 1; return 0; }
void *second(void *arg) { shortened = 1; return 0; }
int main(void) {
  pthread_t a[100], b[100];
  for (int i = 0; i < count; i++) pthread_create(&a[i], 0, first, 0);
  for (int i = 0; i < count; i++) pthread_create(&b[i], 0, second, 0);
  for (int i = 0; i < count; i++) if (rand() % 2) pthread_join(a[i], 0);
  count--;
  for (int i = 0; i < count; i++) pthread_join(b[i], 0);
  skipped = shortened = 2;
  if (rand() % 2) assert(skipped == 2); // FAILS
  assert(shortened == 2); // FAILS
  return 0;
}
