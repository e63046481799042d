#include <stdlib.h>

#include "sensor.h"

static int clamp(int level) {
  if (level < LOWEST_LEVEL)
    return LOWEST_LEVEL;
  return level > HIGHEST_LEVEL ? HIGHEST_LEVEL : level;
}

/* Swap the two stores, or make the second relaxed, and the first assertion in display.c is no longer proved. */
void *measure(void *argument) {
  struct reading *reading = argument;
  reading->level = clamp(rand());
  atomic_store_explicit(&reading->ready, 1, memory_order_release);
  return NULL;
}
