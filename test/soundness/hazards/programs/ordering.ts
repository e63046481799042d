import type { Draft } from './draft.js';

/** Idioms that rest on order or on ownership. Each returns what `main` does. */

function ownSlots(d: Draft) {
  const [array, member] = d.any(['cells', ''], ['heap', ''], ['own', ''], ['items', '.value']);
  const at = (index: string) => `${array}[${index}]${member}`;
  const round = () => at(d.nearly('i', '0', '!i', '(i + 1) % 2'));
  const [argument, body] = d.any(
    [`&${round()}`, `slot = arg; ${d.write(d.nearly('slot[0]', member ? '*slot' : 'slot[1]'))}`],
    array === 'own'
      ? [`&${at('i')}`, 'slot = arg; *slot = 1;']
      : [
          `(void *)(long)${d.nearly('i', '(i % 1)', '(i > 5)')}`,
          `id = (long)arg; ${d.write(at(d.nearly('id', 'id + 1', '0', 'id % 1')))}`,
        ],
    member ? ['&items[i]', `p = arg; ${d.write('p->value')}`] : [`&${at('i')}`, 'slot = arg; seen = *slot;'],
  );
  const pool = d.pool(body + d.nearly('', array === 'own' ? 'x++;' : d.read(at('0'))), {
    argument: d.nearly(argument, argument.startsWith('&') && !member ? '&i' : argument),
    before: d.maybe(`${round()} = 0;`),
    started: d.nearly('', `${at('i')} = 0;`),
    joined: d.maybe(d.read(round()), 0.3),
  });
  const fill = array === 'own' ? 'own[0] = 0; own[1] = 0; own[2] = 0;' : '';
  return `${fill} ${d.any(pool, pool, pool, `for (j = 0; j < 2; j++) { ${pool} }`)} ${d.touch(at(d.any('0', '1')))}`;
}

function createAndJoin(d: Draft) {
  const start = (handle: string, body: string) => `pthread_create(&${handle}, NULL, ${d.thread(body)}, NULL);`;
  const touch = () => d.touch('x');
  const join = (handle: string) => `pthread_join(${handle}, NULL);`;
  const phases = d.any(
    () => d.together([touch(), d.write('y')], d.write('z')) + touch() + d.together([touch()]),
    () => d.together([touch() + d.together([touch()]) + touch()]),
    () => start('ta', start('ga', touch())) + join('ta') + d.nearly(join('ga'), ''),
    () => start('ga', touch()) + start('ta', join('ga') + touch()) + join('ta'),
    () =>
      `for (j = 0; j < 2; j++) { ${start('ta', d.write('x'))} ${d.nearly(join('ta'), `if (j) { ${join('ta')} }`)} }`,
    () =>
      `if (mode) { ${start('ta', touch())} } ${d.write('y')} ${d.nearly('', 'mode = 0;')} if (mode) { ${join('ta')} }`,
    () => `${start('ta', touch())} ${d.nearly('tb = ta;', '')} ${start('ta', 'y++;')} ${join('ta')} ${join('tb')}`,
    () => `if (mode) { ${start('ta', touch())} } else { ${start('ta', touch())} } ${join('ta')}`,
    () => `${start('ga', touch())} ${d.together([d.nearly('y++;', start('ga', 'y++;'))])} ${join('ga')}`,
    () => d.pool(d.read('x'), { joined: d.nearly('', 'x = 1;') }) + d.maybe(d.pool(d.read('x'))),
  )();
  return d.maybe(touch()) + phases + d.write('x');
}

function readOnly(d: Draft) {
  const [setUp, place] = d.any(
    ['x = 2;', 'x'],
    ['cells[mode] = 1;', 'cells[1]'],
    ['head = calloc(1, sizeof(struct item)); head->value = 1;', 'head->value'],
    ['lent = &mine; mine = 1;', '*lent'],
  );
  const body = () => d.read(place) + d.maybe('mine++;') + d.nearly('', `if (mode) { ${place} = 0; }`);
  const meanwhile = d.nearly(d.maybe(d.read(place)), setUp, 'mine = 2;');
  return `${setUp} ${d.crowd(body, meanwhile)} ${d.maybe(`${place} = 0;`)} ${place.includes('head') ? 'free(head);' : ''}`;
}

