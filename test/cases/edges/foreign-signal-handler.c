// A handler that another file installs interrupts sem_wait.
#include <assert.h>
#include <semaphore.h>
void install_handlers(void);
int main(void) {
  static sem_t s;
  install_handlers();
  sem_init(&s, 0, 0);
  int r = sem_wait(&s);
  assert(r == 0); // FAILS
}
