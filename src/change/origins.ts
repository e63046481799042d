import type { Position } from '../ir/unit.js';
import { append } from '../support/collections.js';
import { lastNameIn, lineKey } from '../verdicts/lines.js';
import type { Obligation } from '../verdicts/obligation.js';
import { type FileDiff, followLine, type Hunk } from './diff.js';

/** Follows lines through the diffs of a change. */
export class LineMap {
  private readonly diffs: Readonly<Record<keyof Hunk, ReadonlyMap<string | undefined, FileDiff>>>;

  constructor(diffs: readonly FileDiff[]) {
    const byFile = (end: keyof Hunk) => new Map(diffs.map((diff) => [diff[end], diff]));
    this.diffs = { base: byFile('base'), head: byFile('head') };
  }

  /** Equal for the two ends of a line that the change left alone, and for all lines of one hunk. */
  keyOf(end: keyof Hunk, { file, line }: Position): string {
    const diff = this.diffs[end].get(file);
    const place = followLine(diff?.hunks ?? [], end, line);
    const name = diff?.head ?? file;
    return 'line' in place ? lineKey({ file: name, line: place.line }) : `#${place.hunk}:${name}`;
  }

  isChanged(end: keyof Hunk, { file, line }: Position): boolean {
    return 'hunk' in followLine(this.diffs[end].get(file)?.hunks ?? [], end, line);
  }

  /** The name that a file of the head had at the base. */
  formerName(file: string): string {
    return this.diffs.head.get(file)?.base ?? file;
  }

  /** Where a line of the head was. For a changed one, these are the lines that its hunk replaced. */
  formerLines(position: Position): Position[] {
    const hunks = this.diffs.head.get(position.file)?.hunks ?? [];
    const reversed = hunks.map(({ base, head }) => ({ base: head, head: base }));
    const place = followLine(reversed, 'base', position.line);
    const file = this.formerName(position.file);
    if ('line' in place) return [{ file, line: place.line, column: 1 }];
    const { start, text } = hunks[place.hunk].base;
    return text.map((_, row) => ({ file, line: start + row, column: 1 }));
  }
}

/**
 * Finds what an obligation of the head was at the base. Unlike an assertion, a hazard's place may have several
 * origins, as when two accesses become one in a helper, and several places may have one. When in doubt it has one,
 * since a hazard with none is taken for new.
 */
export class Origins<Item extends { readonly obligation: Obligation }> {
  private readonly byKey = new Map<string, Item[]>();

  constructor(
    base: readonly Item[],
    private readonly lines: LineMap,
  ) {
    for (const item of base) for (const key of this.keysOf('base', item.obligation)) append(this.byKey, key, item);
  }

  of(obligation: Obligation): readonly Item[] {
    const key = this.keysOf('head', obligation).find((each) => this.byKey.has(each));
    return this.byKey.get(key ?? '') ?? [];
  }

  /** From the strongest evidence to the weakest. */
  private keysOf(end: keyof Hunk, { kind, position, function: name, subject }: Obligation): string[] {
    const line = this.lines.keyOf(end, position);
    const keys = [
      `line ${line} in ${name}`,
      // A diff of reordered functions pairs lines that only look alike, so the function's name outranks it.
      `${subject} in ${name}`,
      // Its function was renamed.
      `line ${line}`,
      // It moved into a helper or out of one.
      ...(this.lines.isChanged(end, position) ? [`moved ${lastNameIn(subject)}`] : []),
    ];
    return keys.map((key) => `${kind} ${key}`);
  }
}
