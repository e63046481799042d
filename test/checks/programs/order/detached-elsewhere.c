// A join does not wait for a thread that another has detached.
#include "../prelude.h"

static int written;
static pthread_t writer;
THREAD(writes) { written = 1; return arg; } // RACE
THREAD(detaches) { pthread_detach(writer); return arg; }
int main(void) {
  pthread_t other;
  start(&writer, writes, NULL); start(&other, detaches, NULL);
  finish(other); finish(writer);
  written++; // RACE
}
