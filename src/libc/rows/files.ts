import {
  block,
  COUNT_OR_FAILURE,
  cancellationPoints,
  pointees,
  type Rows,
  strings,
  ZERO_OR_FAILURE,
} from './notation.js';

/** Descriptors, paths and folders. */
export const FILES: Rows = {
  ...cancellationPoints({
    'open open64 creat creat64': { reads: strings(0), returns: COUNT_OR_FAILURE },
    openat: { reads: strings(1), returns: COUNT_OR_FAILURE },
    'close fsync fdatasync': { returns: ZERO_OR_FAILURE },
    'read pread pread64': { writes: [{ ...block(1, 2), pointers: 'outside' }], returns: { upTo: 2 } },
    'write pwrite pwrite64': { reads: [block(1, 2)], sends: 1, returns: { upTo: 2 } },
  }),
  'dup dup2 dup3': { returns: COUNT_OR_FAILURE },
  'pipe pipe2': { writes: [{ argument: 0, bytes: 8 }], returns: ZERO_OR_FAILURE },
  'lseek lseek64 fpathconf': {},
  isatty: { returns: [0n, 1n] },
  'fchmod fchown ftruncate ftruncate64 flock': { returns: ZERO_OR_FAILURE },
  'posix_fadvise posix_fadvise64': {},
  getrandom: { writes: [block(0, 1)], returns: { upTo: 1 } },

  'unlink mkdir rmdir chdir access chmod chown truncate mkfifo': { reads: strings(0), returns: ZERO_OR_FAILURE },
  'link symlink': { reads: strings(0, 1), returns: ZERO_OR_FAILURE },
  readlink: { reads: strings(0), writes: [block(1, 2)], returns: { upTo: 2 } },
  'mkstemp mkstemp64': { reads: strings(0), writes: strings(0), returns: COUNT_OR_FAILURE },
  pathconf: { reads: strings(0) },
  'stat lstat stat64 lstat64': { reads: strings(0), writes: pointees(1), returns: ZERO_OR_FAILURE },
  'fstat fstat64': { writes: pointees(1), returns: ZERO_OR_FAILURE },
  'utime utimes': { reads: [...strings(0), { argument: 1 }], returns: ZERO_OR_FAILURE },
  futimens: { reads: [{ argument: 1 }], returns: ZERO_OR_FAILURE },
  utimensat: { reads: [...strings(1), { argument: 2 }], returns: ZERO_OR_FAILURE },
  opendir: { reads: strings(0), returns: 'system-memory' },
  'readdir readdir64': { returns: 'system-memory' },
  closedir: {},

  'aio_read aio_write aio_fsync lio_listio aio_read64 aio_write64 aio_fsync64 lio_listio64': { opaque: 'lends' },
};
