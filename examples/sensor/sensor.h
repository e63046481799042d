#ifndef SENSOR_H
#define SENSOR_H

#include <stdatomic.h>

#define LOWEST_LEVEL 1
#define HIGHEST_LEVEL 100

/* `level` means nothing until `ready` is set. */
struct reading {
  int level;
  atomic_int ready;
};

void *measure(void *reading);
void *display(void *reading);

#endif
