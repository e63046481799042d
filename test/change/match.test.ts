import { describe, expect, it } from 'vitest';
import { findCauses } from '../../src/change/causes.js';
import { type FileDiff, parseHunks } from '../../src/change/diff.js';
import { matchObligations } from '../../src/change/match.js';

const diff = (patch: string, base = 'a.c', head = base): FileDiff => ({ base, head, hunks: parseHunks(`\n${patch}`) });

describe('matching', () => {
  /** Each assertion is `file:line function condition fingerprint`. Gives the index of each one's match at the base. */
  function match(base: string[], head: string[], ...diffs: FileDiff[]) {
    const [bases, heads] = [base, head].map((list) =>
      list.map((text) => {
        const [file, line, name, condition, fingerprint] = text.split(/[: ]/);
        return {
          obligation: {
            kind: 'assertion',
            position: { file, line: Number(line), column: 1 },
            function: name,
            subject: condition,
          },
          fingerprint,
        };
      }),
    );
    const matches = matchObligations(heads, bases, diffs);
    return heads.map((item) => bases.indexOf(matches.get(item) as typeof item));
  }

  it('tells an inserted twin from the assertion that it pushed down', () => {
    expect(match(['a.c:5 f x A'], ['a.c:2 f x A', 'a.c:6 f x B'], diff('@@ -1,0 +2 @@\n+twin'))).toEqual([-1, 0]);
  });

  it('follows a renamed file, a renamed function and a move to another file', () => {
    expect(match(['a.c:5 f x A'], ['b.c:5 g x B'], diff('', 'a.c', 'b.c'))).toEqual([0]);
    expect(match(['a.c:5 f x A'], ['b.c:9 f x B'])).toEqual([0]);
  });

  it('follows an edit in place, but not a deletion here and an addition there', () => {
    expect(match(['a.c:5 f x A'], ['a.c:5 f y B'], diff('@@ -5 +5 @@\n-x\n+y'))).toEqual([0]);
    expect(match(['a.c:5 f x A'], ['a.c:9 f y B'], diff('@@ -5 +4,0 @@\n-x\n@@ -9,0 +9 @@\n+y'))).toEqual([-1]);
  });

  it('keeps the expansions of one macro call in order', () => {
    expect(match(['a.c:5 f x A', 'a.c:5 f x B'], ['a.c:5 f x B', 'a.c:5 f x A'])).toEqual([0, 1]);
  });
});

describe('causes', () => {
  function causes(diffs: FileDiff[], baseLines: number[], headLines: number[], words: string[] = []) {
    const end = (lines: number[]) => ({
      slice: lines.map((line) => ({ file: 'a.c', line, column: 1 })),
      words: new Set(words),
      sources: new Set(['a.c', 'a.h']),
    });
    const found = findCauses(diffs, { base: end(baseLines), head: end(headLines) });
    return found.map(({ position, message }) => `${position.file}:${position.line} ${message}`);
  }
  const code = diff('@@ -3 +2,0 @@\n-lock();\n@@ -7,0 +7,2 @@\n+/* a comment */\n+x = 1;');
  const header = diff('@@ -1 +1 @@\n-#define A 1\n+#define A 2\n@@ -4,0 +5 @@\n+#define B 1', 'a.h');

  it('are the changed lines of either slice', () => {
    expect(causes([code, header], [3], [])).toEqual(["a.c:3 'lock();' was deleted above this line"]);
    expect(causes([code, header], [], [8])).toEqual(['a.c:8 this line is new or changed']);
  });

  it('call a moved line moved, once', () => {
    const moved = diff('@@ -3 +2,0 @@\n-unlock();\n@@ -5,0 +5 @@\n+unlock();');
    expect(causes([moved], [3], [5])).toEqual(['a.c:5 this line was moved here from line 3']);
  });

  it('include a macro that the slice uses', () => {
    expect(causes([code, header], [], [], ['A'])).toEqual(["a.h:1 this line replaced '#define A 1'"]);
  });

  it("fall back on headers, then on the program's code, and never on another program's", () => {
    expect(causes([code, header], [], []).map((cause) => cause.slice(0, 5))).toEqual(['a.h:1', 'a.h:5']);
    expect(causes([code], [], []).map((cause) => cause.slice(0, 5))).toEqual(['a.c:3', 'a.c:8']);
    expect(causes([{ ...code, base: 'b.c', head: 'b.c' }], [], [])).toEqual([]);
  });
});
