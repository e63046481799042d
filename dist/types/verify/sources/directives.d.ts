export interface Include {
    /** As written, without its delimiters. */
    readonly name: string;
    readonly quoted: boolean;
}
/** What a file may include under any macros, found without preprocessing it. */
export interface Includes {
    readonly named: readonly Include[];
    /** A macro supplies some name, which could be any. */
    readonly computed: boolean;
}
/** Replaces each comment by what `replace` makes of it. */
export declare function replaceComments(text: string, replace: (comment: string) => string): string;
export declare function readIncludes(path: string): Includes;
