import { each, type Models, type SystemCall } from '../call.js';

/** `getopt` and its kin. The options must come first: the machine does not reorder the arguments. */

const UNKNOWN = '?'.charCodeAt(0);
const MISSING = ':'.charCodeAt(0);
const [NO_ARGUMENT, REQUIRED] = [0, 1];

class Parser {
  private readonly count: number;
  private readonly letters: string;

  constructor(private readonly call: SystemCall) {
    this.count = call.int(0);
    this.letters = call.text(2).replace(/^\+/, '');
    if (this.letters.startsWith('-')) call.unsupported('with options that start with "-"');
  }

  next(): number {
    const { call } = this;
    const { variables } = call.process;
    if (this.index === 0) {
      this.index = 1;
      variables.set('place in an option', 0);
    }
    this.set('optarg', 0);
    const word = this.word(this.index);
    const place = variables.get('place in an option') || 1;
    if (word === undefined) return -1;
    if (word === '--') this.index++;
    else if (word.length > 1 && word[0] === '-') {
      return word[1] === '-' && call.name === 'getopt_long' ? this.long(word) : this.short(word, place);
    } else if (!call.text(2).startsWith('+') && call.name !== '__posix_getopt') {
      for (let later = this.index; later < this.count; later++) {
        if (/^-./.test(this.word(later) as string)) call.unsupported('on an option that comes after another argument');
      }
    }
    return -1;
  }

  private short(word: string, place: number): number {
    const { variables } = this.call.process;
    const letter = word[place];
    const at = letter === ':' ? -1 : this.letters.indexOf(letter);
    const takesArgument = at >= 0 && this.letters[at + 1] === ':';
    const hasMore = place + 1 < word.length;
    const start = this.pointer(this.index);
    variables.set('place in an option', hasMore && !takesArgument ? place + 1 : 0);
    if (!hasMore || takesArgument) this.index++;
    if (at < 0) return this.refuse(letter.charCodeAt(0), UNKNOWN);
    if (takesArgument && hasMore) this.set('optarg', start + place + 1);
    else if (takesArgument && this.letters[at + 2] !== ':') {
      if (this.index >= this.count)
        return this.refuse(letter.charCodeAt(0), this.letters[0] === ':' ? MISSING : UNKNOWN);
      this.set('optarg', this.pointer(this.index++));
    }
    return letter.charCodeAt(0);
  }

  private long(word: string): number {
    const { call } = this;
    const { memory } = call;
    const [name] = word.slice(2).split('=');
    const start = this.pointer(this.index++);
    const entries: { entry: number; text: string; index: number }[] = [];
    for (let entry = call.unsigned(3); memory.unsigned(entry) !== 0; entry += 4 * memory.word) {
      entries.push({ entry, text: memory.text(memory.unsigned(entry)), index: entries.length });
    }
    const candidates = entries.filter(({ text }) => text.startsWith(name));
    const chosen = candidates.find(({ text }) => text === name) ?? candidates[0];
    if (!chosen) return this.refuse(0, UNKNOWN);
    if (chosen.text !== name && candidates.length > 1) call.unsupported('on an ambiguous option');
    const [kind, flag, value] = [
      memory.int(chosen.entry + memory.word),
      memory.unsigned(chosen.entry + 2 * memory.word),
      memory.int(chosen.entry + 3 * memory.word),
    ];
    if (word.includes('=')) {
      if (kind === NO_ARGUMENT) return this.refuse(value, UNKNOWN);
      this.set('optarg', start + word.indexOf('=') + 1);
    } else if (kind === REQUIRED) {
      if (this.index >= this.count) return this.refuse(value, this.letters[0] === ':' ? MISSING : UNKNOWN);
      this.set('optarg', this.pointer(this.index++));
    }
    if (!call.isNull(4)) memory.set(call.unsigned(4), chosen.index, 4);
    if (flag) memory.set(flag, value, 4);
    return flag ? 0 : value;
  }

  private refuse(option: number, result: number): number {
    this.set('optopt', option);
    return result;
  }

  private get index(): number {
    const block = this.call.machine.image.declared('optind');
    return block ? this.call.memory.int(block.address) : (this.call.process.variables.get('optind') ?? 1);
  }

  private set index(index: number) {
    this.set('optind', index);
  }

  private set(name: 'optind' | 'optarg' | 'optopt', value: number): void {
    const { machine, memory, process } = this.call;
    const block = machine.image.declared(name);
    if (block) memory.set(block.address, value, name === 'optarg' ? memory.word : 4);
    else process.variables.set(name, value);
  }

  private pointer(index: number): number {
    return this.call.memory.unsigned(this.call.unsigned(1) + index * this.call.memory.word);
  }

  private word(index: number): string | undefined {
    return index < this.count ? this.call.memory.text(this.pointer(index)) : undefined;
  }
}

export const OPTION_MODELS: Models = each('getopt __posix_getopt getopt_long', (call) => {
  const { symbols } = call.machine.image.program;
  if (symbols.some(({ name, definition }) => definition && /^opt(ind|arg)$/.test(name))) {
    call.unsupported('in a program that defines its variables');
  }
  return new Parser(call).next();
});
