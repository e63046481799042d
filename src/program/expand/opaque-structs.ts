import { type Expression, splitAddress, walk } from '../../ir/expression.js';
import type { RecordRef } from '../../ir/unit.js';
import { groupBy } from '../../support/collections.js';
import { allExpressionsOf, REGISTRY, type Step } from '../graph.js';
import { reachOf } from '../memory/reach.js';
import type { GraphPointsTo } from '../pointers/points-to.js';
import type { Builder } from './builder.js';

/** A shorter step is taken for one through a caller's text. Members that near the start are told by their width. */
const START_BYTES = 4;

interface OpaqueStruct {
  /** Has the pointers to it that callers have been given. */
  readonly registry: number;
  readonly bytes: number;
}

/**
 * The structs of a library whose members its callers cannot see. A caller can only hand a pointer to one back, so it is
 * kept apart from all else that has escaped. That holds while such pointers pass as results and parameters of their own
 * type. Where one may take another way, as a `void *` or through a caller's memory, the struct escapes after all.
 */
export class OpaqueStructs {
  private readonly structs = new Map<string, OpaqueStruct>();
  private readonly exposed = new Set<OpaqueStruct>();

  constructor(
    private readonly builder: Builder,
    private readonly pointsTo: GraphPointsTo,
  ) {
    const functions = builder.program.symbols.flatMap(({ definition, linkage }) =>
      builder.isLibrary && definition?.kind === 'function' ? { ...definition.recordTypes, linkage } : [],
    );
    const made = new Set(functions.flatMap(({ result, linkage }) => (linkage === 'internal' ? [] : result?.name)));
    const records = functions.flatMap(({ result, parameters }) =>
      [result, ...parameters].flatMap((each) => each ?? []),
    );
    const defined = records.filter(({ name, bytes }) => made.has(name) && bytes !== undefined);
    for (const [name, alike] of groupBy(defined, (record) => record.name)) {
      const [{ bytes }] = alike;
      if (bytes && alike.every((other) => other.isOpaque && other.bytes === bytes))
        this.structs.set(name, { registry: builder.object({ kind: 'registry', name }), bytes });
    }
  }

  /** Where callers keep a pointer that is declared to be to `record`. */
  registryOf(record: RecordRef | undefined): number {
    return (record && this.structs.get(record.name)?.registry) ?? REGISTRY.world;
  }

  /** Lets those escape whose pointers may take another way, and tells whether there were any. */
  exposeLeaked(): boolean {
    const leaked = [...this.structs.values()].filter(
      (struct) => !this.exposed.has(struct) && (this.mayLeave(struct) || this.mayComeBack(struct)),
    );
    for (const struct of leaked) {
      this.exposed.add(struct);
      this.pointsTo.mergeWithWorld(struct.registry);
    }
    return leaked.length > 0;
  }

  /** Blocks have no types, so any that has escaped and is large enough may be one. A literal may not. */
  private mayLeave({ bytes }: OpaqueStruct): boolean {
    return [...this.pointsTo.escaped].some((escaped) => {
      const object = this.builder.objects[escaped];
      if (!['heap', 'static', 'local', 'thread-local'].includes(object.kind)) return false;
      return object.readOnly ? object.bytes % bytes === 0 : object.bytes >= bytes;
    });
  }

  /** Whether a pointer from outside may be used as one to `struct`, other than to read a number. */
  private mayComeBack(struct: OpaqueStruct): boolean {
    const { bytes } = struct;
    const isOutside = (pointer: Expression): boolean => this.pointsTo.targetsOf(pointer).has(REGISTRY.world);
    const widths = this.widthsAtStartOf(struct);
    const selectsMember = (part: Expression): boolean => {
      if (part.kind === 'array') return part.bytes <= bytes && isOutside(part.pointer);
      const distance = splitAddress(part).bytes;
      return distance >= START_BYTES && distance < bytes && isOutside(part);
    };
    const uses = (step: Step): boolean => {
      if (step.kind === 'load' && step.access.type.kind !== 'pointer') return false;
      if (step.kind === 'clobber' && step.bytes === bytes && isOutside(step.to)) return true;
      if ('access' in step && widths.has(step.access.type.bits) && isOutside(step.access.address)) return true;
      let selects = false;
      for (const expression of allExpressionsOf(step)) {
        walk(expression, (part) => {
          selects ||= selectsMember(part);
        });
      }
      return selects;
    };
    return this.builder.nodes.some(({ step }) => uses(step));
  }

  private widthsAtStartOf({ registry }: OpaqueStruct): Set<number> {
    const { builder, pointsTo } = this;
    const instances = new Set(pointsTo.pointeesOf(registry));
    const targets = builder.nodes.flatMap(({ step }) =>
      step.kind === 'load' ? (reachOf(step, builder, pointsTo)?.targets ?? []) : [],
    );
    const starts = targets.filter(({ object, region }) => instances.has(object) && region.low < START_BYTES);
    return new Set(starts.map(({ region }) => region.bits));
  }
}
