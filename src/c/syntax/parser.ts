import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as TreeSitter from 'web-tree-sitter';
import { LIMITS } from '../limits.js';
import { checkPrecedence } from './precedence.js';
import { errorAt, type Token } from './token.js';
import { misparsed, type Syntax, type SyntaxNote } from './tree.js';

/** Normalised C: the words that the grammar sees, and for each the token and the note that it stands for. */
export interface Sentence {
  readonly words: string[];
  readonly tokens: Token[];
  readonly notes: (SyntaxNote | undefined)[];
}

/** Parses one declaration, definition or statement. */
export type Parse = (sentence: Sentence) => Syntax;

interface Branch {
  readonly type: string;
  readonly start: number;
  /** The index of the first word that belongs to this node itself. */
  own: number | undefined;
  children: Syntax[];
}

interface Built extends Syntax {
  readonly children: Syntax[];
  readonly depth: number;
}

const NAMED_LEAVES = /(identifier|^number_literal|^primitive_type|^variadic_parameter)$/;
const NO_CHILDREN: Syntax[] = [];

/** The bundler cannot carry tree-sitter, so its files lie beside the bundle. */
function locate(name: string, packageName: string): string {
  const here = fileURLToPath(import.meta.url);
  const beside = path.join(path.dirname(here), name);
  if (existsSync(beside)) return beside;
  const folders = createRequire(here).resolve.paths(packageName) ?? [];
  return folders.map((folder) => path.join(folder, packageName, name)).find(existsSync) ?? beside;
}

/** Chains grow as long as generated code likes, so they become one node, and later stages loop over them. */
function continuesChain(parent: Syntax, child: Syntax): boolean {
  return parent.type === child.type && parent.token.text === child.token.text;
}

function finish(branch: Branch, sentence: Sentence, end: number): Built {
  const { type, start, own = start } = branch;
  const token = sentence.tokens[own];
  const [first, last] = [sentence.tokens[start], sentence.tokens[end - 1]];
  const node = { type, token, note: sentence.notes[own], first, last, children: branch.children, depth: 0 };
  checkPrecedence(node);
  const [left] = node.children as Built[];
  if ((token.text === '&&' || token.text === '||') && type === 'binary_expression' && continuesChain(node, left)) {
    const right = node.children[1] as Built;
    left.children.push(right);
    return { ...node, children: left.children, depth: Math.max(left.depth, right.depth + 1) };
  }
  for (const child of node.children as Built[]) {
    const chained =
      type === 'else_clause' || child.type === 'else_clause' || (type === 'comma_expression' && child.type === type);
    node.depth = Math.max(node.depth, child.depth + (chained ? 0 : 1));
  }
  if (node.depth > LIMITS.treeDepth) {
    throw errorAt(token, `this code is over the limit of ${LIMITS.treeDepth} levels of operators; split it up`);
  }
  return node;
}

/** Each leaf is the next word, so the walk never has to ask WebAssembly for a position or a text. */
function convert(cursor: TreeSitter.TreeCursor, sentence: Sentence, kinds: readonly NodeKind[]): Syntax {
  const open: Branch[] = [];
  let parent: Branch = { type: '', start: 0, own: undefined, children: [] };
  let word = 0;
  for (;;) {
    const { type, role } = kinds[cursor.nodeTypeId];
    if (role === 'branch' && cursor.gotoFirstChild()) {
      open.push(parent);
      parent = { type, start: word, own: undefined, children: [] };
      continue;
    }
    if (role === 'punctuation') parent.own ??= word;
    else {
      const token = sentence.tokens[word];
      const leaf: Built = {
        type,
        token,
        note: sentence.notes[word],
        first: token,
        last: token,
        children: NO_CHILDREN,
        depth: 0,
      };
      parent.children.push(leaf);
    }
    word++;
    while (!cursor.gotoNextSibling()) {
      if (open.length === 1) {
        if (word !== sentence.words.length || parent.children.length !== 1) throw misparsed(sentence.tokens[0]);
        return parent.children[0];
      }
      const node = finish(parent, sentence, word);
      parent = open.pop() as Branch;
      parent.children.push(node);
      cursor.gotoParent();
    }
  }
}

interface NodeKind {
  readonly type: string;
  readonly role: 'branch' | 'leaf' | 'punctuation';
}

function nodeKinds(language: TreeSitter.Language): NodeKind[] {
  return Array.from(language.types, (type = '', id) => {
    if (!language.nodeTypeIsNamed(id)) return { type, role: 'punctuation' };
    return { type, role: NAMED_LEAVES.test(type) ? 'leaf' : 'branch' };
  });
}

function firstError(root: TreeSitter.Node, sentence: Sentence): Token {
  let node = root;
  for (let inner: TreeSitter.Node | undefined = root; inner; inner = inner.children.find((child) => child.hasError))
    node = inner;
  const wordsBefore = sentence.words.join(' ').slice(0, node.startIndex).split(' ').length - 1;
  return sentence.tokens[wordsBefore];
}

async function createParser(): Promise<Parse> {
  const runtime = locate('web-tree-sitter.cjs', 'web-tree-sitter');
  const { Parser, Language }: typeof TreeSitter = createRequire(runtime)(runtime);
  await Parser.init();
  const language = await Language.load(readFileSync(locate('tree-sitter-c.wasm', 'tree-sitter-c')));
  const parser = new Parser().setLanguage(language);
  const kinds = nodeKinds(language);
  return (sentence) => {
    const tree = parser.parse(sentence.words.join(' '));
    if (tree === null) throw misparsed(sentence.tokens[0]);
    const cursor = tree.walk();
    try {
      if (tree.rootNode.hasError) throw misparsed(firstError(tree.rootNode, sentence));
      return convert(cursor, sentence, kinds);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  loading ??= createParser();
  return loading;
}
