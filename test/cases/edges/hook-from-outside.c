// A function pointer that no analysed file sets may lead to code that writes every exported object.
#include <assert.h>
extern void (*hook)(void);
int exported;
int main(void) {
  hook();
  assert(exported == 0); // FAILS
}
