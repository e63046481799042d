// A pointer that has been dereferenced is not null, nor is the address of a member behind it.
#include <assert.h>
struct request { long result; char padding[300]; unsigned count; };
int next(struct request *request, struct request *other) {
  if (request->result < 0) return 1;
  unsigned *count = &request->count;
  assert(count); // HOLDS
  assert(other); // FAILS
  return *count;
}
