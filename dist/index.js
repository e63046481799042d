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



/* unused reexport */ __nccwpck_require__(335);
exports.parse = __nccwpck_require__(696);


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
/** Newly violated or no longer proved; with no base, violated. An ignored assertion is never a regression. */
function isRegression({ ignored, change, verdict }) {
    if (ignored !== undefined)
        return false;
    return change === undefined ? verdict === 'violated' : change === 'newly-violated' || change === 'lost-proof';
}
const FAILS = {
    regressed: isRegression,
    violated: ({ verdict }) => verdict === 'violated',
    unproved: ({ verdict }) => verdict !== 'proved',
};
/** 1 if an assertion fails the gate, else 2 if a file could not be analysed, else 0. */
function exitStatus(report, failOn) {
    if (failOn === 'never')
        return 0;
    if (report.assertions.some((result) => result.ignored === undefined && FAILS[failOn](result)))
        return 1;
    return report.problems.some((problem) => !problem.preexisting) ? 2 : 0;
}

;// CONCATENATED MODULE: ./build/dist/verify/usage-error.js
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
    constructor(root) {
        this.root = root;
        this.drive = (0,external_node_path_namespaceObject.parse)(root).root;
        this.flags = [`-fmacro-prefix-map=${this.folder.path}${external_node_path_namespaceObject.sep}=${this.drive}`];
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
        return text.replaceAll(this.folder.path + external_node_path_namespaceObject.sep, this.drive);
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

;// CONCATENATED MODULE: ./build/dist/ir/collections.js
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

;// CONCATENATED MODULE: ./build/dist/verify/collections.js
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

;// CONCATENATED MODULE: ./build/dist/verify/sources/flags.js


const FOLDER_FLAGS = ['-I', '-iquote', '-isystem', '-idirafter', '-isysroot', '--sysroot=', '--sysroot'];
const FILE_FLAGS = ['-include', '-imacros'];
/** The flags that take the next word with them and mean nothing here. */
const IGNORED_WITH_VALUE = /^(?:-X[a-z_]+|-[oxBLlTuz]|-M[FTQJ]|-wrapper|-specs|-mllvm|-include-pch|-target|-arch)$/;
/** What a build's flag may be, besides a path: it changes what C means, and cannot run, load or write anything. */
const MEANINGFUL = [
    /^-[DU][A-Za-z_$]/,
    /^-(?:std=[\w:]+|ansi|pthread|trigraphs)$/,
    /^-m(?:32|64|x32|(?:no-)?(?:ms-bitfields|s?sse[\d.]*|avx\w*))$/,
    /^-f(?:no-)?(?:wrapv|strict-overflow|(?:un)?signed-(?:char|bitfields)|short-enums|short-wchar)$/,
    /^-f(?:no-)?(?:pack-struct(?:=\d+)?|common|gnu89-inline|ms-extensions|plan9-extensions)$/,
];
/** Relative paths start from `folder`. */
function parseFlags(words, folder) {
    const flags = [];
    for (let next = 0; next < words.length;) {
        const word = words[next++];
        const name = [...FOLDER_FLAGS, ...FILE_FLAGS].find((prefix) => word.startsWith(prefix));
        const takesNext = next < words.length;
        if (name && word !== '-I-' && (word !== name || takesNext)) {
            const value = word === name ? words[next++] : word.slice(name.length);
            flags.push({ name: name === '--sysroot=' ? '--sysroot' : name, path: locate(name, value, folder) });
        }
        else
            flags.push({ name: /^-[DU]$/.test(word) && takesNext ? word + words[next++] : word });
    }
    return flags;
}
/** The flags of a build's command that affect meaning. The command is not to be trusted. */
function meaningfulFlags(command, folder) {
    const words = [];
    for (let next = 0; next < command.length; next++) {
        const word = command[next];
        if (IGNORED_WITH_VALUE.test(word))
            next++;
        else
            words.push(...(word.startsWith('-Wp,') ? word.split(',').slice(1) : [word]));
    }
    return parseFlags(words, folder).filter(({ name, path }) => path !== undefined || MEANINGFUL.some((pattern) => pattern.test(name)));
}
function spellFlags(flags, move) {
    return flags.flatMap(({ name, path }) => (path === undefined ? [name] : [name, move(path)]));
}
function isForcedInclude({ name }) {
    return FILE_FLAGS.includes(name);
}
/** A forced include that is not in `folder` is left for the compiler to seek, unless it could pass for an option. */
function locate(name, value, folder) {
    const path = (0,external_node_path_namespaceObject.resolve)(folder, value);
    return FILE_FLAGS.includes(name) && !statusOf(path) && /^\w/.test(value) ? value : realPath(path);
}

;// CONCATENATED MODULE: ./build/dist/verify/sources/affected.js




/** A directive that names such a file is believed. One whose name comes from a macro is taken not to mean it. */
const NEVER_CODE = /(?:\.(?:md|rst|adoc|html|ya?ml|toml|png|jpe?g|svg|pdf|py|sh)|\bREADME|\bLICENSE)$/i;
/**
 * The files of `project` whose preprocessed text may depend on the `changed` paths, found without the compiler.
 * An include counts for every file of its name, in any folder, so that adding or deleting one is seen as well.
 */
function affectedFiles(project, changed) {
    const { files, index } = project;
    const includers = new Map();
    const affected = new Set(changed);
    const anyCouldBeCode = [...changed].some((path) => !NEVER_CODE.test(path));
    const reached = new Set(files);
    const mention = (includer, path) => {
        const name = (0,external_node_path_namespaceObject.basename)(path.replaceAll('\\', '/'));
        if (!includers.has(name.toLowerCase()))
            for (const file of index.named(name))
                reached.add(file);
        append(includers, name.toLowerCase(), includer);
    };
    for (const file of files) {
        for (const flag of project.givenFlags(file).flat())
            if (isForcedInclude(flag))
                mention(file, flag.path ?? '');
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
    // A header that no file of the repository names may be included by one outside it, as a library's configuration is.
    const isUnexplained = (path) => path.endsWith('.h') && !includers.has((0,external_node_path_namespaceObject.basename)(path).toLowerCase());
    return new Set([...changed].some(isUnexplained) ? files : files.filter((file) => affected.has(file)));
}

// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __nccwpck_require__(591);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
;// CONCATENATED MODULE: ./build/dist/verify/sources/scope.js






/** Folders that hold nothing of the project's own. CMake keeps its probes of the compiler in `CMakeFiles`. */
const SKIPPED_FOLDERS = new Set(['.git', 'node_modules', 'CMakeFiles']);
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

;// CONCATENATED MODULE: ./build/dist/verify/sources/compile-commands.js







const NAME = 'compile_commands.json';
const BUILD_FOLDER = /^(?:[._]?build|out$|cmake-build)/i;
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
/** The flags of each C file in a compilation database. Its commands are read, never run. */
class CompileCommands {
    path;
    listed = new Map();
    /** For each folder, the flags of the first file listed under it. */
    nearest = new Map();
    constructor(path, scope, tree) {
        this.path = path;
        if (path === undefined)
            return;
        for (const entry of readEntries(tree.locate(path), relativePath(scope.cwd, path))) {
            const folder = (0,external_node_path_namespaceObject.resolve)((0,external_node_path_namespaceObject.dirname)(path), entry.directory ?? '.');
            const file = realPath((0,external_node_path_namespaceObject.resolve)(folder, entry.file));
            if (!isSourceName(file))
                continue;
            const flags = meaningfulFlags((entry.arguments ?? splitCommand(entry.command ?? '')).slice(1), folder);
            const known = this.listed.get(file)?.some((other) => JSON.stringify(other) === JSON.stringify(flags));
            if (!known)
                append(this.listed, file, flags);
            for (const ancestor of ancestorsOf(file))
                ensure(this.nearest, ancestor, () => flags);
        }
    }
    /** One list for each way in which the build compiles `file`. */
    configurationsOf(file) {
        return this.listed.get(realPath(file));
    }
    /** For a file that is not listed, such as a new one, the flags of a neighbour under `root`. */
    borrowedFlags(file, roots) {
        for (const folder of ancestorsOf(file)) {
            const flags = this.nearest.get(folder);
            if (flags || roots.includes(folder))
                return flags ?? [];
        }
        return [];
    }
}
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
    return entries.map((entry, index) => isEntry(entry) ? entry : refuse(`has no "file" with a "command" or "arguments" in entry ${index + 1}`));
}
function isEntry(entry) {
    const isText = (value) => typeof value === 'string' && !value.includes('\0');
    if (!entry || !isText(entry.file) || !isText(entry.directory ?? ''))
        return false;
    return entry.arguments === undefined
        ? isText(entry.command)
        : Array.isArray(entry.arguments) && entry.arguments.every(isText);
}
/** The format gives only quotes and backslashes a meaning, so the rest of the shell's syntax is made literal. */
function splitCommand(command) {
    const separators = process.platform === 'win32' ? command.replace(/\\(?!")/g, '/') : command;
    const literal = separators.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|[$#*?()<>|&;]/gs, (part) => part.startsWith('"') ? part.replace(/\\.|\$/gs, escapeBare) : escapeBare(part));
    return (0,shell_quote.parse)(literal).flatMap((word) => (typeof word === 'string' ? word : 'pattern' in word ? word.pattern : []));
}
function escapeBare(part) {
    return part.length === 1 ? `\\${part}` : part;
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

;// CONCATENATED MODULE: ./build/dist/verify/sources/system-headers.js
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

;// CONCATENATED MODULE: ./build/dist/verify/sources/include-folders.js




/** Follows the includes of `file`, and looks in the repository for each header that `given` does not lead to. */
function inferIncludes(file, given, index) {
    const searched = given.flatMap((flag) => (flag.path === undefined || isForcedInclude(flag) ? [] : flag));
    const found = [];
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
        flags: harmless.map((path) => ({ name: '-I', path })),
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
    scratch;
    constructor(scope, tree, files, commands, userFlags) {
        this.scope = scope;
        this.tree = tree;
        this.files = files;
        this.commands = commands;
        this.userFlags = userFlags;
        this.index = new FileIndex(scope.roots, tree);
    }
    /** The user's flags come last, so that their macros win. */
    givenFlags(file) {
        const built = this.commands.configurationsOf(file) ?? [this.commands.borrowedFlags(file, this.scope.roots)];
        return built.map((flags) => [...flags, ...this.userFlags]);
    }
    /** What to pass to the compiler, for each way in which `file` is compiled. */
    compilerFlags(file) {
        return this.givenFlags(file).map((given) => {
            const { flags, forwarded } = inferIncludes(file, given, this.index);
            return [
                ...spellFlags([...given, ...flags], (path) => this.tree.locate(path)),
                ...(forwarded.size > 0 ? ['-I', this.forward(forwarded)] : []),
            ];
        });
    }
    /**
     * Where the compiler runs, which is also the folder whose files a report may quote. Paths in flags are absolute by
     * now, unless they are in a response file or a flag that is not understood.
     */
    workingFolder(file) {
        const { cwd, roots } = this.scope;
        const needsCwd = this.userFlags.some(({ name }) => /^(?:@|(?!-D).*\/)/.test(name));
        return this.tree.locate(needsCwd ? cwd : (roots.find((root) => isInside(root, file)) ?? cwd));
    }
    close() {
        this.scratch?.remove();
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

;// CONCATENATED MODULE: ./build/dist/verify/base-project.js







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

;// CONCATENATED MODULE: ./build/dist/change/causes.js
const MOST_CAUSES = 10;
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
        code.filter(({ file, text }) => !/\.[ci]$/.test(file) || text.startsWith('#')),
        code,
    ].find((tier) => tier.length > 0);
    return remarksOn(suspects ?? []).slice(0, MOST_CAUSES);
}
function lineKey({ file, line }) {
    return `${line}:${file}`;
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
/** One remark for each line of the head. A removed line goes with the line that took its place, or else the next. */
function remarksOn(lines) {
    const places = new Map();
    for (const { diff, hunk, end, file, line, text } of lines) {
        const row = line - hunk[end].start;
        const headLine = hunk.head.start + Math.min(row, Math.max(0, hunk.head.text.length - 1));
        const position = { file: diff.head ?? file, line: headLine, column: 1 };
        const place = places.get(lineKey(position)) ?? { position, replaced: hunk.head.text.length > 0, removed: [] };
        places.set(lineKey(position), place);
        if (end === 'base')
            place.removed.push(text);
    }
    return [...places.values()].map(({ position, replaced, removed }) => {
        const quoted = `'${shorten(removed.join(' '))}'`;
        if (removed.length === 0)
            return { position, message: 'this line is new or changed' };
        return { position, message: replaced ? `this line replaced ${quoted}` : `${quoted} was deleted above this line` };
    });
}
function shorten(text) {
    return text.length > 120 ? `${text.slice(0, 119)}…` : text;
}

;// CONCATENATED MODULE: ./build/dist/verify/blame.js




/** The causes of each regression. */
async function blame(regressions, diffs, baseTree, inquiry) {
    const asked = regressions.flatMap(({ head, base }) => [head, ...base]);
    const answerFor = await inquiry.ask('slice', asked);
    const texts = new Map();
    const linesOf = (path) => ensure(texts, path, () => splitLines(readText(path) ?? ''));
    const dependencies = (occurrences, tree) => {
        const slice = occurrences
            .flatMap((occurrence) => {
            const answer = answerFor(occurrence);
            const { position } = occurrence.target.units[occurrence.unit].assertions[occurrence.index];
            return [position, ...('value' in answer ? answer.value : [])];
        })
            .map((position) => ({ ...position, file: tree.restore(position.file) }));
        return {
            slice,
            words: new Set(slice.flatMap(({ file, line }) => linesOf(tree.locate(file))[line - 1]?.match(/\w+/g) ?? [])),
            sources: new Set(occurrences.flatMap(({ target }) => target.units.flatMap((unit) => unit.sources))),
        };
    };
    const causesOf = ({ head, base }) => findCauses(diffs, { head: dependencies([head], WORK_TREE), base: dependencies(base, baseTree) });
    return new Map(regressions.map((regression) => [regression, causesOf(regression)]));
}

;// CONCATENATED MODULE: ./build/dist/verify/inquiry.js

/** Puts questions about assertions to the workers, in one task for each target or each part that it is divided into. */
class Inquiry {
    options;
    pool;
    /** A target that has used up its time is not given more. */
    timedOut = new Map();
    constructor(options, pool) {
        this.options = options;
        this.pool = pool;
    }
    async ask(kind, occurrences) {
        const answers = new Map();
        const sizeOf = ([{ target }]) => target.units.reduce((sum, unit) => sum + unit.bytes.length, 0);
        // The largest go first, so that no worker is left with one when the others have finished.
        const batches = [...groupBy(occurrences, ({ target }) => target.key).values()].sort((a, b) => sizeOf(b) - sizeOf(a));
        let done = 0;
        const progress = () => this.options.onProgress?.({ stage: 'verifying', done, total: batches.length });
        if (kind === 'decide' && batches.length > 0)
            progress();
        await Promise.all(batches.map(async (batch) => {
            const distinct = [...new Map(batch.map((occurrence) => [nameOf(occurrence), occurrence])).values()];
            distinct.sort((a, b) => a.unit - b.unit || a.index - b.index);
            const [{ target }] = batch;
            const outcomes = await (kind === 'decide' ? this.decide(target, distinct) : this.run(kind, target, distinct));
            for (const [row, occurrence] of distinct.entries())
                answers.set(nameOf(occurrence), outcomes[row]);
            done++;
            if (kind === 'decide')
                progress();
        }));
        return (occurrence) => answers.get(nameOf(occurrence));
    }
    /**
     * One judgement for each of `sites`, which are part of `whole`. Assertions that are decided together share budgets,
     * so each target is asked what it would be asked for the whole, and a part gets the verdicts that the whole would.
     */
    async judge(sites, whole) {
        const needed = new Set(sites.flatMap((site) => site.occurrences.map(({ target }) => target.key)));
        const occurrences = whole.flatMap((site) => site.occurrences.filter(({ target }) => needed.has(target.key)));
        const answerFor = await this.ask('decide', occurrences);
        return sites.map((site) => {
            const all = site.occurrences.map((occurrence) => ({ occurrence, decision: decisionOf(answerFor(occurrence)) }));
            const worst = all.reduce((a, b) => (severityOf(b.decision) > severityOf(a.decision) ? b : a));
            const ranges = joinRanges(all.map(({ decision }) => decision));
            return { site, occurrence: worst.occurrence, decision: { ...worst.decision, ranges } };
        });
    }
    /** The parts that a program is divided into share its time limit, but fail apart. */
    async decide(target, occurrences) {
        const clock = { milliseconds: 0 };
        const first = await this.run('decideOrDivide', target, occurrences, clock);
        const outcomes = [];
        const parts = new Map();
        for (const [row, outcome] of first.entries()) {
            if ('failure' in outcome)
                outcomes[row] = outcome;
            else if ('part' in outcome.value)
                append(parts, outcome.value.part, row);
            else
                outcomes[row] = { value: outcome.value };
        }
        await Promise.all([...parts.values()].map(async (rows) => {
            const part = await this.run('decide', target, rows.map((row) => occurrences[row]), clock);
            for (const [index, row] of rows.entries())
                outcomes[row] = part[index];
        }));
        return outcomes;
    }
    async run(kind, { key, units }, occurrences, clock) {
        const failure = this.timedOut.get(key);
        if (failure)
            return occurrences.map(() => ({ failure }));
        const task = {
            kind,
            key,
            units: units.map((unit) => ({ key: unit.key, bytes: unit.bytes })),
            assertions: occurrences.map(({ unit, index }) => [unit, index]),
            options: { analysis: this.options.analysis, domain: this.options.domain },
        };
        const outcome = await this.pool.run(task, this.options.timeout, clock);
        if ('value' in outcome)
            return outcome.value.map((value) => ({ value }));
        if (outcome.failure.kind === 'timeout')
            this.timedOut.set(key, outcome.failure);
        return occurrences.map(() => outcome);
    }
}
/** Whether the analysis did not get to say anything, which tells nothing about the program. */
function isInterrupted(decision) {
    return decision.verdict === 'unproved' && (decision.reason.kind === 'timeout' || decision.reason.kind === 'crashed');
}
function nameOf({ target, unit, index }) {
    return `${target.key} ${unit} ${index}`;
}
function decisionOf(outcome) {
    if ('value' in outcome)
        return outcome.value;
    const { kind, message } = outcome.failure;
    const reason = { kind, message: `its program was not analysed: ${message}`, places: [] };
    return { verdict: 'unproved', reachable: true, ranges: [], reason };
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

;// CONCATENATED MODULE: ./build/dist/verify/ignore-comments.js


const MARKER = /threadproof-ignore:(.*?)(?:\*\/|$)/;
/** The most lines that an assertion's statement is followed for. */
const LONGEST_STATEMENT = 20;
/** For an assertion that starts on a line, the reason in a comment on its statement or in the comments right above. */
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



/** Generated code can put a whole program on one line. */
const LONGEST_SOURCE = 2000;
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
        const ignored = this.open(position.file).ignoredAt(position.line);
        return {
            ...this.place(position),
            function: assertion.function,
            condition,
            verdict: decision.verdict,
            reachable: decision.reachable,
            ...(decision.ranges.length > 0 && { ranges: decision.ranges }),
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
    evidence(decision) {
        switch (decision.verdict) {
            case 'proved':
                return {};
            case 'unproved': {
                const { kind, message, places } = decision.reason;
                return { reason: { kind, message, places: this.notes(places) } };
            }
            case 'violated': {
                const { threads, steps } = decision.schedule;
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

;// CONCATENATED MODULE: ./build/dist/verify/problems.js


/** The problem of each file that could not be read. It is filed under that file, even if the fault is in a header. */
function describeProblems({ units, failed }, scope, isPreexisting) {
    const overridable = new Set(units.flatMap(({ externals }) => [...externals].flatMap(([name, { linkage }]) => (linkage === 'weak' ? name : []))));
    return failed.map((reading) => {
        const { file, line, message } = reading.fault;
        const place = `${relativePath(scope.cwd, file)}${line === undefined ? '' : `:${line}`}`;
        const isHere = file === reading.file;
        const caveat = scope.isOwn(reading.file) ? caveatFor(readText(reading.file) ?? '', overridable) : '';
        return {
            file: relativePath(scope.cwd, reading.file),
            ...(isHere && line !== undefined && { line }),
            message: (isHere ? message : `in ${place}: ${message}`) + caveat,
            ...(isPreexisting(reading) && { preexisting: true }),
        };
    });
}
/**
 * What a file defines for others is over-approximated when it is missing. What it does unasked is not: other verdicts
 * then hold only for the programs as they are linked without it.
 */
function caveatFor(text, overridable) {
    const words = new Set(replaceComments(text, () => ' ').match(/\w+/g));
    const overridden = [...words].find((word) => overridable.has(word));
    const risks = [
        ...([...words].some((word) => /^_*(?:con|de)structor_*$/i.test(word))
            ? ['have a constructor or a destructor']
            : []),
        ...(overridden ? [`override the weak '${overridden}'`] : []),
    ];
    return risks.length > 0 ? `. It may ${risks.join(' and ')}, which the other verdicts do not allow for` : '';
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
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
            const offers = this.offers(selection, name);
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
    return units.some((unit) => unit.built) ? units.filter((unit) => unit.built) : units;
}

;// CONCATENATED MODULE: ./build/dist/verify/grouping/groups.js




/** Sorts units into programs and libraries. Each is owned by some group, unless another unit includes its file. */
function groupUnits(units) {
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

;// CONCATENATED MODULE: ./build/dist/verify/snapshot.js




function takeSnapshot(readings) {
    const units = readings.flatMap((reading) => reading.units);
    const sites = new Map();
    const identities = new Map();
    for (const group of groupUnits(units)) {
        const key = group.units.reduce((hash, unit) => hash.update(unit.key), (0,external_node_crypto_namespaceObject.createHash)('sha256')).digest('base64');
        const target = { key, units: group.units };
        const owned = new Set(group.owned);
        for (const [unit, read] of group.units.entries()) {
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

;// CONCATENATED MODULE: ./build/dist/change/match.js

/** From the strongest evidence that two assertions are one to the weakest. Ties pair off in source order. */
const EVIDENCE = [
    ['file', 'line', 'function', 'condition'],
    // Moved.
    ['file', 'function', 'condition', 'fingerprint'],
    ['function', 'condition', 'fingerprint'],
    ['file', 'function', 'condition'],
    // Its function was renamed, or a macro changed its condition.
    ['file', 'line'],
    ['condition', 'fingerprint'],
    // Edited where it stands.
    ['file', 'hunk', 'fingerprint'],
    ['file', 'hunk', 'condition'],
    ['file', 'hunk', 'function'],
    // Moved and edited.
    ['file', 'function', 'fingerprint'],
    ['function', 'condition'],
    ['file', 'condition'],
    ['file', 'hunk'],
];
/** Pairs assertions of the head with those that they were at the base. Each is in at most one pair. */
function matchAssertions(head, base, diffs) {
    const [heads, bases] = [describe(head, 'head', diffs), describe(base, 'base', diffs)];
    const matches = new Map();
    for (const evidence of EVIDENCE) {
        const keyOf = (traits) => evidence.every((name) => traits[name]) ? evidence.map((name) => traits[name]).join('\0') : undefined;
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
        const { position, condition } = item.assertion;
        const diff = diffOf.get(position.file);
        const place = followLine(diff?.hunks ?? [], end, position.line);
        const traits = {
            file: diff ? diff.head : position.file,
            ...('line' in place ? place : { hunk: `#${place.hunk}` }),
            function: `${item.assertion.function}()`,
            condition: `(${condition.replace(/\s+/g, '')})`,
            fingerprint: item.fingerprint,
        };
        return [item, traits];
    }));
}

;// CONCATENATED MODULE: ./build/dist/verify/touched.js

/** Matches the assertions of the two ends, and compares their slices in the targets that differ. */
async function pairSites(head, base, diffs, inquiry) {
    const [inHeadOnly, inBaseOnly] = [missingFrom(base), missingFrom(head)];
    const asked = [...head.flatMap(inHeadOnly), ...base.flatMap(inBaseOnly)];
    const answerFor = await inquiry.ask('fingerprint', asked);
    const fingerprint = (site, occurrences) => {
        // With no answer, the target's own key stands in, which the other end cannot have.
        const parts = occurrences.map((occurrence) => {
            const answer = answerFor(occurrence);
            return 'value' in answer ? answer.value : occurrence.target.key;
        });
        return { site, assertion: site.assertion, fingerprint: [...new Set(parts)].sort().join() };
    };
    const heads = head.map((site) => fingerprint(site, inHeadOnly(site)));
    const bases = base.map((site) => fingerprint(site, inBaseOnly(site)));
    const matches = matchAssertions(heads, bases, diffs);
    return heads.map((item) => {
        const match = matches.get(item);
        return { head: item.site, base: match?.site, touched: item.fingerprint !== match?.fingerprint };
    });
}
/** Picks the occurrences of a site whose targets `others` do not have. */
function missingFrom(others) {
    const keys = new Set(others.flatMap(({ occurrences }) => occurrences.map(({ target }) => target.key)));
    return ({ occurrences }) => occurrences.filter(({ target }) => !keys.has(target.key));
}

;// CONCATENATED MODULE: ./build/dist/verify/compare.js












const NOTHING = { assertions: [], problems: [], removed: 0 };
/** Reports the assertions that `changes` touch, each with its verdict at both ends. */
async function compare(run, head, changes) {
    const { assertions, problems, removed } = await findDifferences(run, head, changes);
    const changedFiles = [...changedPaths(changes)].map((path) => relativePath(run.scope.cwd, path)).sort();
    return { version: 1, assertions, problems, comparison: { commit: changes.commit, changedFiles, removed } };
}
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
/** Stops at the first of three ever dearer tests that shows no C to differ: by names, by preprocessing, by parsing. */
async function findDifferences(run, head, changes) {
    const suspects = suspectFiles(head, changes);
    const mustRead = run.options.explain !== undefined || baseFiles(head, changes).join('\0') !== head.files.join('\0');
    if (suspects.size === 0 && !mustRead)
        return NOTHING;
    const tree = await BaseTree.create(changes);
    let base;
    try {
        base = openBase(head, changes, tree);
        if (!mustRead && !(await anyDiffers(run, head, base, suspects, changedPaths(changes))))
            return NOTHING;
        return await compareProjects(run, head, base, changes, suspects);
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
async function compareProjects(run, headProject, baseProject, changes, suspects) {
    const { head, base } = await readBothEnds(run, headProject, baseProject, changes, suspects);
    const sources = new Set([...head.units, ...base.units].flatMap((unit) => unit.sources));
    const diffs = await diffFiles(changes, baseProject.tree, sources);
    const pairs = await pairSites(head.sites, base.sites, diffs, run.inquiry);
    const selected = run.select(head.sites);
    const problems = describeProblems(head, run.scope, preexistingIn(base, changes));
    run.checkExplained(selected, problems);
    const wanted = new Set(selected);
    const touched = pairs.filter((pair) => pair.touched || (run.options.explain && wanted.has(pair.head)));
    const reported = touched.filter((pair) => wanted.has(pair.head));
    const judgements = await run.inquiry.judge(sitesOf(reported), sitesOf(touched));
    const presenter = new Presenter(run.scope, head.units);
    const compared = withBases(await run.present(judgements.slice(0, reported.length), presenter), reported, judgements);
    const regressions = compared.filter(({ result }) => isRegression(result));
    const causes = await blame(regressions, diffs, baseProject.tree, run.inquiry);
    return {
        assertions: compared.map((item) => {
            const remarks = causes.get(item);
            return remarks ? { ...item.result, causes: presenter.notes(remarks) } : item.result;
        }),
        problems: run.selectProblems(problems),
        removed: countRemoved(run, pairs, head, base),
    };
}
async function readBothEnds({ reader }, headProject, baseProject, changes, suspects) {
    const changed = changedPaths(changes);
    const isSame = ({ file, units }) => !suspects.has(file) && !units.some((unit) => unit.sources.some((source) => changed.has(source)));
    // The head goes first, so that a unit which both ends share has the positions of the work tree.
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
function withBases(results, pairs, judgements) {
    const decisions = new Map(judgements.map(({ site, decision }) => [site, decision]));
    return pairs.map(({ base }, row) => {
        const former = base && decisions.get(base);
        const { decision, occurrence } = judgements[row];
        const baseCondition = base?.assertion.condition;
        const edit = base && baseCondition !== results[row].condition ? { baseCondition } : {};
        return {
            result: { ...results[row], base: former?.verdict ?? 'absent', change: changeOf(decision, former), ...edit },
            head: occurrence,
            base: base?.occurrences ?? [],
        };
    });
}
/** The heads in order, then the bases. */
function sitesOf(pairs) {
    return [...pairs.map(({ head }) => head), ...pairs.flatMap(({ base }) => base ?? [])];
}
/** A file that this change did not edit, and that fails as it did before, is not this change's fault. */
function preexistingIn(base, changes) {
    const changed = changedPaths(changes);
    const faults = new Map(base.failed.map(({ file, fault }) => [file, fault]));
    return ({ file, fault }) => !changed.has(file) && faults.get(file)?.message === fault?.message;
}
/** The assertions of a file that can no longer be read are not known to be gone. */
function countRemoved(run, pairs, head, base) {
    const kept = new Set(pairs.map((pair) => pair.base));
    const unread = new Set(head.failed.map(({ file }) => file));
    return base.sites.filter((site) => !kept.has(site) &&
        run.inShard(site.assertion.position.file) &&
        !site.occurrences.some(({ target, unit }) => unread.has(target.units[unit].file))).length;
}

;// CONCATENATED MODULE: ./build/dist/verify/options.js


/** The values of each option that takes one of a few. The first is its default. */
const CHOICES = {
    'fail-on': ['regressed', 'violated', 'unproved', 'never'],
    analysis: ['full', 'constrained', 'flow-sensitive', 'flow-insensitive'],
    domain: ['auto', 'interval', 'octagon'],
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
        return `the preprocessor stopped: ${redact(message)}; mend that line, or pass the flags that the build uses`;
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
/** The compiler's path, followed by any further words of `$CC`. */
function findCompiler() {
    const chosen = process.env.CC?.trim();
    const candidates = chosen ? [[chosen], chosen.split(/\s+/)] : [['cc'], ['gcc'], ['clang']];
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
 * What the compiler has to read in place of `content`, if that will not do: compilers do not take UTF-16, and a macro
 * that the options name must keep its calls, so its definition gets another name.
 */
function substituteFor(content, macros) {
    const converted = utf16Order(content) && Buffer.from(decodeText(content));
    if (macros === undefined)
        return converted;
    const text = (converted ?? content).toString('latin1');
    const renamed = text.replace(macros, '$&__unused');
    return renamed === text ? converted : Buffer.from(renamed, 'latin1');
}
/** Preprocesses `file`, and adds the project's files that it read to `contents`. It takes one run unless one needs a substitute. */
async function expand(file, contents, compiler, options) {
    const { cwd } = options;
    const macros = namedMacros(options);
    const workspace = new Workspace();
    const copyIfNeeded = () => {
        const fresh = [...contents].filter(([source]) => !workspace.has(source));
        const substitutes = fresh.map(([, content]) => substituteFor(content, macros));
        if (!substitutes.some(Boolean))
            return false;
        for (const [index, [source, content]] of fresh.entries())
            workspace.copy(source, substitutes[index] ?? content);
        return true;
    };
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
const WORD = /[\w$]+/g;
const DEFINITION = /^[ \t]*#[ \t]*define\b(?:\/\*[\s\S]*?\*\/|\\\r?\n|.)*/gm;
/** A macro carries text from its own file into others. These are the words that only `outside` files' macros have. */
function hiddenWordsOf(inside, outside) {
    const definitions = outside.flatMap((text) => text.match(DEFINITION) ?? []);
    const words = new Set(definitions.flatMap((definition) => definition.replace(/\/\*[\s\S]*?\*\/|\s\/\/ .*/g, ' ').match(WORD) ?? []));
    if (words.size > 0)
        for (const text of inside)
            for (const word of text.match(WORD) ?? [])
                words.delete(word);
    return [...words];
}
function redactor(hiddenWords) {
    const hidden = new Set(hiddenWords);
    return (text) => (hidden.size === 0 ? text : text.replace(WORD, (word) => (hidden.has(word) ? '…' : word)));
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
/** Preprocesses the file at the absolute path `file`. Rejects with `SourceError` or `CompilerMissingError`. */
async function preprocess(file, options) {
    const compiler = findCompiler();
    const bytes = readSource(file);
    const contents = new Map([[file, bytes]]);
    const ready = isPreprocessedFile(file);
    const run = await (ready ? expandNothing(compiler, options) : expand(file, contents, compiler, options));
    const originals = {};
    const outside = [];
    for (const [source, content] of contents) {
        if (source === file || files_isInside(source, options.cwd))
            originals[source] = decodeText(content);
        else
            outside.push(decodeText(content));
    }
    const hiddenWords = hiddenWordsOf(Object.values(originals), outside);
    if (!run.succeeded)
        throw failureOf(run, file, options.cwd, redactor(hiddenWords));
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
    /** Equal for two files that mean the same, or that fail in the same way. Parses nothing. */
    async digest(project, file) {
        const expansions = await this.expand(project, file);
        return JSON.stringify(expansions.map((expansion) => ('fault' in expansion ? expansion.fault : expansion.key)));
    }
    async readFile(project, file) {
        const built = project.commands.configurationsOf(file) !== undefined;
        const units = new Map();
        let fault;
        for (const expansion of await this.expand(project, file)) {
            const result = 'fault' in expansion ? expansion : await this.translate(expansion, project.tree);
            if ('fault' in result)
                fault ??= result.fault;
            else
                units.set(result.key, { ...result, built });
        }
        return { file, units: [...units.values()], fault };
    }
    async expand(project, file) {
        const { tree } = project;
        const { assertFunctions, checkFunctions, assumeFunctions, errorFunctions } = this.options;
        const common = {
            cwd: project.workingFolder(file),
            assertFunctions,
            checkFunctions,
            assumeFunctions,
            errorFunctions,
        };
        const expansions = [];
        for (const flags of project.compilerFlags(file)) {
            const options = { ...common, flags: [...flags, ...tree.flags] };
            try {
                const preprocessed = await preprocess(tree.locate(file), options);
                expansions.push({ key: keyOf(preprocessed, tree), preprocessed, options });
            }
            catch (error) {
                if (!(error instanceof SourceError))
                    throw error;
                expansions.push(faultAt(error, tree));
            }
        }
        return expansions;
    }
    translate(expansion, tree) {
        return ensure(this.translations, expansion.key, async () => {
            const seconds = Math.max(this.options.timeout, DEFAULT_TIMEOUT);
            const outcome = await this.pool.run({ kind: 'translate', ...expansion }, seconds);
            if ('failure' in outcome) {
                const message = `${outcome.failure.message}; leave it out with --exclude`;
                return faultAt({ file: expansion.preprocessed.file, message }, tree);
            }
            if ('error' in outcome.value)
                return faultAt(outcome.value.error, tree);
            const { outline, bytes } = outcome.value;
            return { ...moveOutline(outline, (path) => tree.restore(path)), key: expansion.key, bytes };
        });
    }
}
function keyOf({ text, ...rest }, tree) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256')
        .update(tree.restore(text.replace(COMMAND_LINE_MACROS, '')), 'latin1')
        .update(tree.restore(JSON.stringify(rest)))
        .digest('base64');
}
function faultAt({ file, line, message }, tree) {
    return { fault: { file: tree.restore(file), line, message: tree.restore(message) } };
}

;// CONCATENATED MODULE: ./build/dist/verify/shards.js





/**
 * Whether a shard reports on a file. Only that file decides, so no change elsewhere moves its alerts, and its text is
 * not parsed, so a syntax error does not either. Files without `main` go by folder, since every shard that has a part
 * of a program analyses all of it.
 */
function shardFilter(shard, cwd) {
    if (!shard)
        return () => true;
    const owned = new Map();
    return (file) => ensure(owned, file, () => {
        const hasMain = /\bmain\s*\(/.test(replaceComments(readText(file) ?? '', () => ' '));
        const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(relativePath(cwd, hasMain ? file : (0,external_node_path_namespaceObject.dirname)(file)));
        return hash.digest().readUInt32BE() % shard.count === shard.index - 1;
    });
}

;// CONCATENATED MODULE: ./build/dist/verify/run.js






/** What a full analysis and a comparison have in common: the workers, and the part of the work that is asked for. */
class Run {
    options;
    scope;
    reader;
    inquiry;
    inShard;
    constructor(options, scope, pool) {
        this.options = options;
        this.scope = scope;
        this.reader = new Reader(options, pool);
        this.inquiry = new Inquiry(options, pool);
        this.inShard = shardFilter(options.shard, scope.cwd);
    }
    /** The sites to report: those of this shard, or those on the line to explain. */
    select(sites) {
        const { explain } = this.options;
        if (!explain)
            return sites.filter(({ assertion }) => this.inShard(assertion.position.file));
        const file = realPath((0,external_node_path_namespaceObject.resolve)(this.scope.cwd, explain.file));
        return sites.filter(({ assertion: { position } }) => position.line === explain.line && realPath(position.file) === file);
    }
    selectProblems(problems) {
        return problems.filter(({ file }) => this.inShard((0,external_node_path_namespaceObject.resolve)(this.scope.cwd, file)));
    }
    /** With a problem, the assertion may be in the file that could not be read, and the report says more than this. */
    checkExplained(selected, problems) {
        const { explain } = this.options;
        if (!explain || selected.length > 0 || problems.length > 0)
            return;
        throw new UsageError(`There is no assertion at ${explain.file}:${explain.line}. Give --explain the line on which one starts, ` +
            'in a file under the paths.');
    }
    async present(judgements, presenter) {
        if (!this.options.explain)
            return judgements.map((judgement) => presenter.result(judgement));
        const occurrences = judgements.map(({ occurrence }) => occurrence);
        const answerFor = await this.inquiry.ask('explain', occurrences);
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
            this.queue.add({ task, seconds, clock, finish: resolve });
            this.dispatch();
        });
    }
    /** Tasks that have not finished never will. */
    close() {
        this.closed = true;
        for (const seat of this.seats)
            this.dismiss(seat);
    }
    dispatch() {
        for (const job of this.queue) {
            const idle = [...this.seats].filter((seat) => !seat.running);
            if (this.closed || (idle.length === 0 && this.seats.size >= this.size))
                return;
            const seat = idle.find(({ key }) => key === job.task.key) ?? idle[0] ?? this.hire();
            const timeout = { kind: 'timeout', message: `it took longer than ${job.seconds} s` };
            const left = Math.max(0, job.seconds * 1000 - job.clock.milliseconds);
            const timer = setTimeout(() => this.fail(seat, timeout), Math.min(left, LONGEST_DELAY));
            this.queue.delete(job);
            seat.key = job.task.key;
            seat.running = { job, timer, start: performance.now() };
            seat.worker.postMessage(job.task);
        }
    }
    hire() {
        const seat = { worker: this.startWorker() };
        const crash = (message) => this.fail(seat, { kind: 'crashed', message });
        seat.worker
            .on('message', (outcome) => this.finish(seat, outcome))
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
    finish(seat, outcome) {
        clearTimeout(seat.running?.timer);
        if (seat.running)
            seat.running.job.clock.milliseconds += performance.now() - seat.running.start;
        seat.running?.job.finish(outcome);
        seat.running = undefined;
        this.dispatch();
    }
    dismiss(seat) {
        clearTimeout(seat.running?.timer);
        this.seats.delete(seat);
        void seat.worker.terminate();
    }
}

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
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



















/** Verifies the assertions that `given` asks for. Rejects with `UsageError` if it cannot run at all. */
async function verify(given = {}) {
    const options = completeOptions(given);
    const scope = new Scope(options);
    const project = openProject(options, scope);
    const pool = new Pool(options.jobs, startWorker);
    try {
        const run = new Run(options, scope, pool);
        if (options.base === undefined)
            return await verifyAll(run, project);
        return await compare(run, project, await changesSince(options.base, run));
    }
    catch (error) {
        throw error instanceof GitError || error instanceof CompilerMissingError ? new UsageError(error.message) : error;
    }
    finally {
        pool.close();
        project.close();
    }
}
function openProject(options, scope) {
    const files = scope.find();
    // With a base, the change may be the one that deletes the last file.
    if (files.length === 0 && options.base === undefined) {
        const hint = options.exclude.length > 0 ? 'Check the paths and --exclude.' : 'Give a file or a folder of C.';
        throw new UsageError(`There is no .c or .i file in ${options.paths.map((path) => `'${path}'`).join(', ')}. ${hint}`);
    }
    const commands = new CompileCommands(findCompileCommands(scope, options.compileCommands), scope, WORK_TREE);
    return new Project(scope, WORK_TREE, files, commands, parseFlags(options.compilerFlags, scope.cwd));
}
async function verifyAll(run, project) {
    const snapshot = takeSnapshot(await run.reader.read(project, project.files));
    const selected = run.select(snapshot.sites);
    const problems = describeProblems(snapshot, run.scope, () => false);
    run.checkExplained(selected, problems);
    const judgements = await run.inquiry.judge(selected, snapshot.sites);
    const assertions = await run.present(judgements, new Presenter(run.scope, snapshot.units));
    return { version: 1, assertions, problems: run.selectProblems(problems) };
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
