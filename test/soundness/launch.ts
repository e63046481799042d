import type { Draft } from './draft.js';
import {
  at,
  type Block,
  binary,
  choice,
  constant,
  type Expression,
  load,
  local,
  type Place,
  probe,
  type Statement,
  type Storage,
  set,
  when,
} from './syntax.js';

/** The code that starts the threads of one routine, and the code that waits for them, or for some. */
interface Launch {
  readonly start: Block;
  readonly finish: Block;
}

const join = (handle: Place): Statement => ({ kind: 'evaluate', value: { kind: 'join', handle } });

function launch(draft: Draft, routine: string, storage: Storage): Launch {
  const { random } = draft;
  const pointees = storage === 'routine' ? draft.pointees : [...draft.pointees, ...draft.escaping, ...draft.escaping];
  const create = (handle: Place, number: Expression = constant(random.between(0, 1))): Statement => {
    const argument = draft.argument === 'pointer' ? draft.addressOf(pointees) : number;
    return { kind: 'create', handle, routine, argument };
  };
  const handle = () => at(draft.declare('handle', 'handle', storage));
  const once = (): Launch => {
    const only = handle();
    const finish = random.oneOf<Block>(
      [6, () => [join(only)]],
      [1, () => [set('b', { kind: 'join', handle: only }), when(binary(local('b'), '==', 0), draft.observe())]],
      [1.5, () => [when(draft.condition(), [join(only), ...draft.observe()])]],
      [2, () => []],
    );
    return { start: [create(only)], finish };
  };
  const maybe = (): Launch => {
    const only = handle();
    const started = at(draft.declare('started', 'int', 'main'));
    const mark: Statement = { kind: 'add', place: started, amount: 1 };
    return { start: [when(choice(), [create(only), mark])], finish: [when(load(started), [join(only)])] };
  };
  const twice = (): Launch => {
    const first = handle();
    const second = random.chance(0.3) ? first : handle();
    if (random.chance(0.25)) {
      return { start: [create(first), join(first), ...draft.write(), create(second)], finish: [join(second)] };
    }
    const joined = first === second || random.chance(0.3) ? [second] : [first, second];
    return { start: [create(first), create(second)], finish: joined.map(join) };
  };
  const inLoop = (): Launch => {
    const count = random.pick([2, 2, 2, 3]);
    const each = (body: Block, from = 0, to = count): Block => [{ kind: 'for', counter: 'i', from, to, body }];
    if (random.chance(0.3)) {
      const only = handle();
      const start = create(only, local('i'));
      return random.chance(0.5)
        ? { start: each([start, join(only)]), finish: [] }
        : { start: each([start]), finish: [join(only)] };
    }
    const element = at(draft.declare('handle', 'handle', storage, count), local('i'));
    const [from, to] = random.pick([
      [0, count],
      [0, count],
      [0, count],
      [1, count],
      [0, count - 1],
    ]);
    return { start: each([create(element, local('i'))]), finish: each([join(element)], from, to) };
  };
  const inMain = storage === 'routine' ? 0 : 1;
  return random.oneOf([12, once], [inMain, maybe], [2, twice], [2.5 * inMain, inLoop]);
}

/** Defines a thread for each body, and a `main` that starts them or has them start each other. */
export function defineThreads(draft: Draft, bodies: readonly Block[]) {
  const { random } = draft;
  const rest = [...bodies];
  const own = random.chance(0.5) ? rest.splice(random.between(0, rest.length - 1), 1)[0] : [];
  const around = ({ start, finish }: Launch, body: Block): Block => {
    const cut = random.pick([0, 0, random.between(0, body.length)]);
    return [...body.slice(0, cut), ...start, ...body.slice(cut), ...finish];
  };
  const launches: Launch[] = [];
  for (let body = rest.pop(); body; body = rest.pop()) {
    const child = random.chance(0.15) ? rest.pop() : undefined;
    let whole = child
      ? around(
          launch(
            draft,
            draft.define('thread', () => child),
            'routine',
          ),
          body,
        )
      : body;
    const earlier = launches.at(-1);
    const storage = random.chance(0.25) ? 'global' : 'main';
    const [last] = earlier?.finish ?? [];
    if (earlier && last && joinsGlobalHandle(last) && random.chance(0.5)) {
      whole = [last, ...whole];
      launches[launches.length - 1] = { ...earlier, finish: earlier.finish.slice(1) };
    }
    launches.push(
      launch(
        draft,
        draft.define('thread', () => whole),
        storage,
      ),
    );
  }
  const sometimes = (probability: number, make: () => Block) => (random.chance(probability) ? make() : []);
  const look = () => draft.observe(random.pick([...draft.data, ...draft.escaping, ...draft.escaping]));
  const aside = () => [...sometimes(0.12, () => draft.write()), ...sometimes(0.15, look)];
  const [first, second] = draft.data;
  draft.define('main', () => [
    ...draft.prologue,
    ...launches.flatMap(({ start }) => [...aside(), ...start]),
    ...own,
    ...launches.flatMap(({ finish }) => [...aside(), ...finish]),
    ...sometimes(0.25, () => draft.write()),
    ...look(),
    ...sometimes(0.25, () => [set('a', load(first)), set('b', load(second)), probe(local('a'), local('b'))]),
    ...sometimes(0.2, () => [{ kind: 'exit-thread' }]),
  ]);
}

function joinsGlobalHandle(statement: Statement) {
  if (statement.kind !== 'evaluate' || statement.value.kind !== 'join') return false;
  const { handle } = statement.value;
  return handle.kind === 'variable' && handle.variable.storage === 'global';
}
