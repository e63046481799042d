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
}

export function outline({ file, sources, pointerBits, symbols, assertions }: Unit): Outline {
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
  };
}

/** The same outline with other paths. */
export function moveOutline(unit: Outline, move: (path: string) => string): Outline {
  return {
    ...unit,
    file: move(unit.file),
    sources: unit.sources.map(move),
    externals: new Map([...unit.externals].map(([name, entry]) => [name, { ...entry, origin: move(entry.origin) }])),
    assertions: unit.assertions.map((assertion) => ({
      ...assertion,
      position: { ...assertion.position, file: move(assertion.position.file) },
    })),
  };
}
