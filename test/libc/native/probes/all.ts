import type { Probes } from '../probe.js';
import { FILES } from './files.js';
import { GLIB } from './glib.js';
import { LOCKS } from './locks.js';
import { NUMBERS } from './numbers.js';
import { PROCESS } from './process.js';
import { STREAMS } from './streams.js';
import { STRINGS } from './strings.js';
import { THREADS } from './threads.js';
import { TIME } from './time.js';

export const PROBES: Probes = {
  ...LOCKS,
  ...THREADS,
  ...PROCESS,
  ...STRINGS,
  ...STREAMS,
  ...FILES,
  ...TIME,
  ...NUMBERS,
  ...GLIB,
};