const NEW_ITEM = 'p = malloc(sizeof(struct item)); p->value = 1; p->next = NULL;';

function handOver(d: Draft) {
  const section = d.guard();
  const make = d.any(
    NEW_ITEM,
    `p = ${d.define('make', 'struct item *%(void)', `${NEW_ITEM} ${d.nearly('', 'head = p;')} return p;`)}();`,
  );
  const late = d.nearly('', 'p->value = 2;', 'seen = p->value;', 'free(p);');
  const use = `${d.touch('p->value')} ${d.maybe('free(p);', 0.7)}`;
  const push = d.any(
    section('p->next = head; head = p;'),
    `${d.define('push', 'int %(struct item *p)', section('p->next = head; head = p;'))}(p);`,
  );
  const take = section(`p = head; if (p) { ${d.nearly('head = p->next;', '', 'head = p->next; left = p;')} }`);
  const pop = d.any(`p = NULL; ${take}`, `p = ${d.define('pop', 'struct item *%(void)', `${take} return p;`)}();`);
  const peek = d.nearly(
    '',
    section('if (head) { seen = head->value; }', true),
    section('if (left) { left->value = 0; }'),
  );
  const producer =
    d.any(make + push + late, `for (j = 0; j < 2; j++) { ${eachRound(d, make)} p->value = 2; ${push} ${late} }`) + peek;
  const consumer = () => d.any(`${pop} if (p) { ${use} }`, `while (!p) { ${pop} } ${use}`);
  const publish = `__atomic_store_n(&head, p, ${d.order('RELEASE')});`;
  const fetch = d.any(
    `__atomic_load_n(&head, ${d.order('ACQUIRE')})`,
    `__atomic_exchange_n(&head, NULL, ${d.order('ACQ_REL')})`,
  );
  return d.any(
    () => d.together([producer, consumer()]),
    () => d.together([`${pop} if (p) { ${use} }`, `${pop} if (p) { ${use} }`], producer),
    () => d.pool(`${make} ${push} ${late} ${pop} if (p) { ${use} }`),
    () => d.together([make + publish + late, `p = ${fetch}; if (p) { ${use} }`]),
    () => d.nearly('', make) + d.pool(`p = arg; ${use}`, { argument: 'p', before: eachRound(d, make), started: late }),
    () => make + d.together([`p = arg; ${use}`, `p = arg; if (p) { ${use} }`], late, ['p', d.nearly('NULL', 'p')]),
    () => `pthread_create(&ta, NULL, ${d.thread(`${make} ${d.nearly('', push)} return p;`)}, NULL);
      ${d.together([`${pop} if (p) { ${use} }`], `pthread_join(ta, &result); p = result; if (p) { ${use} }`)}`,
  )();
}

/** Takes blocks out of a list of two, in ways that may leave a second pointer to one. */
function unlinking(d: Draft) {
  const section = d.guard();
  const use = (block: string) => `if (${block}) { ${d.touch(`${block}->value`)} ${d.maybe(`free(${block});`, 0.3)} }`;
  const cut = (code: string) => d.nearly(code, '', `if (mode) { ${code} }`);
  const taker = () =>
    d.any(
      () => `${section('p = head; if (p) { head = p->next; }')} ${d.nearly('', 'if (p) { p = p->next; }')} ${use('p')}`,
      () =>
        `${section(`p = head; ${cut('head = NULL;')}`)} while (p) { q = p->next; ${cut('p->next = NULL;')} p->value++; p = q; }`,
      () =>
        section(`p = head; if (p) { q = p->next; if (q) { ${cut('p->next = q->next;')} } }`) + use(d.nearly('q', 'p')),
      () => section(`left = head; ${cut('head = NULL;')}`) + section('p = left; left = NULL;') + use('p'),
      () => `${NEW_ITEM} ${section('q = head; head = p;')} ${use(d.nearly('q', 'p'))}`,
      () => section('p = head; while (p) { p->value++; p = p->next; }'),
      () => section('p = head;', true) + d.nearly('', section(use('p'))),
    )();
  const push = `${NEW_ITEM} p->next = head; head = p;`;
  return `${d.any(push + push, `for (j = 0; j < 2; j++) { ${push} }`)} ${d.crowd(taker)}`;
}

