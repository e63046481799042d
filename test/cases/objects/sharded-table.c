// Each element of a large array has its own lock. One member is also written under the lock of a neighbour.
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>

struct shard { pthread_mutex_t lock; int keys, values, stolen; };
static struct shard shards[256];

static void *insert(void *arg) {
  unsigned hash = rand();
  pthread_mutex_lock(&shards[hash % 256].lock);
  shards[hash % 256].keys++;
  shards[hash % 256].values += 2;
  assert(shards[hash % 256].values == 2 * shards[hash % 256].keys); // HOLDS
  shards[hash % 256].stolen = 1;
  shards[(hash + 1) % 256].stolen = 0;
  assert(shards[hash % 256].stolen == 1); // FAILS
  pthread_mutex_unlock(&shards[hash % 256].lock);
  return arg;
}
int main(void) {
  pthread_t t;
  while (rand()) pthread_create(&t, 0, insert, 0);
}
