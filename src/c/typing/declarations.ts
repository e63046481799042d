import { CLEANUP_ON_UNWIND } from '../../libc/constants.js';
import { errorAt, quote } from '../syntax/token.js';
import { type Syntax, withoutParentheses } from '../syntax/tree.js';
import type { Global, Statement, TypedExpression, Variable } from './ast.js';
import { addressOf, directCall, entity, evaluate, functionType } from './build.js';
import { callFunction } from './calls/calls.js';
import type { TypingContext } from './context.js';
import { typeValue } from './expressions/expressions.js';
import { bytesOf } from './expressions/literals.js';
import { sizeExpression } from './expressions/operators.js';
import { initialise } from './initialisers.js';
import { currentFunction } from './labels.js';
import { findAttribute, hasAttribute, requestedAlignment, stringOperand } from './types/attributes.js';
import { type Declared, declared, type Specified, specified } from './types/declarators.js';
import { type CType, hasVariableSize, qualified, sizeOf, VOID } from './types/types.js';

/** What two declarations of one thing say together. */
function composite(old: CType, next: CType): CType {
  if (old.kind === 'array' && next.kind === 'array') return next.length === undefined ? old : next;
  return old.kind === 'function' && next.kind === 'function' && next.parameters === undefined ? old : next;
}

/** In GNU C89 an `extern inline` body is not the function's external definition. In C99 one that is only ever `inline` is not. */
function emitsDefinition(
  context: TypingContext,
  keywords: readonly string[],
  { attributes }: Declared,
  defining: boolean,
): boolean {
  const [inline, extern] = [keywords.includes('__inline__'), keywords.includes('extern')];
  if (context.target.gnuInline || hasAttribute(attributes, 'gnu_inline')) return inline ? !extern : defining;
  return context.scopes.atFileScope && (!inline || extern);
}

/** Declares a function or an object that has linkage, or adds to an earlier declaration of it. */
export function declareLinked(
  context: TypingContext,
  { keywords }: Specified,
  declaration: Declared,
  defining = false,
): Global {
  const { name, type, attributes, note } = declaration;
  const internal = keywords.includes('static') || hasAttribute(attributes, 'weakref');
  const { system } = name.line;
  const known = context.linked.get(name.text);
  const global =
    known && (known.internal || !internal)
      ? known
      : context.addGlobal({ name: name.text, type, token: name, internal, system });
  if ((global.type.kind === 'function') !== (type.kind === 'function')) {
    throw errorAt(name, `${quote(name)} is declared both as a function and as an object; rename one`);
  }
  context.linked.set(name.text, global);
  context.scopes.declare(name.text, global);
  global.type = composite(global.type, type);
  global.system ||= system;
  global.emitted ||= emitsDefinition(context, keywords, declaration, defining);
  global.threadLocal ||= keywords.includes('_Thread_local');
  global.noReturn ||=
    keywords.includes('_Noreturn') || hasAttribute(attributes, 'noreturn') || hasAttribute(attributes, '_Noreturn');
  if (note?.assemblyName && !system && !keywords.includes('register')) global.linkName = bytesOf(note.assemblyName);
  if (attributes.length === 0) return global;
  if (!system && hasAttribute(attributes, 'overloadable'))
    throw errorAt(name, 'overloaded functions are not supported; give each its own name');
  global.weak ||= hasAttribute(attributes, 'weak') || hasAttribute(attributes, 'weakref');
  global.runsAtStart ||= hasAttribute(attributes, 'constructor');
  global.runsAtExit ||= hasAttribute(attributes, 'destructor');
  // The linker makes `__start_` and `__stop_` symbols for a section whose name is an identifier.
  global.exposed ||= global.type.kind !== 'function' && /^\w+$/.test(stringOperand(attributes, 'section') ?? '');
  global.resolver ??= stringOperand(attributes, 'ifunc');
  global.alias ??= stringOperand(attributes, 'alias') ?? stringOperand(attributes, 'weakref');
  global.aligned ??= requestedAlignment(context, attributes);
  return global;
}

/** A function whose address is put in one of these sections runs like a constructor or destructor. */
function noteStartupSection({ initialiser = [] }: Global, section = ''): void {
  const atStart = /^\.(init_array|preinit_array|ctors)|__mod_init_func|^\.CRT\$XC/.test(section);
  const atExit = /^\.(fini_array|dtors)|__mod_term_func/.test(section);
  if (!atStart && !atExit) return;
  for (let { value } of initialiser) {
    while (value.kind === 'convert') value = value.operand;
    const target = value.kind === 'address' && value.place.kind === 'entity' ? value.place.entity : undefined;
    if (target?.kind === 'global') target[atStart ? 'runsAtStart' : 'runsAtExit'] = true;
  }
}

function defineStatic(context: TypingContext, global: Global, { name, attributes }: Declared, node: Syntax): void {
  const { type, initialiser, bytes } = context.withConstantRequired(true, () => initialise(context, global.type, node));
  Object.assign(global, { type, initialiser, bytes, token: name });
  noteStartupSection(global, stringOperand(attributes, 'section'));
}

