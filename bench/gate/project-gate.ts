import { exitStatus } from '../../src/verify/gate.js';
import type { RemoteHazards } from '../../src/verify/hazards/remote-hazards.js';
import { type CompleteOptions, completeOptions } from '../../src/verify/options/options.js';
import { Reader, type Reading } from '../../src/verify/reader.js';
import type { HazardResult, Report } from '../../src/verify/result.js';
import { Scope } from '../../src/verify/sources/scope.js';
import { Verification } from '../../src/verify/verification.js';
import { reportOn } from '../../src/verify/verify.js';
import { Pool } from '../../src/verify/workers/pool.js';
import { startWorker } from '../../src/verify/workers/start.js';
import { Checkout, type ProjectRow } from './checkout.js';

/** Finds no assertions, so that only hazards are checked. */
class HazardsOnlyReader extends Reader {
  override async read(...request: Parameters<Reader['read']>): Promise<Reading[]> {
    const readings = await super.read(...request);
    return readings.map((each) => ({ ...each, units: each.units.map((unit) => ({ ...unit, assertions: [] })) }));
  }
}

/** Goes on with the units and the workers' replies of earlier runs, which are kept under hashes of their content. */
class ResumedVerification extends Verification {
  constructor(
    options: CompleteOptions,
    pool: Pool,
    override readonly reader: Reader,
    override readonly hazards: RemoteHazards,
  ) {
    super(options, new Scope(options), pool);
  }
}

/** Runs the gate for hazards again and again on a scratch clone of one project. */
export class ProjectGate extends Checkout {
  private readonly pool = new Pool(1, startWorker);
  private readonly reader: Reader;
  private readonly hazards: RemoteHazards;

  constructor(project: ProjectRow, checkouts: string) {
    super(project, checkouts);
    const options = this.options(undefined);
    this.reader = new HazardsOnlyReader(options, this.pool);
    this.hazards = new Verification(options, new Scope(options), this.pool).hazards;
  }

  report(base?: string): Promise<Report> {
    return reportOn(this.resume(base));
  }

  close(): void {
    this.pool.close();
  }

  private resume(base: string | undefined): Verification {
    return new ResumedVerification(this.options(base), this.pool, this.reader, this.hazards);
  }

  private options(base: string | undefined): CompleteOptions {
    return completeOptions({
      cwd: this.root,
      paths: this.paths,
      compilerFlags: this.flags,
      hazards: 'fail',
      jobs: 1,
      base,
    });
  }
}

/** The hazards that fail the gate. */
export function regressionsIn(report: Report): HazardResult[] {
  const fails = (hazard: HazardResult): boolean =>
    exitStatus({ ...report, hazards: [hazard] }, 'regressed', 'fail') === 1;
  return report.hazards?.filter(fails) ?? [];
}

export function describe({ change, kind, file, line, message, causes = [] }: HazardResult): string {
  const blamed = causes.map((cause) => `${cause.file}:${cause.line}`).join(' ');
  return `    ${change} ${kind} at ${file}:${line}: ${message} (causes: ${blamed})`;
}
