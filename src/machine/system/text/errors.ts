import { ERRORS } from '../abi.js';

/** glibc's words for the errors that the machine gives. */
const MESSAGES: ReadonlyMap<number, string> = new Map([
  [0, 'Success'],
  [ERRORS.EPERM, 'Operation not permitted'],
  [ERRORS.ENOENT, 'No such file or directory'],
  [ERRORS.EINTR, 'Interrupted system call'],
  [ERRORS.EIO, 'Input/output error'],
  [ERRORS.EBADF, 'Bad file descriptor'],
  [ERRORS.EAGAIN, 'Resource temporarily unavailable'],
  [ERRORS.ENOMEM, 'Cannot allocate memory'],
  [ERRORS.EACCES, 'Permission denied'],
  [ERRORS.EBUSY, 'Device or resource busy'],
  [ERRORS.EEXIST, 'File exists'],
  [ERRORS.EINVAL, 'Invalid argument'],
  [ERRORS.ENOTTY, 'Inappropriate ioctl for device'],
  [ERRORS.ESPIPE, 'Illegal seek'],
  [ERRORS.EPIPE, 'Broken pipe'],
  [ERRORS.EDOM, 'Numerical argument out of domain'],
  [ERRORS.ERANGE, 'Numerical result out of range'],
  [ERRORS.EDEADLK, 'Resource deadlock avoided'],
  [ERRORS.ETIMEDOUT, 'Connection timed out'],
]);

export function messageOf(error: number): string | undefined {
  return MESSAGES.get(error);
}
