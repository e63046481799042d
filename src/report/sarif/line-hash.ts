const WINDOW = 100;
const END_OF_FILE = '\uffff';

/**
 * GitHub's `primaryLocationLineHash` for each line of a file, which lets an alert follow its line as the file changes.
 * It covers the next hundred characters that are not blanks, and counts the lines so far with the same hash.
 */
export function lineHashes(text: string): string[] {
  const units = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE;
  const occurrences = new Map<string, number>();
  let start = 0;
  return units.split('\n').map((line) => {
    const hash = hashWindow(units, start);
    const count = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, count);
    start += line.length + 1;
    return `${hash}:${count}`;
  });
}

/** `hash * 37 + unit` modulo 2^64, in two halves because BigInt is too slow for a file of 250,000 lines. */
function hashWindow(units: string, start: number): string {
  let high = 0;
  let low = 0;
  for (let index = start; index < start + WINDOW; index++) {
    const sum = low * 37 + (index < units.length ? units.charCodeAt(index) : 0);
    low = sum >>> 0;
    high = (high * 37 + Math.floor(sum / 2 ** 32)) >>> 0;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}
