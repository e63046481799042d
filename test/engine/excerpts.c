// What the rest of a program can do to one function. The labels say what its excerpt alone must show.
#include <assert.h>
#include <pthread.h>
#include <setjmp.h>
#include <string.h>

static int level, sizes[2];
static const int limits[2] = {1, 2};
static pthread_mutex_t lock;
static jmp_buf way_back;
struct queue { int count; };

static int clamp(int n) { return n < 0 ? 0 : n > 9 ? 9 : n; }
static int twice(int n) { return 2 * n; }
static void leave(void) { longjmp(way_back, 1); }
static void *start(void *slot) { *(int *)slot = 1; return 0; }
// A function of the project's own may have a standard name.
static int abs(int n) { level = n; return n; }
int (*hook)(int);

void computes(int n) {
  int digit = clamp(n);
  assert(digit >= 0 && digit <= 9); // HOLDS
  assert(limits[n & 1] <= 2); // HOLDS
  assert(digit == n); // FAILS
}

static void called_twice(int n) { assert(n == 1 || n == 2); } // HOLDS
void calls(void) { called_twice(1); called_twice(2); }

static int called_unseen(int n) { assert(n == 1); return n; } // FAILS
void calls_too(void) { called_unseen(1); }
void hands_out(void) { hook = called_unseen; }

static void exported_by_caller(int n) { assert(n == 1); } // FAILS
static void passes_on(int n) { exported_by_caller(n); }

void reads_a_static(void) { assert(level == 0); } // FAILS
void reads_a_table(void) { assert(sizes[1] == 0); } // FAILS
void reads_again(struct queue *queue) { if (queue->count > 0) assert(queue->count > 0); } // FAILS
void reads_under_lock(void) {
  pthread_mutex_lock(&lock);
  level = 1;
  assert(level == 1); // FAILS
  pthread_mutex_unlock(&lock);
}
void relocks(void) {
  pthread_mutex_lock(&lock);
  assert(pthread_mutex_trylock(&lock) != 0); // FAILS
}
void compares_tables(const int *table) { assert(table != limits); } // FAILS
void compares_statics(int *where) { assert(where != &level); } // FAILS
void compares_functions(int (*function)(int)) { assert(twice(1) == 2 && function != twice); } // FAILS
void trusts_a_name(int n) { if (n > -9) assert(abs(n) >= 0); } // FAILS
void lends_a_local(void) {
  int slot = 0;
  pthread_t thread;
  pthread_create(&thread, 0, start, &slot);
  pthread_join(thread, 0);
  assert(slot == 0); // FAILS
}
void returns_twice(void) {
  volatile int rounds = 0;
  setjmp(way_back);
  assert(rounds == 0); // FAILS
  rounds = 1;
  leave();
}
void lands_after_a_library_call(char *text) {
  volatile int rounds = 0;
  setjmp(way_back);
  assert(rounds == 0); // FAILS
  rounds = 1;
  memset(text, 0, 1);
}
void lands_after_a_signal(void) {
  volatile int rounds = 0;
  setjmp(way_back);
  assert(rounds == 0); // FAILS
  for (;;) rounds = 1;
}

int main(int count, char **words) {
  passes_on(count);
  sizes[1] = count;
}
