// The library writes the bytes of attributes, condition variables, semaphores and jump buffers.
#include <assert.h>
#include <pthread.h>
#include <semaphore.h>
#include <setjmp.h>
static struct { pthread_mutex_t lock; int value; } guarded;
static pthread_attr_t attributes;
static pthread_rwlock_t shared;
static pthread_spinlock_t spin;
static pthread_barrier_t barrier;
static jmp_buf back;
int main(void) {
  pthread_attr_init(&attributes);
  pthread_spin_init(&spin, 0);
  pthread_barrier_init(&barrier, 0, 2);
  pthread_rwlock_rdlock(&shared);
  pthread_mutex_lock(&guarded.lock);
  setjmp(back);
  assert(guarded.value == 0); // HOLDS
  assert(*(int *)&guarded.lock == 0); // FAILS
  assert(((long *)&attributes)[2] == 0); // FAILS
  assert(*(int *)&shared == 0); // FAILS
  assert(spin == 0); // FAILS
  assert(((int *)&barrier)[1] == 2); // FAILS
  assert(((long *)back)[6] == 0); // FAILS
}
