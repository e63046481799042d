// A function pointer that is never set may lead to any code.
#include <assert.h>
int exported;
int main(void) {
  void (*hook)(void);
  hook();
  assert(exported == 0); // FAILS
}
