import { errorAt, quote, type Token, type TokenSpan } from './token.js';

/** A named node of tree-sitter's tree, as plain data over the source's own tokens. */
export interface Syntax extends TokenSpan {
  /** The grammar's name for the node, such as `binary_expression`. */
  readonly type: string;
  /** A leaf's token, or else the node's first keyword or punctuator. */
  readonly token: Token;
  /** What the normaliser attached to `token`. */
  readonly note: SyntaxNote | undefined;
  readonly children: readonly Syntax[];
}

export interface Attribute {
  /** Without surrounding underscores. `_Alignas` is given as `aligned`. */
  readonly name: string;
  readonly token: Token;
  /** The first operand, for the attributes whose operand matters. */
  readonly operand: Syntax | undefined;
}

/** The part of a list of specifiers that is more than keywords. */
export type NamedType =
  | { readonly kind: 'typedef'; readonly name: Token }
  | { readonly kind: 'typeof' | 'typeof-unqualified' | 'atomic' | 'bit-int'; readonly operand: Syntax }
  | TaggedType;

export interface TaggedType {
  readonly kind: 'struct' | 'union' | 'enum';
  readonly tag: Token | undefined;
  readonly attributes: Attribute[];
  /** The type after the colon in `enum e : short`. */
  readonly underlying: Syntax | undefined;
  pack: number | undefined;
}

export interface Specifiers {
  readonly kind: 'specifiers';
  readonly keywords: string[];
  readonly attributes: Attribute[];
  named: NamedType | undefined;
}

export interface DeclaredName {
  readonly kind: 'name';
  readonly attributes: Attribute[];
  assemblyName: readonly Token[] | undefined;
  /** The declarations between a K&R definition's parameters and its body, as a block. */
  oldStyleDeclarations: Syntax | undefined;
}

export interface Assembly {
  readonly kind: 'assembly';
  readonly template: readonly Token[];
  /** One for each operand, outputs first. */
  readonly constraints: string[];
  readonly labels: Token[];
}

export interface CaseLabel {
  readonly kind: 'case';
  /** The end of a range such as `case 1 ... 9`. */
  high: Syntax | undefined;
}

/** What the source says and the grammar has no safe place for. */
export type SyntaxNote =
  | Specifiers
  | DeclaredName
  | Assembly
  | { readonly kind: 'pointer'; readonly qualifiers: readonly string[]; readonly attributes: readonly Attribute[] }
  | { readonly kind: 'strings' | 'old-style-parameters' | 'local-labels'; readonly tokens: readonly Token[] }
  | CaseLabel;

/** The note that the normaliser always attaches here. Its absence means that the tree has another shape than meant. */
export function noteOf<Kind extends SyntaxNote['kind']>(
  node: Syntax,
  kind: Kind,
): SyntaxNote & { readonly kind: Kind } {
  if (node.note?.kind !== kind) throw misparsed(node.token);
  return node.note as SyntaxNote & { readonly kind: Kind };
}

export function misparsed(token: Token): Error {
  return errorAt(token, `syntax error near ${quote(token)}; check that the file compiles with the same flags`);
}

export function withoutParentheses(node: Syntax): Syntax {
  let inner = node;
  while (inner.type === 'parenthesized_expression' && inner.children[0].type !== 'compound_statement')
    [inner] = inner.children;
  return inner;
}
