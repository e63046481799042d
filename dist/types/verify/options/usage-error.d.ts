/** The run could not start. The message names the cause and the fix, and is shown without a stack trace. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
