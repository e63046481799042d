import type { Draft } from './draft.js';

/** Idioms that rest on locks. Each returns what `main` does. */

function commonLock(d: Draft) {
  const section = d.guard();
  const visit = () =>
    d.random.chance(0.3) ? section(d.read('x'), true) : section(d.write('x') + d.maybe(d.touch('y')));
  const body = () =>
    d.any(
      visit,
      visit,
      () => visit() + visit(),
      () => `for (j = 0; j < 2; j++) { ${visit()} }`,
    )();
  const end = d.maybe('pthread_mutex_destroy(&ma);', 0.2);
  return `${d.maybe('x = 1;')} ${d.crowd(body, d.maybe(visit(), 0.3))} ${d.touch('x')} ${end}`;
}

function nestingLock(d: Draft) {
  const type = d.any('RECURSIVE', 'RECURSIVE', 'ERRORCHECK');
  const setType = `pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_${type});`;
  const inner = d.define('inner', 'int %(void)', d.locked('&ma', d.write('x')));
  const body = () => d.locked('&ma', `${d.maybe(`${inner}();`, 0.7)} ${d.touch('x')}`);
  return `pthread_mutexattr_init(&attributes); ${d.nearly(setType, `if (mode) { ${setType} }`)}
    pthread_mutex_init(&${d.nearly('ma', 'mb')}, &attributes); ${d.crowd(body)}`;
}

/** Sets `left` and `right` to two objects with locks, which lead to each other. */
export function twoItems(d: Draft) {
  const fill = 'pthread_mutex_init(&p->lock, NULL); p->value = 0; p->extra = 0; p->key = 0; p->next = NULL;';
  const make = d.define('make', 'struct item *%(void)', `p = malloc(sizeof(struct item)); ${fill} return p;`);
  const both = d.any(
    'left = &items[0]; right = &items[1];',
    `left = ${make}(); right = ${make}();`,
    `for (j = 0; j < 2; j++) { right = left; left = ${make}(); }`,
    `q = calloc(2, sizeof(struct item)); left = &q[0]; right = &q[1];
      pthread_mutex_init(&left->lock, NULL); pthread_mutex_init(&right->lock, NULL);`,
    `p = &box; ${fill} left = p; right = ${make}();`,
  );
  return `${both} left->next = right; right->next = left; right->key = 1;`;
}

function lockInObject(d: Draft) {
  const setUp = `${twoItems(d)} pthread_mutex_init(&left->spare, NULL); pthread_mutex_init(&right->spare, NULL);`;
  const body = () => {
    const lock = d.any('&p->lock', '&p->lock', '&p->lock', '&p->spare');
    const pick = d.any('p = left;', 'p = right;', 'p = mode ? left : right;', 'p = left->next;');
    const swerve = d.nearly('', 'p = p->next;', 'q = p; p = right;', 'if (mode) { p = left; }');
    const place = d.nearly('p->value', 'p->next->value', 'left->value');
    const visit = d.locked(d.nearly(lock, '&p->next->lock', '&left->lock', '&ma'), swerve + d.touch(place));
    return d.any(
      `${pick} ${visit}`,
      `${pick} for (j = 0; j < 2; j++) { ${visit} p = p->next; }`,
      `${pick} ${d.define('visit', 'int %(struct item *p)', visit)}(p);`,
      `${pick} ${d.locked('&p->lock', `${d.define('bump', 'int %(int *slot)', '*slot = 1;')}(&${place});`)}`,
      d.locked('&left->lock', d.touch('left->value') + d.nearly('', 'left = right;')),
      `p = left; pthread_mutex_lock(&p->lock); q = p->next; p->value++; pthread_mutex_lock(&q->lock);
        pthread_mutex_unlock(&p->lock); ${d.nearly('q', 'p')}->value++; pthread_mutex_unlock(&q->lock);`,
    );
  };
  return `${setUp} ${d.crowd(body)} ${d.read('left->value')}`;
}

function lockAtIndex(d: Draft) {
  const data = d.any('cells[%]', 'heap[%]', 'items[%].value');
  const lock = d.any('&locks[%]', '&locks[%]', '&items[%].lock', '&locks[% % 2]');
  const visit = (index: string) => {
    const other = d.nearly(index, `${index} + 1`, '0', `1 - ${index}`, `${index} * 2`);
    const swerve = d.nearly('', 'k = !k;', 'k++;');
    const taken = d.any(lock, lock, lock, '&locks[% + 1]');
    return d.locked(taken.replace('%', index), swerve + d.touch(data.replace('%', other)) + d.maybe(swerve));
  };
  const body = () =>
    d.any(
      () => `k = ${d.any('mode', '!mode', '1')}; ${visit('k')}`,
      () => `for (k = 0; k < 2; k++) { ${visit('k')} }`,
      () => visit(d.any('0', '1')),
      () => `${d.define('visit', 'int %(int k)', visit('k'))}(${d.any('mode', '0', '1')});`,
    )();
  return d.crowd(body);
}

