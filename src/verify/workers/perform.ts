import { deserialize, serialize } from 'node:v8';
import { SourceError } from '../../c/source-error.js';
import { translate } from '../../c/translate.js';
import { proveHazards } from '../../checks/prove-hazards.js';
import { createChecker } from '../../engine/checker.js';
import type { Checker } from '../../engine/checker-types.js';
import { link } from '../../ir/link.js';
import type { Program } from '../../ir/program.js';
import type { Unit } from '../../ir/unit.js';
import { findHazards } from '../../search/search.js';
import { effectsOf, isConcurrent } from '../../slice/effects.js';
import { programDigest } from '../../slice/program-digest.js';
import { outline } from '../grouping/outline.js';
import { KEPT_PROGRAMS, KEPT_UNIT_BYTES } from '../limits.js';
import type { Answers, AssertionRequest, ProgramTask, Reply, Task, TranslateTask, Translation } from './tasks.js';

interface Linked {
  readonly program: Program;
  /** It holds the inlined graph, which only assertions need. */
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

  async perform(task: Task): Promise<Reply<unknown>> {
    try {
      return { value: task.kind === 'translate' ? await this.translate(task) : this.answer(task) };
    } catch (error) {
      this.programs.delete(task.key);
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

  private answer(task: ProgramTask): unknown {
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
      case 'search-hazards':
        return findHazards(program, { runs: task.options.invocations ?? [], steering: task.steering });
      default:
        linked.checker ??= createChecker(program, task.options);
        return askChecker(linked.checker, program, task);
    }
  }
}

function askChecker(checker: Checker, { units }: Program, request: AssertionRequest): Answers[keyof Answers][] {
  const assertions = request.assertions.map(([unit, index]) => units[unit].assertions[index]);
  const { kind } = request;
  if (kind === 'decide' || kind === 'decideOrDivide') return checker[kind](assertions);
  return assertions.map((assertion) => checker[kind](assertion));
}
