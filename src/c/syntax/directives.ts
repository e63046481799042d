import { existsSync } from 'node:fs';
import path from 'node:path';
import { type LineMarker, parseLineMarker } from '../compiler/line-marker.js';
import { MacroHistory } from '../macros/history.js';
import { isPreprocessedFile, type Preprocessed } from '../preprocessed.js';
import { errorAt, type Line } from './token.js';

interface OpenFile {
  /** As the line markers spell it. */
  name: string | undefined;
  file: string;
  system: boolean;
  /** Follows the file that was really opened, whatever `#line` calls it. */
  readonly quotable: boolean;
}

/** Follows the directives that are left in preprocessed text, and so knows where each line comes from. */
export class Directives {
  /** The definitions of the project's own macros, by name. */
  readonly macros = new Map<string, string>();
  /** Every macro, the system's and the compiler's too. */
  readonly history = new MacroHistory();
  readonly weakNames = new Set<string>();
  /** From `#pragma weak name = target`. */
  readonly aliases = new Map<string, string>();
  /** From `#pragma redefine_extname`. */
  readonly linkNames = new Map<string, string>();
  private readonly ownLines: boolean;
  private readonly includers: OpenFile[] = [];
  private readonly packs: { readonly name: string | undefined; readonly pack: number | undefined }[] = [];
  private open: OpenFile;
  private pack: number | undefined;
  private number = 1;
  private current: Line | undefined;

  constructor(
    private readonly source: Preprocessed,
    private readonly cwd: string,
  ) {
    this.ownLines = isPreprocessedFile(source.file);
    this.open = { name: undefined, file: source.file, system: false, quotable: true };
    this.pack = source.target.pack;
  }

  get line(): Line {
    const { file, system, quotable } = this.open;
    this.current ??= { position: { file, line: this.number, column: 1 }, system, quotable, pack: this.pack };
    return this.current;
  }

  nextLine(): void {
    this.number++;
    this.current = undefined;
  }

  /** `tokenCount` tokens come before `directive`. */
  follow(directive: string, tokenCount: number): void {
    this.history.follow(directive, tokenCount);
    if (directive.startsWith('#define ')) {
      const name =
        this.open.system || this.open.name?.startsWith('<') ? undefined : /^#define ([^\s(]+)/.exec(directive);
      if (name) this.macros.set(name[1], directive.slice(name[0].length));
      return;
    }
    const marker = parseLineMarker(directive);
    if (marker !== undefined) {
      this.move(marker);
      return;
    }
    const [keyword, ...operands] = directive.match(/[\w$]+/g) ?? [];
    if (keyword === 'pragma') this.pragma(operands);
    else if (/^(include|if|ifdef|ifndef)$/.test(keyword ?? '')) {
      throw errorAt(this, `#${keyword} in a file that should be preprocessed already; rename it to end in .c`);
    }
  }

  private move({ line, name, enters, returns, system }: LineMarker): void {
    if (!this.ownLines) this.number = line - 1;
    if (returns) this.open = this.includers.pop() ?? this.open;
    // Within one file, gcc also flags the expansions of system macros as system text. Those change nothing.
    if (name === undefined || (name === this.open.name && !enters)) return;
    const file = this.ownLines ? this.source.file : path.resolve(this.cwd, name);
    if (enters) {
      this.includers.push(this.open);
      // A marker that names no file was written in the including file, and so were the lines after it.
      const quotable =
        Object.hasOwn(this.source.originals, file) || (this.open.quotable && !system && !existsSync(file));
      this.open = { name, file, system, quotable };
    } else {
      Object.assign(this.open, { name, file, system });
    }
  }

  private pragma([kind, ...operands]: readonly string[]): void {
    const [name, other] = operands;
    if (kind === 'pack') this.setPack(operands);
    else if (kind === 'redefine_extname' && !this.open.system) this.linkNames.set(name, other);
    else if (kind === 'weak') {
      this.weakNames.add(name);
      if (other !== undefined) this.aliases.set(name, other);
    } else if (kind === 'omp' && this.source.target.openMp && !this.open.system) {
      throw errorAt(this, 'OpenMP is not supported; remove -fopenmp to verify the program without it');
    } else if (kind === 'scalar_storage_order' && name === 'big') {
      throw errorAt(this, 'big-endian storage order is not supported; exclude this file');
    }
  }

  private setPack(operands: readonly string[]): void {
    const [action] = operands;
    const amount = operands.find((operand) => /^\d/.test(operand));
    const name = operands.slice(1).find((operand) => operand !== amount);
    if (action === 'push') this.packs.push({ name, pack: this.pack });
    else if (action === 'pop') {
      const index = this.packs.findLastIndex((saved) => name === undefined || saved.name === name);
      if (this.packs.length > 0) this.pack = this.packs.splice(index)[0].pack;
    } else if (action === undefined) this.pack = this.source.target.pack;
    else if (action !== amount && action !== 'show') {
      throw errorAt(this, 'cannot follow this #pragma pack; give the alignment as a number');
    }
    if (amount !== undefined) this.pack = Number(amount) || undefined;
  }
}
