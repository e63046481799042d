import { describe, expect, it } from 'vitest';
import { groupUnits } from '../../src/verify/grouping/groups.js';
import type { ExternalName } from '../../src/verify/grouping/outline.js';

/** `f` defines, `?f` needs, `weak:f` and the like define so, `libc:f` needs from a system header. */
function unitOf(name: string, description: string) {
  const words = description.split(' ');
  const externals = words
    .filter((word) => !/^[+#]/.test(word))
    .map((word): [string, ExternalName] => {
      const [, prefix = 'strong:', symbol] = /^(\?|\w+:)?(\w+)$/.exec(word) as string[];
      const linkage = ['?', 'libc:'].includes(prefix) ? 'undefined' : (prefix.slice(0, -1) as ExternalName['linkage']);
      const kind = /^[xy]/.test(symbol) ? 'object' : 'function';
      return [symbol, { kind, linkage, system: prefix === 'libc:', origin: name }];
    });
  return {
    file: `/${name}`,
    sources: [`/${name}`, ...words.filter((word) => word.startsWith('#')).map((word) => `/${word.slice(1)}`)],
    pointerBits: words.includes('+32') ? 32 : 64,
    externals: new Map(externals),
    hasMain: words.includes('main'),
    runsUncalled: words.includes('+constructor'),
    listing: words.includes('+built') ? 'listed' : words.includes('+omitted') ? 'omitted' : 'unknown',
    products: words.filter((word) => word.startsWith('+for:')),
    assertions: [],
  };
}

/** Each group's files in link order, those that it only borrows in brackets. */
function groupsOf(files: Record<string, string>) {
  return groupUnits(Object.entries(files).map(([name, description]) => unitOf(name, description)))
    .map(({ units, owned }) =>
      units.map((unit) => (owned.includes(unit) ? unit.file.slice(1) : `(${unit.file.slice(1)})`)),
    )
    .map((names) => names.join(' '))
    .sort();
}

describe('programs', () => {
  it.each<[string, Record<string, string>, string[]]>([
    ['take what they need, transitively', { m: 'main ?f', a: 'f ?g', b: 'g', c: 'h' }, ['a b m', 'c']],
    ['share files, but never a file with main', { m: 'main f ?g', n: 'main ?f ?g', a: 'g' }, ['a m', 'a n']],
    ['are linked with each of two platforms', { m: 'main ?f ?g', a: 'f g', b: 'f g' }, ['a m', 'b m']],
    ['leave a rival that cannot complete them as a library', { m: 'main ?f ?g', a: 'f g', b: 'f' }, ['a m', 'b']],
    ['prefer the platform that the build takes', { m: 'main ?f', a: 'f', b: 'f +built' }, ['a', 'b m']],
    [
      "keep to their own folder's helpers",
      { 'p/m': 'main ?f', 'p/u': 'f', 'q/m': 'main ?f', 'q/u': 'f' },
      ['p/m p/u', 'q/m q/u'],
    ],
    [
      "use another program's file if it is the only one",
      { 'p/m': 'main', 'p/u': 'f', 't/m': 'main ?f' },
      ['p/m', 'p/u t/m'],
    ],
    ['take an override of a weak definition', { m: 'main weak:f', a: 'f' }, ['a m']],
    ['take the initialiser of a tentative definition', { m: 'main tentative:x', a: 'x' }, ['a m']],
    ['take the external definition of an inline function', { m: 'main inline:f', a: 'f' }, ['a m']],
    [
      'keep a weak default on the platform that does not override it',
      { m: 'main ?hook ?f', a: 'f hook', b: 'f', d: 'weak:hook' },
      ['a d m', 'b d m'],
    ],
    ['are linked in both orders of two weak definitions', { m: 'main weak:f ?g', a: 'g weak:f' }, ['a m', 'm a']],
    ["are linked with and without a stand-in for the system's function", { m: 'main libc:f', a: 'f' }, ['a m', 'm']],
    ['take a constructor that can reach their names', { m: 'main x', c: '+constructor ?f', a: 'f ?x' }, ['a c m']],
    ['leave a constructor that cannot', { m: 'main libc:puts', c: '+constructor libc:puts' }, ['c', 'm']],
    [
      "leave another program's constructor",
      { 'p/m': 'main x', 'q/m': 'main x', 'q/c': '+constructor ?x' },
      ['p/m', 'q/c q/m'],
    ],
    ['are not made of what the build omits', { m: 'main +built', n: 'main +omitted', a: 'f +omitted' }, ['m']],
    ['take an omitted file that they cannot do without', { m: 'main ?f +built', a: 'f +omitted' }, ['a m']],
    ["take no omitted stand-in for the system's function", { m: 'main libc:f +built', a: 'f +omitted' }, ['m']],
    [
      'keep to the objects of their own product',
      { m: 'main ?f +for:m', n: 'main ?f +for:n', a: 'f +for:m', b: 'f +for:n' },
      ['a m', 'b n'],
    ],
    [
      'take all of one build of a library',
      { m: 'main ?f ?g', a: 'f +for:1', b: 'f +for:2', c: 'g +for:1', d: 'g +for:2' },
      ['a c m', 'b d m'],
    ],
    ['take no file of another word size', { m: 'main ?f', a: 'f +32' }, ['a', 'm']],
  ])('%s', (_, files, expected) => {
    expect(groupsOf(files)).toEqual(expected);
  });

  it('leave contested names undefined when there are too many variants', () => {
    const rivals = Object.fromEntries(['f', 'g', 'h', 'i'].flatMap((name) => [1, 2].map((n) => [name + n, name])));
    expect(groupsOf({ m: 'main ?f ?g ?h ?i ?j', a: 'j', ...rivals })).toEqual(['a m', ...Object.keys(rivals)]);
  });
});

describe('libraries', () => {
  it.each<[string, Record<string, string>, string[]]>([
    ['join where one needs another', { a: 'f ?g', b: 'g', c: 'h' }, ['a b', 'c']],
    [
      'join where they share an object',
      { a: 'f tentative:x', b: 'g tentative:x', c: 'h ?y', d: 'i ?y' },
      ['a b', 'c d'],
    ],
    ['stay apart if they only call the same outside function', { a: 'f ?log', b: 'g ?log' }, ['a', 'b']],
    ['stay apart if they only use the same name', { a: 'f', b: 'f' }, ['a', 'b']],
    ['have a variant for each platform', { a: 'api ?f', b: 'f', c: 'f' }, ['a b', 'a c']],
    ['give a verdict to a platform that loses', { a: 'api ?f ?g', b: 'f g', c: 'f' }, ['(a) c', 'a b']],
    ["borrow a program's file without deciding its assertions", { m: 'main ?f', a: 'f', b: 'g ?f' }, ['(a) b', 'a m']],
    ['are not made of a file that another includes', { m: 'main f #a', a: 'f' }, ['m']],
  ])('%s', (_, files, expected) => {
    expect(groupsOf(files)).toEqual(expected);
  });
});
