// A function without a body may write what it can reach and call what it can name, at any time.
#include "../prelude.h"

extern void adopt(void *memory, void (*callback)(void));
MUTEX(private_lock);
pthread_mutex_t public_lock = PTHREAD_MUTEX_INITIALIZER;
int exported;
static int handed, called_back, named, hidden, behind_public;
static void callback(void) { called_back++; } // RACE
void not_static(void) { named++; } // RACE
THREAD(works) {
  lock(&private_lock);
  exported++; // RACE
  handed++; // RACE
  hidden++; // SAFE
  unlock(&private_lock); // SAFE
  lock(&public_lock);
  behind_public++; // RACE
  unlock(&public_lock);
  return arg;
}
int main(void) {
  exported = 1; // SAFE
  adopt(&handed, callback);
  BOTH(works, works, NULL);
}
