import { type Tree, WORK_TREE } from '../../change/base-tree.js';
import { type Dependencies, findCauses } from '../../change/causes.js';
import type { FileDiff } from '../../change/diff.js';
import type { Position } from '../../ir/unit.js';
import { ensure } from '../../support/collections.js';
import type { Remark } from '../../verdicts/reason.js';
import type { RemoteChecker } from '../assertions/remote-checker.js';
import type { LinkTarget, Occurrence } from '../snapshot.js';
import { readText, splitLines } from '../sources/files.js';
import type { Ends } from './altered-targets.js';
import type { JudgedPair } from './assertions.js';

/** The lines that an obligation depends on at one end, and the targets in which it does. */
export interface Grounds {
  readonly lines: readonly Position[];
  readonly callees?: Dependencies['callees'];
  readonly targets: readonly LinkTarget[];
}

/** Finds the changed lines that are at fault for regressions. */
export class Blame {
  private readonly texts = new Map<string, string[]>();

  constructor(
    private readonly diffs: readonly FileDiff[],
    private readonly baseTree: Tree,
  ) {}

  causesOf({ head, base }: Ends<Grounds>): Remark[] {
    return findCauses(this.diffs, {
      head: this.dependencies(head, WORK_TREE),
      base: this.dependencies(base, this.baseTree),
    });
  }

  /** An assertion depends on its slice where it does worst at the head, and on all its slices at the base. */
  async ofAssertions(regressions: readonly JudgedPair[], checker: RemoteChecker): Promise<Map<JudgedPair, Remark[]>> {
    const formerOf = ({ base }: JudgedPair): readonly Occurrence[] => base?.site.occurrences ?? [];
    const asked = regressions.flatMap((pair) => [pair.head.occurrence, ...formerOf(pair)]);
    const answerFor = await checker.ask('slice', asked);
    const groundsOf = (occurrences: readonly Occurrence[]): Grounds => ({
      lines: occurrences.flatMap((occurrence) => {
        const answer = answerFor(occurrence);
        const { position } = occurrence.target.units[occurrence.unit].assertions[occurrence.index];
        return [position, ...('value' in answer ? answer.value : [])];
      }),
      targets: occurrences.map(({ target }) => target),
    });
    return new Map(
      regressions.map((pair) => [
        pair,
        this.causesOf({ head: groundsOf([pair.head.occurrence]), base: groundsOf(formerOf(pair)) }),
      ]),
    );
  }

  private dependencies({ lines, callees, targets }: Grounds, tree: Tree): Dependencies {
    const textOf = ({ file, line }: Position): string | undefined =>
      ensure(this.texts, tree.locate(file), (path) => splitLines(readText(path) ?? ''))[line - 1];
    return {
      slice: lines,
      callees,
      words: new Set(lines.flatMap((position) => textOf(position)?.match(/\w+/g) ?? [])),
      sources: new Set(targets.flatMap(({ units }) => units.flatMap((unit) => unit.sources))),
    };
  }
}
