// Objects in a named section are reached through __start_ symbols.
#include <assert.h>
struct e {
  int v;
};
static struct e one __attribute__((section("tab"), used)) = {0};
extern struct e __start_tab[], __stop_tab[];
int main(void) {
  for (struct e *p = __start_tab; p < __stop_tab; p++)
    p->v = 1;
  assert(one.v == 0); // FAILS
}
