/** For each thread by its number, the latest of its times that happens before. A missing entry is 0. */
export type VectorClock = number[];

export function joinInto(clock: VectorClock, other: readonly number[]): void {
  while (clock.length < other.length) clock.push(0);
  for (let thread = 0; thread < other.length; thread++) {
    if (other[thread] > clock[thread]) clock[thread] = other[thread];
  }
}
