import { type Expression, operandsOf } from '../../ir/expression.js';
import type { Instruction, Temp } from '../../ir/instruction.js';
import type { ScalarType } from '../../ir/scalar.js';
import type { Node, Position } from '../../ir/unit.js';
import { temp } from './pure.js';

/** A node under construction. A `skip` is a junction, which `finish` leaves out. */
export interface Point {
  instruction: Instruction;
  next: Point[];
  position: Position;
  index: number | undefined;
}

const SKIP: Instruction = { kind: 'skip' };

/** Builds one function's control-flow graph. Code is always added at the current point, reachable or not. */
export class FlowGraphBuilder {
  readonly tempNames: string[] = [];
  private readonly entry: Point;
  private current: Point;
  /** For each temporary of a variable, how many writes to any such temporary there had been after its latest. */
  private readonly lastWrite = new Map<number, number>();
  private writes = 0;

  constructor(public position: Position) {
    this.entry = this.junction();
    this.current = this.entry;
  }

  /** A temporary that is assigned once on any path to its uses. */
  newTemp(type: ScalarType): Temp {
    return { id: this.tempNames.push('') - 1, type };
  }

  /** A temporary that may change while a value computed from it is still waiting; see `hold`. */
  newVariable(type: ScalarType, name: string): Temp {
    const id = this.tempNames.push(name) - 1;
    this.lastWrite.set(id, 0);
    return { id, type };
  }

  junction(): Point {
    return { instruction: SKIP, next: [], position: this.position, index: undefined };
  }

  /** Adds an instruction that goes to `next`. What is added afterwards is unreachable until a junction is entered. */
  end(instruction: Instruction, next: Point[]): void {
    if ('target' in instruction && instruction.target && this.lastWrite.has(instruction.target.id)) {
      this.lastWrite.set(instruction.target.id, ++this.writes);
    }
    const point = this.current;
    point.instruction = instruction;
    point.next = next;
    point.position = this.position;
    this.current = this.junction();
  }

  add(instruction: Instruction): void {
    const next: Point[] = [];
    this.end(instruction, next);
    next.push(this.current);
  }

  jump(target: Point): void {
    this.end(SKIP, [target]);
  }

  /** Goes on at `junction`, which the code so far also falls into. */
  enter(junction: Point): void {
    this.jump(junction);
    junction.next = [this.current];
  }

  branch(condition: Expression, whenTrue: Point, whenFalse: Point): void {
    if (condition.kind === 'constant') this.jump(condition.value === 0n ? whenFalse : whenTrue);
    else this.end({ kind: 'branch', condition }, [whenTrue, whenFalse]);
  }

  /** Computes `value` here, once. */
  pin(value: Expression): Expression {
    if (value.kind === 'constant' || value.kind === 'address') return value;
    const target = this.newTemp(value.type);
    this.add({ kind: 'assign', target, value });
    return temp(target);
  }

  /** Keeps `value` while more code is added. It is copied here only if that code turns out to change what it uses. */
  hold(value: Expression): () => Expression {
    if (value.kind === 'constant' || value.kind === 'address') return () => value;
    const { current: point, writes } = this;
    this.add(SKIP);
    const changed = (part: Expression): boolean =>
      part.kind === 'temp' ? (this.lastWrite.get(part.id) ?? 0) > writes : operandsOf(part).some(changed);
    return () => {
      if (point.instruction.kind === 'assign') return temp(point.instruction.target);
      if (this.writes === writes || !changed(value)) return value;
      point.instruction = { kind: 'assign', target: this.newTemp(value.type), value };
      return temp(point.instruction.target);
    };
  }

  /** The reachable nodes, in depth-first order. A junction stays only where a loop consists of nothing else. */
  finish(): Node[] {
    const order: Point[] = [];
    const pending = [pastJunctions(this.entry)];
    for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
      if (point.index !== undefined) continue;
      point.index = order.push(point) - 1;
      point.next = point.next.map(pastJunctions);
      for (let index = point.next.length - 1; index >= 0; index--) pending.push(point.next[index]);
    }
    return order.map(({ instruction, next, position }) => ({
      instruction: instruction.kind === 'skip' && next.length === 0 ? { kind: 'stop' } : instruction,
      next: next.map((point) => point.index as number),
      position,
    }));
  }
}

function pastJunctions(start: Point): Point {
  const passed = new Set<Point>();
  let point = start;
  while (point.instruction === SKIP && point.next.length === 1 && !passed.has(point)) {
    passed.add(point);
    [point] = point.next;
  }
  for (const junction of passed) junction.next[0] = point;
  return point;
}
