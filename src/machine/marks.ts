import type { Machine } from './machine.js';
import { endProgram, unsupported } from './stop.js';
import { UNKNOWNS } from './value.js';

/** Runs an instruction that computes nothing: a fence, a part of an assertion, or the end of all paths. */
export function mark(machine: Machine, site: number): void {
  const { monitor, process } = machine;
  const { instruction } = machine.image.nodes[site];
  if (instruction.kind === 'fence') {
    if (machine.isObserved) monitor.fence(instruction.order);
  } else if (instruction.kind === 'check') {
    machine.guard?.checks.add(site);
    machine.record(site, () => ({ kind: 'check' }));
  } else if (instruction.kind === 'fail') {
    if (process.doubt) monitor.undecided(process.doubt, site);
    else monitor.fault({ kind: 'assertion' }, site);
    if (instruction.aborts) endProgram(false);
  } else endProgram(false);
}

/** Stops the thread at a step that `poison` would decide, after noting an assertion that it could fail at once. */
export function undecided({ image, monitor }: Machine, poison: number, site: number): never {
  const unknown = UNKNOWNS[poison] ?? UNKNOWNS[1];
  const { instruction, next } = image.nodes[site];
  for (const side of instruction.kind === 'branch' ? next : []) {
    const target = image.firstSiteAround(site) + side;
    if (image.nodes[target].instruction.kind === 'fail') monitor.undecided(unknown, target);
  }
  unsupported(`what happens next depends on ${unknown.subject}`, site);
}
