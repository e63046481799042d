import type { WrittenExtent } from '../row.js';
import {
  block,
  COUNT_OR_FAILURE,
  cancellationPoints,
  pointees,
  type Rows,
  strings,
  ZERO_OR_FAILURE,
} from './notation.js';

/** A buffer whose size comes, and goes back, through the pointer in the next argument. */
function measured(argument: number): WrittenExtent[] {
  return [{ argument }, ...pointees(argument + 1)];
}

const RECEIVED: WrittenExtent = { ...block(1, 2), pointers: 'outside' };
const SETS = pointees(1, 2, 3);

/** Sockets, and waiting for descriptors. */
export const SOCKETS: Rows = {
  'socket epoll_create epoll_create1 eventfd': { returns: COUNT_OR_FAILURE },
  socketpair: { writes: [{ argument: 3, bytes: 8 }], returns: ZERO_OR_FAILURE },
  bind: { reads: [block(1, 2)], returns: ZERO_OR_FAILURE },
  'listen shutdown': { returns: ZERO_OR_FAILURE },
  'getsockname getpeername': { reads: pointees(2), writes: measured(1), returns: ZERO_OR_FAILURE },
  inet_pton: { reads: strings(1), writes: [{ argument: 2 }], returns: [-1n, 1n] },
  gai_strerror: { returns: 'system-memory-not-null' },
  epoll_ctl: { reads: pointees(3), sends: 3, returns: ZERO_OR_FAILURE },
  ...cancellationPoints({
    connect: { reads: [block(1, 2)], returns: ZERO_OR_FAILURE },
    'accept accept4': { reads: pointees(2), writes: measured(1), returns: COUNT_OR_FAILURE },
    send: { reads: [block(1, 2)], sends: 1, returns: { upTo: 2 } },
    sendto: { reads: [block(1, 2), block(4, 5)], sends: 1, returns: { upTo: 2 } },
    // With `MSG_TRUNC` these return the length of the whole datagram.
    recv: { writes: [RECEIVED] },
    recvfrom: { reads: pointees(5), writes: [RECEIVED, ...measured(4)] },
    poll: { reads: [{ argument: 0 }], writes: [{ argument: 0 }], returns: COUNT_OR_FAILURE },
    // A program may pass sets that are longer than `fd_set`. Linux also stores the time that is left.
    select: {
      reads: [...SETS, ...pointees(4)],
      writes: [...SETS.map(({ argument }) => ({ argument })), ...pointees(4)],
      returns: COUNT_OR_FAILURE,
    },
    epoll_wait: { writes: [{ argument: 1, pointers: 'outside' }], returns: COUNT_OR_FAILURE },
  }),
  // An option, a control message or a vector of buffers may hold pointers to further memory.
  'getsockopt setsockopt sendmsg recvmsg readv writev ioctl fcntl fcntl64 getaddrinfo freeaddrinfo inet_ntop': {
    opaque: 'returns',
  },
  getaddrinfo_a: { opaque: 'lends' },
};
