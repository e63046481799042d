import { containerDistancesIn } from './containers.js';
import { expand } from './expand.js';
import { Flow } from './flow.js';
import type { Graph } from './graph.js';
import { layOutMemory, type Memory } from './memory.js';
import type { Program } from './program.js';

/** All that is known of a program before any value is computed. */
export interface ProgramModel {
  readonly graph: Graph;
  readonly flow: Flow;
  readonly memory: Memory;
  isContainerDistance(bytes: bigint): boolean;
}

export function buildModel(program: Program): ProgramModel {
  const { graph, pointsTo } = expand(program);
  const flow = new Flow(graph);
  return { graph, flow, memory: layOutMemory(flow, pointsTo), isContainerDistance: containerDistancesIn(graph) };
}
