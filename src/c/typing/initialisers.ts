import { LIMITS } from '../limits.js';
import { errorAt, quote, type Token } from '../syntax/token.js';
import { type Syntax, withoutParentheses } from '../syntax/tree.js';
import type { Initialiser, TypedExpression } from './ast.js';
import { constant, hiddenVariable, read, store } from './build.js';
import type { TypingContext } from './context.js';
import { convert, floating, rvalue } from './expressions/conversions.js';
import { integerConstant, typeExpression } from './expressions/expressions.js';
import { STRING_NAME } from './expressions/literals.js';
import { type CType, findMember, isAggregate, sizeOf, unqualified } from './types/types.js';

/** What has been said about one object: its value as a whole, and the values of its elements or members by index. */
interface Slot {
  value?: TypedExpression;
  parts?: Map<number, Slot>;
}

/** An aggregate that is being filled, and the index that comes next in it. */
interface Level {
  readonly type: CType;
  readonly slot: Slot;
  index: number;
}

export interface Initialised {
  /** The declared type, completed if it was an array without a length. */
  readonly type: CType;
  readonly initialiser: Initialiser;
  /** Where the last part ends, which a flexible array member puts beyond the type's size. */
  readonly bytes: number;
}

function capacityOf(type: CType): number {
  if (type.kind === 'array') return typeof type.length === 'number' ? type.length : Number.POSITIVE_INFINITY;
  return type.kind === 'record' ? (type.definition.layout?.members.length ?? 0) : 1;
}

function partOf(type: CType, index: number): { readonly type: CType; readonly offset: number; readonly bit: number } {
  if (type.kind === 'array') return { type: type.element, offset: index * (sizeOf(type.element) ?? 0), bit: 0 };
  return (type.kind === 'record' && type.definition.layout?.members[index]) || { type, offset: 0, bit: 0 };
}

function isUnion(type: CType): boolean {
  return type.kind === 'record' && type.definition.union;
}

function stringParts(expression: TypedExpression): Initialiser | undefined {
  const global = expression.kind === 'entity' ? expression.entity : undefined;
  return global?.name === STRING_NAME ? global.initialiser : undefined;
}

function takesWhole(type: CType, expression: TypedExpression): boolean {
  if (type.kind === 'record')
    return expression.type.kind === 'record' && expression.type.definition === type.definition;
  if (type.kind !== 'array') return true;
  return expression.kind === 'literal'
    ? expression.type.kind === 'array' && type.element.kind !== 'pointer'
    : type.element.kind === 'integer' && stringParts(expression) !== undefined;
}

class InitialiserReader {
  private rangeElements = 0;

  constructor(private readonly context: TypingContext) {}

  read(type: CType, node: Syntax): Slot {
    if (node.type === 'initializer_list') return this.list(type, node);
    const expression = typeExpression(this.context, node);
    if (!takesWhole(type, expression) && type.kind === 'array')
      throw errorAt(node.token, 'the initialiser of an array needs braces');
    return this.whole(type, expression);
  }

  private whole(type: CType, expression: TypedExpression): Slot {
    const { context } = this;
    if (type.kind !== 'array') return { value: convert(context, rvalue(context, expression), type) };
    const units = stringParts(expression);
    if (units === undefined) return { value: read(expression) };
    const values = [...units.map((unit) => unit.value), constant(context.types.int, 0n, expression.token)].slice(
      0,
      capacityOf(type),
    );
    return { parts: new Map(values.map((value, index) => [index, { value: convert(context, value, type.element) }])) };
  }

  private list(type: CType, node: Syntax): Slot {
    const { children, token } = node;
    if (type.kind === 'opaque' && type.element && (type.shape === 'vector' || children.length > 1)) {
      const { element } = type;
      const operands = children.flatMap((child) => this.read(element, child).value ?? []);
      return { value: floating(unqualified(type), type.name, operands, token) };
    }
    if (!isAggregate(type)) {
      return children.length > 0
        ? this.read(type, children[0])
        : this.whole(type, constant(this.context.types.int, 0n, token));
    }
    const isString =
      children.length === 1 &&
      withoutParentheses(children[0]).token.kind === 'string' &&
      withoutParentheses(children[0]).children.length === 0;
    if (isString && type.kind === 'array' && type.element.kind === 'integer') return this.read(type, children[0]);
    const slot: Slot = {};
    const levels: Level[] = [{ type, slot, index: 0 }];
    for (const child of children) {
      if (child.type !== 'initializer_pair') this.place(levels, this.prepare(child));
      else
        this.designate(
          levels,
          child.children.slice(0, -1),
          this.prepare(child.children[child.children.length - 1]),
          true,
        );
    }
    return slot;
  }

  /** An expression is typed once, however many elements it goes to. A list has to wait for its type. */
  private prepare(node: Syntax): Syntax | TypedExpression {
    return node.type === 'initializer_list' ? node : typeExpression(this.context, node);
  }

  private setPart({ type, slot, index }: Level, part: Slot): void {
    // gcc forgets a struct's value once a member of it is named. clang keeps the other members.
    if (!this.context.target.clang || isUnion(type)) slot.value = undefined;
    if (slot.parts === undefined || isUnion(type)) slot.parts = new Map();
    slot.parts.set(index, part);
  }

  private descend(levels: Level[]): void {
    const level = levels[levels.length - 1];
    const slot = level.slot.parts?.get(level.index) ?? {};
    this.setPart(level, slot);
    levels.push({ type: partOf(level.type, level.index).type, slot, index: 0 });
  }

