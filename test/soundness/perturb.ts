import type { Draft } from './draft.js';
import {
  type Block,
  binary,
  choice,
  constant,
  local,
  loop,
  type Statement,
  set,
  statementsOf,
  when,
} from './syntax.js';

/** Makes a few neighbouring statements run never, maybe, twice, or in another order: what an ordering rule may overlook. */
export function perturb(draft: Draft, block: Block): Block {
  const { random } = draft;
  if (block.length === 0) return draft.write();
  const start = random.between(0, block.length - 1);
  const first = block[start];
  if ('body' in first && !isReadWriteSection(first) && random.chance(0.5)) {
    return block.with(start, { ...first, body: perturb(draft, first.body) });
  }
  if (random.chance(0.25)) return disturb(draft, block);
  const length = random.between(1, Math.min(3, block.length - start));
  return block.toSpliced(start, length, ...disturb(draft, block.slice(start, start + length)));
}

function isReadWriteSection({ body }: Extract<Statement, { body: Block }>) {
  return body.some(
    (each) => each.kind === 'evaluate' && each.value.kind === 'operation' && each.value.name === 'rw-unlock',
  );
}

function disturb(draft: Draft, body: Block): Block {
  const { random } = draft;
  const counter = statementsOf(body).some((each) => each.kind === 'for' && each.counter === 'i') ? 'j' : 'i';
  const counted = (to: number): Block => [
    { kind: 'for', counter, from: 0, to, body, until: random.chance(0.2) ? draft.condition() : undefined },
  ];
  const helper = () => draft.call(draft.define('helper', () => body));
  const recursion = () => {
    const name = draft.define('helper', (self) => {
      const descend = when(binary(local('depth'), '>', 0), [draft.call(self, binary(local('depth'), '-', 1))]);
      return random.chance(0.5) ? [...body, descend] : [descend, ...body];
    });
    return [draft.call(name, random.chance(0.7) ? constant(1) : choice(3))];
  };
  const withResult = (): Block => {
    const callee = draft.define('helper', () => [
      when(draft.condition(), [...body, { kind: 'return', value: constant(1) }]),
    ]);
    return [set('b', { kind: 'call', callee, depth: constant(0) }), when(local('b'), draft.observe())];
  };
  const leave = (): Statement =>
    random.chance(0.6) ? { kind: 'exit-thread' } : { kind: 'return', value: constant(1) };
  return random.oneOf<Block>(
    [3, () => [when(choice(), body)]],
    [
      2,
      () => [
        when(
          draft.condition(),
          body,
          draft.some(0, 1, () => draft.write()),
        ),
      ],
    ],
    [3, () => counted(random.pick([1, 2, 2, 2, 3]))],
    [0.4, () => counted(random.pick([5, 9, 17, 33]))],
    [2, () => [loop(choice(), body)]],
    [2, () => [helper()]],
    [2, () => [helper()].flatMap((call) => [call, ...draft.some(0, 1, () => draft.write()), call])],
    [1, recursion],
    [1, withResult],
    [1.5, () => [when(draft.condition(), [leave()]), ...body]],
    [2, () => body.toReversed()],
    [1, () => body.slice(1)],
    [3, () => body.toSpliced(random.between(0, body.length), 0, ...draft.write())],
    [2, () => body.toSpliced(random.between(0, body.length), 0, ...draft.observe())],
  );
}
