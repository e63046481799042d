/** A write through one argument. With neither size it may run to the end of the array or object. */
export interface Write {
  readonly argument: number;
  /** `pointee` is the size of what the declared parameter points to. */
  readonly bytes?: number | 'pointee';
  /** The argument that holds the size. */
  readonly sizeFrom?: number;
  /** Where pointers among the written bytes come from: the memory behind an argument, or outside the program. */
  readonly pointers?: number | 'outside';
  /** The copy ends at a null byte, so the bytes may differ from those of `pointers`. */
  readonly isString?: true;
  /** The argument that holds the byte to fill with, or `zero`. */
  readonly fill?: number | 'zero';
}

export type Result =
  | readonly [bigint, bigint]
  /** From -1 up to the value of an argument. */
  | { readonly upTo: number }
  | 'first-argument'
  /** Null, or somewhere in what the first argument points into. */
  | 'inside-first-argument'
  | 'second-argument-or-null'
  /** Null, or memory of the library's own. */
  | 'system-memory'
  | 'system-memory-not-null'
  /** Any pointer that has left the program, or a part of one. */
  | 'outside-memory'
  | 'allocation'
  | 'zeroed-allocation';

/** All that a library function does to the program's memory. What it only reads needs no mention. */
export interface Effects {
  readonly writes?: readonly Write[];
  /** Any number, if left out. */
  readonly returns?: Result;
  /** The result depends on nothing but the one argument, an integer. */
  readonly isPure?: true;
  /** The argument whose memory a new allocation starts as a copy of. */
  readonly copies?: number;
  /** The argument whose block is given back, so that a later one may have its address. */
  readonly frees?: number;
  /** Stores, through the second argument, a pointer into what the first points into. */
  readonly storesEnd?: true;
  /** The argument whose bytes leave the program, and may come back with the pointers in them. */
  readonly sends?: number;
  /** The argument that the library keeps, and may write through at any later time. */
  readonly keeps?: number;
  /** The format argument, which says which of the later ones are written. With `list` they come as a `va_list`. */
  readonly format?: { readonly argument: number; readonly style: 'print' | 'scan'; readonly list?: true };
}

const INT_MAX = 2n ** 31n - 1n;
const ERROR_NUMBER: Result = [0n, INT_MAX];
const ZERO_OR_FAILURE: Result = [-1n, 0n];
const NOT_NEGATIVE: Result = [0n, 2n ** 63n - 1n];

function each(names: string, effects: Effects): [string, Effects][] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => [name, effects]);
}

const fills = (argument: number, bytes: Write['bytes'] = 'pointee'): Write[] => [{ argument, bytes }];
const prints = (argument: number, list?: true): Effects['format'] => ({ argument, style: 'print', list });
const scans = (argument: number): Effects['format'] => ({ argument, style: 'scan' });

const MATHEMATICS = `sin cos tan asin acos atan atan2 sinh cosh tanh exp exp2 expm1 log log2 log10 log1p pow sqrt cbrt
  hypot fabs ceil floor round trunc rint lround llround lrint fmod fmin fmax ldexp copysign nan inf huge_val`
  .split(/\s+/)
  .flatMap((name) => [name, `${name}f`, `${name}l`]);

/**
 * The common functions of C and POSIX. Those that start threads, synchronise, jump or call back are in `models/`.
 * A function in neither place gets the worst effects that the assumptions allow, so leaving one out is always sound.
 */
