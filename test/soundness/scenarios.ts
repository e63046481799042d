import type { Draft } from './draft.js';
import {
  add,
  at,
  type Block,
  binary,
  choice,
  constant,
  type Expression,
  load,
  local,
  loop,
  type Operation,
  operation,
  type Place,
  perform,
  probe,
  set,
  store,
  when,
} from './syntax.js';

/** One idiom of concurrent code, as the bodies of the threads that take part. */
type Scenario = (draft: Draft) => Block[];

const not = (value: Expression) => binary(value, '==', 0);

function parties(draft: Draft, body: (index: number) => Block) {
  return Array.from({ length: draft.random.pick([2, 2, 3]) }, (_, index) => body(index));
}

function anything(draft: Draft, depth = 0): Block {
  const inner = () => draft.some(1, 2, () => anything(draft, depth + 1));
  return draft.random.oneOf<Block>(
    [5, () => draft.write()],
    [3 + 2 * depth, () => draft.observe()],
    [depth < 2 ? 3 : 0, () => [when(draft.condition(), inner(), draft.random.chance(0.3) ? inner() : [])]],
    [0.5, () => [loop(binary(load(draft.place()), '==', 0))]],
  );
}

const races: Scenario = (draft) => parties(draft, () => draft.some(2, 3, () => anything(draft)));

/** Stores of distinct values to one or two cells, and loads that depend on which store an earlier load read. */
const overwrites: Scenario = (draft) => {
  const { random } = draft;
  const stores = Array.from({ length: random.between(3, 5) }, (_, index) => ({
    place: random.pick(draft.data.slice(0, 2)),
    value: index + 2,
  }));
  const afterSeeing = (body: Block) => {
    const { place, value } = random.pick(stores);
    return random.chance(0.75)
      ? [when(binary(load(place), '==', value), body)]
      : [loop(binary(load(place), '!=', value)), ...body];
  };
  const bodies = parties(draft, () => []);
  for (const { place, value } of stores) {
    const party = random.between(0, bodies.length - 1);
    const own = [store(place, value), ...(random.chance(0.3) ? draft.observe(place) : [])];
    bodies[party] = [...bodies[party], ...(value > 2 && random.chance(0.25) ? afterSeeing(own) : own)];
  }
  return bodies.map((body) => [...body, ...afterSeeing(draft.observe(random.pick(stores).place))]);
};

interface Channel {
  readonly send: Block;
  receive(body: Block): Block;
}

function channel(draft: Draft): Channel {
  const { random } = draft;
  const flag = () => at(draft.declare('flag', random.pick(['int', 'int', 'atomic_int']), draft.storage()));
  const polled = (send: Block, arrived: Expression): Channel => ({
    send,
    receive: (body) =>
      random.oneOf<Block>(
        [4, () => [when(arrived, body, random.chance(0.2) ? draft.observe() : [])]],
        [4, () => [loop(not(arrived)), ...body]],
        [1, () => [{ kind: 'for', counter: 'k', from: 0, to: 2, body: [], until: arrived }, ...body]],
        [1, () => [set('taken', arrived), ...draft.write(), when(local('taken'), body)]],
      ),
  });
  const byFlag = () => {
    const place = flag();
    return polled([random.chance(0.8) ? store(place, 1) : add(place, 1)], load(place));
  };
  const bySemaphore = (): Channel => {
    const place = at(draft.declare('tokens', 'semaphore', draft.storage(), 1, random.chance(0.15) ? 1 : 0));
    const send = [perform('post', place)];
    if (random.chance(0.25)) return polled(send, operation('try-take', place));
    return { send, receive: (body) => [perform('take', place), ...body] };
  };
  const byCondition = (): Channel => {
    const place = flag();
    const mutex = at(draft.declare('lock', 'mutex', draft.storage()));
    const condition = at(draft.declare('changed', 'condition', draft.storage()));
    const locked = (...body: Block) => [perform('lock', mutex), ...body, perform('unlock', mutex)];
    const wait = (random.chance(0.8) ? loop : when)(not(load(place)), [{ kind: 'wait', condition, mutex }]);
    return {
      send: locked(store(place, 1), perform(random.pick(['signal', 'broadcast']), condition)),
      receive: (body) => (random.chance(0.5) ? locked(wait, ...body) : [...locked(wait), ...body]),
    };
  };
  return random.oneOf([5, byFlag], [2, bySemaphore], [2, byCondition]);
}

