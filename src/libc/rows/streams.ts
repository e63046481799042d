import type { LibraryFunction, Range } from '../row.js';
import { boundedString, cancellationPoints, type Rows, strings, wellKnown, ZERO_OR_FAILURE } from './notation.js';

const BYTE_OR_END: Range = [-1n, 255n];

function prints(argument: number, list?: true): LibraryFunction {
  return { reads: strings(argument), format: { argument, style: 'print', list } };
}

function scans(argument: number): LibraryFunction {
  return { reads: strings(argument), format: { argument, style: 'scan' } };
}

/** `<stdio.h>`. A stream is the library's own memory, which it locks. */
export const STREAMS: Rows = {
  ...wellKnown({
    sprintf: { ...prints(1), writes: strings(0), signature: 'ips.' },
    vsprintf: { ...prints(1, true), writes: strings(0) },
    snprintf: { ...prints(2), writes: [boundedString(0, 1)], signature: 'iszs.' },
    vsnprintf: { ...prints(2, true), writes: [boundedString(0, 1)] },
    sscanf: { ...scans(1), reads: strings(0, 1), signature: 'ips.' },
    ...cancellationPoints({
      printf: { ...prints(0), signature: 'is.' },
      fprintf: { ...prints(1), signature: 'ips.' },
      vprintf: prints(0, true),
      vfprintf: prints(1, true),
      scanf: { ...scans(0), signature: 'is.' },
      fscanf: { ...scans(1), signature: 'ips.' },
      puts: { reads: strings(0), sends: 0, signature: 'is' },
      fputs: { reads: strings(0), sends: 0 },
      putchar: { signature: 'ii' },
      getchar: { returns: BYTE_OR_END },
      fflush: {},
      perror: { reads: strings(0) },
    }),
  }),
  ...cancellationPoints({
    'dprintf syslog': prints(1),
    'warn warnx': prints(0),
    'fopen fopen64': { reads: strings(0, 1), returns: 'system-memory' },
    'tmpfile tmpfile64': { returns: 'system-memory' },
    'fclose putc fputc putc_unlocked putchar_unlocked fputc_unlocked fflush_unlocked fseek fseeko fseeko64 ftell ftello ftello64 rewind':
      {},
    'getc fgetc fgetc_unlocked getc_unlocked getchar_unlocked': { returns: BYTE_OR_END },
    'fgets fgets_unlocked': { writes: [boundedString(0, 1)], returns: 'inside-first-argument' },
    'fread fread_unlocked': {
      writes: [{ argument: 0, sizeFrom: 1, countFrom: 2, pointers: 'outside' }],
      returns: { upTo: 2 },
    },
    fputs_unlocked: { reads: strings(0), sends: 0 },
    'fwrite fwrite_unlocked': {
      reads: [{ argument: 0, sizeFrom: 1, countFrom: 2 }],
      sends: 0,
      returns: { upTo: 2 },
      signature: 'zpzzp',
    },
  }),
  fdopen: { reads: strings(1), returns: 'system-memory' },
  fmemopen: { reads: strings(2), keeps: 0, returns: 'system-memory' },
  'getline getdelim asprintf vasprintf vsscanf vdprintf vsyslog openlog closelog': { opaque: 'returns' },
  'setlinebuf feof_unlocked ferror_unlocked clearerr_unlocked fileno_unlocked': {},
  'open_memstream open_wmemstream': { opaque: 'lends' },
  'setvbuf setbuf setbuffer': { keeps: 1 },
  'ferror feof clearerr fileno ungetc flockfile funlockfile ftrylockfile': {},
  remove: { reads: strings(0), returns: ZERO_OR_FAILURE },
  rename: { reads: strings(0, 1), returns: ZERO_OR_FAILURE },
};
