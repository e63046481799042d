import { constant } from '../../ir/expression.js';
import { type Cleanup, cleanupsBetween, type Statement } from '../typing/ast.js';
import { isScalar } from '../typing/types/types.js';
import { asExpression, reusable } from './assignments.js';
import { lowerCondition } from './conditions.js';
import type { Frame } from './frame.js';
import { initialiseVariable } from './initialise.js';
import { copyAggregate } from './places.js';
import { comparison } from './pure.js';
import { lowerEffects, lowerValue } from './values.js';

type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

function runCleanups(frame: Frame, from: Cleanup | undefined, to: Cleanup | undefined): void {
  for (const call of cleanupsBetween(from, to)) lowerEffects(frame, call);
}

function lowerIf(frame: Frame, { arms, otherwise }: StatementOf<'if'>): void {
  const { graph } = frame;
  const done = graph.junction();
  for (const { condition, body } of arms) {
    const [taken, skipped] = [graph.junction(), graph.junction()];
    lowerCondition(frame, condition, taken, skipped);
    graph.enter(taken);
    lowerStatement(frame, body);
    graph.jump(done);
    graph.enter(skipped);
  }
  if (otherwise !== undefined) lowerStatement(frame, otherwise);
  graph.enter(done);
}

function lowerSwitch(frame: Frame, { value, cases, otherwise }: StatementOf<'switch'>): void {
  const { graph } = frame;
  const tested = asExpression(value, reusable(frame, lowerValue(frame, value)));
  for (const { matches, label } of cases) {
    const next = graph.junction();
    lowerCondition(frame, matches(tested), frame.junctionOf(label), next);
    graph.enter(next);
  }
  graph.jump(frame.junctionOf(otherwise));
}

function lowerComputedGoto(frame: Frame, { address, token }: StatementOf<'computed-goto'>): void {
  const value = reusable(frame, lowerValue(frame, address));
  const graph = frame.at(token);
  for (const label of frame.addressedLabels) {
    const next = graph.junction();
    graph.branch(comparison('==', value, constant(value.type, label.address ?? 0n)), frame.junctionOf(label), next);
    graph.enter(next);
  }
  graph.end({ kind: 'stop' }, []);
}

function lowerReturn(frame: Frame, { value, cleanups, token }: StatementOf<'return'>): void {
  const computed = value && lowerValue(frame, value);
  if (value && computed && frame.resultAddress) {
    frame.at(token);
    copyAggregate(frame, frame.resultAddress, computed, value.type);
  }
  const held = value && computed && isScalar(value.type) ? frame.graph.hold(computed) : undefined;
  runCleanups(frame, cleanups, undefined);
  frame.at(token).end({ kind: 'return', value: held?.() }, []);
}

function lowerAllocate(frame: Frame, { variable, address }: StatementOf<'allocate'>): void {
  const home = frame.homeOf(variable);
  if ('address' in home && home.address.kind === 'temp')
    lowerValue(frame, address, { id: home.address.id, type: home.address.type });
}

export function lowerStatement(frame: Frame, statement: Statement): void {
  const graph = frame.at(statement.token);
  switch (statement.kind) {
    case 'expression':
      lowerEffects(frame, statement.expression);
      break;
    case 'declare':
      initialiseVariable(frame, statement.variable, statement.initialiser, statement.token);
      break;
    case 'allocate':
      lowerAllocate(frame, statement);
      break;
    case 'block':
      for (const inner of statement.statements) lowerStatement(frame, inner);
      break;
    case 'if':
      lowerIf(frame, statement);
      break;
    case 'switch':
      lowerSwitch(frame, statement);
      break;
    case 'label':
      graph.enter(frame.junctionOf(statement.label));
      break;
    case 'goto':
      runCleanups(frame, statement.cleanups, statement.label.cleanups);
      graph.jump(frame.junctionOf(statement.label));
      break;
    case 'branch':
      lowerCondition(
        frame,
        statement.condition,
        frame.junctionOf(statement.whenTrue),
        frame.junctionOf(statement.whenFalse),
      );
      break;
    case 'computed-goto':
      lowerComputedGoto(frame, statement);
      break;
    case 'return':
      lowerReturn(frame, statement);
      break;
  }
}