/** Each thread waits for the one before it, looks at the data, changes it and passes it on. */
const relay: Scenario = (draft) => {
  const { random } = draft;
  const subject = random.pick(draft.data);
  const work = () => draft.some(1, 2, () => draft.write(random.chance(0.7) ? subject : undefined));
  const late = () => (random.chance(0.35) ? draft.write() : []);
  const look = () => [...draft.observe(subject), ...(random.chance(0.4) ? draft.observe() : [])];
  const first = channel(draft);
  const head = [...work(), ...first.send, ...late()];
  const passOn = (next: Channel) => first.receive([...look(), ...work(), ...next.send, ...late()]);
  return random.oneOf<Block[]>(
    [4, () => [head, first.receive(look())]],
    [1, () => [head, [...work(), ...first.send], first.receive(look())]],
    [3, () => [channel(draft)].flatMap((second) => [head, passOn(second), second.receive(look())])],
    [2, () => [channel(draft)].flatMap((reply) => [[...head, ...reply.receive(look())], passOn(reply)])],
  );
};

/** Wraps a critical section. `reads` is true if it changes nothing. */
type Guard = (body: Block, reads: boolean) => Block;

function mutexGuard(draft: Draft): Guard {
  const { random } = draft;
  const isRecursive = random.chance(0.1);
  const type = isRecursive ? 'recursive mutex' : 'mutex';
  const pair = random.chance(0.2) && draft.declare('lock', type, random.pick(['global', 'blocks']), 2);
  const single = () => at(draft.declare('lock', type, draft.storage()));
  const usual = pair ? at(pair, 0) : single();
  let other = pair ? at(pair, 1) : undefined;
  const second = () => (other ??= single());
  const locked = (mutex: Place, body: Block) => [perform('lock', mutex), ...body, perform('unlock', mutex)];
  const [lock, unlock] = locked(usual, []);
  const ifTaken = (body: Block) => when(local('taken'), body);
  const split = (body: Block, middle: Block) => body.toSpliced(random.between(1, body.length), 0, ...middle);
  const wait = (): Block => [{ kind: 'wait', condition: at(draft.declare('changed', 'condition')), mutex: usual }];
  return (body) =>
    random.oneOf<Block>(
      [14, () => locked(usual, body)],
      [
        2,
        () => [
          when(
            operation('try-lock', usual),
            [...body, unlock],
            draft.some(0, 1, () => draft.observe()),
          ),
        ],
      ],
      [0.5, () => [loop(not(operation('try-lock', usual))), ...body, unlock]],
      [1, () => [set('taken', draft.condition()), ifTaken([lock]), ...body, ifTaken([unlock])]],
      [1, () => locked(second(), locked(usual, body))],
      [0.7, () => [lock, ...split(body, [perform('lock', second()), unlock]), perform('unlock', second())]],
      [0.7, () => locked(second(), body)],
      [0.7, () => locked(usual, split(body, [unlock, lock]))],
      [0.7, () => locked(usual, split(body, wait()))],
      [isRecursive ? 8 : 0, () => locked(usual, split(body, locked(usual, draft.observe())))],
      [pair ? 4 : 0, () => (pair ? [set('taken', choice()), ...locked(at(pair, local('taken')), body)] : body)],
    );
}

function guard(draft: Draft): Guard {
  const { random } = draft;
  const readWrite = (): Guard => {
    const lock = at(draft.declare('lock', 'rwlock', draft.storage()));
    // The model does not know who the readers are, so perturbing must not part an unlock from its lock.
    const section = (take: Operation, body: Block) => [when(constant(1), [perform(take, lock), ...body, release])];
    const release = perform('rw-unlock', lock);
    return (body, reads) => {
      if (random.chance(reads ? 0.85 : 0.15)) return section('read-lock', body);
      return random.chance(0.85)
        ? section('write-lock', body)
        : [when(operation('try-write-lock', lock), [...body, release])];
    };
  };
  const semaphore = (): Guard => {
    const tokens = at(draft.declare('tokens', 'semaphore', draft.storage(), 1, random.pick([1, 1, 1, 2])));
    return (body) => [perform('take', tokens), ...body, perform('post', tokens)];
  };
  const spinning = (): Guard => {
    const held = at(draft.declare('held', random.pick(['int', 'atomic_int']), draft.storage()));
    const acquire = random.pick([
      [loop(operation('exchange', held, 1))],
      [loop(not(operation('compare-exchange', held, 0, 1)))],
      [loop(load(held)), store(held, 1)],
    ]);
    return (body) => [...acquire, ...body, store(held, 0)];
  };
  const atomic = (): Guard => (body) => [{ kind: 'atomically', body }];
  return random.oneOf([12, () => mutexGuard(draft)], [3, readWrite], [1, semaphore], [1.5, spinning], [1, atomic]);
}

