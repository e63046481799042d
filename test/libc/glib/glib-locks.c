// GLib's other locks, its condition variable, and the result of a thread.
#include <glib.h>
static GMutex lock;
static GRecMutex nesting;
static GRWLock table;
static GCond changed;
static int tried, nested, written, readers, ready;
static gpointer work(gpointer arg) {
  if (g_mutex_trylock(&lock)) {
    g_assert_cmpint(++tried, ==, 1); // HOLDS
    tried--;
    g_mutex_unlock(&lock);
  }
  g_rec_mutex_lock(&nesting);
  g_rec_mutex_lock(&nesting);
  nested = 1;
  g_rec_mutex_unlock(&nesting);
  g_assert_true(nested); // HOLDS
  nested = 0;
  g_rec_mutex_unlock(&nesting);
  g_rw_lock_writer_lock(&table);
  written = 1;
  written = 0;
  g_rw_lock_writer_unlock(&table);
  g_rw_lock_reader_lock(&table);
  g_assert_false(written); // HOLDS
  g_assert(g_atomic_int_add(&readers, 1) == 0); // FAILS
  g_atomic_int_add(&readers, -1);
  g_rw_lock_reader_unlock(&table);
  g_mutex_lock(&lock);
  ready = 1;
  g_cond_broadcast(&changed);
  g_mutex_unlock(&lock);
  return arg;
}
int main(void) {
  GThread *a = g_thread_new("a", work, &ready), *b = g_thread_new("b", work, NULL);
  g_mutex_lock(&lock);
  while (!ready) g_cond_wait(&changed, &lock);
  g_assert(ready == 1); // HOLDS
  g_mutex_unlock(&lock);
  g_assert(g_thread_join(a) == &ready); // HOLDS
  g_assert_null(g_thread_join(b)); // HOLDS
}
