import type { Program } from '../ir/program.js';
import { expand } from './expand/expand.js';
import { Flow } from './flow.js';
import type { Graph } from './graph.js';
import { layOutMemory, type MemoryLayout } from './memory/memory.js';
import { containerDistancesIn } from './pointers/containers.js';

/** All that is known of a program before any value is computed. */
export interface ProgramModel {
  readonly graph: Graph;
  readonly flow: Flow;
  readonly memory: MemoryLayout;
  isContainerDistance(bytes: bigint): boolean;
}

export function buildModel(program: Program): ProgramModel {
  const { graph, pointsTo } = expand(program);
  const flow = new Flow(graph);
  return { graph, flow, memory: layOutMemory(flow, pointsTo), isContainerDistance: containerDistancesIn(graph) };
}
