/** The run could not start. The message names the cause and the fix, and is shown without a stack trace. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