/** In a loop, an allocation that may be skipped once there is a block. */
function eachRound(d: Draft, make: string) {
  return d.nearly(make, `if (!p) { ${make} }`);
}

/** The two halves of a message: what the sender does, and what the receiver wraps around its next step. */
function message(d: Draft, flag: string, semaphore: string): [send: string, receive: (then: string) => string] {
  const waitFor =
    (test: string, fence = '') =>
    (then: string) =>
      d.any(
        `while (!${test}) { sched_yield(); } ${fence} ${then}`,
        `if (${d.nearly(test, `!${test}`, `${test} || mode`)}) { ${fence} ${then} }`,
      );
  const set = (order: string) =>
    `__atomic_${d.any('store_n', 'store_n', 'fetch_add', 'exchange_n')}(&${flag}, 1, ${order});`;
  const load = (order: string) => `__atomic_load_n(&${flag}, ${order})`;
  const fence = (order: 'ACQUIRE' | 'RELEASE') =>
    `__atomic_thread_fence(${d.nearly(d.order(order), '__ATOMIC_ACQUIRE', '__ATOMIC_RELEASE')});`;
  const look = d.locked('&mb', `k = ${flag};`);
  return d.any<() => ReturnType<typeof message>>(
    () => [set(d.order('RELEASE')), waitFor(load(d.order('ACQUIRE')))],
    () => [set(d.order('RELEASE')), waitFor(load(d.order('ACQUIRE')))],
    () => [
      fence('RELEASE') + d.nearly('', 'x = 2;') + set('__ATOMIC_RELAXED'),
      waitFor(load('__ATOMIC_RELAXED'), fence('ACQUIRE')),
    ],
    () => [set(d.order('RELEASE')), waitFor(load('__ATOMIC_RELAXED'), fence('ACQUIRE'))],
    () => [
      d.locked('&mb', `${flag} = 1;`),
      (then) => d.any(`${look} if (k) { ${then} }`, `k = 0; while (!k) { ${look} } ${then}`),
    ],
    () => [
      `sem_post(&${semaphore});`,
      (then) => d.any(`sem_wait(&${semaphore}); ${then}`, `if (sem_trywait(&${semaphore}) == 0) { ${then} }`),
    ],
  )();
}

function publication(d: Draft) {
  const [send, receive] = message(d, 'flag', 'sa');
  const [answer, hear] = message(d, 'ready', 'sb');
  const sender = d.write('x') + send + d.nearly('', d.touch('x'));
  const meddle = d.nearly('', send, `__atomic_${d.any('store_n', 'fetch_add')}(&flag, 1, __ATOMIC_RELAXED);`);
  return (
    d.nearly('', 'flag = 1;', send) +
    d.any(
      () => d.together([sender, receive(d.touch('x'))], meddle),
      () => d.together([receive(d.touch('x')) + meddle], sender),
      () => d.together([sender, receive(answer)], hear(d.touch('x'))),
      () => d.together([sender + hear(d.touch('x')), receive(d.touch('x') + answer)]),
      () => d.together([`for (j = 0; j < ${d.nearly(1, 2)}; j++) { ${sender} }`], receive(d.together([d.touch('x')]))),
      () =>
        d.pool(`id = (long)arg; cells[id] = 1; ${send}`, {
          argument: '(void *)(long)i',
          meanwhile: receive(d.read('cells[0]')),
        }),
      () =>
        `for (j = 0; j < ${d.any(1, 2)}; j++) { ${d.together([sender], receive(d.touch('x')))} ${d.maybe('flag = 0;')} }`,
    )()
  );
}

