// What the probes share. It is read as a system header.
#define _GNU_SOURCE
#include <alloca.h>
#include <arpa/inet.h>
#include <ctype.h>
#include <dirent.h>
#include <dlfcn.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <inttypes.h>
#include <limits.h>
#include <locale.h>
#include <malloc.h>
#include <math.h>
#include <netdb.h>
#include <poll.h>
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysinfo.h>
#include <sys/time.h>
#include <sys/times.h>
#include <sys/uio.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <syslog.h>
#include <threads.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>
#include <utime.h>

// glibc has these, and does not declare them here.
sighandler_t bsd_signal(int, sighandler_t);
int __cxa_atexit(void (*)(void *), void *, void *);
_Noreturn void __longjmp_chk(jmp_buf, int);
_Noreturn void __stack_chk_fail(void);

void check(int);
void __VERIFIER_assume(int);

// What may fail for want of resources, and must not for the probe to go on.
#define NEED(condition) if (!(condition)) return

// Known bytes in several members, so that a write past one of them shows.
#define BUFFER(name) static struct { char head[4], text[16]; int tail; } name = {"abc", "hello, world", 7}

#define LINES "12 0x1f word\nsecond line\n"
#define OPEN(fd) \
  int fd = open("file", O_RDWR | O_CREAT | O_TRUNC, 0600); \
  NEED(fd >= 0 && write(fd, LINES, 25) == 25 && lseek(fd, 0, SEEK_SET) == 0)
#define STREAM(file) \
  FILE *file = fopen("file", "w+"); \
  NEED(file && fputs(LINES, file) >= 0 && fseek(file, 0, SEEK_SET) == 0)
#define PAIR(ends, type) \
  int ends[2]; \
  NEED(socketpair(AF_UNIX, type, 0, ends) == 0 && write(ends[1], LINES, 25) == 25)

#define CLOSED 999
#define PAST (&(struct timespec){0, 1})
#define BAD_TIME (&(struct timespec){0, 1000000000})

#define SIGN(x) ({ int value = (x); (value > 0) - (value < 0); })
#define OFFSET(pointer, base) ({ const char *found = (const char *)(pointer); found ? found - (const char *)(base) : -1; })
#define DIGITS(x) ({ double real = (x); real != real ? -1 : real > 1e9 ? -2 : real < -1e9 ? -3 : (long long)(real * 1024); })
