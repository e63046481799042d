import type { Dependence } from '../../slice/dependence.js';
import type { GlobalInvariants } from '../solver/global-invariants.js';
import type { AccessPaths } from './access-paths.js';
import type { Conditions } from './window/conditions.js';

/** What the windows on one fixpoint share. */
export interface LocalContext {
  readonly invariants: GlobalInvariants;
  readonly paths: AccessPaths;
  readonly conditions: Conditions;
  readonly dependence: Dependence;
}
