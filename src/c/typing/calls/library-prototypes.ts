import { libraryFunction } from '../../../libc/functions.js';
import type { TypingContext } from '../context.js';
import { type CType, type FunctionType, VOID } from '../types/types.js';

/** The type that compilers know a function by without a declaration. */
export function libraryPrototype({ types }: TypingContext, name: string): FunctionType | undefined {
  const signature = libraryFunction(name)?.signature;
  if (signature === undefined) return undefined;
  const letters: Readonly<Record<string, CType>> = {
    v: VOID,
    i: types.int,
    u: types.integer('int', false),
    l: types.integer('long', true),
    L: types.integer('long long', true),
    h: types.integer('short', false),
    m: types.integer('long', false),
    M: types.integer('long long', false),
    z: types.size,
    p: types.voidPointer,
    s: types.pointerTo(types.char),
    f: types.real('float'),
    d: types.double,
    D: types.real('long double'),
  };
  const [result, ...parameters] = [...signature].flatMap((letter) => letters[letter] ?? []);
  return { kind: 'function', result, parameters, variadic: signature.includes('.'), noReturn: signature.includes('!') };
}
