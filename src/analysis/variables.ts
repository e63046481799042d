import { type Space, variableIn } from '../domains/environment.js';
import type { MemoryLayout } from '../program/memory/memory.js';

/** The three spaces of an environment. */
export const TEMPS: Space = 0;
export const PRIVATE: Space = 1;
export const SHARED: Space = 2;

export function tempVariable(temp: number): number {
  return variableIn(TEMPS, temp);
}

/**
 * A shared cell's variable is the thread's view of it: its value at the thread's latest access. A load finds there
 * either that value or the value of a store that another thread has made since.
 */
export function cellVariable(memory: MemoryLayout, cell: number): number {
  return variableIn(memory.cells[cell].shared ? SHARED : PRIVATE, cell);
}
