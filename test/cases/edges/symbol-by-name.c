// dlsym hands out the program's own exported objects and functions.
#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>
int limit = 1;
static int calls, untouched;
void hook(void) { calls++; }
int main(void) {
  void *self = dlopen(0, RTLD_NOW);
  int *found = dlsym(self, "limit");
  void (*function)(void) = (void (*)(void))dlsym(self, "hook");
  if (!found || !function) return 1;
  *found = 2;
  function();
  assert(untouched == 0); // HOLDS
  assert(limit == 1); // FAILS
  assert(calls == 0); // FAILS
}
