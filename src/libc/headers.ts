const words = (text: string): string[] => text.trim().split(/\s+/);

/** The headers of C and POSIX, and those that the C library's own headers include. */
export const STANDARD_HEADERS: readonly string[] = words(`
  aio alloca arpa/inet assert complex ctype dirent dlfcn endian errno fcntl features fenv float fnmatch glob grp iconv
  inttypes iso646 langinfo libgen limits locale math mqueue net/if netdb netinet/in netinet/tcp poll pthread pwd regex
  sched semaphore setjmp signal spawn stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string
  strings sys/cdefs sys/ioctl sys/mman sys/param sys/resource sys/select sys/socket sys/stat sys/time sys/types sys/uio
  sys/un sys/wait syslog termios tgmath threads time uchar unistd utime wchar wctype
`).map((name) => `${name}.h`);

/** Other headers of common systems. Projects use these names for their own files too, and then quote them. */
const PLATFORM_HEADERS = words(`
  byteswap cpuid crypt elf err error execinfo ftw getopt ifaddrs libintl link malloc memory mntent paths pty search
  sysexits ucontext util utmp utmpx values wait windows wordexp
`).map((name) => `${name}.h`);

const STANDARD = new Set(STANDARD_HEADERS);
const PLATFORM = new Set(PLATFORM_HEADERS);

/** Whether a directive means the system's header, even if the repository has a stand-in of that name. */
export function isSystemHeader(name: string, quoted: boolean): boolean {
  return STANDARD.has(name) || (!quoted && (PLATFORM.has(name) || /^(?:sys|linux|asm|bits|netinet)\//.test(name)));
}