  /** Puts `item` in the next free place, entering aggregates whose braces are left out. Surplus items are ignored. */
  private place(levels: Level[], item: Syntax | TypedExpression): void {
    for (;;) {
      const level = levels[levels.length - 1];
      if (level.index >= capacityOf(level.type)) {
        if (levels.length === 1) return;
        levels.pop();
        this.advance(levels[levels.length - 1]);
        continue;
      }
      const { type } = partOf(level.type, level.index);
      if ('children' in item || takesWhole(type, item)) {
        this.setPart(level, 'children' in item ? this.list(type, item) : this.whole(type, item));
        this.advance(level);
        return;
      }
      if (sizeOf(type) === 0 && level.type.kind === 'array') return;
      this.descend(levels);
    }
  }

  private advance(level: Level): void {
    level.index = isUnion(level.type) ? capacityOf(level.type) : level.index + 1;
  }

  private designate(
    levels: Level[],
    [designator, ...rest]: readonly Syntax[],
    item: Syntax | TypedExpression,
    outermost: boolean,
  ): void {
    if (outermost) levels.length = 1;
    else this.descend(levels);
    const level = levels[levels.length - 1];
    const proceed = (value: Syntax | TypedExpression): void =>
      rest.length > 0 ? this.designate(levels, rest, value, false) : this.place(levels, value);
    if (designator.type === 'field_designator') {
      this.selectMember(levels, designator.children[0].token);
      proceed(item);
      return;
    }
    const [low, high = low] = designator.children.map((bound) => Number(integerConstant(this.context, bound).value));
    if (level.type.kind !== 'array' || low < 0 || high < low || high >= capacityOf(level.type)) {
      throw errorAt(
        designator.token,
        'this designator is outside the array; check that the file compiles with the same flags',
      );
    }
    const zeroes =
      rest.length === 0 && !('children' in item) && item.kind === 'constant' && item.value === 0n && !level.slot.parts;
    const first = zeroes ? high : low;
    this.rangeElements += high - first;
    if (this.rangeElements >= LIMITS.rangeElements) {
      throw errorAt(
        designator.token,
        `these ranges are over the limit of ${LIMITS.rangeElements} elements; fill the array in a loop`,
      );
    }
    const depth = levels.length;
    const [head, tail] = first < high ? this.evaluatedOnce(item) : [item, item];
    for (let index = first; index <= high; index++) {
      levels.length = depth;
      level.index = index;
      proceed(index === first ? head : tail);
    }
  }

  /** The first element of a range evaluates `item`, and the others reuse its value. */
  private evaluatedOnce(item: Syntax | TypedExpression): [Syntax | TypedExpression, Syntax | TypedExpression] {
    const { context } = this;
    if (context.constantRequired) return [item, item];
    if ('children' in item) {
      if (!mayHaveEffects(item)) return [item, item];
      throw errorAt(
        item.token,
        'a range of elements with side effects in braces is not supported; compute the values first',
      );
    }
    if (item.kind === 'constant' || item.type.kind === 'array') return [item, item];
    const variable = hiddenVariable(rvalue(context, item).type, item.token);
    return [store(variable, rvalue(context, item)), read(variable)];
  }

  private selectMember(levels: Level[], name: Token): void {
    const { type } = levels[levels.length - 1];
    const path = type.kind === 'record' ? findMember(type.definition, name.text) : undefined;
    if (path === undefined)
      throw errorAt(name, `there is no member ${quote(name)}; check that the file compiles with the same flags`);
    for (const [depth, member] of path.entries()) {
      if (depth > 0) this.descend(levels);
      const level = levels[levels.length - 1];
      level.index = level.type.kind === 'record' ? (level.type.definition.layout?.members.indexOf(member) ?? 0) : 0;
    }
  }
}

function mayHaveEffects(node: Syntax): boolean {
  return (
    /^(call|assignment)_expression$/.test(node.type) ||
    /^(\+\+|--)$/.test(node.token.text) ||
    node.children.some(mayHaveEffects)
  );
}

/** Types the initialiser `node` of an object of the type `declared`. */
export function initialise(context: TypingContext, declared: CType, node: Syntax): Initialised {
  const root = new InitialiserReader(context).read(declared, node);
  const initialiser: Initialiser[number][] = [];
  let bytes = sizeOf(declared) ?? 0;
  const flatten = (type: CType, { value, parts }: Slot, offset: number, bit: number): void => {
    if (value !== undefined) initialiser.push({ offset, bit, value });
    for (const [index, slot] of [...(parts ?? [])].sort(([a], [b]) => a - b)) {
      const part = partOf(type, index);
      if (type.kind === 'array') bytes = Math.max(bytes, offset + part.offset + (sizeOf(part.type) ?? 0));
      flatten(part.type, slot, offset + part.offset, part.bit);
    }
  };
  flatten(declared, root, 0, 0);
  if (declared.kind !== 'array' || declared.length !== undefined) return { type: declared, initialiser, bytes };
  if (root.value !== undefined) return { type: root.value.type, initialiser, bytes: sizeOf(root.value.type) ?? 0 };
  const length = [...(root.parts?.keys() ?? [])].reduce((most, index) => Math.max(most, index + 1), 0);
  return { type: { ...declared, length }, initialiser, bytes };
}
