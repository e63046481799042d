import { closingBracket, opensBracket, type Token } from './token.js';

/** The tokens from `start` up to but not including `end`: one declaration or function at file scope. */
interface Item {
  readonly start: number;
  readonly end: number;
  /** Where a function's body opens. */
  readonly body: number | undefined;
}

const TAG_KEYWORDS = new Set(['struct', 'union', 'enum']);
const ANNOTATIONS = new Set(['__attribute__', '__asm__', '__declspec', '_Alignas']);
const AFTER_DECLARED_NAME = new Set(['(', ')', '[', ',', ';', '=', '__attribute__', '__asm__']);

/** Splits at brackets and semicolons alone. A K&R definition falls into several items, but the project's are all kept. */
function itemAt(tokens: readonly Token[], start: number): Item {
  let initialised = false;
  let afterParameters = false;
  for (let index = start; index < tokens.length - 1; index++) {
    const { text } = tokens[index];
    if (text === ';') return { start, end: index + 1, body: undefined };
    if (text === '=') initialised = true;
    if (ANNOTATIONS.has(text) && tokens[index + 1].text === '(') index = closingBracket(tokens, index + 1);
    else if (opensBracket(tokens[index])) {
      const close = closingBracket(tokens, index);
      const isBody = text === '{' && !initialised && (afterParameters || index === start);
      if (isBody) return { start, end: Math.min(close + 1, tokens.length - 1), body: index };
      afterParameters = text !== '{';
      index = close;
    } else afterParameters = false;
  }
  return { start, end: tokens.length - 1, body: undefined };
}

/** Calls `declare` with every name, tag and enumerator that `item` may declare, and perhaps a few more. */
function declaredNames(tokens: readonly Token[], { start, end, body }: Item, declare: (name: string) => void): void {
  const braces: boolean[] = [];
  let tagKeyword = '';
  let tag: string | undefined;
  for (let index = start; index < (body ?? end); index++) {
    const { kind, text } = tokens[index];
    const next = tokens[index + 1].text;
    if (ANNOTATIONS.has(text) && next === '(') index = closingBracket(tokens, index + 1);
    else if (TAG_KEYWORDS.has(text)) [tagKeyword, tag] = [text, undefined];
    else if (text === '{') {
      if (tag !== undefined) declare(tag);
      braces.push(tagKeyword === 'enum');
      [tagKeyword, tag] = ['', undefined];
    } else if (text === '}') braces.pop();
    else if (kind === 'name' && tagKeyword !== '' && tag === undefined) tag = text;
    else if (kind === 'name' && braces.length > 0) {
      if (braces.at(-1) && /^[{,]$/.test(tokens[index - 1].text)) declare(text);
    } else if (kind === 'name') {
      if (AFTER_DECLARED_NAME.has(next) && !(next === '(' && tokens[index + 2].text === '*')) declare(text);
    } else if (text === '(' && braces.length === 0 && !opensDeclarator(tokens, index)) {
      index = closingBracket(tokens, index);
    } else if (text === ';') [tagKeyword, tag] = ['', undefined];
  }
}

/** Tells `(*name)`, `(name)` and `(name(void))` from a list of parameters, erring towards the former. */
function opensDeclarator(tokens: readonly Token[], open: number): boolean {
  const inside = tokens[open + 1];
  if (inside.kind === 'name') return /^[()[]$/.test(tokens[open + 2].text);
  return inside.text === '*' || inside.text === '(' || inside.text === '__attribute__';
}

function headHas(tokens: readonly Token[], item: Item, pattern: RegExp): boolean {
  return tokens.slice(item.start, item.body ?? item.end).some((token) => pattern.test(token.text));
}

/** The project's own items, and those of system headers that can matter without being named here. */
function isRoot(tokens: readonly Token[], item: Item): boolean {
  if (!tokens[item.start].line.system || !tokens[item.end - 1].line.system) return true;
  if (item.body === undefined) return false;
  return headHas(tokens, item, /^_*(con|de)structor_*$/) || !headHas(tokens, item, /^(static|__inline__)$/);
}

/** An `extern inline` body in a system header only speeds up a library function, whose meaning is known by name. */
function isLibraryInline(tokens: readonly Token[], item: Item): boolean {
  if (item.body === undefined || !tokens[item.start].line.system) return false;
  return headHas(tokens, item, /^__inline__$/) && !headHas(tokens, item, /^static$/);
}

/**
 * Drops the declarations of system headers that the project's code does not reach, which is nearly all of the text.
 * Names are matched without regard to scope, so too much may be kept, but never too little.
 */
export function pruneSystemDeclarations(tokens: readonly Token[]): Token[] {
  const items: Item[] = [];
  for (let start = 0; start < tokens.length - 1; start = items[items.length - 1].end) items.push(itemAt(tokens, start));

  const kept = new Set(items.filter((item) => isRoot(tokens, item)));
  const declarers = new Map<string, Item[]>();
  for (const item of items) {
    if (kept.has(item)) continue;
    declaredNames(tokens, item, (name) => declarers.get(name)?.push(item) ?? declarers.set(name, [item]));
  }
  const endOf = (item: Item): number => (isLibraryInline(tokens, item) ? (item.body ?? item.end) : item.end);
  for (const item of kept) {
    for (let index = item.start, end = endOf(item); index < end; index++) {
      const { kind, text } = tokens[index];
      if (kind !== 'name') continue;
      const name = text.startsWith('__builtin_') && !declarers.has(text) ? text.slice('__builtin_'.length) : text;
      for (const declarer of declarers.get(name) ?? []) kept.add(declarer);
      declarers.delete(name);
    }
  }

  const result: Token[] = [];
  for (const item of items) {
    if (!kept.has(item)) continue;
    const end = endOf(item);
    for (let index = item.start; index < end; index++) result.push(tokens[index]);
    if (end < item.end) result.push({ ...tokens[end], text: ';' });
  }
  result.push(tokens[tokens.length - 1]);
  return result;
}
