import { errorAt, quote, type Token } from '../syntax/token.js';
import type { Label, TypedExpression } from './ast.js';
import { constant } from './build.js';
import type { NamedLabel, OpenFunction, TypingContext } from './context.js';

export function currentFunction(context: TypingContext, token: Token): OpenFunction {
  if (context.function === undefined) throw errorAt(token, 'syntax error: this is allowed only inside a function');
  return context.function;
}

export function newLabel(open: OpenFunction): Label {
  return { cleanups: open.cleanups };
}

function namedLabel(context: TypingContext, token: Token): NamedLabel {
  const { labelScopes } = currentFunction(context, token);
  const scope = labelScopes.findLast((labels) => labels.has(token.text)) ?? labelScopes[0];
  const label = scope.get(token.text) ?? { token, defined: false, targeted: false, cleanups: undefined };
  scope.set(token.text, label);
  return label;
}

export function defineLabel(context: TypingContext, token: Token): Label {
  return Object.assign(namedLabel(context, token), {
    defined: true,
    cleanups: currentFunction(context, token).cleanups,
  });
}

export function targetLabel(context: TypingContext, token: Token): Label {
  return Object.assign(namedLabel(context, token), { targeted: true });
}

/** `&&label` is a small constant that no other label of the unit has. */
export function labelAddress(context: TypingContext, token: Token): TypedExpression {
  const label = targetLabel(context, token);
  if (label.address === undefined) {
    label.address = ++context.labelAddresses;
    currentFunction(context, token).addressedLabels.push(label);
  }
  return constant(context.types.voidPointer, label.address, token);
}

export function requireDefined(labels: ReadonlyMap<string, NamedLabel>): void {
  for (const { token, defined, targeted } of labels.values()) {
    if (targeted && !defined)
      throw errorAt(token, `the label ${quote(token)} is not defined in this function; define it there`);
  }
}
