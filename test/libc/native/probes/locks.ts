import { each, fails, type Probes } from '../probe.js';

const DEADLINE = 'ANY(PAST, BAD_TIME, &(struct timespec){0, -1})';
const CLOCK = 'ANY(CLOCK_REALTIME, CLOCK_MONOTONIC, 77)';

export const LOCKS: Probes = {
  'a default mutex': {
    setUp: 'static pthread_mutex_t m;',
    steps: `NEED(pthread_mutex_init(&m, 0) == 0); SEE_BYTES(m);
      SURE(pthread_mutex_lock(&m)); SEE_BYTES(m); SURE(m.__data.__owner != 0);
      SURE(pthread_mutex_trylock(&m));
      SURE(pthread_mutex_timedlock(&m, ANY(PAST, BAD_TIME)));
      SURE(pthread_mutex_clocklock(&m, ${CLOCK}, ANY(PAST, BAD_TIME)));
      SURE(pthread_mutex_consistent(&m));
      SURE(pthread_mutex_unlock(&m)); SEE_BYTES(m); SURE(m.__data.__owner);
      SURE(pthread_mutex_timedlock(&m, PAST)); SURE(pthread_mutex_unlock(&m));
      SURE(pthread_mutex_destroy(&m)); SEE_BYTES(m);`,
  },
  'a mutex of another kind': {
    globals: `static pthread_mutex_t my_m;
      static void *my_other(void *arg) { SURE(pthread_mutex_unlock(&my_m)); SURE(pthread_mutex_trylock(&my_m)); return arg; }`,
    setUp: 'static pthread_mutexattr_t a; static pthread_cond_t c; NEED(pthread_mutexattr_init(&a) == 0);',
    steps: `SURE(pthread_mutexattr_settype(&a, ANY(PTHREAD_MUTEX_RECURSIVE, PTHREAD_MUTEX_ERRORCHECK, 1, 2))); SEE_BYTES(a);
      SURE(pthread_mutexattr_settype(&a, ANY(-1, 99)));
      static int kind = -5; SURE(pthread_mutexattr_gettype(&a, &kind)); SURE(kind);
      SURE(pthread_mutexattr_setpshared(&a, ANY(PTHREAD_PROCESS_PRIVATE, PTHREAD_PROCESS_SHARED, 9)));
      NEED(pthread_mutex_init(&my_m, &a) == 0); SURE(pthread_mutexattr_destroy(&a));
      SURE(pthread_mutex_unlock(&my_m)); SURE(pthread_cond_timedwait(&c, &my_m, PAST));
      SURE(pthread_mutex_lock(&my_m)); SURE(pthread_mutex_lock(&my_m)); SURE(pthread_mutex_trylock(&my_m));
      pthread_t t; NEED(pthread_create(&t, 0, my_other, 0) == 0); pthread_join(t, 0);
      SURE(pthread_mutex_unlock(&my_m)); SURE(pthread_mutex_unlock(&my_m));`,
  },
  'a robust mutex': {
    globals: `static pthread_mutex_t my_m; static int my_inside;
      static void *my_dies(void *arg) { pthread_mutex_lock(&my_m); my_inside = 1; return arg; }`,
    setUp: 'pthread_mutexattr_t a; pthread_t t; NEED(pthread_mutexattr_init(&a) == 0);',
    steps: `SURE(pthread_mutexattr_setprotocol(&a, ANY(PTHREAD_PRIO_NONE, 42)) != 0); SURE(pthread_mutexattr_setrobust(&a, 42));
      SURE(pthread_mutexattr_setrobust(&a, PTHREAD_MUTEX_ROBUST)); NEED(pthread_mutex_init(&my_m, &a) == 0);
      NEED(pthread_create(&t, 0, my_dies, 0) == 0); pthread_join(t, 0);
      SURE(pthread_mutex_lock(&my_m)); SURE(my_inside); SURE(pthread_mutex_consistent(&my_m));`,
  },
  'a spin lock': {
    setUp: 'static pthread_spinlock_t s; NEED(pthread_spin_init(&s, PTHREAD_PROCESS_PRIVATE) == 0);',
    steps: `SEE(s); SURE(pthread_spin_lock(&s)); SEE(s); SURE(pthread_spin_trylock(&s)); SURE(pthread_spin_unlock(&s)); SEE(s);
      SURE(pthread_spin_trylock(&s)); SURE(pthread_spin_unlock(&s)); SURE(pthread_spin_destroy(&s));`,
  },
  'a read-write lock': {
    setUp: 'static pthread_rwlock_t l; static pthread_rwlockattr_t a; NEED(pthread_rwlockattr_init(&a) == 0);',
    steps: `SURE(pthread_rwlockattr_setkind_np(&a, ANY(0, 1, 42))); SURE(pthread_rwlockattr_setpshared(&a, ANY(0, 1, 42))); SEE_BYTES(a);
      NEED(pthread_rwlock_init(&l, ANY(0, &a)) == 0); SURE(pthread_rwlockattr_destroy(&a));
      SURE(pthread_rwlock_rdlock(&l)); SURE(pthread_rwlock_tryrdlock(&l)); SURE(pthread_rwlock_trywrlock(&l)); SEE_BYTES(l);
      SURE(pthread_rwlock_timedrdlock(&l, PAST)); SURE(pthread_rwlock_clockrdlock(&l, CLOCK_MONOTONIC, PAST));
      SEE(pthread_rwlock_timedwrlock(&l, ${DEADLINE})); SEE(pthread_rwlock_clockwrlock(&l, ${CLOCK}, ${DEADLINE}));
      for (int i = 0; i < 4; i++) pthread_rwlock_unlock(&l);
      SURE(pthread_rwlock_wrlock(&l)); SURE(pthread_rwlock_tryrdlock(&l)); SEE(pthread_rwlock_wrlock(&l)); SEE(pthread_rwlock_rdlock(&l));
      SURE(pthread_rwlock_unlock(&l)); SURE(pthread_rwlock_destroy(&l));`,
  },
  'a condition variable': {
    globals: `static pthread_mutex_t my_m; static pthread_cond_t my_c; static int my_ready;
      static void *my_wakes(void *arg) { pthread_mutex_lock(&my_m); my_ready = 1; SURE(pthread_cond_signal(&my_c)); pthread_mutex_unlock(&my_m); return arg; }`,
    setUp: 'static pthread_condattr_t a; pthread_t t; NEED(pthread_condattr_init(&a) == 0);',
    steps: `SURE(pthread_condattr_setclock(&a, ANY(CLOCK_MONOTONIC, CLOCK_REALTIME, CLOCK_PROCESS_CPUTIME_ID, 77))); SEE_BYTES(a);
      static clockid_t clock = -5; SURE(pthread_condattr_getclock(&a, &clock)); SURE(clock);
      SURE(pthread_condattr_setpshared(&a, ANY(0, 1, 42))); NEED(pthread_cond_init(&my_c, &a) == 0); SURE(pthread_condattr_destroy(&a));
      SURE(pthread_cond_broadcast(&my_c)); pthread_mutex_lock(&my_m);
      SURE(pthread_cond_timedwait(&my_c, &my_m, ${DEADLINE}) == EINVAL); SEE_BYTES(my_c);
      SURE(pthread_cond_clockwait(&my_c, &my_m, ${CLOCK}, ${DEADLINE}) == EINVAL);
      NEED(pthread_create(&t, 0, my_wakes, 0) == 0); while (!my_ready) SURE(pthread_cond_wait(&my_c, &my_m));
      pthread_mutex_unlock(&my_m); pthread_join(t, 0); SURE(pthread_cond_destroy(&my_c));`,
  },
  "C11's locks": {
    globals: `static mtx_t my_m; static cnd_t my_c; static int my_ready;
      static int my_wakes(void *arg) { mtx_lock(&my_m); my_ready = 1; SURE(cnd_signal(&my_c)); mtx_unlock(&my_m); return 0; }`,
    setUp:
      'thrd_t t; NEED(mtx_init(&my_m, ANY(mtx_timed, mtx_timed | mtx_recursive)) == thrd_success && cnd_init(&my_c) == thrd_success);',
    steps: `SURE(mtx_lock(&my_m)); SEE_BYTES(my_m); int again = mtx_trylock(&my_m); SEE(again); if (again == thrd_success) mtx_unlock(&my_m);
      SEE(cnd_timedwait(&my_c, &my_m, ${DEADLINE})); SURE(cnd_broadcast(&my_c));
      NEED(thrd_create(&t, my_wakes, 0) == thrd_success); while (!my_ready) SURE(cnd_wait(&my_c, &my_m));
      SURE(mtx_unlock(&my_m)); thrd_join(t, 0); SURE(mtx_timedlock(&my_m, PAST)); mtx_unlock(&my_m);
      cnd_destroy(&my_c); mtx_destroy(&my_m); SEE_BYTES(my_m);`,
  },
  once: {
    globals: 'static int my_runs; static void my_run(void) { my_runs++; }',
    steps: `static pthread_once_t flag; SURE(pthread_once(&flag, my_run)); SEE(flag); SURE(pthread_once(&flag, my_run)); SURE(my_runs);
      static once_flag flag; call_once(&flag, my_run); call_once(&flag, my_run); SURE(my_runs);`,
  },
  'a semaphore': {
    setUp: 'static sem_t s; NEED(sem_init(&s, 0, ANY(0, 0, 1, 3)) == 0);',
    steps: `static sem_t other; ${fails('sem_init(&other, 0, ANY(-1, 1u << 31))')}
      static sem_t full; NEED(sem_init(&full, 0, SEM_VALUE_MAX) == 0); ${fails('sem_post(&full)')}
      SURE(sem_trywait(&s)); SURE(sem_post(&s)); static int value = -5; SURE(sem_getvalue(&s, &value)); SURE(value);
      SURE(sem_wait(&s)); SURE(sem_timedwait(&s, PAST)); SURE(sem_clockwait(&s, CLOCK_MONOTONIC, PAST));
      ${fails('sem_trywait(&s)')} ${fails(`sem_timedwait(&s, ${DEADLINE})`)}
      SURE(sem_destroy(&s));`,
  },
  "a semaphore's bytes": {
    steps: 'static sem_t s; NEED(sem_init(&s, ANY(0, 1), 2) == 0); sem_post(&s); SEE_BYTES(s);',
  },
  'a barrier': {
    globals: `static pthread_barrier_t my_b; static int my_result;
      static void *my_other(void *arg) { my_result = pthread_barrier_wait(&my_b); return arg; }`,
    setUp: 'static pthread_barrierattr_t a; pthread_t t; NEED(pthread_barrierattr_init(&a) == 0);',
    steps: `SURE(pthread_barrierattr_setpshared(&a, ANY(0, 1, 42))); SEE_BYTES(a); SURE(pthread_barrier_init(&my_b, 0, 0));
      NEED(pthread_barrier_init(&my_b, &a, 2) == 0); SURE(pthread_barrierattr_destroy(&a));
      NEED(pthread_create(&t, 0, my_other, 0) == 0); int own = pthread_barrier_wait(&my_b); pthread_join(t, 0); SURE(own + my_result);
      ${each('1 3', (count) => `static pthread_barrier_t b; NEED(pthread_barrier_init(&b, 0, ${count}) == 0); SEE_BYTES(b);`)}
      SURE(pthread_barrier_destroy(&my_b));`,
  },
};
