import type { Unit } from '../ir/unit.js';
import { lowerSymbols } from './lower/symbols.js';
import { MacroCalls } from './macros/calls.js';
import { detectAssertions } from './macros/detect.js';
import { locateAssertions } from './macros/locate.js';
import { SourceWords } from './macros/words.js';
import { isPreprocessedFile, type Preprocessed } from './preprocessed.js';
import type { ReadOptions } from './read-options.js';
import { type Redact, redactor } from './redact.js';
import { SourceError } from './source-error.js';
import { Directives } from './syntax/directives.js';
import { tokenise } from './syntax/lexer.js';
import { externalDeclarations } from './syntax/normalise/declarations.js';
import { Normaliser } from './syntax/normalise/normaliser.js';
import { loadParser, type Parse } from './syntax/parser.js';
import { pruneSystemDeclarations } from './syntax/prune.js';
import { closingBracket, type Token } from './syntax/token.js';
import { misparsed } from './syntax/tree.js';
import type { TypedAssertion } from './typing/ast.js';
import { TypingContext } from './typing/context.js';
import { typeDeclaration } from './typing/declarations.js';
import { typeFunctionDefinition } from './typing/functions.js';

function definesFunction(tokens: readonly Token[], name: string): boolean {
  return tokens.some(
    (token, index) =>
      token.text === name &&
      tokens[index + 1].text === '(' &&
      tokens[closingBracket(tokens, index + 1) + 1]?.text === '{',
  );
}

const inTextOrder = (a: TypedAssertion, b: TypedAssertion): number => a.token.index - b.token.index;

function translateWith(parse: Parse, source: Preprocessed, options: ReadOptions, redact: Redact): Unit {
  const directives = new Directives(source, options.cwd);
  const tokens = tokenise(source, directives);
  const used = pruneSystemDeclarations(tokens);
  const isDefined = (name: string): boolean => directives.history.wasEverDefined(name);
  const context = new TypingContext(source.target, options, tokens, {
    definesAssert: definesFunction(used, 'assert'),
    definesNdebug: directives.macros.has('NDEBUG'),
    unwinds: isDefined('__EXCEPTIONS'),
    passesRightToLeft: !isDefined('__clang__') && (isDefined('__x86_64__') || isDefined('__i386__')),
  });
  for (const syntax of externalDeclarations(new Normaliser(used, parse, context.types.predeclared.keys()))) {
    if (syntax.type === 'declaration') typeDeclaration(context, syntax);
    else if (syntax.type === 'function_definition') typeFunctionDefinition(context, syntax);
    else throw misparsed(syntax.first);
  }
  // Code that is typed twice, such as the value of a range of elements, meets its assertions twice.
  const sites = [...new Map(context.assertions.map((site) => [site.token.index, site])).values()];
  sites.sort(inTextOrder);
  const words = new SourceWords(source.originals);
  // A file that comes preprocessed has no calls of macros left.
  const hasMacros = !isPreprocessedFile(source.file);
  const located = locateAssertions(sites, words, tokens, hasMacros ? directives.macros : new Map());
  const found = [
    ...sites.map((site, index) => ({ site, assertion: located[index] })),
    ...(hasMacros ? detectAssertions(context, new MacroCalls(words, tokens, directives.history)) : []),
  ].sort((a, b) => inTextOrder(a.site, b.site));
  return {
    file: source.file,
    sources: source.sources,
    pointerBits: source.target.pointerBytes * 8,
    symbols: lowerSymbols(
      source.file,
      context,
      directives,
      found.map(({ site }) => site),
      redact,
    ),
    assertions: found.map(({ assertion }) => ({
      ...assertion,
      condition: redact(assertion.condition),
    })),
    systemEnumerators: context.systemEnumerators,
    weakensOrders: context.weakensOrders,
  };
}

/** Parses, types and lowers a preprocessed file. Rejects with `SourceError`. */
export async function translate(source: Preprocessed, options: ReadOptions): Promise<Unit> {
  const parse = await loadParser();
  const redact = redactor(source.hiddenWords);
  try {
    return translateWith(parse, source, options, redact);
  } catch (error) {
    if (error instanceof SourceError) throw new SourceError(error.file, error.line, redact(error.message));
    // The limits on nesting leave room on the stack, but types can also grow deep through chains of declarations.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    throw new SourceError(
      source.file,
      undefined,
      'the code is nested too deeply to be read; split it up or exclude it',
    );
  }
}
