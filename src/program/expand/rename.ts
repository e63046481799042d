import type { Expression } from '../../ir/expression.js';
import type { Program } from '../../ir/program.js';
import { scalarType } from '../../ir/scalar.js';

/** How one copy of a function's temporaries, locals and symbols is numbered in the graph. */
export interface Numbering {
  readonly unit: number;
  readonly firstTemp: number;
  readonly firstLocal: number;
}

interface Objects {
  readonly program: Program;
  objectOfSymbol(symbol: number): number;
}

/** Each kind is spelt out, with the one object for its type, so that the interpreter meets few hidden classes. */
export function rename(expression: Expression, numbering: Numbering, objects: Objects): Expression {
  const inner = (operand: Expression): Expression => rename(operand, numbering, objects);
  const { kind } = expression;
  const type = scalarType(expression.type.kind, expression.type.bits, expression.type.signed);
  switch (kind) {
    case 'constant':
      return { kind, type, value: expression.value };
    case 'temp':
      return { kind, type, id: numbering.firstTemp + expression.id };
    case 'address': {
      if (expression.space === 'local')
        return { kind, type, space: 'symbol', index: numbering.firstLocal + expression.index };
      const symbol = objects.program.resolution[numbering.unit][expression.index];
      const address: Expression = { kind, type, space: 'symbol', index: objects.objectOfSymbol(symbol) };
      const { linkage, definition } = objects.program.symbols[symbol];
      const mayBeNull = linkage === 'weak' && !definition;
      return mayBeNull ? { kind: 'unknown', type, cause: 'unmodelled', label: 'weak', operands: [address] } : address;
    }
    case 'arithmetic': {
      const { operator, left, right, wraps } = expression;
      return { kind, type, operator, left: inner(left), right: inner(right), wraps };
    }
    case 'comparison':
      return {
        kind,
        type,
        operator: expression.operator,
        left: inner(expression.left),
        right: inner(expression.right),
      };
    case 'difference':
      return { kind, type, left: inner(expression.left), right: inner(expression.right), scale: expression.scale };
    case 'convert':
      return { kind, type, operand: inner(expression.operand) };
    case 'offset':
      return {
        kind,
        type,
        pointer: inner(expression.pointer),
        index: inner(expression.index),
        scale: expression.scale,
      };
    case 'array':
      return { ...expression, pointer: inner(expression.pointer) };
    case 'unknown':
      return { ...expression, operands: expression.operands.map(inner) };
  }
}