function lockOrder(d: Draft) {
  const nest = (outer: string, inner: string) => d.locked(outer, d.locked(inner, d.write('x')));
  const gate = d.any(d.guard(), (body: string) => d.locked(d.nearly('&mc', '&locks[mode]', '&locks[0]'), body));
  const backOff = `pthread_mutex_lock(&mb);
    while (pthread_mutex_trylock(&ma) != 0) { pthread_mutex_unlock(&mb); sched_yield(); pthread_mutex_lock(&mb); }
    x++; pthread_mutex_unlock(&ma); pthread_mutex_unlock(&mb);`;
  const ranked = `if (${d.nearly('p->key > q->key', 'mode')}) { p = q; q = p->next; } ${nest('&p->lock', '&q->lock')}`;
  return d.any(
    () => d.crowd(() => d.nearly(nest('&ma', '&mb'), nest('&mb', '&ma'))),
    () => d.together([gate(nest('&mb', '&locks[2]')), gate(nest('&locks[2]', '&mb'), d.nearly(false, true))]),
    () => d.together([nest('&ma', '&mb'), backOff]),
    () => d.together([nest('&ma', '&mb')]) + d.together([nest('&mb', '&ma')]),
    () => d.together([nest('&ma', '&mb'), nest('&mb', '&mc')], d.any(nest('&ma', '&mc'), nest('&mc', '&ma'))),
    () => twoItems(d) + d.together(['left', 'right'].map((first) => `p = ${first}; q = p->next; ${ranked}`)),
    () =>
      d.pool(`id = (long)arg; k = ${d.any('id + 1', '(id + 1) % 2')}; ${nest('&locks[id]', '&locks[k]')}`, {
        argument: '(void *)(long)i',
      }),
    () => d.together([gate(d.locked('&mb', 'y++;'), d.any(true, false)), d.locked('&mb', gate('seen++;', true))]),
  )();
}

/** A lock that the starter holds while it starts or joins a thread. */
function heldOverThread(d: Draft) {
  const [lock, unlock] = ['pthread_mutex_lock(&ma);', 'pthread_mutex_unlock(&ma);'];
  const start = (handle: string, body: string) => `pthread_create(&${handle}, NULL, ${d.thread(body)}, NULL);`;
  const pause = d.nearly('', unlock + lock);
  return d.any(
    () =>
      `${lock} ${start('ta', d.locked('&ma', '') + d.touch('x'))} ${pause} x = 1; ${unlock} pthread_join(ta, NULL);`,
    () => d.together([d.locked('&ma', d.write('x'))], lock + d.together([d.write('x')], pause) + unlock),
    () => d.crowd(() => lock + d.together([d.nearly(d.write('x'), d.locked('&ma', 'x++;'))], pause) + unlock),
  )();
}

function waiting(d: Draft) {
  const [lock, unlock] = ['pthread_mutex_lock(&ma);', 'pthread_mutex_unlock(&ma);'];
  const wake = (condition: string) => `pthread_cond_${d.nearly('broadcast', 'signal')}(&${condition});`;
  const waitWhile = (test: string, condition: string) => `while (${test}) { pthread_cond_wait(&${condition}, &ma); }`;
  const announce = (change: string) => lock + change + d.any(wake('ca') + unlock, unlock + wake('ca'));
  const taker = `${lock} ${waitWhile('ready == 0', 'ca')} ready--; ${d.maybe('x++;')} ${wake('cb')} ${unlock}`;
  const giver = `${lock} ${waitWhile('ready > 0', 'cb')} ready++; ${wake('ca')} ${unlock}`;
  const nested = `pthread_mutex_lock(&mb); ${lock} ${waitWhile('!ready', 'ca')} ${unlock} pthread_mutex_unlock(&mb);`;
  const server = `${lock} while (!flag) { ${waitWhile('!flag && !ready', 'ca')} ready = 0; x = 1; } ${unlock}`;
  return d.any(
    () =>
      d.pool(lock + waitWhile('!ready', 'ca') + unlock + d.read('x'), {
        meanwhile: `x = 1; ${announce('ready = 1;')}`,
      }),
    () => d.together([taker, taker], giver + giver),
    () => d.together([nested], d.nearly(announce('ready = 1;'), d.locked('&mb', announce('ready = 1;')))),
    () => d.together([server], announce('ready = 1;') + announce('flag = 1;')),
    () =>
      `pthread_create(&ta, NULL, ${d.thread(server)}, NULL); ${announce('ready = 1;')} ${d.nearly('', 'pthread_exit(NULL);')}`,
    () =>
      d.together(
        [`${lock} pthread_mutex_lock(&mb); ${waitWhile('!ready', 'ca')} pthread_mutex_unlock(&mb); ${unlock}`],
        lock + d.nearly('', d.locked('&mb', 'y++;')) + unlock + announce('ready = 1;'),
      ),
  )();
}

export const LOCKING = [
  commonLock,
  commonLock,
  nestingLock,
  lockInObject,
  lockInObject,
  lockAtIndex,
  lockOrder,
  lockOrder,
  heldOverThread,
  waiting,
];
