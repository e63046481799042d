import { LIBRARY, NAMED_CONSTANTS } from './library.js';
import { type Code, FUNCTIONS, type Operation } from './state.js';

const TOKEN = /\w+|->|\+\+|--|&&|\|\||[-+<>=!]=|\S/g;
const TYPE_WORD = /^(int|long|void|char|static|struct|_Thread_local|\w+_t)$/;
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '%']];

/**
 * Compiles the small part of C that the generator writes, for a stack machine. Types are skipped: a value is a number,
 * and an address is a path of members and indices. So a name may stand for an array everywhere or nowhere.
 */
export function compile(text: string): Code {
  return new Compiler(text).program();
}

class Compiler {
  private readonly tokens: { text: string; line: number }[];
  private position = 0;
  private readonly instructions: Code['instructions'] = [];
  private readonly entries = new Map<string, number>();
  private readonly lengths = new Map<string, number>();
  private readonly threadLocals = new Set<string>();
  private readonly addressed: Set<string>;
  private locals = new Set<string>();
  private function = '';
  private loop = { again: 0, exits: [] as { to: number }[] };

  constructor(private readonly text: string) {
    this.tokens = text
      .split('\n')
      .flatMap((line, index) => (line.match(TOKEN) ?? []).map((token) => ({ text: token, line: index + 1 })));
    this.addressed = new Set(text.match(/(?<=&)\w+\b(?!->|\[)/g));
  }

  /** Instruction 0 begins the initialisers of the globals, which lead on to `main`. */
  program(): Code {
    while (this.position < this.tokens.length) {
      if (this.peek() === 'struct' && this.peek(2) === '{') this.structure();
      else this.declaration(false);
    }
    const main = this.entries.get('main');
    if (!main) throw new Error('There is no main.');
    this.emit({ kind: 'start', main });
    return { instructions: this.instructions, tries: /try/.test(this.text), readsArgc: /argc >/.test(this.text) };
  }

  private structure() {
    this.position += 3;
    while (!this.accept('}')) {
      this.declarator();
      this.expect(';');
    }
    this.expect(';');
  }

  private type() {
    while (TYPE_WORD.test(this.peek()) || this.peek() === '*') if (this.next() === 'struct') this.next();
  }

  private declarator() {
    this.type();
    const name = this.next();
    if (this.accept('[')) {
      this.lengths.set(name, Number(this.next()));
      this.expect(']');
    }
    return name;
  }

  private declaration(isLocal: boolean) {
    const isThreadLocal = this.peek() === '_Thread_local';
    const name = this.declarator();
    if (isThreadLocal) this.threadLocals.add(name);
    if (isLocal) this.locals.add(name);
    if (this.accept('(')) return this.definition(name);
    if (this.accept('=')) {
      this.variable(name);
      this.value();
      this.emit({ kind: 'store' });
      this.emit({ kind: 'drop' });
    }
    this.expect(';');
  }

  private definition(name: string) {
    const parameters: string[] = [];
    if (this.peek(1) === ')') this.expect('void');
    for (; !this.accept(')'); this.accept(',')) parameters.push(this.declarator());
    const past = this.emit({ kind: 'jump', to: 0 });
    this.entries.set(name, this.instructions.length);
    this.function = name;
    this.locals = new Set(parameters);
    this.emit({ kind: 'enter', function: name, parameters });
    this.statement();
    this.emit({ kind: 'push', value: 0 });
    this.emit({ kind: 'return', function: name });
    this.locals = new Set();
    this.land(past);
  }

  private statement(): void {
    if (this.accept('{')) while (!this.accept('}')) this.statement();
    else if (TYPE_WORD.test(this.peek())) this.declaration(true);
    else if (this.accept('if')) this.conditional();
    else if (this.peek() === 'while' || this.peek() === 'for') this.repetition(this.next() === 'for');
    else {
      if (this.accept('break')) this.loop.exits.push(this.emit({ kind: 'jump', to: 0 }));
      else if (this.accept('continue')) this.emit({ kind: 'jump', to: this.loop.again });
      else if (this.accept('return')) {
        if (this.peek() === ';') this.emit({ kind: 'push', value: 0 });
        else this.value();
        this.emit({ kind: 'return', function: this.function });
      } else this.effect();
      this.expect(';');
    }
  }

  private conditional() {
    this.expect('(');
    this.value();
    this.expect(')');
    this.either(
      () => this.statement(),
      () => this.accept('else') && this.statement(),
    );
  }

  private repetition(isFor: boolean) {
    const outer = this.loop;
    this.expect('(');
    if (isFor) this.statement();
    const test = this.instructions.length;
    this.value();
    this.loop = { again: test, exits: [this.emit({ kind: 'unless', to: 0 })] };
    if (isFor) {
      this.expect(';');
      const body = this.emit({ kind: 'jump', to: 0 });
      this.loop.again = this.instructions.length;
      this.effect();
      this.emit({ kind: 'jump', to: test });
      this.land(body);
    }
    this.expect(')');
    this.statement();
    this.emit({ kind: 'jump', to: this.loop.again });
    for (const exit of this.loop.exits) this.land(exit);
    this.loop = outer;
  }

  /** Branches on the value that is on the stack. */
  private either(yes: () => unknown, no: () => unknown) {
    const otherwise = this.emit({ kind: 'unless', to: 0 });
    yes();
    const end = this.emit({ kind: 'jump', to: 0 });
    this.land(otherwise);
    no();
    this.land(end);
  }

  private effect() {
    this.value();
    this.emit({ kind: 'drop' });
  }

  private value() {
    const isAddress = this.binary(0);
    if (isAddress && this.accept('=')) {
      this.value();
      this.emit({ kind: 'store' });
      return;
    }
    this.load(isAddress);
    if (!this.accept('?')) return;
    this.either(
      () => this.value(),
      () => this.expect(':') && this.value(),
    );
  }

  /** This and the methods below it return whether they leave an address from which the value is yet to be loaded. */
  private binary(level: number): boolean {
    if (level === LEVELS.length) return this.unary();
    let isAddress = this.binary(level + 1);
    while (LEVELS[level].includes(this.peek())) {
      isAddress = this.load(isAddress);
      const operator = this.next();
      const right = () => this.load(this.binary(level + 1));
      const truth = () => [right(), this.negate(), this.negate()];
      if (operator === '&&') this.either(truth, () => this.emit({ kind: 'push', value: 0 }));
      else if (operator === '||') this.either(() => this.emit({ kind: 'push', value: 1 }), truth);
      else {
        right();
        this.emit({ kind: 'binary', operator });
      }
    }
    return isAddress;
  }

  private unary(): boolean {
    if (this.accept('*')) return !this.load(this.unary());
    if (this.accept('&')) return !this.unary();
    if (this.accept('!')) {
      this.load(this.unary());
      return this.negate();
    }
    if (this.peek() !== '(' || !TYPE_WORD.test(this.peek(1))) return this.postfix(this.primary());
    this.next();
    this.type();
    this.expect(')');
    return this.load(this.unary());
  }

  private primary(): boolean {
    const word = this.next();
    if (word === '(') {
      this.value();
      this.expect(')');
    } else if (word === 'sizeof') {
      while (this.next() !== ')');
      this.emit({ kind: 'push', value: 1 });
    } else if (Object.hasOwn(LIBRARY, word)) this.libraryCall(word);
    else {
      const defined = this.entries.get(word);
      const value = defined ? FUNCTIONS + defined : (NAMED_CONSTANTS[word] ?? Number(word));
      if (Number.isNaN(value)) return this.variable(word);
      this.emit({ kind: 'push', value });
    }
    return false;
  }

  private postfix(isAddress: boolean): boolean {
    const word = this.peek();
    if (!['[', '.', '->', '(', '++', '--'].includes(word)) return isAddress;
    if (word === '(') {
      this.load(isAddress);
      this.emit({ kind: 'call', count: this.arguments() });
      return this.postfix(false);
    }
    this.next();
    if (word === '++' || word === '--') {
      this.emit({ kind: 'copy' });
      this.load(true);
      this.emit({ kind: 'store', adding: word === '++' ? 1 : -1 });
      return false;
    }
    if (word !== '.') this.load(isAddress);
    if (word !== '[') {
      const name = this.next();
      this.emit({ kind: 'member', name });
      return this.postfix(this.decay(name));
    }
    this.value();
    this.expect(']');
    this.emit({ kind: 'element' });
    return this.postfix(true);
  }

  private arguments() {
    let count = 0;
    for (this.expect('('); !this.accept(')'); this.accept(','), count++) this.value();
    return count;
  }

  private libraryCall(name: string) {
    const count = this.arguments();
    const phases = [LIBRARY[name]].flat().map((phase) => {
      const instruction = this.emit({ kind: 'library', phase, count, to: 0 });
      if (phase.callsBack) this.emit({ kind: 'drop' });
      return instruction;
    });
    for (const phase of phases) this.land(phase);
  }

  private variable(name: string) {
    const owner = this.locals.has(name) ? this.function : this.threadLocals.has(name) ? 'thread' : undefined;
    // A local whose address is never taken is no other thread's business.
    const isPrivate = this.locals.has(name) && !this.lengths.has(name) && !this.addressed.has(name);
    this.emit({ kind: 'variable', name, owner, isPrivate });
    return this.decay(name);
  }

  private decay(name: string) {
    const length = this.lengths.get(name);
    if (length) this.emit({ kind: 'first-element', length });
    return !length;
  }

  private load(isAddress: boolean) {
    if (isAddress) this.emit({ kind: 'load' });
    return false;
  }

  private negate() {
    this.emit({ kind: 'push', value: 0 });
    this.emit({ kind: 'binary', operator: '==' });
    return false;
  }

  private emit<Given extends Operation>(operation: Given) {
    const instruction = { ...operation, line: this.tokens[this.position - 1].line };
    this.instructions.push(instruction);
    return instruction;
  }

  private land(jump: { to: number }) {
    jump.to = this.instructions.length;
  }

  private peek(ahead = 0) {
    return this.tokens[this.position + ahead]?.text;
  }

  private next() {
    return this.tokens[this.position++].text;
  }

  private accept(word: string) {
    return this.peek() === word && ++this.position > 0;
  }

  private expect(word: string) {
    if (!this.accept(word))
      throw new Error(`Expected ${word} on line ${this.tokens[this.position].line}:\n${this.text}`);
    return true;
  }
}
