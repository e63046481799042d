import { errorAt, type Token } from '../../syntax/token.js';
import {
  type Attribute,
  type DeclaredName,
  misparsed,
  noteOf,
  type Specifiers,
  type Syntax,
} from '../../syntax/tree.js';
import type { TypedExpression, Variable } from '../ast.js';
import { addressOf, hiddenVariable, store } from '../build.js';
import type { Binding, TypingContext } from '../context.js';
import { convert } from '../expressions/conversions.js';
import { integerConstant, typeExpression, typeValue } from '../expressions/expressions.js';
import { requestedAlignment, withTypeAttributes } from './attributes.js';
import { taggedType } from './tagged-types.js';
import {
  type ArrayType,
  type CType,
  type FunctionType,
  hasVariableSize,
  type Qualifiers,
  qualified,
  unqualified,
  VOID,
} from './types.js';

const WIDEST_BIT_INTEGER = 65535;

export interface Specified {
  readonly type: CType;
  readonly keywords: readonly string[];
  readonly attributes: readonly Attribute[];
  /** Whether the type is a struct or union without a tag, defined here. */
  readonly anonymous: boolean;
  /** Whether the type is to come from the initialiser. */
  readonly inferred: boolean;
}

/** What a function's body inherits from its parameter list. */
export interface ParameterList {
  readonly variables: readonly Variable[];
  readonly names: Map<string, Binding>;
  readonly lengths: readonly TypedExpression[];
  readonly oldStyle: readonly Token[] | undefined;
}

export interface Declared {
  /** Empty if there is no name. */
  readonly name: Token;
  readonly type: CType;
  readonly note: DeclaredName | undefined;
  /** Those of the specifiers and of the declarator. */
  readonly attributes: readonly Attribute[];
  readonly parameters: ParameterList | undefined;
}

function qualifiersOf(keywords: readonly string[]): Qualifiers {
  return {
    const: keywords.includes('const') || keywords.includes('__constexpr'),
    volatile: keywords.includes('volatile'),
    atomic: keywords.includes('_Atomic'),
  };
}

/** The type that the operand of `typeof` or `sizeof` is or has. */
export function typeOfOperand(context: TypingContext, node: Syntax): CType {
  if (node.type === 'alignof_expression') return typeName(context, node.children[0]);
  const operand = context.withConstantRequired(false, () => typeExpression(context, node));
  // An operand of variable size is evaluated; no other is.
  if (hasVariableSize(operand.type)) context.requireLength(addressOf(context, operand));
  return operand.type;
}

function keywordType({ types }: TypingContext, keywords: readonly string[]): CType {
  if (keywords.includes('void')) return VOID;
  if (keywords.includes('_Bool')) return types.boolean;
  if (keywords.includes('float')) return types.real('float');
  if (keywords.includes('double')) return types.real(keywords.includes('long') ? 'long double' : 'double');
  const isInteger = keywords.some((word) => /^(char|short|int|long|signed|unsigned|__int128)$/.test(word));
  return keywords.includes('_Complex') && !isInteger ? types.double : types.integerFromKeywords(keywords);
}

function baseType(context: TypingContext, node: Syntax, { named, keywords }: Specifiers, standsAlone: boolean): CType {
  switch (named?.kind) {
    case undefined:
      return keywordType(context, keywords);
    case 'typedef': {
      const binding = context.scopes.lookUp(named.name.text);
      if (binding?.kind !== 'type') throw misparsed(named.name);
      return binding.type;
    }
    case 'typeof':
      return typeOfOperand(context, named.operand);
    case 'typeof-unqualified':
      return unqualified(typeOfOperand(context, named.operand));
    case 'atomic':
      return qualified(typeOfOperand(context, named.operand), { atomic: true });
    case 'bit-int': {
      const bits = Number(integerConstant(context, named.operand).value);
      if (bits < 1 || bits > WIDEST_BIT_INTEGER)
        throw errorAt(node.token, `a _BitInt must have 1 to ${WIDEST_BIT_INTEGER} bits`);
      return context.types.bitInteger(bits, !keywords.includes('unsigned'));
    }
    case 'struct':
    case 'union':
    case 'enum':
      return taggedType(context, named, node.children[0], standsAlone && keywords.length === 0);
  }
}

