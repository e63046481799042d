// Whether the mutex is held at the wait is known only to an analysis that keeps the outcomes of the trylock apart.
#include <assert.h>
#include <threads.h>
static mtx_t m;
static cnd_t changed;
static int ready;
static int wake(void *arg) {
  mtx_lock(&m);
  ready = 1;
  cnd_signal(&changed);
  mtx_unlock(&m);
  return 0;
}
int main(void) {
  thrd_t t;
  mtx_init(&m, mtx_plain | mtx_recursive);
  cnd_init(&changed);
  mtx_lock(&m);
  if (mtx_trylock(&m) != thrd_success) return 1;
  mtx_unlock(&m);
  thrd_create(&t, wake, 0);
  while (!ready) cnd_wait(&changed, &m);
  assert(!ready); // FAILS
}
