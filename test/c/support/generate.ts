/** Random C for comparing with a compiler. It has no undefined behaviour under -fwrapv. */

class Random {
  constructor(seed) {
    this.state = seed;
  }

  below(bound) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) % bound;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  oneIn(odds, text) {
    return this.below(odds) === 0 ? text : '';
  }
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const INTEGERS = [
  '_Bool',
  'char',
  'signed char',
  'unsigned char',
  'short',
  'short unsigned',
  'int',
  'unsigned',
  'long',
  'long unsigned int',
  'long long',
  'unsigned long long',
  'enum small',
  'enum negative',
];
const PRELUDE = `void show(long long);
#define fixed show
enum small { ZERO, BIG = 200 }; enum negative { MINUS = -3, NEXT };`;
const LITERALS =
  `0 1 2 3 7 100 255 017 0b101 65535 2147483647 2147483648 0x7fffffff 0x80000000 4294967295 0xffffffffff 1u 3l 5ul 9LL
  0x8000000000000000 9223372036854775807 18446744073709551615u 'a' '\\377' '\\n' L'x' BIG MINUS NEXT`.split(/\s+/);
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].map((level) =>
  level.split(' '),
);

/** The grammar knows some of these names itself. Each is a type in some scopes and a variable in others. */
const NAMES = ['T', 'U', 'size_t', 'uint8_t', 'bool', 'TRUE', 'NULL', 'a'];

/** Parentheses appear only where C needs them, or by chance, so that precedence decides the value. */
function expression(random, scope, depth, level = -1) {
  const inner = (wanted) => expression(random, scope, depth - 1, wanted);
  const type = () => random.pick(random.below(2) && scope.types.length > 0 ? scope.types : scope.integers);
  const grouped = (own, text) => (own < level || random.below(8) === 0 ? `(${text})` : text);
  if (depth <= 0) {
    const counter = () => `n[${scope.counters++}]`;
    const variable = () => random.pick([...scope.variables, 's.narrow', 's.wide', 'q->sign']);
    const leaves = [
      variable,
      variable,
      () => `(${variable()})`,
      () => random.pick(LITERALS),
      () => '*p',
      () => `${counter()}--`,
      () => `++${counter()}`,
      () => `sizeof(${type()})`,
    ];
    return random.pick(leaves)();
  }
  const choice = random.below(10);
  if (choice < 2) return grouped(10, `(${type()})${inner(10)}`);
  if (choice < 4) return grouped(10, `${random.pick(['-', '+', '~', '!'])} ${inner(10)}`);
  if (choice === 4)
    return random.below(2) ? grouped(-1, `${inner(0)} ? ${inner(-1)} : ${inner(-1)}`) : `(${inner(-1)}, ${inner(-1)})`;
  const own = random.below(LEVELS.length);
  const operator = random.pick(LEVELS[own]);
  const safe = { '/': '& 63 | 1', '%': '& 63 | 1', '<<': '& 15', '>>': '& 15' }[operator];
  return grouped(own, `${inner(own)} ${operator} ${safe ? `(${inner(4)} ${safe})` : inner(own + 1)}`);
}

function scopeOfExpressions(random, integers) {
  const scope = { integers, types: [], variables: ['g'], counters: 0 };
  const declarations = NAMES.map((name) => {
    const base = random.pick(integers);
    if (random.below(2)) {
      scope.variables.push(name);
      return `${base} ${random.pick([name, `(${name})`])} = ${random.oneIn(3, '-')}${random.pick(LITERALS)};`;
    }
    scope.types.push(name);
    return random.below(2) ? `typedef ${base} ${name};` : '';
  });
  const shown = times(8, () => {
    scope.counters = 0;
    const text = expression(random, scope, 1 + random.below(4));
    const assigned = `${random.pick(integers)} x = 77; x ${random.pick(['=', '+=', '-=', '*=', '&=', '|=', '^='])} ${text}; show(x);`;
    return `{ ${random.below(4) ? `show(${text});` : assigned} fixed(sizeof(0 + (${text}))); fixed((typeof(0 + (${text})))-1 < 0); }`;
  });
  return `{ ${declarations.join(' ')}\n${shown.join('\n')} }`;
}

export function randomExpressions(seed, scopes, has128) {
  const random = new Random(seed);
  const integers = has128 ? [...INTEGERS, '__int128', 'unsigned __int128'] : INTEGERS;
  return `${PRELUDE}
    ${NAMES.map((name) => `typedef ${random.pick(integers)} ${name};`).join(' ')}
    int g = -5, *p = &g; unsigned char n[100];
    struct { unsigned narrow : 5; int sign : 9; unsigned wide : 32; } s = { 21, -100, 0xf0000001 }, *q = &s;
    int main(void) {\n${times(scopes, () => scopeOfExpressions(random, integers)).join('\n')}\n}\n`;
}

const BIT_FIELD_WIDTHS = {
  _Bool: 1,
  char: 8,
  'unsigned char': 8,
  short: 16,
  int: 32,
  unsigned: 32,
  'long long': 64,
  'unsigned long long': 64,
};

function member(random, name, earlier, aligned) {
  const attribute = random.oneIn(10, ' __attribute__((packed))') + random.oneIn(12, aligned());
  if (random.below(2)) {
    const [type, most] = random.pick(Object.entries(BIT_FIELD_WIDTHS));
    if (random.below(5) === 0) return { text: `${type} : ${random.below(2) * random.below(most + 1)};` };
    return { text: `${type} ${name} : ${1 + random.below(most)}${attribute};`, bitField: name };
  }
  const type = random.pick(
    random.below(4) || earlier.length === 0
      ? [...INTEGERS, 'void *', 'float', 'double', 'long double', 'loose', '_Atomic long long']
      : earlier,
  );
  return {
    text: `${type} ${name}${type.startsWith('_Atomic') ? '' : random.oneIn(5, `[${random.below(4)}]`)}${attribute};`,
    plain: name,
  };
}

export function randomLayouts(seed, count) {
  const random = new Random(seed);
  const aligned = () => ` __attribute__((aligned(${1 << random.below(5)})))`;
  const earlier = [];
  const parts = times(count, (index) => {
    const type = `${random.below(5) ? 'struct' : 'union'} r${index}`;
    const members = times(1 + random.below(6), (position) =>
      member(random, `m${position}`, earlier.slice(0, 12), aligned),
    );
    earlier.push(type);
    const definition = `${type} { ${members.map(({ text }) => text).join(' ')} }${random.oneIn(5, ' __attribute__((packed))')}${random.oneIn(8, aligned())};`;
    const probes = members.map(({ plain, bitField }) => {
      if (plain) return `fixed(__builtin_offsetof(${type}, ${plain}));`;
      return bitField ? `{ static ${type} v; v.${bitField} = -1; show(v.${bitField}); bits(&v, sizeof v); }` : '';
    });
    const packed =
      random.below(5) === 0
        ? `#pragma pack(push, ${1 << random.below(4)})\n${definition}\n#pragma pack(pop)`
        : definition;
    return `${packed}\nvoid probe${index}(void) { fixed(-1000 - ${index}); fixed(sizeof(${type})); fixed(_Alignof(${type})); ${probes.join(' ')} }`;
  });
  return `${PRELUDE} typedef int loose __attribute__((aligned(2)));
    void bits(void *p, int size) { for (int i = 0; i < size; i++) if (((char *)p)[i]) show(i * 1000 + ((unsigned char *)p)[i]); }
    \n${parts.join('\n')}
    int main(void) { ${times(count, (index) => `probe${index}();`).join(' ')} }\n`;
}
