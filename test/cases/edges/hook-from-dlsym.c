// A function that is loaded at run time may write every exported object.
#include <assert.h>
#include <dlfcn.h>
int exported;
int main(void) {
  void (*hook)(void) = dlsym(dlopen("plugin.so", RTLD_NOW), "hook");
  hook();
  assert(exported == 0); // FAILS
}
