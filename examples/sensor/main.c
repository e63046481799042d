/* One thread publishes a reading and another shows it, with no mutex. Both assertions in display.c are proved. */
#include <pthread.h>

#include "sensor.h"

static struct reading reading;

int main(void) {
  pthread_t measuring, displaying;
  pthread_create(&measuring, NULL, measure, &reading);
  pthread_create(&displaying, NULL, display, &reading);
  pthread_join(measuring, NULL);
  pthread_join(displaying, NULL);
  return 0;
}
