// A project's sem_check or errno_text is not the system's, and may write its globals.
#include <assert.h>
#include <semaphore.h>
int errors;
void sem_check(void);
int main(void) {
  sem_check();
  assert(errors == 0); // FAILS
}
