import { type Tree, WORK_TREE } from '../../change/base-tree.js';
import { type Dependencies, findCauses } from '../../change/causes.js';
import type { FileDiff } from '../../change/diff.js';
import { ensure } from '../../support/collections.js';
import type { Remark } from '../../verdicts/reason.js';
import type { Inquiry } from '../inquiry.js';
import type { Occurrence } from '../snapshot.js';
import { readText, splitLines } from '../sources/files.js';

/** Where a regressed assertion does worst at the head, and everywhere that it was at the base. */
export interface Regression {
  readonly head: Occurrence;
  readonly base: readonly Occurrence[];
}

/** The causes of each regression. */
export async function blame(
  regressions: readonly Regression[],
  diffs: readonly FileDiff[],
  baseTree: Tree,
  inquiry: Inquiry,
): Promise<Map<Regression, Remark[]>> {
  const asked = regressions.flatMap(({ head, base }) => [head, ...base]);
  const answerFor = await inquiry.ask('slice', asked);
  const texts = new Map<string, string[]>();
  const linesOf = (path: string): string[] => ensure(texts, path, () => splitLines(readText(path) ?? ''));

  const dependencies = (occurrences: readonly Occurrence[], tree: Tree): Dependencies => {
    const slice = occurrences
      .flatMap((occurrence) => {
        const answer = answerFor(occurrence);
        const { position } = occurrence.target.units[occurrence.unit].assertions[occurrence.index];
        return [position, ...('value' in answer ? answer.value : [])];
      })
      .map((position) => ({ ...position, file: tree.restore(position.file) }));
    return {
      slice,
      words: new Set(slice.flatMap(({ file, line }) => linesOf(tree.locate(file))[line - 1]?.match(/\w+/g) ?? [])),
      sources: new Set(occurrences.flatMap(({ target }) => target.units.flatMap((unit) => unit.sources))),
    };
  };
  const causesOf = ({ head, base }: Regression): Remark[] =>
    findCauses(diffs, { head: dependencies([head], WORK_TREE), base: dependencies(base, baseTree) });
  return new Map(regressions.map((regression) => [regression, causesOf(regression)]));
}
