import {
  block,
  COUNT_OR_FAILURE,
  cancellationPoints,
  pointees,
  type Rows,
  strings,
  ZERO_OR_FAILURE,
} from './notation.js';

/** Descriptors, paths, folders and sockets. */
export const FILES: Rows = {
  ...cancellationPoints({
    'open open64 creat': { reads: strings(0), returns: COUNT_OR_FAILURE },
    openat: { reads: strings(1), returns: COUNT_OR_FAILURE },
    'close fsync fdatasync': { returns: ZERO_OR_FAILURE },
    'read pread pread64': { writes: [{ ...block(1, 2), pointers: 'outside' }], returns: { upTo: 2 } },
    'write pwrite pwrite64 send': { reads: [block(1, 2)], sends: 1, returns: { upTo: 2 } },
    // With `MSG_TRUNC` it returns the length of the whole datagram.
    recv: { writes: [{ ...block(1, 2), pointers: 'outside' }] },
    connect: { reads: [block(1, 2)], returns: ZERO_OR_FAILURE },
  }),
  'dup dup2 socket': { returns: COUNT_OR_FAILURE },
  pipe: { writes: [{ argument: 0, bytes: 8 }], returns: ZERO_OR_FAILURE },
  'lseek lseek64 fpathconf': {},
  isatty: { returns: [0n, 1n] },
  'fchmod fchown ftruncate listen shutdown': { returns: ZERO_OR_FAILURE },
  bind: { reads: [block(1, 2)], returns: ZERO_OR_FAILURE },

  'unlink mkdir rmdir chdir access chmod chown': { reads: strings(0), returns: ZERO_OR_FAILURE },
  'link symlink': { reads: strings(0, 1), returns: ZERO_OR_FAILURE },
  pathconf: { reads: strings(0) },
  'stat lstat stat64 lstat64': { reads: strings(0), writes: pointees(1), returns: ZERO_OR_FAILURE },
  'fstat fstat64': { writes: pointees(1), returns: ZERO_OR_FAILURE },
  'utime utimes': { reads: [...strings(0), { argument: 1 }], returns: ZERO_OR_FAILURE },
  futimens: { reads: [{ argument: 1 }], returns: ZERO_OR_FAILURE },
  utimensat: { reads: [...strings(1), { argument: 2 }], returns: ZERO_OR_FAILURE },
  opendir: { reads: strings(0), returns: 'system-memory' },
  'readdir readdir64': { returns: 'system-memory' },
  closedir: {},

  'aio_read aio_write aio_fsync lio_listio getaddrinfo_a': { opaque: 'lends' },
};
