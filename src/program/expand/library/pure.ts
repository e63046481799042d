import type { Temp } from '../../../ir/instruction.js';
import { typeText } from '../../../ir/scalar.js';
import { ensure } from '../../../support/collections.js';
import { read, type Step } from '../../graph.js';
import { type Builder, compare } from '../builder.js';
import { type LibraryCall, returning } from './call.js';

/**
 * A call of a pure function, as `anew` builds it, but with the result of the last such call in the same function if
 * the argument is the same. Before the first call both temporaries hold any value, which covers the true pair.
 */
export function repeatable(call: LibraryCall, builder: Builder, anew: (call: LibraryCall) => number): number {
  const { place, target, name, stack } = call;
  const [[argument], caller] = [call.arguments, stack.at(-1)];
  if (!caller || target?.type.kind !== 'integer' || argument?.type.kind !== 'integer') return anew(call);
  const [lastArgument, lastResult] = ensure(
    caller.lastCalls,
    `${name} ${typeText(argument.type)} ${typeText(target.type)}`,
    (): readonly Temp[] => [builder.temp(argument.type), builder.temp(target.type)],
  );
  const result = builder.temp(target.type);
  const steps: Step[] = [
    { kind: 'assign', target: lastArgument, value: argument },
    { kind: 'assign', target: lastResult, value: read(result) },
    ...returning(call, read(result)),
  ];
  const done = builder.chain(place, steps, call.next);
  const repeated = builder.assume(place, compare(read(result), '==', read(lastResult)), done);
  const test: Step = { kind: 'branch', condition: compare(argument, '==', read(lastArgument)) };
  return anew({ ...call, target: result, next: builder.node(place, test, [repeated, done]) });
}