export const LIBRARY: ReadonlyMap<string, Effects> = new Map([
  ...each(MATHEMATICS.join(' '), {}),
  ...each(
    `strcmp strncmp strcasecmp strncasecmp strcoll memcmp bcmp atoi atol atoll atof toupper tolower isalnum isalpha
     isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit isnan isinf isfinite signbit
     srand srandom srand48 drand48 mrand48 clock difftime sleep alarm
     putchar putc fputc putc_unlocked putchar_unlocked fflush ferror feof clearerr fileno fseek fseeko ftell
     ftello rewind ungetc perror flockfile funlockfile ftrylockfile fclose lseek lseek64 umask getuid geteuid getgid
     getegid getpid getppid pathconf fpathconf fork prefetch object_size sigismember closedir
     thrd_yield pthread_yield pthread_testcancel mtx_destroy cnd_destroy
     tss_delete thrd_detach mtx_init cnd_init cnd_signal cnd_broadcast`,
    {},
  ),
  // The content of a synchronisation object or of its attributes is not the program's to read.
  ...each(
    `pthread_mutex_init pthread_mutex_destroy pthread_mutex_consistent pthread_spin_init pthread_spin_destroy
     pthread_rwlock_init pthread_rwlock_destroy pthread_cond_init pthread_cond_destroy
     pthread_barrier_destroy pthread_detach pthread_cancel pthread_kill pthread_key_delete
     pthread_setname_np pthread_attr_init pthread_attr_destroy pthread_attr_setdetachstate pthread_attr_setstacksize
     pthread_attr_setguardsize pthread_attr_setscope pthread_attr_setschedpolicy pthread_attr_setschedparam
     pthread_attr_setinheritsched pthread_mutexattr_init pthread_mutexattr_destroy pthread_mutexattr_settype
     pthread_mutexattr_setpshared pthread_mutexattr_setprotocol pthread_mutexattr_setrobust pthread_condattr_init
     pthread_condattr_destroy pthread_condattr_setclock pthread_condattr_setpshared pthread_rwlockattr_init
     pthread_rwlockattr_destroy pthread_rwlockattr_setkind_np __pthread_register_cancel __pthread_unregister_cancel`,
    { returns: ERROR_NUMBER },
  ),
  ...each(
    `close unlink remove rename mkdir rmdir chdir access chmod fchmod chown fchown link symlink fsync fdatasync ftruncate
     utime utimes futimens utimensat usleep pause sched_yield sem_destroy setenv unsetenv listen shutdown bind connect`,
    { returns: ZERO_OR_FAILURE },
  ),
  ...each('pthread_cond_signal pthread_cond_broadcast', { returns: [0n, 0n] }),
  ...each('kill raise sigsuspend', {}),
  ...each('open open64 openat creat dup dup2 socket', { returns: [-1n, INT_MAX] }),
  ...each('getchar getc fgetc getc_unlocked getchar_unlocked', { returns: [-1n, 255n] }),
  ...each('getpagesize', { returns: [1n, INT_MAX] }),
  ...each('isatty', { returns: [0n, 1n] }),
  ...each('rand random lrand48', { returns: [0n, INT_MAX] }),
  ...each('rand_r', { writes: fills(0), returns: [0n, INT_MAX] }),
  ...each('strlen strspn strcspn', { returns: NOT_NEGATIVE }),
  ...each('strnlen', { returns: { upTo: 1 } }),
  ...each('htonl htons ntohl ntohs bswap16 bswap32 bswap64', { isPure: true }),
  ...each('popcount ffs', { returns: [0n, 32n], isPure: true }),
  ...each('popcountl popcountll ffsl ffsll parity', { returns: [0n, 64n], isPure: true }),
  ...each('clz ctz clzl ctzl clzll ctzll', { returns: [0n, 64n] }),

  ...each('malloc valloc aligned_alloc memalign', { returns: 'allocation' }),
  ...each('strdup strndup', { returns: 'allocation', copies: 0 }),
  ...each('free', { frees: 0 }),
  ...each('calloc', { returns: 'zeroed-allocation' }),
  ...each('realloc reallocarray', { returns: 'allocation', copies: 0, frees: 0 }),
  ...each('setlocale fopen fopen64 fdopen tmpfile opendir readdir readdir64 gmtime localtime ctime', {
    returns: 'system-memory',
  }),
  ...each('getenv secure_getenv', { returns: 'outside-memory' }),
  ...each('strerror __errno_location __error __ctype_b_loc __ctype_tolower_loc __ctype_toupper_loc', {
    returns: 'system-memory-not-null',
  }),

  ...each('memcpy memmove', { writes: [{ argument: 0, sizeFrom: 2, pointers: 1 }], returns: 'first-argument' }),
  ...each('memset', { writes: [{ argument: 0, sizeFrom: 2, fill: 1 }], returns: 'first-argument' }),
  ...each('bzero explicit_bzero', { writes: [{ argument: 0, sizeFrom: 1, fill: 'zero' }] }),
  ...each('strcpy strcat strncat', {
    writes: [{ argument: 0, pointers: 1, isString: true }],
    returns: 'first-argument',
  }),
  ...each('strncpy', {
    writes: [{ argument: 0, sizeFrom: 2, pointers: 1, isString: true }],
    returns: 'first-argument',
  }),
  ...each('strchr strrchr strstr strpbrk memchr memrchr', { returns: 'inside-first-argument' }),
  ...each('strtol strtoul strtoll strtoull strtoimax strtoumax strtod strtof', { storesEnd: true }),
  ...each('strftime', { writes: [{ argument: 0, sizeFrom: 1 }], returns: { upTo: 1 } }),

  ...each('printf', { format: prints(0) }),
  ...each('fprintf dprintf syslog', { format: prints(1) }),
  ...each('vprintf', { format: prints(0, true) }),
  ...each('vfprintf', { format: prints(1, true) }),
  ...each('sprintf', { writes: [{ argument: 0 }], format: prints(1) }),
  ...each('vsprintf', { writes: [{ argument: 0 }], format: prints(1, true) }),
  ...each('snprintf', { writes: [{ argument: 0, sizeFrom: 1 }], format: prints(2) }),
  ...each('vsnprintf', { writes: [{ argument: 0, sizeFrom: 1 }], format: prints(2, true) }),
  ...each('scanf', { format: scans(0) }),
  ...each('sscanf fscanf', { format: scans(1) }),

  ...each('read pread pread64', { writes: [{ argument: 1, sizeFrom: 2, pointers: 'outside' }], returns: { upTo: 2 } }),
  ...each('recv', { writes: [{ argument: 1, sizeFrom: 2, pointers: 'outside' }] }),
  ...each('write pwrite pwrite64 send', { sends: 1, returns: { upTo: 2 } }),
  ...each('fread', { writes: [{ argument: 0, pointers: 'outside' }], returns: { upTo: 2 } }),
  ...each('puts fputs', { sends: 0 }),
  ...each('fwrite', { sends: 0, returns: { upTo: 2 } }),
  ...each('fgets', { writes: [{ argument: 0, sizeFrom: 1 }], returns: 'inside-first-argument' }),
  ...each('setvbuf setbuf setbuffer', { keeps: 1 }),
  ...each('fmemopen', { keeps: 0, returns: 'system-memory' }),

  ...each('stat lstat fstat stat64 lstat64 fstat64', { writes: fills(1), returns: ZERO_OR_FAILURE }),
  ...each('time', { writes: fills(0) }),
  ...each('gmtime_r localtime_r', {
    writes: [{ argument: 1, bytes: 'pointee', pointers: 'outside' }],
    returns: 'second-argument-or-null',
  }),
  ...each('pipe', { writes: fills(0, 8), returns: ZERO_OR_FAILURE }),
  ...each('clock_gettime clock_getres nanosleep', { writes: fills(1), returns: ZERO_OR_FAILURE }),
  ...each('thrd_sleep', { writes: fills(1) }),
  ...each('gettimeofday', { writes: [...fills(0), ...fills(1, 8)], returns: ZERO_OR_FAILURE }),
  ...each('sigemptyset sigfillset sigaddset sigdelset sigpending', { writes: fills(0), returns: ZERO_OR_FAILURE }),
  ...each('sigprocmask', { writes: fills(2), returns: ZERO_OR_FAILURE }),
  ...each('pthread_sigmask', { writes: fills(2), returns: ERROR_NUMBER }),
  ...each('sigwait pthread_setcancelstate pthread_setcanceltype', { writes: fills(1), returns: ERROR_NUMBER }),
  ...each('sem_getvalue waitpid', { writes: fills(1) }),
]);

