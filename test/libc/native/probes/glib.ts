import { each, type Probes } from '../probe.js';

const PLACE = '0, "file", 1, "function"';

export const GLIB: Probes = {
  "GLib's locks": {
    glib: true,
    steps: `static GMutex m; g_mutex_init(&m); g_mutex_lock(&m); SEE_BYTES(m); g_mutex_unlock(&m); SURE(g_mutex_trylock(&m)); g_mutex_unlock(&m); g_mutex_clear(&m);
      static GRecMutex m; g_rec_mutex_init(&m); g_rec_mutex_lock(&m); SURE(g_rec_mutex_trylock(&m)); SEE_BYTES(m); g_rec_mutex_unlock(&m); g_rec_mutex_unlock(&m); g_rec_mutex_clear(&m);
      static GRWLock l; g_rw_lock_init(&l); g_rw_lock_reader_lock(&l); SURE(g_rw_lock_reader_trylock(&l)); SURE(g_rw_lock_writer_trylock(&l)); SEE_BYTES(l); g_rw_lock_reader_unlock(&l); g_rw_lock_reader_unlock(&l); g_rw_lock_writer_lock(&l); SURE(g_rw_lock_reader_trylock(&l)); g_rw_lock_writer_unlock(&l); g_rw_lock_clear(&l);`,
  },
  "GLib's threads": {
    glib: true,
    globals: `static GMutex my_m; static GCond my_c; static GThread *my_self;
      static gpointer my_wakes(gpointer arg) {
        g_mutex_lock(&my_m); my_self = g_thread_self(); g_cond_signal(&my_c); g_cond_broadcast(&my_c); g_mutex_unlock(&my_m);
        if (arg) g_thread_exit(arg);
        return 0;
      }`,
    setUp:
      'static int cell; g_cond_init(&my_c); g_mutex_lock(&my_m); GThread *t = g_thread_new(ANY("name", 0), my_wakes, ANY(0, &cell));',
    steps: `while (!my_self) g_cond_wait(&my_c, &my_m);
      SURE(my_self == t); SEE(g_cond_wait_until(&my_c, &my_m, ANY(0, -1, g_get_monotonic_time()))); SEE_BYTES(my_c); g_mutex_unlock(&my_m);
      SURE(g_thread_ref(t) == t); g_thread_unref(t); g_thread_yield(); g_usleep(1); SURE(g_thread_join(t) == &cell); g_cond_clear(&my_c);
      SEE(g_get_real_time()); SEE(g_get_monotonic_time()); SEE(g_get_num_processors());`,
  },
  "GLib's memory and messages": {
    glib: true,
    steps: `${each('g_malloc( g_malloc0( g_malloc_n(2, g_malloc0_n(2, g_realloc(0, g_realloc_n(0,2,', (call) => `char *p = ${call} ANY(0, 8)); SURE(p == 0); if (p) ${call.includes('c0') ? 'SURE' : 'SEE'}(p[7]); g_free(p);`)}
      char *p = (g_strdup)(ANY(0, "a")); SURE(p ? p[0] : -1); SURE(SIGN(g_strcmp0(p, ANY(0, "a", "b")))); g_print("%d", 1); g_printerr("a");`,
  },
  "GLib's failures": {
    glib: true,
    setUp: 'static const char *const words[] = {"a", 0}; END();',
    steps: `switch (atoi(ANY("0", "1", "2", "3", "4", "5"))) { case 0: g_assertion_message_expr(${PLACE}, "a"); break; case 1: g_assertion_message(${PLACE}, "a"); break; case 2: g_assertion_message_cmpnum(${PLACE}, "a", 1, "==", 2, 'i'); break; case 3: g_assertion_message_cmpstr(${PLACE}, "a", "b", "==", "c"); break; case 4: g_assertion_message_cmpstrv(${PLACE}, "a", words, words, 0); break; default: g_assertion_message_error(${PLACE}, "a", 0, 1, 1); }
      NEVER();`,
  },
};
