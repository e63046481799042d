#include <assert.h>
#include <sched.h>
#include <stdio.h>

#include "sensor.h"

void *display(void *argument) {
  struct reading *reading = argument;
  while (!atomic_load_explicit(&reading->ready, memory_order_acquire))
    sched_yield();
  assert(reading->level >= LOWEST_LEVEL);
  assert(reading->level <= HIGHEST_LEVEL);
  printf("level %d\n", reading->level);
  return NULL;
}
