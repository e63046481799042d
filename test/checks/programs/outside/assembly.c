// Inline assembly and the system's unknown functions use what they are given.
#include "../prelude.h"

#include <search.h>
static int by_assembly, through_output, untouched;
static void *tree;
static int compare(const void *a, const void *b) { return a != b; }
THREAD(works) {
  int *pointer;
  __asm__ volatile("incl %0" : "+m"(by_assembly)); // RACE
  __asm__("mov %1, %0" : "=r"(pointer) : "r"(&through_output));
  ++*pointer; // RACE
  tsearch(arg, &tree, compare); // RACE
  if (optind) return NULL; // RACE
  return untouched ? arg : NULL; // SAFE
}
int main(void) { untouched = 1; BOTH(works, works, NULL); }
