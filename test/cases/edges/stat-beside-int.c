// stat writes only its struct.
#include <assert.h>
#include <sys/stat.h>
static struct {
  struct stat st;
  int ready;
} s = {.ready = 1};
int main(void) {
  stat("/", &s.st);
  assert(s.ready == 1); // HOLDS
}
