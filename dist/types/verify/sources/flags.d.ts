/** A compiler flag. Those that take a path are told apart, so that the path can be moved to the base's copy. */
export type Flag = {
    readonly name: string;
    readonly path: string;
} | {
    readonly name: string;
    readonly path?: never;
};
/** The user's own flags, which all go to the compiler. Relative paths start from `folder`. */
export declare function parseFlags(words: readonly string[], folder: string): Flag[];
/** `undefined` unless the option takes a path, other than one that starts from the system root. */
export declare function pathFlag(name: string, value: string, locate: (path: string) => string): Flag | undefined;
export declare function spellFlags(flags: readonly Flag[], move: (path: string) => string): string[];
export declare function isForcedInclude({ name }: Flag): boolean;
