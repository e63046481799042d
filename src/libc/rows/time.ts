import {
  boundedString,
  cancellationPoints,
  pointees,
  type Rows,
  strings,
  ZERO_OR_ERROR,
  ZERO_OR_FAILURE,
} from './notation.js';

/** Clocks, dates and sleeping. */
export const TIME: Rows = {
  'clock difftime tzset': {},
  times: { writes: pointees(0) },
  timespec_get: { writes: pointees(0) },
  setitimer: { reads: pointees(1), writes: pointees(2), returns: ZERO_OR_FAILURE },
  'mktime timegm': { reads: pointees(0), writes: [{ argument: 0, bytes: 'pointee', pointers: 'outside' }] },
  'ctime_r asctime_r': { reads: pointees(0), writes: strings(1), returns: 'second-argument-or-null' },
  time: { writes: pointees(0) },
  'clock_gettime clock_getres': { writes: pointees(1), returns: ZERO_OR_FAILURE },
  gettimeofday: { writes: [...pointees(0), { argument: 1, bytes: 8 }], returns: ZERO_OR_FAILURE },
  'gmtime localtime ctime': { reads: pointees(0), returns: 'system-memory', isThreadUnsafe: true },
  'gmtime_r localtime_r': {
    reads: pointees(0),
    writes: [{ argument: 1, bytes: 'pointee', pointers: 'outside' }],
    returns: 'second-argument-or-null',
  },
  strftime: {
    reads: [...strings(2), ...pointees(3)],
    writes: [boundedString(0, 1)],
    returns: { upTo: 1 },
    isWellKnown: true,
  },
  ...cancellationPoints({
    sleep: { isWellKnown: true },
    usleep: { returns: ZERO_OR_FAILURE, isWellKnown: true },
    nanosleep: { reads: pointees(0), writes: pointees(1), returns: ZERO_OR_FAILURE },
    clock_nanosleep: { reads: pointees(2), writes: pointees(3), returns: ZERO_OR_ERROR },
    thrd_sleep: { reads: pointees(0), writes: pointees(1), isWellKnown: true },
  }),
};
