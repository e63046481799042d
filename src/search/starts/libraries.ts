import type { FunctionBody } from '../../ir/unit.js';
import type { Action } from '../../libc/action.js';
import { rowOf } from '../../libc/functions.js';
import type { Image } from '../../machine/image.js';
import type { Machine } from '../../machine/machine.js';
import { reachableFrom } from '../../support/components.js';
import { LIMITS } from '../limits.js';
import { libraryStart } from './callers.js';
import type { Start } from './start.js';

/** Runs a start in the plainest way, and says whether nothing went wrong. The machine is left as the run ended. */
export type Probe = (start: Start) => boolean;

function bodyOf({ program }: Image, symbol: number): FunctionBody | undefined {
  const { definition } = program.symbols[symbol];
  return definition?.kind === 'function' ? definition : undefined;
}

/** What the function does through the calls that it names. */
function actionsOf(image: Image, symbol: number): Set<Action['kind'] | undefined> {
  const callees = (caller: number): number[] =>
    bodyOf(image, caller)?.nodes.flatMap((_, node) => image.calleeAt(image.firstSiteOf(caller) + node) ?? []) ?? [];
  const reached = [...reachableFrom([symbol], callees)].filter((callee) => !bodyOf(image, callee));
  return new Set(reached.map((callee) => rowOf(image.program.symbols[callee])?.action?.kind));
}

/** Two threads each call one of `functions`, with arguments that are not known. Any library must bear that. */
export function startWithUnknownArguments(functions: readonly number[]): Start[] {
  return functions.length === 0 ? [] : [libraryStart({ maker: undefined, functions, calls: [1, 1] }, false)];
}

/**
 * Threads that share an object from one of the library's constructors, or its globals, and call the functions that are
 * plainly meant for that. Such a function takes a lock, sets none up and tears none down, and when it is called alone
 * it frees nothing and holds nothing afterwards.
 */
export function startsWithObjects(machine: Machine, probe: Probe): Start[] {
  const { image } = machine;
  const exported = image.functions((_, { linkage }) => linkage !== 'internal');
  const actions = new Map(exported.map((symbol) => [symbol, actionsOf(image, symbol)]));
  const does = (symbol: number, ...kinds: Action['kind'][]): boolean =>
    kinds.some((kind) => actions.get(symbol)?.has(kind));
  const typesOf = (symbol: number): FunctionBody['recordTypes'] => (bodyOf(image, symbol) as FunctionBody).recordTypes;
  const guarded = exported.filter(
    (symbol) => does(symbol, 'lock') && !does(symbol, 'init-lock', 'destroy-lock', 'join'),
  );

  const madeBy = (symbol: number): string | undefined => {
    const { result, parameters } = typesOf(symbol);
    if (!does(symbol, 'init-lock') || parameters.slice(result ? 0 : 1).some(Boolean)) return undefined;
    return (result ?? (parameters[0]?.bytes ? parameters[0] : undefined))?.name;
  };
  const isHarmless = (maker: number | undefined, symbol: number): boolean => {
    probe(libraryStart({ maker, functions: [], calls: [0] }, false));
    const frees = machine.memory.graves.length;
    if (!probe(libraryStart({ maker, functions: [symbol], calls: [1] }, false))) return false;
    const [main] = machine.threads;
    return machine.memory.graves.length === frees && (main.status !== 'finished' || main.data.held.length === 0);
  };
  const makers = exported.filter((symbol) => madeBy(symbol) !== undefined).slice(0, LIMITS.libraryObjects);
  return [undefined, ...makers].flatMap((maker) => {
    const type = maker === undefined ? undefined : madeBy(maker);
    const functions = guarded
      .filter((symbol) => typesOf(symbol).parameters[0]?.name === type)
      .slice(0, LIMITS.libraryFunctions)
      .filter((symbol) => isHarmless(maker, symbol));
    return functions.length === 0 ? [] : [libraryStart({ maker, functions, calls: [2, 2, 1] }, true)];
  });
}
