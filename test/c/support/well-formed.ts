import { operandsOf } from '../../../src/ir/expression.js';
import { maximumOf, minimumOf, sameType } from '../../../src/ir/scalar.js';

const SUCCESSORS = { return: 0, stop: 0, branch: 2, 'compare-exchange': 2 };
const isInteger = ({ type }) => type.kind === 'integer' || type.kind === 'boolean';
const isPointer = ({ type }) => type.kind === 'pointer';

function expressionRules(expression, unit, body) {
  const { type, left, right } = expression;
  switch (expression.kind) {
    case 'constant':
      return {
        'fits its type': expression.value >= minimumOf(type) && expression.value <= maximumOf(type),
        'is no float': type.kind !== 'float',
      };
    case 'temp':
      return { exists: expression.id < body?.tempNames.length };
    case 'address':
      return {
        'is a pointer': isPointer(expression) && type.bits === unit.pointerBits,
        exists: expression.index < (expression.space === 'symbol' ? unit.symbols : body?.locals)?.length,
      };
    case 'arithmetic':
      return {
        'is on integers': [expression, left, right].every(isInteger),
        'has operands of its type':
          sameType(left.type, type) && (/<<|>>/.test(expression.operator) || sameType(right.type, type)),
        'wraps if unsigned': type.signed || expression.wraps,
      };
    case 'comparison':
      return {
        'has operands of one type': sameType(left.type, right.type),
        'is not on floats': left.type.kind !== 'float',
      };
    case 'convert':
      return { 'is not on floats': type.kind !== 'float' && expression.operand.type.kind !== 'float' };
    case 'offset':
      return {
        'moves a pointer by an integer':
          isPointer(expression) && isPointer(expression.pointer) && isInteger(expression.index),
        'moves at all': expression.index.value !== 0n,
      };
    case 'array':
      return { 'marks a pointer': isPointer(expression.pointer) && expression.bytes > 0 };
    case 'difference':
      return { 'is of pointers': isPointer(left) && isPointer(right) && expression.scale > 0 };
    default:
      return {};
  }
}

function instructionRules(instruction, unit) {
  const { target, access, value } = instruction;
  switch (instruction.kind) {
    case 'assign':
      return { 'keeps the type': sameType(target.type, value.type) };
    case 'load':
      return { 'keeps the type': sameType(target.type, access.type) };
    case 'store':
      return { 'keeps the type': sameType(access.type, value.type) };
    case 'update': {
      const countsBytes = isPointer(access) && /[+-]/.test(instruction.operator);
      const operandFits = countsBytes
        ? isInteger(instruction.operand)
        : sameType(instruction.operand.type, access.type);
      return {
        'keeps the type': sameType(target.type, access.type) && operandFits,
        'is atomic': access.order !== 'plain',
      };
    }
    case 'compare-exchange':
      return {
        'keeps the type': [target, instruction.expected, instruction.desired].every(({ type }) =>
          sameType(type, access.type),
        ),
      };
    case 'copy':
      return {
        'has pointers': isPointer(instruction.to) && isPointer(instruction.from),
        'has ordered parts': inOrder(instruction.parts, instruction.bytes),
      };
    case 'fill':
      return { 'has a pointer': isPointer(instruction.to) };
    case 'call':
      return { 'has a pointer': isPointer(instruction.callee) };
    case 'branch':
      return {
        'tests no float': instruction.condition.type.kind !== 'float',
        'is a real choice': instruction.condition.kind !== 'constant',
      };
    case 'check':
    case 'fail':
      return { 'names an assertion': instruction.assertion < unit.assertions.length };
    default:
      return {};
  }
}

function inOrder(parts, bytes) {
  let free = 0;
  for (const { offset, bit, type } of parts) {
    if (offset * 8 + bit < free) return false;
    free = offset * 8 + bit + type.bits;
  }
  return free <= bytes * 8;
}

function expressionsOf(instruction) {
  const { value, access, operand, expected, desired, to, from, callee, condition } = instruction;
  return [
    value,
    access?.address,
    operand,
    expected,
    desired,
    to,
    from,
    callee,
    condition,
    ...(instruction.arguments ?? []),
  ].filter(Boolean);
}

/** Every way in which `unit` breaks the contract of src/ir. */
export function faultsOf(unit) {
  const faults = [];
  const require = (what, rules) => {
    for (const [rule, holds] of Object.entries(rules)) if (!holds) faults.push(`${what}: not "${rule}"`);
  };
  for (const { name, definition: body } of unit.symbols) {
    const tempTypes = new Map();
    const useTemp = (place, { id, type }) => {
      require(`${place} temp`, { 'has one type': sameType(tempTypes.get(id) ?? type, type) });
      tempTypes.set(id, type);
    };
    const visit = (place, expression) => {
      require(`${place} ${expression.kind}`, expressionRules(
        expression,
        unit,
        body.kind === 'function' ? body : undefined,
      ));
      if (expression.kind === 'temp') useTemp(place, expression);
      for (const operand of operandsOf(expression)) visit(place, operand);
    };
    if (body?.kind === 'object') {
      const parts = body.initial.map((part) => ({ ...part, type: part.value.type }));
      require(name, { 'has ordered initial values': inOrder(parts, body.bytes) });
      for (const { value } of body.initial) visit(name, value);
    }
    if (body?.kind !== 'function') continue;
    for (const parameter of body.parameters) useTemp(name, parameter);
    const reached = new Set([0]);
    for (const index of reached) for (const next of body.nodes[index].next) reached.add(next);
    require(name, { 'has only reachable nodes': reached.size === body.nodes.length });
    const checked = new Set(
      body.nodes.filter((node) => node.instruction.kind === 'check').map((node) => node.instruction.assertion),
    );
    for (const { instruction, next, position } of body.nodes) {
      const place = `${name}:${position.line}`;
      const { kind, access, target } = instruction;
      require(`${place} ${kind}`, {
        ...instructionRules(instruction, unit),
        'has its successors': next.length === (SUCCESSORS[kind] ?? 1),
        'accesses through a pointer': !access || (isPointer(access.address) && access.bit >= 0 && access.bit < 8),
        'follows a check': kind !== 'fail' || checked.has(instruction.assertion),
      });
      if (target) useTemp(place, target);
      for (const expression of expressionsOf(instruction)) visit(place, expression);
    }
  }
  return faults;
}
