// A table at a fixed address may lead to any code.
#include <assert.h>
int exported;
int main(void) {
  (*(void (**)(void))0x1000)();
  assert(exported == 0); // FAILS
}
