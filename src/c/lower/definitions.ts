import { constant } from '../../ir/expression.js';
import type { Temp } from '../../ir/instruction.js';
import {
  type FunctionBody,
  type InitialValue,
  type Local,
  type RecordRef,
  type StaticObject,
  VARIADIC_SLOT_BYTES,
} from '../../ir/unit.js';
import { errorAt } from '../syntax/token.js';
import type { FunctionDefinition, Global, Initialiser, TypedExpression, Variable } from '../typing/ast.js';
import {
  alignmentOf,
  type CType,
  type FunctionType,
  innermostElement,
  isAggregate,
  isScalar,
  scalarOf,
  sizeOf,
} from '../typing/types/types.js';
import { Frame, type UnitTables } from './frame.js';
import { placeOfVariable, writePlace } from './places.js';
import { temp } from './pure.js';
import { lowerStatement } from './statements.js';
import { lowerValue } from './values.js';

/** C requires compilers to take 127 arguments in one call. */
const VARIADIC_SLOTS = 128;
const VARIADIC_AREA: Local = {
  name: '...',
  bytes: VARIADIC_SLOTS * VARIADIC_SLOT_BYTES,
  alignment: VARIADIC_SLOT_BYTES,
};

function recordBehind(type: CType, { file }: UnitTables): RecordRef | undefined {
  if (type.kind !== 'pointer' || type.target.kind !== 'record') return undefined;
  const { tag, layout, definedIn } = type.target.definition;
  const isOpaque = definedIn === file && file.endsWith('.c');
  return { name: tag ?? `{${layout?.members.map(({ name }) => name)}}`, bytes: layout?.bytes, isOpaque };
}

function receiveParameter(frame: Frame, variable: Variable): Temp {
  const { graph } = frame;
  if (isAggregate(variable.type)) {
    const pointer = graph.newVariable(frame.unit.pointerType, variable.name);
    frame.settle(variable, temp(pointer));
    return pointer;
  }
  const place = placeOfVariable(frame, variable);
  if (place.kind === 'temp') return place.temp;
  const argument = graph.newVariable(frame.valueType(variable.type), variable.name);
  writePlace(frame, place, temp(argument), 'plain');
  return argument;
}

function lowerOnce(frame: Frame, global: Global, type: FunctionType, body: FunctionDefinition): FunctionBody {
  const { graph } = frame;
  const result = isAggregate(type.result) ? [graph.newTemp(frame.unit.pointerType)] : [];
  frame.resultAddress = result.map(temp).at(0);
  frame.addressedLabels = body.addressedLabels;
  if (type.variadic) frame.variadicArea = frame.locals.push(VARIADIC_AREA) - 1;
  const parameters = [...result, ...body.parameters.map((variable) => receiveParameter(frame, variable))];
  lowerStatement(frame, body.statement);
  const returnsZero = global.name === 'main' && type.result.kind === 'integer';
  frame
    .at(body.end)
    .end({ kind: 'return', value: returnsZero ? constant(frame.valueType(type.result), 0n) : undefined }, []);
  return {
    kind: 'function',
    parameters,
    recordTypes: {
      result: recordBehind(type.result, frame.unit),
      parameters: [
        ...result.map(() => undefined),
        ...body.parameters.map((variable) => recordBehind(variable.type, frame.unit)),
      ],
    },
    tempNames: graph.tempNames,
    locals: frame.locals,
    variadicArea: frame.variadicArea,
    nodes: graph.finish(),
    runsAtStart: Boolean(global.runsAtStart),
    runsAtExit: Boolean(global.runsAtExit),
  };
}

/** Every scalar starts out as a temporary. If the address of one turns out to be needed, the function is lowered again. */
export function lowerFunction(
  unit: UnitTables,
  global: Global,
  type: FunctionType,
  body: FunctionDefinition,
): FunctionBody {
  const addressed = new Set<Variable>();
  for (;;) {
    const known = addressed.size;
    const lowered = lowerOnce(new Frame(unit, global.token, 'automatic', addressed), global, type, body);
    if (addressed.size === known) return lowered;
  }
}

/** The initialiser of a compound literal or of a `const` object that is copied as a whole. */
function copiedInitialiser(value: TypedExpression): Initialiser | undefined {
  const place = value.kind === 'read' ? value.place : undefined;
  if (place?.kind === 'literal') return place.initialiser;
  return place?.kind === 'entity' ? place.entity.initialiser : undefined;
}

function addInitialValues(
  unit: UnitTables,
  initialiser: Initialiser,
  base: number,
  into: Map<number, InitialValue>,
): void {
  for (const { offset, bit, value } of initialiser) {
    const copied = copiedInitialiser(value);
    const key = (base + offset) * 8 + bit;
    if (copied !== undefined) addInitialValues(unit, copied, base + offset, into);
    else if (value.kind === 'constant' && value.value === 0n) into.delete(key);
    else into.set(key, { offset: base + offset, bit, value: staticValue(unit, value) });
  }
}

/** A value that would need code to compute, which the compiler folds and we do not, is unknown. */
function staticValue(unit: UnitTables, expression: TypedExpression): InitialValue['value'] {
  if (expression.kind === 'constant' && isScalar(expression.type))
    return constant(scalarOf(expression.type), expression.value);
  const frame = new Frame(unit, expression.token, 'static');
  const type = frame.valueType(expression.type);
  const value = lowerValue(frame, expression);
  const isPure = frame.graph.tempNames.length === 0 && frame.locals.length === 0;
  if (isAggregate(expression.type) || (!isPure && type.kind === 'pointer')) {
    throw errorAt(expression.token, 'cannot compute this initialiser; write it with constants and addresses');
  }
  return isPure ? value : { kind: 'unknown', type, cause: 'unmodelled', label: 'initialiser', operands: [] };
}

export function lowerObject(unit: UnitTables, global: Global): StaticObject {
  const { type } = global;
  const values = new Map<number, InitialValue>();
  addInitialValues(unit, global.initialiser ?? [], 0, values);
  const element = innermostElement(type);
  return {
    kind: 'object',
    // A tentative array without a length has one element.
    bytes: global.bytes ?? sizeOf(type) ?? (type.kind === 'array' ? sizeOf(type.element) : undefined) ?? 0,
    alignment: Math.max(alignmentOf(type), global.aligned ?? 1),
    initial: [...values].sort(([a], [b]) => a - b).map(([, value]) => value),
    threadLocal: Boolean(global.threadLocal),
    readOnly: Boolean(element.const && !element.volatile),
  };
}
