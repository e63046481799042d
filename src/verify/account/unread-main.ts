import { resolve } from 'node:path';
import type { ObligationResult, Report } from '../result.js';
import type { LinkTarget, Snapshot } from '../snapshot.js';
import { isTestOrExample, relativePath } from '../sources/files.js';
import type { Project } from '../sources/project.js';
import type { UnreadFile } from './unread-file.js';

/**
 * The files of a program whose `main` cannot be read are left over, and are analysed as if anyone might call them. What
 * is proved so holds under that `main` too. But the callers that break an obligation may not exist, so it is unproved
 * for want of the `main`, and neither violated nor the fault of a library's caller.
 */
export function withoutUnreadPrograms<Findings extends Pick<Report, 'assertions' | 'hazards'>>(
  findings: Findings,
  { targets }: Snapshot,
  unread: readonly UnreadFile[],
  { scope }: Project,
): Findings {
  // A library is one whether or not its tests and examples can be read.
  const mains = unread.filter(
    ({ path, functions }) => functions.has('main') && !isTestOrExample(relativePath(scope.roots[0], path)),
  );
  if (mains.length === 0) return findings;
  const calledBy = (target: LinkTarget, { words }: UnreadFile): boolean =>
    target.owned.some(({ externals }) =>
      [...externals].some(([name, { linkage }]) => linkage !== 'undefined' && words.has(name)),
    );
  const mainOf = new Map<string, string>();
  const decided = new Set<string>();
  for (const target of targets) {
    const isLeftOver = !target.units.some((unit) => unit.hasMain) && unread.some((file) => calledBy(target, file));
    const main = mains.find((file) => calledBy(target, file)) ?? mains[0];
    for (const source of target.owned.flatMap((unit) => unit.sources)) {
      if (isLeftOver) mainOf.set(source, relativePath(scope.cwd, main.path));
      else decided.add(source);
    }
  }
  const revise = <Result extends ObligationResult>(result: Result): Result => {
    const file = resolve(scope.cwd, result.file);
    const main = decided.has(file) ? undefined : mainOf.get(file);
    return main !== undefined && result.verdict !== 'proved' ? waitingFor(main, result) : result;
  };
  return { ...findings, assertions: findings.assertions.map(revise), hazards: findings.hazards?.map(revise) };
}

function waitingFor<Result extends ObligationResult>(main: string, result: Result): Result {
  const { schedule: _, causes, change, base, ...rest } = result;
  const isLost = base === 'proved' && (change === 'newly-violated' || change === 'lost-proof');
  return {
    ...rest,
    verdict: 'unproved',
    reason: {
      kind: 'unknown-function',
      message: `depends on the \`main\` in ${main}, which could not be read`,
      places: [],
      missing: main,
    },
    ...(base && {
      base: base === 'violated' ? 'unproved' : base,
      change: isLost ? 'lost-proof' : base === 'absent' ? 'new' : 'unchanged',
      ...(isLost && causes && { causes }),
    }),
  } as unknown as Result;
}
