/** What the compiler and its flags decide about the meaning of C. Sizes are in bytes. */
export interface Target {
    readonly clang: boolean;
    readonly littleEndian: boolean;
    /** The year and month of the standard, as in `__STDC_VERSION__`. */
    readonly standard: number;
    readonly gnuKeywords: boolean;
    readonly c23Keywords: boolean;
    readonly gnuInline: boolean;
    readonly openMp: boolean;
    readonly intBytes: number;
    readonly longBytes: number;
    readonly pointerBytes: number;
    readonly longDoubleBytes: number;
    /** Spelled as in C, such as `long unsigned int`. */
    readonly sizeType: string;
    readonly differenceType: string;
    readonly wideCharacterType: string;
    /** The most that `long long`, `double` and `long double` are aligned to inside a struct. */
    readonly scalarAlignment: number;
    readonly biggestAlignment: number;
    readonly vaList: {
        readonly shape: 'array' | 'struct' | 'pointer';
        readonly bytes: number;
    };
    readonly signedChar: boolean;
    readonly signedBitFields: boolean;
    readonly microsoftBitFields: boolean;
    /** Whether `struct tag;` inside a struct is an anonymous member. */
    readonly microsoftMembers: boolean;
    readonly unnamedBitFieldsAlign: boolean;
    readonly shortEnums: boolean;
    readonly signedOverflowWraps: boolean;
    /** The initial value of `#pragma pack`. */
    readonly pack: number | undefined;
}
type Macros = ReadonlyMap<string, string>;
export declare function targetOf(macros: Macros, flags: readonly string[]): Target;
export {};
