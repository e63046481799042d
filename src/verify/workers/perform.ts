import { deserialize, serialize } from 'node:v8';
import { SourceError } from '../../c/source-error.js';
import { translate } from '../../c/translate.js';
import { findSafeguards, proveHazards, proveWithoutTrust } from '../../checks/prove-hazards.js';
import { createChecker } from '../../engine/checker.js';
import type { Checker } from '../../engine/checker-types.js';
import { link } from '../../ir/link.js';
import type { Program } from '../../ir/program.js';
import { relocate } from '../../ir/relocate.js';
import type { Unit } from '../../ir/unit.js';
import { findHazards } from '../../search/search.js';
import { effectsOf, isConcurrent } from '../../slice/effects.js';
import { programDigest } from '../../slice/program-digest.js';
import { outline } from '../grouping/outline.js';
import { KEPT_PROGRAMS, KEPT_UNIT_BYTES } from '../limits.js';
import {
  type Answers,
  type AssertionRequest,
  type EarlyAnswer,
  type ProgramTask,
  type Reply,
  shared,
  type Task,
  type TranslateTask,
  type Translation,
} from './tasks.js';

interface Linked {
  readonly program: Program;
  checker?: Checker;
}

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
  private readonly programs = new Recent<Linked>(KEPT_PROGRAMS);

  async perform(task: Task, sendEarly: (early: EarlyAnswer) => void = () => {}): Promise<Reply<unknown>> {
    try {
      return { value: task.kind === 'translate' ? await this.translate(task) : this.answer(task, sendEarly) };
    } catch (error) {
      this.programs.delete(task.key);
      return { failure: { kind: 'crashed', message: `threadproof failed on it (${error})` } };
    }
  }

  private async translate({ key, preprocessed, options, copy }: TranslateTask): Promise<Translation> {
    try {
      const read = await translate(preprocessed, options);
      // A unit is the same whichever tree it is read from, so both ends of a change and the cache can share it.
      const unit = copy ? relocate(read, (path) => path.replaceAll(copy.from, copy.to)) : read;
      const bytes = shared(serialize(unit));
      this.units.get(key, bytes.length, () => unit);
      return { outline: outline(unit), bytes };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return { error: { file: error.file, line: error.line, message: error.message } };
    }
  }

  private answer(task: ProgramTask, sendEarly: (early: EarlyAnswer) => void): unknown {
    const linked = this.programs.get(task.key, 1, () => ({
      program: link(task.units.map(({ key, bytes }) => this.units.get(key, bytes.length, () => deserialize(bytes)))),
    }));
    const { program } = linked;
    switch (task.kind) {
      case 'digest':
        return programDigest(program);
      case 'is-concurrent':
        return isConcurrent(program);
      case 'effects':
        return effectsOf(program);
      case 'prove-hazards':
        return proveHazards(program);
      case 'prove-without-trust':
        return proveWithoutTrust(program);
      case 'safeguards':
        return findSafeguards(program);
      case 'search-hazards':
        return findHazards(program, { runs: task.options.invocations ?? [], steering: task.steering });
      default:
        linked.checker ??= createChecker(program, task.options, task.size);
        return askChecker(linked.checker, program, task, sendEarly);
    }
  }
}

function askChecker(
  checker: Checker,
  { units }: Program,
  { kind, assertions: indices }: AssertionRequest,
  sendEarly: (early: EarlyAnswer) => void,
): Answers[keyof Answers][] {
  const assertions = indices.map(([unit, index]) => units[unit].assertions[index]);
  switch (kind) {
    case 'prove':
    case 'prove-or-divide': {
      const rows = new Map(assertions.map((assertion, row) => [assertion, row]));
      const answers: Answers[typeof kind][] = [];
      for (const [assertion, answer] of checker.prove(assertions, kind === 'prove-or-divide')) {
        const row = rows.get(assertion) as number;
        answers[row] = answer;
        if ('verdict' in answer) sendEarly({ row, answer });
      }
      return answers;
    }
    case 'search': {
      const findings = checker.search(assertions);
      return assertions.map((assertion) => findings.get(assertion));
    }
    case 'decide':
      return checker.decide(assertions);
    default:
      return assertions.map((assertion) => checker[kind](assertion));
  }
}
