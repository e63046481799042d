// The threads of C11 have result codes of their own.
#include <threads.h>

void check(int);

mtx_t lock;
once_flag once = ONCE_FLAG_INIT;
int runs, guarded, unguarded;

static void set_up(void) { runs++; mtx_init(&lock, mtx_plain | mtx_recursive); }

static int work(void *unused) {
  call_once(&once, set_up);
  int tried = mtx_trylock(&lock);
  check(tried == thrd_success || tried == thrd_busy); // HOLDS
  mtx_lock(&lock);
  guarded++;
  if (tried == thrd_success) mtx_unlock(&lock);
  mtx_unlock(&lock);
  unguarded++;
  return -5;
}

int main(void) {
  thrd_t t;
  int result;
  thrd_create(&t, work, 0);
  work(0);
  thrd_join(t, &result);
  check(result == -5 && runs == 1 && guarded == 2); // HOLDS
  check(unguarded == 2); // FAILS
}
