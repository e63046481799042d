import type { Expression } from '../ir/expression.js';
import type { Program } from './program.js';

/** How one copy of a function's temporaries, locals and symbols is numbered in the graph. */
export interface Scope {
  readonly unit: number;
  readonly firstTemp: number;
  readonly firstLocal: number;
}

interface Objects {
  readonly program: Program;
  objectOfSymbol(symbol: number): number;
}

export function rename(expression: Expression, scope: Scope, objects: Objects): Expression {
  const inner = (operand: Expression): Expression => rename(operand, scope, objects);
  switch (expression.kind) {
    case 'constant':
      return expression;
    case 'temp':
      return { kind: 'temp', type: expression.type, id: scope.firstTemp + expression.id };
    case 'address': {
      const { type } = expression;
      if (expression.space === 'local')
        return { ...expression, space: 'symbol', index: scope.firstLocal + expression.index };
      const symbol = objects.program.resolution[scope.unit][expression.index];
      const address: Expression = { ...expression, index: objects.objectOfSymbol(symbol) };
      const { linkage, definition } = objects.program.symbols[symbol];
      const mayBeNull = linkage === 'weak' && !definition;
      return mayBeNull ? { kind: 'unknown', type, cause: 'unmodelled', label: 'weak', operands: [address] } : address;
    }
    case 'arithmetic':
    case 'comparison':
    case 'difference':
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case 'convert':
      return { ...expression, operand: inner(expression.operand) };
    case 'offset':
      return { ...expression, pointer: inner(expression.pointer), index: inner(expression.index) };
    case 'array':
      return { ...expression, pointer: inner(expression.pointer) };
    case 'unknown':
      return { ...expression, operands: expression.operands.map(inner) };
  }
}
