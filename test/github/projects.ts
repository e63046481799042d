/** One thread hands a value to another. The assertion, at watch.c:6, is in a file that the changes leave alone. */
export const handOver = {
  'shared.h': `\
#define LEVEL 40
extern int level, ready;
void *fill(void *), *watch(void *);
`,
  'fill.c': `\
#include "shared.h"
int level, ready;
void *fill(void *unused) {
  level = LEVEL;
  ready = 1;
  return 0;
}
`,
  'watch.c': `\
#include <assert.h>
#include "shared.h"
void *watch(void *unused) {
  if (!ready)
    return 0;
  assert(level == 40);
  return 0;
}
`,
  'main.c': `\
#include <pthread.h>
#include "shared.h"
int main(void) {
  pthread_t filler, watcher;
  pthread_create(&filler, 0, fill, 0);
  pthread_create(&watcher, 0, watch, 0);
  pthread_join(filler, 0);
  pthread_join(watcher, 0);
}
`,
};

/** A program whose one assertion is proved, and that no change to the other touches. */
export const bystander = { 'tool.c': '#include <assert.h>\nint size = 2;\nint main(void) { assert(size == 2); }\n' };

export const project = { ...handOver, ...bystander };

export function edit(files: Record<string, string>, name: string, ...replacements: [string, string][]) {
  const replace = (text: string, [before, after]: [string, string]) => {
    if (!text.includes(before)) throw new Error(`${name} does not hold ${before}`);
    return text.replaceAll(before, after);
  };
  return { [name]: replacements.reduce(replace, files[name]) };
}

export const swappedStores = edit(project, 'fill.c', ['level = LEVEL;\n  ready = 1;', 'ready = 1;\n  level = LEVEL;']);

export const withMutex = {
  ...handOver,
  'shared.h': `#include <pthread.h>\nextern pthread_mutex_t lock;\n${handOver['shared.h']}`,
  ...edit(
    handOver,
    'fill.c',
    ['int level, ready;', 'int level = LEVEL; pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;'],
    [
      'level = LEVEL;\n  ready = 1;',
      'pthread_mutex_lock(&lock);\n  level = 0;\n  level = LEVEL;\n  pthread_mutex_unlock(&lock);',
    ],
  ),
  ...edit(handOver, 'watch.c', [
    '  if (!ready)\n    return 0;\n  assert(level == 40);',
    '\n  pthread_mutex_lock(&lock);\n  assert(level == 40);\n  pthread_mutex_unlock(&lock);',
  ]),
};

export const withAtomics = {
  ...handOver,
  ...edit(handOver, 'shared.h', ['int level, ready;', 'int level;\n#include <stdatomic.h>\nextern atomic_int ready;']),
  ...edit(
    handOver,
    'fill.c',
    ['level, ready;', 'level; atomic_int ready;'],
    ['ready = 1', 'atomic_store_explicit(&ready, 1, memory_order_release)'],
  ),
  ...edit(handOver, 'watch.c', ['!ready', '!atomic_load_explicit(&ready, memory_order_acquire)']),
};
