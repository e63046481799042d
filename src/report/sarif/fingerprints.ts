import type { Repository } from '../repository.js';
import { isHazard, type Result } from '../tally.js';
import { lineHashes } from './line-hash.js';

/**
 * GitHub makes one alert of all results with the same rule, path and fingerprint, which is the hash of their line. So
 * only the first on a line keeps that hash. A later assertion adds its number, which no verdict alters, and a later
 * hazard adds its subject.
 */
export function fingerprintsOf(results: readonly Result[], repository: Repository): string[] {
  const taken = new Set<string>();
  return results.map((result) => {
    const [rule, name, ordinal] = isHazard(result)
      ? [result.kind, result.subject, undefined]
      : ['assertion', result.condition, result.ordinal];
    const ofLine = repository.lineHash(result.file, result.line) ?? lineHashes(`${result.function} ${name}`)[0];
    const keyOf = (hash: string): string => [rule, repository.pathOf(result.file) ?? result.file, hash].join('\0');
    let hash = ordinal === undefined ? ofLine : extend(ofLine, `${ordinal}`);
    while (taken.has(keyOf(hash))) hash = extend(hash, name);
    taken.add(keyOf(hash));
    return hash;
  });
}

/** Another hash of the same form. */
function extend(hash: string, text: string): string {
  return lineHashes(`${hash}/${text.replace(/\s/g, '')}`)[0];
}
