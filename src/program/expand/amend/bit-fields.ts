import type { Access, BitFieldRun } from '../../../ir/instruction.js';
import { read, type Step } from '../../graph.js';
import { type Builder, movedBy } from '../builder.js';
import { storeTo } from '../library/call.js';
import type { Amendment, Inspection, Touches } from './inspection.js';

/** Some bits of a run of bit-fields, counted from its first. */
interface Field {
  readonly start: number;
  readonly access: Pick<Access, 'type' | 'text'>;
}

const startOf = ({ bit }: Access, run: BitFieldRun): number => bit - 8 * run.offset;
const endOf = ({ start, access }: Field): number => start + access.type.bits;

function accessTo({ start, access: { type, text } }: Field, stored: Access, run: BitFieldRun): Access {
  const byte = start >> 3;
  const location = { offset: -byte, bytes: run.bytes };
  return { address: movedBy(stored.address, run.offset + byte), type, bit: start & 7, location, order: 'plain', text };
}

/** The bits from `start` to `end` as fields of no more than a byte each. */
function bytesBetween(start: number, end: number, text: string): Field[] {
  const fields: Field[] = [];
  for (let bit = start; bit < end; bit = (bit | 7) + 1) {
    const bits = Math.min(end, (bit | 7) + 1) - bit;
    fields.push({ start: bit, access: { type: { kind: 'integer', bits, signed: false }, text } });
  }
  return fields;
}

/**
 * The rest of the run of `stored`, divided as `loads` read it, so that writing a field back leaves its value known.
 * Bits that no load reads are left out. If a load reads the run in another way, all of them are kept.
 */
function neighboursOf(stored: Access, run: BitFieldRun, loads: readonly Access[]): Field[] {
  const own: Field = { start: startOf(stored, run), access: stored };
  const fields = new Map<string, Field>([[`${own.start} ${stored.type.bits}`, own]]);
  for (const access of loads) {
    const start = access.location?.bytes === run.bytes ? startOf(access, access.location) : Number.NaN;
    const key = `${start} ${access.type.bits}`;
    if (!fields.has(key)) fields.set(key, { start, access });
  }
  const sorted = [...fields.values()].sort((a, b) => a.start - b.start);
  const isDivision = sorted.every((field, index) => field.start >= (index === 0 ? 0 : endOf(sorted[index - 1])));
  if (isDivision) return sorted.filter((field) => field !== own);
  const text = `the bit-fields beside ${stored.text}`;
  return [...bytesBetween(0, own.start, text), ...bytesBetween(endOf(own), 8 * run.bytes, text)];
}

function wholeRun({ address }: Access, { offset, bytes }: BitFieldRun): Step {
  return { kind: 'clobber', to: movedBy(address, offset), bytes, zeroes: false, from: undefined, provider: undefined };
}

function loadsAmong(touches: Iterable<{ readonly node: number }>, { nodes }: Builder): Access[] {
  return [...touches].map(({ node }) => nodes[node].step).flatMap((step) => (step.kind === 'load' ? step.access : []));
}

/**
 * A store to a bit-field reads its whole run and writes that back, and so undoes a store to a neighbour that comes in
 * between. Where another thread writes the run, the store gets a load of each neighbour before it and a store after.
 * The analysis then tells by itself whether a lock or a join keeps the two apart.
 */
export function rewriteNeighbours(inspection: Inspection): Amendment[] {
  const { builder } = inspection;
  const stores = builder.nodes.flatMap(({ step }, node) =>
    step.kind === 'store' && step.access.location ? { node, access: step.access, run: step.access.location } : [],
  );
  if (stores.length === 0 || builder.threads.length === 1) return [];
  const touchesOf = (...kinds: Step['kind'][]): Touches =>
    inspection.touchesOf(inspection.nodesWhere(({ kind }) => kinds.includes(kind)));
  const [loads, writes] = [touchesOf('load'), touchesOf('store', 'clobber')];

  return stores.flatMap(({ node, access, run }) => {
    const { thread } = builder.nodes[node];
    const reach = inspection.reachOf(wholeRun(access, run));
    const isElsewhere = (write: { readonly node: number }): boolean => builder.nodes[write.node].thread !== thread;
    if (inspection.flow.isSingle(thread) && ![...writes.meeting(reach)].some(isElsewhere)) return [];
    const saved = neighboursOf(access, run, loadsAmong(loads.meeting(reach), builder)).map((field) => ({
      target: builder.temp(field.access.type),
      access: accessTo(field, access, run),
    }));
    return inspection.surround(
      node,
      saved.map((load): Step => ({ kind: 'load', ...load })),
      saved.map((load) => storeTo(load.access, read(load.target))),
    );
  });
}