/** Names so well known that a declaration by hand, or in preprocessed text, means the system's function. */
export const WELL_KNOWN =
  /^(_*(pthread|sem|thrd|mtx|cnd|tss|errno|ctype)_\w+|(mem|str)[a-z]+|v?[fs]?n?printf|[fs]?scanf|(m|c|re)alloc|alloca|free|s?rand|abs|ato[il]|abort|_?exit|atexit|f?puts|putchar|getchar|fflush|perror|qsort|bsearch|u?sleep|sched_yield|call_once|_*(sig)?(set|long)jmp)$/;

/** The functions that the C library itself calls if the program defines them. */
export const INTERPOSED: ReadonlySet<string> = new Set([
  'malloc',
  'calloc',
  'realloc',
  'free',
  'memalign',
  'aligned_alloc',
  'posix_memalign',
]);

/** Functions outside the table that keep an argument, and write through it while the program goes on. */
export const ASYNCHRONOUS_WRITERS: ReadonlySet<string> = new Set([
  'aio_read',
  'aio_write',
  'aio_fsync',
  'lio_listio',
  'open_memstream',
  'open_wmemstream',
  'getaddrinfo_a',
  'pthread_attr_setstack',
  'sigaltstack',
  'initstate',
  'setstate',
  'mmap',
  'mremap',
  'shmat',
]);
