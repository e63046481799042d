import type { Range } from '../row.js';
import { allWith, boundedString, type Rows, strings, wellKnown } from './notation.js';

const LENGTH: Range = [0n, 2n ** 63n - 1n];

/** Strings and characters. */
export const STRINGS: Rows = allWith(
  { isInfallible: true },
  {
    ...wellKnown({
      strlen: { reads: strings(0), returns: LENGTH, signature: 'zs' },
      strnlen: { reads: [boundedString(0, 1)], returns: { upTo: 1 }, signature: 'zsz' },
      'strspn strcspn': { reads: strings(0, 1), returns: LENGTH, signature: 'zss' },
      'strcmp strcasecmp': { reads: strings(0, 1), signature: 'iss' },
      'strncmp strncasecmp': { reads: [boundedString(0, 2), boundedString(1, 2)], signature: 'issz' },
      strcoll: { reads: strings(0, 1) },
      'strchr strrchr': { reads: strings(0), returns: 'inside-first-argument', signature: 'ssi' },
      'strstr strpbrk': { reads: strings(0, 1), returns: 'inside-first-argument', signature: 'sss' },

      strcpy: {
        reads: strings(1),
        writes: [{ argument: 0, pointers: 1, isString: true }],
        returns: 'first-argument',
        signature: 'sss',
      },
      strcat: {
        reads: strings(0, 1),
        writes: [{ argument: 0, pointers: 1, isString: true }],
        returns: 'first-argument',
        signature: 'sss',
      },
      strncpy: {
        reads: [boundedString(1, 2)],
        writes: [{ ...boundedString(0, 2), pointers: 1 }],
        returns: 'first-argument',
        signature: 'sssz',
      },
      strncat: {
        reads: [...strings(0), boundedString(1, 2)],
        writes: [{ argument: 0, pointers: 1, isString: true }],
        returns: 'first-argument',
        signature: 'sssz',
      },

      'atoi atol': { reads: strings(0) },
      'strtol strtoul strtoll strtoull strtoimax strtoumax strtod strtof strtold': {
        reads: strings(0),
        storesEnd: true,
      },
      'strerror __ctype_b_loc __ctype_tolower_loc __ctype_toupper_loc': { returns: 'system-memory-not-null' },
    }),
    'atoll atof': { reads: strings(0) },
    stpcpy: {
      reads: strings(1),
      writes: [{ argument: 0, pointers: 1, isString: true }],
      returns: 'inside-first-argument',
      signature: 'sss',
    },
    stpncpy: {
      reads: [boundedString(1, 2)],
      writes: [{ ...boundedString(0, 2), pointers: 1 }],
      returns: 'inside-first-argument',
      signature: 'sssz',
    },
    'index rindex': { reads: strings(0), returns: 'inside-first-argument', signature: 'ssi' },
    strchrnul: { reads: strings(0), returns: 'inside-first-argument' },
    strcasestr: { reads: strings(0, 1), returns: 'inside-first-argument' },
    'toupper tolower': { signature: 'ii' },
    'isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit': {},
    // These keep a pointer into a string, or return one of either side's.
    'strtok strtok_r strsep strerror_r': { opaque: 'returns' },
  },
);
