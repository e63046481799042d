import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./build/dist/c/limits.js
const MEBIBYTE = 1 << 20;
/** What the front end refuses to go beyond. docs/front-end.md states the same figures. */
const LIMITS = {
    fileBytes: 64 * MEBIBYTE,
    preprocessedBytes: 64 * MEBIBYTE,
    compilerMemoryBytes: 2048 * MEBIBYTE,
    compilerSeconds: 30,
    tokens: 8_000_000,
    /** Brackets and statements inside one another. A chain of `else if` counts as one level. */
    nesting: 256,
    /** Levels of the syntax tree. A chain of `else if`, `&&`, `||` or commas counts as one level. */
    treeDepth: 1000,
    /** The elements that ranges such as `[0 ... 9]` in one initialiser may set to something other than zero. */
    rangeElements: 1 << 20,
};
function inMebibytes(bytes) {
    return `${bytes / MEBIBYTE} MiB`;
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./build/dist/c/decode.js

/** The byte order of UTF-16 text, from its mark or else from the zero half of its first two characters. */
function utf16Order(bytes) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'little';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'big';
    return undefined;
}
/** Reads UTF-16, UTF-8 or, failing those, Latin-1. A byte-order mark is dropped. */
function decodeText(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const order = utf16Order(bytes);
    if (order !== undefined) {
        const units = Buffer.from(buffer.subarray(0, buffer.length & ~1));
        return (order === 'big' ? units.swap16() : units).toString('utf16le').replace(/^\ufeff/, '');
    }
    const body = buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf ? buffer.subarray(3) : buffer;
    return body.toString((0,external_node_buffer_namespaceObject.isUtf8)(body) ? 'utf8' : 'latin1');
}
/** Preprocessed text holds one byte in each character, which keeps string literals exact. This makes it readable. */
function decodeBytes(bytes) {
    return /[\x80-\xff]/.test(bytes) ? decodeText(Buffer.from(bytes, 'latin1')) : bytes;
}
/** The inverse of `decodeBytes`, in UTF-8. */
function encodeBytes(text) {
    return Buffer.from(text, 'utf8').toString('latin1');
}

;// CONCATENATED MODULE: ./build/dist/c/source-error.js
/** One file cannot be read. `file` and `line` give the place of the fault, which may be in a header. */
class SourceError extends Error {
    file;
    line;
    name = 'SourceError';
    constructor(file, line, message) {
        super(message);
        this.file = file;
        this.line = line;
    }
}
/** No file can be read, because there is no C compiler to preprocess with. */
class CompilerMissingError extends (/* unused pure expression or super */ null && (Error)) {
    name = 'CompilerMissingError';
}
/** Stands in for any message about a file whose content must stay out of reports. */
const OUTSIDE_MESSAGE = 'cannot read this included file as C, and it is outside the working folder, so it is not quoted; ' +
    'compile the source to see the error';

;// CONCATENATED MODULE: ./build/dist/c/syntax/token.js


const HIDDEN_TEXT = '(text outside the working folder)';
/** `message` may quote `token`, and nothing else. */
function errorAt(token, message) {
    const { position, quotable } = token.line;
    return new SourceError(position.file, position.line, quotable ? message : OUTSIDE_MESSAGE);
}
function quote(token) {
    return token.kind === 'end' ? 'the end of the file' : `'${decodeBytes(token.text.slice(0, 60))}'`;
}
const TIGHT_AFTER = new Set(['(', '[', '!', '~']);
const TIGHT_BEFORE = new Set([')', ']', ',', ';']);
/** The text of `span` on one line, cut after `limit` tokens. */
function spell(tokens, { first, last }, limit) {
    let text = '';
    for (let index = first.index; index <= last.index; index++) {
        const token = tokens[index];
        if (!token.line.quotable)
            return HIDDEN_TEXT;
        if (index - first.index === limit)
            return `${decodeBytes(text)} ...`;
        const tight = text === '' || TIGHT_AFTER.has(tokens[index - 1].text) || TIGHT_BEFORE.has(token.text);
        text += token.afterSpace && !tight ? ` ${token.text}` : token.text;
    }
    return decodeBytes(text);
}
const BRACKET_DEPTH = new Map([
    ...['(', '[', '{'].map((text) => [text, 1]),
    ...[')', ']', '}'].map((text) => [text, -1]),
]);
function opensBracket(token) {
    return BRACKET_DEPTH.get(token.text) === 1;
}
/** The index of the bracket that closes the one at `open`, or of the last token if none does. */
function closingBracket(tokens, open) {
    let depth = 0;
    for (let index = open; index < tokens.length; index++) {
        const { text } = tokens[index];
        if (text.length !== 1)
            continue;
        depth += BRACKET_DEPTH.get(text) ?? 0;
        if (depth === 0)
            return index;
    }
    return tokens.length - 1;
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/tree.js

/** The note that the normaliser always attaches here. Its absence means that the tree has another shape than meant. */
function noteOf(node, kind) {
    if (node.note?.kind !== kind)
        throw misparsed(node.token);
    return node.note;
}
function misparsed(token) {
    return errorAt(token, `syntax error near ${quote(token)}; check that the file compiles with the same flags`);
}
function withoutParentheses(node) {
    let inner = node;
    while (inner.type === 'parenthesized_expression' && inner.children[0].type !== 'compound_statement')
        [inner] = inner.children;
    return inner;
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/precedence.js

const COMMA = 0;
const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const PREFIX = 13;
const POSTFIX = 14;
const BINARY_PRECEDENCE = new Map(['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((level, index) => level.split(' ').map((operator) => [operator, CONDITIONAL + 1 + index])));
function precedenceOf(node) {
    switch (node.type) {
        case 'comma_expression':
            return COMMA;
        case 'assignment_expression':
            return ASSIGNMENT;
        case 'conditional_expression':
            return CONDITIONAL;
        case 'binary_expression':
            return BINARY_PRECEDENCE.get(node.token.text) ?? COMMA;
        case 'pointer_expression':
        case 'cast_expression':
            return PREFIX;
        default:
            return POSTFIX;
    }
}
/** The loosest that the first and the last operand of `node` may bind. */
function operandBounds(node) {
    switch (node.type) {
        case 'assignment_expression':
            return [PREFIX, ASSIGNMENT];
        case 'conditional_expression':
            return [CONDITIONAL + 1, CONDITIONAL];
        case 'binary_expression':
            return [precedenceOf(node), precedenceOf(node) + 1];
        case 'pointer_expression':
        case 'cast_expression':
            return [PREFIX, PREFIX];
        case 'call_expression':
        case 'field_expression':
        case 'subscript_expression':
            return [POSTFIX, COMMA];
        default:
            return undefined;
    }
}
/** The grammar is laxer than C's. Of all trees over the same tokens, only C's own passes this check at every node. */
function checkPrecedence(node) {
    const bounds = operandBounds(node);
    if (bounds === undefined)
        return;
    const { children } = node;
    if (precedenceOf(children[0]) < bounds[0] || precedenceOf(children[children.length - 1]) < bounds[1]) {
        throw misparsed(node.token);
    }
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/parser.js








const NAMED_LEAVES = /(identifier|^number_literal|^primitive_type|^variadic_parameter)$/;
const NO_CHILDREN = [];
/** The bundler cannot carry tree-sitter, so its files lie beside the bundle. */
function locate(name, packageName) {
    const here = (0,external_node_url_namespaceObject.fileURLToPath)(import.meta.url);
    const beside = external_node_path_namespaceObject.join(external_node_path_namespaceObject.dirname(here), name);
    if ((0,external_node_fs_namespaceObject.existsSync)(beside))
        return beside;
    const folders = (0,external_node_module_namespaceObject.createRequire)(here).resolve.paths(packageName) ?? [];
    return folders.map((folder) => external_node_path_namespaceObject.join(folder, packageName, name)).find(external_node_fs_namespaceObject.existsSync) ?? beside;
}
/** Chains grow as long as generated code likes, so they become one node, and later stages loop over them. */
function continuesChain(parent, child) {
    return parent.type === child.type && parent.token.text === child.token.text;
}
function finish(branch, sentence, end) {
    const { type, start, own = start } = branch;
    const token = sentence.tokens[own];
    const [first, last] = [sentence.tokens[start], sentence.tokens[end - 1]];
    const node = { type, token, note: sentence.notes[own], first, last, children: branch.children, depth: 0 };
    checkPrecedence(node);
    const [left] = node.children;
    if ((token.text === '&&' || token.text === '||') && type === 'binary_expression' && continuesChain(node, left)) {
        const right = node.children[1];
        left.children.push(right);
        return { ...node, children: left.children, depth: Math.max(left.depth, right.depth + 1) };
    }
    for (const child of node.children) {
        const chained = type === 'else_clause' || child.type === 'else_clause' || (type === 'comma_expression' && child.type === type);
        node.depth = Math.max(node.depth, child.depth + (chained ? 0 : 1));
    }
    if (node.depth > LIMITS.treeDepth) {
        throw errorAt(token, `this code is over the limit of ${LIMITS.treeDepth} levels of operators; split it up`);
    }
    return node;
}
/** Each leaf is the next word, so the walk never has to ask WebAssembly for a position or a text. */
function convert(cursor, sentence, kinds) {
    const open = [];
    let parent = { type: '', start: 0, own: undefined, children: [] };
    let word = 0;
    for (;;) {
        const { type, role } = kinds[cursor.nodeTypeId];
        if (role === 'branch' && cursor.gotoFirstChild()) {
            open.push(parent);
            parent = { type, start: word, own: undefined, children: [] };
            continue;
        }
        if (role === 'punctuation')
            parent.own ??= word;
        else {
            const token = sentence.tokens[word];
            const leaf = {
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
                if (word !== sentence.words.length || parent.children.length !== 1)
                    throw misparsed(sentence.tokens[0]);
                return parent.children[0];
            }
            const node = finish(parent, sentence, word);
            parent = open.pop();
            parent.children.push(node);
            cursor.gotoParent();
        }
    }
}
function nodeKinds(language) {
    return Array.from(language.types, (type = '', id) => {
        if (!language.nodeTypeIsNamed(id))
            return { type, role: 'punctuation' };
        return { type, role: NAMED_LEAVES.test(type) ? 'leaf' : 'branch' };
    });
}
function firstError(root, sentence) {
    let node = root;
    for (let inner = root; inner; inner = inner.children.find((child) => child.hasError))
        node = inner;
    const wordsBefore = sentence.words.join(' ').slice(0, node.startIndex).split(' ').length - 1;
    return sentence.tokens[wordsBefore];
}
async function createParser() {
    const runtime = locate('web-tree-sitter.js', 'web-tree-sitter');
    const { Parser, Language } = await import(/* webpackIgnore: true */ (0,external_node_url_namespaceObject.pathToFileURL)(runtime).href);
    await Parser.init();
    const language = await Language.load((0,external_node_fs_namespaceObject.readFileSync)(locate('tree-sitter-c.wasm', 'tree-sitter-c')));
    const parser = new Parser().setLanguage(language);
    const kinds = nodeKinds(language);
    return (sentence) => {
        const tree = parser.parse(sentence.words.join(' '));
        if (tree === null)
            throw misparsed(sentence.tokens[0]);
        const cursor = tree.walk();
        try {
            if (tree.rootNode.hasError)
                throw misparsed(firstError(tree.rootNode, sentence));
            return convert(cursor, sentence, kinds);
        }
        finally {
            cursor.delete();
            tree.delete();
        }
    };
}
let loading;
function loadParser() {
    loading ??= createParser();
    return loading;
}

;// CONCATENATED MODULE: ./build/dist/c/preprocessed.js
/** What `assert(e)` expands to: a call of this name with the spelling of `e`, then `e`. */
const ASSERT_MARKER = '__threadproof_assert';
function isPreprocessedFile(file) {
    return file.endsWith('.i');
}

;// CONCATENATED MODULE: ./build/dist/c/locate.js


const WORD = /\/\*[\s\S]*?(?:\*\/|$)|\/\/(?:\\\n|.)*|^[ \t]*#(?:\/\*[\s\S]*?\*\/|\\\n|.)*|\\\n|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|[\w$\u0080-\uffff]+|\S/gm;
const NOT_CODE = /^(\/[*/]|[ \t]*#|\\\n)/;
/** The words of one source file, without its comments and directives. */
function wordsOf(original) {
    const text = original.replace(/\r\n?/g, '\n');
    const words = [];
    let line = 1;
    let lineStart = 0;
    let lineEnd = text.indexOf('\n');
    for (const { 0: word, index } of text.matchAll(WORD)) {
        for (; lineEnd >= 0 && lineEnd < index; lineEnd = text.indexOf('\n', lineStart)) {
            line++;
            lineStart = lineEnd + 1;
        }
        if (!NOT_CODE.test(word))
            words.push({ text: word, line, column: index - lineStart + 1 });
    }
    return words;
}
function firstWordFrom(words, line) {
    let [low, high] = [0, words.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (words[middle].line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
const withoutSpaces = (text) => text.replace(/\s+/g, '');
/**
 * The preprocessor keeps no columns, and puts all of a macro's expansion on the line where its call starts. So the
 * assertions on each of its lines are paired, in order, with the names and macro calls that the source has there.
 */
class Locator {
    source;
    tokens;
    macros;
    names;
    words = new Map();
    counts = new Map();
    constructor(source, tokens, macros, names) {
        this.source = source;
        this.tokens = tokens;
        this.macros = macros;
        this.names = names;
    }
    /** `found` holds every token on one line of output that names an assertion. */
    locate(found, sites) {
        const { position } = found[0].line;
        const [origins, fallback] = this.originsFrom(position.file, position.line, this.nextLine(found[found.length - 1]));
        let next = 0;
        let used = 0;
        return found.flatMap((token) => {
            const site = sites.get(token.index);
            const fits = ({ word, operands }) => site?.spelling === undefined
                ? word.text === sourceName(token)
                : word.text === 'assert' && operands === withoutSpaces(site.spelling);
            // A macro may repeat or drop an argument, which puts the count out. The text then decides.
            const expected = origins.at(next);
            const inStep = expected !== undefined && (expected.operands === undefined || fits(expected));
            const origin = inStep
                ? expected
                : (origins.slice(next).find(fits) ??
                    origins.findLast(fits) ??
                    origins.slice(0, next + 1).findLast(({ operands }) => operands === undefined));
            if (inStep && ++used === expected.count)
                [next, used] = [next + 1, 0];
            else if (!inStep && origin && origins.indexOf(origin) > next)
                next = origins.indexOf(origin) + 1;
            if (site === undefined)
                return [];
            const { line, column } = origin?.word ?? fallback ?? position;
            const condition = origin?.operands !== undefined && site.spelling !== undefined ? site.spelling : site.condition;
            return [{ position: { file: position.file, line, column }, function: site.function, condition }];
        });
    }
    /** The line of the source that the next line of output comes from. */
    nextLine(last) {
        const { file, line } = last.line.position;
        for (let index = last.index; index < this.tokens.length; index++) {
            const { position } = this.tokens[index].line;
            if (position.file !== file || position.line < line)
                break;
            if (position.line > line)
                return position.line;
        }
        return Number.POSITIVE_INFINITY;
    }
    /** Also gives the likeliest place of an assertion that no origin explains, as when a system's macro makes it. */
    originsFrom(file, line, nextLine) {
        const words = this.words.get(file) ?? wordsOf(Object.hasOwn(this.source.originals, file) ? this.source.originals[file] : '');
        this.words.set(file, words);
        const start = firstWordFrom(words, line);
        const origins = [];
        let end = start;
        let firstMacro;
        for (let index = start; index < words.length && (words[index].line < nextLine || index <= end); index++) {
            const word = words[index];
            const count = this.countIn(word.text);
            const isCall = words[index + 1]?.text === '(';
            if (isCall && this.macros.has(word.text))
                end = Math.max(end, closingBracket(words, index + 1));
            if (this.macros.has(word.text) || (isCall && /^[A-Z_\d]+$/.test(word.text)))
                firstMacro ??= word;
            if (count === 0)
                continue;
            const list = isCall ? words.slice(index + 2, closingBracket(words, index + 1)) : [];
            origins.push({
                word,
                count,
                operands: this.macros.has(word.text) ? undefined : withoutSpaces(list.map(({ text }) => text).join('')),
            });
        }
        return [origins, [firstMacro, words[start]].find((word) => word?.line === line)];
    }
    /** How many assertions `name` stands for, leaving aside those in its arguments. */
    countIn(name) {
        const definition = this.macros.get(name);
        if (definition === undefined)
            return Number(this.names.has(name));
        let count = this.counts.get(name);
        if (count === undefined) {
            this.counts.set(name, Number(this.names.has(name)));
            count = (definition.match(WORD) ?? []).reduce((sum, word) => sum + this.countIn(word), 0);
            this.counts.set(name, count);
        }
        return count;
    }
}
function sourceName(token) {
    return token.text === ASSERT_MARKER ? 'assert' : token.text;
}
/** Finds where each of `sites`, which are in the order of their tokens, stands in the source. */
function locateAssertions(sites, source, tokens, macros) {
    const names = new Set(sites.map(({ token }) => sourceName(token)));
    const locator = new Locator(source, tokens, isPreprocessedFile(source.file) ? new Map() : macros, names);
    const byToken = new Map(sites.map((site) => [site.token.index, site]));
    const assertions = [];
    while (assertions.length < sites.length) {
        const { index, line } = sites[assertions.length].token;
        const sameLine = (token) => token?.line.position.line === line.position.line && token.line.position.file === line.position.file;
        let [start, end] = [index, index];
        while (sameLine(tokens[start - 1]))
            start--;
        while (sameLine(tokens[end]))
            end++;
        const found = tokens.slice(start, end).filter((token) => token.kind === 'name' && names.has(sourceName(token)));
        assertions.push(...locator.locate(found, byToken));
    }
    return assertions;
}

;// CONCATENATED MODULE: ./build/dist/ir/scalar.js
const INT = { kind: 'integer', bits: 32, signed: true };
const BOOLEAN = { kind: 'boolean', bits: 8, signed: false };
function sameType(a, b) {
    return a.kind === b.kind && a.bits === b.bits && a.signed === b.signed;
}
/** Reduces `value` modulo the width of `type`. */
function wrap(value, type) {
    return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}
function minimumOf(type) {
    return type.signed ? -(1n << BigInt(type.bits - 1)) : 0n;
}
function maximumOf(type) {
    if (type.kind === 'boolean')
        return 1n;
    return (1n << BigInt(type.signed ? type.bits - 1 : type.bits)) - 1n;
}
function typeText({ kind, bits, signed }) {
    return `${kind}${bits}${signed}`;
}

;// CONCATENATED MODULE: ./build/dist/c/typing/types.js

const VOID = { kind: 'void' };
function isAggregate(type) {
    return type.kind === 'array' || type.kind === 'record';
}
function isScalar(type) {
    return type.kind === 'integer' || type.kind === 'pointer' || type.kind === 'opaque';
}
function isBoolean(type) {
    return type.kind === 'integer' && type.name === '_Bool';
}
function isVector(type) {
    return type.kind === 'opaque' && type.shape === 'vector';
}
function hasVariableSize(type) {
    return type.kind === 'array' && (typeof type.length === 'object' || hasVariableSize(type.element));
}
function innermostElement(type) {
    return type.kind === 'array' ? innermostElement(type.element) : type;
}
/** The qualifiers of an array are those of its elements. */
function qualified(type, qualifiers) {
    if (!qualifiers.const && !qualifiers.volatile && !qualifiers.atomic)
        return type;
    if (type.kind === 'array')
        return { ...type, element: qualified(type.element, qualifiers) };
    return {
        ...type,
        const: type.const || qualifiers.const,
        volatile: type.volatile || qualifiers.volatile,
        atomic: type.atomic || qualifiers.atomic,
    };
}
function unqualified(type) {
    return type.const || type.volatile || type.atomic ? { ...type, const: false, volatile: false, atomic: false } : type;
}
/** The size in bytes, unless the type is incomplete or of variable size. As in GNU C, `void` and functions have size 1. */
function sizeOf(type) {
    switch (type.kind) {
        case 'void':
        case 'function':
            return 1;
        case 'record':
            return type.definition.layout?.bytes;
        case 'array': {
            const element = sizeOf(type.element);
            return typeof type.length === 'number' && element !== undefined ? type.length * element : undefined;
        }
        default:
            return type.bytes;
    }
}
function alignmentOf(type) {
    if (type.aligned !== undefined)
        return type.aligned;
    if (type.kind === 'array')
        return alignmentOf(type.element);
    if (type.kind === 'void' || type.kind === 'function')
        return 1;
    const { bytes, alignment } = type.kind === 'record' ? (type.definition.layout ?? { bytes: 1, alignment: 1 }) : type;
    return type.atomic && [2, 4, 8, 16].includes(bytes) ? Math.max(bytes, alignment) : alignment;
}
const scalarTypes = new Map();
/** Equal types are one object, which keeps units small when they are copied between threads. */
function internScalar(kind, bits, signed) {
    const ofKind = scalarTypes.get(kind) ?? new Map();
    const key = signed ? -bits : bits;
    let type = ofKind.get(key);
    if (type === undefined) {
        type = { kind, bits, signed };
        scalarTypes.set(kind, ofKind.set(key, type));
    }
    return type;
}
function scalarOf(type) {
    if (type.kind !== 'integer')
        return internScalar(type.kind === 'pointer' ? 'pointer' : 'float', type.bytes * 8, false);
    return type.name === '_Bool' && type.bits === 8 ? BOOLEAN : internScalar('integer', type.bits, type.signed);
}
/** C's compatibility of types, qualifiers included. */
function compatible(a, b) {
    if (!a.const !== !b.const || !a.volatile !== !b.volatile || !a.atomic !== !b.atomic)
        return false;
    switch (a.kind) {
        case 'void':
            return b.kind === 'void';
        case 'integer':
            if (b.kind !== 'integer' || a.name !== b.name || a.signed !== b.signed || a.bits !== b.bits)
                return false;
            return !a.enumeration || !b.enumeration || a.enumeration === b.enumeration;
        case 'opaque':
            return b.kind === 'opaque' && a.name === b.name;
        case 'pointer':
            return b.kind === 'pointer' && compatible(a.target, b.target);
        case 'record':
            return b.kind === 'record' && a.definition === b.definition;
        case 'array':
            if (b.kind !== 'array' || !compatible(a.element, b.element))
                return false;
            return typeof a.length !== 'number' || typeof b.length !== 'number' || a.length === b.length;
        case 'function':
            return b.kind === 'function' && compatible(a.result, b.result) && compatibleParameters(a, b);
    }
}
function compatibleParameters(a, b) {
    const [these, those] = [a.parameters, b.parameters];
    if (these === undefined || those === undefined) {
        const changesWhenPromoted = (type) => type.kind === 'integer' ? type.bytes < 4 : type.kind === 'opaque' && type.name === 'float';
        return !a.variadic && !b.variadic && !(these ?? those ?? []).some(changesWhenPromoted);
    }
    if (a.variadic !== b.variadic || these.length !== those.length)
        return false;
    return these.every((type, index) => compatible(unqualified(type), unqualified(those[index])));
}
/** The members that lead to `name`, through any anonymous structs and unions. */
function findMember(record, name) {
    for (const member of record.layout?.members ?? []) {
        if (member.name === name)
            return [member];
        const inner = member.name === '' && member.type.kind === 'record' ? findMember(member.type.definition, name) : undefined;
        if (inner !== undefined)
            return [member, ...inner];
    }
    return undefined;
}
/** The type in which an argument travels. */
function passedAs(type) {
    return (type.kind === 'record' && type.definition.transparent && type.definition.layout?.members[0]?.type) || type;
}

;// CONCATENATED MODULE: ./build/dist/c/typing/build.js



/** Builders of the simplest typed expressions. */
function constant(type, value, token) {
    return { kind: 'constant', type, token, value: isScalar(type) ? wrap(BigInt(value), scalarOf(type)) : 0n };
}
function nothing(token) {
    return constant(VOID, 0n, token);
}
function unmodelled(type, label, operands, token) {
    return { kind: 'unknown', type: unqualified(type), token, cause: 'unmodelled', label, operands };
}
function entity(named, token) {
    return { kind: 'entity', type: named.type, token, entity: named, span: undefined };
}
/** An lvalue for an intermediate result. */
function hiddenVariable(type, token) {
    const variable = { kind: 'variable', name: '', type: unqualified(type) };
    return { kind: 'entity', type: variable.type, token, entity: variable };
}
function orderOf(place) {
    return place.type.atomic ? 'seq_cst' : 'plain';
}
function read(place, order = orderOf(place)) {
    return { kind: 'read', type: unqualified(place.type), token: place.token, place, order };
}
/** `value` has the type of `place` already. */
function store(place, value, order = orderOf(place)) {
    return { kind: 'assign', type: unqualified(place.type), token: place.token, place, value, order };
}
function sequence(effects, result) {
    return effects.length === 0 ? result : { kind: 'sequence', type: result.type, token: result.token, effects, result };
}
/** Evaluates `value` once, for `body` to use many times. */
function withValue(value, body) {
    if (value.kind === 'constant')
        return body(value);
    const variable = hiddenVariable(value.type, value.token);
    return sequence([store(variable, value)], body(read(variable)));
}
function addressOf(context, place, decayed = false) {
    const { token } = place;
    const type = context.types.pointerTo(decayed && place.type.kind === 'array' ? place.type.element : place.type);
    if (place.kind === 'member' && place.member.bitField)
        throw errorAt(token, 'cannot take the address of a bit-field');
    // Old definitions of `offsetof` rely on `&((struct s *)0)->member` being a constant.
    const fixed = fixedAddressOf(place);
    return fixed && !fixed.base ? constant(type, fixed.bytes, token) : { kind: 'address', type, token, place, decayed };
}
function moved(address, bytes) {
    return address && { base: address.base, bytes: address.bytes + bytes };
}
function fixedAddressOf(place) {
    if (place.kind === 'entity')
        return { base: place.entity, bytes: 0n };
    if (place.kind === 'member')
        return moved(fixedAddressOf(place.record), BigInt(place.member.offset));
    return place.kind === 'dereference' ? fixedPointer(place.pointer) : undefined;
}
function fixedPointer(pointer) {
    if (pointer.type.kind !== 'pointer')
        return undefined;
    if (pointer.kind === 'constant')
        return { base: undefined, bytes: pointer.value };
    if (pointer.kind === 'address')
        return fixedAddressOf(pointer.place);
    if (pointer.kind === 'convert')
        return fixedPointer(pointer.operand);
    if (pointer.kind !== 'offset' || pointer.right.kind !== 'constant')
        return undefined;
    return moved(fixedPointer(pointer.left), pointer.right.value * BigInt(pointer.scale));
}
/** `*&x` is `x`, which can then stay out of memory. */
function dereference(pointer, token) {
    if (pointer.type.kind !== 'pointer')
        throw errorAt(token, 'the operand of * or -> or [] is not a pointer');
    if (pointer.kind === 'address' && pointer.place.type === pointer.type.target)
        return pointer.place;
    const source = pointer.kind === 'read' && pointer.place.kind === 'entity' ? pointer.place.entity : undefined;
    const span = source?.kind === 'variable' ? source.pointee : undefined;
    return { kind: 'dereference', type: pointer.type.target, token, pointer, span };
}
function functionType(result, parameters) {
    return { kind: 'function', result, parameters, variadic: false };
}
/** A call whose arguments need no conversion. */
function directCall(context, callee, result, operands, token) {
    return {
        kind: 'call',
        type: result,
        token,
        callee: addressOf(context, entity(callee, token)),
        arguments: operands,
        noReturn: false,
    };
}
function evaluate(expression) {
    return { kind: 'expression', token: expression.token, expression };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/ast.js
function isLvalue(expression) {
    const { kind } = expression;
    return kind === 'entity' || kind === 'dereference' || kind === 'member' || kind === 'literal';
}
/** The calls owed on the way from a place where `from` is owed to one where `to` is. */
function cleanupsBetween(from, to) {
    if (from === to)
        return [];
    const kept = new Set();
    for (let cleanup = to; cleanup; cleanup = cleanup.outer)
        kept.add(cleanup);
    const calls = [];
    for (let cleanup = from; cleanup && !kept.has(cleanup); cleanup = cleanup.outer)
        calls.push(cleanup.call);
    return calls;
}

;// CONCATENATED MODULE: ./build/dist/c/typing/conversions.js





/** The value of a floating-point constant expression, where a JavaScript number computes it exactly. */
function realValue(expression) {
    if (expression.kind === 'unknown')
        return expression.real;
    return expression.kind === 'constant' && Number.isSafeInteger(Number(expression.value))
        ? Number(expression.value)
        : undefined;
}
function roundTo(type, value) {
    if (value === undefined || type.kind !== 'opaque' || type.shape !== 'real')
        return undefined;
    if (type.name === 'double')
        return value;
    if (type.name === 'float')
        return Math.fround(value);
    // A long double is known only where a double holds it with bits to spare.
    return type.name === 'long double' && Number.isSafeInteger(value * 1024) ? value : undefined;
}
function floating(type, label, operands, token, value) {
    const vector = [type, ...operands.map((operand) => operand.type)].some((part) => part.kind === 'opaque' && part.shape === 'vector');
    return {
        kind: 'unknown',
        type,
        token,
        cause: vector ? 'unmodelled' : 'floating-point',
        label,
        operands,
        real: roundTo(type, value),
    };
}
/** The initial value of a `const` object or of a part of it, which gcc and clang accept as a constant. */
function initialValue(place) {
    const { type } = place;
    const fixed = place.kind === 'member' && place.member.bitField ? undefined : fixedAddressOf(place);
    if (fixed?.base === undefined)
        return undefined;
    const offset = Number(fixed.bytes);
    const { initialiser, type: whole, kind } = fixed.base;
    const element = innermostElement(whole);
    if (initialiser === undefined ||
        !element.const ||
        element.volatile ||
        type.volatile ||
        initialiser.some(({ value }) => !isScalar(value.type)))
        return undefined;
    const found = initialiser.find((entry) => entry.offset === offset)?.value ?? constant(unqualified(type), 0n, place.token);
    const isConstant = kind === 'global' || found.kind === 'constant' || realValue(found) !== undefined;
    // In a union or among bit-fields, the value may lie in an entry that starts elsewhere.
    const covered = initialiser.some((entry) => entry.offset !== offset &&
        entry.offset < offset + (sizeOf(type) ?? 0) &&
        offset < entry.offset + (sizeOf(entry.value.type) ?? 0));
    return isConstant && !covered && compatible(unqualified(found.type), unqualified(type)) ? found : undefined;
}
/** Reads an lvalue, and turns an array or a function into its address. */
function rvalue(context, expression) {
    const { type } = expression;
    if (type.kind === 'array' || type.kind === 'function')
        return addressOf(context, expression, true);
    if (!isLvalue(expression))
        return expression;
    if (type.kind === 'void')
        return conversions_convert(context, addressOf(context, expression), VOID);
    return (context.constantRequired && isScalar(type) && initialValue(expression)) || read(expression);
}
/** An integer or a pointer that is zero just when `value` is. */
function truthOf(context, value) {
    const { type, token } = value;
    if (type.kind === 'integer' || type.kind === 'pointer')
        return value;
    if (type.kind !== 'opaque')
        throw errorAt(token, 'a condition must be a number or a pointer');
    const real = realValue(value);
    if (real !== undefined)
        return constant(context.types.int, real !== 0, token);
    return floating(context.types.boolean, `${type.name} != 0`, [value], token);
}
function toBoolean(context, value, type) {
    const truth = truthOf(context, value);
    const { token } = value;
    if (truth.kind === 'constant')
        return constant(type, truth.value !== 0n, token);
    const isBit = truth.kind === 'comparison' || truth.kind === 'logical' || isBoolean(truth.type);
    const operand = isBit
        ? truth
        : {
            kind: 'comparison',
            type: context.types.int,
            token,
            operator: '!=',
            left: truth,
            right: constant(truth.type, 0n, token),
        };
    return { kind: 'convert', type, token, operand };
}
function convertOpaque(value, type, name) {
    const real = realValue(value);
    if (type.kind === 'integer' && real !== undefined && Number.isFinite(real)) {
        const whole = BigInt(Math.trunc(real));
        if (whole >= minimumOf(scalarOf(type)) && whole <= maximumOf(scalarOf(type)))
            return constant(type, whole, value.token);
    }
    return floating(type, `convert to ${name}`, [value], value.token, real);
}
/** GNU C casts a value to a union that has a member of its type. */
function toUnion(value, type) {
    const members = type.kind === 'record' && type.definition.union ? type.definition.layout?.members : undefined;
    if (!members?.some((member) => compatible(unqualified(member.type), value.type)))
        return undefined;
    const { token } = value;
    return read({
        kind: 'literal',
        type,
        token,
        variable: hiddenVariable(type, token).entity,
        initialiser: [{ offset: 0, bit: 0, value }],
    });
}
/** Converts a value as a cast or an assignment does. */
function conversions_convert(context, value, wanted) {
    const type = unqualified(wanted);
    const { type: from, token } = value;
    if (type === from)
        return value;
    if (type.kind === 'void')
        return { kind: 'convert', type, token, operand: value };
    if (type.kind === 'record' && from.kind === 'record' && type.definition === from.definition)
        return value;
    if (!isScalar(type) || !isScalar(from)) {
        const union = toUnion(value, type);
        if (union === undefined)
            throw errorAt(token, 'cannot convert between these types; check that the file compiles with the same flags');
        return union;
    }
    if (isBoolean(type))
        return toBoolean(context, value, type);
    if (type.kind === 'opaque' && from.kind === 'opaque' && type.name === from.name)
        return value;
    if (type.kind === 'opaque' || from.kind === 'opaque')
        return convertOpaque(value, type, type.kind === 'pointer' ? 'pointer' : type.name);
    if (value.kind === 'constant')
        return constant(type, value.value, token);
    return { kind: 'convert', type, token, operand: value };
}
function promote(context, value) {
    return value.type.kind === 'integer' ? conversions_convert(context, value, context.types.promote(value.type)) : value;
}
/** The type in which an argument travels when no prototype gives one. */
function promotedArgumentType(context, type) {
    if (type.kind === 'opaque')
        return type.name === 'float' || type.name === '__fp16' ? context.types.double : type;
    if (type.kind !== 'integer')
        return type;
    const promoted = context.types.promote(type);
    return promoted.name === '_BitInt' ? promoted : context.types.integer(promoted.name, promoted.signed);
}
/** The object at `pointer`, taken to have `type`. */
function objectAt(context, pointer, type) {
    return dereference(conversions_convert(context, pointer, context.types.pointerTo(type)), pointer.token);
}
/** The bytes of `value`, read as `type`. */
function reinterpret(context, value, type) {
    const variable = hiddenVariable(value.type, value.token);
    return sequence([store(variable, value)], read(objectAt(context, addressOf(context, variable), unqualified(type))));
}

;// CONCATENATED MODULE: ./build/dist/c/typing/literals.js






const STRING_NAME = 'a string literal';
const INTEGER = /^(0x[\da-f]+|0b[01]+|0o?[0-7]+|[1-9]\d*|0)(u?(?:ll?|wb)?|(?:ll?|wb)u)$/;
const REAL = /^(?:0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?))([ij]?)(f\d+x?|d[fdl]|bf16|[fldqw]?)([ij]?)$/;
const REAL_SUFFIXES = {
    '': 'double',
    d: 'double',
    f: 'float',
    l: 'long double',
    w: '__float80',
    q: '__float128',
    bf16: '__bf16',
    df: '_Decimal32',
    dd: '_Decimal64',
    dl: '_Decimal128',
};
const ESCAPES = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27 };
const PIECE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|[^\\]+/gs;
function integerType(context, value, decimal, suffix) {
    const { types, target } = context;
    const unsigned = suffix.includes('u');
    if (suffix.includes('wb'))
        return types.bitInteger(value.toString(2).length + (unsigned ? 0 : 1), !unsigned);
    const names = ['int', 'long', 'long long'].slice(suffix.split('l').length - 1);
    for (const name of names) {
        const mayBeUnsigned = !decimal || (target.standard < 199901 && name !== 'int');
        for (const signed of unsigned ? [false] : mayBeUnsigned ? [true, false] : [true]) {
            const type = types.integer(name, signed);
            if (value <= maximumOf(scalarOf(type)))
                return type;
        }
    }
    if (target.clang || unsigned || !decimal)
        return types.integer('long long', false);
    return types.integer(target.pointerBytes === 8 ? '__int128' : 'long long', true);
}
function numberLiteral(context, token) {
    const text = token.text.toLowerCase().replaceAll("'", '');
    const integer = INTEGER.exec(text);
    if (integer !== null) {
        const [, digits, suffix] = integer;
        const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
        return constant(integerType(context, value, digits[0] !== '0', suffix), value, token);
    }
    const real = REAL.exec(text);
    if (real === null || /^\d+[fldqw]?$/.test(text))
        throw errorAt(token, `syntax error: ${quote(token)} is not a number; mend it`);
    const [, whole, fraction, exponent, decimal, before, suffix, after] = real;
    const type = context.types.real(REAL_SUFFIXES[suffix] ?? `_Float${suffix.slice(1)}`);
    const label = `${type.name} ${token.text}`;
    if (before || after)
        return floating(context.types.complex(type), label, [], token);
    const value = decimal === undefined
        ? Number(BigInt(`0x0${whole}${fraction}`)) * 2 ** (Number(exponent) - 4 * fraction.length)
        : Number(decimal);
    // A long double with more digits than a double holds may differ from it.
    return floating(type, label, [], token, type.bytes > 8 && text.length > 16 ? undefined : value);
}
function prefixOf(token) {
    return token.text.slice(0, token.text.indexOf(token.kind === 'string' ? '"' : "'"));
}
function elementType({ types, target }, prefix) {
    if (prefix === 'L')
        return types.wideCharacter;
    if (prefix === 'u8' && target.c23Keywords)
        return types.integer('byte', false);
    return prefix === 'u' || prefix === 'U' ? types.integerOfSize(prefix === 'u' ? 2 : 4, false) : types.char;
}
/** The code units of a string or character literal, each of `bytes` bytes. */
function codeUnits(token, bytes) {
    const units = [];
    const addText = (text) => {
        if (bytes === 4)
            for (const character of text)
                units.push(character.codePointAt(0) ?? 0);
        else
            for (let index = 0; index < text.length; index++)
                units.push(text.charCodeAt(index));
    };
    for (const [piece, octal, hex, short, long, other] of token.text
        .slice(prefixOf(token).length + 1, -1)
        .matchAll(PIECE)) {
        if (octal ?? hex)
            units.push(octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(-8), 16));
        else if (other !== undefined)
            units.push(ESCAPES[other] ?? other.charCodeAt(0));
        else if (short ?? long) {
            const character = String.fromCodePoint(Math.min(Number.parseInt(short ?? long, 16), 0x10ffff));
            addText(bytes === 1 ? encodeBytes(character) : character);
        }
        else
            addText(bytes === 1 ? piece : decodeBytes(piece));
    }
    return units;
}
function characterLiteral(context, token) {
    const prefix = prefixOf(token);
    const element = prefix === 'u8' ? context.types.integer('byte', false) : elementType(context, prefix);
    const units = codeUnits(token, element.bytes);
    if (prefix !== '')
        return constant(element, units.at(-1) ?? 0, token);
    if (units.length === 1)
        return { ...constant(element, units[0], token), type: context.types.int };
    return constant(context.types.int, units.reduce((value, unit) => (value << 8) | (unit & 0xff), 0), token);
}
/** The text of adjacent string literals, one byte in each character. */
function bytesOf(tokens) {
    return Buffer.from(tokens.flatMap((token) => codeUnits(token, 1))).toString('latin1');
}
/** A string literal is a read-only array. Equal ones are one object, as compilers make them. */
function stringLiteral(context, tokens) {
    const [token] = tokens;
    const prefix = tokens.map(prefixOf).find((candidate) => candidate !== '') ?? '';
    const element = elementType(context, prefix);
    const units = tokens.flatMap((part) => codeUnits(part, element.bytes));
    const key = `"${prefix}${units}`;
    let global = context.provided.get(key);
    if (global === undefined) {
        const initialiser = units.map((unit, index) => ({
            offset: index * element.bytes,
            bit: 0,
            value: constant(element, unit, token),
        }));
        const type = qualified({ kind: 'array', element, length: units.length + 1 }, { const: true });
        global = context.addGlobal({ name: STRING_NAME, type, token, internal: true, system: false, initialiser });
        context.provided.set(key, global);
    }
    return { ...entity(global, token), type: { kind: 'array', element, length: units.length + 1 } };
}

;// CONCATENATED MODULE: ./build/dist/ir/expression.js

function expression_constant(type, value) {
    return { kind: 'constant', type, value };
}
function operandsOf(expression) {
    switch (expression.kind) {
        case 'constant':
        case 'temp':
        case 'address':
            return [];
        case 'arithmetic':
        case 'comparison':
        case 'difference':
            return [expression.left, expression.right];
        case 'convert':
            return [expression.operand];
        case 'offset':
            return [expression.pointer, expression.index];
        case 'array':
            return [expression.pointer];
        case 'unknown':
            return expression.operands;
    }
}
/** Calls `visit` on `expression` and everything inside it, parents first. */
function walk(expression, visit) {
    visit(expression);
    for (const operand of operandsOf(expression))
        walk(operand, visit);
}
/** `address` as what it starts from, and the bytes that the constant steps after that add up to. */
function splitAddress(address) {
    if (address.kind === 'array')
        return splitAddress(address.pointer);
    if (address.kind !== 'offset' || address.index.kind !== 'constant')
        return { start: address, bytes: 0n };
    const { start, bytes } = splitAddress(address.pointer);
    return { start, bytes: bytes + address.index.value * BigInt(address.scale) };
}
function tempsIn(expression) {
    const temps = [];
    walk(expression, (part) => {
        if (part.kind === 'temp')
            temps.push(part.id);
    });
    return temps;
}
function detailOfExpression(expression) {
    switch (expression.kind) {
        case 'constant':
            return expression.value;
        case 'arithmetic':
            return [expression.operator, expression.wraps];
        case 'comparison':
            return expression.operator;
        case 'offset':
        case 'difference':
            return expression.scale;
        case 'array':
            return [expression.bytes, expression.isCast];
        case 'unknown':
            return [expression.label, expression.operands.length];
        default:
            return '';
    }
}
/** All there is to the top of `expression`, but for its operands and the number of a temporary or an object. */
function describeExpression(expression) {
    return `${expression.kind} ${typeText(expression.type)} ${detailOfExpression(expression)}`;
}

;// CONCATENATED MODULE: ./build/dist/ir/unit.js
/** The bytes that each unnamed argument takes in `FunctionBody.variadicArea`. */
const VARIADIC_SLOT_BYTES = 16;

;// CONCATENATED MODULE: ./build/dist/c/fold.js

function exactly(operator, left, right, bits) {
    switch (operator) {
        case '+':
            return left + right;
        case '-':
            return left - right;
        case '*':
            return left * right;
        case '/':
            return right === 0n ? undefined : left / right;
        case '%':
            return right === 0n ? undefined : left % right;
        case '&':
            return left & right;
        case '|':
            return left | right;
        case '^':
            return left ^ right;
        case '<<':
            return right < 0n || right >= bits ? undefined : left << right;
        case '>>':
            return right < 0n || right >= bits ? undefined : left >> right;
    }
}
/** Overflow wraps, as it does when compilers fold. Division by zero and a shift out of range have no value. */
function foldArithmetic(operator, left, right, type) {
    const value = exactly(operator, left, right, type.bits);
    return value === undefined ? undefined : wrap(value, type);
}
function foldComparison(operator, left, right) {
    switch (operator) {
        case '==':
            return left === right;
        case '!=':
            return left !== right;
        case '<':
            return left < right;
        case '<=':
            return left <= right;
        case '>':
            return left > right;
        case '>=':
            return left >= right;
    }
}

;// CONCATENATED MODULE: ./build/dist/c/lower/pure.js




/** Builders of IR expressions, which fold what they can. */
function temp({ id, type }) {
    return { kind: 'temp', type, id };
}
function converted(operand, type) {
    if (sameType(operand.type, type))
        return operand;
    return operand.kind === 'constant' ? expression_constant(type, wrap(operand.value, type)) : { kind: 'convert', type, operand };
}
function arithmetic(operator, left, right, wraps) {
    const { type } = left;
    const folded = left.kind === 'constant' && right.kind === 'constant'
        ? foldArithmetic(operator, left.value, right.value, type)
        : undefined;
    return folded === undefined ? { kind: 'arithmetic', type, operator, left, right, wraps } : expression_constant(type, folded);
}
function comparison(operator, left, right, type = INT) {
    if (left.kind === 'constant' && right.kind === 'constant')
        return expression_constant(type, BigInt(foldComparison(operator, left.value, right.value)));
    return { kind: 'comparison', type, operator, left, right };
}
/** `pointer` moved by a constant number of bytes. */
function displaced(pointer, bytes) {
    const { type } = pointer;
    if (BigInt(bytes) === 0n)
        return pointer;
    if (pointer.kind === 'constant')
        return expression_constant(type, wrap(pointer.value + BigInt(bytes), type));
    if (pointer.kind === 'offset' && pointer.index.kind === 'constant') {
        return displaced(pointer.pointer, pointer.index.value * BigInt(pointer.scale) + BigInt(bytes));
    }
    const indexType = internScalar('integer', type.bits, true);
    return { kind: 'offset', type, pointer, index: expression_constant(indexType, wrap(BigInt(bytes), indexType)), scale: 1 };
}
function offset(pointer, index, scale) {
    if (index.kind === 'constant' || scale === 0)
        return displaced(pointer, index.kind === 'constant' ? index.value * BigInt(scale) : 0n);
    return { kind: 'offset', type: pointer.type, pointer, index, scale };
}

;// CONCATENATED MODULE: ./build/dist/c/lower/graph.js


const SKIP = { kind: 'skip' };
/** Builds one function's control-flow graph. Code is always added at the current point, reachable or not. */
class Graph {
    position;
    tempNames = [];
    entry;
    current;
    /** For each temporary of a variable, how many writes to any such temporary there had been after its latest. */
    lastWrite = new Map();
    writes = 0;
    constructor(position) {
        this.position = position;
        this.entry = this.junction();
        this.current = this.entry;
    }
    /** A temporary that is assigned once on any path to its uses. */
    newTemp(type) {
        return { id: this.tempNames.push('') - 1, type };
    }
    /** A temporary that may change while a value computed from it is still waiting; see `hold`. */
    newVariable(type, name) {
        const id = this.tempNames.push(name) - 1;
        this.lastWrite.set(id, 0);
        return { id, type };
    }
    junction() {
        return { instruction: SKIP, next: [], position: this.position, index: undefined };
    }
    /** Adds an instruction that goes to `next`. What is added afterwards is unreachable until a junction is entered. */
    end(instruction, next) {
        if ('target' in instruction && instruction.target && this.lastWrite.has(instruction.target.id)) {
            this.lastWrite.set(instruction.target.id, ++this.writes);
        }
        const point = this.current;
        point.instruction = instruction;
        point.next = next;
        point.position = this.position;
        this.current = this.junction();
    }
    add(instruction) {
        const next = [];
        this.end(instruction, next);
        next.push(this.current);
    }
    jump(target) {
        this.end(SKIP, [target]);
    }
    /** Goes on at `junction`, which the code so far also falls into. */
    enter(junction) {
        this.jump(junction);
        junction.next = [this.current];
    }
    branch(condition, whenTrue, whenFalse) {
        if (condition.kind === 'constant')
            this.jump(condition.value === 0n ? whenFalse : whenTrue);
        else
            this.end({ kind: 'branch', condition }, [whenTrue, whenFalse]);
    }
    /** Computes `value` here, once. */
    pin(value) {
        if (value.kind === 'constant' || value.kind === 'address')
            return value;
        const target = this.newTemp(value.type);
        this.add({ kind: 'assign', target, value });
        return temp(target);
    }
    /** Keeps `value` while more code is added. It is copied here only if that code turns out to change what it uses. */
    hold(value) {
        if (value.kind === 'constant' || value.kind === 'address')
            return () => value;
        const { current: point, writes } = this;
        this.add(SKIP);
        const changed = (part) => part.kind === 'temp' ? (this.lastWrite.get(part.id) ?? 0) > writes : operandsOf(part).some(changed);
        return () => {
            if (point.instruction.kind === 'assign')
                return temp(point.instruction.target);
            if (this.writes === writes || !changed(value))
                return value;
            point.instruction = { kind: 'assign', target: this.newTemp(value.type), value };
            return temp(point.instruction.target);
        };
    }
    /** The reachable nodes, in depth-first order. A junction stays only where a loop consists of nothing else. */
    finish() {
        const order = [];
        const pending = [pastJunctions(this.entry)];
        for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
            if (point.index !== undefined)
                continue;
            point.index = order.push(point) - 1;
            point.next = point.next.map(pastJunctions);
            for (let index = point.next.length - 1; index >= 0; index--)
                pending.push(point.next[index]);
        }
        return order.map(({ instruction, next, position }) => ({
            instruction: instruction.kind === 'skip' && next.length === 0 ? { kind: 'stop' } : instruction,
            next: next.map((point) => point.index),
            position,
        }));
    }
}
function pastJunctions(start) {
    const passed = new Set();
    let point = start;
    while (point.instruction === SKIP && point.next.length === 1 && !passed.has(point)) {
        passed.add(point);
        [point] = point.next;
    }
    for (const junction of passed)
        junction.next[0] = point;
    return point;
}

;// CONCATENATED MODULE: ./build/dist/c/lower/frame.js



/** The state of lowering one function, or one static initialiser. */
class Frame {
    unit;
    storage;
    addressed;
    graph;
    locals = [];
    variadicArea;
    /** Where an aggregate result goes. */
    resultAddress;
    addressedLabels = [];
    homes = new Map();
    junctions = new Map();
    /** `addressed` holds the scalars known to need memory. Lowering adds to it, and has to be repeated if it did. */
    constructor(unit, token, storage, addressed = new Set()) {
        this.unit = unit;
        this.storage = storage;
        this.addressed = addressed;
        this.graph = new Graph(token.line.position);
    }
    /** The type of the IR value for `type`. An aggregate is represented by its address. */
    valueType(type) {
        return isScalar(type) ? scalarOf(type) : this.unit.pointerType;
    }
    newLocal(name, bytes) {
        return this.localAddress(this.locals.push({ name, bytes }) - 1);
    }
    localAddress(index) {
        return { kind: 'address', type: this.unit.pointerType, space: 'local', index };
    }
    homeOf(variable) {
        let home = this.homes.get(variable);
        if (home === undefined) {
            const { name, type } = variable;
            if (this.livesInTemp(variable))
                home = { temp: this.graph.newVariable(this.valueType(type), name) };
            else if (hasVariableSize(type))
                home = { address: temp(this.graph.newVariable(this.unit.pointerType, name)) };
            else
                home = { address: this.newLocal(name, sizeOf(type) ?? 0) };
            this.homes.set(variable, home);
        }
        return home;
    }
    livesInTemp(variable) {
        const { type } = variable;
        return isScalar(type) && !type.volatile && !type.atomic && !this.addressed.has(variable);
    }
    settle(variable, address) {
        this.homes.set(variable, { address });
    }
    junctionOf(label) {
        const junction = this.junctions.get(label) ?? this.graph.junction();
        this.junctions.set(label, junction);
        return junction;
    }
    /** Gives the nodes that follow the position of `token`. */
    at(token) {
        this.graph.position = token.line.position;
        return this.graph;
    }
}

;// CONCATENATED MODULE: ./build/dist/c/lower/assignments.js





/** An `unknown` stands for a new value wherever it appears, so one that is used twice has to be computed first. */
function reusable(frame, value) {
    let fresh = false;
    walk(value, (part) => {
        fresh ||= part.kind === 'unknown';
    });
    return fresh ? frame.graph.pin(value) : value;
}
function asExpression(like, value) {
    return value.kind === 'constant'
        ? { kind: 'constant', type: like.type, token: like.token, value: value.value }
        : { kind: 'lowered', type: like.type, token: like.token, value };
}
/** Writes `source` to a place that has been lowered, and returns the value written if that is `used`. */
function assignTo(frame, target, source, effect, used) {
    const held = holdPlace(frame, target);
    const computed = lowerValue(frame, source, target.kind === 'temp' ? target.temp : undefined);
    const place = held();
    frame.at(effect.token);
    const value = used && place.kind === 'memory' ? reusable(frame, computed) : computed;
    writePlace(frame, place, value, effect.order);
    if (place.kind === 'temp')
        return temp(place.temp);
    return isScalar(place.type) || effect.order !== 'plain' ? value : place.address;
}
function lowerAssign(frame, assign, used) {
    return assignTo(frame, lowerPlace(frame, assign.place), assign.value, assign, used);
}
function exchangeLoop(frame, place, combined, { order, yields }) {
    const { graph } = frame;
    const [retry, done] = [graph.junction(), graph.junction()];
    graph.enter(retry);
    const expected = readPlace(frame, place, 'relaxed');
    const desired = graph.pin(lowerValue(frame, combined(expected)));
    const access = accessOf(frame, place, order);
    const target = graph.newTemp(access.type);
    graph.end({ kind: 'compare-exchange', target, access, expected, desired, failureOrder: 'relaxed', weak: false }, [
        done,
        retry,
    ]);
    graph.enter(done);
    return yields === 'old' ? expected : desired;
}
/** The operand is evaluated before the old value is read, since a call cannot come between the read and the write. */
function lowerModify(frame, modify, used) {
    const { graph } = frame;
    const located = lowerPlace(frame, modify.place);
    const held = holdPlace(frame, located.kind === 'memory' ? { ...located, address: reusable(frame, located.address) } : located);
    const computed = lowerValue(frame, modify.operand);
    const place = held();
    frame.at(modify.token);
    const operand = modify.order === 'plain' ? computed : reusable(frame, computed);
    const combined = (old) => modify.combine(asExpression(modify, old), asExpression(modify.operand, operand));
    if (modify.update !== undefined) {
        const access = accessOf(frame, place, modify.order);
        const target = graph.newTemp(access.type);
        graph.add({ kind: 'update', target, access, operator: modify.update, operand });
        return modify.yields === 'new' && used ? lowerValue(frame, combined(temp(target))) : temp(target);
    }
    if (modify.order !== 'plain')
        return exchangeLoop(frame, place, combined, modify);
    const current = readPlace(frame, place, 'plain');
    const yieldsOld = used && modify.yields === 'old';
    const old = yieldsOld && place.kind === 'temp' ? graph.pin(current) : current;
    const written = assignTo(frame, place, combined(current), modify, used && !yieldsOld);
    return yieldsOld ? old : written;
}
function lowerCompareExchange(frame, exchange, stored, failed) {
    const { graph } = frame;
    const heldObject = holdPlace(frame, lowerPlace(frame, exchange.place));
    const heldExpected = holdPlace(frame, lowerPlace(frame, exchange.expected));
    const desired = lowerValue(frame, exchange.desired);
    const [object, expectedPlace] = [heldObject(), heldExpected()];
    frame.at(exchange.token);
    const expected = readPlace(frame, expectedPlace, 'plain');
    const access = accessOf(frame, object, exchange.order);
    const target = graph.newTemp(access.type);
    const { failureOrder, weak } = exchange;
    const writeBack = graph.junction();
    graph.end({ kind: 'compare-exchange', target, access, expected, desired, failureOrder, weak }, [stored, writeBack]);
    graph.enter(writeBack);
    writePlace(frame, expectedPlace, temp(target), 'plain');
    graph.jump(failed);
}

;// CONCATENATED MODULE: ./build/dist/c/lower/statements.js









function runCleanups(frame, from, to) {
    for (const call of cleanupsBetween(from, to))
        lowerEffects(frame, call);
}
function lowerIf(frame, { arms, otherwise }) {
    const { graph } = frame;
    const done = graph.junction();
    for (const { condition, body } of arms) {
        const [taken, skipped] = [graph.junction(), graph.junction()];
        lowerCondition(frame, condition, taken, skipped);
        graph.enter(taken);
        lowerStatement(frame, body);
        graph.jump(done);
        graph.enter(skipped);
    }
    if (otherwise !== undefined)
        lowerStatement(frame, otherwise);
    graph.enter(done);
}
function lowerSwitch(frame, { value, cases, otherwise }) {
    const { graph } = frame;
    const tested = asExpression(value, reusable(frame, lowerValue(frame, value)));
    for (const { matches, label } of cases) {
        const next = graph.junction();
        lowerCondition(frame, matches(tested), frame.junctionOf(label), next);
        graph.enter(next);
    }
    graph.jump(frame.junctionOf(otherwise));
}
function lowerComputedGoto(frame, { address, token }) {
    const value = reusable(frame, lowerValue(frame, address));
    const graph = frame.at(token);
    for (const label of frame.addressedLabels) {
        const next = graph.junction();
        graph.branch(comparison('==', value, expression_constant(value.type, label.address ?? 0n)), frame.junctionOf(label), next);
        graph.enter(next);
    }
    graph.end({ kind: 'stop' }, []);
}
function lowerReturn(frame, { value, cleanups, token }) {
    const computed = value && lowerValue(frame, value);
    if (value && computed && frame.resultAddress) {
        frame.at(token);
        copyAggregate(frame, frame.resultAddress, computed, value.type);
    }
    const held = value && computed && isScalar(value.type) ? frame.graph.hold(computed) : undefined;
    runCleanups(frame, cleanups, undefined);
    frame.at(token).end({ kind: 'return', value: held?.() }, []);
}
function lowerAllocate(frame, { variable, address }) {
    const home = frame.homeOf(variable);
    if ('address' in home && home.address.kind === 'temp')
        lowerValue(frame, address, { id: home.address.id, type: home.address.type });
}
function lowerStatement(frame, statement) {
    const graph = frame.at(statement.token);
    switch (statement.kind) {
        case 'expression':
            lowerEffects(frame, statement.expression);
            break;
        case 'declare':
            initialiseVariable(frame, statement.variable, statement.initialiser, statement.token);
            break;
        case 'allocate':
            lowerAllocate(frame, statement);
            break;
        case 'block':
            for (const inner of statement.statements)
                lowerStatement(frame, inner);
            break;
        case 'if':
            lowerIf(frame, statement);
            break;
        case 'switch':
            lowerSwitch(frame, statement);
            break;
        case 'label':
            graph.enter(frame.junctionOf(statement.label));
            break;
        case 'goto':
            runCleanups(frame, statement.cleanups, statement.label.cleanups);
            graph.jump(frame.junctionOf(statement.label));
            break;
        case 'branch':
            lowerCondition(frame, statement.condition, frame.junctionOf(statement.whenTrue), frame.junctionOf(statement.whenFalse));
            break;
        case 'computed-goto':
            lowerComputedGoto(frame, statement);
            break;
        case 'return':
            lowerReturn(frame, statement);
            break;
    }
}

;// CONCATENATED MODULE: ./build/dist/c/lower/conditions.js




/** Whether the value can only be 0 or 1. */
function isTruthValue(expression) {
    switch (expression.kind) {
        case 'comparison':
        case 'logical':
        case 'compare-exchange':
            return true;
        case 'convert':
            return (isTruthValue(expression.operand) &&
                !(expression.type.kind === 'integer' && expression.type.signed && expression.type.bits === 1));
        case 'sequence':
        case 'block':
            return isTruthValue(expression.result);
        default:
            return false;
    }
}
/** Whether converting the operand keeps zero apart from all else. */
function keepsTruth({ type, operand }) {
    const width = (of) => of.kind === 'integer' ? of.bits : of.kind === 'pointer' ? of.bytes * 8 : 0;
    return isBoolean(type) || isTruthValue(operand) || width(type) >= width(operand.type);
}
/** Goes to `whenTrue` if `condition` is not zero, and else to `whenFalse`. */
function lowerCondition(frame, condition, whenTrue, whenFalse) {
    const { graph } = frame;
    if (condition.kind === 'logical') {
        for (const operand of condition.operands) {
            const next = graph.junction();
            if (condition.operator === '&&')
                lowerCondition(frame, operand, next, whenFalse);
            else
                lowerCondition(frame, operand, whenTrue, next);
            graph.enter(next);
        }
        graph.jump(condition.operator === '&&' ? whenTrue : whenFalse);
    }
    else if (condition.kind === 'conditional') {
        const arms = [graph.junction(), graph.junction()];
        lowerCondition(frame, condition.condition, arms[0], arms[1]);
        for (const [index, arm] of [condition.whenTrue, condition.whenFalse].entries()) {
            graph.enter(arms[index]);
            lowerCondition(frame, arm, whenTrue, whenFalse);
        }
    }
    else if (condition.kind === 'sequence') {
        for (const effect of condition.effects)
            lowerEffects(frame, effect);
        lowerCondition(frame, condition.result, whenTrue, whenFalse);
    }
    else if (condition.kind === 'block' && condition.cleanups.length === 0) {
        for (const statement of condition.statements)
            lowerStatement(frame, statement);
        lowerCondition(frame, condition.result, whenTrue, whenFalse);
    }
    else if (condition.kind === 'compare-exchange')
        lowerCompareExchange(frame, condition, whenTrue, whenFalse);
    else if (condition.kind === 'convert' && keepsTruth(condition))
        lowerCondition(frame, condition.operand, whenTrue, whenFalse);
    else {
        const negated = condition.kind === 'comparison' ? testsTruth(condition) : undefined;
        if (condition.kind === 'comparison' && negated !== undefined) {
            lowerCondition(frame, condition.left, negated ? whenFalse : whenTrue, negated ? whenTrue : whenFalse);
            return;
        }
        const value = lowerValue(frame, condition);
        frame.at(condition.token).branch(value, whenTrue, whenFalse);
    }
}
/** If the comparison only asks whether its left operand is true, whether it asks for the opposite. */
function testsTruth({ operator, left, right }) {
    if ((operator !== '==' && operator !== '!=') || right.kind !== 'constant')
        return undefined;
    if (right.value === 0n)
        return operator === '==';
    return right.value === 1n && isTruthValue(left) ? operator === '!=' : undefined;
}

;// CONCATENATED MODULE: ./build/dist/c/lower/values.js









/** What an expression of type `void` yields. Nothing uses it. */
const NOTHING = expression_constant(INT, 0n);
/** Evaluates from left to right, and keeps each value from the side effects of those after it. */
function inOrder(frame, operands, lower = lowerValue) {
    const held = [];
    for (const operand of operands)
        held.push(frame.graph.hold(lower(frame, operand)));
    return held.map((value) => value());
}
function lowerBinary(frame, expression) {
    const held = frame.graph.hold(lowerValue(frame, expression.left));
    const right = lowerValue(frame, expression.right);
    const left = held();
    const type = frame.valueType(expression.type);
    switch (expression.kind) {
        case 'arithmetic':
            return arithmetic(expression.operator, left, right, expression.wraps);
        case 'comparison':
            return comparison(expression.operator, left, right, type);
        case 'offset':
            return left.type.kind === 'pointer'
                ? offset(left, right, expression.scale)
                : offset(right, left, expression.scale);
        case 'difference':
            return { kind: 'difference', type, left, right, scale: expression.scale };
    }
}
/** An aggregate value is the address of bytes that may yet change. This is the address of a copy that will not. */
function lowerDetached(frame, expression) {
    const value = lowerValue(frame, expression);
    if (!isAggregate(expression.type) || expression.kind === 'call')
        return value;
    const { address } = scratchPlace(frame, expression.type);
    copyAggregate(frame, address, value, expression.type);
    return address;
}
function lowerCall(frame, call, used, into) {
    const [callee, ...operands] = inOrder(frame, [call.callee, ...call.arguments], lowerDetached);
    const graph = frame.at(call.token);
    const result = isAggregate(call.type) ? scratchPlace(frame, call.type).address : undefined;
    const type = frame.valueType(call.type);
    const target = used && isScalar(call.type) ? (into && sameType(into.type, type) ? into : graph.newTemp(type)) : undefined;
    const declared = call.callee.type.kind === 'pointer' && call.callee.type.target.kind === 'function'
        ? call.callee.type.target.parameters
        : [];
    const pointeeBytes = (result ? [] : (declared ?? [])).map((parameter) => parameter.kind === 'pointer' && parameter.target.kind !== 'void' ? sizeOf(parameter.target) : undefined);
    graph.add({ kind: 'call', target, callee, arguments: result ? [result, ...operands] : operands, pointeeBytes });
    if (call.noReturn)
        graph.end({ kind: 'stop' }, []);
    return target ? temp(target) : (result ?? NOTHING);
}
/** The size of the struct that a conversion makes a pointer point to, if it pointed to something else. */
function structCastTo(from, to) {
    if (from.kind !== 'pointer' || to.kind !== 'pointer' || to.target.kind !== 'record')
        return undefined;
    return from.target.kind === 'record' && from.target.definition === to.target.definition
        ? undefined
        : sizeOf(to.target);
}
/** Takes one of two arms, and joins their values in one temporary if they are `used`. */
function lowerChoice(frame, { type, condition, whenTrue, whenFalse }, used, into) {
    const { graph } = frame;
    const valueType = frame.valueType(type);
    const target = used && type.kind !== 'void'
        ? into && sameType(into.type, valueType)
            ? into
            : graph.newTemp(valueType)
        : undefined;
    const [first, second, done] = [graph.junction(), graph.junction(), graph.junction()];
    lowerCondition(frame, condition, first, second);
    for (const [start, arm] of [
        [first, whenTrue],
        [second, whenFalse],
    ]) {
        graph.enter(start);
        const value = lower(frame, arm, target !== undefined, target);
        if (target && (value.kind !== 'temp' || value.id !== target.id))
            graph.add({ kind: 'assign', target, value });
        graph.jump(done);
    }
    graph.enter(done);
    return target ? temp(target) : NOTHING;
}
function lowerTruth(frame, condition, used, into) {
    const { type, token } = condition;
    const [whenTrue, whenFalse] = [1n, 0n].map((value) => ({ kind: 'constant', type, token, value }));
    return lowerChoice(frame, { type, condition, whenTrue, whenFalse }, used, into);
}
function lowerBlock(frame, { statements, result, cleanups }, used, into) {
    for (const statement of statements)
        lowerStatement(frame, statement);
    if (cleanups.length === 0)
        return lower(frame, result, used, into);
    const value = frame.graph.hold(lowerDetached(frame, result));
    for (const cleanup of cleanups)
        lowerEffects(frame, cleanup);
    return value();
}
function lowerUnknown(frame, { type, cause, label, operands, token }) {
    const values = inOrder(frame, operands);
    if (!isAggregate(type))
        return { kind: 'unknown', type: frame.valueType(type), cause, label, operands: values };
    const { address } = scratchPlace(frame, type);
    frame.at(token).add({ kind: 'fill', to: address, bytes: sizeOf(type) ?? 0, with: 'indeterminate' });
    return address;
}
function lowerAssertionPart(frame, part) {
    const assertion = frame.unit.indexOf(part.site);
    const unchecked = part.kind === 'failure' && (part.bypasses?.some((label) => label.targeted) ?? true);
    if (part.kind === 'check' || unchecked)
        frame.at(part.token).add({ kind: 'check', assertion });
    if (part.kind === 'failure')
        for (const operand of part.operands)
            lowerEffects(frame, operand);
    if (part.kind !== 'check')
        frame.at(part.token).add({ kind: 'fail', assertion, aborts: part.kind === 'failure' || part.aborts });
    return NOTHING;
}
function lower(frame, expression, used, into) {
    switch (expression.kind) {
        case 'constant':
            return expression_constant(frame.valueType(expression.type), expression.value);
        case 'lowered':
            return expression.value;
        case 'unknown':
            return lowerUnknown(frame, expression);
        case 'read': {
            const place = lowerPlace(frame, expression.place);
            frame.at(expression.token);
            return readPlace(frame, place, expression.order, into);
        }
        case 'address':
            // An address that is thrown away need not force a variable into memory.
            return used || expression.place.kind !== 'entity' ? lowerDecayed(frame, expression) : NOTHING;
        case 'convert': {
            const { type, operand } = expression;
            if (!used || type.kind === 'void')
                return lower(frame, operand, false, undefined);
            const unchanged = sameType(frame.valueType(type), frame.valueType(operand.type));
            const bytes = structCastTo(operand.type, type);
            const value = converted(lower(frame, operand, true, unchanged && !bytes ? into : undefined), frame.valueType(type));
            const isFixed = value.kind === 'constant' || value.kind === 'address';
            return bytes && !isFixed ? { kind: 'array', type: value.type, pointer: value, bytes, isCast: true } : value;
        }
        case 'arithmetic':
        case 'comparison':
        case 'offset':
        case 'difference':
            return lowerBinary(frame, expression);
        case 'logical':
        case 'compare-exchange':
            return lowerTruth(frame, expression, used, into);
        case 'conditional':
            return lowerChoice(frame, expression, used, into);
        case 'sequence':
            for (const effect of expression.effects)
                lowerEffects(frame, effect);
            return lower(frame, expression.result, used, into);
        case 'block':
            return lowerBlock(frame, expression, used, into);
        case 'assign':
            return lowerAssign(frame, expression, used);
        case 'modify':
            return lowerModify(frame, expression, used);
        case 'call':
            return lowerCall(frame, expression, used, into);
        case 'fence':
            frame.at(expression.token).add({ kind: 'fence', order: expression.order });
            return NOTHING;
        case 'stop':
            frame.at(expression.token).end({ kind: 'stop' }, []);
            return NOTHING;
        case 'variadic-area':
            if (frame.variadicArea === undefined)
                throw errorAt(expression.token, 'va_start is used in a function without ...');
            return frame.localAddress(frame.variadicArea);
        case 'check':
        case 'fail':
        case 'failure':
            return lowerAssertionPart(frame, expression);
        case 'entity':
        case 'dereference':
        case 'member':
        case 'literal':
            return readPlace(frame, lowerPlace(frame, expression), 'plain', into);
    }
}
/** `into` is a variable's temporary that the value is bound for. The last instruction may write it directly. */
function lowerValue(frame, expression, into) {
    return lower(frame, expression, true, into);
}
function lowerEffects(frame, expression) {
    lower(frame, expression, false, undefined);
}

;// CONCATENATED MODULE: ./build/dist/c/lower/initialise.js




/** The bits of `type` that belong to some member. All of a union counts, since any of it can be read. */
function memberBits(type) {
    if (type.kind === 'integer')
        return type.bits;
    if (type.kind === 'array')
        return typeof type.length === 'number' ? type.length * memberBits(type.element) : 0;
    if (type.kind !== 'record' || type.definition.union)
        return (sizeOf(type) ?? 0) * 8;
    return (type.definition.layout?.members ?? []).reduce((sum, member) => sum + memberBits(member.type), 0);
}
/** How the source would spell the part of `type` at a bit offset. */
function pathTo(type, bitOffset, wanted) {
    if (type.kind === 'array') {
        const step = (sizeOf(type.element) || 1) * 8;
        return `[${Math.floor(bitOffset / step)}]${pathTo(type.element, bitOffset % step, wanted)}`;
    }
    if (type.kind !== 'record' || (wanted.kind === 'record' && wanted.definition === type.definition))
        return '';
    const members = type.definition.layout?.members ?? [];
    const member = type.definition.union
        ? members[0]
        : members.findLast(({ offset, bit }) => offset * 8 + bit <= bitOffset);
    if (member === undefined)
        return '';
    return (member.name && `.${member.name}`) + pathTo(member.type, bitOffset - member.offset * 8 - member.bit, wanted);
}
/** What happens where a local is declared. Initialising an atomic object is not an atomic operation. */
function initialiseVariable(frame, variable, initialiser, token) {
    const place = placeOfVariable(frame, variable);
    if (place.kind === 'temp') {
        const value = initialiser?.[0] && lowerValue(frame, initialiser[0].value, place.temp);
        frame.at(token);
        writePlace(frame, place, value ?? { kind: 'unknown', type: place.temp.type, cause: 'uninitialised', label: variable.name, operands: [] }, 'plain');
        return;
    }
    const { type } = variable;
    const bytes = sizeOf(type) ?? 0;
    const covered = initialiser?.reduce((sum, { value }) => sum + memberBits(value.type), 0);
    const zeroed = covered !== undefined && !isScalar(type) && covered !== memberBits(type);
    if (bytes > 0 && (initialiser === undefined || zeroed)) {
        frame.at(token).add({ kind: 'fill', to: place.address, bytes, with: zeroed ? 'zero' : 'indeterminate' });
    }
    for (const { offset, bit, value: part } of initialiser ?? []) {
        const value = lowerValue(frame, part);
        const text = variable.name + pathTo(type, offset * 8 + bit, part.type);
        frame.at(isScalar(type) ? token : part.token);
        writePlace(frame, { kind: 'memory', type: part.type, address: displaced(place.address, offset), bit, text }, value, 'plain');
    }
}

;// CONCATENATED MODULE: ./build/dist/c/lower/places.js







const MOST_PARTS = 32;
function placeOfVariable(frame, variable) {
    const home = frame.homeOf(variable);
    const { type, name } = variable;
    return 'temp' in home
        ? { kind: 'temp', type, temp: home.temp, variable }
        : { kind: 'memory', type, address: home.address, bit: 0, text: name };
}
function textOf(frame, expression) {
    if (expression.span)
        return frame.unit.textOf(expression.span);
    if (expression.kind === 'entity')
        return expression.entity.name;
    const pointer = expression.kind === 'dereference' ? expression.pointer : undefined;
    if (pointer?.kind === 'convert')
        return textOf(frame, { ...expression, kind: 'dereference', pointer: pointer.operand });
    if (pointer?.kind === 'address')
        return textOf(frame, pointer.place);
    return pointer?.kind === 'read' ? `*${textOf(frame, pointer.place)}` : 'memory';
}
/** The address of an lvalue, or of an aggregate value. */
function lowerAddress(frame, expression) {
    switch (expression.kind) {
        case 'entity':
            if (expression.entity.kind === 'global')
                return frame.unit.addressOf(expression.entity);
            return addressOfPlace(frame, placeOfVariable(frame, expression.entity));
        case 'dereference':
            return lowerValue(frame, expression.pointer);
        case 'member':
            return displaced(lowerAddress(frame, expression.record), expression.member.offset);
        case 'literal':
            return frame.storage === 'static'
                ? frame.unit.staticLiteral(expression)
                : addressOfPlace(frame, lowerPlace(frame, expression));
        default:
            return lowerValue(frame, expression);
    }
}
function addressOfPlace(frame, place) {
    if (place.kind === 'memory')
        return place.address;
    frame.addressed.add(place.variable);
    return expression_constant(frame.unit.pointerType, 0n);
}
function lowerDecayed(frame, { place, decayed }) {
    const pointer = lowerAddress(frame, place);
    const bounded = decayed && place.kind === 'member' && place.bounded;
    return bounded ? { kind: 'array', type: pointer.type, pointer, bytes: sizeOf(place.type) ?? 0 } : pointer;
}
function lowerPlace(frame, expression) {
    if (expression.kind === 'literal') {
        initialiseVariable(frame, expression.variable, expression.initialiser, expression.token);
        return placeOfVariable(frame, expression.variable);
    }
    if (expression.kind === 'entity' && expression.entity.kind === 'variable')
        return placeOfVariable(frame, expression.entity);
    const bit = expression.kind === 'member' ? expression.member.bit : 0;
    const text = isLvalue(expression) ? textOf(frame, expression) : '';
    return { kind: 'memory', type: expression.type, address: lowerAddress(frame, expression), bit, text };
}
/** Keeps a place while more code is added; see `Graph.hold`. */
function holdPlace(frame, place) {
    if (place.kind === 'temp')
        return () => place;
    const address = frame.graph.hold(place.address);
    return () => ({ ...place, address: address() });
}
/** An aggregate is accessed in one piece only when it is atomic, and then as an integer of its size. */
function accessOf(frame, place, order) {
    const type = isScalar(place.type)
        ? scalarOf(place.type)
        : internScalar('integer', (sizeOf(place.type) ?? 0) * 8, false);
    if (place.kind === 'temp')
        return { address: addressOfPlace(frame, place), type, bit: 0, order, text: place.variable.name };
    return { address: place.address, type, bit: place.bit, order, text: place.text };
}
/** The first scalars of an aggregate. A union is represented by its largest member. */
function partsOf(aggregate, most = MOST_PARTS) {
    const parts = [];
    const visit = (type, offset, bit) => {
        if (parts.length >= most)
            return;
        if (isScalar(type))
            parts.push({ offset, bit, type: scalarOf(type) });
        else if (type.kind === 'array') {
            const step = sizeOf(type.element) ?? 0;
            const length = typeof type.length === 'number' && step > 0 ? Math.min(type.length, most) : 0;
            for (let index = 0; index < length; index++)
                visit(type.element, offset + index * step, 0);
        }
        else if (type.kind === 'record') {
            const members = type.definition.layout?.members ?? [];
            const shown = type.definition.union
                ? members.toSorted((a, b) => (sizeOf(b.type) ?? 0) - (sizeOf(a.type) ?? 0)).slice(0, 1)
                : members;
            for (const member of shown)
                visit(member.type, offset + member.offset, member.bit);
        }
    };
    visit(aggregate, 0, 0);
    return parts;
}
function copyAggregate(frame, to, from, type) {
    const bytes = sizeOf(type) ?? 0;
    if (bytes > 0)
        frame.graph.add({ kind: 'copy', to, from, bytes, parts: partsOf(type) });
}
/** A new local that holds an aggregate which the source does not name. */
function scratchPlace(frame, type) {
    return { kind: 'memory', type, address: frame.newLocal('', sizeOf(type) ?? 0), bit: 0, text: '' };
}
/** `into` is a temporary that the value is bound for, which a load may write directly. */
function readPlace(frame, place, order, into) {
    if (place.kind === 'temp')
        return temp(place.temp);
    if (!isScalar(place.type) && order === 'plain')
        return place.address;
    const access = accessOf(frame, place, order);
    const target = into && isScalar(place.type) && sameType(into.type, access.type) ? into : frame.graph.newTemp(access.type);
    frame.graph.add({ kind: 'load', target, access });
    if (isScalar(place.type))
        return temp(target);
    const copy = scratchPlace(frame, place.type);
    frame.graph.add({ kind: 'store', access: accessOf(frame, copy, 'plain'), value: temp(target) });
    return copy.address;
}
function writePlace(frame, place, value, order) {
    const { graph } = frame;
    if (place.kind === 'temp') {
        if (value.kind !== 'temp' || value.id !== place.temp.id)
            graph.add({ kind: 'assign', target: place.temp, value });
    }
    else if (isScalar(place.type))
        graph.add({ kind: 'store', access: accessOf(frame, place, order), value });
    else if (order === 'plain')
        copyAggregate(frame, place.address, value, place.type);
    else {
        const source = accessOf(frame, { ...place, address: value }, 'plain');
        const target = graph.newTemp(source.type);
        graph.add({ kind: 'load', target, access: source });
        graph.add({ kind: 'store', access: accessOf(frame, place, order), value: temp(target) });
    }
}

;// CONCATENATED MODULE: ./build/dist/c/lower/definitions.js









/** C requires compilers to take 127 arguments in one call. */
const VARIADIC_SLOTS = 128;
function receiveParameter(frame, variable) {
    const { graph } = frame;
    if (isAggregate(variable.type)) {
        const pointer = graph.newVariable(frame.unit.pointerType, variable.name);
        frame.settle(variable, temp(pointer));
        return pointer;
    }
    const place = placeOfVariable(frame, variable);
    if (place.kind === 'temp')
        return place.temp;
    const argument = graph.newVariable(frame.valueType(variable.type), variable.name);
    writePlace(frame, place, temp(argument), 'plain');
    return argument;
}
function lowerOnce(frame, global, type, body) {
    const { graph } = frame;
    const result = isAggregate(type.result) ? [graph.newTemp(frame.unit.pointerType)] : [];
    frame.resultAddress = result.map(temp).at(0);
    frame.addressedLabels = body.addressedLabels;
    if (type.variadic)
        frame.variadicArea = frame.locals.push({ name: '...', bytes: VARIADIC_SLOTS * VARIADIC_SLOT_BYTES }) - 1;
    const parameters = [...result, ...body.parameters.map((variable) => receiveParameter(frame, variable))];
    lowerStatement(frame, body.statement);
    const returnsZero = global.name === 'main' && type.result.kind === 'integer';
    frame
        .at(body.end)
        .end({ kind: 'return', value: returnsZero ? expression_constant(frame.valueType(type.result), 0n) : undefined }, []);
    return {
        kind: 'function',
        parameters,
        tempNames: graph.tempNames,
        locals: frame.locals,
        variadicArea: frame.variadicArea,
        nodes: graph.finish(),
        runsAtStart: Boolean(global.runsAtStart),
        runsAtExit: Boolean(global.runsAtExit),
    };
}
/** Every scalar starts out as a temporary. If the address of one turns out to be needed, the function is lowered again. */
function lowerFunction(unit, global, type, body) {
    const addressed = new Set();
    for (;;) {
        const known = addressed.size;
        const lowered = lowerOnce(new Frame(unit, global.token, 'automatic', addressed), global, type, body);
        if (addressed.size === known)
            return lowered;
    }
}
/** The initialiser of a compound literal or of a `const` object that is copied as a whole. */
function copiedInitialiser(value) {
    const place = value.kind === 'read' ? value.place : undefined;
    if (place?.kind === 'literal')
        return place.initialiser;
    return place?.kind === 'entity' ? place.entity.initialiser : undefined;
}
function addInitialValues(unit, initialiser, base, into) {
    for (const { offset, bit, value } of initialiser) {
        const copied = copiedInitialiser(value);
        const key = (base + offset) * 8 + bit;
        if (copied !== undefined)
            addInitialValues(unit, copied, base + offset, into);
        else if (value.kind === 'constant' && value.value === 0n)
            into.delete(key);
        else
            into.set(key, { offset: base + offset, bit, value: staticValue(unit, value) });
    }
}
/** A value that would need code to compute, which the compiler folds and we do not, is unknown. */
function staticValue(unit, expression) {
    if (expression.kind === 'constant' && isScalar(expression.type))
        return expression_constant(scalarOf(expression.type), expression.value);
    const frame = new Frame(unit, expression.token, 'static');
    const type = frame.valueType(expression.type);
    const value = lowerValue(frame, expression);
    const isPure = frame.graph.tempNames.length === 0 && frame.locals.length === 0;
    if (isAggregate(expression.type) || (!isPure && type.kind === 'pointer')) {
        throw errorAt(expression.token, 'cannot compute this initialiser; write it with constants and addresses');
    }
    return isPure ? value : { kind: 'unknown', type, cause: 'unmodelled', label: 'initialiser', operands: [] };
}
function lowerObject(unit, global) {
    const { type } = global;
    const values = new Map();
    addInitialValues(unit, global.initialiser ?? [], 0, values);
    const element = innermostElement(type);
    return {
        kind: 'object',
        // A tentative array without a length has one element.
        bytes: global.bytes ?? sizeOf(type) ?? (type.kind === 'array' ? sizeOf(type.element) : undefined) ?? 0,
        initial: [...values].sort(([a], [b]) => a - b).map(([, value]) => value),
        threadLocal: Boolean(global.threadLocal),
        readOnly: Boolean(element.const && !element.volatile),
    };
}

;// CONCATENATED MODULE: ./build/dist/c/lower/symbols.js




const TEXT_TOKENS = 40;
function isDefined(global) {
    return global.body !== undefined || global.initialiser !== undefined || global.tentative === true;
}
function linkageOf(global) {
    if (global.internal && isDefined(global))
        return 'internal';
    if (global.weak)
        return 'weak';
    if (global.body !== undefined)
        return global.emitted ? 'strong' : 'inline';
    return global.tentative && global.initialiser === undefined ? 'tentative' : 'strong';
}
/** Numbers the unit's symbols as they are first needed. */
class SymbolTable {
    sameAs;
    pointerType;
    textOf;
    globals = [];
    addresses = new Map();
    assertions;
    constructor(context, sites, sameAs, redact) {
        this.sameAs = sameAs;
        this.pointerType = scalarOf(context.types.voidPointer);
        this.textOf = (span) => redact(spell(context.tokens, span, TEXT_TOKENS));
        this.assertions = new Map(sites.map((site, index) => [site.token.index, index]));
    }
    addressOf(named) {
        return this.add(this.sameAs.get(named) ?? named);
    }
    add(global) {
        let address = this.addresses.get(global);
        if (address === undefined) {
            address = { kind: 'address', type: this.pointerType, space: 'symbol', index: this.globals.push(global) - 1 };
            this.addresses.set(global, address);
        }
        return address;
    }
    staticLiteral({ type, token, initialiser }) {
        return this.add({
            kind: 'global',
            name: 'a compound literal',
            type,
            token,
            internal: true,
            system: false,
            initialiser,
        });
    }
    indexOf(site) {
        return this.assertions.get(site.token.index);
    }
}
const linkNameOf = (global) => global.linkName ?? global.name;
/**
 * Makes an alias work for other units too. A function's alias gets the same body. The IR has no second name for an
 * object, so one with two external names is left undefined, and holds any value.
 */
function exportAlias(alias, target, sameAs) {
    if (!(alias.weak && target.body))
        sameAs.set(alias, target);
    if (alias.internal)
        return;
    if (target.body)
        Object.assign(alias, { body: target.body, type: target.type, emitted: true });
    else if (target.internal)
        Object.assign(target, { internal: false, linkName: linkNameOf(alias), weak: alias.weak });
    else
        Object.assign(target, { initialiser: undefined, tentative: false });
}
/** Finds the names that stand for another symbol of this unit, by an alias or by linking under the same name. */
function resolveNames({ linked, globals }, { weakNames, aliases, linkNames }) {
    const sameAs = new Map();
    const byLinkName = new Map();
    for (const global of linked.values()) {
        global.weak ||= weakNames.has(global.name);
        global.alias ??= aliases.get(global.name);
        global.linkName ??= linkNames.get(global.name);
        if (!byLinkName.has(linkNameOf(global)) || isDefined(global))
            byLinkName.set(linkNameOf(global), global);
    }
    for (const global of globals) {
        if (isDefined(global) && global.alias === undefined)
            continue;
        let target = byLinkName.get(global.alias ?? linkNameOf(global));
        for (let steps = 0; target?.alias !== undefined && steps < linked.size; steps++)
            target = byLinkName.get(target.alias);
        if (global.alias === undefined) {
            if (target !== undefined &&
                target !== global &&
                target.alias === undefined &&
                !(global.system && target.internal))
                sameAs.set(global, target);
            continue;
        }
        global.tentative = false;
        if (target !== undefined && isDefined(target))
            exportAlias(global, target, sameAs);
        else
            global.linkName = global.alias;
    }
    return sameAs;
}
/** Lowers all that the unit defines, and declares what that refers to. */
function lowerSymbols(context, directives, sites, redact) {
    const table = new SymbolTable(context, sites, resolveNames(context, directives), redact);
    for (const global of context.globals)
        if (isDefined(global) && global.name !== STRING_NAME)
            table.add(global);
    const resolvers = new Set(context.globals.map(({ resolver }) => resolver));
    const symbols = [];
    // Lowering adds to the table while this loop runs.
    for (const global of table.globals) {
        const { type, body, system, token } = global;
        const isFunction = type.kind === 'function';
        const definition = isFunction
            ? body && lowerFunction(table, global, type, body)
            : isDefined(global)
                ? lowerObject(table, global)
                : undefined;
        symbols.push({
            name: linkNameOf(global),
            kind: isFunction ? 'function' : 'object',
            linkage: linkageOf(global),
            system,
            exposed: global.exposed === true || resolvers.has(global.name),
            definition,
            position: token.line.position,
        });
    }
    return symbols;
}

;// CONCATENATED MODULE: ./build/dist/c/redact.js
const redact_WORD = /[\w$]+/g;
const DEFINITION = /^[ \t]*#[ \t]*define\b(?:\/\*[\s\S]*?\*\/|\\\r?\n|.)*/gm;
/** A macro carries text from its own file into others. These are the words that only `outside` files' macros have. */
function hiddenWordsOf(inside, outside) {
    const definitions = outside.flatMap((text) => text.match(DEFINITION) ?? []);
    const words = new Set(definitions.flatMap((definition) => definition.replace(/\/\*[\s\S]*?\*\/|\s\/\/ .*/g, ' ').match(redact_WORD) ?? []));
    if (words.size > 0)
        for (const text of inside)
            for (const word of text.match(redact_WORD) ?? [])
                words.delete(word);
    return [...words];
}
function redactor(hiddenWords) {
    const hidden = new Set(hiddenWords);
    return (text) => (hidden.size === 0 ? text : text.replace(redact_WORD, (word) => (hidden.has(word) ? '…' : word)));
}

;// CONCATENATED MODULE: ./build/dist/c/compiler/line-marker.js

const MARKER = /^#\s*(?:line\s+)?(\d+)(?:\s+"((?:[^"\\]|\\.)*)"(.*))?/;
const line_marker_ESCAPES = { n: '\n', t: '\t' };
function unescapeName(name) {
    return name.replace(/\\(?:([0-7]{1,3})|(.))/g, (_, octal, character) => octal === undefined ? (line_marker_ESCAPES[character] ?? character) : String.fromCharCode(Number.parseInt(octal, 8)));
}
function parseLineMarker(directive) {
    const match = MARKER.exec(directive);
    if (match === null)
        return undefined;
    const [, line, name, flags = ''] = match;
    return {
        line: Number(line),
        name: name === undefined ? undefined : decodeBytes(unescapeName(name)),
        enters: flags.includes('1'),
        returns: flags.includes('2'),
        system: flags.includes('3'),
    };
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/directives.js





/** Follows the directives that are left in preprocessed text, and so knows where each line comes from. */
class Directives {
    source;
    cwd;
    /** The definitions of the project's own macros, by name. */
    macros = new Map();
    weakNames = new Set();
    /** From `#pragma weak name = target`. */
    aliases = new Map();
    /** From `#pragma redefine_extname`. */
    linkNames = new Map();
    ownLines;
    includers = [];
    packs = [];
    open;
    pack;
    number = 1;
    current;
    constructor(source, cwd) {
        this.source = source;
        this.cwd = cwd;
        this.ownLines = isPreprocessedFile(source.file);
        this.open = { name: undefined, file: source.file, system: false, quotable: true };
        this.pack = source.target.pack;
    }
    get line() {
        const { file, system, quotable } = this.open;
        this.current ??= { position: { file, line: this.number, column: 1 }, system, quotable, pack: this.pack };
        return this.current;
    }
    nextLine() {
        this.number++;
        this.current = undefined;
    }
    follow(directive) {
        if (directive.startsWith('#define ')) {
            const name = this.open.system || this.open.name?.startsWith('<') ? undefined : /^#define ([^\s(]+)/.exec(directive);
            if (name)
                this.macros.set(name[1], directive.slice(name[0].length));
            return;
        }
        const marker = parseLineMarker(directive);
        if (marker !== undefined) {
            this.move(marker);
            return;
        }
        const [keyword, ...operands] = directive.match(/[\w$]+/g) ?? [];
        if (keyword === 'pragma')
            this.pragma(operands);
        else if (/^(include|if|ifdef|ifndef)$/.test(keyword ?? '')) {
            throw errorAt(this, `#${keyword} in a file that should be preprocessed already; rename it to end in .c`);
        }
    }
    move({ line, name, enters, returns, system }) {
        if (!this.ownLines)
            this.number = line - 1;
        if (returns)
            this.open = this.includers.pop() ?? this.open;
        // Within one file, gcc also flags the expansions of system macros as system text. Those change nothing.
        if (name === undefined || (name === this.open.name && !enters))
            return;
        const file = this.ownLines ? this.source.file : external_node_path_namespaceObject.resolve(this.cwd, name);
        if (enters) {
            this.includers.push(this.open);
            // A marker that names no file was written in the including file, and so were the lines after it.
            const quotable = Object.hasOwn(this.source.originals, file) || (this.open.quotable && !system && !(0,external_node_fs_namespaceObject.existsSync)(file));
            this.open = { name, file, system, quotable };
        }
        else {
            Object.assign(this.open, { name, file, system });
        }
    }
    pragma([kind, ...operands]) {
        const [name, other] = operands;
        if (kind === 'pack')
            this.setPack(operands);
        else if (kind === 'redefine_extname' && !this.open.system)
            this.linkNames.set(name, other);
        else if (kind === 'weak') {
            this.weakNames.add(name);
            if (other !== undefined)
                this.aliases.set(name, other);
        }
        else if (kind === 'omp' && this.source.target.openMp && !this.open.system) {
            throw errorAt(this, 'OpenMP is not supported; remove -fopenmp to verify the program without it');
        }
        else if (kind === 'scalar_storage_order' && name === 'big') {
            throw errorAt(this, 'big-endian storage order is not supported; exclude this file');
        }
    }
    setPack(operands) {
        const [action] = operands;
        const amount = operands.find((operand) => /^\d/.test(operand));
        const name = operands.slice(1).find((operand) => operand !== amount);
        if (action === 'push')
            this.packs.push({ name, pack: this.pack });
        else if (action === 'pop') {
            const index = this.packs.findLastIndex((saved) => name === undefined || saved.name === name);
            if (this.packs.length > 0)
                this.pack = this.packs.splice(index)[0].pack;
        }
        else if (action === undefined)
            this.pack = this.source.target.pack;
        else if (action !== amount && action !== 'show') {
            throw errorAt(this, 'cannot follow this #pragma pack; give the alignment as a number');
        }
        if (amount !== undefined)
            this.pack = Number(amount) || undefined;
    }
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/keywords.js
const words = (text) => text.trim().split(/\s+/);
const STORAGE_KEYWORDS = new Set(words('typedef extern static auto register _Thread_local __inline__ _Noreturn __constexpr'));
const QUALIFIER_KEYWORDS = new Set(words('const volatile __restrict__ _Atomic'));
const BASIC_TYPE_KEYWORDS = new Set(words('void char short int long float double signed unsigned _Bool _Complex __int128 __auto_type'));
/** Every keyword that can start a declaration or a type name. */
const SPECIFIER_KEYWORDS = new Set([
    ...STORAGE_KEYWORDS,
    ...QUALIFIER_KEYWORDS,
    ...BASIC_TYPE_KEYWORDS,
    ...words('struct union enum __typeof__ __typeof_unqual__ _Alignas _BitInt __attribute__ __declspec'),
]);
const OTHER_KEYWORDS = words(`if else switch case default while do for goto continue break return sizeof _Alignof
  __alignof__ _Generic _Static_assert __asm__ __label__ __real__ __imag__`);
/** Keywords that change nothing we model. */
const IGNORED = words(`__extension__ _Nullable _Nonnull _Null_unspecified _Nullable_result __cdecl __stdcall __fastcall
  __unaligned`);
const ALTERNATIVES = {
    __const: 'const',
    __const__: 'const',
    __volatile: 'volatile',
    __volatile__: 'volatile',
    __signed: 'signed',
    __signed__: 'signed',
    __restrict: '__restrict__',
    __inline: '__inline__',
    __forceinline: '__inline__',
    __thread: '_Thread_local',
    __complex: '_Complex',
    __complex__: '_Complex',
    __typeof: '__typeof__',
    __typeof_unqual: '__typeof_unqual__',
    __attribute: '__attribute__',
    __alignof: '__alignof__',
    __asm: '__asm__',
    __real: '__real__',
    __imag: '__imag__',
    _ExtInt: '_BitInt',
};
const GNU = { asm: '__asm__', typeof: '__typeof__', inline: '__inline__' };
const C99 = { inline: '__inline__', restrict: '__restrict__' };
const C23 = {
    alignas: '_Alignas',
    alignof: '_Alignof',
    bool: '_Bool',
    constexpr: '__constexpr',
    static_assert: '_Static_assert',
    thread_local: '_Thread_local',
    typeof: '__typeof__',
    typeof_unqual: '__typeof_unqual__',
};
/** Maps each spelling of a keyword to the one that tokens carry, or to '' if it is dropped. */
function keywordsOf(target) {
    return new Map([
        ...[...SPECIFIER_KEYWORDS, ...OTHER_KEYWORDS].map((word) => [word, word]),
        ...IGNORED.map((word) => [word, '']),
        ...Object.entries({
            ...ALTERNATIVES,
            ...(target.gnuKeywords && GNU),
            ...(target.standard >= 199901 && C99),
            ...(target.c23Keywords && C23),
        }),
    ]);
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/lexer.js




const NAME = /(?:[\w$\x80-\xff]+|\\u[\dA-Fa-f]{4}|\\U[\dA-Fa-f]{8})+/y;
const NUMBER = /\.?\d(?:[eEpP][+-]|'?\w|\.)*/y;
const PUNCTUATOR = /\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||<:|:>|<%|%>|[-+*/%&|^<>=!]=?|[.?:~]/y;
const RAW_STRING = /"([^\s()\\]{0,16})\(([\s\S]*?)\)\1"/y;
const LITERAL_PREFIX = /^(?:L|u8?|U)$/;
const RAW_PREFIX = /^(?:L|u8?|U)?R$/;
const DIGRAPHS = { '<:': '[', ':>': ']', '<%': '{', '%>': '}' };
function matchAt(pattern, text, start) {
    pattern.lastIndex = start;
    return pattern.test(text) ? text.slice(start, pattern.lastIndex) : undefined;
}
function endOfLine(text, start) {
    const end = text.indexOf('\n', start);
    return end < 0 ? text.length : end;
}
const NAME_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
const BACKSLASH = 0x5c;
/** Most tokens are names in ASCII, which this finds faster than a regular expression does. */
function endOfPlainName(text, start) {
    if (text[start] >= '0' && text[start] <= '9')
        return undefined;
    let end = start;
    let code = text.charCodeAt(end);
    while (code < 128 && NAME_CHARACTERS[code] === 1)
        code = text.charCodeAt(++end);
    return end === start || code >= 128 || (code === BACKSLASH && text[end + 1] !== '\n') ? undefined : end;
}
/** gcc writes `é` in a name as `\U000000e9`, and clang as UTF-8. */
function plainName(name) {
    const character = (code) => String.fromCodePoint(Math.min(Number.parseInt(code.slice(2), 16), 0x10ffff));
    return decodeBytes(name).replace(/\\u.{4}|\\U.{8}/g, character);
}
class Lexer {
    text;
    keywords;
    directives;
    tokens = [];
    offset = 0;
    afterSpace = false;
    constructor(text, keywords, directives) {
        this.text = text;
        this.keywords = keywords;
        this.directives = directives;
    }
    run() {
        const { text, directives } = this;
        while (this.offset < text.length) {
            const character = text[this.offset];
            switch (character) {
                case '\n':
                    directives.nextLine();
                    this.skipTo(this.offset + 1);
                    break;
                case ' ':
                case '\t':
                case '\r':
                case '\f':
                case '\v':
                case '\x1a':
                    this.skipTo(this.offset + 1);
                    break;
                case '#': {
                    if (this.tokens.at(-1)?.line === directives.line)
                        throw errorAt(directives, 'syntax error: stray "#"; remove it');
                    const end = endOfLine(text, this.offset);
                    directives.follow(text.slice(this.offset, end));
                    this.skipTo(end);
                    break;
                }
                case '(':
                case ')':
                case '[':
                case ']':
                case '{':
                case '}':
                case ',':
                case ';':
                    this.add('punctuator', character, 1);
                    break;
                case '"':
                case "'":
                    this.literal('');
                    break;
                default: {
                    const end = endOfPlainName(text, this.offset);
                    if (end === undefined)
                        this.other(character);
                    else
                        this.word(text.slice(this.offset, end));
                }
            }
        }
        const line = this.tokens.at(-1)?.line ?? directives.line;
        this.tokens.push({ kind: 'end', text: '', line, index: this.tokens.length, afterSpace: true });
        return this.tokens;
    }
    skipTo(offset) {
        this.offset = offset;
        this.afterSpace = true;
    }
    add(kind, text, length) {
        const { tokens, directives } = this;
        if (tokens.length === LIMITS.tokens) {
            throw errorAt(directives, `the file is over the limit of ${LIMITS.tokens} tokens; split it or exclude it`);
        }
        tokens.push({ kind, text, line: directives.line, index: tokens.length, afterSpace: this.afterSpace });
        this.offset += length;
        this.afterSpace = false;
    }
    other(character) {
        const { text, offset } = this;
        const number = character <= '9' && character >= '.' ? matchAt(NUMBER, text, offset) : undefined;
        const name = number === undefined ? matchAt(NAME, text, offset) : undefined;
        if (number !== undefined)
            this.add('number', number, number.length);
        else if (name !== undefined)
            this.add('name', plainName(name), name.length);
        else if (text.startsWith('//', offset))
            this.skipTo(endOfLine(text, offset));
        else if (text.startsWith('/*', offset))
            this.comment();
        else if (text.startsWith('\\\n', offset))
            this.skipTo(offset + 1);
        else {
            const punctuator = matchAt(PUNCTUATOR, text, offset);
            if (punctuator === undefined)
                throw errorAt(this.directives, `syntax error: stray ${JSON.stringify(character)}; remove it`);
            this.add('punctuator', DIGRAPHS[punctuator] ?? punctuator, punctuator.length);
        }
    }
    word(name) {
        const following = this.text[this.offset + name.length];
        if (following === '"' && RAW_PREFIX.test(name) && this.rawString(name))
            return;
        const keyword = this.keywords.get(name);
        if ((following === '"' || following === "'") && LITERAL_PREFIX.test(name))
            this.literal(name);
        else if (keyword === undefined)
            this.add('name', name, name.length);
        else if (keyword === '')
            this.offset += name.length;
        else
            this.add('keyword', keyword, name.length);
    }
    literal(prefix) {
        const { text, offset } = this;
        const mark = text[offset + prefix.length];
        let end = offset + prefix.length + 1;
        for (; text[end] !== mark; end += text[end] === '\\' ? 2 : 1) {
            if (end >= text.length || text[end] === '\n')
                throw errorAt(this.directives, `syntax error: add the closing ${mark}`);
        }
        this.add(mark === '"' ? 'string' : 'character', text.slice(offset, end + 1), end + 1 - offset);
    }
    rawString(prefix) {
        RAW_STRING.lastIndex = this.offset + prefix.length;
        const match = RAW_STRING.exec(this.text);
        if (match === null)
            return false;
        const escaped = match[2].replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
        this.add('string', `${prefix.slice(0, -1)}"${escaped}"`, prefix.length + match[0].length);
        this.countLines(match[0]);
        return true;
    }
    comment() {
        const end = this.text.indexOf('*/', this.offset + 2);
        if (end < 0)
            throw errorAt(this.directives, 'syntax error: this comment never ends; close it with */');
        this.countLines(this.text.slice(this.offset, end));
        this.skipTo(end + 2);
    }
    countLines(text) {
        for (const _ of text.matchAll(/\n/g))
            this.directives.nextLine();
    }
}
/** Splits preprocessed text into tokens. The last has the kind `end`. */
function tokenise(source, directives) {
    return new Lexer(source.text, keywordsOf(source.target), directives).run();
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/normalise-specifiers.js




const WITH_OPERAND = new Map([
    ['__typeof__', 'typeof'],
    ['__typeof_unqual__', 'typeof-unqualified'],
    ['_Atomic', 'atomic'],
    ['_BitInt', 'bit-int'],
]);
function enumerators(source) {
    do {
        if (source.at('}'))
            return;
        const name = source.expectName();
        source.emit('x', name);
        attributes(source);
        if (source.copyIf('='))
            assignmentExpression(source);
        source.names.declare(name.text, 'value');
    } while (source.copyIf(','));
}
function underlyingType(source) {
    if (!source.at(':') || !source.startsType(1))
        return undefined;
    source.take();
    return source.lifted(() => {
        source.insert('_Alignof');
        source.insert('(');
        specifiers(source);
        source.insert(')');
    });
}
/** Returns whether the type has a body, and so has been emitted. */
function taggedType(source, note) {
    const keyword = source.take();
    const kind = keyword.text;
    const own = attributes(source);
    const tag = source.peek().kind === 'name' ? source.take() : undefined;
    const underlying = kind === 'enum' ? underlyingType(source) : undefined;
    const type = { kind, tag, attributes: own, underlying, pack: undefined };
    note.named = type;
    if (tag !== undefined && !source.at('{'))
        return false;
    source.emit(kind === 'enum' ? 'enum' : 'struct', keyword, note);
    source.copy('{');
    source.nested(() => {
        if (kind === 'enum')
            enumerators(source);
        else
            while (!source.at('}'))
                memberDeclaration(source);
    });
    type.pack = source.peek().line.pack;
    source.copy('}');
    if (source.at('__attribute__'))
        attributes(source, own);
    return true;
}
/** After a type has been given, a typedef name is the name being declared. gcc's `_Float128` is really a keyword. */
function acceptsTypedef(note, name) {
    const givesType = (word) => BASIC_TYPE_KEYWORDS.has(word) && !(word === '_Complex' && /^_+float/i.test(name));
    return note.named === undefined && !note.keywords.some(givesType);
}
/** Emits one word or one body for a whole list of specifiers, which may be empty, as in `main() {}`. */
function specifiers(source) {
    const note = { kind: 'specifiers', keywords: [], attributes: [], named: undefined };
    const first = source.peek();
    let emitted = false;
    for (;;) {
        attributes(source, note.attributes);
        const token = source.peek();
        const { text } = token;
        const kind = WITH_OPERAND.get(text);
        if (kind !== undefined && source.peek(1).text === '(') {
            source.take();
            note.named = { kind, operand: typeOrExpression(source) };
        }
        else if (BASIC_TYPE_KEYWORDS.has(text) || QUALIFIER_KEYWORDS.has(text) || STORAGE_KEYWORDS.has(text)) {
            note.keywords.push(source.take().text);
        }
        else if ((text === 'struct' || text === 'union' || text === 'enum') && note.named === undefined) {
            emitted = taggedType(source, note);
        }
        else if (source.isTypeName(token) && acceptsTypedef(note, text)) {
            note.named = { kind: 'typedef', name: source.take() };
        }
        else
            break;
    }
    if (!emitted)
        source.emit('int', first, note);
    return note;
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/normalise-declarators.js





function emptyName() {
    return { kind: 'name', attributes: [], assemblyName: undefined, oldStyleDeclarations: undefined };
}
/** A name before another name, or before `*` in a declaration, was meant as a type. */
function rejectUnknownType(source, place = 'declaration') {
    const token = source.peek();
    const next = source.peek(1);
    const declares = next.kind === 'name' || (next.text === '*' && place === 'declaration');
    if (token.kind === 'name' && declares && !source.isTypeName(token))
        throw unknownType(token);
}
function unknownType(token) {
    return errorAt(token, `unknown type name ${quote(token)}; include the header that declares it, or pass the flags that the build uses`);
}
function pointer(source, result) {
    const star = source.take();
    const qualifiers = [];
    const found = [];
    for (attributes(source, found); QUALIFIER_KEYWORDS.has(source.peek().text); attributes(source, found)) {
        qualifiers.push(source.take().text);
    }
    // As in `void * __attribute__((weak)) f(void)`, all but `aligned` pass on to the declaration.
    result.note.attributes.push(...found.filter(({ name }) => name !== 'aligned'));
    source.emit('*', star, { kind: 'pointer', qualifiers, attributes: found });
}
function oldStyleParameters(source, open) {
    const tokens = [];
    do {
        const name = source.expectName();
        if (!source.at(',') && !source.at(')'))
            throw unknownType(name);
        source.names.declare(name.text, 'value');
        tokens.push(name);
    } while (source.takeIf(','));
    source.emit('(', open, { kind: 'old-style-parameters', tokens });
}
function parameterList(source, oldStyle) {
    const open = source.take();
    if (oldStyle)
        oldStyleParameters(source, open);
    else {
        source.emit('(', open);
        while (!source.at(')') && !source.copyIf('...')) {
            if (!source.startsType() && !atStandardAttribute(source)) {
                throw source.peek().kind === 'name' ? unknownType(source.peek()) : source.unexpected('a parameter');
            }
            specifiers(source);
            const { name } = declarator(source, 'parameter');
            if (name !== undefined)
                source.names.declare(name.text, 'value');
            if (!source.copyIf(','))
                break;
        }
    }
    source.copy(')');
}
function arrayBound(source) {
    source.copy('[');
    while (source.at('static') || QUALIFIER_KEYWORDS.has(source.peek().text))
        source.take();
    if (source.at('*') && source.peek(1).text === ']')
        source.take();
    if (!source.at(']'))
        assignmentExpression(source);
    source.copy(']');
}
/** Whether the parenthesis here groups a declarator. Otherwise it opens the parameters of an unnamed function. */
function opensGroup(source, naming) {
    if (naming === 'named')
        return true;
    const ahead = pastAttributes(source, 1);
    const { text } = source.peek(ahead);
    return text !== ')' && text !== '...' && !source.startsType(ahead);
}
function derivation(source, naming, result) {
    attributes(source, result.note.attributes);
    const isPointer = source.at('*');
    while (source.at('*'))
        pointer(source, result);
    if (source.at('(') && opensGroup(source, naming)) {
        // Parentheses matter only around a pointer. Around a name, the grammar would take them for parameters.
        const needed = source.peek(pastAttributes(source, 1)).text === '*';
        const open = source.take();
        if (needed)
            source.emit('(', open);
        source.nested(() => derivation(source, naming, result));
        const close = source.expect(')');
        if (needed)
            source.emit(')', close);
    }
    else if (naming === 'named' || (naming === 'parameter' && source.peek().kind === 'name')) {
        result.name = source.expectName();
        source.emit('x', result.name, result.note);
    }
    else if (naming === 'parameter')
        source.insert('x', result.note);
    for (attributes(source, result.note.attributes); source.at('(') || source.at('['); attributes(source, result.note.attributes)) {
        if (source.at('['))
            arrayBound(source);
        else {
            const names = new Map();
            const oldStyle = source.peek(1).kind === 'name' && !source.startsType(1);
            source.nested(() => source.names.within(() => parameterList(source, oldStyle), names));
            if (!result.derived)
                Object.assign(result, { parameters: names, oldStyle });
        }
        result.derived = true;
    }
    result.derived ||= isPointer;
}
function declarator(source, naming) {
    const result = {
        name: undefined,
        note: emptyName(),
        parameters: undefined,
        oldStyle: false,
        derived: false,
    };
    derivation(source, naming, result);
    if (naming === 'named' && source.takeIf('__asm__')) {
        source.expect('(');
        result.note.assemblyName = source.expectStrings();
        source.expect(')');
        attributes(source, result.note.attributes);
    }
    return result;
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/normalise-statements.js




function condition(source) {
    source.copy('(');
    expression(source);
    source.copy(')');
}
function names(source) {
    const tokens = [source.expectName()];
    while (source.takeIf(','))
        tokens.push(source.expectName());
    return tokens;
}
function atLabel(source) {
    return source.at('case') || source.at('default') || (source.peek().kind === 'name' && source.peek(1).text === ':');
}
/** A label becomes an item of its block, so it may stand before a declaration or a closing brace. */
function label(source) {
    if (source.at('case')) {
        const keyword = source.take();
        const note = { kind: 'case', high: undefined };
        source.emit('case', keyword, note);
        assignmentExpression(source);
        if (source.takeIf('...'))
            note.high = source.lifted(() => assignmentExpression(source));
        source.copy(':');
    }
    else if (source.copyIf('default'))
        source.copy(':');
    else {
        source.emit('x', source.take());
        source.copy(':');
        source.insert(';');
    }
}
/** An `asm` statement becomes a call whose arguments are its operands. */
function assembly(source) {
    const keyword = source.take();
    while (source.at('volatile') || source.at('__inline__') || source.at('goto'))
        source.take();
    const open = source.expect('(');
    const note = { kind: 'assembly', template: source.expectStrings(), constraints: [], labels: [] };
    source.emit('0', keyword, note);
    source.emit('(', open);
    for (let section = 0; source.takeIf(':'); section++) {
        if (source.at(':') || source.at(')'))
            continue;
        if (section === 3)
            note.labels.push(...names(source));
        else {
            do {
                if (source.takeIf('[')) {
                    source.take();
                    source.expect(']');
                }
                const constraint = source.expectStrings().map((token) => token.text.slice(1, -1));
                if (section === 2)
                    continue;
                if (note.constraints.length > 0)
                    source.insert(',');
                note.constraints.push(constraint.join(''));
                condition(source);
            } while (source.takeIf(','));
        }
    }
    source.copy(')');
    source.copy(';');
}
/** The first clause moves out in front of the loop, and the other two are always present. */
function forStatement(source) {
    const keyword = source.take();
    const open = source.expect('(');
    source.insert('{');
    blockItem(source);
    source.emit('for', keyword);
    source.emit('(', open);
    source.insert(';');
    for (const end of [';', ')']) {
        if (source.at(end))
            source.insert('0');
        else
            expression(source);
        source.copy(end);
    }
    substatement(source);
    source.insert('}');
}
function ifStatement(source) {
    do {
        source.copy('if');
        condition(source);
        substatement(source);
        if (!source.copyIf('else'))
            return;
    } while (source.at('if'));
    substatement(source);
}
function gotoStatement(source) {
    const keyword = source.take();
    // A computed goto has the shape of a return.
    if (source.takeIf('*')) {
        source.emit('return', keyword);
        expression(source);
    }
    else {
        source.emit('goto', keyword);
        source.emit('x', source.expectName());
    }
}
function statement(source) {
    const { text } = source.peek();
    switch (text) {
        case '{':
            source.names.within(() => block(source));
            return;
        case 'if':
            source.names.within(() => ifStatement(source));
            return;
        case 'for':
            source.names.within(() => forStatement(source));
            return;
        case 'while':
        case 'switch':
            source.names.within(() => {
                source.copy(text);
                condition(source);
                substatement(source, text === 'switch');
            });
            return;
        case '__asm__':
            assembly(source);
            return;
        case 'do':
            source.copy('do');
            substatement(source);
            source.copy('while');
            source.names.within(() => condition(source));
            break;
        case 'goto':
            gotoStatement(source);
            break;
        case 'break':
        case 'continue':
            source.copy(text);
            break;
        default:
            source.copyIf('return');
            rejectUnknownType(source, 'statement');
            if (!source.at(';'))
                expression(source);
    }
    source.copy(';');
}
/** The body of a branch or loop. Labels are items of a block, so a labelled body gets braces. */
function substatement(source, needsBraces = false) {
    attributes(source);
    if (source.at('{')) {
        statement(source);
        return;
    }
    const braced = needsBraces || atLabel(source);
    if (braced)
        source.insert('{');
    for (; atLabel(source); attributes(source))
        label(source);
    source.nested(() => source.names.within(() => statement(source)));
    if (braced)
        source.insert('}');
}
function blockItem(source) {
    if (atLabel(source))
        label(source);
    else if (source.at('__label__')) {
        source.emit(';', source.take(), { kind: 'local-labels', tokens: names(source) });
        source.expect(';');
    }
    else if (source.at('_Static_assert') || source.startsType(pastAttributes(source, 0)))
        declaration(source);
    else if (pastAttributes(source, 0) > 0)
        attributes(source);
    else
        statement(source);
}
/** The caller opens the scope, which a function's body shares with its parameters. */
function block(source) {
    source.copy('{');
    source.nested(() => {
        while (!source.at('}') && source.peek().kind !== 'end')
            blockItem(source);
    });
    source.copy('}');
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/normalise-expressions.js



const PREFIX_OPERATORS = new Set(['*', '&', '+', '-', '!', '~', '++', '--', '&&', '__real__', '__imag__']);
const SIZE_OPERATORS = new Set(['sizeof', '_Alignof', '__alignof__']);
const ASSIGNMENT_OPERATORS = new Set(['=', '*=', '/=', '%=', '+=', '-=', '<<=', '>>=', '&=', '^=', '|=']);
const TAKES_TYPES = new Set([
    '__builtin_va_arg',
    '__builtin_types_compatible_p',
    '__builtin_convertvector',
    '__builtin_bit_cast',
]);
function typeOperand(source) {
    source.insert('_Alignof');
    source.insert('(');
    typeName(source);
    source.insert(')');
}
/** Lifts out the parenthesised operand of `typeof`, `_Alignas` and the like. */
function typeOrExpression(source) {
    source.expect('(');
    const operand = source.nested(() => source.lifted(() => (source.startsType() ? typeOperand(source) : expression(source))));
    source.expect(')');
    return operand;
}
/** `_Generic(e, t: a, default: b)` becomes a call with the arguments `e, t, a, default, b`. */
function genericAssociations(source) {
    assignmentExpression(source);
    while (source.copyIf(',')) {
        if (source.at('default'))
            source.emit('0', source.take());
        else
            typeOperand(source);
        source.emit(',', source.expect(':'));
        assignmentExpression(source);
    }
}
/** `offsetof(t, a.b[i])` becomes a call with the arguments `t, 0.a.b[i]`. */
function offsetOperands(source) {
    typeOperand(source);
    source.copy(',');
    source.insert('0');
    source.insert('.');
    source.emit('x', source.expectName());
    postfixOperators(source);
}
function callArguments(source, callee) {
    source.copy('(');
    if (callee === '_Generic')
        genericAssociations(source);
    else if (callee === '__builtin_offsetof')
        offsetOperands(source);
    else if (!source.at(')')) {
        do {
            if (TAKES_TYPES.has(callee) && source.startsType())
                typeOperand(source);
            else
                assignmentExpression(source);
        } while (source.copyIf(','));
    }
    source.copy(')');
}
function postfixOperators(source) {
    for (;;) {
        const { text } = source.peek();
        if (text === '(')
            callArguments(source, '');
        else if (text === '[') {
            // The grammar takes no comma operator between square brackets.
            source.copy('[');
            source.insert('(');
            expression(source);
            source.insert(')');
            source.copy(']');
        }
        else if (text === '.' || text === '->') {
            source.copy(text);
            source.emit('x', source.expectName());
        }
        else if (text === '++' || text === '--') {
            source.emit('.', source.take());
            source.insert('x');
        }
        else
            return;
    }
}
function primaryExpression(source) {
    const token = source.peek();
    if (source.copyIf('(')) {
        if (source.at('{'))
            source.names.within(() => block(source));
        else
            expression(source);
        source.copy(')');
    }
    else if (token.kind === 'string') {
        const tokens = source.expectStrings();
        source.emit('0', tokens[tokens.length - 1], { kind: 'strings', tokens });
    }
    else if (token.kind === 'number' ||
        token.kind === 'character' ||
        token.text === '_Generic' ||
        (token.kind === 'name' && !source.startsType())) {
        source.take();
        // The grammar refuses to assign to a number.
        source.emit(ASSIGNMENT_OPERATORS.has(source.peek().text) ? 'x' : '0', token);
        if (source.at('('))
            callArguments(source, token.text);
    }
    else
        throw source.unexpected('an expression');
}
function atParenthesisedType(source) {
    return source.at('(') && source.startsType(1);
}
function castExpression(source) {
    for (;;) {
        const { text } = source.peek();
        if (PREFIX_OPERATORS.has(text)) {
            source.emit('*', source.take());
            if (text !== '&&')
                continue;
            source.emit('0', source.expectName());
            return;
        }
        if (SIZE_OPERATORS.has(text)) {
            source.emit('*', source.take());
            if (!atParenthesisedType(source) || source.peek(source.pastGroup(0)).text === '{')
                continue;
            source.take();
            source.insert('_Alignof');
            source.insert('(');
            typeName(source);
            source.copy(')');
            return;
        }
        if (atParenthesisedType(source)) {
            source.copy('(');
            typeName(source);
            source.copy(')');
            if (!source.at('{'))
                continue;
            initialiser(source);
            // The grammar refuses to assign to a compound literal, but not to a member, so it gets an empty one.
            if (ASSIGNMENT_OPERATORS.has(source.peek().text))
                for (const word of ['.', 'x'])
                    source.insert(word);
        }
        else
            primaryExpression(source);
        postfixOperators(source);
        return;
    }
}
/** Operands and operators in turn. Grouping them is left to the parser. */
function assignmentExpression(source) {
    source.nested(() => {
        for (;;) {
            castExpression(source);
            const { text } = source.peek();
            if (source.copyIf('?')) {
                if (!source.at(':'))
                    expression(source);
                source.copy(':');
            }
            else if (BINARY_PRECEDENCE.has(text) || ASSIGNMENT_OPERATORS.has(text))
                source.copy(text);
            else
                return;
        }
    });
}
function expression(source) {
    do
        assignmentExpression(source);
    while (source.copyIf(','));
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/normalise-attributes.js

const normalise_attributes_WITH_OPERAND = new Set([
    'aligned',
    'vector_size',
    'ext_vector_type',
    'mode',
    'cleanup',
    'alias',
    'weakref',
    'ifunc',
    'section',
    'scalar_storage_order',
]);
function attribute(source) {
    let token = source.take();
    if (source.takeIf(':')) {
        source.expect(':');
        token = source.take();
    }
    const name = token.text.replace(/^__(.+)__$/, '$1');
    if (!source.at('('))
        return { name, token, operand: undefined };
    if (!normalise_attributes_WITH_OPERAND.has(name) || source.peek(1).text === ')') {
        source.skipParentheses();
        return { name, token, operand: undefined };
    }
    source.take();
    const isWord = name === 'mode';
    const operand = source.lifted(() => (isWord ? source.emit('0', source.take()) : assignmentExpression(source)));
    source.expect(')');
    return { name, token, operand };
}
function attributeList(source, open, close, into) {
    source.expect(open);
    source.expect(open);
    while (!source.at(close))
        if (!source.takeIf(','))
            into.push(attribute(source));
    source.expect(close);
    source.expect(close);
}
function atStandardAttribute(source) {
    return source.at('[') && source.peek(1).text === '[';
}
/** How far ahead the first token after any attributes at `ahead` is. */
function pastAttributes(source, ahead) {
    let next = ahead;
    for (;;) {
        if (source.peek(next).text === '__attribute__')
            next = source.pastGroup(next + 1);
        else if (source.peek(next).text === '[' && source.peek(next + 1).text === '[')
            next = source.pastGroup(next);
        else
            return next;
    }
}
/** Lifts out any attributes here, in whichever syntax. */
function attributes(source, into = []) {
    for (;;) {
        if (source.takeIf('__attribute__'))
            attributeList(source, '(', ')', into);
        else if (atStandardAttribute(source))
            attributeList(source, '[', ']', into);
        else if (source.takeIf('__declspec')) {
            source.expect('(');
            while (!source.takeIf(')'))
                into.push(attribute(source));
        }
        else if (source.at('_Alignas'))
            into.push({ name: 'aligned', token: source.take(), operand: typeOrExpression(source) });
        else
            return into;
    }
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/normalise-declarations.js





function typeName(source) {
    if (!source.startsType())
        throw source.unexpected('a type');
    const note = specifiers(source);
    note.attributes.push(...declarator(source, 'abstract').note.attributes);
}
function designation(source) {
    if (source.peek().kind === 'name' && source.peek(1).text === ':') {
        source.insert('.');
        source.emit('x', source.take());
        source.emit('=', source.take());
        return;
    }
    if (!source.at('.') && !source.at('['))
        return;
    for (;;) {
        if (source.copyIf('.'))
            source.emit('x', source.expectName());
        else if (source.copyIf('[')) {
            assignmentExpression(source);
            if (source.copyIf('...'))
                assignmentExpression(source);
            source.copy(']');
        }
        else
            break;
    }
    if (!source.copyIf('='))
        source.insert('=');
}
function initialiser(source) {
    if (!source.copyIf('{')) {
        assignmentExpression(source);
        return;
    }
    source.nested(() => {
        while (!source.at('}')) {
            designation(source);
            initialiser(source);
            if (!source.copyIf(','))
                break;
        }
    });
    source.copy('}');
}
/** Skips an empty declaration or a static assertion, which is the compiler's to check. */
function skipsNonDeclaration(source) {
    if (source.takeIf('_Static_assert')) {
        source.skipParentheses();
        source.expect(';');
        return true;
    }
    return source.takeIf(';');
}
function memberDeclaration(source) {
    if (skipsNonDeclaration(source))
        return;
    rejectUnknownType(source);
    specifiers(source);
    do {
        const unnamed = source.at(':') || source.at(';');
        const note = unnamed ? emptyName() : declarator(source, 'named').note;
        if (unnamed)
            source.insert('x', note);
        if (source.copyIf(':'))
            assignmentExpression(source);
        attributes(source, note.attributes);
    } while (source.copyIf(','));
    if (source.at('}'))
        source.insert(';');
    else
        source.copy(';');
}
function functionBody(source, { note, parameters }) {
    source.names.within(() => {
        if (!source.at('{')) {
            note.oldStyleDeclarations = source.parsed(() => {
                source.insert('{');
                while (source.startsType())
                    declaration(source);
                source.insert('}');
            });
        }
        block(source);
    }, parameters);
}
/** A declaration or a function definition, in any scope. */
function declaration(source) {
    if (skipsNonDeclaration(source))
        return;
    rejectUnknownType(source);
    const { keywords, named } = specifiers(source);
    if (named === undefined && keywords.every((word) => word === 'static' || word === 'extern' || word === 'const')) {
        rejectUnknownType(source);
    }
    if (source.at(';'))
        source.insert('x', emptyName());
    else {
        let first = true;
        do {
            const declared = declarator(source, 'named');
            source.names.declare(declared.name?.text ?? '', keywords.includes('typedef') ? 'type' : 'value');
            const oldStyle = declared.oldStyle && source.startsType();
            if (first && declared.parameters !== undefined && (source.at('{') || oldStyle)) {
                source.nested(() => functionBody(source, declared));
                return;
            }
            if (source.copyIf('='))
                initialiser(source);
            first = false;
        } while (source.copyIf(','));
    }
    source.copy(';');
}
/** The syntax of each declaration and definition at file scope, one at a time. */
function* externalDeclarations(source) {
    while (source.peek().kind !== 'end') {
        // Whatever assembly at file scope defines has no body in C, and is treated like anything else that has none.
        if (source.takeIf('__asm__'))
            source.skipParentheses();
        else {
            const syntax = source.parsed(() => declaration(source));
            if (syntax !== undefined)
                yield syntax;
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/c/scopes.js
/** Names in nested scopes, where an inner one hides an outer one. */
class Scopes {
    stack = [undefined];
    get atFileScope() {
        return this.stack.length === 1;
    }
    lookUp(name) {
        for (let level = this.stack.length - 1; level >= 0; level--) {
            const value = this.stack[level]?.get(name);
            if (value !== undefined)
                return value;
        }
        return undefined;
    }
    lookUpInnermost(name) {
        return this.stack.at(-1)?.get(name);
    }
    declare(name, value) {
        const level = this.stack.length - 1;
        this.stack[level] ??= new Map();
        this.stack[level].set(name, value);
    }
    /** Runs `action` in a new scope. A function's body passes the `names` that its parameter list was read into. */
    within(action, names) {
        this.stack.push(names);
        try {
            return action();
        }
        finally {
            this.stack.pop();
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/normaliser.js




/**
 * tree-sitter's grammar does not know which names are types, and guesses. The normaliser does know, and rewrites C
 * into a subset that has one reading:
 *
 * - Every list of specifiers is `int`, or `struct {...}` or `enum {...}` if it has a body. No name is ever a type.
 * - Every operand is `0`, which cannot be taken for a type. Declared names, members and labels are `x`.
 * - Every prefix operator is `*`, and postfix `++` and `--` are `.x`, which bind as they should.
 * - A type as an operand is `_Alignof(type)`, and forms such as `_Generic` and `asm` are calls.
 *
 * Each word keeps the token that it stands for, and a note of whatever was lifted out. This class is the state that
 * the `normalise-*` modules share; they have one function for each rule of C's grammar.
 */
class Normaliser {
    tokens;
    parse;
    names = new Scopes();
    sentence = { words: [], tokens: [], notes: [] };
    offset = 0;
    depth = 0;
    constructor(tokens, parse, builtinTypes) {
        this.tokens = tokens;
        this.parse = parse;
        for (const name of builtinTypes)
            this.names.declare(name, 'type');
    }
    peek(ahead = 0) {
        return this.tokens[Math.min(this.offset + ahead, this.tokens.length - 1)];
    }
    at(text) {
        return this.tokens[this.offset].text === text;
    }
    /** How far ahead the token after the bracketed group at `ahead` is. */
    pastGroup(ahead) {
        return closingBracket(this.tokens, this.offset + ahead) + 1 - this.offset;
    }
    /** Consumes a token and emits nothing. */
    take() {
        const token = this.tokens[this.offset];
        if (token.kind === 'end')
            throw this.unexpected('more');
        this.offset++;
        return token;
    }
    takeIf(text) {
        if (!this.at(text))
            return false;
        this.offset++;
        return true;
    }
    expect(text) {
        if (!this.at(text))
            throw this.unexpected(`'${text}'`);
        return this.take();
    }
    expectName() {
        if (this.peek().kind !== 'name')
            throw this.unexpected('a name');
        return this.take();
    }
    /** Consumes one or more adjacent string literals. */
    expectStrings() {
        if (this.peek().kind !== 'string')
            throw this.unexpected('a string');
        const strings = [];
        while (this.peek().kind === 'string')
            strings.push(this.take());
        return strings;
    }
    skipParentheses() {
        if (!this.at('('))
            throw this.unexpected("'('");
        this.offset = Math.min(this.offset + this.pastGroup(0), this.tokens.length - 1);
    }
    emit(word, token, note) {
        this.sentence.words.push(word);
        this.sentence.tokens.push(token);
        this.sentence.notes.push(note);
    }
    /** Emits a word that stands for nothing in the source. */
    insert(word, note) {
        this.emit(word, { ...this.tokens[Math.max(this.offset - 1, 0)], kind: 'none', text: '' }, note);
    }
    /** Consumes `text` and emits it. */
    copy(text) {
        this.emit(text, this.expect(text));
    }
    copyIf(text) {
        if (!this.at(text))
            return false;
        this.copy(text);
        return true;
    }
    isTypeName(token) {
        return token.kind === 'name' && this.names.lookUp(token.text) === 'type';
    }
    startsType(ahead = 0) {
        const token = this.peek(ahead);
        return token.kind === 'keyword' ? SPECIFIER_KEYWORDS.has(token.text) : this.isTypeName(token);
    }
    /** Parses what `rule` emits as a sentence of its own, if it emits anything. */
    parsed(rule) {
        const outer = this.sentence;
        this.sentence = { words: [], tokens: [], notes: [] };
        rule();
        const inner = this.sentence;
        this.sentence = outer;
        return inner.words.length === 0 ? undefined : this.parse(inner);
    }
    /** Parses the expression that `rule` emits apart from the sentence, for a note to hold. */
    lifted(rule) {
        const statement = this.parsed(() => {
            this.insert('return');
            rule();
            this.insert(';');
        });
        return statement.children[0];
    }
    /** Every recursive rule goes through here, which bounds the stack of this stage and the later ones. */
    nested(rule) {
        if (++this.depth > LIMITS.nesting) {
            throw errorAt(this.peek(), `this code is over the limit of ${LIMITS.nesting} levels of nesting; split it up`);
        }
        const result = rule();
        this.depth--;
        return result;
    }
    unexpected(wanted) {
        const token = this.peek();
        // What is missing belongs at the end of the line before, which is where compilers point too.
        const previous = this.tokens[this.offset - 1];
        const place = wanted === "';'" && previous?.line.quotable && token.line.quotable ? previous : token;
        return errorAt(place, `syntax error: expected ${wanted} before ${quote(token)}; check that the file compiles with the same flags`);
    }
}

;// CONCATENATED MODULE: ./build/dist/c/syntax/prune.js

const TAG_KEYWORDS = new Set(['struct', 'union', 'enum']);
const ANNOTATIONS = new Set(['__attribute__', '__asm__', '__declspec', '_Alignas']);
const AFTER_DECLARED_NAME = new Set(['(', ')', '[', ',', ';', '=', '__attribute__', '__asm__']);
/** Splits at brackets and semicolons alone. A K&R definition falls into several items, but the project's are all kept. */
function itemAt(tokens, start) {
    let initialised = false;
    let afterParameters = false;
    for (let index = start; index < tokens.length - 1; index++) {
        const { text } = tokens[index];
        if (text === ';')
            return { start, end: index + 1, body: undefined };
        if (text === '=')
            initialised = true;
        if (ANNOTATIONS.has(text) && tokens[index + 1].text === '(')
            index = closingBracket(tokens, index + 1);
        else if (opensBracket(tokens[index])) {
            const close = closingBracket(tokens, index);
            const isBody = text === '{' && !initialised && (afterParameters || index === start);
            if (isBody)
                return { start, end: Math.min(close + 1, tokens.length - 1), body: index };
            afterParameters = text !== '{';
            index = close;
        }
        else
            afterParameters = false;
    }
    return { start, end: tokens.length - 1, body: undefined };
}
/** Calls `declare` with every name, tag and enumerator that `item` may declare, and perhaps a few more. */
function declaredNames(tokens, { start, end, body }, declare) {
    const braces = [];
    let tagKeyword = '';
    let tag;
    for (let index = start; index < (body ?? end); index++) {
        const { kind, text } = tokens[index];
        const next = tokens[index + 1].text;
        if (ANNOTATIONS.has(text) && next === '(')
            index = closingBracket(tokens, index + 1);
        else if (TAG_KEYWORDS.has(text))
            [tagKeyword, tag] = [text, undefined];
        else if (text === '{') {
            if (tag !== undefined)
                declare(tag);
            braces.push(tagKeyword === 'enum');
            [tagKeyword, tag] = ['', undefined];
        }
        else if (text === '}')
            braces.pop();
        else if (kind === 'name' && tagKeyword !== '' && tag === undefined)
            tag = text;
        else if (kind === 'name' && braces.length > 0) {
            if (braces.at(-1) && /^[{,]$/.test(tokens[index - 1].text))
                declare(text);
        }
        else if (kind === 'name') {
            if (AFTER_DECLARED_NAME.has(next) && !(next === '(' && tokens[index + 2].text === '*'))
                declare(text);
        }
        else if (text === '(' && braces.length === 0 && !opensDeclarator(tokens, index)) {
            index = closingBracket(tokens, index);
        }
        else if (text === ';')
            [tagKeyword, tag] = ['', undefined];
    }
}
/** Tells `(*name)`, `(name)` and `(name(void))` from a list of parameters, erring towards the former. */
function opensDeclarator(tokens, open) {
    const inside = tokens[open + 1];
    if (inside.kind === 'name')
        return /^[()[]$/.test(tokens[open + 2].text);
    return inside.text === '*' || inside.text === '(' || inside.text === '__attribute__';
}
function headHas(tokens, item, pattern) {
    return tokens.slice(item.start, item.body ?? item.end).some((token) => pattern.test(token.text));
}
/** The project's own items, and those of system headers that can matter without being named here. */
function isRoot(tokens, item) {
    if (!tokens[item.start].line.system || !tokens[item.end - 1].line.system)
        return true;
    if (item.body === undefined)
        return false;
    return headHas(tokens, item, /^_*(con|de)structor_*$/) || !headHas(tokens, item, /^(static|__inline__)$/);
}
/** An `extern inline` body in a system header only speeds up a library function, whose meaning is known by name. */
function isLibraryInline(tokens, item) {
    if (item.body === undefined || !tokens[item.start].line.system)
        return false;
    return headHas(tokens, item, /^__inline__$/) && !headHas(tokens, item, /^static$/);
}
/**
 * Drops the declarations of system headers that the project's code does not reach, which is nearly all of the text.
 * Names are matched without regard to scope, so too much may be kept, but never too little.
 */
function pruneSystemDeclarations(tokens) {
    const items = [];
    for (let start = 0; start < tokens.length - 1; start = items[items.length - 1].end)
        items.push(itemAt(tokens, start));
    const kept = new Set(items.filter((item) => isRoot(tokens, item)));
    const declarers = new Map();
    for (const item of items) {
        if (kept.has(item))
            continue;
        declaredNames(tokens, item, (name) => declarers.get(name)?.push(item) ?? declarers.set(name, [item]));
    }
    const endOf = (item) => (isLibraryInline(tokens, item) ? (item.body ?? item.end) : item.end);
    for (const item of kept) {
        for (let index = item.start, end = endOf(item); index < end; index++) {
            const { kind, text } = tokens[index];
            if (kind !== 'name')
                continue;
            const name = text.startsWith('__builtin_') && !declarers.has(text) ? text.slice('__builtin_'.length) : text;
            for (const declarer of declarers.get(name) ?? [])
                kept.add(declarer);
            declarers.delete(name);
        }
    }
    const result = [];
    for (const item of items) {
        if (!kept.has(item))
            continue;
        const end = endOf(item);
        for (let index = item.start; index < end; index++)
            result.push(tokens[index]);
        if (end < item.end)
            result.push({ ...tokens[end], text: ';' });
    }
    result.push(tokens[tokens.length - 1]);
    return result;
}

;// CONCATENATED MODULE: ./build/dist/c/typing/basic-types.js

const RANKS = [
    '_Bool',
    '_BitInt',
    'char',
    'byte',
    'short',
    'int',
    'long',
    'long long',
    '__int128',
];
/** The types that the language and the compiler provide on one target, and the conversions between them. */
class BasicTypes {
    target;
    boolean;
    char;
    int;
    size;
    difference;
    wideCharacter;
    double;
    voidPointer;
    vaList;
    /** The typedef names that no header has to declare. */
    predeclared;
    integers = new Map();
    constructor(target) {
        this.target = target;
        this.boolean = this.integer('_Bool', false);
        this.char = this.integer('char', target.signedChar);
        this.int = this.integer('int', true);
        this.size = this.integerFromKeywords(target.sizeType.split(' '));
        this.difference = this.integerFromKeywords(target.differenceType.split(' '));
        this.wideCharacter = this.integerFromKeywords(target.wideCharacterType.split(' '));
        this.double = this.real('double');
        this.voidPointer = this.pointerTo(VOID);
        this.vaList = this.vaListType();
        const reals = '_Float16 __fp16 __bf16 _Float32 _Float32x _Float64 _Float64x _Float128 __float128 __float80 _Decimal32 _Decimal64 _Decimal128';
        this.predeclared = new Map([
            ...reals.split(' ').map((name) => [name, this.real(name)]),
            ['__int128_t', this.integer('__int128', true)],
            ['__uint128_t', this.integer('__int128', false)],
            ['__builtin_va_list', this.vaList],
            ['__builtin_sysv_va_list', this.vaList],
            ['__builtin_ms_va_list', this.pointerTo(this.char)],
        ]);
    }
    integer(name, signed) {
        const key = signed ? name : `unsigned ${name}`;
        let type = this.integers.get(key);
        if (type === undefined) {
            const { intBytes, longBytes, scalarAlignment } = this.target;
            const bytes = {
                _Bool: 1,
                char: 1,
                byte: 1,
                short: 2,
                int: intBytes,
                long: longBytes,
                'long long': 8,
                __int128: 16,
            }[name];
            type = { kind: 'integer', name, signed, bits: bytes * 8, bytes, alignment: Math.min(bytes, scalarAlignment) };
            this.integers.set(key, type);
        }
        return type;
    }
    integerOfSize(bytes, signed) {
        const names = ['int', 'byte', 'short', 'long', 'long long', '__int128'];
        const standard = names.map((name) => this.integer(name, signed)).find((type) => type.bytes === bytes);
        return standard ?? { kind: 'integer', name: '_BitInt', signed, bits: bytes * 8, bytes, alignment: 1 };
    }
    bitInteger(bits, signed) {
        const bytes = bits > 64 ? Math.ceil(bits / 64) * 8 : 2 ** Math.max(0, Math.ceil(Math.log2(bits / 8)));
        return {
            kind: 'integer',
            name: '_BitInt',
            signed,
            bits,
            bytes,
            alignment: Math.min(bytes, 8, this.target.scalarAlignment),
        };
    }
    integerFromKeywords(keywords) {
        const signed = !keywords.includes('unsigned');
        if (keywords.includes('char'))
            return signed && !keywords.includes('signed') ? this.char : this.integer('byte', signed);
        if (keywords.indexOf('long') !== keywords.lastIndexOf('long'))
            return this.integer('long long', signed);
        return this.integer(['short', 'long', '__int128'].find((name) => keywords.includes(name)) ?? 'int', signed);
    }
    real(name) {
        const { longDoubleBytes, scalarAlignment } = this.target;
        const wide = {
            float: 4,
            double: 8,
            _Float32x: 8,
            'long double': longDoubleBytes,
            _Float64x: longDoubleBytes,
            __float80: longDoubleBytes,
        };
        const bytes = wide[name] ?? Number(/\d+/.exec(name)) / 8;
        const alignment = name.endsWith('128') || name.startsWith('_Decimal') ? bytes : Math.min(bytes, scalarAlignment);
        return { kind: 'opaque', shape: 'real', name, bytes, alignment };
    }
    complex(element) {
        return {
            kind: 'opaque',
            shape: 'complex',
            name: `complex ${element.name}`,
            element,
            bytes: 2 * element.bytes,
            alignment: element.alignment,
        };
    }
    vector(element, bytes) {
        return {
            kind: 'opaque',
            shape: 'vector',
            name: `vector of ${bytes / element.bytes} ${element.name}`,
            element,
            bytes,
            alignment: bytes,
        };
    }
    pointerTo(target) {
        return { kind: 'pointer', target, bytes: this.target.pointerBytes, alignment: this.target.pointerBytes };
    }
    /** What `__alignof__` gives, which on 32-bit x86 is more than a struct grants to 8-byte scalars. */
    preferredAlignment(type) {
        if (type.aligned !== undefined)
            return type.aligned;
        if (type.kind === 'array')
            return this.preferredAlignment(type.element);
        if (type.kind === 'opaque' && type.shape === 'complex' && type.element)
            return this.preferredAlignment(type.element);
        return type.kind !== 'record' && sizeOf(type) === 8 ? 8 : alignmentOf(type);
    }
    /** The integer promotions. gcc computes with a bit-field wider than `int` in the field's own width; clang does not. */
    promote(type) {
        const { name, bits, signed } = type;
        if (name === '_BitInt')
            return this.bitInteger(bits, signed);
        if (bits < this.int.bits)
            return this.int;
        const narrowed = bits < type.bytes * 8;
        if (narrowed && bits === this.int.bits)
            return this.integer('int', signed);
        const declared = this.integer(name, signed);
        return narrowed && !this.target.clang ? { ...declared, bits } : declared;
    }
    /** The usual arithmetic conversions of two integers. */
    common(left, right) {
        const [a, b] = [this.promote(left), this.promote(right)];
        if (a.bits !== b.bits)
            return a.bits > b.bits ? a : b;
        const higher = RANKS.indexOf(a.name) >= RANKS.indexOf(b.name) ? a : b;
        return a.signed === b.signed ? higher : { ...higher, signed: false };
    }
    /** Whatever its shape, a `va_list` starts with a pointer to the next argument. */
    vaListType() {
        const { shape, bytes } = this.target.vaList;
        if (shape === 'pointer')
            return this.pointerTo(this.char);
        const { alignment } = this.voidPointer;
        const members = [{ name: 'next', type: this.voidPointer, offset: 0, bit: 0, bitField: false, alignment }];
        const record = {
            kind: 'record',
            definition: { union: false, transparent: false, layout: { members, bytes, alignment } },
        };
        return shape === 'array' ? { kind: 'array', element: record, length: 1 } : record;
    }
}

;// CONCATENATED MODULE: ./build/dist/c/typing/context.js


/** All that is known about one unit while it is typed. */
class Context {
    target;
    options;
    tokens;
    facts;
    types;
    scopes = new Scopes();
    /** Every function and static object, in the order of first mention. */
    globals = [];
    /** Those of `globals` that have linkage, by their name in C. */
    linked = new Map();
    /** Symbols that stand for something the compiler provides, and string literals, by a key of their own. */
    provided = new Map();
    assertions = [];
    systemEnumerators = new Map();
    function;
    /** Whether an expression has to be constant here, so that it may use the values of `const` variables. */
    constantRequired = false;
    labelAddresses = 0n;
    /** Assignments of the lengths of variable-length arrays, which whoever reads the type has to run. */
    lengths = [];
    constructor(target, options, tokens, facts) {
        this.target = target;
        this.options = options;
        this.tokens = tokens;
        this.facts = facts;
        this.types = new BasicTypes(target);
        for (const [name, type] of this.types.predeclared)
            this.scopes.declare(name, { kind: 'type', type });
        if (!target.c23Keywords)
            return;
        this.scopes.declare('false', { kind: 'enumerator', value: 0n, type: this.types.boolean, system: false });
        this.scopes.declare('true', { kind: 'enumerator', value: 1n, type: this.types.boolean, system: false });
        this.scopes.declare('nullptr', { kind: 'enumerator', value: 0n, type: this.types.voidPointer, system: false });
    }
    addGlobal(global) {
        const added = { kind: 'global', ...global };
        this.globals.push(added);
        return added;
    }
    /** A function that the compiler or the system provides, whatever the unit itself calls by that name. */
    systemFunction(name, type, token) {
        const global = this.provided.get(name) ?? this.addGlobal({ name, type, token, internal: false, system: true });
        this.provided.set(name, global);
        return global;
    }
    requireLength(assignment) {
        this.lengths.push(assignment);
    }
    /** Runs `action`, and also returns the length assignments of the types that it read. */
    withLengths(action) {
        const outer = this.lengths;
        this.lengths = [];
        try {
            return [action(), this.lengths];
        }
        finally {
            this.lengths = outer;
        }
    }
    withConstantRequired(required, action) {
        const outer = this.constantRequired;
        this.constantRequired = required;
        try {
            return action();
        }
        finally {
            this.constantRequired = outer;
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/c/typing/operators.js





const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
const REAL_OPERATORS = {
    '+': (left, right) => left + right,
    '-': (left, right) => left - right,
    '*': (left, right) => left * right,
    '/': (left, right) => left / right,
};
function invalidOperands(token) {
    return errorAt(token, 'an operator has operands of the wrong types; check that the file compiles with the same flags');
}
function sizeExpression(context, type, token) {
    const { size } = context.types;
    if (type.kind === 'array' && type.length !== undefined && hasVariableSize(type)) {
        const length = typeof type.length === 'number' ? constant(size, type.length, token) : read(entity(type.length, token));
        return binary(context, '*', length, sizeExpression(context, type.element, token), token);
    }
    const bytes = sizeOf(type);
    if (bytes === undefined)
        throw errorAt(token, 'the size of an incomplete type is needed here; include the header that defines it');
    return constant(size, bytes, token);
}
/** Both operands have `left`'s integer type, except the count of a shift. */
function operators_arithmetic(operator, left, right, wraps, token) {
    const { type } = left;
    if (type.kind !== 'integer')
        throw invalidOperands(token);
    const folded = left.kind === 'constant' && right.kind === 'constant'
        ? foldArithmetic(operator, left.value, right.value, scalarOf(type))
        : undefined;
    if (folded !== undefined)
        return constant(type, folded, token);
    // gcc and clang give a signed left shift its two's complement result, and programs rely on that.
    return { kind: 'arithmetic', type, token, operator, left, right, wraps: wraps || !type.signed || operator === '<<' };
}
function commonOpaque(context, left, right, token) {
    const opaque = [left, right].filter((type) => type.kind === 'opaque');
    if (![left, right].every((type) => type.kind === 'opaque' || type.kind === 'integer'))
        throw invalidOperands(token);
    const vector = opaque.find(isVector);
    if (vector !== undefined)
        return vector;
    const [widest] = opaque
        .map((type) => (type.element?.kind === 'opaque' ? type.element : type))
        .sort((a, b) => Number(b.shape === 'real') - Number(a.shape === 'real') || b.bytes - a.bytes || b.name.length - a.name.length);
    return widest.shape === 'real' && opaque.some((type) => type.shape === 'complex')
        ? context.types.complex(widest)
        : widest;
}
/** The usual arithmetic conversions. */
function commonType(context, left, right, token) {
    if (left.kind === 'integer' && right.kind === 'integer')
        return context.types.common(left, right);
    return commonOpaque(context, left, right, token);
}
function opaqueBinary(context, operator, left, right, token) {
    const type = commonOpaque(context, left.type, right.type, token);
    const operands = [conversions_convert(context, left, type), conversions_convert(context, right, type)];
    const [a, b] = operands.map(realValue);
    // The x87 computes with more precision than its types have, so its results are not predicted.
    const known = a !== undefined && b !== undefined && (context.target.scalarAlignment > 4 || context.constantRequired);
    const label = `${type.name} ${operator}`;
    if (!COMPARISONS.has(operator))
        return floating(type, label, operands, token, known ? REAL_OPERATORS[operator]?.(a, b) : undefined);
    if (known)
        return constant(context.types.int, foldComparison(operator, a, b), token);
    if (isVector(type))
        return floating(type, label, operands, token);
    return conversions_convert(context, floating(context.types.boolean, label, operands, token), context.types.int);
}
function operators_comparison(context, operator, first, second, token) {
    const common = [first.type, second.type].find((type) => type.kind === 'pointer') ??
        commonType(context, first.type, second.type, token);
    const [left, right] = [conversions_convert(context, first, common), conversions_convert(context, second, common)];
    const type = context.types.int;
    if (left.kind === 'constant' && right.kind === 'constant')
        return constant(type, foldComparison(operator, left.value, right.value), token);
    return { kind: 'comparison', type, token, operator, left, right };
}
function pointerOffset(context, sign, left, right, token) {
    const [pointer, count] = left.type.kind === 'pointer' ? [left, right] : [right, left];
    const { type } = pointer;
    if (type.kind !== 'pointer' || count.type.kind !== 'integer')
        throw invalidOperands(token);
    const size = sizeExpression(context, type.target, token);
    const { difference } = context.types;
    const index = size.kind === 'constant'
        ? count
        : binary(context, '*', conversions_convert(context, count, difference), conversions_convert(context, size, difference), token);
    const scale = size.kind === 'constant' ? sign * Number(size.value) : sign;
    if (pointer.kind === 'constant' && index.kind === 'constant')
        return constant(type, pointer.value + index.value * BigInt(scale), token);
    return pointer === left
        ? { kind: 'offset', type, token, left, right: index, scale }
        : { kind: 'offset', type, token, left: index, right, scale };
}
function pointerDifference(context, left, right, element, token) {
    const type = context.types.difference;
    const size = sizeExpression(context, element, token);
    const scale = size.kind === 'constant' ? Math.max(Number(size.value), 1) : 1;
    const [to, from] = [fixedPointer(left), fixedPointer(right)];
    const distance = to && from && to.base === from.base
        ? constant(type, BigInt.asIntN(type.bits, to.bytes - from.bytes) / BigInt(scale), token)
        : { kind: 'difference', type, token, left, right, scale };
    return size.kind === 'constant' ? distance : binary(context, '/', distance, conversions_convert(context, size, type), token);
}
/** Any binary operator but `&&`, `||` and the comma, on two values. */
function binary(context, operator, left, right, token) {
    const [a, b] = [left.type, right.type];
    if (a.kind === 'opaque' || b.kind === 'opaque')
        return opaqueBinary(context, operator, left, right, token);
    if (COMPARISONS.has(operator))
        return operators_comparison(context, operator, left, right, token);
    if (a.kind === 'integer' && b.kind === 'integer') {
        const wraps = context.target.signedOverflowWraps;
        if (operator === '<<' || operator === '>>')
            return operators_arithmetic(operator, promote(context, left), promote(context, right), wraps, token);
        const type = context.types.common(a, b);
        return operators_arithmetic(operator, conversions_convert(context, left, type), conversions_convert(context, right, type), wraps, token);
    }
    if (operator === '+')
        return pointerOffset(context, 1, left, right, token);
    if (operator !== '-' || a.kind !== 'pointer')
        throw invalidOperands(token);
    return b.kind === 'pointer'
        ? pointerDifference(context, left, right, a.target, token)
        : pointerOffset(context, -1, left, right, token);
}
function unary(context, operator, operand, token) {
    if (operator === '!')
        return binary(context, '==', truthOf(context, operand), constant(context.types.int, 0n, token), token);
    const value = promote(context, operand);
    const { type } = value;
    if (operator === '+')
        return value;
    if (type.kind === 'opaque') {
        const real = realValue(value);
        return floating(type, `${type.name} unary ${operator}`, [value], token, real === undefined ? undefined : -real);
    }
    if (operator === '~')
        return operators_arithmetic('^', value, constant(type, -1n, token), context.target.signedOverflowWraps, token);
    return operators_arithmetic('-', constant(type, 0n, token), value, context.target.signedOverflowWraps, token);
}
function logical(context, operator, values, token) {
    const type = context.types.int;
    const decisive = operator === '||';
    const operands = values.map((value) => truthOf(context, value));
    const first = operands.find((operand) => operand.kind !== 'constant' || (operand.value !== 0n) === decisive);
    if (first === undefined || first.kind === 'constant')
        return constant(type, first === undefined ? !decisive : decisive, token);
    return { kind: 'logical', type, token, operator, operands };
}
function isNullPointer(value) {
    const { type } = value;
    if (value.kind !== 'constant' || value.value !== 0n)
        return false;
    return (type.kind === 'integer' ||
        (type.kind === 'pointer' && type.target.kind === 'void' && unqualified(type.target) === type.target));
}
function conditionalType(context, whenTrue, whenFalse, token) {
    const [a, b] = [whenTrue.type, whenFalse.type];
    if (a.kind === 'void' || b.kind === 'void')
        return VOID;
    if (a.kind === 'record')
        return a;
    if (a.kind === 'pointer' && b.kind === 'pointer') {
        if (isNullPointer(whenTrue) || isNullPointer(whenFalse))
            return isNullPointer(whenTrue) ? b : a;
        const [chosen, other] = b.target.kind === 'void' || (a.target.kind === 'array' && a.target.length === undefined) ? [b, a] : [a, b];
        return context.types.pointerTo(qualified(chosen.target, other.target));
    }
    return [a, b].find((type) => type.kind === 'pointer') ?? commonType(context, a, b, token);
}
function conditional(context, test, first, second, token) {
    const type = conditionalType(context, first, second, token);
    const condition = truthOf(context, test);
    const [whenTrue, whenFalse] = [conversions_convert(context, first, type), conversions_convert(context, second, type)];
    const taken = condition.kind === 'constant' && (condition.value === 0n ? whenFalse : whenTrue);
    // Only constant expressions are folded here. Any other arm may hold a label, and lowering sorts that out.
    if (taken && realValue(taken) !== undefined)
        return taken;
    if (taken && (taken.kind === 'constant' || context.constantRequired))
        return taken;
    return { kind: 'conditional', type, token, condition, whenTrue, whenFalse };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/assertions.js











const CONDITION_TOKENS = 400;
const BUILT_IN_ROLES = new Map([
    [ASSERT_MARKER, 'assert'],
    ['__VERIFIER_assume', 'assume'],
    ...['__assert_fail', '__assert_rtn', '_assert', '_wassert', '__assert_func', 'reach_error', '__VERIFIER_error'].map((name) => [name, 'error']),
]);
/** The role that the options or a convention give to the function `name`. */
function namedRole({ options, linked }, name) {
    if (options.assertFunctions.includes(name))
        return 'assert';
    if (options.checkFunctions.includes(name))
        return 'check';
    if (options.assumeFunctions.includes(name))
        return 'assume';
    if (options.errorFunctions.includes(name))
        return 'error';
    // The `_assert` of Windows takes a message. A project's own, which takes the condition, fails only sometimes.
    const type = name === '_assert' ? linked.get(name)?.type : undefined;
    return type?.kind === 'function' && type.parameters?.[0]?.kind === 'integer' ? undefined : BUILT_IN_ROLES.get(name);
}
/** The role of a call of `name` here. A variable of that name has none, and nor has an `assert` that the unit defines. */
function roleOf(context, name) {
    const role = namedRole(context, name) ?? (name === 'assert' && !context.facts.definesAssert ? 'assert' : undefined);
    if (role === undefined)
        return undefined;
    const binding = context.scopes.lookUp(name);
    return binding === undefined || (binding.kind === 'global' && binding.type.kind === 'function') ? role : undefined;
}
/** Lists an assertion, unless it is in the body of a function whose calls are the assertions. */
function addSite(context, token, condition, spelling) {
    const name = context.function?.name ?? '';
    if (namedRole(context, name) !== undefined)
        return undefined;
    const site = { token, function: name, condition: token.line.quotable ? condition : HIDDEN_TEXT, spelling };
    context.assertions.push(site);
    return site;
}
function assertions_textOf(context, span) {
    return spell(context.tokens, span, CONDITION_TOKENS);
}
function stop(token) {
    return { kind: 'stop', type: VOID, token };
}
/** `others` are the call's further arguments, which are evaluated after the condition. */
function test(context, role, site, [condition, ...others], token) {
    if (role === 'error' || condition === undefined) {
        const operands = condition === undefined ? [] : [condition, ...others];
        return site ? { kind: 'failure', type: VOID, token, site, operands } : sequence(operands, stop(token));
    }
    const aborts = role !== 'check';
    const otherwise = site
        ? { kind: 'fail', type: VOID, token, site, aborts }
        : aborts
            ? stop(token)
            : nothing(token);
    const effects = others.filter((other) => !isInert(other));
    const value = effects.length === 0 ? condition : withValue(condition, (held) => sequence(effects, held));
    const choice = conditional(context, value, nothing(token), otherwise, token);
    return site ? sequence([{ kind: 'check', type: VOID, token, site }], choice) : choice;
}
function isInert(value) {
    if (value.kind === 'convert')
        return isInert(value.operand);
    return value.kind === 'constant' || (value.kind === 'address' && value.place.kind === 'entity');
}
/** Under NDEBUG a condition may name things that are not declared. It then has any value. */
function tolerantValue(context, node) {
    const open = context.function;
    try {
        return typeValue(context, node);
    }
    catch (error) {
        if (!(error instanceof SourceError) || !context.facts.definesNdebug || context.function !== open)
            throw error;
        return unmodelled(context.types.int, 'a condition that does not compile under NDEBUG', [], node.token);
    }
}
function assertMacro(context, token, [quoted, condition]) {
    const spelling = decodeBytes(bytesOf(noteOf(quoted, 'strings').tokens));
    const site = addSite(context, token, assertions_textOf(context, withoutParentheses(condition)), spelling);
    return test(context, 'assert', site, [tolerantValue(context, condition)], token);
}
/** A call of a function that has a role. */
function typeAssertion(context, role, call, token) {
    const nodes = call.children[1].children;
    if (token.text === ASSERT_MARKER && nodes.length === 2)
        return assertMacro(context, token, nodes);
    const isFailure = role === 'error' || nodes.length === 0;
    if (role === 'assume' && isFailure)
        return nothing(token);
    const site = role === 'assume' ? undefined : addSite(context, token, assertions_textOf(context, isFailure ? call : nodes[0]));
    const declared = context.scopes.lookUp(token.text)?.type;
    const type = declared?.kind === 'function' ? declared : undefined;
    const operands = nodes.map((node, index) => {
        const [value, parameter] = [typeValue(context, node), type?.parameters?.[index]];
        return parameter && isScalar(parameter) ? conversions_convert(context, value, parameter) : value;
    });
    return withResult(test(context, role, site, operands, token), type?.result ?? context.types.int);
}
function withResult(effect, result) {
    return result.kind === 'void'
        ? effect
        : sequence([effect], unmodelled(result, 'the result of an assertion', [], effect.token));
}
function leadingFailure(expression) {
    if (expression?.kind === 'convert')
        return leadingFailure(expression.operand);
    if (expression?.kind === 'sequence')
        return leadingFailure(expression.effects[0]);
    return expression?.kind === 'failure' && !expression.bypasses ? expression : undefined;
}
/** The first expression that `statement` evaluates. The source's labels on the way to it are added to `labels`. */
function leadingExpression(statement, labels) {
    if (statement?.kind !== 'block')
        return statement?.kind === 'expression' ? statement.expression : undefined;
    for (const inner of statement.statements) {
        if (inner.kind === 'label' && inner.label.targeted !== undefined)
            labels.push(inner.label);
        else if (inner.kind !== 'block' || inner.statements.length > 0)
            return leadingExpression(inner, labels);
    }
    return undefined;
}
function negatedText(context, node) {
    const inner = withoutParentheses(node);
    const negation = inner.type === 'pointer_expression' && inner.token.text === '!';
    return negation ? assertions_textOf(context, withoutParentheses(inner.children[0])) : `!(${assertions_textOf(context, inner)})`;
}
/** Where an arm of a choice starts with a failure, the choice is the assertion: its check moves before `condition`. */
function guardFailure(context, condition, node, whenTrue, whenFalse) {
    const checks = [];
    for (const [arm, negated] of [
        [whenTrue, true],
        [whenFalse, false],
    ]) {
        const labels = [];
        const failure = leadingFailure(leadingExpression(arm, labels));
        if (failure === undefined)
            continue;
        const { site } = failure;
        failure.bypasses = labels;
        site.condition = negated ? negatedText(context, node) : assertions_textOf(context, withoutParentheses(node));
        checks.push({ kind: 'check', type: VOID, token: site.token, site });
    }
    return sequence(checks, condition);
}
/** A pointer to a function with a role points to a stand-in that plays it. All calls through it are one assertion. */
function addressOfAssertion(context, named) {
    const { type, token } = named;
    const role = type.kind === 'function' ? roleOf(context, token.text) : undefined;
    if (role === undefined || type.kind !== 'function')
        return undefined;
    const key = `&${token.text}`;
    const global = context.provided.get(key) ?? context.addGlobal({ name: token.text, type, token, internal: true, system: false });
    context.provided.set(key, global);
    global.body ??= standIn(context, role, type, token);
    return entity(global, token);
}
function standIn(context, role, type, token) {
    const parameters = (type.parameters ?? [context.types.int]).map((parameter) => ({ kind: 'variable', name: '', type: parameter }));
    const site = role === 'assume'
        ? undefined
        : {
            token,
            function: context.function?.name ?? token.text,
            condition: token.line.quotable ? `${token.text}(...)` : HIDDEN_TEXT,
            spelling: undefined,
        };
    if (site !== undefined)
        context.assertions.push(site);
    const operands = parameters.slice(0, 1).map((parameter) => read(entity(parameter, token)));
    const statement = evaluate(test(context, role, site, operands, token));
    return { parameters, statement, addressedLabels: [], end: token };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/assignments.js






const UPDATES = new Set(['+', '-', '&', '|', '^']);
function requireAssignable(place, token) {
    if (!isLvalue(place) || place.type.kind === 'array' || place.type.kind === 'function' || place.type.kind === 'void') {
        throw errorAt(token, 'cannot assign to this expression; check that the file compiles with the same flags');
    }
}
function assignment(context, place, value, token) {
    requireAssignable(place, token);
    return store(place, conversions_convert(context, value, place.type));
}
/** A read-modify-write that wraps and that the IR has one instruction for. On a pointer, `operand` counts bytes. */
function atomicUpdate(context, place, update, value, yields) {
    const { token } = place;
    const type = unqualified(place.type);
    const movesPointer = type.kind === 'pointer' && (update === '+' || update === '-');
    const combine = (old, operand) => {
        if (update === 'exchange')
            return operand;
        if (movesPointer)
            return { kind: 'offset', type, token, left: old, right: operand, scale: update === '+' ? 1 : -1 };
        const bits = context.types.integerOfSize(sizeOf(type) ?? 0, false);
        const [left, right] = type.kind === 'integer' ? [old, operand] : [conversions_convert(context, old, bits), conversions_convert(context, operand, bits)];
        const result = operators_arithmetic(update === 'nand' ? '&' : update, left, right, true, token);
        return conversions_convert(context, update === 'nand' ? operators_arithmetic('^', result, constant(result.type, -1n, token), true, token) : result, type);
    };
    const operand = conversions_convert(context, value, movesPointer ? context.types.difference : type);
    return { kind: 'modify', type, token, place, operand, combine, yields, order: 'seq_cst', update };
}
/** How many bytes `count` elements of what `pointer` points to take. */
function inBytes(context, count, pointer) {
    if (pointer.kind !== 'pointer')
        return count;
    const { difference } = context.types;
    const size = conversions_convert(context, sizeExpression(context, pointer.target, count.token), difference);
    return binary(context, '*', conversions_convert(context, count, difference), size, count.token);
}
/** A compound assignment, or `++` or `--`. */
function modification(context, operator, place, operand, yields, token) {
    requireAssignable(place, token);
    const type = unqualified(place.type);
    const order = orderOf(place);
    if (order !== 'plain' &&
        UPDATES.has(operator) &&
        operand.type.kind === 'integer' &&
        type.kind !== 'opaque' &&
        !isBoolean(type)) {
        return atomicUpdate(context, place, operator, inBytes(context, operand, type), yields);
    }
    const combine = (old, value) => conversions_convert(context, binary(context, operator, old, value, token), type);
    return { kind: 'modify', type, token, place, operand, combine, yields, order, update: undefined };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/builtins.js











const OVERFLOW = /^(?:(add|sub|mul)_overflow(_p)?|([su])(add|sub|mul)(l{0,2})_overflow)$/;
const OPERATORS = { add: '+', sub: '-', mul: '*' };
const FLOAT_TESTS = /^(isnan|isinf|isinf_sign|isfinite|finite|isnormal|signbit|fpclassify|is(greater|less)(equal)?|islessgreater|isunordered)[fl]?$/;
function requireOperands(operands, count, token) {
    if (operands.length < count)
        throw errorAt(token, `${quote(token)} needs ${count} arguments`);
}
function values(context, operands) {
    return operands.map((operand) => typeValue(context, operand));
}
/** Every association is typed, so that the assertions in it are listed. */
const generic = (context, [control, ...associations], token) => {
    const { type } = context.withConstantRequired(false, () => typeValue(context, control));
    let chosen;
    let fallback;
    for (let index = 0; index < associations.length; index += 2) {
        const [key, value] = [associations[index], typeExpression(context, associations[index + 1])];
        if (key.token.text === 'default')
            fallback = value;
        else if (compatible(typeOfOperand(context, key), context.target.clang && type.kind === 'integer'
            ? { ...type, bits: type.name === '_BitInt' ? type.bits : type.bytes * 8 }
            : type))
            chosen = value;
    }
    const result = chosen ?? fallback;
    if (result === undefined)
        throw errorAt(token, 'no association of this _Generic matches; add a default');
    return result;
};
const offsetOf = (context, [type, designator], token) => {
    const origin = objectAt(context, constant(context.types.voidPointer, 0n, token), typeOfOperand(context, type));
    const follow = (node) => {
        if (node.children.length === 0)
            return origin;
        const base = follow(node.children[0]);
        if (node.type === 'field_expression')
            return selectMember(base, node.children[1].token);
        return dereference(binary(context, '+', rvalue(context, base), typeValue(context, node.children[1]), token), token);
    };
    return conversions_convert(context, addressOf(context, follow(designator)), context.types.size);
};
/** Whether a value is constant depends on the optimiser, so either answer is possible unless one is needed now. */
const isConstant = (context, [operand], token) => {
    const { int, boolean } = context.types;
    const value = context.withConstantRequired(false, () => typeValue(context, operand));
    const known = value.kind === 'constant' ||
        (value.kind === 'unknown' && value.real !== undefined) ||
        stringLength(value) !== undefined;
    if (known || context.constantRequired)
        return constant(int, known, token);
    return conversions_convert(context, unmodelled(boolean, '__builtin_constant_p', [], token), int);
};
function stringLength(value) {
    if (value.kind === 'convert')
        return stringLength(value.operand);
    const global = value.kind === 'address' && value.place.kind === 'entity' ? value.place.entity : undefined;
    if (global?.name !== STRING_NAME || global.initialiser === undefined)
        return undefined;
    const end = global.initialiser.findIndex((unit) => unit.value.kind === 'constant' && unit.value.value === 0n);
    return end < 0 ? global.initialiser.length : end;
}
/** The pointer to the next argument, with which every `va_list` starts. */
function cursorOf(context, node) {
    const list = typeExpression(context, node);
    const { types, target } = context;
    if (target.vaList.shape === 'pointer')
        return list;
    return objectAt(context, target.vaList.shape === 'array' ? rvalue(context, list) : addressOf(context, list), types.pointerTo(types.char));
}
const nextArgument = (context, [list, operand], token) => {
    const type = unqualified(typeOfOperand(context, operand));
    const slot = modification(context, '+', cursorOf(context, list), constant(context.types.int, VARIADIC_SLOT_BYTES, token), 'old', token);
    return read(objectAt(context, isAggregate(type) ? read(objectAt(context, slot, context.types.voidPointer)) : slot, type));
};
const startArguments = (context, [list], token) => {
    const cursor = cursorOf(context, list);
    return conversions_convert(context, store(cursor, { kind: 'variadic-area', type: unqualified(cursor.type), token }), VOID);
};
/** Computes in a type that holds every result, and compares with what fits. */
function overflow(context, name, operands, token) {
    const match = OVERFLOW.exec(name);
    if (match === null)
        return undefined;
    requireOperands(operands, 3, token);
    const [, anyType, predicate, sign, oneType, longs] = match;
    const { types } = context;
    const fixed = sign && types.integer(['int', 'long', 'long long'][longs.length], sign === 's');
    const [a, b, third] = values(context, operands);
    const [left, right] = [a, b].map((value) => (fixed ? conversions_convert(context, value, fixed) : value));
    const place = predicate ? hiddenVariable(third.type, token) : dereference(third, token);
    const bits = (type) => (type.kind === 'integer' ? type.bits : 0);
    const needed = Math.max(bits(left.type) + bits(right.type), bits(place.type)) + 2;
    const wide = types.bitInteger(Math.ceil(needed / 64) * 64, true);
    const exact = operators_arithmetic(OPERATORS[anyType ?? oneType], conversions_convert(context, left, wide), conversions_convert(context, right, wide), true, token);
    const result = withValue(exact, (value) => {
        const fitted = conversions_convert(context, value, place.type);
        const differs = binary(context, '!=', conversions_convert(context, fitted, wide), value, token);
        return predicate && third.kind === 'constant'
            ? differs
            : sequence([predicate ? third : store(place, fitted)], differs);
    });
    return conversions_convert(context, result, types.boolean);
}
const firstOperand = (type) => (context, operands) => {
    const [first, ...hints] = values(context, operands);
    const result = conversions_convert(context, first, type(context));
    return hints.every((hint) => hint.kind === 'constant' || hint.kind === 'unknown')
        ? result
        : withValue(result, (held) => sequence(hints, held));
};
const TYPE_CLASSES = { void: 0, integer: 1, pointer: 5, function: 5, array: 5, opaque: 8, record: 12 };
const classifyType = (context, [operand], token) => {
    const { type } = typeValue(context, operand);
    const special = (type.kind === 'opaque' && type.shape === 'complex') || (type.kind === 'record' && type.definition.union);
    return constant(context.types.int, isBoolean(type) && context.target.clang ? 4 : TYPE_CLASSES[type.kind] + Number(special), token);
};
const vectorOf = (type) => (context, operands, token) => {
    const inputs = values(context, operands.filter((operand) => operand.type !== 'alignof_expression'));
    return unmodelled(type(context, operands, inputs[0]), token.text, inputs, token);
};
/** Each builtin that is lowered here, with the number of operands that it needs. */
const BUILTINS = new Map([
    ['offsetof', [2, offsetOf]],
    ['constant_p', [1, isConstant]],
    ['classify_type', [1, classifyType]],
    ['expect', [1, firstOperand(({ types }) => types.integer('long', true))]],
    ['expect_with_probability', [1, firstOperand(({ types }) => types.integer('long', true))]],
    ['unpredictable', [1, firstOperand(({ types }) => types.integer('long', true))]],
    ['assume_aligned', [1, firstOperand(({ types }) => types.voidPointer)]],
    ['speculation_safe_value', [1, (context, [value]) => typeValue(context, value)]],
    ['addressof', [1, (context, [place]) => addressOf(context, typeExpression(context, place))]],
    ['unreachable', [0, (_, __, token) => ({ kind: 'stop', type: VOID, token })]],
    ['assume', [0, (_, __, token) => nothing(token)]],
    ['prefetch', [1, (context, operands, token) => sequence(values(context, operands), nothing(token))]],
    ['va_start', [1, startArguments]],
    ['c23_va_start', [1, startArguments]],
    ['va_arg', [2, nextArgument]],
    [
        'va_copy',
        [2, (context, [to, from]) => conversions_convert(context, store(cursorOf(context, to), read(cursorOf(context, from))), VOID)],
    ],
    ['va_end', [1, (context, [list], token) => sequence([typeValue(context, list)], nothing(token))]],
    ['object_size', [2, (context, _, token) => unmodelled(context.types.size, token.text, [], token)]],
    ['dynamic_object_size', [2, (context, _, token) => unmodelled(context.types.size, token.text, [], token)]],
    ['LINE', [0, (context, _, token) => constant(context.types.int, token.line.position.line, token)]],
    [
        'bit_cast',
        [2, (context, [type, value]) => reinterpret(context, typeValue(context, value), typeOfOperand(context, type))],
    ],
    ['shuffle', [2, vectorOf((_, __, first) => first.type)]],
    ['shufflevector', [2, vectorOf((_, __, first) => first.type)]],
    ['convertvector', [2, vectorOf((context, operands) => typeOfOperand(context, operands[1]))]],
    ['complex', [2, vectorOf(({ types }, _, { type }) => types.complex(type.kind === 'opaque' ? type : types.double))]],
    [
        'types_compatible_p',
        [
            2,
            (context, operands, token) => {
                const [a, b] = operands.map((operand) => withoutQualifiers(typeOfOperand(context, operand)));
                return constant(context.types.int, compatible(a, b), token);
            },
        ],
    ],
    [
        'choose_expr',
        [
            3,
            (context, [test, ...arms]) => arms.map((arm) => typeExpression(context, arm))[integerConstant(context, test).value === 0n ? 1 : 0],
        ],
    ],
    [
        'strlen',
        [
            1,
            (context, [operand], token) => {
                const length = withoutParentheses(operand).token.kind === 'string' ? stringLength(typeValue(context, operand)) : undefined;
                return length === undefined ? undefined : constant(context.types.size, length, token);
            },
        ],
    ],
]);
function withoutQualifiers(type) {
    return type.kind === 'array' ? { ...type, element: withoutQualifiers(type.element) } : unqualified(type);
}
/** Bit counts of constants appear in array sizes and enumerators. */
function foldBitCount(context, name, operands, token) {
    const match = /^(clz|ctz|popcount|ffs)(l{0,2})$/.exec(name);
    if (match === null || !context.constantRequired || operands.length !== 1)
        return undefined;
    const { bits } = context.types.integer(['int', 'long', 'long long'][match[2].length], false);
    const value = typeValue(context, operands[0]);
    if (value.kind !== 'constant')
        return unmodelled(context.types.int, token.text, [value], token);
    const digits = BigInt.asUintN(bits, value.value).toString(2).padStart(bits, '0');
    const trailing = bits - 1 - digits.lastIndexOf('1');
    const counts = {
        clz: `${digits}1`.indexOf('1'),
        ctz: trailing,
        popcount: digits.split('1').length - 1,
        ffs: (trailing + 1) % (bits + 1),
    };
    return constant(context.types.int, counts[match[1]], token);
}
/** Types a call of `_Generic` or of a builtin that is no function, if `token` names one. */
function typeBuiltin(context, token, operands) {
    if (token.text === '_Generic')
        return generic(context, operands, token);
    if (!token.text.startsWith('__builtin_'))
        return undefined;
    const name = token.text.slice('__builtin_'.length);
    const [count, builtin] = BUILTINS.get(name) ?? [0];
    requireOperands(operands, count, token);
    if (builtin !== undefined)
        return builtin(context, operands, token);
    if (FLOAT_TESTS.test(name))
        return floating(context.types.int, name, values(context, operands), token);
    const special = /^(?:inf|huge_val|nans?)(f|l|)$/.exec(name);
    if (special !== null)
        return floating(context.types.real({ f: 'float', l: 'long double' }[special[1]] ?? 'double'), name, [], token);
    return overflow(context, name, operands, token) ?? foldBitCount(context, name, operands, token);
}

;// CONCATENATED MODULE: ./build/dist/c/typing/atomics.js







/** By the values of `__ATOMIC_RELAXED` to `__ATOMIC_SEQ_CST`. */
const ORDERS = ['relaxed', 'relaxed', 'acquire', 'release', 'acq_rel', 'seq_cst'];
const atomics_UPDATES = {
    add: '+',
    sub: '-',
    and: '&',
    or: '|',
    xor: '^',
    nand: 'nand',
};
const FAMILY = /^__(atomic|c11_atomic|sync)_(\w+?)(?:_(?:1|2|4|8|16))?$/;
const FETCH = /^(?:fetch_(?:and_)?(add|sub|and|or|xor|nand|min|max)|(add|sub|and|or|xor|nand|min|max)_(?:and_)?fetch)$/;
/** One call of an atomic builtin. An aggregate is accessed as an integer of its size. */
class AtomicCall {
    context;
    operands;
    token;
    /** Operands that no instruction takes, such as an order that is not constant. They are evaluated first. */
    effects = [];
    constructor(context, operands, token) {
        this.context = context;
        this.operands = operands;
        this.token = token;
    }
    operand(index) {
        requireOperands(this.operands, index + 1, this.token);
        return this.operands[index];
    }
    constantAt(index) {
        const value = this.operand(index);
        if (value.kind === 'constant')
            return value.value;
        this.effects.push(value);
        return undefined;
    }
    order(index) {
        // The high bits hold hints for lock elision.
        return ORDERS[Number((this.constantAt(index) ?? 0n) & 0xffffn)] ?? 'relaxed';
    }
    /** The type that the source gives to the atomic object. */
    get declared() {
        return unqualified(dereference(this.operand(0), this.token).type);
    }
    get accessed() {
        const { declared } = this;
        return declared.kind === 'record' || declared.kind === 'array'
            ? this.context.types.integerOfSize(sizeOf(declared) ?? 0, false)
            : declared;
    }
    /** What the pointer at `index` points to. */
    object(index = 0) {
        const pointer = this.operand(index);
        const place = dereference(pointer, this.token);
        const { accessed } = this;
        const fits = place.type.kind === accessed.kind &&
            sizeOf(place.type) === sizeOf(accessed) &&
            isBoolean(place.type) === isBoolean(accessed);
        const sameSign = place.type.kind !== 'integer' || accessed.kind !== 'integer' || place.type.signed === accessed.signed;
        return fits && sameSign ? place : { ...objectAt(this.context, pointer, accessed), span: place.span };
    }
    value(index) {
        const value = this.operand(index);
        return value.type.kind === 'record'
            ? reinterpret(this.context, value, this.accessed)
            : conversions_convert(this.context, value, this.accessed);
    }
    result(value) {
        return this.declared.kind === 'record' ? reinterpret(this.context, value, this.declared) : value;
    }
    discard(effect) {
        return conversions_convert(this.context, effect, VOID);
    }
    exchange(value, order, place = this.object()) {
        return { ...atomicUpdate(this.context, place, 'exchange', value, 'old'), order };
    }
    compareExchange(expected, desired, weak, order, failureOrder) {
        const { context, token } = this;
        return {
            kind: 'compare-exchange',
            type: context.types.boolean,
            token,
            place: this.object(),
            expected,
            desired,
            weak,
            order,
            failureOrder,
        };
    }
    /** The `__sync` forms take the expected value itself, and give either the outcome or the value found. */
    compareAndSwap(yields) {
        const expected = hiddenVariable(this.accessed, this.token);
        const setUp = store(expected, this.value(1));
        const swap = this.compareExchange(expected, this.value(2), false, 'seq_cst', 'seq_cst');
        return yields === 'outcome' ? sequence([setUp], swap) : sequence([setUp, swap], read(expected));
    }
    /** A flag is one byte, whatever type holds it. */
    flag() {
        const { types } = this.context;
        const place = dereference(this.operand(0), this.token);
        if (place.type.kind === 'integer' && place.type.bytes === 1)
            return place;
        return { ...objectAt(this.context, this.operand(0), types.integer('byte', false)), span: place.span };
    }
    integer(value, type) {
        return conversions_convert(this.context, constant(this.context.types.int, value, this.token), type);
    }
    fence(order) {
        return order === 'relaxed' ? nothing(this.token) : { kind: 'fence', type: VOID, token: this.token, order };
    }
    lockFree() {
        const bytes = this.constantAt(0);
        const { boolean, size } = this.context.types;
        const certain = bytes !== undefined && [1n, 2n, 4n, 8n].includes(bytes) && bytes <= size.bytes;
        return certain ? constant(boolean, 1n, this.token) : unmodelled(boolean, this.token.text, [], this.token);
    }
}
const load = (call) => call.result(read(call.object(), call.order(1)));
const storeValue = (call) => call.discard(store(call.object(), call.value(1), call.order(2)));
const exchange = (call) => call.result(call.exchange(call.value(1), call.order(2)));
const threadFence = (call) => call.fence(call.order(0));
const signalFence = (call) => sequence([call.operand(0)], nothing(call.token));
const OPERATIONS = {
    atomic_load_n: load,
    atomic_load: (call) => call.discard(store(call.object(1), read(call.object(), call.order(2)), 'plain')),
    atomic_store_n: storeValue,
    atomic_store: (call) => call.discard(store(call.object(), read(call.object(1), 'plain'), call.order(2))),
    atomic_exchange_n: exchange,
    atomic_exchange: (call) => call.discard(store(call.object(2), call.exchange(read(call.object(1), 'plain'), call.order(3)), 'plain')),
    atomic_compare_exchange_n: (call) => call.compareExchange(call.object(1), call.value(2), call.constantAt(3) !== 0n, call.order(4), call.order(5)),
    atomic_compare_exchange: (call) => call.compareExchange(call.object(1), read(call.object(2), 'plain'), call.constantAt(3) !== 0n, call.order(4), call.order(5)),
    atomic_test_and_set: (call) => {
        const flag = call.flag();
        return conversions_convert(call.context, call.exchange(call.integer(1, flag.type), call.order(1), flag), call.context.types.boolean);
    },
    atomic_clear: (call) => call.discard(store(call.flag(), call.integer(0, call.flag().type), call.order(1))),
    atomic_thread_fence: threadFence,
    atomic_signal_fence: signalFence,
    atomic_always_lock_free: (call) => call.lockFree(),
    atomic_is_lock_free: (call) => call.lockFree(),
    c11_atomic_init: (call) => call.discard(store(call.object(), call.value(1), 'plain')),
    c11_atomic_load: load,
    c11_atomic_store: storeValue,
    c11_atomic_exchange: exchange,
    c11_atomic_compare_exchange_strong: (call) => call.compareExchange(call.object(1), call.value(2), false, call.order(3), call.order(4)),
    c11_atomic_compare_exchange_weak: (call) => call.compareExchange(call.object(1), call.value(2), true, call.order(3), call.order(4)),
    c11_atomic_thread_fence: threadFence,
    c11_atomic_signal_fence: signalFence,
    c11_atomic_is_lock_free: (call) => call.lockFree(),
    sync_bool_compare_and_swap: (call) => call.compareAndSwap('outcome'),
    sync_val_compare_and_swap: (call) => call.compareAndSwap('old'),
    sync_lock_test_and_set: (call) => call.exchange(call.value(1), 'acquire'),
    sync_swap: (call) => call.exchange(call.value(1), 'seq_cst'),
    sync_lock_release: (call) => call.discard(store(call.object(), call.integer(0, call.accessed), 'release')),
    sync_synchronize: (call) => call.fence('seq_cst'),
};
/** Only clang's `__c11` family scales the operand on a pointer; the others count bytes. */
function fetchOperation(family, name) {
    const [, before, after] = FETCH.exec(name) ?? [];
    const verb = before ?? after;
    if (verb === undefined)
        return undefined;
    const yields = before === undefined ? 'new' : 'old';
    return (call) => {
        const { context, token, accessed: type } = call;
        const place = call.object();
        const order = family === 'sync' ? 'seq_cst' : call.order(2);
        const update = atomics_UPDATES[verb];
        if (update !== undefined && type.kind !== 'opaque') {
            const operand = family === 'c11_atomic' ? inBytes(context, call.operand(1), type) : call.operand(1);
            return { ...atomicUpdate(context, place, update, operand, yields), order };
        }
        const combine = (old, operand) => {
            if (update !== undefined)
                return binary(context, update, old, operand, token);
            return conversions_convert(context, conditional(context, binary(context, verb === 'min' ? '<' : '>', old, operand, token), old, operand, token), type);
        };
        return { kind: 'modify', type, token, place, operand: call.value(1), combine, yields, order, update: undefined };
    };
}
/** Types a call of an `__atomic`, `__c11_atomic` or `__sync` builtin, if `token` names one. */
function typeAtomicBuiltin(context, token, operands) {
    const match = FAMILY.exec(token.text);
    if (match === null)
        return undefined;
    const [whole, family, name] = match;
    const sized = /_\d+$/.test(whole) ? OPERATIONS[`${family}_${name}_n`] : undefined;
    const operation = sized ?? OPERATIONS[`${family}_${name}`] ?? fetchOperation(family, name);
    if (operation === undefined)
        return undefined;
    const call = new AtomicCall(context, operands.map((operand) => typeValue(context, operand)), token);
    const result = operation(call);
    return sequence(call.effects, result);
}

;// CONCATENATED MODULE: ./build/dist/c/typing/library-prototypes.js

/**
 * The functions that compilers know without a declaration. A signature is the result, then the parameters: `v`oid,
 * `i`nt, `u`nsigned, `l`ong, `L`ong long, `z` for size_t, `p`ointer, `s`tring, `f`loat, `d`ouble, `D` for long double,
 * `h`, `m` and `M` for the unsigned short, long and long long. `.` allows more arguments and `!` never returns.
 */
const SIGNATURES = {
    'v!': 'abort trap',
    'vi!': 'exit _exit _Exit',
    'vpi!': 'longjmp',
    vp: 'free',
    vpz: 'bzero',
    vppz: 'bcopy',
    'vp.': 'prefetch',
    pz: 'malloc alloca',
    pzz: 'calloc aligned_alloc',
    ppz: 'realloc',
    pppz: 'memcpy memmove mempcpy',
    ppiz: 'memset memchr',
    pu: 'return_address frame_address',
    pp: 'extract_return_addr',
    ip: 'setjmp',
    ippz: 'memcmp bcmp',
    ss: 'strdup',
    ssz: 'strndup',
    sss: 'strcpy stpcpy strcat strstr strpbrk',
    sssz: 'strncpy stpncpy strncat',
    ssi: 'strchr strrchr index rindex',
    zs: 'strlen',
    zsz: 'strnlen',
    zss: 'strspn strcspn',
    is: 'puts cpu_supports cpu_is',
    iss: 'strcmp strcasecmp',
    issz: 'strncmp strncasecmp',
    'is.': 'printf scanf',
    'ips.': 'fprintf fscanf sprintf sscanf',
    'iszs.': 'snprintf',
    zpzzp: 'fwrite',
    ii: 'abs ffs clrsb putchar toupper tolower',
    il: 'ffsl clrsbl',
    iL: 'ffsll clrsbll',
    iu: 'clz ctz popcount parity',
    im: 'clzl ctzl popcountl parityl',
    iM: 'clzll ctzll popcountll parityll',
    ll: 'labs',
    LL: 'llabs',
    hh: 'bswap16',
    uu: 'bswap32',
    MM: 'bswap64',
    s: 'FILE FUNCTION',
};
/** For `double`. Each also exists with the suffix f for `float` and l for `long double`. */
const MATHEMATICS = {
    dd: `fabs sqrt cbrt floor ceil round trunc rint nearbyint exp exp2 expm1 log log2 log10 log1p logb sin cos tan asin acos
    atan sinh cosh tanh asinh acosh atanh erf erfc lgamma tgamma`,
    ddd: 'pow fmod fmin fmax fdim atan2 hypot copysign remainder nextafter',
    dddd: 'fma',
    ddi: 'ldexp scalbn powi',
    ddp: 'frexp modf',
    id: 'ilogb',
    ld: 'lround lrint',
    Ld: 'llround llrint',
};
function byName(table, suffix = '', real = 'd') {
    return Object.entries(table).flatMap(([signature, names]) => names.split(/\s+/).map((name) => [name + suffix, signature.replaceAll('d', real)]));
}
const BY_NAME = new Map([
    ...byName(SIGNATURES),
    ...byName(MATHEMATICS),
    ...byName(MATHEMATICS, 'f', 'f'),
    ...byName(MATHEMATICS, 'l', 'D'),
]);
function libraryPrototype({ types }, name) {
    const signature = BY_NAME.get(name);
    if (signature === undefined)
        return undefined;
    const letters = {
        v: VOID,
        i: types.int,
        u: types.integer('int', false),
        l: types.integer('long', true),
        L: types.integer('long long', true),
        h: types.integer('short', false),
        m: types.integer('long', false),
        M: types.integer('long long', false),
        z: types.size,
        p: types.voidPointer,
        s: types.pointerTo(types.char),
        f: types.real('float'),
        d: types.double,
        D: types.real('long double'),
    };
    const [result, ...parameters] = [...signature].flatMap((letter) => letters[letter] ?? []);
    return { kind: 'function', result, parameters, variadic: signature.includes('.'), noReturn: signature.includes('!') };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/calls.js










const BUILTIN_PREFIX = '__builtin_';
function pass(context, value, parameter) {
    if (parameter === undefined)
        return conversions_convert(context, value, promotedArgumentType(context, value.type));
    const passed = passedAs(parameter);
    const wrapped = passed !== parameter && value.type.kind === 'record' ? value.type.definition.layout?.members[0] : undefined;
    if (wrapped === undefined)
        return conversions_convert(context, value, passed);
    const place = {
        kind: 'member',
        type: passed,
        token: value.token,
        record: value,
        member: wrapped,
        bounded: false,
    };
    return { kind: 'read', type: passed, token: value.token, place, order: 'plain' };
}
/** A `memcpy` of one whole struct onto another of its type is an assignment, whose members can be followed. */
function asAssignment(context, [to, from, size]) {
    if (to?.type.kind !== 'pointer' || from?.type.kind !== 'pointer' || size?.kind !== 'constant')
        return undefined;
    const type = unqualified(to.type.target);
    if (type.kind !== 'record' || !compatible(type, unqualified(from.type.target)))
        return undefined;
    if (sizeOf(type) !== Number(size.value))
        return undefined;
    return withValue(to, (pointer) => {
        const copy = store(objectAt(context, pointer, type), read(objectAt(context, from, type), 'plain'), 'plain');
        return sequence([copy], pointer);
    });
}
function callFunction(context, callee, values, token) {
    const type = callee.type.kind === 'pointer' ? callee.type.target : undefined;
    if (type?.kind !== 'function')
        throw errorAt(token, 'this is not a function; check that the file compiles with the same flags');
    const named = callee.kind === 'address' && callee.place.kind === 'entity' ? callee.place.entity : undefined;
    const global = named?.kind === 'global' ? named : undefined;
    const assignment = global?.system && global.name === 'memcpy' ? asAssignment(context, values) : undefined;
    if (assignment)
        return conversions_convert(context, assignment, type.result);
    const operands = values.map((value, index) => pass(context, value, type.parameters?.[index]));
    const noReturn = Boolean(global?.noReturn || type.noReturn);
    return {
        kind: 'call',
        type: type.result,
        token,
        callee,
        arguments: [...operands, ...(global?.captures ?? [])],
        noReturn,
    };
}
/** A builtin that is not lowered here is the system's function of the same name. */
function builtinFunction(context, token, values) {
    const name = token.text.slice(BUILTIN_PREFIX.length);
    const declared = context.linked.get(name);
    if (declared?.type.kind === 'function' && declared.system)
        return addressOf(context, entity(declared, token));
    // An unknown result gets the widest type that it could have, so that no range is invented for it.
    const guessed = (values.find((value) => isVector(value.type)) ?? values.find((value) => value.type.kind === 'opaque'))?.type ??
        (name === 'tgmath' ? context.types.double : undefined) ??
        context.types.integer('long long', true);
    const type = libraryPrototype(context, name) ?? functionType(guessed);
    return addressOf(context, { ...entity(context.systemFunction(name, type, token), token), type });
}
/** As in C89, a call declares an unknown name. Compilers then use the prototype that they know for it, if any. */
function declareImplicitly(context, token) {
    const name = token.text;
    const type = libraryPrototype(context, name) ?? functionType(context.types.int);
    const global = context.linked.get(name) ?? context.addGlobal({ name, type, token, internal: false, system: false });
    context.linked.set(name, global);
    context.scopes.declare(name, global);
}
function typeCall(context, node) {
    const callee = withoutParentheses(node.children[0]);
    const operands = node.children[1].children;
    const { token } = callee;
    const values = () => operands.map((operand) => typeValue(context, operand));
    if (callee.children.length === 0 && (token.kind === 'name' || token.text === '_Generic')) {
        const role = roleOf(context, token.text);
        if (role !== undefined)
            return typeAssertion(context, role, node, token);
        const special = token.text[0] === '_'
            ? (typeBuiltin(context, token, operands) ?? typeAtomicBuiltin(context, token, operands))
            : undefined;
        if (special !== undefined)
            return special;
        if (token.text.startsWith(BUILTIN_PREFIX)) {
            const typed = values();
            return callFunction(context, builtinFunction(context, token, typed), typed, token);
        }
        if (context.scopes.lookUp(token.text) === undefined)
            declareImplicitly(context, token);
    }
    return callFunction(context, typeCallee(context, callee), values(), node.first);
}

;// CONCATENATED MODULE: ./build/dist/c/typing/initialisers.js








function capacityOf(type) {
    if (type.kind === 'array')
        return typeof type.length === 'number' ? type.length : Number.POSITIVE_INFINITY;
    return type.kind === 'record' ? (type.definition.layout?.members.length ?? 0) : 1;
}
function partOf(type, index) {
    if (type.kind === 'array')
        return { type: type.element, offset: index * (sizeOf(type.element) ?? 0), bit: 0 };
    return (type.kind === 'record' && type.definition.layout?.members[index]) || { type, offset: 0, bit: 0 };
}
function isUnion(type) {
    return type.kind === 'record' && type.definition.union;
}
function stringParts(expression) {
    const global = expression.kind === 'entity' ? expression.entity : undefined;
    return global?.name === STRING_NAME ? global.initialiser : undefined;
}
function takesWhole(type, expression) {
    if (type.kind === 'record')
        return expression.type.kind === 'record' && expression.type.definition === type.definition;
    if (type.kind !== 'array')
        return true;
    return expression.kind === 'literal'
        ? expression.type.kind === 'array' && type.element.kind !== 'pointer'
        : type.element.kind === 'integer' && stringParts(expression) !== undefined;
}
class InitialiserReader {
    context;
    rangeElements = 0;
    constructor(context) {
        this.context = context;
    }
    read(type, node) {
        if (node.type === 'initializer_list')
            return this.list(type, node);
        const expression = typeExpression(this.context, node);
        if (!takesWhole(type, expression) && type.kind === 'array')
            throw errorAt(node.token, 'the initialiser of an array needs braces');
        return this.whole(type, expression);
    }
    whole(type, expression) {
        const { context } = this;
        if (type.kind !== 'array')
            return { value: conversions_convert(context, rvalue(context, expression), type) };
        const units = stringParts(expression);
        if (units === undefined)
            return { value: read(expression) };
        const values = [...units.map((unit) => unit.value), constant(context.types.int, 0n, expression.token)].slice(0, capacityOf(type));
        return { parts: new Map(values.map((value, index) => [index, { value: conversions_convert(context, value, type.element) }])) };
    }
    list(type, node) {
        const { children, token } = node;
        if (type.kind === 'opaque' && type.element && (type.shape === 'vector' || children.length > 1)) {
            const { element } = type;
            const operands = children.flatMap((child) => this.read(element, child).value ?? []);
            return { value: floating(unqualified(type), type.name, operands, token) };
        }
        if (!isAggregate(type)) {
            return children.length > 0
                ? this.read(type, children[0])
                : this.whole(type, constant(this.context.types.int, 0n, token));
        }
        const isString = children.length === 1 &&
            withoutParentheses(children[0]).token.kind === 'string' &&
            withoutParentheses(children[0]).children.length === 0;
        if (isString && type.kind === 'array' && type.element.kind === 'integer')
            return this.read(type, children[0]);
        const slot = {};
        const levels = [{ type, slot, index: 0 }];
        for (const child of children) {
            if (child.type !== 'initializer_pair')
                this.place(levels, this.prepare(child));
            else
                this.designate(levels, child.children.slice(0, -1), this.prepare(child.children[child.children.length - 1]), true);
        }
        return slot;
    }
    /** An expression is typed once, however many elements it goes to. A list has to wait for its type. */
    prepare(node) {
        return node.type === 'initializer_list' ? node : typeExpression(this.context, node);
    }
    setPart({ type, slot, index }, part) {
        // gcc forgets a struct's value once a member of it is named. clang keeps the other members.
        if (!this.context.target.clang || isUnion(type))
            slot.value = undefined;
        if (slot.parts === undefined || isUnion(type))
            slot.parts = new Map();
        slot.parts.set(index, part);
    }
    descend(levels) {
        const level = levels[levels.length - 1];
        const slot = level.slot.parts?.get(level.index) ?? {};
        this.setPart(level, slot);
        levels.push({ type: partOf(level.type, level.index).type, slot, index: 0 });
    }
    /** Puts `item` in the next free place, entering aggregates whose braces are left out. Surplus items are ignored. */
    place(levels, item) {
        for (;;) {
            const level = levels[levels.length - 1];
            if (level.index >= capacityOf(level.type)) {
                if (levels.length === 1)
                    return;
                levels.pop();
                this.advance(levels[levels.length - 1]);
                continue;
            }
            const { type } = partOf(level.type, level.index);
            if ('children' in item || takesWhole(type, item)) {
                this.setPart(level, 'children' in item ? this.list(type, item) : this.whole(type, item));
                this.advance(level);
                return;
            }
            if (sizeOf(type) === 0 && level.type.kind === 'array')
                return;
            this.descend(levels);
        }
    }
    advance(level) {
        level.index = isUnion(level.type) ? capacityOf(level.type) : level.index + 1;
    }
    designate(levels, [designator, ...rest], item, outermost) {
        if (outermost)
            levels.length = 1;
        else
            this.descend(levels);
        const level = levels[levels.length - 1];
        const proceed = (value) => rest.length > 0 ? this.designate(levels, rest, value, false) : this.place(levels, value);
        if (designator.type === 'field_designator') {
            this.selectMember(levels, designator.children[0].token);
            proceed(item);
            return;
        }
        const [low, high = low] = designator.children.map((bound) => Number(integerConstant(this.context, bound).value));
        if (level.type.kind !== 'array' || low < 0 || high < low || high >= capacityOf(level.type)) {
            throw errorAt(designator.token, 'this designator is outside the array; check that the file compiles with the same flags');
        }
        const zeroes = rest.length === 0 && !('children' in item) && item.kind === 'constant' && item.value === 0n && !level.slot.parts;
        const first = zeroes ? high : low;
        this.rangeElements += high - first;
        if (this.rangeElements >= LIMITS.rangeElements) {
            throw errorAt(designator.token, `these ranges are over the limit of ${LIMITS.rangeElements} elements; fill the array in a loop`);
        }
        const depth = levels.length;
        const [head, tail] = first < high ? this.evaluatedOnce(item) : [item, item];
        for (let index = first; index <= high; index++) {
            levels.length = depth;
            level.index = index;
            proceed(index === first ? head : tail);
        }
    }
    /** The first element of a range evaluates `item`, and the others reuse its value. */
    evaluatedOnce(item) {
        const { context } = this;
        if (context.constantRequired)
            return [item, item];
        if ('children' in item) {
            if (!mayHaveEffects(item))
                return [item, item];
            throw errorAt(item.token, 'a range of elements with side effects in braces is not supported; compute the values first');
        }
        if (item.kind === 'constant' || item.type.kind === 'array')
            return [item, item];
        const variable = hiddenVariable(rvalue(context, item).type, item.token);
        return [store(variable, rvalue(context, item)), read(variable)];
    }
    selectMember(levels, name) {
        const { type } = levels[levels.length - 1];
        const path = type.kind === 'record' ? findMember(type.definition, name.text) : undefined;
        if (path === undefined)
            throw errorAt(name, `there is no member ${quote(name)}; check that the file compiles with the same flags`);
        for (const [depth, member] of path.entries()) {
            if (depth > 0)
                this.descend(levels);
            const level = levels[levels.length - 1];
            level.index = level.type.kind === 'record' ? (level.type.definition.layout?.members.indexOf(member) ?? 0) : 0;
        }
    }
}
function mayHaveEffects(node) {
    return (/^(call|assignment)_expression$/.test(node.type) ||
        /^(\+\+|--)$/.test(node.token.text) ||
        node.children.some(mayHaveEffects));
}
/** Types the initialiser `node` of an object of the type `declared`. */
function initialise(context, declared, node) {
    const root = new InitialiserReader(context).read(declared, node);
    const initialiser = [];
    let bytes = sizeOf(declared) ?? 0;
    const flatten = (type, { value, parts }, offset, bit) => {
        if (value !== undefined)
            initialiser.push({ offset, bit, value });
        for (const [index, slot] of [...(parts ?? [])].sort(([a], [b]) => a - b)) {
            const part = partOf(type, index);
            if (type.kind === 'array')
                bytes = Math.max(bytes, offset + part.offset + (sizeOf(part.type) ?? 0));
            flatten(part.type, slot, offset + part.offset, part.bit);
        }
    };
    flatten(declared, root, 0, 0);
    if (declared.kind !== 'array' || declared.length !== undefined)
        return { type: declared, initialiser, bytes };
    if (root.value !== undefined)
        return { type: root.value.type, initialiser, bytes: sizeOf(root.value.type) ?? 0 };
    const length = [...(root.parts?.keys() ?? [])].reduce((most, index) => Math.max(most, index + 1), 0);
    return { type: { ...declared, length }, initialiser, bytes };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/labels.js


function currentFunction(context, token) {
    if (context.function === undefined)
        throw errorAt(token, 'syntax error: this is allowed only inside a function');
    return context.function;
}
function newLabel(open) {
    return { cleanups: open.cleanups };
}
function namedLabel(context, token) {
    const { labelScopes } = currentFunction(context, token);
    const scope = labelScopes.findLast((labels) => labels.has(token.text)) ?? labelScopes[0];
    const label = scope.get(token.text) ?? { token, defined: false, targeted: false, cleanups: undefined };
    scope.set(token.text, label);
    return label;
}
function defineLabel(context, token) {
    return Object.assign(namedLabel(context, token), {
        defined: true,
        cleanups: currentFunction(context, token).cleanups,
    });
}
function targetLabel(context, token) {
    return Object.assign(namedLabel(context, token), { targeted: true });
}
/** `&&label` is a small constant that no other label of the unit has. */
function labelAddress(context, token) {
    const label = targetLabel(context, token);
    if (label.address === undefined) {
        label.address = ++context.labelAddresses;
        currentFunction(context, token).addressedLabels.push(label);
    }
    return constant(context.types.voidPointer, label.address, token);
}
function requireDefined(labels) {
    for (const { token, defined, targeted } of labels.values()) {
        if (targeted && !defined)
            throw errorAt(token, `the label ${quote(token)} is not defined in this function; define it there`);
    }
}

;// CONCATENATED MODULE: ./build/dist/c/typing/assembly.js










const assembly_NAME_CHARACTERS = 80;
/** Whether the operand may be passed as its place in memory. */
function inMemory(constraint, operand) {
    return isLvalue(operand) && (/[moVQ<>]/.test(constraint) || operand.type.kind === 'record');
}
/** An output's address is computed once, although the statement may both read and write it. */
function pinned(context, place, effects) {
    if (place.kind === 'member')
        return { ...place, record: pinned(context, place.record, effects) };
    if (place.kind !== 'dereference')
        return place;
    const pointer = hiddenVariable(place.pointer.type, place.token);
    effects.push(store(pointer, place.pointer));
    return { ...objectAt(context, read(pointer), place.type), span: place.span };
}
/**
 * Inline assembly is a call of a system function that is given whatever the statement can reach, after which its
 * outputs hold anything. An empty template runs no instruction, so it makes no call.
 */
function typeAssembly(context, call) {
    const { token } = call.children[0];
    const { template, constraints, labels } = noteOf(call.children[0], 'assembly');
    const text = decodeBytes(bytesOf(template)).replace(/\s+/g, ' ').trim();
    const effects = [];
    const inputs = [];
    const outputs = [];
    for (const [index, node] of call.children[1].children.entries()) {
        const constraint = constraints[index];
        const written = /[=+]/.test(constraint);
        const operand = written ? pinned(context, typeExpression(context, node), effects) : typeExpression(context, node);
        const byAddress = inMemory(constraint, operand) && (text !== '' || !written);
        if (written && !byAddress)
            outputs.push(operand);
        if (!byAddress && constraint.includes('='))
            continue;
        const value = byAddress ? addressOf(context, operand) : rvalue(context, operand);
        if (!isScalar(value.type))
            continue;
        const held = hiddenVariable(value.type, token);
        effects.push(store(held, value));
        inputs.push(read(held));
    }
    if (text !== '') {
        const named = [...new Set(text.match(/[A-Za-z_][\w]*/g))].flatMap((word) => context.linked.get(word) ?? context.linked.get(word.replace(/^_/, '')) ?? []);
        for (const global of named)
            context.function?.mentioned?.add(global);
        const shown = template.every((part) => part.line.quotable) ? text.slice(0, assembly_NAME_CHARACTERS) : HIDDEN_TEXT;
        const callee = context.systemFunction(`asm ${shown}`, functionType(VOID), token);
        effects.push(directCall(context, callee, VOID, [...inputs, ...named.map((global) => addressOf(context, entity(global, token)))], token));
    }
    for (const output of outputs)
        effects.push(store(output, unmodelled(output.type, 'asm output', inputs, token)));
    const { cleanups } = currentFunction(context, token);
    const arms = labels.map((label) => ({
        condition: unmodelled(context.types.int, 'asm goto', [], token),
        body: { kind: 'goto', token, label: targetLabel(context, label), cleanups },
    }));
    return {
        kind: 'block',
        token,
        statements: [...effects.map(evaluate), { kind: 'if', token, arms, otherwise: undefined }],
    };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/functions.js










/** A K&R parameter is an `int` unless one of the declarations before the body says otherwise. */
function functions_oldStyleParameters(context, names, declarations) {
    const variables = new Map(names.map(({ text }) => [text, { kind: 'variable', name: text, type: context.types.int }]));
    for (const [name, variable] of variables)
        context.scopes.declare(name, variable);
    for (const [head, ...declarators] of declarations?.children.map((node) => node.children) ?? []) {
        const specifiers = specified(context, head);
        for (const { name, type } of declarators.map((declarator) => declared(context, specifiers, declarator))) {
            const variable = variables.get(name.text);
            if (variable !== undefined)
                variable.type = adjustParameter(context, type);
        }
    }
    return [...variables.values()];
}
/** Gives a parameter its value from an argument that arrives in another type. */
function receive(context, variable, passed, token) {
    if (compatible(unqualified(variable.type), unqualified(passed)))
        return [variable, []];
    const argument = { kind: 'variable', name: '', type: unqualified(passed) };
    const value = read(entity(argument, token));
    const place = entity(variable, token);
    const assignment = variable.type.kind === 'record'
        ? store(objectAt(context, addressOf(context, place), argument.type), value)
        : store(place, conversions_convert(context, value, variable.type));
    return [argument, [evaluate(assignment)]];
}
function definitionOf(context, type, { name, note }, list, body) {
    const { oldStyle } = list;
    const [variables, lengths] = oldStyle
        ? context.withLengths(() => functions_oldStyleParameters(context, oldStyle, note?.oldStyleDeclarations))
        : [list.variables, list.lengths];
    const received = variables.map((variable, index) => {
        const passed = oldStyle
            ? (type.parameters?.[index] ?? promotedArgumentType(context, variable.type))
            : variable.type;
        return receive(context, variable, passedAs(passed), name);
    });
    const statements = [...received.flatMap(([, setUp]) => setUp), ...lengths.map(evaluate), typeBlock(context, body)];
    return {
        parameters: received.map(([variable]) => variable),
        statement: { kind: 'block', token: name, statements },
        end: body.last,
    };
}
function typeBody(context, type, declaration, body, mentioned) {
    const { name, parameters } = declaration;
    if (type.kind !== 'function' || parameters === undefined)
        throw misparsed(name);
    const outer = context.function;
    const open = {
        name: name.text,
        result: type.result,
        labelScopes: [new Map()],
        addressedLabels: [],
        mentioned,
        cleanups: undefined,
        breakTarget: undefined,
        continueTarget: undefined,
        openSwitch: undefined,
    };
    context.function = open;
    const definition = context.scopes.within(() => definitionOf(context, type, declaration, parameters, body), parameters.names);
    context.function = outer;
    const leaving = [...open.labelScopes[0].values()].find((label) => !label.defined);
    if (outer && leaving)
        throw errorAt(leaving.token, 'a goto out of a nested function is not supported; return a status instead');
    requireDefined(open.labelScopes[0]);
    return { ...definition, addressedLabels: open.addressedLabels };
}
/**
 * A nested function becomes a function without a body that is handed all that its body mentions, here and at each
 * call. Each assertion inside it may fail here, for an unknown reason.
 */
function nestedFunction(context, declaration, body) {
    const { name, type } = declaration;
    const global = context.addGlobal({
        name: `nested function ${name.text}`,
        type,
        token: name,
        internal: false,
        system: false,
    });
    context.scopes.declare(name.text, global);
    const mentioned = new Set();
    const firstAssertion = context.assertions.length;
    typeBody(context, type, declaration, body, mentioned);
    const outside = [...mentioned].filter((named) => named.kind === 'global' || context.scopes.lookUp(named.name) === named);
    for (const named of outside)
        context.function?.mentioned?.add(named);
    global.captures = outside.map((named) => addressOf(context, entity(named, name)));
    const assertions = context.assertions.slice(firstAssertion).flatMap((site) => {
        const { token } = site;
        const holds = unmodelled(context.types.int, 'nested function', [], token);
        const fail = { kind: 'fail', type: VOID, token, site, aborts: false };
        return [{ kind: 'check', type: VOID, token, site }, conditional(context, holds, nothing(token), fail, token)];
    });
    return [...assertions, directCall(context, global, VOID, global.captures, name)].map(evaluate);
}
/** Defines a function. For a nested one, returns what stands in its place. */
function typeFunctionDefinition(context, node) {
    const [head, declarator, body] = node.children;
    const specifiers = specified(context, head);
    const declaration = declared(context, specifiers, declarator);
    if (context.function !== undefined)
        return nestedFunction(context, declaration, body);
    const global = declareLinked(context, specifiers, declaration, true);
    global.token = declaration.name;
    global.body = typeBody(context, global.type, declaration, body);
    return [];
}

;// CONCATENATED MODULE: ./build/dist/c/typing/statements.js












function statements_block(statements, token) {
    return { kind: 'block', token, statements };
}
function mark(label, token) {
    return { kind: 'label', token, label };
}
function jump(open, label, token) {
    if (label === undefined)
        throw errorAt(token, `syntax error: ${quote(token)} is not inside a loop or switch`);
    return { kind: 'goto', token, label, cleanups: open.cleanups };
}
function statements_condition(context, node) {
    return truthOf(context, typeValue(context, node));
}
function statements_ifStatement(context, first) {
    const arms = [];
    for (let node = first;;) {
        const [test, consequence, alternative] = node.children;
        const value = statements_condition(context, test);
        const body = statements_substatement(context, consequence);
        const next = alternative?.children[0];
        const otherwise = next && next.type !== 'if_statement' ? statements_substatement(context, next) : undefined;
        arms.push({
            condition: guardFailure(context, value, test, body, otherwise),
            body,
        });
        if (next?.type !== 'if_statement')
            return { kind: 'if', token: first.token, arms, otherwise };
        node = next;
    }
}
/** Types the body of a loop or switch with its own meaning of `break`, and of `continue` or `case`. */
function breakable(context, node, targets) {
    const open = currentFunction(context, node.token);
    const { breakTarget, continueTarget, openSwitch } = open;
    Object.assign(open, targets);
    const body = statements_substatement(context, node);
    Object.assign(open, { breakTarget, continueTarget, openSwitch });
    return body;
}
function loop(context, open, { type, children, token }) {
    const [top, start, continueTarget, breakTarget] = Array.from({ length: 4 }, () => newLabel(open));
    const test = (node) => ({
        kind: 'branch',
        token,
        condition: statements_condition(context, node),
        whenTrue: start,
        whenFalse: breakTarget,
    });
    const body = (node) => [
        mark(start, token),
        breakable(context, node, { continueTarget, breakTarget }),
        mark(continueTarget, token),
    ];
    if (type === 'do_statement')
        return statements_block([...body(children[0]), test(children[1]), mark(breakTarget, token)], token);
    const head = test(children[0]);
    const step = type === 'for_statement' ? [evaluate(typeValue(context, children[1]))] : [];
    return statements_block([
        mark(top, token),
        head,
        ...body(children[children.length - 1]),
        ...step,
        jump(open, top, token),
        mark(breakTarget, token),
    ], token);
}
function switchStatement(context, open, { children, token }) {
    const value = promote(context, typeValue(context, children[0]));
    if (value.type.kind !== 'integer')
        throw errorAt(token, 'the value of a switch must be an integer');
    const breakTarget = newLabel(open);
    const openSwitch = { type: value.type, cases: [], otherwise: breakTarget };
    const body = breakable(context, children[1], { breakTarget, openSwitch });
    return statements_block([
        { kind: 'switch', token, value, cases: openSwitch.cases, otherwise: openSwitch.otherwise },
        body,
        mark(breakTarget, token),
    ], token);
}
/** The grammar puts the items that follow a `case` inside it. */
function caseLabel(context, open, node, into) {
    const { token, children } = node;
    const { openSwitch } = open;
    if (openSwitch === undefined)
        throw errorAt(token, `syntax error: ${quote(token)} is not inside a switch`);
    const label = newLabel(open);
    if (token.text === 'default')
        openSwitch.otherwise = label;
    else {
        const [low, high] = [children[0], noteOf(node, 'case').high].map((bound) => bound && conversions_convert(context, integerConstant(context, bound), openSwitch.type));
        const compare = (operator, value, bound = low) => binary(context, operator, value, bound, token);
        const matches = (value) => high === undefined
            ? compare('==', value)
            : logical(context, '&&', [compare('>=', value), compare('<=', value, high)], token);
        openSwitch.cases.push({ matches, label });
    }
    into.push(mark(label, token));
    for (const item of children.slice(token.text === 'default' ? 0 : 1))
        statements_blockItem(context, open, item, into);
}
function returnStatement(context, open, { children: [operand], token }) {
    const value = operand && typeValue(context, operand);
    if (token.text === 'goto')
        return { kind: 'computed-goto', token, address: conversions_convert(context, value, context.types.voidPointer) };
    return { kind: 'return', token, value: value && conversions_convert(context, value, open.result), cleanups: open.cleanups };
}
function expressionStatement(context, open, { children: [expression], note, token }) {
    if (note?.kind === 'local-labels') {
        open.labelScopes.push(new Map(note.tokens.map((name) => [name.text, { token: name, defined: false, targeted: false, cleanups: undefined }])));
    }
    if (expression === undefined)
        return statements_block([], token);
    return expression.children[0]?.note?.kind === 'assembly'
        ? typeAssembly(context, expression)
        : evaluate(typeValue(context, expression));
}
function statements_statement(context, open, node) {
    const { token, children } = node;
    switch (node.type) {
        case 'expression_statement':
            return expressionStatement(context, open, node);
        case 'compound_statement':
            return context.scopes.within(() => typeBlock(context, node));
        case 'if_statement':
            return context.scopes.within(() => statements_ifStatement(context, node));
        case 'while_statement':
        case 'do_statement':
        case 'for_statement':
            return context.scopes.within(() => loop(context, open, node));
        case 'switch_statement':
            return context.scopes.within(() => switchStatement(context, open, node));
        case 'labeled_statement':
            return mark(defineLabel(context, children[0].token), token);
        case 'goto_statement':
            return jump(open, targetLabel(context, children[0].token), token);
        case 'break_statement':
            return jump(open, open.breakTarget, token);
        case 'continue_statement':
            return jump(open, open.continueTarget, token);
        case 'return_statement':
            return returnStatement(context, open, node);
        default:
            throw misparsed(token);
    }
}
function statements_substatement(context, node) {
    return context.scopes.within(() => statements_statement(context, currentFunction(context, node.token), node));
}
function statements_blockItem(context, open, node, into) {
    if (node.type === 'declaration')
        into.push(...typeDeclaration(context, node));
    else if (node.type === 'function_definition')
        into.push(...typeFunctionDefinition(context, node));
    else if (node.type === 'case_statement')
        caseLabel(context, open, node, into);
    else
        into.push(statements_statement(context, open, node));
}
/** The items of a block, and the cleanup calls that its end owes. */
function blockItems(context, node) {
    const open = currentFunction(context, node.token);
    const { cleanups } = open;
    const labelDepth = open.labelScopes.length;
    const statements = [];
    for (const item of node.children)
        statements_blockItem(context, open, item, statements);
    const owed = cleanupsBetween(open.cleanups, cleanups);
    open.cleanups = cleanups;
    open.labelScopes.splice(labelDepth).forEach(requireDefined);
    return [statements, owed];
}
/** The caller opens the scope, which a function's body shares with its parameters. */
function typeBlock(context, node) {
    const [statements, cleanups] = blockItems(context, node);
    return statements_block(statements.concat(cleanups.map(evaluate)), node.token);
}
function statementExpression(context, node) {
    const [statements, cleanups] = context.scopes.within(() => context.withConstantRequired(false, () => blockItems(context, node)));
    // gcc and clang look past empty statements for the result.
    const lastItem = node.children.findLast((item) => item.type !== 'expression_statement' || item.children.length > 0);
    const index = statements.findLastIndex((item) => item.kind !== 'block' || item.statements.length > 0);
    const last = statements[index];
    const yields = lastItem?.type === 'expression_statement' && last?.kind === 'expression';
    const result = yields ? last.expression : nothing(node.token);
    return {
        kind: 'block',
        type: result.type,
        token: node.token,
        statements: yields ? statements.slice(0, index) : statements,
        result,
        cleanups,
    };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/expressions.js















const FUNCTION_NAMES = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__']);
function expressions_name(context, token) {
    const binding = context.scopes.lookUp(token.text);
    switch (binding?.kind) {
        case undefined:
            if (FUNCTION_NAMES.has(token.text))
                return stringLiteral(context, [{ ...token, kind: 'string', text: `"${context.function?.name ?? ''}"` }]);
            throw errorAt(token, `${quote(token)} is not declared; include the header that declares it, or pass the flags that the build uses`);
        case 'type':
            throw misparsed(token);
        case 'enumerator':
            if (binding.system && !token.line.system)
                context.systemEnumerators.set(token.text, binding.value);
            return constant(binding.type, binding.value, token);
        case 'variable':
        case 'global':
            context.function?.mentioned?.add(binding);
            return entity(binding, token);
    }
}
function leaf(context, node) {
    const { token } = node;
    switch (token.kind) {
        case 'name': {
            const named = expressions_name(context, token);
            return addressOfAssertion(context, named) ?? named;
        }
        case 'number':
            return numberLiteral(context, token);
        case 'character':
            return characterLiteral(context, token);
        case 'string':
            return stringLiteral(context, noteOf(node, 'strings').tokens);
        case 'none':
            // The missing condition of a `for`.
            return constant(context.types.int, 1n, token);
        default:
            throw misparsed(token);
    }
}
function selectMember(base, token) {
    const path = base.type.kind === 'record' ? findMember(base.type.definition, token.text) : undefined;
    if (path === undefined)
        throw errorAt(token, `there is no member ${quote(token)}; check that the file compiles with the same flags`);
    return path.reduce((record, member) => {
        const definition = record.type.kind === 'record' ? record.type.definition : undefined;
        const sized = member.type.kind === 'array' && Boolean(member.type.length);
        const bounded = sized && !inUnion(record) && definition?.layout?.members.at(-1) !== member;
        const type = qualified(member.type, { const: record.type.const, volatile: record.type.volatile });
        return { kind: 'member', type, token, record, member, bounded };
    }, base);
}
function inUnion(record) {
    return ((record.type.kind === 'record' && record.type.definition.union) ||
        (record.kind === 'member' && inUnion(record.record)));
}
/** One lane of a vector, or one half of a complex number. */
function component(context, whole, element, index, token) {
    if (!isLvalue(whole))
        return floating(element, 'component', [whole, index], token);
    const first = objectAt(context, addressOf(context, whole), qualified(element, whole.type));
    return dereference(binary(context, '+', addressOf(context, first), index, token), token);
}
function subscript(context, { children, token }) {
    const base = typeExpression(context, children[0]);
    const index = typeValue(context, children[1]);
    if (base.type.kind === 'opaque' && base.type.element && isVector(base.type))
        return component(context, base, base.type.element, index, token);
    return dereference(binary(context, '+', rvalue(context, base), index, token), token);
}
function step(context, place, yields, token) {
    return modification(context, token.text[0], place, constant(context.types.int, 1n, token), yields, token);
}
function postfix(context, { children, token }) {
    const operand = typeExpression(context, children[0]);
    if (token.kind === 'none')
        return operand;
    if (token.text === '++' || token.text === '--')
        return step(context, operand, 'old', token);
    return selectMember(token.text === '->' ? dereference(rvalue(context, operand), token) : operand, children[1].token);
}
function alignment(context, node, token) {
    if (node.type === 'alignof_expression') {
        const type = typeOfOperand(context, node);
        return token.text === '_Alignof' ? alignmentOf(type) : context.types.preferredAlignment(type);
    }
    const operand = typeExpression(context, node);
    if (operand.kind === 'member')
        return operand.member.alignment;
    return (operand.kind === 'entity' && operand.entity.aligned) || context.types.preferredAlignment(operand.type);
}
function complexPart(context, operand, token) {
    const { type } = operand;
    const imaginary = token.text === '__imag__';
    if (type.kind === 'opaque' && type.element)
        return component(context, operand, type.element, constant(context.types.int, imaginary, token), token);
    return imaginary
        ? sequence([rvalue(context, operand)], conversions_convert(context, constant(context.types.int, 0n, token), type))
        : operand;
}
function prefix(context, { children: [operand], token }) {
    switch (token.text) {
        case '*':
            return dereference(typeValue(context, operand), token);
        case '&': {
            const place = typeExpression(context, operand);
            if (!isLvalue(place))
                throw errorAt(token, 'the operand of & has no address; check that the file compiles with the same flags');
            return addressOf(context, place);
        }
        case '&&':
            return labelAddress(context, operand.token);
        case '++':
        case '--':
            return step(context, typeExpression(context, operand), 'new', token);
        case 'sizeof': {
            const [type, lengths] = context.withLengths(() => typeOfOperand(context, operand));
            const size = sizeExpression(context, type, token);
            return size.kind === 'constant' ? size : sequence(lengths, size);
        }
        case '_Alignof':
        case '__alignof__':
            return constant(context.types.size, context.withLengths(() => alignment(context, operand, token))[0], token);
        case '__real__':
        case '__imag__':
            return complexPart(context, typeExpression(context, operand), token);
        default:
            return unary(context, token.text, typeValue(context, operand), token);
    }
}
function binaryExpression(context, { children, token }) {
    const operator = token.text;
    if (operator !== '&&' && operator !== '||')
        return binary(context, operator, typeValue(context, children[0]), typeValue(context, children[1]), token);
    const operands = children.map((child) => typeValue(context, child));
    if (children.length > 2)
        return logical(context, operator, operands, token);
    const [first, second] = operands;
    const guarded = guardFailure(context, first, children[0], operator === '&&' ? evaluate(second) : undefined, operator === '||' ? evaluate(second) : undefined);
    return logical(context, operator, [guarded, second], token);
}
function conditionalExpression(context, { children, token }) {
    const test = typeValue(context, children[0]);
    const first = typeValue(context, children[1]);
    if (children.length === 2)
        return withValue(test, (value) => conditional(context, value, value, first, token));
    const second = typeValue(context, children[2]);
    return conditional(context, guardFailure(context, test, children[0], evaluate(first), evaluate(second)), first, second, token);
}
function commaExpression(context, node) {
    const effects = [];
    let rest = node;
    for (; rest.type === 'comma_expression'; rest = rest.children[1])
        effects.push(typeValue(context, rest.children[0]));
    return sequence(effects, typeValue(context, rest));
}
function compoundLiteral(context, { children, token }) {
    const [declared, lengths] = context.withLengths(() => declarators_typeName(context, children[0]));
    const { type, initialiser } = initialise(context, declared, children[1]);
    const variable = hiddenVariable(type, token).entity;
    const literal = { kind: 'literal', type, token, variable, initialiser };
    return lengths.length === 0 ? literal : dereference(sequence(lengths, addressOf(context, literal)), token);
}
function expressions_castExpression(context, { children }) {
    const [type, lengths] = context.withLengths(() => declarators_typeName(context, children[0]));
    return sequence(lengths, conversions_convert(context, typeValue(context, children[1]), type));
}
function expressions_assignmentExpression(context, { children, token }) {
    const place = typeExpression(context, children[0]);
    const value = typeValue(context, children[1]);
    if (token.text === '=')
        return assignment(context, place, value, token);
    return modification(context, token.text.slice(0, -1), place, value, 'new', token);
}
const RULES = new Map([
    ['identifier', leaf],
    ['number_literal', leaf],
    ['subscript_expression', subscript],
    ['field_expression', postfix],
    ['call_expression', (context, node) => typeCall(context, node)],
    ['pointer_expression', prefix],
    ['cast_expression', expressions_castExpression],
    ['compound_literal_expression', compoundLiteral],
    ['binary_expression', binaryExpression],
    ['conditional_expression', conditionalExpression],
    ['assignment_expression', expressions_assignmentExpression],
    ['comma_expression', commaExpression],
    ['parenthesized_expression', (context, node) => statementExpression(context, node.children[0])],
]);
/** Types an expression, and leaves an lvalue as it is. */
function typeExpression(context, syntax) {
    const node = withoutParentheses(syntax);
    const rule = RULES.get(node.type);
    if (rule === undefined)
        throw misparsed(node.token);
    const expression = rule(context, node);
    if (isLvalue(expression))
        expression.span ??= { first: node.first, last: node.last };
    return expression;
}
function typeValue(context, node) {
    return rvalue(context, typeExpression(context, node));
}
/** The function that a call names directly, which does not count as taking its address. */
function typeCallee(context, node) {
    const inner = withoutParentheses(node);
    return inner.token.kind === 'name' && inner.children.length === 0
        ? rvalue(context, expressions_name(context, inner.token))
        : typeValue(context, inner);
}
function integerConstant(context, node) {
    const value = context.withConstantRequired(true, () => typeValue(context, node));
    if (value.kind !== 'constant')
        throw errorAt(node.first, 'cannot compute this constant expression; write it with integer constants');
    return value;
}

;// CONCATENATED MODULE: ./build/dist/c/typing/layout.js

function roundUp(value, multiple) {
    return Math.ceil(value / multiple) * multiple;
}
function fieldAlignment(field, shape) {
    const natural = field.packed || shape.packed ? 1 : alignmentOf(field.type);
    return Math.min(Math.max(natural, field.aligned ?? 1), shape.pack ?? Number.POSITIVE_INFINITY);
}
/** System V: a bit-field takes the next free bits, unless it would then span more alignment units than its type does. */
function placeBitField(field, width, free, shape, target) {
    const unit = alignmentOf(field.type) * 8;
    const counts = field.name !== '' || target.unnamedBitFieldsAlign;
    if (width === 0) {
        const start = roundUp(free, Math.max(Math.min(unit, (target.pack ?? unit) * 8), (field.aligned ?? 1) * 8));
        return { start, end: start, alignment: counts ? unit / 8 : 1 };
    }
    const { aligned } = field;
    const size = (sizeOf(field.type) ?? 0) * 8;
    const tight = field.packed || shape.packed || shape.pack !== undefined;
    const straddles = (from, step) => !tight && Math.ceil(((from % step) + width) / step) > size / step;
    let start;
    if (target.clang) {
        // clang tests the fit before it applies `aligned`, and ignores an `aligned` that #pragma pack forbids.
        const step = Math.max(unit, (aligned ?? 1) * 8);
        const applies = aligned !== undefined && aligned <= (shape.pack ?? aligned);
        start = roundUp(free, straddles(free, step) ? step : applies ? aligned * 8 : 1);
    }
    else {
        start = aligned === undefined ? free : roundUp(free, Math.min(aligned, shape.pack ?? aligned) * 8);
        if (straddles(start, unit))
            start = roundUp(start, unit);
    }
    // Under #pragma pack, the pragma alone caps what a bit-field's type demands.
    const alignment = shape.pack === undefined
        ? fieldAlignment(field, shape)
        : fieldAlignment({ ...field, packed: false }, { ...shape, packed: false });
    return { start, end: start + width, alignment: counts ? alignment : 1 };
}
/** Microsoft: bit-fields share a unit only while their types have one size, and a unit is used up whole. */
class MicrosoftUnits {
    unit;
    close() {
        this.unit = undefined;
    }
    place(field, width, free, shape) {
        const bits = (sizeOf(field.type) ?? 0) * 8;
        const alignment = fieldAlignment(field, shape);
        if (width === 0) {
            const applied = this.unit === undefined ? 1 : alignment;
            this.close();
            return { start: free, end: roundUp(free, applied * 8), alignment: applied };
        }
        if (this.unit === undefined || shape.union || this.unit.bits !== bits || this.unit.free + width > this.unit.end) {
            const start = roundUp(free, alignment * 8);
            this.unit = { bits, free: start, end: start + bits };
        }
        this.unit.free += width;
        return { start: this.unit.free - width, end: this.unit.end, alignment };
    }
}
/** gcc treats such an 8-byte union as one integer, which 32-bit x86 aligns to 4 although a member is atomic. */
function isAtomicWord(fields, shape) {
    const fitsRegister = ({ type, aligned = 0 }) => aligned < alignmentOf(type) && [0, 1, 2, 4, 8].includes(sizeOf(type) ?? 0);
    return (shape.union && shape.aligned === undefined && fields.some(({ type }) => type.atomic) && fields.every(fitsRegister));
}
/** Lays out a struct or union as the compiler does. */
function layOut(fields, shape, target) {
    const members = [];
    const units = new MicrosoftUnits();
    let used = 0;
    let alignment = shape.aligned ?? 1;
    for (const field of fields) {
        const { name, width } = field;
        const free = shape.union ? 0 : used;
        let slot;
        if (width === undefined) {
            const own = fieldAlignment(field, shape);
            const start = roundUp(free, own * 8);
            slot = { start, end: start + (sizeOf(field.type) ?? 0) * 8, alignment: own };
            units.close();
        }
        else
            slot = shape.microsoft
                ? units.place(field, width, free, shape)
                : placeBitField(field, width, free, shape, target);
        used = Math.max(used, slot.end);
        alignment = Math.max(alignment, slot.alignment);
        if (width !== undefined && name === '')
            continue;
        const type = width !== undefined && field.type.kind === 'integer' ? { ...field.type, bits: width } : field.type;
        members.push({
            name,
            type,
            offset: Math.floor(slot.start / 8),
            bit: slot.start % 8,
            bitField: width !== undefined,
            alignment: slot.alignment,
        });
    }
    const bytes = roundUp(used, alignment * 8) / 8;
    const likeInteger = !target.clang && bytes === 8 && isAtomicWord(fields, shape);
    return { members, bytes, alignment: likeInteger ? Math.min(alignment, target.scalarAlignment) : alignment };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/tagged-types.js







function newType(context, { kind, underlying }) {
    if (kind !== 'enum')
        return { kind: 'record', definition: { union: kind === 'union', layout: undefined, transparent: false } };
    const fixed = underlying && typeOfOperand(context, underlying);
    return { ...(fixed?.kind === 'integer' ? fixed : context.types.integer('int', false)), enumeration: {} };
}
/** A definition, or `struct s;` alone, means the tag of this very scope. Any other mention means the nearest. */
function typeOfTag(context, tagged, innermost) {
    const { tag, kind } = tagged;
    if (tag === undefined)
        return newType(context, tagged);
    const key = `tag ${tag.text}`;
    const known = innermost ? context.scopes.lookUpInnermost(key) : context.scopes.lookUp(key);
    const type = known?.type ?? newType(context, tagged);
    if ((type.kind === 'record') === (kind === 'enum'))
        throw errorAt(tag, `${quote(tag)} is already another kind of tag; rename one`);
    if (known === undefined)
        context.scopes.declare(key, { kind: 'type', type });
    return type;
}
function bitFieldType(context, type, explicitlySigned, token) {
    if (type.kind !== 'integer')
        throw errorAt(token, 'a bit-field must have an integer type');
    return context.target.signedBitFields || explicitlySigned || type.enumeration ? type : { ...type, signed: false };
}
function fieldsOf(context, node) {
    const [head, ...rest] = node.children;
    const specifiers = specified(context, head);
    return rest.flatMap((part, index) => {
        if (part.type === 'bitfield_clause')
            return [];
        const { name, type, attributes } = declared(context, specifiers, part);
        const field = { name: name.text, type, width: undefined, ...placementOf(context, attributes) };
        const clause = rest[index + 1];
        if (clause?.type === 'bitfield_clause') {
            const width = Number(integerConstant(context, clause.children[0]).value);
            const fieldType = bitFieldType(context, type, specifiers.keywords.includes('signed'), name);
            if (width < (name.text === '' ? 0 : 1) || width > fieldType.bits)
                throw errorAt(name, 'this bit-field has an impossible width');
            return [{ ...field, type: fieldType, width }];
        }
        if (name.text === '')
            return type.kind === 'record' && (specifiers.anonymous || context.target.microsoftMembers) ? [field] : [];
        if (hasVariableSize(type))
            throw errorAt(name, 'a member of variable length is not supported; use a flexible array member');
        if (sizeOf(type.kind === 'array' ? type.element : type) === undefined) {
            throw errorAt(name, `the member ${quote(name)} has an incomplete type; include the header that defines it`);
        }
        return [field];
    });
}
function defineRecord(context, { definition }, { attributes, pack }, body) {
    if (stringOperand(attributes, 'scalar_storage_order') === 'big-endian') {
        throw errorAt(body.token, 'big-endian storage order is not supported; exclude this file');
    }
    const fields = body.children.flatMap((member) => fieldsOf(context, member));
    const microsoft = hasAttribute(attributes, 'ms_struct') ||
        (context.target.microsoftBitFields && !hasAttribute(attributes, 'gcc_struct'));
    definition.layout = layOut(fields, { union: definition.union, pack, microsoft, ...placementOf(context, attributes) }, context.target);
    definition.transparent = hasAttribute(attributes, 'transparent_union');
}
function fits(value, type) {
    return value >= minimumOf(scalarOf(type)) && value <= maximumOf(scalarOf(type));
}
function defineEnumeration(context, type, { attributes, underlying }, body) {
    const { types, target } = context;
    const enumerators = [];
    for (const [name, expression] of body.children.map((enumerator) => enumerator.children)) {
        const previous = enumerators.at(-1) ?? { value: -1n, type: types.int };
        const given = expression
            ? integerConstant(context, expression)
            : { value: previous.value + 1n, type: previous.type };
        const wide = given.type.kind === 'integer' && fits(given.value, given.type) ? given.type : types.integer('long long', true);
        const own = underlying ? type : fits(given.value, types.int) ? types.int : wide;
        enumerators.push({ kind: 'enumerator', value: given.value, type: own, system: name.token.line.system });
        context.scopes.declare(name.token.text, enumerators[enumerators.length - 1]);
    }
    if (underlying)
        return;
    const signed = enumerators.some(({ value }) => value < 0n);
    const sizes = target.shortEnums || hasAttribute(attributes, 'packed') ? [1, 2, 4, 8] : [types.int.bytes, 8];
    const candidates = sizes.map((bytes) => types.integerOfSize(bytes, signed));
    const smallest = candidates.find((candidate) => enumerators.every(({ value }) => fits(value, candidate))) ??
        types.integerOfSize(8, signed);
    // The type is completed in place, since a typedef may have named it before its body.
    Object.assign(type, withTypeAttributes(context, smallest, attributes));
    const allWiden = target.c23Keywords && enumerators.some((enumerator) => enumerator.type !== types.int);
    for (const enumerator of enumerators)
        if (allWiden || enumerator.type !== types.int)
            enumerator.type = type;
}
/** The struct, union or enum that `tagged` names or, with a `body`, defines. */
function tagged_types_taggedType(context, tagged, body, standsAlone) {
    const type = typeOfTag(context, tagged, body !== undefined || standsAlone);
    if (body !== undefined && type.kind === 'record')
        defineRecord(context, type, tagged, body);
    if (body !== undefined && type.kind === 'integer')
        defineEnumeration(context, type, tagged, body);
    return type;
}

;// CONCATENATED MODULE: ./build/dist/c/typing/declarators.js








const WIDEST_BIT_INTEGER = 65535;
function qualifiersOf(keywords) {
    return {
        const: keywords.includes('const') || keywords.includes('__constexpr'),
        volatile: keywords.includes('volatile'),
        atomic: keywords.includes('_Atomic'),
    };
}
/** The type that the operand of `typeof` or `sizeof` is or has. */
function typeOfOperand(context, node) {
    if (node.type === 'alignof_expression')
        return declarators_typeName(context, node.children[0]);
    const operand = context.withConstantRequired(false, () => typeExpression(context, node));
    // An operand of variable size is evaluated; no other is.
    if (hasVariableSize(operand.type))
        context.requireLength(addressOf(context, operand));
    return operand.type;
}
function keywordType({ types }, keywords) {
    if (keywords.includes('void'))
        return VOID;
    if (keywords.includes('_Bool'))
        return types.boolean;
    if (keywords.includes('float'))
        return types.real('float');
    if (keywords.includes('double'))
        return types.real(keywords.includes('long') ? 'long double' : 'double');
    const isInteger = keywords.some((word) => /^(char|short|int|long|signed|unsigned|__int128)$/.test(word));
    return keywords.includes('_Complex') && !isInteger ? types.double : types.integerFromKeywords(keywords);
}
function baseType(context, node, { named, keywords }, standsAlone) {
    switch (named?.kind) {
        case undefined:
            return keywordType(context, keywords);
        case 'typedef': {
            const binding = context.scopes.lookUp(named.name.text);
            if (binding?.kind !== 'type')
                throw misparsed(named.name);
            return binding.type;
        }
        case 'typeof':
            return typeOfOperand(context, named.operand);
        case 'typeof-unqualified':
            return unqualified(typeOfOperand(context, named.operand));
        case 'atomic':
            return qualified(typeOfOperand(context, named.operand), { atomic: true });
        case 'bit-int': {
            const bits = Number(integerConstant(context, named.operand).value);
            if (bits < 1 || bits > WIDEST_BIT_INTEGER)
                throw errorAt(node.token, `a _BitInt must have 1 to ${WIDEST_BIT_INTEGER} bits`);
            return context.types.bitInteger(bits, !keywords.includes('unsigned'));
        }
        case 'struct':
        case 'union':
        case 'enum':
            return tagged_types_taggedType(context, named, node.children[0], standsAlone && keywords.length === 0);
    }
}
function specified(context, node, standsAlone = false) {
    const note = noteOf(node, 'specifiers');
    const { keywords, attributes, named } = note;
    const base = baseType(context, node, note, standsAlone);
    const complex = keywords.includes('_Complex') && (base.kind === 'opaque' || base.kind === 'integer');
    const onlyStorage = named === undefined && keywords.every((word) => /^(auto|const|volatile|static|register|__constexpr)$/.test(word));
    return {
        type: qualified(complex ? context.types.complex(base) : base, qualifiersOf(keywords)),
        keywords,
        attributes,
        anonymous: named !== undefined && 'tag' in named && named.tag === undefined,
        inferred: keywords.includes('__auto_type') || (context.target.c23Keywords && onlyStorage && keywords.includes('auto')),
    };
}
function arrayLength(context, node) {
    if (node === undefined)
        return undefined;
    const length = context.withConstantRequired(true, () => typeValue(context, node));
    if (length.kind === 'constant') {
        if (length.value < 0n)
            throw errorAt(node.token, 'this array has a negative size; check that the file compiles with the same flags');
        return Number(length.value);
    }
    if (context.scopes.atFileScope)
        throw errorAt(node.token, 'cannot compute the size of this array; write it as an integer constant');
    const variable = hiddenVariable(context.types.size, node.token);
    context.requireLength(store(variable, conversions_convert(context, length, variable.type)));
    return variable.entity;
}
/** A parameter that is declared as an array or a function is a pointer. */
function adjustParameter({ types }, type) {
    if (type.kind === 'array')
        return types.pointerTo(type.element);
    return type.kind === 'function' ? types.pointerTo(type) : type;
}
function parameter(context, node) {
    const { name, type } = declared(context, specified(context, node.children[0]), node.children[1]);
    const variable = { kind: 'variable', name: name.text, type: adjustParameter(context, type) };
    if (name.text !== '')
        context.scopes.declare(name.text, variable);
    return variable;
}
function functionReturning(context, result, list) {
    const names = new Map();
    const nodes = list.children.filter((child) => child.type === 'parameter_declaration');
    const [all, lengths] = context.withLengths(() => context.scopes.within(() => nodes.map((node) => parameter(context, node)), names));
    const variables = all.filter((variable) => variable.type.kind !== 'void');
    const oldStyle = list.note?.kind === 'old-style-parameters' ? list.note.tokens : undefined;
    const prototyped = list.children.length > 0 || (context.target.c23Keywords && oldStyle === undefined);
    const parameters = prototyped ? variables.map((variable) => variable.type) : undefined;
    return [
        { kind: 'function', result: unqualified(result), parameters, variadic: nodes.length < list.children.length },
        { variables, names, lengths, oldStyle },
    ];
}
/** Applies a declarator to the specified type, from the outside in. */
function declared(context, specifiers, declarator, token) {
    let { type } = specifiers;
    let parameters;
    let node = declarator;
    while (node !== undefined && !node.type.endsWith('identifier')) {
        const { children } = node;
        const inner = children[0]?.type.endsWith('declarator') || children[0]?.note?.kind === 'name' ? children[0] : undefined;
        const operand = children[inner === undefined ? 0 : 1];
        switch (node.type.replace('abstract_', '')) {
            case 'pointer_declarator': {
                const { qualifiers, attributes } = noteOf(node, 'pointer');
                const pointer = qualified(context.types.pointerTo(type), qualifiersOf(qualifiers));
                type = attributes.length === 0 ? pointer : { ...pointer, aligned: requestedAlignment(context, attributes) };
                break;
            }
            case 'array_declarator':
                type = { kind: 'array', element: type, length: arrayLength(context, operand) };
                break;
            case 'function_declarator':
                [type, parameters] = functionReturning(context, type, operand);
                break;
            case 'parenthesized_declarator':
                break;
            default:
                throw misparsed(node.token);
        }
        node = inner;
    }
    const note = node && noteOf(node, 'name');
    const attributes = note?.attributes.length ? [...specifiers.attributes, ...note.attributes] : specifiers.attributes;
    const name = (node?.token ?? token);
    return { name, type: withTypeAttributes(context, type, attributes), note, attributes, parameters };
}
function declarators_typeName(context, node) {
    if (node.type !== 'type_descriptor')
        throw misparsed(node.token);
    const { type, attributes } = declared(context, specified(context, node.children[0]), node.children[1], node.token);
    const aligned = requestedAlignment(context, attributes);
    return aligned === undefined ? type : { ...type, aligned };
}

;// CONCATENATED MODULE: ./build/dist/c/typing/attributes.js






const INTEGER_MODES = { QI: 1, byte: 1, HI: 2, SI: 4, DI: 8, TI: 16 };
const REAL_MODES = {
    H: '_Float16',
    S: 'float',
    D: 'double',
    X: 'long double',
    T: '__float128',
    K: '__float128',
};
function findAttribute(attributes, name) {
    return attributes.find((attribute) => attribute.name === name);
}
function hasAttribute(attributes, name) {
    return findAttribute(attributes, name) !== undefined;
}
function stringOperand(attributes, name) {
    const operand = attributes.find((attribute) => attribute.name === name && attribute.operand)?.operand;
    return operand && bytesOf(noteOf(operand, 'strings').tokens);
}
function requestedAlignment(context, attributes) {
    let largest = 0;
    for (const { name, operand } of attributes) {
        if (name !== 'aligned')
            continue;
        if (operand === undefined)
            largest = Math.max(largest, context.target.biggestAlignment);
        else if (operand.type === 'alignof_expression')
            largest = Math.max(largest, alignmentOf(typeOfOperand(context, operand)));
        else
            largest = Math.max(largest, Number(integerConstant(context, operand).value));
    }
    return largest || undefined;
}
function placementOf(context, attributes) {
    return { packed: hasAttribute(attributes, 'packed'), aligned: requestedAlignment(context, attributes) };
}
function withMode({ types, target }, type, attribute) {
    const token = attribute.operand?.token ?? attribute.token;
    const [, lanes, mode] = /^_*(?:V(\d+))?(.*?)_*$/.exec(token.text) ?? [];
    if (type.kind === 'pointer')
        return type;
    const bytes = /^(word|pointer|unwind_word)$/.test(mode) ? target.pointerBytes : INTEGER_MODES[mode];
    const real = /^.[FC]$/.test(mode) ? REAL_MODES[mode[0]] : undefined;
    const scalar = bytes && type.kind === 'integer' ? types.integerOfSize(bytes, type.signed) : real && types.real(real);
    if (!scalar)
        throw errorAt(token, `the machine mode ${quote(token)} is not supported; use a standard type`);
    if (mode.endsWith('C'))
        return types.complex(scalar);
    return qualified(lanes === undefined ? scalar : types.vector(scalar, Number(lanes) * scalar.bytes), type);
}
/** As in gcc, the attribute reaches through pointers, arrays and functions to the type of their elements. */
function asVector(context, type, bytesFor) {
    if (type.kind === 'pointer')
        return { ...type, target: asVector(context, type.target, bytesFor) };
    if (type.kind === 'array')
        return { ...type, element: asVector(context, type.element, bytesFor) };
    if (type.kind === 'function')
        return { ...type, result: asVector(context, type.result, bytesFor) };
    return type.kind === 'integer' || type.kind === 'opaque'
        ? qualified(context.types.vector(type, bytesFor(type.bytes)), type)
        : type;
}
/** Applies the attributes that turn the declared type into another. */
function withTypeAttributes(context, declared, attributes) {
    let type = declared;
    for (const attribute of attributes) {
        const { name, operand } = attribute;
        if (name === 'mode')
            type = withMode(context, type, attribute);
        else if (operand && (name === 'vector_size' || name === 'ext_vector_type')) {
            const count = Number(integerConstant(context, operand).value);
            type = asVector(context, type, (bytes) => name === 'vector_size' ? count : 2 ** Math.ceil(Math.log2(count)) * bytes);
        }
        else if (name === 'noreturn' && type.kind === 'pointer' && type.target.kind === 'function') {
            type = { ...type, target: { ...type.target, noReturn: true } };
        }
    }
    return type;
}

;// CONCATENATED MODULE: ./build/dist/c/typing/declarations.js












/** What two declarations of one thing say together. */
function composite(old, next) {
    if (old.kind === 'array' && next.kind === 'array')
        return next.length === undefined ? old : next;
    return old.kind === 'function' && next.kind === 'function' && next.parameters === undefined ? old : next;
}
/** In GNU C89 an `extern inline` body is not the function's external definition. In C99 one that is only ever `inline` is not. */
function emitsDefinition(context, keywords, { attributes }, defining) {
    const [inline, extern] = [keywords.includes('__inline__'), keywords.includes('extern')];
    if (context.target.gnuInline || hasAttribute(attributes, 'gnu_inline'))
        return inline ? !extern : defining;
    return context.scopes.atFileScope && (!inline || extern);
}
/** Declares a function or an object that has linkage, or adds to an earlier declaration of it. */
function declareLinked(context, { keywords }, declaration, defining = false) {
    const { name, type, attributes, note } = declaration;
    const internal = keywords.includes('static') || hasAttribute(attributes, 'weakref');
    const { system } = name.line;
    const known = context.linked.get(name.text);
    const global = known && (known.internal || !internal)
        ? known
        : context.addGlobal({ name: name.text, type, token: name, internal, system });
    if ((global.type.kind === 'function') !== (type.kind === 'function')) {
        throw errorAt(name, `${quote(name)} is declared both as a function and as an object; rename one`);
    }
    context.linked.set(name.text, global);
    context.scopes.declare(name.text, global);
    global.type = composite(global.type, type);
    global.system ||= system;
    global.emitted ||= emitsDefinition(context, keywords, declaration, defining);
    global.threadLocal ||= keywords.includes('_Thread_local');
    global.noReturn ||=
        keywords.includes('_Noreturn') || hasAttribute(attributes, 'noreturn') || hasAttribute(attributes, '_Noreturn');
    if (note?.assemblyName && !system && !keywords.includes('register'))
        global.linkName = bytesOf(note.assemblyName);
    if (attributes.length === 0)
        return global;
    if (!system && hasAttribute(attributes, 'overloadable'))
        throw errorAt(name, 'overloaded functions are not supported; give each its own name');
    global.weak ||= hasAttribute(attributes, 'weak') || hasAttribute(attributes, 'weakref');
    global.runsAtStart ||= hasAttribute(attributes, 'constructor');
    global.runsAtExit ||= hasAttribute(attributes, 'destructor');
    // The linker makes `__start_` and `__stop_` symbols for a section whose name is an identifier.
    global.exposed ||= global.type.kind !== 'function' && /^\w+$/.test(stringOperand(attributes, 'section') ?? '');
    global.resolver ??= stringOperand(attributes, 'ifunc');
    global.alias ??= stringOperand(attributes, 'alias') ?? stringOperand(attributes, 'weakref');
    global.aligned ??= requestedAlignment(context, attributes);
    return global;
}
/** A function whose address is put in one of these sections runs like a constructor or destructor. */
function noteStartupSection({ initialiser = [] }, section = '') {
    const atStart = /^\.(init_array|preinit_array|ctors)|__mod_init_func|^\.CRT\$XC/.test(section);
    const atExit = /^\.(fini_array|dtors)|__mod_term_func/.test(section);
    if (!atStart && !atExit)
        return;
    for (let { value } of initialiser) {
        while (value.kind === 'convert')
            value = value.operand;
        const target = value.kind === 'address' && value.place.kind === 'entity' ? value.place.entity : undefined;
        if (target?.kind === 'global')
            target[atStart ? 'runsAtStart' : 'runsAtExit'] = true;
    }
}
function defineStatic(context, global, { name, attributes }, node) {
    const { type, initialiser, bytes } = context.withConstantRequired(true, () => initialise(context, global.type, node));
    Object.assign(global, { type, initialiser, bytes, token: name });
    noteStartupSection(global, stringOperand(attributes, 'section'));
}
function declareStatic(context, specifiers, declaration, value) {
    const { keywords } = specifiers;
    const { name, type, attributes } = declaration;
    let global;
    if (context.scopes.atFileScope || !keywords.includes('static') || type.kind === 'function') {
        global = declareLinked(context, keywords.includes('__constexpr') ? { ...specifiers, keywords: ['static'] } : specifiers, declaration);
    }
    else {
        const [threadLocal, aligned] = [keywords.includes('_Thread_local'), requestedAlignment(context, attributes)];
        global = context.addGlobal({
            name: name.text,
            type,
            token: name,
            internal: true,
            system: false,
            threadLocal,
            aligned,
        });
        context.scopes.declare(name.text, global);
    }
    if (value !== undefined)
        defineStatic(context, global, declaration, value);
    // A global register variable is left undefined, and so holds any value.
    else if (type.kind !== 'function' && !keywords.includes('extern') && !keywords.includes('register')) {
        if (!global.tentative && !global.initialiser)
            global.token = name;
        global.tentative = true;
    }
}
function allocate(context, variable, { name }) {
    const { voidPointer, size } = context.types;
    const alloca = context.systemFunction('alloca', functionType(voidPointer, [size]), name);
    const address = directCall(context, alloca, voidPointer, [sizeExpression(context, variable.type, name)], name);
    return { kind: 'allocate', token: name, variable, address };
}
function declareVariable(context, { keywords }, declaration, value) {
    const { name, type, attributes } = declaration;
    const variable = {
        kind: 'variable',
        name: name.text,
        type,
        aligned: requestedAlignment(context, attributes),
    };
    context.scopes.declare(name.text, variable);
    let statement;
    if (hasVariableSize(type))
        statement = allocate(context, variable, declaration);
    else {
        const initialised = value &&
            ('children' in value
                ? context.withConstantRequired(keywords.includes('__constexpr'), () => initialise(context, type, value))
                : { type, initialiser: [{ offset: 0, bit: 0, value }] });
        variable.type = initialised?.type ?? type;
        if (type.const)
            variable.initialiser = initialised?.initialiser;
        if (sizeOf(variable.type) === undefined || type.kind === 'void') {
            throw errorAt(name, `${quote(name)} has an incomplete type; include the header that defines it`);
        }
        statement = { kind: 'declare', token: name, variable, initialiser: initialised?.initialiser };
    }
    const cleanup = findAttribute(attributes, 'cleanup')?.operand;
    if (cleanup !== undefined) {
        const open = currentFunction(context, name);
        const call = callFunction(context, typeValue(context, cleanup), [addressOf(context, entity(variable, name))], name);
        open.cleanups = { call, outer: open.cleanups };
    }
    return statement;
}
/** `__auto_type x = value`. gcc's <stdatomic.h> keeps its operand's address in one, and messages should name the operand. */
function declareInferred(context, specifiers, declaration, node) {
    const value = typeValue(context, node);
    const inferred = { ...declaration, type: qualified(value.type, specifiers.type) };
    if (isStatic(context, specifiers, inferred)) {
        declareStatic(context, specifiers, inferred, node);
        return [];
    }
    const statement = declareVariable(context, specifiers, inferred, value);
    if (statement.kind === 'declare' && declaration.name.text.startsWith('__atomic_')) {
        statement.variable.pointee = value.kind === 'address' ? value.place.span : withoutParentheses(node);
    }
    return [statement];
}
function isStatic(context, { keywords }, { type }) {
    return (context.scopes.atFileScope || type.kind === 'function' || keywords.includes('static') || keywords.includes('extern'));
}
function declareTypedef(context, { name, type, attributes }) {
    const aligned = requestedAlignment(context, attributes);
    if (type.kind === 'record' && hasAttribute(attributes, 'transparent_union'))
        type.definition.transparent = true;
    context.scopes.declare(name.text, { kind: 'type', type: aligned === undefined ? type : { ...type, aligned } });
}
function declareOne(context, specifiers, declaration, value) {
    // `auto` announces a nested function, whose definition declares it.
    if (declaration.type.kind === 'function' && specifiers.keywords.includes('auto')) {
        throw errorAt(declaration.name, 'a nested function that is declared before its definition is not supported; define it first');
    }
    if (specifiers.keywords.includes('typedef'))
        declareTypedef(context, declaration);
    else if (specifiers.inferred && value)
        return declareInferred(context, specifiers, declaration, value);
    else if (isStatic(context, specifiers, declaration))
        declareStatic(context, specifiers, declaration, value);
    else
        return [declareVariable(context, specifiers, declaration, value)];
    return [];
}
/** Declares each name, and returns what has to run where the declaration stands. */
function typeDeclaration(context, node) {
    const [head, ...declarators] = node.children;
    const standsAlone = declarators[0].token.kind === 'none';
    const [specifiers, ownLengths] = context.withLengths(() => specified(context, head, standsAlone));
    const statements = ownLengths.map(evaluate);
    if (standsAlone)
        return statements;
    for (const item of declarators) {
        const [declarator, value] = item.type === 'init_declarator' ? item.children : [item];
        const [declaration, lengths] = context.withLengths(() => declared(context, specifiers, declarator));
        statements.push(...lengths.map(evaluate), ...declareOne(context, specifiers, declaration, value));
    }
    return statements;
}

;// CONCATENATED MODULE: ./build/dist/c/translate.js















function definesFunction(tokens, name) {
    return tokens.some((token, index) => token.text === name &&
        tokens[index + 1].text === '(' &&
        tokens[closingBracket(tokens, index + 1) + 1]?.text === '{');
}
function translateWith(parse, source, options, redact) {
    const directives = new Directives(source, options.cwd);
    const tokens = tokenise(source, directives);
    const used = pruneSystemDeclarations(tokens);
    const context = new Context(source.target, options, tokens, {
        definesAssert: definesFunction(used, 'assert'),
        definesNdebug: directives.macros.has('NDEBUG'),
    });
    for (const syntax of externalDeclarations(new Normaliser(used, parse, context.types.predeclared.keys()))) {
        if (syntax.type === 'declaration')
            typeDeclaration(context, syntax);
        else if (syntax.type === 'function_definition')
            typeFunctionDefinition(context, syntax);
        else
            throw misparsed(syntax.first);
    }
    // Code that is typed twice, such as the value of a range of elements, meets its assertions twice.
    const sites = [...new Map(context.assertions.map((site) => [site.token.index, site])).values()];
    sites.sort((a, b) => a.token.index - b.token.index);
    return {
        file: source.file,
        sources: source.sources,
        pointerBits: source.target.pointerBytes * 8,
        symbols: lowerSymbols(context, directives, sites, redact),
        assertions: locateAssertions(sites, source, tokens, directives.macros).map((assertion) => ({
            ...assertion,
            condition: redact(assertion.condition),
        })),
        systemEnumerators: context.systemEnumerators,
    };
}
/** Parses, types and lowers a preprocessed file. Rejects with `SourceError`. */
async function translate(source, options) {
    const parse = await loadParser();
    const redact = redactor(source.hiddenWords);
    try {
        return translateWith(parse, source, options, redact);
    }
    catch (error) {
        if (error instanceof SourceError)
            throw new SourceError(error.file, error.line, redact(error.message));
        // The limits on nesting leave room on the stack, but types can also grow deep through chains of declarations.
        if (!(error instanceof RangeError && error.message.includes('call stack')))
            throw error;
        throw new SourceError(source.file, undefined, 'the code is nested too deeply to be read; split it up or exclude it');
    }
}

;// CONCATENATED MODULE: ./build/dist/program/link.js
const STRENGTH = {
    strong: 4,
    tentative: 3,
    weak: 2,
    inline: 1,
    internal: 0,
};
/**
 * Resolves the external names of `units`, of which there is at least one. Of equal definitions the first wins, as on
 * a linker's command line, so the caller keeps apart units that define one name strongly.
 */
function link_link(units) {
    const winners = new Map();
    const candidates = units.map(({ symbols }, unit) => symbols.map((symbol) => ({ ...symbol, unit })));
    for (const candidate of candidates.flat()) {
        if (candidate.linkage === 'internal')
            continue;
        const holder = winners.get(candidate.name);
        winners.set(candidate.name, holder ? combine(holder, candidate) : candidate);
    }
    const indices = new Map();
    const resolution = candidates.map((symbols) => symbols.map((symbol) => {
        const target = resolve(symbol, winners);
        if (!indices.has(target))
            indices.set(target, indices.size);
        return indices.get(target);
    }));
    const main = winners.get('main');
    return {
        units,
        symbols: [...indices.keys()],
        resolution,
        main: main?.definition?.kind === 'function' ? indices.get(main) : undefined,
        pointerBits: units[0].pointerBits,
    };
}
function resolve(symbol, winners) {
    if (symbol.linkage === 'internal')
        return symbol;
    const winner = winners.get(symbol.name) ?? symbol;
    // An inline definition is not exported: with no external one, each unit can only be running its own.
    return winner.linkage === 'inline' && symbol.definition ? symbol : winner;
}
function combine(holder, rival) {
    if (!holder.definition && !rival.definition) {
        // One strong reference makes the symbol required, and one system header says whose it is.
        return { ...stronger(holder, rival), system: holder.system || rival.system };
    }
    if (!holder.definition)
        return rival;
    if (!rival.definition)
        return holder;
    if (holder.linkage === 'tentative' && rival.linkage === 'tentative') {
        return link_sizeOf(rival) > link_sizeOf(holder) ? rival : holder;
    }
    return stronger(holder, rival);
}
function stronger(holder, rival) {
    return STRENGTH[rival.linkage] > STRENGTH[holder.linkage] ? rival : holder;
}
function link_sizeOf({ definition }) {
    return definition?.kind === 'object' ? definition.bytes : 0;
}

;// CONCATENATED MODULE: ./build/dist/ir/collections.js
/** The value at `key`, which `create` supplies the first time. */
function ensure(map, key, create) {
    let value = map.get(key);
    if (value === undefined) {
        value = create();
        map.set(key, value);
    }
    return value;
}
function append(map, key, item) {
    const items = map.get(key);
    if (items)
        items.push(item);
    else
        map.set(key, [item]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
function isSubset(a, b) {
    return a === b || (a.length <= b.length && a.every((item) => b.includes(item)));
}
/** Returns `a` itself if `b` adds nothing, so that equal sets stay shared. */
function union(a, b) {
    return isSubset(b, a) ? a : [...a, ...b.filter((item) => !a.includes(item))];
}
/** Returns `a` itself if `b` removes nothing. */
function intersection(a, b) {
    return isSubset(a, b) ? a : a.filter((item) => b.includes(item));
}

;// CONCATENATED MODULE: ./build/dist/order/facts.js

/** Stands for the store of every cell's initial value, which precedes everything. */
const INITIAL = -1;
/** The cell of a fact that only orders two nodes: a join and a thread's end, a lock and an unlock, two fences. */
const NO_CELL = -1;
/** The cells of the facts that an allocation succeeded or failed. One that runs once cannot do both. */
const OUTCOMES = { succeeded: -2, failed: -3 };
const MAX_FACTS = 24;
/** Makes equal facts the same object. */
class FactTable {
    facts = new Map();
    get(reader, source, cell, synchronises) {
        const key = `${reader} ${source} ${cell} ${synchronises}`;
        return ensure(this.facts, key, () => ({ id: this.facts.size, reader, source, cell, synchronises }));
    }
}
/** Adds `fact` as the newest. Forgetting is always sound, so it replaces what its reader read of the cell before. */
function withFact(facts, fact) {
    const others = facts.filter((other) => other.reader !== fact.reader || other.cell !== fact.cell);
    others.push(fact);
    return others.length > MAX_FACTS ? others.slice(-MAX_FACTS) : others;
}
function keyOfFacts(facts) {
    return facts
        .map(({ id }) => id)
        .sort((a, b) => a - b)
        .join();
}

;// CONCATENATED MODULE: ./build/dist/program/graph.js
/** The first objects of every graph: memory that is never tracked, and that matters for the pointers kept in it. */
const REGISTRY = {
    /** Stands for every object whose address has reached code without a body. */
    world: 0,
    /** The C library's own memory, and fixed addresses. */
    system: 1,
    threadResults: 2,
    threadSpecific: 3,
    keyDestructors: 4,
    exitHandlers: 5,
    freed: 6,
};
const graph_SKIP = { kind: 'skip' };
/** The expressions whose values a step depends on. */
function expressionsOf(step) {
    switch (step.kind) {
        case 'assign':
            return [step.value];
        case 'load':
            return [step.access.address];
        case 'store':
            return [step.access.address, step.value, ...(step.completes ? [graph_read(step.completes)] : [])];
        case 'clobber':
            return step.size ? [step.to, step.size] : [step.to];
        case 'branch':
            return [step.condition];
        case 'dispatch':
            return [step.callee];
        case 'call':
        case 'spawn':
            return step.arguments;
        case 'end':
            return step.result ? [graph_read(step.result)] : [];
        case 'join':
            return [step.handle];
        case 'lock':
        case 'unlock':
        case 'holds':
            return step.address ? [step.address] : [];
        case 'skip':
        case 'input':
        case 'allocate':
        case 'keep':
        case 'fence':
        case 'check':
        case 'fail':
        case 'throw':
        case 'catch':
            return [];
    }
}
/** Those, and the ones that only hand on pointers. */
function allExpressionsOf(step) {
    const handedOn = step.kind === 'keep' ? step.values : step.kind === 'clobber' && step.from ? [step.from] : [];
    return [...expressionsOf(step), ...handedOn];
}
/** The start of the lifetime of a local without an initialiser. */
function isDeclaration(step) {
    return step.kind === 'clobber' && !step.zeroes && !step.from && !step.provider;
}
function targetOf(step) {
    return 'target' in step ? step.target : undefined;
}
function graph_read(temp) {
    return { kind: 'temp', type: temp.type, id: temp.id };
}

;// CONCATENATED MODULE: ./build/dist/domains/ranges.js
const MAX_PIECES = 8;
/** Beyond every machine integer. Widening ends here, and a read clamps the value to its type. */
const UNBOUNDED = 1n << 260n;
const EMPTY = [];
const ZERO = [0n, 0n];
const ONE = [1n, 1n];
const ZERO_OR_ONE = [0n, 1n];
const EVERYTHING = [-UNBOUNDED, UNBOUNDED];
function least(a, b) {
    if (a < b)
        return a;
    return b;
}
function greatest(a, b) {
    if (a > b)
        return a;
    return b;
}
function between(low, high) {
    return low <= high ? [low, high] : EMPTY;
}
function ranges_exactly(value) {
    return [value, value];
}
function lowest(ranges) {
    return ranges[0];
}
function highest(ranges) {
    return ranges[ranges.length - 1];
}
function onlyValue(ranges) {
    return ranges.length === 2 && ranges[0] === ranges[1] ? ranges[0] : undefined;
}
function ranges_sizeOf(ranges) {
    let size = 0n;
    for (let index = 0; index < ranges.length; index += 2)
        size += ranges[index + 1] - ranges[index] + 1n;
    return size;
}
function contains(ranges, value) {
    for (let index = 0; index < ranges.length; index += 2) {
        if (value <= ranges[index + 1])
            return value >= ranges[index];
    }
    return false;
}
function includes(outer, inner) {
    if (outer === inner)
        return true;
    let piece = 0;
    for (let index = 0; index < inner.length; index += 2) {
        while (piece < outer.length && outer[piece + 1] < inner[index])
            piece += 2;
        if (piece === outer.length || outer[piece] > inner[index] || outer[piece + 1] < inner[index + 1])
            return false;
    }
    return true;
}
/** Closes the narrowest gaps until few enough pieces remain, sparing a gap around zero. */
function coarsen(pieces) {
    while (pieces.length > 2 * MAX_PIECES) {
        let best = -1;
        for (let gap = 1; gap < pieces.length - 1; gap += 2) {
            if (pieces[gap] < 0n && pieces[gap + 1] > 0n)
                continue;
            if (best < 0 || pieces[gap + 1] - pieces[gap] < pieces[best + 1] - pieces[best])
                best = gap;
        }
        pieces.splice(best, 2);
    }
    return pieces;
}
function join(a, b) {
    if (includes(a, b))
        return a;
    if (includes(b, a))
        return b;
    const pieces = [];
    for (let i = 0, j = 0; i < a.length || j < b.length;) {
        const fromA = j === b.length || (i < a.length && a[i] <= b[j]);
        const low = fromA ? a[i++] : b[j++];
        const high = fromA ? a[i++] : b[j++];
        const last = pieces.length - 1;
        if (last < 0 || low > pieces[last] + 1n)
            pieces.push(low, high);
        else if (high > pieces[last])
            pieces[last] = high;
    }
    return coarsen(pieces);
}
function meet(a, b) {
    if (includes(b, a))
        return a;
    const pieces = [];
    for (let i = 0, j = 0; i < a.length && j < b.length;) {
        const low = greatest(a[i], b[j]);
        const high = least(a[i + 1], b[j + 1]);
        if (low <= high)
            pieces.push(low, high);
        if (high === a[i + 1])
            i += 2;
        else
            j += 2;
    }
    return coarsen(pieces);
}
function without(ranges, value) {
    return contains(ranges, value) ? meet(ranges, [-UNBOUNDED, value - 1n, value + 1n, UNBOUNDED]) : ranges;
}
/**
 * Moves each end that grew out to the next of the ascending `thresholds`, and closes each gap that shrank.
 * Only gaps of `previous` survive, and one at zero, which cannot come back once filled; so every chain is finite.
 */
function widen(previous, next, thresholds) {
    if (includes(previous, next))
        return previous;
    if (previous.length === 0)
        return next;
    const low = lowest(next) >= lowest(previous)
        ? lowest(previous)
        : (thresholds.findLast((threshold) => threshold <= lowest(next)) ?? -UNBOUNDED);
    const high = highest(next) <= highest(previous)
        ? highest(previous)
        : (thresholds.find((threshold) => threshold >= highest(next)) ?? UNBOUNDED);
    const pieces = [low];
    for (let gap = 1; gap < previous.length - 1; gap += 2) {
        const untouched = meet(next, [previous[gap] + 1n, previous[gap + 1] - 1n]).length === 0;
        if (untouched)
            pieces.push(previous[gap], previous[gap + 1]);
    }
    pieces.push(high);
    return contains(previous, 0n) || contains(next, 0n) ? pieces : without(pieces, 0n);
}
function describe(ranges) {
    const pieces = [];
    for (let index = 0; index < ranges.length; index += 2) {
        const [low, high] = [ranges[index], ranges[index + 1]];
        pieces.push(low === high ? `${low}` : `${low}..${high}`);
    }
    return pieces.join(', ');
}

;// CONCATENATED MODULE: ./build/dist/domains/arithmetic.js


const typeRanges = [];
function rangeOfType(type) {
    if (type.kind === 'boolean')
        return ZERO_OR_ONE;
    const index = 2 * type.bits + Number(type.signed);
    typeRanges[index] ??= [minimumOf(type), maximumOf(type)];
    return typeRanges[index];
}
/** The values of `ranges` modulo the width of `type`. */
function wrapRanges(ranges, type) {
    const whole = rangeOfType(type);
    if (includes(whole, ranges))
        return ranges;
    if (type.kind === 'boolean')
        return whole;
    let result = EMPTY;
    for (let index = 0; index < ranges.length; index += 2) {
        if (ranges[index + 1] - ranges[index] >= whole[1] - whole[0])
            return whole;
        const low = wrap(ranges[index], type);
        const high = wrap(ranges[index + 1], type);
        result = join(result, low <= high ? [low, high] : [whole[0], high, low, whole[1]]);
    }
    return result;
}
const magnitude = (a) => (a < 0n ? -a : a);
/** For an operation that is monotonic in each operand while the other is fixed. */
function atCorners(operate) {
    return (a, b, c, d) => {
        const corners = [operate(a, c), operate(a, d), operate(b, c), operate(b, d)];
        return [corners.reduce(least), corners.reduce(greatest)];
    };
}
/** The smallest `2^n - 1` whose `n` bits, with a sign, hold every one of `values`. */
function maskOver(...values) {
    const widest = values.map((value) => (value < 0n ? ~value : value)).reduce(greatest);
    return widest === 0n ? 0n : (1n << BigInt(widest.toString(2).length)) - 1n;
}
function bitwise(operate, bound) {
    return (a, b, c, d) => {
        if (b - a > 3n || d - c > 3n)
            return bound(a, b, c, d);
        let result = EMPTY;
        for (let x = a; x <= b; x++)
            for (let y = c; y <= d; y++)
                result = join(result, ranges_exactly(operate(x, y)));
        return result;
    };
}
const anyBits = (a, b, c, d) => {
    const mask = maskOver(a, b, c, d);
    return [a >= 0n && c >= 0n ? 0n : ~mask, mask];
};
/** Each takes `[a, b]` and `[c, d]`, over the mathematical integers. A divisor's interval does not hold zero. */
const arithmetic_OPERATIONS = {
    '+': (a, b, c, d) => [a + c, b + d],
    '-': (a, b, c, d) => [a - d, b - c],
    '*': atCorners((x, y) => x * y),
    '/': atCorners((x, y) => x / y),
    '%': (a, b, c, d) => {
        if (c === d && a / c === b / c)
            return [a % c, b % c];
        const limit = greatest(magnitude(c), magnitude(d)) - 1n;
        return [a < 0n ? greatest(a, -limit) : 0n, b > 0n ? least(b, limit) : 0n];
    },
    '<<': atCorners((x, y) => x << y),
    '>>': atCorners((x, y) => x >> y),
    '&': bitwise((x, y) => x & y, (a, b, c, d) => {
        if (a < 0n && c < 0n)
            return anyBits(a, b, c, d);
        return [0n, least(a < 0n ? UNBOUNDED : b, c < 0n ? UNBOUNDED : d)];
    }),
    '|': bitwise((x, y) => x | y, (a, b, c, d) => {
        if (a >= 0n && c >= 0n)
            return [greatest(a, c), maskOver(b, d)];
        const bits = anyBits(a, b, c, d);
        return a > 0n || b < 0n || c > 0n || d < 0n ? without(bits, 0n) : bits;
    }),
    '^': bitwise((x, y) => x ^ y, anyBits),
};
/** `left operator right` over the mathematical integers. A divisor must not hold zero, nor a shift count be negative. */
function exactResult(operator, left, right) {
    const operate = arithmetic_OPERATIONS[operator];
    let result = EMPTY;
    for (let i = 0; i < left.length; i += 2) {
        for (let j = 0; j < right.length; j += 2) {
            result = join(result, operate(left[i], left[i + 1], right[j], right[j + 1]));
        }
    }
    return result;
}
/**
 * Brings a mathematical result into `type`. Without `wraps` the values that overflow are undefined and left out;
 * if that is all of them the result is any value, so that a certain overflow does not prove what follows it.
 */
function fitInto(result, type, wraps) {
    if (wraps)
        return wrapRanges(result, type);
    const defined = meet(result, rangeOfType(type));
    return defined.length > 0 ? defined : rangeOfType(type);
}
function arithmetic_arithmetic(operator, left, right, type, wraps) {
    if (operator === '<<' || operator === '>>') {
        const countIsValid = includes([0n, BigInt(type.bits - 1)], right);
        return countIsValid ? wrapRanges(exactResult(operator, left, right), type) : rangeOfType(type);
    }
    if (operator === '/' || operator === '%') {
        const divisor = without(right, 0n);
        return divisor.length > 0 ? fitInto(exactResult(operator, left, divisor), type, wraps) : rangeOfType(type);
    }
    return fitInto(exactResult(operator, left, right), type, wraps);
}
const NEGATED = {
    '==': '!=',
    '!=': '==',
    '<': '>=',
    '<=': '>',
    '>': '<=',
    '>=': '<',
};
const MIRRORED = {
    '==': '==',
    '!=': '!=',
    '<': '>',
    '<=': '>=',
    '>': '<',
    '>=': '<=',
};
/** The values of `left` for which `left operator right` holds with some value of `right`. */
function satisfying(operator, left, right) {
    if (right.length === 0)
        return EMPTY;
    switch (operator) {
        case '==':
            return meet(left, right);
        case '!=': {
            const excluded = onlyValue(right);
            return excluded === undefined ? left : without(left, excluded);
        }
        case '<':
            return meet(left, between(-UNBOUNDED, highest(right) - 1n));
        case '<=':
            return meet(left, between(-UNBOUNDED, highest(right)));
        case '>':
            return meet(left, between(lowest(right) + 1n, UNBOUNDED));
        case '>=':
            return meet(left, between(lowest(right), UNBOUNDED));
    }
}

;// CONCATENATED MODULE: ./build/dist/domains/bits.js

const ANY_BITS = { known: 0n, ones: 0n };
/** Sets of up to this many numbers are checked one by one. */
const FEW_NUMBERS = 16n;
const lowestBit = (value) => value & -value;
function masked({ known, ones }, mask) {
    return { known: known & mask, ones: ones & known & mask };
}
function lowBits(count) {
    return (1n << BigInt(count)) - 1n;
}
/** The bits below the lowest one of `divisor`, which a remainder shares with its dividend. */
function bitsKeptByRemainder(divisor) {
    return divisor === 0n ? 0n : lowestBit(divisor) - 1n;
}
function bitsOfRanges(ranges) {
    const [first = 0n] = ranges;
    let varying = 0n;
    for (let index = 0; index < ranges.length; index += 2) {
        const spread = ranges[index] ^ ranges[index + 1];
        if (spread < 0n)
            return ANY_BITS;
        varying |= (ranges[index] ^ first) | (spread === 0n ? 0n : lowBits(spread.toString(2).length));
    }
    return { known: ~varying, ones: first & ~varying };
}
function joinBits(a, b) {
    return masked(a, b.known & ~(a.ones ^ b.ones));
}
/** Undefined if no number has both. */
function meetBits(a, b) {
    return (a.known & b.known & (a.ones ^ b.ones)) === 0n
        ? { known: a.known | b.known, ones: a.ones | b.ones }
        : undefined;
}
function includesBits(outer, inner) {
    return (outer.known & ~inner.known) === 0n && (inner.ones & outer.known) === outer.ones;
}
/** Of `ranges`, at least the numbers that have `bits`, which include what the ranges themselves fix. */
function rangesWith(ranges, { known, ones }) {
    const free = ~known;
    if (free === lowestBit(free))
        return meet(ranges, join(ranges_exactly(ones), ranges_exactly(ones | free)));
    if (ranges_sizeOf(ranges) <= FEW_NUMBERS) {
        let kept = EMPTY;
        for (let index = 0; index < ranges.length; index += 2) {
            for (let value = ranges[index]; value <= ranges[index + 1]; value++)
                if ((value & known) === ones)
                    kept = join(kept, ranges_exactly(value));
        }
        return kept;
    }
    const step = lowestBit(free);
    const up = (value) => value + ((ones - value) & (step - 1n));
    const aligned = meet(ranges, between(up(lowest(ranges)), up(highest(ranges) + 1n) - step));
    const bounded = free > 0n ? meet(aligned, [ones, ones | free]) : aligned;
    return ones === 0n ? bounded : without(bounded, 0n);
}
/** A bit of a sum is known if it is in both terms, and the least and the greatest terms carry alike into it. */
function sum(a, b, carry) {
    const least = a.ones + b.ones + carry;
    const greatest = least + ~a.known + ~b.known;
    return masked({ known: a.known & b.known, ones: least }, ~(least ^ greatest));
}
/** Each factor is a known remainder plus a multiple of its lowest free bit. */
function product(a, b) {
    const [stepA, stepB] = [lowestBit(~a.known), lowestBit(~b.known)];
    const [restA, restB] = [a.ones & (stepA - 1n), b.ones & (stepB - 1n)];
    return masked({ known: -1n, ones: restA * restB }, lowestBit((stepA * stepB) | (stepA * restB) | (stepB * restA)) - 1n);
}
/** The low `width` bits of `a operator b`, which are the same whether or not it wraps. */
function bitsOfResult(operator, a, b, width) {
    return masked(unwrapped(operator, a, b, BigInt(width)), lowBits(width));
}
function unwrapped(operator, a, b, width) {
    const constant = b.known === -1n ? b.ones : undefined;
    const count = constant !== undefined && constant >= 0n && constant < width ? constant : undefined;
    const [zerosA, zerosB] = [a.known & ~a.ones, b.known & ~b.ones];
    switch (operator) {
        case '+':
            return sum(a, b, 0n);
        case '-':
            return sum(a, { known: b.known, ones: zerosB }, 1n);
        case '*':
            return product(a, b);
        case '/':
            return ANY_BITS;
        case '%':
            return constant === undefined ? ANY_BITS : masked(a, bitsKeptByRemainder(constant));
        case '&':
            return { known: (a.ones & b.ones) | zerosA | zerosB, ones: a.ones & b.ones };
        case '|':
            return { known: a.ones | b.ones | (zerosA & zerosB), ones: a.ones | b.ones };
        case '^':
            return masked({ known: a.known, ones: a.ones ^ b.ones }, b.known);
        case '<<':
            return count === undefined ? ANY_BITS : { known: ~(~a.known << count), ones: a.ones << count };
        case '>>':
            return count === undefined ? ANY_BITS : { known: a.known >> count, ones: a.ones >> count };
    }
}

;// CONCATENATED MODULE: ./build/dist/domains/value.js




const NO_BASE = -1;
/** The address of anything. `offsets` is then empty and means nothing. */
const ANY_BASE = -2;
const value_NOTHING = ofNumbers(EMPTY);
function ofNumbers(numbers) {
    return { numbers, base: NO_BASE, offsets: EMPTY };
}
function bitsOf({ numbers, base, bits }) {
    if (base !== NO_BASE)
        return ANY_BITS;
    const implied = bitsOfRanges(numbers);
    return (bits && meetBits(implied, bits)) ?? implied;
}
/** Those of `numbers` that have `bits`. */
function withBits(numbers, bits) {
    if (!bits || bits.known === 0n || numbers.length === 0)
        return ofNumbers(numbers);
    const implied = bitsOfRanges(numbers);
    if (includesBits(bits, implied))
        return ofNumbers(numbers);
    const both = meetBits(implied, bits);
    const left = both ? rangesWith(numbers, both) : EMPTY;
    const isImplied = left.length === 0 || includesBits(bits, bitsOfRanges(left));
    return isImplied ? ofNumbers(left) : { numbers: left, base: NO_BASE, offsets: EMPTY, bits };
}
function value_addressOf(base) {
    return { numbers: EMPTY, base, offsets: base === ANY_BASE ? EMPTY : ZERO };
}
function anyValue(type) {
    return ofNumbers(rangeOfType(type));
}
function isNothing(value) {
    return value.base === NO_BASE && value.numbers.length === 0;
}
/** The value as plain numbers of `type`. */
function asNumbers(value, type) {
    return value.base === NO_BASE ? value.numbers : join(value.numbers, without(rangeOfType(type), 0n));
}
/** Cuts off what widening added beyond `type`. */
function clamp(value, type) {
    return withNumbers(value, meet(value.numbers, rangeOfType(type)));
}
/** `value` with only `numbers`, which are among its own. */
function withNumbers(value, numbers) {
    if (numbers === value.numbers)
        return value;
    return value.bits ? withBits(numbers, value.bits) : { numbers, base: value.base, offsets: value.offsets };
}
function value_convert(value, from, to) {
    if (from.kind === 'float' || to.kind === 'float')
        return anyValue(to);
    if (value.base !== NO_BASE && from.bits !== to.bits)
        return ofNumbers(wrapRanges(asNumbers(value, from), to));
    const numbers = wrapRanges(value.numbers, to);
    if (numbers === value.numbers)
        return value;
    if (value.bits && to.kind !== 'boolean')
        return withBits(numbers, masked(value.bits, lowBits(to.bits)));
    return { numbers, base: value.base, offsets: value.offsets };
}
function includesValue(outer, inner) {
    if (outer === inner)
        return true;
    if (!includes(outer.numbers, inner.numbers))
        return false;
    if (outer.bits)
        return isNothing(inner) || includesBits(outer.bits, bitsOf(inner));
    if (inner.base === NO_BASE || outer.base === ANY_BASE)
        return true;
    return outer.base === inner.base && includes(outer.offsets, inner.offsets);
}
function value_combine(a, b, merge, keptBits) {
    if (includesValue(a, b))
        return a;
    const numbers = merge(a.numbers, b.numbers);
    if (keptBits !== 0n && a.base === NO_BASE && b.base === NO_BASE) {
        const bits = masked(isNothing(a) ? bitsOf(b) : joinBits(bitsOf(a), bitsOf(b)), keptBits);
        // The ranges stay as they are: narrowing them here could undo a widening.
        return includesBits(bits, bitsOfRanges(numbers)) ? ofNumbers(numbers) : { ...ofNumbers(numbers), bits };
    }
    if (a.base === NO_BASE)
        return { numbers, base: b.base, offsets: b.offsets };
    if (b.base === NO_BASE)
        return { numbers, base: a.base, offsets: a.offsets };
    if (a.base === b.base)
        return { numbers, base: a.base, offsets: merge(a.offsets, b.offsets) };
    return { numbers, base: ANY_BASE, offsets: EMPTY };
}
function joinValues(a, b) {
    return includesValue(b, a) ? b : value_combine(a, b, join, a.bits || b.bits ? -1n : 0n);
}
/** Each bit that is kept may take a round of its own to be lost, so only those in `keptBits` are. */
function widenValues(previous, next, thresholds, keptBits = 0n) {
    return value_combine(previous, next, (first, second) => widen(first, second, thresholds), keptBits);
}
/** Includes whatever both hold. Any number but zero may be an address, so those are only ever compared with numbers. */
function meetValues(a, b) {
    if (b.base === NO_BASE) {
        const onlyZero = includes(ZERO, b.numbers);
        const numbers = meet(a.numbers, b.numbers);
        if (a.base !== NO_BASE && onlyZero)
            return ofNumbers(numbers);
        if (a.base !== NO_BASE || !b.bits || includesBits(b.bits, bitsOf(a)))
            return withNumbers(a, numbers);
        const bits = meetBits(a.bits ?? ANY_BITS, b.bits);
        return bits ? withBits(numbers, bits) : value_NOTHING;
    }
    if (a.base === NO_BASE)
        return meetValues(b, a);
    return contains(b.numbers, 0n) ? a : nonZero(a);
}
function nonZero(value) {
    return withNumbers(value, without(value.numbers, 0n));
}
/** The object that a dereference of `value` must reach, if there is just one. Null reaches nothing. */
function onlyBase(value) {
    return value.base >= 0 && includes(ZERO, value.numbers) ? value.base : undefined;
}

;// CONCATENATED MODULE: ./build/dist/domains/int-map.js
function int_map_leaf(key, value) {
    return { key, bit: 0, value, clear: undefined, set: undefined };
}
function withChildren(fork, clear, set) {
    if (clear === fork.clear && set === fork.set)
        return fork;
    return clear && set ? { key: fork.key, bit: fork.bit, value: undefined, clear, set } : (clear ?? set);
}
function covers(fork, key) {
    return (key & (fork.bit - 1)) === fork.key;
}
function lookup(map, key) {
    let tree = map;
    while (tree && tree.bit !== 0)
        tree = key & tree.bit ? tree.set : tree.clear;
    return tree?.key === key ? tree.value : undefined;
}
/** Sets `key` to `value`, or removes it if `value` is undefined. */
function update(map, key, value) {
    if (!map || (map.bit === 0 && map.key === key)) {
        if (value === undefined)
            return undefined;
        return map?.value === value ? map : int_map_leaf(key, value);
    }
    if (map.bit !== 0 && covers(map, key)) {
        return key & map.bit
            ? withChildren(map, map.clear, update(map.set, key, value))
            : withChildren(map, update(map.clear, key, value), map.set);
    }
    if (value === undefined)
        return map;
    const difference = key ^ map.key;
    const bit = difference & -difference;
    const added = int_map_leaf(key, value);
    const isSet = (key & bit) !== 0;
    return { key: key & (bit - 1), bit, value: undefined, clear: isSet ? map : added, set: isSet ? added : map };
}
/** The keys that both maps have. `merge` sees only values that differ, and may drop a key. */
function intersect(a, b, merge) {
    if (a === b)
        return a;
    if (!a || !b)
        return undefined;
    if (a.bit === 0 || b.bit === 0) {
        const key = a.bit === 0 ? a.key : b.key;
        const first = lookup(a, key);
        const second = lookup(b, key);
        if (first === undefined || second === undefined)
            return undefined;
        const value = first === second ? first : merge(first, second, key);
        if (value === undefined)
            return undefined;
        if (a.bit === 0 && value === first)
            return a;
        return b.bit === 0 && value === second ? b : int_map_leaf(key, value);
    }
    if (a.bit === b.bit) {
        if (a.key !== b.key)
            return undefined;
        const clear = intersect(a.clear, b.clear, merge);
        const set = intersect(a.set, b.set, merge);
        return withChildren(clear === b.clear && set === b.set ? b : a, clear, set);
    }
    if (a.bit < b.bit)
        return covers(a, b.key) ? intersect(b.key & a.bit ? a.set : a.clear, b, merge) : undefined;
    return covers(b, a.key) ? intersect(a, a.key & b.bit ? b.set : b.clear, merge) : undefined;
}
/** Whether `inner` has every key of `outer`, each with a value that `outer`'s includes. */
function refines(inner, outer, includes) {
    if (inner === outer || !outer)
        return true;
    if (!inner)
        return false;
    if (outer.value !== undefined) {
        const value = lookup(inner, outer.key);
        return value !== undefined && includes(outer.value, value);
    }
    if (inner.bit === 0 || inner.bit > outer.bit || !covers(inner, outer.key))
        return false;
    if (inner.bit < outer.bit)
        return refines(outer.key & inner.bit ? inner.set : inner.clear, outer, includes);
    return refines(inner.clear, outer.clear, includes) && refines(inner.set, outer.set, includes);
}
function filter(map, keep) {
    if (!map)
        return undefined;
    if (map.bit === 0)
        return keep(map.key) ? map : undefined;
    return withChildren(map, filter(map.clear, keep), filter(map.set, keep));
}
function forEach(map, visit) {
    if (!map)
        return;
    if (map.value !== undefined)
        visit(map.value, map.key);
    forEach(map.clear, visit);
    forEach(map.set, visit);
}
/** `base`, with the keys that `chosen` picks as they are in `other`, present or not. */
function overlay(base, other, chosen) {
    if (base === other)
        return base;
    if (base && other && base.bit !== 0 && base.bit === other.bit && base.key === other.key) {
        return withChildren(base, overlay(base.clear, other.clear, chosen), overlay(base.set, other.set, chosen));
    }
    let result = filter(base, (key) => !chosen(key) || lookup(other, key) !== undefined);
    forEach(other, (value, key) => {
        if (chosen(key))
            result = update(result, key, value);
    });
    return result;
}

;// CONCATENATED MODULE: ./build/dist/domains/octagon.js
const NO_RELATIONS = { variables: [], bounds: [] };
/** Finite bounds stay within this, so that the few additions of one operation are exact in floating point. */
const LARGEST_BOUND = 2 ** 48;
/** Rounding a bound up is always sound. */
function representable(bound) {
    return bound > LARGEST_BOUND ? Number.POSITIVE_INFINITY : Math.max(bound, -LARGEST_BOUND);
}
function boundOnSum(octagon, a, b) {
    return octagon.bounds[a * 2 * octagon.variables.length + b];
}
function boundOn(octagon, literal) {
    return Math.floor(boundOnSum(octagon, literal, literal) / 2);
}
/** The octagon over just `variables`. One that is new is related to the others only through its extent. */
function over(octagon, variables, extentOf) {
    const same = variables.length === octagon.variables.length;
    if (same && variables.every((variable, index) => variable === octagon.variables[index]))
        return octagon;
    const old = [];
    const single = [];
    for (const variable of variables) {
        const position = octagon.variables.indexOf(variable);
        if (position < 0) {
            const [low, high] = extentOf(variable);
            old.push(-1, -1);
            single.push(representable(high), representable(-low));
        }
        else {
            old.push(2 * position, 2 * position + 1);
            single.push(boundOn(octagon, 2 * position), boundOn(octagon, 2 * position + 1));
        }
    }
    const size = old.length;
    const bounds = [];
    for (let a = 0; a < size; a++) {
        for (let b = 0; b < size; b++) {
            const known = old[a] >= 0 && old[b] >= 0;
            bounds.push(known ? boundOnSum(octagon, old[a], old[b]) : representable(single[a] + single[b]));
        }
        bounds[a * size + (a ^ 1)] = 0;
    }
    return { variables, bounds };
}
function project(octagon, keep) {
    if (octagon.variables.every(keep))
        return octagon;
    const variables = octagon.variables.filter(keep);
    return variables.length < 2 ? NO_RELATIONS : over(octagon, variables, () => [-Infinity, Infinity]);
}
/** Drops the variables whose relations all follow from their extents. */
function withoutUnrelated(octagon) {
    const size = 2 * octagon.variables.length;
    const related = new Set();
    for (let a = 0; a < size; a++) {
        for (let b = (a | 1) + 1; b < size; b++) {
            if (boundOnSum(octagon, a, b) < representable(boundOn(octagon, a) + boundOn(octagon, b))) {
                related.add(octagon.variables[a >> 1]).add(octagon.variables[b >> 1]);
            }
        }
    }
    return project(octagon, (variable) => related.has(variable));
}
/** Tightens every bound by paths through the variables at `pivots`. Undefined if no integers satisfy the result. */
function octagon_close(octagon, pivots) {
    const size = 2 * octagon.variables.length;
    const bounds = octagon.bounds.slice();
    for (const pivot of pivots) {
        for (let via = 2 * pivot; via < 2 * pivot + 2; via++) {
            for (let a = 0; a < size; a++) {
                const first = bounds[a * size + via];
                if (first === Infinity)
                    continue;
                for (let b = 0; b < size; b++) {
                    const sum = first + bounds[(via ^ 1) * size + b];
                    if (sum < bounds[a * size + b])
                        bounds[a * size + b] = representable(sum);
                }
            }
        }
    }
    for (let a = 0; a < size; a++) {
        const single = Math.floor(bounds[a * size + a] / 2);
        for (let b = 0; b < size; b++) {
            const sum = representable(single + Math.floor(bounds[b * size + b] / 2));
            if (sum < bounds[a * size + b])
                bounds[a * size + b] = sum;
        }
        if (bounds[a * size + (a ^ 1)] < 0)
            return undefined;
    }
    return { variables: octagon.variables, bounds };
}
/** Adds `a + b <= bound`. */
function constrain(octagon, a, b, bound) {
    const limit = representable(bound);
    if (boundOnSum(octagon, a, b) <= limit)
        return octagon;
    const size = 2 * octagon.variables.length;
    const bounds = octagon.bounds.slice();
    bounds[a * size + b] = limit;
    bounds[b * size + a] = limit;
    return octagon_close({ variables: octagon.variables, bounds }, new Set([a >> 1, b >> 1]));
}
/** Replaces all that is known of the variable at `position`. `boundWith` bounds one of its literals plus any other. */
function replace(octagon, position, boundWith) {
    const size = 2 * octagon.variables.length;
    const bounds = octagon.bounds.slice();
    for (let own = 2 * position; own < 2 * position + 2; own++) {
        for (let other = 0; other < size; other++) {
            const bound = other === (own ^ 1) ? 0 : representable(boundWith(own, other));
            bounds[own * size + other] = bound;
            bounds[other * size + own] = bound;
        }
    }
    return { variables: octagon.variables, bounds };
}
/** Combines two octagons over the same variables, bound by bound. */
function pointwise(a, b, combine) {
    return { variables: a.variables, bounds: a.bounds.map((bound, index) => combine(bound, b.bounds[index])) };
}
/** A bound that grew stops at the small constants that comparisons such as `i <= n` leave, or else is dropped. */
function widenBound(previous, next) {
    if (next <= previous)
        return previous;
    return next <= 1 ? Math.max(next, -1) : Infinity;
}

;// CONCATENATED MODULE: ./build/dist/domains/environment.js




const MAX_RELATED = 16;
const UNCONSTRAINED = { spaces: [undefined, undefined, undefined], relations: NO_RELATIONS };
function variableIn(space, index) {
    return index * 4 + space;
}
function spaceOf(variable) {
    return variable & 3;
}
function indexOf(variable) {
    return variable >> 2;
}
function valueIn(environment, variable) {
    return lookup(environment.spaces[variable & 3], variable);
}
function extentOfValue(value) {
    if (!value || value.base !== NO_BASE || value.numbers.length === 0)
        return [-Infinity, Infinity];
    return [-representable(-Number(lowest(value.numbers))), representable(Number(highest(value.numbers)))];
}
function extents(environment) {
    return (variable) => extentOfValue(valueIn(environment, variable));
}
/** Changes what is known of `variable` alone. Its relations stay, so its concrete value must not have changed. */
function environment_withValue(environment, variable, value) {
    const space = variable & 3;
    const map = update(environment.spaces[space], variable, value);
    if (map === environment.spaces[space])
        return environment;
    const spaces = environment.spaces.slice();
    spaces[space] = map;
    return { spaces, relations: environment.relations };
}
/** Gives `variable` a new value that is related to nothing. */
function overwrite(environment, variable, value) {
    const changed = environment_withValue(environment, variable, value);
    if (!environment.relations.variables.includes(variable))
        return changed;
    return { spaces: changed.spaces, relations: project(environment.relations, (other) => other !== variable) };
}
function forget(environment, variables) {
    let result = environment;
    for (const variable of variables)
        result = environment_withValue(result, variable, undefined);
    if (environment.relations.variables.length === 0)
        return result;
    const relations = project(environment.relations, (variable) => !variables.includes(variable));
    return relations === environment.relations ? result : { spaces: result.spaces, relations };
}
function restrictTo(environment, keep) {
    return {
        spaces: environment.spaces.map((map) => filter(map, keep)),
        relations: project(environment.relations, keep),
    };
}
function conjoin(a, b, environment) {
    if (a.variables.length === 0 || b.variables.length === 0)
        return a.variables.length === 0 ? b : a;
    const variables = [...b.variables, ...a.variables].slice(0, MAX_RELATED);
    return pointwise(over(a, variables, extents(environment)), over(b, variables, extents(environment)), Math.min);
}
function withRelationsOf(spaces, base, other, chosen) {
    const kept = project(base.relations, (variable) => !chosen(variable));
    return { spaces, relations: conjoin(kept, project(other.relations, chosen), { spaces, relations: NO_RELATIONS }) };
}
/** `base`, with the `chosen` variables as they are in `other`. */
function adopt(base, other, chosen) {
    const spaces = base.spaces.map((map, space) => overlay(map, other.spaces[space], chosen));
    return withRelationsOf(spaces, base, other, chosen);
}
/** `base`, with one whole space as it is in `other`. */
function adoptSpace(base, other, space) {
    const spaces = base.spaces.with(space, other.spaces[space]);
    return withRelationsOf(spaces, base, other, (variable) => spaceOf(variable) === space);
}
function includesEnvironment(outer, inner) {
    if (outer === inner)
        return true;
    for (let space = 0; space < 3; space++) {
        if (!refines(inner.spaces[space], outer.spaces[space], includesValue))
            return false;
    }
    const { relations } = outer;
    if (relations === inner.relations || relations.variables.length === 0)
        return true;
    const { bounds } = over(inner.relations, relations.variables, extents(inner));
    return bounds.every((bound, index) => bound <= relations.bounds[index]);
}
function joinEnvironments(a, b, pack) {
    if (a === b)
        return a;
    // Two variables that both differ may be related in the join although neither side records a relation.
    const differing = [];
    const spaces = a.spaces.map((map, space) => intersect(map, b.spaces[space], (first, second, variable) => {
        const joined = joinValues(first, second);
        if (pack?.(variable) && !(includesValue(first, second) && includesValue(second, first)))
            differing.push(variable);
        return joined;
    }));
    if (!pack)
        return { spaces, relations: NO_RELATIONS };
    if (a.relations === b.relations && differing.length === 0)
        return { spaces, relations: a.relations };
    const variables = [...new Set([...a.relations.variables, ...b.relations.variables, ...differing])].slice(0, 2 * MAX_RELATED);
    const both = pointwise(over(a.relations, variables, extents(a)), over(b.relations, variables, extents(b)), Math.max);
    const related = withoutUnrelated(both);
    return { spaces, relations: project(related, (variable) => related.variables.indexOf(variable) < MAX_RELATED) };
}
/**
 * Widens `previous` by `joined`, which includes it. Closing a widened octagon can undo the widening, so chains are
 * finite only with `final`, which drops the relations.
 */
function widenEnvironments(previous, joined, widenVariable, final) {
    const spaces = previous.spaces.map((map, space) => intersect(map, joined.spaces[space], widenVariable));
    const widened = { spaces, relations: NO_RELATIONS };
    const { variables } = joined.relations;
    if (final || variables.length === 0)
        return widened;
    const stable = pointwise(over(previous.relations, variables, extents(previous)), joined.relations, widenBound);
    const bounded = pointwise(stable, over(NO_RELATIONS, variables, extents(widened)), Math.min);
    return { spaces, relations: withoutUnrelated(octagon_close(bounded, variables.keys()) ?? NO_RELATIONS) };
}

;// CONCATENATED MODULE: ./build/dist/domains/linear.js

function ofVariable(variable) {
    return { terms: [{ variable, factor: 1 }], low: 0, high: 0 };
}
function ofExtent([low, high]) {
    return { terms: [], low: -representable(-low), high: representable(high) };
}
/** `factor` is small and not zero. */
function scale(form, factor) {
    const [low, high] = factor > 0 ? [form.low, form.high] : [form.high, form.low];
    return {
        ...ofExtent([low * factor, high * factor]),
        terms: form.terms.map((term) => ({ variable: term.variable, factor: term.factor * factor })),
    };
}
function add(a, b) {
    const terms = [...a.terms];
    for (const term of b.terms) {
        const index = terms.findIndex((other) => other.variable === term.variable);
        if (index < 0)
            terms.push(term);
        else if (terms[index].factor === -term.factor)
            terms.splice(index, 1);
        else
            terms[index] = { variable: term.variable, factor: terms[index].factor + term.factor };
    }
    return { terms, low: -representable(-a.low - b.low), high: representable(a.high + b.high) };
}
function subtract(a, b) {
    return add(a, scale(b, -1));
}
/** The literal of `term` in `octagon`, or a negative number if the octagon lacks its variable. */
function literalOf(octagon, term) {
    return 2 * octagon.variables.indexOf(term.variable) + (term.factor < 0 ? 1 : 0);
}
/** An upper bound on `form`: the best that taking one pair of terms from the octagon gives. */
function upperBound(form, octagon, extentOf) {
    const { terms } = form;
    const literals = terms.map((term) => literalOf(octagon, term));
    const alone = terms.map((term, index) => {
        const [low, high] = extentOf(term.variable);
        const related = literals[index] < 0 ? Infinity : boundOn(octagon, literals[index]);
        return Math.min(term.factor > 0 ? high : -low, related);
    });
    // The sum with `shared` units of the terms `i` and `j` left out. Rounding up at each step keeps it exact.
    const rest = (i, j, shared) => terms.reduce((sum, term, index) => {
        const units = Math.abs(term.factor) - (index === i || index === j ? shared : 0);
        return units === 0 ? sum : representable(sum + representable(units * alone[index]));
    }, form.high);
    let best = rest(-1, -1, 0);
    for (let i = 0; i < terms.length; i++) {
        for (let j = i + 1; j < terms.length; j++) {
            if (literals[i] < 0 || literals[j] < 0)
                continue;
            const shared = Math.min(Math.abs(terms[i].factor), Math.abs(terms[j].factor));
            best = Math.min(best, representable(shared * boundOnSum(octagon, literals[i], literals[j])) + rest(i, j, shared));
        }
    }
    return representable(best);
}

;// CONCATENATED MODULE: ./build/dist/domains/relations.js





function toRanges(low, high) {
    return between(low === -Infinity ? -UNBOUNDED : BigInt(low), high === Infinity ? UNBOUNDED : BigInt(high));
}
function rangeOfForm(environment, form) {
    const extentOf = extents(environment);
    const { relations } = environment;
    return toRanges(-upperBound(scale(form, -1), relations, extentOf), upperBound(form, relations, extentOf));
}
/** The relations, extended by `needed`. The variables that were related first make room. */
function including(environment, needed) {
    const { relations } = environment;
    if (needed.every((variable) => relations.variables.includes(variable)))
        return relations;
    const others = relations.variables.filter((variable) => !needed.includes(variable));
    return over(relations, [...others, ...new Set(needed)].slice(-MAX_RELATED), extents(environment));
}
/** Installs `relations` and narrows each value to the bounds that they imply. Undefined if nothing is left. */
function reduce(environment, relations) {
    let reduced = { spaces: environment.spaces, relations: withoutUnrelated(relations) };
    for (const [position, variable] of relations.variables.entries()) {
        const value = valueIn(reduced, variable);
        if (!value || value.base !== NO_BASE)
            continue;
        const numbers = meet(value.numbers, toRanges(-boundOn(relations, 2 * position + 1), boundOn(relations, 2 * position)));
        const narrowed = withNumbers(value, numbers);
        if (isNothing(narrowed))
            return undefined;
        reduced = environment_withValue(reduced, variable, narrowed);
    }
    return reduced;
}
/** Sets `variable` to `value`, which also equals `form` as evaluated before the assignment. */
function relations_assign(environment, variable, value, form, pack) {
    const sources = pack?.(variable) ? form?.terms.map((term) => term.variable).filter(pack) : undefined;
    if (!form || !sources?.length || sources.length > 4)
        return overwrite(environment, variable, value);
    const before = including(environment, [...sources, variable]);
    const extentOf = extents(environment);
    const [low, high] = extentOfValue(value);
    const signed = [form, scale(form, -1)];
    const relations = replace(before, before.variables.indexOf(variable), (own, other) => {
        const alone = own & 1 ? -low : high;
        if (other === own)
            return 2 * alone;
        const literal = scale(ofVariable(before.variables[other >> 1]), other & 1 ? -1 : 1);
        return Math.min(upperBound(add(signed[own & 1], literal), before, extentOf), alone + boundOn(before, other));
    });
    return { spaces: environment_withValue(environment, variable, value).spaces, relations: withoutUnrelated(relations) };
}
/** Keeps the states in which `variable` has one of the values `value`. Undefined if there is none. */
function narrow(environment, variable, value) {
    if (isNothing(value))
        return undefined;
    const narrowed = environment_withValue(environment, variable, value);
    const position = environment.relations.variables.indexOf(variable);
    if (position < 0)
        return narrowed;
    const [low, high] = extentOfValue(value);
    const capped = constrain(environment.relations, 2 * position, 2 * position, 2 * high);
    const relations = capped && constrain(capped, 2 * position + 1, 2 * position + 1, -2 * low);
    if (relations === environment.relations)
        return narrowed;
    return relations && reduce(narrowed, relations);
}
/** Keeps the states in which `form` may be at most zero. Undefined if there is none. */
function assumeAtMostZero(environment, form, pack) {
    const extentOf = extents(environment);
    if (upperBound(scale(form, -1), environment.relations, extentOf) < 0)
        return undefined;
    const units = form.terms.filter((term) => Math.abs(term.factor) === 1 && pack?.(term.variable)).slice(0, 4);
    if (units.length < 2)
        return environment;
    let relations = including(environment, units.map((term) => term.variable));
    for (const [index, first] of units.entries()) {
        for (const second of units.slice(index + 1)) {
            const rest = { ...form, terms: form.terms.filter((term) => term !== first && term !== second) };
            const bound = upperBound(scale(rest, -1), relations, extentOf);
            relations = constrain(relations, literalOf(relations, first), literalOf(relations, second), bound);
            if (!relations)
                return undefined;
        }
    }
    return reduce(environment, relations);
}

;// CONCATENATED MODULE: ./build/dist/analysis/variables.js

/** The three spaces of an environment. */
const TEMPS = 0;
const PRIVATE = 1;
const SHARED = 2;
function tempVariable(temp) {
    return variableIn(TEMPS, temp);
}
/**
 * A shared cell's variable is the thread's view of it: its value at the thread's latest access. A load finds there
 * either that value or the value of a store that another thread has made since.
 */
function cellVariable(memory, cell) {
    return variableIn(memory.cells[cell].shared ? SHARED : PRIVATE, cell);
}

;// CONCATENATED MODULE: ./build/dist/analysis/equalities.js



const MAX_CLASS = 6;
/** A class matters only while a temporary in it can still be tested. */
function isUseful(members) {
    return members.length > 1 && members.some((variable) => spaceOf(variable) === TEMPS);
}
function equalsOf(equalities, variable) {
    return equalities.find((members) => members.includes(variable)) ?? [variable];
}
function keepEqualities(equalities, keep) {
    if (equalities.every((members) => members.every(keep)))
        return equalities;
    return equalities.map((members) => members.filter(keep)).filter(isUseful);
}
/** After `target` was assigned: the value of `source`, if one is given. */
function afterAssignment(equalities, target, source) {
    if (source === target)
        return equalities;
    const rest = keepEqualities(equalities, (variable) => variable !== target);
    if (source === undefined)
        return rest;
    const members = equalsOf(rest, source);
    return [...rest.filter((other) => other !== members), [...members, target].slice(-MAX_CLASS)];
}
function impliesEqualities(stronger, weaker) {
    return stronger === weaker || weaker.every((members) => isSubset(members, equalsOf(stronger, members[0])));
}
function joinEqualities(a, b) {
    if (impliesEqualities(b, a))
        return a;
    return a
        .flatMap((first) => b.map((second) => first.filter((variable) => second.includes(variable))))
        .filter(isUseful);
}

;// CONCATENATED MODULE: ./build/dist/analysis/locks.js

/** A lock is an object and an offset in one number. */
const OFFSETS = 2 ** 24;
/** The lock of atomic sections, which no object has. */
const ATOMIC = 0;
function lockAt(object, offset) {
    return offset >= 0 && offset < OFFSETS ? object * OFFSETS + offset : undefined;
}
function objectOfLock(lock) {
    return Math.floor(lock / OFFSETS);
}
function offsetOfLock(lock) {
    return lock % OFFSETS;
}
/** The hold of `held` that keeps out a thread with `guard`. */
function rivalOf(held, guard) {
    return held.find(({ lock, exclusive }) => lock === guard.lock && (exclusive || guard.exclusive));
}
/** Every access is outside other threads' atomic sections, whatever it holds. */
function excludes(held, guard) {
    return guard.lock === ATOMIC || rivalOf(held, guard) !== undefined;
}
function keyOfGuards(guards) {
    return guards.map(({ lock, exclusive }) => (exclusive ? lock : `${lock}r`)).join();
}
function settle(held, cells) {
    if (held.every(({ settled, isPassive }) => isPassive || isSubset(cells, settled)))
        return held;
    return held.map((hold) => (hold.isPassive ? hold : { ...hold, settled: [...new Set([...hold.settled, ...cells])] }));
}
const isSameHold = (a, b) => a.lock === b.lock && a.exclusive === b.exclusive;
function holdsAll(stronger, weaker) {
    const implies = (hold, wanted) => isSameHold(hold, wanted) &&
        hold.depth >= wanted.depth &&
        (wanted.acquiredAt === undefined || wanted.acquiredAt === hold.acquiredAt) &&
        isSubset(wanted.settled, hold.settled);
    return stronger === weaker || weaker.every((wanted) => stronger.some((hold) => implies(hold, wanted)));
}
/** Believing that a lock is released sooner than it is only adds interleavings. */
function joinHeld(a, b) {
    if (holdsAll(b, a))
        return a;
    return a.flatMap((first) => {
        const second = b.find((hold) => isSameHold(hold, first));
        if (!second)
            return [];
        const acquiredAt = first.acquiredAt === second.acquiredAt ? first.acquiredAt : undefined;
        return {
            ...first,
            acquiredAt,
            depth: Math.min(first.depth, second.depth),
            settled: intersection(first.settled, second.settled),
        };
    });
}
function isListed(list, entry) {
    return list.some((other) => other === entry ||
        (other.store === entry.store &&
            other.cell === entry.cell &&
            keyOfGuards(other.guards) === keyOfGuards(entry.guards)));
}
function listsAll(outer, inner) {
    return outer === inner || inner.every((entry) => isListed(outer, entry));
}
function joinUnpublished(a, b) {
    const added = a === b ? [] : b.filter((entry) => !isListed(a, entry));
    return added.length === 0 ? a : [...a, ...added];
}

;// CONCATENATED MODULE: ./build/dist/analysis/state.js







const BLANK = {
    environment: UNCONSTRAINED,
    equalities: [],
    facts: [],
    origins: undefined,
    held: [],
    unpublished: [],
    releaseFence: undefined,
    acquirable: [],
};
const MAX_ORIGINS = 8;
function joinOrigins(a, b) {
    const joined = union(a, b);
    return joined.length <= MAX_ORIGINS ? joined : undefined;
}
function readVariable(state, variable, type) {
    const value = valueIn(state.environment, variable);
    return value ? clamp(value, type) : anyValue(type);
}
function setVariable(state, variable, { value, form, copyOf }, pack) {
    return {
        ...state,
        environment: relations_assign(state.environment, variable, value, form, pack),
        equalities: afterAssignment(state.equalities, variable, copyOf),
    };
}
function forgetVariables(state, variables) {
    const environment = forget(state.environment, variables);
    const equalities = keepEqualities(state.equalities, (variable) => !variables.includes(variable));
    return environment === state.environment && equalities === state.equalities
        ? state
        : { ...state, environment, equalities };
}
function state_includes(outer, inner) {
    return (outer === inner ||
        (isSubset(outer.facts, inner.facts) &&
            holdsAll(inner.held, outer.held) &&
            includesEnvironment(outer.environment, inner.environment) &&
            refines(inner.origins, outer.origins, (wider, narrower) => isSubset(narrower, wider)) &&
            impliesEqualities(inner.equalities, outer.equalities) &&
            listsAll(outer.unpublished, inner.unpublished) &&
            isSubset(outer.acquirable, inner.acquirable) &&
            (outer.releaseFence === undefined || outer.releaseFence === inner.releaseFence)));
}
function state_join(a, b, pack) {
    if (a === b)
        return a;
    return {
        environment: joinEnvironments(a.environment, b.environment, pack),
        equalities: joinEqualities(a.equalities, b.equalities),
        facts: intersection(a.facts, b.facts),
        origins: intersect(a.origins, b.origins, joinOrigins),
        held: joinHeld(a.held, b.held),
        unpublished: joinUnpublished(a.unpublished, b.unpublished),
        releaseFence: a.releaseFence === b.releaseFence ? a.releaseFence : undefined,
        acquirable: intersection(a.acquirable, b.acquirable),
    };
}
function stateLattice(pack, widening) {
    return {
        includes: state_includes,
        join: (a, b) => state_join(a, b, pack),
        widen: (previous, joined, age) => ({
            ...joined,
            environment: widenEnvironments(previous.environment, joined.environment, (before, after, variable) => widening.widen(before, after, variable, age), widening.isFinal(age)),
        }),
        kindOf: (state) => (state.held.length === 0 ? '' : keyOfGuards(state.held)),
    };
}

;// CONCATENATED MODULE: ./build/dist/analysis/invariants.js







function describeValue(value, type, { objects }) {
    if (type.kind !== 'pointer') {
        const numbers = asNumbers(value, type);
        return includes(numbers, rangeOfType(type)) && type.kind !== 'boolean' ? 'any value' : describe(numbers);
    }
    const mayBeNull = contains(value.numbers, 0n);
    const isKnown = includes(ZERO, value.numbers);
    if (isKnown && value.base >= 0)
        return `${mayBeNull ? 'NULL or ' : ''}a pointer into ${objects[value.base].name}`;
    if (includes(ZERO, asNumbers(value, type)))
        return 'NULL';
    return mayBeNull ? 'any pointer' : 'any pointer but NULL';
}
/** The states just after a load, which changes nothing outside them. */
function afterLoad({ run, transfer }, node) {
    const { step } = run.model.graph.nodes[node];
    return step.kind === 'load'
        ? (run.arrivals[node] ?? []).flatMap((state) => transfer.loads.transfer(state, node, step))
        : [];
}
function valueOver(states, temp) {
    return states.reduce((value, state) => joinValues(value, readVariable(state, tempVariable(temp.id), temp.type)), value_NOTHING);
}
/** The nodes that evaluate the condition of `assertion`, in each of its copies that runs. */
function conditionNodes({ run }, dependence, assertion) {
    const checks = (dependence.assertionNodes.get(assertion) ?? []).filter((node) => run.model.graph.nodes[node].step.kind === 'check');
    const isAnalysed = (node) => run.arrivals[node] !== undefined && run.slice.has(node);
    return checks.filter(isAnalysed).map((check) => dependence.conditionAt(check).filter(isAnalysed));
}
/** The values that the variables of a condition may have when it is evaluated. A `closer` look narrows them. */
function rangesAt(fixpoint, dependence, assertion, closer = new Map()) {
    const { run } = fixpoint;
    const { graph } = run.model;
    const found = new Map();
    const add = (name, value, type) => {
        if (!name || isNothing(value) || type.kind === 'float' || !assertion.condition.includes(name))
            return;
        found.set(name, { value: joinValues(found.get(name)?.value ?? value_NOTHING, value), type });
    };
    const valueAt = (node, states, temp) => {
        const others = closer.get(node);
        return others ? meetValues(valueOver(states, temp), valueOver(others, temp)) : valueOver(states, temp);
    };
    for (const node of conditionNodes(fixpoint, dependence, assertion).flat()) {
        const { step, next } = graph.nodes[node];
        if (step.kind === 'load')
            add(step.access.text, valueAt(next[0], afterLoad(fixpoint, node), step.target), step.target.type);
        for (const expression of expressionsOf(step)) {
            walk(expression, (part) => {
                if (part.kind === 'temp')
                    add(graph.tempNames[part.id], valueAt(node, run.arrivals[node] ?? [], part), part.type);
            });
        }
    }
    return [...found].map(([name, { value, type }]) => ({ name, values: describeValue(value, type, graph) }));
}

;// CONCATENATED MODULE: ./build/dist/analysis/provenance.js





const MAX_NODES = 200;
const MAX_SEARCHED = 3000;
/**
 * The nodes that the uncertain values in `condition` come from, nearest first. It follows values and not addresses,
 * and stays out of other threads' stores, which are causes in themselves.
 */
function provenanceOf({ run }, dependence, condition) {
    const { graph, memory } = run.model;
    const found = new Set(condition);
    const addReaching = (use, groups, isFinal) => {
        const definitions = new Set(groups.flatMap((group) => group.nodes));
        const earlier = (node) => {
            const { thread } = graph.nodes[node];
            return node === run.flow.entryOf(thread) ? run.flow.spawnsOf(thread) : run.flow.predecessors(node);
        };
        const searched = new Set(earlier(use));
        for (const node of searched) {
            if (searched.size > MAX_SEARCHED || !run.arrivals[node])
                continue;
            if (definitions.has(node) && run.slice.has(node))
                found.add(node);
            if (!definitions.has(node) || !isFinal(node))
                for (const before of earlier(node))
                    searched.add(before);
        }
    };
    for (const node of found) {
        if (found.size > MAX_NODES)
            break;
        const { step } = graph.nodes[node];
        if (step.kind === 'load') {
            const overwrites = (store) => graph.nodes[store].step.kind === 'store' && memory.footprintOf(store).targets.length === 1;
            for (const cell of memory.footprintOf(node).cells.slice(0, 4))
                addReaching(node, dependence.writersOf(cell), overwrites);
            continue;
        }
        if (step.kind === 'call' && targetOf(step))
            found.add(graph.procedures[step.procedure].exit);
        for (const expression of step.kind === 'store'
            ? [step.value]
            : step.kind === 'clobber'
                ? []
                : expressionsOf(step)) {
            walk(expression, (part) => {
                if (part.kind !== 'temp')
                    return;
                const { base, numbers } = valueOver(run.arrivals[node] ?? [], part);
                const isCertain = base === NO_BASE && onlyValue(numbers) !== undefined;
                // A temporary that the source does not name was loaded or computed on the way here.
                if (!isCertain || !graph.tempNames[part.id] || condition.includes(node))
                    addReaching(node, dependence.definitionsOf(part.id), () => true);
            });
        }
    }
    return [...found];
}

;// CONCATENATED MODULE: ./build/dist/analysis/partitions.js


/** How many of their newest facts tell partitions apart, as room gets shorter. */
const FACTS_COMPARED = [Infinity, 8, 5, 3, 2, 1];
function withoutIncluded(items, lattice) {
    let kept = [];
    for (const item of items) {
        if (kept.some((other) => lattice.includes(other, item)))
            continue;
        kept = kept.filter((other) => !lattice.includes(item, other));
        kept.push(item);
    }
    return kept;
}
/** At most `bound` partitions that cover `items`. Where some must merge, environments join and facts intersect. */
function bounded(items, bound, lattice) {
    if (items.length <= 1)
        return items;
    const joinAll = (group) => group.reduce((a, b) => lattice.join(a, b));
    if (bound === 1)
        return [joinAll(items)];
    const distinct = items.length <= 8 * bound ? withoutIncluded(items, lattice) : items;
    if (distinct.length <= bound)
        return distinct;
    for (const count of [...FACTS_COMPARED, 0]) {
        const newest = (item) => (count === 0 ? [] : item.facts.slice(-count));
        const groups = groupBy(distinct, (item) => `${lattice.kindOf(item)} ${keyOfFacts(newest(item))}`);
        if (groups.size <= bound)
            return [...groups.values()].map(joinAll);
    }
    return [joinAll(distinct)];
}
/** A bounded set of partitions that only grows, and stops growing: at a loop's head, or between threads. */
class Accumulator {
    lattice;
    delay;
    items = [];
    /** Some item is wider than what was put in, so narrowing may gain. */
    widened = false;
    ages = [];
    /** An item is widened once it has grown `delay` times. */
    constructor(lattice, delay) {
        this.lattice = lattice;
        this.delay = delay;
    }
    reset(items) {
        this.items = items;
        this.ages = items.map(() => 0);
    }
    /**
     * Takes in `incoming`, and tells whether that added anything. While there is room, an item with new facts gets a
     * partition of its own, and so does one of the first `twins` that have the same facts.
     */
    absorb(incoming, bound, twins) {
        const { lattice } = this;
        const fresh = incoming.filter((item) => !this.items.some((known) => lattice.includes(known, item)));
        if (fresh.length === 0)
            return false;
        const items = [...this.items];
        const merges = new Map();
        const keyOf = (item) => `${lattice.kindOf(item)} ${keyOfFacts(item.facts)}`;
        const positions = groupBy(items.keys(), (index) => (bound === 1 ? '' : keyOf(items[index])));
        for (const item of bounded(fresh, bound, lattice)) {
            const key = bound === 1 ? '' : keyOf(item);
            const same = positions.get(key) ?? [];
            if (items.length < bound && same.length < twins) {
                append(positions, key, items.length);
                items.push(item);
                this.ages.push(0);
            }
            else
                append(merges, same.at(-1) ?? this.closest(items, item), item);
        }
        for (const [index, others] of merges) {
            const joined = others.reduce((a, b) => lattice.join(a, b), items[index]);
            const age = this.ages[index]++;
            this.widened ||= age >= this.delay;
            items[index] = age < this.delay ? joined : lattice.widen(items[index], joined, age);
        }
        this.items = items;
        return true;
    }
    /** The item that loses the fewest facts in a merge with `item`. */
    closest(items, item) {
        const kind = this.lattice.kindOf(item);
        const costs = items.map((other) => {
            const lost = other.facts.length + item.facts.length - 2 * intersection(other.facts, item.facts).length;
            return this.lattice.kindOf(other) === kind ? lost : lost + 1000;
        });
        return costs.lastIndexOf(Math.min(...costs));
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/summaries.js


/** How often a summary is joined before it is widened, and how many of its items may have the same facts. */
const DELAY = 2;
const TWINS = 2;
/** What some nodes hand to others outside their procedure: the values of a store, the states at an entry or exit. */
class Summary {
    lattice;
    audience;
    accumulator;
    constructor(lattice, 
    /** Who must be analysed again when it changes. Summaries may share one. */
    audience = new Audience()) {
        this.lattice = lattice;
        this.audience = audience;
        this.accumulator = new Accumulator(lattice, DELAY);
    }
    get items() {
        return this.accumulator.items;
    }
    get widened() {
        return this.accumulator.widened;
    }
    absorb(items, bound) {
        const grew = this.accumulator.absorb(items, bound, TWINS);
        if (grew)
            this.audience.version++;
        return grew;
    }
    /** Takes `items` for its own if they are narrower, and tells whether they were. */
    narrow(items, bound) {
        const narrowed = bounded(items, bound, this.lattice);
        if (this.items.every((item) => narrowed.some((other) => this.lattice.includes(other, item))))
            return false;
        this.accumulator.reset(narrowed);
        this.audience.version++;
        return true;
    }
}
class Audience {
    procedures = new Set();
    version = 0;
}
/**
 * Carries what nodes emit into summaries, and keeps track of the procedures that have not seen the latest ones.
 * Only a node's last visit counts, so what a loop emits before it is narrowed reaches no other thread.
 */
class Exchange {
    stale = new Set();
    /** While narrowing, summaries are replaced as a whole and take in nothing. */
    frozen = false;
    emissions = new Map();
    summaries = new Set();
    get widened() {
        return [...this.summaries].some((summary) => summary.widened);
    }
    retract(procedure, node) {
        this.emissions.get(procedure)?.delete(node);
    }
    emit(procedure, node, summary, item) {
        const byNode = ensure(this.emissions, procedure, () => new Map());
        ensure(byNode, node, () => []).push([summary, item]);
    }
    /** Hands on what the nodes of `procedure` last emitted. */
    commit(procedure, bound) {
        for (const [summary, items] of this.bySummary([procedure]))
            this.deliver(summary, items, bound);
    }
    deliver(summary, items, bound) {
        this.summaries.add(summary);
        if (this.frozen || !summary.absorb(items, bound))
            return;
        for (const procedure of summary.audience.procedures)
            this.stale.add(procedure);
    }
    /**
     * Replaces each summary by what was last emitted into it. That was computed from summaries that cover every
     * execution, so it covers them too, and is free of what widening added in one step.
     */
    narrow(bound) {
        this.frozen = true;
        const latest = this.bySummary(this.emissions.keys());
        for (const summary of this.summaries) {
            if (!summary.narrow(latest.get(summary) ?? [], bound))
                continue;
            for (const procedure of summary.audience.procedures)
                this.stale.add(procedure);
        }
    }
    bySummary(procedures) {
        const emitted = [...procedures].flatMap((procedure) => [...(this.emissions.get(procedure)?.values() ?? [])].flat());
        const groups = groupBy(emitted, ([summary]) => summary);
        return new Map([...groups].map(([summary, group]) => [summary, group.map(([, item]) => item)]));
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/interferences.js





/**
 * A load under a lock sees a store made under it only as the unlock published it, and only until the load's own
 * section has touched the cell. In an atomic section no store at all comes between two accesses.
 */
function isVisible({ guards, publication }, cell, held) {
    if (guards.some((guard) => excludes(held, guard)))
        return false;
    if (held.some(({ lock, settled }) => lock === ATOMIC && settled.includes(cell)))
        return false;
    if (!publication)
        return true;
    const rival = rivalOf(held, publication.released);
    return rival ? !rival.settled.includes(cell) : publication.released.lock === ATOMIC;
}
/** The paper's `I`: what each thread's stores may show the others. */
class Interferences {
    memory;
    widening;
    tellsUnlocksApart;
    cells = new Map();
    constructor(memory, widening, 
    /** Without partitions it does not matter which unlock published a store. */
    tellsUnlocksApart) {
        this.memory = memory;
        this.widening = widening;
        this.tellsUnlocksApart = tellsUnlocksApart;
    }
    on(cell) {
        return this.entryOf(cell);
    }
    summaryOf(cell, exposure) {
        const { all, audience, known } = this.entryOf(cell);
        const { store, guards, publication, releaseFence } = exposure;
        const published = publication
            ? `${this.tellsUnlocksApart && publication.unlock} ${keyOfGuards([publication.released])}`
            : '';
        return ensure(known, `${store} ${keyOfGuards(guards)} ${published} ${releaseFence}`, () => {
            const interference = { ...exposure, stored: new Summary(this.latticeOf(cell), audience) };
            all.push(interference);
            return interference;
        }).stored;
    }
    entryOf(cell) {
        return ensure(this.cells, cell, () => ({ all: [], audience: new Audience(), known: new Map() }));
    }
    latticeOf(cell) {
        const variable = cellVariable(this.memory, cell);
        return {
            includes: (outer, inner) => isSubset(outer.facts, inner.facts) && includesValue(outer.value, inner.value),
            join: (a, b) => ({ value: joinValues(a.value, b.value), facts: intersection(a.facts, b.facts) }),
            widen: (previous, { value, facts }, age) => ({
                value: this.widening.widen(previous.value, value, variable, age),
                facts,
            }),
            kindOf: () => '',
        };
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/readings.js







/** The stores that a finished run lets `load` take `cell` from, with the values that it may get from each. */
function readingsOf(fixpoint, load, cell) {
    const { run, transfer } = fixpoint;
    const { memory } = run.model;
    const { type, shared } = memory.cells[cell];
    const readings = new Map();
    const add = (store, value) => {
        readings.set(store, joinValues(readings.get(store) ?? value_NOTHING, clamp(value, type)));
    };
    for (const state of afterLoad(fixpoint, load)) {
        const view = readVariable(state, cellVariable(memory, cell), type);
        const origins = lookup(state.origins, cell);
        for (const origin of origins ?? [])
            add(origin, view);
        if (origins || !shared)
            continue;
        for (const interference of transfer.loads.sources.foreign(load, cell)) {
            if (!run.arrivals[load]?.some(({ held }) => isVisible(interference, cell, held)))
                continue;
            for (const { value } of interference.stored.items)
                add(interference.store, value);
        }
    }
    return readings;
}
/** Names a source of `cell`, at the place where the user finds it. */
function sourceRemark({ run }, store, cell, phrase) {
    const { graph, memory } = run.model;
    if (store === INITIAL) {
        const { position } = graph.objects[memory.cells[cell].object];
        return position ? [{ position, message: phrase('the initial value') }] : [];
    }
    const { source, thread } = graph.nodes[store];
    return source
        ? [{ position: source.position, message: phrase(`the store in thread ${graph.threads[thread].name}`) }]
        : [];
}
function readingRemark(fixpoint, load, cell, store, value) {
    const { graph, memory } = fixpoint.run.model;
    const { step } = graph.nodes[load];
    const subject = step.kind === 'load' ? `${step.access.text} ` : '';
    const values = describeValue(value, memory.cells[cell].type, graph);
    return sourceRemark(fixpoint, store, cell, (source) => `${subject}may read ${values} from ${source}`);
}
function distinctRemarks(remarks) {
    const keyOf = ({ position, message }) => `${position.file} ${position.line} ${message}`;
    return [...new Map(remarks.map((remark) => [keyOf(remark), remark])).values()];
}

;// CONCATENATED MODULE: ./build/dist/analysis/diagnose.js






const MAX_PLACES = 5;
/** Inputs whose every value is really possible, so that their being unknown explains nothing. */
const FREE_INPUT = /^(rand|random|rand_r|the command line|__VERIFIER_nondet_.*)$/;
function causeOfProvider({ kind, name }, verb, isLibrary) {
    if (kind === 'caller') {
        return isLibrary
            ? ['caller', 'depends on the caller']
            : ['unknown-function', `depends on how code without a body calls \`${name}\``];
    }
    if (name.startsWith('asm'))
        return ['unmodelled', 'depends on inline assembly'];
    const subject = name.includes(' ') ? name : `\`${name}\``;
    return FREE_INPUT.test(name) ? undefined : ['unknown-function', `depends on what ${subject} ${verb}`];
}
function causeOfExpressions(expressions) {
    let cause;
    for (const expression of expressions) {
        walk(expression, (part) => {
            if (part.kind !== 'unknown')
                return;
            if (part.cause === 'uninitialised')
                cause ??= ['undefined-behaviour', 'depends on a variable that may not be initialised'];
            else
                cause ??= [
                    'unmodelled',
                    `depends on ${part.cause === 'floating-point' ? 'floating point' : 'a value that is not computed'}`,
                ];
        });
    }
    return cause;
}
function causeOfLoad({ run }, node, { access }) {
    const { graph, memory } = run.model;
    const { targets, cells, reachesWorld, readsUntracked } = memory.footprintOf(node);
    const subject = `depends on \`${access.text}\``;
    const isOutside = (object) => ['external', 'registry'].includes(graph.objects[object].kind);
    if (access.type.kind === 'float')
        return ['unmodelled', 'depends on floating point'];
    if (reachesWorld ||
        (readsUntracked && targets.some(({ object }) => memory.escaped.has(object) && !isOutside(object)))) {
        return graph.isLibrary
            ? ['caller', `${subject}, which a caller may change`]
            : ['unknown-function', `${subject}, which functions without a body may change`];
    }
    if (targets.some(({ object }) => isOutside(object)))
        return ['external-memory', `${subject}, which the analysed files do not define`];
    const isSummary = readsUntracked || cells.some((cell) => !memory.cells[cell].exact);
    return isSummary ? ['summarised-memory', `${subject}, which is one element or block among many`] : undefined;
}
function causeAt(fixpoint, node) {
    const { graph } = fixpoint.run.model;
    const { step } = graph.nodes[node];
    switch (step.kind) {
        case 'input':
            return causeOfProvider(step.provider, 'returns', graph.isLibrary);
        case 'allocate':
            return step.mayFail ? ['allocation', 'depends on an allocation that may fail'] : undefined;
        case 'clobber':
            if (step.provider)
                return causeOfProvider(step.provider, 'writes', graph.isLibrary);
            return step.zeroes || step.from
                ? undefined
                : ['undefined-behaviour', 'depends on memory that may not be initialised'];
        case 'load':
            return causeOfLoad(fixpoint, node, step);
        default:
            return causeOfExpressions(step.kind === 'store' ? [step.value] : expressionsOf(step));
    }
}
/** The racing reads of `load`; only those that the failing states remember, if they remember any. */
function racesAt(fixpoint, load, failures) {
    const { run, transfer } = fixpoint;
    const { graph, memory } = run.model;
    if (graph.nodes[load].step.kind !== 'load')
        return [];
    const failing = failures.flatMap((node) => run.arrivals[node] ?? []).flatMap((state) => state.facts);
    const blamed = new Set(failing.flatMap((fact) => (fact.reader === load ? fact.source : [])));
    return memory.footprintOf(load).cells.flatMap((cell) => {
        if (!memory.cells[cell].shared || !transfer.loads.isContested(load, cell))
            return [];
        const readings = [...readingsOf(fixpoint, load, cell)].filter(([store]) => blamed.size === 0 || blamed.has(store));
        return readings.map(([store, value]) => ({ cell, store, value }));
    });
}
/** The write of a function without a body that is `store`, or that lets the code with `store` in it run. */
function outsideWriteBehind({ run }, store) {
    const { nodes, threads } = run.model.graph;
    if (store === INITIAL)
        return undefined;
    const { thread } = nodes[store];
    const candidates = threads[thread].interrupts ? run.flow.spawnsOf(thread).flatMap(run.flow.predecessors) : [store];
    return candidates.find((node) => {
        const { step, source } = nodes[node];
        return step.kind === 'clobber' && step.provider !== undefined && source !== undefined;
    });
}
function reasonAt(fixpoint, node) {
    const cause = causeAt(fixpoint, node);
    const position = fixpoint.run.model.graph.nodes[node].source?.position;
    const places = position ? [{ position, message: 'the value comes from here' }] : [];
    return cause && { kind: cause[0], message: cause[1], places };
}
function reasonFromRaces(fixpoint, load, races) {
    const [outside] = races.flatMap(({ store }) => outsideWriteBehind(fixpoint, store) ?? []);
    if (outside !== undefined)
        return reasonAt(fixpoint, outside);
    const remarks = distinctRemarks(races.flatMap(({ cell, store, value }) => readingRemark(fixpoint, load, cell, store, value)));
    return remarks.length > 0
        ? { kind: 'interference', message: remarks[0].message, places: remarks.slice(0, MAX_PLACES) }
        : undefined;
}
/** Why `fixpoint` left `assertion` open: the nearest source of uncertainty behind its condition. */
function reasonFor(fixpoint, dependence, assertion) {
    const { run } = fixpoint;
    const { nodes } = run.model.graph;
    const isFailure = (node) => nodes[node].step.kind === 'fail' && run.arrivals[node] !== undefined;
    const failures = (dependence.assertionNodes.get(assertion) ?? []).filter(isFailure);
    const condition = conditionNodes(fixpoint, dependence, assertion).find((copy) => copy.some(isFailure)) ?? [];
    const own = condition.filter((node) => nodes[node].step.kind === 'branch');
    // For `assert(0)`, what matters is the test that leads to it.
    const tests = own.length > 0
        ? own
        : failures.flatMap((node) => dependence.decidersOf(node)).filter((test) => run.slice.has(test));
    for (const node of provenanceOf(fixpoint, dependence, tests)) {
        const reason = reasonAt(fixpoint, node) ?? reasonFromRaces(fixpoint, node, racesAt(fixpoint, node, failures));
        if (reason)
            return reason;
    }
    if (run.isSpent)
        return { kind: 'budget', message: 'the step budget was spent', places: [] };
    return { kind: 'imprecise', message: 'the ranges that were computed allow it to be false', places: [] };
}

;// CONCATENATED MODULE: ./build/dist/ir/node-set.js
/** A set of the numbers below some bound, in the order in which they were added. Much faster than a `Set`. */
class NodeSet {
    members = [];
    /** One more than each member's position. */
    positions;
    constructor(bound, members = []) {
        this.positions = new Int32Array(bound);
        for (const member of members)
            this.add(member);
    }
    get size() {
        return this.members.length;
    }
    has(member) {
        return this.positions[member] > 0;
    }
    /** Returns the member's position. */
    add(member) {
        this.positions[member] ||= this.members.push(member);
        return this.positions[member] - 1;
    }
    /** -1 for what is no member. */
    positionOf(member) {
        return this.positions[member] - 1;
    }
    at(position) {
        return this.members[position];
    }
    /** Also yields the members that are added meanwhile. */
    [Symbol.iterator]() {
        return this.members[Symbol.iterator]();
    }
}

;// CONCATENATED MODULE: ./build/dist/slice/slice.js

/** Property-guided pruning: the backward slice of `assertions`, with the synchronisation that orders its accesses. */
function sliceOf(dependence, assertions) {
    return new Slicer(dependence).run(assertions, Infinity);
}
/**
 * The slice of `assertions` with what their real values depend on too, where the analysis takes any value.
 * It is left unfinished once it has more than `limit` nodes.
 */
function concreteSliceOf(unseen, assertions, limit = Infinity) {
    return new Slicer(unseen.dependence, unseen).run(assertions, limit);
}
/** The slice of `assertion`, unless it has more than `limit` nodes. */
function smallSliceOf(dependence, assertion, limit) {
    const slice = new Slicer(dependence).run([assertion], limit);
    return slice.size <= limit ? slice : undefined;
}
class Slicer {
    dependence;
    unseen;
    kept;
    readCells;
    aborts;
    regions;
    /** How long a prefix of each group is kept. */
    taken;
    /** The highest rank that is kept in each thread. */
    latest = new Map();
    unseenWriters = new Set();
    rivals = new Set();
    readsShared = false;
    constructor(dependence, unseen) {
        this.dependence = dependence;
        this.unseen = unseen;
        const { graph, memory } = dependence.model;
        this.kept = new NodeSet(graph.nodes.length);
        this.aborts = new NodeSet(graph.nodes.length);
        this.regions = new NodeSet(graph.nodes.length);
        this.readCells = new NodeSet(memory.cells.length);
        this.taken = new Int32Array(dependence.groupCount);
    }
    run(assertions, limit) {
        const { kept, latest } = this;
        const { graph, flow } = this.dependence.model;
        for (const assertion of assertions) {
            this.keepAll(this.dependence.assertionNodes.get(assertion) ?? []);
            this.keepAll(this.dependence.untrackedStoresBehind(assertion));
        }
        for (let followed = 0; followed < kept.size && kept.size <= limit;) {
            while (followed < kept.size && kept.size <= limit)
                this.follow(kept.at(followed++));
            for (const [thread, rank] of latest)
                this.keepOrdering(thread, rank);
            // An earlier assertion on the same variables lets only some of their values through.
            for (const node of this.aborts)
                if (flow.rank[node] <= (latest.get(graph.nodes[node].thread) ?? -1))
                    this.keep(node);
        }
        return kept;
    }
    keep(node) {
        if (this.dependence.model.flow.rank[node] >= 0)
            this.kept.add(node);
    }
    keepAll(nodes) {
        for (const node of nodes)
            this.keep(node);
    }
    /** Keeps the nodes of `groups` that may run before rank `rank` of `thread`: all of those in other threads. */
    keepBefore(groups, thread, rank) {
        const { taken } = this;
        const ranks = this.dependence.model.flow.rank;
        for (const { id, nodes, thread: owner } of groups) {
            while (taken[id] < nodes.length && (owner !== thread || ranks[nodes[taken[id]]] <= rank))
                this.kept.add(nodes[taken[id]++]);
        }
    }
    follow(node) {
        const { dependence } = this;
        const { flow, memory } = dependence.model;
        const { thread, deciders, nodes, definitions, aborts, cells, rivals } = dependence.needsOf(node);
        const rank = flow.rank[node];
        this.reach(node);
        for (const writes of rivals)
            this.followRivals(writes);
        if (!this.regions.has(deciders.id))
            this.keepAll(deciders.nodes);
        this.regions.add(deciders.id);
        this.keepAll(nodes);
        this.keepBefore(definitions, thread, rank);
        if (this.unseen)
            this.followUnseen(node, this.unseen);
        for (const failure of aborts)
            this.aborts.add(failure);
        for (const cell of cells) {
            if (!this.readCells.has(cell))
                for (const failure of dependence.abortsOnCell.get(cell) ?? [])
                    this.aborts.add(failure);
            this.readCells.add(cell);
            this.readsShared ||= memory.cells[cell].shared;
            // Another instance of this thread may already be further on.
            const isOvertaken = memory.cells[cell].shared && !flow.isSingle(thread);
            this.keepBefore(dependence.writersOf(cell), thread, isOvertaken ? Infinity : rank);
        }
    }
    /** Has the thread of `node` start, and synchronise up to there. */
    reach(node) {
        const { graph, flow } = this.dependence.model;
        const { thread } = graph.nodes[node];
        const latest = this.latest.get(thread);
        if (latest === undefined)
            this.keepAll(flow.spawnsOf(thread));
        if (latest === undefined || flow.rank[node] > latest)
            this.latest.set(thread, flow.rank[node]);
    }
    /** A close-up needs to know which locks such writes hold, though not what they write. */
    followRivals(writes) {
        if (this.rivals.has(writes))
            return;
        this.rivals.add(writes);
        this.readsShared = true;
        for (const write of writes)
            this.reach(write);
    }
    followUnseen(node, unseen) {
        const { graph, flow } = this.dependence.model;
        const { definitions, writers, isShared } = unseen.needsOf(node);
        this.keepBefore(definitions, graph.nodes[node].thread, flow.rank[node]);
        this.readsShared ||= isShared;
        for (const list of writers) {
            if (!this.unseenWriters.has(list))
                this.keepAll(list);
            this.unseenWriters.add(list);
        }
    }
    /** Keeps what may hold `thread` up before rank `rank`, and every unlock, without which a lock would hide too much. */
    keepOrdering(thread, rank) {
        const { dependence } = this;
        this.keepBefore(dependence.waitsIn(thread), thread, rank);
        if (!this.readsShared)
            return;
        this.keepBefore(dependence.synchronisersIn(thread), thread, rank);
        this.keepBefore(dependence.releasesIn(thread), thread, Infinity);
        if (dependence.synchronisersIn(thread).length > 0)
            this.keepAll(dependence.callbackReleases);
    }
}
/** The lines of a slice's statements, and of the objects whose initial values it reads, in order. */
function positionsOf({ model }, slice) {
    const { graph, memory } = model;
    const lines = new Map();
    const add = (position) => {
        if (position)
            lines.set(`${position.line} ${position.file}`, position);
    };
    for (const node of slice) {
        const { step, source } = graph.nodes[node];
        add(source?.position);
        if (step.kind !== 'load')
            continue;
        for (const { object } of memory.footprintOf(node).targets) {
            if (graph.objects[object].owner === undefined)
                add(graph.objects[object].position);
        }
    }
    return [...lines.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

;// CONCATENATED MODULE: ./build/dist/analysis/explain.js




const CONFLICTS = {
    'program order': 'it comes after the load',
    overwrite: 'it is overwritten before the load',
    coherence: 'another store comes between it and the load',
    exclusion: 'the order of the critical sections rules it out',
};
function whyNot({ run, transfer }, load, store, cell) {
    const states = run.arrivals[load] ?? [];
    const exposures = run.interferences.on(cell).all.filter((interference) => interference.store === store);
    const { sources } = transfer.loads;
    const read = sources.readOf(load, store, cell);
    const conflicts = states.flatMap((state) => {
        const pasts = exposures.flatMap((exposure) => exposure.stored.items.map((stored) => sources.pastOf(state, load, exposure, stored, cell)));
        return [state.facts, ...pasts].flatMap((past) => run.feasibility?.conflictOf(past, read) ?? []);
    });
    const conflict = sources.standingConflict(load, store, cell) ?? conflicts[0];
    if (conflict)
        return CONFLICTS[conflict];
    const isHidden = exposures.length > 0 && !exposures.some((exposure) => states.some(({ held }) => isVisible(exposure, cell, held)));
    return isHidden ? 'a lock hides it' : CONFLICTS.overwrite;
}
function explainLoad(fixpoint, load, position) {
    const { run } = fixpoint;
    const { graph, memory } = run.model;
    const { step, thread } = graph.nodes[load];
    const cells = memory.footprintOf(load).cells.filter((cell) => memory.cells[cell].shared);
    if (step.kind !== 'load' || cells.length === 0 || !run.arrivals[load])
        return [];
    const mayRead = [];
    const ruledOut = [];
    for (const cell of cells) {
        const readings = readingsOf(fixpoint, load, cell);
        for (const [store, value] of readings)
            mayRead.push(...readingRemark(fixpoint, load, cell, store, value));
        if (!run.order || run.bound === 1 || !memory.cells[cell].exact)
            continue;
        for (const store of new Set([
            INITIAL,
            ...run.interferences.on(cell).all.map((interference) => interference.store),
        ])) {
            if (!readings.has(store))
                ruledOut.push(...sourceRemark(fixpoint, store, cell, (source) => `${source}: ${whyNot(fixpoint, load, store, cell)}`));
        }
    }
    const message = `${step.access.text} in thread ${graph.threads[thread].name}`;
    return [{ load: { position, message }, mayRead: distinctRemarks(mayRead), ruledOut: distinctRemarks(ruledOut) }];
}
function assumptionsOf({ run }, slice) {
    const { graph } = run.model;
    const assumptions = new Set(['The program has no undefined behaviour other than data races.']);
    for (const node of slice) {
        const { step } = graph.nodes[node];
        if ('access' in step) {
            const isWeak = step.access.order !== 'plain' && step.access.order !== 'seq_cst';
            assumptions.add(isWeak
                ? 'Weaker memory orders give what C11 promises.'
                : 'Plain and seq_cst accesses are sequentially consistent.');
        }
        else if (step.kind === 'fail' && step.aborts)
            assumptions.add('A failed assertion ends the program.');
        else if ('provider' in step && step.provider?.kind === 'function') {
            assumptions.add('A function without a body touches only what is exported or has been handed to such a function.');
        }
        else if ('provider' in step && step.provider?.kind === 'library')
            assumptions.add('The C library does what the standards say.');
    }
    return [...assumptions];
}
function explanationOf(fixpoint, dependence, assertion) {
    const slice = sliceOf(dependence, [assertion]);
    const loads = [...slice]
        .sort((a, b) => a - b)
        .flatMap((node) => {
        const { source } = dependence.model.graph.nodes[node];
        return source ? explainLoad(fixpoint, node, source.position) : [];
    });
    const distinct = new Map(loads.map((load) => [JSON.stringify(load), load]));
    return {
        slice: positionsOf(dependence, slice),
        loads: [...distinct.values()],
        assumptions: assumptionsOf(fixpoint, slice),
    };
}

;// CONCATENATED MODULE: ./build/dist/ir/components.js
/** The strongly connected components that `roots` reach, in topological order. Each starts with its first-seen node. */
function stronglyConnected(roots, successors) {
    const FINISHED = Number.POSITIVE_INFINITY;
    const position = new Map();
    const open = [];
    const components = [];
    const path = [];
    const enter = (node) => {
        const next = successors(node);
        position.set(node, open.length);
        path.push({ start: open.length, lowest: open.length, next, left: next.length });
        open.push(node);
    };
    for (const root of roots) {
        if (!position.has(root))
            enter(root);
        while (path.length > 0) {
            const top = path[path.length - 1];
            if (top.left > 0) {
                // Visiting the last successor first leaves the arms of a branch in source order.
                const successor = top.next[--top.left];
                const seen = position.get(successor);
                if (seen === undefined)
                    enter(successor);
                else
                    top.lowest = Math.min(top.lowest, seen);
                continue;
            }
            path.pop();
            if (top.lowest < top.start) {
                const parent = path[path.length - 1];
                parent.lowest = Math.min(parent.lowest, top.lowest);
            }
            else {
                const component = open.splice(top.start);
                for (const node of component)
                    position.set(node, FINISHED);
                components.push(component);
            }
        }
    }
    return components.reverse();
}
function isCycle(component, successors) {
    return component.length > 1 || successors(component[0]).includes(component[0]);
}
/** The nodes that `roots` reach, themselves included. */
function reachableFrom(roots, successors) {
    const reached = new Set(roots);
    for (const node of reached)
        for (const successor of successors(node))
            reached.add(successor);
    return reached;
}

;// CONCATENATED MODULE: ./build/dist/order/reachability.js

/** Beyond this, a thread's table would be too large, and a node may reach any that ranks after it. */
const MAX_COMPONENTS = 4096;
/** Whether a path of one or more edges leads from one node of a thread to another. */
class Reachability {
    flow;
    tables = new Map();
    constructor(flow) {
        this.flow = flow;
    }
    reaches(from, to) {
        const { flow } = this;
        const [start, end] = [flow.rank[from], flow.rank[to]];
        if (start >= end)
            return start === end && flow.repeats(from);
        const { thread } = flow.graph.nodes[from];
        const count = flow.components[thread].length;
        if (count > MAX_COMPONENTS || start < 0)
            return true;
        const table = ensure(this.tables, thread, () => this.tableOf(thread));
        return (table[start * ((count + 31) >> 5) + (end >> 5)] & (1 << (end & 31))) !== 0;
    }
    tableOf(thread) {
        const { flow } = this;
        const components = flow.components[thread];
        const words = (components.length + 31) >> 5;
        const table = new Int32Array(components.length * words);
        for (let rank = components.length - 1; rank >= 0; rank--) {
            for (const successor of components[rank].flatMap(flow.successors)) {
                const next = flow.rank[successor];
                for (let word = next >> 5; word < words; word++)
                    table[rank * words + word] |= table[next * words + word];
                table[rank * words + (next >> 5)] |= 1 << (next & 31);
            }
        }
        return table;
    }
}

;// CONCATENATED MODULE: ./build/dist/order/program-order.js




const MAX_DENSE_ROW = 2000;
const MAX_LAST_STORES = 8;
const MAX_SEARCHED_NODES = 1000;
/** The order that every execution has: the paper's rules 1 and 2, for nodes that may run many times or never. */
class ProgramOrder {
    flow;
    certainties;
    reachability;
    joiners = new Map();
    writerThreads = new Map();
    precedence;
    inheritance = new Map();
    unjoined = new Map();
    last = new Map();
    size;
    constructor(flow, certainties) {
        this.flow = flow;
        this.certainties = certainties;
        this.reachability = new Reachability(flow);
        this.size = flow.graph.nodes.length;
        this.precedence = new Array(this.size).fill(undefined);
        for (const [node, thread] of certainties.joins)
            append(this.joiners, thread, node);
        for (const [node, cells] of certainties.overwrites) {
            for (const cell of cells)
                ensure(this.writerThreads, cell, () => new Set()).add(this.threadOf(node));
        }
    }
    runsOnce(node) {
        return node === INITIAL || this.flow.runsOnce(node);
    }
    overwrites(node, cell) {
        return this.certainties.overwrites.get(node)?.includes(cell) ?? false;
    }
    sectionsAt(node) {
        return this.certainties.sections.get(node) ?? [];
    }
    mustPrecede(a, b) {
        if (a === b || b === INITIAL)
            return false;
        if (a === INITIAL)
            return true;
        const row = this.precedence[a] ?? this.newRow(a);
        if (row[b] === undefined) {
            // A question that depends on its own answer, as that of a thread that starts itself may, is answered no.
            row[b] = false;
            const inOneThread = this.threadOf(a) === this.threadOf(b);
            if (inOneThread ? this.precedesInThread(a, b) : this.precedesByCreate(a, b) || this.precedesByJoin(a, b))
                row[b] = true;
        }
        return row[b] === true;
    }
    /** Whether `thread` starts with a view of memory that already takes every run of `store` into account. */
    inherits(thread, store) {
        const spawns = this.flow.spawnsOf(thread);
        const passesOn = (spawn) => this.threadOf(spawn) === this.threadOf(store)
            ? this.precedesInThread(store, spawn)
            : this.inherits(this.threadOf(spawn), store);
        return memoised(this.inheritance, thread * this.size + store, () => spawns.length > 0 && spawns.every(passesOn));
    }
    lastStores(node, cell) {
        if (node === INITIAL || !this.writerThreads.has(cell))
            return undefined;
        const stores = ensure(this.last, cell * this.size + node, () => this.searchLastStores(node, cell));
        return stores.length > 0 ? stores : undefined;
    }
    /**
     * Rule 1. The paper asks that `a` dominate `b` so that it is sure to run; here both are known to have run.
     * Two threads of one kind run their nodes in no order.
     */
    precedesInThread(a, b) {
        return this.flow.isSingle(this.threadOf(a)) && !this.reachability.reaches(b, a);
    }
    /** Rule 2, creation: a thread runs after one of the nodes that start it. */
    precedesByCreate(a, b) {
        const spawns = this.flow.spawnsOf(this.threadOf(b));
        return spawns.length > 0 && spawns.every((spawn) => (spawn === a ? this.runsOnce(a) : this.mustPrecede(a, spawn)));
    }
    /** Rule 2, joining: a thread that is started once has ended wherever every path has joined it. */
    precedesByJoin(a, b) {
        return this.hasEnded(this.threadOf(a), b);
    }
    /** Whether `thread`, if it runs at all, has ended before every run of `node`. */
    hasEnded(thread, node) {
        if (!this.joiners.has(thread) || !this.flow.isSingle(thread))
            return false;
        const home = this.threadOf(node);
        const [spawn] = this.flow.spawnsOf(thread);
        const isParent = spawn !== undefined && this.threadOf(spawn) === home;
        if (isParent && !this.precedesInThread(spawn, node))
            return false;
        const key = thread * this.size + home;
        const open = ensure(this.unjoined, key, () => {
            // Threads that join each other must not be taken to have ended on that account alone.
            this.unjoined.set(key, new Set(this.flow.components[home].flat()));
            const endsIt = (join) => {
                const joined = this.certainties.joins.get(join);
                return joined !== undefined && (joined === thread || this.hasEnded(thread, this.flow.exitOf(joined)));
            };
            return reachableFrom([isParent ? spawn : this.flow.entryOf(home)], (next) => endsIt(next) ? [] : this.flow.successors(next));
        });
        return this.flow.rank[node] >= 0 && !open.has(node);
    }
    searchLastStores(node, cell) {
        const { flow } = this;
        const writers = this.writerThreads.get(cell);
        const stores = [];
        const seen = new Set();
        const goBackFrom = (later) => {
            const thread = this.threadOf(later);
            const leavesThread = later === flow.entryOf(thread) || !writers?.has(thread);
            for (const earlier of leavesThread ? flow.spawnsOf(thread) : flow.predecessors(later))
                seen.add(earlier);
            return !leavesThread || thread !== 0;
        };
        if (!goBackFrom(node))
            return [];
        for (const earlier of seen) {
            if (this.overwrites(earlier, cell))
                stores.push(earlier);
            else if (!goBackFrom(earlier))
                return [];
            if (stores.length > MAX_LAST_STORES || seen.size > MAX_SEARCHED_NODES)
                return [];
        }
        return stores;
    }
    newRow(node) {
        const row = this.size <= MAX_DENSE_ROW ? new Array(this.size).fill(undefined) : {};
        this.precedence[node] = row;
        return row;
    }
    threadOf(node) {
        return this.flow.graph.nodes[node].thread;
    }
}
/** As above, a question that depends on its own answer is answered no. */
function memoised(answers, key, compute) {
    let answer = answers.get(key);
    if (answer === undefined) {
        answers.set(key, false);
        answer = compute();
        answers.set(key, answer);
    }
    return answer;
}

;// CONCATENATED MODULE: ./build/dist/program/flow.js


const NONE = [];
/**
 * The order in which one thread may run its nodes, across calls and jumps. A procedure's exit leads back to all its
 * callers, so the paths here include every real one.
 */
class Flow {
    graph;
    /** Each thread's strongly connected components, in topological order. */
    components = [];
    /** The index of each node's component, or -1 if the node cannot run. */
    rank;
    next;
    previous;
    cyclic;
    spawns = new Map();
    single = new Map();
    /** `mayRun` and `onlyEdge` leave out the nodes and edges that an earlier analysis showed to be dead. */
    constructor(graph, mayRun = () => true, onlyEdge = new Map()) {
        this.graph = graph;
        const { nodes, threads, procedures } = graph;
        this.next = flowEdges(graph, mayRun);
        for (const [node, edge] of onlyEdge)
            this.next[node] = this.next[node].filter((next) => next === nodes[node].next[edge]);
        this.previous = new Array(nodes.length).fill(undefined);
        this.rank = new Int32Array(nodes.length).fill(-1);
        this.cyclic = new Uint8Array(nodes.length);
        for (const thread of threads) {
            const roots = [procedures[thread.procedure].entry].filter(mayRun);
            const components = stronglyConnected(roots, this.successors);
            for (const [rank, component] of components.entries())
                this.addComponent(component, rank);
            this.components.push(components);
        }
    }
    successors = (node) => this.next[node];
    predecessors = (node) => this.previous[node] ?? NONE;
    entryOf(thread) {
        return this.graph.procedures[this.graph.threads[thread].procedure].entry;
    }
    exitOf(thread) {
        return this.graph.procedures[this.graph.threads[thread].procedure].exit;
    }
    spawnsOf(thread) {
        return this.spawns.get(thread) ?? NONE;
    }
    /** Whether one thread may run `node` more than once. */
    repeats(node) {
        return this.cyclic[node] === 1;
    }
    /** Whether `thread` is started at most once. */
    isSingle(thread) {
        let single = this.single.get(thread);
        if (single === undefined) {
            this.single.set(thread, false);
            const spawns = this.spawnsOf(thread);
            single =
                !this.graph.threads[thread].interrupts && spawns.length <= 1 && spawns.every((node) => this.runsOnce(node));
            this.single.set(thread, single);
        }
        return single;
    }
    /** Whether `node` runs at most once in a whole execution. */
    runsOnce(node) {
        return !this.repeats(node) && this.isSingle(this.graph.nodes[node].thread);
    }
    addComponent(component, rank) {
        const cyclic = isCycle(component, this.successors);
        for (const node of component) {
            this.rank[node] = rank;
            this.cyclic[node] = Number(cyclic);
            for (const successor of this.next[node]) {
                this.previous[successor] ??= [];
                this.previous[successor].push(node);
            }
            const { step } = this.graph.nodes[node];
            if (step.kind === 'spawn')
                append(this.spawns, step.thread, node);
        }
    }
}
function flowEdges({ nodes, procedures }, mayRun) {
    const isTaken = (node) => nodes[node].step.kind !== 'catch' && mayRun(node);
    const edges = nodes.map(({ next }) => (next.every(isTaken) ? next : next.filter(isTaken)));
    const arrivals = new Map();
    for (const [id, { step }] of nodes.entries()) {
        if (!mayRun(id))
            continue;
        if (step.kind === 'call') {
            for (const after of edges[id])
                append(arrivals, procedures[step.procedure].exit, after);
            edges[id] = [procedures[step.procedure].entry];
        }
        else if (step.kind === 'throw')
            edges[id] = [step.relay];
        else if (step.kind === 'catch')
            append(arrivals, step.relay, id);
    }
    for (const [node, targets] of arrivals)
        edges[node] = targets;
    return edges;
}

;// CONCATENATED MODULE: ./build/dist/analysis/compare.js








/** As an integer, the address of a local outlives it, and another lifetime may or may not have the same. */
function mayBeDead({ base }, type, { graph }) {
    return type.kind !== 'pointer' && base >= 0 && graph.objects[base].kind === 'local';
}
/** Whether both values are surely addresses in one and the same piece of memory. */
function inSameObject(a, b, type, model) {
    const { memory } = model;
    if (mayBeDead(a, type, model))
        return false;
    return a.base >= 0 && a.base === b.base && a.numbers.length + b.numbers.length === 0 && memory.sharing[a.base].single;
}
/**
 * Whether two addresses surely differ. One past an object may be the next one's start, equal constants may be merged,
 * an `extern` may be an alias, and a new block may reuse a freed one.
 */
function areApart(a, b, { graph, memory }) {
    if (a.base < 0 || b.base < 0 || a.base === b.base)
        return false;
    const [first, second] = [graph.objects[a.base], graph.objects[b.base]];
    // A thread's handle may go to a later one, but not the main thread's.
    if (first.kind === 'thread' && second.kind === 'thread') {
        const isMain = (value) => value.base === graph.threads[0].handle;
        return (isMain(a) || isMain(b)) && includes(ZERO, a.offsets) && includes(ZERO, b.offsets);
    }
    const isInside = ({ offsets, base }) => {
        const { kind, bytes } = graph.objects[base];
        if (kind === 'external' || kind === 'registry' || kind === 'thread')
            return false;
        return includes(between(0n, bytes === Infinity ? 0n : BigInt(bytes) - 1n), offsets);
    };
    const mayBeMerged = first.readOnly && second.readOnly && first.kind !== 'function';
    const mayBeReused = first.kind === 'heap' && second.kind === 'heap' && (memory.freed.has(a.base) || memory.freed.has(b.base));
    return isInside(a) && isInside(b) && !mayBeMerged && !mayBeReused;
}
function valuesMayCompare(operator, a, b, type, model) {
    if (inSameObject(a, b, type, model))
        return satisfying(operator, a.offsets, b.offsets).length > 0;
    if (operator === '==' &&
        !mayBeDead(a, type, model) &&
        areApart(a, b, model) &&
        includes(ZERO, a.numbers) &&
        includes(ZERO, b.numbers)) {
        return a.numbers.length > 0 && b.numbers.length > 0;
    }
    if (operator === '==' && (a.bits || b.bits) && !meetBits(bitsOf(a), bitsOf(b)))
        return false;
    return satisfying(operator, asNumbers(a, type), asNumbers(b, type)).length > 0;
}
/** `left - right`, if either is more than a range. */
function differenceOf(left, right) {
    if (!left.form && !right.form)
        return undefined;
    const [a, b] = [left, right].map(({ form, value }) => form ?? ofExtent(extentOfValue(value)));
    return subtract(a, b);
}
function mayCompare(operator, type, left, right, state, model) {
    if (left.copyOf !== undefined &&
        right.copyOf !== undefined &&
        equalsOf(state.equalities, left.copyOf).includes(right.copyOf)) {
        return operator === '==' || operator === '<=' || operator === '>=';
    }
    if (!valuesMayCompare(operator, left.value, right.value, type, model))
        return false;
    const difference = differenceOf(left, right);
    return !difference || satisfying(operator, rangeOfForm(state.environment, difference), ZERO).length > 0;
}
function outcomesOf(comparison, left, right, state, model) {
    const { operator, left: operand } = comparison;
    if (!mayCompare(operator, operand.type, left, right, state, model))
        return ZERO;
    return mayCompare(NEGATED[operator], operand.type, left, right, state, model) ? ZERO_OR_ONE : ONE;
}

;// CONCATENATED MODULE: ./build/dist/analysis/evaluate.js











const MAX_FACTOR = 64n;
function evaluate_evaluate(expression, state, setting) {
    return measure(expression, state, setting).value;
}
/** The value of `expression`. With octagons, also a linear form that equals it over the mathematical integers. */
function measure(expression, state, setting) {
    const { type } = expression;
    const of = (operand) => measure(operand, state, setting);
    if (type.kind === 'float')
        return { value: anyValue(type) };
    switch (expression.kind) {
        case 'constant':
            return { value: ofNumbers(wrapRanges(ranges_exactly(expression.value), type)) };
        case 'temp': {
            const variable = tempVariable(expression.id);
            return {
                value: readVariable(state, variable, type),
                form: setting.pack?.(variable) ? ofVariable(variable) : undefined,
                copyOf: variable,
            };
        }
        case 'address':
            return { value: value_addressOf(expression.index) };
        case 'convert':
            return evaluate_converted(of(expression.operand), expression.operand.type, type);
        case 'array':
            return of(expression.pointer);
        case 'arithmetic': {
            const [left, right] = [of(expression.left), of(expression.right)];
            const result = calculated(expression, left, right, state);
            return setting.pack ? withKnownBits(result, expression, left.value, right.value) : result;
        }
        case 'comparison':
            return {
                value: ofNumbers(outcomesOf(expression, of(expression.left), of(expression.right), state, setting.model)),
            };
        case 'offset':
            return evaluate_moved(expression, of(expression.pointer), of(expression.index), setting);
        case 'difference':
            return distance(expression, of(expression.left), of(expression.right), state);
        case 'unknown':
            return { value: anyValue(type) };
    }
}
function formOf({ form, value }) {
    return form ?? ofExtent(extentOfValue(value));
}
function evaluate_converted(operand, from, to) {
    if (sameType(from, to))
        return operand;
    const value = value_convert(operand.value, from, to);
    const isSameNumber = from.kind !== 'float' && to.kind !== 'float' && includes(rangeOfType(to), asNumbers(operand.value, from));
    if (!isSameNumber)
        return { value };
    // An address keeps its object only at its own width, so only then is the copy the same value.
    const isCopy = operand.value.base === NO_BASE || from.bits === to.bits;
    return { value, form: operand.form, copyOf: isCopy ? operand.copyOf : undefined };
}
function smallFactor({ value }) {
    const factor = value.base === NO_BASE ? onlyValue(value.numbers) : undefined;
    return factor !== undefined && factor !== 0n && factor <= MAX_FACTOR && factor >= -MAX_FACTOR
        ? Number(factor)
        : undefined;
}
function linearForm(operator, left, right) {
    if (!left.form && !right.form)
        return undefined;
    if (operator === '+')
        return add(formOf(left), formOf(right));
    if (operator === '-')
        return subtract(formOf(left), formOf(right));
    if (operator !== '*')
        return undefined;
    const [factor, form] = smallFactor(right) ? [smallFactor(right), left.form] : [smallFactor(left), right.form];
    return factor && form?.terms.every((term) => Math.abs(term.factor * factor) <= MAX_FACTOR)
        ? scale(form, factor)
        : undefined;
}
/** On operands that are not negative, a remainder is less than its divisor, and a quotient at most its dividend. */
function boundingForm({ operator, type }, left, right, a, b) {
    if (lowest(a) < 0n || lowest(b) < 0n)
        return undefined;
    const below = (form, gap) => form && add(form, ofExtent([-Infinity, -gap]));
    if (operator === '%')
        return lowest(b) > 0n ? below(right.form, 1) : undefined;
    if (operator === '&' && right.form)
        return below(right.form, 0);
    const shrinks = operator === '&' || (operator === '/' && lowest(b) > 0n) || (operator === '>>' && highest(b) < type.bits);
    return shrinks ? below(left.form, 0) : undefined;
}
function calculated(expression, left, right, state) {
    const { operator, type, wraps } = expression;
    const [a, b] = [asNumbers(left.value, expression.left.type), asNumbers(right.value, expression.right.type)];
    const form = linearForm(operator, left, right);
    if (!form)
        return {
            value: ofNumbers(arithmetic_arithmetic(operator, a, b, type, wraps)),
            form: boundingForm(expression, left, right, a, b),
        };
    const exact = orElse(meet(exactResult(operator, a, b), rangeOfForm(state.environment, form)), exactResult(operator, a, b));
    const stays = wraps ? includes(rangeOfType(type), exact) : meet(exact, rangeOfType(type)).length > 0;
    return { value: ofNumbers(fitInto(exact, type, wraps)), form: stays ? form : undefined };
}
function withKnownBits(result, { operator, type }, left, right) {
    const isWorthIt = left.bits || right.bits || (operator !== '+' && operator !== '-' && operator !== '/');
    if (!isWorthIt || type.kind !== 'integer')
        return result;
    const value = withBits(result.value.numbers, bitsOfResult(operator, bitsOf(left), bitsOf(right), type.bits));
    return isNothing(value) ? result : { value, form: result.form };
}
/** An expression has a value even in a state that the octagon could show to be impossible. */
function orElse(narrowed, wider) {
    return narrowed.length > 0 ? narrowed : wider;
}
/** An address does not wrap around, but what only looks like one may: a small number, or the container of null. */
function mayWrapAround(numbers, bytes, sums, type, { model }) {
    if (includes(rangeOfType(type), sums))
        return false;
    if (ranges_sizeOf(numbers) <= maximumOf(type) / 2n)
        return true;
    if (contains(numbers, 0n) && lowest(bytes) < 0n)
        return true;
    return model.isContainerDistance(onlyValue(bytes) ?? 0n) && contains(sums, maximumOf(type) + 1n);
}
function evaluate_moved(expression, pointer, index, setting) {
    const { type } = expression;
    const signed = { ...type, signed: true };
    const exact = exactResult('*', asNumbers(index.value, expression.index.type), ranges_exactly(BigInt(expression.scale)));
    const bytes = wrapRanges(exact, signed);
    const { numbers, base, offsets } = pointer.value;
    const sums = exactResult('+', numbers, bytes);
    const mayWrap = bytes !== exact || mayWrapAround(numbers, bytes, sums, type, setting);
    const addresses = wrapRanges(sums, type);
    const isMember = !mayWrap && expression.index.kind === 'constant' && lowest(bytes) > 1n;
    const value = {
        numbers: isMember && !contains(numbers, 0n) ? without(addresses, 0n) : addresses,
        base,
        offsets: base >= 0 ? wrapRanges(exactResult('+', offsets, bytes), signed) : EMPTY,
    };
    if (!pointer.form || mayWrap || expression.scale === 0)
        return { value };
    const steps = Math.abs(expression.scale) === 1 ? scale(formOf(index), expression.scale) : formOf({ value: ofNumbers(bytes) });
    return { value, form: add(pointer.form, steps) };
}
function distance(expression, left, right, state) {
    const { type } = expression;
    const [a, b] = [left.value, right.value];
    const inOneObject = a.base >= 0 && a.base === b.base && a.numbers.length === 0 && b.numbers.length === 0;
    let bytes = inOneObject ? wrapRanges(exactResult('-', a.offsets, b.offsets), type) : rangeOfType(type);
    const form = left.form && right.form && subtract(left.form, right.form);
    if (form)
        bytes = orElse(meet(bytes, rangeOfForm(state.environment, form)), bytes);
    const value = ofNumbers(arithmetic_arithmetic('/', bytes, ranges_exactly(BigInt(expression.scale)), type, true));
    return { value, form: expression.scale === 1 ? form : undefined };
}

;// CONCATENATED MODULE: ./build/dist/analysis/assume.js













const NOT_ZERO = without(EVERYTHING, 0n);
/** The part of `state` in which `condition` is true, or false. Undefined if there is none. */
function assume(state, condition, truth, setting) {
    if (condition.kind === 'comparison')
        return assumeComparison(state, condition, truth, setting);
    return confine(state, condition, truth ? NOT_ZERO : ZERO, setting);
}
function assumeComparison(state, comparison, truth, setting) {
    const operator = truth ? comparison.operator : NEGATED[comparison.operator];
    const { type } = comparison.left;
    const [left, right] = [measure(comparison.left, state, setting), measure(comparison.right, state, setting)];
    if (!mayCompare(operator, type, left, right, state, setting.model))
        return undefined;
    const difference = differenceOf(left, right);
    const environment = difference ? relate(state.environment, difference, operator, setting) : state.environment;
    if (!environment)
        return undefined;
    const related = environment === state.environment ? state : { ...state, environment };
    if (inSameObject(left.value, right.value, type, setting.model)) {
        const offsets = satisfying(operator, left.value.offsets, right.value.offsets);
        return left.copyOf === undefined ? related : narrowVariable(related, left.copyOf, { ...left.value, offsets });
    }
    const [a, b] = [asNumbers(left.value, type), asNumbers(right.value, type)];
    const narrowed = confine(related, comparison.left, satisfying(operator, a, b), setting);
    return narrowed && confine(narrowed, comparison.right, satisfying(MIRRORED[operator], b, a), setting);
}
/** Adds `difference operator 0` to the octagon. */
function relate(environment, difference, operator, setting) {
    if (difference.terms.length < 2)
        return environment;
    const atMost = (from, form, slack) => from && assumeAtMostZero(from, add(form, ofExtent([slack, slack])), setting.pack);
    const opposite = scale(difference, -1);
    switch (operator) {
        case '<':
            return atMost(environment, difference, 1);
        case '<=':
            return atMost(environment, difference, 0);
        case '>':
            return atMost(environment, opposite, 1);
        case '>=':
            return atMost(environment, opposite, 0);
        case '==':
            return atMost(atMost(environment, difference, 0), opposite, 0);
        case '!=': {
            const range = rangeOfForm(environment, difference);
            if (highest(range) === 0n)
                return atMost(environment, difference, 1);
            return lowest(range) === 0n ? atMost(environment, opposite, 1) : environment;
        }
    }
}
/** Narrows `variable` to `value`, and with it every variable that is known to equal it. */
function narrowVariable(state, variable, value) {
    let environment = state.environment;
    for (const equal of equalsOf(state.equalities, variable)) {
        const known = equal === variable ? undefined : valueIn(environment, equal);
        environment = narrow(environment, equal, known && value.base === NO_BASE ? meetValues(known, value) : value);
        if (!environment)
            return undefined;
    }
    return environment === state.environment ? state : { ...state, environment };
}
/**
 * A pointer that has been dereferenced was not null, nor so high that the access would wrap around to it.
 * A null that is certain stays, so that it proves nothing.
 */
function dereferenced(state, address, setting) {
    let pointer = address;
    let distance = 0n;
    while (pointer.kind === 'offset' || pointer.kind === 'array') {
        if (pointer.kind === 'offset') {
            // `container_of` makes a valid pointer of an invalid one, and an index may be the real address.
            const bytes = pointer.index.kind === 'constant' ? BigInt(pointer.scale) * pointer.index.value : -1n;
            if (bytes < 0n)
                return state;
            distance += bytes;
        }
        pointer = pointer.pointer;
    }
    if (pointer.kind !== 'temp')
        return state;
    return confine(state, pointer, between(1n, maximumOf(pointer.type) - distance), setting) ?? state;
}
/** The part of `state` in which `expression` has one of the values `allowed`. */
function confine(state, expression, allowed, setting) {
    const numbersOf = (operand) => asNumbers(evaluate_evaluate(operand, state, setting), operand.type);
    const { type } = expression;
    const possible = numbersOf(expression);
    if (includes(allowed, possible))
        return state;
    const remaining = meet(possible, allowed);
    if (remaining.length === 0)
        return undefined;
    if (type.kind === 'float')
        return state;
    switch (expression.kind) {
        case 'temp': {
            const variable = tempVariable(expression.id);
            return narrowVariable(state, variable, meetValues(readVariable(state, variable, type), ofNumbers(remaining)));
        }
        case 'array':
            return confine(state, expression.pointer, remaining, setting);
        case 'convert': {
            const { operand } = expression;
            if (includes(rangeOfType(type), numbersOf(operand)))
                return confine(state, operand, remaining, setting);
            if (operand.type.bits > type.bits || type.kind === 'boolean')
                return state;
            return confine(state, operand, wrapRanges(remaining, { ...type, signed: operand.type.signed }), setting);
        }
        case 'comparison':
            return assumeComparison(state, expression, !contains(remaining, 0n), setting);
        case 'arithmetic': {
            const { operator, left, right } = expression;
            const both = (forLeft, forRight) => {
                const narrowed = confine(state, left, forLeft, setting);
                return narrowed && confine(narrowed, right, forRight, setting);
            };
            if (operator === '|' && includes(ZERO, remaining))
                return both(ZERO, ZERO);
            if (operator !== '+' && operator !== '-') {
                const narrowed = operator === '&' && !contains(remaining, 0n) ? both(NOT_ZERO, NOT_ZERO) : state;
                return narrowed && setting.pack
                    ? confineBits(narrowed, expression, bitsOfRanges(remaining), setting)
                    : narrowed;
            }
            const [a, b] = [numbersOf(left), numbersOf(right)];
            const forLeft = exactResult(operator === '+' ? '-' : '+', remaining, b);
            const forRight = operator === '+' ? exactResult('-', remaining, a) : exactResult('-', a, remaining);
            const stays = !expression.wraps && meet(exactResult(operator, a, b), rangeOfType(type)).length > 0;
            if (!stays && !expression.wraps)
                return state;
            return stays ? both(forLeft, forRight) : both(wrapRanges(forLeft, type), wrapRanges(forRight, type));
        }
        default:
            return state;
    }
}
/** The part of `state` in which `expression` has `bits`. */
function confineBits(state, expression, bits, setting) {
    const { type } = expression;
    if (bits.known === 0n || type.kind !== 'integer')
        return state;
    const inside = (operand, mask, from = state) => confineBits(from, operand, masked(bits, mask & lowBits(type.bits)), setting);
    const current = (operand) => evaluate_evaluate(operand, state, setting);
    if (expression.kind === 'temp') {
        const value = meetValues(current(expression), withBits(rangeOfType(type), bits));
        return narrowVariable(state, tempVariable(expression.id), value);
    }
    if (expression.kind === 'convert')
        return inside(expression.operand, lowBits(expression.operand.type.bits));
    if (expression.kind !== 'arithmetic')
        return state;
    const { operator, left, right } = expression;
    if (operator === '%')
        return inside(left, bitsKeptByRemainder(onlyValue(asNumbers(current(right), type)) ?? 0n));
    if (operator !== '&')
        return state;
    const narrowed = inside(left, bits.ones | bitsOf(current(right)).ones);
    return narrowed && inside(right, bits.ones | bitsOf(current(left)).ones, narrowed);
}

;// CONCATENATED MODULE: ./build/dist/program/offsets.js
const UNFENCED = { floor: -Infinity, ceiling: Infinity };
const START = { low: 0, high: 0, stride: 0, residue: 0, ...UNFENCED };
const ANYWHERE = { low: -Infinity, high: Infinity, stride: 1, residue: 0, ...UNFENCED };
function gcd(a, b) {
    return b === 0 ? Math.abs(a) : gcd(b, a % b);
}
function modulo(value, divisor) {
    return ((value % divisor) + divisor) % divisor;
}
/** A step backwards, or forwards past the array, may be `container_of` or a cast to the struct around it. */
function moveByConstant(offsets, bytes) {
    if (Math.abs(bytes) > 2 ** 40)
        return ANYWHERE;
    const { low, high, stride, residue, ceiling } = offsets;
    const moved = { ...offsets, low: low + bytes, high: high + bytes, residue: residue + bytes };
    if (bytes >= 0 && moved.high <= ceiling)
        return moved;
    if (bytes >= 0 && bytes <= stride && moved.low <= ceiling)
        return { ...moved, high: ceiling };
    return { ...moved, ...UNFENCED };
}
/** Moves by an unknown multiple of `scale`. A negative `scale` is a subtraction. */
function moveByIndex(offsets, scale) {
    const stride = gcd(offsets.stride, scale);
    if (stride === 0)
        return offsets;
    const { floor, ceiling } = scale < 0 ? UNFENCED : offsets;
    return { low: floor, high: ceiling, stride, residue: offsets.residue, floor, ceiling };
}
/** A struct as large as the array may be the one around it, and an index that was taken to stay inside may have left. */
function castToStruct(offsets, bytes) {
    if (bytes < offsets.ceiling - offsets.floor)
        return offsets;
    return offsets.stride === 0
        ? { ...offsets, ...UNFENCED }
        : { ...ANYWHERE, stride: offsets.stride, residue: offsets.residue };
}
function enterArray(offsets, bytes) {
    return { ...offsets, floor: offsets.low, ceiling: offsets.high + bytes };
}
/** Returns `a` itself if it includes `b`. `growths` counts how often `a` has grown, and makes every chain finite. */
function joinOffsets(a, b, growths) {
    const stride = gcd(gcd(a.stride, b.stride), a.residue - b.residue);
    const fenced = b.floor >= a.floor && b.ceiling <= a.ceiling;
    if (fenced && stride === a.stride && b.low >= a.low && b.high <= a.high)
        return a;
    const { floor, ceiling } = !fenced && growths > 6 ? UNFENCED : { floor: Math.min(a.floor, b.floor), ceiling: Math.max(a.ceiling, b.ceiling) };
    const [low, high] = [Math.min(a.low, b.low), Math.max(a.high, b.high)];
    const widens = growths > 2;
    return {
        low: widens && low < a.low ? (floor <= low ? floor : -Infinity) : low,
        high: widens && high > a.high ? (ceiling >= high ? ceiling : Infinity) : high,
        stride,
        residue: a.residue,
        floor,
        ceiling,
    };
}

;// CONCATENATED MODULE: ./build/dist/program/region.js

function regionAt(offset, bit, bits) {
    return { low: offset, high: offset, stride: 0, bit, bits };
}
/** What an access through `offsets` may touch in an object of `size` bytes. Undefined if it is always out of bounds. */
function accessedRegion(offsets, bit, bits, size) {
    const bytes = Math.ceil((bit + bits) / 8);
    const { stride, residue } = offsets;
    let low = Math.max(offsets.low, 0);
    // A store that is wider than its variable, as through a cast of `&x` to `void **`, is undefined but surely hits it.
    let high = Math.min(offsets.high, stride === 0 ? size - 1 : size - bytes);
    // Indexing may reach the ceiling, but nothing is stored there. An access wider than an element may start anywhere.
    if (high === offsets.ceiling && low < high && bytes <= stride)
        high--;
    if (stride > 0) {
        low += modulo(residue - low, stride);
        if (high < Infinity)
            high -= modulo(high - residue, stride);
    }
    return low > high ? undefined : { low, high, stride: low === high ? 0 : stride, bit, bits };
}
/** What a write of `bytes` bytes through `offsets` may touch; without `bytes`, up to the end of the array or object. */
function blockRegion(offsets, bytes, size) {
    const low = Math.max(offsets.low, 0);
    if (bytes !== undefined) {
        const starts = accessedRegion(offsets, 0, 8, size);
        return starts && bytes > 0 ? { ...starts, bits: 8 * bytes } : undefined;
    }
    const end = Math.min(offsets.ceiling, size);
    return low < end ? regionAt(low, 0, 8 * (end - low)) : undefined;
}
function overlaps(a, b) {
    const [startA, startB] = [8 * a.low + a.bit, 8 * b.low + b.bit];
    if (startA >= 8 * b.high + b.bit + b.bits || startB >= 8 * a.high + a.bit + a.bits)
        return false;
    const period = 8 * gcd(a.stride, b.stride);
    if (period === 0)
        return true;
    const distance = modulo(startB - startA, period);
    return distance < a.bits || period - distance < b.bits;
}
/** Whether a place of `a` and a place of `b` that overlap are always the same bits. */
function coincides(a, b) {
    if (a.bits !== b.bits || a.bit !== b.bit)
        return false;
    const period = gcd(a.stride, b.stride);
    return period === 0 ? a.low === b.low : modulo(a.low - b.low, period) === 0 && 8 * period >= a.bits;
}
/** Whether `block` is one place, and holds every place of `inner`. */
function encloses(block, inner) {
    const start = 8 * block.low + block.bit;
    return (block.stride === 0 &&
        start <= 8 * inner.low + inner.bit &&
        8 * inner.high + inner.bit + inner.bits <= start + block.bits);
}
function keyOfRegion({ low, high, stride, bit, bits }) {
    return `${low}:${high}:${stride}:${bit}:${bits}`;
}

;// CONCATENATED MODULE: ./build/dist/analysis/locations.js




/** The cells that a load may read, once the value of its address has narrowed its footprint. */
function cellsRead(node, address, { memory }) {
    const footprint = memory.footprintOf(node);
    const object = onlyBase(address);
    if (object === undefined || (footprint.cells.length <= 1 && !footprint.readsUntracked))
        return footprint;
    const cells = footprint.cells.filter((cell) => {
        const { object: owner, region } = memory.cells[cell];
        if (owner !== object)
            return false;
        return (region.high === Infinity || meet(address.offsets, between(BigInt(region.low), BigInt(region.high))).length > 0);
    });
    return { cells, readsUntracked: cells.length === 0 };
}
function narrowed(target, address, startsThere) {
    const { region } = target;
    if (!startsThere || region.stride === 0)
        return target;
    const offset = onlyValue(address.offsets);
    if (offset !== undefined)
        return { object: target.object, region: regionAt(Number(offset), region.bit, region.bits) };
    const skipped = Math.max(0, Math.ceil((Number(lowest(address.offsets)) - region.low) / region.stride));
    const low = region.low + skipped * region.stride;
    const high = Math.min(region.high, Number(highest(address.offsets)));
    return low < high && Number.isSafeInteger(low) ? { object: target.object, region: { ...region, low, high } } : target;
}
/** Where a write or a lock operation may land. */
function targetsOf(node, address, { graph, memory }) {
    const footprint = memory.footprintOf(node);
    const object = onlyBase(address);
    const target = footprint.targets.find((candidate) => candidate.object === object);
    if (!target)
        return footprint;
    const { step } = graph.nodes[node];
    return {
        targets: [narrowed(target, address, step.kind !== 'clobber' || step.bytes !== undefined)],
        reachesWorld: false,
    };
}
function writeTo(cell, region, step, isCertain, { memory }) {
    const place = memory.cells[cell].region;
    if (step.kind === 'store') {
        const covered = isCertain && encloses(region, place);
        // Memory is little-endian, so a cell at the start of a wider store gets the value's low bits.
        const isLowPart = encloses(region, place) && place.stride === 0 && place.low === region.low && place.bit === region.bit;
        return { cell, fits: coincides(region, place) || isLowPart, replaces: covered };
    }
    const fits = step.kind === 'clobber' && step.zeroes && encloses(region, place);
    return { cell, fits, replaces: fits && isCertain };
}
/** A write whose size is known to fit its object may span members. One of any other size stays in its array. */
function sized(target, size) {
    const { object, region, span } = target;
    if (!span || !size)
        return target;
    const objectEnd = region.low + region.bits / 8;
    const most = size.base === NO_BASE ? Number(highest(size.numbers)) : Infinity;
    const end = region.low + most <= objectEnd && most < 2 ** 31 - 1 ? span.lastStart + most : span.arrayEnd;
    return { object, region: regionAt(region.low, 0, 8 * Math.max(0, Math.min(end, objectEnd) - region.low)) };
}
function cellsWritten(node, address, size, model) {
    const { graph, memory } = model;
    const { step } = graph.nodes[node];
    const { targets: places, reachesWorld } = targetsOf(node, address, model);
    const targets = size ? places.map((target) => sized(target, size)) : places;
    const isCertain = !reachesWorld && targets.length === 1 && memory.sharing[targets[0].object].single;
    const writes = [];
    for (const cell of memory.footprintOf(node).cells) {
        const { object, region } = memory.cells[cell];
        const target = targets.find((candidate) => candidate.object === object);
        if (target && overlaps(target.region, region))
            writes.push(writeTo(cell, target.region, step, isCertain, model));
        else if (!target && reachesWorld)
            writes.push({ cell, fits: false, replaces: false });
    }
    return writes;
}
/** The lock at `address`, if it can be only one. */
function lockOf(node, address, model) {
    const { targets, reachesWorld } = targetsOf(node, address, model);
    if (reachesWorld || targets.length !== 1)
        return undefined;
    const [{ object, region }] = targets;
    return region.stride === 0 && model.memory.sharing[object].unique ? lockAt(object, region.low) : undefined;
}
function mayBeLock(lock, node, address, model) {
    const { targets, reachesWorld } = targetsOf(node, address, model);
    const owner = objectOfLock(lock);
    const place = regionAt(offsetOfLock(lock), 0, 8);
    if (reachesWorld && model.memory.escaped.has(owner))
        return true;
    return targets.some(({ object, region }) => object === owner && overlaps(region, place));
}

;// CONCATENATED MODULE: ./build/dist/analysis/stores.js










function writesOf(state, node, step, run) {
    const size = step.kind === 'clobber' && step.size ? evaluate_evaluate(step.size, state, run) : undefined;
    return cellsWritten(node, evaluate_evaluate(step.kind === 'store' ? step.access.address : step.to, state, run), size, run.model);
}
/** The transfer function of stores and clobbers. Undefined if an update cannot follow the store that it read. */
function stores_store(before, node, step, writes, run, loads) {
    let state = step.kind === 'store'
        ? completeUpdate(dereferenced(before, step.access.address, run), node, step, writes, run, loads)
        : before;
    if (!state || writes.length === 0)
        return state;
    const written = step.kind === 'store' ? measure(step.value, state, run) : { value: ofNumbers(ZERO) };
    for (const write of writes) {
        const { type } = run.model.memory.cells[write.cell];
        const fitted = step.kind === 'store' ? evaluate_converted(written, step.value.type, type) : written;
        state = writeCell(state, node, write, write.fits ? fitted : { value: anyValue(type) }, run);
    }
    return state;
}
/** An update's store directly follows the store that its load read, which is to say that it reads that store too. */
function completeUpdate(state, node, step, writes, run, loads) {
    if (!step.completes || run.bound === 1)
        return state;
    const loaded = equalsOf(state.equalities, tempVariable(step.completes.id));
    const cell = writes.find((write) => write.replaces && loaded.includes(cellVariable(run.model.memory, write.cell)))?.cell;
    const origins = cell === undefined ? undefined : lookup(state.origins, cell);
    if (cell === undefined || origins?.length !== 1 || !loads.isContested(node, cell))
        return state;
    const facts = run.extend(state.facts, loads.sources.readOf(node, origins[0], cell));
    return facts && { ...state, facts };
}
function writeCell(state, node, { cell, replaces }, written, run) {
    const { memory } = run.model;
    const { type, shared, exact } = memory.cells[cell];
    const variable = cellVariable(memory, cell);
    const isStrong = replaces && exact;
    const kept = replaces ? written.value : joinValues(readVariable(state, variable, type), written.value);
    const changed = setVariable(state, variable, isStrong ? written : { value: kept }, run.pack);
    if (!shared)
        return changed;
    const { held, facts, releaseFence } = state;
    const guards = held.some((hold) => hold.isPassive) ? held.filter((hold) => !hold.isPassive) : held;
    const summary = run.interferences.summaryOf(cell, { store: node, guards, publication: undefined, releaseFence });
    run.emit(node, summary, { value: written.value, facts: run.order ? facts : [] });
    const previous = isStrong ? [] : lookup(state.origins, cell);
    const tracksOrigins = exact && previous !== undefined && (run.order !== undefined || run.bound > 1);
    const unpublished = replaces && state.unpublished.length > 0
        ? state.unpublished.filter((entry) => entry.cell !== cell)
        : state.unpublished;
    return {
        ...changed,
        origins: update(state.origins, cell, tracksOrigins ? joinOrigins(previous, [node]) : undefined),
        held: isStrong ? settle(held, [cell]) : held,
        unpublished: guards.length === 0 ? unpublished : joinUnpublished(unpublished, [{ store: node, cell, guards }]),
    };
}

;// CONCATENATED MODULE: ./build/dist/analysis/sources.js






const ACQUIRING = new Set(['plain', 'acquire', 'acq_rel', 'seq_cst']);
const RELEASING = new Set(['plain', 'release', 'acq_rel', 'seq_cst']);
const acquires = (order) => ACQUIRING.has(order);
const releases = (order) => RELEASING.has(order);
/** Finds the stores that a load of a shared cell may read. */
class Sources {
    run;
    candidates = new Map();
    constructor(run) {
        this.run = run;
    }
    /** The paper's `LIs`, less what the order that every execution has rules out. */
    foreign(load, cell) {
        return this.candidatesOf(load, cell).interferences;
    }
    /** The join of all that other threads may show `load`, as in Algorithm 2 and for the paper's loads in loops. */
    joinedForeign(load, cell, { held }) {
        const candidates = this.candidatesOf(load, cell);
        if (candidates.interferences.length === 0)
            return value_NOTHING;
        const settled = held.map((hold) => hold.settled.includes(cell));
        const key = `${this.run.interferences.on(cell).audience.version} ${keyOfGuards(held)} ${settled}`;
        if (candidates.joined?.key !== key) {
            let value = value_NOTHING;
            for (const interference of candidates.interferences) {
                if (!isVisible(interference, cell, held))
                    continue;
                for (const stored of interference.stored.items)
                    value = joinValues(value, stored.value);
            }
            candidates.joined = { key, value };
        }
        return candidates.joined.value;
    }
    /** Why `load` can never read `store`, or undefined if it may. A store of its own thread is in its view instead. */
    standingConflict(load, store, cell) {
        const { order, feasibility, model } = this.run;
        if (order?.mustPrecede(load, store))
            return 'program order';
        return model.memory.cells[cell].exact ? feasibility?.conflictOf([], this.readOf(load, store, cell)) : undefined;
    }
    /** The fact that `reader`, a load or the store that completes an update, takes `cell` from `source`. */
    readOf(reader, source, cell) {
        const { step } = this.run.model.graph.nodes[reader];
        const order = this.orderOf(reader);
        // The store of an update says nothing of how its load was ordered.
        const isOrdered = step.kind === 'load' ? acquires(order) : order === 'seq_cst';
        return this.run.facts.get(reader, source, cell, isOrdered && releases(this.orderOf(source)));
    }
    /** Whether reading `interference` would only repeat what the view holds: its store runs once, and was read already. */
    isInView(state, interference, cell) {
        const origins = lookup(state.origins, cell);
        return (origins?.length === 1 && origins[0] === interference.store && (this.run.order?.runsOnce(origins[0]) ?? false));
    }
    /** All that has happened if `load` reads `stored`, but for the read itself. */
    pastOf(state, load, interference, stored, cell) {
        const { run } = this;
        const { publication, store } = interference;
        if (publication)
            return withFact(union(stored.facts, state.facts), run.hasRun(publication.unlock));
        if (this.readOf(load, store, cell).synchronises)
            return union(stored.facts, state.facts);
        // Without synchronisation only the cell's own history comes along.
        const history = stored.facts.flatMap((fact) => fact.cell === cell ? run.facts.get(fact.reader, fact.source, cell, false) : []);
        const release = this.releaseOf(interference);
        const past = union(history, state.facts);
        return release !== undefined && acquires(this.orderOf(load)) ? withFact(past, run.hasRun(release)) : past;
    }
    /** The node whose past a reader of `interference` can acquire: the store, or a release fence before it. */
    releaseOf({ store, releaseFence }) {
        return releases(this.orderOf(store)) ? store : releaseFence;
    }
    orderOf(node) {
        const step = node === INITIAL ? undefined : this.run.model.graph.nodes[node].step;
        return step && 'access' in step ? step.access.order : 'plain';
    }
    candidatesOf(load, cell) {
        const { run } = this;
        const { nodes } = run.model.graph;
        const { thread, procedure } = nodes[load];
        const { all, audience } = run.interferences.on(cell);
        audience.procedures.add(procedure);
        // Without an order, all the loads of a thread have the same candidates.
        const key = cell * nodes.length + (run.order ? load : run.flow.entryOf(thread));
        const candidates = ensure(this.candidates, key, () => ({ interferences: [], examined: 0, joined: undefined }));
        for (; candidates.examined < all.length; candidates.examined++) {
            const interference = all[candidates.examined];
            const { store } = interference;
            const isInView = (nodes[store].thread === thread && run.flow.isSingle(thread)) || run.order?.inherits(thread, store);
            if (!isInView && !this.standingConflict(load, store, cell))
                candidates.interferences.push(interference);
        }
        return candidates;
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/threads.js









/** The cells that the slice reads, as the program starts. */
function initialState(run) {
    const { graph, memory } = run.model;
    const loads = [...run.slice].filter((node) => graph.nodes[node].step.kind === 'load');
    let environment = UNCONSTRAINED;
    let origins;
    const fromStart = [INITIAL];
    for (const cell of new Set(loads.flatMap((node) => memory.footprintOf(node).cells))) {
        const { initial, shared, exact } = memory.cells[cell];
        const value = initial?.reduce((joined, part) => joinValues(joined, evaluate_evaluate(part, BLANK, run)), value_NOTHING);
        environment = environment_withValue(environment, cellVariable(memory, cell), value);
        if (shared && exact && (run.order || run.bound > 1))
            origins = update(origins, cell, fromStart);
    }
    return { ...BLANK, environment, origins };
}
function withArguments(environment, parameters, values, state, run) {
    return values.reduce((result, value, index) => environment_withValue(result, tempVariable(parameters[index].id), evaluate_evaluate(value, state, run)), environment);
}
/** A new thread has its parent's view of shared memory and its facts, and private memory as the program starts. */
function startOf(state, step, initial, run) {
    const { procedures, threads } = run.model.graph;
    const { parameters } = procedures[threads[step.thread].procedure];
    const memory = adoptSpace(initial.environment, state.environment, SHARED);
    const environment = withArguments(memory, parameters, step.arguments, state, run);
    return { ...BLANK, environment, facts: state.facts, origins: state.origins };
}
/** The thread that a join surely waits for: the handle names it alone, and it is started once. */
function joinedThread(state, node, step, run) {
    const { graph, memory } = run.model;
    const { base, numbers } = evaluate_evaluate(step.handle, state, run);
    const thread = memory.joinedBy(node).find((candidate) => graph.threads[candidate].handle === base);
    const waits = thread !== undefined && !memory.mayCloseCycle(node, thread);
    return waits && numbers.length === 0 && run.flow.isSingle(thread) ? thread : undefined;
}
/** A join goes on from each way in which its thread may have ended. */
function threads_join(state, node, step, run) {
    const { procedures, threads } = run.model.graph;
    const { target } = step;
    const thread = joinedThread(state, node, step, run);
    if (thread === undefined)
        return [setVariable(state, tempVariable(target.id), { value: anyValue(target.type) }, run.pack)];
    const { exit, result } = procedures[threads[thread].procedure];
    return run.consult(node, run.summaryAt(exit)).flatMap((ended) => {
        const keepsFacts = run.order && run.bound > 1;
        const facts = keepsFacts
            ? run.extend(union(state.facts, ended.facts), run.synchronisation(node, exit))
            : state.facts;
        const value = result ? readVariable(ended, tempVariable(result.id), target.type) : anyValue(target.type);
        return facts ? setVariable({ ...state, facts }, tempVariable(target.id), { value }, run.pack) : [];
    });
}
/** A `seq_cst` fence counts only as an acquire and a release. */
function fence(state, node, { order }, run) {
    const acquired = acquires(order) ? state.acquirable : [];
    return {
        ...state,
        facts: union(state.facts, acquired.map((release) => run.synchronisation(node, release))),
        acquirable: acquires(order) ? [] : state.acquirable,
        releaseFence: releases(order) ? node : state.releaseFence,
    };
}

;// CONCATENATED MODULE: ./build/dist/analysis/findings.js







/** Whether a node of the given kind, of any copy of `assertion`, was reached. */
function reaches(run, dependence, assertion, kinds) {
    const isOfKind = (node) => kinds.some((kind) => run.model.graph.nodes[node].step.kind === kind);
    return (dependence.assertionNodes.get(assertion) ?? []).some((node) => isOfKind(node) && run.arrivals[node] !== undefined);
}
/**
 * The order that a finished run has established: which nodes and edges are dead, which stores surely overwrite, which joins
 * surely wait, which locks are surely held. It is valid for the run's slice and for any slice within that.
 */
function orderAfter(run) {
    const { graph, memory } = run.model;
    const overwrites = new Map();
    const joins = new Map();
    const onlyEdge = new Map();
    const sections = new Map();
    for (const node of run.slice) {
        const states = run.arrivals[node];
        if (!states)
            continue;
        const { step } = graph.nodes[node];
        const held = states.map((state) => state.held).reduce(joinHeld);
        if (held.length > 0)
            sections.set(node, held);
        if (step.kind === 'branch') {
            const [mayPass, mayFail] = [true, false].map((truth) => states.some((state) => assume(state, step.condition, truth, run)));
            if (mayPass !== mayFail)
                onlyEdge.set(node, mayPass ? 0 : 1);
        }
        else if (step.kind === 'store' || step.kind === 'clobber') {
            const replaced = states.map((state) => writesOf(state, node, step, run).flatMap(({ cell, replaces }) => replaces && memory.cells[cell].shared ? cell : []));
            overwrites.set(node, replaced.reduce(intersection));
        }
        else if (step.kind === 'join') {
            const [thread, ...others] = states.map((state) => joinedThread(state, node, step, run));
            if (thread !== undefined && others.every((other) => other === thread))
                joins.set(node, thread);
        }
    }
    const relays = new Set(graph.nodes.flatMap(({ step }) => (step.kind === 'throw' ? step.relay : [])));
    const flow = new Flow(graph, (node) => run.arrivals[node] !== undefined || relays.has(node), onlyEdge);
    return new ProgramOrder(flow, { overwrites, joins, sections });
}

;// CONCATENATED MODULE: ./build/dist/ir/union-find.js
class UnionFind {
    parents = new Map();
    find(member) {
        let root = member;
        for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root))
            root = parent;
        for (let node = member; node !== root;) {
            const parent = this.parents.get(node) ?? root;
            this.parents.set(node, root);
            node = parent;
        }
        return root;
    }
    unite(a, b) {
        const [first, second] = [this.find(a), this.find(b)];
        if (first !== second)
            this.parents.set(first, second);
    }
}

;// CONCATENATED MODULE: ./build/dist/slice/clusters.js



/** Each cluster costs at least one pass over the graph; this many nodes may be spent on such passes. */
const PASS_BUDGET = 100_000;
/** Slices with more nodes nearly always overlap, and form one cluster. */
const LARGE_SLICE = 3000;
/** A part costs its worker a model of the program and a first pass over it, which only a heavy cluster repays. */
const MAX_PARTS = 4;
const HEAVY_SLICE = 200;
/**
 * Dependency-guided clustering: assertions whose slices have no shared load in common are analysed apart, so that
 * their loads' sources are not multiplied together.
 */
class Clusters {
    dependence;
    outlines = new Map();
    constructor(dependence) {
        this.dependence = dependence;
    }
    /** Clusters beyond what the budget allows are paired up. */
    of(assertions) {
        if (assertions.length < 2)
            return [[...assertions]];
        const { small, large } = this.find(assertions);
        const batches = dealt(small, Math.ceil(PASS_BUDGET / this.dependence.model.graph.nodes.length));
        return large.length > 0 ? [...batches, large] : batches;
    }
    /** The clusters in a few parts for workers to take at once, if at least two are worth that. */
    partsOf(assertions) {
        if (assertions.length < 2)
            return undefined;
        const { small, large } = this.find(assertions);
        const clusters = large.length > 0 ? [large, ...small] : small;
        const byWeight = groupBy(clusters, (cluster) => cluster.some((each) => this.outlineOf(each).size >= HEAVY_SLICE));
        const [heavy, light] = [byWeight.get(true) ?? [], byWeight.get(false) ?? []];
        return heavy.length < 2 ? undefined : dealt([...heavy, ...light], Math.min(MAX_PARTS, heavy.length));
    }
    find(assertions) {
        const bySize = groupBy(assertions, (assertion) => this.outlineOf(assertion).size <= LARGE_SLICE);
        const small = bySize.get(true) ?? [];
        const linked = new UnionFind();
        const lastUser = new Map();
        for (const [index, assertion] of small.entries()) {
            for (const load of this.outlineOf(assertion).sharedLoads) {
                linked.unite(index, lastUser.get(load) ?? index);
                lastUser.set(load, index);
            }
        }
        const clusters = [...groupBy(small.keys(), (index) => linked.find(index)).values()];
        return { small: clusters.map((cluster) => cluster.map((index) => small[index])), large: bySize.get(false) ?? [] };
    }
    outlineOf(assertion) {
        const { dependence } = this;
        const isShared = (node) => dependence.needsOf(node).cells.some((cell) => dependence.model.memory.cells[cell].shared);
        return ensure(this.outlines, assertion, () => {
            const slice = smallSliceOf(dependence, assertion, LARGE_SLICE);
            return slice
                ? { size: slice.size, sharedLoads: [...slice].filter(isShared) }
                : { size: Infinity, sharedLoads: [] };
        });
    }
}
/** `clusters`, dealt in turn into at most `count` batches. */
function dealt(clusters, count) {
    return [...groupBy(clusters.keys(), (index) => index % count).values()].map((batch) => batch.flatMap((index) => clusters[index]));
}

;// CONCATENATED MODULE: ./build/dist/ir/dominators.js
function postorder(entry, successors) {
    const order = [];
    const seen = new Set([entry]);
    const path = [{ node: entry, next: successors(entry), done: 0 }];
    while (path.length > 0) {
        const top = path[path.length - 1];
        if (top.done === top.next.length) {
            order.push(top.node);
            path.pop();
            continue;
        }
        const node = top.next[top.done++];
        if (seen.has(node))
            continue;
        seen.add(node);
        path.push({ node, next: successors(node), done: 0 });
    }
    return order;
}
/** The immediate dominator of each node that `entry` reaches, by Cooper, Harvey and Kennedy's iteration. */
function immediateDominators(entry, successors, predecessors) {
    const order = postorder(entry, successors);
    const numberOf = new Map(order.map((node, index) => [node, index]));
    const sources = order.map((node) => predecessors(node).flatMap((source) => numberOf.get(source) ?? []));
    const dominator = new Int32Array(order.length).fill(-1);
    dominator[order.length - 1] = order.length - 1;
    const commonDominator = (first, second) => {
        let [a, b] = [first, second];
        while (a !== b) {
            if (a < b)
                a = dominator[a];
            else
                b = dominator[b];
        }
        return a;
    };
    for (let changed = true; changed;) {
        changed = false;
        for (let index = order.length - 2; index >= 0; index--) {
            let best = -1;
            for (const source of sources[index]) {
                if (dominator[source] >= 0)
                    best = best < 0 ? source : commonDominator(best, source);
            }
            changed ||= dominator[index] !== best;
            dominator[index] = best;
        }
    }
    return new Map(order.map((node, index) => [node, order[dominator[index]]]));
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/conditions.js




const MAX_TEST_NODES = 5;
/** What the branches of a program test, and which of them guard a node. */
class Conditions {
    survey;
    tests = new Map();
    dominators = new Map();
    constructor(survey) {
        this.survey = survey;
    }
    testAt(branch) {
        return ensure(this.tests, branch, () => this.findTest(branch));
    }
    tellsOfVariables(node) {
        return this.survey.graph.nodes[node].step.kind === 'branch' && !this.testAt(node).isOfInput;
    }
    /** The nearest branches of its procedure that must go one way for `node` to run, but for the exits of earlier loops. */
    guardsOf(node, count) {
        const { survey } = this;
        const dominators = this.dominatorsIn(survey.graph.nodes[node].procedure);
        const guards = [];
        for (let below = node, above = dominators.get(node); above !== undefined && above !== below;) {
            const isGuard = survey.edgesInto(below).length === 1 && this.tellsOfVariables(above);
            if (isGuard && survey.loopAround(above)?.members.has(node) !== false && guards.push(above) >= count)
                break;
            [below, above] = [above, dominators.get(above)];
        }
        return guards;
    }
    dominatorsIn(procedure) {
        const { survey } = this;
        const { nodes, procedures } = survey.graph;
        const predecessors = (node) => survey.edgesInto(node).map(({ from }) => from);
        const successors = (node) => nodes[node].next.filter((next) => predecessors(next).includes(node));
        return ensure(this.dominators, procedure, () => immediateDominators(procedures[procedure].entry, successors, predecessors));
    }
    findTest(branch) {
        const { survey } = this;
        const { nodes } = survey.graph;
        const temps = expressionsOf(nodes[branch].step).flatMap(tempsIn);
        const loads = [];
        const inputs = [];
        for (let node = branch, left = MAX_TEST_NODES; left > 0 && survey.edgesInto(node).length === 1; left--) {
            node = survey.edgesInto(node)[0].from;
            const { step } = nodes[node];
            const target = targetOf(step);
            if (!target)
                break;
            if (!temps.includes(target.id))
                continue;
            if (step.kind === 'assign')
                temps.push(...tempsIn(step.value));
            else if (step.kind === 'load')
                loads.push(node);
            else if (step.kind === 'input' && survey.graph.tempNames[target.id] === '')
                inputs.push(target.id);
        }
        return { temps, loads, isOfInput: temps.every((temp) => inputs.includes(temp)) };
    }
}

;// CONCATENATED MODULE: ./build/dist/ir/loops.js

/** Bourdoncle's weak topological order: every edge goes forwards, or back to the head of a loop around its source. */
function weakTopologicalOrder(entry, successors) {
    const order = (roots, inside) => stronglyConnected(roots, inside).map((component) => (isCycle(component, inside) ? loop(component) : component[0]));
    const loop = (component) => {
        const head = component[0];
        const members = new Set(component);
        const inside = (node) => successors(node).filter((next) => next !== head && members.has(next));
        const body = order(inside(head), inside);
        let height = 1;
        for (const element of body)
            if (typeof element !== 'number')
                height = Math.max(height, element.height + 1);
        return { head, body, members, height };
    };
    return order([entry], successors);
}
/** Every loop in `elements`, inner ones first. */
function loopsIn(elements) {
    return elements.flatMap((element) => (typeof element === 'number' ? [] : [...loopsIn(element.body), element]));
}

;// CONCATENATED MODULE: ./build/dist/analysis/widening.js







const ALWAYS = [-1n, 0n, 1n];
const MAX_THRESHOLDS = 9;
const FINAL_AGE = 12;
/** The largest set of values that is kept exact between threads, and in a close-up. */
const FEW_VALUES = 4n;
/** A variable with at most `few` values is joined and not widened, which keeps flags and enumerations exact. */
function wideningWith(thresholds, few, isHurried) {
    return {
        widen: (previous, joined, variable, age) => {
            if (isHurried())
                return widenValues(previous, joined, []);
            if (ranges_sizeOf(joined.numbers) + ranges_sizeOf(joined.offsets) <= few)
                return joined;
            if (age >= FINAL_AGE)
                return widenValues(previous, joined, ALWAYS);
            return widenValues(previous, joined, thresholds.stopsOf(variable), thresholds.testedBitsOf(variable));
        },
        isFinal: (age) => age >= FINAL_AGE || isHurried(),
    };
}
/** The temporary that `expression` is, but for conversions and an added constant. */
function variableBehind(expression) {
    if (expression.kind === 'convert')
        return variableBehind(expression.operand);
    if (expression.kind === 'arithmetic' && expression.right.kind === 'constant') {
        return expression.operator === '+' || expression.operator === '-' ? variableBehind(expression.left) : undefined;
    }
    return expression.kind === 'temp' ? tempVariable(expression.id) : undefined;
}
/** The variables that `expression` masks with a constant or divides by one, each with the bits that this looks at. */
function masksIn(expression) {
    const masks = [];
    walk(expression, (part) => {
        if (part.kind !== 'arithmetic' || (part.operator !== '&' && part.operator !== '%'))
            return;
        const [subject, mask] = part.left.kind === 'constant' ? [part.right, part.left] : [part.left, part.right];
        const variable = variableBehind(subject);
        if (variable === undefined || mask.kind !== 'constant')
            return;
        masks.push([variable, part.operator === '&' ? mask.value : bitsKeptByRemainder(mask.value)]);
    });
    return masks;
}
/** Each variable's thresholds are the constants that it, or a copy of it, is compared with or, `withBits`, masked by. */
function thresholdsIn({ graph, memory }, nodes, withBits, copiedTemps = []) {
    const copies = new UnionFind();
    for (const [a, b] of copiedTemps)
        copies.unite(tempVariable(a), tempVariable(b));
    const compared = [];
    const masks = [];
    const link = (a, b) => {
        if (a !== undefined && b !== undefined)
            copies.unite(a, b);
    };
    for (const node of nodes) {
        const { step } = graph.nodes[node];
        if (step.kind === 'assign')
            link(tempVariable(step.target.id), variableBehind(step.value));
        if (step.kind === 'load' || step.kind === 'store') {
            const temp = step.kind === 'load' ? tempVariable(step.target.id) : variableBehind(step.value);
            const { cells, reachesWorld } = memory.footprintOf(node);
            if (!reachesWorld)
                for (const cell of cells)
                    link(temp, cellVariable(memory, cell));
        }
        if (withBits && step.kind === 'branch')
            masks.push(...masksIn(step.condition));
        if (step.kind !== 'branch' || step.condition.kind !== 'comparison')
            continue;
        const { left, right } = step.condition;
        const [subject, limit] = left.kind === 'constant' ? [right, left] : [left, right];
        const variable = variableBehind(subject);
        if (variable !== undefined && limit.kind === 'constant')
            compared.push([variable, limit.value]);
    }
    const constants = new Map();
    for (const [variable, value] of compared)
        ensure(constants, copies.find(variable), () => new Set()).add(value);
    const sorted = new Map();
    for (const [root, values] of constants) {
        const near = [...values].flatMap((value) => values.size * 3 > MAX_THRESHOLDS ? value : [value - 1n, value, value + 1n]);
        sorted.set(root, [...new Set([...ALWAYS, ...near])].sort((a, b) => (a < b ? -1 : 1)));
    }
    const tested = new Map();
    for (const [variable, mask] of masks)
        tested.set(copies.find(variable), mask | (tested.get(copies.find(variable)) ?? 0n));
    return {
        stopsOf: (variable) => sorted.get(copies.find(variable)) ?? ALWAYS,
        testedBitsOf: (variable) => tested.get(copies.find(variable)) ?? 0n,
    };
}

;// CONCATENATED MODULE: ./build/dist/program/rename.js
function rename(expression, scope, objects) {
    const inner = (operand) => rename(operand, scope, objects);
    switch (expression.kind) {
        case 'constant':
            return expression;
        case 'temp':
            return { kind: 'temp', type: expression.type, id: scope.firstTemp + expression.id };
        case 'address': {
            const { type } = expression;
            if (expression.space === 'local')
                return { ...expression, space: 'symbol', index: scope.firstLocal + expression.index };
            const symbol = objects.program.resolution[scope.unit][expression.index];
            const address = { ...expression, index: objects.objectOfSymbol(symbol) };
            const { linkage, definition } = objects.program.symbols[symbol];
            const mayBeNull = linkage === 'weak' && !definition;
            return mayBeNull ? { kind: 'unknown', type, cause: 'unmodelled', label: 'weak', operands: [address] } : address;
        }
        case 'arithmetic':
        case 'comparison':
        case 'difference':
            return { ...expression, left: inner(expression.left), right: inner(expression.right) };
        case 'convert':
            return { ...expression, operand: inner(expression.operand) };
        case 'offset':
            return { ...expression, pointer: inner(expression.pointer), index: inner(expression.index) };
        case 'array':
            return { ...expression, pointer: inner(expression.pointer) };
        case 'unknown':
            return { ...expression, operands: expression.operands.map(inner) };
    }
}

;// CONCATENATED MODULE: ./build/dist/program/builder.js





const MAX_COPIED_NODES = 6;
/** A graph under construction. Code is built backwards: each method takes the node to go on to, and returns its entry. */
class Builder {
    program;
    nodes = [];
    procedures = [];
    threads = [];
    objects = [];
    tempNames = [];
    pointerBits;
    isLibrary;
    mutexKinds;
    systemEnumerators;
    pointerType;
    wordType;
    /** The symbol behind each function object. */
    functionSymbols = new Map();
    symbolObjects = new Map();
    hidden = new Map();
    keptApart = new Set();
    uninitialised = [];
    constructor(program) {
        this.program = program;
        this.pointerBits = program.pointerBits;
        this.isLibrary = program.main === undefined;
        this.systemEnumerators = new Map(program.units.flatMap((unit) => [...unit.systemEnumerators]));
        this.mutexKinds = [...this.systemEnumerators.keys()].filter((name) => /^(PTHREAD_MUTEX|mtx)_/.test(name)).sort();
        this.pointerType = { kind: 'pointer', bits: program.pointerBits, signed: false };
        this.wordType = { kind: 'integer', bits: program.pointerBits, signed: false };
        for (const name of Object.keys(REGISTRY))
            this.object({ kind: 'registry', name });
    }
    temp(type, name = '') {
        return { id: this.tempNames.push(name) - 1, type };
    }
    object(fields) {
        const defaults = { bytes: Infinity, initial: undefined, readOnly: false, owner: undefined, position: undefined };
        return this.objects.push({ ...defaults, ...fields }) - 1;
    }
    objectOfSymbol(symbol) {
        return ensure(this.symbolObjects, symbol, () => {
            const { kind, name, definition, position, system } = this.program.symbols[symbol];
            if (kind === 'function') {
                const object = this.object({ kind, name, position, readOnly: true });
                this.functionSymbols.set(object, symbol);
                return object;
            }
            // The C library writes its own variables, such as `optind`, even if the program defines them.
            if (definition?.kind !== 'object' ||
                (system && this.program.symbols[symbol].linkage !== 'internal' && !definition.readOnly))
                return this.object({ kind: 'external', name, position });
            this.uninitialised.push(symbol);
            const { bytes, readOnly, threadLocal } = definition;
            return this.object({ kind: threadLocal ? 'thread-local' : 'static', name, position, bytes, readOnly });
        });
    }
    /** State that the C library keeps for each thread. It starts as zero. */
    hiddenThreadLocal(name, bytes) {
        return ensure(this.hidden, name, () => this.object({ kind: 'thread-local', name, bytes, initial: [] }));
    }
    /** Gives the static objects made so far their initial values, which may bring in further objects. */
    initialiseObjects() {
        for (const symbol of this.uninitialised) {
            const { definition, unit } = this.program.symbols[symbol];
            if (definition?.kind !== 'object')
                continue;
            const scope = { unit, firstTemp: 0, firstLocal: 0 };
            const initial = definition.initial.map((part) => ({ ...part, value: rename(part.value, scope, this) }));
            this.objects[this.objectOfSymbol(symbol)].initial = initial;
        }
        this.uninitialised.length = 0;
    }
    addressOf(object) {
        return { kind: 'address', type: this.pointerType, space: 'symbol', index: object };
    }
    node(place, step = graph_SKIP, next = []) {
        const { procedure, thread, source, operands } = place;
        return this.nodes.push({ step, next, procedure, thread, source, operands }) - 1;
    }
    /** Fills in a node that was made early so that others could lead to it. */
    define(node, step, next) {
        this.nodes[node].step = step;
        this.nodes[node].next = next;
    }
    chain(place, steps, next) {
        return steps.reduceRight((following, step) => this.node(place, step, [following]), next);
    }
    choice(place, ...alternatives) {
        return this.node(place, graph_SKIP, alternatives);
    }
    stop(place) {
        return this.node(place);
    }
    assume(place, condition, next) {
        return this.node(place, { kind: 'branch', condition }, [next, this.stop(place)]);
    }
    /** Runs `body` any number of times. */
    repeat(place, body, next) {
        const head = this.node(place);
        this.define(head, graph_SKIP, [body(head), next]);
        return head;
    }
    /** Goes to `next`, but by a copy of the code up to the next test, so that this path does not merge with others before. */
    apartUntilTested(place, next) {
        const node = this.node(place, graph_SKIP, [next]);
        this.keptApart.add(node);
        return node;
    }
    /** Tidies the graph once it is whole. */
    finish() {
        this.bypassSkips();
        for (const node of this.keptApart)
            this.copyUpToTest(node);
    }
    copyUpToTest(start) {
        const copied = [];
        for (let [node] = this.nodes[start].next; copied.length < MAX_COPIED_NODES; [node] = this.nodes[node].next) {
            const { step, next } = this.nodes[node];
            if (step.kind === 'branch') {
                const test = this.node(this.nodes[node], step, next);
                const copy = (following, original) => this.node(this.nodes[original], this.nodes[original].step, [following]);
                this.nodes[start].next = [copied.reduceRight(copy, test)];
            }
            if (step.kind !== 'assign' || next.length !== 1)
                return;
            copied.push(node);
        }
    }
    /** Makes every edge bypass the nodes that do nothing. */
    bypassSkips() {
        const isIdle = (node) => this.nodes[node].step.kind === 'skip' && this.nodes[node].next.length === 1 && !this.keptApart.has(node);
        const shortcut = (start) => {
            const passed = new Set();
            let node = start;
            while (isIdle(node) && !passed.has(node)) {
                passed.add(node);
                node = this.nodes[node].next[0];
            }
            for (const idle of passed)
                this.nodes[idle].next = [node];
            return node;
        };
        for (const node of this.nodes)
            if (node.next.some(isIdle))
                node.next = node.next.map(shortcut);
    }
}
function placeAt(place, source) {
    return { procedure: place.procedure, thread: place.thread, source };
}
function anyValueOf(type, operands = []) {
    return { kind: 'unknown', type, cause: 'unmodelled', label: 'any', operands };
}
/** `value` as a `type`, for a call whose types disagree with the callee's. A missing value is any. */
function coerce(value, type) {
    if (!value)
        return anyValueOf(type);
    if (sameType(value.type, type))
        return value;
    // The upper bits of a wider register are not defined, and only 0 and 1 are booleans.
    const isLossy = value.type.kind === 'float' || type.kind === 'float' || type.kind === 'boolean';
    const widens = type.bits > Math.max(value.type.bits, INT.bits) && value.kind !== 'constant';
    return isLossy || widens ? anyValueOf(type, [value]) : { kind: 'convert', type, operand: value };
}
function compare(left, operator, right) {
    const other = typeof right === 'bigint' ? expression_constant(left.type, right) : right;
    return { kind: 'comparison', type: INT, operator, left, right: other };
}
function compute(left, operator, right, wraps) {
    const other = typeof right === 'bigint' ? expression_constant(left.type, right) : right;
    return { kind: 'arithmetic', type: left.type, operator, left, right: other, wraps };
}
function movedBy(pointer, bytes) {
    if (bytes === 0)
        return pointer;
    return { kind: 'offset', type: pointer.type, pointer, index: expression_constant(INT, 1n), scale: bytes };
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/cases.js








const MAX_CASES = 8;
const MAX_SPLITS = 2;
/** The greatest value of a part of an expression that has so few that each is worth a case. */
function greatestOutcome(part) {
    if (part.kind === 'comparison')
        return 1n;
    if (part.kind !== 'arithmetic' || part.right.kind !== 'constant')
        return undefined;
    const { value } = part.right;
    const greatest = part.operator === '&' ? value : part.operator === '%' && !part.type.signed ? value - 1n : 0n;
    return greatest > 0n && greatest < MAX_CASES ? greatest : undefined;
}
/** `state`, split by the truth values and small remainders that `expressions` compute with. */
function splitBy(state, expressions, setting) {
    let cases = [state];
    let splits = 0;
    const split = (part) => {
        const greatest = greatestOutcome(part);
        if (greatest === undefined || splits++ >= MAX_SPLITS)
            return;
        const conditions = Array.from({ length: Number(greatest) + 1 }, (_, value) => compare(part, '==', BigInt(value)));
        cases = cases.flatMap((before) => conditions.flatMap((condition) => assume(before, condition, true, setting) ?? []));
    };
    for (const expression of expressions)
        walk(expression, split);
    return cases;
}
/** What a program is likely to test of a variable: which constant it is, or else that it is not zero. */
function classOf({ environment }, variable) {
    const value = valueIn(environment, variable);
    if (!value)
        return '';
    const only = value.base === NO_BASE ? onlyValue(value.numbers) : undefined;
    return only !== undefined ? `${only}` : contains(value.numbers, 0n) ? '' : '+';
}
function keyOf(state, variables) {
    return variables.map((variable) => classOf(state, variable)).join();
}
/** Those of `variables` that sort `states` into few enough cases. The one with the most classes is given up first. */
function telling(states, variables) {
    const counts = new Map(variables.map((variable) => [variable, new Set(states.map((state) => classOf(state, variable))).size]));
    const kept = variables.toSorted((a, b) => (counts.get(a) ?? 0) - (counts.get(b) ?? 0));
    while (new Set(states.map((state) => keyOf(state, kept))).size > MAX_CASES)
        kept.pop();
    return kept;
}
/** Whether the join of two states holds next to nothing that neither does: they differ in just one of `variables`. */
function areNeighbours({ environment: a }, { environment: b }, variables) {
    if (a.relations !== b.relations)
        return false;
    let differences = 0;
    for (const variable of variables) {
        const [first, second] = [valueIn(a, variable), valueIn(b, variable)];
        const isSame = first === second || (first && second && includesValue(first, second) && includesValue(second, first));
        if (!isSame && ++differences > 1)
            return false;
    }
    return true;
}
function withNeighboursJoined(states, variables, lattice) {
    const kept = [];
    for (const state of states) {
        const index = kept.findIndex((other) => areNeighbours(other, state, variables));
        if (index < 0)
            kept.push(state);
        else
            kept[index] = lattice.join(kept[index], state);
    }
    return kept;
}
/** A few states that cover `states`. Those that agree on the classes of `variables` are the first to merge. */
function merged(states, variables, lattice) {
    const distinct = states.length <= 3 * MAX_CASES
        ? withoutIncluded(withNeighboursJoined(states, variables, lattice), lattice)
        : states;
    if (distinct.length <= MAX_CASES)
        return distinct;
    const kept = telling(distinct, variables);
    return [...groupBy(distinct, (state) => keyOf(state, kept)).values()].map((group) => group.reduce(lattice.join));
}
/** The cases at the head of a loop. They only grow, and the variables that tell them apart only get fewer. */
class LoopHead {
    variables;
    lattice;
    cases = new Map();
    widened = false;
    constructor(variables, lattice) {
        this.variables = variables;
        this.lattice = lattice;
    }
    get states() {
        return [...this.cases.values()].map(({ state }) => state);
    }
    /** Takes in `incoming`, and tells whether that added anything. */
    absorb(incoming) {
        const { lattice, states } = this;
        const fresh = incoming.filter((state) => !states.some((known) => lattice.includes(known, state)));
        if (fresh.length === 0)
            return false;
        if (new Set([...this.cases.keys(), ...fresh.map((state) => keyOf(state, this.variables))]).size > MAX_CASES) {
            const kept = telling([...states, ...fresh], this.variables);
            this.variables = kept.length < this.variables.length ? kept : kept.slice(0, -1);
            this.cases = new Map();
            return this.absorb([...states, ...fresh]);
        }
        for (const [key, group] of groupBy(fresh, (state) => keyOf(state, this.variables))) {
            const known = this.cases.get(key);
            const joined = [...(known ? [known.state] : []), ...group].reduce(lattice.join);
            const widens = known !== undefined && known.age > 0;
            this.widened ||= widens;
            const state = widens ? lattice.widen(known.state, joined, known.age) : joined;
            this.cases.set(key, { state, age: known ? known.age + 1 : 0 });
        }
        return true;
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/recall.js









function assigned(state, target, value, setting) {
    return setVariable(state, tempVariable(target.id), measure(value, state, setting), setting.pack);
}
function areEqual({ equalities }, a, b) {
    return equalsOf(equalities, tempVariable(a.id)).includes(tempVariable(b.id));
}
/** `a - b`, if that is known. */
function gapBetween(state, a, b) {
    if (areEqual(state, a, b))
        return 0n;
    const [first, second] = [a, b].map(({ id }) => ofVariable(tempVariable(id)));
    return onlyValue(rangeOfForm(state.environment, subtract(first, second)));
}
const HAS_EFFECTS = new Set(['store', 'clobber', 'keep', 'spawn', 'call']);
const contentOf = ({ content }) => tempVariable(content.id);
/**
 * Memory as a close-up knows it. A load finds what the last access to the same address left, unless this thread has
 * since written anything that may overlap it, or another may have.
 */
class Recall {
    window;
    scene;
    setting;
    rivals = new Map();
    exposed = new Map();
    constructor(window, scene, setting) {
        this.window = window;
        this.scene = scene;
        this.setting = setting;
        for (const place of window.places) {
            const { form, extent } = place.reference;
            const accesses = [...window.included].filter((node) => {
                const reference = scene.places.referenceAt(node);
                return reference?.form === form || reference?.extent === extent;
            });
            this.rivals.set(place, scene.races.rivalsOf(extent, accesses));
        }
    }
    /** All that is known of memory where control comes into the window. */
    startingAt(node) {
        const { survey, places } = this.scene;
        let state = BLANK;
        for (const load of this.window.included) {
            const reference = survey.graph.nodes[load].step.kind === 'load' ? places.referenceAt(load) : undefined;
            const place = reference?.operands.length === 0 ? places.placeOf(reference) : undefined;
            const value = place && this.window.live.get(node)?.has(place.content.id) && survey.contentAt(node, load);
            if (value)
                state = setVariable(state, contentOf(place), { value }, undefined);
        }
        return state;
    }
    load(state, node, target) {
        const reference = this.scene.places.referenceAt(node);
        if (!reference)
            return forgetVariables(state, [tempVariable(target.id)]);
        // Only writes to a place's own extent make it forget, so it answers only for loads that stay within that.
        const isHere = (place) => place.reference.extent === reference.extent &&
            place.address.every((operand, index) => areEqual(state, operand, reference.operands[index]));
        const known = this.placesLike(reference).find(isHere) ??
            this.window.aliased.find((place) => this.isAlias(state, place, reference));
        if (known)
            return assigned(state, target, graph_read(known.content), this.setting);
        const places = this.placesFor(reference);
        const moved = forgetVariables(this.pointedAt(state, places, reference), [tempVariable(target.id)]);
        return places.reduce((result, { content }) => assigned(result, content, graph_read(target), this.setting), moved);
    }
    store(state, node, value) {
        const reference = this.scene.places.referenceAt(node);
        const after = forgetVariables(state, this.lostAt(node));
        if (!reference)
            return after;
        const places = this.placesFor(reference);
        const moved = this.pointedAt(after, places, reference);
        return places.reduce((result, { content }) => assigned(result, content, value, this.setting), moved);
    }
    /** The places that a call of `procedure` may write. */
    writtenIn(procedure) {
        return this.window.places.filter(({ reference }) => reference.extent.writingProcedures.has(procedure));
    }
    /** The variables that running `node` leaves unknown, besides its target. */
    lostAt(node) {
        const { survey, races, places } = this.scene;
        const { step } = survey.graph.nodes[node];
        if (!HAS_EFFECTS.has(step.kind))
            return [];
        const isLost = (place) => {
            const { writers, writingProcedures } = place.reference.extent;
            if (step.kind !== 'call')
                return writers.has(node);
            return writingProcedures.has(step.procedure) || (survey.unlocking.has(step.procedure) && this.hasRivals(place));
        };
        const published = this.window.blocks.filter((object) => races.mayPublish(node, object));
        return [
            ...this.window.places.filter(isLost).map(contentOf),
            ...published.map((object) => tempVariable(places.unpublishedBlockOf(object).id)),
        ];
    }
    /** `states` on arrival at `node`, less what other threads may change there. */
    arriving(states, node) {
        const exposed = this.exposedAt(node);
        if (exposed.length === 0)
            return states;
        return states.map((state) => forgetVariables(state, exposed.filter((place) => !this.isUnpublished(state, place)).map(contentOf)));
    }
    /** Whether anything is forgotten at `node`. */
    changesAt(node) {
        return this.exposedAt(node).length > 0 || this.lostAt(node).length > 0;
    }
    exposedAt(node) {
        const isExposed = (place) => this.window.live.get(node)?.has(place.content.id) === true &&
            this.scene.races.isExposedAt(node, this.rivals.get(place) ?? []);
        return ensure(this.exposed, node, () => this.window.places.filter(isExposed));
    }
    /** Whether the octagon shows two members behind different pointers to be one. */
    isAlias(state, { address: [pointer], reference: own }, other) {
        const { extent, scalar, distance, operands } = other;
        if (own.extent !== extent || own.scalar !== scalar || own.distance === undefined || distance === undefined)
            return false;
        return gapBetween(state, pointer, operands[0]) === distance - own.distance;
    }
    hasRivals(place) {
        return this.rivals.get(place)?.length !== 0;
    }
    isUnpublished(state, { address: [pointer], reference }) {
        const isInBlock = (object) => {
            const gap = gapBetween(state, pointer, this.scene.places.unpublishedBlockOf(object));
            return gap !== undefined && gap >= 0n && gap < this.scene.survey.graph.objects[object].bytes;
        };
        return reference.isBehindPointer && this.window.blocks.some(isInBlock);
    }
    placesLike({ form }) {
        return this.window.places.filter((place) => place.reference.form === form);
    }
    /** The places that an access moves to its address: those spelt as it is, so that `a->x` leaves `b->x` alone. */
    placesFor(reference) {
        const alike = this.placesLike(reference);
        const same = alike.filter((place) => place.reference.text === reference.text);
        return same.length > 0 ? same : alike;
    }
    pointedAt(state, places, { operands }) {
        let result = state;
        for (const { address } of places)
            for (const [index, operand] of address.entries())
                result = assigned(result, operand, operands[index], this.setting);
        return result;
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/steps.js












/** The transfer functions of a close-up. Its states have temporaries only, those of places among them. */
class Steps {
    window;
    scene;
    setting;
    recall;
    /** Pointers that only compare equal may be into a freed block and a new one, so with aliases a test relates nothing. */
    testing;
    known = new Map();
    lost = new Map();
    constructor(window, scene, setting) {
        this.window = window;
        this.scene = scene;
        this.setting = setting;
        this.testing = window.aliased.length > 0 ? { ...setting, pack: undefined } : setting;
        this.recall = new Recall(window, scene, setting);
    }
    /** The states that leave `node` by each of its edges. After a call, they are those that ignore the callee. */
    apply(node, arriving) {
        const { step, next } = this.scene.survey.graph.nodes[node];
        const states = 'access' in step && this.window.dereferences.has(node)
            ? arriving.map((state) => dereferenced(state, step.access.address, this.setting))
            : arriving;
        if (!this.window.included.has(node)) {
            const lost = this.lostAt(node);
            const after = lost.length > 0 ? states.map((state) => forgetVariables(state, lost)) : states;
            return next.map(() => after);
        }
        const informed = this.informed(states, node);
        if (step.kind === 'branch') {
            const operands = operandsOf(step.condition).filter((operand) => operand.kind === 'comparison');
            const cases = informed.flatMap((state) => splitBy(state, operands, this.testing));
            return [true, false].map((truth) => cases.flatMap((state) => assume(state, step.condition, truth, this.testing) ?? []));
        }
        const after = informed.flatMap((state) => this.step(state, node, step));
        return next.map(() => after);
    }
    /** The states in which the call at `node` starts another procedure. */
    entering(states, node) {
        const { step } = this.scene.survey.graph.nodes[node];
        if (step.kind !== 'call')
            return states;
        const { entry, parameters } = this.scene.survey.graph.procedures[step.procedure];
        const wanted = parameters.filter(({ id }) => this.window.live.get(entry)?.has(id));
        const isKept = (variable) => indexOf(variable) >= this.scene.survey.graph.tempNames.length ||
            wanted.some(({ id }) => id === indexOf(variable));
        return this.informed(states, node).map((state) => {
            const { environment, equalities } = wanted.reduce((result, parameter) => assigned(result, parameter, step.arguments[parameters.indexOf(parameter)], this.setting), state);
            return { ...state, environment: restrictTo(environment, isKept), equalities: keepEqualities(equalities, isKept) };
        });
    }
    /** `states`, which ignore the callee, with what each of its `endings` says of its result and of fixed places. */
    returning(states, endings, step) {
        const { exit, result } = this.scene.survey.graph.procedures[step.procedure];
        const live = this.window.live.get(exit);
        const written = this.recall.writtenIn(step.procedure).filter(({ address }) => address.length === 0);
        const isReturned = (variable) => written.some(({ content }) => content.id === indexOf(variable));
        const { target } = step;
        return states.flatMap((state) => endings.map((ended) => {
            const after = { ...state, environment: adopt(state.environment, ended.environment, isReturned) };
            if (!target || !result || !live?.has(result.id))
                return after;
            const value = readVariable(ended, tempVariable(result.id), result.type);
            return setVariable(after, tempVariable(target.id), { value }, this.setting.pack);
        }));
    }
    step(state, node, step) {
        const { setting, recall } = this;
        switch (step.kind) {
            case 'assign':
                return splitBy(state, [step.value], this.testing).map((part) => assigned(part, step.target, step.value, setting));
            case 'load':
                return recall.load(state, node, step.target);
            case 'store':
                return recall.store(state, node, step.value);
            case 'allocate': {
                const value = { ...value_addressOf(step.object), numbers: step.mayFail ? ZERO : [] };
                const after = setVariable(state, tempVariable(step.target.id), { value }, setting.pack);
                if (!this.window.blocks.includes(step.object))
                    return after;
                return assigned(after, this.scene.places.unpublishedBlockOf(step.object), graph_read(step.target), setting);
            }
            default:
                return forgetVariables(state, this.lostAt(node));
        }
    }
    lostAt(node) {
        return ensure(this.lost, node, () => {
            const target = targetOf(this.scene.survey.graph.nodes[node].step);
            return [...this.recall.lostAt(node), ...(target ? [tempVariable(target.id)] : [])];
        });
    }
    /** `states` within what the whole program's analysis found for the temporaries that `node` reads. */
    informed(states, node) {
        const known = ensure(this.known, node, () => this.knownAt(node));
        return states.flatMap((state) => {
            let result = state;
            for (const [{ id, type }, value] of known) {
                const variable = tempVariable(id);
                result &&= narrowVariable(result, variable, meetValues(readVariable(result, variable, type), value));
            }
            return result ?? [];
        });
    }
    knownAt(node) {
        const { survey } = this.scene;
        const known = new Map();
        const add = (part) => {
            if (part.kind !== 'temp' || part.type.kind === 'float' || !this.window.live.get(node)?.has(part.id))
                return;
            const value = survey.valueAt(node, part);
            if (value)
                known.set(part.id, [part, value]);
        };
        for (const expression of expressionsOf(survey.graph.nodes[node].step))
            walk(expression, add);
        return [...known.values()];
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/sparse.js

/**
 * Contracts a graph to the nodes in `kept` and the points at which paths from several of them meet, as in Ramalingam's
 * sparse evaluation graphs. Returns the edges into each. Those from a meeting point have index 0.
 */
function contract(nodes, kept, edgesInto) {
    const contracted = new Map();
    const sources = new Map();
    const resolve = (edges) => [
        ...new Set(edges.flatMap((edge) => (kept.has(edge.from) ? edge : (sources.get(edge.from) ?? [])))),
    ];
    const dropped = [...nodes].filter((node) => !kept.has(node));
    const droppedBefore = (node) => edgesInto(node).flatMap(({ from }) => (kept.has(from) ? [] : from));
    for (const component of stronglyConnected(dropped, droppedBefore).reverse()) {
        let edges = resolve(component.flatMap(edgesInto));
        if (edges.length > 1) {
            contracted.set(component[0], edges);
            edges = [{ from: component[0], index: 0 }];
        }
        for (const node of component)
            sources.set(node, edges);
    }
    for (const node of kept)
        contracted.set(node, resolve(edgesInto(node)));
    return contracted;
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/ways.js




/** Stands for all that runs before the window. */
const OUTSIDE = -1;
/** The graph that a window is interpreted on: the nodes at which something happens, and where their paths meet. */
class Ways {
    window;
    scene;
    steps;
    into = new Map();
    /** The others only merge what they are brought. */
    acting;
    constructor(window, scene, steps) {
        this.window = window;
        this.scene = scene;
        this.steps = steps;
        const { survey } = scene;
        const nodes = [...window.live.keys()];
        const starts = new Set(nodes.filter((node) => this.isStart(node)));
        this.acting = new Set(nodes.filter((node) => starts.has(node) || this.acts(node)));
        const edgesInto = (node) => (starts.has(node) ? [] : survey.edgesInto(node));
        for (const [node, edges] of contract(nodes, this.acting, edgesInto))
            this.into.set(node, starts.has(node) ? this.startsOf(node) : edges.map((edge) => this.along(edge, node)));
    }
    /** Whether control comes to `node` by other ways than the window's edges. */
    isStart(node) {
        const { survey } = this.scene;
        const { procedure, step } = survey.graph.nodes[node];
        const isEntry = survey.graph.procedures[procedure].entry === node;
        return isEntry || step.kind === 'catch' || !survey.edgesInto(node).every(({ from }) => this.window.live.has(from));
    }
    acts(node) {
        const { live, included, dereferences } = this.window;
        const { step, next } = this.scene.survey.graph.nodes[node];
        if (included.has(node) ||
            dereferences.has(node) ||
            step.kind === 'end' ||
            step.kind === 'call' ||
            this.steps.recall.changesAt(node))
            return true;
        const [here, target] = [live.get(node), targetOf(step)?.id];
        for (const successor of next)
            for (const temp of live.get(successor) ?? [])
                if (temp >= 0 && (temp === target || !here?.has(temp)))
                    return true;
        return false;
    }
    startsOf(node) {
        const { survey } = this.scene;
        const { nodes, procedures } = survey.graph;
        const { procedure } = nodes[node];
        const calls = procedures[procedure].entry === node ? survey.callsOf(procedure) : [];
        const areInside = calls.every((call) => this.window.live.has(call) && nodes[call].procedure !== procedure);
        if (calls.length === 0 || !areInside) {
            const start = [this.steps.recall.startingAt(node)];
            return [{ needs: [OUTSIDE], states: () => start }];
        }
        return calls.map((call) => {
            const dying = this.dyingBetween(call, node);
            return { needs: [call], states: (visits) => dying(this.steps.entering(visits.get(call)?.arriving ?? [], call)) };
        });
    }
    along({ from, index }, to) {
        const { nodes, procedures } = this.scene.survey.graph;
        const { step } = nodes[from];
        const dying = this.dyingBetween(from, to);
        const leaving = (visits) => visits.get(from)?.leaving[index] ?? [];
        if (step.kind !== 'call' || !this.window.live.has(procedures[step.procedure].exit))
            return { needs: [from], states: (visits) => dying(leaving(visits)) };
        const { exit } = procedures[step.procedure];
        return {
            needs: [from, exit],
            states: (visits) => dying(this.steps.returning(leaving(visits), visits.get(exit)?.arriving ?? [], step)),
        };
    }
    /** Drops what is not live at `to`. Only a live place is checked for races, so soundness needs this too. */
    dyingBetween(from, to) {
        const { live, places } = this.window;
        const target = targetOf(this.scene.survey.graph.nodes[from].step);
        const isDead = (temp) => temp >= 0 && !live.get(to)?.has(temp);
        const dying = [
            ...[...(live.get(from) ?? []), ...(target ? [target.id] : [])].filter(isDead),
            ...places
                .flatMap(({ content, address }) => (isDead(content.id) ? [content, ...address] : []))
                .map(({ id }) => id),
        ].map(tempVariable);
        return (states) => (dying.length > 0 ? states.map((state) => forgetVariables(state, dying)) : states);
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/interpreter.js










/** As in the sequential interpreter, only the innermost loops start afresh on each entry. */
const MAX_RESTARTED_HEIGHT = 2;
/** What it costs to evaluate a node, where passing one costs 1. */
function costOfStep({ environment }) {
    return 2 + environment.relations.variables.length ** 2 / 4;
}
/** The variables of this many nodes, the nearest, may be related. */
const RELATED_NODES = 30;
function packFor(window, { survey, places }) {
    const temps = [...window.included].slice(0, RELATED_NODES).flatMap((node) => {
        const { step } = survey.graph.nodes[node];
        const reference = step.kind === 'load' ? places.referenceAt(node) : undefined;
        return reference ? places.placeOf(reference).content.id : expressionsOf(step).flatMap(tempsIn);
    });
    const pointers = window.aliased.flatMap(({ address, reference }) => {
        const alike = [...window.included].flatMap((node) => places.referenceAt(node) ?? []);
        const blocks = window.blocks.map((object) => places.unpublishedBlockOf(object));
        return [
            ...address,
            ...blocks,
            ...alike.flatMap((other) => (other.extent === reference.extent ? other.operands : [])),
        ];
    });
    const pack = new Set([...temps, ...pointers.map(({ id }) => id)].map(tempVariable));
    return (variable) => pack.has(variable);
}
/** Interprets one window, keeping a few cases apart at each node. */
class WindowInterpreter {
    window;
    scene;
    budget;
    visits = new Map();
    ways;
    heads = new Map();
    variables = new Map();
    steps;
    lattice;
    constructor(window, scene, usesOctagons, budget) {
        this.window = window;
        this.scene = scene;
        this.budget = budget;
        const { model } = scene.dependence;
        const { nodes } = model.graph;
        const setting = { model, pack: usesOctagons ? packFor(window, scene) : undefined };
        this.steps = new Steps(window, scene, setting);
        this.ways = new Ways(window, scene, this.steps);
        const copies = [...window.included].flatMap((node) => {
            const [reference, target] = [scene.places.referenceAt(node), targetOf(nodes[node].step)];
            return reference && target ? [[scene.places.placeOf(reference).content.id, target.id]] : [];
        });
        const thresholds = thresholdsIn(model, window.included, usesOctagons, copies);
        this.lattice = stateLattice(setting.pack, wideningWith(thresholds, FEW_VALUES, () => false));
    }
    /** The states at the nodes that the window includes. Undefined if the budget ran out. */
    solve() {
        const successors = new Map();
        for (const [later, ways] of this.ways.into)
            for (const { needs } of ways)
                for (const earlier of needs)
                    append(successors, earlier, later);
        this.visitAll(weakTopologicalOrder(OUTSIDE, (earlier) => successors.get(earlier) ?? []).slice(1));
        if (this.budget <= 0)
            return undefined;
        return new Map([...this.window.included].map((node) => [node, this.visits.get(node)?.arriving ?? []]));
    }
    variablesAt(node) {
        const live = this.window.live.get(node) ?? [];
        return ensure(this.variables, node, () => [...live].filter((temp) => temp >= 0).map(tempVariable));
    }
    gather(node) {
        const ways = this.ways.into.get(node) ?? [];
        const brought = ways.flatMap((way) => way.states(this.visits));
        const states = this.steps.recall.arriving(brought, node);
        return states.length <= (ways.length > 1 ? 1 : 2) ? states : merged(states, this.variablesAt(node), this.lattice);
    }
    visit(node, arriving) {
        for (const state of arriving)
            this.budget -= this.window.included.has(node) ? costOfStep(state) : 1;
        this.visits.set(node, {
            arriving,
            leaving: this.ways.acting.has(node) ? this.steps.apply(node, arriving) : [arriving],
        });
    }
    visitAll(elements) {
        for (const element of elements) {
            if (this.budget <= 0)
                return;
            if (typeof element === 'number')
                this.visit(element, this.gather(element));
            else
                this.stabilise(element);
        }
    }
    stabilise(loop) {
        if (loop.height <= MAX_RESTARTED_HEIGHT) {
            this.heads.delete(loop);
            for (const node of loop.members)
                this.visits.delete(node);
        }
        const head = ensure(this.heads, loop, () => new LoopHead(this.flagsOf(loop), this.lattice));
        const round = (states) => {
            this.visit(loop.head, states);
            this.visitAll(loop.body);
            return this.gather(loop.head);
        };
        head.absorb(this.gather(loop.head));
        let again = round(head.states);
        while (this.budget > 0 && head.absorb(again))
            again = round(head.states);
        if (head.widened)
            round(again);
    }
    /** The variables that tell the cases of a loop apart: not its counters, which would have it unrolled. */
    flagsOf(loop) {
        const counters = [...this.window.included].flatMap((node) => {
            const { step } = this.scene.survey.graph.nodes[node];
            const counts = step.kind === 'assign' && step.value.kind !== 'constant' && step.value.kind !== 'temp';
            return counts && loop.members.has(node) && step.target.type.kind !== 'boolean'
                ? tempVariable(step.target.id)
                : [];
        });
        return this.variablesAt(loop.head).filter((variable) => !counters.includes(variable));
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/places.js




const MAX_OPERANDS = 3;
/** Whether the address of one access may be shown to be that of the other. */
function mayBeSame(a, b) {
    if (a?.extent === b.extent)
        return a.form === b.form || (isMember(a) && isMember(b) && a.scalar === b.scalar);
    const meets = ({ object }) => b.extent.targets.some((other) => other.object === object);
    return a?.form === b.form && a.extent.targets.some(meets);
}
function isMember({ distance }) {
    return distance !== undefined;
}
/** How far `address` is from the temporary that it starts at, if that is a constant. */
function distanceOf(address) {
    const { start, bytes } = splitAddress(address);
    return start.kind === 'temp' ? bytes : undefined;
}
function startsAtTemp(address) {
    return address.kind === 'offset' || address.kind === 'array'
        ? startsAtTemp(address.pointer)
        : address.kind === 'temp';
}
/** Tells which accesses a close-up can follow one location at a time, and names the temporaries that do so. */
class Places {
    survey;
    dependence;
    references = new Map();
    extents = new Map();
    places = new Map();
    newest = new Map();
    nextTemp;
    constructor(survey, dependence) {
        this.survey = survey;
        this.dependence = dependence;
        this.nextTemp = survey.graph.tempNames.length;
    }
    referenceAt(node) {
        return ensure(this.references, node, () => this.findReference(node) ?? null) ?? undefined;
    }
    placeOf(reference) {
        const { form, text, extent, operands, type } = reference;
        const known = ensure(this.places, extent, () => new Map());
        return ensure(known, operands.length > 0 ? `${form} ${text}` : form, () => ({
            reference,
            address: operands.map((operand) => this.temp(operand.type)),
            content: this.temp(type),
        }));
    }
    /** Points to the latest block of a heap object, for as long as only temporaries have held its address. */
    unpublishedBlockOf(object) {
        const { pointerBits } = this.survey.graph;
        return ensure(this.newest, object, () => this.temp({ kind: 'pointer', bits: pointerBits, signed: false }));
    }
    temp(type) {
        return { id: this.nextTemp++, type };
    }
    findReference(node) {
        const { graph, memory } = this.dependence.model;
        const { step } = graph.nodes[node];
        if (!('access' in step) || step.access.type.kind === 'float')
            return undefined;
        const { targets, reachesWorld } = memory.footprintOf(node);
        if (reachesWorld || targets.length === 0 || targets.some(({ object }) => memory.changesUnseen(object)))
            return undefined;
        const { address, type, bit, text } = step.access;
        const key = targets.map(({ object, region }) => `${object} ${keyOfRegion(region)}`).join();
        const isFixed = targets.length === 1 && targets[0].region.stride === 0 && memory.sharing[targets[0].object].single;
        const operands = [];
        const scalar = `${typeText(type)} ${bit}`;
        const parts = [scalar, isFixed && key];
        let isFunctionOfOperands = true;
        if (!isFixed) {
            walk(address, (part) => {
                parts.push(describeExpression(part), part.kind === 'address' && part.index);
                if (part.kind === 'temp')
                    operands.push(part);
                if (part.kind === 'unknown' || (part.kind === 'address' && !memory.sharing[part.index].single))
                    isFunctionOfOperands = false;
            });
        }
        if (!isFunctionOfOperands || operands.length > MAX_OPERANDS)
            return undefined;
        const extent = ensure(this.extents, key, () => this.extentOf(targets));
        const [isBehindPointer, distance] = isFixed ? [false, undefined] : [startsAtTemp(address), distanceOf(address)];
        return { form: parts.join(), operands, isBehindPointer, distance, scalar, extent, text, type };
    }
    extentOf(targets) {
        const { survey, dependence } = this;
        const writers = new Set();
        for (const target of targets)
            for (const node of dependence.writes.to(target))
                if (survey.mayRun(node))
                    writers.add(node);
        return { targets, writers, writingProcedures: survey.proceduresAround(writers) };
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/races.js


const UNGUARDED = [[]];
function valuesHandedOn(step) {
    if (step.kind === 'store')
        return [step.value];
    if (step.kind === 'keep')
        return step.values;
    return step.kind === 'call' || step.kind === 'spawn' ? step.arguments : [];
}
/** Tells when another thread may change memory that a close-up follows. */
class Races {
    survey;
    handedOn = new Map();
    constructor(survey) {
        this.survey = survey;
    }
    /** The writes to `extent` that may come between two of `accesses`, which are of one thread. */
    rivalsOf({ targets, writers }, accesses) {
        const { survey } = this;
        const { order, flow, model } = survey.run;
        const { nodes } = model.graph;
        if (!targets.some(({ object }) => model.memory.sharing[object].shared))
            return [];
        const { thread } = nodes[accesses[0]];
        const isApart = (store) => order !== undefined &&
            survey.isSeen(store) &&
            (accesses.every((access) => order.mustPrecede(store, access)) ||
                accesses.every((access) => order.mustPrecede(access, store)));
        const rivals = new Map();
        for (const store of writers) {
            const guards = survey.guardsAt(store);
            const key = keyOfGuards(guards);
            if (rivals.has(key) || (nodes[store].thread === thread && flow.isSingle(thread)) || isApart(store))
                continue;
            if (guards.length === 0)
                return UNGUARDED;
            rivals.set(key, guards);
        }
        return [...rivals.values()];
    }
    /** Whether one of `rivals` may run when the thread is about to run `node`. */
    isExposedAt(node, rivals) {
        const held = this.survey.guardsAt(node);
        return !rivals.every((guards) => guards.some((guard) => rivalOf(held, guard)));
    }
    /** Whether `node` may put an address of `object` where another thread can find it. */
    mayPublish(node, object) {
        const { graph, memory } = this.survey.run.model;
        const { step } = graph.nodes[node];
        const values = valuesHandedOn(step);
        return (values.length > 0 && ensure(this.handedOn, node, () => new Set(values.flatMap(memory.pointeesOf))).has(object));
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/survey.js








/** What a finished run has shown of every execution, in the terms that a close-up asks in. */
class Survey {
    run;
    shapes;
    graph;
    calls = new Map();
    /** The threads whose start the slice leaves out. The run says nothing of them. */
    unseen;
    /** The locks of the library. A slice has all their unlocks, which it need not of a lock that the run inferred. */
    mutexes = new Set();
    guards = new Map();
    edges = new Map();
    loops = new Map();
    unlocking;
    constructor(run, shapes) {
        this.run = run;
        this.shapes = shapes;
        const { graph, memory } = run.model;
        this.graph = graph;
        const children = new Map();
        const skipped = [];
        const unlocks = [];
        for (const [node, { step, thread }] of graph.nodes.entries()) {
            if (step.kind === 'spawn')
                append(children, thread, step.thread);
            if (!run.arrivals[node])
                continue;
            if (step.kind === 'spawn' && !run.slice.has(node))
                skipped.push(step.thread);
            if (step.kind === 'call')
                append(this.calls, step.procedure, node);
            if (step.kind === 'unlock')
                unlocks.push(node);
            if (step.kind !== 'lock')
                continue;
            for (const { object, region } of memory.footprintOf(node).targets)
                this.mutexes.add(lockAt(object, region.low));
        }
        this.unseen = reachableFrom(skipped, (thread) => children.get(thread) ?? []);
        this.unlocking = this.proceduresAround(unlocks);
    }
    isSeen(node) {
        return !this.unseen.has(this.graph.nodes[node].thread);
    }
    mayRun(node) {
        return this.run.arrivals[node] !== undefined || !this.isSeen(node);
    }
    /** The edges by which control may come to `node` within its procedure. */
    edgesInto(node) {
        const goesOn = ({ from }) => {
            const { step } = this.graph.nodes[from];
            return this.mayRun(from) && !(step.kind === 'fail' && step.aborts);
        };
        return ensure(this.edges, node, () => this.shapes.edgesInto(node).filter(goesOn));
    }
    /** The innermost loop of its procedure that `node` is in. */
    loopAround(node) {
        const { procedure } = this.graph.nodes[node];
        const loops = ensure(this.loops, procedure, () => loopsIn(this.shapes.orderOf(procedure)));
        return loops.find(({ members }) => members.has(node));
    }
    callsOf(procedure) {
        return this.calls.get(procedure) ?? [];
    }
    /** The procedures that may run one of `nodes`, themselves or in a call. */
    proceduresAround(nodes) {
        const procedureOf = (node) => this.graph.nodes[node].procedure;
        return reachableFrom([...nodes].map(procedureOf), (procedure) => this.callsOf(procedure).map(procedureOf));
    }
    /** The values of a temporary that `node` reads. Outside the slice the run does not keep them up to date. */
    valueAt(node, temp) {
        const states = this.run.slice.has(node) ? this.run.arrivals[node] : undefined;
        return states && valueOver(states, temp);
    }
    /** What the one cell that `load` reads holds at `node`. A view tells that if no other thread writes. */
    contentAt(node, load) {
        const { model, slice, interferences, flow, arrivals } = this.run;
        const { cells, readsUntracked } = model.memory.footprintOf(load);
        // What arrives at a `catch` is the state of its `setjmp`, not that of the jump.
        if (this.graph.nodes[node].step.kind === 'catch')
            return undefined;
        // The slice has only the stores that may come before the load.
        if (model.flow.rank[node] > model.flow.rank[load])
            return undefined;
        if (!slice.has(load) || readsUntracked || cells.length !== 1)
            return undefined;
        const { thread } = this.graph.nodes[load];
        const isOwn = (store) => this.graph.nodes[store].thread === thread && flow.isSingle(thread);
        if (!interferences.on(cells[0]).all.every(({ store }) => isOwn(store)))
            return undefined;
        const [variable, { type }] = [cellVariable(model.memory, cells[0]), model.memory.cells[cells[0]]];
        const value = arrivals[node]?.map((state) => readVariable(state, variable, type)).reduce(joinValues);
        return value && !isNothing(value) ? value : undefined;
    }
    guardsAt(node) {
        return ensure(this.guards, node, () => {
            const states = this.isSeen(node) ? this.run.arrivals[node] : undefined;
            const held = states?.map((state) => state.held).reduce(joinHeld) ?? [];
            return held.filter(({ lock, isPassive }) => !isPassive && this.mutexes.has(lock));
        });
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/agenda.js
/** The nodes that a window may take in next, by their distance from the failure in dependences. */
class Agenda {
    waiting = [];
    /** The rest of the statement in hand, without which what has been taken of it says nothing. */
    rest = [];
    distance = 0;
    /** `further` counts from the node that was taken last. */
    add(node, further) {
        if (further === 0)
            this.rest.push(node);
        else {
            this.waiting[this.distance + further] ??= new Set();
            this.waiting[this.distance + further].add(node);
        }
    }
    take() {
        if (this.rest.length > 0)
            return this.rest.pop();
        for (; this.distance < this.waiting.length; this.distance++) {
            const [node] = this.waiting[this.distance] ?? [];
            if (node === undefined)
                continue;
            this.waiting[this.distance].delete(node);
            return node;
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/trails.js

/** How many nodes one search may pass, and all of them, for each node that the window may evaluate. */
const REACH = { one: 20, all: 80 };
const MAX_CALLERS = 4;
/** Stands for no value, where only the paths matter. */
const NO_TEMP = -1;
/** Searches backwards through a program, and gathers the nodes of a window from the trails that are kept. */
class Trails {
    survey;
    size;
    live = new Map();
    passed = 0;
    constructor(survey, size) {
        this.survey = survey;
        this.size = size;
    }
    liveAt(node) {
        return ensure(this.live, node, () => new Set());
    }
    follow(start, search) {
        if (this.liveAt(start).has(search.temp))
            return;
        // Marked first, since following a call may lead back here.
        this.liveAt(start).add(search.temp);
        this.keep(this.from(start, search), search.temp);
    }
    keep({ passed, ends }, temp) {
        for (const node of passed)
            this.liveAt(node).add(temp);
        for (const node of ends)
            this.liveAt(node);
    }
    /** Goes backwards from `start`, and from the entry of a procedure to its calls if they are few. */
    from(start, { temp, goesOn, goesUp, reach = REACH.one * this.size }) {
        const { survey } = this;
        const { nodes, procedures } = survey.graph;
        const passed = new Set([start]);
        const ends = [];
        const goOnFrom = (node) => {
            if (survey.mayRun(node) && (temp === NO_TEMP || !this.live.get(node)?.has(temp)))
                passed.add(node);
        };
        const consider = (node, goes) => (goes ? goOnFrom(node) : ends.push(node));
        for (const node of passed) {
            if (passed.size > reach || this.passed++ > REACH.all * this.size)
                break;
            const { procedure, step } = nodes[node];
            const calls = procedures[procedure].entry === node ? survey.callsOf(procedure) : [];
            for (const call of calls.length <= MAX_CALLERS ? calls : [])
                consider(call, goesUp?.(call, goOnFrom) ?? true);
            for (const { from } of step.kind === 'catch' ? [] : survey.edgesInto(node))
                consider(from, goesOn(from, goOnFrom));
        }
        return { passed, ends };
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/window.js





const CONTROL_REACH = 30;
const BLOCK_REACH = 200;
const MAX_GUARDS = 4;
const MAX_DEREFERENCES = 8;
/** A branch that only decides whether a node runs counts as this many dependences away from it. */
const CONTROL_DISTANCE = 2;
/** Follows the values behind `failure` backwards, nearest first. */
function windowBefore(failure, scope, scene) {
    return new WindowBuilder(scope, scene).build(failure);
}
/** Whether `expression` is a temporary but for conversions and, if it `mayMove`, a member's offset. */
function isCopy(expression, mayMove) {
    if (expression.kind === 'convert')
        return isCopy(expression.operand, mayMove);
    const isMember = expression.kind === 'offset' && mayMove && expression.index.kind === 'constant';
    return expression.kind === 'array' || isMember ? isCopy(expression.pointer, mayMove) : expression.kind === 'temp';
}
class WindowBuilder {
    scope;
    scene;
    agenda = new Agenda();
    trails;
    included = new Set();
    dereferences = new Set();
    places = new Set();
    aliased = new Set();
    blocks = new Set();
    constructor(scope, scene) {
        this.scope = scope;
        this.scene = scene;
        this.trails = new Trails(scene.survey, scope.size);
    }
    build(failure) {
        const { agenda, included, trails } = this;
        included.add(failure);
        trails.liveAt(failure);
        this.followControl(failure, MAX_GUARDS, 1);
        for (let node = agenda.take(); node !== undefined && included.size < this.scope.size; node = agenda.take())
            if (!included.has(node))
                this.include(node);
        const [places, aliased] = [[...this.places], [...this.aliased]];
        return { live: trails.live, included, dereferences: this.dereferences, places, aliased, blocks: [...this.blocks] };
    }
    include(node) {
        const { survey, places } = this.scene;
        const { step } = survey.graph.nodes[node];
        if (step.kind === 'input' || (step.kind === 'load' && !this.followPlace(node)))
            return;
        this.included.add(node);
        this.trails.liveAt(node);
        if (step.kind === 'branch')
            for (const temp of tempsIn(step.condition))
                this.followTemp(node, temp, false);
        if (step.kind !== 'assign' && step.kind !== 'store')
            return;
        for (const temp of tempsIn(step.value))
            this.followTemp(node, temp, false);
        for (const { id } of places.referenceAt(node)?.operands ?? [])
            this.followTemp(node, id, true);
        if (!this.scope.followsControl || (step.kind === 'assign' && isCopy(step.value, false)))
            return;
        // A constant says nothing but that its guards held.
        this.followControl(node, step.value.kind === 'constant' ? MAX_GUARDS : 1, CONTROL_DISTANCE);
    }
    /** The branches that decide whether `node` runs, as far as they are near, and up to `count` that guard it. */
    followControl(node, count, further) {
        const { dependence, conditions } = this.scene;
        const deciders = dependence.decidersOf(node);
        const goesOn = (earlier) => !deciders.includes(earlier);
        const trail = this.trails.from(node, { temp: NO_TEMP, goesOn, reach: CONTROL_REACH });
        const near = trail.ends.filter((choice) => conditions.tellsOfVariables(choice));
        if (near.length > 0)
            this.trails.keep(trail, NO_TEMP);
        const guards = this.scope.followsControl ? conditions.guardsOf(node, count) : [];
        for (const choice of [...near, ...guards])
            this.agenda.add(choice, further);
    }
    /** Of a temporary that `isAddress`, only what it is derived from matters. */
    followTemp(start, temp, isAddress) {
        const { survey, conditions } = this.scene;
        const { nodes, procedures, tempNames } = survey.graph;
        const goesOn = (node) => {
            const { step } = nodes[node];
            if (!isAddress && step.kind === 'branch' && conditions.testAt(node).temps.includes(temp))
                this.agenda.add(node, 1);
            const isThrough = !isAddress && 'access' in step && tempsIn(step.access.address)[0] === temp;
            if (isThrough && this.dereferences.size < MAX_DEREFERENCES)
                this.dereferences.add(node);
            if (targetOf(step)?.id !== temp)
                return true;
            const callee = step.kind === 'call' ? procedures[step.procedure] : undefined;
            if (callee?.result && !isAddress)
                this.followTemp(callee.exit, callee.result.id, false);
            else if (!callee && (!isAddress || step.kind !== 'assign' || isCopy(step.value, true)))
                this.agenda.add(node, isAddress || tempNames[temp] === '' ? 0 : 1);
            return false;
        };
        const goesUp = (call) => {
            const { step } = nodes[call];
            if (step.kind !== 'call')
                return false;
            const index = procedures[step.procedure].parameters.findIndex(({ id }) => id === temp);
            for (const used of index < 0 ? [] : tempsIn(step.arguments[index]))
                this.followTemp(call, used, isAddress);
            return false;
        };
        this.trails.follow(start, { temp, goesOn, goesUp });
    }
    /** Tells whether anything earlier may say what `load` finds, or the load itself what a later one does. */
    followPlace(load) {
        const { places, races } = this.scene;
        const reference = places.referenceAt(load);
        if (!reference)
            return false;
        const rivals = races.rivalsOf(reference.extent, [load]);
        // Memory that other threads may write at the load is known only in a block that they cannot have yet.
        const blocks = races.isExposedAt(load, rivals) ? this.blocksBefore(load, reference) : undefined;
        if (blocks?.size === 0)
            return false;
        const isSafeAt = (node) => blocks ? [...blocks.values()].some(({ passed }) => passed.has(node)) : !races.isExposedAt(node, rivals);
        const { trail, found } = this.accessesBefore(load, reference, isSafeAt);
        if (found.length === 0 && ![...this.places].some((other) => other.reference.form === reference.form))
            return false;
        const others = found
            .flatMap((node) => places.referenceAt(node) ?? [])
            .filter(({ form }) => form !== reference.form);
        for (const place of [reference, ...others].map((each) => places.placeOf(each))) {
            this.trails.keep(trail, place.content.id);
            this.places.add(place);
            if (place.reference.form !== reference.form)
                this.aliased.add(place);
        }
        for (const node of found)
            this.agenda.add(node, 1);
        for (const { id } of reference.operands)
            this.followTemp(load, id, true);
        for (const [object, since] of blocks ?? []) {
            this.blocks.add(object);
            this.trails.keep(since, places.unpublishedBlockOf(object).id);
            this.agenda.add(this.scene.survey.graph.objects[object].owner ?? load, 1);
        }
        return true;
    }
    /** The stores, tests and named loads that may be the last of the memory that `load` reads. */
    accessesBefore(load, reference, isSafeAt) {
        const { places, survey, conditions } = this.scene;
        const { nodes, procedures, tempNames } = survey.graph;
        const { writers, writingProcedures } = reference.extent;
        const isAlike = (node) => mayBeSame(places.referenceAt(node), reference);
        const found = [];
        const goesOn = (node, goOnFrom) => {
            const { step } = nodes[node];
            if (step.kind === 'call' && writingProcedures.has(step.procedure)) {
                if (reference.operands.length === 0)
                    goOnFrom(procedures[step.procedure].exit);
                return false;
            }
            const isNamed = step.kind === 'load' && tempNames[step.target.id] !== '';
            const isTest = step.kind === 'branch' && conditions.testAt(node).loads.some(isAlike);
            if (isTest || ((isNamed || writers.has(node)) && isAlike(node)))
                found.push(node);
            return !writers.has(node) && isSafeAt(node);
        };
        return { trail: this.trails.from(load, { temp: places.placeOf(reference).content.id, goesOn }), found };
    }
    /** The heap objects of `reference` that are allocated shortly before `load`, each with the nodes since then. */
    blocksBefore(load, reference) {
        const { races, survey } = this.scene;
        const { nodes, objects } = survey.graph;
        const blocks = new Map();
        for (const { object } of reference.isBehindPointer ? reference.extent.targets : []) {
            const { kind, owner } = objects[object];
            if (kind !== 'heap' || owner === undefined || nodes[owner].thread !== nodes[load].thread)
                continue;
            const goesOn = (node) => node !== owner && !races.mayPublish(node, object);
            const trail = new Trails(survey, BLOCK_REACH).from(load, { temp: NO_TEMP, goesOn, reach: BLOCK_REACH });
            if (trail.ends.includes(owner))
                blocks.set(object, trail);
        }
        return blocks;
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/close-up/close-up.js






/** A small window is not only cheaper: it merges fewer cases. The medium one is for when the large runs out of steps. */
const SMALL = { size: 24, followsControl: false, budget: 3000 };
const MEDIUM = { size: 60, followsControl: true, budget: 5000 };
const LARGE = { size: 120, followsControl: true, budget: 7000 };
/**
 * Looks again, and closely, at the code just before an assertion that a run has left open: case by case, relating all
 * its variables, and following memory by address. The cost does not depend on the size of the program, because all
 * else is taken from the run.
 */
class CloseUp {
    usesOctagons;
    scene;
    constructor(run, dependence, shapes, usesOctagons) {
        this.usesOctagons = usesOctagons;
        const survey = new Survey(run, shapes);
        this.scene = {
            survey,
            dependence,
            places: new Places(survey, dependence),
            races: new Races(survey),
            conditions: new Conditions(survey),
        };
    }
    /** If it rules out every failure of `assertion`, the states that it found at the nodes before them. */
    prove(assertion) {
        const { survey, dependence } = this.scene;
        const found = new Map();
        for (const failure of dependence.assertionNodes.get(assertion) ?? []) {
            if (survey.graph.nodes[failure].step.kind !== 'fail' || !survey.mayRun(failure))
                continue;
            const rulesOut = (arrivals) => arrivals?.get(failure)?.length === 0;
            let arrivals = this.interpret(failure, SMALL);
            if (!rulesOut(arrivals))
                arrivals = this.interpret(failure, LARGE) ?? this.interpret(failure, MEDIUM);
            if (!arrivals || !rulesOut(arrivals))
                return undefined;
            for (const [node, states] of arrivals)
                found.set(node, states);
        }
        return found;
    }
    interpret(failure, scope) {
        const window = windowBefore(failure, scope, this.scene);
        return new WindowInterpreter(window, this.scene, this.usesOctagons, scope.budget).solve();
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/liveness.js




/** The variables that are last needed just before each node. Dropping them lets equal partitions merge. */
function dyingTemps({ model, slice, flow }, shapes) {
    const { nodes, procedures } = model.graph;
    const uses = new Map();
    const definitions = new Map();
    for (const node of slice) {
        const { step } = nodes[node];
        for (const temp of expressionsOf(step).flatMap(tempsIn))
            append(uses, temp, node);
        const target = targetOf(step);
        if (target)
            append(definitions, target.id, node);
    }
    const dying = new Map();
    const liveAt = new Int32Array(nodes.length).fill(-1);
    const entryOf = new Map(procedures.flatMap(({ entry, parameters }) => parameters.map(({ id }) => [id, entry])));
    for (const temp of new Set([...uses.keys(), ...definitions.keys(), ...entryOf.keys()])) {
        const live = [...new Set(uses.get(temp))];
        for (const node of live)
            liveAt[node] = temp;
        for (const node of live) {
            for (const { from } of shapes.edgesInto(node)) {
                if (liveAt[from] === temp ||
                    flow.rank[from] < 0 ||
                    (targetOf(nodes[from].step)?.id === temp && slice.has(from)))
                    continue;
                liveAt[from] = temp;
                live.push(from);
            }
        }
        const entry = entryOf.get(temp);
        if (entry !== undefined && liveAt[entry] !== temp)
            append(dying, entry, tempVariable(temp));
        for (const holders of [live, definitions.get(temp) ?? []]) {
            for (const node of holders)
                for (const next of nodes[node].next)
                    if (liveAt[next] !== temp)
                        append(dying, next, tempVariable(temp));
        }
    }
    return dying;
}

;// CONCATENATED MODULE: ./build/dist/analysis/sequential.js



const UNREACHED = [];
/** A loop starts afresh on each entry only this deep into a nest, since each level multiplies the work. */
const sequential_MAX_RESTARTED_HEIGHT = 2;
/** How many partitions of a loop's head may have the same facts: its first rounds stay apart from the rest. */
const PEELED_ROUNDS = 3;
/** The paper's Algorithm 1, over one procedure in weak topological order, with widening and narrowing at loop heads. */
class SequentialInterpreter {
    run;
    shapes;
    transfer;
    leaving;
    dying;
    constructor(run, shapes, transfer) {
        this.run = run;
        this.shapes = shapes;
        this.transfer = transfer;
        this.leaving = new Array(run.model.graph.nodes.length).fill(undefined);
        this.dying = dyingTemps(run, shapes);
    }
    analyse(procedure, entering) {
        const { entry } = this.run.model.graph.procedures[procedure];
        const [, ...rest] = this.shapes.orderOf(procedure);
        this.visit(entry, this.prepare(entry, entering));
        this.visitAll(rest, new Map());
    }
    /** `heads` has the stable state of each loop that this analysis of the procedure has been through. */
    visitAll(elements, heads) {
        for (const element of elements) {
            if (typeof element === 'number')
                this.visit(element, this.gather(element, this.shapes.edgesInto(element)));
            else
                this.stabilise(element, heads);
        }
    }
    stabilise(loop, heads) {
        const { run } = this;
        const { entering, returning, hasOneEntry } = this.shapes.edgesOf(loop);
        const first = this.gather(loop.head, entering);
        const restarts = loop.height <= sequential_MAX_RESTARTED_HEIGHT && !run.isSpent;
        const earlier = restarts ? undefined : heads.get(loop);
        const previous = earlier?.states;
        const isKnown = (state) => previous?.some((known) => run.states.includes(known, state)) ?? false;
        if (earlier?.isCurrent && hasOneEntry && first.every(isKnown))
            return;
        const head = new Accumulator(run.states, run.bound > 1 ? 1 : 0);
        head.reset(previous ? bounded([...previous, ...first], run.bound, run.states) : first);
        const round = (states) => {
            this.visit(loop.head, states);
            this.visitAll(loop.body, heads);
            return this.gather(loop.head, returning);
        };
        let again = round(head.items);
        while (head.absorb(again, run.bound, PEELED_ROUNDS))
            again = round(head.items);
        heads.set(loop, { states: head.items, isCurrent: true });
        if (previous || !head.widened || run.isSpent)
            return;
        const narrowed = bounded([...first, ...again], run.bound, run.states);
        const isSame = head.items.every((state) => narrowed.some((other) => run.states.includes(other, state)));
        if (isSame)
            return;
        round(narrowed);
        heads.set(loop, { states: head.items, isCurrent: false });
    }
    gather(node, edges) {
        if (edges.length === 1)
            return this.prepare(node, this.leaving[edges[0].from]?.[edges[0].index] ?? UNREACHED);
        let states = UNREACHED;
        let merges = false;
        for (const { from, index } of edges) {
            const arriving = this.leaving[from]?.[index] ?? UNREACHED;
            if (arriving === states || arriving.length === 0)
                continue;
            merges = states.length > 0;
            states = merges ? states.concat(arriving) : arriving;
        }
        return this.prepare(node, states, merges);
    }
    prepare(node, states, merges = false) {
        const { run } = this;
        if (states.length === 0 || run.flow.rank[node] < 0)
            return UNREACHED;
        const dying = this.dying.get(node);
        const live = dying ? states.map((state) => forgetVariables(state, dying)) : states;
        return merges || dying || live.length > run.bound ? bounded(live, run.bound, run.states) : live;
    }
    visit(node, states) {
        const { run, transfer } = this;
        const { procedure } = run.model.graph.nodes[node];
        if (states.length === 0 && run.arrivals[node] === undefined)
            return;
        run.arrivals[node] = states.length > 0 ? states : undefined;
        run.exchange.retract(procedure, node);
        this.leaving[node] = states.length > 0 ? transfer.apply(node, states) : undefined;
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/calls.js









function withoutTemps(state) {
    return { ...state, environment: adoptSpace(state.environment, UNCONSTRAINED, TEMPS), equalities: [] };
}
/** `thrown`, with the temporaries that `landing` had. */
function caught(landing, thrown, forgets) {
    const environment = adoptSpace(thrown.environment, landing.environment, TEMPS);
    return forgetVariables({ ...thrown, environment }, forgets.map(tempVariable));
}
/**
 * Calls of procedures that all their callers share. One sees only the cells that it touches and changes only those
 * that it writes, so what its callers know of the rest does not mix.
 */
class Calls {
    run;
    effects = new Map();
    constructor(run, writesLockWord) {
        this.run = run;
        const { graph, memory } = run.model;
        if (graph.procedures.length === graph.threads.length)
            return;
        const callees = new Map();
        for (const [node, { step, procedure }] of graph.nodes.entries()) {
            const effects = this.effectsOf(procedure);
            if (step.kind === 'call')
                append(callees, procedure, step.procedure);
            effects.forwards ||=
                step.kind === 'throw' && run.flow.successors(step.relay).length > 0 && run.flow.rank[node] >= 0;
            if (!run.slice.has(node))
                continue;
            effects.locks ||= step.kind === 'lock' || step.kind === 'unlock' || writesLockWord(node);
            effects.forwards ||= step.kind === 'spawn';
            for (const cell of memory.footprintOf(node).cells) {
                effects.touched.add(cell);
                if (step.kind !== 'load')
                    effects.written.add(cell);
            }
        }
        const calleesOf = (procedure) => callees.get(procedure) ?? [];
        for (const component of stronglyConnected(callees.keys(), calleesOf).reverse()) {
            const total = this.effectsOf(component[0]);
            for (const other of new Set([...component, ...component.flatMap(calleesOf)].map((member) => this.effectsOf(member)))) {
                for (const cell of other.written)
                    total.written.add(cell);
                for (const cell of other.touched)
                    total.touched.add(cell);
                total.locks ||= other.locks;
                total.forwards ||= other.forwards;
            }
            for (const member of component)
                this.effects.set(member, total);
        }
    }
    /** The state in which the callee starts. A call outside the slice passes no arguments. */
    entering(state, node, step) {
        const { run } = this;
        const { touched, locks, forwards } = this.effectsOf(step.procedure);
        const { parameters } = run.model.graph.procedures[step.procedure];
        const isPassed = (variable) => touched.has(indexOf(variable)) || (locks && spaceOf(variable) === SHARED);
        const bare = withoutTemps(state);
        const memory = forwards ? bare.environment : restrictTo(bare.environment, isPassed);
        return {
            ...bare,
            environment: withArguments(memory, parameters, run.slice.has(node) ? step.arguments : [], state, run),
            origins: forwards || locks ? state.origins : filter(state.origins, (cell) => touched.has(cell)),
            unpublished: forwards || locks ? state.unpublished : [],
        };
    }
    /** The caller's state after the callee has ended in `ended`. */
    returning(state, ended, step) {
        const { run } = this;
        const { written, locks } = this.effectsOf(step.procedure);
        // Locks are known together with the views that they keep up to date.
        const isReturned = (variable) => spaceOf(variable) !== TEMPS && (written.has(indexOf(variable)) || (locks && spaceOf(variable) === SHARED));
        const changes = locks || written.size > 0;
        const returned = {
            ...ended,
            environment: changes ? adopt(state.environment, ended.environment, isReturned) : state.environment,
            equalities: keepEqualities(state.equalities, (variable) => !isReturned(variable)),
            facts: union(state.facts, ended.facts),
            origins: locks ? ended.origins : overlay(state.origins, ended.origins, (cell) => written.has(cell)),
            held: locks ? ended.held : state.held,
            unpublished: locks ? ended.unpublished : joinUnpublished(state.unpublished, ended.unpublished),
        };
        const { result } = run.model.graph.procedures[step.procedure];
        if (!step.target || !result)
            return returned;
        const value = readVariable(ended, tempVariable(result.id), result.type);
        return setVariable(returned, tempVariable(step.target.id), { value }, run.pack);
    }
    effectsOf(procedure) {
        return ensure(this.effects, procedure, () => ({
            written: new Set(),
            touched: new Set(),
            locks: false,
            forwards: false,
        }));
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/loads.js















/** The transfer function of loads. One of a shared cell splits a partition by the store that it reads. */
class Loads {
    run;
    sources;
    writers;
    contested = new Map();
    constructor(run) {
        this.run = run;
        this.sources = new Sources(run);
        const { graph, memory } = run.model;
        const writes = [...run.slice].flatMap((node) => graph.nodes[node].step.kind === 'load' ? [] : memory.footprintOf(node).cells.map((cell) => ({ node, cell })));
        this.writers = groupBy(writes, ({ cell }) => cell);
    }
    transfer(before, node, load) {
        const { run } = this;
        const { memory } = run.model;
        const { cells, readsUntracked } = cellsRead(node, evaluate_evaluate(load.access.address, before, run), run.model);
        const state = dereferenced(before, load.access.address, run);
        const [cell] = cells;
        if (readsUntracked || cells.length > 1 || !memory.cells[cell].exact) {
            const value = readsUntracked ? anyValue(load.target.type) : this.valueOfAny(state, node, cells);
            return isNothing(value) ? [] : [setVariable(state, tempVariable(load.target.id), { value }, run.pack)];
        }
        if (!memory.cells[cell].shared)
            return this.readView(state, load, cell);
        const outcomes = run.bound > 1 && this.isContested(node, cell)
            ? this.split(state, node, load, cell)
            : this.joined(state, node, cell);
        return outcomes.flatMap((outcome) => this.readView({ ...outcome, held: settle(outcome.held, [cell]) }, load, cell));
    }
    /** Whether a store of the slice may race with `node`. If none does, what the node reads is not worth a fact. */
    isContested(node, cell) {
        const { order, flow, model } = this.run;
        const key = cell * model.graph.nodes.length + node;
        let contested = this.contested.get(key);
        if (contested === undefined) {
            const { thread } = model.graph.nodes[node];
            contested = (this.writers.get(cell) ?? []).some(({ node: store }) => {
                if (model.graph.nodes[store].thread === thread && flow.isSingle(thread))
                    return false;
                return !order?.inherits(thread, store) && !order?.mustPrecede(node, store);
            });
            this.contested.set(key, contested);
        }
        return contested;
    }
    valueOfAny(state, node, cells) {
        const { memory } = this.run.model;
        let value = value_NOTHING;
        for (const cell of cells) {
            const { type, shared } = memory.cells[cell];
            value = joinValues(value, readVariable(state, cellVariable(memory, cell), type));
            if (shared)
                value = joinValues(value, clamp(this.sources.joinedForeign(node, cell, state), type));
        }
        return value;
    }
    readView(state, load, cell) {
        const { pack, model } = this.run;
        const variable = cellVariable(model.memory, cell);
        const value = readVariable(state, variable, load.target.type);
        const measured = { value, form: pack?.(variable) ? ofVariable(variable) : undefined, copyOf: variable };
        return isNothing(value) ? [] : [setVariable(state, tempVariable(load.target.id), measured, pack)];
    }
    withView(state, cell, value, origins) {
        const { memory } = this.run.model;
        const view = { value: clamp(value, memory.cells[cell].type) };
        const changed = setVariable(state, cellVariable(memory, cell), view, this.run.pack);
        return { ...changed, origins: update(state.origins, cell, origins) };
    }
    /** The view and every foreign store in one partition. */
    joined(state, node, cell) {
        const { memory } = this.run.model;
        const foreign = this.sources.joinedForeign(node, cell, state);
        const origins = lookup(state.origins, cell);
        const isOverwritten = origins?.every((origin) => this.sources.standingConflict(node, origin, cell)) ?? false;
        if (isNothing(foreign))
            return isOverwritten ? [] : [state];
        const own = isOverwritten ? value_NOTHING : readVariable(state, cellVariable(memory, cell), memory.cells[cell].type);
        return [this.withView(state, cell, includesValue(own, foreign) ? own : joinValues(own, foreign), undefined)];
    }
    /** One partition for each store that the load may read: Algorithm 3's combinations, formed as they are met. */
    split(state, node, load, cell) {
        const { run, sources } = this;
        const outcomes = this.keepingView(state, node, cell);
        for (const interference of sources.foreign(node, cell)) {
            if (!isVisible(interference, cell, state.held) || sources.isInView(state, interference, cell))
                continue;
            const read = sources.readOf(node, interference.store, cell);
            const release = acquires(load.access.order) ? undefined : sources.releaseOf(interference);
            const acquirable = release === undefined ? state.acquirable : union(state.acquirable, [release]);
            for (const stored of interference.stored.items) {
                run.steps++;
                const facts = run.extend(run.order ? sources.pastOf(state, node, interference, stored, cell) : state.facts, read);
                if (facts)
                    outcomes.push(this.withView({ ...state, facts, acquirable }, cell, stored.value, [interference.store]));
            }
        }
        return outcomes;
    }
    /** The paper's dummy store: no other thread has written the cell since this one last touched it. */
    keepingView(state, node, cell) {
        const { run, sources } = this;
        const origins = lookup(state.origins, cell);
        if (!origins)
            return [state];
        const feasible = origins.filter((origin) => !run.feasibility?.conflictOf(state.facts, sources.readOf(node, origin, cell)));
        return feasible.flatMap((origin) => {
            const facts = withFact(state.facts, sources.readOf(node, origin, cell));
            if (origins.length === 1)
                return { ...state, facts };
            const environment = this.narrowedTo(state, node, origin, cell);
            return environment ? { ...state, environment, facts, origins: update(state.origins, cell, [origin]) } : [];
        });
    }
    /** Of a view that merged several stores, the part that came from `origin`, if that is not the thread's own. */
    narrowedTo({ environment }, node, origin, cell) {
        const { run } = this;
        const { graph, memory } = run.model;
        const variable = cellVariable(memory, cell);
        const view = valueIn(environment, variable);
        if (!view || (origin !== INITIAL && graph.nodes[origin].thread === graph.nodes[node].thread))
            return environment;
        const stored = run.interferences
            .on(cell)
            .all.flatMap((other) => (other.store === origin && !other.publication ? other.stored.items : []));
        const values = origin === INITIAL
            ? memory.cells[cell].initial?.map((part) => evaluate_evaluate(part, BLANK, run))
            : stored.map(({ value }) => value);
        return values?.length ? narrow(environment, variable, meetValues(view, values.reduce(joinValues))) : environment;
    }
}

;// CONCATENATED MODULE: ./build/dist/program/models/call.js


function named(names, model) {
    return names.split(' ').map((name) => [name, model]);
}
function pointerArgument(call, index, builder) {
    return coerce(call.arguments[index], builder.pointerType);
}
function accessTo(address, type, text, order = 'plain') {
    return { address, type, bit: 0, order, text };
}
function storeTo(access, value, completes) {
    return { kind: 'store', access, value, completes };
}
function keepIn(registry, values, lends = false) {
    return { kind: 'keep', registry, values, lends };
}
/** Sets the call's result, if it is used. */
function returning(call, value) {
    const { target } = call;
    if (!target)
        return [];
    if (typeof value !== 'bigint')
        return [{ kind: 'assign', target, value: coerce(value, target.type) }];
    const known = target.type.kind === 'float' ? anyValueOf(target.type) : expression_constant(target.type, value);
    return [{ kind: 'assign', target, value: known }];
}
function returningAny(call, range, from) {
    const { target, name } = call;
    return target ? [{ kind: 'input', target, range, from, provider: { kind: 'library', name } }] : [];
}
/** Stores `value` through an optional pointer argument. */
function storeIfGiven(call, index, value, builder, next) {
    const address = pointerArgument(call, index, builder);
    if (address.kind === 'constant' && address.value === 0n)
        return next;
    const store = builder.node(call.place, storeTo(accessTo(address, value.type, 'the result'), value), [next]);
    return builder.node(call.place, { kind: 'branch', condition: compare(address, '!=', 0n) }, [store, next]);
}
const ANY_ERROR = [1n, 2n ** 31n - 1n];
const SUCCESS_OR_ERROR = [0n, 2n ** 31n - 1n];
/** A call that no function of the program makes. */
function plainCall(place, values, next, target) {
    return { place, target, arguments: values, pointeeBytes: [], next, stack: [], assignedLater: () => [] };
}

;// CONCATENATED MODULE: ./build/dist/program/models/locks.js




const COUNTER = { kind: 'integer', bits: 32, signed: false };
/** On Linux, the BSDs, macOS and Windows alike. */
const EBUSY = 16n;
const ONCE_FLAG = 'the once flag';
/** No platform's initial once flag starts with this word. */
const ONCE_DONE = 2n;
/**
 * A lock that might not exclude is left out, which only adds interleavings: one that may fail or lose its owner, and
 * a mutex that may nest, in code that runs on top of a thread that may hold it.
 */
function acquire(call, expansion, address, mode) {
    const { traits, builder } = expansion;
    const mayBeHeldBelow = traits.unusualMutexes && builder.threads[call.place.thread].interrupts;
    if (traits.unreliableMutexes || mayBeHeldBelow)
        return [];
    return [
        {
            kind: 'lock',
            address,
            mode,
            nests: mode === 'read' || (traits.onlyRecursiveMutexes && !call.name.includes('rwlock')),
        },
    ];
}
function mutexResult(call, { traits }) {
    const mayFail = traits.unusualMutexes || traits.hasOutsideCode || call.name.includes('rwlock');
    return mayFail ? returningAny(call, SUCCESS_OR_ERROR) : returning(call, 0n);
}
function lock(mode) {
    return (call, expansion) => {
        const taken = acquire(call, expansion, pointerArgument(call, 0, expansion.builder), mode);
        return expansion.builder.chain(call.place, [...taken, ...mutexResult(call, expansion)], call.next);
    };
}
function tryLock(mode) {
    return (call, expansion) => {
        const { builder } = expansion;
        const taken = acquire(call, expansion, pointerArgument(call, 0, builder), mode);
        const { unusualMutexes, hasOutsideCode } = expansion.traits;
        const isOnlyBusy = call.name === 'pthread_mutex_trylock' && !unusualMutexes && !hasOutsideCode;
        return builder.choice(call.place, builder.chain(call.place, [...taken, ...returning(call, 0n)], call.next), builder.chain(call.place, returningAny(call, isOnlyBusy ? [EBUSY, EBUSY] : ANY_ERROR), call.next));
    };
}
const unlock = (call, expansion) => {
    const released = { kind: 'unlock', address: pointerArgument(call, 0, expansion.builder) };
    return expansion.builder.chain(call.place, [released, ...mutexResult(call, expansion)], call.next);
};
/** A wait may wake at any time, so signals order nothing: all it does is let go of the mutex. */
const wait = (call, expansion) => {
    const { builder, traits } = expansion;
    const { place, next } = call;
    const address = pointerArgument(call, 1, builder);
    const result = call.arguments.length > 2 ? returningAny(call, SUCCESS_OR_ERROR) : mutexResult(call, expansion);
    const release = { kind: 'unlock', address };
    const waits = builder.chain(place, [release, ...acquire(call, expansion, address, 'write'), ...result], next);
    if (!traits.unusualMutexes)
        return waits;
    // An error-checking mutex that the thread does not hold makes the wait fail, and is not taken.
    return builder.node(place, { kind: 'holds', address }, [waits, builder.chain(place, [release, ...result], next)]);
};
const once = (call, expansion) => {
    const { builder } = expansion;
    const { place } = call;
    const address = pointerArgument(call, 0, builder);
    const flag = accessTo(address, COUNTER, ONCE_FLAG);
    const state = builder.temp(COUNTER);
    const passed = { kind: 'lock', address, mode: 'passed', nests: false };
    const leave = builder.chain(place, [{ kind: 'unlock', address }, passed, ...returning(call, 0n)], call.next);
    const finish = builder.node(place, storeTo(flag, expression_constant(COUNTER, ONCE_DONE)), [leave]);
    const run = expansion.call(pointerArgument(call, 1, builder), {
        ...call,
        target: undefined,
        arguments: [],
        next: finish,
    });
    const test = builder.node(place, { kind: 'branch', condition: compare(graph_read(state), '==', ONCE_DONE) }, [leave, run]);
    const enter = { kind: 'lock', address, mode: 'write', nests: false };
    return builder.chain(place, [enter, { kind: 'load', target: state, access: flag }], test);
};
/** Semaphores and barriers are counters in their objects' first words, and order threads as any atomic does. */
function counterOf(call, expansion, word = 0) {
    const address = movedBy(pointerArgument(call, 0, expansion.builder), 4 * word);
    const access = accessTo(address, COUNTER, call.name.startsWith('sem') ? 'the semaphore' : 'the barrier', 'seq_cst');
    return {
        load: (target) => ({ kind: 'load', target, access }),
        store: (value, completes) => storeTo(access, value, completes),
    };
}
const semaphoreInit = (call, expansion) => {
    const set = counterOf(call, expansion).store(coerce(call.arguments[2], COUNTER));
    return expansion.builder.chain(call.place, [set, ...returningAny(call, [-1n, 0n])], call.next);
};
const semaphorePost = (call, expansion) => {
    const counter = counterOf(call, expansion);
    const count = expansion.builder.temp(COUNTER);
    const steps = [counter.load(count), counter.store(compute(graph_read(count), '+', 1n, false), count)];
    return expansion.builder.chain(call.place, [...steps, ...returningAny(call, [-1n, 0n])], call.next);
};
const semaphoreWait = (call, expansion) => {
    const { builder, traits } = expansion;
    const { place, next } = call;
    const counter = counterOf(call, expansion);
    const count = builder.temp(COUNTER);
    const take = builder.chain(place, [counter.store(compute(graph_read(count), '-', 1n, false), count), ...returning(call, 0n)], next);
    const succeed = builder.node(place, counter.load(count), [
        builder.assume(place, compare(graph_read(count), '>', 0n), take),
    ]);
    const mayFail = call.name !== 'sem_wait' || traits.catchesSignals;
    return mayFail ? builder.choice(place, succeed, builder.chain(place, returning(call, -1n), next)) : succeed;
};
const barrierInit = (call, expansion) => {
    const steps = [
        counterOf(call, expansion, 0).store(expression_constant(COUNTER, 0n)),
        counterOf(call, expansion, 1).store(coerce(call.arguments[2], COUNTER)),
    ];
    return expansion.builder.chain(call.place, [...steps, ...returningAny(call, SUCCESS_OR_ERROR)], call.next);
};
/** Takes a ticket, and waits until all the tickets of its round are taken. */
const barrierWait = (call, expansion) => {
    const { builder } = expansion;
    const arrivals = counterOf(call, expansion, 0);
    const [ticket, parties, arrived] = [builder.temp(COUNTER), builder.temp(COUNTER), builder.temp(COUNTER)];
    const round = compute(graph_read(ticket), '/', graph_read(parties), true);
    const needed = compute(compute(round, '+', 1n, true), '*', graph_read(parties), true);
    const passed = builder.chain(call.place, returningAny(call, [-1n, 0n]), call.next);
    const waited = builder.assume(call.place, compare(graph_read(arrived), '>=', needed), passed);
    const steps = [
        counterOf(call, expansion, 1).load(parties),
        arrivals.load(ticket),
        arrivals.store(compute(graph_read(ticket), '+', 1n, false), ticket),
        arrivals.load(arrived),
    ];
    return builder.chain(call.place, steps, waited);
};
const ENTER_ATOMIC_SECTION = { kind: 'lock', address: undefined, mode: 'write', nests: true };
const LEAVE_ATOMIC_SECTION = { kind: 'unlock', address: undefined };
const LOCK_MODELS = [
    ...named('pthread_mutex_lock pthread_spin_lock pthread_rwlock_wrlock mtx_lock', lock('write')),
    ...named('pthread_rwlock_rdlock', lock('read')),
    ...named('pthread_mutex_trylock pthread_mutex_timedlock pthread_mutex_clocklock', tryLock('write')),
    ...named('pthread_spin_trylock mtx_trylock mtx_timedlock', tryLock('write')),
    ...named('pthread_rwlock_trywrlock pthread_rwlock_timedwrlock pthread_rwlock_clockwrlock', tryLock('write')),
    ...named('pthread_rwlock_tryrdlock pthread_rwlock_timedrdlock pthread_rwlock_clockrdlock', tryLock('read')),
    ...named('pthread_mutex_unlock pthread_spin_unlock pthread_rwlock_unlock mtx_unlock', unlock),
    ...named('pthread_cond_wait pthread_cond_timedwait pthread_cond_clockwait cnd_wait cnd_timedwait', wait),
    ...named('pthread_once call_once', once),
    ...named('sem_init', semaphoreInit),
    ...named('sem_post', semaphorePost),
    ...named('sem_wait sem_trywait sem_timedwait sem_clockwait', semaphoreWait),
    ...named('pthread_barrier_init', barrierInit),
    ...named('pthread_barrier_wait', barrierWait),
    ...named('__VERIFIER_atomic_begin', (call, { builder }) => builder.node(call.place, ENTER_ATOMIC_SECTION, [call.next])),
    ...named('__VERIFIER_atomic_end', (call, { builder }) => builder.node(call.place, LEAVE_ATOMIC_SECTION, [call.next])),
];

;// CONCATENATED MODULE: ./build/dist/analysis/lock-invariants.js








/**
 * Relations that hold whenever a lock is free. If every store to some cells is made under one lock, then a thread that
 * takes it finds them all as the last section that wrote any left them, or, if that was its own, as in its own view.
 * So such an unlock publishes their joint state, and a lock chooses among those states.
 */
class LockInvariants {
    run;
    order;
    stores = new Map();
    guardedCells = new Map();
    protections = new Map();
    /** The nodes that have published a state for each lock, and who must hear of a new one. */
    releases = new Map();
    constructor(run, order) {
        this.run = run;
        this.order = order;
        const { graph, memory } = run.model;
        for (const node of run.slice) {
            const { kind } = graph.nodes[node].step;
            if (kind !== 'store' && kind !== 'clobber')
                continue;
            for (const cell of memory.footprintOf(node).cells) {
                if (!memory.cells[cell].shared || !memory.cells[cell].exact)
                    continue;
                append(this.stores, cell, node);
                for (const lock of this.guardsOf(node))
                    ensure(this.guardedCells, lock, () => new Set()).add(cell);
            }
        }
    }
    /** Checks that a store holds the locks that an earlier analysis saw it under, which the invariants rely on. */
    checkStore(state, node) {
        const holds = (lock) => state.held.some((hold) => hold.lock === lock && hold.exclusive);
        if (!this.guardsOf(node).every(holds))
            this.run.refuted.add('lock invariants');
    }
    /** The states in which `node` may have taken `lock`. `state` holds it already. */
    afterLock(state, node, lock) {
        const { run, order } = this;
        const { thread } = run.model.graph.nodes[node];
        // A cell that another held lock protects is up to date, and may be newer than what this one published.
        const isCurrent = (cell) => state.held.some((hold) => hold.lock !== lock && this.protectedAt(node, hold.lock).includes(cell) && hold.settled.includes(cell));
        const all = this.protectedAt(node, lock);
        const cells = all.filter((cell) => !isCurrent(cell));
        const held = state.held.map((hold) => (hold.lock === lock ? settle([hold], all)[0] : hold));
        const outcomes = [{ ...state, held }];
        if (cells.length === 0)
            return outcomes;
        const isChosen = (variable) => spaceOf(variable) === SHARED && cells.includes(indexOf(variable));
        // The update that takes a lock word has facts of its own, which are not in its past.
        const past = state.facts.filter((fact) => fact.reader !== node);
        const { nodes: unlocks, audience } = this.releasesOf(lock);
        audience.procedures.add(run.model.graph.nodes[node].procedure);
        for (const unlock of unlocks) {
            const isOwn = run.model.graph.nodes[unlock].thread === thread && run.flow.isSingle(thread);
            if (isOwn || order.inherits(thread, unlock) || order.mustPrecede(node, unlock))
                continue;
            for (const left of run.summaryAt(unlock, lock).items) {
                const facts = run.extend(union(left.facts, past), run.synchronisation(node, unlock));
                if (!facts)
                    continue;
                outcomes.push({
                    ...state,
                    held,
                    facts: union(facts, state.facts),
                    environment: adopt(state.environment, left.environment, isChosen),
                    equalities: keepEqualities(state.equalities, (variable) => !isChosen(variable)),
                    origins: overlay(state.origins, left.origins, (cell) => cells.includes(cell)),
                });
            }
        }
        return outcomes;
    }
    beforeUnlock(state, node, lock) {
        const guarded = this.guardedCells.get(lock);
        const wrote = state.unpublished.some(({ cell, guards }) => guarded?.has(cell) && guards.some((guard) => guard.lock === lock));
        if (!wrote)
            return;
        const cells = state.held.some((hold) => hold.lock === lock) ? this.protectedAt(node, lock) : [];
        const { nodes, audience } = this.releasesOf(lock);
        nodes.add(node);
        this.run.emit(node, this.run.summaryAt(node, lock, audience), {
            ...BLANK,
            facts: state.facts,
            environment: restrictTo(state.environment, (variable) => spaceOf(variable) === SHARED && cells.includes(indexOf(variable))),
            origins: filter(state.origins, (cell) => cells.includes(cell)),
        });
    }
    releasesOf(lock) {
        return ensure(this.releases, lock, () => ({ nodes: new Set(), audience: new Audience() }));
    }
    guardsOf(store) {
        return this.order.sectionsAt(store).flatMap(({ lock, exclusive }) => (exclusive ? lock : []));
    }
    /**
     * The cells that only sections of `lock` can have changed by the time of `node`. A store outside them is harmless if
     * it comes later, or if the thread's view has it and it precedes all of other threads' stores under the lock.
     */
    protectedAt(node, lock) {
        const { order, run } = this;
        const { nodes } = run.model.graph;
        const { thread } = nodes[node];
        return ensure(this.protections, `${node} ${lock}`, () => {
            const cells = [...(this.guardedCells.get(lock) ?? [])];
            const storesTo = (cell) => this.stores.get(cell) ?? [];
            const isGuarded = (store) => this.guardsOf(store).includes(lock);
            const guarded = cells.flatMap(storesTo).filter(isGuarded);
            const isHarmless = (store) => {
                if (isGuarded(store) || order.mustPrecede(node, store))
                    return true;
                const writer = nodes[store].thread;
                const isInView = writer === thread ? run.flow.isSingle(thread) : order.inherits(thread, store);
                return isInView && guarded.every((other) => nodes[other].thread === writer || order.mustPrecede(store, other));
            };
            return cells.filter((cell) => storesTo(cell).every(isHarmless));
        });
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/locking.js









function holds(state, lock) {
    return state.held.some((hold) => hold.lock === lock);
}
function holding(state, { lock, exclusive }, acquiredAt) {
    if (holds(state, lock))
        return state;
    const hold = { lock, exclusive, acquiredAt, depth: 1, settled: [] };
    return { ...state, held: [...state.held, hold].sort((a, b) => a.lock - b.lock) };
}
/** Shows the next holder of `released` each store of this section that may be its cell's latest, with the value now. */
function publish(state, node, released, run) {
    const { memory } = run.model;
    let unpublished = [];
    for (const entry of state.unpublished) {
        const guard = entry.guards.find((candidate) => candidate.lock === released);
        const guards = entry.guards.filter((candidate) => candidate !== guard);
        if (guards.length > 0)
            unpublished = joinUnpublished(unpublished, [guard ? { ...entry, guards } : entry]);
        if (!guard)
            continue;
        const { store, cell } = entry;
        const exposure = { store, guards, publication: { unlock: node, released: guard }, releaseFence: undefined };
        const value = readVariable(state, cellVariable(memory, cell), memory.cells[cell].type);
        run.emit(node, run.interferences.summaryOf(cell, exposure), { value, facts: run.order ? state.facts : [] });
    }
    return { ...state, held: state.held.filter((hold) => hold.lock !== released), unpublished };
}
/** The locks that are held, or that may be and have stores to publish. */
function locksOf({ held, unpublished }) {
    return new Set([...held, ...unpublished.flatMap((entry) => entry.guards)].map((guard) => guard.lock));
}
function deepened(state, lock, by) {
    return {
        ...state,
        held: state.held.map((hold) => (hold.lock === lock ? { ...hold, depth: hold.depth + by } : hold)),
    };
}
/** The transfer functions of locking and unlocking. */
class Locking {
    run;
    invariants;
    /** The objects whose locks a callback may release for the thread that it interrupts. */
    lent = new Set();
    resettable = new Map();
    constructor(run) {
        this.run = run;
        const usesInvariants = run.pack !== undefined && run.trusts('lock invariants');
        this.invariants = usesInvariants && run.order ? new LockInvariants(run, run.order) : undefined;
    }
    /** Taking a lock that may be one of several excludes nothing. */
    lock(state, node, step) {
        const { run } = this;
        const lock = step.address ? lockOf(node, evaluate_evaluate(step.address, state, run), run.model) : ATOMIC;
        if (lock === undefined)
            return [state];
        const exclusive = step.mode === 'write';
        const hold = state.held.find((candidate) => candidate.lock === lock);
        if (!hold && step.mode === 'passed') {
            if (this.mayBeReset(objectOfLock(lock)))
                return [state];
            const passed = { lock, exclusive, acquiredAt: undefined, depth: 1, settled: [], isPassive: true };
            return [{ ...state, held: [...state.held, passed].sort((a, b) => a.lock - b.lock) }];
        }
        if (!hold)
            return this.take(state, node, { lock, exclusive });
        return [step.nests && hold.exclusive === exclusive ? deepened(state, lock, 1) : state];
    }
    /** Releases every lock that the address may be. */
    unlock(state, node, step) {
        const { model } = this.run;
        const address = step.address && evaluate_evaluate(step.address, state, this.run);
        const isByOutsiders = step.address?.kind === 'address' && step.address.index === REGISTRY.world;
        const mayRelease = (lock) => {
            if (!address || lock === ATOMIC)
                return !address && lock === ATOMIC;
            if (!isByOutsiders && model.memory.footprintOf(node).reachesWorld)
                return true;
            return mayBeLock(lock, node, address, model) || (isByOutsiders && this.lent.has(objectOfLock(lock)));
        };
        if (step.address && !this.holdsLockAt(state, node, step.address))
            this.lend(node);
        let result = state;
        for (const lock of [...locksOf(state)].filter(mayRelease)) {
            const isNested = !isByOutsiders && result.held.some((hold) => hold.lock === lock && hold.depth > 1);
            result = isNested ? deepened(result, lock, -1) : this.release(result, node, lock);
        }
        return result;
    }
    holdsLockAt(state, node, address) {
        const lock = lockOf(node, evaluate_evaluate(address, state, this.run), this.run.model);
        return lock !== undefined && holds(state, lock);
    }
    take(state, node, guard) {
        const taken = holding(state, guard, node);
        return this.invariants ? this.invariants.afterLock(taken, node, guard.lock) : [taken];
    }
    release(state, node, lock) {
        this.invariants?.beforeUnlock(state, node, lock);
        return publish(state, node, lock, this.run);
    }
    /**
     * What a thread leaves locked may still be freed: by a new mutex in its place, by a `pthread_once` that it left, or,
     * for a callback, by the thread that it ran on.
     */
    releaseAll(state, node) {
        return [...locksOf(state)].reduce((result, lock) => this.release(result, node, lock), state);
    }
    /** Whether the program itself writes where a once flag is, so that its routine may run again. */
    mayBeReset(object) {
        const { graph, memory } = this.run.model;
        const resets = ({ step }, node) => {
            if (step.kind !== 'clobber' && (step.kind !== 'store' || step.access.text === ONCE_FLAG))
                return false;
            const { targets, reachesWorld } = memory.footprintOf(node);
            return (reachesWorld && memory.escaped.has(object)) || targets.some((target) => target.object === object);
        };
        return ensure(this.resettable, object, () => graph.nodes.some(resets));
    }
    /** A callback that unlocks what it did not lock does so for the thread that called into the library. */
    lend(node) {
        const { model, exchange } = this.run;
        const { nodes, threads, procedures } = model.graph;
        if (!threads[nodes[node].thread].interrupts)
            return;
        for (const { object } of model.memory.footprintOf(node).targets) {
            if (!this.lent.has(object))
                for (const procedure of procedures.keys())
                    exchange.stale.add(procedure);
            this.lent.add(object);
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/lock-words.js











function listOf(state) {
    return state ? [state] : [];
}
/** An exchange or a compare-and-swap may take a word from 0, and a semaphore's wait takes it from 1. */
function freeValueFor({ completes, value }) {
    if (!completes)
        return undefined;
    if (!tempsIn(value).includes(completes.id))
        return 0n;
    return value.kind === 'arithmetic' && value.operator === '-' && !value.wraps ? 1n : undefined;
}
/**
 * Locks that a program builds from one atomic word. A thread takes one by an acquiring update away from the free
 * value. If only its holder ever stores that value back, with release order, no two threads hold it at once. The run
 * assumes so, checks it at every store, and is repeated without a word for which it is false.
 */
class LockWords {
    run;
    locking;
    words = new Map();
    constructor(run, locking) {
        this.run = run;
        this.locking = locking;
        const { graph, memory } = run.model;
        const updates = new Map();
        const freeValues = new Map();
        for (const node of run.order && run.bound > 1 ? run.slice : []) {
            const { step } = graph.nodes[node];
            if (step.kind !== 'store' || !step.completes)
                continue;
            const free = freeValueFor(step);
            for (const cell of memory.footprintOf(node).cells) {
                append(updates, cell, node);
                if (free !== undefined)
                    freeValues.set(cell, free);
            }
        }
        for (const [cell, free] of freeValues) {
            const { object, region, shared, exact } = memory.cells[cell];
            const lock = shared && exact && region.bit === 0 ? lockAt(object, region.low) : undefined;
            if (lock !== undefined && run.trusts(cell))
                this.words.set(cell, { lock, free, updates: updates.get(cell) ?? [] });
        }
    }
    isWrittenBy(node) {
        const { graph, memory } = this.run.model;
        return (graph.nodes[node].step.kind !== 'load' && memory.footprintOf(node).cells.some((cell) => this.words.has(cell)));
    }
    /** Runs `perform`, the store itself, with the taking or releasing that it amounts to. */
    around(state, node, step, writes, perform) {
        if (this.words.size === 0)
            return listOf(perform(state));
        const [write, ...others] = writes.filter(({ cell }) => this.words.has(cell));
        const word = write && this.words.get(write.cell);
        const plainly = (before) => listOf(before && perform(before));
        if (!word)
            return plainly(state);
        const isWhole = step.kind === 'store' && write.fits && write.replaces && others.length === 0;
        if (!isWhole) {
            for (const { cell } of [write, ...others])
                this.doubt(node, cell);
            return plainly(state);
        }
        const { run, locking } = this;
        const mayFree = (before) => contains(asNumbers(evaluate_evaluate(step.value, before, run), step.value.type), word.free);
        const isSameWidth = step.value.type.bits === run.model.memory.cells[write.cell].type.bits;
        if (holds(state, word.lock)) {
            const before = step.completes ? assume(state, compare(graph_read(step.completes), '!=', word.free), true, run) : state;
            if (!before || (isSameWidth && !mayFree(before)))
                return plainly(before);
            if (!releases(step.access.order))
                this.doubt(node, write.cell);
            return plainly(locking.release(before, node, word.lock));
        }
        const old = step.completes && graph_read(step.completes);
        const [wasFree, wasTaken] = old
            ? [ranges_exactly(word.free), without(EVERYTHING, word.free)].map((values) => confine(state, old, values, run))
            : [undefined, state];
        if (!isSameWidth || (wasTaken && mayFree(wasTaken)))
            this.doubt(node, write.cell);
        const takes = wasFree && !mayFree(wasFree) && this.isAcquiring(node, step);
        const taken = plainly(wasFree).flatMap((after) => takes ? locking.take(after, node, { lock: word.lock, exclusive: true }) : after);
        return [...taken, ...plainly(wasTaken)];
    }
    isAcquiring(node, { completes }) {
        const { flow, model } = this.run;
        for (let earlier = flow.predecessors(node); earlier.length === 1; earlier = flow.predecessors(earlier[0])) {
            const { step } = model.graph.nodes[earlier[0]];
            if (step.kind === 'load')
                return step.target.id === completes?.id && acquires(step.access.order);
        }
        return false;
    }
    /** A store that may free the word without holding it is harmless only before anyone can take it. */
    doubt(node, cell) {
        const updates = this.words.get(cell)?.updates ?? [];
        if (!updates.every((update) => this.run.order?.mustPrecede(node, update)))
            this.run.refuted.add(cell);
    }
}

;// CONCATENATED MODULE: ./build/dist/order/counted-loops.js



function withoutConversions(expression) {
    const type = `${expression.type.bits}${expression.type.signed}`;
    if (expression.kind !== 'convert')
        return { operand: expression, types: type };
    const { operand, types } = withoutConversions(expression.operand);
    return { operand, types: `${types} ${type}` };
}
/** The nodes that a thread may run after `start` and up to the first of `ends`, which are included. */
function nodesAfter(flow, start, ends) {
    return reachableFrom(flow.successors(start), (node) => (ends.includes(node) ? [] : flow.successors(node)));
}
/** The nodes of `loop` that one round may run after `start` and up to the first of `ends`. */
function roundAfter(flow, loop, start, ends) {
    const inside = (node) => flow.graph.nodes[node].next.filter((next) => loop.members.has(next));
    return reachableFrom(inside(start), (node) => (ends.includes(node) ? [] : inside(node)));
}
/** Whether `node` runs at most once for each time that `test` passes. */
function runsOncePerRound(flow, loop, test, node) {
    const isBeforeTest = loop.head !== test && (loop.head === node || roundAfter(flow, loop, loop.head, [test]).has(node));
    return !isBeforeTest && !loopsIn(loop.body).some((inner) => inner.members.has(node));
}
function counted_loops_startOf(flow, loop, counter) {
    const outside = (node) => flow.predecessors(node).filter((earlier) => !loop.members.has(earlier));
    if ([...loop.members].some((node) => node !== loop.head && outside(node).length > 0))
        return undefined;
    for (let before = outside(loop.head); before.length === 1; before = outside(before[0])) {
        const { step } = flow.graph.nodes[before[0]];
        if (targetOf(step)?.id !== counter)
            continue;
        return step.kind === 'assign' && step.value.kind === 'constant' ? step.value.value : undefined;
    }
    return undefined;
}
function isIncrement(flow, node, counter) {
    const { step } = flow.graph.nodes[node];
    if (step.kind !== 'assign' || step.value.kind !== 'arithmetic' || step.value.operator !== '+')
        return false;
    const { left, right } = step.value;
    return left.kind === 'temp' && left.id === counter && right.kind === 'constant' && right.value === 1n;
}
function countedBy(flow, loop, test) {
    const { nodes } = flow.graph;
    const { step, next } = nodes[test];
    if (step.kind !== 'branch' || step.condition.kind !== 'comparison' || loop.members.has(next[1]))
        return undefined;
    const { operator } = step.condition;
    const [left, right] = [withoutConversions(step.condition.left), withoutConversions(step.condition.right)];
    if ((operator !== '<' && operator !== '<=') || left.operand.kind !== 'temp')
        return undefined;
    const counter = left.operand.id;
    const [increment, ...others] = [...loop.members].filter((node) => targetOf(nodes[node].step)?.id === counter);
    if (increment === undefined || others.length > 0 || !isIncrement(flow, increment, counter))
        return undefined;
    if (!runsOncePerRound(flow, loop, test, increment) || roundAfter(flow, loop, test, [increment]).has(test))
        return undefined;
    const start = counted_loops_startOf(flow, loop, counter);
    if (start === undefined)
        return undefined;
    return { loop, test, counter, limit: right.operand, shape: `${start} ${left.types} ${operator} ${right.types}` };
}
function asCounted(flow, loop) {
    for (const member of loop.members) {
        const counted = countedBy(flow, loop, member);
        if (counted)
            return counted;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/dist/order/generations.js





function generationsOf(order, memory) {
    const { flow } = order;
    const { nodes, threads } = flow.graph;
    const found = [];
    for (const [thread, { interrupts }] of threads.entries()) {
        const [spawn, ...others] = flow.spawnsOf(thread);
        if (interrupts || spawn === undefined || others.length > 0 || flow.isSingle(thread))
            continue;
        const parent = nodes[spawn].thread;
        const hasOneParent = flow.isSingle(parent) || found.some((other) => other.thread === parent && other.isSerial);
        // Only in a thread's own procedure is a path one that a call returns along.
        const isOwn = (node) => nodes[node].procedure === threads[parent].procedure;
        if (!hasOneParent || !isOwn(spawn))
            continue;
        const joins = flow.components[parent].flat().filter((node) => isOwn(node) && memory.onlyJoinedBy(node) === thread);
        if (joins.length === 0)
            continue;
        const outlivesParent = (running) => !flow.isSingle(parent) && running.has(flow.exitOf(parent));
        const running = nodesAfter(flow, spawn, joins);
        if (!running.has(spawn) && !outlivesParent(running)) {
            found.push({ thread, parent, spawn, isSerial: true, ends: joins.map((node) => ({ node, edge: 0 })) });
            continue;
        }
        const batch = batchOf(order, memory, spawn, joins);
        if (batch && !outlivesParent(batch.running))
            found.push({ thread, parent, spawn, isSerial: false, ends: [{ node: batch.test, edge: 1 }] });
    }
    return found;
}
/** A counted loop around `spawn`, and a later one that joins in each of as many rounds. */
function batchOf(order, memory, spawn, joins) {
    const { flow } = order;
    const { nodes } = flow.graph;
    const loops = loopsIn(weakTopologicalOrder(flow.entryOf(nodes[spawn].thread), (node) => nodes[node].next));
    const countedAround = (node) => {
        const loop = loops.find(({ members }) => members.has(node));
        const counted = loop && asCounted(flow, loop);
        return counted && indexesByCounter(flow, counted) ? counted : undefined;
    };
    const starting = countedAround(spawn);
    if (!starting || !runsOncePerRound(flow, starting.loop, starting.test, spawn))
        return undefined;
    for (const joining of joins.flatMap((join) => countedAround(join) ?? [])) {
        const { loop, test } = joining;
        if (joining.shape !== starting.shape || loop.members.has(spawn) || roundAfter(flow, loop, test, joins).has(test))
            continue;
        const running = reachableFrom([starting.loop.head], (node) => flow.successors(node).filter((next) => node !== test || next !== nodes[test].next[1]));
        if (!isReentered(flow, starting.loop, running) && haveOneLimit(order, memory, starting, joining, running))
            return { test, running };
    }
    return undefined;
}
/** Loops that keep their handles in one variable would join the same thread again. */
function indexesByCounter({ graph }, { loop, counter }) {
    let indexes = false;
    for (const node of loop.members) {
        const { step } = graph.nodes[node];
        if (!('access' in step))
            continue;
        walk(step.access.address, (part) => {
            indexes ||= part.kind === 'temp' && part.id === counter;
        });
    }
    return indexes;
}
function isReentered(flow, loop, running) {
    return flow.predecessors(loop.head).some((node) => !loop.members.has(node) && running.has(node));
}
/** Whether both loops count to one constant, or to one variable that nothing changes while the threads run. */
function haveOneLimit(order, memory, starting, joining, running) {
    const { nodes } = order.flow.graph;
    const [a, b] = [starting.limit, joining.limit];
    if (a.kind === 'constant' && b.kind === 'constant')
        return a.value === b.value;
    if (a.kind !== 'temp' || b.kind !== 'temp')
        return false;
    const definitionsOf = (temp) => [...running].filter((node) => targetOf(nodes[node].step)?.id === temp);
    if (a.id === b.id)
        return definitionsOf(a.id).length === 0;
    const loadedCell = (temp, { test }) => {
        const [load, ...others] = order.flow.predecessors(test);
        const { cells, readsUntracked } = memory.footprintOf(load);
        const isLoad = others.length === 0 && nodes[load].step.kind === 'load' && targetOf(nodes[load].step)?.id === temp;
        return isLoad && cells.length === 1 && !readsUntracked && memory.cells[cells[0]].exact ? cells[0] : undefined;
    };
    const cell = loadedCell(a.id, starting);
    if (cell === undefined || cell !== loadedCell(b.id, joining))
        return false;
    const { thread } = nodes[starting.test];
    return nodes.every((node, id) => {
        if (node.step.kind === 'load' || !memory.footprintOf(id).cells.includes(cell))
            return true;
        return node.thread === thread
            ? !running.has(id)
            : order.flow.rank[id] >= 0 && order.mustPrecede(id, starting.loop.head);
    });
}

;// CONCATENATED MODULE: ./build/dist/analysis/turns.js




/**
 * A parent that joins each generation of a thread before it starts the next takes turns with them, as if they shared
 * a read-write lock: the parent holds it while none runs, and each of them from its start to its end.
 */
class Turns {
    run;
    turns = [];
    regained = new Map();
    constructor(run) {
        this.run = run;
        const { graph, memory } = run.model;
        for (const generations of run.order ? generationsOf(run.order, memory) : []) {
            const lock = lockAt(graph.threads[generations.thread].handle, 0);
            if (lock === undefined || !run.slice.has(generations.spawn))
                continue;
            const turn = { ...generations, lock };
            this.turns.push(turn);
            for (const { node, edge } of turn.ends)
                append(this.regained, node, { turn, edge });
        }
    }
    atStart(state, thread) {
        return this.involving(thread).reduce((result, { lock, parent, isSerial }) => holding(result, { lock, exclusive: parent === thread || isSerial }, undefined), state);
    }
    beforeSpawn(state, node) {
        const turn = this.turns.find(({ spawn }) => spawn === node);
        return turn ? publish(state, node, turn.lock, this.run) : state;
    }
    /** `leaving`, with the parent's turn taken on each edge that ends a generation. */
    after(node, leaving) {
        for (const { turn, edge } of this.regained.get(node) ?? []) {
            leaving[edge] = leaving[edge].map((state) => holding(state, { lock: turn.lock, exclusive: true }, undefined));
        }
        return leaving;
    }
    involving(thread) {
        return this.turns.filter((turn) => turn.thread === thread || turn.parent === thread);
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/transfer.js















/** The steps that move control between procedures. They take effect whether or not they are in the slice. */
const ALWAYS_TAKEN = new Set(['call', 'end', 'throw', 'catch']);
/** What a step with octagons costs, in steps with intervals. */
const OCTAGON_STEP = 2;
function comparisonIn(expression) {
    if (expression.kind === 'convert')
        return comparisonIn(expression.operand);
    return expression.kind === 'comparison' ? expression : undefined;
}
/** The paper's `Transfer`: what one node does to the partitions that reach it. */
class Transfer {
    run;
    analyseFirst;
    loads;
    initial;
    locking;
    words;
    turns;
    calls;
    /** `analyseFirst` analyses a procedure that has not been analysed yet, so that its caller can go on at once. */
    constructor(run, analyseFirst) {
        this.run = run;
        this.analyseFirst = analyseFirst;
        this.loads = new Loads(run);
        this.locking = new Locking(run);
        this.words = new LockWords(run, this.locking);
        this.turns = new Turns(run);
        this.calls = new Calls(run, (node) => this.words.isWrittenBy(node));
        this.initial = this.turns.atStart(initialState(run), 0);
    }
    /** The partitions that leave `node` by each of its edges. */
    apply(node, states) {
        return this.turns.after(node, this.leaving(node, states));
    }
    /** A node outside the slice is the identity. */
    leaving(node, states) {
        const { run } = this;
        const { step, next } = run.model.graph.nodes[node];
        if (step.kind === 'skip' || !(run.slice.has(node) || ALWAYS_TAKEN.has(step.kind))) {
            return next.length === 1 ? [states] : next.map(() => states);
        }
        run.steps += run.pack ? OCTAGON_STEP * states.length : states.length;
        if (step.kind === 'branch') {
            return [true, false].map((truth) => states.flatMap((state) => assume(state, step.condition, truth, run) ?? []));
        }
        if (step.kind === 'holds') {
            return [true, false].map((truth) => states.filter((state) => this.locking.holdsLockAt(state, node, step.address) === truth));
        }
        if (step.kind === 'dispatch') {
            const callees = states.map((state) => onlyBase(evaluate_evaluate(step.callee, state, run)) ?? -1);
            return step.targets.map((target) => states.filter((_, index) => callees[index] === target || !step.targets.includes(callees[index])));
        }
        const after = step.kind === 'call'
            ? this.call(states, node, step)
            : states.flatMap((state) => this.step(state, node, step) ?? []);
        return next.map(() => after);
    }
    step(state, node, step) {
        const { run, locking } = this;
        switch (step.kind) {
            case 'assign':
                return this.assign(state, step.target, step.value);
            case 'input': {
                const { type } = step.target;
                const numbers = step.range && type.kind !== 'float' ? meet(step.range, rangeOfType(type)) : [];
                return this.set(state, step.target, { value: numbers.length > 0 ? ofNumbers(numbers) : anyValue(type) });
            }
            case 'allocate':
                return this.allocate(state, node, step);
            case 'load':
                return this.loads.transfer(state, node, step);
            case 'store':
            case 'clobber': {
                locking.invariants?.checkStore(state, node);
                const writes = writesOf(state, node, step, run);
                return this.words.around(state, node, step, writes, (before) => stores_store(before, node, step, writes, run, this.loads));
            }
            case 'lock':
                return locking.lock(state, node, step);
            case 'unlock':
                return locking.unlock(state, node, step);
            case 'fence':
                return fence(state, node, step, run);
            case 'spawn': {
                const start = this.turns.atStart(startOf(state, step, this.initial, run), step.thread);
                run.emit(node, run.summaryAt(run.flow.entryOf(step.thread)), start);
                return this.turns.beforeSpawn(state, node);
            }
            case 'join':
                return threads_join(state, node, step, run);
            case 'fail':
                return step.aborts ? undefined : state;
            case 'throw':
                if (run.model.graph.threads[run.model.graph.nodes[node].thread].interrupts)
                    locking.releaseAll(state, node);
                run.emit(node, run.summaryAt(step.relay), withoutTemps(state));
                return undefined;
            case 'catch':
                return run.consult(node, run.summaryAt(step.relay)).map((thrown) => caught(state, thrown, step.forgets));
            case 'end':
                run.emit(node, run.summaryAt(node), this.ending(state, node, step.result));
                return undefined;
            case 'skip':
            case 'keep':
            case 'check':
            case 'branch':
            case 'dispatch':
            case 'holds':
            case 'call':
                return state;
        }
    }
    set(state, target, measured) {
        return setVariable(state, tempVariable(target.id), measured, this.run.pack);
    }
    /** Where facts can tell a failed allocation from one that succeeded, a reader that saw the thread go on sees no null. */
    allocate(state, node, { target, object, mayFail }) {
        const { run } = this;
        const block = value_addressOf(object);
        const splits = mayFail && run.bound > 1 && run.model.graph.threads.length > 1 && run.order?.runsOnce(node);
        if (!splits)
            return [this.set(state, target, { value: { ...block, numbers: mayFail ? ZERO : [] } })];
        const outcome = (cell, value) => this.set({ ...state, facts: withFact(state.facts, run.facts.get(node, INITIAL, cell, true)) }, target, { value });
        return [outcome(OUTCOMES.succeeded, block), outcome(OUTCOMES.failed, ofNumbers(ZERO))];
    }
    /** A condition that is kept in a variable splits the partition, so that a later test of the variable still tells. */
    assign(state, target, value) {
        const { run } = this;
        const condition = run.bound > 1 ? comparisonIn(value) : undefined;
        if (!condition)
            return [this.set(state, target, measure(value, state, run))];
        return [true, false].flatMap((truth) => {
            const decided = assume(state, condition, truth, run);
            const outcome = target.type.bits > 1 ? ofNumbers(truth ? ONE : ZERO) : anyValue(target.type);
            return decided ? this.set(decided, target, { value: outcome }) : [];
        });
    }
    /** A joiner learns only a thread's facts and its result. */
    ending(state, node, result) {
        const { run } = this;
        const endsThread = node === run.flow.exitOf(run.model.graph.nodes[node].thread);
        if (endsThread)
            this.locking.releaseAll(state, node);
        const ended = endsThread ? { ...BLANK, facts: state.facts } : withoutTemps(state);
        if (!result || !run.slice.has(node))
            return ended;
        return this.set(ended, result, { value: readVariable(state, tempVariable(result.id), result.type) });
    }
    call(states, node, step) {
        const { run, calls } = this;
        const { entry, exit } = run.model.graph.procedures[step.procedure];
        const entering = states.map((state) => calls.entering(state, node, step));
        for (const state of entering)
            run.emit(node, run.summaryAt(entry), state);
        if (run.summaryAt(entry).items.length === 0) {
            run.exchange.deliver(run.summaryAt(entry), entering, run.bound);
            this.analyseFirst(step.procedure);
        }
        const endings = run.consult(node, run.summaryAt(exit));
        return states.flatMap((state) => endings.map((ended) => calls.returning(state, ended, step)));
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/fixpoint.js


/**
 * The paper's Algorithms 2 and 3: analyses each thread under the others' interferences until none of them changes.
 * Which of the two it is depends on whether a load joins its sources or keeps them apart.
 */
class ThreadModularFixpoint {
    run;
    transfer;
    interpreter;
    started = new Set();
    constructor(run, shapes) {
        this.run = run;
        this.transfer = new Transfer(run, (procedure) => {
            if (!this.started.has(procedure))
                this.analyse(procedure);
        });
        this.interpreter = new SequentialInterpreter(run, shapes, this.transfer);
        for (const [procedure, { entry }] of run.model.graph.procedures.entries())
            run.summaryAt(entry).audience.procedures.add(procedure);
    }
    solve() {
        const { stale } = this.run.exchange;
        stale.add(0);
        while (stale.size > 0 && this.run.refuted.size === 0)
            this.sweep();
    }
    /** Takes back some of what widening the interferences added, for as long as `isDone` says that it is needed. */
    narrow(rounds, isDone) {
        const { run } = this;
        for (let round = 0; round < rounds && run.exchange.widened && !run.isSpent && run.refuted.size === 0 && !isDone(); round++) {
            run.exchange.narrow(run.bound);
            this.sweep();
        }
    }
    /** Analyses each procedure whose inputs have changed, once. */
    sweep() {
        const { stale } = this.run.exchange;
        for (const procedure of this.run.model.graph.procedures.keys())
            if (stale.has(procedure))
                this.analyse(procedure);
    }
    analyse(procedure) {
        const { run } = this;
        const { entry } = run.model.graph.procedures[procedure];
        this.started.add(procedure);
        run.exchange.stale.delete(procedure);
        this.interpreter.analyse(procedure, procedure === 0 ? [this.transfer.initial] : run.summaryAt(entry).items);
        run.exchange.commit(procedure, run.bound);
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/stages.js
/** The sizes of slice up to which more partitions are affordable. */
const stages_SMALL = 600;
const stages_MEDIUM = 3000;
const stages_LARGE = 8000;
const PLAIN = {
    usesOrder: false,
    usesOctagons: false,
    isCostly: false,
    suits: () => true,
    boundFor: () => 1,
    budgetFor: (size) => Math.min(30_000 + 100 * size, 1_000_000),
    narrowings: (size) => (size <= stages_LARGE ? 3 : 1),
};
/** Cheapest first. The first is the paper's Algorithm 2, whose findings the order of the others is built on. */
function stagesOf({ analysis, domain }) {
    const inDomains = (stage) => (domain === 'auto' ? [false, true] : [domain === 'octagon']).map((usesOctagons) => ({ ...stage, usesOctagons }));
    if (analysis === 'flow-insensitive')
        return inDomains(PLAIN);
    const usesOrder = analysis !== 'flow-sensitive';
    const joined = { ...PLAIN, usesOrder, usesOctagons: domain !== 'interval' };
    const [cheaper, ...dearer] = inDomains({
        ...PLAIN,
        usesOrder,
        suits: (size) => size <= stages_LARGE,
        boundFor: (size) => (size <= stages_MEDIUM ? 8 : 3),
    });
    const thorough = inDomains({
        ...PLAIN,
        usesOrder,
        isCostly: true,
        suits: (size) => size <= stages_SMALL,
        boundFor: () => 48,
        budgetFor: () => 400_000,
    });
    // Partitions can use up the budget on facts that a lock's invariant does not need, so `joined` runs on any slice.
    return [{ ...PLAIN, narrowings: () => 0 }, cheaper, joined, ...dearer, ...thorough];
}

;// CONCATENATED MODULE: ./build/dist/analysis/packs.js





/** In a slice this small, every variable that reaches a comparison may be related. */
const SMALL_SLICE = 1500;
/** In a larger one, this many for each assertion. */
const NEAREST = { medium: 60, large: 30 };
function numericVariables(expression) {
    const isNullTest = expression.kind === 'comparison' && expression.left.type.kind === 'pointer' && expression.right.kind === 'constant';
    return isNullTest ? [] : tempsIn(expression).map(tempVariable);
}
/** The variables worth relating: those nearest to the assertions, by assignments, loads, stores and comparisons. */
function packs_packFor(dependence, slice, assertions) {
    const { graph, memory } = dependence.model;
    const neighbours = new Map();
    const link = ([first, ...others]) => {
        for (const other of others) {
            append(neighbours, first, other);
            append(neighbours, other, first);
        }
    };
    const tested = new Map();
    for (const node of slice) {
        const { step } = graph.nodes[node];
        const { cells } = memory.footprintOf(node);
        const accessed = cells.length <= 8 ? cells.map((cell) => cellVariable(memory, cell)) : [];
        if (step.kind === 'assign')
            link([tempVariable(step.target.id), ...numericVariables(step.value)]);
        if (step.kind === 'load')
            link([tempVariable(step.target.id), ...accessed]);
        if (step.kind === 'store' && accessed.length > 0)
            link([...accessed, ...numericVariables(step.value)]);
        if (step.kind === 'branch') {
            tested.set(node, numericVariables(step.condition));
            link(numericVariables(step.condition));
        }
    }
    const isSharedLocation = (variable) => spaceOf(variable) === SHARED && memory.cells[indexOf(variable)].exact;
    const pack = new Set();
    const addNear = (seeds, limit) => {
        const near = new Set(seeds);
        for (const variable of near)
            for (const neighbour of neighbours.get(variable) ?? [])
                if (near.size < limit)
                    near.add(neighbour);
        // In a large slice, relations within one thread are left to the close-up.
        if (slice.size > stages_LARGE && [...near].filter(isSharedLocation).length < 2)
            return;
        for (const variable of near)
            pack.add(variable);
    };
    if (slice.size <= SMALL_SLICE)
        addNear([...tested.values()].flat(), Infinity);
    else {
        const checks = assertions.flatMap((assertion) => dependence.assertionNodes.get(assertion) ?? []);
        for (const check of checks.filter((node) => graph.nodes[node].step.kind === 'check')) {
            addNear(dependence.conditionAt(check).flatMap((node) => tested.get(node) ?? []), slice.size > stages_LARGE ? NEAREST.large : NEAREST.medium);
        }
    }
    return pack.size === 0 && slice.size > stages_LARGE ? undefined : (variable) => pack.has(variable);
}

;// CONCATENATED MODULE: ./build/dist/order/event-graph.js
/** A strict order on a few events, kept transitively closed in bit sets as edges are added. */
class EventGraph {
    size;
    /** Some event has to precede itself: no execution has this order. */
    isCyclic = false;
    /** Counts the pairs ordered so far, to tell when the rules have nothing left to add. */
    edgesAdded = 0;
    words;
    later;
    constructor(size) {
        this.size = size;
        this.words = (size + 31) >> 5;
        this.later = new Int32Array(size * this.words);
    }
    precedes(a, b) {
        return (this.later[a * this.words + (b >> 5)] & (1 << (b & 31))) !== 0;
    }
    /** Transitivity, the paper's rule 4: whatever precedes `a` comes to precede `b` and all that follows it. */
    order(a, b) {
        if (this.precedes(a, b))
            return;
        if (a === b || this.precedes(b, a))
            this.isCyclic = true;
        this.edgesAdded++;
        const { words, later } = this;
        for (let earlier = 0; earlier < this.size; earlier++) {
            if (earlier !== a && !this.precedes(earlier, a))
                continue;
            for (let word = 0; word < words; word++)
                later[earlier * words + word] |= later[b * words + word];
            later[earlier * words + (b >> 5)] |= 1 << (b & 31);
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/order/events.js


const MAX_EVENTS = 64;
/**
 * A node that runs once is one event wherever it is mentioned. Each mention of any other node is an event of its own,
 * which may or may not be the same run as another. A fact about a cell that `isFollowed` rejects only orders.
 */
function eventsOf(facts, order, isFollowed) {
    const events = [];
    const onlyRuns = new Map();
    const eventOf = (nodes) => {
        const add = () => events.push(nodes) - 1;
        return nodes.length === 1 && order.runsOnce(nodes[0]) ? ensure(onlyRuns, nodes[0], add) : add();
    };
    const stores = new Map();
    const addStore = (cell, event) => {
        if (!stores.get(cell)?.includes(event))
            append(stores, cell, event);
    };
    const reads = facts.map((fact) => {
        const cell = fact.cell >= 0 && isFollowed(fact.cell) ? fact.cell : NO_CELL;
        const [source, reader] = [eventOf([fact.source]), eventOf([fact.reader])];
        if (cell !== NO_CELL)
            addStore(cell, source);
        if (cell !== NO_CELL && order.overwrites(fact.reader, cell))
            addStore(cell, reader);
        return { reader, source, cell };
    });
    // A store that is a new event at each mention is worth one only where a rule applies to it at once.
    const mayMatter = (last, event, cell) => (last.length === 1 && order.runsOnce(last[0])) ||
        reads.some((read) => read.cell === cell &&
            (read.reader === event || last.every((store) => order.mustPrecede(events[read.source][0], store))));
    // Of the stores that must have run before an event, the last implies all that the earlier ones do.
    const storesBefore = [];
    const cells = [...stores.keys()];
    for (let event = events.length - 1; event >= 0; event--) {
        for (const cell of cells) {
            const last = events.length < MAX_EVENTS ? order.lastStores(events[event][0], cell) : undefined;
            if (!last || !mayMatter(last, event, cell))
                continue;
            const store = eventOf(last);
            addStore(cell, store);
            storesBefore.push([store, event]);
        }
    }
    return { events, reads, stores, storesBefore };
}
/** Two events are surely different runs only if they are of different nodes. */
function areDistinct(a, b) {
    return !a.some((node) => b.includes(node));
}

;// CONCATENATED MODULE: ./build/dist/order/rules.js


function allPrecede(a, b, order) {
    for (const first of a)
        for (const second of b)
            if (!order.mustPrecede(first, second))
                return false;
    return true;
}
/** Rules 1 and 2: the order within a thread, and that of creation and joining. */
const programOrderRule = (graph, { events, storesBefore }, order) => {
    for (const [store, event] of storesBefore)
        graph.order(store, event);
    for (let a = 0; a < events.length; a++) {
        for (let b = 0; b < events.length; b++) {
            if (a === b || graph.precedes(a, b))
                continue;
            if (allPrecede(events[a], events[b], order))
                graph.order(a, b);
        }
    }
};
/**
 * Rule 5: a load cannot read a store that it precedes, so its source precedes it.
 * With the overwrite rule this also gives rule 6: a store between two loads follows the first one's source,
 * so a second load of that source would have to precede the store.
 */
const readsFromRule = (graph, { reads }) => {
    for (const { source, reader } of reads)
        graph.order(source, reader);
};
/** Facts are about the past: all their events precede the load that is being decided. */
const presentRule = (graph, { reads }) => {
    const present = reads[reads.length - 1].reader;
    for (const { reader } of reads.slice(0, -1))
        graph.order(reader, present);
};
/** Rule 3: a load precedes every store to its cell that follows its source. An update may itself be that store. */
const overwriteRule = (graph, { events, reads, stores }) => {
    for (const { source, reader, cell } of reads) {
        for (const store of stores.get(cell) ?? []) {
            if (graph.precedes(source, store) && areDistinct(events[store], events[reader]))
                graph.order(reader, store);
        }
    }
};
/** Coherence: any other store to a load's cell that precedes the load precedes its source. */
const coherenceRule = (graph, { events, reads, stores }) => {
    for (const { source, reader, cell } of reads) {
        for (const store of stores.get(cell) ?? []) {
            if (graph.precedes(store, reader) && areDistinct(events[store], events[source]))
                graph.order(store, source);
        }
    }
};
/** Critical sections of one lock do not overlap: if any event of one precedes an event of another, all do. */
const exclusionRule = (graph, { events }, order) => {
    const isEntered = (section) => section.acquiredAt !== undefined && order.runsOnce(section.acquiredAt);
    const members = events.flatMap(([first, ...others], event) => order
        .sectionsAt(first)
        .filter((section) => isEntered(section) && others.every((node) => isInside(node, section, order)))
        .map((section) => ({ section, event })));
    const sections = [...groupBy(members, ({ section }) => section.acquiredAt).values()];
    for (const earlier of sections) {
        for (const later of sections) {
            const [a, b] = [earlier[0].section, later[0].section];
            if (earlier === later || a.lock !== b.lock || !(a.exclusive || b.exclusive))
                continue;
            if (!earlier.some((first) => later.some((second) => graph.precedes(first.event, second.event))))
                continue;
            for (const first of earlier)
                for (const second of later)
                    graph.order(first.event, second.event);
        }
    }
};
function isInside(node, { acquiredAt }, order) {
    return order.sectionsAt(node).some((section) => section.acquiredAt === acquiredAt);
}

;// CONCATENATED MODULE: ./build/dist/order/feasibility.js





const GIVEN = [readsFromRule, presentRule, programOrderRule];
const DEDUCED = [
    ['overwrite', overwriteRule],
    ['coherence', coherenceRule],
    ['exclusion', exclusionRule],
];
/** The paper's Algorithm 4: can these loads read from these stores? */
class Feasibility {
    order;
    isWeak;
    /** The work done so far, in units of about one transfer function. */
    work = 0;
    answers = new Map();
    /** `isWeak` tells the cells that some access uses with an order weaker than `seq_cst`. */
    constructor(order, isWeak) {
        this.order = order;
        this.isWeak = isWeak;
    }
    /** Why `present` cannot happen after all of `past`, or undefined if it may. */
    conflictOf(past, present) {
        const answer = ensure(this.answers, `${keyOfFacts(past)} ${present.id}`, () => this.decide(past, present) ?? 'none');
        return answer === 'none' ? undefined : answer;
    }
    /**
     * C11 puts the sequentially consistent accesses in one order, and each single cell's accesses in one order, and both
     * agree with happens-before. It promises no order that holds two weak cells at once. So reads are followed for one of
     * those groups, that of the present load, and the other facts count only where they synchronise.
     */
    decide(past, present) {
        const { isWeak, order } = this;
        const isFollowed = (cell) => (isWeak(present.cell) ? cell === present.cell : !isWeak(cell));
        const facts = [...past.filter((fact) => fact.synchronises || isFollowed(fact.cell)), present];
        const hasBothOutcomes = ({ reader, cell }) => cell === OUTCOMES.failed &&
            order.runsOnce(reader) &&
            facts.some((other) => other.reader === reader && other.cell === OUTCOMES.succeeded);
        if (facts.some(hasBothOutcomes))
            return 'program order';
        const events = eventsOf(facts, order, isFollowed);
        const graph = new EventGraph(events.events.length);
        this.work += 2 + ((graph.size * graph.size) >> 4);
        for (const rule of GIVEN)
            rule(graph, events, order);
        if (graph.isCyclic)
            return 'program order';
        for (let known = -1; known < graph.edgesAdded;) {
            known = graph.edgesAdded;
            for (const [conflict, rule] of DEDUCED) {
                rule(graph, events, order);
                if (graph.isCyclic)
                    return conflict;
            }
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/run.js







/** At this multiple of the budget, widening stops at no threshold and keeps no relation. */
const HURRY = 1.3;
/** Everything that one fixpoint over one slice shares. */
class Run {
    model;
    flow;
    slice;
    precision;
    pack;
    order;
    facts = new FactTable();
    feasibility;
    exchange = new Exchange();
    interferences;
    states;
    /** The partitions that reached each node on its last visit. */
    arrivals;
    /** The guesses that this run has shown to be wrong. Its results are then void. */
    refuted = new Set();
    steps = 0;
    summaryStates;
    summaries = new Map();
    /** `flow` may leave out dead nodes, and `slice` lies within it. */
    constructor(model, flow, slice, precision) {
        this.model = model;
        this.flow = flow;
        this.slice = slice;
        this.precision = precision;
        this.pack = precision.pack;
        this.order = precision.order;
        const weak = weakCells(model, slice);
        this.feasibility = this.order && new Feasibility(this.order, (cell) => weak.has(cell));
        const thresholds = thresholdsIn(model, slice, this.pack !== undefined);
        const patient = wideningWith(thresholds, FEW_VALUES, () => this.work > HURRY * precision.budget);
        this.states = stateLattice(this.pack, wideningWith(thresholds, 0n, () => this.work > HURRY * precision.budget));
        this.summaryStates = stateLattice(this.pack, patient);
        this.interferences = new Interferences(model.memory, patient, precision.bound > 1);
        this.arrivals = new Array(model.graph.nodes.length).fill(undefined);
    }
    get isSpent() {
        return this.work > this.precision.budget;
    }
    get work() {
        return this.steps + (this.feasibility?.work ?? 0);
    }
    get bound() {
        return this.isSpent ? 1 : this.precision.bound;
    }
    trusts(guess) {
        return !this.precision.distrusted.has(guess);
    }
    /** The states that arrive at an entry, an exit or a relay, or that an unlock leaves behind for `lock`. */
    summaryAt(node, lock, audience) {
        return ensure(this.summaries, lock === undefined ? node : `${node} ${lock}`, () => new Summary(this.summaryStates, audience));
    }
    /** The items of `summary`. The procedure of `node` is analysed again when they change. */
    consult(node, summary) {
        summary.audience.procedures.add(this.model.graph.nodes[node].procedure);
        return summary.items;
    }
    emit(node, summary, item) {
        this.exchange.emit(this.model.graph.nodes[node].procedure, node, summary, item);
    }
    /** `past` and then `fact`, or undefined if no execution has them all. Without an order, facts only name partitions. */
    extend(past, fact) {
        return this.feasibility?.conflictOf(past, fact) ? undefined : withFact(past, fact);
    }
    hasRun(node) {
        return this.facts.get(node, INITIAL, NO_CELL, true);
    }
    /** The fact that a run of `earlier` happened before this run of `later`. */
    synchronisation(later, earlier) {
        return this.facts.get(later, earlier, NO_CELL, true);
    }
}
function weakCells({ graph, memory }, slice) {
    const weak = new Set();
    for (const node of slice) {
        const { step } = graph.nodes[node];
        if (!('access' in step) || step.access.order === 'plain' || step.access.order === 'seq_cst')
            continue;
        for (const cell of memory.footprintOf(node).cells)
            weak.add(cell);
    }
    return weak;
}

;// CONCATENATED MODULE: ./build/dist/analysis/shapes.js


const NO_EDGES = [];
/** The structure of each procedure, which every run over a graph shares. */
class Shapes {
    incoming;
    orders;
    loops = new Map();
    constructor({ nodes, procedures }) {
        this.incoming = new Array(nodes.length).fill(undefined);
        this.orders = procedures.map(({ entry }) => weakTopologicalOrder(entry, (node) => nodes[node].next));
        const addEdges = (element) => {
            const from = typeof element === 'number' ? element : element.head;
            for (const [index, next] of nodes[from].next.entries()) {
                this.incoming[next] ??= [];
                this.incoming[next].push({ from, index });
            }
            if (typeof element !== 'number')
                element.body.forEach(addEdges);
        };
        for (const order of this.orders)
            order.forEach(addEdges);
    }
    orderOf(procedure) {
        return this.orders[procedure];
    }
    edgesInto(node) {
        return this.incoming[node] ?? NO_EDGES;
    }
    edgesOf(loop) {
        const isInside = ({ from }) => loop.members.has(from);
        return ensure(this.loops, loop, () => ({
            entering: this.edgesInto(loop.head).filter((edge) => !isInside(edge)),
            returning: this.edgesInto(loop.head).filter(isInside),
            hasOneEntry: [...loop.members].every((node) => node === loop.head || this.edgesInto(node).every(isInside)),
        }));
    }
}

;// CONCATENATED MODULE: ./build/dist/analysis/prove.js










/** Tries ever more precise analyses, each on what the one before left and with the order that it established. */
class Prover {
    dependence;
    strategy;
    shapes;
    clusters;
    stages;
    constructor(dependence, strategy) {
        this.dependence = dependence;
        this.strategy = strategy;
        this.shapes = new Shapes(dependence.model.graph);
        this.clusters = new Clusters(dependence);
        this.stages = stagesOf(strategy);
    }
    /**
     * `refute` is asked once, before the costly stages, which are spared the assertions that it returns.
     * `delegate` gets what the first stage leaves, if that is worth dividing.
     */
    prove(assertions, settle, refute = () => new Set(), delegate) {
        if (assertions.length === 0)
            return;
        const first = this.solve(assertions, this.sliceFor(assertions), this.stages[0], undefined);
        const isOpen = (assertion) => reaches(first.run, this.dependence, assertion, ['fail']);
        const parts = delegate && this.strategy.analysis === 'full' && this.clusters.partsOf(assertions.filter(isOpen));
        if (parts) {
            for (const assertion of assertions)
                if (!isOpen(assertion))
                    settle(assertion, true, first);
            delegate(parts);
            return;
        }
        const left = this.carryOn({ assertions, fixpoint: first, level: 0 }, false, settle);
        if (left.length === 0)
            return;
        const refuted = refute(left.flatMap((attempt) => attempt.assertions));
        for (const attempt of left) {
            const open = attempt.assertions.filter((assertion) => !refuted.has(assertion));
            for (const assertion of attempt.assertions)
                if (refuted.has(assertion))
                    settle(assertion, false, attempt.fixpoint);
            for (const last of this.carryOn({ ...attempt, assertions: open }, true, settle))
                this.closeIn(last, settle);
        }
    }
    /** Settles what all stages have left, each by a close-up. */
    closeIn({ assertions, fixpoint }, settle) {
        const { analysis, domain } = this.strategy;
        const closeUp = analysis === 'flow-insensitive'
            ? undefined
            : new CloseUp(fixpoint.run, this.dependence, this.shapes, domain !== 'interval');
        for (const assertion of assertions) {
            const closer = closeUp?.prove(assertion);
            settle(assertion, closer !== undefined, fixpoint, closer);
        }
    }
    sliceFor(assertions) {
        const { flow } = this.dependence.model;
        return this.strategy.analysis === 'full'
            ? sliceOf(this.dependence, assertions)
            : new NodeSet(flow.rank.length, flow.components.flat(2));
    }
    /** Settles what `attempt` proved and takes the rest through the later stages. Returns what those leave open. */
    carryOn({ assertions, fixpoint, level }, isCostly, settle) {
        const open = [];
        for (const assertion of assertions) {
            if (reaches(fixpoint.run, this.dependence, assertion, ['fail']))
                open.push(assertion);
            else
                settle(assertion, true, fixpoint);
        }
        const later = this.stages.filter((stage, index) => index > level && stage.isCostly === isCostly);
        if (open.length === 0)
            return [];
        if (later.length === 0)
            return [{ assertions: open, fixpoint, level }];
        let order;
        const clusters = this.strategy.analysis === 'full' ? this.clusters.of(open) : [open];
        return clusters.flatMap((cluster) => {
            const live = [...this.sliceFor(cluster)].filter((node) => fixpoint.run.arrivals[node] !== undefined);
            const stage = later.find((candidate) => candidate.suits(live.length));
            if (!stage)
                return { assertions: cluster, fixpoint, level };
            order ??= orderAfter(fixpoint.run);
            const { rank } = order.flow;
            const slice = new NodeSet(rank.length, live.filter((node) => rank[node] >= 0));
            const attempt = {
                assertions: cluster,
                fixpoint: this.solve(cluster, slice, stage, order),
                level: this.stages.indexOf(stage),
            };
            return this.carryOn(attempt, isCostly, settle);
        });
    }
    solve(assertions, slice, stage, known) {
        const { dependence } = this;
        const precision = {
            bound: stage.boundFor(slice.size),
            order: stage.usesOrder ? known : undefined,
            pack: stage.usesOctagons ? packs_packFor(dependence, slice, assertions) : undefined,
            budget: stage.budgetFor(slice.size),
        };
        const distrusted = new Set();
        for (;;) {
            const run = new Run(dependence.model, known?.flow ?? dependence.model.flow, slice, { ...precision, distrusted });
            const fixpoint = new ThreadModularFixpoint(run, this.shapes);
            fixpoint.solve();
            fixpoint.narrow(stage.narrowings(slice.size), () => !assertions.some((assertion) => reaches(run, dependence, assertion, ['fail'])));
            if (run.refuted.size === 0)
                return fixpoint;
            for (const guess of run.refuted)
                distrusted.add(guess);
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/program/containers.js


/**
 * Tells the distances by which a program may step back from a member to its struct, as `container_of` does.
 * Doing so from null is undefined, but loops rely on stepping forward again to give null.
 */
function containerDistancesIn({ nodes, pointerBits }) {
    const [distances, subtracted] = [new Set(), new Set()];
    let [hasUnknown, hasCasts] = [false, false];
    const add = (part) => {
        if (part.kind === 'offset' && part.index.kind === 'constant')
            distances.add(BigInt.asIntN(pointerBits, -part.index.value * BigInt(part.scale)));
        else if (part.kind === 'offset')
            hasUnknown ||= part.scale < 0 && tempsIn(part.index).length === 0;
        else if (part.kind === 'convert')
            hasCasts ||= part.type.kind === 'pointer' && part.operand.type.kind !== 'pointer';
        else if (part.kind === 'arithmetic' && part.operator === '-' && part.right.kind === 'constant')
            subtracted.add(part.right.value);
    };
    for (const { step } of nodes)
        for (const expression of expressionsOf(step))
            walk(expression, add);
    // The step may also be taken on an integer that then becomes a pointer.
    if (hasCasts)
        for (const bytes of subtracted)
            distances.add(bytes);
    // A step of one byte is the common `p--`.
    return (bytes) => bytes > 1n && (hasUnknown || distances.has(bytes));
}

;// CONCATENATED MODULE: ./build/dist/program/frame.js






function createFrame(builder, body, unit, place) {
    const firstTemp = builder.tempNames.length;
    for (const name of body.tempNames)
        builder.tempNames.push(name);
    const firstLocal = builder.objects.length;
    const entry = builder.node(place);
    const { position } = body.nodes[0];
    for (const { name, bytes } of body.locals)
        builder.object({ kind: 'local', name, bytes, owner: entry, position });
    return { body, unit, firstTemp, firstLocal, entry, place };
}
function parametersOf(frame) {
    return frame.body.parameters.map(({ id, type }) => ({ id: frame.firstTemp + id, type }));
}
/** The stores that hand a frame its unnamed arguments. */
function passUnnamed(builder, frame, values) {
    const { variadicArea, parameters } = frame.body;
    if (variadicArea === undefined)
        return [];
    builder.objects[frame.firstLocal + variadicArea].bytes = Infinity;
    const area = builder.addressOf(frame.firstLocal + variadicArea);
    return values
        .slice(parameters.length)
        .map((value, slot) => storeTo(accessTo(movedBy(area, slot * VARIADIC_SLOT_BYTES), value.type, 'an argument'), value));
}
const LOAD_HALF = { release: 'relaxed', acq_rel: 'acquire' };
const STORE_HALF = { acquire: 'relaxed', acq_rel: 'release' };
function loadHalf(target, access, order = access.order) {
    return { kind: 'load', target, access: { ...access, order: LOAD_HALF[order] ?? order } };
}
function storeHalf(old, access, value) {
    return storeTo({ ...access, order: STORE_HALF[access.order] ?? access.order }, value, old);
}
function updated(old, { operator }, operand) {
    const { type } = old;
    if (operator === 'exchange')
        return coerce(operand, type);
    if (type.kind === 'pointer' && (operator === '+' || operator === '-')) {
        return { kind: 'offset', type, pointer: old, index: operand, scale: operator === '+' ? 1 : -1 };
    }
    const integer = { ...type, kind: 'integer' };
    const [left, right] = [coerce(old, integer), coerce(operand, integer)];
    const value = operator === 'nand'
        ? compute(compute(left, '&', right, true), '^', -1n, true)
        : compute(left, operator, right, true);
    return coerce(value, type);
}
/** A load and a store for each part, so that values are followed, and a clobber for what lies between them. */
function copySteps(builder, copy, to, from) {
    const loads = [];
    const stores = [];
    let copied = 0;
    const copyGap = (end) => {
        if (end <= copied)
            return;
        const [start, source] = [movedBy(to, copied), movedBy(from, copied)];
        stores.push({ kind: 'clobber', to: start, bytes: end - copied, zeroes: false, from: source, provider: undefined });
    };
    for (const { offset, bit, type: declared } of copy.parts) {
        // The byte of a `_Bool` in a union may belong to another member, and hold any value.
        const type = declared.kind === 'boolean' ? { ...declared, kind: 'integer' } : declared;
        if (bit !== 0 || type.bits % 8 !== 0)
            continue;
        copyGap(offset);
        const target = builder.temp(type);
        loads.push({ kind: 'load', target, access: accessTo(movedBy(from, offset), type, 'a copied member') });
        stores.push(storeTo(accessTo(movedBy(to, offset), type, 'a copied member'), graph_read(target)));
        copied = offset + type.bits / 8;
    }
    copyGap(copy.bytes);
    return [...loads, ...stores];
}
/** Makes the nodes of `frame`. */
function expandFrame(frame, continuation, expansion) {
    const { builder } = expansion;
    const { nodes } = frame.body;
    const { assertions } = builder.program.units[frame.unit];
    const value = (expression) => rename(expression, frame, builder);
    const temp = ({ id, type }) => ({ id: frame.firstTemp + id, type });
    const accessOf = (access) => ({ ...access, address: value(access.address) });
    const assignedAfter = (start) => [...reachableFrom([start], (node) => nodes[node].next)].flatMap((node) => {
        const { instruction } = nodes[node];
        return 'target' in instruction && instruction.target ? [temp(instruction.target).id] : [];
    });
    const isAssignedOnce = ({ id, type }) => type.kind === 'pointer' &&
        nodes.filter(({ instruction }) => 'target' in instruction && instruction.target?.id === id).length === 1;
    const places = nodes.map((node) => placeAt(frame.place, node));
    const ids = places.map((place) => builder.node(place));
    builder.define(frame.entry, graph_SKIP, [ids[0]]);
    const translate = (index, next) => {
        const { instruction } = nodes[index];
        const place = places[index];
        switch (instruction.kind) {
            case 'skip':
            case 'stop':
                return graph_SKIP;
            case 'assign': {
                const assigned = value(instruction.value);
                // A pointer that is never set may point anywhere. One that is set somewhere is taken to be set before its use.
                const isWild = assigned.kind === 'unknown' && assigned.cause === 'uninitialised' && isAssignedOnce(instruction.target);
                const operands = [REGISTRY.world, REGISTRY.system].map((anywhere) => builder.addressOf(anywhere));
                return {
                    kind: 'assign',
                    target: temp(instruction.target),
                    value: isWild ? { ...assigned, operands } : assigned,
                };
            }
            case 'load':
                return { kind: 'load', target: temp(instruction.target), access: accessOf(instruction.access) };
            case 'store':
                return storeTo(accessOf(instruction.access), value(instruction.value));
            case 'update': {
                const [access, old] = [accessOf(instruction.access), builder.temp(instruction.access.type)];
                const store = storeHalf(old, access, updated(graph_read(old), instruction, value(instruction.operand)));
                const result = { kind: 'assign', target: temp(instruction.target), value: graph_read(old) };
                return builder.chain(place, [loadHalf(old, access), store, result], next[0]);
            }
            case 'compare-exchange': {
                // Each outcome has a load of its own, so the one that succeeds runs once if success ends a retry loop.
                const [access, old] = [accessOf(instruction.access), builder.temp(instruction.access.type)];
                const result = { kind: 'assign', target: temp(instruction.target), value: graph_read(old) };
                const test = (operator, then) => builder.assume(place, compare(graph_read(old), operator, value(instruction.expected)), then);
                const stored = builder.chain(place, [storeHalf(old, access, value(instruction.desired)), result], next[0]);
                const failed = builder.node(place, result, [next[1]]);
                return builder.choice(place, builder.node(place, loadHalf(old, access), [test('==', stored)]), builder.node(place, loadHalf(old, access, instruction.failureOrder), [
                    instruction.weak ? failed : test('!=', failed),
                ]));
            }
            case 'fence':
                return instruction;
            case 'copy':
                return builder.chain(place, copySteps(builder, instruction, value(instruction.to), value(instruction.from)), next[0]);
            case 'fill': {
                const { bytes } = instruction;
                const zeroes = instruction.with === 'zero';
                return { kind: 'clobber', to: value(instruction.to), bytes, zeroes, from: undefined, provider: undefined };
            }
            case 'call':
                return expansion.call(value(instruction.callee), {
                    place,
                    target: instruction.target && temp(instruction.target),
                    arguments: instruction.arguments.map(value),
                    pointeeBytes: instruction.pointeeBytes,
                    next: next[0],
                    stack: continuation.stack,
                    assignedLater: () => assignedAfter(index),
                });
            case 'branch':
                return { kind: 'branch', condition: value(instruction.condition) };
            case 'check':
                return { kind: 'check', assertion: assertions[instruction.assertion] };
            case 'fail':
                return { kind: 'fail', assertion: assertions[instruction.assertion], aborts: instruction.aborts };
            case 'return': {
                const { target } = continuation;
                if (!target)
                    return continuation.next;
                const result = coerce(instruction.value && value(instruction.value), target.type);
                return builder.node(place, { kind: 'assign', target, value: result }, [continuation.next]);
            }
        }
    };
    for (const [index, node] of nodes.entries()) {
        const next = node.next.map((successor) => ids[successor]);
        const translated = translate(index, next);
        if (typeof translated === 'number')
            builder.define(ids[index], graph_SKIP, [translated]);
        else
            builder.define(ids[index], translated, next);
    }
}

;// CONCATENATED MODULE: ./build/dist/program/unroll.js


const MAX_TRIPS = 32;
const unroll_MAX_COPIED_NODES = 600;
function unroll_withoutConversions(expression) {
    return expression.kind === 'convert' ? unroll_withoutConversions(expression.operand) : expression;
}
/** A guess at how often a loop runs that counts from one constant to another. */
function estimateTrips(nodes, loop) {
    const assignments = groupBy(nodes.keys(), (node) => {
        const { instruction } = nodes[node];
        return 'target' in instruction ? instruction.target?.id : undefined;
    });
    // The constant that was last given to `operand` in the text before the loop.
    const valueOnEntry = (operand) => {
        const plain = unroll_withoutConversions(operand);
        if (plain.kind !== 'temp')
            return plain.kind === 'constant' ? plain.value : undefined;
        const outside = (assignments.get(plain.id) ?? []).filter((node) => !loop.members.has(node));
        const last = outside.find((node) => nodes[node].next[0] === loop.head) ?? outside.at(-1);
        const instruction = last === undefined ? undefined : nodes[last].instruction;
        const value = instruction?.kind === 'assign' ? unroll_withoutConversions(instruction.value) : undefined;
        return value?.kind === 'constant' ? value.value : undefined;
    };
    for (const member of loop.members) {
        const { instruction, next } = nodes[member];
        if (instruction.kind !== 'branch' || next.every((node) => loop.members.has(node)))
            continue;
        const { condition } = instruction;
        if (condition.kind !== 'comparison')
            continue;
        const [from, to] = [valueOnEntry(condition.left), valueOnEntry(condition.right)];
        if (from === undefined || to === undefined)
            continue;
        return Math.abs(Number(to - from)) + (condition.operator === '<=' || condition.operator === '>=' ? 1 : 0);
    }
    return undefined;
}
/** Puts `count` copies of `loop` in front of it. The loop itself stays, so a wrong count costs only precision. */
function peel(nodes, loop, count) {
    const members = [...loop.members];
    const offsetOf = new Map(members.map((member, offset) => [member, offset]));
    const inCopy = (node, copy) => {
        const offset = offsetOf.get(node);
        return offset === undefined || copy === count ? node : nodes.length + copy * members.length + offset;
    };
    const result = nodes.map((node, id) => loop.members.has(id) ? node : { ...node, next: node.next.map((next) => inCopy(next, 0)) });
    for (let copy = 0; copy < count; copy++) {
        for (const member of members) {
            const next = nodes[member].next.map((node) => inCopy(node, node === loop.head ? copy + 1 : copy));
            result.push({ ...nodes[member], next });
        }
    }
    return result;
}
/**
 * Unrolls the short counted loops that contain a node that `matters`. Each thread, heap block and store that such a
 * loop makes then runs once, and the order rules apply to it in full.
 */
function unroll(body, matters) {
    let { nodes } = body;
    if (!nodes.some(matters))
        return body;
    const findLoops = () => loopsIn(weakTopologicalOrder(0, (node) => nodes[node].next));
    let loops = findLoops();
    for (const { head } of [...loops]) {
        const loop = loops.find((candidate) => candidate.head === head);
        if (!loop || loop.members.size > unroll_MAX_COPIED_NODES || nodes.length > 10 * unroll_MAX_COPIED_NODES)
            continue;
        const trips = [...loop.members].some((member) => matters(nodes[member])) && estimateTrips(nodes, loop);
        if (!trips || trips > MAX_TRIPS || trips * loop.members.size > unroll_MAX_COPIED_NODES)
            continue;
        nodes = peel(nodes, loop, trips);
        loops = findLoops();
    }
    return nodes === body.nodes ? body : { ...body, nodes };
}

;// CONCATENATED MODULE: ./build/dist/program/inlining.js



/** The number of nodes that inlining aims to stay within. */
const NODE_BUDGET = 40_000;
/** A plan counts each function once, but several threads may run it. */
const PLANNED_NODES = NODE_BUDGET / 2;
/** A program with at most this many instructions has its short loops unrolled. */
const SMALL_PROGRAM = 4000;
/** A function this small is cheaper to inline than to call. */
const TINY_FUNCTION = 30;
const SIZE_LIMITS = [Infinity, 3000, 1000, 300, 100, TINY_FUNCTION];
/** About what the model of a library function takes. */
const LIBRARY_CALL_NODES = 2;
/** A larger function stays apart even with one caller: it is then analysed again only when its own inputs change. */
const MAX_SOLE_CALLEE = 300;
const THREAD_FUNCTIONS = new Set(['pthread_create', 'pthread_join', 'thrd_create', 'thrd_join']);
function directCallee(program, caller, { instruction }) {
    if (instruction.kind !== 'call' || instruction.callee.kind !== 'address')
        return undefined;
    if (instruction.callee.space !== 'symbol')
        return undefined;
    return program.resolution[program.symbols[caller].unit][instruction.callee.index];
}
function callsIn(program, bodies) {
    const calls = new Map();
    for (const [symbol, body] of bodies) {
        calls.set(symbol, body.nodes.flatMap((node) => directCallee(program, symbol, node) ?? []));
    }
    return calls;
}
/** The plan with the highest of `limits` that fits the budget, or else with the lowest. */
function bestPlan(program, bodies, limits) {
    const calls = callsIn(program, bodies);
    const callees = (symbol) => calls.get(symbol) ?? [];
    const callCounts = new Map();
    for (const callee of [...calls.values()].flat())
        callCounts.set(callee, (callCounts.get(callee) ?? 0) + 1);
    const calleesFirst = stronglyConnected(bodies.keys(), callees).reverse();
    const sizes = new Map();
    const inlined = new Set();
    const fitting = limits.find((limit) => {
        inlined.clear();
        let total = 0;
        for (const component of calleesFirst) {
            for (const symbol of component) {
                let size = bodies.get(symbol)?.nodes.length ?? LIBRARY_CALL_NODES;
                for (const callee of callees(symbol))
                    if (inlined.has(callee))
                        size += sizes.get(callee) ?? 0;
                sizes.set(symbol, size);
                const callCount = callCounts.get(symbol) ?? 0;
                // A function that never returns gains nothing from its context, and such error paths are many.
                const returns = bodies.get(symbol)?.nodes.some(({ instruction }) => instruction.kind === 'return');
                const isWorthIt = limit === Infinity || (callCount === 1 && size <= MAX_SOLE_CALLEE) || (returns && size <= limit);
                if (isWorthIt && !isCycle(component, callees))
                    inlined.add(symbol);
                const isExported = program.main === undefined && program.symbols[symbol].linkage !== 'internal';
                if (!inlined.has(symbol) || callCount === 0 || isExported)
                    total += size;
            }
        }
        return total <= PLANNED_NODES;
    });
    return {
        isComplete: fitting === Infinity,
        bodyOf: (symbol) => bodies.get(symbol),
        sizeOf: (symbol) => sizes.get(symbol) ?? 0,
        inlines: (symbol) => inlined.has(symbol),
    };
}
function planInlining(program) {
    const bodies = new Map();
    for (const [symbol, { definition }] of program.symbols.entries()) {
        if (definition?.kind === 'function')
            bodies.set(symbol, definition);
    }
    const unrolled = (matters) => new Map([...bodies].map(([symbol, body]) => [symbol, unroll(body, (node) => matters(symbol, node))]));
    const isSmall = [...bodies.values()].reduce((sum, body) => sum + body.nodes.length, 0) <= SMALL_PROGRAM;
    if (isSmall) {
        const eager = unrolled((_, { instruction }) => 'access' in instruction || instruction.kind === 'call');
        const plan = bestPlan(program, eager, [Infinity]);
        if (plan.isComplete)
            return plan;
    }
    const callers = new Map();
    for (const [caller, callees] of callsIn(program, bodies)) {
        for (const callee of callees)
            ensure(callers, callee, () => []).push(caller);
    }
    const threadFunctions = [...callers.keys()].filter((symbol) => THREAD_FUNCTIONS.has(program.symbols[symbol].name));
    const managesThreads = reachableFrom(threadFunctions, (symbol) => callers.get(symbol) ?? []);
    const sparing = unrolled((symbol, node) => managesThreads.has(directCallee(program, symbol, node) ?? -1));
    return bestPlan(program, sparing, SIZE_LIMITS);
}

;// CONCATENATED MODULE: ./build/dist/program/library.js
const INT_MAX = 2n ** 31n - 1n;
const ERROR_NUMBER = [0n, INT_MAX];
const ZERO_OR_FAILURE = [-1n, 0n];
const NOT_NEGATIVE = [0n, 2n ** 63n - 1n];
function each(names, effects) {
    return names
        .trim()
        .split(/\s+/)
        .map((name) => [name, effects]);
}
const fills = (argument, bytes = 'pointee') => [{ argument, bytes }];
const prints = (argument, list) => ({ argument, style: 'print', list });
const scans = (argument) => ({ argument, style: 'scan' });
const library_MATHEMATICS = `sin cos tan asin acos atan atan2 sinh cosh tanh exp exp2 expm1 log log2 log10 log1p pow sqrt cbrt
  hypot fabs ceil floor round trunc rint lround llround lrint fmod fmin fmax ldexp copysign nan inf huge_val`
    .split(/\s+/)
    .flatMap((name) => [name, `${name}f`, `${name}l`]);
/**
 * The common functions of C and POSIX. Those that start threads, synchronise, jump or call back are in `models/`.
 * A function in neither place gets the worst effects that the assumptions allow, so leaving one out is always sound.
 */
const LIBRARY = new Map([
    ...each(library_MATHEMATICS.join(' '), {}),
    ...each(`strcmp strncmp strcasecmp strncasecmp strcoll memcmp bcmp atoi atol atoll atof toupper tolower isalnum isalpha
     isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit isnan isinf isfinite signbit
     srand srandom srand48 drand48 mrand48 clock difftime sleep alarm
     putchar putc fputc putc_unlocked putchar_unlocked fflush ferror feof clearerr fileno fseek fseeko ftell
     ftello rewind ungetc perror flockfile funlockfile ftrylockfile fclose lseek lseek64 umask getuid geteuid getgid
     getegid getpid getppid pathconf fpathconf fork prefetch object_size sigismember closedir
     thrd_yield pthread_yield pthread_testcancel mtx_destroy cnd_destroy
     tss_delete thrd_detach mtx_init cnd_init cnd_signal cnd_broadcast`, {}),
    // The content of a synchronisation object or of its attributes is not the program's to read.
    ...each(`pthread_mutex_init pthread_mutex_destroy pthread_mutex_consistent pthread_spin_init pthread_spin_destroy
     pthread_rwlock_init pthread_rwlock_destroy pthread_cond_init pthread_cond_destroy
     pthread_barrier_destroy pthread_detach pthread_cancel pthread_kill pthread_key_delete
     pthread_setname_np pthread_attr_init pthread_attr_destroy pthread_attr_setdetachstate pthread_attr_setstacksize
     pthread_attr_setguardsize pthread_attr_setscope pthread_attr_setschedpolicy pthread_attr_setschedparam
     pthread_attr_setinheritsched pthread_mutexattr_init pthread_mutexattr_destroy pthread_mutexattr_settype
     pthread_mutexattr_setpshared pthread_mutexattr_setprotocol pthread_mutexattr_setrobust pthread_condattr_init
     pthread_condattr_destroy pthread_condattr_setclock pthread_condattr_setpshared pthread_rwlockattr_init
     pthread_rwlockattr_destroy pthread_rwlockattr_setkind_np __pthread_register_cancel __pthread_unregister_cancel`, { returns: ERROR_NUMBER }),
    ...each(`close unlink remove rename mkdir rmdir chdir access chmod fchmod chown fchown link symlink fsync fdatasync ftruncate
     utime utimes futimens utimensat usleep pause sched_yield sem_destroy setenv unsetenv listen shutdown bind connect`, { returns: ZERO_OR_FAILURE }),
    ...each('pthread_cond_signal pthread_cond_broadcast', { returns: [0n, 0n] }),
    ...each('kill raise sigsuspend', {}),
    ...each('open open64 openat creat dup dup2 socket', { returns: [-1n, INT_MAX] }),
    ...each('getchar getc fgetc getc_unlocked getchar_unlocked', { returns: [-1n, 255n] }),
    ...each('getpagesize', { returns: [1n, INT_MAX] }),
    ...each('isatty', { returns: [0n, 1n] }),
    ...each('rand random lrand48', { returns: [0n, INT_MAX] }),
    ...each('rand_r', { writes: fills(0), returns: [0n, INT_MAX] }),
    ...each('strlen strspn strcspn', { returns: NOT_NEGATIVE }),
    ...each('strnlen', { returns: { upTo: 1 } }),
    ...each('htonl htons ntohl ntohs bswap16 bswap32 bswap64', { isPure: true }),
    ...each('popcount ffs', { returns: [0n, 32n], isPure: true }),
    ...each('popcountl popcountll ffsl ffsll parity', { returns: [0n, 64n], isPure: true }),
    ...each('clz ctz clzl ctzl clzll ctzll', { returns: [0n, 64n] }),
    ...each('malloc valloc aligned_alloc memalign strdup strndup', { returns: 'allocation' }),
    ...each('free', { frees: 0 }),
    ...each('calloc', { returns: 'zeroed-allocation' }),
    ...each('realloc reallocarray', { returns: 'allocation', copies: 0, frees: 0 }),
    ...each('setlocale fopen fopen64 fdopen tmpfile opendir readdir readdir64 gmtime localtime ctime', {
        returns: 'system-memory',
    }),
    ...each('getenv secure_getenv', { returns: 'outside-memory' }),
    ...each('strerror __errno_location __error __ctype_b_loc __ctype_tolower_loc __ctype_toupper_loc', {
        returns: 'system-memory-not-null',
    }),
    ...each('memcpy memmove', { writes: [{ argument: 0, sizeFrom: 2, pointers: 1 }], returns: 'first-argument' }),
    ...each('memset', { writes: [{ argument: 0, sizeFrom: 2, fill: 1 }], returns: 'first-argument' }),
    ...each('bzero explicit_bzero', { writes: [{ argument: 0, sizeFrom: 1, fill: 'zero' }] }),
    ...each('strcpy strcat strncat', { writes: [{ argument: 0 }], returns: 'first-argument' }),
    ...each('strncpy', { writes: [{ argument: 0, sizeFrom: 2 }], returns: 'first-argument' }),
    ...each('strchr strrchr strstr strpbrk memchr memrchr', { returns: 'inside-first-argument' }),
    ...each('strtol strtoul strtoll strtoull strtoimax strtoumax strtod strtof', { storesEnd: true }),
    ...each('strftime', { writes: [{ argument: 0, sizeFrom: 1 }], returns: { upTo: 1 } }),
    ...each('printf', { format: prints(0) }),
    ...each('fprintf dprintf syslog', { format: prints(1) }),
    ...each('vprintf', { format: prints(0, true) }),
    ...each('vfprintf', { format: prints(1, true) }),
    ...each('sprintf', { writes: [{ argument: 0 }], format: prints(1) }),
    ...each('vsprintf', { writes: [{ argument: 0 }], format: prints(1, true) }),
    ...each('snprintf', { writes: [{ argument: 0, sizeFrom: 1 }], format: prints(2) }),
    ...each('vsnprintf', { writes: [{ argument: 0, sizeFrom: 1 }], format: prints(2, true) }),
    ...each('scanf', { format: scans(0) }),
    ...each('sscanf fscanf', { format: scans(1) }),
    ...each('read pread pread64', { writes: [{ argument: 1, sizeFrom: 2, pointers: 'outside' }], returns: { upTo: 2 } }),
    ...each('recv', { writes: [{ argument: 1, sizeFrom: 2, pointers: 'outside' }] }),
    ...each('write pwrite pwrite64 send', { sends: 1, returns: { upTo: 2 } }),
    ...each('fread', { writes: [{ argument: 0, pointers: 'outside' }], returns: { upTo: 2 } }),
    ...each('puts fputs', { sends: 0 }),
    ...each('fwrite', { sends: 0, returns: { upTo: 2 } }),
    ...each('fgets', { writes: [{ argument: 0, sizeFrom: 1 }], returns: 'inside-first-argument' }),
    ...each('setvbuf setbuf setbuffer', { keeps: 1 }),
    ...each('fmemopen', { keeps: 0, returns: 'system-memory' }),
    ...each('stat lstat fstat stat64 lstat64 fstat64', { writes: fills(1), returns: ZERO_OR_FAILURE }),
    ...each('time', { writes: fills(0) }),
    ...each('gmtime_r localtime_r', {
        writes: [{ argument: 1, bytes: 'pointee', pointers: 'outside' }],
        returns: 'second-argument-or-null',
    }),
    ...each('pipe', { writes: fills(0, 8), returns: ZERO_OR_FAILURE }),
    ...each('clock_gettime clock_getres nanosleep', { writes: fills(1), returns: ZERO_OR_FAILURE }),
    ...each('thrd_sleep', { writes: fills(1) }),
    ...each('gettimeofday', { writes: [...fills(0), ...fills(1, 8)], returns: ZERO_OR_FAILURE }),
    ...each('sigemptyset sigfillset sigaddset sigdelset sigpending', { writes: fills(0), returns: ZERO_OR_FAILURE }),
    ...each('sigprocmask', { writes: fills(2), returns: ZERO_OR_FAILURE }),
    ...each('pthread_sigmask', { writes: fills(2), returns: ERROR_NUMBER }),
    ...each('sigwait pthread_setcancelstate pthread_setcanceltype', { writes: fills(1), returns: ERROR_NUMBER }),
    ...each('sem_getvalue waitpid', { writes: fills(1) }),
]);
/** Names so well known that a declaration by hand, or in preprocessed text, means the system's function. */
const WELL_KNOWN = /^(_*(pthread|sem|thrd|mtx|cnd|tss|errno|ctype)_\w+|(mem|str)[a-z]+|v?[fs]?n?printf|[fs]?scanf|(m|c|re)alloc|alloca|free|s?rand|abs|ato[il]|abort|_?exit|atexit|f?puts|putchar|getchar|fflush|perror|qsort|bsearch|u?sleep|sched_yield|call_once|_*(sig)?(set|long)jmp)$/;
/** The functions that the C library itself calls if the program defines them. */
const INTERPOSED = new Set([
    'malloc',
    'calloc',
    'realloc',
    'free',
    'memalign',
    'aligned_alloc',
    'posix_memalign',
]);
/** Functions outside the table that keep an argument, and write through it while the program goes on. */
const ASYNCHRONOUS_WRITERS = new Set([
    'aio_read',
    'aio_write',
    'aio_fsync',
    'lio_listio',
    'open_memstream',
    'open_wmemstream',
    'getaddrinfo_a',
    'pthread_attr_setstack',
    'sigaltstack',
    'initstate',
    'setstate',
    'mmap',
    'mremap',
    'shmat',
]);

;// CONCATENATED MODULE: ./build/dist/program/models/formats.js
/** The bytes that a `scanf` conversion with each length modifier may write, at most. */
const INTEGER_BYTES = { hh: 1, h: 2, '': 4 };
const FLOAT_BYTES = { '': 4, l: 8 };
function literalText(pointer, builder) {
    if (pointer?.kind === 'array')
        return literalText(pointer.pointer, builder);
    if (pointer?.kind !== 'address')
        return undefined;
    builder.initialiseObjects();
    const { readOnly, initial } = builder.objects[pointer.index];
    if (!readOnly || !initial)
        return undefined;
    let text = '';
    for (const { value } of initial) {
        if (value.kind !== 'constant' || value.type.bits !== 8)
            return undefined;
        text += String.fromCharCode(Number(BigInt.asUintN(8, value.value)));
    }
    return text;
}
/**
 * How many bytes a `printf` or `scanf` may write through each argument after its format; an entry is undefined for
 * a string. Empty if it writes through none, and undefined if the format does not tell.
 */
function writtenByFormat(format, style, builder) {
    const text = literalText(format, builder)?.replaceAll('%%', '');
    if (text === undefined)
        return undefined;
    if (style === 'print')
        return /%[^a-zA-Z]*[hljztqLZI]*n/.test(text) ? undefined : [];
    if (/[$[]/.test(text))
        return undefined;
    const conversions = [...text.matchAll(/%(\*?)['\d]*([hljztqL]*)(.)/gs)].filter(([, suppressed]) => !suppressed);
    return conversions.map(([, , length, conversion]) => {
        if ('diuoxXn'.includes(conversion))
            return INTEGER_BYTES[length] ?? 8;
        return 'aefgAEFG'.includes(conversion) ? (FLOAT_BYTES[length] ?? 16) : undefined;
    });
}
function mayPrintPointers(format, builder) {
    return /%[^a-zA-Z]*p|^$/.test(literalText(format, builder) ?? '');
}

;// CONCATENATED MODULE: ./build/dist/program/models/pure.js





/**
 * A call of a pure function, as `anew` builds it, but with the result of the last such call in the same function if
 * the argument is the same. Before the first call both temporaries hold any value, which covers the true pair.
 */
function repeatable(call, builder, anew) {
    const { place, target, name, stack } = call;
    const [[argument], caller] = [call.arguments, stack.at(-1)];
    if (!caller || target?.type.kind !== 'integer' || argument?.type.kind !== 'integer')
        return anew(call);
    const [lastArgument, lastResult] = ensure(caller.lastCalls, `${name} ${typeText(argument.type)} ${typeText(target.type)}`, () => [builder.temp(argument.type), builder.temp(target.type)]);
    const result = builder.temp(target.type);
    const steps = [
        { kind: 'assign', target: lastArgument, value: argument },
        { kind: 'assign', target: lastResult, value: graph_read(result) },
        ...returning(call, graph_read(result)),
    ];
    const done = builder.chain(place, steps, call.next);
    const repeated = builder.assume(place, compare(graph_read(result), '==', graph_read(lastResult)), done);
    const test = { kind: 'branch', condition: compare(argument, '==', graph_read(lastArgument)) };
    return anew({ ...call, target: result, next: builder.node(place, test, [repeated, done]) });
}

;// CONCATENATED MODULE: ./build/dist/program/models/effects.js






const WIDE = { kind: 'integer', bits: 128, signed: true };
function somewhereIn(pointer) {
    const index = {
        kind: 'unknown',
        type: { ...pointer.type, kind: 'integer', signed: true },
        cause: 'unmodelled',
        label: 'index',
        operands: [],
    };
    return { kind: 'offset', type: pointer.type, pointer, index, scale: 1 };
}
function constantOf(expression) {
    return expression?.kind === 'constant' ? expression.value : undefined;
}
function clobber(call, to, bytes, from) {
    return { kind: 'clobber', to, bytes, zeroes: false, from, provider: { kind: 'library', name: call.name } };
}
function write(call, { argument, bytes, sizeFrom, pointers, fill }, builder) {
    const to = pointerArgument(call, argument, builder);
    const size = sizeFrom === undefined ? undefined : constantOf(call.arguments[sizeFrom]);
    const length = size !== undefined ? Number(size) : bytes === 'pointee' ? call.pointeeBytes[argument] : bytes;
    const computed = sizeFrom !== undefined && size === undefined ? coerce(call.arguments[sizeFrom], builder.wordType) : undefined;
    if (typeof pointers !== 'number') {
        const zeroes = length !== undefined && (fill === 'zero' || (fill !== undefined && constantOf(call.arguments[fill]) === 0n));
        return [{ ...clobber(call, to, length, pointers && builder.addressOf(REGISTRY.world)), zeroes, size: computed }];
    }
    const from = pointerArgument(call, pointers, builder);
    if (length === undefined || ![1, 2, 4, 8].includes(length))
        return [{ ...clobber(call, to, length, from), size: computed }];
    // A copy of a few bytes is the portable way to reinterpret a scalar.
    const scalar = builder.temp({ kind: 'integer', bits: 8 * length, signed: false });
    return [
        { kind: 'load', target: scalar, access: accessTo(from, scalar.type, 'the copied bytes') },
        storeTo(accessTo(to, scalar.type, 'the copied bytes'), graph_read(scalar)),
    ];
}
function formatted(call, format, builder) {
    const rest = call.arguments.slice(format.argument + 1);
    const sizes = writtenByFormat(call.arguments[format.argument], format.style, builder);
    if (sizes?.length === 0)
        return [];
    if (!format.list) {
        const world = format.style === 'scan' ? builder.addressOf(REGISTRY.world) : undefined;
        const sizeOf = (index) => (format.style === 'print' ? 8 : sizes?.[index]);
        return rest.flatMap((to, index) => (to.type.kind === 'pointer' ? [clobber(call, to, sizeOf(index), world)] : []));
    }
    // A `va_list` is the pointer into the arguments, or an array that starts with it.
    const list = pointerArgument(call, format.argument + 1, builder);
    const [first, second] = [builder.temp(builder.pointerType), builder.temp(builder.pointerType)];
    const arguments_ = (pointer) => accessTo(somewhereIn(pointer), builder.pointerType, 'the arguments');
    return [
        { kind: 'load', target: first, access: arguments_(list) },
        { kind: 'load', target: second, access: arguments_(graph_read(first)) },
        clobber(call, graph_read(first), 8),
        clobber(call, graph_read(second), 8),
    ];
}
function effects_allocate(call, zeroed, mayFail, builder, next) {
    const { place, name } = call;
    const target = builder.temp(builder.pointerType);
    const node = builder.node(place);
    const size = name === 'malloc' ? constantOf(call.arguments[0]) : undefined;
    const object = builder.object({
        kind: 'heap',
        name: `the block from ${name}`,
        bytes: size === undefined ? Infinity : Number(size),
        initial: zeroed ? [] : undefined,
        owner: node,
        position: place.source?.position,
    });
    builder.define(node, { kind: 'allocate', target, object, mayFail }, [next(graph_read(target))]);
    return node;
}
function result(call, returns, copies, builder) {
    const { place, next, target } = call;
    const set = (steps) => builder.chain(place, steps, next);
    if (!target)
        return next;
    switch (returns) {
        case undefined:
            return set(returningAny(call));
        case 'first-argument':
            return set(returning(call, pointerArgument(call, 0, builder)));
        case 'inside-first-argument':
        case 'second-argument-or-null': {
            const found = returns === 'inside-first-argument'
                ? somewhereIn(pointerArgument(call, 0, builder))
                : pointerArgument(call, 1, builder);
            return builder.choice(place, set(returning(call, found)), set(returning(call, 0n)));
        }
        case 'system-memory':
            return builder.choice(place, set(returning(call, somewhereIn(builder.addressOf(REGISTRY.system)))), set(returning(call, 0n)));
        case 'outside-memory':
            return set(returningAny(call, undefined, REGISTRY.world));
        case 'system-memory-not-null':
            return set(returning(call, somewhereIn(builder.addressOf(REGISTRY.system))));
        case 'allocation':
        case 'zeroed-allocation':
            return effects_allocate(call, returns === 'zeroed-allocation', true, builder, (block) => {
                const copy = copies === undefined ? [] : [clobber(call, block, undefined, pointerArgument(call, copies, builder))];
                return set([...copy, ...returning(call, block)]);
            });
        default: {
            // What `getc` returns may be a byte of a pointer.
            if (!('upTo' in returns))
                return set(returningAny(call, returns, returns[1] === 255n ? REGISTRY.world : undefined));
            const limit = call.arguments[returns.upTo];
            if (limit?.type.kind !== 'integer' || target.type.kind !== 'integer')
                return set(returningAny(call));
            const count = builder.temp(target.type);
            const widen = (operand) => ({ kind: 'convert', type: WIDE, operand });
            const bounded = builder.assume(place, compare(widen(graph_read(count)), '<=', widen(limit)), set(returning(call, graph_read(count))));
            return builder.chain(place, returningAny({ ...call, target: count }, [-1n, 2n ** 64n - 1n]), bounded);
        }
    }
}
/** The arguments in which a pointer may leave as a number, to come back in a result or through a file. */
function numbersPassed({ arguments: values }, { format, writes = [], returns }, builder) {
    if (returns === 'allocation' || returns === 'zeroed-allocation')
        return [];
    const printsPointers = format?.style === 'print' && mayPrintPointers(values[format.argument], builder);
    const isNumber = (value, index) => value.type.kind !== 'pointer' || (printsPointers && index > format.argument);
    const isSize = (index) => writes.some(({ sizeFrom }) => sizeFrom === index);
    return values.filter((value, index) => value.kind !== 'constant' && isNumber(value, index) && !isSize(index));
}
/** The model of a row of the library table. */
function modelOfEffects(effects) {
    const { writes = [], format, sends, frees, keeps } = effects;
    return (call, { builder }) => {
        const pointer = (index) => pointerArgument(call, index, builder);
        const steps = writes.flatMap((entry) => write(call, entry, builder));
        const numbers = numbersPassed(call, effects, builder);
        if (numbers.length > 0)
            steps.push(keepIn(REGISTRY.world, numbers));
        if (format)
            steps.push(...formatted(call, format, builder));
        if (sends !== undefined)
            steps.push(clobber(call, builder.addressOf(REGISTRY.system), undefined, pointer(sends)));
        if (frees !== undefined)
            steps.push(keepIn(REGISTRY.freed, [pointer(frees)]));
        if (keeps !== undefined)
            steps.push(keepIn(REGISTRY.world, [pointer(keeps)], true));
        const anew = (site) => result(site, effects.returns, effects.copies, builder);
        const done = effects.isPure ? repeatable(call, builder, anew) : anew(call);
        return builder.chain(call.place, steps, effects.storesEnd ? storeIfGiven(call, 1, somewhereIn(pointer(0)), builder, done) : done);
    };
}
const allocateOnStack = (call, { builder }) => effects_allocate(call, false, false, builder, (block) => builder.chain(call.place, returning(call, block), call.next));
const allocateAligned = (call, { builder }) => {
    const slot = accessTo(pointerArgument(call, 0, builder), builder.pointerType, 'the new block');
    const succeed = effects_allocate(call, false, false, builder, (block) => builder.chain(call.place, [storeTo(slot, coerce(block, slot.type)), ...returning(call, 0n)], call.next));
    return builder.choice(call.place, succeed, builder.chain(call.place, returningAny(call, ANY_ERROR), call.next));
};
const absolute = (call, { builder }) => {
    const { place, target, next } = call;
    if (target?.type.kind !== 'integer')
        return builder.chain(place, returningAny(call), next);
    const value = coerce(call.arguments[0], target.type);
    const outcomes = [compute(expression_constant(target.type, 0n), '-', value, true), value].map((result) => builder.chain(place, returning(call, result), next));
    return builder.node(place, { kind: 'branch', condition: compare(value, '<', 0n) }, outcomes);
};
/** What `sysconf` counts or measures of these is never zero. */
const POSITIVE_SETTINGS = ['NPROCESSORS_ONLN', 'NPROCESSORS_CONF', 'PAGESIZE', 'CLK_TCK'];
const systemSetting = (call, { builder }) => {
    const name = constantOf(call.arguments[0]);
    const isPositive = name !== undefined && POSITIVE_SETTINGS.some((setting) => builder.systemEnumerators.get(`_SC_${setting}`) === name);
    const ranges = isPositive
        ? [
            [-1n, -1n],
            [1n, 2n ** 63n - 1n],
        ]
        : [undefined];
    return builder.choice(call.place, ...ranges.map((range) => builder.chain(call.place, returningAny(call, range), call.next)));
};
const VALUE_MODELS = [
    ...named('alloca alloca_with_align', allocateOnStack),
    ...named('abs labs llabs', absolute),
    ...named('sysconf', systemSetting),
    ...named('posix_memalign', allocateAligned),
];

;// CONCATENATED MODULE: ./build/dist/program/models/control.js




/** Any `longjmp` of the thread may come back here. Locals that were assigned since then are indeterminate. */
const setJump = (call, expansion) => {
    const { builder } = expansion;
    const { place, target, next } = call;
    const relay = expansion.relay(place.thread, 'jump');
    const isContext = call.name.endsWith('context') || call.name === 'vfork';
    const resumed = target && !isContext ? builder.assume(place, compare(graph_read(target), '!=', 0n), next) : next;
    const direct = builder.apartUntilTested(place, next);
    return builder.choice(place, builder.chain(place, isContext ? returningAny(call) : returning(call, 0n), direct), builder.chain(place, [{ kind: 'catch', relay, forgets: call.assignedLater() }, ...returningAny(call)], resumed));
};
const longJump = (call, expansion) => expansion.builder.node(call.place, { kind: 'throw', relay: expansion.relay(call.place.thread, 'jump') });
/** The child of a `vfork` runs in its parent's memory, and its end is a jump back to the parent. */
const halt = (call, expansion) => expansion.traits.vforks ? longJump(call, expansion) : expansion.builder.stop(call.place);
const exit = (call, expansion) => expansion.startSystemThread(call.place, 'exit handlers', halt(call, expansion));
const atExit = (call, { builder }) => {
    const steps = [
        keepIn(REGISTRY.exitHandlers, call.arguments.slice(0, 1)),
        keepIn(REGISTRY.world, call.arguments.slice(1)),
    ];
    return builder.chain(call.place, [...steps, ...returningAny(call)], call.next);
};
const setSignalHandler = (call, expansion) => {
    const { builder } = expansion;
    const from = builder.addressOf(REGISTRY.world);
    const provider = { kind: 'library', name: call.name };
    const previous = call.arguments
        .slice(2, 3)
        .map((to) => ({ kind: 'clobber', to, bytes: undefined, zeroes: false, from, provider }));
    const done = builder.chain(call.place, [...previous, ...returningAny(call, undefined, REGISTRY.world)], call.next);
    const keep = keepIn(REGISTRY.world, call.arguments.slice(1, 2));
    return builder.node(call.place, keep, [expansion.startSystemThread(call.place, 'callbacks', done)]);
};
const sort = (call, expansion) => {
    const { builder } = expansion;
    const element = somewhereIn(pointerArgument(call, 0, builder));
    const provider = { kind: 'library', name: call.name };
    const shuffle = { kind: 'clobber', to: element, bytes: undefined, zeroes: false, from: element, provider };
    // The comparison may be handed copies of the elements, in the library's own memory.
    const operand = anyValueOf(builder.pointerType, [element]);
    const compareAny = (again) => expansion.call(pointerArgument(call, 3, builder), {
        ...call,
        target: undefined,
        arguments: [operand, operand],
        next: again,
    });
    const round = (again) => builder.choice(call.place, builder.node(call.place, shuffle, [again]), compareAny(again));
    return builder.repeat(call.place, round, call.next);
};
const search = (call, expansion) => {
    const { builder } = expansion;
    const element = somewhereIn(pointerArgument(call, 1, builder));
    const operands = [pointerArgument(call, 0, builder), element];
    const compareAny = (next) => expansion.call(pointerArgument(call, 4, builder), { ...call, target: undefined, arguments: operands, next });
    const outcomes = [element, 0n].map((result) => builder.chain(call.place, returning(call, result), call.next));
    return builder.repeat(call.place, compareAny, builder.choice(call.place, ...outcomes));
};
const CONTROL_MODELS = [
    ...named('setjmp _setjmp sigsetjmp __sigsetjmp __sigsetjmp_cancel getcontext vfork', setJump),
    ...named('longjmp _longjmp siglongjmp __longjmp_chk', longJump),
    ...named('abort _exit _Exit trap __stack_chk_fail', halt),
    ...named('exit quick_exit', exit),
    ...named('atexit at_quick_exit on_exit __cxa_atexit', atExit),
    ...named('signal __sysv_signal bsd_signal sigset sigaction', setSignalHandler),
    ...named('qsort', sort),
    ...named('bsearch', search),
];

;// CONCATENATED MODULE: ./build/dist/program/models/specific.js





/** Keys are not told apart. All that is followed is whether the thread has set any, since until then all are null. */
function flagOf(builder) {
    const object = builder.hiddenThreadLocal('the thread-specific data', INT.bits / 8);
    return accessTo(builder.addressOf(object), INT, 'the thread-specific data');
}
function maySetSpecific({ builder, traits }) {
    return traits.followsSpecificData ? [storeTo(flagOf(builder), expression_constant(INT, 1n))] : [];
}
const createKey = (call, { builder }) => {
    const provider = { kind: 'library', name: call.name };
    const to = pointerArgument(call, 0, builder);
    const steps = [
        keepIn(REGISTRY.keyDestructors, [pointerArgument(call, 1, builder)]),
        { kind: 'clobber', to, bytes: call.pointeeBytes[0], zeroes: false, from: undefined, provider },
        ...returningAny(call, SUCCESS_OR_ERROR),
    ];
    return builder.chain(call.place, steps, call.next);
};
/** Only a value that is not null needs memory, and so only that may fail. */
const setSpecific = (call, expansion) => {
    const { builder } = expansion;
    const { place, next } = call;
    const value = pointerArgument(call, 1, builder);
    const steps = [
        keepIn(REGISTRY.threadSpecific, [value]),
        ...maySetSpecific(expansion),
        ...returningAny(call, SUCCESS_OR_ERROR),
    ];
    const sets = builder.chain(place, steps, next);
    if (call.name !== 'pthread_setspecific')
        return sets;
    const clears = builder.chain(place, returning(call, 0n), next);
    return builder.node(place, { kind: 'branch', condition: compare(value, '!=', 0n) }, [sets, clears]);
};
const getSpecific = (call, { builder, traits }) => {
    const { place, next } = call;
    const any = builder.chain(place, returningAny(call, undefined, REGISTRY.threadSpecific), next);
    if (!traits.followsSpecificData || builder.threads[place.thread].interrupts)
        return any;
    const isSet = builder.temp(INT);
    const test = builder.node(place, { kind: 'branch', condition: graph_read(isSet) }, [
        any,
        builder.chain(place, returning(call, 0n), next),
    ]);
    return builder.node(place, { kind: 'load', target: isSet, access: flagOf(builder) }, [test]);
};
const SPECIFIC_MODELS = [
    ...named('pthread_key_create tss_create', createKey),
    ...named('pthread_setspecific tss_set', setSpecific),
    ...named('pthread_getspecific tss_get', getSpecific),
];

;// CONCATENATED MODULE: ./build/dist/program/models/threads.js




/** A start that fails is covered too: the new thread need never be scheduled. */
function create(routineIndex) {
    return (call, expansion) => {
        const { builder } = expansion;
        const routine = pointerArgument(call, routineIndex, builder);
        const thread = expansion.threadFor(routine, call);
        const handle = coerce(builder.addressOf(builder.threads[thread].handle), builder.wordType);
        const steps = [
            { kind: 'spawn', thread, arguments: [routine, pointerArgument(call, routineIndex + 1, builder)] },
            storeTo(accessTo(pointerArgument(call, 0, builder), builder.wordType, 'the thread handle'), handle),
            ...returningAny(call, SUCCESS_OR_ERROR),
        ];
        return builder.chain(call.place, steps, call.next);
    };
}
const models_threads_join = (call, { builder, traits }) => {
    // A join fails only on a detached thread or in a cycle of joins, and nothing can join a main thread that has no handle.
    const succeeds = call.name === 'pthread_join' && call.place.thread === 0 && !traits.joinsMayFail;
    const result = builder.temp(builder.pointerType);
    const value = call.name === 'thrd_join' ? coerce(graph_read(result), INT) : graph_read(result);
    const done = builder.chain(call.place, returningAny(call, succeeds ? [0n, 0n] : SUCCESS_OR_ERROR), call.next);
    const handle = coerce(call.arguments[0], builder.wordType);
    return builder.node(call.place, { kind: 'join', handle, target: result }, [
        storeIfGiven(call, 1, value, builder, done),
    ]);
};
/** Ends the thread, through its cleanup handlers, which glibc reaches by a jump. */
function finishThread(place, expansion) {
    const { builder, traits } = expansion;
    const exits = traits.hasCleanupHandlers ? ['finish', 'jump'] : ['finish'];
    const throws = exits.map((exit) => builder.node(place, { kind: 'throw', relay: expansion.relay(place.thread, exit) }));
    return builder.choice(place, ...throws);
}
const threads_exit = (call, expansion) => {
    const { builder } = expansion;
    const values = call.arguments.slice(0, call.name === 'pthread_exit' ? 1 : 0);
    const keep = keepIn(REGISTRY.threadResults, values);
    const { place } = call;
    const { result } = builder.procedures[place.procedure];
    const isInRoutine = place.procedure === builder.threads[place.thread].procedure && !builder.threads[place.thread].interrupts;
    const finish = isInRoutine && !expansion.traits.hasCleanupHandlers ? expansion.finishOf(place.thread) : undefined;
    if (finish === undefined || !result)
        return builder.node(place, keep, [finishThread(place, expansion)]);
    return builder.chain(place, [keep, { kind: 'assign', target: result, value: coerce(call.arguments[0], result.type) }], finish);
};
/** A callback, or a library's caller, may be running on any thread. */
const threads_self = (call, { builder }) => {
    const { handle, interrupts } = builder.threads[call.place.thread];
    const steps = interrupts || builder.isLibrary
        ? returningAny(call, undefined, REGISTRY.world)
        : returning(call, coerce(builder.addressOf(handle), builder.wordType));
    return builder.chain(call.place, steps, call.next);
};
const equal = (call, { builder }) => {
    const { place, target, next } = call;
    if (!target)
        return next;
    const [first, second] = [0, 1].map((index) => coerce(call.arguments[index], builder.wordType));
    return builder.node(place, { kind: 'branch', condition: compare(first, '==', second) }, [
        builder.chain(place, returningAny(call), builder.assume(place, compare(graph_read(target), '!=', 0n), next)),
        builder.chain(place, returning(call, 0n), next),
    ]);
};
const THREAD_MODELS = [
    ...named('pthread_create', create(2)),
    ...named('pthread_self thrd_current', threads_self),
    ...named('pthread_equal thrd_equal', equal),
    ...named('thrd_create', create(1)),
    ...named('pthread_join thrd_join', models_threads_join),
    ...named('pthread_exit thrd_exit __pthread_unwind_next', threads_exit),
];

;// CONCATENATED MODULE: ./build/dist/program/models/index.js








const MODELS = new Map([
    ...LOCK_MODELS,
    ...THREAD_MODELS,
    ...SPECIFIC_MODELS,
    ...CONTROL_MODELS,
    ...VALUE_MODELS,
]);
/** Whether a function without a body is the system's. A project's own `send` or `sem_check` may do anything. */
function isStandard({ name, system }) {
    return (system ||
        /^__VERIFIER_(nondet|atomic_(begin|end)$)/.test(name) ||
        (WELL_KNOWN.test(name) && (LIBRARY.has(name) || MODELS.has(name))));
}
/**
 * The worst that the assumptions allow a function without a body. It may keep its arguments, write and unlock all
 * that has escaped, have escaped functions called at any time, exit, and jump. One that is not the system's may also
 * end the thread, and start others that write exported objects and call exported functions.
 */
function opaqueCall(call, isSystem, expansion) {
    const { builder, traits } = expansion;
    const { place, name, target } = call;
    const world = builder.addressOf(REGISTRY.world);
    const provider = { kind: 'function', name };
    const result = target ? [{ kind: 'input', target, range: undefined, from: REGISTRY.world, provider }] : [];
    const outcomes = [builder.chain(place, result, call.next)];
    if (traits.setsJumps)
        outcomes.push(builder.node(place, { kind: 'throw', relay: expansion.relay(place.thread, 'jump') }));
    const endResult = keepIn(REGISTRY.threadResults, [world]);
    if (!isSystem)
        outcomes.push(builder.node(place, endResult, [finishThread(place, expansion)]));
    const write = { kind: 'clobber', to: world, bytes: undefined, zeroes: false, from: undefined, provider };
    let entry = builder.choice(place, ...outcomes);
    // A library's callers already run at any time; what remains is that they may run on this thread, under its locks.
    if (!isSystem && builder.isLibrary)
        entry = expansion.callExported(place, entry);
    else
        entry = expansion.startSystemThread(place, isSystem ? 'callbacks' : 'outside code', entry);
    entry = builder.node(place, write, [entry]);
    entry = expansion.startSystemThread(place, 'exit handlers', entry);
    const keep = keepIn(REGISTRY.world, call.arguments, ASYNCHRONOUS_WRITERS.has(name));
    // A library may set a key of its own and hand it out. In a callback, the call that led to it has done so.
    const setsKey = builder.threads[place.thread].interrupts ? [] : maySetSpecific(expansion);
    return builder.chain(place, [keep, ...setsKey, { kind: 'unlock', address: world }], entry);
}
/** The code for a call of a function that has no body. */
function libraryCall(call, isSystem, expansion) {
    if (!isSystem)
        return opaqueCall(call, false, expansion);
    const effects = LIBRARY.get(call.name);
    const model = MODELS.get(call.name) ?? (effects && modelOfEffects(effects));
    if (model)
        return model(call, expansion);
    if (call.name.startsWith('__VERIFIER_nondet_')) {
        const from = call.target?.type.kind === 'pointer' ? REGISTRY.world : undefined;
        return expansion.builder.chain(call.place, returningAny(call, undefined, from), call.next);
    }
    const opaque = opaqueCall(call, isSystem, expansion);
    return call.name === 'swapcontext' ? expansion.builder.choice(call.place, opaque, setJump(call, expansion)) : opaque;
}

;// CONCATENATED MODULE: ./build/dist/program/calls.js








const MAX_INDIRECT_DEPTH = 2;
const SMALL_GRAPH = 1000;
/** Turns calls into nodes: a copy of the callee while the budget lasts, and else a call of one shared procedure. */
class calls_Calls {
    expansion;
    pointsTo;
    later;
    builder;
    plan;
    indirect = new Set();
    shared = new Map();
    constructor(expansion, pointsTo, 
    /** Takes the work that must wait until the current piece of the graph is whole. */
    later) {
        this.expansion = expansion;
        this.pointsTo = pointsTo;
        this.later = later;
        this.builder = expansion.builder;
        this.plan = planInlining(this.builder.program);
    }
    call(callee, call) {
        const direct = callee.kind === 'address' ? this.builder.functionSymbols.get(callee.index) : undefined;
        if (direct !== undefined)
            return this.callSymbol(direct, call, this.roomBelow(4 * NODE_BUDGET));
        this.indirect.add(call.place.source);
        const targets = [];
        const next = [];
        this.pointsTo.watch(callee, (object) => this.later(() => {
            const entry = targets.includes(object) ? undefined : this.callObject(object, call);
            if (entry === undefined)
                return;
            targets.push(object);
            next.push(entry);
        }));
        return this.builder.node(call.place, { kind: 'dispatch', callee, targets }, next);
    }
    /** The size of the largest function to inline, if the graph should stay below `budget`. */
    roomBelow(budget) {
        return this.builder.nodes.length < budget ? Infinity : TINY_FUNCTION;
    }
    callSymbol(symbol, call, room) {
        const { builder, plan } = this;
        const { name } = builder.program.symbols[symbol];
        const body = plan.bodyOf(symbol);
        if (!body) {
            const place = { ...call.place, operands: call.arguments };
            return libraryCall({ ...call, place, name }, isStandard(builder.program.symbols[symbol]), this.expansion);
        }
        const isActive = call.stack.some((caller) => caller.symbol === symbol);
        const inlines = !isActive && plan.inlines(symbol) && plan.sizeOf(symbol) <= room;
        const enter = (site) => (inlines ? this.inline(symbol, body, site) : this.share(symbol, body, site));
        if (!name.startsWith('__VERIFIER_atomic_'))
            return enter(call);
        const next = builder.node(call.place, LEAVE_ATOMIC_SECTION, [call.next]);
        return builder.node(call.place, ENTER_ATOMIC_SECTION, [enter({ ...call, next })]);
    }
    callObject(object, call) {
        const symbol = this.builder.functionSymbols.get(object);
        // The plan knows only direct calls, and functions that call each other through a table multiply at each level.
        const depth = call.stack.filter(({ place }) => this.indirect.has(place.source)).length;
        const isTooDeep = depth >= MAX_INDIRECT_DEPTH && this.builder.nodes.length > SMALL_GRAPH;
        if (symbol !== undefined)
            return this.callSymbol(symbol, call, isTooDeep ? 0 : this.roomBelow(NODE_BUDGET));
        const isUnknown = object === REGISTRY.world || object === REGISTRY.system;
        // A pointer from outside is the system's, unless there is other code for it to come from.
        const isSystem = object === REGISTRY.world && !this.expansion.traits.mayPointToOutsideCode;
        return isUnknown ? opaqueCall({ ...call, name: 'a function pointer' }, isSystem, this.expansion) : undefined;
    }
    inline(symbol, body, call) {
        const { builder } = this;
        const { place, target, next } = call;
        const frame = createFrame(builder, body, builder.program.symbols[symbol].unit, place);
        const stack = [...call.stack, { symbol, place, lastCalls: new Map() }];
        this.later(() => expandFrame(frame, { target, next, stack }, this.expansion));
        const named = parametersOf(frame).map((parameter, index) => ({
            kind: 'assign',
            target: parameter,
            value: coerce(call.arguments[index], parameter.type),
        }));
        return builder.chain(place, [...named, ...passUnnamed(builder, frame, call.arguments)], frame.entry);
    }
    share(symbol, body, call) {
        const { builder } = this;
        const frame = ensure(this.shared, `${call.place.thread} ${symbol}`, () => this.procedureFor(symbol, body, call.place));
        const { procedure } = frame.place;
        const { parameters, result } = builder.procedures[procedure];
        const values = parameters.map((parameter, index) => coerce(call.arguments[index], parameter.type));
        const target = call.target && result && builder.temp(result.type);
        const steps = [
            ...passUnnamed(builder, frame, call.arguments),
            { kind: 'call', procedure, arguments: values, target },
            ...(call.target ? returning(call, coerce(target && graph_read(target), call.target.type)) : []),
        ];
        return builder.chain(call.place, steps, call.next);
    }
    procedureFor(symbol, body, { thread }) {
        const { builder } = this;
        const place = { procedure: builder.procedures.length, thread, source: undefined };
        const frame = createFrame(builder, body, builder.program.symbols[symbol].unit, place);
        const [type] = body.nodes.flatMap(({ instruction }) => (instruction.kind === 'return' && instruction.value?.type) || []);
        const result = type && builder.temp(type);
        const exit = builder.node(place, { kind: 'end', result });
        const entry = builder.node(place, graph_SKIP, [frame.entry]);
        builder.procedures.push({ thread, entry, exit, parameters: parametersOf(frame), result });
        this.later(() => expandFrame(frame, { target: result, next: exit, stack: [{ symbol, place, lastCalls: new Map() }] }, this.expansion));
        return frame;
    }
}

;// CONCATENATED MODULE: ./build/dist/program/interruptions.js

/** Between two of these a thread's memory, as it and others see it, does not change. */
const EFFECTS = new Set(['store', 'clobber', 'lock', 'unlock', 'spawn', 'call', 'catch']);
/**
 * Adds the ways out that no statement shows: a thread may be cancelled anywhere, and a signal handler or callback
 * that jumps or ends its thread does so in whichever thread it interrupted.
 */
function addInterruptions(expansion, escaped) {
    const { builder, traits } = expansion;
    const { nodes, threads, procedures } = builder;
    const handlersLeaveBy = (exit, names) => builder.program.symbols.some(({ name, definition }) => !definition && names.test(name)) &&
        nodes.some(({ step, thread }) => {
            return step.kind === 'throw' && threads[thread].interrupts && step.relay === expansion.relay(thread, exit);
        });
    const mayJump = handlersLeaveBy('jump', /longjmp|(set|swap)context/);
    const mayFinish = traits.cancels || handlersLeaveBy('finish', /^(pthread|thrd)_exit$/);
    const isCancellable = (thread) => mayFinish || (traits.hasOutsideCode && escaped.has(threads[thread].handle));
    if (!mayJump && !threads.some((_, thread) => isCancellable(thread)))
        return;
    const entries = new Set(threads.map((thread) => procedures[thread.procedure].entry));
    const isSetJump = (next) => next.some((node) => nodes[node].step.kind === 'catch');
    for (const [id, node] of [...nodes.entries()]) {
        if (!EFFECTS.has(node.step.kind) && !entries.has(id) && !isSetJump(node.next))
            continue;
        const ways = [];
        if (isCancellable(node.thread))
            ways.push(finishThread(node, expansion));
        if (mayJump)
            ways.push(builder.node(node, { kind: 'throw', relay: expansion.relay(node.thread, 'jump') }));
        if (ways.length > 0)
            node.next = node.step.kind === 'skip' ? [...node.next, ...ways] : [builder.choice(node, ...node.next, ...ways)];
    }
}

;// CONCATENATED MODULE: ./build/dist/program/outside.js




const CALLER = { kind: 'caller', name: 'a function' };
/** Slots beyond these are never written, and so hold any value too. */
const UNNAMED_ARGUMENTS = 8;
/** No model of a library function looks at more. */
const MODELLED_ARGUMENTS = 5;
/** The code that calls into the program: a library's callers, functions without a body, and the C library. */
class Outside {
    builder;
    calls;
    pointsTo;
    later;
    procedures = new Map();
    constructor(builder, calls, pointsTo, later) {
        this.builder = builder;
        this.calls = calls;
        this.pointsTo = pointsTo;
        this.later = later;
    }
    /** Runs `useExports` on the thread of `place`. */
    callExported(place, next) {
        const { builder } = this;
        const procedure = ensure(this.procedures, place.thread, () => {
            const inside = { procedure: builder.procedures.length, thread: place.thread, source: undefined };
            const exit = builder.node(inside, { kind: 'end', result: undefined });
            const entry = builder.node(inside);
            builder.procedures.push({ thread: place.thread, entry, exit, parameters: [], result: undefined });
            this.later(() => builder.define(entry, graph_SKIP, [this.useExports(inside, exit)]));
            return inside.procedure;
        });
        return builder.node(place, { kind: 'call', procedure, arguments: [], target: undefined }, [next]);
    }
    /** Calls the escaped functions and `others` in any order, with any arguments. Each call goes on to `again`. */
    callEscaped(place, exit, others = [], again) {
        const { builder } = this;
        const alternatives = [exit];
        const head = builder.node(place, graph_SKIP, alternatives);
        const called = new Set();
        const add = (symbol) => {
            if (!called.has(symbol))
                alternatives.push(this.callWithAnything(place, symbol, again ?? head));
            called.add(symbol);
        };
        others.forEach(add);
        this.pointsTo.onEscape((object) => {
            const symbol = builder.functionSymbols.get(object);
            if (symbol !== undefined)
                this.later(() => add(symbol));
        });
        return head;
    }
    /** Calls the functions kept in `registry` any number of times, on pointers from the registry `from`. */
    callRegistered(place, registry, from, next) {
        const { builder } = this;
        const [callee, argument] = [builder.temp(builder.pointerType), builder.temp(builder.pointerType)];
        const inputs = [
            { kind: 'input', target: callee, range: undefined, from: registry, provider: CALLER },
            { kind: 'input', target: argument, range: undefined, from, provider: CALLER },
        ];
        const call = (again) => this.calls.call(graph_read(callee), plainCall(place, [graph_read(argument), graph_read(argument)], again));
        return builder.repeat(place, (again) => builder.chain(place, inputs, call(again)), next);
    }
    /** Writes the exported and escaped objects, and calls such functions, any number of times. */
    useExports(place, exit) {
        const { builder } = this;
        const exported = [];
        for (const [symbol, { linkage, definition }] of builder.program.symbols.entries()) {
            if (linkage === 'internal' || !definition || symbol === builder.program.main)
                continue;
            if (definition.kind === 'function')
                exported.push(symbol);
            else
                this.pointsTo.escape(builder.objectOfSymbol(symbol));
        }
        const again = builder.node(place);
        const to = builder.addressOf(REGISTRY.world);
        const provider = builder.isLibrary ? CALLER : { kind: 'function', name: 'a function without a body' };
        const write = { kind: 'clobber', to, bytes: undefined, zeroes: false, from: undefined, provider };
        const head = this.callEscaped(place, exit, exported, again);
        builder.define(again, graph_SKIP, [builder.chain(place, [{ kind: 'unlock', address: to }, write], head)]);
        // Such code shares the program's keys.
        const specific = builder.temp(builder.pointerType);
        const steps = [
            { kind: 'input', target: specific, range: undefined, from: REGISTRY.threadSpecific, provider },
            keepIn(REGISTRY.world, [graph_read(specific)]),
            keepIn(REGISTRY.threadSpecific, [to]),
        ];
        return builder.chain(place, steps, again);
    }
    callWithAnything(place, symbol, next) {
        const { builder } = this;
        const { definition, name } = builder.program.symbols[symbol];
        const body = definition?.kind === 'function' ? definition : undefined;
        const types = body?.parameters.map(({ type }) => type) ?? Array(MODELLED_ARGUMENTS).fill(builder.pointerType);
        if (body?.variadicArea !== undefined)
            types.push(...Array(UNNAMED_ARGUMENTS).fill(builder.pointerType));
        const values = types.map((type) => builder.temp(type));
        const inside = { ...place, source: body?.nodes[0] };
        const result = builder.temp(builder.pointerType);
        const keep = keepIn(REGISTRY.world, [graph_read(result)]);
        const call = plainCall(inside, values.map(graph_read), builder.node(place, keep, [next]), result);
        const provider = { ...CALLER, name };
        const inputs = values.map((target) => ({ kind: 'input', target, range: undefined, from: REGISTRY.world, provider }));
        return builder.chain(inside, inputs, this.calls.callSymbol(symbol, call, this.calls.roomBelow(NODE_BUDGET / 4)));
    }
}

;// CONCATENATED MODULE: ./build/dist/program/pointer-sets.js




const WHOLE = regionAt(0, 0, Infinity);
/** Sets of pointers, and the edges along which they flow. The object `world` stands for all that has escaped. */
class PointerSets {
    graph;
    escaped = new Set();
    contents = new Map();
    queue = [];
    escapeListeners = [];
    unescaped = [];
    constructor(graph) {
        this.graph = graph;
    }
    /** The objects that pointers stored in `object` may point into. */
    pointeesOf(object) {
        const written = this.contents.get(object)?.written.values() ?? [];
        return [...written].flatMap(({ holder }) => [...holder.pointees.keys()]);
    }
    onEscape(listener) {
        this.escapeListeners.push(listener);
        for (const object of this.escaped)
            listener(object);
    }
    escape(object) {
        if (this.escaped.has(object) || this.graph.objects[object].kind === 'registry')
            return;
        this.escaped.add(object);
        this.unescaped.push(object);
        for (const listener of this.escapeListeners)
            listener(object);
    }
    exposeContents(object) {
        // Whoever has a thread's handle can get its result.
        const owner = this.graph.objects[object].kind === 'thread' ? REGISTRY.threadResults : object;
        this.listen(this.slot(owner, WHOLE, 'read'), (pointee) => this.escape(pointee));
        if (!this.graph.objects[object].readOnly)
            this.add(this.slot(object, WHOLE, 'written'), REGISTRY.world, ANYWHERE);
    }
    /** Runs to the fixpoint. */
    propagate() {
        while (this.queue.length > 0 || this.unescaped.length > 0) {
            for (const object of this.unescaped.splice(0))
                this.exposeContents(object);
            for (const [holder, object, pointee] of this.queue.splice(0)) {
                pointee.queued = false;
                for (const listener of holder.listeners)
                    listener(object, pointee.offsets);
            }
        }
    }
    slot(object, region, use) {
        const contents = ensure(this.contents, object, () => ({ written: new Map(), read: new Map() }));
        const key = keyOfRegion(region);
        const known = contents[use].get(key);
        if (known)
            return known.holder;
        const holder = newHolder();
        contents[use].set(key, { region, holder });
        for (const other of contents[use === 'read' ? 'written' : 'read'].values()) {
            if (!overlaps(region, other.region))
                continue;
            if (use === 'read')
                this.connect(other.holder, holder);
            else
                this.connect(holder, other.holder);
        }
        return holder;
    }
    connect(from, to) {
        this.listen(from, (object, offsets) => this.add(to, object, offsets));
    }
    listen(holder, listener) {
        holder.listeners.push(listener);
        replay(holder, listener);
    }
    add(holder, object, offsets) {
        // Beside `world`, naming an object that it stands for adds nothing.
        if (this.escaped.has(object) && holder.pointees.has(REGISTRY.world))
            return;
        let pointee = holder.pointees.get(object);
        if (pointee) {
            const joined = joinOffsets(pointee.offsets, offsets, pointee.growths);
            if (joined === pointee.offsets)
                return;
            pointee.offsets = joined;
            pointee.growths++;
        }
        else {
            pointee = {
                offsets: this.graph.objects[object].kind === 'registry' ? ANYWHERE : offsets,
                growths: 0,
                queued: false,
            };
            holder.pointees.set(object, pointee);
        }
        if (!pointee.queued)
            this.queue.push([holder, object, pointee]);
        pointee.queued = true;
    }
}
function newHolder() {
    return { pointees: new Map(), listeners: [] };
}
function replay(holder, listener) {
    for (const [object, { offsets }] of holder.pointees)
        listener(object, offsets);
}

;// CONCATENATED MODULE: ./build/dist/program/points-to.js






const MAX_WORDS_COPIED_APART = 32;
/**
 * Andersen's analysis over the graph, sensitive to fields and, through inlining, to calling contexts. Integers carry
 * pointers too, so that casts and byte-wise copies lose none.
 */
class PointsTo extends PointerSets {
    lent = new Set();
    temps = new Map();
    nodesSeen = 0;
    objectsSeen = 0;
    /** Takes in the nodes and objects added since the last call, and runs to the fixpoint. */
    solve() {
        const { nodes, objects } = this.graph;
        for (; this.objectsSeen < objects.length; this.objectsSeen++)
            this.addObject(this.objectsSeen);
        for (; this.nodesSeen < nodes.length; this.nodesSeen++)
            this.addStep(nodes[this.nodesSeen].step);
        this.propagate();
    }
    /** Tells `listener` of each object that `expression` may point into, now and whenever that grows. */
    watch(expression, listener) {
        this.trace(expression, listener, (holder, inner) => this.listen(holder, inner));
    }
    targetsOf(expression) {
        const targets = new Map();
        const collect = (object, offsets) => {
            const known = targets.get(object);
            targets.set(object, known ? joinOffsets(known, offsets, 0) : offsets);
        };
        this.trace(expression, collect, replay);
        return targets;
    }
    /** The objects that a library may write at any time. */
    lentObjects() {
        const reached = reachableFrom(this.lent, (object) => this.pointeesOf(object));
        return this.lent.has(REGISTRY.world) ? this.escaped : reached;
    }
    trace(expression, listener, subscribe) {
        const through = (operand, move) => this.trace(operand, (object, offsets) => listener(object, move(offsets)), subscribe);
        switch (expression.kind) {
            case 'constant':
                if (expression.type.kind === 'pointer' && expression.value !== 0n)
                    listener(REGISTRY.system, ANYWHERE);
                return;
            case 'temp':
                subscribe(this.holderOf(expression), listener);
                return;
            case 'address':
                listener(expression.index, START);
                return;
            case 'convert':
                this.trace(expression.operand, listener, subscribe);
                if (expression.type.kind === 'pointer' && expression.operand.type.kind !== 'pointer') {
                    const { operand } = expression;
                    if (operand.kind !== 'constant')
                        listener(REGISTRY.world, ANYWHERE);
                    else if (operand.value !== 0n)
                        listener(REGISTRY.system, ANYWHERE);
                }
                return;
            case 'offset': {
                const { pointer, index, scale } = expression;
                if (index.kind === 'constant')
                    through(pointer, (offsets) => moveByConstant(offsets, Number(index.value) * scale));
                else
                    through(pointer, (offsets) => moveByIndex(offsets, scale));
                // `(char *)0 + n` is a way to spell a cast.
                if (pointer.kind === 'constant')
                    this.trace({ kind: 'convert', type: pointer.type, operand: index }, listener, subscribe);
                return;
            }
            case 'array':
                through(expression.pointer, (offsets) => (expression.isCast ? castToStruct : enterArray)(offsets, expression.bytes));
                return;
            case 'arithmetic':
                through(expression.left, () => ANYWHERE);
                through(expression.right, () => ANYWHERE);
                return;
            case 'difference':
                if (expression.right.kind === 'constant')
                    through(expression.left, () => ANYWHERE);
                return;
            case 'unknown':
                for (const operand of expression.operands)
                    through(operand, () => ANYWHERE);
                if (expression.cause === 'unmodelled')
                    listener(REGISTRY.world, ANYWHERE);
                return;
            case 'comparison':
                return;
        }
    }
    addObject(object) {
        const { kind, initial } = this.graph.objects[object];
        if (kind === 'external')
            this.escape(object);
        if (object === REGISTRY.world)
            this.listen(this.slot(object, WHOLE, 'read'), (pointee) => this.escape(pointee));
        if (object === REGISTRY.world || object === REGISTRY.system)
            this.add(this.slot(object, WHOLE, 'written'), REGISTRY.world, ANYWHERE);
        for (const { offset, bit, value } of initial ?? []) {
            this.watch(value, (pointee, offsets) => {
                this.add(this.slot(object, regionAt(offset, bit, value.type.bits), 'written'), pointee, offsets);
            });
        }
    }
    addStep(step) {
        switch (step.kind) {
            case 'assign':
                this.assign(step.target, step.value);
                return;
            case 'input':
                if (step.from !== undefined)
                    this.connect(this.slot(step.from, WHOLE, 'read'), this.holderOf(step.target));
                return;
            case 'allocate':
                this.add(this.holderOf(step.target), step.object, START);
                return;
            case 'load':
                this.load(step.access.address, scalarRegion(step.access), this.holderOf(step.target));
                return;
            case 'store':
                if (step.access.type.bits < this.graph.pointerBits)
                    this.smear(step.access.address, scalarRegion(step.access));
                this.store(step.access.address, scalarRegion(step.access), (listener) => this.watch(step.value, listener));
                return;
            case 'clobber':
                if (step.bytes !== undefined && 8 * step.bytes < this.graph.pointerBits)
                    this.smear(step.to, (offsets, size) => blockRegion(offsets, step.bytes, size));
                if (step.from)
                    this.copy(step.to, step.from, step.bytes, step.size !== undefined);
                return;
            case 'keep':
                for (const value of step.values) {
                    this.watch(value, (object, offsets) => {
                        this.add(this.slot(step.registry, WHOLE, 'written'), object, offsets);
                        if (step.lends)
                            this.lent.add(object);
                    });
                }
                return;
            case 'call':
            case 'spawn': {
                const procedure = step.kind === 'call' ? step.procedure : this.graph.threads[step.thread].procedure;
                const { parameters, result } = this.graph.procedures[procedure];
                for (const [index, value] of step.arguments.entries())
                    this.assign(parameters[index], value);
                if (step.kind === 'call' && step.target && result)
                    this.connect(this.holderOf(result), this.holderOf(step.target));
                return;
            }
            case 'join':
                this.watch(step.handle, (object) => {
                    if (object === REGISTRY.world)
                        this.add(this.holderOf(step.target), object, ANYWHERE);
                });
                this.connect(this.slot(REGISTRY.threadResults, WHOLE, 'read'), this.holderOf(step.target));
                return;
            default:
        }
    }
    assign(target, value) {
        this.watch(value, (object, offsets) => this.add(this.holderOf(target), object, offsets));
    }
    load(address, regionOf, target) {
        const connected = new Set();
        this.watchSlots(address, regionOf, 'read', (slot) => {
            if (!connected.has(slot))
                this.connect(slot, target);
            connected.add(slot);
        });
    }
    store(address, regionOf, watchValue) {
        // Most stores never write a pointer, and need no slot.
        let value;
        watchValue((object, offsets) => {
            if (!value) {
                const holder = newHolder();
                const connected = new Set();
                value = holder;
                this.watchSlots(address, regionOf, 'written', (slot) => {
                    if (!connected.has(slot))
                        this.connect(holder, slot);
                    connected.add(slot);
                });
            }
            this.add(value, object, offsets);
        });
    }
    /** A store over part of a pointer may move it. */
    smear(address, regionOf) {
        const overwritten = newHolder();
        this.load(address, regionOf, overwritten);
        this.store(address, regionOf, (listener) => this.listen(overwritten, (object) => listener(object, ANYWHERE)));
    }
    copy(to, from, bytes, isSized) {
        // A copy with a computed size may be meant to span several members. Input stops at the end of its buffer.
        const mayOverrun = isSized && !(from.kind === 'address' && from.index === REGISTRY.world);
        const word = this.graph.pointerBits / 8;
        const apart = bytes !== undefined && bytes <= word * MAX_WORDS_COPIED_APART;
        for (let start = 0; start < (apart ? bytes : 1); start += word) {
            const length = apart ? Math.min(word, bytes - start) : bytes;
            const regionOf = (offsets, size) => blockRegion(moveByConstant(mayOverrun ? { ...offsets, ceiling: Infinity } : offsets, start), length, size);
            const carried = newHolder();
            this.load(from, regionOf, carried);
            this.store(to, regionOf, (listener) => this.listen(carried, listener));
        }
    }
    watchSlots(address, regionOf, use, found) {
        this.watch(address, (object, offsets) => {
            const { kind, bytes, readOnly } = this.graph.objects[object];
            if (use === 'written' && readOnly)
                return;
            const region = kind === 'registry' ? WHOLE : regionOf(offsets, bytes);
            // A pointer stored at a fixed address or in the library's memory has left the program.
            const owner = use === 'written' && object === REGISTRY.system ? REGISTRY.world : object;
            if (region)
                found(this.slot(owner, region, use));
        });
    }
    holderOf(temp) {
        return ensure(this.temps, temp.id, newHolder);
    }
}
function scalarRegion({ bit, type }) {
    return (offsets, size) => accessedRegion(offsets, bit, type.bits, size);
}

;// CONCATENATED MODULE: ./build/dist/program/traits.js


const STANDARD_OBJECTS = /^(_*std(in|out|err)p?|opt(arg|ind|opt|err)|_*environ)$/;
/** The expressions that may yield a pointer, or say where one is read from. */
function valuesOf(instruction) {
    if (instruction.kind === 'call')
        return [instruction.callee, ...instruction.arguments];
    if (instruction.kind === 'copy')
        return [instruction.from];
    return [
        ...('access' in instruction ? [instruction.access.address] : []),
        ...('value' in instruction && instruction.value ? [instruction.value] : []),
        ...('operand' in instruction ? [instruction.operand] : []),
        ...('desired' in instruction ? [instruction.desired] : []),
    ];
}
/** 0, 1 and -1 are no addresses but marks, such as `SIG_IGN` and `MAP_FAILED`. */
function isMadeUpPointer(part) {
    if (part.type.kind !== 'pointer')
        return false;
    if (part.kind === 'constant')
        return BigInt.asUintN(part.type.bits, part.value + 1n) > 2n;
    if (part.kind === 'offset')
        return part.pointer.kind === 'constant';
    return part.kind === 'convert'
        ? part.operand.type.kind !== 'pointer'
        : part.kind === 'unknown' && part.cause === 'unmodelled';
}
function castsNumbersToPointers({ symbols }) {
    let casts = false;
    for (const { definition } of symbols) {
        const values = definition?.kind === 'function'
            ? definition.nodes.flatMap(({ instruction }) => valuesOf(instruction))
            : (definition?.initial.map(({ value }) => value) ?? []);
        for (const value of values) {
            walk(value, (part) => {
                casts ||= isMadeUpPointer(part);
            });
        }
    }
    return casts;
}
function traitsOf(program) {
    const undefinedNames = program.symbols.flatMap(({ name, definition }) => (definition ? [] : [name]));
    const names = [...undefinedNames, ...program.units.flatMap((unit) => [...unit.systemEnumerators.keys()])].join('\n');
    const mentions = (pattern) => new RegExp(`^(${pattern})$`, 'm').test(names);
    const isLibrary = program.main === undefined;
    const recursive = mentions('PTHREAD_MUTEX_RECURSIVE\\w*|mtx_recursive');
    const unreliableMutexes = mentions('pthread_mutexattr_setrobust\\w*|PTHREAD_PRIO_PROTECT|\\w+_setprioceiling');
    const hasOutsideCode = isLibrary ||
        program.symbols.some((symbol) => symbol.kind === 'function' && !symbol.definition && !isStandard(symbol));
    const hasOutsideData = program.symbols.some(({ kind, name, definition }) => kind === 'object' && !definition && !STANDARD_OBJECTS.test(name));
    const otherKinds = unreliableMutexes || mentions('PTHREAD_MUTEX_ERRORCHECK\\w*|pthread_mutexattr_setprotocol');
    const hasCleanupHandlers = mentions('__pthread_register_cancel\\w*');
    return {
        unusualMutexes: isLibrary || recursive || otherKinds || mentions('pthread_mutexattr_settype|mtx_init'),
        onlyRecursiveMutexes: recursive && !otherKinds,
        unreliableMutexes,
        hasOutsideCode,
        mayPointToOutsideCode: hasOutsideCode ||
            hasOutsideData ||
            mentions('dl\\w+|mmap\\w*|mprotect|GetProcAddress|__VERIFIER_nondet_p\\w+') ||
            castsNumbersToPointers(program),
        followsSpecificData: mentions('pthread_getspecific|tss_get') && !hasOutsideCode && !hasOutsideData,
        joinsMayFail: hasOutsideCode || mentions('pthread_(self|detach|attr_setdetachstate)|fork|\\w+join_np'),
        vforks: mentions('vfork'),
        cancels: mentions('pthread_cancel') || (isLibrary && hasCleanupHandlers),
        hasCleanupHandlers,
        catchesSignals: hasOutsideCode || mentions('(__sysv_|bsd_|sysv_)?signal|sigaction|sigset'),
        hasKeys: mentions('pthread_key_create|tss_create'),
        setsJumps: mentions('\\w*setjmp\\w*|getcontext|swapcontext|vfork'),
        hasExitHandlers: mentions('atexit|at_quick_exit|on_exit|__cxa_atexit') ||
            program.symbols.some(({ definition }) => definition?.kind === 'function' && definition.runsAtExit),
    };
}

;// CONCATENATED MODULE: ./build/dist/program/expand.js












/** The program as one graph per thread. The graph and the points-to sets grow together: each feeds the other. */
function expand(program) {
    const expander = new Expander(program);
    expander.run();
    return { graph: expander.builder, pointsTo: expander.pointsTo };
}
class Expander {
    program;
    builder;
    traits;
    pointsTo;
    calls;
    outside;
    work = [];
    relays = new Map();
    origins = new Map();
    systemThreads = new Map();
    finishes = new Map();
    constructor(program) {
        this.program = program;
        this.builder = new Builder(program);
        this.traits = traitsOf(program);
        this.pointsTo = new PointsTo(this.builder);
        const later = (work) => {
            this.work.push(work);
        };
        this.calls = new calls_Calls(this, this.pointsTo, later);
        this.outside = new Outside(this.builder, this.calls, this.pointsTo, later);
    }
    run() {
        this.addThread('main', false, 0, (place) => this.mainBody(place));
        this.complete();
        addInterruptions(this, this.pointsTo.escaped);
        this.complete();
        this.builder.finish();
    }
    call(callee, call) {
        return this.calls.call(callee, call);
    }
    relay(thread, exit) {
        const { procedure } = this.builder.threads[thread];
        return ensure(this.relays, `${thread} ${exit}`, () => this.builder.node({ procedure, thread, source: undefined }));
    }
    finishOf(thread) {
        return this.finishes.get(thread);
    }
    threadFor(routine, call) {
        const { builder } = this;
        const path = [...call.stack.map((caller) => caller.place.source ?? caller.symbol), call.place.source];
        const known = this.sameThread(call.place.thread, path);
        if (known !== undefined)
            return known;
        const isDirect = routine.kind === 'address';
        const name = isDirect ? builder.objects[routine.index].name : 'a thread';
        const thread = this.addThread(name, false, 2, (place, [callee, argument], result, finish) => {
            const keep = keepIn(REGISTRY.threadResults, [graph_read(result)]);
            // A thread may be reused for another start, so only the parameter knows every routine.
            return this.call(graph_read(callee), plainCall({ ...place, source: call.place.source }, [graph_read(argument)], builder.node(place, keep, [finish]), result));
        });
        this.origins.set(thread, { parent: call.place.thread, path });
        this.pointsTo.watch(routine, (object) => {
            if (builder.threads[thread].name === 'a thread' && builder.objects[object].kind === 'function') {
                builder.threads[thread].name = builder.objects[object].name;
            }
        });
        return thread;
    }
    startSystemThread(place, kind, next) {
        if (kind === 'exit handlers' && !this.traits.hasExitHandlers)
            return next;
        const body = (inside, _parameters, _result, finish) => {
            if (kind === 'exit handlers')
                return this.callExitHandlers(inside, finish);
            return kind === 'callbacks' ? this.outside.callEscaped(inside, finish) : this.outside.useExports(inside, finish);
        };
        const thread = ensure(this.systemThreads, kind, () => this.addThread(kind, true, 0, body));
        return this.builder.node(place, { kind: 'spawn', thread, arguments: [] }, [next]);
    }
    callExported(place, next) {
        return this.outside.callExported(place, next);
    }
    complete() {
        do {
            for (const work of this.work)
                work();
            this.work.length = 0;
            this.builder.initialiseObjects();
            this.pointsTo.solve();
        } while (this.work.length > 0);
    }
    /** A thread that starts its own kind is one thread, and so are all that one call starts once the graph is large. */
    sameThread(parent, path) {
        const isSame = (a, b) => a.length === b.length && a.every((step, index) => step === b[index]);
        for (let thread = parent, origin = this.origins.get(thread); origin; origin = this.origins.get(thread)) {
            if (isSame(origin.path, path))
                return thread;
            thread = origin.parent;
        }
        if (this.calls.plan.isComplete && this.builder.nodes.length < NODE_BUDGET)
            return undefined;
        // The call of `pthread_create` and that of the wrapper around it, or at the very end only the first.
        const depth = this.builder.nodes.length < 3 * NODE_BUDGET ? 2 : 1;
        for (const [thread, origin] of this.origins)
            if (isSame(origin.path.slice(-depth), path.slice(-depth)))
                return thread;
        return undefined;
    }
    addThread(name, interrupts, parameterCount, body) {
        const { builder } = this;
        const thread = builder.threads.length;
        const place = { procedure: builder.procedures.length, thread, source: undefined };
        const parameters = Array.from({ length: parameterCount }, () => builder.temp(builder.pointerType));
        const result = builder.temp(builder.pointerType);
        const entry = builder.node(place);
        const exit = builder.node(place, { kind: 'end', result });
        builder.procedures.push({ thread, entry, exit, parameters, result });
        builder.threads.push({
            name,
            procedure: place.procedure,
            handle: builder.object({ kind: 'thread', name }),
            interrupts,
        });
        this.work.push(() => {
            // The last thread to end runs the exit handlers, and that can only be so if the main thread has ended.
            const ended = thread === 0 ? this.startSystemThread(place, 'exit handlers', exit) : exit;
            const finish = this.traits.hasKeys
                ? this.outside.callRegistered(place, REGISTRY.keyDestructors, REGISTRY.threadSpecific, ended)
                : ended;
            this.finishes.set(thread, finish);
            const early = builder.node(place, { kind: 'catch', relay: this.relay(thread, 'finish'), forgets: [] }, [finish]);
            builder.define(entry, graph_SKIP, [body(place, parameters, result, finish), early]);
        });
        return thread;
    }
    mainBody(place) {
        const { builder, program } = this;
        const exit = this.startSystemThread(place, 'exit handlers', builder.stop(place));
        let entry;
        if (program.main === undefined) {
            const thread = this.addThread('caller', false, 0, (inside, _parameters, _result, finish) => this.callExported(inside, finish));
            entry = builder.repeat(place, (again) => builder.node(place, { kind: 'spawn', thread, arguments: [] }, [again]), exit);
        }
        else {
            const [count, strings] = [builder.temp(INT), builder.addressOf(REGISTRY.system)];
            const provider = { kind: 'library', name: 'the command line' };
            const input = { kind: 'input', target: count, range: [0n, 2n ** 31n - 1n], from: undefined, provider };
            entry = builder.node(place, input, [
                this.calls.callSymbol(program.main, plainCall(place, [graph_read(count), strings, strings], exit), Infinity),
            ]);
        }
        entry = this.exposeSymbols(place, entry);
        // Constructors run once each. With several, the order is the linker's, so any order and number is allowed.
        const constructors = this.symbolsWhere(({ runsAtStart }) => runsAtStart);
        const construct = (next) => builder.choice(place, ...constructors.map((symbol) => this.calls.callSymbol(symbol, plainCall(place, [], next), Infinity)));
        if (constructors.length === 0)
            return entry;
        return construct(constructors.length === 1 ? entry : builder.repeat(place, construct, entry));
    }
    /** Hands the system what it reaches without being handed it: the program's own allocator, and `exposed` symbols. */
    exposeSymbols(place, next) {
        const { builder } = this;
        const values = this.program.symbols.flatMap(({ name, linkage, definition, exposed }, symbol) => {
            const isInterposed = linkage !== 'internal' && definition?.kind === 'function' && INTERPOSED.has(name);
            return definition && (exposed || isInterposed) ? builder.addressOf(builder.objectOfSymbol(symbol)) : [];
        });
        if (values.length === 0)
            return next;
        return builder.node(place, keepIn(REGISTRY.world, values, true), [
            this.startSystemThread(place, 'callbacks', next),
        ]);
    }
    callExitHandlers(place, finish) {
        const { builder } = this;
        const destructors = this.symbolsWhere(({ runsAtExit }) => runsAtExit).map((symbol) => builder.addressOf(builder.objectOfSymbol(symbol)));
        const register = keepIn(REGISTRY.exitHandlers, destructors);
        return builder.node(place, register, [
            this.outside.callRegistered(place, REGISTRY.exitHandlers, REGISTRY.world, finish),
        ]);
    }
    symbolsWhere(test) {
        return this.program.symbols.flatMap(({ definition }, symbol) => definition?.kind === 'function' && test(definition) ? [symbol] : []);
    }
}

;// CONCATENATED MODULE: ./build/dist/program/handles.js



function handlesOf({ nodes, threads }, pointsTo) {
    const threadOfHandle = new Map(threads.map(({ handle }, thread) => [handle, thread]));
    const joins = groupBy(nodes.flatMap(({ step }, node) => (step.kind === 'join' ? node : [])), (node) => nodes[node].thread);
    const awaited = new Map();
    const pointeesAt = (node) => {
        const { step } = nodes[node];
        return step.kind === 'join' ? [...pointsTo.targetsOf(step.handle).keys()] : [];
    };
    const joinedBy = (node) => {
        const pointees = pointeesAt(node);
        const handles = pointees.includes(REGISTRY.world) ? [...pointees, ...pointsTo.escaped] : pointees;
        return handles.flatMap((object) => threadOfHandle.get(object) ?? []);
    };
    const mayCloseCycle = (node, thread) => ensure(awaited, thread, () => reachableFrom([thread], (next) => (joins.get(next) ?? []).flatMap(joinedBy))).has(nodes[node].thread);
    const onlyJoinedBy = (node) => {
        const [handle, ...others] = pointeesAt(node);
        const thread = others.length === 0 ? threadOfHandle.get(handle) : undefined;
        return thread === undefined || mayCloseCycle(node, thread) ? undefined : thread;
    };
    return { joinedBy, onlyJoinedBy, mayCloseCycle };
}

;// CONCATENATED MODULE: ./build/dist/program/initial-values.js


const initial_values_startOf = (part) => 8 * part.offset + part.bit;
const endOf = (part) => initial_values_startOf(part) + part.value.type.bits;
function firstEndingAfter(parts, bit) {
    let [low, high] = [0, parts.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (endOf(parts[middle]) > bit)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
/** The `type` that starts at bit `start`: a constant, an address that fills it exactly, or undefined. */
function valueAt(parts, start, type) {
    let bits = 0n;
    for (let index = firstEndingAfter(parts, start); index < parts.length; index++) {
        const part = parts[index];
        const { value } = part;
        if (initial_values_startOf(part) >= start + type.bits)
            break;
        if (value.kind !== 'constant' || value.type.kind === 'float') {
            const fills = initial_values_startOf(part) === start && value.type.bits === type.bits;
            return fills ? { kind: 'convert', type, operand: value } : undefined;
        }
        bits |= BigInt.asUintN(value.type.bits, value.value) << BigInt(initial_values_startOf(part) - start);
    }
    return wrap(bits, type);
}
/** The values that the places of `region` start with, or undefined if one may start with any. */
function initialValues(object, region, type) {
    const { initial } = object;
    if (!initial || type.kind === 'float')
        return undefined;
    const end = initial.length === 0 ? 0 : endOf(initial[initial.length - 1]);
    const values = new Set();
    for (let offset = region.low; offset <= region.high; offset += region.stride || Infinity) {
        const value = valueAt(initial, 8 * offset + region.bit, type);
        if (value === undefined)
            return undefined;
        values.add(value);
        if (8 * offset >= end || region.stride === 0)
            break;
    }
    return [...values].map((value) => (typeof value === 'bigint' ? expression_constant(type, value) : value));
}

;// CONCATENATED MODULE: ./build/dist/program/sharing.js



/** The objects whose address may pass from one thread to another. */
function publishedObjects(graph, pointsTo) {
    const roots = [...pointsTo.escaped];
    for (const [object, { kind }] of graph.objects.entries()) {
        if (kind === 'static' || (kind === 'registry' && object !== REGISTRY.freed))
            roots.push(object);
    }
    for (const { step } of graph.nodes) {
        if (step.kind === 'spawn')
            for (const value of step.arguments)
                roots.push(...pointsTo.targetsOf(value).keys());
    }
    return reachableFrom(roots, (object) => pointsTo.pointeesOf(object));
}
function recursiveProcedures(graph) {
    const calls = new Map();
    for (const { step, procedure } of graph.nodes)
        if (step.kind === 'call')
            append(calls, procedure, step.procedure);
    const callees = (procedure) => calls.get(procedure) ?? [];
    const components = stronglyConnected(calls.keys(), callees);
    return new Set(components.filter((component) => isCycle(component, callees)).flat());
}
/** Classifies each object, given the threads that touch it and whether any writes it. */
function sharingOf(flow, pointsTo, users, written) {
    const { graph } = flow;
    const published = publishedObjects(graph, pointsTo);
    const recursive = recursiveProcedures(graph);
    return graph.objects.map(({ kind, owner }, object) => {
        const threads = [...(users.get(object) ?? [])];
        const home = owner === undefined ? undefined : graph.nodes[owner];
        const staysHome = (thread) => (home ? thread === home.thread : !graph.threads[thread].interrupts);
        const confined = (home !== undefined || kind === 'thread-local') && !published.has(object) && threads.every(staysHome);
        const shared = !confined && written.has(object) && (threads.length > 1 || !threads.every((thread) => flow.isSingle(thread)));
        if (kind === 'thread-local')
            return { shared, single: confined || graph.threads.length === 1, unique: false };
        const isGlobal = kind === 'static' || kind === 'function' || kind === 'external';
        if (owner === undefined || !home)
            return { shared, single: isGlobal, unique: isGlobal };
        // A local's earlier lifetimes have ended, but a heap block outlives the next allocation.
        const oncePerThread = kind === 'local' ? !recursive.has(home.procedure) : !flow.repeats(owner);
        const unique = oncePerThread && flow.isSingle(home.thread);
        return { shared, single: unique || (oncePerThread && confined), unique };
    });
}

;// CONCATENATED MODULE: ./build/dist/program/fresh-blocks.js



const MAX_STEPS = 300;
function offsetIn(expression, aliases) {
    const { start, bytes } = splitAddress(expression);
    const base = start.kind === 'temp' ? aliases.get(start.id) : undefined;
    return base === undefined ? undefined : base + Number(bytes);
}
/** The edge of a test of the block against null on which the block exists. */
function edgeWithBlock(condition, aliases) {
    if (offsetIn(condition, aliases) === 0)
        return 0;
    if (condition.kind !== 'comparison' || !['==', '!='].includes(condition.operator))
        return undefined;
    const [pointer, other] = condition.left.kind === 'constant' ? [condition.right, condition.left] : [condition.left, condition.right];
    const isNullTest = offsetIn(pointer, aliases) === 0 && other.kind === 'constant' && other.value === 0n;
    return isNullTest ? Number(condition.operator === '==') : undefined;
}
function mentions(step, aliases) {
    return allExpressionsOf(step)
        .flatMap(tempsIn)
        .some((temp) => aliases.has(temp));
}
/**
 * The parts of the block from `allocation` that every path writes before it does anything else with the pointer.
 * No load can find them uninitialised, provided that the pointer is not handed over by a relaxed access.
 */
function writtenBeforeUse({ nodes }, allocation) {
    let common;
    let steps = 0;
    const finish = (written) => {
        common = (common ?? written).filter((region) => written.some((other) => encloses(other, region)));
    };
    const follow = (node, aliases, written) => {
        const { step, next } = nodes[node];
        const goOn = (to, known = aliases, parts = written) => {
            for (const successor of to)
                follow(successor, known, parts);
        };
        const copied = step.kind === 'assign' ? offsetIn(step.value, aliases) : undefined;
        const edge = step.kind === 'branch' ? edgeWithBlock(step.condition, aliases) : undefined;
        const stored = step.kind === 'store' && !tempsIn(step.value).some((temp) => aliases.has(temp))
            ? offsetIn(step.access.address, aliases)
            : undefined;
        const leaves = step.kind === 'call' || step.kind === 'throw' || step.kind === 'end';
        if (++steps > MAX_STEPS || node === allocation)
            finish(written);
        else if (step.kind === 'assign' && copied !== undefined)
            goOn(next, new Map(aliases).set(step.target.id, copied));
        else if (edge !== undefined)
            goOn([next[edge]]);
        else if (step.kind === 'store' && stored !== undefined)
            goOn(next, aliases, [...written, regionAt(stored, step.access.bit, step.access.type.bits)]);
        else if (leaves || mentions(step, aliases))
            finish(written);
        else
            goOn(next, new Map([...aliases].filter(([temp]) => temp !== targetOf(step)?.id)));
    };
    const { step, next } = nodes[allocation];
    if (step.kind === 'allocate')
        for (const successor of next)
            follow(successor, new Map([[step.target.id, 0]]), []);
    return common ?? [];
}

;// CONCATENATED MODULE: ./build/dist/program/fresh-locals.js




const fresh_locals_MAX_NODES = 3000;
function fresh_locals_offsetIn(expression, object) {
    const { start, bytes } = splitAddress(expression);
    return start.kind === 'address' && start.index === object ? Number(bytes) : undefined;
}
function fresh_locals_mentions(expressions, object) {
    let found = false;
    for (const expression of expressions) {
        walk(expression, (part) => {
            found ||= part.kind === 'address' && part.index === object;
        });
    }
    return found;
}
/** What a step does to `region` of the local `object`, while its address has gone nowhere. */
function effectOn(step, object, region) {
    if (isDeclaration(step) || !fresh_locals_mentions(allExpressionsOf(step), object))
        return 'none';
    const offset = 'access' in step ? fresh_locals_offsetIn(step.access.address, object) : undefined;
    if (!('access' in step) || offset === undefined)
        return 'uses';
    const touched = regionAt(offset, step.access.bit, step.access.type.bits);
    if (step.kind === 'load')
        return overlaps(touched, region) ? 'uses' : 'none';
    return fresh_locals_mentions([step.value], object) ? 'uses' : encloses(touched, region) ? 'writes' : 'none';
}
/**
 * Whether every lifetime of a local has `region` written before it is read or its address is taken. A lifetime starts
 * at the function's entry, and again at each of `declarations`.
 */
function isWrittenBeforeUse(graph, object, region, declarations, setsJumps) {
    const { nodes, objects } = graph;
    const { owner } = objects[object];
    if (owner === undefined)
        return false;
    if (setsJumps && declarations.some((node) => mayBeJumpedOutOf(graph, owner, node)))
        return false;
    const unwritten = new Set([owner, ...declarations]);
    for (const node of unwritten) {
        const effect = effectOn(nodes[node].step, object, region);
        if (effect === 'uses' || unwritten.size > fresh_locals_MAX_NODES)
            return false;
        if (effect === 'none')
            for (const next of nodes[node].next)
                unwritten.add(next);
    }
    return true;
}
/**
 * Whether one call may pass a declaration again, by a loop or a jump, after a `setjmp` that follows it. A `longjmp` to
 * that would then skip what lies between them.
 */
function mayBeJumpedOutOf({ nodes }, entry, declaration) {
    const after = (starts) => reachableFrom(starts, (node) => nodes[node].next.filter((next) => next !== entry));
    const catchesIn = (reached) => [...reached].filter((node) => nodes[node].step.kind === 'catch');
    const later = after(nodes[declaration].next);
    return catchesIn(later).length > 0 && (later.has(declaration) || after(catchesIn(after([entry]))).has(declaration));
}

;// CONCATENATED MODULE: ./build/dist/program/tracking.js





/** Above this many pairs of an escaped cell and a write through an unknown pointer, escaped objects hold any value. */
const MAX_WORLD_WRITES = 10_000;
const WITHOUT_CONTENTS = new Set(['registry', 'external', 'function', 'thread']);
/** Decides which memory gets cells. The rest holds any value at each load. */
class Tracking {
    graph;
    pointsTo;
    sharing;
    lent;
    tracksEscaped;
    hasRelaxedAccess;
    setsJumps;
    declarations = new Map();
    writtenLocals = new Map();
    writtenFirst = new Map();
    constructor(graph, pointsTo, sharing, accesses) {
        this.graph = graph;
        this.pointsTo = pointsTo;
        this.sharing = sharing;
        const worldWrites = accesses.filter(({ step, reachesWorld }) => reachesWorld && (step.kind === 'store' || step.kind === 'clobber'));
        const read = accesses.flatMap(({ step, targets }) => (step.kind === 'load' ? targets : []));
        const escapedCells = new Set(read.flatMap(({ object, region }) => (pointsTo.escaped.has(object) ? `${object} ${region.low}` : [])));
        this.tracksEscaped = !graph.isLibrary && worldWrites.length * escapedCells.size <= MAX_WORLD_WRITES;
        for (const { node, step, targets } of accesses)
            if (isDeclaration(step))
                for (const { object } of targets)
                    append(this.declarations, object, node);
        this.setsJumps = graph.nodes.some(({ step, source }) => step.kind === 'catch' && source !== undefined);
        this.lent = pointsTo.lentObjects();
        this.hasRelaxedAccess = accesses.some(({ step }) => 'access' in step && step.access.order === 'relaxed');
    }
    changesUnseen(object) {
        const { kind, readOnly } = this.graph.objects[object];
        return WITHOUT_CONTENTS.has(kind) || (!readOnly && this.lent.has(object));
    }
    isTracked(place) {
        const { object } = place;
        const { readOnly, initial } = this.graph.objects[object];
        if (this.changesUnseen(object))
            return false;
        if (readOnly)
            return true;
        if (!this.tracksEscaped && this.pointsTo.escaped.has(object))
            return false;
        // A summary that starts with any value keeps it.
        return this.sharing[object].single || initial !== undefined || this.isAlwaysWritten(place);
    }
    /** Whether a place in a heap block or a local is written before anything can read it. */
    isAlwaysWritten({ object, region }) {
        const { kind, owner, initial } = this.graph.objects[object];
        if (owner === undefined || initial || this.hasRelaxedAccess)
            return false;
        // The first write replaces what one location holds anyway, but a `setjmp` is also resumed from before that write.
        if (this.sharing[object].single && !(kind === 'local' && this.setsJumps))
            return false;
        if (kind === 'local') {
            return ensure(this.writtenLocals, `${object} ${keyOfRegion(region)}`, () => isWrittenBeforeUse(this.graph, object, region, this.declarations.get(object) ?? [], this.setsJumps));
        }
        return ensure(this.writtenFirst, object, () => writtenBeforeUse(this.graph, owner)).some((written) => encloses(written, region));
    }
}

;// CONCATENATED MODULE: ./build/dist/program/memory.js







/** An array gets a cell for each element up to this length, and a large program's up to the smaller one. */
const MAX_ELEMENTS = { small: 32, large: 8, largeFrom: 10_000 };
const NO_FOOTPRINT = { targets: [], reachesWorld: false, cells: [], readsUntracked: true };
function reachOf(step, graph, pointsTo) {
    const address = 'access' in step ? step.access.address : step.kind === 'clobber' ? step.to : 'address' in step && step.address;
    if (!address)
        return undefined;
    const pointees = pointsTo.targetsOf(address);
    const reachesWorld = pointees.delete(REGISTRY.world);
    const targets = [];
    for (const [object, offsets] of pointees) {
        const { bytes, readOnly } = graph.objects[object];
        if ((reachesWorld && pointsTo.escaped.has(object)) || (readOnly && step.kind !== 'load'))
            continue;
        if (step.kind === 'clobber' && step.size) {
            const region = blockRegion({ ...offsets, ceiling: Infinity }, undefined, bytes);
            if (region)
                targets.push({ object, region, span: { lastStart: offsets.high, arrayEnd: offsets.ceiling } });
            continue;
        }
        const [bit, bits] = 'access' in step ? [step.access.bit, step.access.type.bits] : [0, 8];
        const region = step.kind === 'clobber' ? blockRegion(offsets, step.bytes, bytes) : accessedRegion(offsets, bit, bits, bytes);
        if (region)
            targets.push({ object, region });
    }
    return { targets, reachesWorld };
}
function elementsOf(region, limit) {
    const count = region.stride === 0 ? 1 : (region.high - region.low) / region.stride + 1;
    if (count === 1 || count > limit)
        return [region];
    return Array.from({ length: count }, (_, index) => regionAt(region.low + index * region.stride, region.bit, region.bits));
}
function isWrite({ kind }) {
    return kind === 'store' || kind === 'clobber';
}
function classify(reaches, flow, pointsTo) {
    const users = new Map();
    const written = new Set();
    const use = (object, thread, writes) => {
        ensure(users, object, () => new Set()).add(thread);
        if (writes)
            written.add(object);
    };
    for (const [node, { targets, reachesWorld }] of reaches) {
        const { step, thread } = flow.graph.nodes[node];
        for (const { object } of targets)
            use(object, thread, isWrite(step));
        if (reachesWorld)
            use(REGISTRY.world, thread, isWrite(step));
    }
    for (const object of pointsTo.escaped) {
        const writes = written.has(REGISTRY.world) && !flow.graph.objects[object].readOnly;
        for (const thread of users.get(REGISTRY.world) ?? [])
            use(object, thread, writes);
    }
    return sharingOf(flow, pointsTo, users, written);
}
/** Divides memory into cells, and finds the cells of each access. */
function layOutMemory(flow, pointsTo) {
    const { graph } = flow;
    const { escaped } = pointsTo;
    const reaches = new Map();
    for (const [node, { step }] of graph.nodes.entries()) {
        const reach = flow.rank[node] >= 0 ? reachOf(step, graph, pointsTo) : undefined;
        if (reach)
            reaches.set(node, reach);
    }
    const sharing = classify(reaches, flow, pointsTo);
    const steps = [...reaches].map(([node, reach]) => ({ node, step: graph.nodes[node].step, ...reach }));
    const tracking = new Tracking(graph, pointsTo, sharing, steps);
    const cells = [];
    const cellIds = new Map();
    const cellsIn = new Map();
    const cellAt = (object, region, type) => ensure(cellIds, `${object} ${keyOfRegion(region)} ${type.kind} ${type.signed}`, () => {
        const { shared, single } = sharing[object];
        const initial = tracking.isAlwaysWritten({ object, region })
            ? []
            : initialValues(graph.objects[object], region, type);
        append(cellsIn, object, cells.length);
        return cells.push({ object, region, type, shared, exact: single && region.stride === 0, initial }) - 1;
    });
    const footprints = new Array(graph.nodes.length).fill(NO_FOOTPRINT);
    const limit = graph.nodes.length < MAX_ELEMENTS.largeFrom ? MAX_ELEMENTS.small : MAX_ELEMENTS.large;
    for (const { node, step, targets, reachesWorld } of steps) {
        if (step.kind !== 'load')
            continue;
        const { type } = step.access;
        const tracked = targets.filter((target) => type.kind !== 'float' && tracking.isTracked(target));
        const read = tracked.flatMap(({ object, region }) => elementsOf(region, limit).map((place) => cellAt(object, place, type)));
        const readsUntracked = reachesWorld || tracked.length < targets.length || read.length === 0;
        footprints[node] = { targets, reachesWorld, cells: read, readsUntracked };
    }
    const escapedCells = [...escaped].flatMap((object) => graph.objects[object].readOnly ? [] : (cellsIn.get(object) ?? []));
    for (const { node, step, targets, reachesWorld } of steps) {
        if (step.kind === 'load')
            continue;
        // No load finds what a declaration leaves in a cell that is always written first.
        const isSpared = (cell) => isDeclaration(step) && cells[cell].initial?.length === 0;
        const touched = ({ object, region }) => (cellsIn.get(object) ?? []).filter((cell) => overlaps(region, cells[cell].region) && !isSpared(cell));
        const changed = isWrite(step) ? [...targets.flatMap(touched), ...(reachesWorld ? escapedCells : [])] : [];
        footprints[node] = { targets, reachesWorld, cells: changed, readsUntracked: false };
    }
    const footprintOf = (node) => footprints[node];
    const onStack = graph.nodes.flatMap(({ step }) => (step.kind === 'allocate' && !step.mayFail ? step.object : []));
    const freed = new Set([...pointsTo.pointeesOf(REGISTRY.freed), ...escaped, ...onStack]);
    return {
        cells,
        sharing,
        escaped,
        freed,
        footprintOf,
        changesUnseen: (object) => tracking.changesUnseen(object),
        pointeesOf: (expression) => [...pointsTo.targetsOf(expression).keys()],
        ...handlesOf(graph, pointsTo),
    };
}

;// CONCATENATED MODULE: ./build/dist/program/model.js




function buildModel(program) {
    const { graph, pointsTo } = expand(program);
    const flow = new Flow(graph);
    return { graph, flow, memory: layOutMemory(flow, pointsTo), isContainerDistance: containerDistancesIn(graph) };
}

;// CONCATENATED MODULE: ./build/dist/slice/control.js






/** The virtual node that follows every way for a thread to end. */
const END = -1;
/** Ferrante, Ottenstein and Warren's control dependence, within one thread. */
function controlOf(flow, thread) {
    const components = flow.components[thread];
    const isEndless = (component) => isCycle(component, flow.successors) &&
        component.every((node) => flow.successors(node).every((next) => flow.rank[next] === flow.rank[node]));
    const last = new Set(components.flatMap((component) => flow.successors(component[0]).length === 0 || isEndless(component) ? component[0] : []));
    const postDominator = immediateDominators(END, (node) => (node === END ? [...last] : flow.predecessors(node)), (node) => (node === END ? [] : last.has(node) ? [...flow.successors(node), END] : flow.successors(node)));
    const deciders = new Map();
    for (const choice of components.flat()) {
        const successors = flow.successors(choice);
        if (successors.length < 2)
            continue;
        const meeting = postDominator.get(choice);
        for (const successor of successors) {
            for (let node = successor; node !== meeting && node !== END; node = postDominator.get(node) ?? END) {
                if (deciders.get(node)?.at(-1) === choice)
                    break;
                append(deciders, node, choice);
            }
        }
    }
    return { deciders, postDominator };
}
/** The exits of `loop`, unless one of them only counts: it tests, by `<` or the like, a variable that the loop steps. */
function exitsThatMayWait({ nodes }, loop) {
    const exits = [...loop.members].filter((node) => nodes[node].next.some((next) => !loop.members.has(next)));
    const assignments = groupBy(loop.members, (node) => targetOf(nodes[node].step)?.id);
    const sourcesOf = (temp) => (assignments.get(temp) ?? []).flatMap((node) => {
        const { step } = nodes[node];
        return step.kind === 'assign' ? tempsIn(step.value) : [];
    });
    const isStepped = (temp) => reachableFrom(sourcesOf(temp), sourcesOf).has(temp);
    const counts = (exit) => {
        const { step } = nodes[exit];
        if (step.kind !== 'branch' || step.condition.kind !== 'comparison')
            return false;
        return !['==', '!='].includes(step.condition.operator) && tempsIn(step.condition).some(isStepped);
    };
    return exits.some(counts) ? [] : exits;
}
/** The exits of the loops that a thread may wait in. What follows depends on them, though no value flows from them. */
function waitingExits(graph, procedure) {
    const order = weakTopologicalOrder(graph.procedures[procedure].entry, (node) => graph.nodes[node].next);
    return loopsIn(order).flatMap((loop) => exitsThatMayWait(graph, loop));
}

;// CONCATENATED MODULE: ./build/dist/slice/writes.js



const writes_WHOLE = regionAt(0, 0, Infinity);
/** The nodes that may write a piece of memory, whether or not a cell follows it. */
class Writes {
    model;
    byObject = new Map();
    throughUnknownPointers = [];
    found = new Map();
    constructor(model) {
        this.model = model;
        const { graph, memory } = model;
        for (const [node, { step }] of graph.nodes.entries()) {
            if (step.kind === 'keep' && step.registry === REGISTRY.threadSpecific)
                append(this.byObject, step.registry, { node, region: writes_WHOLE });
            if (step.kind !== 'store' && step.kind !== 'clobber')
                continue;
            const { targets, reachesWorld } = memory.footprintOf(node);
            for (const { object, region } of targets)
                append(this.byObject, object, { node, region });
            if (reachesWorld)
                this.throughUnknownPointers.push(node);
            if (reachesWorld || targets.some(({ object }) => memory.escaped.has(object)))
                append(this.byObject, REGISTRY.world, { node, region: writes_WHOLE });
        }
    }
    /** The same list for the same memory. */
    to({ object, region }) {
        return ensure(this.found, `${object} ${keyOfRegion(region)}`, () => [
            ...(this.byObject.get(object) ?? []).flatMap((write) => (overlaps(write.region, region) ? write.node : [])),
            ...(this.model.memory.escaped.has(object) ? this.throughUnknownPointers : []),
        ]);
    }
}

;// CONCATENATED MODULE: ./build/dist/slice/dependence.js






const MAX_CONDITION_NODES = 200;
const MAX_UNTRACKED_STORES = 32;
/** The program dependence graph, across threads. Data edges go through groups, which keeps it linear in size. */
class Dependence {
    model;
    assertionNodes = new Map();
    writes;
    /** The unlocks by which a callback may release a lock of the thread that it runs on. */
    callbackReleases = [];
    groupCount = 0;
    /** The failures that abort, by each temporary and each cell that their conditions read. */
    abortsOnTemp = new Map();
    abortsOnCell = new Map();
    definitions;
    writers;
    waits;
    synchronisers;
    releases;
    regions = new Map();
    untrackedStores = new Map();
    controls = new Map();
    needs;
    /** The node that each `catch` takes its temporaries from. */
    landings = new Map();
    constructor(model) {
        this.model = model;
        const { graph, flow, memory } = model;
        this.needs = new Array(graph.nodes.length).fill(undefined);
        this.writes = new Writes(model);
        const lists = Array.from({ length: 5 }, () => new Map());
        const [definitions, writers, waits, synchronisers, releases] = lists;
        for (const [node, { step, thread, next }] of graph.nodes.entries()) {
            if (flow.rank[node] < 0)
                continue;
            for (const temp of this.definedBy(node))
                append(definitions, temp, node);
            for (const successor of next)
                if (graph.nodes[successor].step.kind === 'catch')
                    append(this.landings, successor, node);
            if (step.kind === 'check' || step.kind === 'fail')
                append(this.assertionNodes, step.assertion, node);
            if (step.kind === 'check')
                this.addAborts(node);
            if (step.kind === 'store' || step.kind === 'clobber') {
                for (const cell of memory.footprintOf(node).cells)
                    append(writers, cell, node);
            }
            if (step.kind === 'lock' || step.kind === 'join' || step.kind === 'fence')
                append(synchronisers, thread, node);
            if (step.kind === 'unlock')
                append(releases, thread, node);
            if (step.kind === 'unlock' && graph.threads[thread].interrupts && memory.footprintOf(node).targets.length > 0)
                this.callbackReleases.push(node);
        }
        for (const [procedure, { thread }] of graph.procedures.entries()) {
            for (const exit of waitingExits(graph, procedure))
                if (flow.rank[exit] >= 0)
                    append(waits, thread, exit);
        }
        [this.definitions, this.writers, this.waits, this.synchronisers, this.releases] = lists.map((list) => this.group(list));
    }
    controlIn(thread) {
        return ensure(this.controls, thread, () => controlOf(this.model.flow, thread));
    }
    decidersOf(node) {
        return this.controlIn(this.model.graph.nodes[node].thread).deciders.get(node) ?? [];
    }
    needsOf(node) {
        this.needs[node] ??= this.findNeeds(node);
        return this.needs[node];
    }
    definitionsOf(temp) {
        return this.definitions.get(temp) ?? [];
    }
    writersOf(cell) {
        return this.writers.get(cell) ?? [];
    }
    /** The exits of the thread's loops that may wait. */
    waitsIn(thread) {
        return this.waits.get(thread) ?? [];
    }
    /** The thread's locks, joins and fences. */
    synchronisersIn(thread) {
        return this.synchronisers.get(thread) ?? [];
    }
    releasesIn(thread) {
        return this.releases.get(thread) ?? [];
    }
    /** The nodes that evaluate the condition that starts at `check`, up to and with its failure. */
    conditionAt(check) {
        const { nodes } = this.model.graph;
        const start = nodes[check].step;
        const isFailure = (node) => {
            const { step } = nodes[node];
            return step.kind === 'fail' && start.kind === 'check' && step.assertion === start.assertion;
        };
        const ahead = new Set(nodes[check].next);
        const behind = new Map();
        for (const node of ahead) {
            if (isFailure(node) || nodes[node].step.kind === 'check' || ahead.size > MAX_CONDITION_NODES)
                continue;
            for (const next of nodes[node].next) {
                ahead.add(next);
                append(behind, next, node);
            }
        }
        const leadToFailure = reachableFrom([...ahead].filter(isFailure), (node) => behind.get(node) ?? []);
        return [...ahead].filter((node) => leadToFailure.has(node));
    }
    /** The stores, if they are few, to what the condition of `assertion` reads and no cell follows. A close-up does. */
    untrackedStoresBehind(assertion) {
        const isA = (kind) => (node) => this.model.graph.nodes[node].step.kind === kind;
        return ensure(this.untrackedStores, assertion, () => {
            const condition = (this.assertionNodes.get(assertion) ?? [])
                .filter(isA('check'))
                .flatMap((check) => this.conditionAt(check));
            const lists = condition.flatMap((node) => this.untrackedTargetsOf(node)).map((target) => this.writes.to(target));
            return lists.flatMap((writes) => (writes.length <= MAX_UNTRACKED_STORES ? writes.filter(isA('store')) : []));
        });
    }
    untrackedTargetsOf(node) {
        const { graph, memory } = this.model;
        const { readsUntracked, reachesWorld, targets } = memory.footprintOf(node);
        return graph.nodes[node].step.kind === 'load' && readsUntracked && !reachesWorld ? targets : [];
    }
    usedBy(node) {
        return expressionsOf(this.model.graph.nodes[node].step).flatMap(tempsIn);
    }
    findNeeds(node) {
        const { graph, flow, memory } = this.model;
        const { step, thread } = graph.nodes[node];
        const temps = this.usedBy(node);
        const choices = this.decidersOf(node);
        const deciders = ensure(this.regions, choices.join(), () => ({ id: this.regions.size, nodes: choices }));
        const nodes = [];
        if (step.kind === 'call')
            nodes.push(graph.procedures[step.procedure].exit);
        else if (step.kind === 'catch')
            nodes.push(...(this.landings.get(node) ?? []));
        else if (step.kind === 'join')
            nodes.push(...memory.joinedBy(node).map((joined) => flow.exitOf(joined)));
        return {
            thread,
            deciders,
            nodes,
            definitions: temps.flatMap((temp) => this.definitionsOf(temp)),
            aborts: temps.flatMap((temp) => this.abortsOnTemp.get(temp) ?? []),
            rivals: this.untrackedTargetsOf(node).flatMap((target) => memory.sharing[target.object].shared ? [this.writes.to(target)] : []),
            cells: step.kind === 'load' ? memory.footprintOf(node).cells : [],
        };
    }
    addAborts(check) {
        const { graph, memory } = this.model;
        const condition = this.conditionAt(check);
        for (const failure of condition) {
            const { step } = graph.nodes[failure];
            if (step.kind !== 'fail' || !step.aborts)
                continue;
            for (const node of condition) {
                for (const temp of this.usedBy(node))
                    append(this.abortsOnTemp, temp, failure);
                if (graph.nodes[node].step.kind !== 'load')
                    continue;
                for (const cell of memory.footprintOf(node).cells)
                    append(this.abortsOnCell, cell, failure);
            }
        }
    }
    /** A call or a spawn also defines the parameters on the other side. */
    definedBy(node) {
        const { nodes, procedures, threads } = this.model.graph;
        const { step } = nodes[node];
        const callee = step.kind === 'call' ? step.procedure : step.kind === 'spawn' ? threads[step.thread].procedure : undefined;
        const temps = [targetOf(step), ...(callee === undefined ? [] : procedures[callee].parameters)];
        return temps.flatMap((temp) => temp?.id ?? []);
    }
    group(lists) {
        const { graph, flow } = this.model;
        const groups = new Map();
        for (const [key, list] of lists) {
            for (const [thread, nodes] of groupBy(list, (node) => graph.nodes[node].thread)) {
                append(groups, key, {
                    id: this.groupCount++,
                    thread,
                    nodes: nodes.sort((a, b) => flow.rank[a] - flow.rank[b]),
                });
            }
        }
        return groups;
    }
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./build/dist/slice/unseen.js



const unseen_NOTHING = { operands: [], definitions: [], writers: [], objects: [], isShared: false };
/** The steps of a library function's model whose real outcome depends on the call's arguments. */
const unseen_OUTCOMES = new Set(['input', 'clobber', 'throw', 'allocate']);
/**
 * The dependences that no proof needs, because the analysis takes any value there: the stores behind memory that it
 * does not follow, and the arguments behind a library function's result. A change to them can still make a failure real.
 */
class UnseenDependence {
    dependence;
    needs;
    constructor(dependence) {
        this.dependence = dependence;
        this.needs = new Array(dependence.model.graph.nodes.length).fill(undefined);
    }
    needsOf(node) {
        this.needs[node] ??= this.findNeeds(node);
        return this.needs[node];
    }
    findNeeds(node) {
        const { graph, flow, memory } = this.dependence.model;
        const { step, operands: given = [] } = graph.nodes[node];
        const whole = (object) => ({ object, region: writes_WHOLE });
        const copied = step.kind === 'clobber' && step.from ? [step.from] : [];
        const operands = step.kind === 'keep' ? step.values : unseen_OUTCOMES.has(step.kind) ? [...given, ...copied] : [];
        const read = step.kind === 'keep' ? [] : operands.flatMap((operand) => memory.pointeesOf(operand).map(whole));
        if (step.kind === 'input' && step.from === REGISTRY.threadSpecific)
            read.push(whole(step.from));
        const { targets, reachesWorld, readsUntracked, cells } = memory.footprintOf(node);
        const isSummary = cells.some((cell) => !memory.cells[cell].exact);
        if (step.kind === 'load' && readsUntracked)
            read.push(...targets, ...(reachesWorld ? [whole(REGISTRY.world)] : []));
        const objects = [...read, ...(step.kind === 'load' && isSummary ? targets : [])].map(({ object }) => object);
        // What `setjmp` returns the second time is an argument of a `longjmp`.
        const jumps = step.kind === 'input'
            ? flow.predecessors(node).filter((earlier) => graph.nodes[earlier].step.kind === 'catch')
            : [];
        const throws = jumps.flatMap(flow.predecessors).map(flow.predecessors);
        if (operands.length + objects.length === 0)
            return unseen_NOTHING;
        return {
            operands,
            definitions: operands.flatMap(tempsIn).flatMap((temp) => this.dependence.definitionsOf(temp)),
            writers: [...read.map((target) => this.dependence.writes.to(target)), ...throws],
            objects: objects.filter((object) => graph.objects[object].initial?.length),
            isShared: read.some(({ object }) => object === REGISTRY.world || memory.sharing[object].shared),
        };
    }
}

;// CONCATENATED MODULE: ./build/dist/slice/fingerprint.js










/** Slices this large are nearly the whole program, so they share the digest of their union. */
const fingerprint_LARGE_SLICE = 6000;
function detailOfStep(step) {
    switch (step.kind) {
        case 'load':
        case 'store':
            return [typeText(step.access.type), step.access.bit, step.access.order];
        case 'input':
            return [step.range, step.provider.kind === 'caller' ? '' : step.provider.name];
        case 'allocate':
            return step.mayFail;
        case 'clobber':
            return [step.bytes, step.zeroes, step.provider?.name];
        case 'fence':
            return step.order;
        case 'fail':
            return step.aborts;
        case 'lock':
            return [step.mode, step.nests];
        default:
            return '';
    }
}
/** Digests of slices as control-flow graphs, with everything numbered in the order of one fixed walk. */
class Fingerprints {
    dependence;
    digests = new Map();
    nodeShapes;
    cellShapes = new Map();
    contents = new Map();
    large;
    unseen;
    constructor(dependence) {
        this.dependence = dependence;
        this.unseen = new UnseenDependence(dependence);
        this.nodeShapes = new Array(dependence.model.graph.nodes.length).fill(undefined);
    }
    sliceOf(assertion) {
        return concreteSliceOf(this.unseen, [assertion]);
    }
    of(assertion) {
        const { graph } = this.dependence.model;
        const nodes = this.dependence.assertionNodes.get(assertion) ?? [];
        const slice = concreteSliceOf(this.unseen, [assertion], fingerprint_LARGE_SLICE);
        const { digest, walked } = slice.size <= fingerprint_LARGE_SLICE ? this.serialise(slice) : this.largeSlices();
        const places = nodes.map((node) => walked.positionOf(node)).sort((a, b) => a - b);
        // Code that cannot run or cannot fail leaves no condition in the graph.
        const canFail = nodes.some((node) => graph.nodes[node].step.kind === 'fail');
        const text = canFail ? '' : assertion.condition.replace(/\s/g, '');
        return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`${digest} ${places} ${text}`).digest('hex');
    }
    largeSlices() {
        const assertions = [...this.dependence.assertionNodes.keys()];
        const isLarge = (assertion) => concreteSliceOf(this.unseen, [assertion], fingerprint_LARGE_SLICE).size > fingerprint_LARGE_SLICE;
        this.large ??= this.serialise(concreteSliceOf(this.unseen, assertions.filter(isLarge)));
        return this.large;
    }
    serialise(slice) {
        const { dependence } = this;
        const { graph, flow, memory } = dependence.model;
        const words = [];
        const [tempNumbers, objectNumbers] = [new NodeSet(graph.tempNames.length), new NodeSet(graph.objects.length)];
        const write = ({ digest, temps, objects }) => {
            words.push(digest[0], digest[1]);
            for (const temp of temps)
                words.push(tempNumbers.add(temp));
            for (const object of objects)
                words.push(objectNumbers.add(object));
        };
        const [readCells, cellNumbers] = [new NodeSet(memory.cells.length), new NodeSet(memory.cells.length)];
        for (const node of slice)
            for (const cell of dependence.needsOf(node).cells)
                readCells.add(cell);
        const described = new NodeSet(graph.objects.length);
        const queue = new NodeSet(graph.nodes.length);
        const nextKept = this.skipper(slice);
        const visit = (start) => {
            const node = nextKept(start);
            words.push(node === END ? END : queue.add(node));
        };
        visit(flow.entryOf(0));
        for (const node of queue) {
            const shape = this.shapeOfNode(node);
            write(shape);
            for (const object of this.unseen.needsOf(node).objects) {
                if (!described.has(object))
                    write(this.shapeOfContents(object));
                described.add(object);
            }
            for (const cell of shape.cells) {
                if (!readCells.has(cell))
                    continue;
                if (!cellNumbers.has(cell))
                    write(this.shapeOfCell(cell));
                words.push(cellNumbers.add(cell));
            }
            words.push(END, shape.successors.length);
            for (const successor of shape.successors)
                visit(successor);
        }
        return { digest: (0,external_node_crypto_namespaceObject.createHash)('sha256').update(new Int32Array(words)).digest('hex'), walked: queue };
    }
    /** Finds the first node of `slice` from a node on. Nothing in it depends on a choice outside it. */
    skipper(slice) {
        const { graph, flow } = this.dependence.model;
        const UNSEEN = -2;
        const found = new Int32Array(graph.nodes.length).fill(UNSEEN);
        return (start) => {
            if (slice.has(start))
                return start;
            const passed = [];
            let node = start;
            while (node !== END && !slice.has(node) && found[node] === UNSEEN) {
                found[node] = END;
                passed.push(node);
                const successors = flow.successors(node);
                if (successors.length === 1)
                    node = successors[0];
                else
                    node = this.dependence.controlIn(graph.nodes[node].thread).postDominator.get(node) ?? END;
            }
            const result = node === END || slice.has(node) ? node : found[node];
            for (const skipped of passed)
                found[skipped] = result;
            return result;
        };
    }
    shapeOfNode(node) {
        this.nodeShapes[node] ??= this.describeNode(node);
        return this.nodeShapes[node];
    }
    describeNode(node) {
        const { graph, flow, memory } = this.dependence.model;
        const { step } = graph.nodes[node];
        const { reachesWorld, readsUntracked, targets, cells } = memory.footprintOf(node);
        const callee = step.kind === 'call' ? step.procedure : step.kind === 'spawn' ? graph.threads[step.thread].procedure : undefined;
        const defined = [targetOf(step), ...(callee === undefined ? [] : graph.procedures[callee].parameters)];
        const locks = step.kind === 'lock' || step.kind === 'unlock' ? targets : [];
        const lockDetails = locks.map(({ object, region }) => [keyOfRegion(region), memory.sharing[object].unique]);
        const mayBeFreed = step.kind === 'allocate' && memory.freed.has(step.object);
        const details = [
            step.kind,
            detailOfStep(step),
            reachesWorld,
            readsUntracked,
            lockDetails,
            mayBeFreed,
            locks.length > 0 && graph.mutexKinds,
        ];
        const shape = this.shapeOf(details, [...expressionsOf(step), ...this.unseen.needsOf(node).operands]);
        const objects = [
            ...locks.map(({ object }) => object),
            ...(step.kind === 'allocate' ? [step.object] : []),
            ...(step.kind === 'spawn' ? [graph.threads[step.thread].handle] : []),
            ...(step.kind === 'dispatch' ? step.targets : []),
        ];
        return {
            digest: shape.digest,
            temps: [...shape.temps, ...defined.flatMap((temp) => temp?.id ?? [])],
            objects: [...shape.objects, ...objects],
            cells,
            successors: step.kind === 'spawn' ? [...flow.successors(node), flow.entryOf(step.thread)] : flow.successors(node),
        };
    }
    /** What an object starts with, in full: the analysis may know only the set of its values, or nothing. */
    shapeOfContents(object) {
        return ensure(this.contents, object, () => {
            const { initial = [] } = this.dependence.model.graph.objects[object];
            return this.shapeOf(initial.map(({ offset, bit }) => 8 * offset + bit), initial.map(({ value }) => value));
        });
    }
    shapeOfCell(cell) {
        return ensure(this.cellShapes, cell, () => {
            const { object, region, shared, exact, initial } = this.dependence.model.memory.cells[cell];
            const shape = this.shapeOf([keyOfRegion(region), shared, exact, initial?.length], initial ?? []);
            return { ...shape, objects: [object, ...shape.objects] };
        });
    }
    shapeOf(details, expressions) {
        const temps = [];
        const objects = [];
        for (const expression of expressions) {
            walk(expression, (part) => {
                details.push(describeExpression(part));
                if (part.kind === 'temp')
                    temps.push(part.id);
                if (part.kind === 'address')
                    objects.push(part.index);
            });
        }
        const text = details.join(' ');
        const digest = ensure(this.digests, text, () => {
            const bytes = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(text).digest();
            return [bytes.readInt32LE(0), bytes.readInt32LE(4)];
        });
        return { digest, temps, objects };
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/value.js

/** A value that the search may not invent. It can be copied and computed with, but it can decide nothing. */
class Opaque {
    cause;
    subject;
    constructor(cause, 
    /** Completes "depends on". */
    subject) {
        this.cause = cause;
        this.subject = subject;
    }
    /** What a computation on this value gives. */
    get derived() {
        return this;
    }
}
const UNINITIALISED = new Opaque('undefined-behaviour', 'an uninitialised value');
const ADDRESS = new Opaque('unmodelled', 'where an object lies in memory');
const FLOATING_POINT = new Opaque('unmodelled', 'a floating-point value');
const FROM_CALLER = new Opaque('caller', 'what the caller passes, or has called before');
/** One byte of a stored pointer. Copying all of them, in any way, copies the pointer. */
class Fragment extends Opaque {
    pointer;
    index;
    constructor(pointer, index) {
        super(ADDRESS.cause, ADDRESS.subject);
        this.pointer = pointer;
        this.index = index;
    }
    get derived() {
        return ADDRESS;
    }
}
class Pointer {
    block;
    offset;
    low;
    high;
    fragments;
    /** Only the bytes from `low` up to `high` may be accessed through it. */
    constructor(block, offset, low = 0, high = block.size) {
        this.block = block;
        this.offset = offset;
        this.low = low;
        this.high = high;
    }
    plus(bytes) {
        return bytes === 0 ? this : new Pointer(this.block, this.offset + bytes, this.low, this.high);
    }
    fragment(index) {
        this.fragments ??= [];
        this.fragments[index] ??= new Fragment(this, index);
        return this.fragments[index];
    }
}
/**
 * Stops the running thread for good, just before a step that is undefined or that would need something invented.
 * What ran until then is still the start of a real execution, in which this thread is slow, so the others go on.
 */
const HALT = new Error('The thread can go no further.');
function value_halt() {
    throw HALT;
}
function asInteger(value) {
    return typeof value === 'bigint' ? value : value_halt();
}
function asPointer(value) {
    return value instanceof Pointer ? value : value_halt();
}
function witness_value_convert(value, type, pointerBits) {
    if (typeof value === 'bigint')
        return wrap(value, type);
    return value instanceof Pointer && type.bits !== pointerBits ? ADDRESS : value;
}
function mix(hash, next) {
    const product = Math.imul(hash ^ next, 0x9e3779b1) + 0x7f4a7c15;
    const scrambled = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
    return scrambled ^ (scrambled >>> 13);
}
function hashOf(value) {
    if (typeof value === 'bigint')
        return mix(1, Number(BigInt.asIntN(32, value ^ ((value >> 32n) * 31n))));
    if (value instanceof Fragment)
        return mix(hashOf(value.pointer), value.index);
    return value instanceof Pointer ? mix(value.block.id, value.offset) : 2;
}
function show(value) {
    if (typeof value === 'bigint')
        return String(value);
    if (value instanceof Opaque)
        return 'some value';
    const { block, offset } = value;
    if (block.kind === 'token' || block.kind === 'function')
        return block.name;
    const start = block.name.includes(' ') ? block.name : `&${block.name}`;
    return offset === 0 ? start : `${start} + ${offset} bytes`;
}

;// CONCATENATED MODULE: ./build/dist/witness/block.js

/** One object in memory. */
class Block {
    kind;
    id;
    name;
    size;
    blank;
    start;
    /** Sparse: a missing byte is `blank`. */
    bytes = [];
    isLive = true;
    /** Another thread may know its address. */
    isShared;
    /** This block's part of `Memory.hash`. */
    hash = 0;
    /** For a static object that this run has not written: `bytes` is the initial value, which every run shares. */
    isPristine = false;
    constructor(kind, 
    /** The same under every schedule, so that equal states get equal hashes. */
    id, name, size, blank) {
        this.kind = kind;
        this.id = id;
        this.name = name;
        this.size = size;
        this.blank = blank;
        this.start = new Pointer(this, 0);
        this.isShared = kind === 'static';
    }
    at(offset) {
        return this.bytes[offset] ?? this.blank;
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/frame.js


/** One call of a function that the program defines. */
class frame_Frame {
    image;
    thread;
    symbolIndex;
    kind = 'frame';
    symbol;
    body;
    pointerBits;
    temps;
    /** The locals by index, each made when first used, and after them the blocks from `alloca`. */
    blocks;
    /** The index of the node that runs next, or of the call that has not returned. */
    at = 0;
    depth;
    constructor(image, thread, symbolIndex) {
        this.image = image;
        this.thread = thread;
        this.symbolIndex = symbolIndex;
        this.symbol = image.program.symbols[symbolIndex];
        this.body = this.symbol.definition;
        this.pointerBits = image.program.pointerBits;
        this.temps = new Array(this.body.tempNames.length);
        this.blocks = new Array(this.body.locals.length);
        this.depth = thread.stack.length;
    }
    get node() {
        return this.body.nodes[this.at];
    }
    get isAtomic() {
        return this.symbol.name.startsWith('__VERIFIER_atomic_');
    }
    allocate(index, name, bytes) {
        const block = new Block('stack', mix(mix(mix(3, this.thread.id), this.depth), index), name, bytes, UNINITIALISED);
        this.blocks[index] = block;
        return block;
    }
    addressOf(space, index) {
        if (space === 'local') {
            const { name, bytes } = this.body.locals[index];
            return (this.blocks[index] ?? this.allocate(index, name, bytes)).start;
        }
        const { image, thread } = this;
        const linked = image.program.resolution[this.symbol.unit][index];
        const { definition } = image.program.symbols[linked];
        if (definition?.kind !== 'object' || !definition.threadLocal)
            return image.addressOf(linked);
        const copy = thread.threadLocals.get(linked) ?? image.threadLocalCopy(linked, thread.id);
        thread.threadLocals.set(linked, copy);
        return copy.start;
    }
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./build/dist/witness/thread.js


const TURN = { kind: 'turn' };
const YIELD = { kind: 'turn', isReluctant: () => true };
class Thread {
    id;
    name;
    stack = [];
    /** The value of its `pthread_t`. */
    handle;
    status = 'running';
    pause = TURN;
    /** It has been given the turn, and has not yet taken a step that other threads can see. */
    hasTurn = false;
    /** The instruction that it runs, or ran last. */
    node;
    /** What the top routine is resumed with, and in the end what the thread returned. */
    result = 0n;
    hash;
    allocations = 0;
    /** It has been joined or detached. */
    isClaimed = false;
    /** It must end at its next cancellation point. */
    isCancelled = false;
    /** The condition variable whose signal it has yet to get. */
    awaited;
    /** How many handlers `pthread_cleanup_push` has pending. */
    cleanups = 0;
    errno;
    threadLocals = new Map();
    keyValues = new Map();
    readLocks = [];
    constructor(id, 
    /** Of its start routine. */
    name) {
        this.id = id;
        this.name = name;
        this.handle = new Block('token', mix(2, id), `the handle of ${name}`, 0, 0);
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/library/call.js





/** The host's compiler read the program, so the host's error numbers are the ones in it. */
function errorNumber(name) {
    return BigInt(external_node_os_namespaceObject.constants.errno[name]);
}
/** One call of a library function. An accessor halts the thread if the argument is not of the kind asked for. */
class Call {
    machine;
    thread;
    name;
    values;
    memory;
    constructor(machine, thread, name, values) {
        this.machine = machine;
        this.thread = thread;
        this.name = name;
        this.values = values;
        this.memory = machine.memory;
    }
    get caller() {
        const frame = this.thread.stack.at(-1);
        return frame?.kind === 'frame' ? frame : value_halt();
    }
    /** The result, where it is not known. */
    get unknown() {
        return new Opaque('unknown-function', `what \`${this.name}\` gives`);
    }
    get errno() {
        this.thread.errno ??= new Block('stack', mix(5, this.thread.id), 'errno', 4, 0);
        return this.thread.errno.start;
    }
    value(index) {
        return this.values[index] ?? value_halt();
    }
    integer(index) {
        return asInteger(this.values[index]);
    }
    size(index) {
        const size = this.integer(index);
        return size >= 0n ? Number(size) : value_halt();
    }
    pointer(index) {
        return asPointer(this.values[index]);
    }
    isNull(index) {
        return this.values[index] === 0n;
    }
    /** The string at an argument, one character for each byte, and no longer than `limit`. */
    text(index, limit = Number.POSITIVE_INFINITY) {
        const start = this.pointer(index);
        let text = '';
        while (text.length < limit) {
            const byte = this.byte(start, text.length);
            if (byte === 0)
                break;
            text += String.fromCharCode(byte);
        }
        return text;
    }
    byte(start, index) {
        const byte = this.memory.readable(start, index + 1).block.at(start.offset + index);
        this.machine.setting.meter.spend(index % 4 === 0 ? 1 : 0);
        return typeof byte === 'number' && byte <= 0xff ? byte : value_halt();
    }
    writeText(to, text) {
        this.memory.write(to, [...Buffer.from(text, 'latin1')]);
        this.wrote(to, text.length);
    }
    wrote(at, bytes) {
        this.machine.record(this.thread, () => ({
            kind: 'write',
            at,
            bytes,
            action: `${this.name}() writes to ${at.block.name}`,
        }));
    }
    remark(action) {
        this.machine.record(this.thread, () => ({ kind: 'remark', action }));
    }
    /** For a cancellation point at which the thread's ending is not modelled. */
    haltIfCancelled() {
        if (this.thread.isCancelled)
            value_halt();
    }
    /** Returns -1, as a function does that reports through `errno`. */
    failWith(error) {
        this.memory.store(this.errno, INT, error);
        return -1n;
    }
    /** An identity that no other value of this run has. */
    token(name) {
        return new Block('token', this.freshId(), name, 0, 0);
    }
    freshId() {
        return mix(mix(6, this.thread.id), this.thread.allocations++);
    }
}
/** Makes `models` of functions that work on memory in one step, before which another thread may run. */
function indivisible(models) {
    function* afterTurn(call, model) {
        yield TURN;
        return model(call);
    }
    const isContended = ({ machine, thread: { node }, values }) => node !== undefined && values.some((value) => machine.isContended(value, node));
    return Object.fromEntries(Object.entries(models).map(([name, model]) => [
        name,
        (call) => (isContended(call) ? afterTurn(call, model) : model(call)),
    ]));
}
/** The same model for each of `names`, which spaces separate. */
function call_each(names, model) {
    return Object.fromEntries(names.split(' ').map((name) => [name, model]));
}

;// CONCATENATED MODULE: ./build/dist/witness/library/characters.js


/** The classes of the "C" locale, which no model changes, each with its bit in glibc's table. */
const CLASSES = [
    ['isblank', /[ \t]/, 0],
    ['iscntrl', /[^ -~\x80-\xff]/, 1],
    ['ispunct', /[!-/:-@[-`{-~]/, 2],
    ['isalnum', /[0-9A-Za-z]/, 3],
    ['isupper', /[A-Z]/, 8],
    ['islower', /[a-z]/, 9],
    ['isalpha', /[A-Za-z]/, 10],
    ['isdigit', /[0-9]/, 11],
    ['isxdigit', /[0-9A-Fa-f]/, 12],
    ['isspace', /[ \t-\r]/, 13],
    ['isprint', /[ -~]/, 14],
    ['isgraph', /[!-~]/, 15],
];
/** glibc's macros index it from -128 to 255, two bytes for each. */
const TABLE = new Block('constant', 0, 'the table of character classes', 2 * 384, 0);
for (let code = 0; code < 128; code++) {
    const bits = CLASSES.reduce((sum, [, members, bit]) => sum | (Number(members.test(String.fromCharCode(code))) << bit), 0);
    TABLE.bytes[2 * (128 + code)] = bits & 0xff;
    TABLE.bytes[2 * (128 + code) + 1] = bits >> 8;
}
function tableAddress({ memory }) {
    const cell = new Block('stack', 0, 'the locale', memory.pointerType.bits / 8, 0);
    memory.store(cell.start, memory.pointerType, TABLE.start.plus(2 * 128));
    // The cell never changes, so it must not make one state differ from another.
    memory.hash ^= cell.hash;
    return cell.start;
}
function isIn(members, call) {
    const code = call.integer(0);
    if (code < -1n || code > 255n)
        value_halt();
    return code >= 0n && members.test(String.fromCharCode(Number(code)));
}
const CHARACTER_MODELS = {
    __ctype_b_loc: tableAddress,
    ...Object.fromEntries(CLASSES.map(([name, members]) => [name, (call) => (isIn(members, call) ? 1n : 0n)])),
    toupper: (call) => call.integer(0) - (isIn(/[a-z]/, call) ? 32n : 0n),
    tolower: (call) => call.integer(0) + (isIn(/[A-Z]/, call) ? 32n : 0n),
};

;// CONCATENATED MODULE: ./build/dist/witness/memory.js


const ALL_UNINITIALISED = 0xff00;
/** A thread halts at a larger copy or fill, which would spend most of the search's budget. */
const MAXIMUM_TRANSFER = 1 << 18;
function memory_bytesOf(type, bit = 0) {
    return (bit + type.bits + 7) >> 3;
}
/** Little-endian memory that halts the thread at any access that C leaves undefined. */
class Memory {
    pointerType;
    meter;
    /** Of every difference from the initial memory. */
    hash = 0;
    written = [];
    constructor(pointerType, meter) {
        this.pointerType = pointerType;
        this.meter = meter;
    }
    /** Gives the static objects their initial values back. */
    reset() {
        for (const { block, bytes, blank } of this.written) {
            block.bytes = bytes;
            block.blank = blank;
            block.hash = 0;
            block.isPristine = true;
        }
        this.written = [];
        this.hash = 0;
    }
    release(block) {
        block.isLive = false;
        this.hash ^= block.hash;
    }
    readable(address, bytes) {
        if (!(address instanceof Pointer) || !address.block.isLive)
            value_halt();
        return address.offset >= address.low && address.offset + bytes <= address.high ? address : value_halt();
    }
    writable(address, bytes) {
        const pointer = this.readable(address, bytes);
        const { block } = pointer;
        if (block.kind === 'constant')
            value_halt();
        if (block.isPristine) {
            this.written.push({ block, bytes: block.bytes, blank: block.blank });
            this.meter.spend(block.bytes.length >> 6);
            block.bytes = block.bytes.slice();
            block.isPristine = false;
        }
        return pointer;
    }
    load(address, type, bit = 0) {
        const count = memory_bytesOf(type, bit);
        const { block, offset } = this.readable(address, count);
        if (bit !== 0 || type.bits % 8 !== 0)
            return loadBits(block, offset, type, bit);
        let low = 0;
        let high = 0n;
        for (let index = 0; index < count; index++) {
            const byte = block.at(offset + index);
            if (byte instanceof Fragment)
                return this.loadFragments(block, offset, count, byte);
            if (typeof byte !== 'number')
                return byte;
            if (byte > 0xff)
                return UNINITIALISED;
            if (index < 4)
                low |= byte << (8 * index);
            else if (byte !== 0)
                high |= BigInt(byte) << BigInt(8 * index);
        }
        if (type.kind === 'boolean' && low > 1)
            value_halt();
        if (count === 4)
            return BigInt(type.signed ? low : low >>> 0);
        return wrap(high | BigInt(low >>> 0), type);
    }
    loadFragments(block, offset, count, some) {
        if (count === 1)
            return some;
        if (count !== memory_bytesOf(this.pointerType))
            return ADDRESS;
        for (let index = 0; index < count; index++) {
            if (block.at(offset + index) !== some.pointer.fragment(index))
                return ADDRESS;
        }
        return some.pointer;
    }
    store(address, type, value, bit = 0) {
        const pointer = this.writable(address, memory_bytesOf(type, bit));
        this.place(pointer.block, pointer.offset, type, value, bit);
    }
    /** A store without the checks, which can also initialise a constant. */
    place(block, offset, type, value, bit) {
        const count = memory_bytesOf(type, bit);
        if (bit !== 0 || type.bits % 8 !== 0) {
            this.placeBits(block, offset, type, value, bit);
        }
        else if (typeof value === 'bigint') {
            let word = 0;
            for (let index = 0; index < count; index++) {
                if (index % 4 === 0)
                    word = Number(BigInt.asIntN(32, index === 0 ? value : value >> BigInt(8 * index)));
                this.setByte(block, offset + index, (word >> (8 * (index % 4))) & 0xff);
            }
        }
        else if (value instanceof Pointer) {
            value.block.isShared = value.block.kind !== 'constant';
            for (let index = 0; index < count; index++)
                this.setByte(block, offset + index, value.fragment(index));
        }
        else {
            for (let index = 0; index < count; index++)
                this.setByte(block, offset + index, count > 1 ? value.derived : value);
        }
    }
    placeBits(block, offset, type, value, bit) {
        const field = fieldMask(type, bit);
        const isKnown = typeof value === 'bigint';
        for (let index = 0; index < memory_bytesOf(type, bit); index++) {
            const old = block.at(offset + index);
            const mask = byteOf(field, index);
            const kept = (typeof old === 'number' ? old : ALL_UNINITIALISED) & ~(mask * 0x101);
            this.setByte(block, offset + index, kept | (isKnown ? byteOf(value << BigInt(bit), index) & mask : mask << 8));
        }
    }
    read(address, count) {
        const { block, offset } = this.readable(address, count);
        this.charge(count);
        return Array.from({ length: count }, (_, index) => block.at(offset + index));
    }
    write(address, bytes) {
        const { block, offset } = this.writable(address, bytes.length);
        this.charge(bytes.length);
        for (let index = 0; index < bytes.length; index++)
            this.setByte(block, offset + index, bytes[index]);
    }
    fill(address, count, byte) {
        const { block, offset } = this.writable(address, count);
        if (count < block.size || count <= 64 || block.kind === 'external') {
            this.charge(count);
            for (let index = 0; index < count; index++)
                this.setByte(block, offset + index, byte);
            return;
        }
        const hash = mix(block.id, hashOfByte(byte));
        this.hash ^= block.hash ^ hash;
        block.hash = hash;
        block.bytes = [];
        block.blank = byte;
    }
    charge(bytes) {
        if (bytes > MAXIMUM_TRANSFER)
            value_halt();
        this.meter.spend(bytes >> 2);
    }
    setByte(block, offset, byte) {
        const old = block.at(offset);
        // Code that was not analysed may change an external object again at once.
        if (old === byte || block.kind === 'external')
            return;
        const place = mix(block.id, offset);
        const change = mix(place, hashOfByte(old)) ^ mix(place, hashOfByte(byte));
        block.hash ^= change;
        this.hash ^= change;
        block.bytes[offset] = byte;
    }
}
function hashOfByte(byte) {
    return typeof byte === 'number' ? byte + 3 : hashOf(byte);
}
function fieldMask(type, bit) {
    return ((1n << BigInt(type.bits)) - 1n) << BigInt(bit);
}
function byteOf(value, index) {
    return Number((value >> BigInt(8 * index)) & 0xffn);
}
function loadBits(block, offset, type, bit) {
    const field = fieldMask(type, bit);
    let bits = 0n;
    for (let index = 0; index < memory_bytesOf(type, bit); index++) {
        const byte = block.at(offset + index);
        if (byte instanceof Opaque)
            return byte.derived;
        if ((byte >> 8) & byteOf(field, index))
            return UNINITIALISED;
        bits |= BigInt(byte & 0xff) << BigInt(8 * index);
    }
    return wrap(bits >> BigInt(bit), type);
}

;// CONCATENATED MODULE: ./build/dist/witness/lifecycle.js




const ENVIRONMENT = new Opaque('external-memory', 'the environment');
/** `PTHREAD_DESTRUCTOR_ITERATIONS`. */
const DESTRUCTOR_ROUNDS = 4;
function lifecycle_call(callee, ...values) {
    return { kind: 'call', callee, arguments: values };
}
/** Spawns the first thread of a run. */
function startProgram(machine) {
    const { main } = machine.setting.image.program;
    if (main === undefined)
        return machine.spawn('main', (thread) => useLibrary(machine, thread));
    return machine.spawn('main', (thread) => runMain(machine, thread, main));
}
function* runMain(machine, thread, main) {
    const { image, inputs } = machine.setting;
    const body = image.program.symbols[main].definition;
    yield* runAll(machine, image.constructors);
    const count = yield { kind: 'input', values: inputs.argumentCounts(body) };
    const values = body.parameters.length > 0 ? [count, commandLine(machine, Number(count)), ENVIRONMENT] : [];
    if (count !== 1n)
        remark(machine, thread, body.nodes[0], `starts with argc = ${count}; each argument is "1"`);
    yield lifecycle_call(image.addressOf(main), ...values);
    return yield* exitProgram(machine);
}
/** The IR has no priorities, so the order of several constructors or destructors would be a guess. */
function* runAll(machine, functions) {
    if (functions.length > 1)
        value_halt();
    for (const index of functions)
        yield lifecycle_call(machine.setting.image.addressOf(index));
}
function remark(machine, thread, node, action) {
    thread.node = node;
    machine.record(thread, () => ({ kind: 'remark', action }));
}
function commandLine({ memory }, count) {
    const width = memory_bytesOf(memory.pointerType);
    const vector = new Block('stack', mix(4, 0), 'argv[0]', (count + 1) * width, 0);
    for (let index = 0; index < count; index++) {
        const text = Buffer.from(index === 0 ? 'program\0' : '1\0');
        const word = new Block('stack', mix(4, index + 1), `argv[${index}][0]`, text.length, 0);
        memory.write(word.start, [...text]);
        memory.store(vector.start.plus(index * width), memory.pointerType, word.start);
    }
    return vector.start;
}
/** Two threads each call one exported function, with arguments that are not known. */
function* useLibrary(machine, thread) {
    machine.spawn('caller', (caller) => callExported(machine, caller));
    return yield* callExported(machine, thread);
}
function* callExported(machine, caller) {
    const { image, inputs } = machine.setting;
    if (inputs.entryPoints.length === 0)
        value_halt();
    const index = Number(yield { kind: 'input', values: inputs.entryPoints });
    const { name, definition } = image.program.symbols[index];
    const { nodes, parameters } = definition;
    remark(machine, caller, nodes[0], `calls ${name}`);
    return yield lifecycle_call(image.addressOf(index), ...parameters.map(() => FROM_CALLER));
}
/** The process can take any time to end, so the exiting thread only halts, and the others go on. */
function* exitProgram(machine) {
    const { exitHandlers, setting } = machine;
    if (exitHandlers.length + setting.image.destructors.length === 0)
        value_halt();
    yield TURN;
    if (machine.isExiting)
        value_halt();
    machine.isExiting = true;
    for (let handler = exitHandlers.pop(); handler !== undefined; handler = exitHandlers.pop())
        yield lifecycle_call(handler);
    yield* runAll(machine, setting.image.destructors);
    return value_halt();
}
function* runThread(machine, thread, routine, argument) {
    return yield* exitThread(machine, thread, yield lifecycle_call(routine, argument));
}
function* exitThread(machine, thread, result) {
    for (let round = 0; round < DESTRUCTOR_ROUNDS && thread.keyValues.size > 0; round++) {
        for (const [key, value] of [...thread.keyValues]) {
            const destructor = machine.keyDestructors[key] ?? 0n;
            if (value === 0n || destructor === 0n)
                continue;
            if (value instanceof Opaque)
                value_halt();
            thread.keyValues.delete(key);
            yield lifecycle_call(destructor, value);
        }
    }
    const threadLocals = [...thread.threadLocals.values()];
    if (threadLocals.some((block) => block.isShared))
        yield TURN;
    for (const block of threadLocals)
        machine.memory.release(block);
    if (thread.isClaimed)
        machine.memory.release(thread.handle);
    return result;
}

;// CONCATENATED MODULE: ./build/dist/witness/library/control.js






const SIG_IGN = 1n;
const UNCATCHABLE = [external_node_os_namespaceObject.constants.signals.SIGKILL, external_node_os_namespaceObject.constants.signals.SIGSTOP];
/** Linux's `struct sigaction` is the handler, a set of this size, then the flags. */
const SIGNAL_SET_BYTES = 128;
const SA_RESTART = 0x10000000n;
function control_setJump(call) {
    const { machine, thread, caller, memory } = call;
    const { at } = caller;
    const temps = [...caller.temps];
    const depth = thread.stack.length;
    const token = call.token('a jump target');
    memory.store(call.pointer(0), memory.pointerType, token.start);
    machine.jumps.set(token, (jumper) => {
        if (jumper.stack[depth - 1] !== caller)
            value_halt();
        machine.unwind(jumper, depth);
        caller.at = at;
        // C leaves a local indeterminate if it is not volatile and has changed since.
        for (const [id, value] of temps.entries())
            if (caller.temps[id] !== value)
                caller.temps[id] = UNINITIALISED;
    });
    return 0n;
}
/** The result goes to the top frame, which is by then back at its call of `setjmp`. */
function control_longJump(call) {
    const { machine, memory } = call;
    const result = call.integer(1) || 1n;
    const jump = machine.jumps.get(asPointer(memory.load(call.pointer(0), memory.pointerType)).block) ?? value_halt();
    call.remark('jumps back');
    jump(call.thread);
    return result;
}
function install(call, handler) {
    const number = call.size(0);
    if (number < 1 || number > 31 || UNCATCHABLE.includes(number))
        value_halt();
    call.machine.signalHandlers.set(BigInt(number), handler);
}
function signal(call) {
    const previous = call.machine.signalHandlers.get(call.integer(0)) ?? call.unknown;
    install(call, call.value(1));
    return previous;
}
function signalAction(call) {
    const { memory } = call;
    if (process.platform !== 'linux' || !call.isNull(2))
        value_halt();
    const action = call.pointer(1);
    const flags = asInteger(memory.load(action.plus(memory_bytesOf(memory.pointerType) + SIGNAL_SET_BYTES), INT));
    install(call, (flags & ~SA_RESTART) === 0n ? memory.load(action, memory.pointerType) : call.unknown);
    return 0n;
}
/** Whether a signal is blocked or reset while its handler runs differs between systems, so no handler may raise one. */
function* raise(call) {
    const { signalHandlers } = call.machine;
    const number = call.integer(0);
    const handler = signalHandlers.get(number);
    if (handler === SIG_IGN)
        return 0n;
    if (!(handler instanceof Pointer) || call.thread.stack.some((frame) => handlesSignal(call, frame)))
        value_halt();
    call.remark(`raises signal ${number}, which runs ${handler.block.name}`);
    yield lifecycle_call(handler, number);
    return 0n;
}
function handlesSignal({ machine }, frame) {
    const isRunning = (handler) => handler instanceof Pointer && frame.kind === 'frame' && handler.block.id === frame.symbolIndex;
    return [...machine.signalHandlers.values()].some(isRunning);
}
/** An insertion sort. C leaves open which pairs are compared, and the order of equal elements. */
function* control_sort(call) {
    const { memory } = call;
    const [count, size] = [call.size(1), call.size(2)];
    if (count < 2)
        return 0n;
    const base = memory.writable(call.pointer(0), count * size);
    for (let sorted = 1; sorted < count; sorted++) {
        for (let index = sorted; index > 0; index--) {
            const [left, right] = [base.plus((index - 1) * size), base.plus(index * size)];
            if (asInteger(yield lifecycle_call(call.value(3), left, right)) <= 0n)
                break;
            memory.write(left, [...memory.read(right, size), ...memory.read(left, size)]);
        }
    }
    call.wrote(base, count * size);
    return 0n;
}
const control_CONTROL_MODELS = {
    ...call_each('setjmp _setjmp sigsetjmp __sigsetjmp __sigsetjmp_cancel', control_setJump),
    ...call_each('longjmp _longjmp siglongjmp', control_longJump),
    signal,
    sigaction: signalAction,
    sigemptyset: (call) => {
        call.memory.fill(call.pointer(0), process.platform === 'linux' ? SIGNAL_SET_BYTES : value_halt(), 0);
        return 0n;
    },
    raise,
    atexit: (call) => {
        call.machine.exitHandlers.push(call.pointer(0));
        return 0n;
    },
    exit: (call) => exitProgram(call.machine),
    qsort: control_sort,
    ...call_each('__errno_location __error', (call) => call.errno),
};

;// CONCATENATED MODULE: ./build/dist/witness/library/formats.js



const PRINT_DIRECTIVE = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|j|z|t|L|)(.?)/gs;
const SCAN_DIRECTIVE = /%(\d*)(hh|h|ll|l|j|z|t|)(.?)|[ \t-\r]+|./gs;
const RADIXES = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8 };
const FIXED_WIDTHS = { hh: 8, h: 16, '': 32, ll: 64, j: 64 };
const LEADING_SPACE = /^[ \t-\r]*/;
function formats_integerType(call, length, signed) {
    return { kind: 'integer', bits: FIXED_WIDTHS[length] ?? call.memory.pointerType.bits, signed };
}
/** What the format at argument `first` prints, if that is known. It halts the thread where printing is undefined. */
function format(call, first) {
    let next = first + 1;
    let isKnown = true;
    const text = call.text(first).replace(PRINT_DIRECTIVE, (_, flags, width, precision, length, conversion) => {
        if (conversion === '%')
            return '%';
        if (!/^[diuxXocspfFeEgGaA]$/.test(conversion) || (length !== '' && 'cs'.includes(conversion)))
            value_halt();
        const columns = width === '*' ? call.size(next++) : Number(width);
        const limit = precision === undefined ? undefined : precision === '*' ? call.size(next++) : Number(precision);
        const index = next++;
        const value = call.value(index);
        let body;
        if (conversion === 's')
            body = call.text(index, limit);
        else if (typeof value === 'bigint' && limit === undefined)
            body = formats_spell(call, value, length, conversion);
        if (body === undefined || /[+ #]/.test(flags) || columns > 1000) {
            isKnown = false;
            return '';
        }
        if (flags.includes('-'))
            return body.padEnd(columns);
        const sign = flags === '0' && body.startsWith('-') ? '-' : '';
        return sign + body.slice(sign.length).padStart(columns - sign.length, flags === '0' ? '0' : ' ');
    });
    return isKnown ? text : undefined;
}
function formats_spell(call, value, length, conversion) {
    if (conversion === 'c')
        return String.fromCharCode(Number(value & 0xffn));
    if (!(conversion in RADIXES))
        return undefined;
    const digits = wrap(value, formats_integerType(call, length, 'di'.includes(conversion))).toString(RADIXES[conversion]);
    return conversion === 'X' ? digits.toUpperCase() : digits;
}
function printInto(call, first, capacity) {
    const text = format(call, first) ?? value_halt();
    if (capacity > 0)
        call.writeText(call.pointer(0), `${text.slice(0, capacity - 1)}\0`);
    return BigInt(text.length);
}
/** The number that `text` starts with. It halts the thread if that is out of range, or has a base prefix. */
function parse(text, radix, type) {
    const digit = radix === 16 ? '[\\da-f]' : radix === 10 ? '\\d' : value_halt();
    const match = new RegExp(`^[ \\t-\\r]*([-+]?)(${digit}+)(x?)`, 'i').exec(text);
    if (!match)
        return undefined;
    const [whole, sign, digits, prefix] = match;
    const value = BigInt(radix === 16 ? `0x${digits}` : digits) * (sign === '-' ? -1n : 1n);
    if ((prefix && radix === 16) || value < minimumOf(type) || value > maximumOf(type))
        value_halt();
    return { value, length: whole.length - prefix.length };
}
function toInteger(call, length, signed) {
    const number = parse(call.text(0), call.size(2), formats_integerType(call, length, signed));
    if (!call.isNull(1))
        call.memory.store(call.pointer(1), call.memory.pointerType, call.pointer(0).plus(number?.length ?? 0));
    return number?.value ?? 0n;
}
/** Knows `%d`, `%u`, `%x` and `%s`, white space and literal text. */
function scan(call) {
    let rest = call.text(0);
    let assigned = 0;
    for (const [directive, width, length, conversion] of call.text(1).matchAll(SCAN_DIRECTIVE)) {
        const isSpace = directive.replace(LEADING_SPACE, '') === '';
        if (isSpace || conversion !== undefined)
            rest = rest.replace(LEADING_SPACE, '');
        if (isSpace)
            continue;
        if (conversion !== undefined && !/^[duxs]$/.test(conversion))
            value_halt();
        if (rest === '')
            return assigned === 0 ? -1n : BigInt(assigned);
        if (conversion === undefined) {
            if (!rest.startsWith(directive))
                break;
            rest = rest.slice(1);
            continue;
        }
        const field = rest.slice(0, Number(width) || undefined);
        const taken = scanField(call, call.pointer(2 + assigned), field, length, conversion);
        if (taken === 0)
            break;
        rest = rest.slice(taken);
        assigned++;
    }
    return BigInt(assigned);
}
/** Returns how many characters of `field` it took. */
function scanField(call, to, field, length, conversion) {
    if (conversion === 's') {
        const [word] = length === '' ? field.split(/[ \t-\r]/) : value_halt();
        call.writeText(to, `${word}\0`);
        return word.length;
    }
    const type = formats_integerType(call, length, conversion === 'd');
    const number = parse(field, RADIXES[conversion], type);
    if (!number)
        return 0;
    call.memory.store(to, type, number.value);
    call.wrote(to, type.bits / 8);
    return number.length;
}
/** Output goes nowhere. No model opens a file, so a stream that is not null is one of the standard ones. */
function output(check, stream) {
    return (call) => {
        if (stream !== undefined && (typeof call.value(stream) === 'bigint' || call.value(stream) instanceof Pointer))
            value_halt();
        call.haltIfCancelled();
        check(call);
        return call.unknown;
    };
}
const isStandardOutput = (call) => call.integer(0) === 1n || call.integer(0) === 2n;
const FORMAT_MODELS = {
    printf: output((call) => format(call, 0)),
    fprintf: output((call) => format(call, 1), 0),
    puts: output((call) => call.text(0)),
    fputs: output((call) => call.text(0), 1),
    perror: output((call) => call.isNull(0) || call.text(0)),
    ...call_each('putchar fflush', output((call) => call.value(0))),
    ...call_each('putc fputc', output((call) => call.value(0), 1)),
    fwrite: output((call) => call.memory.readable(call.value(0), call.size(1) * call.size(2)), 3),
    write: output((call) => (isStandardOutput(call) ? call.memory.readable(call.value(1), call.size(2)) : value_halt())),
    ...indivisible({
        sprintf: (call) => printInto(call, 1, Number.POSITIVE_INFINITY),
        snprintf: (call) => printInto(call, 2, call.size(1)),
        sscanf: scan,
        atoi: (call) => parse(call.text(0), 10, formats_integerType(call, '', true))?.value ?? 0n,
        atol: (call) => parse(call.text(0), 10, formats_integerType(call, 'l', true))?.value ?? 0n,
        strtol: (call) => toInteger(call, 'l', true),
        strtoul: (call) => toInteger(call, 'l', false),
        strtoll: (call) => toInteger(call, 'll', true),
        strtoull: (call) => toInteger(call, 'll', false),
    }),
};

;// CONCATENATED MODULE: ./build/dist/witness/library/heap.js



/** A larger request may well fail, and a failure may not be invented any more than a success. */
const MAXIMUM_BYTES = 2 ** 30;
function heap_allocate(call, bytes, blank = UNINITIALISED) {
    if (bytes > MAXIMUM_BYTES)
        value_halt();
    const name = `the block from line ${call.thread.node?.position.line}`;
    return new Block('heap', call.freshId(), name, bytes, blank).start;
}
function allocated(call) {
    const { block, offset } = call.pointer(0);
    return block.kind === 'heap' && block.isLive && offset === 0 ? block : value_halt();
}
function reallocate(call, bytes) {
    if (call.isNull(0))
        return heap_allocate(call, bytes);
    const { memory } = call;
    const old = allocated(call);
    const moved = bytes > 0 ? heap_allocate(call, bytes) : value_halt();
    memory.write(moved, memory.read(old.start, Math.min(bytes, old.size)));
    memory.release(old);
    return moved;
}
function duplicate(call, text) {
    const copy = heap_allocate(call, text.length + 1);
    call.writeText(copy, `${text}\0`);
    return copy;
}
function aligned(call, alignment, bytes) {
    const isValid = alignment >= call.memory.pointerType.bits / 8 && Number.isInteger(Math.log2(alignment));
    return isValid ? heap_allocate(call, bytes) : value_halt();
}
const HEAP_MODELS = {
    malloc: (call) => heap_allocate(call, call.size(0)),
    calloc: (call) => heap_allocate(call, call.size(0) * call.size(1), 0),
    ...call_each('aligned_alloc memalign', (call) => aligned(call, call.size(0), call.size(1))),
    ...call_each('alloca alloca_with_align', (call) => call.caller.allocate(call.caller.blocks.length, 'a block on the stack', call.size(0)).start),
    ...indivisible({
        posix_memalign: (call) => {
            call.memory.store(call.pointer(0), call.memory.pointerType, aligned(call, call.size(1), call.size(2)));
            return 0n;
        },
        realloc: (call) => reallocate(call, call.size(1)),
        reallocarray: (call) => reallocate(call, call.size(1) * call.size(2)),
        strdup: (call) => duplicate(call, call.text(0)),
        strndup: (call) => duplicate(call, call.text(0, call.size(1))),
        free: (call) => {
            if (!call.isNull(0))
                call.memory.release(allocated(call));
            return 0n;
        },
    }),
};

;// CONCATENATED MODULE: ./build/dist/witness/library/sync-object.js


const sync_object_WORD = { kind: 'integer', bits: 32, signed: false };
/** The top byte of a word that a model wrote. A word without it comes from a static initialiser. */
const MARK = 0x5a;
const MAXIMUM_STATE = 0xffffff;
/**
 * A lock, semaphore or the like. Its state is 24 bits of its own first word, so that one which is uninitialised,
 * destroyed or freed halts the thread as any other memory would.
 */
class SyncObject {
    call;
    pointer;
    constructor(call, argument) {
        this.call = call;
        this.pointer = call.pointer(argument);
    }
    /** Undefined while it is as a static initialiser left it. */
    get written() {
        const value = this.call.memory.load(this.pointer, sync_object_WORD);
        if (value === FROM_CALLER)
            return undefined;
        const word = Number(asInteger(value));
        return word >>> 24 === MARK ? word & MAXIMUM_STATE : undefined;
    }
    get state() {
        return this.written ?? 0;
    }
    set state(state) {
        if (state < 0 || state > MAXIMUM_STATE)
            value_halt();
        this.call.memory.store(this.pointer, sync_object_WORD, BigInt((MARK << 24) | state));
    }
    /** For the kinds of object that have no static initialiser. */
    get initialisedState() {
        return this.written ?? value_halt();
    }
    *initialise(state) {
        yield TURN;
        this.state = state;
        return 0n;
    }
    *destroy(isInUse = () => false) {
        yield TURN;
        if (isInUse())
            value_halt();
        this.call.memory.store(this.pointer, sync_object_WORD, UNINITIALISED);
        return 0n;
    }
    /** Blocks until `isReady`, and for ever once the object is gone. */
    until(isReady) {
        return {
            kind: 'turn',
            isReady: () => {
                try {
                    return isReady();
                }
                catch (error) {
                    if (error !== HALT)
                        throw error;
                    return false;
                }
            },
        };
    }
    isAt(other) {
        return other?.block === this.pointer.block && other.offset === this.pointer.offset;
    }
    /** `phrase` has `%` where the object's name goes. */
    record(phrase) {
        const { pointer: at, call } = this;
        call.machine.record(call.thread, () => {
            const name = at.offset === 0 ? at.block.name : `${at.block.name} (at byte ${at.offset})`;
            return { kind: 'synchronisation', at, action: phrase.replace('%', () => name) };
        });
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/library/mutexes.js





const mutexes_PLAIN = 0;
const RECURSIVE = 1;
const ERROR_CHECKING = 2;
/** A static initialiser whose layout is not known made the mutex. */
const UNKNOWN = 3;
/** By the number that `pthread_mutexattr_settype` gets. */
const KINDS = process.platform === 'darwin' ? [mutexes_PLAIN, ERROR_CHECKING, RECURSIVE] : [mutexes_PLAIN, RECURSIVE, ERROR_CHECKING];
/** Where glibc's static initialisers put that number, by the width of a pointer. */
const KIND_OFFSETS = { 32: 12, 64: 16 };
const THRD_BUSY = 1n;
const THRD_TIMEDOUT = 4n;
const MTX_RECURSIVE = 1n;
const HOLDER = 1 << 2;
const DEPTH = 1 << 12;
/** Its state is `kind + HOLDER * (holder's id + 1) + DEPTH * times held`. */
class Mutex extends SyncObject {
    get kind() {
        const { written, call } = this;
        if (written !== undefined)
            return written % HOLDER;
        if (process.platform !== 'linux')
            return UNKNOWN;
        const number = call.memory.load(this.pointer.plus(KIND_OFFSETS[call.memory.pointerType.bits]), INT);
        if (number === FROM_CALLER)
            return UNKNOWN;
        return typeof number === 'bigint' ? (KINDS[Number(number)] ?? UNKNOWN) : value_halt();
    }
    get depth() {
        return Math.floor(this.state / DEPTH);
    }
    get isMine() {
        return Math.floor((this.state % DEPTH) / HOLDER) === this.call.thread.id + 1;
    }
    *lock(patience) {
        yield patience === 'waits' ? this.until(() => this.depth === 0 || this.isMine) : TURN;
        const { kind, depth, isMine } = this;
        if (depth === 0 || (isMine && kind === RECURSIVE)) {
            this.take();
            this.record('locks %');
            return 0n;
        }
        const isTry = this.call.name.endsWith('trylock');
        if (isMine && kind === ERROR_CHECKING && !isTry)
            return errorNumber('EDEADLK');
        if (patience === 'waits' || (isMine && (kind === UNKNOWN || !isTry)))
            value_halt();
        this.record('fails to lock %');
        return patience.givesUpWith;
    }
    *unlock() {
        yield TURN;
        if (!this.isMine)
            return this.kind === RECURSIVE || this.kind === ERROR_CHECKING ? errorNumber('EPERM') : value_halt();
        this.release();
        this.record('unlocks %');
        return 0n;
    }
    take() {
        this.state = this.kind + HOLDER * (this.call.thread.id + 1) + DEPTH * (this.depth + 1);
    }
    release() {
        this.state = this.depth === 1 ? this.kind : this.state - DEPTH;
    }
}
/** Its state is twice the number of readers, or `2 * (writer's id) + 1`. */
class ReadWriteLock extends SyncObject {
    get writer() {
        return 2 * this.call.thread.id + 1;
    }
    *lock(mode, patience) {
        const isFree = () => (mode === 'reading' ? this.state % 2 === 0 : this.state === 0);
        yield patience === 'waits' ? this.until(isFree) : TURN;
        if (!isFree()) {
            if (patience === 'waits' || (this.state === this.writer && !this.call.name.includes('try')))
                value_halt();
            this.record('fails to lock %');
            return patience.givesUpWith;
        }
        this.state = mode === 'reading' ? this.state + 2 : this.writer;
        if (mode === 'reading')
            this.call.thread.readLocks.push(this.pointer);
        this.record(`locks % for ${mode}`);
        return 0n;
    }
    *unlock() {
        yield TURN;
        if (this.state === this.writer) {
            this.state = 0;
        }
        else {
            const { readLocks } = this.call.thread;
            const index = readLocks.findIndex((held) => this.isAt(held));
            if (index < 0)
                value_halt();
            readLocks.splice(index, 1);
            this.state -= 2;
        }
        this.record('unlocks %');
        return 0n;
    }
}
const BUSY = { givesUpWith: errorNumber('EBUSY') };
const TIMED = { givesUpWith: errorNumber('ETIMEDOUT') };
const mutex = (call) => new Mutex(call, 0);
const rwlock = (call) => new ReadWriteLock(call, 0);
function locking(patience) {
    return (call) => mutex(call).lock(patience);
}
function setKind(call) {
    new SyncObject(call, 0).state = KINDS[call.size(1)] ?? value_halt();
    return 0n;
}
const MUTEX_MODELS = {
    pthread_mutexattr_settype: setKind,
    pthread_mutex_init: (call) => mutex(call).initialise(call.isNull(1) ? mutexes_PLAIN : new SyncObject(call, 1).initialisedState),
    mtx_init: (call) => mutex(call).initialise(call.integer(1) & MTX_RECURSIVE ? RECURSIVE : mutexes_PLAIN),
    pthread_spin_init: (call) => mutex(call).initialise(mutexes_PLAIN),
    ...call_each('pthread_mutex_destroy mtx_destroy pthread_spin_destroy', (call) => mutex(call).destroy(() => mutex(call).depth > 0)),
    ...call_each('pthread_mutex_lock mtx_lock pthread_spin_lock', locking('waits')),
    ...call_each('pthread_mutex_trylock pthread_spin_trylock', locking(BUSY)),
    ...call_each('pthread_mutex_timedlock pthread_mutex_clocklock', locking(TIMED)),
    mtx_trylock: locking({ givesUpWith: THRD_BUSY }),
    mtx_timedlock: locking({ givesUpWith: THRD_TIMEDOUT }),
    ...call_each('pthread_mutex_unlock mtx_unlock pthread_spin_unlock', (call) => mutex(call).unlock()),
    pthread_rwlock_init: (call) => rwlock(call).initialise(0),
    pthread_rwlock_destroy: (call) => rwlock(call).destroy(() => rwlock(call).state !== 0),
    pthread_rwlock_rdlock: (call) => rwlock(call).lock('reading', 'waits'),
    pthread_rwlock_tryrdlock: (call) => rwlock(call).lock('reading', BUSY),
    pthread_rwlock_timedrdlock: (call) => rwlock(call).lock('reading', TIMED),
    pthread_rwlock_wrlock: (call) => rwlock(call).lock('writing', 'waits'),
    pthread_rwlock_trywrlock: (call) => rwlock(call).lock('writing', BUSY),
    pthread_rwlock_timedwrlock: (call) => rwlock(call).lock('writing', TIMED),
    pthread_rwlock_unlock: (call) => rwlock(call).unlock(),
};

;// CONCATENATED MODULE: ./build/dist/witness/evaluate.js



const UNKNOWN_VALUES = {
    uninitialised: UNINITIALISED,
    'floating-point': FLOATING_POINT,
    unmodelled: new Opaque('unmodelled', 'a construct that is not modelled'),
};
/** Wide enough for the product of any two integers of the IR. */
const EXACT = { kind: 'integer', bits: 512, signed: true };
/** No object lies this close to address 0, where programs keep markers such as `(void *)-1`. */
const NULL_PAGE = 4096n;
function witness_evaluate_evaluate(expression, scope) {
    switch (expression.kind) {
        case 'constant':
            return expression.value;
        case 'temp':
            return scope.temps[expression.id] ?? UNINITIALISED;
        case 'address':
            return scope.addressOf(expression.space, expression.index);
        case 'arithmetic': {
            const { operator, type, wraps } = expression;
            return calculate(operator, witness_evaluate_evaluate(expression.left, scope), witness_evaluate_evaluate(expression.right, scope), type, wraps);
        }
        case 'comparison':
            return evaluate_compare(expression.operator, witness_evaluate_evaluate(expression.left, scope), witness_evaluate_evaluate(expression.right, scope), scope);
        case 'convert':
            return witness_value_convert(witness_evaluate_evaluate(expression.operand, scope), expression.type, scope.pointerBits);
        case 'offset':
            return move(witness_evaluate_evaluate(expression.pointer, scope), witness_evaluate_evaluate(expression.index, scope), expression);
        case 'array': {
            const pointer = witness_evaluate_evaluate(expression.pointer, scope);
            if (!(pointer instanceof Pointer) || expression.isCast)
                return pointer;
            const { block, offset, low, high } = pointer;
            return new Pointer(block, offset, Math.max(low, offset), Math.min(high, offset + expression.bytes));
        }
        case 'difference': {
            const left = witness_evaluate_evaluate(expression.left, scope);
            const bytes = calculate('-', left, witness_evaluate_evaluate(expression.right, scope), expression.type, true);
            if (bytes instanceof Pointer)
                return ADDRESS;
            return calculate('/', bytes, BigInt(expression.scale), expression.type, false);
        }
        case 'unknown':
            for (const operand of expression.operands)
                witness_evaluate_evaluate(operand, scope);
            return UNKNOWN_VALUES[expression.cause];
    }
}
function calculate(operator, left, right, type, wraps) {
    const divides = operator === '/' || operator === '%';
    if (divides && (typeof right !== 'bigint' || right === 0n))
        value_halt();
    if ((operator === '<<' || operator === '>>') && (typeof right !== 'bigint' || right < 0n || right >= type.bits))
        value_halt();
    if (typeof left !== 'bigint' || typeof right !== 'bigint')
        return calculateWithAddresses(operator, left, right, type);
    if (divides && right === -1n && wrap(-left, type) !== -left)
        value_halt();
    if (operator === '<<' && left < 0n && !wraps)
        value_halt();
    const exact = foldArithmetic(operator, left, right, EXACT) ?? value_halt();
    const result = wrap(exact, type);
    return wraps || result === exact ? result : value_halt();
}
/** Only what comes out the same wherever the objects lie is known. */
function calculateWithAddresses(operator, left, right, type) {
    if (left instanceof Opaque)
        return left.derived;
    if (right instanceof Opaque)
        return right.derived;
    if (operator !== '+' && operator !== '-')
        return ADDRESS;
    if (typeof left === 'bigint')
        return operator === '+' ? calculateWithAddresses('+', right, left, type) : ADDRESS;
    if (typeof right === 'bigint') {
        const moved = left.plus(Number(BigInt.asIntN(type.bits, operator === '+' ? right : -right)));
        return evaluate_isInside(moved) ? moved : ADDRESS;
    }
    return operator === '-' && left.block === right.block ? wrap(BigInt(left.offset - right.offset), type) : ADDRESS;
}
function evaluate_isInside({ block, offset }) {
    return offset >= 0 && offset <= block.size;
}
function move(pointer, index, { scale, type }) {
    if (pointer instanceof Opaque)
        return pointer.derived;
    if (typeof index !== 'bigint')
        return index instanceof Opaque ? index.derived : ADDRESS;
    if (typeof pointer === 'bigint')
        return wrap(pointer + index * BigInt(scale), type);
    const moved = pointer.plus(Number(index) * scale);
    return evaluate_isInside(moved) ? moved : value_halt();
}
function evaluate_compare(operator, left, right, { pointerBits }) {
    if (typeof left === 'bigint' && typeof right === 'bigint')
        return foldComparison(operator, left, right) ? 1n : 0n;
    if (left instanceof Opaque)
        return left.derived;
    if (right instanceof Opaque)
        return right.derived;
    if (left instanceof Pointer && right instanceof Pointer && left.block === right.block) {
        return foldComparison(operator, left.offset, right.offset) ? 1n : 0n;
    }
    if ((operator !== '==' && operator !== '!=') || mayCoincide(left, right, pointerBits))
        return ADDRESS;
    return operator === '!=' ? 1n : 0n;
}
/** A freed block's address may be used again, one block may end where another starts, and literals may overlap. */
function mayCoincide(left, right, pointerBits) {
    if (typeof left === 'bigint')
        return BigInt.asUintN(pointerBits, left + NULL_PAGE) >= 2n * NULL_PAGE;
    if (typeof right === 'bigint')
        return mayCoincide(right, left, pointerBits);
    const isVague = ({ block, offset }) => !block.isLive || (offset === block.size && offset > 0);
    const isLiteral = ({ block }) => block.kind === 'constant' && !/^\w+$/.test(block.name);
    return isVague(left) || isVague(right) || (isLiteral(left) && isLiteral(right));
}

;// CONCATENATED MODULE: ./build/dist/witness/library/numbers.js




const RAND_MAX = process.platform === 'win32' ? 0x7fffn : 0x7fffffffn;
/** An implicit declaration gives `__VERIFIER_nondet_*` the type `int`, so the name must bound the value too. */
const NAMED_RANGES = {
    bool: [0n, 1n],
    _Bool: [0n, 1n],
    char: [-128n, 127n],
    uchar: [0n, 255n],
    short: [-32768n, 32767n],
    ushort: [0n, 65535n],
};
function resultType(call) {
    const { instruction } = call.caller.node;
    return (instruction.kind === 'call' && instruction.target?.type) || INT;
}
function choose(call, low, high) {
    const { body, node } = call.caller;
    return takeInput(call, call.machine.setting.inputs.results(body, node, low, high));
}
function* takeInput(call, values) {
    const value = yield { kind: 'input', values };
    call.machine.record(call.thread, () => ({ kind: 'remark', action: `${call.name}() returns ${value}` }));
    return value;
}
const nondeterministic = (call) => {
    const type = resultType(call);
    if (type.kind === 'pointer' || type.kind === 'float')
        return call.unknown;
    const suffix = call.name.replace('__VERIFIER_nondet_', '');
    const [low, high] = NAMED_RANGES[suffix] ?? [/^(u|size_t)/.test(suffix) ? 0n : minimumOf(type), maximumOf(type)];
    return choose(call, low > minimumOf(type) ? low : minimumOf(type), high < maximumOf(type) ? high : maximumOf(type));
};
/** `name` and its `l` and `ll` variants, as a function of the argument's binary digits. */
function ofBits(name, count) {
    const model = (call, bits) => {
        const result = count(BigInt.asUintN(bits, call.integer(0)).toString(2).padStart(bits, '0'));
        return result >= 0 ? BigInt(result) : value_halt();
    };
    return {
        [name]: (call) => model(call, 32),
        [`${name}l`]: (call) => model(call, call.memory.pointerType.bits),
        [`${name}ll`]: (call) => model(call, 64),
    };
}
function readClock(call, argument, words) {
    if (!call.isNull(argument))
        call.memory.fill(call.value(argument), (words * call.memory.pointerType.bits) / 8, call.unknown);
    return call.unknown;
}
const NUMBER_MODELS = {
    ...call_each('rand random lrand48', (call) => choose(call, 0n, RAND_MAX)),
    ...call_each('srand srandom srand48', () => 0n),
    ...call_each('abs labs llabs', (call) => call.integer(0) < 0n ? calculate('-', 0n, call.integer(0), resultType(call), false) : call.integer(0)),
    ...ofBits('popcount', (digits) => digits.replaceAll('0', '').length),
    ...ofBits('clz', (digits) => digits.indexOf('1')),
    ...ofBits('ctz', (digits) => [...digits].reverse().indexOf('1')),
    ...call_each('sqrt pow exp log log2 log10 sin cos tan fabs floor ceil round fmod', () => FLOATING_POINT),
    ...call_each('clock getpid getppid getuid geteuid', (call) => call.unknown),
    time: (call) => readClock(call, 0, 1),
    gettimeofday: (call) => (call.isNull(1) ? readClock(call, 0, 2) : value_halt()),
    clock_gettime: (call) => readClock(call, 1, 2),
    timespec_get: (call) => readClock(call, 0, 2),
};

;// CONCATENATED MODULE: ./build/dist/witness/library/strings.js


function strings_move(call) {
    const [to, bytes] = [call.pointer(0), call.size(2)];
    call.memory.write(to, call.memory.read(call.pointer(1), bytes));
    call.wrote(to, bytes);
    return to;
}
function fill(call, byte, bytes) {
    call.memory.fill(call.pointer(0), bytes, byte);
    call.wrote(call.pointer(0), bytes);
    return call.pointer(0);
}
function requireDisjoint(to, from, bytes) {
    if (to.block === from.block && Math.abs(to.offset - from.offset) < bytes)
        value_halt();
}
/** Writes `text`, which came from the second argument, `skip` bytes into the first. */
function put(call, skip, text) {
    const to = call.pointer(0).plus(skip);
    requireDisjoint(to, call.pointer(1), text.length);
    call.writeText(to, text);
    return call.pointer(0);
}
function order(left, right) {
    return left < right ? -1n : left > right ? 1n : 0n;
}
function compareBytes(call) {
    const bytes = call.size(2);
    const [left, right] = [0, 1].map((index) => call.memory.readable(call.pointer(index), bytes));
    for (let index = 0; index < bytes; index++) {
        const difference = call.byte(left, index) - call.byte(right, index);
        if (difference !== 0)
            return BigInt(Math.sign(difference));
    }
    return 0n;
}
function findByte(call) {
    for (let index = 0; index < call.size(2); index++) {
        if (call.byte(call.pointer(0), index) === strings_byteOf(call, 1))
            return found(call, index);
    }
    return 0n;
}
const strings_byteOf = (call, index) => Number(call.integer(index) & 0xffn);
const characterOf = (call, index) => String.fromCharCode(strings_byteOf(call, index));
const found = (call, index) => (index < 0 ? 0n : call.pointer(0).plus(index));
function span(call, isInSet) {
    const set = call.text(1);
    return BigInt([...`${call.text(0)}\0`].findIndex((each) => each === '\0' || set.includes(each) !== isInSet));
}
const STRING_MODELS = indivisible({
    memmove: strings_move,
    memcpy: (call) => {
        requireDisjoint(call.pointer(0), call.pointer(1), call.size(2));
        return strings_move(call);
    },
    memset: (call) => fill(call, strings_byteOf(call, 1), call.size(2)),
    ...call_each('bzero explicit_bzero', (call) => fill(call, 0, call.size(1))),
    memcmp: compareBytes,
    memchr: findByte,
    strlen: (call) => BigInt(call.text(0).length),
    strnlen: (call) => BigInt(call.text(0, call.size(1)).length),
    strcmp: (call) => order(call.text(0), call.text(1)),
    strncmp: (call) => order(call.text(0, call.size(2)), call.text(1, call.size(2))),
    strcpy: (call) => put(call, 0, `${call.text(1)}\0`),
    strncpy: (call) => {
        call.memory.writable(call.pointer(0), call.size(2));
        return put(call, 0, call.text(1, call.size(2)).padEnd(call.size(2), '\0'));
    },
    strcat: (call) => put(call, call.text(0).length, `${call.text(1)}\0`),
    strncat: (call) => put(call, call.text(0).length, `${call.text(1, call.size(2))}\0`),
    strchr: (call) => found(call, `${call.text(0)}\0`.indexOf(characterOf(call, 1))),
    strrchr: (call) => found(call, `${call.text(0)}\0`.lastIndexOf(characterOf(call, 1))),
    strstr: (call) => found(call, call.text(0).indexOf(call.text(1))),
    strspn: (call) => span(call, true),
    strcspn: (call) => span(call, false),
});

;// CONCATENATED MODULE: ./build/dist/witness/library/threads.js







const PTHREAD_CREATE_DETACHED = process.platform === 'darwin' ? 2n : 1n;
/** No system's `PTHREAD_STACK_MIN` is larger. */
const AMPLE_STACK = 128 * 1024;
const PTHREAD_CANCELED = -1n;
const ATTRIBUTES = ['attr', 'mutexattr', 'condattr', 'rwlockattr', 'barrierattr'];
/** `PTHREAD_KEYS_MAX` is at least this. */
const MAXIMUM_KEYS = 128;
function* threads_create(call, routine, argument, isDetached) {
    const { machine, memory } = call;
    yield TURN;
    const handle = memory.writable(call.pointer(0), memory.pointerType.bits / 8);
    if (argument instanceof Pointer)
        argument.block.isShared = true;
    const child = machine.spawn(routine.block.name, (thread) => runThread(machine, thread, routine, argument));
    child.result = BigInt(hashOf(routine) ^ hashOf(argument));
    child.isClaimed = isDetached;
    memory.store(handle, memory.pointerType, child.handle.start);
    machine.record(call.thread, () => ({ kind: 'thread', other: child.id, action: 'starts' }));
    return 0n;
}
/** Joining or detaching a thread for the second time is undefined. */
function unclaimed(call) {
    const { block } = call.pointer(0);
    return call.machine.threads.find(({ handle, isClaimed }) => handle === block && !isClaimed) ?? value_halt();
}
function* library_threads_join(call, resultType) {
    const other = unclaimed(call);
    yield { kind: 'turn', isReady: () => other.status === 'finished' };
    call.haltIfCancelled();
    unclaimed(call).isClaimed = true;
    call.memory.release(other.handle);
    if (!call.isNull(1))
        call.memory.store(call.value(1), resultType, other.result);
    call.machine.record(call.thread, () => ({ kind: 'thread', other: other.id, action: 'joins' }));
    return 0n;
}
function detach(call) {
    const other = unclaimed(call);
    other.isClaimed = true;
    if (other.status === 'finished')
        call.memory.release(other.handle);
    return 0n;
}
function* cancel(call) {
    yield TURN;
    const other = unclaimed(call);
    other.isCancelled = true;
    other.hash = undefined;
    call.machine.record(call.thread, () => ({ kind: 'thread', other: other.id, action: 'cancels' }));
    return 0n;
}
function* library_threads_exit(call, result) {
    const { machine, thread } = call;
    const ownFrame = thread.stack[thread.stack.length - 1];
    if (thread.cleanups > 0)
        value_halt();
    yield TURN;
    thread.stack.pop();
    machine.unwind(thread, 0);
    thread.stack.push(ownFrame);
    call.remark('exits');
    return yield* exitThread(machine, thread, result);
}
/** Keys are numbered from 0 in the order of their creation, as glibc and musl do until one is deleted. */
function threads_createKey(call) {
    const { keyDestructors } = call.machine;
    if (keyDestructors.length === MAXIMUM_KEYS)
        value_halt();
    call.memory.store(call.pointer(0), INT, BigInt(keyDestructors.length));
    keyDestructors.push(call.value(1));
    return 0n;
}
function threads_keyOf(call) {
    return call.machine.keyDestructors[call.size(0)] === undefined ? value_halt() : call.size(0);
}
function setAttribute(call, state) {
    new SyncObject(call, 0).state = state;
    return 0n;
}
function* sleep(call, isCancellationPoint) {
    yield YIELD;
    if (!isCancellationPoint || !call.thread.isCancelled)
        return 0n;
    call.thread.isCancelled = false;
    return yield* library_threads_exit(call, BigInt.asUintN(call.memory.pointerType.bits, PTHREAD_CANCELED));
}
const threads_THREAD_MODELS = {
    pthread_create: (call) => threads_create(call, call.pointer(2), call.value(3), !call.isNull(1) && new SyncObject(call, 1).initialisedState === 1),
    thrd_create: (call) => threads_create(call, call.pointer(1), call.value(2), false),
    pthread_join: (call) => library_threads_join(call, call.memory.pointerType),
    thrd_join: (call) => library_threads_join(call, INT),
    ...call_each('pthread_detach thrd_detach', detach),
    ...call_each('pthread_exit thrd_exit', (call) => library_threads_exit(call, call.value(0))),
    pthread_cancel: cancel,
    __pthread_register_cancel: (call) => BigInt(++call.thread.cleanups),
    __pthread_unregister_cancel: (call) => BigInt(--call.thread.cleanups),
    ...call_each('pthread_self thrd_current', (call) => call.thread.handle.start),
    ...call_each('pthread_equal thrd_equal', (call) => evaluate_compare('==', call.value(0), call.value(1), call.caller)),
    ...call_each(ATTRIBUTES.map((kind) => `pthread_${kind}_init`).join(' '), (call) => setAttribute(call, 0)),
    ...call_each(ATTRIBUTES.map((kind) => `pthread_${kind}_destroy`).join(' '), () => 0n),
    pthread_attr_setdetachstate: (call) => setAttribute(call, call.integer(1) === PTHREAD_CREATE_DETACHED ? 1 : 0),
    pthread_attr_setstacksize: (call) => (call.size(1) >= AMPLE_STACK ? 0n : call.unknown),
    ...call_each('pthread_attr_setscope pthread_condattr_setclock', (call) => call.unknown),
    ...call_each('pthread_key_create tss_create', threads_createKey),
    ...call_each('pthread_key_delete tss_delete', (call) => {
        call.machine.keyDestructors[threads_keyOf(call)] = undefined;
        return 0n;
    }),
    ...call_each('pthread_getspecific tss_get', (call) => call.thread.keyValues.get(threads_keyOf(call)) ?? 0n),
    ...call_each('pthread_setspecific tss_set', (call) => {
        call.thread.keyValues.set(threads_keyOf(call), call.value(1));
        return 0n;
    }),
    ...call_each('sleep usleep nanosleep thrd_sleep pthread_testcancel', (call) => sleep(call, true)),
    ...call_each('sched_yield pthread_yield thrd_yield', (call) => sleep(call, false)),
    __VERIFIER_atomic_begin: ({ machine, thread }) => {
        machine.enterAtomic(thread);
        return 0n;
    },
    __VERIFIER_atomic_end: ({ machine }) => {
        machine.leaveAtomic();
        return 0n;
    },
};

;// CONCATENATED MODULE: ./build/dist/witness/library/waiting.js







const PTHREAD_BARRIER_SERIAL_THREAD = -1n;
/** A barrier's state has a byte each for the threads it needs, those that have arrived, and the round. */
const ARRIVAL = 1 << 8;
const ROUND = 1 << 16;
const ONCE = { fresh: 0, running: 1, done: 2 };
const first = (call) => new SyncObject(call, 0);
function* waiting_wait(call, timeoutResult) {
    const { thread } = call;
    const condition = first(call);
    const mutex = new Mutex(call, 1);
    yield TURN;
    if (condition.state !== 0 || !mutex.isMine || mutex.depth > 1)
        value_halt();
    mutex.release();
    thread.awaited = condition.pointer;
    mutex.record('unlocks % and waits');
    const isUnsignalled = () => thread.awaited !== undefined;
    yield { ...mutex.until(() => mutex.depth === 0), isReluctant: isUnsignalled };
    call.haltIfCancelled();
    const wasSignalled = !isUnsignalled();
    thread.awaited = undefined;
    mutex.take();
    // A deadline may pass just before a signal comes, so a timed wait can end either way.
    const results = timeoutResult === undefined ? [0n] : wasSignalled ? [0n, timeoutResult] : [timeoutResult, 0n];
    const result = results.length > 1 ? yield { kind: 'input', values: results } : 0n;
    mutex.record(`${result !== 0n ? 'times out' : wasSignalled ? 'wakes' : 'wakes spuriously'} and locks %`);
    return result;
}
function* wake(call, limit) {
    const condition = first(call);
    yield TURN;
    if (condition.state !== 0)
        value_halt();
    const waiters = call.machine.threads.filter(({ awaited }) => condition.isAt(awaited)).slice(0, limit);
    for (const waiter of waiters) {
        waiter.awaited = undefined;
        call.machine.record(call.thread, () => ({ kind: 'thread', other: waiter.id, action: 'signals' }));
    }
    return 0n;
}
function* take(call, patience) {
    const semaphore = first(call);
    yield patience === 'waits' ? semaphore.until(() => semaphore.initialisedState > 0) : TURN;
    call.haltIfCancelled();
    if (patience !== 'waits' && semaphore.initialisedState === 0) {
        semaphore.record('finds % at 0');
        return call.failWith(patience.givesUpWith);
    }
    semaphore.state--;
    semaphore.record('takes from %');
    return 0n;
}
function* post(call) {
    const semaphore = first(call);
    yield TURN;
    semaphore.state = semaphore.initialisedState + 1;
    semaphore.record('posts to %');
    return 0n;
}
function* getValue(call) {
    yield TURN;
    call.memory.store(call.pointer(1), INT, BigInt(first(call).initialisedState));
    return 0n;
}
function* passBarrier(call) {
    const barrier = first(call);
    yield TURN;
    const state = barrier.initialisedState;
    const needed = state % ARRIVAL;
    const round = Math.floor(state / ROUND);
    barrier.record('arrives at %');
    if (Math.floor((state % ROUND) / ARRIVAL) + 1 === needed) {
        barrier.state = needed + ROUND * ((round + 1) % 256);
        return PTHREAD_BARRIER_SERIAL_THREAD;
    }
    barrier.state = state + ARRIVAL;
    yield barrier.until(() => Math.floor(barrier.state / ROUND) !== round);
    return 0n;
}
function* runOnce(call) {
    const flag = first(call);
    yield flag.until(() => flag.state !== ONCE.running);
    if (flag.state === ONCE.done)
        return 0n;
    flag.state = ONCE.running;
    flag.record('is the first to get to %');
    yield lifecycle_call(call.value(1));
    flag.state = ONCE.done;
    return 0n;
}
const WAITING_MODELS = {
    ...call_each('pthread_cond_init cnd_init', (call) => first(call).initialise(0)),
    ...call_each('pthread_cond_destroy cnd_destroy', (call) => first(call).destroy(() => call.machine.threads.some(({ awaited }) => first(call).isAt(awaited)))),
    ...call_each('pthread_cond_wait cnd_wait', (call) => waiting_wait(call)),
    ...call_each('pthread_cond_timedwait pthread_cond_clockwait', (call) => waiting_wait(call, errorNumber('ETIMEDOUT'))),
    cnd_timedwait: (call) => waiting_wait(call, THRD_TIMEDOUT),
    ...call_each('pthread_cond_signal cnd_signal', (call) => wake(call, 1)),
    ...call_each('pthread_cond_broadcast cnd_broadcast', (call) => wake(call, Number.POSITIVE_INFINITY)),
    sem_init: (call) => first(call).initialise(call.size(2)),
    sem_wait: (call) => take(call, 'waits'),
    sem_trywait: (call) => take(call, { givesUpWith: errorNumber('EAGAIN') }),
    sem_timedwait: (call) => take(call, { givesUpWith: errorNumber('ETIMEDOUT') }),
    sem_post: post,
    sem_getvalue: getValue,
    sem_destroy: (call) => first(call).destroy(),
    pthread_barrier_init: (call) => call.size(2) > 0 && call.size(2) < ARRIVAL ? first(call).initialise(call.size(2)) : value_halt(),
    pthread_barrier_wait: passBarrier,
    pthread_barrier_destroy: (call) => first(call).destroy(() => first(call).state % ROUND >= ARRIVAL),
    ...call_each('pthread_once call_once', runOnce),
};

;// CONCATENATED MODULE: ./build/dist/witness/library/models.js









const models_MODELS = new Map([
    CHARACTER_MODELS,
    control_CONTROL_MODELS,
    FORMAT_MODELS,
    HEAP_MODELS,
    MUTEX_MODELS,
    NUMBER_MODELS,
    STRING_MODELS,
    threads_THREAD_MODELS,
    WAITING_MODELS,
].flatMap(Object.entries));
/** Projects give these names to functions of their own, so only a system header's declaration gets the model. */
const COMMON_WORDS = new Set('signal raise write time clock random log exp round floor ceil'.split(' '));
/** A thread halts at a function that has neither a body nor a model. That is also all that `abort` needs. */
function modelOf({ name, system }) {
    if (!system && COMMON_WORDS.has(name))
        return undefined;
    if (name.startsWith('__VERIFIER_nondet_'))
        return nondeterministic;
    return models_MODELS.get(name) ?? models_MODELS.get(name.replace(/^__isoc\d+_/, ''));
}

;// CONCATENATED MODULE: ./build/dist/witness/calls.js





const MAXIMUM_DEPTH = 2000;
/** `spellings` are the expressions that gave `values`, unless the runtime makes the call. */
function enter(machine, thread, callee, values, spellings) {
    const { block } = asPointer(callee);
    if (block.kind !== 'function' || thread.stack.length === MAXIMUM_DEPTH)
        value_halt();
    const { image } = machine.setting;
    const symbol = image.program.symbols[block.id];
    if (symbol.definition) {
        const frame = new frame_Frame(image, thread, block.id);
        calls_pass(machine, frame, values, spellings);
        thread.stack.push(frame);
        if (frame.isAtomic)
            machine.enterAtomic(thread);
        return;
    }
    const model = modelOf(symbol) ?? value_halt();
    const outcome = model(new Call(machine, thread, block.name, values));
    if (typeof outcome === 'bigint' || outcome instanceof Pointer || outcome instanceof Opaque) {
        deliver(thread, outcome);
    }
    else {
        const progress = values.reduce((hash, value) => mix(hash, hashOf(value)), block.id);
        thread.stack.push({ kind: 'routine', routine: outcome, progress });
    }
}
function calls_pass(machine, frame, values, spellings) {
    const { parameters, variadicArea, locals } = frame.body;
    for (const [index, { id, type }] of parameters.entries()) {
        frame.temps[id] = calls_receive(values[index] ?? UNINITIALISED, spellings?.[index]?.type, type, frame.pointerBits);
    }
    if (variadicArea === undefined || !spellings)
        return;
    const unnamed = values.slice(parameters.length);
    const area = frame.allocate(variadicArea, locals[variadicArea].name, unnamed.length * VARIADIC_SLOT_BYTES);
    for (const [index, value] of unnamed.entries()) {
        machine.memory.store(area.start.plus(index * VARIADIC_SLOT_BYTES), spellings[parameters.length + index].type, value);
    }
}
/** Without a prototype the two sides of a call may disagree, and bits that were never sent are not known. */
function calls_receive(value, sent, expected, pointerBits) {
    if (expected.kind === 'float')
        return FLOATING_POINT;
    return sent && sent.bits < expected.bits ? UNINITIALISED : witness_value_convert(value, expected, pointerBits);
}
/** Hands the result of a call to whatever made it. */
function deliver(thread, result, type) {
    const caller = thread.stack.at(-1);
    if (caller?.kind !== 'frame') {
        thread.result = result;
        return;
    }
    const { instruction, next } = caller.node;
    if (instruction.kind === 'call' && instruction.target) {
        caller.temps[instruction.target.id] = calls_receive(result, type, instruction.target.type, caller.pointerBits);
    }
    caller.at = next[0];
}

;// CONCATENATED MODULE: ./build/dist/witness/execute.js





const SPURIOUS_FAILURE = { kind: 'input', values: [0n, 1n] };
/** Runs the frame's next instruction, or returns the pause that must come first. `input` answers that pause. */
function execute(machine, thread, frame, input) {
    const { node } = frame;
    const { instruction } = node;
    const { memory } = machine;
    let exit = 0;
    thread.node = node;
    switch (instruction.kind) {
        case 'skip':
        case 'fence':
            break;
        case 'assign':
            frame.temps[instruction.target.id] = witness_evaluate_evaluate(instruction.value, frame);
            break;
        case 'load':
        case 'store':
        case 'update': {
            const address = witness_evaluate_evaluate(instruction.access.address, frame);
            if (machine.isContended(address, node) && !takeTurn(thread))
                return TURN;
            touch(machine, thread, frame, instruction, address);
            break;
        }
        case 'compare-exchange':
            return compareExchange(machine, thread, frame, instruction, input);
        case 'copy': {
            const to = witness_evaluate_evaluate(instruction.to, frame);
            const from = witness_evaluate_evaluate(instruction.from, frame);
            if ((machine.isContended(to, node) || machine.isContended(from, node)) && !takeTurn(thread))
                return TURN;
            memory.write(to, memory.read(from, instruction.bytes));
            recordTransfer(machine, thread, 'read', from, instruction.bytes);
            recordTransfer(machine, thread, 'write', to, instruction.bytes);
            break;
        }
        case 'fill':
            memory.fill(witness_evaluate_evaluate(instruction.to, frame), instruction.bytes, instruction.with === 'zero' ? 0 : UNINITIALISED);
            break;
        case 'call': {
            const callee = witness_evaluate_evaluate(instruction.callee, frame);
            if (startsAtomicSection(callee) && !takeTurn(thread))
                return TURN;
            const values = instruction.arguments.map((argument) => witness_evaluate_evaluate(argument, frame));
            enter(machine, thread, callee, values, instruction.arguments);
            return undefined;
        }
        case 'branch': {
            const condition = witness_evaluate_evaluate(instruction.condition, frame);
            if (condition instanceof Opaque)
                haltUndecided(machine, thread, frame, condition);
            exit = condition === 0n ? 1 : 0;
            break;
        }
        case 'check':
            machine.record(thread, () => ({ kind: 'check' }));
            break;
        case 'fail':
            fail(machine, thread, frame, instruction, undefined);
            // An abort can be put off for any time, so the other threads go on, and may fail too.
            if (instruction.aborts)
                value_halt();
            break;
        case 'stop':
            return value_halt();
        case 'return': {
            const result = instruction.value ? witness_evaluate_evaluate(instruction.value, frame) : UNINITIALISED;
            if (frame.blocks.some((block) => block?.isShared) && machine.threads.length > 1 && !takeTurn(thread))
                return TURN;
            machine.unwind(thread, thread.stack.length - 1);
            deliver(thread, result, instruction.value?.type);
            return undefined;
        }
    }
    frame.at = node.next[exit];
    return undefined;
}
function takeTurn(thread) {
    const { hasTurn } = thread;
    thread.hasTurn = false;
    return hasTurn;
}
function startsAtomicSection(callee) {
    return callee instanceof Pointer && /^__VERIFIER_atomic_(?!end$)/.test(callee.block.name);
}
function touch(machine, thread, frame, instruction, address) {
    const { access } = instruction;
    if (instruction.kind === 'store') {
        const value = witness_evaluate_evaluate(instruction.value, frame);
        machine.memory.store(address, access.type, value, access.bit);
        if (machine.trace)
            record(machine, thread, 'write', address, access, `writes ${access.text} = ${show(value)}`);
        return;
    }
    const old = machine.memory.load(address, access.type, access.bit);
    if (instruction.kind === 'update') {
        const value = execute_update(instruction.operator, old, witness_evaluate_evaluate(instruction.operand, frame), access.type);
        execute_replace(machine, thread, address, access, old, value);
    }
    else if (machine.trace) {
        record(machine, thread, 'read', address, access, `reads ${access.text}: ${show(old)}`);
    }
    frame.temps[instruction.target.id] = old;
}
function execute_update(operator, old, operand, type) {
    if (operator === 'exchange')
        return operand;
    if (operator === 'nand')
        return calculate('^', calculate('&', old, operand, type, true), -1n, type, true);
    return calculate(operator, old, operand, type, true);
}
function compareExchange(machine, thread, frame, instruction, input) {
    const { access } = instruction;
    const address = witness_evaluate_evaluate(access.address, frame);
    if (input === undefined && machine.isContended(address, frame.node) && !takeTurn(thread))
        return TURN;
    const old = machine.memory.load(address, access.type, access.bit);
    const matches = asInteger(evaluate_compare('==', old, witness_evaluate_evaluate(instruction.expected, frame), frame)) === 1n;
    if (matches && instruction.weak && input === undefined)
        return SPURIOUS_FAILURE;
    const stores = matches && input !== 1n;
    if (stores) {
        execute_replace(machine, thread, address, access, old, witness_evaluate_evaluate(instruction.desired, frame));
    }
    else if (machine.trace) {
        record(machine, thread, 'read', address, access, `reads ${access.text}: ${show(old)}`);
        if (matches)
            machine.record(thread, () => ({ kind: 'remark', action: 'the weak exchange fails spuriously' }));
    }
    frame.temps[instruction.target.id] = old;
    frame.at = frame.node.next[stores ? 0 : 1];
    return undefined;
}
function execute_replace(machine, thread, address, access, old, value) {
    machine.memory.store(address, access.type, value, access.bit);
    if (!machine.trace)
        return;
    record(machine, thread, 'update', address, access, old === value ? `reads ${access.text}: ${show(old)}` : `changes ${access.text} from ${show(old)} to ${show(value)}`);
}
function record(machine, thread, kind, address, access, action) {
    machine.record(thread, () => ({ kind, at: asPointer(address), bytes: memory_bytesOf(access.type, access.bit), action }));
}
function recordTransfer(machine, thread, kind, address, bytes) {
    const at = asPointer(address);
    machine.record(thread, () => ({
        kind,
        at,
        bytes,
        action: `copies ${kind === 'read' ? 'from' : 'to'} ${at.block.name}`,
    }));
}
function fail(machine, thread, frame, instruction, restsOn) {
    const assertion = machine.setting.image.program.units[frame.symbol.unit].assertions[instruction.assertion];
    machine.failures.push({ assertion, thread: thread.id, restsOn, time: machine.trace?.length ?? 0 });
}
/** Halts at a branch on `condition`, after noting an assertion that one of its sides would fail at once. */
function haltUndecided(machine, thread, frame, condition) {
    const { nodes } = frame.body;
    for (const side of frame.node.next) {
        const skipped = new Set();
        let node = nodes[side];
        for (; node.instruction.kind === 'skip' && !skipped.has(node); node = nodes[node.next[0]])
            skipped.add(node);
        if (node.instruction.kind === 'fail')
            fail(machine, thread, frame, node.instruction, condition);
    }
    return value_halt();
}

;// CONCATENATED MODULE: ./build/dist/witness/machine.js


const MAXIMUM_THREADS = 1000;
/** The state of one run. */
class Machine {
    setting;
    trace;
    memory;
    threads = [];
    /** Whoever drives the run takes these away. */
    failures = [];
    /** The thread that is in an atomic section, and how many it has entered. */
    exclusive;
    exitHandlers = [];
    isExiting = false;
    /** A disposition is missing while it is the default, or is not modelled. */
    signalHandlers = new Map();
    /** By key: 0 for none, and undefined once the key is deleted. */
    keyDestructors = [];
    /** For each `setjmp`, how a thread gets back to it. */
    jumps = new Map();
    constructor(setting, trace) {
        this.setting = setting;
        this.trace = trace;
        this.memory = setting.memory;
        this.memory.reset();
    }
    spawn(name, body) {
        if (this.threads.length === MAXIMUM_THREADS)
            value_halt();
        const thread = new Thread(this.threads.length, name);
        thread.stack.push({ kind: 'routine', routine: body(thread), progress: 0 });
        this.threads.push(thread);
        return thread;
    }
    /** `describe` runs only in a replay, so that the search builds no text. */
    record(thread, describe) {
        if (this.trace && thread.node)
            this.trace.push({ ...describe(), thread: thread.id, node: thread.node });
    }
    /** Whether it can matter to a target which thread gets to `address` first. */
    isContended(address, node) {
        if (this.threads.length === 1 || !(address instanceof Pointer) || !address.block.isShared)
            return false;
        return this.setting.relevant?.has(node.instruction) ?? true;
    }
    enterAtomic(thread) {
        this.exclusive ??= { thread, depth: 0 };
        this.exclusive.depth++;
    }
    leaveAtomic() {
        if (!this.exclusive)
            value_halt();
        if (--this.exclusive.depth === 0)
            this.exclusive = undefined;
    }
    /** Ends the calls of `thread` until `depth` are left. */
    unwind(thread, depth) {
        while (thread.stack.length > depth) {
            const frame = thread.stack.pop();
            if (frame?.kind !== 'frame')
                continue;
            for (const block of frame.blocks)
                if (block)
                    this.memory.release(block);
            if (frame.isAtomic)
                this.leaveAtomic();
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/run.js






/** A thread that takes this many steps unseen pauses all the same, so that no loop holds the search up. */
const QUANTUM = 500;
/** One execution of the program, driven move by move. */
class run_Run {
    machine;
    /** The thread that made the last move. */
    current;
    constructor(setting, trace) {
        this.machine = new Machine(setting, trace);
        this.current = startProgram(this.machine);
        setting.meter.spend(20);
    }
    /** The values among which the next move must choose, if the current thread waits for an input. */
    get inputs() {
        const { pause, status } = this.current;
        return status === 'running' && pause.kind === 'input' ? pause.values : undefined;
    }
    /** The threads that can move if no input is due, from the current one round. */
    enabled() {
        const { threads, setting } = this.machine;
        setting.meter.spend(1 + (threads.length >> 2));
        const enabled = [];
        for (let step = 0; step < threads.length; step++) {
            const thread = threads[(this.current.id + step) % threads.length];
            if (this.isEnabled(thread))
                enabled.push(thread);
        }
        return enabled;
    }
    allows({ thread, input }) {
        const { inputs } = this;
        if (inputs)
            return thread === this.current.id && input !== undefined && inputs.includes(input);
        return input === undefined && thread < this.machine.threads.length && this.isEnabled(this.machine.threads[thread]);
    }
    isEnabled(thread) {
        const { exclusive } = this.machine;
        if (thread.status !== 'running' || (exclusive && exclusive.thread !== thread))
            return false;
        return isReady(thread.pause);
    }
    /** The run must allow `move`. */
    perform(move) {
        const thread = this.machine.threads[move.thread];
        this.current = thread;
        thread.hash = undefined;
        // An instruction that paused starts afresh and takes the turn then. A routine goes on from its pause, and has it.
        if (move.input === undefined)
            thread.hasTurn = thread.node === undefined || thread.stack.at(-1)?.kind === 'frame';
        try {
            thread.pause = this.advance(thread, move.input);
        }
        catch (error) {
            if (error !== HALT)
                throw error;
            thread.status = 'halted';
        }
    }
    advance(thread, answer) {
        const { machine } = this;
        const { meter } = machine.setting;
        const end = meter.steps + QUANTUM;
        for (let input = answer;; input = undefined) {
            const top = thread.stack[thread.stack.length - 1];
            if (!top) {
                thread.status = 'finished';
                return TURN;
            }
            if (++meter.steps > end && top.kind === 'frame')
                return YIELD;
            const pause = top.kind === 'frame' ? execute(machine, thread, top, input) : this.resume(thread, top, input);
            if (pause)
                return pause;
        }
    }
    resume(thread, frame, input) {
        const given = input ?? thread.result;
        thread.result = 0n;
        frame.progress = mix(frame.progress, hashOf(given));
        this.machine.setting.meter.spend(2);
        const { done, value } = frame.routine.next(given);
        if (done) {
            thread.stack.pop();
            deliver(thread, value);
            return undefined;
        }
        if (value.kind === 'call') {
            enter(this.machine, thread, value.callee, value.arguments);
            return undefined;
        }
        if (value.kind === 'input')
            return value;
        const mayGoOn = takeTurn(thread) || this.machine.threads.length === 1;
        return mayGoOn && isReady(value) && !isReluctant(value) ? undefined : value;
    }
}
function isReady(pause) {
    return pause.kind === 'input' || (pause.isReady?.() ?? true);
}
function isReluctant(pause) {
    return pause.kind === 'turn' && (pause.isReluctant?.() ?? false);
}

;// CONCATENATED MODULE: ./build/dist/witness/operands.js
function operands_expressionsOf(instruction) {
    switch (instruction.kind) {
        case 'skip':
        case 'fence':
        case 'check':
        case 'fail':
        case 'stop':
            return [];
        case 'assign':
            return [instruction.value];
        case 'load':
            return [instruction.access.address];
        case 'store':
            return [instruction.access.address, instruction.value];
        case 'update':
            return [instruction.access.address, instruction.operand];
        case 'compare-exchange':
            return [instruction.access.address, instruction.expected, instruction.desired];
        case 'copy':
            return [instruction.to, instruction.from];
        case 'fill':
            return [instruction.to];
        case 'call':
            return [instruction.callee, ...instruction.arguments];
        case 'branch':
            return [instruction.condition];
        case 'return':
            return instruction.value ? [instruction.value] : [];
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/liveness.js



const computed = new WeakMap();
/** For each node, the temporaries whose values may still be read once control is there. */
function liveTemps(body) {
    const live = computed.get(body) ?? liveness_compute(body);
    computed.set(body, live);
    return live;
}
function liveness_compute({ nodes }) {
    const predecessors = nodes.map(() => []);
    const readers = new Map();
    for (const [index, { instruction, next }] of nodes.entries()) {
        for (const successor of next)
            predecessors[successor].push(index);
        for (const expression of operands_expressionsOf(instruction)) {
            walk(expression, (part) => {
                if (part.kind === 'temp')
                    append(readers, part.id, index);
            });
        }
    }
    const live = nodes.map(() => []);
    for (const [temp, pending] of readers) {
        for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
            if (live[index].at(-1) === temp)
                continue;
            live[index].push(temp);
            for (const predecessor of predecessors[index]) {
                const { instruction } = nodes[predecessor];
                if (!('target' in instruction) || instruction.target?.id !== temp)
                    pending.push(predecessor);
            }
        }
    }
    return live;
}

;// CONCATENATED MODULE: ./build/dist/witness/state-hash.js


const STATUSES = { running: 1, halted: 2, finished: 3 };
/**
 * Equal for the states that equivalent orders lead to. Two different states may collide too: that can only make the
 * search miss a failure.
 */
function hashOfState(machine) {
    let hash = mix(machine.memory.hash, machine.exclusive ? machine.exclusive.thread.id + 1 : 0);
    for (const thread of machine.threads) {
        thread.hash ??= hashOfThread(machine, thread);
        hash = mix(hash, thread.hash);
    }
    // Small integers are stored in a set without being boxed.
    return hash >> 1;
}
function hashOfThread(machine, thread) {
    let hash = STATUSES[thread.status];
    if (thread.status === 'halted')
        return hash;
    hash = mix(mix(hash, hashOf(thread.result)), thread.pause.kind === 'input' ? 1 : 0);
    if (thread.isCancelled)
        hash = mix(hash, 1);
    for (const value of thread.keyValues.values())
        hash = mix(hash, hashOf(value));
    for (const frame of thread.stack) {
        if (frame.kind === 'routine') {
            hash = mix(hash, frame.progress);
            continue;
        }
        const live = liveTemps(frame.body)[frame.at];
        machine.setting.meter.spend(1 + (live.length >> 1));
        hash = mix(mix(hash, frame.symbolIndex), frame.at);
        for (const temp of live)
            hash = mix(hash, hashOf(frame.temps[temp]));
    }
    return hash;
}

;// CONCATENATED MODULE: ./build/dist/witness/explore.js



/** What it costs to depart from the plainest schedule, in which each thread runs until it ends or blocks. */
const COSTS = { choice: 1, preemption: 2, spuriousWakeUp: 3, farInput: 2, longerRun: 1 };
const NEAR_INPUTS = 8;
/** In steps. A run that reaches this is put off, since it may never end. */
const SHORT_RUN = 3000;
/** At one move in this many, a random run may pick a reluctant thread over an eager one. */
const WAKING_ODDS = 40;
const SWITCH_ODDS = [2, 4, 10, 30, 200];
function movesOf(path) {
    const moves = [];
    for (let rest = path; rest; rest = rest.before)
        moves.push(rest.move);
    return moves.reverse();
}
function extend(run, before, move, observer) {
    const path = { move, before };
    run.perform(move);
    const { failures } = run.machine;
    if (failures.length > 0)
        for (const failure of failures.splice(0))
            observer.notice(failure, () => movesOf(path));
    return path;
}
/**
 * Tries schedules in order of cost, and leaves a run as soon as it reaches a state that another has reached.
 * Returns whether it tried them all.
 */
function exploreByCost(setting, observer, budget) {
    const { meter } = setting;
    const end = meter.steps + budget;
    const seen = new Set();
    const forksByCost = [[{ path: undefined, moves: [{ thread: 0 }] }]];
    function follow(start, first, cost) {
        const began = meter.steps;
        const run = new run_Run(setting);
        for (const move of movesOf(start))
            run.perform(move);
        run.machine.failures.length = 0;
        const limit = Math.min(end, meter.steps + SHORT_RUN + 3 * (meter.steps - began));
        let path = extend(run, start, first, observer);
        const defer = (moves, extra) => {
            if (moves.length === 0)
                return;
            forksByCost[cost + extra] ??= [];
            forksByCost[cost + extra].push({ path, moves });
        };
        while (!observer.isSatisfied) {
            const hash = hashOfState(run.machine);
            if (seen.has(hash))
                return;
            seen.add(hash);
            const move = plainestMove(run, defer);
            if (!move)
                return;
            if (meter.steps > limit) {
                defer([move], COSTS.longerRun);
                return;
            }
            path = extend(run, path, move, observer);
        }
    }
    for (let cost = 0; cost < forksByCost.length; cost++) {
        for (const { path, moves } of forksByCost[cost] ?? []) {
            for (const move of moves) {
                if (observer.isSatisfied || meter.steps > end)
                    return false;
                follow(path, move, cost);
            }
        }
        forksByCost[cost] = [];
    }
    return true;
}
/** Hands every other possible move to `defer`, with its cost. */
function plainestMove(run, defer) {
    const { inputs, current } = run;
    if (inputs) {
        const moves = inputs.map((input) => ({ thread: current.id, input }));
        defer(moves.slice(1, NEAR_INPUTS), COSTS.choice);
        defer(moves.slice(NEAR_INPUTS), COSTS.farInput);
        return moves[0];
    }
    const eager = [];
    const reluctant = [];
    for (const { id, pause } of run.enabled())
        (isReluctant(pause) ? reluctant : eager).push({ thread: id });
    // Of those that sleep, the one that has slept longest wakes first.
    if (reluctant[0]?.thread === current.id)
        reluctant.push(...reluctant.splice(0, 1));
    const move = eager.shift() ?? reluctant.shift();
    defer(eager, move?.thread === current.id ? COSTS.preemption : COSTS.choice);
    defer(reluctant, COSTS.spuriousWakeUp);
    return move;
}
/**
 * Runs seeded random schedules, each for at most `length(round)` steps. The thread of highest priority runs, and now
 * and then loses it: unlike a fresh choice at each move, this often holds one thread back for a long time.
 */
function exploreAtRandom(setting, observer, budget, length) {
    const { meter } = setting;
    const end = meter.steps + budget;
    let draws = 0;
    const below = (bound) => (mix(mix(budget, draws++), 0) >>> 0) % bound;
    for (let round = 1; meter.steps < end && !observer.isSatisfied; round++) {
        const run = new run_Run(setting);
        const limit = Math.min(end, meter.steps + length(round));
        const odds = SWITCH_ODDS[round % SWITCH_ODDS.length];
        const priorities = [];
        let path;
        while (meter.steps < limit && !observer.isSatisfied) {
            const { inputs, current } = run;
            if (inputs) {
                const input = inputs[below(below(2) === 0 ? inputs.length : Math.min(inputs.length, NEAR_INPUTS))];
                path = extend(run, path, { thread: current.id, input }, observer);
                continue;
            }
            const enabled = run.enabled();
            if (enabled.length === 0)
                break;
            for (const { id } of enabled)
                priorities[id] ??= below(1000);
            if (below(odds) === 0 || isReluctant(current.pause))
                priorities[current.id] = below(2) ? below(1000) : -draws;
            const eager = enabled.filter(({ pause }) => !isReluctant(pause));
            const next = (eager.length === 0 || below(WAKING_ODDS) === 0 ? enabled : eager).reduce((best, thread) => priorities[thread.id] > priorities[best.id] ? thread : best);
            path = extend(run, path, { thread: next.id }, observer);
        }
    }
}
/** Short runs for the most part, with as many steps spent on each doubled length as on the shortest. */
function mixedLengths(round) {
    return SHORT_RUN * (round & -round);
}

;// CONCATENATED MODULE: ./build/dist/witness/image.js



/** The size of an object that no analysed file defines is not known, so any access to it passes. */
const EXTERNAL_BYTES = 2 ** 31;
/** The program's functions and static objects, laid out when first used and kept for all the runs of a search. */
class Image {
    program;
    memory;
    constructors;
    destructors;
    pending = [];
    addresses = [];
    constructor(program, memory) {
        this.program = program;
        this.memory = memory;
        this.constructors = this.functions((body) => body.runsAtStart);
        this.destructors = this.functions((body) => body.runsAtExit);
    }
    /** The `id` of a function's block is its index in the program's symbols. */
    addressOf(index) {
        const known = this.addresses[index];
        if (known !== undefined)
            return known;
        const symbol = this.program.symbols[index];
        const { name, definition } = symbol;
        if (definition?.kind === 'object') {
            const block = new Block(definition.readOnly ? 'constant' : 'static', mix(0, index), name, definition.bytes, 0);
            this.addresses[index] = block.start;
            block.isPristine = true;
            // Objects can point to each other in long chains, so the outermost call initialises them all.
            if (this.pending.push([block, symbol, definition]) > 1)
                return block.start;
            for (const object of this.pending)
                this.initialise(...object);
            this.pending.length = 0;
            return block.start;
        }
        const address = !definition && symbol.linkage === 'weak' ? ADDRESS : declare(symbol, index).start;
        this.addresses[index] = address;
        return address;
    }
    threadLocalCopy(index, thread) {
        const symbol = this.program.symbols[index];
        const definition = symbol.definition;
        const block = new Block('stack', mix(mix(1, thread), index), symbol.name, definition.bytes, 0);
        this.initialise(block, symbol, definition);
        return block;
    }
    /** The indices of the defined functions that `accepts` picks. */
    functions(accepts) {
        return this.program.symbols.flatMap((symbol, index) => symbol.definition?.kind === 'function' && accepts(symbol.definition, symbol) ? [index] : []);
    }
    initialise(block, symbol, definition) {
        const { program, memory } = this;
        // A library may require calls that set its state up, so a failure must not rest on their absence.
        if (program.main === undefined && !definition.readOnly) {
            block.blank = FROM_CALLER;
            return;
        }
        const scope = {
            temps: [],
            pointerBits: program.pointerBits,
            addressOf: (_, index) => this.addressOf(program.resolution[symbol.unit][index]),
        };
        const { hash } = memory;
        for (const { offset, bit, value } of definition.initial) {
            memory.place(block, offset, value.type, unlessUndefined(() => witness_evaluate_evaluate(value, scope)), bit);
        }
        memory.hash = hash;
        block.hash = 0;
    }
}
function declare({ kind, name }, index) {
    if (kind === 'function')
        return new Block('function', index, name, 0, 0);
    const contents = new Opaque('external-memory', `\`${name}\`, which no analysed file defines`);
    return new Block('external', mix(0, index), name, EXTERNAL_BYTES, contents);
}
function unlessUndefined(compute) {
    try {
        return compute();
    }
    catch (error) {
        if (error !== HALT)
            throw error;
        return UNINITIALISED;
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/input-values.js




const MAXIMUM_VALUES = 64;
const MAXIMUM_ARGUMENTS = 40n;
/** How many of a function's constants are combined in pairs, to pass tests such as `2 * x + 1 == 101`. */
const COMBINED_CONSTANTS = 4;
/** The values that the search tries for each free input, the most promising first. */
class InputValues {
    image;
    relevant;
    hints;
    /** The functions that a library's user may call, as indices of symbols. */
    entryPoints;
    byNode = new Map();
    constants = new Map();
    moduli = new Map();
    counts;
    everywhere;
    constructor(image, relevant, hints) {
        this.image = image;
        this.relevant = relevant;
        this.hints = hints;
        const isEntry = (body) => body.nodes.some((node) => this.matters(node));
        const isLibrary = image.program.main === undefined;
        this.entryPoints = image
            .functions((body, { linkage }) => isLibrary && linkage !== 'internal' && isEntry(body))
            .map(BigInt);
    }
    /** For the result of the call at `node` of `body`, which may be anything from `low` to `high`. */
    results(body, node, low, high) {
        return ensure(this.byNode, node, () => {
            const { instruction } = node;
            if (instruction.kind !== 'call' || !instruction.target)
                return [0n];
            const modulus = ensure(this.moduli, body, () => moduliIn(body)).get(instruction.target.id);
            return this.between(body, low, low === 0n && modulus !== undefined && modulus <= high ? modulus - 1n : high);
        });
    }
    argumentCounts(main) {
        const isRead = main.parameters.some(({ id }) => liveTemps(main)[0].includes(id));
        this.counts ??= isRead
            ? [...new Set([1n, 2n, 3n, ...this.between(main, 1n, MAXIMUM_ARGUMENTS)])].slice(0, 8)
            : [1n];
        return this.counts;
    }
    matters(node) {
        return this.relevant?.has(node.instruction) ?? true;
    }
    between(body, low, high) {
        const near = this.constantsOf(body);
        const few = near.filter((value) => value > 1n).slice(0, COMBINED_CONSTANTS);
        const combined = few.flatMap((a) => few.flatMap((b) => [a - b, a + b, a / b]));
        const small = Array.from({ length: high - low < MAXIMUM_VALUES ? MAXIMUM_VALUES : 8 }, (_, index) => BigInt(index));
        this.everywhere ??= this.image.program.symbols.flatMap(({ definition }) => {
            if (definition?.kind === 'function')
                return this.constantsOf(definition);
            return definition && !definition.readOnly
                ? constantsIn(definition.initial.slice(0, 4).map(({ value }) => value))
                : [];
        });
        const candidates = [
            ...[0n, 1n, ...withNeighbours(near.slice(0, 8)), -1n, high, low],
            ...withNeighbours([...this.hints, ...near, ...new Set(this.everywhere), ...combined]),
            ...small,
        ];
        return [...new Set(candidates)].filter((value) => value >= low && value <= high).slice(0, MAXIMUM_VALUES);
    }
    constantsOf(body) {
        return ensure(this.constants, body, () => {
            const instructions = body.nodes.filter((node) => this.matters(node)).map(({ instruction }) => instruction);
            const tests = instructions.filter(({ kind }) => kind === 'branch');
            return constantsIn([...tests, ...instructions].flatMap(operands_expressionsOf)).slice(0, MAXIMUM_VALUES);
        });
    }
}
function withNeighbours(values) {
    return values.flatMap((value) => [value, value + 1n, value - 1n]);
}
function constantsIn(expressions) {
    const values = new Set();
    for (const expression of expressions) {
        walk(expression, (part) => {
            if (part.kind === 'constant')
                values.add(part.value);
        });
    }
    return [...values];
}
/** For each temporary that is used only as in `rand() % k`, that `k`. */
function moduliIn({ nodes }) {
    const moduli = new Map();
    const otherUses = new Map();
    const count = (id, change) => void otherUses.set(id, (otherUses.get(id) ?? 0) + change);
    for (const expression of nodes.flatMap((node) => operands_expressionsOf(node.instruction))) {
        walk(expression, (part) => {
            if (part.kind === 'temp')
                count(part.id, 1);
            if (part.kind !== 'arithmetic' || part.operator !== '%' || part.right.kind !== 'constant')
                return;
            const dividend = part.left.kind === 'convert' ? part.left.operand : part.left;
            const { value } = part.right;
            if (dividend.kind === 'temp' && value > 0n && ensure(moduli, dividend.id, () => value) === value)
                count(dividend.id, -1);
        });
    }
    return new Map([...moduli].filter(([id]) => otherUses.get(id) === 0));
}

;// CONCATENATED MODULE: ./build/dist/witness/meter.js
/** Counts the work of one search. Budgets are in these steps, never in seconds, so that results repeat. */
class Meter {
    steps = 0;
    spend(steps) {
        this.steps += steps;
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/narrate.js
const MAXIMUM_STEPS = 40;
/** Of a longer schedule, this many steps are kept from the start and the rest from the end. */
const OPENING_STEPS = 12;
const FEW_THREADS = 4;
/** Picks out of a failing run the steps that explain the failure. */
function narrate(trace, failure, threads, relevant) {
    const events = withoutRepeats(stepsThatMatter(trace.slice(0, failure.time), failure.thread, relevant));
    const cast = new Set([
        0,
        failure.thread,
        ...events.filter(({ kind }) => kind !== 'thread').map(({ thread }) => thread),
    ]);
    for (const event of events.toReversed()) {
        if (event.kind !== 'thread')
            continue;
        // What a thread has not yet done can be the cause, but a crowd of idle threads explains nothing.
        if (threads.length <= FEW_THREADS &&
            relevant?.has(event.node.instruction) &&
            threads[event.other].status === 'running')
            cast.add(event.other);
        if (cast.has(event.other))
            cast.add(event.thread);
    }
    const ids = [...cast].sort((a, b) => a - b);
    const nameOf = (id) => {
        const namesakes = threads.filter(({ name }) => name === threads[id].name);
        return namesakes.length > 1 && id > 0
            ? `${threads[id].name} ${namesakes.indexOf(threads[id]) + 1}`
            : threads[id].name;
    };
    const steps = events
        .filter((event) => event.kind !== 'thread' || (cast.has(event.other) && cast.has(event.thread)))
        .map((event) => ({
        thread: ids.indexOf(event.thread),
        position: event.node.position,
        action: event.kind === 'thread' ? `${event.action} ${nameOf(event.other)}` : event.action,
    }));
    const last = {
        thread: ids.indexOf(failure.thread),
        position: failure.assertion.position,
        action: 'the assertion fails',
    };
    return { threads: ids.map(nameOf), steps: abridged([...steps, last]) };
}
function stepsThatMatter(trace, failing, relevant) {
    const check = trace.findLastIndex(({ kind, thread }) => kind === 'check' && thread === failing);
    const mayMatter = ({ node }) => relevant?.has(node.instruction) ?? true;
    const users = new Cells();
    const written = new Cells();
    for (const event of trace) {
        if (!('at' in event))
            continue;
        users.set(event, (threads) => (threads ?? new Set()).add(event.thread));
        if (event.kind !== 'read')
            written.set(event, () => true);
    }
    const isShared = (event) => written.get(event).length > 0 && users.get(event).some((threads) => threads.size > 1);
    // Going backwards, a write also matters if it is the one that a read which matters saw.
    const wanted = new Cells();
    const passed = readsOfPassedAssertions(trace, check);
    const shown = [];
    for (let index = trace.length - 1; index >= 0; index--) {
        const event = trace[index];
        if (event.kind === 'check' || passed.has(event))
            continue;
        if ('at' in event) {
            const isInCondition = check >= 0 && index > check && event.thread === failing;
            const isWanted = (event.kind === 'write' || event.kind === 'update') && wanted.get(event).includes(true);
            if (!isInCondition && !isWanted && !(mayMatter(event) && isShared(event)))
                continue;
            wanted.set(event, () => event.kind === 'read');
        }
        shown.push(event);
    }
    return shown.reverse();
}
function readsOfPassedAssertions(trace, failingCheck) {
    const reads = new Set();
    const checking = new Map();
    for (const [index, event] of trace.entries()) {
        const { line } = event.node.position;
        if (event.kind === 'check' && index !== failingCheck)
            checking.set(event.thread, line);
        else if (event.kind === 'read' && checking.get(event.thread) === line)
            reads.add(event);
        else
            checking.delete(event.thread);
    }
    return reads;
}
/** A value for each byte that events touch. A long access counts only by its first bytes. */
class Cells {
    blocks = new Map();
    get(event) {
        const cells = this.blocks.get(event.at.block);
        return offsetsOf(event).flatMap((offset) => cells?.get(offset) ?? []);
    }
    set(event, change) {
        const cells = this.blocks.get(event.at.block) ?? new Map();
        this.blocks.set(event.at.block, cells);
        for (const offset of offsetsOf(event))
            cells.set(offset, change(cells.get(offset)));
    }
}
function offsetsOf(event) {
    const bytes = event.kind === 'synchronisation' ? 1 : Math.min(event.bytes, 256);
    return Array.from({ length: bytes }, (_, index) => event.at.offset + index);
}
/** Keeps one turn of a loop that waits. */
function withoutRepeats(events) {
    return events.filter((event, index) => {
        const previous = events[index - 1];
        const isRepeat = previous?.node === event.node && previous.thread === event.thread && previous.action === event.action;
        return !isRepeat || event.kind !== 'read';
    });
}
function abridged(steps) {
    const excess = steps.length - MAXIMUM_STEPS;
    if (excess <= 0)
        return steps;
    const gap = { ...steps[OPENING_STEPS], action: `(${excess + 1} steps are left out)` };
    return steps.toSpliced(OPENING_STEPS, excess + 1, gap);
}

;// CONCATENATED MODULE: ./build/dist/witness/shrink.js

/** How far the failing thread may run on after a shortened schedule has ended. */
const EXTRA_MOVES = 30;
/** Runs the program from its start until `assertion` fails. A move that is not possible is left out. */
function shrink_replay(setting, assertion, planned, trace) {
    const run = new run_Run(setting, trace);
    const moves = [];
    const last = planned[planned.length - 1];
    for (let index = 0; index < planned.length + EXTRA_MOVES;) {
        let move = planned[index] ?? { thread: last.thread };
        const { inputs, current } = run;
        if (inputs && !run.allows(move))
            move = { thread: current.id, input: inputs[0] };
        else
            index++;
        if (moves.length > 2 * planned.length + EXTRA_MOVES)
            break;
        if (!run.allows(move))
            continue;
        run.perform(move);
        moves.push(move);
        const failure = run.machine.failures.splice(0).find((each) => each.assertion === assertion && !each.restsOn);
        if (failure)
            return { run, failure, moves };
    }
    return undefined;
}
/** A schedule that also breaks `assertion`, with as few switches and then as few moves as `budget` steps can find. */
function shrink(setting, assertion, found, budget) {
    const { meter } = setting;
    const end = meter.steps + budget;
    const improve = (moves) => {
        const stretches = stretchesOf(moves);
        for (const candidate of simplifications(stretches)) {
            if (meter.steps > end)
                break;
            meter.spend(moves.length >> 2);
            const made = shrink_replay(setting, assertion, candidate.flat())?.moves;
            if (made && (stretchesOf(made).length - stretches.length || made.length - moves.length) < 0)
                return made;
        }
        return undefined;
    };
    let best = found;
    for (let better = improve(best); better; better = improve(best))
        best = better;
    return best;
}
/** Splits `moves` wherever the thread changes. */
function stretchesOf(moves) {
    const stretches = [];
    for (const move of moves) {
        const last = stretches.at(-1);
        if (last?.[0].thread === move.thread)
            last.push(move);
        else
            stretches.push([move]);
    }
    return stretches;
}
function* simplifications(stretches) {
    const threads = stretches.map(([move]) => move.thread);
    const failing = threads[threads.length - 1];
    const bystanders = new Set(threads.filter((thread) => thread !== 0 && thread !== failing));
    if (bystanders.size > 1)
        yield stretches.filter((_, index) => !bystanders.has(threads[index]));
    for (const bystander of bystanders)
        yield stretches.filter((_, index) => threads[index] !== bystander);
    for (let index = stretches.length - 2; index >= 0; index--) {
        const stretch = stretches[index];
        const later = threads.indexOf(threads[index], index + 1);
        if (later < 0) {
            yield stretches.toSpliced(index, 1);
        }
        else {
            yield stretches.toSpliced(later, 1).toSpliced(index + 1, 0, stretches[later]);
            yield stretches.toSpliced(later, 0, stretch).toSpliced(index, 1);
        }
    }
    for (const [index, stretch] of stretches.entries()) {
        for (let cut = stretch.length >> 1; cut > 0; cut >>= 1)
            yield stretches.with(index, stretch.slice(0, -cut));
    }
}

;// CONCATENATED MODULE: ./build/dist/witness/search.js







/** In steps. All the failures of a search share the budget for shrinking. */
const BUDGETS = { byCost: 1_200_000, atRandom: 600_000, longRun: 600_000, shrinking: 400_000 };
/** Searches for executions that break `targets`. That it finds none proves nothing. */
function findViolations(program, targets, hints) {
    const setting = settingFor(program, hints);
    const findings = new Map();
    const failing = new Map();
    const open = new Set(targets);
    const observer = {
        get isSatisfied() {
            return open.size === 0;
        },
        notice({ assertion, restsOn }, moves) {
            if (!open.has(assertion))
                return;
            if (restsOn) {
                const reason = { kind: restsOn.cause, message: `depends on ${restsOn.subject}`, places: [] };
                if (!findings.has(assertion))
                    findings.set(assertion, { kind: 'invented', reason });
            }
            else {
                open.delete(assertion);
                failing.set(assertion, moves());
            }
        },
    };
    if (!exploreByCost(setting, observer, BUDGETS.byCost)) {
        exploreAtRandom(setting, observer, BUDGETS.atRandom, mixedLengths);
        exploreAtRandom(setting, observer, BUDGETS.longRun, () => BUDGETS.longRun);
    }
    for (const [assertion, moves] of failing) {
        const trace = [];
        const shortest = shrink(setting, assertion, moves, BUDGETS.shrinking / failing.size);
        const confirmed = shrink_replay(setting, assertion, shortest, trace);
        if (!confirmed)
            continue;
        const schedule = narrate(trace, confirmed.failure, confirmed.run.machine.threads, setting.relevant);
        findings.set(assertion, { kind: 'violated', schedule });
    }
    return findings;
}
function settingFor(program, hints) {
    const relevant = hints.relevant && new Set([...hints.relevant].map(({ instruction }) => instruction));
    const meter = new Meter();
    const memory = new Memory({ kind: 'pointer', bits: program.pointerBits, signed: false }, meter);
    const image = new Image(program, memory);
    return { image, memory, meter, relevant, inputs: new InputValues(image, relevant, hints.values) };
}

;// CONCATENATED MODULE: ./build/dist/verify/checker.js










function createChecker(program, options) {
    const dependence = new Dependence(buildModel(program));
    const fingerprints = new Fingerprints(dependence);
    let prover;
    const prove = (...request) => {
        prover ??= new Prover(dependence, options);
        prover.prove(...request);
    };
    const decide = (assertions, delegate) => {
        const decisions = new Map();
        let findings = new Map();
        const refute = (open) => {
            findings = checker_search(program, dependence, open);
            return new Set(open.filter((assertion) => findings.get(assertion)?.kind === 'violated'));
        };
        const settle = (assertion, isProved, fixpoint, closer) => {
            const reachable = reaches(fixpoint.run, dependence, assertion, ['check', 'fail']);
            const verdict = isProved
                ? PROVED
                : verdictOf(findings.get(assertion), () => reasonFor(fixpoint, dependence, assertion));
            decisions.set(assertion, { ...verdict, reachable, ranges: rangesAt(fixpoint, dependence, assertion, closer) });
        };
        prove(assertions, settle, refute, delegate);
        return decisions;
    };
    return {
        fingerprint: (assertion) => fingerprints.of(assertion),
        slice: (assertion) => positionsOf(dependence, fingerprints.sliceOf(assertion)),
        decide(assertions) {
            const decisions = decide(assertions);
            return assertions.flatMap((assertion) => decisions.get(assertion) ?? []);
        },
        decideOrDivide(assertions) {
            const deferrals = new Map();
            const decisions = decide(assertions, (parts) => {
                for (const [part, members] of parts.entries())
                    for (const member of members)
                        deferrals.set(member, { part });
            });
            return assertions.flatMap((assertion) => decisions.get(assertion) ?? deferrals.get(assertion) ?? []);
        },
        explain(assertion) {
            const explanations = [];
            prove([assertion], (_assertion, _isProved, fixpoint) => explanations.push(explanationOf(fixpoint, dependence, assertion)));
            return explanations[0];
        },
    };
}
const PROVED = { verdict: 'proved' };
function checker_search(program, dependence, open) {
    const { nodes } = dependence.model.graph;
    const relevant = new Set([...sliceOf(dependence, open)].flatMap((node) => nodes[node].source ?? []));
    return findViolations(program, open, { relevant, values: [] });
}
/** What stopped the search says more than that the ranges were too wide, and less than any other reason. */
function verdictOf(finding, diagnose) {
    if (finding?.kind === 'violated')
        return { verdict: 'violated', schedule: finding.schedule };
    const reason = diagnose();
    return { verdict: 'unproved', reason: finding && reason.kind === 'imprecise' ? finding.reason : reason };
}

;// CONCATENATED MODULE: ./build/dist/verify/grouping/outline.js
function outline({ file, sources, pointerBits, symbols, assertions }) {
    const externals = new Map();
    for (const { name, kind, linkage, system, definition, position } of symbols) {
        if (linkage === 'internal' || (!definition && externals.has(name)))
            continue;
        const origin = `${position.file}:${position.line}`;
        externals.set(name, { kind, linkage: definition ? linkage : 'undefined', system, origin });
    }
    const main = externals.get('main');
    return {
        file,
        sources,
        pointerBits,
        externals,
        hasMain: main?.kind === 'function' && main.linkage !== 'undefined',
        runsUncalled: symbols.some(({ definition }) => definition?.kind === 'function' && (definition.runsAtStart || definition.runsAtExit)),
        assertions,
    };
}
/** The same outline with other paths. */
function moveOutline(unit, move) {
    return {
        ...unit,
        file: move(unit.file),
        sources: unit.sources.map(move),
        externals: new Map([...unit.externals].map(([name, entry]) => [name, { ...entry, origin: move(entry.origin) }])),
        assertions: unit.assertions.map((assertion) => ({
            ...assertion,
            position: { ...assertion.position, file: move(assertion.position.file) },
        })),
    };
}

;// CONCATENATED MODULE: ./build/dist/verify/workers/perform.js






/** Counted in serialised bytes, of which a unit takes a few times as many in memory. */
const KEPT_UNIT_BYTES = 64 * 2 ** 20;
/** A comparison asks about a program at its two ends in turn. */
const KEPT_CHECKERS = 2;
/** Keeps what was used last, up to a total weight. */
class Recent {
    capacity;
    entries = new Map();
    total = 0;
    constructor(capacity) {
        this.capacity = capacity;
    }
    get(key, weight, compute) {
        const known = this.entries.get(key);
        this.delete(key);
        for (const oldest of this.entries.keys()) {
            if (this.total + weight <= this.capacity)
                break;
            this.delete(oldest);
        }
        const entry = known ?? { value: compute(), weight };
        this.entries.set(key, entry);
        this.total += weight;
        return entry.value;
    }
    delete(key) {
        this.total -= this.entries.get(key)?.weight ?? 0;
        this.entries.delete(key);
    }
}
/** Does a worker's tasks, one at a time. */
class Performer {
    units = new Recent(KEPT_UNIT_BYTES);
    checkers = new Recent(KEPT_CHECKERS);
    async perform(task) {
        try {
            return { value: task.kind === 'translate' ? await this.translate(task) : this.check(task) };
        }
        catch (error) {
            this.checkers.delete(task.key);
            return { failure: { kind: 'crashed', message: `threadproof failed on it (${error})` } };
        }
    }
    async translate({ key, preprocessed, options }) {
        try {
            const unit = await translate(preprocessed, options);
            const serialised = (0,external_node_v8_namespaceObject.serialize)(unit);
            const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
            bytes.set(serialised);
            this.units.get(key, bytes.length, () => unit);
            return { outline: outline(unit), bytes };
        }
        catch (error) {
            if (!(error instanceof SourceError))
                throw error;
            return { error: { file: error.file, line: error.line, message: error.message } };
        }
    }
    check(task) {
        const { units, checker } = this.checkers.get(task.key, 1, () => {
            const linked = task.units.map(({ key, bytes }) => this.units.get(key, bytes.length, () => (0,external_node_v8_namespaceObject.deserialize)(bytes)));
            return { units: linked, checker: createChecker(link_link(linked), task.options) };
        });
        const assertions = task.assertions.map(([unit, index]) => units[unit].assertions[index]);
        const { kind } = task;
        if (kind === 'decide' || kind === 'decideOrDivide')
            return checker[kind](assertions);
        return assertions.map((assertion) => checker[kind](assertion));
    }
}

;// CONCATENATED MODULE: ./build/dist/worker.js




// Node compiles its own modules anew once a flag has changed, so this comes after they are loaded.
if (external_node_worker_threads_namespaceObject.workerData.engineFlags)
    (0,external_node_v8_namespaceObject.setFlagsFromString)(external_node_worker_threads_namespaceObject.workerData.engineFlags);
// The parser loads while the first file is being preprocessed. A top-level await would have the bundle parsed twice.
void loadParser();
const performer = new Performer();
external_node_worker_threads_namespaceObject.parentPort?.on('message', async (task) => external_node_worker_threads_namespaceObject.parentPort?.postMessage(await performer.perform(task)));

