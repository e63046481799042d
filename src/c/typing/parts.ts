import type { Global, Initialiser, Statement, TypedExpression } from './ast.js';

export type Code = TypedExpression | Statement;

export function isExpression(code: Code): code is TypedExpression {
  return 'type' in code;
}

const valuesOf = (initialiser: Initialiser | undefined): TypedExpression[] =>
  initialiser?.map(({ value }) => value) ?? [];

function partsOfStatement(statement: Statement): readonly Code[] {
  switch (statement.kind) {
    case 'expression':
      return [statement.expression];
    case 'declare':
      return valuesOf(statement.initialiser);
    case 'allocate':
    case 'computed-goto':
      return [statement.address];
    case 'block':
      return statement.statements;
    case 'if':
      return [...statement.arms.flatMap(({ condition, body }) => [condition, body]), statement.otherwise ?? []].flat();
    case 'switch':
    case 'return':
      return statement.value ? [statement.value] : [];
    case 'branch':
      return [statement.condition];
    case 'label':
    case 'goto':
      return [];
  }
}

/** What stands directly inside `code`, in the order of the text. The calls of `cleanup` functions are left out. */
export function partsOf(code: Code): readonly Code[] {
  if (!isExpression(code)) return partsOfStatement(code);
  switch (code.kind) {
    case 'unknown':
    case 'logical':
    case 'failure':
      return code.operands;
    case 'dereference':
      return [code.pointer];
    case 'member':
      return [code.record];
    case 'literal':
      return valuesOf(code.initialiser);
    case 'read':
    case 'address':
      return [code.place];
    case 'convert':
      return [code.operand];
    case 'arithmetic':
    case 'comparison':
    case 'offset':
    case 'difference':
      return [code.left, code.right];
    case 'conditional':
      return [code.condition, code.whenTrue, code.whenFalse];
    case 'sequence':
      return [...code.effects, code.result];
    case 'block':
      return [...code.statements, code.result];
    case 'assign':
      return [code.place, code.value];
    case 'modify':
      return [code.place, code.operand];
    case 'compare-exchange':
      return [code.place, code.expected, code.desired];
    case 'call':
      return [code.callee, ...code.arguments];
    case 'constant':
    case 'lowered':
    case 'entity':
    case 'fence':
    case 'variadic-area':
    case 'check':
    case 'fail':
    case 'stop':
      return [];
  }
}

export function contains(code: Code, test: (part: Code) => boolean): boolean {
  return test(code) || partsOf(code).some((part) => contains(part, test));
}

/** The function that `code` calls by name. */
export function calleeOf(code: Code): Global | undefined {
  if (code.kind !== 'call' || code.callee.kind !== 'address' || code.callee.place.kind !== 'entity') return undefined;
  const { entity } = code.callee.place;
  return entity.kind === 'global' ? entity : undefined;
}
