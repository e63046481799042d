import { describe, expect, it } from 'vitest';
import { changeOf } from '../../src/change/verdict-change.js';
import type { Decision } from '../../src/engine/checker-types.js';
import type { AssertionResult, HazardResult, Problem } from '../../src/index.js';
import { exitStatus } from '../../src/verify/gate.js';
import { findIgnoreComments } from '../../src/verify/ignore-comments.js';

describe('the exit status', () => {
  const problem = { file: 'a.c', message: 'broken' };

  it.each<[string, Partial<AssertionResult>, Problem[], string]>([
    ['proved', { verdict: 'proved' }, [], '0000'],
    ['unproved', { verdict: 'unproved' }, [], '0010'],
    ['violated with no base', { verdict: 'violated' }, [], '1110'],
    ['violated at the base too', { verdict: 'violated', change: 'unchanged' }, [], '0110'],
    ['a lost proof', { verdict: 'unproved', change: 'lost-proof' }, [], '1010'],
    ['new and unproved', { verdict: 'unproved', change: 'new' }, [], '0010'],
    ['ignored', { verdict: 'violated', ignored: 'known' }, [], '0000'],
    ['detected, with no base', { verdict: 'violated', detected: true }, [], '0000'],
    ['detected and newly violated', { verdict: 'violated', detected: true, change: 'newly-violated' }, [], '1110'],
    ['unproved beside a problem', { verdict: 'unproved' }, [problem], '2210'],
    ['proved beside an old problem', { verdict: 'proved' }, [{ ...problem, preexisting: true }], '0000'],
  ])('for %s', (_, result, problems, expected) => {
    const report = { version: 1, assertions: [result as AssertionResult], problems } as const;
    const levels = ['regressed', 'violated', 'unproved', 'never'] as const;
    expect(levels.map((level) => exitStatus(report, level)).join('')).toBe(expected);
  });
});

it('a hazard is under the gate only if it is put there', () => {
  const report = {
    version: 1,
    assertions: [],
    hazards: [{ verdict: 'violated' } as HazardResult],
    problems: [],
  } as const;
  expect([exitStatus(report, 'regressed'), exitStatus(report, 'unproved', 'warn')]).toEqual([0, 0]);
  expect([exitStatus(report, 'regressed', 'fail'), exitStatus(report, 'never', 'fail')]).toEqual([1, 0]);
});

describe('the change of a verdict', () => {
  const decision = (name: string) =>
    (['proved', 'violated'].includes(name)
      ? { verdict: name }
      : { verdict: 'unproved', reason: { kind: name } }) as Decision;

  it.each([
    ['proved', 'violated', 'newly-violated'],
    [undefined, 'violated', 'newly-violated'],
    ['violated', 'violated', 'unchanged'],
    ['proved', 'interference', 'lost-proof'],
    ['proved', 'timeout', 'unchanged'],
    ['proved', 'crashed', 'unchanged'],
    ['timeout', 'proved', 'unchanged'],
    ['timeout', 'violated', 'unchanged'],
    ['interference', 'violated', 'newly-violated'],
    ['violated', 'proved', 'newly-proved'],
    ['violated', 'interference', 'unchanged'],
    [undefined, 'interference', 'new'],
  ])('from %s to %s is %s', (base, head, expected) => {
    expect(changeOf(decision(head), base ? decision(base) : undefined)).toBe(expected);
  });
});

describe('an ignore comment', () => {
  it.each([
    ['assert(x); // threadproof-ignore: why', 'why'],
    ['/* threadproof-ignore: why */\r\nassert(x);', 'why'],
    ['/* threadproof-ignore: why\n * and more */\n// and more\nassert(x);', 'why'],
    ['assert(x &&\n  y); /* threadproof-ignore: why */ f();', 'why'],
    ['*p = 1; // threadproof-ignore: the line above\nassert(x);', undefined],
    ['// threadproof-ignore: too far\n\nassert(x);', undefined],
    ['assert(x);\n// threadproof-ignore: the line below', undefined],
    ['assert(x && "// threadproof-ignore: a string");', undefined],
    ['assert(x); /* threadproof-ignore: */', undefined],
  ])('in %j gives %s', (text, reason) => {
    expect(findIgnoreComments(text)(text.slice(0, text.indexOf('assert(')).split('\n').length)).toBe(reason);
  });
});
