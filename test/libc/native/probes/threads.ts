import { each, type Probes } from '../probe.js';

export const THREADS: Probes = {
  'starting and joining': {
    globals: `static pthread_t my_seen; static int my_cell;
      static void *my_returns(void *arg) { my_seen = pthread_self(); return arg; }
      static void *my_exits(void *arg) { pthread_exit(arg); NEVER(); }`,
    setUp: 'static pthread_t a, b; static void *result;',
    steps: `NEED(pthread_create(&a, 0, my_returns, ANY(&my_cell, 0, (void *)-1)) == 0); SURE(pthread_join(a, &result));
      SURE(result == &my_cell); SURE(result == 0); SURE(pthread_equal(a, my_seen) != 0); SURE(pthread_equal(a, pthread_self()));
      NEED(pthread_create(&b, 0, my_exits, &my_cell) == 0); SEE(a == b); SEE(pthread_equal(a, b) != 0); SURE(pthread_join(b, &result));
      *(int *)result = 3; SURE(my_cell); SEE(pthread_join(pthread_self(), 0));
      SURE(sched_yield()); SURE(pthread_yield());`,
  },
  "C11's threads": {
    globals: `static int my_returns(void *arg) { thrd_yield(); return ANY(0, -1, INT_MAX); }
      static int my_exits(void *arg) { thrd_exit(ANY(0, -7, INT_MIN)); NEVER(); }`,
    steps: `${each('my_returns my_exits', (routine) => `thrd_t t; static int result = 5; NEED(thrd_create(&t, ${routine}, 0) == thrd_success); SURE(thrd_equal(t, thrd_current())); SURE(thrd_join(t, &result)); SURE(result);`)}
      SURE(thrd_detach(thrd_current()));`,
  },
  'a detached thread': {
    globals: 'static sem_t my_never; static void *my_waits(void *arg) { sem_wait(&my_never); return arg; }',
    setUp: 'pthread_t t; pthread_attr_t a; NEED(sem_init(&my_never, 0, 0) == 0 && pthread_attr_init(&a) == 0);',
    steps: `NEED(pthread_create(&t, 0, my_waits, 0) == 0); SURE(pthread_detach(t)); SEE(pthread_join(t, 0)); SEE(pthread_detach(t));
      pthread_t u; pthread_attr_setdetachstate(&a, ANY(PTHREAD_CREATE_DETACHED, 1)); NEED(pthread_create(&u, &a, my_waits, 0) == 0); SEE(pthread_join(u, 0));`,
  },
  'the attributes of a thread': {
    setUp: 'static pthread_attr_t a; NEED(pthread_attr_init(&a) == 0);',
    steps: `SEE_BYTES(a); SURE(pthread_attr_setdetachstate(&a, ANY(0, 1, 42, -1)));
      static int state = -5; SURE(pthread_attr_getdetachstate(&a, &state)); SURE(state);
      SURE(pthread_attr_setstacksize(&a, 1 << 20)); SURE(pthread_attr_setstacksize(&a, ANY(0, 1, 100, 1 << 18)));
      static size_t size; SURE(pthread_attr_getstacksize(&a, &size)); SURE(size);
      SURE(pthread_attr_setguardsize(&a, ANY(0, 8192))); static size_t size = 5; SURE(pthread_attr_getguardsize(&a, &size)); SURE(size);
      SURE(pthread_attr_setscope(&a, ANY(PTHREAD_SCOPE_SYSTEM, PTHREAD_SCOPE_PROCESS, 42)));
      SURE(pthread_attr_setschedpolicy(&a, ANY(SCHED_OTHER, SCHED_FIFO, 42))); SURE(pthread_attr_setinheritsched(&a, ANY(0, 1, 42)));
      SURE(pthread_attr_setschedparam(&a, &(struct sched_param){ANY(0, 1, 1000)})); SEE_BYTES(a); SURE(pthread_attr_destroy(&a));`,
  },
  'names and processors': {
    steps: `SURE(pthread_setname_np(pthread_self(), "probe")); SURE(pthread_setname_np(pthread_self(), ANY("", "other", "a name that is too long")));
      BUFFER(b); SURE(pthread_getname_np(pthread_self(), b.text, ANY(16, 2))); SEE_BYTES(b);
      static cpu_set_t set; SEE(pthread_getaffinity_np(pthread_self(), ANY(sizeof set, 1), &set)); SEE_BYTES(set); SEE(pthread_setaffinity_np(pthread_self(), sizeof set, &set));
      static cpu_set_t set; SEE(sched_getaffinity(0, ANY(sizeof set, 1), &set)); SEE_BYTES(set); SEE(sched_setaffinity(0, sizeof set, &set));
      SEE(sched_getcpu()); SURE(gettid() == getpid());`,
  },
  cancellation: {
    globals: `static int my_cleaned, my_passed; static void my_clean(void *arg) { my_cleaned += *(int *)arg; }
      static void *my_cancelled(void *arg) {
        static int one = 1, state = -5, type = -5;
        pthread_cleanup_push(my_clean, &one); pthread_cleanup_pop(ANY(0, 1));
        SURE(pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state)); SURE(state); SURE(pthread_setcancelstate(42, &state));
        SURE(pthread_setcanceltype(ANY(PTHREAD_CANCEL_DEFERRED, 42), &type)); SURE(type);
        pthread_cleanup_push(my_clean, &one);
        SURE(pthread_cancel(pthread_self())); pthread_testcancel(); my_passed = 1;
        pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, 0); ANY(pthread_testcancel(), sleep(1), usleep(1000), pause()); NEVER();
        pthread_cleanup_pop(0);
        return arg;
      }`,
    steps: `pthread_t t; void *result; NEED(pthread_create(&t, 0, my_cancelled, 0) == 0); pthread_join(t, &result); SURE(result == PTHREAD_CANCELED);
      SURE(my_cleaned); SURE(my_passed);`,
  },
  keys: {
    globals: `static pthread_key_t my_key = 77; static tss_t my_slot = 77; static int my_destroyed;
      static void my_destroy(void *value) { ++*(int *)value; }
      static void *my_sets(void *arg) {
        SURE(pthread_getspecific(my_key) == 0); SURE(tss_get(my_slot) == 0);
        if (pthread_setspecific(my_key, arg) || tss_set(my_slot, arg) != thrd_success) return 0;
        SURE(pthread_getspecific(my_key) == arg); SURE(tss_get(my_slot) == arg);
        return &my_key;
      }`,
    steps: `NEED(pthread_key_create(&my_key, ANY(my_destroy, 0)) == 0 && tss_create(&my_slot, my_destroy) == thrd_success); SEE(my_key); SEE(my_slot);
      pthread_t t; void *done; NEED(pthread_create(&t, 0, my_sets, ANY(&my_destroyed, 0)) == 0); pthread_join(t, &done); NEED(done); SURE(my_destroyed);
      SURE(pthread_key_delete(my_key)); tss_delete(my_slot); SEE(pthread_setspecific(my_key, 0)); SEE(pthread_key_delete(my_key));`,
  },
  'a futex': {
    steps: `static int word = 1; errno = 0; SURE(syscall(SYS_futex, &word, ANY(0, 128), ANY(0, 1), PAST, 0, 0)); SURE(errno); SURE(word);
      static int word = 1; SURE(syscall(SYS_futex, &word, ANY(1, 129), 1, 0, 0, 0)); SURE(word);
      static int word, other; SEE(syscall(SYS_futex, &word, 5, 1, 1, &other, 7 << 12)); SURE(other);
      static int word; SEE(syscall(SYS_futex, &word, 6, 0, 0, 0, 0)); SURE(word != 0);`,
  },
  'a raw exit of a thread': {
    globals: 'static int my_done; static void *my_exits(void *arg) { syscall(SYS_exit, 0); my_done = 1; return arg; }',
    steps: 'pthread_t t; NEED(pthread_create(&t, 0, my_exits, 0) == 0); SURE(pthread_join(t, 0)); SURE(my_done);',
  },
};