export function specified(context: TypingContext, node: Syntax, standsAlone = false): Specified {
  const note = noteOf(node, 'specifiers');
  const { keywords, attributes, named } = note;
  const base = baseType(context, node, note, standsAlone);
  const complex = keywords.includes('_Complex') && (base.kind === 'opaque' || base.kind === 'integer');
  const onlyStorage =
    named === undefined && keywords.every((word) => /^(auto|const|volatile|static|register|__constexpr)$/.test(word));
  return {
    type: qualified(complex ? context.types.complex(base) : base, qualifiersOf(keywords)),
    keywords,
    attributes,
    anonymous: named !== undefined && 'tag' in named && named.tag === undefined,
    inferred:
      keywords.includes('__auto_type') || (context.target.c23Keywords && onlyStorage && keywords.includes('auto')),
  };
}

function arrayLength(context: TypingContext, node: Syntax | undefined): ArrayType['length'] {
  if (node === undefined) return undefined;
  const length = context.withConstantRequired(true, () => typeValue(context, node));
  if (length.kind === 'constant') {
    if (length.value < 0n)
      throw errorAt(node.token, 'this array has a negative size; check that the file compiles with the same flags');
    return Number(length.value);
  }
  if (context.scopes.atFileScope)
    throw errorAt(node.token, 'cannot compute the size of this array; write it as an integer constant');
  const variable = hiddenVariable(context.types.size, node.token);
  context.requireLength(store(variable, convert(context, length, variable.type)));
  return variable.entity;
}

/** A parameter that is declared as an array or a function is a pointer. */
export function adjustParameter({ types }: TypingContext, type: CType): CType {
  if (type.kind === 'array') return types.pointerTo(type.element);
  return type.kind === 'function' ? types.pointerTo(type) : type;
}

function parameter(context: TypingContext, node: Syntax): Variable {
  const { name, type } = declared(context, specified(context, node.children[0]), node.children[1]);
  const variable: Variable = { kind: 'variable', name: name.text, type: adjustParameter(context, type) };
  if (name.text !== '') context.scopes.declare(name.text, variable);
  return variable;
}

function functionReturning(context: TypingContext, result: CType, list: Syntax): [FunctionType, ParameterList] {
  const names = new Map<string, Binding>();
  const nodes = list.children.filter((child) => child.type === 'parameter_declaration');
  const [all, lengths] = context.withLengths(() =>
    context.scopes.within(() => nodes.map((node) => parameter(context, node)), names),
  );
  const variables = all.filter((variable) => variable.type.kind !== 'void');
  const oldStyle = list.note?.kind === 'old-style-parameters' ? list.note.tokens : undefined;
  const prototyped = list.children.length > 0 || (context.target.c23Keywords && oldStyle === undefined);
  const parameters = prototyped ? variables.map((variable) => variable.type) : undefined;
  return [
    { kind: 'function', result: unqualified(result), parameters, variadic: nodes.length < list.children.length },
    { variables, names, lengths, oldStyle },
  ];
}

/** Applies a declarator to the specified type, from the outside in. */
export function declared(
  context: TypingContext,
  specifiers: Specified,
  declarator: Syntax | undefined,
  token?: Token,
): Declared {
  let { type } = specifiers;
  let parameters: ParameterList | undefined;
  let node = declarator;
  while (node !== undefined && !node.type.endsWith('identifier')) {
    const { children } = node;
    const inner =
      children[0]?.type.endsWith('declarator') || children[0]?.note?.kind === 'name' ? children[0] : undefined;
    const operand = children[inner === undefined ? 0 : 1];
    switch (node.type.replace('abstract_', '')) {
      case 'pointer_declarator': {
        const { qualifiers, attributes } = noteOf(node, 'pointer');
        const pointer = qualified(context.types.pointerTo(type), qualifiersOf(qualifiers));
        type = attributes.length === 0 ? pointer : { ...pointer, aligned: requestedAlignment(context, attributes) };
        break;
      }
      case 'array_declarator':
        type = { kind: 'array', element: type, length: arrayLength(context, operand) };
        break;
      case 'function_declarator':
        [type, parameters] = functionReturning(context, type, operand);
        break;
      case 'parenthesized_declarator':
        break;
      default:
        throw misparsed(node.token);
    }
    node = inner;
  }
  const note = node && noteOf(node, 'name');
  const attributes = note?.attributes.length ? [...specifiers.attributes, ...note.attributes] : specifiers.attributes;
  const name = (node?.token ?? token) as Token;
  return { name, type: withTypeAttributes(context, type, attributes), note, attributes, parameters };
}

export function typeName(context: TypingContext, node: Syntax): CType {
  if (node.type !== 'type_descriptor') throw misparsed(node.token);
  const { type, attributes } = declared(context, specified(context, node.children[0]), node.children[1], node.token);
  const aligned = requestedAlignment(context, attributes);
  return aligned === undefined ? type : { ...type, aligned };
}
