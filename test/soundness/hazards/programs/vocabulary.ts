/** The names that programs may use. Each is declared, and set up, only where it is mentioned. */

export const ITEM =
  'struct item { int value; pthread_mutex_t lock; pthread_mutex_t spare; int extra; int refs; int key; struct item *next; pthread_t thread; };';

function named(declarations: string): Map<string, string> {
  const all = declarations.split(';').map((declaration) => declaration.trim());
  return new Map(all.map((declaration) => [/(\w+)(\[\d\])?( =.*)?$/.exec(declaration)?.[1] ?? '', declaration]));
}

export const GLOBALS = named(`
  int x; int y; int z; int flag; int ready; int mode; int total; int busy; int cells[3]; int *heap;
  _Thread_local int mine; int *lent;
  struct item items[3]; struct item *left; struct item *right; struct item *head;
  pthread_mutex_t ma = PTHREAD_MUTEX_INITIALIZER; pthread_mutex_t mb = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_t mc = PTHREAD_MUTEX_INITIALIZER; pthread_mutex_t locks[3]; pthread_mutex_t *chosen = &ma;
  pthread_mutexattr_t attributes; pthread_rwlock_t rw = PTHREAD_RWLOCK_INITIALIZER; pthread_spinlock_t spin;
  pthread_cond_t ca = PTHREAD_COND_INITIALIZER; pthread_cond_t cb = PTHREAD_COND_INITIALIZER;
  sem_t sa; sem_t sb; sem_t turn; pthread_barrier_t barrier;
  pthread_once_t oa = PTHREAD_ONCE_INIT; pthread_once_t ob = PTHREAD_ONCE_INIT;
  pthread_t workers[3]; pthread_t *pool; pthread_t ga; pthread_t gb`);

export const LOCALS = named(`
  int i = 0; int j = 0; int k = 0; int n = 0; int id = 0; int seen = 0; int locked = 0; int *slot = NULL;
  struct item *p = NULL; struct item *q = NULL; void *result = NULL; pthread_mutex_t *m = NULL;
  pthread_t ta; pthread_t tb; pthread_t tc; pthread_t threads[3]; int own[3]; struct item box`);

/** What `main` does first for a name. It is never damaged. */
export const SET_UP = new Map([
  ['mode', 'mode = argc > 1;'],
  ['locks', 'for (i = 0; i < 3; i++) { pthread_mutex_init(&locks[i], NULL); }'],
  ['items', 'for (i = 0; i < 3; i++) { pthread_mutex_init(&items[i].lock, NULL); }'],
  ['heap', 'heap = calloc(3, sizeof(int));'],
  ['pool', 'pool = calloc(3, sizeof(pthread_t));'],
  ['spin', 'pthread_spin_init(&spin, 0);'],
  ['sa', 'sem_init(&sa, 0, 0);'],
  ['sb', 'sem_init(&sb, 0, 0);'],
  ['turn', 'sem_init(&turn, 0, 1);'],
]);

/** Words of one type, any of which is an easy slip for another. */
export const SIBLINGS = [
  'x y z',
  'flag ready',
  'ma mb mc',
  'ca cb',
  'sa sb turn',
  'oa ob',
  'p q left right head',
  'i j k id',
  'ta tb tc',
  'ga gb',
  'value extra',
  '0 1 2',

  'pthread_cond_signal pthread_cond_broadcast',
  'pthread_mutex_lock pthread_mutex_trylock pthread_mutex_unlock',
  'pthread_rwlock_rdlock pthread_rwlock_wrlock',
  'pthread_rwlock_tryrdlock pthread_rwlock_trywrlock',
  'sem_wait sem_trywait sem_post',
].map((words) => words.split(' '));
