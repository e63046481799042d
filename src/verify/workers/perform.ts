import { deserialize, serialize } from 'node:v8';
import { SourceError } from '../../c/source-error.js';
import { translate } from '../../c/translate.js';
import { createChecker } from '../../engine/checker.js';
import type { Checker } from '../../engine/checker-types.js';
import { link } from '../../ir/link.js';
import type { Unit } from '../../ir/unit.js';
import { outline } from '../grouping/outline.js';
import type { Answers, CheckTask, Outcome, Task, TranslateTask, Translation } from './tasks.js';

/** Counted in serialised bytes, of which a unit takes a few times as many in memory. */
const KEPT_UNIT_BYTES = 64 * 2 ** 20;
/** A comparison asks about a program at its two ends in turn. */
const KEPT_CHECKERS = 2;

/** Keeps what was used last, up to a total weight. */
class Recent<Value> {
  private readonly entries = new Map<string, { readonly value: Value; readonly weight: number }>();
  private total = 0;

  constructor(private readonly capacity: number) {}

  get(key: string, weight: number, compute: () => Value): Value {
    const known = this.entries.get(key);
    this.delete(key);
    for (const oldest of this.entries.keys()) {
      if (this.total + weight <= this.capacity) break;
      this.delete(oldest);
    }
    const entry = known ?? { value: compute(), weight };
    this.entries.set(key, entry);
    this.total += weight;
    return entry.value;
  }

  delete(key: string): void {
    this.total -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}

/** Does a worker's tasks, one at a time. */
export class Performer {
  private readonly units = new Recent<Unit>(KEPT_UNIT_BYTES);
  private readonly checkers = new Recent<{ readonly units: readonly Unit[]; readonly checker: Checker }>(KEPT_CHECKERS);

  async perform(task: Task): Promise<Outcome<unknown>> {
    try {
      return { value: task.kind === 'translate' ? await this.translate(task) : this.check(task) };
    } catch (error) {
      this.checkers.delete(task.key);
      return { failure: { kind: 'crashed', message: `threadproof failed on it (${error})` } };
    }
  }

  private async translate({ key, preprocessed, options }: TranslateTask): Promise<Translation> {
    try {
      const unit = await translate(preprocessed, options);
      const serialised = serialize(unit);
      const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
      bytes.set(serialised);
      this.units.get(key, bytes.length, () => unit);
      return { outline: outline(unit), bytes };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return { error: { file: error.file, line: error.line, message: error.message } };
    }
  }

  private check(task: CheckTask): Answers[CheckTask['kind']][] {
    const { units, checker } = this.checkers.get(task.key, 1, () => {
      const linked = task.units.map(({ key, bytes }) => this.units.get(key, bytes.length, () => deserialize(bytes)));
      return { units: linked, checker: createChecker(link(linked), task.options) };
    });
    const assertions = task.assertions.map(([unit, index]) => units[unit].assertions[index]);
    const { kind } = task;
    if (kind === 'decide' || kind === 'decideOrDivide') return checker[kind](assertions);
    return assertions.map((assertion) => checker[kind](assertion));
  }
}
