import { block, boundedString, type Rows, strings, wellKnown } from './notation.js';

/** Allocation, and blocks of bytes. */
export const MEMORY: Rows = {
  ...wellKnown({
    malloc: { returns: 'allocation', isInterposed: true, signature: 'pz' },
    calloc: { returns: 'zeroed-allocation', isInterposed: true, signature: 'pzz' },
    realloc: {
      reads: [{ argument: 0 }],
      returns: 'allocation',
      copies: 0,
      frees: 0,
      isInterposed: true,
      signature: 'ppz',
    },
    memalign: { returns: 'allocation', isInterposed: true },
    free: { frees: 0, isInterposed: true, signature: 'vp' },
    alloca: { returns: 'stack-allocation', signature: 'pz' },
    strdup: { reads: strings(0), returns: 'allocation', copies: 0, signature: 'ss' },
    strndup: { reads: [boundedString(0, 1)], returns: 'allocation', copies: 0, signature: 'ssz' },

    'memcpy memmove': {
      reads: [block(1, 2)],
      writes: [{ ...block(0, 2), pointers: 1 }],
      returns: 'first-argument',
      signature: 'pppz',
    },
    memset: { writes: [{ ...block(0, 2), fill: 1 }], returns: 'first-argument', signature: 'ppiz' },
    memcmp: { isInfallible: true, reads: [block(0, 2), block(1, 2)], signature: 'ippz' },
    memchr: { isInfallible: true, reads: [block(0, 2)], returns: 'inside-first-argument', signature: 'ppiz' },
    memrchr: { reads: [block(0, 2)], returns: 'inside-first-argument' },

    qsort: {
      reads: [{ argument: 0, sizeFrom: 2, countFrom: 1 }],
      writes: [{ argument: 0, sizeFrom: 2, countFrom: 1, pointers: 0 }],
      action: { kind: 'sort', array: 0, compare: 3 },
    },
    bsearch: { action: { kind: 'search', key: 0, array: 1, compare: 4 } },
  }),
  valloc: { returns: 'allocation', isInterposed: true },
  aligned_alloc: { returns: 'allocation', isInterposed: true, signature: 'pzz' },
  posix_memalign: { isInterposed: true, action: { kind: 'allocate-into', block: 0 } },
  reallocarray: { reads: [{ argument: 0 }], returns: 'allocation', copies: 0, frees: 0 },
  alloca_with_align: { returns: 'stack-allocation' },

  bzero: { writes: [{ ...block(0, 1), fill: 'zero' }], signature: 'vpz' },
  explicit_bzero: { writes: [{ ...block(0, 1), fill: 'zero' }] },
  bcmp: { isInfallible: true, reads: [block(0, 2), block(1, 2)], signature: 'ippz' },
  bcopy: { reads: [block(0, 2)], writes: [{ ...block(1, 2), pointers: 0 }], signature: 'vppz' },
  mempcpy: {
    reads: [block(1, 2)],
    writes: [{ ...block(0, 2), pointers: 1 }],
    returns: 'inside-first-argument',
    signature: 'pppz',
  },
  memmem: { reads: [block(0, 1), block(2, 3)], returns: 'inside-first-argument', isInfallible: true },

  'mmap mmap64': { opaque: 'lends', features: ['foreign-code'] },
  mprotect: { opaque: 'returns', features: ['foreign-code'] },
  'mremap shmat': { opaque: 'lends' },
  'munmap madvise malloc_usable_size': { opaque: 'returns' },
};
