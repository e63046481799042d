/** One file cannot be read. `file` and `line` give the place of the fault, which may be in a header. */
export class SourceError extends Error {
  override readonly name = 'SourceError';

  constructor(
    readonly file: string,
    readonly line: number | undefined,
    message: string,
  ) {
    super(message);
  }
}

/** No file can be read, because there is no C compiler to preprocess with. */
export class CompilerMissingError extends Error {
  override readonly name = 'CompilerMissingError';
}

/** Stands in for any message about a file whose content must stay out of reports. */
export const OUTSIDE_MESSAGE =
  'cannot read this included file as C, and it is outside the working folder, so it is not quoted; ' +
  'compile the source to see the error';