/** Critical sections that keep an invariant, and may break it for a while inside. */
const sections: Scenario = (draft) => {
  const { random } = draft;
  const protect = guard(draft);
  const [first, second] = draft.data;
  const limit = random.between(1, 3);
  const both = (one: number, other: number) => [add(first, one), add(second, other)];
  const changes = random.pick<(() => Block)[]>([
    [
      () => [when(binary(load(first), '<', limit), both(1, 1))],
      () => [when(binary(load(first), '>', 0), both(-1, -1))],
    ],
    [() => both(1, 1), () => [draft.value()].flatMap((value) => [store(first, value), store(second, value)])],
    [() => both(1, -1), () => both(-1, 1)],
    [() => [store(first, draft.value()), ...draft.some(0, 1, () => draft.observe(first)), store(first, 0)]],
    [() => [add(first, 1), probe(load(first)), add(first, -1)]],
    [() => [store(first, choice(3)), store(second, binary(load(first), '+', 1))]],
    [() => [store(second, draft.value()), store(first, 1)], () => [store(first, 0), store(second, 0)]],
    [() => draft.some(1, 2, () => draft.write())],
  ]);
  const look = () => (random.chance(0.5) ? [probe(load(first), load(second))] : draft.observe());
  const section = (reads: boolean) => {
    const body = reads ? look() : [...draft.some(0, 1, look), ...random.pick(changes)()];
    return random.chance(0.06) ? body : protect(body, reads);
  };
  return parties(draft, (party) =>
    draft.some(1, 2, (index) => section(index === 0 ? party === 1 : random.chance(0.5))),
  );
};

/** Peterson's lock, and the first half of Dekker's. */
const exclusion: Scenario = (draft) => {
  const type = draft.random.pick(['int', 'atomic_int'] as const);
  const wants = [0, 1].map(() => at(draft.declare('wants', type)));
  const turn = draft.random.chance(0.6) && at(draft.declare('turn', type));
  const owner = draft.data[0];
  return [0, 1].map((self) => {
    const rival = load(wants[1 - self]);
    const inside = [store(owner, self + 2), ...draft.observe(owner)];
    const entry = turn
      ? [store(turn, 1 - self), loop(binary(rival, '&&', binary(load(turn), '==', 1 - self))), ...inside]
      : [when(not(rival), inside)];
    return [store(wants[self], 1), ...entry, ...draft.some(0, 1, () => [store(wants[self], 0)])];
  });
};

const phases: Scenario = (draft) => {
  const count = draft.random.pick([2, 2, 3]);
  const barrier = draft.declare('gate', 'barrier', draft.storage(), 1, draft.random.chance(0.8) ? count : 2);
  const rounds = draft.random.pick([1, 1, 2]);
  const phase = (): Block => [
    { kind: 'barrier', barrier },
    ...draft.observe(),
    ...draft.some(0, 1, () => draft.write()),
  ];
  return Array.from({ length: count }, () => [...draft.write(), ...draft.some(rounds, rounds, phase)]);
};

const initialisation: Scenario = (draft) => {
  const flag = draft.declare('once', 'once');
  const initialiser = () =>
    draft.define('initialiser', () => draft.some(1, 2, (index) => draft.write(draft.data[index])));
  const usual = initialiser();
  return parties(draft, () => [
    ...draft.some(0, 1, () => anything(draft, 1)),
    { kind: 'once', flag, routine: draft.random.chance(0.85) ? usual : initialiser() },
    ...draft.observe(),
  ]);
};

/** Threads that only write, which leaves the order to creates and joins. */
const forkAndJoin: Scenario = (draft) =>
  parties(draft, () => [...draft.some(0, 1, () => draft.observe()), ...draft.some(1, 2, () => draft.write())]);

export function scenario(draft: Draft): Block[] {
  return draft.random.oneOf<Block[]>(
    [3, () => races(draft)],
    [3, () => overwrites(draft)],
    [5, () => relay(draft)],
    [8, () => sections(draft)],
    [1, () => exclusion(draft)],
    [1, () => phases(draft)],
    [0.7, () => initialisation(draft)],
    [3, () => forkAndJoin(draft)],
  );
}
