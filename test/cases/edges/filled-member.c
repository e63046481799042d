// A library call that fills one member leaves the others alone.
#include <assert.h>
#include <time.h>
struct cfg {
  int n;
  char name[32];
  struct tm tm;
};
static struct cfg g;
int main(int c, char **v) {
  g.n = 4;
  time_t t = time(0);
  localtime_r(&t, &g.tm);
  assert(g.n == 4); // HOLDS
}
