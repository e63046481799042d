import type { GraphPointsTo } from '../../pointers/points-to.js';
import type { Builder } from '../builder.js';
import { rewriteNeighbours } from './bit-fields.js';
import { weakenJoinsOfDetached } from './detached.js';
import { weakenInChildren } from './forks.js';
import { Inspection } from './inspection.js';
import { writeManagedBytes } from './managed-bytes.js';

/**
 * Adds the effects that few programs can observe, where this one can. Telling that takes the whole graph and its
 * points-to sets, and adding them everywhere would cost every program nodes and proofs.
 */
export function amend(builder: Builder, pointsTo: GraphPointsTo): void {
  const inspection = new Inspection(builder, pointsTo);
  // All are found before any is made, since a change moves steps to other nodes.
  const changes = [weakenInChildren, weakenJoinsOfDetached, writeManagedBytes, rewriteNeighbours].flatMap((find) =>
    find(inspection),
  );
  for (const change of changes) change();
}
