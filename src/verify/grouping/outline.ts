import { instructionsIn } from '../../engine/sizes.js';
import type { Assertion, Unit, UnitSymbol } from '../../ir/unit.js';

/** An external name of a unit. */
export interface ExternalName {
  readonly kind: UnitSymbol['kind'];
  /** How the unit defines the name, if it does. */
  readonly linkage: UnitSymbol['linkage'] | 'undefined';
  readonly system: boolean;
  /** Equal for the copies of a definition that a header makes. */
  readonly origin: string;
}

/** What the pipeline needs of a unit, whose code stays with the workers. */
export interface Outline {
  readonly file: string;
  readonly sources: readonly string[];
  readonly pointerBits: number;
  readonly externals: ReadonlyMap<string, ExternalName>;
  readonly hasMain: boolean;
  /** It has a constructor or a destructor, which runs though nothing calls it. */
  readonly runsUncalled: boolean;
  readonly assertions: readonly Assertion[];
  readonly instructions: number;
}

export function outline(unit: Unit): Outline {
  const { file, sources, pointerBits, symbols, assertions } = unit;
  const externals = new Map<string, ExternalName>();
  for (const { name, kind, linkage, system, definition, position } of symbols) {
    if (linkage === 'internal' || (!definition && externals.has(name))) continue;
    const origin = `${position.file}:${position.line}`;
    externals.set(name, { kind, linkage: definition ? linkage : 'undefined', system, origin });
  }
  const main = externals.get('main');
  return {
    file,
    sources,
    pointerBits,
    externals,
    hasMain: main?.kind === 'function' && main.linkage !== 'undefined',
    runsUncalled: symbols.some(
      ({ definition }) => definition?.kind === 'function' && (definition.runsAtStart || definition.runsAtExit),
    ),
    assertions,
    instructions: instructionsIn(unit),
  };
}
