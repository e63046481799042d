import type { Assertion } from '../../ir/unit.js';
import { ensure } from '../../support/collections.js';
import { QUOTED_TOKENS } from '../limits.js';
import type { Token } from '../syntax/token.js';
import type { ExpressionOf, Global, TypedAssertion, TypedExpression, Variable } from '../typing/ast.js';
import { constant, nothing, sequence, withValue } from '../typing/build.js';
import { namedRole } from '../typing/calls/assertions.js';
import type { TypingContext } from '../typing/context.js';
import { truthOf } from '../typing/expressions/conversions.js';
import { type Code, calleeOf, contains, partsOf } from '../typing/parts.js';
import { isScalar, VOID } from '../typing/types/types.js';
import type { MacroCalls } from './calls.js';
import { Endings } from './endings.js';
import type { MacroUse } from './expansion.js';
import { type FailureGuard, guardsOf } from './guards.js';
import { reportsErrno, SystemResults } from './system-results.js';
import { spellWords, type Word } from './words.js';

export interface FoundAssertion {
  readonly site: TypedAssertion;
  readonly assertion: Assertion;
}

/** A function that ends the program unless one of its parameters is true, or unless it is false. */
interface Checker {
  readonly parameter: number;
  readonly failsWhen: boolean;
  readonly failure: readonly Code[];
}

const isAssertionPart = ({ kind }: Code): boolean => kind === 'fail' || kind === 'failure';

const hasEffect = ({ kind }: Code): boolean => kind === 'call' || kind === 'assign' || kind === 'modify';

function namesOf(use: MacroUse | undefined): string[] {
  return use ? [use.name, ...namesOf(use.outer)] : [];
}

/** The variable whose truth `condition` is, and whether it is negated. */
function testedVariable(condition: TypedExpression, isNegated = false): [Variable | Global, boolean] | undefined {
  if (condition.kind === 'convert') return testedVariable(condition.operand, isNegated);
  if (condition.kind === 'read')
    return condition.place.kind === 'entity' ? [condition.place.entity, isNegated] : undefined;
  if (condition.kind !== 'comparison' || condition.right.kind !== 'constant' || condition.right.value !== 0n)
    return undefined;
  if (condition.operator === '!=') return testedVariable(condition.left, isNegated);
  return condition.operator === '==' ? testedVariable(condition.left, !isNegated) : undefined;
}

/** The call as it is written, or just the argument where that is plainly the claim. */
function conditionOf(call: readonly Word[]): string {
  const isPlain = /assert$/i.test(call[0].text) && call.length > 3 && !call.some(({ text }) => text === ',');
  const words = isPlain ? call.slice(2, -1) : call;
  return spellWords(words.slice(0, QUOTED_TOKENS)) + (words.length > QUOTED_TOKENS ? ' ...' : '');
}

class Detector {
  readonly found = new Map<MacroUse, FoundAssertion>();
  private readonly endings = new Endings();
  private readonly checkers = new Map<Global, Checker | undefined>();
  private results = new SystemResults();
  private owner = { name: '', start: 0 };

  constructor(
    private readonly context: TypingContext,
    private readonly calls: MacroCalls,
  ) {}

  search({ name, body, system, token }: Global): void {
    if (!body || system || namedRole(this.context, name) !== undefined) return;
    [this.owner, this.results] = [{ name, start: token.index }, new SystemResults()];
    this.visit(body.statement, () => []);
  }

  private visit(code: Code, following: () => readonly Code[]): void {
    const parts = partsOf(code);
    for (const guard of guardsOf(code, following)) this.inspectGuard(guard);
    if (code.kind === 'call') this.inspectCall(code);
    for (const [index, part] of parts.entries())
      this.visit(part, () => (code.kind === 'block' ? parts.slice(index + 1) : []));
    this.results.follow(code);
  }

  private inspectGuard({ token, condition, outcomes, replaceCondition }: FailureGuard): void {
    // Tracing a line is the costly part, so it waits until an outcome may be a failure.
    if (!outcomes.some((outcome) => this.endings.endAmong(outcome, true))) return;
    const { piece, first, last } = this.calls.provenanceOf(token) ?? {};
    if (!piece?.use || !piece.followsArgument || !first || !last) return;
    // A macro that defines the whole function tests that function's arguments, and not its own.
    if (piece.use.outer === undefined && first.index <= this.owner.start + 1) return;
    const saysAssert = namesOf(piece.use).some((name) => /assert/i.test(name));
    const [ifTrue, ifFalse] = outcomes.map((outcome) => this.endings.endAmong(outcome, saysAssert));
    const end = ifTrue ?? ifFalse;
    if (!end || (ifTrue && ifFalse) || end.token.index > last.index) return;
    if (!saysAssert && outcomes[ifTrue ? 1 : 0].some((part) => contains(part, hasEffect))) return;
    const site = this.siteFor(piece.use, token, condition, outcomes[ifTrue ? 0 : 1]);
    if (site) replaceCondition(this.checked(site, condition, ifTrue !== undefined));
  }

