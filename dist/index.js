import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 6:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(16);
const utils = __nccwpck_require__(59);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(595);
const utils = __nccwpck_require__(59);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 16:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(781);
const parse = __nccwpck_require__(265);
const utils = __nccwpck_require__(59);
const constants = __nccwpck_require__(595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(59);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 59:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 591:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



exports.quote = __nccwpck_require__(335);
/* unused reexport */ __nccwpck_require__(696);


/***/ }),

/***/ 696:
/***/ ((module) => {



/**
 * @import {
 * 	ControlOperator,
 * 	Env,
 * 	GlobPattern,
 * 	ParseEntry,
 * } from './parse' */

// '<(' and '>(' are process substitution operators and
// can be parsed the same as control operator
var CONTROL = /** @type {const} */ ('(?:') + /** @type {const} */ ([
	'\\|\\|',
	'\\&(?:\\&|>>?)', // `&&`, `&>`, and `&>>`
	';;\\&?', // `;;` and `;;&`
	'[;|]\\&', // `;&` and `|&`
	'\\<\\(',
	'\\<\\<\\<',
	'\\<\\<-',
	'\\<\\<(?!\\()', // `<<(` stays `<` and `<(`, as zsh reads it; other shells reject it
	'>>',
	'>[&|(]', // `>&`, `>|`, and `>(`
	'<[&>]', // `<&` and `<>`
	'[&;()|<>]'
]).join(/** @type {const} */ ('|')) + /** @type {const} */ (')');
var controlRE = new RegExp('^' + CONTROL + '$');
var META = /** @type {const} */ ('|&;()<> \\t');
var SINGLE_QUOTE = /** @type {const} */ ('\'([^\']*?)\'');
// bash ANSI-C quoting, `$'...'`: a backslash escapes the next character, including `'`
var ANSI_C_BODY = '(?:\\\\[\\s\\S]|[^\\\\\'])*?';
var ANSI_C_QUOTE = '\\$\'' + ANSI_C_BODY + '\'';
var ansiCAt = new RegExp('\\$\'' + ANSI_C_BODY + '(?:(\')|\\\\?$)', 'g');
var ANSI_C_LETTERS = 'abeEfnrtv';
var ANSI_C_CHARS = '\x07\b\x1B\x1B\f\n\r\t\v';
var hash = /^#$/;

var SQ = /** @type {const} */ ("'");
var DQ = /** @type {const} */ ('"');
var DS = /** @type {const} */ ('$');

var TOKEN = '';
var mult = /** @type {const} */ (0x100000000); // Math.pow(16, 8);
for (var i = 0; i < 4; i++) {
	TOKEN += (mult * Math.random()).toString(16);
}
var startsWithToken = new RegExp('^' + TOKEN);

/**
 * @param {string} s
 * @param {RegExp} r
 */
function matchAll(s, r) {
	var origIndex = r.lastIndex;

	var matches = [];
	var matchObj;

	while ((matchObj = r.exec(s))) {
		matches[matches.length] = matchObj;
		if (r.lastIndex === matchObj.index) {
			r.lastIndex += 1;
		}
	}

	r.lastIndex = origIndex;

	return matches;
}

/**
 * @param {Env} env
 * @param {string} pre
 * @param {string} key
 */
function getVar(env, pre, key) {
	var r = typeof env === 'function' ? env(key) : env[key];
	if (typeof r === 'undefined' && key != '') {
		r = '';
	} else if (typeof r === 'undefined') {
		r = '$';
	}

	if (typeof r === 'object') {
		return pre + TOKEN + JSON.stringify(r) + TOKEN;
	}
	return pre + r;
}

var ansiCEscape = /\\([0-7]{1,3}|x[\dA-Fa-f]{1,2}|u[\dA-Fa-f]{1,4}|U[\dA-Fa-f]{1,8}|c(?:\\\\|[\s\S])|[abeEfnrtv\\'"?])/g;

/**
 * @param {string} m
 * @param {string} escape
 */
function expandAnsiCEscape(m, escape) {
	var kind = escape.charAt(0);
	if (kind === 'c') {
		var ctrl = escape.charAt(1);
		return ctrl === '?' ? '\x7F' : String.fromCharCode(ctrl.charCodeAt(0) & 0x1F);
	}
	if (kind === 'x' || kind === 'u' || kind === 'U') {
		var cp = parseInt(escape.slice(1), 16);
		if (cp > 0x10FFFF) {
			return m;
		}
		return String.fromCharCode.apply(null, cp > 0xFFFF ? [0xD7C0 + (cp >> 10), 0xDC00 + (cp & 0x3FF)] : [cp]);
	}
	if (kind >= '0' && kind <= '7') {
		return String.fromCharCode(parseInt(escape, 8) & 0xFF);
	}
	var letter = ANSI_C_LETTERS.indexOf(escape);
	return letter < 0 ? escape : ANSI_C_CHARS.charAt(letter);
}

/** @param {string} body */
function expandAnsiC(body) {
	return body.replace(ansiCEscape, expandAnsiCEscape).split('\0')[0]; // like bash, a NUL ends the string
}

/**
 * @param {string} s
 * @param {number} i
 */
function closesAnsiC(s, i) {
	ansiCAt.lastIndex = i;
	return !!(/** @type {RegExpExecArray} */ (ansiCAt.exec(s)))[1];
}

/**
 * @param {string} string
 * @param {Env} [env]
 * @param {{ escape?: string, splitUnquoted?: boolean | string }} [opts]
 * @returns {ParseEntry[]}
 */
function parseInternal(string, env, opts) {
	if (!opts) {
		opts = {};
	}
	var BS = opts.escape || '\\';
	var ifs = opts.splitUnquoted === true ? ' \t\n' : (typeof opts.splitUnquoted === 'string' ? opts.splitUnquoted : '');
	var BAREWORD = '(\\' + BS + '[\'"$\\' + BS + META + ']|\\$\\$|\\$(?!' + ANSI_C_QUOTE.slice(2) + ')|[^\\s\'"$' + META + '])+';
	var DOUBLE_QUOTE = '"(?:\\' + BS + '[\\s\\S]|[^"\\' + BS + '])*"';

	var chunker = new RegExp([
		'(' + CONTROL + ')', // control chars
		'(' + ANSI_C_QUOTE + '|' + BAREWORD + '|' + DOUBLE_QUOTE + '|' + SINGLE_QUOTE + ')+'
	].join('|'), 'g');

	var matches = matchAll(string, chunker);

	if (matches.length === 0) {
		return [];
	}
	if (!env) {
		env = {};
	}

	var commented = false;

	return matches.map(function (match) {
		var s = match[0];
		if (!s || commented) {
			return void undefined;
		}
		if (controlRE.test(s)) {
			return /** @type {ControlOperator} */ ({ op: s });
		}

		// Hand-written scanner/parser for Bash quoting rules:
		//
		// 1. inside single quotes, all characters are printed literally.
		// 2. inside double quotes, all characters are printed literally
		//    except variables prefixed by '$' and backslashes followed by
		//    either a double quote or another backslash.
		// 3. outside of any quotes, backslashes are treated as escape
		//    characters and not printed (unless they are themselves escaped)
		// 4. quote context can switch mid-token if there is no whitespace
		//     between the two quote contexts (e.g. all'one'"token" parses as
		//     "allonetoken")
		/** @type {string | boolean} */
		var quote = false;
		var esc = false;
		var out = '';
		/** @type {string[]} */
		var words = [];
		var sawQuote = false;
		/** @type {number | null} */
		var pendingNw = null;
		var isGlob = false;
		/** @type {number} */
		var i;

		function parseEnvVar() {
			i += 1;
			/** @type {number | RegExpMatchArray | null} */
			var varend;
			/** @type {string} */
			var varname;
			var char = s.charAt(i);

			if (char === '{') {
				i += 1;
				if (s.charAt(i) === '}') {
					throw new Error('Bad substitution: ' + s.slice(i - 2, i + 1));
				}
				// match braces by depth so a nested `${` keeps its inner `}` from ending the outer substitution
				var depth = 1;
				varend = i;
				while (depth > 0 && varend < s.length) {
					if (s.charAt(varend) === '{' && s.charAt(varend - 1) === '$') {
						depth += 1;
					} else if (s.charAt(varend) === '}') {
						depth -= 1;
					}
					varend += 1;
				}
				if (depth !== 0) {
					throw new Error('Bad substitution: ' + s.slice(i));
				}
				varend -= 1;
				varname = s.slice(i, varend);
				i = varend;
			} else if ((/[*@#?$!-]/).test(char)) {
				varname = char;
			} else {
				var slicedFromI = s.slice(i);
				varend = slicedFromI.match(/[^\w\d_]/);
				if (!varend) {
					varname = slicedFromI;
					i = s.length;
				} else {
					varname = slicedFromI.slice(0, varend.index);
					i += /** @type {number} */ (varend.index) - 1;
				}
			}
			return getVar(/** @type {NonNullable<typeof env>} */ (env), '', varname);
		}

		function flushRun() {
			if (pendingNw === null) {
				return;
			}
			if (pendingNw === 0) {
				if (out !== '') {
					words[words.length] = out;
					out = '';
				}
			} else {
				words[words.length] = out;
				out = '';
				for (var fe = 1; fe < pendingNw; fe += 1) {
					words[words.length] = '';
				}
			}
			pendingNw = null;
		}

		for (i = 0; i < s.length; i++) {
			var c = s.charAt(i);
			if (ifs && c !== DS) {
				flushRun();
			}
			isGlob = isGlob || (!quote && (c === '*' || c === '?'));
			if (esc) {
				out += c;
				esc = false;
			} else if (quote) {
				if (c === quote) {
					quote = false;
				} else if (quote == SQ) {
					out += c;
				} else { // Double quote
					if (c === BS) {
						i += 1;
						c = s.charAt(i);
						if (c === DQ || c === BS || c === DS) {
							out += c;
						} else {
							out += BS + c;
						}
					} else if (c === DS) {
						out += parseEnvVar();
					} else {
						out += c;
					}
				}
			} else if (c === DQ || c === SQ) {
				quote = c;
				sawQuote = true;
			} else if (controlRE.test(c)) {
				return /** @type {ControlOperator} */ ({ op: s });
			} else if (hash.test(c)) {
				commented = true;
				var commentObj = { comment: string.slice(match.index + i + 1) };
				if (out.length) {
					return /** @type {const} */ ([out, commentObj]);
				}
				return /** @type {const} */ ([commentObj]);
			} else if (c === BS) {
				esc = true;
			} else if (c === DS && s.charAt(i + 1) === SQ && closesAnsiC(s, i)) {
				flushRun();
				sawQuote = true;
				out += expandAnsiC(s.slice(i + 2, ansiCAt.lastIndex - 1));
				i = ansiCAt.lastIndex - 1;
			} else if (c === DS) {
				var value = parseEnvVar();
				if (!ifs) {
					out += value;
				} else {
					for (var vi = 0; vi < value.length; vi += 1) {
						var vc = value.charAt(vi);
						if (ifs.indexOf(vc) < 0) {
							flushRun();
							out += vc;
						} else if (pendingNw === null) {
							pendingNw = vc === ' ' || vc === '\t' || vc === '\n' ? 0 : 1;
						} else if (vc !== ' ' && vc !== '\t' && vc !== '\n') {
							pendingNw += 1;
						}
					}
				}
			} else {
				out += c;
			}
		}

		if (isGlob) {
			return /** @type {GlobPattern} */ ({ op: 'glob', pattern: out });
		}

		if (ifs) {
			if (pendingNw !== null && pendingNw > 0) {
				words[words.length] = out;
				out = '';
				for (var te = 1; te < pendingNw; te += 1) {
					words[words.length] = '';
				}
			}
			if (out !== '' || (sawQuote && words.length === 0)) {
				words[words.length] = out;
			}
			return words;
		}

		return out;
	}).reduce(function (prev, arg) { // finalize parsed arguments
		if (typeof arg === 'undefined') {
			return prev;
		}
		/** @type {ParseEntry[]} */ ([]).concat(arg).forEach(function (entry) {
			prev[prev.length] = entry;
		});
		return prev;
	}, /** @type {ParseEntry[]} */ ([]));
}

/** @type {typeof import('./parse')} */
module.exports = function parse(s, env, opts) {
	var mapped = parseInternal(s, env, opts);
	if (typeof env !== 'function') {
		return mapped;
	}
	return mapped.reduce(function (acc, s) {
		if (typeof s === 'object') {
			acc[acc.length] = s;
			return acc;
		}
		var xs = s.split(RegExp('(' + TOKEN + '.*?' + TOKEN + ')', 'g'));
		if (xs.length === 1) {
			acc[acc.length] = xs[0];
			return acc;
		}
		xs.filter(Boolean).forEach(function (x) {
			acc[acc.length] = startsWithToken.test(x)
				? JSON.parse(x.split(TOKEN)[1])
				: x;
		});
		return acc;
	}, /** @type {ParseEntry[]} */ ([]));
};


/***/ }),

/***/ 335:
/***/ ((module) => {



/** @import { ControlOperator } from './parse' */

/** @type {ControlOperator['op'][]} */
var OPS = /** @type {const} */ ([
	'||',
	'&&',
	';;&',
	';;',
	';&',
	'|&',
	'<(',
	'>(',
	'<<<',
	'<<-',
	'<<',
	'>>',
	'>&',
	'>|',
	'&>>',
	'&>',
	'<&',
	'<>',
	'&',
	';',
	'(',
	')',
	'|',
	'<',
	'>'
]);
var LINE_TERMINATORS = /[\n\r\u2028\u2029]/;
var GLOB_SHELL_SPECIAL = /[\s#!"$&'():;<=>@\\^`|~]/g;

/** @type {typeof import('./quote')} */
module.exports = function quote(xs) {
	var sawComment = false;
	return xs.map(function (s) {
		if (sawComment && typeof s === 'string' && LINE_TERMINATORS.test(s)) {
			throw new TypeError('a token after a `comment` must not contain line terminators');
		}
		if (s === '') {
			return /** @type {const} */ ('\'\'');
		}
		if (s && typeof s === 'object') {
			if ('op' in s && s.op === 'glob') {
				if (typeof s.pattern !== 'string') {
					throw new TypeError('glob token requires a string `pattern`');
				}
				if (LINE_TERMINATORS.test(s.pattern)) {
					throw new TypeError('glob `pattern` must not contain line terminators');
				}
				if (s.pattern === '') {
					return /** @type {const} */ ('\'\'');
				}
				return s.pattern.replace(GLOB_SHELL_SPECIAL, '\\$&');
			}
			if ('op' in s && typeof s.op === 'string') {
				if (OPS.indexOf(s.op) < 0) {
					throw new TypeError('invalid `op` value: ' + JSON.stringify(s.op));
				}
				return s.op.replace(/[\s\S]/g, '\\$&');
			}
			if ('comment' in s && typeof s.comment === 'string') {
				if (LINE_TERMINATORS.test(s.comment)) {
					throw new TypeError('`comment` must not contain line terminators');
				}
				sawComment = true;
				return '#' + s.comment;
			}
			throw new TypeError('unrecognized object token shape');
		}
		if ((/'/).test(s) && (/!/).test(s)) {
			return "'" + s.replace(/'/g, "'\"'\"'") + "'";
		}
		if ((/["\s\\]/).test(s) && !(/'/).test(s)) {
			return "'" + s + "'";
		}
		if ((/["'\s]/).test(s)) {
			return '"' + s.replace(/(["\\$`])/g, '\\$1') + '"';
		}
		return String(s).replace(/([A-Za-z]:)?([#!"$&'()*,:;<=>?@[\\\]^`{|}~])/g, '$1\\$2');
	}).join(' ');
};


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  eb: () => (/* reexport */ UsageError),
  $u: () => (/* reexport */ exitStatus),
  MX: () => (/* reexport */ verify)
});

;// CONCATENATED MODULE: ./build/dist/verify/gate.js
/** Whether it is out of the gate: it is ignored, or it is an assertion that nobody asked for and no change broke. */
function isExempt(result) {
    return result.ignored !== undefined || ('detected' in result && result.detected === true && !result.change);
}
/** Newly violated or no longer proved; with no base, violated. */
function isRegression(result) {
    if (isExempt(result))
        return false;
    const { change, verdict } = result;
    return change === undefined ? verdict === 'violated' : change === 'newly-violated' || change === 'lost-proof';
}
const FAILS = {
    regressed: isRegression,
    violated: ({ verdict }) => verdict === 'violated',
    unproved: ({ verdict }) => verdict !== 'proved',
};
/** Whether an obligation that is under the gate fails it. */
function failsGate(result, failOn) {
    return failOn !== 'never' && !isExempt(result) && FAILS[failOn](result);
}
/**
 * 1 if an obligation fails the gate, else 2 if a file could not be analysed, else 0. Hazards are under the gate only
 * with `fail`.
 */
function exitStatus(report, failOn, hazards = 'warn') {
    if (failOn === 'never')
        return 0;
    const gated = [...report.assertions, ...(hazards === 'fail' ? (report.hazards ?? []) : [])];
    if (gated.some((result) => failsGate(result, failOn)))
        return 1;
    return report.problems.some((problem) => !problem.preexisting) ? 2 : 0;
}

;// CONCATENATED MODULE: ./build/dist/verify/options/usage-error.js
/** The run could not start. The message names the cause and the fix, and is shown without a stack trace. */
class UsageError extends Error {
    name = 'UsageError';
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
class CompilerMissingError extends Error {
    name = 'CompilerMissingError';
}
/** Stands in for any message about a file whose content must stay out of reports. */
const OUTSIDE_MESSAGE = 'cannot read this included file as C, and it is outside the working folder, so it is not quoted; ' +
    'compile the source to see the error';

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./build/dist/change/git.js

/** git could not answer. The message names the cause and the fix. */
class GitError extends Error {
    name = 'GitError';
}
/** Keeps a user's configuration from changing what a diff means, or from running a program. */
const PLAIN_DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color'];
function tryGit(cwd, args, input = '') {
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_namespaceObject.spawn)('git', ['-c', 'core.fsmonitor=false', ...args], {
            cwd,
            env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_DIFF_OPTS: undefined },
        });
        const output = [];
        const errors = [];
        child.on('error', (error) => reject(new GitError(`--base needs git on the PATH (${error.message}). Install it.`)));
        child.on('close', (status) => resolve({ status, output: Buffer.concat(output), errors: Buffer.concat(errors).toString().trim() }));
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.on('data', (chunk) => errors.push(chunk));
        // A git that exits without reading its input says why in its status.
        child.stdin.on('error', () => undefined).end(input);
    });
}
async function git(cwd, args, input = '') {
    const { status, output, errors } = await tryGit(cwd, args, input);
    if (status !== 0)
        throw new GitError(`git ${args[0]} failed: ${errors}`);
    return output;
}
/** The one line that git prints, or `undefined` if it fails. */
async function askGit(cwd, args) {
    const { status, output } = await tryGit(cwd, args);
    return status === 0 ? output.toString().replace(/\r?\n$/, '') : undefined;
}
async function readBlobs(repository, ids) {
    const output = await git(repository, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
    let offset = 0;
    return ids.map((id) => {
        const start = output.indexOf('\n', offset) + 1;
        const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
        if (type !== 'blob')
            throw new GitError(`git does not have the base's object ${id}. Fetch the base in full.`);
        offset = start + Number(size) + 1;
        return output.subarray(start, offset - 1);
    });
}

;// CONCATENATED MODULE: ./build/dist/change/paths.js

/** Whether `path` is `folder` or lies under it. Both are absolute and normalised. */
function isInside(folder, path) {
    return path === folder || path.startsWith(folder.endsWith(external_node_path_namespaceObject.sep) ? folder : folder + external_node_path_namespaceObject.sep);
}

;// CONCATENATED MODULE: ./build/dist/change/changes.js




const MODES = { absent: '000000', link: '120000', submodule: '160000' };
/** The top of the work tree that holds `folder`. Seen from `cwd` outside it, a submodule is part of its parent. */
async function findWorkTree(folder, cwd) {
    const { status, output, errors } = await tryGit(folder, ['rev-parse', '--show-toplevel']);
    if (status !== 0)
        throw new GitError(`--base needs a git work tree. Run inside one, or leave it out. ${errors}`);
    const root = external_node_fs_namespaceObject.realpathSync.native(output.toString().replace(/\r?\n$/, ''));
    const parent = !isInside(root, cwd) && (await askGit(root, ['rev-parse', '--show-superproject-working-tree']));
    return parent ? findWorkTree(parent, cwd) : root;
}
async function findChanges(root, revision, isMergeBase) {
    const named = await resolveCommit(root, revision);
    if (!named)
        throw new GitError(`git has no commit named '${revision}'. Check the name given to --base, or fetch it.`);
    const commit = isMergeBase ? named : await askGit(root, ['merge-base', named, 'HEAD']);
    if (!commit) {
        throw new GitError(`HEAD and '${revision}' have no common ancestor here. In a shallow clone, run git fetch --unshallow.`);
    }
    return { root, commit, files: await changedFiles(root, commit) };
}
/** Every path that was added, edited or deleted, with both names of a renamed file. */
function changedPaths({ files }) {
    return new Set(files.flatMap(({ base, head }) => [base?.path ?? [], head ?? []].flat()));
}
async function resolveCommit(repository, revision) {
    const verify = ['rev-parse', '--verify', '--quiet', '--end-of-options'];
    // In two steps, since a suffix would become part of a search such as `:/text`.
    const object = await askGit(repository, [...verify, revision]);
    return object && /^[0-9a-f]+$/.test(object) ? askGit(repository, [...verify, `${object}^{commit}`]) : undefined;
}
async function changedFiles(repository, tree) {
    const [diff, others] = await Promise.all([
        git(repository, [...PLAIN_DIFF, '--raw', '-z', '-M', '--no-abbrev', '--ignore-submodules=none', tree, '--']),
        git(repository, ['ls-files', '-z', '--others', '--exclude-standard']),
    ]);
    // A name that ends in a slash is another repository, which is the same at both ends.
    const names = others.toString().split('\0');
    const untracked = new Set(names.filter((name) => /[^/]$/.test(name)).map((name) => (0,external_node_path_namespaceObject.join)(repository, name)));
    let files = [];
    const fields = diff.toString().split('\0').slice(0, -1);
    for (let next = 0; next < fields.length;) {
        const [baseMode, headMode, blob, , status] = fields[next++].slice(1).split(' ');
        const from = (0,external_node_path_namespaceObject.join)(repository, fields[next++]);
        const to = status.startsWith('R') ? (0,external_node_path_namespaceObject.join)(repository, fields[next++]) : from;
        if (headMode === MODES.submodule) {
            files = files.concat(await changedInSubmodule(to, baseMode === MODES.submodule ? blob : undefined));
            continue;
        }
        const existed = baseMode !== MODES.absent && baseMode !== MODES.submodule;
        const base = existed ? { path: from, repository, blob, isLink: baseMode === MODES.link } : undefined;
        const head = headMode !== MODES.absent || untracked.delete(to) ? to : undefined;
        if (base || head)
            files.push({ base, head, untracked: false });
    }
    return [...files, ...[...untracked].map((head) => ({ base: undefined, head, untracked: true }))];
}
/** If the submodule lacks the commit that the base names, all its files count as added. */
async function changedInSubmodule(folder, commit) {
    if (!(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, '.git')))
        return [];
    const known = commit && (await resolveCommit(folder, commit));
    return changedFiles(folder, known || (await git(folder, ['hash-object', '-t', 'tree', '--stdin'])).toString().trim());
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

;// CONCATENATED MODULE: ./build/dist/support/collections.js
/** The value at `key`, which `create` supplies the first time. */
function ensure(map, key, create) {
    let value = map.get(key);
    if (value === undefined) {
        value = create(key);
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
/** What `find` returns for each item, but for `undefined`. For hot paths, where `flatMap` is several times slower. */
function collect(items, find) {
    if (items.length === 1) {
        const result = find(items[0]);
        return result === undefined ? [] : [result];
    }
    const results = [];
    for (const item of items) {
        const result = find(item);
        if (result !== undefined)
            results.push(result);
    }
    return results;
}
/** `flatMap` for hot paths. The list of a lone item is returned as it is. */
function concatMap(items, find) {
    if (items.length === 1)
        return find(items[0]);
    const results = [];
    for (const item of items)
        for (const result of find(item))
            results.push(result);
    return results;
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
/** Like `Promise.all` over a map, with at most `limit` calls under way. */
async function mapLimited(items, limit, work) {
    const results = [];
    let next = 0;
    const lane = async () => {
        while (next < items.length) {
            const index = next++;
            results[index] = await work(items[index]).catch((error) => {
                next = items.length;
                throw error;
            });
        }
    };
    await Promise.all(Array.from({ length: Math.min(limit, items.length) }, lane));
    return results;
}
/** By code unit, so that no order depends on the locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/files.js




const LARGEST_TEXT_BYTES = 256 * 2 ** 20;
/** Follows links. Whatever cannot be reached does not exist. */
function statusOf(path) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** `path` with its links resolved, or as it is if it leads nowhere. */
function realPath(path) {
    try {
        return external_node_fs_namespaceObject.realpathSync.native(path);
    }
    catch {
        return path;
    }
}
/** Reads only an ordinary file of a sane size: a device or a pipe may never end. */
function readText(path) {
    const status = statusOf(path);
    if (!status?.isFile() || status.size > LARGEST_TEXT_BYTES)
        return undefined;
    try {
        return status.size === 0 ? '' : decodeText((0,external_node_fs_namespaceObject.readFileSync)(path));
    }
    catch {
        return undefined;
    }
}
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}
/** The entries of `folder` by name, or `undefined` if it cannot be listed. */
function listFolder(folder) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
    }
    catch {
        return undefined;
    }
}
/** The folders that hold `path`, innermost first. */
function ancestorsOf(path) {
    const parent = (0,external_node_path_namespaceObject.dirname)(path);
    return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}
/** The number of leading folders that two absolute paths share. */
function sharedDepth(a, b) {
    const [left, right] = [a.split(external_node_path_namespaceObject.sep), b.split(external_node_path_namespaceObject.sep)];
    let depth = 0;
    while (depth < left.length - 1 && depth < right.length - 1 && left[depth] === right[depth])
        depth++;
    return depth;
}
/** `path` as reports and globs spell it. */
function relativePath(folder, path) {
    return (0,external_node_path_namespaceObject.relative)(folder, path).replaceAll(external_node_path_namespaceObject.sep, '/');
}
/** Whether a relative path says that its file only tries out the project's code. */
function isTestOrExample(path) {
    return /(?:^|[/_.-])(?:tests?|examples?|demos?|samples?|bench\w*|\w*fuzz\w*)(?=[/_.-])/i.test(path);
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/directives.js

const COMMENT_OR_LITERAL = /\/\*.*?(?:\*\/|$)|\/\/[^\r\n]*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'(?:[^'\\\n]|\\.){1,8}'/gs;
const INCLUDE = /(?:(?:#|%:|\?\?=)[ \t]*(?:include(?:_next)?|import|embed)\b|__has_(?:include(?:_next)?|embed)[ \t]*\()[ \t]*(?:"([^"\n]*)"|<([^>\n]*)>)?/g;
/** Replaces each comment by what `replace` makes of it. */
function replaceComments(text, replace) {
    return text.replace(COMMENT_OR_LITERAL, (part) => (part.startsWith('/') ? replace(part) : part));
}
function readIncludes(path) {
    const spliced = (readText(path) ?? '').replace(/\\[ \t]*\r?\n/g, '');
    const found = [...replaceComments(spliced, () => ' ').matchAll(INCLUDE)];
    const named = found.flatMap(([, quoted, angled]) => (quoted ?? angled) ? [{ name: quoted ?? angled, quoted: quoted !== undefined }] : []);
    return { named, computed: named.length < found.length };
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/flags.js


const FOLDER_FLAGS = ['-I', '-iquote', '-isystem', '-idirafter', '-isysroot', '--sysroot=', '--sysroot'];
const FILE_FLAGS = ['-include', '-imacros'];
const WITH_PATH = [...FOLDER_FLAGS, ...FILE_FLAGS];
/** The user's own flags, which all go to the compiler. Relative paths start from `folder`. */
function parseFlags(words, folder) {
    const flags = [];
    for (let next = 0; next < words.length;) {
        const word = words[next++].replace(/^-(-include|-imacros)(?:=|$)/, '$1');
        const name = WITH_PATH.find((prefix) => word.startsWith(prefix));
        const takesNext = next < words.length;
        if (name && word !== '-I-' && (word !== name || takesNext)) {
            const value = word === name ? words[next++] : word.slice(name.length);
            const flag = pathFlag(name.replace(/=$/, ''), value, (path) => realPath((0,external_node_path_namespaceObject.resolve)(folder, path)));
            flags.push(flag ?? { name: name + value });
        }
        else
            flags.push({ name: /^-[DU]$/.test(word) && takesNext ? word + words[next++] : word });
    }
    return flags;
}
/** `undefined` unless the option takes a path, other than one that starts from the system root. */
function pathFlag(name, value, locate) {
    if (!WITH_PATH.includes(name) || /^(?:=|\$SYSROOT)/.test(value))
        return undefined;
    const path = locate(value);
    // A forced include that is not there is left for the compiler to seek, unless it could pass for an option.
    return { name, path: FILE_FLAGS.includes(name) && !statusOf(path) && /^\w/.test(value) ? value : path };
}
function spellFlags(flags, move) {
    return flags.flatMap(({ name, path }) => (path === undefined ? [name] : [name, move(path)]));
}
function isForcedInclude({ name }) {
    return FILE_FLAGS.includes(name);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
;// CONCATENATED MODULE: ./build/dist/verify/sources/scope.js






/** Folders that hold nothing of the project's own. In the last two, CMake and Meson probe the compiler. */
const SKIPPED_FOLDERS = new Set(['.git', 'node_modules', 'CMakeFiles', 'meson-private']);
function isSourceName(path) {
    return /\.[ci]$/.test(path);
}
/** The files that the options ask for. Every path is absolute, and the links among its folders are resolved. */
class Scope {
    cwd;
    /** The folders that were named, and those of the files that were. */
    folders;
    /** The repository of each path. Without one, the working folder if that holds the path, or else the path's folder. */
    roots;
    paths;
    matchesExclude;
    constructor({ cwd, paths, exclude }) {
        if (!statusOf(cwd)?.isDirectory())
            throw new UsageError(`The working folder '${cwd}' does not exist.`);
        this.cwd = realPath(cwd);
        this.paths = paths.map((path) => this.locate(path));
        this.folders = [...new Set(this.paths.map((path) => (statusOf(path)?.isDirectory() ? path : (0,external_node_path_namespaceObject.dirname)(path))))];
        this.roots = [...new Set(this.folders.map((folder) => this.rootOf(folder)))];
        const globs = exclude.filter((glob) => glob !== '').map((glob) => this.normaliseGlob(glob));
        this.matchesExclude = globs.length > 0 ? picomatch(globs, { dot: true }) : () => false;
    }
    /** Whether a source file at `file` would be found, if there were one. */
    holds(file) {
        if (!isSourceName(file))
            return false;
        return this.paths.some((path) => {
            const steps = [file, ...ancestorsOf(file)].filter((step) => isInside(path, step));
            return steps.length > 0 && !steps.some((step) => this.skips(step, path));
        });
    }
    /**
     * The source files in order, each once however many links lead to it. A folder that cannot be listed may hold some,
     * so it counts as one, which then cannot be read.
     */
    find() {
        const files = [];
        const seen = new Set();
        const links = [];
        const visit = (path, start, isFolder) => {
            if (!(isFolder || isSourceName(path)) || this.skips(path, start))
                return;
            const real = realPath(path);
            if (seen.has(real))
                return;
            seen.add(real);
            if (!isFolder)
                return void files.push(path);
            const entries = listFolder(path);
            if (!entries)
                files.push(path);
            for (const entry of entries ?? []) {
                if (entry.isSymbolicLink())
                    links.push([(0,external_node_path_namespaceObject.join)(path, entry.name), start]);
                else
                    visit((0,external_node_path_namespaceObject.join)(path, entry.name), start, entry.isDirectory());
            }
        };
        for (const path of this.paths)
            visit(path, path, statusOf(path)?.isDirectory() ?? false);
        // Links go last, so that a file is known by its own name. One that leads to a folder elsewhere could lead to `/`.
        for (const [link, start] of links) {
            const target = realPath(link);
            if (!statusOf(link)?.isDirectory())
                visit(link, start, false);
            else if (this.isOwn(target) && !isInside(target, link) && !this.skips(link, start))
                visit(target, start, true);
        }
        return files.sort();
    }
    /** Whether `path` is the repository's, wherever links lead. git's own folder is not: it may hold a token. */
    isOwn(path) {
        const real = realPath(path);
        return this.roots.some((root) => isInside(root, real) && !relativePath(root, real).split('/').includes('.git'));
    }
    skips(path, start) {
        if (path !== start && SKIPPED_FOLDERS.has((0,external_node_path_namespaceObject.basename)(path)))
            return true;
        // The walk has already passed the folders between `start` and `path`.
        const steps = path === start ? [path, ...ancestorsOf(path)] : [path];
        const origins = isInside(this.cwd, path) ? [this.cwd] : [this.cwd, (0,external_node_path_namespaceObject.dirname)(start), start];
        return steps.some((step) => origins.some((origin) => !isInside(step, origin) && this.matchesExclude(relativePath(origin, step))));
    }
    normaliseGlob(given) {
        const glob = given.replace(/(?<=.)\/+$/, '');
        if ((0,external_node_path_namespaceObject.isAbsolute)(glob))
            return relativePath(this.cwd, realPath(glob)) || '*';
        return glob.includes('/') ? glob : `**/${glob}`;
    }
    locate(given) {
        const path = (0,external_node_path_namespaceObject.resolve)(this.cwd, given);
        const status = statusOf(path);
        if (!status)
            throw new UsageError(`'${given}' does not exist. Give a .c or .i file, or a folder.`);
        if (status.isDirectory())
            return realPath(path);
        if (!isSourceName(path))
            throw new UsageError(`'${given}' is not a source file. Give a .c or .i file, or a folder.`);
        return (0,external_node_path_namespaceObject.join)(realPath((0,external_node_path_namespaceObject.dirname)(path)), (0,external_node_path_namespaceObject.basename)(path));
    }
    rootOf(folder) {
        const repositories = [folder, ...ancestorsOf(folder)].filter((candidate) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(candidate, '.git')));
        // A submodule belongs to the repository that the command runs in.
        const repository = repositories.find((candidate) => isInside(candidate, this.cwd)) ?? repositories[0];
        return repository ?? (isInside(this.cwd, folder) ? this.cwd : folder);
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/database/unity.js





/** The sources that a listed file includes, as the generated file of a unity build does. */
function membersOf(file, commands) {
    const names = readIncludes(file).named.flatMap(({ name }) => (isSourceName(name) ? name : []));
    if (names.length === 0)
        return [];
    const flags = commands.configurationsOf(file)?.flatMap((configuration) => configuration.flags) ?? [];
    const folders = [(0,external_node_path_namespaceObject.dirname)(file), ...flags.flatMap((flag) => (isForcedInclude(flag) ? [] : (flag.path ?? [])))];
    return names.flatMap((name) => {
        const found = folders.map((folder) => commands.relocate((0,external_node_path_namespaceObject.resolve)(folder, name))).find((path) => statusOf(path));
        return found ? realPath(found) : [];
    });
}
/** The generated files through which the build compiles some of `sources`. They are what the compiler really reads. */
function unityFiles(sources, commands) {
    const own = new Set(sources.map(realPath));
    // A file of the project's own that the options leave out stays out, unless a source is compiled only through it.
    const isNeeded = (file, member) => own.has(member) && (/unity/i.test((0,external_node_path_namespaceObject.basename)(file)) || !commands.configurationsOf(member));
    return commands.files.filter((file) => !own.has(file) && membersOf(file, commands).some((member) => isNeeded(file, member)));
}

// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __nccwpck_require__(591);
;// CONCATENATED MODULE: ./build/dist/verify/account/build-step.js




const INSTALL_BEAR = 'sudo apt-get update && sudo apt-get install -y bear';
const BOOTSTRAP_SCRIPTS = ['autogen.sh', 'bootstrap.sh', 'bootstrap', 'buildconf'];
const make = (folder) => (folder === '.' ? 'make' : `make -C ${folder}`);
/** In order of preference: the first two write a database without compiling anything. */
const RECIPES = [
    {
        system: 'CMake',
        scripts: ['CMakeLists.txt'],
        configures: /_definitions|configure_file|\s-D\w/i,
        prepare: ({ path, script, output }) => [
            `cmake ${path === '.' ? '' : `-S ${path} `}-B ${output} -DCMAKE_EXPORT_COMPILE_COMMANDS=ON`,
            ...(/add_custom_command\s*\(\s*OUTPUT[^)]*\.[ch]\b/i.test(script) ? [`cmake --build ${output}`] : []),
        ],
        build: (output) => `cmake --build ${output}`,
    },
    {
        system: 'Meson',
        scripts: ['meson.build'],
        configures: /configure_file|'-D\w/,
        prepare: ({ path, script, output }) => [
            'sudo apt-get update && sudo apt-get install -y meson',
            `meson setup ${output}${path === '.' ? '' : ` ${path}`}`,
            ...(/custom_target|vcs_tag/.test(script) ? [`meson compile -C ${output}`] : []),
        ],
        build: (output) => `meson compile -C ${output}`,
    },
    {
        system: 'autotools',
        scripts: ['configure.ac', 'configure.in', 'configure'],
        configures: /./,
        prepare({ path, has }) {
            const bootstrap = BOOTSTRAP_SCRIPTS.find(has);
            const steps = [...(has('configure') ? [] : [bootstrap ? `./${bootstrap}` : 'autoreconf -i']), './configure'];
            const configure = path === '.' ? steps : [`(cd ${path} && ${steps.join(' && ')})`];
            // bear sees only what make compiles, which in a tree that is built already is nothing.
            const clean = has('config.status') ? [`${make(path)} clean`] : [];
            return [INSTALL_BEAR, ...configure, ...clean, `bear -- ${make(path)}`];
        },
        build: make,
    },
    {
        system: 'Make',
        scripts: ['GNUmakefile', 'makefile', 'Makefile'],
        configures: /[\s=]-D\w/,
        prepare: ({ path }) => [INSTALL_BEAR, `bear -- ${make(path)}`],
        build: make,
    },
];
/** The step that this repository needs before it is read as it is built. It is only ever printed. */
function buildStepFor(project, problems) {
    const { scope, commands, userFlags } = project;
    const shown = (path) => (0,shell_quote.quote)([relativePath(scope.cwd, path).replace(/^-/, './-') || '.']);
    const [start] = scope.folders;
    const folders = [start, ...ancestorsOf(start)].filter((folder) => isInside(scope.roots[0], folder)).reverse();
    for (const folder of folders) {
        const has = (name) => statusOf((0,external_node_path_namespaceObject.join)(folder, name))?.isFile() ?? false;
        const recipe = RECIPES.find(({ scripts }) => scripts.some(has));
        if (!recipe)
            continue;
        const { system } = recipe;
        if (commands.path !== undefined && project.isCovered) {
            const lacksHeader = problems.some(({ message }) => message.includes('cannot find the header'));
            return lacksHeader ? { system, commands: [recipe.build(shown((0,external_node_path_namespaceObject.dirname)(commands.path)))] } : undefined;
        }
        const scripts = project.index.named(recipe.scripts.find(has)).filter((path) => isInside(folder, path));
        const script = scripts.map((path) => readText(path) ?? '').join('\n');
        if (problems.length === 0 && (userFlags.length > 0 || !recipe.configures.test(script)))
            return undefined;
        return { system, commands: recipe.prepare({ path: shown(folder), script, output: outputFolder(scope.cwd), has }) };
    }
    return undefined;
}
/** Some projects keep their own files in `build`. */
function outputFolder(cwd) {
    const isTaken = statusOf((0,external_node_path_namespaceObject.join)(cwd, 'build')) &&
        !['CMakeCache.txt', 'meson-info'].some((name) => statusOf((0,external_node_path_namespaceObject.join)(cwd, 'build', name)));
    return isTaken ? '_build' : 'build';
}

;// CONCATENATED MODULE: ./build/dist/verify/account/notices.js


/** Enough to show what kind of build it is. */
const MOST_FLAGS = 20;
const LONGEST_FLAG = 100;
/** Files from which a build derives flags and headers. */
const BUILD_INPUT = /^(?:CMakeLists\.txt|meson(?:\.build|\.options|_options\.txt)|configure(?:\.ac|\.in)?|(?:GNUm|[Mm])akefile(?:\.\w+)?|.+\.(?:cmake|mk|[ch]\.in))$/;
/** Where the program that is verified may differ from the one that the compilation database builds. */
function noticesOf(project) {
    const { commands, files, scope } = project;
    if (commands.path === undefined || files.length === 0)
        return [];
    const file = relativePath(scope.cwd, commands.path);
    if (!project.isCovered) {
        const message = 'this compilation database matches no file that is checked, so their flags are guessed; generate it again in ' +
            'this checkout, from a clean build, or name another with --compile-commands';
        return [{ file, message }];
    }
    const configurations = files.flatMap((source) => commands.configurationsOf(source, project.tree) ?? []);
    const flags = [...new Set(configurations.flatMap(({ unknown }) => unknown))];
    if (flags.length === 0)
        return [];
    const shown = flags.slice(0, MOST_FLAGS).map((flag) => `'${flag.slice(0, LONGEST_FLAG)}'`);
    const rest = flags.length > MOST_FLAGS ? ` and ${flags.length - MOST_FLAGS} more` : '';
    const message = `left out ${shown.join(', ')}${rest}, whose effect is not known; if that changes the program, the verdicts are ` +
        'about another one, so pass what it means as compiler flags';
    return [{ file, message }];
}
/** The base is read with the head's generated database and headers, so an edit to what generates them goes unseen. */
function buildChangeNotices({ commands, scope }, { files }) {
    const edited = files.flatMap(({ head, untracked }) => (head && !untracked ? head : []));
    if (commands.path === undefined || edited.includes(commands.path))
        return [];
    const script = edited.find((path) => BUILD_INPUT.test((0,external_node_path_namespaceObject.basename)(path)));
    const message = 'the base was read with the flags and generated headers of the head, so what this edit does to them was not ' +
        'checked; a run with no base, as with `scope: all`, checks it';
    return script === undefined ? [] : [{ file: relativePath(scope.cwd, script), message }];
}

;// CONCATENATED MODULE: ./build/dist/verify/grouping/catalogue.js


/** The units without `main`, by what they offer and by where they are. */
class Catalogue {
    units;
    definers = new Map();
    homes = new Map();
    constructor(all) {
        this.units = all.filter((unit) => !unit.hasMain);
        const withMain = new Set(all.flatMap((unit) => (unit.hasMain ? ancestorsOf(unit.file) : [])));
        for (const unit of this.units) {
            const home = ancestorsOf(unit.file).find((folder) => withMain.has(folder));
            this.homes.set(unit, home);
            for (const [name, { linkage }] of unit.externals) {
                if (linkage !== 'undefined' && linkage !== 'inline')
                    append(this.definers, name, unit);
            }
        }
    }
    /** The units that export a definition of `name`. */
    definersOf(name) {
        return this.definers.get(name) ?? [];
    }
    /** The innermost folder around `unit` that has a `main` somewhere under it. */
    homeOf(unit) {
        return this.homes.get(unit);
    }
    /** The units that cannot be linked with `unit`. */
    rivalsOf(unit) {
        const isStrong = (definer, name) => definer.externals.get(name)?.linkage === 'strong';
        const names = [...unit.externals.keys()].filter((name) => isStrong(unit, name));
        return new Set(names.flatMap((name) => this.definersOf(name).filter((rival) => rival !== unit && isStrong(rival, name))));
    }
    /** The names that `unit` mentions, or that any unit does which it may need. */
    reachOf(unit) {
        const names = new Set();
        const units = new Set([unit]);
        for (const { externals } of units) {
            for (const [name, { system, linkage }] of externals) {
                if (names.has(name) || (system && this.definersOf(name).length === 0))
                    continue;
                names.add(name);
                if (linkage !== 'strong')
                    for (const definer of this.definersOf(name))
                        units.add(definer);
            }
        }
        return names;
    }
    /** The units in sets such that none needs a unit of another set, or shares an object with one. */
    components() {
        const mentions = new Map();
        const shared = new Set();
        for (const unit of this.units) {
            for (const [name, { kind, linkage, system }] of unit.externals) {
                append(mentions, name, unit);
                const mayComeFromAnother = linkage !== 'strong' && this.definersOf(name).length > 0;
                if (mayComeFromAnother || (linkage === 'undefined' && kind === 'object' && !system))
                    shared.add(name);
            }
        }
        const remaining = new Set(this.units);
        const components = [];
        for (const first of remaining) {
            const component = new Set([first]);
            for (const unit of component) {
                remaining.delete(unit);
                for (const name of unit.externals.keys()) {
                    if (shared.delete(name))
                        for (const other of mentions.get(name) ?? [])
                            component.add(other);
                }
            }
            components.push([...component]);
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./build/dist/ir/link.js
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
        return sizeOf(rival) > sizeOf(holder) ? rival : holder;
    }
    return stronger(holder, rival);
}
function stronger(holder, rival) {
    return STRENGTH[rival.linkage] > STRENGTH[holder.linkage] ? rival : holder;
}
function sizeOf({ definition }) {
    return definition?.kind === 'object' ? definition.bytes : 0;
}

;// CONCATENATED MODULE: ./build/dist/verify/grouping/selection.js

function strengthOf(external) {
    return !external || external.linkage === 'undefined' ? 0 : STRENGTH[external.linkage];
}
/** The units on a linker's command line so far. */
class Selection {
    units;
    /** Each name that the units mention, with its strongest definition. */
    names;
    /** The names that were left to the system's library. */
    declined;
    constructor(original) {
        this.units = new Set(original?.units);
        this.names = new Map(original?.names);
        this.declined = new Set(original?.declined);
    }
    add(unit) {
        this.units.add(unit);
        for (const [name, external] of unit.externals) {
            const known = this.names.get(name);
            if (!known || strengthOf(external) > strengthOf(known) || (!strengthOf(known) && external.system)) {
                this.names.set(name, external);
            }
        }
        return this;
    }
    /** Whether adding `unit` defines no name strongly twice. */
    admits(unit) {
        if (this.units.has(unit))
            return false;
        for (const [name, { linkage }] of unit.externals) {
            if (linkage === 'strong' && this.names.get(name)?.linkage === 'strong')
                return false;
            if (linkage !== 'undefined' && this.declined.has(name))
                return false;
        }
        return true;
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/grouping/variants.js





const MOST_VARIANTS = 8;
/** Different orders of the same choices lead to one variant, so more attempts are allowed than variants. */
const MOST_ATTEMPTS = 8 * MOST_VARIANTS;
/** Finds the sets of units that a build could link into one program or library. */
class VariantSearch {
    catalogue;
    goal;
    rivals = new Map();
    constructor(catalogue, goal) {
        this.catalogue = catalogue;
        this.goal = goal;
    }
    /** Every variant, or the one selection that they all share if there are too many. */
    variants() {
        const found = new Map();
        const numbers = new Map();
        const pending = [this.seeded()];
        for (let attempts = 0; attempts < MOST_ATTEMPTS && found.size <= MOST_VARIANTS; attempts++) {
            const selection = pending.pop();
            if (!selection)
                return [...found.values()];
            const choice = this.settle(selection);
            if (!choice) {
                const units = [...selection.units];
                const key = units.map((unit) => ensure(numbers, unit, () => numbers.size)).sort();
                found.set(key.join(), units);
            }
            else if (choice.units.length > MOST_VARIANTS)
                break;
            else
                pending.push(...this.branch(selection, choice));
        }
        return [this.certain()];
    }
    /** The units that involve no choice. A name with rival definitions stays undefined, which covers all of them. */
    certain() {
        const selection = this.seeded();
        this.settle(selection);
        return [...selection.units];
    }
    seeded() {
        return this.goal.seeds.reduce((selection, unit) => selection.add(unit), new Selection());
    }
    branch(selection, { units, declinable }) {
        const branches = units.map((unit) => new Selection(selection).add(unit));
        if (declinable === undefined)
            return branches;
        selection.declined.add(declinable);
        return [...branches, selection];
    }
    /** Adds every unit that involves no choice, and returns the first choice that is left. */
    settle(selection) {
        const stages = [() => this.needs(selection), () => this.additions(selection)];
        let choice;
        for (let stage = 0; stage < stages.length;) {
            if (stage === 0)
                choice = undefined;
            const size = selection.units.size;
            for (const next of stages[stage]()) {
                if (next.units.length === 1 && next.declinable === undefined)
                    selection.add(next.units[0]);
                else if (next.units.length > 0)
                    choice ??= next;
            }
            stage = selection.units.size > size ? 0 : stage + 1;
        }
        return choice;
    }
    /** The names without which the link fails. */
    *needs(selection) {
        for (const [name, { linkage, system }] of selection.names) {
            if (linkage !== 'undefined' || system)
                continue;
            const offers = preferSameProduct(this.offers(selection, name), selection);
            const local = offers.length > 1 ? this.local(selection, offers) : offers;
            const units = preferBuilt(local.length > 0 ? local : offers);
            const strongest = strongestOf(units, name);
            const defaults = units.filter((unit) => unit.externals.get(name)?.linkage === 'weak');
            // Where one platform overrides a weak default, the others keep it: the override must not decide the platform.
            const isPlatformOverride = defaults.length === 1 && strongest.every((unit) => this.rivalsOf(unit).size > 0);
            yield { units: isPlatformOverride ? defaults : strongest };
        }
    }
    /** What a link succeeds without: overrides, stand-ins for the system's functions, and the goal's extras. */
    *additions(selection) {
        const seedFolders = this.goal.seeds.filter((seed) => seed.hasMain).map((seed) => (0,external_node_path_namespaceObject.dirname)(seed.file));
        const plausible = (units) => {
            const local = new Set(units.length > 0 ? this.local(selection, units) : []);
            return units.filter((unit) => local.has(unit) || seedFolders.every((folder) => isInside(folder, unit.file)));
        };
        const withRivals = (unit) => {
            const rivals = plausible([...this.rivalsOf(unit)].filter((rival) => selection.admits(rival)));
            return { units: preferBuilt([unit, ...rivals]) };
        };
        for (const [name, { linkage, system }] of selection.names) {
            if (linkage === 'strong' || (linkage === 'undefined' && !system))
                continue;
            const units = preferBuilt(strongestOf(plausible(this.offers(selection, name)), name));
            if (linkage === 'undefined')
                yield { units, declinable: name };
            else
                yield units.length === 1 ? withRivals(units[0]) : { units };
        }
        for (const unit of plausible(this.goal.extras(selection.names))) {
            if (selection.admits(unit))
                yield withRivals(unit);
        }
    }
    /** The units that define `name` more strongly than the selection does, and can be added to it. */
    offers(selection, name) {
        const strength = strengthOf(selection.names.get(name));
        return this.catalogue
            .definersOf(name)
            .filter((unit) => strengthOf(unit.externals.get(name)) > strength && selection.admits(unit));
    }
    /** Leaves out the units that belong to another program: they lie with its `main`, in a folder that this one shuns. */
    local(selection, units) {
        const folders = new Set([...selection.units].flatMap((unit) => ancestorsOf(unit.file)));
        return units.filter((unit) => {
            const home = this.catalogue.homeOf(unit);
            return home === undefined || folders.has(home);
        });
    }
    rivalsOf(unit) {
        return ensure(this.rivals, unit, () => this.catalogue.rivalsOf(unit));
    }
}
function strongestOf(units, name) {
    const strengths = units.map((unit) => strengthOf(unit.externals.get(name)));
    const greatest = strengths.reduce((a, b) => Math.max(a, b), 0);
    const strongest = units.filter((_, index) => strengths[index] === greatest);
    // Tentative definitions are all zero, and a header's copies of a weak one are all alike.
    const isCopy = (unit) => {
        const [first, own] = [strongest[0].externals.get(name), unit.externals.get(name)];
        return own?.linkage === 'tentative' || (own?.linkage === 'weak' && own.origin === first?.origin);
    };
    return strongest.filter((unit, index) => index === 0 || !isCopy(unit));
}
/** A compilation database says which of several platforms' files the build takes. */
function preferBuilt(units) {
    const listed = units.filter((unit) => unit.listing === 'listed');
    return listed.length > 0 ? listed : units;
}
/** Objects that were compiled for one program or library are linked with one another, and not with another's. */
function preferSameProduct(offers, selection) {
    if (offers.length < 2)
        return offers;
    for (const { products } of selection.units) {
        const same = offers.filter((offer) => offer.products.some((product) => products.includes(product)));
        if (same.length > 0 && same.length < offers.length)
            return same;
    }
    return offers;
}

;// CONCATENATED MODULE: ./build/dist/verify/grouping/groups.js



/** Sorts units into programs and libraries. Each that is built is owned by some group, unless another includes it. */
function groupUnits(all) {
    const units = builtUnits(all);
    const included = includedFiles(units);
    return [...groupBy(units, (unit) => unit.pointerBits).values()].flatMap((compatible) => {
        const catalogue = new Catalogue(compatible);
        const programs = findPrograms(compatible, catalogue);
        const used = new Set(programs.flatMap((program) => program.units));
        const libraries = catalogue.components().flatMap((component) => {
            const unused = component.filter((unit) => !used.has(unit) && !included.has(unit.file));
            return findLibraries(unused, catalogue);
        });
        return [...programs, ...libraries];
    });
}
/**
 * Leaves out what a compilation database omits, unless the rest cannot be linked without it: a database may be older
 * than a new file, or come from a build that had only some files to compile.
 */
function builtUnits(units) {
    const built = new Set(units.filter((unit) => unit.listing !== 'omitted'));
    if (built.size === units.length)
        return units;
    const catalogue = new Catalogue(units);
    for (const { externals } of built) {
        for (const [name, { linkage, system }] of externals) {
            const definers = linkage === 'undefined' && !system ? catalogue.definersOf(name) : [];
            if (definers.every((unit) => unit.listing === 'omitted'))
                for (const unit of definers)
                    built.add(unit);
        }
    }
    return units.filter((unit) => built.has(unit));
}
/** The files that are part of another file's unit, as in a unity build. Of two that include each other, neither is. */
function includedFiles(units) {
    const sourcesOf = new Map(units.map(({ file, sources }) => [file, sources]));
    return new Set(units.flatMap(({ file, sources }) => sources.filter((part) => part !== file && !sourcesOf.get(part)?.includes(file))));
}
function findPrograms(units, catalogue) {
    const uncalled = catalogue.units
        .filter((unit) => unit.runsUncalled)
        .map((unit) => ({ unit, reach: [...catalogue.reachOf(unit)] }));
    // A constructor that can reach none of a program's names cannot affect it.
    const extras = (names) => uncalled.filter(({ reach }) => reach.some((name) => names.has(name))).map(({ unit }) => unit);
    return units
        .filter((unit) => unit.hasMain)
        .flatMap((main) => new VariantSearch(catalogue, { seeds: [main], extras }).variants())
        .flatMap(linkOrders)
        .map((linked) => ({ units: linked, owned: linked }));
}
function findLibraries(unused, catalogue) {
    if (unused.length === 0)
        return [];
    const members = new Set(unused);
    const common = unused.filter((unit) => ![...catalogue.rivalsOf(unit)].some((rival) => members.has(rival)));
    const variants = new VariantSearch(catalogue, { seeds: common, extras: () => unused }).variants();
    const covered = new Set(variants.flat());
    const groups = (linked, owns) => linkOrders(linked).map((units) => ({ units, owned: units.filter(owns) }));
    return [
        ...variants.flatMap((variant) => groups(variant, (unit) => members.has(unit))),
        ...unused
            .filter((unit) => !covered.has(unit))
            .flatMap((loser) => {
            const linked = new VariantSearch(catalogue, { seeds: [...common, loser], extras: () => [] }).certain();
            return groups(linked, (unit) => unit === loser);
        }),
    ].filter(({ owned }) => owned.length > 0);
}
/** By path, and again with each unit first whose weak definition would lose to a different one only by its place. */
function linkOrders(linked) {
    const units = [...linked].sort((a, b) => compareText(a.file, b.file));
    const origins = new Map();
    for (const unit of units) {
        for (const [name, { linkage, origin }] of unit.externals) {
            if (linkage === 'weak')
                ensure(ensure(origins, name, () => new Map()), origin, () => unit);
        }
    }
    const leaders = [...origins]
        .filter(([name]) => !units.some((unit) => unit.externals.get(name)?.linkage === 'strong'))
        .flatMap(([, definers]) => [...definers.values()].slice(1));
    return [units, ...[...new Set(leaders)].map((first) => [first, ...units.filter((unit) => unit !== first)])];
}

;// CONCATENATED MODULE: ./build/dist/verify/account/other-systems.js



const SYSTEMS = [
    {
        platforms: ['win32', 'cygwin'],
        names: /^(?:win32|win64|winnt|winrt|wince|mingw|msvc|cygwin)$/,
        hints: /^(?:win|windows|w32|nt)$/,
        headers: /^(?:win(?:dows|sock2?|base|def|error|ternl|crypt|nt)|ws2tcpip|mswsock|io|direct|process|conio|tchar|crtdbg)\.h$/i,
    },
    {
        platforms: ['darwin'],
        names: /^(?:darwin|macos|macosx|osx)$/,
        hints: /^(?:mac|apple|ios)$/,
        headers: /^(?:mach(?:-o)?|libkern|Core\w+|IOKit|Security|dispatch)\/|^(?:TargetConditionals|Availability\w*)\.h$/,
    },
    {
        platforms: ['darwin', 'freebsd', 'netbsd', 'openbsd'],
        names: /^kqueue$/,
        hints: /^bsd$/,
        headers: /^(?:sys\/event|net\/if_dl)\.h$/,
    },
    { platforms: ['freebsd'], names: /^(?:freebsd|dragonfly)$/, headers: /^sys\/(?:capsicum|umtx)\.h$/ },
    { platforms: ['netbsd'], names: /^netbsd$/ },
    { platforms: ['openbsd'], names: /^openbsd$/ },
    { platforms: ['sunos'], names: /^(?:solaris|sunos|illumos)$/, headers: /^(?:port|priv|kstat|sys\/devpoll)\.h$/ },
    { platforms: ['aix'], names: /^(?:aix|ibmi)$/ },
    { platforms: ['linux', 'android'], names: /^linux$/, headers: /^linux\/|^sys\/(?:epoll|eventfd|inotify)\.h$/ },
    { platforms: [], names: /^(?:haiku|hurd|os390|zos|qnx|vms|hpux|vxworks|fuchsia|msdos|os2|amiga|plan9)$/ },
];
const DIRECTIVE = /^[ \t]*#[ \t]*(?:(if)|(endif)|include[ \t]*<([^>\n]+)>)/gm;
/**
 * Whether a file that cannot be read is plainly meant for another operating system: by its path, or by a header of
 * that system. A header under `#if` is not enough, since a missing macro may be all that led there.
 */
function isForAnotherSystem(file, { scope, index }) {
    if (!scope.isOwn(file))
        return false;
    const path = relativePath(scope.roots.find((root) => file.startsWith(root)) ?? scope.cwd, file);
    const words = path
        .slice(0, -(0,external_node_path_namespaceObject.extname)(path).length)
        .toLowerCase()
        .split(/[/_.-]/);
    const always = unconditionalHeaders(readText(file) ?? '');
    return SYSTEMS.some(({ platforms, names, hints, headers }) => {
        if (platforms.includes(process.platform))
            return false;
        const isTheirs = (header) => !!headers?.test(header) && index.named(header).length === 0;
        const isHinted = words.some((word) => hints?.test(word));
        if (words.some((word) => names.test(word)) || always.some(isTheirs))
            return true;
        return isHinted && headersBehind(file, index).some(isTheirs);
    });
}
function unconditionalHeaders(text) {
    const found = [];
    let depth = 0;
    for (const [, opens, closes, header] of replaceComments(text, () => ' ').matchAll(DIRECTIVE)) {
        if (header && depth === 0)
            found.push(header);
        depth += Number(!!opens) - Number(!!closes);
    }
    return found;
}
/** The names that `file` includes under any macros, also through the headers of the repository. */
function headersBehind(file, index) {
    const reached = new Set([file]);
    const names = [];
    for (const includer of reached) {
        for (const { name } of index.includesOf(includer).named) {
            names.push(name);
            for (const header of index.named(name.replace(/^.*\//, '')))
                reached.add(header);
        }
    }
    return names;
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/affected.js




/** A directive that names such a file is believed. One whose name comes from a macro is taken not to mean it. */
const NEVER_CODE = /(?:\.(?:md|rst|adoc|html|ya?ml|toml|png|jpe?g|svg|pdf|py|sh)|\bREADME|\bLICENSE)$/i;
/**
 * The files of `project` whose preprocessed text may depend on the `changed` paths, found without the compiler.
 * An include counts for every file of its name, in any folder, so that adding or deleting one is seen as well.
 */
function affectedFiles(project, changed) {
    const { affected, names } = followIncludes(project, changed, true);
    // A header that no file of the repository names may be included by one outside it, as a library's configuration is.
    const isUnexplained = (path) => path.endsWith('.h') && !names.has((0,external_node_path_namespaceObject.basename)(path).toLowerCase());
    return new Set([...changed].some(isUnexplained) ? project.files : project.files.filter((file) => affected.has(file)));
}
/** The `changed` files, and those that name one of them in a directive, directly or through other files. */
function includersOf(project, changed) {
    return followIncludes(project, changed, false).affected;
}
function followIncludes(project, changed, withComputed) {
    const { files, index } = project;
    const includers = new Map();
    const affected = new Set(changed);
    const anyCouldBeCode = withComputed && [...changed].some((path) => !NEVER_CODE.test(path));
    const reached = new Set(files);
    const mention = (includer, path) => {
        const name = (0,external_node_path_namespaceObject.basename)(path.replaceAll('\\', '/'));
        if (!includers.has(name.toLowerCase()))
            for (const file of index.named(name))
                reached.add(file);
        append(includers, name.toLowerCase(), includer);
    };
    for (const file of files) {
        for (const { flags, responseFiles } of project.configurationsOf(file)) {
            if (responseFiles.some((path) => changed.has(path)))
                affected.add(file);
            for (const { path = '' } of flags.filter(isForcedInclude)) {
                mention(file, path);
                // A generated header may lie where the index does not look.
                if ((0,external_node_path_namespaceObject.isAbsolute)(path))
                    reached.add(path);
            }
        }
    }
    for (const file of reached) {
        const { named, computed } = index.includesOf(file);
        if (computed && anyCouldBeCode)
            affected.add(file);
        for (const { name } of named)
            mention(file, name);
        if (realPath(file) !== file)
            mention(file, realPath(file));
    }
    for (const file of affected) {
        for (const includer of includers.get((0,external_node_path_namespaceObject.basename)(file).toLowerCase()) ?? [])
            affected.add(includer);
    }
    return { affected, names: includers };
}

;// CONCATENATED MODULE: ./build/dist/verify/account/reach.js



/** Which of the files that were not checked a change may matter to. Only their text is known, so this errs on yes. */
class ChangeReach {
    project;
    head;
    base;
    changed;
    affected;
    includers;
    soleIncluders;
    linkedNames;
    constructor(project, head, base, changed) {
        this.project = project;
        this.head = head;
        this.base = base;
        this.changed = changed;
    }
    /** The file may include what changed, or be linked with it. */
    coversUnread({ path, words }) {
        this.affected ??= affectedFiles(this.project, this.changed);
        this.linkedNames ??= this.findLinkedNames();
        return this.affected.has(path) || [...this.linkedNames].some((name) => words.has(name));
    }
    /** The file changed, or names a header that did. */
    coversText(file) {
        this.includers ??= includersOf(this.project, this.changed);
        return this.includers.has(file);
    }
    /** The file holds a part of the change that nothing which was checked holds. */
    isOnlyThrough(file) {
        if (!this.soleIncluders) {
            const read = new Set([this.head, this.base].flatMap(({ units }) => builtUnits(units).flatMap(({ sources }) => sources)));
            this.soleIncluders = includersOf(this.project, new Set([...this.changed].filter((path) => !read.has(path))));
        }
        return this.soleIncluders.has(file);
    }
    /** The project's own names in the units that differ, and in all units that share one with those. */
    findLinkedNames() {
        const units = [...this.head.units, ...this.base.units];
        const [now, then] = [this.head, this.base].map((snapshot) => new Set(snapshot.units.map(({ key }) => key)));
        const namesOf = ({ externals }) => [...externals].flatMap(([name, { system }]) => (system || name === 'main' ? [] : name));
        const users = new Map();
        for (const unit of units)
            for (const name of namesOf(unit))
                append(users, name, unit);
        const names = new Set();
        const linked = new Set(units.filter(({ key }) => !now.has(key) || !then.has(key)));
        for (const unit of linked) {
            for (const name of namesOf(unit).filter((other) => !names.has(other))) {
                names.add(name);
                for (const user of users.get(name) ?? [])
                    linked.add(user);
            }
        }
        return names;
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/account/unread-file.js


/** The parameters may hold one level of brackets, and old-style declarations may follow them. */
const DEFINITION = /\b(\w+)\s*\((?:[^(){};]|\([^(){};]*\)){0,500}\)\s*(?:\w[^(){};]{0,100};\s*){0,8}\{/g;
function describeUnread({ file, fault }, { scope }) {
    const text = replaceComments((scope.isOwn(file) && readText(file)) || '', () => ' ');
    return {
        path: file,
        fault: fault,
        words: new Set(text.match(/\w+/g)),
        functions: new Set(Array.from(text.matchAll(DEFINITION), ([, name]) => name)),
    };
}

;// CONCATENATED MODULE: ./build/dist/verify/account/problems.js







/** Tells the files that should have been read from those that are no part of the build. */
function describeUnchecked({ project, head, base, changes }) {
    if (!head)
        return { unread: [], problems: [], skipped: [] };
    const changed = changes ? changedPaths(changes) : new Set();
    const reach = base && new ChangeReach(project, head, base, changed);
    const reasons = skippedFiles(project, head, base);
    const unread = head.failed
        .filter(({ file }) => !reasons.has(file))
        .map((reading) => describeUnread(reading, project));
    const formerFaults = new Map(base?.failed.map(({ file, fault }) => [file, fault?.message]));
    const overridable = weakNames(head);
    const problems = unread.map((file) => {
        const problem = problemOf(file, project, overridable);
        // A file that this change did not edit, and that fails as it did before, is not this change's fault.
        if (changed.has(file.path) || formerFaults.get(file.path) !== file.fault.message)
            return problem;
        return { ...problem, preexisting: true, ...(reach?.coversUnread(file) && { reached: true }) };
    });
    const skipped = [...reasons.keys()].sort().map((file) => {
        const reason = reasons.get(file);
        const isReached = reason === 'not-listed' ? reach?.isOnlyThrough(file) : reach?.coversText(file);
        return { file: relativePath(project.scope.cwd, file), reason, ...(isReached && { reached: true }) };
    });
    return { unread, problems, skipped };
}
/** The C files of the change that a sparse checkout leaves out. */
function notCheckedOut({ scope }, { files }) {
    return files.flatMap(({ head }) => {
        const isAbsent = head && scope.holds(head.replace(/\.h$/, '.c')) && !statusOf(head);
        return isAbsent ? [{ file: relativePath(scope.cwd, head), reason: 'not-checked-out', reached: true }] : [];
    });
}
function skippedFiles(project, head, base) {
    const reasons = new Map();
    const built = builtUnits(head.units);
    const used = new Set([...built.map(({ file }) => file), ...includedFiles(built)]);
    // The parts of a listed file are built, even if that file cannot be read.
    const listed = head.failed.filter(({ file }) => project.listingOf(file) === 'listed');
    const parts = new Set(listed.flatMap(({ file }) => project.index.includesOf(file).named.map(({ name }) => (0,external_node_path_namespaceObject.basename)(name))));
    const wasRead = new Set(base?.units.map(({ file }) => file));
    const omit = (file) => void (parts.has((0,external_node_path_namespaceObject.basename)(file)) || reasons.set(file, 'not-listed'));
    for (const { file } of head.units)
        if (!used.has(file))
            omit(file);
    for (const { file } of head.failed) {
        const listing = project.listingOf(file);
        if (listing === 'omitted')
            omit(file);
        // A file that the user named, or that could be read before the change, is meant for this system.
        const isMeant = wasRead.has(file) || project.scope.paths.includes(file);
        if (listing === 'unknown' && !isMeant && isForAnotherSystem(file, project))
            reasons.set(file, 'other-system');
    }
    return reasons;
}
function weakNames({ units }) {
    return new Set(units.flatMap(({ externals }) => [...externals].flatMap(([name, { linkage }]) => (linkage === 'weak' ? name : []))));
}
/** It is filed under the file that could not be read, even if the fault is in a header. */
function problemOf({ path, fault, words }, { scope }, overridable) {
    const { file, line, message } = fault;
    const place = `${relativePath(scope.cwd, file)}${line === undefined ? '' : `:${line}`}`;
    const isHere = file === path;
    return {
        file: relativePath(scope.cwd, path),
        ...(isHere && line !== undefined && { line }),
        message: (isHere ? message : `in ${place}: ${message}`) + caveatFor(words, overridable),
    };
}
/**
 * What a file defines for others is over-approximated when it is missing. What it does unasked is not: other verdicts
 * then hold only for the programs as they are linked without it.
 */
function caveatFor(words, overridable) {
    const overridden = [...words].find((word) => overridable.has(word));
    const risks = [
        ...([...words].some((word) => /^_*(?:con|de)structor_*$/i.test(word))
            ? ['have a constructor or a destructor']
            : []),
        ...(overridden ? [`override the weak '${overridden}'`] : []),
    ];
    return risks.length > 0 ? `. It may ${risks.join(' and ')}, which the other verdicts do not allow for` : '';
}

;// CONCATENATED MODULE: ./build/dist/libc/headers.js
const words = (text) => text.trim().split(/\s+/);
/** The headers of C and POSIX, and those that the C library's own headers include. */
const STANDARD_HEADERS = words(`
  aio alloca arpa/inet assert complex ctype dirent dlfcn endian errno fcntl features fenv float fnmatch glob grp iconv
  inttypes iso646 langinfo libgen limits locale math mqueue net/if netdb netinet/in netinet/tcp poll pthread pwd regex
  sched semaphore setjmp signal spawn stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string
  strings sys/cdefs sys/ioctl sys/mman sys/param sys/resource sys/select sys/socket sys/stat sys/time sys/types sys/uio
  sys/un sys/wait syslog termios tgmath threads time uchar unistd utime wchar wctype
`).map((name) => `${name}.h`);
/** Other headers of common systems. Projects use these names for their own files too, and then quote them. */
const PLATFORM_HEADERS = words(`
  byteswap cpuid crypt elf err error execinfo ftw getopt ifaddrs libintl link malloc memory mntent paths pty search
  sysexits ucontext util utmp utmpx values wait windows wordexp
`).map((name) => `${name}.h`);
const STANDARD = new Set(STANDARD_HEADERS);
const PLATFORM = new Set(PLATFORM_HEADERS);
/** Whether a directive means the system's header, even if the repository has a stand-in of that name. */
function isSystemHeader(name, quoted) {
    return STANDARD.has(name) || (!quoted && (PLATFORM.has(name) || /^(?:sys|linux|asm|bits|netinet)\//.test(name)));
}

;// CONCATENATED MODULE: ./build/dist/verify/account/site-facts.js



/** The libraries that go by another name than their headers. */
const LIBRARIES = [
    [/^(?:event2\/|ev(?:ent|util|http)\.h)/, 'libevent'],
    [/^(?:glib|gio)\b/, 'GLib'],
    [/^openssl\//, 'OpenSSL'],
    [/^curl\//, 'libcurl'],
    [/^uv\b/, 'libuv'],
    [/^zlib\.h/, 'zlib'],
];
const C_LIBRARY = 'the C library';
const C_INTERNALS = /^(?:bits|gnu|arpa|net)\/|\/lib\/(?:gcc|clang|llvm)/;
/** Adds what only the whole program tells about an assertion: its number on its line, and whose source it lacks. */
function withSiteFacts(findings, { sites }, unread, { scope }) {
    const counts = new Map();
    const known = new Map();
    for (const site of sites) {
        const { position, ...assertion } = site.assertion;
        const file = relativePath(scope.cwd, position.file);
        const ordinal = (counts.get(`${file}:${position.line}`) ?? 0) + 1;
        counts.set(`${file}:${position.line}`, ordinal);
        append(known, keyOf({ ...assertion, ...position, file }), { site, ordinal });
    }
    const suppliers = new Map();
    const assertions = findings.assertions.map((result) => {
        const found = known.get(keyOf(result))?.shift();
        if (!found)
            return result;
        const numbered = found.ordinal > 1 ? { ...result, ordinal: found.ordinal } : result;
        const { reason } = result;
        if (reason?.kind !== 'unknown-function' || reason.missing !== undefined)
            return numbered;
        const { target } = found.site.occurrences[0];
        const missing = blame(reason.message, ensure(suppliers, target, () => suppliersOf(target, unread, scope)));
        return missing === undefined ? numbered : { ...numbered, reason: { ...reason, missing } };
    });
    return { ...findings, assertions };
}
function keyOf(result) {
    return [result.file, result.line, result.column, result.function, result.condition].join('\0');
}
/** For each function without a body, the library or the unread file that has it. */
function suppliersOf({ units }, unread, scope) {
    const externals = units.flatMap((unit) => [...unit.externals]);
    const defined = new Set(externals.flatMap(([name, { linkage }]) => (linkage === 'undefined' ? [] : name)));
    const suppliers = new Map();
    for (const [name, { kind, origin, system }] of externals) {
        if (kind !== 'function' || defined.has(name) || suppliers.has(name))
            continue;
        const definer = system ? undefined : unread.find(({ functions }) => functions.has(name));
        const header = origin.replace(/:\d+$/, '');
        if (definer)
            suppliers.set(name, relativePath(scope.cwd, definer.path));
        else if (!scope.isOwn(header))
            suppliers.set(name, libraryOf(header));
        else
            suppliers.set(name, header.endsWith('.h') ? `the code behind ${relativePath(scope.cwd, header)}` : undefined);
    }
    return suppliers;
}
function libraryOf(header) {
    const name = /\/include\/(?:[\w.]+-linux-\w+\/)?(.+)$/.exec(header.replaceAll('\\', '/'))?.[1];
    if (!name)
        return undefined;
    if (isSystemHeader(name, false) || C_INTERNALS.test(name) || C_INTERNALS.test(header))
        return C_LIBRARY;
    return LIBRARIES.find(([pattern]) => pattern.test(name))?.[1] ?? `the library behind <${name}>`;
}
/** A reason that names no function is about all that have no body. */
function blame(message, suppliers) {
    const named = Array.from(message.matchAll(/`(\w+)`/g), ([, name]) => name).find((name) => suppliers.has(name));
    if (named !== undefined)
        return suppliers.get(named);
    if (!message.includes('without a body'))
        return undefined;
    const all = [...suppliers.values()].filter((supplier) => supplier !== undefined && supplier !== C_LIBRARY);
    const [first, ...others] = [...groupBy(all, (supplier) => supplier)].sort((a, b) => b[1].length - a[1].length);
    return first && (others.length > 0 ? `${first[0]} and other code` : first[0]);
}

;// CONCATENATED MODULE: ./build/dist/verify/account/unread-main.js


/**
 * The files of a program whose `main` cannot be read are left over, and are analysed as if anyone might call them. What
 * is proved so holds under that `main` too. But the callers that break an obligation may not exist, so it is unproved
 * for want of the `main`, and neither violated nor the fault of a library's caller.
 */
function withoutUnreadPrograms(findings, { targets }, unread, { scope }) {
    // A library is one whether or not its tests and examples can be read.
    const mains = unread.filter(({ path, functions }) => functions.has('main') && !isTestOrExample(relativePath(scope.roots[0], path)));
    if (mains.length === 0)
        return findings;
    const calledBy = (target, { words }) => target.owned.some(({ externals }) => [...externals].some(([name, { linkage }]) => linkage !== 'undefined' && words.has(name)));
    const mainOf = new Map();
    const decided = new Set();
    for (const target of targets) {
        const isLeftOver = !target.units.some((unit) => unit.hasMain) && unread.some((file) => calledBy(target, file));
        const main = mains.find((file) => calledBy(target, file)) ?? mains[0];
        for (const source of target.owned.flatMap((unit) => unit.sources)) {
            if (isLeftOver)
                mainOf.set(source, relativePath(scope.cwd, main.path));
            else
                decided.add(source);
        }
    }
    const revise = (result) => {
        const file = (0,external_node_path_namespaceObject.resolve)(scope.cwd, result.file);
        const main = decided.has(file) ? undefined : mainOf.get(file);
        return main !== undefined && result.verdict !== 'proved' ? waitingFor(main, result) : result;
    };
    return { ...findings, assertions: findings.assertions.map(revise), hazards: findings.hazards?.map(revise) };
}
function waitingFor(main, result) {
    const { schedule: _, causes, change, base, ...rest } = result;
    const isLost = base === 'proved' && (change === 'newly-violated' || change === 'lost-proof');
    return {
        ...rest,
        verdict: 'unproved',
        reason: {
            kind: 'unknown-function',
            message: `depends on the \`main\` in ${main}, which could not be read`,
            places: [],
            missing: main,
        },
        ...(base && {
            base: base === 'violated' ? 'unproved' : base,
            change: isLost ? 'lost-proof' : base === 'absent' ? 'new' : 'unchanged',
            ...(isLost && causes && { causes }),
        }),
    };
}

;// CONCATENATED MODULE: ./build/dist/verify/account/account.js







/** Completes a report with what it does not cover: the files that were not read or not built, and how to mend that. */
function accountForSources(findings, sources) {
    const { project, head, changes, inShard } = sources;
    const { unread, problems, skipped } = describeUnchecked(sources);
    const isOurs = ({ file }) => inShard((0,external_node_path_namespaceObject.resolve)(project.scope.cwd, file));
    const allSkipped = [...skipped, ...(changes ? notCheckedOut(project, changes) : [])].filter(isOurs);
    const notices = [
        ...noticesOf(project),
        ...(changes ? buildChangeNotices(project, changes) : []),
        ...(findings.notices ?? []),
    ];
    const build = head && buildStepFor(project, problems);
    const results = head
        ? withSiteFacts(withoutUnreadPrograms(findings, head, unread, project), head, unread, project)
        : findings;
    return {
        ...withoutExcluded(results, project),
        problems: problems.filter(isOurs),
        ...(allSkipped.length > 0 && { skipped: allSkipped }),
        ...(build && { build }),
        ...(notices.length > 0 && { notices }),
    };
}
/** The generated file of a unity build also brings in the sources that the options leave out. */
function withoutExcluded(findings, { files, commands, scope }) {
    const members = files.flatMap((file) => (scope.holds(file) ? [] : membersOf(file, commands)));
    const excluded = new Set(members.filter((member) => !scope.holds(member)));
    if (excluded.size === 0)
        return findings;
    const isWanted = ({ file }) => !excluded.has((0,external_node_path_namespaceObject.resolve)(scope.cwd, file));
    return {
        ...findings,
        assertions: findings.assertions.filter(isWanted),
        hazards: findings.hazards?.filter((hazard) => [hazard, ...hazard.others].some(isWanted)),
    };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./build/dist/verify/cache/build-digest.js




/** Differs between any two builds of threadproof, and between the engines that they run on. */
function buildDigest() {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`${process.versions.v8} ${process.arch}`);
    for (const file of ownFiles().sort())
        hash.update((0,external_node_fs_namespaceObject.readFileSync)(file));
    return hash.digest('hex');
}
/** The bundle, or else the sources with the versions of their dependencies. */
function ownFiles() {
    const here = (0,external_node_url_namespaceObject.fileURLToPath)(import.meta.url);
    const list = (folder, recursive, pattern) => (0,external_node_fs_namespaceObject.readdirSync)(folder, { recursive, encoding: 'utf8' })
        .filter((name) => pattern.test(name))
        .map((name) => (0,external_node_path_namespaceObject.join)(folder, name));
    if (!here.endsWith('.ts'))
        return list((0,external_node_path_namespaceObject.dirname)(here), false, /\.(?:c?js|wasm)$/);
    const sources = (0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.dirname)(here)));
    return [...list(sources, true, /\.ts$/), ...list((0,external_node_path_namespaceObject.dirname)(sources), false, /^package-lock\.json$/)];
}

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./build/dist/verify/workers/tasks.js
/** A copy that other threads read without copying it again. */
function shared(bytes) {
    const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
    copy.set(bytes);
    return copy;
}

;// CONCATENATED MODULE: ./build/dist/verify/cache/cached-workers.js



/** The quickest setting, which still shrinks a unit to a tenth. */
const COMPRESSION = { params: { [external_node_zlib_namespaceObject.constants.BROTLI_PARAM_QUALITY]: 1 } };
/**
 * Answers from a store what has been asked before. A reply depends on nothing but its task and the build, and all of
 * both is in its key, so the store changes no answer. What failed, as by a timeout, is not kept.
 */
class CachedWorkers {
    workers;
    store;
    build;
    constructor(workers, store, build) {
        this.workers = workers;
        this.store = store;
        this.build = build;
    }
    warm(count) {
        this.workers.warm(count);
    }
    async run(task, seconds, clock) {
        const key = `${this.build} ${cached_workers_keyOf(task)}`;
        const known = this.store.get(key);
        if (known)
            return { value: revive(task, (0,external_node_v8_namespaceObject.deserialize)((0,external_node_zlib_namespaceObject.brotliDecompressSync)(known))) };
        const reply = await this.workers.run(task, seconds, clock);
        // The message of a file that cannot be read has the paths of the tree that it was read in.
        const isKept = 'value' in reply && !(task.kind === 'translate' && 'error' in reply.value);
        if (isKept)
            this.store.set(key, (0,external_node_zlib_namespaceObject.brotliCompressSync)((0,external_node_v8_namespaceObject.serialize)(reply.value), COMPRESSION));
        return reply;
    }
}
/** A task's own key stands for its text or its units. */
function cached_workers_keyOf(task) {
    if (task.kind === 'translate')
        return `${task.kind} ${task.key}`;
    return JSON.stringify({ ...task, units: undefined }, (_, value) => {
        if (value instanceof Map)
            return [...value].map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]);
        return value;
    });
}
function revive(task, value) {
    if (task.kind !== 'translate')
        return value;
    const translation = value;
    return { ...translation, bytes: shared(translation.bytes) };
}

;// CONCATENATED MODULE: ./build/dist/verify/limits.js
/**
 * The regressions that are each decided again alone, at the cost of a whole analysis and search. Any others share one
 * more attempt: by then the gate fails, or else the budgets were at fault for most of them.
 */
const MOST_RETRIALS = 6;
/** The characters of a source line that a report quotes. Generated code can put a whole program on one line. */
const LONGEST_SOURCE = 2000;
/** The lines that a statement is followed for, in search of an ignore comment. */
const LONGEST_STATEMENT = 20;
/** A worker's cache, counted in serialised bytes, of which a unit takes a few times as many in memory. */
const KEPT_UNIT_BYTES = (/* unused pure expression or super */ null && (64 * 2 ** 20));
/** The linked programs that a worker keeps. A comparison asks about a program at its two ends in turn. */
const KEPT_PROGRAMS = 2;
/** The most that a cache keeps on disk, which is dozens of versions of a program of 150,000 lines. */
const CACHE_BYTES = 256 * 2 ** 20;

;// CONCATENATED MODULE: ./build/dist/verify/cache/store.js




const CHECKSUM_BYTES = 32;
/** The names of entries and of half-written ones. Nothing else in the folder is ever read or removed. */
const OWN_NAME = /^[0-9a-f]{64}\.threadproof(?:\.[0-9a-f-]{36})?$/;
/**
 * Bytes under keys, one file for each. An entry appears by a rename and starts with a checksum of its name and content,
 * so whatever happens to the folder, and however many runs share it, a key gives its own bytes or none.
 */
class Store {
    folder;
    capacity;
    /** Why something could not be saved. */
    fault;
    constructor(folder, capacity = CACHE_BYTES) {
        this.folder = folder;
        this.capacity = capacity;
    }
    get(key) {
        const name = nameOf(key);
        const path = (0,external_node_path_namespaceObject.join)(this.folder, name);
        const file = attempt(() => (external_node_fs_namespaceObject.lstatSync(path).isFile() ? external_node_fs_namespaceObject.readFileSync(path) : undefined));
        const content = file?.subarray(CHECKSUM_BYTES);
        if (!file || !content || !checksumOf(name, content).equals(file.subarray(0, CHECKSUM_BYTES)))
            return undefined;
        attempt(() => external_node_fs_namespaceObject.utimesSync(path, new Date(), new Date()));
        return content;
    }
    set(key, content) {
        const name = nameOf(key);
        const draft = (0,external_node_path_namespaceObject.join)(this.folder, `${name}.${(0,external_node_crypto_namespaceObject.randomUUID)()}`);
        try {
            external_node_fs_namespaceObject.mkdirSync(this.folder, { recursive: true });
            external_node_fs_namespaceObject.writeFileSync(draft, Buffer.concat([checksumOf(name, content), content]), { flag: 'wx' });
            external_node_fs_namespaceObject.renameSync(draft, (0,external_node_path_namespaceObject.join)(this.folder, name));
        }
        catch (error) {
            this.fault ??= error.code ?? String(error);
            attempt(() => external_node_fs_namespaceObject.rmSync(draft));
        }
    }
    /** Removes what was used longest ago, until the rest fits. */
    trim() {
        const entries = (attempt(() => external_node_fs_namespaceObject.readdirSync(this.folder)) ?? [])
            .filter((name) => OWN_NAME.test(name))
            .flatMap((name) => {
            const path = (0,external_node_path_namespaceObject.join)(this.folder, name);
            const status = attempt(() => external_node_fs_namespaceObject.lstatSync(path));
            return status ? { path, bytes: status.size, used: status.mtimeMs } : [];
        });
        let total = 0;
        for (const { path, bytes } of entries.sort((a, b) => b.used - a.used)) {
            total += bytes;
            if (total > this.capacity)
                attempt(() => external_node_fs_namespaceObject.rmSync(path));
        }
    }
}
function nameOf(key) {
    return `${(0,external_node_crypto_namespaceObject.createHash)('sha256').update(key).digest('hex')}.threadproof`;
}
function checksumOf(name, content) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(name).update(content).digest();
}
/** Another run may remove any file at any time, and the folder may be missing or unreadable. */
function attempt(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/cache/trust.js




/**
 * Why the cache in `folder` may not be used, if it may not. Whoever writes a cache decides the verdicts, so none of it
 * may come with the files that are checked: nothing in it is tracked, and no tracked link or submodule leads to it.
 */
async function distrustOf(folder, roots) {
    // Each step of the way, as it is found once the links before it have been followed.
    const steps = [folder, ...ancestorsOf(folder)].map((step) => (0,external_node_path_namespaceObject.join)(realPath((0,external_node_path_namespaceObject.dirname)(step)), (0,external_node_path_namespaceObject.basename)(step)));
    const real = realPath(folder);
    const repositories = new Set(roots.flatMap((root) => [root, ...ancestorsOf(root)]).filter(isWorkTree));
    for (const repository of repositories) {
        if (![real, ...steps].some((step) => isInside(repository, step)))
            continue;
        const listing = await tryGit(repository, ['ls-files', '-z']).catch(() => undefined);
        if (listing?.status !== 0)
            return 'it is inside a repository, and git cannot say whether it is committed';
        // The file system may ignore case.
        const [inside, onTheWay] = [(real + external_node_path_namespaceObject.sep).toLowerCase(), new Set(steps.map((step) => step.toLowerCase()))];
        const tracked = listing.output.toString().split('\0').filter(Boolean);
        const paths = tracked.map((name) => (0,external_node_path_namespaceObject.join)(repository, name).toLowerCase());
        if (paths.some((path) => onTheWay.has(path) || (path + external_node_path_namespaceObject.sep).startsWith(inside) || inside.startsWith(path + external_node_path_namespaceObject.sep)))
            return 'the repository has committed files in it, or a link to it';
    }
    return undefined;
}
function isWorkTree(folder) {
    return statusOf((0,external_node_path_namespaceObject.join)(folder, '.git')) !== undefined;
}

;// CONCATENATED MODULE: ./build/dist/verify/cache/cache.js





/** Does `work` with the cache that the options name, if they name one and it can be trusted. */
async function withCache({ cache, onWarning }, { cwd, roots }, workers, work) {
    if (cache === undefined)
        return work(workers);
    const folder = (0,external_node_path_namespaceObject.resolve)(cwd, cache);
    const distrust = await distrustOf(folder, [cwd, ...roots]);
    if (distrust) {
        onWarning?.(`The cache ${cache} was not used: ${distrust}. Name a folder outside the repository.`);
        return work(workers);
    }
    const store = new Store(folder);
    try {
        return await work(new CachedWorkers(workers, store, buildDigest()));
    }
    finally {
        store.trim();
        if (store.fault)
            onWarning?.(`The cache ${cache} could not be written (${store.fault}). Name a writable folder.`);
    }
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./build/dist/change/temporary-folder.js



/** The folder goes when it is removed or when the process exits, whichever comes first. */
function createTemporaryFolder() {
    const path = external_node_fs_namespaceObject.realpathSync.native((0,external_node_fs_namespaceObject.mkdtempSync)((0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.tmpdir)(), 'threadproof-')));
    const remove = () => {
        process.off('exit', remove);
        (0,external_node_fs_namespaceObject.rmSync)(path, { recursive: true, force: true });
    };
    process.once('exit', remove);
    return { path, remove };
}

;// CONCATENATED MODULE: ./build/dist/change/base-tree.js





const WORK_TREE = { locate: (path) => path, restore: (text) => text, flags: [] };
/** These are copied, not linked, because the front end quotes nothing from a file that leads out of its folder. */
const C_FILE = /\.(?:[chi]|in[cl]|def)$/;
/**
 * The files at the base, in a temporary folder: those of the work tree, but for what changed. Untracked files stay,
 * because a generated header is needed at both ends. Folders are real, so that `..` does not lead out of the copy.
 */
class BaseTree {
    root;
    folder = createTemporaryFolder();
    drive;
    flags;
    relocation;
    constructor(root) {
        this.root = root;
        this.drive = (0,external_node_path_namespaceObject.parse)(root).root;
        this.relocation = { from: this.folder.path + external_node_path_namespaceObject.sep, to: this.drive };
        this.flags = [`-fmacro-prefix-map=${this.relocation.from}=${this.relocation.to}`];
    }
    static async create(changes) {
        const tree = new BaseTree(changes.root);
        try {
            await tree.fill(changes);
            return tree;
        }
        catch (error) {
            tree.remove();
            throw error;
        }
    }
    locate(path) {
        return isInside(this.root, path) ? (0,external_node_path_namespaceObject.join)(this.folder.path, path.slice(this.drive.length)) : path;
    }
    restore(text) {
        return text.replaceAll(this.relocation.from, this.relocation.to);
    }
    remove() {
        this.folder.remove();
    }
    /** Every folder is made before any link, so no write is led out of the copy. */
    async fill({ root, files }) {
        const old = files.flatMap(({ base }) => (base && isInside(root, base.path) ? base : []));
        for (const { path } of old)
            external_node_fs_namespaceObject.mkdirSync((0,external_node_path_namespaceObject.dirname)(this.locate(path)), { recursive: true });
        for (const repository of new Set(old.map((file) => file.repository))) {
            const own = old.filter((file) => file.repository === repository);
            const ids = own.map(({ blob }) => blob);
            for (const [index, content] of (await readBlobs(repository, ids)).entries()) {
                const { path, isLink } = own[index];
                if (this.entryAt(path))
                    continue;
                if (isLink)
                    this.copyLink(path, content.toString());
                else
                    external_node_fs_namespaceObject.writeFileSync(this.locate(path), content);
            }
        }
        this.mirror(root, new Set(files.flatMap(({ head, untracked }) => (head && !untracked ? head : []))));
    }
    mirror(folder, changed) {
        external_node_fs_namespaceObject.mkdirSync(this.locate(folder), { recursive: true });
        for (const entry of entriesOf(folder)) {
            const path = (0,external_node_path_namespaceObject.join)(folder, entry.name);
            if (entry.name === '.git' || path === this.folder.path || changed.has(path))
                continue;
            const present = this.entryAt(path);
            if (entry.isDirectory() && (present ? present.isDirectory() : entry.name !== 'node_modules')) {
                this.mirror(path, changed);
            }
            else if (!present) {
                if (entry.isSymbolicLink())
                    this.copyLink(path, external_node_fs_namespaceObject.readlinkSync(path));
                else if (entry.isFile() && C_FILE.test(path) && isReadable(path))
                    external_node_fs_namespaceObject.copyFileSync(path, this.locate(path));
                else
                    this.link(path, path);
            }
        }
    }
    entryAt(path) {
        return external_node_fs_namespaceObject.lstatSync(this.locate(path), { throwIfNoEntry: false });
    }
    copyLink(path, target) {
        this.link(path, this.locate((0,external_node_path_namespaceObject.resolve)((0,external_node_path_namespaceObject.dirname)(path), target)));
    }
    link(path, target) {
        try {
            external_node_fs_namespaceObject.symlinkSync(target, this.locate(path));
        }
        catch {
            // Windows lets few accounts make links.
            if (external_node_fs_namespaceObject.existsSync(path))
                external_node_fs_namespaceObject.cpSync(path, this.locate(path), { recursive: true, dereference: true });
        }
    }
}
function isReadable(path) {
    try {
        external_node_fs_namespaceObject.accessSync(path, external_node_fs_namespaceObject.constants.R_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** A folder that cannot be listed is as empty for the compiler at the base as it is at the head. */
function entriesOf(folder) {
    try {
        return external_node_fs_namespaceObject.readdirSync(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./build/dist/change/diff.js

/** The line diffs of the changed files among `paths`. A change of white space alone is none. */
async function diffFiles(changes, tree, paths) {
    const diffs = [];
    for (const file of changes.files) {
        if (!paths.has(file.head ?? '') && !paths.has(file.base?.path ?? ''))
            continue;
        diffs.push({ base: file.base?.path, head: file.head, hunks: await hunksOf(file, changes.root, tree) });
    }
    return diffs;
}
async function hunksOf({ base, head }, root, tree) {
    const options = ['--no-index', '--text', '--unified=0', '--inter-hunk-context=0', '--histogram', '-w'];
    const files = [base ? tree.locate(base.path) : '/dev/null', head ?? '/dev/null'];
    const { status, output, errors } = await tryGit(root, [...PLAIN_DIFF, ...options, '--', ...files]);
    if (status !== 0 && status !== 1)
        throw new GitError(`git diff failed: ${errors}`);
    return parseHunks(output.toString());
}
function parseHunks(patch) {
    return patch
        .split(/\n(?=@@ )/)
        .slice(1)
        .map((hunk) => {
        const [header, ...body] = hunk.split('\n');
        const [, baseStart, headStart] = /^@@ -(\d+)\S* \+(\d+)/.exec(header);
        const side = (start, sign) => {
            const text = body.filter((line) => line.startsWith(sign)).map((line) => line.slice(1).trim());
            return { start: Number(start) + (text.length === 0 ? 1 : 0), text };
        };
        return { base: side(baseStart, '-'), head: side(headStart, '+') };
    });
}
/** Where a line of one end is at the head: on a line of its own, or somewhere in the hunk that changed it. */
function followLine(hunks, end, line) {
    let shift = 0;
    for (const [index, hunk] of hunks.entries()) {
        if (line < hunk[end].start)
            break;
        if (line < hunk[end].start + hunk[end].text.length)
            return { hunk: index };
        shift += hunk.head.text.length - hunk[end].text.length;
    }
    return { line: line + shift };
}

;// CONCATENATED MODULE: ./build/dist/verdicts/obligation.js
function obligationOf({ position, function: name, condition }) {
    return { kind: 'assertion', position, function: name, subject: condition };
}
function obligationAt(kind, { position, function: name, subject }) {
    return { kind, position, function: name, subject };
}
/** Whether the analysis did not get to say anything, which tells nothing about the program. */
function isInterrupted(outcome) {
    return outcome.verdict === 'unproved' && (outcome.reason.kind === 'timeout' || outcome.reason.kind === 'crashed');
}

;// CONCATENATED MODULE: ./build/dist/change/verdict-change.js

function changeOf(head, base) {
    if (!base)
        return head.verdict === 'violated' ? 'newly-violated' : 'new';
    if (isInterrupted(head) || isInterrupted(base))
        return 'unchanged';
    if (head.verdict === 'violated')
        return base.verdict === 'violated' ? 'unchanged' : 'newly-violated';
    if (base.verdict === 'proved')
        return head.verdict === 'proved' ? 'unchanged' : 'lost-proof';
    return head.verdict === 'proved' ? 'newly-proved' : 'unchanged';
}

;// CONCATENATED MODULE: ./build/dist/verdicts/hazard.js
function placesOf({ place, others }) {
    return [place, ...others];
}

;// CONCATENATED MODULE: ./build/dist/verdicts/lines.js
/** Equal for positions on one line. Only an assertion's column is exact, so everything else goes by lines. */
function lineKey({ file, line }) {
    return `${line}:${file}`;
}
function lineKeysOf(placed) {
    return new Set(placed.map(({ position }) => lineKey(position)));
}
/** The first of `items` for each key, in order. */
function distinctBy(items, keyOf) {
    const first = new Map();
    for (const item of items)
        if (!first.has(keyOf(item)))
            first.set(keyOf(item), item);
    return [...first.values()];
}
/** The variable or member that an lvalue ends in: `lock` for `pool->slots[i].lock`, and for `&lock[i]`. */
function lastNameIn(lvalue) {
    return /[\w$]+(?=\W*$)/.exec(lvalue.replace(/\[[^\]]*\]/g, ''))?.[0] ?? '';
}

;// CONCATENATED MODULE: ./build/dist/engine/sizes.js
/** Beyond this, the slice of an assertion is most of its program, and so narrows neither a search nor a change. */
const LARGEST_SMALL = 4000;
/** Beyond this, the graph of all threads takes minutes and gigabytes to build. */
const LARGEST_MEDIUM = 60_000;
/** The excerpts in one task, which then takes a second or two. */
const EXCERPTS_IN_PART = 32;
function instructionsIn({ symbols }) {
    return symbols.reduce((sum, { definition }) => sum + (definition?.kind === 'function' ? definition.nodes.length : 0), 0);
}
/** From the instructions in each unit. */
function programSize(instructions) {
    const total = instructions.reduce((sum, count) => sum + count, 0);
    return total <= LARGEST_SMALL ? 'small' : total <= LARGEST_MEDIUM ? 'medium' : 'large';
}

;// CONCATENATED MODULE: ./build/dist/verify/snapshot.js




function snapshot_sizeOf({ units }) {
    return programSize(units.map(({ instructions }) => instructions));
}
function takeSnapshot(readings) {
    const units = readings.flatMap((reading) => reading.units);
    const sites = new Map();
    const identities = new Map();
    const targets = groupUnits(units).map((group) => ({
        key: group.units.reduce((hash, unit) => hash.update(unit.key), (0,external_node_crypto_namespaceObject.createHash)('sha256')).digest('base64'),
        units: group.units,
        owned: group.owned,
    }));
    for (const target of targets) {
        const owned = new Set(target.owned);
        for (const [unit, read] of target.units.entries()) {
            if (!owned.has(read))
                continue;
            for (const [index, identity] of ensure(identities, read, () => identify(read.assertions)).entries()) {
                const site = ensure(sites, identity, () => ({ assertion: read.assertions[index], occurrences: [] }));
                site.occurrences.push({ target, unit, index });
            }
        }
    }
    // A fragment that only makes sense inside another file has been read as part of that file.
    const included = includedFiles(units);
    return {
        units,
        targets,
        sites: [...sites.values()].sort((a, b) => bySourceOrder(a.assertion, b.assertion)),
        failed: readings.filter(({ file, fault }) => fault && !included.has(file)),
    };
}
/** Equal across units for the copies of one assertion, and different for the expansions of one macro call. */
function identify(assertions) {
    const counts = new Map();
    return assertions.map(({ position, function: name, condition }) => {
        const key = [position.file, position.line, position.column, name, condition].join('\0');
        counts.set(key, (counts.get(key) ?? 0) + 1);
        return `${key}\0${counts.get(key)}`;
    });
}
function bySourceOrder({ position: a }, { position: b }) {
    return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

;// CONCATENATED MODULE: ./build/dist/verify/workers/dispatcher.js


/** Sends requests about linked programs to the workers. Nothing is asked twice. */
class Dispatcher {
    pool;
    options;
    seconds;
    replies = new Map();
    constructor(pool, options, seconds) {
        this.pool = pool;
        this.options = options;
        this.seconds = seconds;
    }
    /** Requests that are given one `clock` share one time limit. */
    send(target, request, clock) {
        const { key, units } = target;
        const reply = ensure(this.replies, `${key} ${JSON.stringify(request)}`, () => {
            const stored = units.map((unit) => ({ key: unit.key, bytes: unit.bytes }));
            const task = { ...request, key, units: stored, size: snapshot_sizeOf(target), options: this.options };
            return this.pool.run(task, this.seconds, clock);
        });
        return reply;
    }
    /** Equal for targets that do the same. With no answer the target's own key stands in, which no other can have. */
    async digestOf(target) {
        const reply = await this.send(target, { kind: 'digest' });
        return 'value' in reply ? reply.value : target.key;
    }
}
/** The largest go first, so that no worker is left with one when the others have finished. */
function largestFirst(a, b) {
    const bytesOf = ({ units }) => units.reduce((sum, unit) => sum + unit.bytes.length, 0);
    return bytesOf(b) - bytesOf(a);
}

;// CONCATENATED MODULE: ./build/dist/engine/hazards.js



/** The methods in the order that they run. None needs the inlined graph. */
async function decideHazards(methods) {
    // Proofs take time linear in the program. They trust no lock whose every use is not proved right, so nothing that
    // the search shows later can undo one.
    const proofs = await methods.prove();
    // The search goes where they leave something open, and also seeks the kinds that no proof covers.
    const search = await methods.search(steeringFrom(proofs));
    return { hazards: [...search.hazards, ...proofs.hazards], proofs, search };
}
/** A line that plainly lacks a precaution is likelier to be at fault than one that is merely not proved. */
function steeringFrom({ hazards, safeguards }) {
    const broken = safeguards.filter(({ status }) => status === 'broken').map(({ place }) => place);
    const open = hazards.filter((hazard) => !isInterrupted(hazard)).flatMap(placesOf);
    return distinctBy([...broken, ...open].map(({ position }) => position), lineKey);
}

;// CONCATENATED MODULE: ./build/dist/verify/hazards/remote-hazards.js


const PROVABLE_KINDS = ['data-race', 'lock-misuse', 'deadlock'];
/** Has the workers check targets for hazards. */
class RemoteHazards {
    dispatcher;
    constructor(dispatcher) {
        this.dispatcher = dispatcher;
    }
    /** Without an answer it may be. */
    async isConcurrent(target) {
        const reply = await this.dispatcher.send(target, { kind: 'is-concurrent' });
        return 'failure' in reply || reply.value;
    }
    decide(target) {
        return decideHazards({
            prove: () => this.prove(target),
            search: (steering) => this.search(target, steering),
        });
    }
    async prove(target) {
        const reply = await (snapshot_sizeOf(target) === 'large'
            ? this.proveInHalves(target)
            : this.dispatcher.send(target, { kind: 'prove-hazards' }));
        if ('value' in reply)
            return reply.value;
        const hazards = PROVABLE_KINDS.map((kind) => interruption(kind, target, 'analysed for hazards', reply.failure));
        return { hazards, proved: { accesses: [], lockCalls: [] }, safeguards: [] };
    }
    async search(target, steering) {
        const reply = await this.dispatcher.send(target, { kind: 'search-hazards', steering });
        if ('value' in reply)
            return reply.value;
        const hazards = [interruption('use-after-free', target, 'searched for hazards', reply.failure)];
        return { hazards, coverage: { calls: [], stops: [] } };
    }
    async effectsOf(target) {
        const reply = await this.dispatcher.send(target, { kind: 'effects' });
        return 'value' in reply ? reply.value : [];
    }
    async proveInHalves(target) {
        const [safeguards, proofs] = await Promise.all([
            this.dispatcher.send(target, { kind: 'safeguards' }),
            this.dispatcher.send(target, { kind: 'prove-without-trust' }),
        ]);
        if ('failure' in safeguards)
            return safeguards;
        return 'failure' in proofs ? proofs : { value: { ...proofs.value, safeguards: safeguards.value } };
    }
}
/** Stands for every line of a program that a method did not finish with, so that none seems to be checked. */
function interruption(kind, { owned }, what, failure) {
    const { file, hasMain } = owned.find((unit) => unit.hasMain) ?? owned[0];
    const message = `its program was not ${what}: ${failure.message}`;
    const position = { file, line: 1, column: 1 };
    const place = { position, function: hasMain ? 'main' : '', subject: 'the whole program', message };
    return { kind, place, others: [], verdict: 'unproved', reason: { kind: failure.kind, message, places: [] } };
}

;// CONCATENATED MODULE: ./build/dist/verify/hazards/checked-targets.js




/** Checks those of `targets` that `isWorthChecking`. The results keep the order of `targets`. */
async function checkTargets(targets, remote, isWorthChecking = (target) => remote.isConcurrent(target)) {
    const check = async (target) => {
        if (!(await isWorthChecking(target)))
            return [];
        const findings = await remote.decide(target);
        return [{ ...findings, target, hazards: findings.hazards.filter(isOwnedBy(target)) }];
    };
    const started = new Map([...targets].sort(largestFirst).map((target) => [target, check(target)]));
    return (await Promise.all(targets.map((target) => started.get(target) ?? []))).flat();
}
function sourcesOf(units) {
    return new Set(units.flatMap(({ sources }) => sources));
}
/** What lies wholly in the units that a library borrows is decided by the programs that own them. */
function isOwnedBy({ owned, units }) {
    const own = sourcesOf(owned);
    const borrowed = new Set([...sourcesOf(units)].filter((file) => !own.has(file)));
    return (hazard) => placesOf(hazard).some(({ position }) => !borrowed.has(position.file));
}
/** Counts each line of the files that `isCounted` once, however many programs have it. */
function coverageOf(checked, isCounted) {
    const linesOf = (positions) => new Set(positions.filter(({ file }) => isCounted(file)).map(lineKey));
    const hazards = checked.flatMap((each) => each.hazards);
    const proofs = PROVABLE_KINDS.map((kind) => {
        const named = hazards.filter((hazard) => hazard.kind === kind).flatMap(placesOf);
        const open = linesOf(named.map(({ position }) => position));
        const clear = checked.flatMap(({ proofs: { proved } }) => kind === 'data-race' ? proved.accesses : proved.lockCalls);
        const proved = [...linesOf(clear)].filter((line) => !open.has(line)).length;
        return { kind, proved, total: proved + open.size };
    });
    const calls = checked.flatMap(({ search }) => search.coverage.calls);
    const stops = checked
        .flatMap(({ search }) => search.coverage.stops)
        .filter(({ position }) => isCounted(position.file));
    const search = {
        reached: linesOf(calls.filter(({ isReached }) => isReached).map(({ position }) => position)).size,
        total: linesOf(calls.map(({ position }) => position)).size,
        stops: distinctBy(stops, ({ position, message }) => `${lineKey(position)} ${message}`),
    };
    return { proofs, search };
}

;// CONCATENATED MODULE: ./build/dist/support/union-find.js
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

;// CONCATENATED MODULE: ./build/dist/verify/hazards/grouping.js





/**
 * An unproved hazard gives way to violated ones of its kind, from any target, only if they name all of its lines. A
 * lost proof gives way only to a new violation on its own line, which fails the gate in its stead.
 */
function withoutCovered(entries) {
    const keysOf = ({ hazard }) => placesOf(hazard).map(({ position }) => `${hazard.kind} ${lineKey(position)}`);
    const violated = entries.filter(({ hazard }) => hazard.verdict === 'violated');
    const shown = new Set(violated.flatMap(keysOf));
    const newlyShown = new Set(violated.filter(({ change }) => change === 'newly-violated').flatMap(keysOf));
    return entries.filter((entry) => {
        if (entry.hazard.verdict === 'violated' || isInterrupted(entry.hazard))
            return true;
        const keys = keysOf(entry);
        return entry.change === 'lost-proof' ? !newlyShown.has(keys[0]) : !keys.every((key) => shown.has(key));
    });
}
/**
 * The hazards of all targets as one list in source order, with at most one entry of a class for each line. Every line
 * that a hazard names is still named by one of its class. No class spans files, so shards group as a whole run does.
 */
function groupHazards(entries) {
    const classOf = ({ hazard, change, ignored }) => [hazard.kind, hazard.verdict, change, ignored, hazard.place.position.file].join('\0');
    const sorted = [...entries].sort(grouping_bySourceOrder);
    return [...groupBy(sorted, classOf).values()]
        .flatMap((alike) => withoutRepeats(connected(alike).map(merge)))
        .sort(grouping_bySourceOrder);
}
/** Entries that have one of these in common become one. */
function tiesOf({ hazard, change, causes = [] }) {
    const own = placeKey(hazard.place);
    // One deleted lock is one finding, however many accesses it guarded.
    if (change === 'lost-proof')
        return [own, `caused by ${causes.map(({ position }) => lineKey(position))}`];
    if (hazard.verdict === 'unproved')
        return [own];
    // The places of a deadlock or a misuse tell the story of one schedule, and those of the rest are accesses.
    return hazard.kind === 'data-race' || hazard.kind === 'use-after-free' ? placesOf(hazard).map(placeKey) : [];
}
function connected(entries) {
    const groups = new UnionFind();
    const firstWith = new Map();
    for (const [index, entry] of entries.entries()) {
        for (const tie of tiesOf(entry)) {
            groups.unite(index, firstWith.get(tie) ?? index);
            if (!firstWith.has(tie))
                firstWith.set(tie, index);
        }
    }
    const members = groupBy(entries.keys(), (index) => groups.find(index));
    return [...members.values()].map((indices) => indices.map((index) => entries[index]));
}
/** The first gives the schedule or the reason, and its own others come first. */
function merge([first, ...rest]) {
    const named = new Set(placesOf(first.hazard).map(placeKey));
    const more = distinctBy(rest.flatMap(({ hazard }) => placesOf(hazard)), placeKey);
    const others = [...first.hazard.others, ...more.filter((place) => !named.has(placeKey(place)))];
    const causes = [first, ...rest].flatMap((entry) => entry.causes ?? []);
    return {
        ...first,
        hazard: { ...first.hazard, others },
        ...(first.causes && { causes: distinctBy(causes, ({ position }) => lineKey(position)) }),
    };
}
function withoutRepeats(entries) {
    const named = new Set();
    return entries.filter(({ hazard }) => {
        const before = named.size;
        for (const place of placesOf(hazard))
            named.add(placeKey(place));
        return named.size > before;
    });
}
function placeKey({ position, subject }) {
    return `${lineKey(position)} ${subject}`;
}
function grouping_bySourceOrder({ hazard: a }, { hazard: b }) {
    const [first, second] = [a.place.position, b.place.position];
    return (compareText(first.file, second.file) ||
        first.line - second.line ||
        compareText(a.kind, b.kind) ||
        compareText(a.place.subject, b.place.subject));
}

;// CONCATENATED MODULE: ./build/dist/verify/hazards/present.js





/** A report's part on hazards. A hazard is in the shard of its own place, but every shard hears of an interruption. */
function presentHazards({ checked, entries }, presenter, inShard) {
    const own = withoutCovered(entries)
        .filter(({ hazard }) => inShard(hazard.place.position.file) || isInterrupted(hazard))
        .map((entry) => ({ ...entry, ignored: ignoredIn(entry.hazard, presenter) }));
    const hazards = groupHazards(own).map((entry) => resultOf(entry, presenter));
    if (checked.length === 0)
        return { hazards };
    const { proofs, search } = coverageOf(checked, inShard);
    return { hazards, coverage: { proofs, search: { ...search, stops: presenter.notes(search.stops) } } };
}
/** A violated hazard needs all its places, so a comment at any excuses it. An unproved one may stand for many. */
function ignoredIn(hazard, presenter) {
    const places = hazard.verdict === 'violated' ? placesOf(hazard) : [hazard.place];
    return places.map(({ position }) => presenter.ignoredAt(position)).find((reason) => reason !== undefined);
}
function resultOf({ hazard, base, change, causes, ignored }, presenter) {
    const noteOf = (place) => {
        const note = presenter.note(place);
        return { ...note, column: columnOf(place.subject, note.source ?? '') ?? note.column };
    };
    return {
        kind: hazard.kind,
        ...noteOf(hazard.place),
        ...(change === 'lost-proof' && hazard.verdict === 'unproved' && { message: hazard.reason.message }),
        function: hazard.place.function,
        subject: hazard.place.subject,
        verdict: hazard.verdict,
        others: hazard.others.map(noteOf),
        ...presenter.evidence(hazard),
        ...(change && { base, change }),
        ...(causes && { causes: presenter.notes(causes) }),
        ...(ignored !== undefined && { ignored }),
    };
}
/** Where a line spells `subject`, or else its last name. If a macro hides both, it is where the statement starts. */
function columnOf(subject, line) {
    const tokens = subject.match(/[\w$]+|\S/g) ?? [];
    const patterns = [tokens, [lastNameIn(subject)]]
        .map((parts) => parts.map((part) => part.replace(/\W/g, '\\$&')).join('\\s*'))
        .flatMap((pattern) => (pattern ? new RegExp(`(?<![\\w$])${pattern}(?![\\w$])`) : []));
    const index = [...patterns, /\S/].map((pattern) => line.search(pattern)).find((found) => found >= 0);
    return index === undefined ? undefined : index + 1;
}

;// CONCATENATED MODULE: ./build/dist/verify/ignore-comments.js



const MARKER = /threadproof-ignore:(.*?)(?:\*\/|$)/;
/** For an obligation that starts on a line, the reason in a comment on its statement or in the comments right above. */
function findIgnoreComments(text) {
    if (!text.includes('threadproof-ignore:'))
        return () => undefined;
    const lines = splitLines(text);
    const code = splitLines(replaceComments(lines.join('\n'), (comment) => comment.replace(/[^\n]/g, ' ')));
    const reasonOn = (row) => {
        const comments = lines[row]?.replace(/[\s\S]/g, (unit, column) => (code[row][column] === ' ' ? unit : ' '));
        return MARKER.exec(comments ?? '')?.[1].trim() || undefined;
    };
    const isComment = (row) => code[row]?.trim() === '' && lines[row].trim() !== '';
    return (line) => {
        const rows = [];
        let depth = 0;
        for (let row = line - 1; row < code.length && rows.length < LONGEST_STATEMENT; row++) {
            rows.push(row);
            depth += code[row].split('(').length - code[row].split(')').length;
            if (depth <= 0)
                break;
        }
        for (let row = line - 2; isComment(row); row--)
            rows.push(row);
        return rows.map(reasonOn).find((reason) => reason !== undefined);
    };
}

;// CONCATENATED MODULE: ./build/dist/verify/presenter.js




/** Turns what the checker says into a report's terms: relative paths, with the text of each line. */
class Presenter {
    scope;
    files = new Map();
    compiled;
    constructor(scope, units) {
        this.scope = scope;
        this.compiled = new Set(units.flatMap((unit) => unit.sources));
    }
    result({ site: { assertion }, decision }) {
        const { position, condition } = assertion;
        const ignored = this.ignoredAt(position);
        return {
            ...this.place(position),
            function: assertion.function,
            condition,
            ...(assertion.detected && { detected: true }),
            verdict: decision.verdict,
            reachable: decision.reachable,
            ...(decision.ranges.length > 0 && { ranges: decision.ranges }),
            ...(decision.exhaustedSchedules && { exhaustedSchedules: decision.exhaustedSchedules }),
            ...this.evidence(decision),
            ...(ignored !== undefined && { ignored }),
        };
    }
    explanation({ slice, loads, assumptions }) {
        return {
            slice: slice.map((position) => this.place(position)),
            loads: loads.map(({ load, mayRead, ruledOut }) => ({
                load: this.note(load),
                mayRead: this.notes(mayRead),
                ruledOut: this.notes(ruledOut),
            })),
            assumptions,
        };
    }
    notes(remarks) {
        return remarks.map((remark) => this.note(remark));
    }
    /** The reason that an ignore comment gives for the statement at `position`. */
    ignoredAt({ file, line }) {
        return this.open(file).ignoredAt(line);
    }
    evidence(outcome) {
        switch (outcome.verdict) {
            case 'proved':
                return {};
            case 'unproved': {
                const { kind, message, places } = outcome.reason;
                return { reason: { kind, message, places: this.notes(places) } };
            }
            case 'violated': {
                const { threads, steps } = outcome.schedule;
                const shown = steps.map(({ position, thread, action }) => ({ ...this.place(position), thread, action }));
                return { schedule: { threads, steps: shown } };
            }
        }
    }
    note({ position, message }) {
        return { ...this.place(position), message };
    }
    place({ file, line, column }) {
        const { name, lines } = this.open(file);
        const source = lines[line - 1]?.slice(0, LONGEST_SOURCE);
        return { file: name, line, column, ...(source !== undefined && { source }) };
    }
    /** A `#line` can name any file, so one that the compiler did not read has to look like source code to be quoted. */
    open(file) {
        return ensure(this.files, file, () => {
            const isSource = this.compiled.has(file) || /\.[chyl]$/.test(realPath(file));
            const text = isSource && this.scope.isOwn(file) ? readText(file) : undefined;
            return {
                name: relativePath(this.scope.cwd, file),
                lines: text === undefined ? [] : splitLines(text),
                ignoredAt: findIgnoreComments(text ?? ''),
            };
        });
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/altered-targets.js
/** The targets of each end that do what no target of the other end does. */
async function alteredTargets({ head, base }, dispatcher) {
    const digestsOf = async (own, other) => {
        const shared = new Set(other.targets.map(({ key }) => key));
        const targets = own.targets.filter(({ key }) => !shared.has(key));
        const digests = await Promise.all(targets.map((target) => dispatcher.digestOf(target)));
        return new Map(targets.map((target, index) => [target, digests[index]]));
    };
    const [now, then] = await Promise.all([digestsOf(head, base), digestsOf(base, head)]);
    const missingFrom = (other, own) => {
        const known = new Set(other.values());
        return [...own].flatMap(([target, digest]) => (known.has(digest) ? [] : target));
    };
    return { head: missingFrom(then, now), base: missingFrom(now, then) };
}

;// CONCATENATED MODULE: ./build/dist/change/match.js

/** From the strongest evidence that two obligations are one to the weakest. Ties pair off in source order. */
const EVIDENCE = [
    ['file', 'line', 'function', 'subject'],
    // Moved.
    ['file', 'function', 'subject', 'fingerprint'],
    ['function', 'subject', 'fingerprint'],
    ['file', 'function', 'subject'],
    // Its function was renamed, or a macro changed its subject.
    ['file', 'line'],
    ['subject', 'fingerprint'],
    // Edited where it stands.
    ['file', 'hunk', 'fingerprint'],
    ['file', 'hunk', 'subject'],
    ['file', 'hunk', 'function'],
    // Moved and edited.
    ['file', 'function', 'fingerprint'],
    ['function', 'subject'],
    ['file', 'subject'],
    ['file', 'hunk'],
];
/** Pairs obligations of the head with those that they were at the base. Each is in at most one pair. */
function matchObligations(head, base, diffs) {
    const [heads, bases] = [describe(head, 'head', diffs), describe(base, 'base', diffs)];
    const matches = new Map();
    for (const evidence of EVIDENCE) {
        const keyOf = (traits) => evidence.every((name) => traits[name])
            ? [traits.kind, ...evidence.map((name) => traits[name])].join('\0')
            : undefined;
        const waiting = new Map();
        for (const [item, traits] of [...bases].reverse()) {
            const key = keyOf(traits);
            if (key !== undefined && !waiting.get(key)?.push(item))
                waiting.set(key, [item]);
        }
        for (const [item, traits] of heads) {
            const match = waiting.get(keyOf(traits))?.pop();
            if (!match)
                continue;
            matches.set(item, match);
            heads.delete(item);
            bases.delete(match);
        }
    }
    return matches;
}
function describe(items, end, diffs) {
    const diffOf = new Map(diffs.map((diff) => [diff[end], diff]));
    return new Map(items.map((item) => {
        const { kind, position, subject } = item.obligation;
        const diff = diffOf.get(position.file);
        const place = followLine(diff?.hunks ?? [], end, position.line);
        const traits = {
            kind,
            file: diff ? diff.head : position.file,
            ...('line' in place ? place : { hunk: `#${place.hunk}` }),
            function: `${item.obligation.function}()`,
            subject: `(${subject.replace(/\s+/g, '')})`,
            fingerprint: item.fingerprint,
        };
        return [item, traits];
    }));
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/touched.js


/** Matches the assertions of the two ends, and compares their slices in the targets that differ. */
async function pairSites(head, base, diffs, checker) {
    const [inHeadOnly, inBaseOnly] = [missingFrom(base), missingFrom(head)];
    const asked = [...head.flatMap(inHeadOnly), ...base.flatMap(inBaseOnly)];
    const answerFor = await checker.ask('fingerprint', asked);
    const fingerprint = (site, occurrences) => {
        // With no answer, the target's own key stands in, which the other end cannot have.
        const parts = occurrences.map((occurrence) => {
            const answer = answerFor(occurrence);
            return 'value' in answer ? answer.value : occurrence.target.key;
        });
        return { site, obligation: obligationOf(site.assertion), fingerprint: [...new Set(parts)].sort().join() };
    };
    const heads = head.map((site) => fingerprint(site, inHeadOnly(site)));
    const bases = base.map((site) => fingerprint(site, inBaseOnly(site)));
    const matches = matchObligations(heads, bases, diffs);
    return heads.map((item) => {
        const match = matches.get(item);
        return { head: item.site, base: match?.site, sliceDiffers: item.fingerprint !== match?.fingerprint };
    });
}
/** Picks the occurrences of a site whose targets `others` do not have. */
function missingFrom(others) {
    const keys = new Set(others.flatMap(({ occurrences }) => occurrences.map(({ target }) => target.key)));
    return ({ occurrences }) => occurrences.filter(({ target }) => !keys.has(target.key));
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/assertions.js




/**
 * The touched assertions, and the sites that only the base has. An assertion is touched if its fingerprint differs, or if
 * the rest of its program differs and so does its verdict. `revise` has the last word on the verdicts.
 */
async function compareAssertions({ snapshots, altered, diffs }, selection, checker, revise = async (same) => same) {
    const pairs = await pairSites(snapshots.head.sites, snapshots.base.sites, diffs, checker);
    const alteredKeys = new Set([...altered.head, ...altered.base].map(({ key }) => key));
    const isListed = ({ head, sliceDiffers }) => sliceDiffers || (selection.evenUntouched && selection.sites.has(head));
    const inAltered = (pair) => sitesOf(pair).flatMap((site) => site.occurrences.filter(({ target }) => alteredKeys.has(target.key)));
    const selected = pairs.filter(({ head }) => selection.sites.has(head));
    const followsFingerprint = await checker.followsFingerprint(selected.flatMap(inAltered));
    const wanted = selected.filter((pair) => isListed(pair) || !inAltered(pair).every(followsFingerprint));
    const judgements = new Map((await checker.judge(wanted.flatMap(sitesOf))).map((each) => [each.site, each]));
    const first = wanted.map(({ head, base }) => ({
        head: judgements.get(head),
        base: base && judgements.get(base),
    }));
    const touched = (await revise(await retry(first, checker))).filter((final, row) => isListed(wanted[row]) || !isKnownUnchanged(first[row]) || !isKnownUnchanged(final));
    const kept = new Set(pairs.map(({ base }) => base));
    return { touched, removed: snapshots.base.sites.filter((site) => !kept.has(site)) };
}
function sitesOf({ head, base }) {
    return base ? [head, base] : [head];
}
function isKnownUnchanged({ head, base }) {
    if (!base || isInterrupted(head.decision) || isInterrupted(base.decision))
        return false;
    return head.decision.verdict === base.decision.verdict;
}
/**
 * A regression must be the change's doing. Assertions that are decided together share budgets, so the unproved end of
 * each regression is decided again by itself: the base may then show the same violation, or the head keep its proof.
 */
async function retry(pairs, checker) {
    const open = pairs.flatMap(({ head, base }) => {
        const change = changeOf(head.decision, base?.decision);
        if (change === 'lost-proof')
            return head.site;
        return change === 'newly-violated' && base?.decision.verdict === 'unproved' ? base.site : [];
    });
    const batches = [...open.slice(0, MOST_RETRIALS).map((site) => [site]), open.slice(MOST_RETRIALS)];
    const retried = (await Promise.all(batches.map((sites) => checker.judgeApart(sites)))).flat();
    const settled = new Map(retried.flatMap((each) => (each.decision.verdict === 'unproved' ? [] : [[each.site, each]])));
    const final = (judgement) => settled.get(judgement.site) ?? judgement;
    return pairs.map(({ head, base }) => ({ head: final(head), base: base && final(base) }));
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/database/flag-table.js
const oneOf = (prefix, names) => new RegExp(`^${prefix}(?:${names.trim().split(/\s+/).join('|')})$`);
const switches = (names) => oneOf('-f(?:no-)?', names);
const HONOURED = [
    /^-[DU][\p{ID_Start}_$]/u,
    /^-A-?\w+[=(]/,
    /^-(?:I|isystem|idirafter)(?:=|\$SYSROOT)/,
    oneOf('-', String.raw `std=[\w:]+ ansi pthread trigraphs nostdinc undef O[0-9sgz]? Ofast -target=[\w.-]+`),
    switches(String.raw `
    wrapv strict-overflow (un)?signed-(char|bitfields) short-enums short-wchar pack-struct(=\d+)? common gnu89-inline
    ms-extensions plan9-extensions asm freestanding hosted openmp dollars-in-identifiers trigraphs exceptions
    pic PIC pie PIE fast-math finite-math-only stack-protector(-strong|-all)? sanitize=(address|thread|memory)`),
    oneOf('-m(?:no-)?', String.raw `
    16 32 64 x32 (arch|cpu|fpu|float-abi|abi|mcu)=[\w.+-]+ thumb arm (big|little)-endian (soft|hard)-float
    ms-bitfields align-double long-double-\d+ mmx s?sse[\d.]*a? avx[\w.-]* amx-\w+ aes vaes sha v?pclmul(qdq)? popcnt
    lzcnt bmi2? fma4? f16c crc32 cx16 rdrnd rdseed rtm adx movbe xop gfni prfchw xsave\w* altivec vsx`),
];
const HARMLESS = [
    /^-(?:W|g|l(?!oad$)|L|o|M|R|pedantic|print-|save-temps|static|shared|dump|Q|stdlib=|rtlib=|Xlinker|Xassembler|-param)/,
    oneOf('-', String.raw `
    [cSEPCHvwsrp] CC pg pipe pie no-pie rdynamic nostdlib nostartfiles nodefaultlibs nostdinc\+\+ -?coverage d[DIMNU]
    [Tuze].* x(c|cpp-output|none) (no-)?canonical-prefixes (no-)?integrated-as
    framework.* mllvm.* emit-(llvm|pch)
    -serialize-diagnostics.* -verbose -pedantic.* -all-warnings -debug -compile -pipe`),
    // Diagnostics, debugging and instrumentation.
    switches(`
    diagnostics-.* color-diagnostics ansi-escape-codes message-length=.* max-errors=.* error-limit=.* show-.*
    caret-diagnostics syntax-only permissive analyzer.* dump-.* opt-info.* time-(report|trace).* stack-usage
    callgraph-info.* (debug|file|macro|coverage)-prefix-map=.* debug-.* var-tracking.* (limit|standalone)-debug.*
    eliminate-unused-debug-.* dwarf2-cfi-asm record-(gcc-switches|command-line) verbose-asm ident random-seed=.*
    profile.* test-coverage coverage-mapping instrument-functions.* sanitize.* cf-protection.*
    stack-(clash-protection|check.*) trivial-auto-var-init=.* zero-call-used-regs=.* strict-flex-arrays.* trapv
    pch-.* module(s-ts|-mapper=.*) deps-.*`),
    // Optimisation and code generation.
    switches(`
    strict-aliasing delete-null-pointer-checks builtin.* inline.* keep-.* omit-frame-pointer optimize-sibling-calls
    (un)?roll-.* peel-loops tree-.* ipa-.* (slp-)?vectorize vect-.* loop-.* graphite.* align-.* schedule-insns2? gcse.*
    reorder-.* toplevel-reorder split-.* jump-tables strength-reduce expensive-optimizations tracer web defer-pop
    aggressive-loop-optimizations merge-(all-)?constants lto.* fat-lto-objects whole-program use-l.* openmp-simd
    (function|data)-sections visibility.* semantic-interposition plt tls-model=.* zero-initialized-in-bss addrsig
    (asynchronous-)?unwind-tables rtti threadsafe-statics blocks lax-vector-conversions.*
    math-errno (trapping|rounding|associative|reciprocal)-math signed-zeros signaling-nans unsafe-math-optimizations
    fp-contract=.* float-store excess-precision=.* (input|exec)-charset=(UTF|utf)-?8 extended-identifiers`),
    oneOf('-m(?:no-)?', `
    tune=.* fpmath=.* cmodel=.* red-zone omit-leaf-frame-pointer stackrealign preferred-.* prefer-vector-width=.*
    branch-protection=.* indirect-branch.* function-return=.* retpoline outline-atomics tls-dialect=.* fentry relax.*
    thumb-interwork long-?calls (strict-align|unaligned-access) shstk vzeroupper (macosx?|ios)-version-min=.*`),
];
const REFUSED = [
    oneOf('-', 'x.+ I- traditional(-cpp)? ObjC.* imultilib.* include-pch.* ivfsoverlay.* remap'),
    oneOf('-f', `
    openacc cilkplus gnu-tm (input|exec|wide-exec)-charset=.* single-precision-constant short-double sso-struct=.*
    preprocessed directives-only allow-store-data-races max-type-align=.* ms-compatibility`),
];
function treatmentOf(flag) {
    const isIn = (patterns) => patterns.some((pattern) => pattern.test(flag));
    if (isIn(HONOURED))
        return 'honoured';
    if (isIn(HARMLESS))
        return 'harmless';
    return isIn(REFUSED) ? 'refused' : undefined;
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/database/spellings.js
const LONG_NAMES = {
    '--define-macro': '-D',
    '--undefine-macro': '-U',
    '--assert': '-A',
    '--include': '-include',
    '--imacros': '-imacros',
    '--include-directory': '-I',
    '--include-directory-after': '-idirafter',
    '--include-prefix': '-iprefix',
    '--include-with-prefix': '-iwithprefix',
    '--include-with-prefix-after': '-iwithprefix',
    '--include-with-prefix-before': '-iwithprefixbefore',
    '--include-barrier': '-I-',
    '--no-standard-includes': '-nostdinc',
    '--language': '-x',
    '--output': '-o',
    '--std': '-std=',
    '--machine': '-m',
    '--optimize': '-O',
    '--ansi': '-ansi',
    '--trigraphs': '-trigraphs',
    '--traditional-cpp': '-traditional-cpp',
    '--specs': '-specs=',
    '--sysroot': '--sysroot',
    '--config': '--config',
    '--target': '--target=',
    '-target': '--target=',
    '-triple': '--target=',
    '-specs': '-specs=',
};
/** Those whose value may be joined to the name. Of two with a common start, the longer comes first. */
const JOINABLE = /^-(?:include-pch|include|imacros|iquote|isystem|idirafter|isysroot|iprefix|iwithprefixbefore|iwithprefix|[DUIo])/;
const TAKES_VALUE = /^-(?:[AxmBFLlTuze]|M[FTQJ]|X\w+|std=|specs=|wrapper|mllvm|arch|framework|imultilib|ivfsoverlay|dump(?:base|dir|base-ext)|-(?:target=|sysroot|config|param|serialize-diagnostics))$/;
/** Spells each option in one way. Words that are no option, such as the source's name, stay as they are. */
function readArguments(words) {
    const result = [];
    for (let next = 0; next < words.length;) {
        const word = words[next++];
        const [, head = word, joined] = /^(--[\w-]+)=(.*)$/s.exec(word) ?? [];
        const name = Object.hasOwn(LONG_NAMES, head) ? LONG_NAMES[head] : word;
        const prefix = name === '-I-' ? undefined : JOINABLE.exec(name)?.[0];
        if (name !== word && joined !== undefined)
            result.push({ name, value: joined });
        else if (prefix === name || TAKES_VALUE.test(name))
            result.push({ name, value: words[next++] ?? '' });
        else if (prefix)
            result.push({ name: prefix, value: name.slice(prefix.length) });
        else
            result.push({ name: name.replace(/^--machine-/, '-m') });
    }
    return result;
}
/**
 * Takes out what `-Wp,`, `-Xpreprocessor` and `-Xclang` hand on to the compiler proper, which gets it after the
 * driver's own options: so `-Wp,-DX` wins over a later `-UX`.
 */
function splitForwarded(all) {
    const own = [];
    const toPreprocessor = [];
    const toClang = [];
    for (const argument of all) {
        const { name, value = '' } = argument;
        if (name.startsWith('-Wp,'))
            toPreprocessor.push(...name.split(',').slice(1));
        else if (name === '-Xpreprocessor')
            toPreprocessor.push(value);
        else if (name === '-Xclang')
            toClang.push(value);
        else if (name.startsWith('-Xclang='))
            toClang.push(name.slice('-Xclang='.length));
        else
            own.push(argument);
    }
    return { own, forwarded: [...toPreprocessor, ...toClang] };
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/database/configuration.js





const PLAIN = { flags: [], unknown: [], responseFiles: [] };
const COMPILER = /^(?:(.+)-)?(gcc|cc|clang|g\+\+|c\+\+|clang\+\+|emcc|cl)(?:-[\d.]+|-posix|-win32)?(?:\.exe)?$/;
const TRIPLE = /^(?:x86_64|amd64|i[3-6]86|aarch64|arm|thumb|riscv|mips|powerpc|ppc|s390|sparc|loongarch|m68k|avr|msp430|xtensa|wasm)/;
/** Variables by which a command tells the compiler where headers are. */
const SEARCH_VARIABLE = /^(?:CPATH|C_INCLUDE_PATH|SDKROOT)=/;
/** Reads a build's command, which is not to be trusted: nothing in it is run, and only known flags are passed on. */
function readConfiguration(command, responses) {
    const optionsStart = command.words.findIndex((word) => /^[-@]/.test(word));
    const leading = optionsStart < 0 ? command.words : command.words.slice(0, optionsStart);
    // A launcher such as ccache may come first.
    const [, prefix = '', driver = 'cc'] = leading.map((word) => COMPILER.exec((0,external_node_path_namespaceObject.basename)(word))).find(Boolean) ?? [];
    const triple = driver === 'emcc' ? 'wasm32-unknown-emscripten' : TRIPLE.test(prefix) && prefix;
    const all = readAllArguments(command, responses);
    const flags = triple ? [{ name: `--target=${triple}` }] : [];
    const unknown = leading.filter((word) => SEARCH_VARIABLE.test(word)).map((word) => word.split('=')[0]);
    const saysC = all.some(({ name, value = '' }) => name + value === '-xc');
    const refused = driver === 'cl' || (driver.endsWith('++') && !saysC) ? [driver] : [];
    for (const argument of all.flatMap(simplifier(all, command))) {
        const { name, value = '' } = argument;
        const withPath = pathFlag(name, value, command.resolve);
        const treatment = treatmentOf(name + value);
        if (withPath)
            flags.push(withPath);
        else if (treatment === 'honoured')
            flags.push({ name: name + value });
        else if (treatment === 'refused')
            refused.push(spell(argument));
        else if (!treatment)
            unknown.push(spell(argument));
    }
    return {
        flags,
        family: driver === 'gcc' || driver === 'clang' ? driver : undefined,
        product: productOf(command, all.findLast(({ name }) => name === '-o')?.value ?? command.output),
        refusal: describeRefusal(refused, responses.unread),
        unknown,
        responseFiles: responses.paths,
    };
}
function readAllArguments({ words }, responses) {
    const read = (given) => readArguments(responses.expand(given));
    const given = read(words);
    // clang takes the words of a configuration file before those of the command.
    const configured = given.flatMap(({ name, value }) => (name === '--config' ? read([`@${value}`]) : []));
    const { own, forwarded } = splitForwarded([...configured, ...given.filter(({ name }) => name !== '--config')]);
    return [...own, ...read(forwarded)].filter(({ name }) => /^-./.test(name));
}
/** Rewrites the options that stand for others. */
function simplifier(all, { resolve }) {
    let prefix;
    return (argument) => {
        const { name, value = '' } = argument;
        if (name === '-iprefix') {
            prefix = value;
            return [];
        }
        if (name.startsWith('-iwithprefix') && prefix !== undefined) {
            return [{ name: name === '-iwithprefix' ? '-idirafter' : '-I', value: prefix + value }];
        }
        if (name === '-include-pch') {
            // A precompiled header is never loaded. The header that it was made from stands in for it.
            const header = value.replace(/\.[gp]ch$/, '');
            const isNamed = all.some((other) => other.name === '-include' && (0,external_node_path_namespaceObject.basename)(other.value ?? '') === (0,external_node_path_namespaceObject.basename)(header));
            if (isNamed)
                return [];
            if (header !== value && statusOf(resolve(header))?.isFile())
                return [{ name: '-include', value: header }];
        }
        if (name === '-arch')
            return [{ name: `--target=${value}-apple-darwin` }];
        if (name.startsWith('-fopenmp='))
            return [{ name: '-fopenmp' }];
        if (name.startsWith('-fsanitize=')) {
            return name
                .replace(/^.*=/, '')
                .split(',')
                .map((kind) => ({ name: `-fsanitize=${kind}` }));
        }
        // gcc takes `--name` for `-fname`.
        const short = name.replace(/^--/, '-f');
        return [!treatmentOf(name + value) && treatmentOf(short) ? { name: short } : argument];
    };
}
function spell({ name, value }) {
    return value === undefined ? name : `${name}${name.endsWith('=') ? '' : ' '}${value}`;
}
function describeRefusal(refused, unread) {
    if (unread !== undefined) {
        return (`its flags are in the response file '${unread}', which is missing, includes itself or lies outside the ` +
            'repository and the build folder; run the build step that writes it');
    }
    if (refused.length === 0)
        return undefined;
    return (`it is built with '${refused[0]}', which changes the program in a way that cannot be followed; ` +
        'configure the build without that, or leave the file out with --exclude');
}
/** CMake and Meson keep the objects of a target in `NAME.dir` and `NAME.p`, and automake calls them `NAME-FILE.o`. */
function productOf({ file, resolve }, output) {
    if (output === undefined)
        return undefined;
    const path = resolve(output);
    const folder = /^.*\.(?:dir|p)(?=[\\/])/.exec(path)?.[0];
    const stem = (0,external_node_path_namespaceObject.basename)(file, '.c');
    const name = (0,external_node_path_namespaceObject.basename)(path).replace(/(?:\.c)?\.\w+$/, '');
    if (folder !== undefined || name.endsWith(`-${stem}`))
        return folder ?? name.slice(0, -stem.length);
    // A Makefile keeps the objects of another configuration in another folder, or gives them a suffix.
    return name.startsWith(stem) ? `${(0,external_node_path_namespaceObject.dirname)(path)}/*${name.slice(stem.length)}` : undefined;
}

;// CONCATENATED MODULE: ./build/dist/verify/options/shell-words.js
const PART = /\s+|'[^']*'|"(?:\\.|[^"\\])*"|\\.|./gs;
/**
 * Splits `line` as a POSIX shell does, but only blanks, quotes, backslashes and the characters of `operators` have a
 * meaning: `$HOME`, `*` and `#` stay as they are, which shell-quote cannot offer. `undefined` if a quote is left open.
 */
function splitShellWords(line, operators = '') {
    const words = [];
    let text;
    for (const [part] of line.matchAll(PART)) {
        if (part === '"' || part === "'")
            return undefined;
        if (part === '\\\n')
            continue;
        const isOperator = part.length === 1 && operators.includes(part);
        if (isOperator || /^\s/.test(part)) {
            if (text !== undefined)
                words.push({ text, isOperator: false });
            if (isOperator)
                words.push({ text: part, isOperator });
            text = undefined;
        }
        else
            text = (text ?? '') + unquote(part);
    }
    return text === undefined ? words : [...words, { text, isOperator: false }];
}
function unquote(part) {
    if (part[0] === "'")
        return part.slice(1, -1);
    if (part[0] === '"')
        return part.slice(1, -1).replace(/\\(?:\n|(["$\\`]))/g, '$1');
    return part.length > 1 ? part.slice(1) : part;
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/database/entries.js



function readEntries(path, shown) {
    const refuse = (fault) => {
        throw new UsageError(`${shown} ${fault}. Generate it again, or name another with --compile-commands.`);
    };
    const text = readText(path) ?? refuse('cannot be read');
    let entries;
    try {
        entries = JSON.parse(text);
    }
    catch (error) {
        // The parser's own message quotes the file, which a link may have led out of the repository.
        const offset = /position (\d+)/.exec(error.message)?.[1];
        refuse(`is not valid JSON${offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : ''}`);
    }
    if (!Array.isArray(entries))
        return refuse('is not a list of commands');
    return entries.map((entry, index) => {
        if (!isWritten(entry))
            return refuse(`has no "file" with a "command" or "arguments" in entry ${index + 1}`);
        return {
            file: entry.file,
            directory: entry.directory ?? '.',
            words: entry.arguments ?? splitCommand(entry.command ?? ''),
            output: isText(entry.output) ? entry.output : undefined,
        };
    });
}
function isText(value) {
    return typeof value === 'string' && !value.includes('\0');
}
function isWritten(entry) {
    if (!entry || !isText(entry.file) || !isText(entry.directory ?? ''))
        return false;
    return entry.arguments === undefined
        ? isText(entry.command)
        : Array.isArray(entry.arguments) && entry.arguments.every(isText);
}
/** The format gives only quotes and backslashes a meaning. A quote that is left open ends with the command. */
function splitCommand(command) {
    const line = process.platform === 'win32' ? command.replace(/\\(?!")/g, '/') : command;
    const words = splitShellWords(line) ?? splitShellWords(`${line}"`) ?? splitShellWords(`${line}'`) ?? [];
    return words.map(({ text }) => text);
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/database/relocation.js



/**
 * A database that was made in a container, or in another checkout, names the sources under another root. That root is
 * the folder which, put in the place of one of ours, makes the most of its files exist.
 */
function findRelocation(entries, databaseFolder, scope) {
    const isOurs = (path) => scope.isOwn(path) && statusOf(path) !== undefined;
    const strays = entries.filter(({ file }) => !isOurs(file));
    const homes = [databaseFolder, ...ancestorsOf(databaseFolder)].filter((folder) => scope.isOwn(folder));
    const [best] = rankMoves(strays, [...new Set([...homes, ...scope.roots, ...scope.folders])]);
    // A few files from elsewhere, such as a fetched dependency's, may share their names with ours by chance.
    if (!best || best.votes <= entries.length - strays.length)
        return (path) => path;
    // The build folder may have been a mount of its own. The database was at its top.
    const [top] = strays.map(({ directory }) => directory).sort((a, b) => a.length - b.length);
    const isApart = !isInside(best.from, top) && !isInside(top, best.from);
    const moves = isApart ? [{ from: top, to: databaseFolder }, best] : [best];
    return (path) => {
        const move = moves.find(({ from }) => isInside(from, path));
        if (!move || isOurs(path))
            return path;
        const moved = (0,external_node_path_namespaceObject.join)(move.to, (0,external_node_path_namespaceObject.relative)(move.from, path));
        // Under a root such as `/`, the system's own folders lie beside the project's.
        const isSystem = ancestorsOf(move.from).length === 0 && !statusOf(moved) && statusOf(path);
        return isSystem ? path : realPath(moved);
    };
}
/** Of equally good moves, the one that keeps most of each path comes first. */
function rankMoves(strays, homes) {
    const moves = new Map();
    for (const { file } of strays) {
        for (const from of ancestorsOf(file)) {
            for (const to of homes) {
                if (!statusOf((0,external_node_path_namespaceObject.join)(to, (0,external_node_path_namespaceObject.relative)(from, file)))?.isFile())
                    continue;
                const key = `${from}\0${to}`;
                moves.set(key, { from, to, votes: (moves.get(key)?.votes ?? 0) + 1 });
            }
        }
    }
    return [...moves.values()].sort((a, b) => b.votes - a.votes || a.from.length - b.from.length);
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/database/response-files.js

/** gcc's limit, which also ends a file that names itself. */
const MOST_EXPANSIONS = 2000;
/** In a response file a backslash protects any character, also between single quotes. */
const WORD = /(?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|\\.|[^\s'"\\])+/gs;
const QUOTED = /'((?:\\.|[^'\\])*)'?|"((?:\\.|[^"\\])*)"?|\\./gs;
/** Replaces each `@FILE` of a command by the words in that file, and remembers which files those were. */
class ResponseFiles {
    pathOf;
    tree;
    paths = [];
    /** The first that could not be read, as the command names it. */
    unread;
    constructor(
    /** Gives no path for a file that must not be read, since a notice may quote its words. */
    pathOf, tree) {
        this.pathOf = pathOf;
        this.tree = tree;
    }
    expand(words) {
        const expanded = [];
        const pending = words.toReversed();
        for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
            if (!word.startsWith('@'))
                expanded.push(word);
            else
                for (const inner of this.read(word.slice(1)).reverse())
                    pending.push(inner);
        }
        return expanded;
    }
    read(name) {
        const path = this.unread === undefined && this.paths.length < MOST_EXPANSIONS ? this.pathOf(name) : undefined;
        // A file that the base lacks came with the database that names it.
        const text = path && (readText(this.tree.locate(path)) ?? readText(path));
        if (path !== undefined)
            this.paths.push(path);
        if (text === undefined || text.includes('\0'))
            this.unread ??= name;
        return this.unread === undefined ? (text?.match(WORD) ?? []).map(response_files_unquote) : [];
    }
}
function response_files_unquote(word) {
    return word.replace(QUOTED, (part, single, double) => (single ?? double ?? part).replace(/\\(.)/gs, '$1'));
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/compile-commands.js











const NAME = 'compile_commands.json';
const BUILD_FOLDER = /^(?:[._]?build|out$|cmake-build)/i;
/** Marks a command that precompiles a header, or that is the driver's own call of the compiler proper. */
const NO_OBJECT_FROM_C = /^(?:(?:-x)?c-header|-cc1)$/;
/** The database that `given` names, or else the first in the usual places. */
function findCompileCommands(scope, given) {
    if (given !== undefined) {
        const path = (0,external_node_path_namespaceObject.resolve)(scope.cwd, given);
        const file = statusOf(path)?.isDirectory() ? (0,external_node_path_namespaceObject.join)(path, NAME) : path;
        if (statusOf(file))
            return realPath(file);
        throw new UsageError(`'${given}' does not exist or holds no ${NAME}. Generate it, or leave out --compile-commands.`);
    }
    const subfolders = (folder) => (listFolder(folder) ?? []).map(({ name }) => (0,external_node_path_namespaceObject.join)(folder, name));
    const named = scope.folders.length === 1 ? scope.folders : [];
    for (const folder of new Set([...named, scope.cwd, ...scope.roots])) {
        const builds = subfolders(folder).filter((path) => BUILD_FOLDER.test((0,external_node_path_namespaceObject.basename)(path)));
        const places = [folder, ...builds, ...builds.flatMap(subfolders)];
        const found = places.map((place) => (0,external_node_path_namespaceObject.join)(place, NAME)).find((file) => statusOf(file)?.isFile());
        if (found && scope.isOwn((0,external_node_path_namespaceObject.dirname)(found)))
            return realPath(found);
    }
    return undefined;
}
/** How the build compiles each C file, by a compilation database. Its commands are read, never run. */
class CompileCommands {
    path;
    scope;
    relocate = (path) => path;
    listed = new Map();
    /** For each folder, the first command for a file under it. */
    nearest = new Map();
    configurations = new Map();
    constructor(path, scope, tree) {
        this.path = path;
        this.scope = scope;
        if (path === undefined)
            return;
        const entries = readEntries(tree.locate(path), relativePath(scope.cwd, path))
            .map((entry) => {
            const directory = (0,external_node_path_namespaceObject.resolve)((0,external_node_path_namespaceObject.dirname)(path), entry.directory);
            return { ...entry, directory, file: (0,external_node_path_namespaceObject.resolve)(directory, entry.file) };
        })
            .filter(({ file, words }) => isSourceName(file) && !words.some((word) => NO_OBJECT_FROM_C.test(word)));
        this.relocate = findRelocation(entries, (0,external_node_path_namespaceObject.dirname)(path), scope);
        for (const { directory, file, words, output } of entries) {
            const locate = (name) => realPath(this.relocate((0,external_node_path_namespaceObject.resolve)(directory, name)));
            const command = { file: locate(file), words, output, resolve: locate };
            append(this.listed, command.file, command);
            for (const ancestor of ancestorsOf(command.file))
                ensure(this.nearest, ancestor, () => command);
        }
    }
    get files() {
        return [...this.listed.keys()];
    }
    /** One for each way in which the build compiles `file`. Response files are those of `tree`. */
    configurationsOf(file, tree = WORK_TREE) {
        return this.listed.get(realPath(file))?.map((command) => this.read(command, tree));
    }
    /** For a file that is not listed, such as a new one, that of its nearest neighbour in the repository. */
    borrowedConfiguration(file, tree = WORK_TREE) {
        for (const folder of ancestorsOf(file)) {
            const command = this.nearest.get(folder);
            if (command)
                return { ...this.read(command, tree), product: undefined };
            if (this.scope.roots.includes(folder))
                break;
        }
        return PLAIN;
    }
    read(command, tree) {
        const folder = (0,external_node_path_namespaceObject.dirname)(this.path ?? '');
        // What lies beside a database outside the repository was written by the build, like the database.
        const isBuildFolder = !this.scope.roots.some((root) => isInside(root, folder) || isInside(folder, root));
        const pathOf = (name) => {
            const path = command.resolve(name);
            return this.scope.isOwn(path) || (isBuildFolder && isInside(folder, path)) ? path : undefined;
        };
        const known = ensure(this.configurations, tree, () => new Map());
        return ensure(known, command, () => readConfiguration(command, new ResponseFiles(pathOf, tree)));
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/file-index.js





/** A root may be a home folder. The deepest files of one that large go unseen. */
const MOST_ENTRIES = 500_000;
/** The files of a repository by name, and what each includes. Nothing is read before it is asked for. */
class FileIndex {
    roots;
    tree;
    byName;
    includes = new Map();
    files = new Map();
    constructor(roots, tree) {
        this.roots = roots;
        this.tree = tree;
    }
    named(name) {
        this.byName ??= this.walk();
        return this.byName.get(name) ?? [];
    }
    isFile(path) {
        return ensure(this.files, path, () => statusOf(this.tree.locate(path))?.isFile() ?? false);
    }
    includesOf(path) {
        return ensure(this.includes, path, () => readIncludes(this.tree.locate(path)));
    }
    walk() {
        const byName = new Map();
        const folders = new Set(this.roots);
        let entries = 0;
        for (const folder of folders) {
            if (entries > MOST_ENTRIES)
                break;
            for (const entry of listFolder(this.tree.locate(folder)) ?? []) {
                entries++;
                if (!entry.isDirectory())
                    append(byName, entry.name, (0,external_node_path_namespaceObject.join)(folder, entry.name));
                else if (!SKIPPED_FOLDERS.has(entry.name))
                    folders.add((0,external_node_path_namespaceObject.join)(folder, entry.name));
            }
        }
        return byName;
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/package-folders.js



/** Libraries that are installed in folders of their own, which a build learns from pkg-config. */
const PACKAGES = [
    [/^(?:glib(?:-\w+)?\.h$|gmodule\.h$|(?:glib|gobject|gio)\/)/, 'glib-2.0'],
    [/^dbus\//, 'dbus-1.0'],
    [/^libxml\//, 'libxml2'],
];
const PREFIXES = ['/usr/local', '/opt/homebrew', '/usr'];
const installed = new Map();
/** The system's folders that lead to `header`, if it belongs to such a library. */
function packageFolders(header) {
    const name = PACKAGES.find(([headers]) => headers.test(header))?.[1];
    return name === undefined ? [] : ensure(installed, name, findPackage);
}
function findPackage(name) {
    const prefix = PREFIXES.find((folder) => statusOf((0,external_node_path_namespaceObject.join)(folder, 'include', name)));
    if (prefix === undefined)
        return [];
    // The header that depends on the processor lies with the library, which Debian keeps in a folder for each.
    const processor = { x64: 'x86_64', arm64: 'aarch64', ia32: 'i386' }[process.arch] ?? process.arch;
    const own = (listFolder((0,external_node_path_namespaceObject.join)(prefix, 'lib')) ?? []).filter((entry) => entry.name.startsWith(`${processor}-`));
    const configured = [...own.map((entry) => `lib/${entry.name}`), 'lib64', 'lib']
        .map((folder) => (0,external_node_path_namespaceObject.join)(prefix, folder, name, 'include'))
        .find((folder) => statusOf(folder));
    return [(0,external_node_path_namespaceObject.join)(prefix, 'include', name), ...(configured ? [configured] : [])];
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/include-folders.js





/** Follows the includes of `file`, and looks in the repository for each header that `given` does not lead to. */
function inferIncludes(file, given, index) {
    const searched = given.flatMap((flag) => (flag.path === undefined || isForcedInclude(flag) ? [] : flag));
    const found = [];
    const packages = new Set();
    const systemNames = new Set(STANDARD_HEADERS);
    const locate = (include, includer) => {
        const { name, quoted } = include;
        const folders = [
            ...(quoted ? [(0,external_node_path_namespaceObject.dirname)(includer)] : []),
            ...searched.flatMap((flag) => (quoted || flag.name !== '-iquote' ? flag.path : [])),
        ];
        const known = folders.map((folder) => (0,external_node_path_namespaceObject.resolve)(folder, name)).find((path) => index.isFile(path));
        if (known)
            return known;
        if (isSystemHeader(name, quoted))
            return void systemNames.add(name);
        if ((0,external_node_path_namespaceObject.isAbsolute)(name) || (0,external_node_path_namespaceObject.normalize)(name).startsWith('..'))
            return undefined;
        const folder = found.find((other) => index.isFile((0,external_node_path_namespaceObject.join)(other.folder, name)))?.folder ?? nearestFolder(name, file, index);
        if (folder !== undefined)
            found.push({ ...include, folder });
        else
            for (const path of packageFolders(name))
                packages.add(path);
        return folder && (0,external_node_path_namespaceObject.join)(folder, name);
    };
    const forced = given.flatMap((flag) => (isForcedInclude(flag) && flag.path ? flag.path : []));
    const reached = new Set([file, ...forced.filter((path) => (0,external_node_path_namespaceObject.isAbsolute)(path))]);
    for (const includer of reached) {
        for (const include of index.includesOf(includer).named) {
            const header = locate(include, includer);
            if (header)
                reached.add(header);
        }
    }
    const folders = [...new Set(found.map(({ folder }) => folder))];
    const harmless = folders.filter((folder) => ![...systemNames].some((name) => index.isFile((0,external_node_path_namespaceObject.join)(folder, name))));
    const hidden = found.filter(({ folder }) => !harmless.includes(folder));
    return {
        flags: [
            ...harmless.map((path) => ({ name: '-I', path })),
            ...[...packages].map((path) => ({ name: '-isystem', path })),
        ],
        forwarded: new Map(hidden.map(({ name, folder }) => [name, (0,external_node_path_namespaceObject.join)(folder, name)])),
    };
}
/**
 * The folder nearest to `file` in which `name` is found; of equally near ones, a folder for headers, then the
 * shallowest. A tie is left open: a guess between two configurations would verify a program that nobody builds.
 */
function nearestFolder(name, file, index) {
    const suffix = external_node_path_namespaceObject.sep + (0,external_node_path_namespaceObject.normalize)(name);
    const ranked = index
        .named((0,external_node_path_namespaceObject.basename)(name))
        .filter((path) => path.endsWith(suffix) && index.isFile(path))
        .map((path) => {
        const folder = path.slice(0, -suffix.length);
        const isForHeaders = /^inc(?:ludes?)?$/.test((0,external_node_path_namespaceObject.basename)(folder));
        return { folder, rank: sharedDepth(path, file) * 1e6 + (isForHeaders ? 1e3 : 0) - folder.split(external_node_path_namespaceObject.sep).length };
    })
        .sort((a, b) => b.rank - a.rank);
    return ranked[0]?.rank === ranked[1]?.rank ? undefined : ranked[0].folder;
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/project.js












/** The source files at one end of a comparison, and how each is compiled. */
class Project {
    scope;
    tree;
    files;
    commands;
    userFlags;
    index;
    forwarders = new Map();
    user;
    scratch;
    coveredPaths;
    constructor(scope, tree, files, commands, userFlags) {
        this.scope = scope;
        this.tree = tree;
        this.files = files;
        this.commands = commands;
        this.userFlags = userFlags;
        this.index = new FileIndex(scope.roots, tree);
        this.user = this.expandUserFlags();
    }
    /** Whether the build compiles `file`, as far as a compilation database tells. */
    listingOf(file) {
        if (this.commands.configurationsOf(file))
            return 'listed';
        this.coveredPaths ??= this.findCoveredPaths();
        // A path of which the database knows nothing was asked for all the same.
        const isAskedFor = (path) => isInside(path, file) && !this.coveredPaths?.has(path);
        return this.scope.paths.some(isAskedFor) || this.coveredPaths.size === 0 ? 'unknown' : 'omitted';
    }
    /** Whether the database lists any of the files, or a file that includes one. */
    get isCovered() {
        this.coveredPaths ??= this.findCoveredPaths();
        return this.coveredPaths.size > 0;
    }
    /** The user's flags come last, so that their macros win. */
    configurationsOf(file) {
        const { commands, tree, user } = this;
        return (commands.configurationsOf(file, tree) ?? [commands.borrowedConfiguration(file, tree)]).map((built) => ({
            ...built,
            flags: [...built.flags, ...user.flags],
            responseFiles: [...built.responseFiles, ...user.responseFiles],
        }));
    }
    /** What to pass to the compiler. */
    compilerFlags(file, given) {
        const { flags, forwarded } = inferIncludes(file, given, this.index);
        return [
            ...spellFlags([...given, ...flags], (path) => this.tree.locate(path)),
            ...(forwarded.size > 0 ? ['-I', this.forward(forwarded)] : []),
        ];
    }
    /** Where this end has the file that a generated one includes by its absolute path. The base may lack a source. */
    redirect(path) {
        const here = this.commands.relocate(path);
        const located = this.scope.isOwn(here) ? this.tree.locate(realPath(here)) : here;
        return isSourceName(path) && !statusOf(located) && statusOf(here) ? undefined : located;
    }
    /**
     * Where the compiler runs, which is also the folder whose files a report may quote. Paths in flags are absolute by
     * now, unless they are in a flag that is not understood.
     */
    workingFolder(file) {
        const { cwd, roots } = this.scope;
        const needsCwd = this.user.flags.some(({ name }) => /^(?:@|(?!-D).*\/)/.test(name));
        return this.tree.locate(needsCwd ? cwd : (roots.find((root) => isInside(root, file)) ?? cwd));
    }
    close() {
        this.scratch?.remove();
    }
    findCoveredPaths() {
        const built = this.files
            .filter((file) => this.commands.configurationsOf(file))
            .flatMap((file) => [file, ...membersOf(file, this.commands)]);
        return new Set(this.scope.paths.filter((path) => built.some((file) => isInside(path, file))));
    }
    /** The user's response files are read here, because their flags also say how types are laid out. */
    expandUserFlags() {
        const { cwd } = this.scope;
        const responses = new ResponseFiles((name) => realPath((0,external_node_path_namespaceObject.resolve)(cwd, name)), this.tree);
        const flags = this.userFlags.flatMap((flag) => {
            const words = flag.name.startsWith('@') && responses.expand([flag.name]);
            return words && responses.unread === undefined ? parseFlags(words, cwd) : [flag];
        });
        return { flags, responseFiles: responses.paths };
    }
    /** A folder in which each of these headers, and no other, is found by its name. */
    forward(headers) {
        return ensure(this.forwarders, JSON.stringify([...headers]), () => {
            this.scratch ??= createTemporaryFolder();
            const folder = (0,external_node_path_namespaceObject.join)(this.scratch.path, String(this.forwarders.size));
            for (const [name, header] of headers) {
                (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.join)(folder, name)), { recursive: true });
                (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(folder, name), `#include "${this.tree.locate(header)}"\n`);
            }
            return folder;
        });
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/base-project.js







/** The source files of `head` that may not be what they were at the base. */
function suspectFiles(head, changes) {
    // A link that changed, or a folder that took its place, can change what any path leads to.
    const relinked = changes.files.some(({ base, head }) => base?.isLink || (head && statusOf(head)?.isDirectory()));
    const changed = changedPaths(changes);
    const reconfigured = changes.files.some((file) => file.head && file.head === head.commands.path && !file.untracked);
    if (relinked || reconfigured)
        return new Set(head.files);
    for (const file of changes.files)
        if (file.untracked && !isSourceName(file.head ?? ''))
            changed.delete(file.head ?? '');
    return affectedFiles(head, changed);
}
/** The source files that the same options would have found at the base. */
function baseFiles({ files, scope }, changes) {
    const found = new Set(files);
    const result = new Set(files);
    for (const { head } of changes.files)
        result.delete(head ?? '');
    for (const { base, head } of changes.files) {
        if (!base || !isSourceName(base.path))
            continue;
        if (found.has(head ?? '') || (head !== base.path && !base.isLink && scope.holds(base.path)))
            result.add(base.path);
    }
    return [...result].sort();
}
function openBase(head, changes, tree) {
    return new Project(head.scope, tree, baseFiles(head, changes), baseCommands(head, changes, tree), head.userFlags);
}
/** A database that the base lacks, or cannot read, is taken from the head. */
function baseCommands({ commands, scope }, changes, tree) {
    const former = changes.files.find(({ head }) => head !== undefined && head === commands.path)?.base;
    try {
        if (former)
            return new CompileCommands(former.path, scope, tree);
    }
    catch (error) {
        if (!(error instanceof UsageError))
            throw error;
    }
    return commands;
}

;// CONCATENATED MODULE: ./build/dist/change/limits.js
/** The changed lines that are named for one regression. A reviewer reads no more. */
const MOST_CAUSES = 10;
/** The characters of a deleted line that a cause quotes. */
const LONGEST_QUOTE = 120;
/** Helpers that call each other multiply when they are put back into their callers. Refactorings stay far below these. */
const DEEPEST_HELPER = 4;
const LONGEST_FLATTENED = 20_000;

;// CONCATENATED MODULE: ./build/dist/change/causes.js



const NO_CODE = /^(?:[{}\s;]*|\/\/.*|\/\*(?:(?!\*\/).)*(?:\*\/)?|\*(?:\s[^;]*|\/)?)$/;
/** The changed lines to blame for a regression, placed at the head. */
function findCauses(diffs, ends) {
    const sliceLines = (end) => new Set(ends[end].slice.map(lineKey));
    const slices = { base: sliceLines('base'), head: sliceLines('head') };
    const lines = diffs.flatMap(changedLines).filter(({ end, file }) => ends[end].sources.has(file));
    const code = lines.filter(({ text }) => !NO_CODE.test(text));
    const inSlice = (changed) => slices[changed.end].has(lineKey(changed));
    // A macro or an enumerator leaves no position in a slice, only its name on the slice's lines.
    const definesWord = ({ end, text }) => ends[end].words.has(/^(?:#\s*define\s+|(?=[A-Z][A-Z\d_]*\s*=[^;]*$))(\w+)/.exec(text)?.[1] ?? '');
    const suspects = [
        code.filter((changed) => inSlice(changed) || definesWord(changed)),
        callsOfNearest(ends.head.callees ?? [], code),
        code.filter(({ file, text }) => !/\.[ci]$/.test(file) || text.startsWith('#')),
        code,
    ].find((tier) => tier.length > 0);
    const moves = movesAmong(code);
    const remarks = (suspects ?? []).flatMap((changed) => moves.get(changed) ?? []);
    const others = remarksOn((suspects ?? []).filter((changed) => !moves.has(changed)));
    return [...new Set(remarks), ...others].slice(0, MOST_CAUSES);
}
/** The new and changed calls of the first of `callees` that has any. */
function callsOfNearest(callees, lines) {
    const calls = new Map();
    for (const line of lines.filter(({ end }) => end === 'head')) {
        for (const [name] of line.text.matchAll(/\w+(?=\s*\()/g))
            append(calls, name, line);
    }
    return calls.get(callees.find((name) => calls.has(name)) ?? '') ?? [];
}
function changedLines(diff) {
    return diff.hunks.flatMap((hunk) => ['head', 'base'].flatMap((end) => hunk[end].text.map((text, row) => ({
        diff,
        hunk,
        end,
        file: diff[end] ?? '',
        line: hunk[end].start + row,
        text,
    }))));
}
/** One remark for both ends of each line that is deleted once and added once. */
function movesAmong(lines) {
    const moves = new Map();
    for (const same of groupBy(lines, ({ text }) => text).values()) {
        const [to, from] = ['head', 'base'].map((end) => same.find((changed) => changed.end === end));
        if (!to || !from || same.length > 2)
            continue;
        const origin = from.diff === to.diff ? `line ${from.line}` : 'another file';
        const position = { file: to.file, line: to.line, column: 1 };
        const remark = { position, message: `this line was moved here from ${origin}` };
        moves.set(to, remark).set(from, remark);
    }
    return moves;
}
/** One remark for each line of the head. A removed line goes with the line that took its place, or else the next. */
function remarksOn(lines) {
    const places = new Map();
    for (const { diff, hunk, end, file, line, text } of lines) {
        const row = line - hunk[end].start;
        const headLine = hunk.head.start + Math.min(row, Math.max(0, hunk.head.text.length - 1));
        const position = { file: diff.head ?? file, line: headLine, column: 1 };
        const place = places.get(lineKey(position)) ?? {
            position,
            now: hunk.head.text[headLine - hunk.head.start],
            removed: [],
        };
        places.set(lineKey(position), place);
        if (end === 'base')
            place.removed.push(text);
    }
    return [...places.values()].map(({ position, now, removed }) => {
        const quoted = `'${shorten(removed.join(' '))}'`;
        if (removed.length === 0)
            return { position, message: 'this line is new or changed' };
        if (now === undefined)
            return { position, message: `${quoted} was deleted above this line` };
        return { position, message: NO_CODE.test(now) ? `${quoted} was deleted here` : `this line replaced ${quoted}` };
    });
}
function shorten(text) {
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/blame.js




/** Finds the changed lines that are at fault for regressions. */
class Blame {
    diffs;
    baseTree;
    texts = new Map();
    constructor(diffs, baseTree) {
        this.diffs = diffs;
        this.baseTree = baseTree;
    }
    causesOf({ head, base }) {
        return findCauses(this.diffs, {
            head: this.dependencies(head, WORK_TREE),
            base: this.dependencies(base, this.baseTree),
        });
    }
    /** An assertion depends on its slice where it does worst at the head, and on all its slices at the base. */
    async ofAssertions(regressions, checker) {
        const formerOf = ({ base }) => base?.site.occurrences ?? [];
        const asked = regressions.flatMap((pair) => [pair.head.occurrence, ...formerOf(pair)]);
        const answerFor = await checker.ask('slice', asked);
        const groundsOf = (occurrences) => ({
            lines: occurrences.flatMap((occurrence) => {
                const answer = answerFor(occurrence);
                const { position } = occurrence.target.units[occurrence.unit].assertions[occurrence.index];
                return [position, ...('value' in answer ? answer.value : [])];
            }),
            targets: occurrences.map(({ target }) => target),
        });
        return new Map(regressions.map((pair) => [
            pair,
            this.causesOf({ head: groundsOf([pair.head.occurrence]), base: groundsOf(formerOf(pair)) }),
        ]));
    }
    dependencies({ lines, callees, targets }, tree) {
        const textOf = ({ file, line }) => ensure(this.texts, tree.locate(file), (path) => splitLines(readText(path) ?? ''))[line - 1];
        return {
            slice: lines,
            callees,
            words: new Set(lines.flatMap((position) => textOf(position)?.match(/\w+/g) ?? [])),
            sources: new Set(targets.flatMap(({ units }) => units.flatMap((unit) => unit.sources))),
        };
    }
}

;// CONCATENATED MODULE: ./build/dist/change/edited-functions.js


function editsBetween(base, head) {
    const [then, now] = [flatten(base, head), flatten(head, base)];
    const inlined = new Set([...now.values()].flatMap(({ helpers }) => [...helpers]));
    const former = [...then.values()];
    const known = { all: new Set(former.map(({ all }) => all)), sync: new Set(former.map((each) => each.synchronising)) };
    const functions = new Set();
    let resynchronises = false;
    for (const [name, { all, synchronising, helpers }] of now) {
        const namesake = then.get(name);
        // A new helper is judged as a part of its callers. Any other new name may be an old function's.
        if (namesake ? namesake.all === all : inlined.has(name) || known.all.has(all))
            continue;
        for (const edited of [name, ...helpers])
            functions.add(edited);
        resynchronises ||= namesake
            ? namesake.synchronising !== synchronising
            : synchronising !== '' && !known.sync.has(synchronising);
    }
    return { functions, resynchronises };
}
function flatten(own, other) {
    const bodies = bodiesOf(own);
    const shared = new Set(other.map(({ name }) => name));
    const sharedNames = new Set(other.flatMap(({ effects }) => effects.flatMap(({ names }) => names)));
    const direct = own.filter(({ effects }) => effects.some(({ synchronises }) => synchronises));
    const synchronisers = withCallers(direct.map(({ name }) => name), own);
    const describe = ({ shape, callee = '', names }) => `${shape} ${callee} ${names.map((name) => (sharedNames.has(name) ? name : ''))}`;
    const flattenOne = (name) => {
        const helpers = new Set();
        const effects = [];
        const visit = (path) => {
            for (const effect of bodies.get(path[0]) ?? []) {
                const { callee } = effect;
                if (callee === undefined || shared.has(callee))
                    effects.push(effect);
                else if (!path.includes(callee) && effects.length < LONGEST_FLATTENED && path.length <= DEEPEST_HELPER) {
                    helpers.add(callee);
                    visit([callee, ...path]);
                }
            }
        };
        visit([name]);
        const ordering = effects.filter(({ synchronises, callee = '' }) => synchronises || synchronisers.has(callee));
        return { all: effects.map(describe).join('\n'), synchronising: ordering.map(describe).join('\n'), helpers };
    };
    return new Map([...bodies.keys()].map((name) => [name, flattenOne(name)]));
}
/** Private functions of one name count as one. */
function bodiesOf(functions) {
    const copies = groupBy(functions, ({ name }) => name);
    return new Map([...copies].map(([name, same]) => [name, same.flatMap(({ effects }) => effects)]));
}
/** `names`, and then the functions that call them, the nearest first. */
function withCallers(names, functions) {
    const callers = new Map();
    for (const { name, effects } of functions) {
        for (const { callee } of effects)
            if (callee !== undefined)
                append(callers, callee, name);
    }
    const found = new Set(names);
    for (const name of found)
        for (const caller of callers.get(name) ?? [])
            found.add(caller);
    return found;
}

;// CONCATENATED MODULE: ./build/dist/change/lost-safeguards.js

/** Compares the safeguards of one program at its two ends. New code loses none. */
function lostSafeguards(base, head, lines) {
    const lineOf = (end, { kind, key, place }) => `${kind} ${key} ${lines.keyOf(end, place.position)}`;
    const functionOf = ({ kind, key, place }) => `${kind} ${key} ${place.function}`;
    const onLine = groupBy(base, (safeguard) => lineOf('base', safeguard));
    const [then, now] = [base, head].map((safeguards) => groupBy(safeguards, functionOf));
    const headFunctions = new Set(head.map(({ place }) => place.function));
    const originsOf = (broken) => {
        // A diff of reordered functions pairs lines that only look alike.
        const isOwn = ({ place }) => place.function === broken.place.function || !headFunctions.has(place.function);
        const same = onLine.get(lineOf('head', broken))?.filter(isOwn) ?? [];
        if (same.length > 0 || !lines.isChanged('head', broken.place.position))
            return same;
        // The statement was moved within its function, for instance out of a critical section.
        return then.get(functionOf(broken))?.filter(({ place }) => lines.isChanged('base', place.position)) ?? [];
    };
    const countBroken = (safeguards = []) => safeguards.filter(isBroken).length;
    return head.filter(isBroken).flatMap((broken) => {
        const origins = originsOf(broken);
        const kept = origins.filter((safeguard) => safeguard.status === 'kept');
        if (kept.length === 0 || kept.length < origins.length)
            return [];
        // However lines are paired, a function that is no worse than it was has lost nothing.
        if (countBroken(now.get(functionOf(broken))) <= countBroken(then.get(functionOf(broken))))
            return [];
        // A store need not wake anyone, so it is a loss only if the change took its signal away.
        const lostSignal = kept.some(({ restsOn }) => restsOn.some((position) => lines.isChanged('base', position)));
        return broken.kind === 'wake-up' && !lostSignal ? [] : { broken, kept };
    });
}
function isBroken(safeguard) {
    return safeguard.status === 'broken';
}

;// CONCATENATED MODULE: ./build/dist/change/origins.js



/** Follows lines through the diffs of a change. */
class LineMap {
    diffs;
    constructor(diffs) {
        const byFile = (end) => new Map(diffs.map((diff) => [diff[end], diff]));
        this.diffs = { base: byFile('base'), head: byFile('head') };
    }
    /** Equal for the two ends of a line that the change left alone, and for all lines of one hunk. */
    keyOf(end, { file, line }) {
        const diff = this.diffs[end].get(file);
        const place = followLine(diff?.hunks ?? [], end, line);
        const name = diff?.head ?? file;
        return 'line' in place ? lineKey({ file: name, line: place.line }) : `#${place.hunk}:${name}`;
    }
    isChanged(end, { file, line }) {
        return 'hunk' in followLine(this.diffs[end].get(file)?.hunks ?? [], end, line);
    }
    /** The name that a file of the head had at the base. */
    formerName(file) {
        return this.diffs.head.get(file)?.base ?? file;
    }
    /** Where a line of the head was. For a changed one, these are the lines that its hunk replaced. */
    formerLines(position) {
        const hunks = this.diffs.head.get(position.file)?.hunks ?? [];
        const reversed = hunks.map(({ base, head }) => ({ base: head, head: base }));
        const place = followLine(reversed, 'base', position.line);
        const file = this.formerName(position.file);
        if ('line' in place)
            return [{ file, line: place.line, column: 1 }];
        const { start, text } = hunks[place.hunk].base;
        return text.map((_, row) => ({ file, line: start + row, column: 1 }));
    }
}
/**
 * Finds what an obligation of the head was at the base. Unlike an assertion, a hazard's place may have several
 * origins, as when two accesses become one in a helper, and several places may have one. When in doubt it has one,
 * since a hazard with none is taken for new.
 */
class Origins {
    lines;
    byKey = new Map();
    constructor(base, lines) {
        this.lines = lines;
        for (const item of base)
            for (const key of this.keysOf('base', item.obligation))
                append(this.byKey, key, item);
    }
    of(obligation) {
        const key = this.keysOf('head', obligation).find((each) => this.byKey.has(each));
        return this.byKey.get(key ?? '') ?? [];
    }
    /** From the strongest evidence to the weakest. */
    keysOf(end, { kind, position, function: name, subject }) {
        const line = this.lines.keyOf(end, position);
        const keys = [
            `line ${line} in ${name}`,
            // A diff of reordered functions pairs lines that only look alike, so the function's name outranks it.
            `${subject} in ${name}`,
            // Its function was renamed.
            `line ${line}`,
            // It moved into a helper or out of one.
            ...(this.lines.isChanged(end, position) ? [`moved ${lastNameIn(subject)}`] : []),
        ];
        return keys.map((key) => `${kind} ${key}`);
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/hazards/misused-locks.js


/**
 * The proofs of assertions assume that only its holder releases a lock. For each proof among `judgements` whose slice
 * uses a lock for which the search has shown otherwise, this gives that misuse.
 */
async function misusesUnder(judgements, checked, checker) {
    const misused = new Map(checked.map((each) => [each.target.key, misusedLocksIn(each)]));
    const exposed = judgements
        .filter(({ decision }) => decision.verdict === 'proved')
        .flatMap((judgement) => judgement.site.occurrences.map((occurrence) => ({ judgement, occurrence })))
        .filter(({ occurrence }) => misused.get(occurrence.target.key)?.length);
    const answerFor = await checker.ask('slice', exposed.map(({ occurrence }) => occurrence));
    const found = new Map();
    for (const { judgement, occurrence } of exposed) {
        const slice = answerFor(occurrence);
        const restsOn = ({ lines }) => 'failure' in slice || slice.value.some((position) => lines.has(lineKey(position)));
        const lock = misused.get(occurrence.target.key)?.find(restsOn);
        if (lock)
            found.set(judgement, lock.misuse);
    }
    return found;
}
/** `judgements`, less the proofs that rest on a misused lock. */
async function withoutVoidProofs(judgements, checked, checker) {
    const misuses = await misusesUnder(judgements, checked, checker);
    return judgements.map((judgement) => withdrawProof(judgement, misuses.get(judgement)));
}
function withdrawProof(judgement, misuse) {
    if (!misuse || judgement.decision.verdict !== 'proved')
        return judgement;
    const { place } = misuse;
    const message = `its proof rests on ${place.subject}, which is misused so that it keeps no thread out`;
    const reason = { kind: 'undefined-behaviour', message, places: [place] };
    return { ...judgement, decision: { verdict: 'unproved', reachable: true, ranges: [], reason } };
}
function misusedLocksIn({ hazards, proofs }) {
    const lockCalls = proofs.safeguards.filter(({ kind }) => kind === 'release' || kind === 'holding');
    const uses = [
        ...lockCalls.map(({ place }) => place),
        ...hazards.filter(({ kind }) => kind === 'lock-misuse').flatMap(placesOf),
    ];
    const misuses = hazards.filter((hazard) => hazard.verdict === 'violated').filter((hazard) => hazard.breaksExclusion);
    return misuses.map((misuse) => {
        const name = lastNameIn(misuse.place.subject);
        const lines = lineKeysOf([...placesOf(misuse), ...uses.filter(({ subject }) => lastNameIn(subject) === name)]);
        return { misuse, lines };
    });
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/base-hazards.js



/** Some hazards of the base, in which to look up those of the head. */
class BaseHazards {
    /** A method did not finish, so what is not here may still have been there. */
    isIncomplete;
    origins;
    constructor(hazards, lines) {
        this.isIncomplete = hazards.some(isInterrupted);
        const places = hazards
            .filter((hazard) => !isInterrupted(hazard))
            .flatMap((hazard) => placesOf(hazard).map((place) => ({ obligation: obligationAt(hazard.kind, place) })));
        this.origins = new Origins(places, lines);
    }
    static shownBy(searches, lines) {
        return new BaseHazards(searches.flatMap(({ hazards }) => hazards), lines);
    }
    /** What `place` was in the hazards of the same kind. */
    originsOf({ kind }, place) {
        return this.origins.of(obligationAt(kind, place)).map(({ obligation }) => obligation);
    }
    names(hazard, place) {
        return this.originsOf(hazard, place).length > 0;
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/lineage.js
function lineageOf(target, { head, base }, lines) {
    const files = new Set(target.units.map(({ file }) => lines.formerName(file)));
    const keys = new Set(target.units.map(({ key }) => key));
    // A file may be compiled in several ways, so a unit that is the very same counts again.
    const likeness = ({ units }) => units.filter(({ file }) => files.has(file)).length + units.filter(({ key }) => keys.has(key)).length;
    const related = base.targets.filter((each) => likeness(each) > 0).sort((a, b) => likeness(b) - likeness(a));
    const main = mainFileOf(target);
    const counterpart = related.find((each) => mainFileOf(each) === (main && lines.formerName(main)));
    const formerFiles = new Set(counterpart?.units.map(({ file }) => file));
    const isComparable = !base.failed.some(({ file, units }) => units.length === 0 && files.has(file)) &&
        !head.failed.some(({ file, units }) => units.length === 0 && formerFiles.has(lines.formerName(file)));
    return { counterpart, relatives: related.filter((each) => each !== counterpart), isComparable };
}
function mainFileOf({ owned }) {
    return owned.find(({ hasMain }) => hasMain)?.file;
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/violations.js




/**
 * Tells the violated hazards that a change brought from those that the base had, shown or not. The base is searched
 * only while some hazard still looks new: first as in a full run, program by program, and then at that hazard's lines.
 */
async function traceViolations(hazards, { head, bases, remote, lines }, open, exposed) {
    if (hazards.length === 0)
        return new Map();
    if (bases.length === 0) {
        // Lines that the change left alone, and that no program of the base had, were not built there.
        const isNew = (hazard) => placesOf(hazard).some((at) => lines.isChanged('head', at.position));
        return new Map(hazards.map((hazard) => [hazard, { base: 'absent', isNew: isNew(hazard) }]));
    }
    const [functions, former] = await Promise.all([remote.effectsOf(head.target), remote.effectsOf(bases[0])]);
    const edits = editsBetween(former, functions);
    const searches = [];
    const trace = () => {
        const shown = BaseHazards.shownBy(searches, lines);
        const evidence = { head, lines, open, searches, shown, edits, functions, exposed };
        return new Map(hazards.map((hazard) => [hazard, provenanceOf(hazard, evidence)]));
    };
    for (const base of bases) {
        searches.push((await remote.decide(base)).search);
        if (![...trace().values()].some(({ isNew }) => isNew))
            break;
    }
    const suspects = [...trace()].flatMap(([hazard, { isNew, base }]) => (isNew && base !== 'proved' ? hazard : []));
    const steering = suspects.flatMap((hazard) => placesOf(hazard).flatMap((place) => [
        ...lines.formerLines(place.position),
        ...open.originsOf(hazard, place).map(({ position }) => position),
    ]));
    if (steering.length > 0)
        searches.push(await remote.search(bases[0], distinctBy(steering, lineKey)));
    return trace();
}
function provenanceOf(hazard, evidence) {
    const { head, open, shown, lines, edits, exposed } = evidence;
    const places = placesOf(hazard);
    if (places.every((place) => shown.names(hazard, place)))
        return { base: 'violated', isNew: false };
    if (open.isIncomplete)
        return { base: 'unproved', isNew: false };
    // That the base does not list a line means something only if the proofs list it now.
    const listed = lineKeysOf(head.proofs.hazards.filter(({ kind }) => kind === hazard.kind).flatMap(placesOf));
    const cleared = provablePlacesOf(hazard).filter((place) => listed.has(lineKey(place.position)) && !open.names(hazard, place) && !shown.names(hazard, place));
    if (cleared.some(({ position }) => !lines.isChanged('head', position)))
        return { base: 'proved', isNew: true };
    if (places.some(({ position }) => exposed.has(lineKey(position))))
        return { base: 'unproved', isNew: true };
    // Whatever orders too little at the base makes each further access race too, unless that lacks a lock of its own.
    const joinsOld = hazard.kind === 'data-race' && places.some((place) => shown.names(hazard, place));
    if (joinsOld && !cleared.some((place) => lacksLock(place, head)))
        return { base: 'unproved', isNew: false };
    if (cleared.length > 0 && edits.functions.size > 0)
        return { base: 'absent', isNew: true };
    return { base: 'unproved', isNew: !shown.isIncomplete && isImplicated(hazard, evidence) };
}
/** The places at which the proofs list a hazard of this kind unless they have ruled it out. */
function provablePlacesOf(hazard) {
    if (hazard.kind === 'data-race')
        return placesOf(hazard);
    return hazard.kind === 'lock-misuse' ? [hazard.place] : [];
}
function lacksLock({ position }, { proofs }) {
    return proofs.safeguards.some(({ kind, status, place }) => kind === 'guard' && status === 'broken' && lineKey(place.position) === lineKey(position));
}
/**
 * The base had neither a proof nor a schedule, which may be the luck of its search. So the change must have altered
 * how threads synchronise, or else what the functions of the schedule do, and not merely have let the search go further.
 */
function isImplicated(hazard, evidence) {
    const { head, shown, edits, functions, searches } = evidence;
    const places = placesOf(hazard);
    if (goesFurther(evidence)) {
        // A new way to wait may hang in old code. Two old accesses that race would have done so before.
        const wasStopped = searches[0].coverage.stops.length > head.search.coverage.stops.length;
        return edits.resynchronises && hazard.kind !== 'data-race' && !wasStopped;
    }
    if (edits.resynchronises)
        return true;
    if (places.some((place) => shown.names(hazard, place)))
        return false;
    const path = [...places, ...hazard.schedule.steps].map(({ position }) => position);
    return functionsAround(path, functions).some(({ name }) => edits.functions.has(name));
}
/** Whether the head's search makes a synchronisation call that the base has too, and that none of its searches made. */
function goesFurther({ head, searches, lines }) {
    const calls = searches.flatMap(({ coverage }) => coverage.calls);
    const unreached = new Set(calls.map(({ position }) => lines.keyOf('base', position)));
    for (const { position, isReached } of calls)
        if (isReached)
            unreached.delete(lines.keyOf('base', position));
    return head.search.coverage.calls.some(({ position, isReached }) => isReached && unreached.has(lines.keyOf('head', position)));
}
function functionsAround(path, functions) {
    return functions.filter(({ start, lastLine }) => path.some(({ file, line }) => file === start.file && line >= start.line && line <= lastLine));
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/hazards.js











/** The hazards of `targets`, which are programs of the head that the change alters, each compared with the base. */
async function compareHazards(targets, { snapshots, diffs }, remote, blame) {
    const lines = new LineMap(diffs);
    const lineage = (target) => lineageOf(target, snapshots, lines);
    // The change may have deleted a library's last lock.
    const isWorthChecking = async (target) => {
        const { counterpart } = lineage(target);
        if (await remote.isConcurrent(target))
            return true;
        return counterpart !== undefined && remote.isConcurrent(counterpart);
    };
    const checked = await checkTargets(targets, remote, isWorthChecking);
    const entries = await Promise.all(checked.map((head) => new ProgramComparison(head, lineage(head.target), remote, lines, blame).entries()));
    return { checked, entries: entries.flat() };
}
/** Withdraws the proofs that rest on a misused lock. An old misuse costs the base its proof too, shown there or not. */
async function withoutVoidPairs(pairs, { checked, entries }, checker) {
    const misuses = await misusesUnder(pairs.map(({ head }) => head), checked, checker);
    return pairs.map(({ head, base }) => {
        const misuse = misuses.get(head);
        const isOld = entries.some(({ hazard, change }) => hazard === misuse && change === 'unchanged');
        return { head: withdrawProof(head, misuse), base: base && isOld ? withdrawProof(base, misuse) : base };
    });
}
class ProgramComparison {
    head;
    lineage;
    remote;
    lines;
    blame;
    constructor(head, lineage, remote, lines, blame) {
        this.head = head;
        this.lineage = lineage;
        this.remote = remote;
        this.lines = lines;
        this.blame = blame;
    }
    async entries() {
        const { head, remote, lines } = this;
        if (head.hazards.length === 0 && head.proofs.safeguards.every(({ status }) => status === 'kept'))
            return [];
        if (!this.lineage.isComparable)
            return head.hazards.map((hazard) => ({ hazard, base: 'unproved', change: 'unchanged' }));
        const bases = await this.bases();
        const proofs = await Promise.all(bases.map((base) => remote.prove(base)));
        const open = new BaseHazards(proofs.flatMap(({ hazards }) => hazards), lines);
        const lost = this.lineage.counterpart ? lostSafeguards(proofs[0].safeguards, head.proofs.safeguards, lines) : [];
        const pair = { head, bases, remote, lines };
        const violated = head.hazards.filter((hazard) => hazard.verdict === 'violated');
        const exposed = lineKeysOf(lost.map(({ broken }) => broken.place));
        const shown = [];
        for (const [hazard, { base, isNew }] of await traceViolations(violated, pair, open, exposed)) {
            const causes = isNew ? await this.causesOfViolation(hazard, lost, pair) : undefined;
            shown.push({ hazard, base, change: isNew ? 'newly-violated' : 'unchanged', causes });
        }
        const losses = [];
        for (const loss of lost) {
            const { kind, hazard } = loss.broken;
            const base = kind === 'wake-up' || open.names(hazard, hazard.place) ? 'unproved' : 'proved';
            losses.push({ hazard, base, change: 'lost-proof', causes: await this.causesOfLosses([loss], bases) });
        }
        const rest = openBeside(head.hazards, lost).map((hazard) => {
            const isOld = isInterrupted(hazard) || open.isIncomplete || placesOf(hazard).some((at) => open.names(hazard, at));
            return isOld ? { hazard, base: 'unproved', change: 'unchanged' } : { hazard, base: 'absent', change: 'new' };
        });
        return [...shown, ...losses, ...rest];
    }
    /** The counterpart, and the other programs with threads in which the head's hazards may be old. */
    async bases() {
        const { counterpart, relatives } = this.lineage;
        const files = this.head.hazards.flatMap(placesOf).map(({ position }) => this.lines.formerName(position.file));
        const bases = counterpart ? [counterpart] : [];
        for (const relative of relatives) {
            const sources = sourcesOf(relative.owned);
            if (files.some((file) => sources.has(file)) && (await this.remote.isConcurrent(relative)))
                bases.push(relative);
        }
        return bases;
    }
    /** The changed calls that the safeguards rested on, or else a new way to their lines. */
    async causesOfLosses(losses, bases) {
        const functions = await this.remote.effectsOf(this.head.target);
        const callees = [
            ...withCallers(losses.map(({ broken }) => broken.place.function), functions),
        ];
        const head = losses.flatMap(({ broken }) => [broken.place.position, ...broken.breaksAt]);
        const base = losses.flatMap(({ kept }) => kept.flatMap(({ restsOn }) => restsOn));
        return this.blame.causesOf({
            head: { lines: head, callees, targets: [this.head.target] },
            base: { lines: base, targets: bases },
        });
    }
    /** What took its lines' safeguards, or else the changes in the functions that its schedule goes through. */
    async causesOfViolation(hazard, lost, { head, bases, remote }) {
        const own = lineKeysOf(placesOf(hazard));
        const losses = lost.filter(({ broken }) => own.has(lineKey(broken.place.position)));
        if (losses.length > 0)
            return this.causesOfLosses(losses, bases);
        const path = [...placesOf(hazard), ...hazard.schedule.steps].map(({ position }) => position);
        const now = functionsAround(path, await remote.effectsOf(head.target));
        const former = bases.length > 0 ? await remote.effectsOf(bases[0]) : [];
        const then = former.filter(({ name }) => now.some((each) => each.name === name));
        // A signal that is gone is in no schedule.
        const gone = lost.flatMap(({ kept }) => kept.flatMap(({ restsOn }) => restsOn));
        return this.blame.causesOf({
            head: { lines: now.flatMap(linesOf), targets: [head.target] },
            base: { lines: [...then.flatMap(linesOf), ...gone], targets: bases },
        });
    }
}
/** The unproved hazards that name some line which no lost proof of their kind stands at. */
function openBeside(hazards, lost) {
    const listed = new Set(lost.map(({ broken: { hazard } }) => `${hazard.kind} ${lineKey(hazard.place.position)}`));
    return hazards.filter((hazard) => hazard.verdict === 'unproved' &&
        placesOf(hazard).some(({ position }) => !listed.has(`${hazard.kind} ${lineKey(position)}`)));
}
function linesOf({ start, lastLine }) {
    return Array.from({ length: lastLine - start.line + 1 }, (_, row) => ({ ...start, line: start.line + row }));
}

;// CONCATENATED MODULE: ./build/dist/verify/compare/compare.js















const NOTHING = { assertions: [], hazards: [], removed: 0 };
/** Reports the obligations that `changes` touch, each with its verdict at both ends. */
async function compare(verification, head, changes) {
    const { removed, snapshots, ...results } = await findDifferences(verification, head, changes);
    const changedFiles = [...changedPaths(changes)].map((path) => relativePath(verification.scope.cwd, path)).sort();
    return accountForSources({ version: 1, ...results, comparison: { commit: changes.commit, changedFiles, removed } }, { project: head, ...snapshots, changes, inShard: verification.inShard });
}
/** Asks what a comparison asks of its base and a full run does not, so that the cache has it. */
async function prepareAsBase({ dispatcher, checker }, { targets, sites }) {
    const occurrences = sites.flatMap((site) => site.occurrences);
    await Promise.all([checker.ask('fingerprint', occurrences), ...targets.map((target) => dispatcher.digestOf(target))]);
}
/** Stops at the first of three ever dearer tests that shows no C to differ: by names, by preprocessing, by parsing. */
async function findDifferences(verification, head, changes) {
    const suspects = suspectFiles(head, changes);
    const mustRead = verification.options.explain !== undefined || baseFiles(head, changes).join('\0') !== head.files.join('\0');
    if (suspects.size === 0 && !mustRead)
        return NOTHING;
    const tree = await BaseTree.create(changes);
    let base;
    try {
        base = openBase(head, changes, tree);
        if (!mustRead && !(await anyDiffers(verification, head, base, suspects, changedPaths(changes))))
            return NOTHING;
        return await compareProjects(verification, head, base, changes, suspects);
    }
    finally {
        base?.close();
        tree.remove();
    }
}
async function anyDiffers({ reader }, head, base, suspects, changed) {
    if (head.files.some((file) => changed.has(file)))
        return true;
    for (const file of suspects) {
        const [now, then] = await Promise.all([reader.digest(head, file), reader.digest(base, file)]);
        if (now !== then)
            return true;
    }
    return false;
}
async function compareProjects(verification, headProject, baseProject, changes, suspects) {
    const { head, base } = await readBothEnds(verification, headProject, baseProject, changes, suspects);
    const sources = new Set([...head.units, ...base.units].flatMap((unit) => unit.sources));
    const diffs = await diffFiles(changes, baseProject.tree, sources);
    const snapshots = { head, base };
    const difference = { snapshots, altered: await alteredTargets(snapshots, verification.dispatcher), diffs };
    const selected = verification.select(head.sites);
    verification.checkExplained(selected, head.failed);
    const selection = { sites: new Set(selected), evenUntouched: verification.options.explain !== undefined };
    const { checker, hazards, inShard } = verification;
    const blame = new Blame(diffs, baseProject.tree);
    const comparing = compareHazards(verification.selectTargets(difference.altered.head), difference, hazards, blame);
    const [listing, { touched, removed }] = await Promise.all([
        comparing,
        compareAssertions(difference, selection, checker, async (pairs) => withoutVoidPairs(pairs, await comparing, checker)),
    ]);
    const presenter = new Presenter(verification.scope, head.units);
    return {
        assertions: await presentPairs(touched, verification, presenter, blame),
        ...presentHazards(listing, presenter, inShard),
        snapshots,
        removed: countRemoved(verification, removed, head),
    };
}
async function readBothEnds({ reader }, headProject, baseProject, changes, suspects) {
    const changed = changedPaths(changes);
    const isSame = ({ file, units }) => !suspects.has(file) && !units.some((unit) => unit.sources.some((source) => changed.has(source)));
    const readings = await reader.read(headProject, headProject.files);
    const former = new Map(readings.filter(isSame).map((reading) => [reading.file, reading]));
    const others = baseProject.files.filter((file) => !former.has(file));
    for (const reading of await reader.read(baseProject, others))
        former.set(reading.file, reading);
    return {
        head: takeSnapshot(readings),
        base: takeSnapshot(baseProject.files.flatMap((file) => former.get(file) ?? [])),
    };
}
async function presentPairs(pairs, verification, presenter, blame) {
    const heads = await verification.present(pairs.map(({ head }) => head), presenter);
    const results = pairs.map(({ head, base }, row) => {
        const baseCondition = base?.site.assertion.condition;
        return {
            ...heads[row],
            base: base?.decision.verdict ?? 'absent',
            change: changeOf(head.decision, base?.decision),
            ...(base && baseCondition !== heads[row].condition && { baseCondition }),
        };
    });
    const regressions = pairs.filter((_, row) => isRegression(results[row]));
    const causes = await blame.ofAssertions(regressions, verification.checker);
    return results.map((result, row) => {
        const remarks = causes.get(pairs[row]);
        return remarks ? { ...result, causes: presenter.notes(remarks) } : result;
    });
}
/** The assertions of a file that can no longer be read are not known to be gone. */
function countRemoved({ inShard }, sites, head) {
    const unread = new Set(head.failed.map(({ file }) => file));
    return sites.filter(({ assertion, occurrences }) => inShard(assertion.position.file) && !occurrences.some(({ target, unit }) => unread.has(target.units[unit].file))).length;
}

;// CONCATENATED MODULE: ./build/dist/verify/options/options.js


/** The values of each option that takes one of a few. The first is its default. */
const CHOICES = {
    'fail-on': ['regressed', 'violated', 'unproved', 'never'],
    hazards: ['warn', 'off', 'fail'],
    analysis: ['full', 'constrained', 'flow-sensitive', 'flow-insensitive'],
    domain: ['auto', 'interval', 'octagon'],
    'shard-by': ['folder', 'file'],
    format: ['text', 'json', 'sarif'],
};
const DEFAULT_TIMEOUT = 600;
/** Fills in the defaults, and refuses values that the types cannot rule out. */
function completeOptions(given) {
    const options = {
        cwd: given.cwd ?? process.cwd(),
        paths: given.paths?.length ? given.paths : ['.'],
        compilerFlags: given.compilerFlags ?? [],
        compileCommands: given.compileCommands,
        exclude: given.exclude ?? [],
        base: given.base,
        baseIsMergeBase: given.baseIsMergeBase ?? false,
        failOn: choose('fail-on', given.failOn),
        analysis: choose('analysis', given.analysis),
        domain: choose('domain', given.domain),
        assertFunctions: given.assertFunctions ?? [],
        checkFunctions: given.checkFunctions ?? [],
        assumeFunctions: given.assumeFunctions ?? [],
        errorFunctions: given.errorFunctions ?? [],
        timeout: given.timeout ?? DEFAULT_TIMEOUT,
        jobs: given.jobs ?? (0,external_node_os_namespaceObject.availableParallelism)(),
        shard: given.shard,
        explain: given.explain,
        onProgress: given.onProgress,
        hazards: choose('hazards', given.hazards),
        runs: given.runs ?? [],
        all: given.all ?? false,
        cache: given.cache,
        shardBy: choose('shard-by', given.shardBy),
        onWarning: given.onWarning,
    };
    checkNumbers(options);
    checkFunctionNames(options);
    return options;
}
function choose(name, value) {
    const choices = CHOICES[name];
    const choice = choices.find((candidate) => candidate === (value ?? choices[0]));
    if (!choice)
        throw new UsageError(`--${name} cannot be '${value}'. Use one of: ${choices.join(', ')}.`);
    return choice;
}
function checkNumbers({ timeout, jobs, shard }) {
    const isCount = (value) => Number.isInteger(value) && value >= 1;
    if (!(timeout > 0))
        throw new UsageError(`--timeout cannot be ${timeout}. Give a number of seconds above 0.`);
    if (!isCount(jobs))
        throw new UsageError(`--jobs cannot be ${jobs}. Give a whole number from 1 up.`);
    if (shard && !(isCount(shard.index) && isCount(shard.count) && shard.index <= shard.count)) {
        throw new UsageError(`--shard cannot be ${shard.index}/${shard.count}. Give I/N with I from 1 to N, such as 2/4.`);
    }
}
function checkFunctionNames(options) {
    const lists = {
        '--assert-function': options.assertFunctions,
        '--check-function': options.checkFunctions,
        '--assume-function': options.assumeFunctions,
        '--error-function': options.errorFunctions,
    };
    const roles = new Map();
    for (const [flag, names] of Object.entries(lists)) {
        for (const name of names) {
            if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) {
                throw new UsageError(`${flag} cannot be '${name}'. Give one C identifier, and repeat the option for more.`);
            }
            const role = roles.get(name) ?? flag;
            if (role !== flag)
                throw new UsageError(`'${name}' is given to both ${role} and ${flag}. Keep one of them.`);
            roles.set(name, flag);
        }
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/open-project.js






/** The sources of the work tree. */
function openProject(options, scope) {
    const found = scope.find();
    // With a base, the change may be the one that deletes the last file.
    if (found.length === 0 && options.base === undefined) {
        const hint = options.exclude.length > 0 ? 'Check the paths and --exclude.' : 'Give a file or a folder of C.';
        throw new UsageError(`There is no .c or .i file in ${options.paths.map((path) => `'${path}'`).join(', ')}. ${hint}`);
    }
    const commands = new CompileCommands(findCompileCommands(scope, options.compileCommands), scope, WORK_TREE);
    const files = [...found, ...unityFiles(found, commands)].sort();
    return new Project(scope, WORK_TREE, files, commands, parseFlags(options.compilerFlags, scope.cwd));
}

;// CONCATENATED MODULE: ./build/dist/verify/assertions/judgement.js


function judgementOf(site, decisionAt) {
    const all = site.occurrences.map((occurrence) => ({ occurrence, decision: decisionAt(occurrence) }));
    const worst = all.reduce((a, b) => (severityOf(b.decision) > severityOf(a.decision) ? b : a));
    const ranges = joinRanges(all.map(({ decision }) => decision));
    return { site, occurrence: worst.occurrence, decision: { ...worst.decision, ranges } };
}
/** A finding outranks an interruption, so that one program's timeout does not hide a proof that another lost. */
function severityOf(decision) {
    switch (decision.verdict) {
        case 'violated':
            return 4;
        case 'unproved':
            return isInterrupted(decision) ? 2 : 3;
        case 'proved':
            return decision.reachable ? 1 : 0;
    }
}
/** A range is an invariant only if it covers every target that reaches the assertion. */
function joinRanges(decisions) {
    const reached = decisions.filter((decision) => decision.reachable);
    if (reached.length <= 1)
        return reached[0]?.ranges ?? [];
    const values = new Map();
    for (const range of reached.flatMap(({ ranges }) => ranges)) {
        ensure(values, range.name, () => new Set()).add(range.values);
    }
    return [...values]
        .filter(([name]) => reached.every(({ ranges }) => ranges.some((range) => range.name === name)))
        .map(([name, parts]) => ({ name, values: [...parts].join(' or ') }));
}

;// CONCATENATED MODULE: ./build/dist/engine/findings.js
/** What the proofs and the search say together. */
function withFinding(decision, finding) {
    if (!finding)
        return decision;
    if (finding.kind === 'violated') {
        const ranges = decision.verdict === 'proved' ? [] : decision.ranges;
        return { verdict: 'violated', schedule: finding.schedule, reachable: true, ranges };
    }
    if (finding.kind === 'exhausted') {
        const { isReached, schedules } = finding;
        const { verdict, reachable, ranges } = decision;
        if (verdict !== 'unproved')
            return decision;
        return { verdict: 'proved', reachable: reachable && isReached, ranges, exhaustedSchedules: schedules };
    }
    // What stopped the search says more than that the ranges were too wide, and less than any other reason.
    const isVague = decision.verdict === 'unproved' && decision.reason.kind === 'imprecise';
    return isVague ? { ...decision, reason: finding.reason } : decision;
}

;// CONCATENATED MODULE: ./build/dist/verify/assertions/target-checker.js



/** Has the workers decide the assertions of one target. Unless it is small, its proofs and its search run and fail apart. */
class TargetChecker {
    target;
    dispatcher;
    size;
    /** A target whose analysis has used up its time is not given more. */
    timeout;
    constructor(target, dispatcher) {
        this.target = target;
        this.dispatcher = dispatcher;
        this.size = snapshot_sizeOf(target);
    }
    /** Assertions that are analysed or searched for together share budgets, so that is always done for all of them. */
    async decide(wanted) {
        const all = this.beside(wanted);
        const proving = this.prove(this.size === 'large' ? wanted : all);
        const searching = this.search(this.size === 'small' ? [] : all);
        const proofs = await proving;
        // A search that can add nothing is not waited for.
        const isSettled = this.size === 'medium' && [...proofs.values()].every(({ verdict }) => verdict === 'proved');
        const findings = isSettled ? undefined : await searching;
        return wanted.map((occurrence) => {
            const [decision, reply] = [proofs.get(occurrence), findings?.get(occurrence)];
            if (!reply || 'value' in reply)
                return withFinding(decision, reply?.value);
            // Had the search ended, it might have shown a violation, so this must not pass for a finished verdict.
            return decision.verdict === 'proved' ? decision : decisionOf(reply);
        });
    }
    /** In a large program each does, unless the search, which any edit may affect, has more to say. */
    async followFingerprints(wanted) {
        if (this.size !== 'large')
            return wanted.map(() => false);
        const findings = await this.search(this.beside(wanted));
        return wanted.map((occurrence) => {
            const reply = findings.get(occurrence);
            return 'value' in reply && (reply.value === undefined || reply.value.kind === 'invented');
        });
    }
    async ask(kind, occurrences, clock) {
        const { timeout } = this;
        const needsGraph = kind !== 'search';
        if (timeout && needsGraph)
            return occurrences.map(() => ({ failure: timeout }));
        const assertions = occurrences.map(({ unit, index }) => [unit, index]);
        const reply = await this.dispatcher.send(this.target, { kind, assertions }, clock);
        if ('value' in reply)
            return reply.value.map((value) => ({ value }));
        const { failure, early = new Map() } = reply;
        if (failure.kind === 'timeout' && needsGraph)
            this.timeout = failure;
        return occurrences.map((_, row) => (early.has(row) ? { value: early.get(row) } : { failure }));
    }
    /** The parts that a program is divided into share its time limit, but fail apart. */
    async prove(occurrences) {
        const clock = { milliseconds: 0 };
        const decisions = new Map();
        const parts = new Map();
        for (const [row, reply] of (await this.ask('prove-or-divide', occurrences, clock)).entries()) {
            if ('value' in reply && 'part' in reply.value)
                append(parts, reply.value.part, occurrences[row]);
            else
                decisions.set(occurrences[row], decisionOf(reply));
        }
        await Promise.all([...parts.values()].map(async (part) => {
            for (const [row, reply] of (await this.ask('prove', part, clock)).entries())
                decisions.set(part[row], decisionOf(reply));
        }));
        return decisions;
    }
    async search(occurrences) {
        const replies = occurrences.length > 0 ? await this.ask('search', occurrences) : [];
        return new Map(replies.map((reply, row) => [occurrences[row], reply]));
    }
    /** `wanted`, and the other assertions that their targets own, in order. */
    beside(wanted) {
        const owned = new Set([...new Set(wanted.map(({ target }) => target))].flatMap((target) => target.owned.map(({ key }) => key)));
        const given = new Map(wanted.map((occurrence) => [`${occurrence.unit} ${occurrence.index}`, occurrence]));
        const { target } = this;
        return target.units.flatMap(({ key, assertions }, unit) => owned.has(key) ? assertions.map((_, index) => given.get(`${unit} ${index}`) ?? { target, unit, index }) : []);
    }
}
function decisionOf(reply) {
    if ('value' in reply)
        return reply.value;
    const { kind, message } = reply.failure;
    const reason = { kind, message: `its program was not analysed: ${message}`, places: [] };
    return { verdict: 'unproved', reachable: true, ranges: [], reason };
}

;// CONCATENATED MODULE: ./build/dist/verify/assertions/remote-checker.js




/** Puts questions about the assertions of any targets to the workers. */
class RemoteChecker {
    dispatcher;
    onProgress;
    targets = new Map();
    constructor(dispatcher, onProgress) {
        this.dispatcher = dispatcher;
        this.onProgress = onProgress;
    }
    ask(kind, occurrences) {
        return this.inEachTarget(occurrences, (checker, own) => checker.ask(kind, own));
    }
    /** For each of `sites`, the judgement that a full run gives. */
    async judge(sites) {
        const total = new Set(occurrencesOf(sites).map(({ target }) => target.key)).size;
        let done = 0;
        if (total > 0)
            this.onProgress?.({ stage: 'verifying', done, total });
        const decisionAt = await this.inEachTarget(occurrencesOf(sites), async (checker, own) => {
            const decisions = await checker.decide(own);
            this.onProgress?.({ stage: 'verifying', done: ++done, total });
            return decisions;
        });
        return sites.map((site) => judgementOf(site, decisionAt));
    }
    /** The same, but `sites` share their budgets with no others. */
    async judgeApart(sites) {
        const replyAt = await this.inEachTarget(occurrencesOf(sites), (checker, own) => checker.ask('decide', own));
        return sites.map((site) => judgementOf(site, (occurrence) => decisionOf(replyAt(occurrence))));
    }
    /** Whether an occurrence has its verdict from its fingerprint alone. */
    followsFingerprint(occurrences) {
        return this.inEachTarget(occurrences, (checker, own) => checker.followFingerprints(own));
    }
    async inEachTarget(occurrences, answer) {
        const answers = new Map();
        const batches = [...groupBy(occurrences, ({ target }) => target.key).values()];
        await Promise.all(batches
            .sort(([a], [b]) => largestFirst(a.target, b.target))
            .map(async (batch) => {
            const own = [...new Map(batch.map((occurrence) => [remote_checker_nameOf(occurrence), occurrence])).values()];
            own.sort((a, b) => a.unit - b.unit || a.index - b.index);
            const [{ target }] = own;
            const checker = this.targets.get(target.key) ?? new TargetChecker(target, this.dispatcher);
            this.targets.set(target.key, checker);
            for (const [row, each] of (await answer(checker, own)).entries())
                answers.set(remote_checker_nameOf(own[row]), each);
        }));
        return (occurrence) => answers.get(remote_checker_nameOf(occurrence));
    }
}
function occurrencesOf(sites) {
    return sites.flatMap((site) => site.occurrences);
}
function remote_checker_nameOf({ target, unit, index }) {
    return `${target.key} ${unit} ${index}`;
}

;// CONCATENATED MODULE: ./build/dist/verify/options/invocations.js





/** Every worker gets a copy, and the search's budget ends long before a program has worked through more. */
const MOST_MIB = 16;
/** What each `--run` asks for. Nothing is expanded or run, and only the repository's own files are read. */
function readInvocations(runs, scope) {
    return runs.map((run) => {
        const refuse = (fault) => {
            throw new UsageError(`--run cannot be '${run}': ${fault}`);
        };
        const { words, input } = parseRun(run, refuse);
        return { arguments: words, input, files: readFiles(words, input, scope, refuse) };
    });
}
function parseRun(run, refuse) {
    if (run.includes('\0'))
        refuse('it holds a null character, which no argument can.');
    const tokens = splitShellWords(run, '<>|&;') ?? refuse('a quote is not closed.');
    const words = [];
    let input;
    for (let next = 0; next < tokens.length; next++) {
        const { text, isOperator } = tokens[next];
        if (!isOperator)
            words.push(text);
        else if (text !== '<')
            refuse(`no shell runs it, so '${text}' means nothing. Remove it, or put it in quotes.`);
        else if (input !== undefined)
            refuse("it has two inputs. Keep one '<'.");
        else if (tokens[++next]?.isOperator === false)
            input = tokens[next].text;
        else
            refuse("no file follows '<'.");
    }
    return { words, input };
}
function readFiles(words, input, scope, refuse) {
    const files = new Map();
    let bytes = 0;
    // `--config=server.conf` names a file too.
    const names = words.flatMap((word) => [word, ...(/^-[^=]+=(.+)$/s.exec(word)?.slice(1) ?? [])]);
    for (const name of new Set(input === undefined ? names : [input, ...names])) {
        const path = (0,external_node_path_namespaceObject.resolve)(scope.cwd, name);
        const status = statusOf(path);
        if (!status?.isFile() || !scope.isOwn(path)) {
            if (name !== input)
                continue;
            if (!status)
                refuse(`'${name}' does not exist. Paths start from the working folder.`);
            return refuse(`'${name}' is not a regular file of the repository. Give one that is, or no '<'.`);
        }
        bytes += status.size;
        if (bytes > MOST_MIB * 2 ** 20)
            refuse(`with '${name}' its files are over ${MOST_MIB} MiB. Give smaller ones.`);
        try {
            files.set(name, new Uint8Array((0,external_node_fs_namespaceObject.readFileSync)(path)));
        }
        catch (error) {
            refuse(`'${name}' cannot be read (${error.code}).`);
        }
    }
    return files;
}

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
/** The tokens of an assertion's condition that a report quotes. */
const QUOTED_TOKENS = 400;
/** The steps spent on expanding one call of a macro again. A call that needs more is not searched for assertions. */
const MAX_EXPANSION_STEPS = 100_000;

;// CONCATENATED MODULE: ./build/dist/c/compiler/run.js





const WINDOWS = process.platform === 'win32';
const DIAGNOSTIC_CHARACTERS = 1 << 16;
/** The compiler reads untrusted files, so it gets only the variables that locate its own parts. */
const PASSED_VARIABLES = /^(PATH|PATHEXT|SYSTEMROOT|TMPDIR|TEMP|TMP|CPATH|C_INCLUDE_PATH|INCLUDE|COMPILER_PATH|GCC_EXEC_PREFIX|LD_LIBRARY_PATH|SDKROOT|DEVELOPER_DIR|MACOSX_DEPLOYMENT_TARGET|NIX_CFLAGS_COMPILE|NIX_CC_WRAPPER_TARGET_\w+)$/i;
/** Only a shell can cap a child's memory. The command reaches it as arguments, never as script text. */
const WITH_MEMORY_CAP = [
    '/bin/sh',
    '-c',
    `ulimit -v ${LIMITS.compilerMemoryBytes / 1024} 2>/dev/null; exec "$@"`,
    'sh',
];
function isExecutable(file) {
    try {
        (0,external_node_fs_namespaceObject.accessSync)(file, external_node_fs_namespaceObject.constants.X_OK);
        return (0,external_node_fs_namespaceObject.statSync)(file).isFile();
    }
    catch {
        return false;
    }
}
/** Relative entries of PATH are skipped: they would find a program in the untrusted working folder. */
function findProgram(name) {
    const folders = (process.env.PATH ?? '').split(external_node_path_namespaceObject.delimiter).filter((folder) => external_node_path_namespaceObject.isAbsolute(folder));
    const places = external_node_path_namespaceObject.basename(name) === name ? folders.map((folder) => external_node_path_namespaceObject.join(folder, name)) : [external_node_path_namespaceObject.resolve(name)];
    return places.flatMap((place) => (WINDOWS ? [`${place}.exe`, place] : [place])).find(isExecutable);
}
/** The compiler's path, followed by any further words of `$CC`. Without that variable, `preferred` is tried first. */
function findCompiler(preferred = 'cc') {
    const chosen = process.env.CC?.trim();
    const candidates = chosen ? [[chosen], chosen.split(/\s+/)] : [[preferred], ['cc'], ['gcc'], ['clang']];
    for (const [name, ...words] of candidates) {
        const program = findProgram(name);
        if (program !== undefined)
            return [program, ...words];
    }
    throw new CompilerMissingError(chosen
        ? `the C compiler '${chosen}' that CC names was not found; install it, or unset CC to use cc, gcc or clang`
        : 'no C compiler was found (tried cc, gcc and clang); install gcc or clang, or set CC to its path');
}
function environment() {
    const passed = Object.entries(process.env).filter(([name]) => PASSED_VARIABLES.test(name));
    return { ...Object.fromEntries(passed), LC_ALL: 'C' };
}
/** The driver does its work in a child of its own, so the whole group has to go. */
function killGroup(child) {
    try {
        if (WINDOWS || child.pid === undefined)
            child.kill('SIGKILL');
        else
            process.kill(-child.pid, 'SIGKILL');
    }
    catch {
        // It ended by itself in the meantime.
    }
}
function runCompiler(command, cwd, seconds = LIMITS.compilerSeconds) {
    const [program, ...words] = WINDOWS ? command : [...WITH_MEMORY_CAP, ...command];
    return new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_namespaceObject.spawn)(program, words, {
            cwd,
            env: environment(),
            stdio: ['ignore', 'pipe', 'pipe'],
            detached: !WINDOWS,
        });
        const chunks = [];
        let bytes = 0;
        let diagnostics = '';
        const stop = (exceeded) => {
            clearTimeout(timer);
            killGroup(child);
            child.stdout.destroy();
            child.stderr.destroy();
            resolve({ succeeded: false, output: '', diagnostics, exceeded });
        };
        // A busy event loop can delay the news that the compiler has ended, so the timer lets that news through first.
        const timer = setTimeout(() => {
            setImmediate(() => child.exitCode === null && stop(`${seconds} seconds`));
        }, seconds * 1000);
        child.stdout.on('data', (chunk) => {
            chunks.push(chunk);
            bytes += chunk.length;
            if (bytes > LIMITS.preprocessedBytes)
                stop(`${inMebibytes(LIMITS.preprocessedBytes)} of output`);
        });
        child.stderr.setEncoding('utf8').on('data', (chunk) => {
            if (diagnostics.length < DIAGNOSTIC_CHARACTERS)
                diagnostics += chunk;
        });
        child.on('error', (error) => {
            clearTimeout(timer);
            reject(new CompilerMissingError(`cannot start the C compiler ${command[0]} in ${cwd}: ${error.message}`));
        });
        child.on('close', (status) => {
            clearTimeout(timer);
            const starved = status !== 0 && /^(\S+: |LLVM ERROR: )?(out of memory|virtual memory exhausted)/m.test(diagnostics);
            const exceeded = starved ? `${inMebibytes(LIMITS.compilerMemoryBytes)} of memory` : undefined;
            resolve({ succeeded: status === 0, output: Buffer.concat(chunks).toString('latin1'), diagnostics, exceeded });
        });
    });
}

;// CONCATENATED MODULE: ./build/dist/c/compiler/choose.js



const TARGET_FLAG = '--target=';
const ARCHITECTURES = [
    [/^amd64$/, 'x86_64'],
    [/^i[3-6]86$/, 'x86'],
    [/^arm64$/, 'aarch64'],
    [/^(?:arm|thumb)(?!eb)(?:v\w+)?$/, 'arm'],
];
const SYSTEM = /linux|apple|mingw|windows-gnu|windows|cygwin|\w+bsd|solaris|aix|wasi|emscripten/;
const answers = new Map();
/**
 * The compiler that preprocesses as the build's does. It is always `$CC` or one of the usual names on the PATH, and
 * never a program that the build names. Only clang takes `--target`, which any other compiler has to match as it is.
 */
async function chooseCompiler(file, { flags, cwd }, family) {
    const compiler = findCompiler(family);
    const flag = flags.findLast((word) => word.startsWith(TARGET_FLAG));
    if (flag === undefined)
        return { compiler, flags };
    const target = flag.slice(TARGET_FLAG.length);
    const isOwn = systemOf((await ask([...compiler, '-dumpmachine'], cwd)) ?? '') === systemOf(target);
    for (const candidate of isOwn ? [compiler] : [compiler, findCompiler('clang')]) {
        if ((await ask([...candidate, flag, '-E', '-x', 'c', '-'], cwd)) !== undefined) {
            return { compiler: candidate, flags, foreignTarget: isOwn ? undefined : target };
        }
    }
    if (isOwn)
        return { compiler, flags: flags.filter((word) => !word.startsWith(TARGET_FLAG)) };
    throw crossCompilerNeeded(file, target, 'the compiler here is for another target');
}
function crossCompilerNeeded(file, target, failure) {
    const advice = "set CC to that target's compiler, or to clang with the target's headers installed";
    return new SourceError(file, undefined, `it is built for ${target}, and ${failure.split(';')[0]}; ${advice}`);
}
/** What the compiler prints, if it accepts the command. */
function ask(command, cwd) {
    return ensure(answers, command.join('\0'), async () => {
        const { succeeded, output } = await runCompiler(command, cwd);
        return succeeded ? output.trim() : undefined;
    });
}
/** What matters of a triple: the processor, the system and the width of pointers, but not the vendor. */
function systemOf(triple) {
    const [written] = triple.split('-');
    const architecture = ARCHITECTURES.find(([pattern]) => pattern.test(written))?.[1] ?? written;
    const system = triple.includes('android') ? 'android' : SYSTEM.exec(triple)?.[0].replace('windows-gnu', 'mingw');
    return [architecture, system, /x32|ilp32/.test(triple)].join();
}

;// CONCATENATED MODULE: ./build/dist/c/compiler/files.js




/** Reads a regular file of bounded size. A device or a pipe might never end. */
function readSource(file) {
    try {
        const status = (0,external_node_fs_namespaceObject.statSync)(file);
        if (!status.isFile())
            throw new Error('it is not a regular file');
        if (status.size > LIMITS.fileBytes) {
            throw new Error(`it is over the limit of ${inMebibytes(LIMITS.fileBytes)}; split it or exclude it`);
        }
        return (0,external_node_fs_namespaceObject.readFileSync)(file);
    }
    catch (error) {
        const { code, message } = error;
        throw new SourceError(file, undefined, `cannot read the file: ${code === 'ENOENT' ? 'it does not exist' : message}`);
    }
}
function isRegularFile(file) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(file).isFile();
    }
    catch {
        return false;
    }
}
/** Whether `file` is under `folder` once links are followed, and not among git's own files, which can hold a token. */
function files_isInside(file, folder) {
    try {
        const relative = external_node_path_namespaceObject.relative(external_node_fs_namespaceObject.realpathSync.native(folder), external_node_fs_namespaceObject.realpathSync.native(file));
        const parts = relative.split(external_node_path_namespaceObject.sep);
        return !external_node_path_namespaceObject.isAbsolute(relative) && parts[0] !== '..' && !parts.includes('.git');
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/dist/c/compiler/diagnostics.js



const PLACED_ERROR = /^(.+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$/m;
const UNPLACED_ERROR = /^(?:[\w.+-]+|<command[- ]line>): (?:fatal )?error: (.*)$/m;
const MISSING_HEADER = /^(?:(.+): No such file or directory|'(.+)' file not found.*)$/;
function explain(message, redact) {
    const missing = MISSING_HEADER.exec(message);
    if (missing === null)
        return `the preprocessor stopped: ${redact(message).trim()}; mend that line, or pass the flags that the build uses`;
    const header = redact(missing[1] ?? missing[2]);
    return `cannot find the header '${header}'; add its folder with -I to the compiler flags, or generate or install it first`;
}
/** Turns the compiler's first complaint about `file` into one message that quotes nothing from outside `cwd`. */
function failureOf(run, file, cwd, redact) {
    if (run.exceeded !== undefined) {
        const advice = 'look for an #include of a device or a pipe, or for a macro that explodes';
        return new SourceError(file, undefined, `preprocessing went over the limit of ${run.exceeded}; ${advice}`);
    }
    const placed = PLACED_ERROR.exec(run.diagnostics);
    if (placed === null) {
        const cause = UNPLACED_ERROR.exec(run.diagnostics)?.[1] ?? 'it gave no reason';
        return new SourceError(file, undefined, `the compiler failed: ${cause}; check CC and the compiler flags`);
    }
    const [, name, line, message] = placed;
    if (name.startsWith('<'))
        return new SourceError(file, undefined, explain(message, redact));
    const place = external_node_path_namespaceObject.resolve(cwd, name);
    if (place === file || files_isInside(place, cwd))
        return new SourceError(place, Number(line), explain(message, redact));
    const advice = 'install it (for -m32, the 32-bit C library headers), or add its folder with -I';
    const outside = MISSING_HEADER.test(message)
        ? `a header that this file includes is missing; ${advice}`
        : OUTSIDE_MESSAGE;
    return new SourceError(place, Number(line), outside);
}

;// CONCATENATED MODULE: ./build/dist/c/compiler/line-marker.js

const line_marker_MARKER = /^#\s*(?:line\s+)?(\d+)(?:\s+"((?:[^"\\]|\\.)*)"(.*))?/;
const ESCAPES = { n: '\n', t: '\t' };
function unescapeName(name) {
    return name.replace(/\\(?:([0-7]{1,3})|(.))/g, (_, octal, character) => octal === undefined ? (ESCAPES[character] ?? character) : String.fromCharCode(Number.parseInt(octal, 8)));
}
function parseLineMarker(directive) {
    const match = line_marker_MARKER.exec(directive);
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

;// CONCATENATED MODULE: ./build/dist/c/compiler/substitute.js


const substitute_INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)["<]((?:[A-Za-z]:)?[\\/][^">\n]*)[">]/gm;
const SYSTEM_PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+(?:GCC|clang)[ \t]+system_header\b/gm;
/** Matches the definition of a macro that the options name as an assertion, up to the end of its name. */
function namedMacros(options) {
    const names = [
        ...options.assertFunctions,
        ...options.checkFunctions,
        ...options.assumeFunctions,
        ...options.errorFunctions,
    ];
    const plain = names.filter((name) => /^\w+$/.test(name));
    return plain.length === 0
        ? undefined
        : new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+(?:${plain.join('|')})(?=\\()`, 'gm');
}
/**
 * What the compiler has to read in place of `content`, if that will not do: compilers do not take UTF-16, a macro that
 * the options name must keep its calls, so its definition gets another name, and an absolute path may lead astray.
 */
function substituteFor(content, macros, redirect) {
    const converted = utf16Order(content) && Buffer.from(decodeText(content));
    const text = (converted ?? content).toString('latin1');
    const changed = redirectIncludes(macros ? text.replace(macros, '$&__unused') : text, redirect);
    return changed === text ? converted : Buffer.from(changed, 'latin1');
}
/**
 * Build systems write absolute includes, for unity builds and precompiled headers. CMake also declares the latter to be
 * the system's, which would have the project's own functions taken for the C library's.
 */
function redirectIncludes(text, redirect) {
    if (text.search(substitute_INCLUDE) < 0)
        return text;
    return text.replace(SYSTEM_PRAGMA, '').replace(substitute_INCLUDE, (whole, directive, name) => {
        const original = external_node_path_namespaceObject.resolve(decodeBytes(name));
        const target = redirect(original);
        if (target === original)
            return whole;
        return target === undefined ? '' : `${directive}"${encodeBytes(target)}"`;
    });
}

;// CONCATENATED MODULE: ./build/dist/c/preprocessed.js
/** What `assert(e)` expands to: a call of this name with the spelling of `e`, then `e`. */
const ASSERT_MARKER = '__threadproof_assert';
function isPreprocessedFile(file) {
    return file.endsWith('.i');
}

;// CONCATENATED MODULE: ./build/dist/c/compiler/workspace.js




/** It has no guard and ignores NDEBUG, so every `assert` stays visible. */
const ASSERT_HEADER = `#if __has_include_next(<assert.h>)
#include_next <assert.h>
#endif
#undef assert
#define assert(...) ${ASSERT_MARKER}(#__VA_ARGS__, (__VA_ARGS__))
`;
const FOLDER_FLAG = /^(-I|-iquote)(.*)$/s;
const FILE_FLAG = /^-(?:include|imacros)$/;
/** The driver hands its input's base name on as an argument, where a leading @ would name a file of options. */
function input(file) {
    return /^[@-]/.test(external_node_path_namespaceObject.basename(file)) ? ['-include', file, '-x', 'c', '-'] : ['-x', 'c', file];
}
/**
 * A temporary folder for one run of the preprocessor. It holds our assert.h, and copies of sources that the compiler
 * cannot take as they are. The copies keep their paths below it, so that they include one another as the originals do.
 */
class Workspace {
    root = (0,external_node_fs_namespaceObject.mkdtempSync)(external_node_path_namespaceObject.join((0,external_node_os_namespaceObject.tmpdir)(), 'threadproof-')).replaceAll('\\', '/');
    copies = new Set();
    constructor() {
        (0,external_node_fs_namespaceObject.writeFileSync)(`${this.root}/assert.h`, ASSERT_HEADER);
    }
    has(file) {
        return this.copies.has(file);
    }
    copy(file, content) {
        this.copies.add(file);
        (0,external_node_fs_namespaceObject.mkdirSync)(external_node_path_namespaceObject.dirname(this.mirror(file)), { recursive: true });
        (0,external_node_fs_namespaceObject.writeFileSync)(this.mirror(file), content);
    }
    /** The compiler's arguments for `file`, with `flags` changed to find each copy before its original. */
    argumentsFor(file, flags, cwd) {
        const own = ['-isystem', this.root];
        if (this.copies.size === 0)
            return [...own, ...flags, ...input(file)];
        const beside = [...new Set([...this.copies].map((copy) => external_node_path_namespaceObject.dirname(copy)))].flatMap((folder) => [
            '-iquote',
            folder,
        ]);
        const redirected = flags.flatMap((flag, index) => {
            if (FILE_FLAG.test(flags[index - 1] ?? '') && this.has(flag))
                return [this.mirror(flag)];
            const match = FOLDER_FLAG.exec(flag);
            return match === null ? [flag] : [match[1], this.mirror(external_node_path_namespaceObject.resolve(cwd, match[2] || flags[index + 1])), flag];
        });
        return [...own, ...beside, ...redirected, ...input(this.mirror(file))];
    }
    /** Takes this folder's random name out of what the compiler wrote. */
    restore(text) {
        const original = this.copies.size === 0 ? text : text.replace(this.mirrorPattern(), (_, drive) => (drive ? `${drive}:` : ''));
        return original.replaceAll(this.root, '<threadproof>');
    }
    remove() {
        (0,external_node_fs_namespaceObject.rmSync)(this.root, { recursive: true, force: true });
    }
    /** Where the copy of `file` is kept. */
    mirror(file) {
        return `${this.root}/copy${file.replace(/^([A-Za-z]):/, '-$1').replaceAll(external_node_path_namespaceObject.sep, '/')}`;
    }
    mirrorPattern() {
        return new RegExp(`${this.root.replace(/[^\w/]/g, '\\$&')}/copy(?:-([A-Za-z]))?`, 'g');
    }
}

;// CONCATENATED MODULE: ./build/dist/c/compiler/expand.js






/** Flags that would send the output elsewhere or change its form, without and with an operand. */
const OUTPUT_FLAG = /^(-[cSEPCHv]|-CC|-MM?D?|-M[GP]|-M[FTQJ].+|-o.+|-d[DIMNU]|-Wp,-MM?D,.*|-fsyntax-only|-save-temps.*|-pedantic-errors)$/;
const OUTPUT_FLAG_WITH_OPERAND = /^(-o|-M[FTQJ])$/;
const OWN_FLAGS = [
    ...['-E', '-dD', '-w', '-fdiagnostics-color=never'],
    // Assertions belong to the build without NDEBUG, and fortified wrappers would hide the library's functions.
    ...['-UNDEBUG', '-U_FORTIFY_SOURCE'],
    // Without it glibc reaches `pthread_cleanup_push` handlers by a jump, which is followed, and not by unwinding.
    '-U__EXCEPTIONS',
    // The same source must give the same text at any time.
    ...['-D__DATE__="Jan  1 1970"', '-D__TIME__="00:00:00"', '-D__TIMESTAMP__="Thu Jan  1 00:00:00 1970"'],
];
function preprocessorFlags(flags) {
    const dropped = (flag) => OUTPUT_FLAG.test(flag) || OUTPUT_FLAG_WITH_OPERAND.test(flag);
    return [
        ...flags.filter((flag, index) => !dropped(flag) && !OUTPUT_FLAG_WITH_OPERAND.test(flags[index - 1] ?? '')),
        ...OWN_FLAGS,
    ];
}
function expand_includedFiles(run, cwd) {
    const names = Array.from(run.output.matchAll(/^# 1 ".*" 1\r?$/gm), ([line]) => parseLineMarker(line)?.name ?? '');
    // clang does not enter a UTF-16 file; it only names it.
    const refused = /byte order mark detected in '(.+)', but/.exec(run.diagnostics)?.slice(1) ?? [];
    return [...names, ...refused].map((name) => external_node_path_namespaceObject.resolve(cwd, name)).filter(isRegularFile);
}
/** Preprocesses `file`, and adds the project's files that it read to `contents`. It takes one run unless one needs a substitute. */
async function expand(file, contents, compiler, options, redirect) {
    const { cwd } = options;
    const macros = namedMacros(options);
    const workspace = new Workspace();
    const needsCopy = (content) => substituteFor(content, macros, redirect) !== undefined;
    const toCopies = (included) => {
        const source = redirect(included);
        return source !== undefined && contents.has(source) ? workspace.mirror(source) : source;
    };
    const copyIfNeeded = () => {
        if (![...contents].some(([source, content]) => !workspace.has(source) && needsCopy(content)))
            return false;
        for (const [source, content] of contents)
            workspace.copy(source, substituteFor(content, macros, toCopies) ?? content);
        return true;
    };
    // Left to the first run, a precompiled header's wrapper would bring in files of the wrong tree.
    for (const forced of options.flags.filter((_, index) => FILE_FLAG.test(options.flags[index - 1] ?? ''))) {
        const content = external_node_path_namespaceObject.isAbsolute(forced) && isRegularFile(forced) && readSource(forced);
        if (content && needsCopy(content))
            contents.set(forced, content);
    }
    try {
        copyIfNeeded();
        for (;;) {
            const raw = await runCompiler([...compiler, ...workspace.argumentsFor(file, preprocessorFlags(options.flags), cwd)], cwd);
            const run = { ...raw, output: workspace.restore(raw.output), diagnostics: workspace.restore(raw.diagnostics) };
            for (const source of expand_includedFiles(run, cwd))
                if (!contents.has(source))
                    contents.set(source, readSource(source));
            if (!copyIfNeeded())
                return run;
        }
    }
    finally {
        workspace.remove();
    }
}
const emptyRuns = new Map();
/** Preprocesses an empty file, for the predefined macros alone. */
function expandNothing(compiler, { flags, cwd }) {
    const command = [...compiler, ...preprocessorFlags(flags), '-x', 'c', '-'];
    const key = JSON.stringify([cwd, command]);
    const run = emptyRuns.get(key) ?? runCompiler(command, cwd);
    emptyRuns.set(key, run);
    return run;
}

;// CONCATENATED MODULE: ./build/dist/c/redact.js
const redact_WORD = /[\w$]+/g;
const redact_DEFINITION = /^[ \t]*#[ \t]*define\b(?:\/\*[\s\S]*?\*\/|\\\r?\n|.)*/gm;
/** A macro carries text from its own file into others. These are the words that only `outside` files' macros have. */
function hiddenWordsOf(inside, outside) {
    const definitions = outside.flatMap((text) => text.match(redact_DEFINITION) ?? []);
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

;// CONCATENATED MODULE: ./build/dist/c/target.js
/** Whether the last of the flags in `on` and `off` is one of `on`. */
function switched(flags, on, off, initially = false) {
    const last = flags.findLast((flag) => on.includes(flag) || off.includes(flag));
    return last === undefined ? initially : on.includes(last);
}
function vaListOf(macros, pointerBytes) {
    if (macros.has('__x86_64__') && !macros.has('_WIN32'))
        return { shape: 'array', bytes: 8 + 2 * pointerBytes };
    const ownConvention = macros.has('__APPLE__') || macros.has('_WIN32');
    if (macros.has('__aarch64__') && !ownConvention)
        return { shape: 'struct', bytes: 32 };
    return { shape: 'pointer', bytes: pointerBytes };
}
function packOf(flags) {
    const flag = flags.findLast((candidate) => /^-f(no-)?pack-struct/.test(candidate));
    return flag?.startsWith('-fpack') ? Number(flag.split('=')[1] ?? 1) : undefined;
}
function targetOf(macros, flags) {
    const number = (name, otherwise) => Number.parseInt(macros.get(name) ?? '', 10) || otherwise;
    const clang = macros.has('__clang__');
    const windows = macros.has('_WIN32');
    const standard = number('__STDC_VERSION__', 198900);
    const pointerBytes = number('__SIZEOF_POINTER__', 8);
    const knowsC23 = clang ? number('__clang_major__', 0) >= 15 : number('__GNUC__', 0) >= 13;
    const alignsTo4 = macros.has('__i386__') && !windows && !flags.includes('-malign-double');
    return {
        clang,
        littleEndian: (macros.get('__BYTE_ORDER__') ?? 'LITTLE').includes('LITTLE'),
        standard,
        gnuKeywords: switched(flags, ['-fasm'], ['-fno-asm'], !macros.has('__STRICT_ANSI__')),
        c23Keywords: standard > 201710 && knowsC23,
        gnuInline: macros.has('__GNUC_GNU_INLINE__'),
        openMp: macros.has('_OPENMP'),
        intBytes: number('__SIZEOF_INT__', 4),
        longBytes: number('__SIZEOF_LONG__', pointerBytes),
        pointerBytes,
        longDoubleBytes: number('__SIZEOF_LONG_DOUBLE__', 16),
        sizeType: macros.get('__SIZE_TYPE__') ?? 'long unsigned int',
        differenceType: macros.get('__PTRDIFF_TYPE__') ?? 'long int',
        wideCharacterType: macros.get('__WCHAR_TYPE__') ?? 'int',
        scalarAlignment: alignsTo4 ? 4 : 16,
        biggestAlignment: Math.min(number('__BIGGEST_ALIGNMENT__', 16), 16),
        vaList: vaListOf(macros, pointerBytes),
        signedChar: !macros.has('__CHAR_UNSIGNED__'),
        signedBitFields: clang ||
            switched(flags, ['-fsigned-bitfields', '-fno-unsigned-bitfields'], ['-funsigned-bitfields', '-fno-signed-bitfields'], true),
        microsoftBitFields: switched(flags, ['-mms-bitfields'], ['-mno-ms-bitfields'], windows),
        microsoftMembers: switched(flags, ['-fms-extensions', '-fplan9-extensions'], ['-fno-ms-extensions'], windows),
        unnamedBitFieldsAlign: (macros.has('__aarch64__') || macros.has('__arm__')) && !macros.has('__APPLE__'),
        shortEnums: switched(flags, ['-fshort-enums'], ['-fno-short-enums'], macros.get('__ARM_SIZEOF_MINIMAL_ENUM') === '1'),
        signedOverflowWraps: switched(flags, ['-fwrapv'], ['-fno-wrapv']) || switched(flags, ['-fno-strict-overflow'], ['-fstrict-overflow']),
        pack: packOf(flags),
    };
}

;// CONCATENATED MODULE: ./build/dist/c/preprocess.js









/** Wrapping only adds executions, so a request for it anywhere in a file can be granted to all of the file. */
const REQUESTS_WRAPPING = /optimize_*[\s(]+"[^\n]{0,200}(wrapv|no-strict-overflow)/;
const OPTIMISATION_MACROS = ['__OPTIMIZE', '__NO_INLINE__', '__FAST_MATH__'];
/** The compiler's own macros come first, before those of the command line and of any file. */
function predefinedMacros(output) {
    const first = output.indexOf('\n#define ');
    const end = output.slice(first).search(/\n# \d+ "(?!<built-in>)/);
    const definitions = output.slice(first, end < 0 ? undefined : first + end).matchAll(/^#define (\w+) ?(.*)$/gm);
    return new Map(Array.from(definitions, ([, name, value]) => [name, value]));
}
function asBytes(content) {
    const text = utf16Order(content) ? encodeBytes(decodeText(content)) : content.toString('latin1');
    return text.replace(/^\xef\xbb\xbf/, '').replace(/\r\n?/g, '\n');
}
/**
 * With `-O`, the C library's headers replace its functions by inline code, which would hide them. So the level is
 * passed on only if the project's own files ask about it.
 */
async function expandAsBuilt(file, contents, compiler, options, redirect) {
    const flags = options.flags.filter((flag) => !/^-O(?:[0-9sgz]?|fast)$/.test(flag));
    const run = await expand(file, contents, compiler, { ...options, flags }, redirect);
    if (flags.length === options.flags.length)
        return run;
    const asks = [...contents.values()].some((content) => OPTIMISATION_MACROS.some((name) => content.includes(name)));
    return asks ? expand(file, contents, compiler, options, redirect) : run;
}
/** Preprocesses the file at the absolute path `file`. Rejects with `SourceError` or `CompilerMissingError`. */
async function preprocess(file, given, build = {}) {
    const { compiler, flags, foreignTarget } = await chooseCompiler(file, given, build.family);
    const options = { ...given, flags };
    const bytes = readSource(file);
    const contents = new Map([[file, bytes]]);
    const ready = isPreprocessedFile(file);
    const run = await (ready
        ? expandNothing(compiler, options)
        : expandAsBuilt(file, contents, compiler, options, build.redirect ?? ((path) => path)));
    const originals = {};
    const outside = [];
    for (const [source, content] of contents) {
        if (source === file || files_isInside(source, options.cwd))
            originals[source] = decodeText(content);
        else
            outside.push(decodeText(content));
    }
    const hiddenWords = hiddenWordsOf(Object.values(originals), outside);
    if (!run.succeeded) {
        const failure = failureOf(run, file, options.cwd, redactor(hiddenWords));
        const isOwnFault = Object.hasOwn(originals, failure.file) && !failure.message.includes('cannot find');
        throw foreignTarget && !isOwnFault ? crossCompilerNeeded(file, foreignTarget, failure.message) : failure;
    }
    const macros = predefinedMacros(run.output);
    if (!macros.has('__SIZEOF_POINTER__')) {
        throw new SourceError(file, undefined, `${compiler[0]} does not preprocess as gcc and clang do; set CC to one of those`);
    }
    const text = ready ? asBytes(bytes) : run.output;
    const target = targetOf(macros, [
        ...compiler,
        ...options.flags,
        ...(REQUESTS_WRAPPING.test(text) ? ['-fwrapv'] : []),
    ]);
    if (!target.littleEndian) {
        throw new SourceError(file, undefined, 'big-endian targets are not supported; use a little-endian compiler and flags');
    }
    return { file, text, sources: [...contents.keys()], originals, hiddenWords, target };
}

;// CONCATENATED MODULE: ./build/dist/verify/reader.js





/** The echo of `-D` and `-U`. What they did shows in the rest of the text. */
const COMMAND_LINE_MACROS = /^# \d+ "<command.line>".*\n(?:#(?:define|undef) .*\n)*/gm;
/** Preprocesses files here and translates them on the workers. Equal text is translated once. */
class Reader {
    options;
    pool;
    translations = new Map();
    constructor(options, pool) {
        this.options = options;
        this.pool = pool;
    }
    read(project, files) {
        this.pool.warm(Math.min(files.length, 2));
        let done = 0;
        // Twice the jobs, so that text is waiting whenever a worker falls idle.
        return mapLimited(files, 2 * this.options.jobs, async (file) => {
            const reading = await this.readFile(project, file);
            this.options.onProgress?.({ stage: 'reading', done: ++done, total: files.length });
            return reading;
        });
    }
    /** Equal for two files that mean the same. One that cannot be preprocessed is equal to none. Parses nothing. */
    async digest(project, file) {
        const keys = [];
        for (const configuration of project.configurationsOf(file)) {
            const expansion = await this.expand(project, file, configuration);
            keys.push('fault' in expansion ? (0,external_node_crypto_namespaceObject.randomUUID)() : expansion.key);
        }
        return keys.join();
    }
    async readFile(project, file) {
        const listing = project.listingOf(file);
        const units = new Map();
        let fault;
        const byFlags = groupBy(project.configurationsOf(file), ({ flags, family, refusal }) => JSON.stringify([flags, family, refusal]));
        for (const alike of byFlags.values()) {
            const expansion = await this.expand(project, file, alike[0]);
            const result = 'fault' in expansion ? expansion : await this.translate(expansion, project.tree);
            if ('fault' in result) {
                fault ??= result.fault;
                continue;
            }
            const products = [...(units.get(result.key)?.products ?? []), ...alike.flatMap(({ product }) => product ?? [])];
            units.set(result.key, { ...result, listing, products });
        }
        return { file, units: [...units.values()], fault };
    }
    async expand(project, file, configuration) {
        const { tree } = project;
        const { flags, family, refusal } = configuration;
        if (refusal !== undefined)
            return { fault: { file, message: refusal } };
        const { assertFunctions, checkFunctions, assumeFunctions, errorFunctions } = this.options;
        const options = {
            cwd: project.workingFolder(file),
            flags: [...project.compilerFlags(file, flags), ...tree.flags],
            assertFunctions,
            checkFunctions,
            assumeFunctions,
            errorFunctions,
        };
        try {
            const build = { family, redirect: (path) => project.redirect(path) };
            const preprocessed = await preprocess(tree.locate(file), options, build);
            return { key: reader_keyOf(preprocessed, options, tree), preprocessed, options };
        }
        catch (error) {
            if (!(error instanceof SourceError))
                throw error;
            return faultAt(error, tree);
        }
    }
    translate(expansion, tree) {
        return ensure(this.translations, expansion.key, async () => {
            const seconds = Math.max(this.options.timeout, DEFAULT_TIMEOUT);
            const outcome = await this.pool.run({ kind: 'translate', ...expansion, copy: tree.relocation }, seconds);
            if ('failure' in outcome) {
                const message = `${outcome.failure.message}; leave it out with --exclude`;
                return faultAt({ file: expansion.preprocessed.file, message }, tree);
            }
            if ('error' in outcome.value)
                return faultAt(outcome.value.error, tree);
            const { outline, bytes } = outcome.value;
            return { ...outline, key: expansion.key, bytes };
        });
    }
}
/** The flags have done all that they do by now. */
function reader_keyOf({ text, ...rest }, { flags: _, ...options }, tree) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256')
        .update(tree.restore(text.replace(COMMAND_LINE_MACROS, '')), 'latin1')
        .update(tree.restore(JSON.stringify([rest, options])))
        .digest('base64');
}
function faultAt({ file, line, message }, tree) {
    return { fault: { file: tree.restore(file), line, message: tree.restore(message) } };
}

;// CONCATENATED MODULE: ./build/dist/verify/shards.js





/**
 * Whether a shard reports on a file. Only that file decides, so no change elsewhere moves its alerts, and its text is
 * not parsed, so a syntax error does not either. By default files without `main` go by folder, since every shard that
 * has a part of a program analyses all of it, unless the program is large.
 */
function shardFilter({ shard, shardBy }, cwd) {
    if (!shard)
        return () => true;
    const owned = new Map();
    return (file) => ensure(owned, file, () => {
        const goesAlone = shardBy === 'file' || /\bmain\s*\(/.test(replaceComments(readText(file) ?? '', () => ' '));
        const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(relativePath(cwd, goesAlone ? file : (0,external_node_path_namespaceObject.dirname)(file)));
        return hash.digest().readUInt32BE() % shard.count === shard.index - 1;
    });
}

;// CONCATENATED MODULE: ./build/dist/verify/verification.js









/** What a full analysis and a comparison have in common: the workers, and the part of the work that is asked for. */
class Verification {
    options;
    scope;
    reader;
    dispatcher;
    checker;
    hazards;
    inShard;
    constructor(options, scope, pool) {
        this.options = options;
        this.scope = scope;
        this.reader = new Reader(options, pool);
        const { analysis, domain, runs, timeout } = options;
        this.dispatcher = new Dispatcher(pool, { analysis, domain, invocations: readInvocations(runs, scope) }, timeout);
        this.checker = new RemoteChecker(this.dispatcher, options.onProgress);
        this.hazards = new RemoteHazards(this.dispatcher);
        this.inShard = shardFilter(options, scope.cwd);
    }
    /** The sites to report: those of this shard, or those on the line to explain. */
    select(sites) {
        const { explain } = this.options;
        if (!explain)
            return sites.filter(({ assertion }) => this.inShard(assertion.position.file));
        const file = realPath((0,external_node_path_namespaceObject.resolve)(this.scope.cwd, explain.file));
        return sites.filter(({ assertion: { position } }) => position.line === explain.line && realPath(position.file) === file);
    }
    /** The targets to check for hazards: those with a file of this shard. An explanation is of one assertion alone. */
    selectTargets(targets) {
        if (this.options.hazards === 'off' || this.options.explain)
            return [];
        return targets.filter(({ units }) => units.some(({ sources }) => sources.some(this.inShard)));
    }
    /** With a problem, the assertion may be in the file that could not be read, and the report says more than this. */
    checkExplained(selected, failed) {
        const { explain } = this.options;
        if (!explain || selected.length > 0 || failed.length > 0)
            return;
        throw new UsageError(`There is no assertion at ${explain.file}:${explain.line}. Give --explain the line on which one starts, ` +
            'in a file under the paths.');
    }
    async present(judgements, presenter) {
        if (!this.options.explain)
            return judgements.map((judgement) => presenter.result(judgement));
        const occurrences = judgements.map(({ occurrence }) => occurrence);
        const answerFor = await this.checker.ask('explain', occurrences);
        return judgements.map((judgement) => {
            const answer = answerFor(judgement.occurrence);
            return {
                ...presenter.result(judgement),
                ...('value' in answer && { explanation: presenter.explanation(answer.value) }),
            };
        });
    }
}

;// CONCATENATED MODULE: ./build/dist/verify/workers/pool.js
/** `setTimeout` takes a longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;
/** Runs tasks on up to `size` worker threads. One that hangs or dies fails its own task and is replaced. */
class Pool {
    size;
    startWorker;
    seats = new Set();
    queue = new Set();
    closed = false;
    constructor(size, startWorker) {
        this.size = size;
        this.startWorker = startWorker;
    }
    /** Lets `count` workers load their code while the caller prepares their tasks. */
    warm(count) {
        while (this.seats.size < Math.min(count, this.size))
            this.hire();
    }
    run(task, seconds, clock = { milliseconds: 0 }) {
        return new Promise((resolve) => {
            this.queue.add({ task, seconds, clock, early: new Map(), finish: resolve });
            this.dispatch();
        });
    }
    /** Tasks that have not finished never will. */
    close() {
        this.closed = true;
        for (const seat of this.seats)
            this.dismiss(seat);
    }
    /** A worker first goes on with the program that it holds. Otherwise tasks start in the order that they came. */
    dispatch() {
        if (this.closed)
            return;
        for (const seat of this.seats) {
            const job = seat.running ? undefined : [...this.queue].find(({ task }) => task.key === seat.key);
            if (job)
                this.start(job, seat);
        }
        for (const job of this.queue) {
            const idle = [...this.seats].find((seat) => !seat.running);
            if (!idle && this.seats.size >= this.size)
                return;
            this.start(job, idle ?? this.hire());
        }
    }
    start(job, seat) {
        const timeout = { kind: 'timeout', message: `it took longer than ${job.seconds} s` };
        const left = Math.max(0, job.seconds * 1000 - job.clock.milliseconds);
        const timer = setTimeout(() => this.fail(seat, timeout), Math.min(left, LONGEST_DELAY));
        this.queue.delete(job);
        seat.key = job.task.key;
        seat.running = { job, timer, start: performance.now() };
        seat.worker.postMessage(job.task);
    }
    hire() {
        const seat = { worker: this.startWorker() };
        const crash = (message) => this.fail(seat, { kind: 'crashed', message });
        seat.worker
            .on('message', (message) => {
            if ('row' in message)
                seat.running?.job.early.set(message.row, message.answer);
            else
                this.finish(seat, message);
        })
            .on('messageerror', (error) => crash(`its result was lost (${error.message})`))
            .on('exit', (status) => crash(`its worker stopped with status ${status}`))
            .on('error', (error) => crash(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : `its worker failed (${error})`));
        this.seats.add(seat);
        return seat;
    }
    fail(seat, failure) {
        if (!this.seats.has(seat))
            return;
        this.dismiss(seat);
        this.finish(seat, { failure });
    }
    finish(seat, reply) {
        clearTimeout(seat.running?.timer);
        if (seat.running)
            seat.running.job.clock.milliseconds += performance.now() - seat.running.start;
        const job = seat.running?.job;
        job?.finish('failure' in reply && job.early.size > 0 ? { ...reply, early: job.early } : reply);
        seat.running = undefined;
        // The task that follows from this reply gets its chance at the worker that holds its program.
        setImmediate(() => this.dispatch());
    }
    dismiss(seat) {
        clearTimeout(seat.running?.timer);
        this.seats.delete(seat);
        void seat.worker.terminate();
    }
}

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: ./build/dist/verify/workers/start.js




const workerData = { engineFlags: '' };
const OPTIONS = {
    workerData,
    // The host's options, such as --input-type, need not suit a worker.
    execArgv: [],
    resourceLimits: {
        // The front end and the analysis recurse as deep as the source nests.
        stackSizeMb: 256,
        maxOldGenerationSizeMb: Math.min(8192, Math.max(2048, Math.floor((0,external_node_os_namespaceObject.totalmem)() / 2 ** 20 / 3))),
        maxYoungGenerationSizeMb: 96,
    },
};
let spare;
/** V8's defaults suit a process that runs for hours. In a run of seconds these optimisations cost more than they save. */
const FLAGS_FOR_ONE_RUN = (/* unused pure expression or super */ null && ([
    // Optimising the parser's WebAssembly also holds up the exit.
    '--no-wasm-dynamic-tiering',
    '--no-wasm-tier-up',
    // Each worker compiles all hot code for itself, on the cores that the other workers need.
    '--max-inlined-bytecode-size-cumulative=100',
    // The same code makes states that last and states that do not.
    '--no-allocation-site-pretenuring',
]));
/** For a process that does one run and ends. The setting is the whole process's, so `verify` does not make it. */
function tuneForOneRun() {
    workerData.engineFlags = FLAGS_FOR_ONE_RUN.join(' ');
}
/** Boots the first worker at once. */
function startSpareWorker() {
    spare = newWorker().on('error', () => {
        spare = undefined;
    });
    spare.unref();
}
function startWorker() {
    const worker = spare ?? newWorker();
    spare = undefined;
    worker.ref();
    return worker;
}
/** The entry is `worker.cjs` beside the bundle, or else its TypeScript source, which tsx loads. */
function newWorker() {
    const here = (0,external_node_url_namespaceObject.fileURLToPath)(import.meta.url);
    if (!here.endsWith('.ts'))
        return new external_node_worker_threads_namespaceObject.Worker((0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(here), 'worker.cjs'), OPTIONS);
    const root = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(here), '..', '..', '..');
    const load = (path) => `import(${JSON.stringify((0,external_node_url_namespaceObject.pathToFileURL)((0,external_node_path_namespaceObject.join)(root, path)).href)})`;
    const register = `${load('node_modules/tsx/dist/esm/api/index.mjs')}.then((tsx) => tsx.register())`;
    return new external_node_worker_threads_namespaceObject.Worker(`${register}.then(() => ${load('src/worker.ts')})`, { ...OPTIONS, eval: true });
}

;// CONCATENATED MODULE: ./build/dist/verify/verify.js




















/** Verifies what `given` asks for. Rejects with `UsageError` if it cannot run at all. */
async function verify(given = {}) {
    const options = completeOptions(given);
    const pool = new Pool(options.jobs, startWorker);
    try {
        const scope = new Scope(options);
        return await withCache(options, scope, pool, (workers) => reportOn(new Verification(options, scope, workers)));
    }
    catch (error) {
        throw error instanceof GitError || error instanceof CompilerMissingError ? new UsageError(error.message) : error;
    }
    finally {
        pool.close();
    }
}
/** @internal Published, its type would draw in those of the whole engine, and Node's. */
async function reportOn(verification) {
    const { options, scope } = verification;
    const project = openProject(options, scope);
    try {
        if (options.base === undefined)
            return await verifyAll(verification, project);
        return await compare(verification, project, await changesSince(options.base, verification));
    }
    finally {
        project.close();
    }
}
async function verifyAll(verification, project) {
    const { checker, inShard } = verification;
    const snapshot = takeSnapshot(await verification.reader.read(project, project.files));
    const selected = verification.select(snapshot.sites);
    verification.checkExplained(selected, snapshot.failed);
    // The proofs of hazards are one long task, which the many short ones should not hold up.
    const [checked, judgements] = await Promise.all([
        checkTargets(verification.selectTargets(snapshot.targets), verification.hazards),
        checker.judge(selected),
    ]);
    if (verification.options.cache !== undefined)
        await prepareAsBase(verification, snapshot);
    const presenter = new Presenter(verification.scope, snapshot.units);
    const assertions = await verification.present(await withoutVoidProofs(judgements, checked, checker), presenter);
    const entries = checked.flatMap(({ hazards }) => hazards.map((hazard) => ({ hazard })));
    return accountForSources({ version: 1, assertions, ...presentHazards({ checked, entries }, presenter, inShard) }, { project, head: snapshot, inShard });
}
async function changesSince(revision, { scope, options }) {
    const root = await findWorkTree(scope.folders[0], scope.cwd);
    const stray = scope.folders.find((folder) => !isInside(root, folder));
    if (stray !== undefined) {
        throw new UsageError(`'${relativePath(scope.cwd, stray) || '.'}' is outside the repository of the first path. ` +
            'With --base, give the paths of one repository.');
    }
    return findChanges(root, revision, options.baseIsMergeBase);
}

;// CONCATENATED MODULE: ./build/dist/index.js




var __webpack_exports__UsageError = __webpack_exports__.eb;
var __webpack_exports__exitStatus = __webpack_exports__.$u;
var __webpack_exports__verify = __webpack_exports__.MX;
export { __webpack_exports__UsageError as UsageError, __webpack_exports__exitStatus as exitStatus, __webpack_exports__verify as verify };
