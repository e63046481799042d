import { append } from '../../support/collections.js';
import { builtUnits } from '../grouping/groups.js';
import type { ReadUnit } from '../reader.js';
import type { Snapshot } from '../snapshot.js';
import { affectedFiles, includersOf } from '../sources/affected.js';
import type { Project } from '../sources/project.js';
import type { UnreadFile } from './unread-file.js';

/** Which of the files that were not checked a change may matter to. Only their text is known, so this errs on yes. */
export class ChangeReach {
  private affected: ReadonlySet<string> | undefined;
  private includers: ReadonlySet<string> | undefined;
  private soleIncluders: ReadonlySet<string> | undefined;
  private linkedNames: ReadonlySet<string> | undefined;

  constructor(
    private readonly project: Project,
    private readonly head: Snapshot,
    private readonly base: Snapshot,
    private readonly changed: ReadonlySet<string>,
  ) {}

  /** The file may include what changed, or be linked with it. */
  coversUnread({ path, words }: UnreadFile): boolean {
    this.affected ??= affectedFiles(this.project, this.changed);
    this.linkedNames ??= this.findLinkedNames();
    return this.affected.has(path) || [...this.linkedNames].some((name) => words.has(name));
  }

  /** The file changed, or names a header that did. */
  coversText(file: string): boolean {
    this.includers ??= includersOf(this.project, this.changed);
    return this.includers.has(file);
  }

  /** The file holds a part of the change that nothing which was checked holds. */
  isOnlyThrough(file: string): boolean {
    if (!this.soleIncluders) {
      const read = new Set(
        [this.head, this.base].flatMap(({ units }) => builtUnits(units).flatMap(({ sources }) => sources)),
      );
      this.soleIncluders = includersOf(this.project, new Set([...this.changed].filter((path) => !read.has(path))));
    }
    return this.soleIncluders.has(file);
  }

  /** The project's own names in the units that differ, and in all units that share one with those. */
  private findLinkedNames(): Set<string> {
    const units = [...this.head.units, ...this.base.units];
    const [now, then] = [this.head, this.base].map((snapshot) => new Set(snapshot.units.map(({ key }) => key)));
    const namesOf = ({ externals }: ReadUnit): string[] =>
      [...externals].flatMap(([name, { system }]) => (system || name === 'main' ? [] : name));
    const users = new Map<string, ReadUnit[]>();
    for (const unit of units) for (const name of namesOf(unit)) append(users, name, unit);
    const names = new Set<string>();
    const linked = new Set(units.filter(({ key }) => !now.has(key) || !then.has(key)));
    for (const unit of linked) {
      for (const name of namesOf(unit).filter((other) => !names.has(other))) {
        names.add(name);
        for (const user of users.get(name) ?? []) linked.add(user);
      }
    }
    return names;
  }
}
