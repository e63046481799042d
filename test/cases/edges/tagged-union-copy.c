// Copying a tagged union keeps the active member, even where another member has a _Bool.
#include <assert.h>
struct msg {
  int kind;
  union {
    struct {
      _Bool ok;
      char text[7];
    } reply;
    struct {
      unsigned char level;
    } set;
  };
};
static void handle(struct msg m) {
  if (m.kind == 1)
    assert(m.set.level <= 1); // FAILS
}
int main(void) {
  struct msg m = {.kind = 1, .set = {9}};
  handle(m);
}
