import { MAX_EXPANSION_STEPS } from '../limits.js';
import { closingBracket } from '../syntax/token.js';
import { bodyWordsOf, type Word } from './words.js';

/** One replacement of a macro's name by its body. */
export interface MacroUse {
  readonly name: string;
  /** The use whose body has that name. */
  readonly outer: MacroUse | undefined;
  /** The name in the source that this use goes back to. */
  readonly word: Word;
}

/** A token of an expansion, and where it comes from: the source, or the body of a macro. */
export interface ExpandedToken {
  readonly text: string;
  readonly word: Word;
  readonly use?: MacroUse;
  /** It is a choice, or the bracket of a call, that an argument of the macro may decide. */
  readonly followsArgument?: boolean;
}

interface Macro {
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly string[];
}

function parse(definition: string): Macro {
  const list = /^\(([^)]*)\)/.exec(definition);
  const body = bodyWordsOf(definition.slice(list?.[0].length));
  const parameters = list?.[1]
    .split(',')
    .flatMap((name) => (name ? name.replace('...', '').trim() || '__VA_ARGS__' : []));
  return { parameters, isVariadic: list?.[1].includes('...') ?? false, body };
}

/** Takes the bracketed arguments of a call off `pending`, which is in reverse order. */
function takeArguments(pending: ExpandedToken[], { parameters = [], isVariadic }: Macro): ExpandedToken[][] {
  const list: ExpandedToken[][] = [[]];
  pending.pop();
  for (let depth = 0, piece = pending.pop(); piece && (depth > 0 || piece.text !== ')'); piece = pending.pop()) {
    depth += Number(piece.text === '(') - Number(piece.text === ')');
    if (depth === 0 && piece.text === ',' && !(isVariadic && list.length === parameters.length)) list.push([]);
    else list[list.length - 1].push(piece);
  }
  return list;
}

function isInside(use: MacroUse | undefined, name: string): boolean {
  return use !== undefined && (use.name === name || isInside(use.outer, name));
}

/** Whether the body has evaluated a parameter by the time that the choice or the call at `index` is made. */
function followsArgument({ parameters = [], body }: Macro, index: number): boolean {
  const open = body[index] === 'if' || body[index] === '(' ? body.indexOf('(', index) : -1;
  const end =
    open < 0
      ? index
      : closingBracket(
          body.map((text) => ({ text })),
          open,
        );
  return body.slice(0, end).some((text, at) => parameters.includes(text) && body[at - 1] !== '#');
}

export const isChoice = (text: string): boolean => text === 'if' || text === '?' || text === '||' || text === '&&';

/**
 * Expands macros again as the preprocessor did, to learn what that forgets: which macro each token came from. Only
 * the shape of the result is used, and only where it agrees with the real one, so this need not be exact.
 */
export class Expander {
  private readonly macros = new Map<string, Macro>();
  private budget = 0;

  /** `words` expanded with the macros that `definitionOf` knows. What the budget does not reach is left out. */
  expandSource(words: readonly Word[], definitionOf: (name: string) => string | undefined): ExpandedToken[] {
    this.budget = MAX_EXPANSION_STEPS;
    const macroNamed = (name: string): Macro | undefined => {
      const definition = definitionOf(name);
      if (definition === undefined) return undefined;
      if (!this.macros.has(definition)) this.macros.set(definition, parse(definition));
      return this.macros.get(definition);
    };
    return this.expand(
      words.map((word) => ({ text: word.text, word })),
      macroNamed,
    );
  }

  private expand(pieces: readonly ExpandedToken[], macroNamed: (name: string) => Macro | undefined): ExpandedToken[] {
    const result: ExpandedToken[] = [];
    const pending = pieces.toReversed();
    for (let piece = pending.pop(); piece && this.budget-- > 0; piece = pending.pop()) {
      const isCall = pending.at(-1)?.text === '(';
      const macro = piece.text === '_Pragma' ? parse('(text)') : macroNamed(piece.text);
      if (!macro || isInside(piece.use, piece.text) || (macro.parameters && !isCall)) {
        result.push(piece);
        continue;
      }
      const given = macro.parameters ? takeArguments(pending, macro) : [];
      const use = { name: piece.text, outer: piece.use, word: piece.word };
      const body = substitute(macro, use, given, (argument) => this.expand(argument, macroNamed));
      for (const next of body.reverse()) pending.push(next);
    }
    return result;
  }
}

function substitute(
  macro: Macro,
  use: MacroUse,
  given: readonly ExpandedToken[][],
  expand: (argument: readonly ExpandedToken[]) => ExpandedToken[],
): ExpandedToken[] {
  const { parameters = [], body } = macro;
  const own = (text: string): ExpandedToken => ({ text, word: use.word, use });
  let result: ExpandedToken[] = [];
  let leftIsEmpty = false;
  for (const [index, text] of body.entries()) {
    if (text === '##' || (text === '#' && macro.parameters)) continue;
    const argument = parameters.includes(text) ? (given[parameters.indexOf(text)] ?? []) : undefined;
    const pastes = body[index - 1] === '##';
    let pieces: ExpandedToken[];
    if (!argument)
      pieces = [{ ...own(text), followsArgument: (isChoice(text) || text === '(') && followsArgument(macro, index) }];
    else if (body[index - 1] === '#') pieces = [own('""')];
    else pieces = pastes || body[index + 1] === '##' ? [...argument] : expand(argument);

    const left: ExpandedToken | undefined = pastes && !leftIsEmpty ? result.at(-1) : undefined;
    leftIsEmpty = pieces.length === 0 && !left;
    if (left && left.text !== ',' && pieces.length > 0)
      result[result.length - 1] = own(left.text + pieces.shift()?.text);
    result = result.concat(pieces);
  }
  return result;
}