  /** A macro may leave the test to a function, as in `check((e), #e, __LINE__)`. */
  private inspectCall(call: ExpressionOf<'call'>): void {
    const callee = calleeOf(call);
    const checker = callee?.body && ensure(this.checkers, callee, () => this.checkerOf(callee));
    const argument = checker && call.arguments[checker.parameter];
    if (!argument || !isScalar(argument.type)) return;
    const bracket = this.context.tokens[call.token.index + 1];
    const piece = this.calls.provenanceOf(bracket)?.piece;
    const site = piece?.use && piece.followsArgument && this.siteFor(piece.use, bracket, argument, checker.failure);
    if (!site) return;
    const passed = withValue(argument, (value) => sequence([this.checked(site, value, checker.failsWhen)], value));
    Object.assign(call, { arguments: call.arguments.with(checker.parameter, passed) });
  }

  private checkerOf({ body }: Global): Checker | undefined {
    let statements: readonly Code[] = body ? [body.statement] : [];
    while (statements.length === 1 && statements[0].kind === 'block') statements = partsOf(statements[0]);
    const [guard] = statements[0]?.kind === 'if' ? guardsOf(statements[0], () => statements.slice(1)) : [];
    const [variable, isNegated] = (guard && testedVariable(guard.condition)) ?? [];
    const parameter = variable?.kind === 'variable' ? (body?.parameters.indexOf(variable) ?? -1) : -1;
    if (parameter < 0) return undefined;
    const [ifTrue, ifFalse] = guard.outcomes.map((outcome) => this.endings.endAmong(outcome, false) !== undefined);
    // One that goes on to do something else merely validates its argument.
    if (ifTrue === ifFalse || (statements.length > 1 && guard.outcomes[1].length === 0)) return undefined;
    return { parameter, failsWhen: ifTrue !== isNegated, failure: guard.outcomes[ifTrue ? 0 : 1] };
  }

  /** The assertion that `use` makes, unless it only handles an error, or holds an assertion of another kind. */
  private siteFor(
    use: MacroUse,
    token: Token,
    condition: TypedExpression,
    failure: readonly Code[],
  ): TypedAssertion | undefined {
    const names = namesOf(use);
    const source = this.results.sourceOf(condition);
    const looksLikeHandling = source === 'unknown call' || failure.some(reportsErrno);
    if (source === 'fallible call' || (looksLikeHandling && !names.some((name) => /assert/i.test(name))))
      return undefined;
    if (failure.some((part) => contains(part, isAssertionPart))) return undefined;
    return ensure(this.found, use, () => {
      const [{ line, column }, { file }] = [use.word, token.line.position];
      const claim = { function: this.owner.name, condition: conditionOf(this.calls.callAt(use.word, token)) };
      const isNamed = names.some((name) => this.context.options.assertFunctions.includes(name));
      return {
        site: { ...claim, token, spelling: undefined },
        assertion: { ...claim, position: { file, line, column }, ...(isNamed ? {} : { detected: true as const }) },
      };
    }).site;
  }

  /** The truth of `condition`, with a failure on the way to one outcome. The macro's own code still follows that. */
  private checked(site: TypedAssertion, condition: TypedExpression, failsWhen: boolean): TypedExpression {
    const { token } = site;
    const type = this.context.types.int;
    const outcome = (truth: boolean): TypedExpression => {
      const failure: TypedExpression =
        truth === failsWhen ? { kind: 'fail', type: VOID, token, site, aborts: false } : nothing(token);
      return sequence([failure], constant(type, truth, token));
    };
    return sequence([{ kind: 'check', type: VOID, token, site }], {
      kind: 'conditional',
      type,
      token,
      condition: truthOf(this.context, condition),
      whenTrue: outcome(true),
      whenFalse: outcome(false),
    });
  }
}

/**
 * Finds the calls of macros that test their arguments and otherwise end the program, and marks each as an assertion
 * in the typed code. That code runs as before, so no other verdict depends on what is found.
 */
export function detectAssertions(context: TypingContext, calls: MacroCalls): FoundAssertion[] {
  const detector = new Detector(context, calls);
  for (const global of context.globals) detector.search(global);
  return [...detector.found.values()];
}
