import { liveTemps } from '../ir/liveness.js';
import type { Machine } from './machine.js';
import type { Thread } from './thread.js';
import { hashOf, mix } from './value.js';

const STATUSES = { running: 1, halted: 2, finished: 3 } as const;

/**
 * Equal for the states that equivalent orders lead to. Two different states may collide too: that can only make the
 * search miss a failure.
 */
export function hashOfState(machine: Machine): number {
  let hash = mix(machine.memory.hash, machine.exclusive ? machine.exclusive.thread.id + 1 : 0);
  for (const thread of machine.threads) {
    thread.hash ??= hashOfThread(machine, thread);
    hash = mix(hash, thread.hash);
  }
  // Small integers are stored in a set without being boxed.
  return hash >> 1;
}

function hashOfThread(machine: Machine, thread: Thread): number {
  let hash: number = STATUSES[thread.status];
  if (thread.status === 'halted') return hash;
  hash = mix(mix(hash, hashOf(thread.result)), thread.pause.kind === 'input' ? 1 : 0);
  if (thread.isCancelled) hash = mix(hash, 1);
  for (const value of thread.keyValues.values()) hash = mix(hash, hashOf(value));
  for (const frame of thread.stack) {
    if (frame.kind === 'routine') {
      hash = mix(hash, frame.progress);
      continue;
    }
    const live = liveTemps(frame.body)[frame.at];
    machine.setting.meter.spend(1 + (live.length >> 1));
    hash = mix(mix(hash, frame.symbolIndex), frame.at);
    for (const temp of live) hash = mix(hash, hashOf(frame.temps[temp]));
  }
  return hash;
}
