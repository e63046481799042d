import type { Random } from './random.js';
import {
  add,
  at,
  type Block,
  binary,
  choice,
  constant,
  type Expression,
  load,
  local,
  type NumberType,
  operation,
  type Place,
  perform,
  probe,
  type Routine,
  type Statement,
  type Storage,
  set,
  store,
  typeOf,
  type Variable,
  when,
} from './syntax.js';

/** A program under construction: its declarations, and the small statements that every scenario draws on. */
export class Draft {
  readonly variables: Variable[] = [];
  readonly routines: Routine[] = [];
  /** What `main` does before it starts a thread. */
  readonly prologue: Statement[] = [];
  /** The numbers that every thread can name. */
  readonly data: Place[];
  /** Numbers that `main` alone can name. */
  readonly escaping: Place[] = [];
  /** What a pointer may point to. */
  readonly pointees: Place[];
  readonly argument: 'number' | 'pointer';
  private readonly pointer: Place | undefined;
  private readonly aliases: Place[] = [];
  private lastValue = 0;

  constructor(readonly random: Random) {
    const isPlain = random.chance(0.45);
    this.data = Array.from({ length: random.pick([2, 2, 3]) }, (_, index) => this.number('xyz'[index], isPlain));
    if (!isPlain && random.chance(0.25)) {
      const array = this.declare('cells', 'int', random.pick(['global', 'field', 'heap', 'blocks']), 2);
      this.data.splice(0, 2, at(array, 0), at(array, 1));
      this.variables.splice(0, 2);
      this.aliases.push(at(array, binary(local('a'), '&', 1)), at(array, binary(local('i'), '&', 1)));
    }
    this.pointees = this.data.filter((place) => typeOf(place) === 'int');
    const usesPointers = !isPlain && this.pointees.length > 0;
    if (usesPointers && random.chance(0.2)) this.escaping.push(at(this.declare('slot', 'int', 'main')));
    this.argument = usesPointers && (this.escaping.length > 0 || random.chance(0.25)) ? 'pointer' : 'number';
    if (this.argument === 'pointer') {
      this.aliases.push({ kind: 'pointee', pointer: local('argument') });
      this.prologue.push(set('argument', this.addressOf(this.pointees)));
    }
    if (usesPointers && random.chance(0.3)) {
      this.pointer = at(this.declare('pointer', 'pointer', this.storage()));
      this.aliases.push({ kind: 'pointee', pointer: load(this.pointer) });
      this.prologue.push(store(this.pointer, this.addressOf([...this.pointees, ...this.escaping])));
    }
    if (!isPlain && random.chance(0.08)) this.aliases.push(at(this.declare('mine', 'int', 'thread-local')));
  }

  declare(stem: string, type: Variable['type'], storage: Storage = 'global', length = 1, initial = 0) {
    const namesakes = this.variables.filter(({ name }) => name.startsWith(stem)).length;
    const variable = { name: namesakes > 0 ? `${stem}${namesakes}` : stem, type, storage, length, initial };
    this.variables.push(variable);
    return variable;
  }

  define(role: Routine['role'], body: (name: string) => Block) {
    const index = this.routines.length;
    const name = role === 'main' ? role : `${role}${index}`;
    this.routines.push({ name, role, body: [] });
    this.routines[index] = { name, role, body: body(name) };
    return name;
  }

  storage(): Storage {
    return this.random.pick(['global', 'global', 'global', 'global', 'field', 'heap']);
  }

  private number(name: string, isPlain: boolean) {
    const types: NumberType[] = ['int', 'int', 'int', 'int', 'atomic_int', 'atomic_int', 'unsigned', 'unsigned char'];
    const type = isPlain ? 'int' : this.random.pick(types);
    const initial = this.random.pick(type === 'unsigned char' ? [0, 254, 255] : [0, 0, 0, 0, 1]);
    return at(this.declare(name, type, isPlain ? 'global' : this.storage(), 1, initial));
  }

  addressOf(places: readonly Place[]): Expression {
    return { kind: 'address', place: this.random.pick(places) };
  }

  place() {
    return this.random.pick(this.aliases.length > 0 && this.random.chance(0.35) ? this.aliases : this.data);
  }

  /** Mostly a value that no other store writes, so that an assertion can tell the stores apart. */
  value() {
    return this.random.chance(0.75) ? ++this.lastValue : this.random.between(-1, 2);
  }

  condition(): Expression {
    const { random } = this;
    const test = (subject: Expression) =>
      binary(subject, random.pick(['==', '==', '!=', '<', '>']), random.between(0, Math.min(this.lastValue + 1, 3)));
    return random.oneOf(
      [6, () => test(load(this.place()))],
      [2, () => choice()],
      [1, () => test(local('a'))],
      [this.argument === 'number' ? 1 : 0, () => binary(local('argument'), '==', random.between(0, 1))],
      [1, () => binary(test(load(this.place())), random.pick(['&&', '||']), test(load(this.place())))],
    );
  }

  /** No statement here has two loads whose order C leaves open. */
  write(place = this.place()): Block {
    const { random, pointer } = this;
    const isDirect = place.kind === 'variable';
    const takesAtomics = typeOf(place) === 'atomic_int' ? 3 : typeOf(place) === 'int' ? 0.2 : 0;
    const swap = () => operation('compare-exchange', place, random.between(0, 1), this.value());
    return random.oneOf<Block>(
      [9, () => [store(place, this.value())]],
      [3, () => [add(place, random.pick([1, 1, 1, 2, -1]))]],
      [isDirect ? 2 : 0, () => [store(place, binary(load(this.place()), '+', random.between(0, 1)))]],
      [isDirect ? 0.5 : 0, () => [store(place, binary(binary(load(place), '+', 1), '%', 3))]],
      [1, () => [set('a', load(this.place())), store(place, binary(local('a'), '+', 1))]],
      [1, () => [when(binary(load(place), '<', random.between(1, 3)), [add(place, 1)])]],
      [0.5, () => [store(place, isDirect ? choice(3) : local('i'))]],
      [this.argument === 'number' ? 0.7 : 0, () => [store(place, binary(local('argument'), '+', 1))]],
      [takesAtomics, () => [set('a', operation('fetch-add', place, 1)), probe(local('a'))]],
      [takesAtomics, () => [when(swap(), this.observe())]],
      [takesAtomics / 2, () => [set('b', operation('exchange', place, this.value())), probe(local('b'))]],
      [pointer ? 2 : 0, () => [perform('store', pointer as Place, this.addressOf(this.pointees))]],
    );
  }

  observe(place = this.place()): Block {
    const other = this.random.chance(0.3) ? place : this.place();
    return this.random.oneOf<Block>(
      [6, () => [probe(load(place))]],
      [2, () => [set('a', load(place)), probe(local('a'))]],
      [2, () => [set('a', load(other)), set('b', load(place)), probe(local('a'), local('b'))]],
    );
  }

  call(callee: string, depth: Expression = constant(0)): Statement {
    return { kind: 'evaluate', value: { kind: 'call', callee, depth } };
  }

  some(low: number, high: number, make: (index: number) => Block): Block {
    return Array.from({ length: this.random.between(low, high) }, (_, index) => make(index)).flat();
  }
}
