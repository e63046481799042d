/** One file cannot be read. `file` and `line` give the place of the fault, which may be in a header. */
export declare class SourceError extends Error {
    readonly file: string;
    readonly line: number | undefined;
    readonly name = "SourceError";
    constructor(file: string, line: number | undefined, message: string);
}
/** No file can be read, because there is no C compiler to preprocess with. */
export declare class CompilerMissingError extends Error {
    readonly name = "CompilerMissingError";
}
/** Stands in for any message about a file whose content must stay out of reports. */
export declare const OUTSIDE_MESSAGE: string;
