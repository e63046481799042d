import type { Expression as Value } from '../../ir/expression.js';
import type { ScalarType } from '../../ir/scalar.js';
import type { UnitSymbol } from '../../ir/unit.js';
import type { Redact } from '../redact.js';
import type { Directives } from '../syntax/directives.js';
import { spell, type TokenSpan } from '../syntax/token.js';
import type { ExpressionOf, Global, TypedAssertion } from '../typing/ast.js';
import type { TypingContext } from '../typing/context.js';
import { STRING_NAME } from '../typing/expressions/literals.js';
import { scalarOf } from '../typing/types/types.js';
import { lowerFunction, lowerObject } from './definitions.js';
import type { UnitTables } from './frame.js';

const TEXT_TOKENS = 40;

function isDefined(global: Global): boolean {
  return global.body !== undefined || global.initialiser !== undefined || global.tentative === true;
}

function linkageOf(global: Global): UnitSymbol['linkage'] {
  if (global.internal && isDefined(global)) return 'internal';
  if (global.weak) return 'weak';
  if (global.body !== undefined) return global.emitted ? 'strong' : 'inline';
  return global.tentative && global.initialiser === undefined ? 'tentative' : 'strong';
}

/** Numbers the unit's symbols as they are first needed. */
class SymbolTable implements UnitTables {
  readonly pointerType: ScalarType;
  readonly textOf: (span: TokenSpan) => string;
  readonly globals: Global[] = [];
  private readonly addresses = new Map<Global, Value>();
  private readonly assertions: ReadonlyMap<number, number>;

  constructor(
    readonly file: string,
    context: TypingContext,
    sites: readonly TypedAssertion[],
    private readonly sameAs: ReadonlyMap<Global, Global>,
    redact: Redact,
  ) {
    this.pointerType = scalarOf(context.types.voidPointer);
    this.textOf = (span) => redact(spell(context.tokens, span, TEXT_TOKENS));
    this.assertions = new Map(sites.map((site, index) => [site.token.index, index]));
  }

  addressOf(named: Global): Value {
    return this.add(this.sameAs.get(named) ?? named);
  }

  add(global: Global): Value {
    let address = this.addresses.get(global);
    if (address === undefined) {
      address = { kind: 'address', type: this.pointerType, space: 'symbol', index: this.globals.push(global) - 1 };
      this.addresses.set(global, address);
    }
    return address;
  }

  staticLiteral({ type, token, initialiser }: ExpressionOf<'literal'>): Value {
    return this.add({
      kind: 'global',
      name: 'a compound literal',
      type,
      token,
      internal: true,
      system: false,
      initialiser,
    });
  }

  indexOf(site: TypedAssertion): number {
    return this.assertions.get(site.token.index) as number;
  }
}

const linkNameOf = (global: Global): string => global.linkName ?? global.name;

/**
 * Makes an alias work for other units too. A function's alias gets the same body. The IR has no second name for an
 * object, so one with two external names is left undefined, and holds any value.
 */
function exportAlias(alias: Global, target: Global, sameAs: Map<Global, Global>): void {
  if (!(alias.weak && target.body)) sameAs.set(alias, target);
  if (alias.internal) return;
  if (target.body) Object.assign(alias, { body: target.body, type: target.type, emitted: true });
  else if (target.internal) Object.assign(target, { internal: false, linkName: linkNameOf(alias), weak: alias.weak });
  else Object.assign(target, { initialiser: undefined, tentative: false });
}

/** Finds the names that stand for another symbol of this unit, by an alias or by linking under the same name. */
function resolveNames(
  { linked, globals }: TypingContext,
  { weakNames, aliases, linkNames }: Directives,
): Map<Global, Global> {
  const sameAs = new Map<Global, Global>();
  const byLinkName = new Map<string, Global>();
  for (const global of linked.values()) {
    global.weak ||= weakNames.has(global.name);
    global.alias ??= aliases.get(global.name);
    global.linkName ??= linkNames.get(global.name);
    if (!byLinkName.has(linkNameOf(global)) || isDefined(global)) byLinkName.set(linkNameOf(global), global);
  }
  for (const global of globals) {
    if (isDefined(global) && global.alias === undefined) continue;
    let target = byLinkName.get(global.alias ?? linkNameOf(global));
    for (let steps = 0; target?.alias !== undefined && steps < linked.size; steps++)
      target = byLinkName.get(target.alias);
    if (global.alias === undefined) {
      if (
        target !== undefined &&
        target !== global &&
        target.alias === undefined &&
        !(global.system && target.internal)
      )
        sameAs.set(global, target);
      continue;
    }
    global.tentative = false;
    if (target !== undefined && isDefined(target)) exportAlias(global, target, sameAs);
    else global.linkName = global.alias;
  }
  return sameAs;
}

/** Lowers all that the unit defines, and declares what that refers to. */
export function lowerSymbols(
  file: string,
  context: TypingContext,
  directives: Directives,
  sites: readonly TypedAssertion[],
  redact: Redact,
): UnitSymbol[] {
  const table = new SymbolTable(file, context, sites, resolveNames(context, directives), redact);
  for (const global of context.globals) if (isDefined(global) && global.name !== STRING_NAME) table.add(global);
  const resolvers = new Set(context.globals.map(({ resolver }) => resolver));
  const symbols: UnitSymbol[] = [];
  // Lowering adds to the table while this loop runs.
  for (const global of table.globals) {
    const { type, body, system, token } = global;
    const isFunction = type.kind === 'function';
    const definition = isFunction
      ? body && lowerFunction(table, global, type, body)
      : isDefined(global)
        ? lowerObject(table, global)
        : undefined;
    symbols.push({
      name: linkNameOf(global),
      kind: isFunction ? 'function' : 'object',
      linkage: linkageOf(global),
      system,
      exposed: global.exposed === true || resolvers.has(global.name),
      definition,
      position: token.line.position,
    });
  }
  return symbols;
}