function declareStatic(
  context: TypingContext,
  specifiers: Specified,
  declaration: Declared,
  value: Syntax | undefined,
): void {
  const { keywords } = specifiers;
  const { name, type, attributes } = declaration;
  let global: Global;
  if (context.scopes.atFileScope || !keywords.includes('static') || type.kind === 'function') {
    global = declareLinked(
      context,
      keywords.includes('__constexpr') ? { ...specifiers, keywords: ['static'] } : specifiers,
      declaration,
    );
  } else {
    const [threadLocal, aligned] = [keywords.includes('_Thread_local'), requestedAlignment(context, attributes)];
    global = context.addGlobal({
      name: name.text,
      type,
      token: name,
      internal: true,
      system: false,
      threadLocal,
      aligned,
    });
    context.scopes.declare(name.text, global);
  }
  if (value !== undefined) defineStatic(context, global, declaration, value);
  // A global register variable is left undefined, and so holds any value.
  else if (type.kind !== 'function' && !keywords.includes('extern') && !keywords.includes('register')) {
    if (!global.tentative && !global.initialiser) global.token = name;
    global.tentative = true;
  }
}

function allocate(context: TypingContext, variable: Variable, { name }: Declared): Statement {
  const { voidPointer, size } = context.types;
  const alloca = context.systemFunction('alloca', functionType(voidPointer, [size]), name);
  const address = directCall(context, alloca, voidPointer, [sizeExpression(context, variable.type, name)], name);
  return { kind: 'allocate', token: name, variable, address };
}

function declareVariable(
  context: TypingContext,
  { keywords }: Specified,
  declaration: Declared,
  value: Syntax | TypedExpression | undefined,
): Statement {
  const { name, type, attributes } = declaration;
  const variable: Variable = {
    kind: 'variable',
    name: name.text,
    type,
    aligned: requestedAlignment(context, attributes),
  };
  context.scopes.declare(name.text, variable);
  let statement: Statement;
  if (hasVariableSize(type)) statement = allocate(context, variable, declaration);
  else {
    const initialised =
      value &&
      ('children' in value
        ? context.withConstantRequired(keywords.includes('__constexpr'), () => initialise(context, type, value))
        : { type, initialiser: [{ offset: 0, bit: 0, value }] });
    variable.type = initialised?.type ?? type;
    if (type.const) variable.initialiser = initialised?.initialiser;
    if (sizeOf(variable.type) === undefined || type.kind === 'void') {
      throw errorAt(name, `${quote(name)} has an incomplete type; include the header that defines it`);
    }
    statement = { kind: 'declare', token: name, variable, initialiser: initialised?.initialiser };
  }
  const cleanup = findAttribute(attributes, 'cleanup')?.operand;
  if (cleanup === undefined) return statement;
  const open = currentFunction(context, name);
  const [handler, address] = [typeValue(context, cleanup), addressOf(context, entity(variable, name))];
  open.cleanups = { call: callFunction(context, handler, [address], name), outer: open.cleanups };
  if (!context.facts.unwinds) return statement;
  const register = context.systemFunction(CLEANUP_ON_UNWIND, functionType(VOID), name);
  const registration = evaluate(directCall(context, register, VOID, [handler, address], name));
  return { kind: 'block', token: name, statements: [statement, registration] };
}

/** `__auto_type x = value`. gcc's <stdatomic.h> keeps its operand's address in one, and messages should name the operand. */
function declareInferred(
  context: TypingContext,
  specifiers: Specified,
  declaration: Declared,
  node: Syntax,
): Statement[] {
  const value = typeValue(context, node);
  const inferred = { ...declaration, type: qualified(value.type, specifiers.type) };
  if (isStatic(context, specifiers, inferred)) {
    declareStatic(context, specifiers, inferred, node);
    return [];
  }
  const statement = declareVariable(context, specifiers, inferred, value);
  if (statement.kind === 'declare' && declaration.name.text.startsWith('__atomic_')) {
    statement.variable.pointee = value.kind === 'address' ? value.place.span : withoutParentheses(node);
  }
  return [statement];
}

function isStatic(context: TypingContext, { keywords }: Specified, { type }: Declared): boolean {
  return (
    context.scopes.atFileScope || type.kind === 'function' || keywords.includes('static') || keywords.includes('extern')
  );
}

function declareTypedef(context: TypingContext, { name, type, attributes }: Declared): void {
  const aligned = requestedAlignment(context, attributes);
  if (type.kind === 'record' && hasAttribute(attributes, 'transparent_union')) type.definition.transparent = true;
  context.scopes.declare(name.text, { kind: 'type', type: aligned === undefined ? type : { ...type, aligned } });
}

function declareOne(
  context: TypingContext,
  specifiers: Specified,
  declaration: Declared,
  value: Syntax | undefined,
): Statement[] {
  // `auto` announces a nested function, whose definition declares it.
  if (declaration.type.kind === 'function' && specifiers.keywords.includes('auto')) {
    throw errorAt(
      declaration.name,
      'a nested function that is declared before its definition is not supported; define it first',
    );
  }
  if (specifiers.keywords.includes('typedef')) declareTypedef(context, declaration);
  else if (specifiers.inferred && value) return declareInferred(context, specifiers, declaration, value);
  else if (isStatic(context, specifiers, declaration)) declareStatic(context, specifiers, declaration, value);
  else return [declareVariable(context, specifiers, declaration, value)];
  return [];
}

/** Declares each name, and returns what has to run where the declaration stands. */
export function typeDeclaration(context: TypingContext, node: Syntax): Statement[] {
  const [head, ...declarators] = node.children;
  const standsAlone = declarators[0].token.kind === 'none';
  const [specifiers, ownLengths] = context.withLengths(() => specified(context, head, standsAlone));
  const statements = ownLengths.map(evaluate);
  if (standsAlone) return statements;
  for (const item of declarators) {
    const [declarator, value] = item.type === 'init_declarator' ? item.children : [item];
    const [declaration, lengths] = context.withLengths(() => declared(context, specifiers, declarator));
    statements.push(...lengths.map(evaluate), ...declareOne(context, specifiers, declaration, value));
  }
  return statements;
}
