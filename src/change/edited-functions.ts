import type { Effect, FunctionEffects } from '../slice/effects.js';
import { append, groupBy } from '../support/collections.js';
import { DEEPEST_HELPER, LONGEST_FLATTENED } from './limits.js';

/** What a change does to a program beyond renaming, moving, extracting and inlining. */
export interface Edits {
  /** The functions of the head that do something else than before. */
  readonly functions: ReadonlySet<string>;
  /** Some function locks, waits, signals, starts, joins or frees in another way or order than before. */
  readonly resynchronises: boolean;
}

/** A function's effects, with those of the helpers that only its end has in the place of their calls. */
interface Flattened {
  readonly all: string;
  readonly synchronising: string;
  readonly helpers: ReadonlySet<string>;
}

export function editsBetween(base: readonly FunctionEffects[], head: readonly FunctionEffects[]): Edits {
  const [then, now] = [flatten(base, head), flatten(head, base)];
  const inlined = new Set([...now.values()].flatMap(({ helpers }) => [...helpers]));
  const former = [...then.values()];
  const known = { all: new Set(former.map(({ all }) => all)), sync: new Set(former.map((each) => each.synchronising)) };
  const functions = new Set<string>();
  let resynchronises = false;
  for (const [name, { all, synchronising, helpers }] of now) {
    const namesake = then.get(name);
    // A new helper is judged as a part of its callers. Any other new name may be an old function's.
    if (namesake ? namesake.all === all : inlined.has(name) || known.all.has(all)) continue;
    for (const edited of [name, ...helpers]) functions.add(edited);
    resynchronises ||= namesake
      ? namesake.synchronising !== synchronising
      : synchronising !== '' && !known.sync.has(synchronising);
  }
  return { functions, resynchronises };
}

function flatten(own: readonly FunctionEffects[], other: readonly FunctionEffects[]): Map<string, Flattened> {
  const bodies = bodiesOf(own);
  const shared = new Set(other.map(({ name }) => name));
  const sharedNames = new Set(other.flatMap(({ effects }) => effects.flatMap(({ names }) => names)));
  const direct = own.filter(({ effects }) => effects.some(({ synchronises }) => synchronises));
  const synchronisers = withCallers(
    direct.map(({ name }) => name),
    own,
  );
  const describe = ({ shape, callee = '', names }: Effect): string =>
    `${shape} ${callee} ${names.map((name) => (sharedNames.has(name) ? name : ''))}`;

  const flattenOne = (name: string): Flattened => {
    const helpers = new Set<string>();
    const effects: Effect[] = [];
    const visit = (path: readonly string[]): void => {
      for (const effect of bodies.get(path[0]) ?? []) {
        const { callee } = effect;
        if (callee === undefined || shared.has(callee)) effects.push(effect);
        else if (!path.includes(callee) && effects.length < LONGEST_FLATTENED && path.length <= DEEPEST_HELPER) {
          helpers.add(callee);
          visit([callee, ...path]);
        }
      }
    };
    visit([name]);
    const ordering = effects.filter(({ synchronises, callee = '' }) => synchronises || synchronisers.has(callee));
    return { all: effects.map(describe).join('\n'), synchronising: ordering.map(describe).join('\n'), helpers };
  };
  return new Map([...bodies.keys()].map((name) => [name, flattenOne(name)]));
}

/** Private functions of one name count as one. */
function bodiesOf(functions: readonly FunctionEffects[]): Map<string, readonly Effect[]> {
  const copies = groupBy(functions, ({ name }) => name);
  return new Map([...copies].map(([name, same]) => [name, same.flatMap(({ effects }) => effects)]));
}

/** `names`, and then the functions that call them, the nearest first. */
export function withCallers(names: readonly string[], functions: readonly FunctionEffects[]): Set<string> {
  const callers = new Map<string, string[]>();
  for (const { name, effects } of functions) {
    for (const { callee } of effects) if (callee !== undefined) append(callers, callee, name);
  }
  const found = new Set(names);
  for (const name of found) for (const caller of callers.get(name) ?? []) found.add(caller);
  return found;
}