function barrier(d: Draft) {
  const meet = 'pthread_barrier_wait(&barrier);';
  const party = (own: string, other: string) => d.write(own) + meet + d.read(other);
  const twice = (own: string, other: string) =>
    `for (j = 0; j < 2; j++) { ${party(own, other)} ${d.nearly(meet, '')} }`;
  const [count, run] = d.any<[number, () => string]>(
    [2, () => d.together([party('x', 'y'), party('y', 'x')], d.nearly('', meet))],
    [2, () => d.together([twice('x', 'y')], twice('y', 'x'))],
    [3, () => d.together([party('x', 'y'), party('y', 'z')], party('z', 'x'))],
    [2, () => d.pool(`id = (long)arg; ${party('cells[id]', 'cells[!id]')}`, { argument: '(void *)(long)i' })],
    [2, () => d.pool(meet + d.read('x'), { meanwhile: `x = 1; ${meet}` })],
    [2, () => d.crowd(() => `seen = x; if (pthread_barrier_wait(&barrier) ${d.nearly('!= 0', '<= 0')}) { x = 1; }`)],
  );
  return `pthread_barrier_init(&barrier, NULL, ${d.nearly(count, count - 1, count + 1)}); ${run()}`;
}

function once(d: Draft) {
  const routine = d.define('prepare', 'void %(void)', d.write('x') + d.maybe(d.locked('&ma', 'y++;'), 0.3));
  const call = () => d.nearly(`pthread_once(&oa, ${routine});`, `pthread_once(&ob, ${routine});`, `${routine}();`);
  const checked = `if (!__atomic_load_n(&flag, ${d.order('ACQUIRE')})) {
    ${d.locked('&mb', `if (!flag) { x = 1; __atomic_store_n(&flag, 1, ${d.order('RELEASE')}); }`)} }`;
  const prepare = d.any(
    call,
    call,
    () => checked,
    () => d.locked('&ma', call()),
  );
  return d.crowd(() => prepare() + d.nearly(d.read('x'), d.write('x')));
}

function referenceCount(d: Draft) {
  const last = `${d.maybe('seen = p->value;')} ${d.maybe('pthread_mutex_destroy(&p->lock);')} free(p);`;
  const [lock, unlock] = ['pthread_mutex_lock(&p->lock);', 'pthread_mutex_unlock(&p->lock);'];
  const dropping = d.any(
    `if (__atomic_fetch_sub(&p->refs, 1, ${d.order('ACQ_REL')}) == 1) { ${last} }`,
    `if (__atomic_fetch_sub(&p->refs, 1, ${d.order('RELEASE')}) == 1) { __atomic_thread_fence(${d.order('ACQUIRE')}); ${last} }`,
    `${lock} p->refs--; k = p->refs; ${unlock} if (${d.nearly('k', 'p->refs')} == 0) { ${last} }`,
    `pthread_mutex_lock(&ma); p->refs--; if (p->refs == 0) { ${last} } pthread_mutex_unlock(&ma);`,
  );
  const drop = `${d.define('drop', 'int %(struct item *p)', dropping)}(p);`;
  const use = () => d.any(d.read('p->extra'), d.locked('&p->lock', d.write('p->value')));
  const user = () => use() + drop + d.nearly('', use(), drop);
  const bodies = d.any([user()], [user(), user()]).map((body) => `p = arg; ${body}`);
  return `p = calloc(1, sizeof(struct item)); pthread_mutex_init(&p->lock, NULL);
    p->refs = ${bodies.length + d.nearly(1, 0)}; ${d.together(bodies, user(), ['p', 'p'])}`;
}

export const ORDERING = [
  ownSlots,
  ownSlots,
  createAndJoin,
  createAndJoin,
  readOnly,
  handOver,
  handOver,
  unlinking,
  unlinking,
  publication,
  publication,
  barrier,
  once,
  referenceCount,
];
