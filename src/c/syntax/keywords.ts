import type { CompilerTarget } from '../target.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const STORAGE_KEYWORDS: ReadonlySet<string> = new Set(
  words('typedef extern static auto register _Thread_local __inline__ _Noreturn __constexpr'),
);
export const QUALIFIER_KEYWORDS: ReadonlySet<string> = new Set(words('const volatile __restrict__ _Atomic'));
export const BASIC_TYPE_KEYWORDS: ReadonlySet<string> = new Set(
  words('void char short int long float double signed unsigned _Bool _Complex __int128 __auto_type'),
);
/** Every keyword that can start a declaration or a type name. */
export const SPECIFIER_KEYWORDS: ReadonlySet<string> = new Set([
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
export function keywordsOf(target: CompilerTarget): ReadonlyMap<string, string> {
  return new Map([
    ...[...SPECIFIER_KEYWORDS, ...OTHER_KEYWORDS].map((word) => [word, word] as const),
    ...IGNORED.map((word) => [word, ''] as const),
    ...Object.entries({
      ...ALTERNATIVES,
      ...(target.gnuKeywords && GNU),
      ...(target.standard >= 199901 && C99),
      ...(target.c23Keywords && C23),
    }),
  ]);
}
