#include <stdatomic.h>
void show(long long);

struct two { short a, b; };
static atomic_int counter = 5;
static _Atomic(struct two) both;
static atomic_flag flag = ATOMIC_FLAG_INIT;
static int cells[8];

int main(void) {
#ifndef __clang__ // clang 14 rejects the value of a compound assignment to an atomic.
  show(counter++); show(--counter); show(counter += 3); show(counter *= 4); show(counter >>= 1); show(counter = 2147483647); show(++counter);
  _Atomic unsigned char small = 200; show(small += 100); show(small /= 3); show(small -= 1000L);
  atomic_bool truth = 0; show(truth |= 2);
  int *_Atomic cursor = cells; cursor++; cursor += 2; show(cursor - cells);
#endif

  atomic_init(&counter, 1); atomic_store(&counter, 2); show(atomic_load_explicit(&counter, memory_order_acquire));
  show(atomic_exchange(&counter, 6)); show(atomic_fetch_sub(&counter, 1)); show(atomic_fetch_or(&counter, 8)); show(counter);
  int expected = 0;
  show(atomic_compare_exchange_strong(&counter, &expected, 1)); show(expected);
  while (!atomic_compare_exchange_weak(&counter, &expected, expected + 1)) {}
  show(counter);
  show(atomic_flag_test_and_set(&flag)); show(atomic_flag_test_and_set(&flag)); atomic_flag_clear(&flag); show(atomic_flag_test_and_set(&flag));
  atomic_thread_fence(memory_order_seq_cst); atomic_signal_fence(memory_order_seq_cst);

  struct two value = { 1, 2 }, other = { 3, 4 };
  both = value; value = atomic_exchange(&both, other); show(value.b);
  show(atomic_compare_exchange_strong(&both, &value, value)); show(value.a);
  other = both; show(other.b); other = atomic_load(&both); show(other.a);

  int plain = 12, *pointer = cells, result;
  show(__atomic_add_fetch(&plain, 3, __ATOMIC_RELAXED)); show(__atomic_nand_fetch(&plain, 6, __ATOMIC_RELAXED));
  show(__atomic_add_fetch(&pointer, 2 * sizeof(int), __ATOMIC_SEQ_CST) - cells);
  __atomic_load(&plain, &result, __ATOMIC_SEQ_CST); show(result);
  show(__sync_fetch_and_add(&plain, 1)); show(__sync_xor_and_fetch(&plain, 5)); show(__sync_lock_test_and_set(&plain, 1));
  show(__sync_bool_compare_and_swap(&plain, 2, 3)); show(__sync_val_compare_and_swap(&plain, 1, 4)); show(__sync_val_compare_and_swap(&plain, 1, 5));
  __sync_lock_release(&plain); __sync_synchronize(); show(plain);
}
