import { each, fails, type Probe, type Probes } from '../probe.js';

const COUNTS = 'static volatile int my_count; static void my_counts(int signal) { my_count += signal; }';

/** A call that ends the program by a signal, whose handler jumps back. */
function trapped(call: string): Probe {
  return {
    globals: 'static sigjmp_buf my_back; static void my_jumps(int signal) { siglongjmp(my_back, 1); }',
    setUp: 'static volatile int stage; signal(SIGABRT, my_jumps); signal(SIGILL, my_jumps); signal(SIGTRAP, my_jumps);',
    steps: `if (!sigsetjmp(my_back, 1)) { stage = 1; ${call}; NEVER(); } SURE(stage);`,
  };
}

function exits(register: string, call: string): Probe {
  return {
    globals: `static int my_order; static void my_last() { SURE(my_order); END(); } static void my_first() { my_order++; }`,
    steps: `NEED(${register.replaceAll('HANDLER', 'my_last')} == 0 && ${register.replaceAll('HANDLER', 'my_first')} == 0); ${call}; NEVER();`,
  };
}

export const PROCESS: Probes = {
  jumps: {
    steps: `${each('setjmp:longjmp (setjmp):longjmp _setjmp:_longjmp setjmp:__longjmp_chk', (pair) => {
      const [set, jump] = pair.split(':');
      return `static jmp_buf back; static volatile int turns; int value = ${set}(back); if (!turns++) { ${jump}(back, ANY(0, 1, -1, INT_MAX)); NEVER(); } SURE(value); SURE(turns); SEE_BYTES(back[0].__jmpbuf);`;
    })}`,
  },
  'a saved context': {
    steps:
      'static ucontext_t here; static volatile int turns; SEE(getcontext(&here)); if (!turns++) setcontext(&here); SURE(turns); SEE_BYTES(here.uc_mcontext);',
  },
  'a jump out of a handler': {
    globals:
      'static sigjmp_buf my_back; static volatile int my_count; static void my_jumps(int signal) { my_count++; siglongjmp(my_back, 1); }',
    setUp: 'signal(SIGUSR1, my_jumps);',
    steps: each('1 2 3', () => 'if (!sigsetjmp(my_back, ANY(0, 1))) raise(SIGUSR1); SURE(my_count);'),
  },
  abort: trapped('abort()'),
  'a trap': trapped('__builtin_trap()'),
  'a smashed stack': trapped('__stack_chk_fail()'),
  'exit without handlers': { steps: 'END(); if (getpid() & 1) _exit(ANY(0, 300)); else _Exit(1); NEVER();' },
  exit: exits('atexit(HANDLER)', 'exit(ANY(0, 1, -1))'),
  'a quick exit': exits('at_quick_exit(HANDLER)', 'quick_exit(0)'),
  'an exit with a message': exits('on_exit(HANDLER, 0)', 'if (getpid() & 1) err(1, "%d", 1); else errx(1, "no")'),
  'the end of the last thread': exits('__cxa_atexit(HANDLER, 0, 0)', 'pthread_exit(0)'),

  children: {
    steps: `${fails('wait(0)')} ${fails('waitpid(ANY(-1, 0), 0, ANY(0, WNOHANG))')}
      static int status = -5; pid_t child = fork(); NEED(child >= 0); if (!child) _exit(ANY(0, 3, 256)); NEED(wait(&status) == child); SURE(status);
      static int status = -5; pid_t child = _Fork(); NEED(child >= 0); if (!child) _exit(1); NEED(waitpid(child, &status, 0) == child); SURE(status);
      static volatile int shared; pid_t child = vfork(); NEED(child >= 0); if (!child) { shared = 1; _exit(0); } SEE(shared);`,
  },
  'a child that resets a lock': {
    globals: `static pthread_mutex_t my_m; static sem_t my_in, my_never; static int my_half;
      static void *my_holds(void *arg) { pthread_mutex_lock(&my_m); my_half = 1; sem_post(&my_in); sem_wait(&my_never); my_half = 0; pthread_mutex_unlock(&my_m); return arg; }`,
    setUp:
      'pthread_t t; sem_init(&my_in, 0, 0); sem_init(&my_never, 0, 0); NEED(pthread_create(&t, 0, my_holds, 0) == 0); sem_wait(&my_in);',
    steps: `if (ANY(fork(), _Fork(), daemon(1, 1), syscall(SYS_clone, SIGCHLD, 0, 0, 0, 0))) { wait(0); return; }
      ANY(pthread_mutex_init(&my_m, 0), memset(&my_m, 0, sizeof my_m), my_m = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER);
      pthread_mutex_lock(&my_m); SEE(my_half);`,
  },
  'a daemon': { steps: 'pid_t first = getpid(); NEED(daemon(1, 1) == 0); SURE(getpid() == first); SEE(setsid());' },
  identity: {
    steps: `${each('getuid geteuid getgid getegid getpid getppid getpagesize get_nprocs get_nprocs_conf', (name) => `SEE(${name}()); SURE(${name}() == ${name}());`)}
      SEE(nice(ANY(0, 1))); SEE(setpriority(ANY(PRIO_PROCESS, 42), 0, 19));
      SURE(setgid(getgid())); SURE(setuid(getuid())); SEE(umask(ANY(0, 027, 07777))); SURE(umask(022));
      ${each('_SC_NPROCESSORS_ONLN _SC_NPROCESSORS_CONF _SC_PAGESIZE _SC_CLK_TCK _SC_OPEN_MAX', (name) => `SEE(sysconf(${name}));`)}
      ${fails('sysconf(ANY(-1, 99999))')} SURE(sysconf(_SC_PAGESIZE) == getpagesize());
      static struct rlimit limit; SURE(getrlimit(ANY(RLIMIT_NOFILE, RLIMIT_STACK, 999), &limit)); SEE_BYTES(limit);
      SURE(setrlimit(RLIMIT_CORE, &(struct rlimit){ANY(0, 5), 0}));
      static struct rusage usage; SURE(getrusage(ANY(RUSAGE_SELF, 42), &usage)); SEE_BYTES(usage);
      static struct utsname system; SURE(uname(&system) >= 0); SEE_BYTES(system.sysname); SEE_BYTES(system.machine);
      BUFFER(b); SEE(gethostname(b.text, ANY(0, 1, 16))); SEE_BYTES(b);`,
  },

  'signal handlers': {
    globals: COUNTS,
    steps: `${each('signal __sysv_signal sysv_signal bsd_signal sigset', (name) => `SURE(${name}(SIGUSR1, my_counts) == my_counts); SURE(raise(SIGUSR1)); SURE(my_count);`)}
      ${fails('signal(ANY(SIGKILL, SIGSTOP, 0, -1, 999), my_counts)', 'SIG_ERR')}
      SURE(kill(getpid(), ANY(0, SIGUSR1, 999))); SURE(pthread_kill(pthread_self(), ANY(0, SIGUSR1, 999))); SURE(raise(999) != 0); SURE(my_count);
      signal(SIGUSR2, SIG_IGN); SURE(raise(ANY(SIGUSR2, SIGCHLD, 0))); SEE(alarm(0));`,
  },
  sigaction: {
    globals: COUNTS,
    steps: `static struct sigaction new = {.sa_handler = my_counts, .sa_flags = ANY(0, SA_RESETHAND, SA_NODEFER)}; SURE(sigaction(SIGUSR1, &new, 0)); raise(SIGUSR1);
      static struct sigaction old = {.sa_handler = SIG_IGN}; SURE(sigaction(SIGUSR1, 0, &old)); SURE(old.sa_handler == my_counts); SEE(old.sa_flags);
      ${fails('sigaction(ANY(SIGKILL, 0, 999), &(struct sigaction){.sa_handler = my_counts}, 0)')} SURE(my_count);`,
  },
  'signal sets': {
    steps: `static sigset_t set; SURE(sigfillset(&set)); SEE_BYTES(set); SURE(sigismember(&set, ANY(1, SIGUSR1, 64, 0, 999)));
      static sigset_t set = {{7}}; SURE(sigemptyset(&set)); SEE_BYTES(set); SURE(sigismember(&set, 1));
      ${each('sigaddset sigdelset', (name) => `static sigset_t set = {{5}}; SURE(${name}(&set, ANY(1, 2, 64, 0, -1, 999))); SEE_BYTES(set);`)}
      SURE(strsignal(SIGINT) != 0); SEE(strsignal(ANY(SIGINT, 999))[0]);`,
  },
  'blocked signals': {
    globals: COUNTS,
    setUp:
      'sigset_t set, none; sigemptyset(&none); sigemptyset(&set); sigaddset(&set, SIGUSR1); signal(SIGUSR1, my_counts);',
    steps: `${each('sigprocmask pthread_sigmask', (name) => `static sigset_t old = {{7}}; SURE(${name}(SIG_BLOCK, &set, &old)); SEE_BYTES(old); SURE(sigismember(&old, SIGUSR1)); SURE(${name}(42, ANY(&set, 0), 0));`)}
      raise(SIGUSR1); raise(SIGUSR1); SURE(my_count); static sigset_t pending; SURE(sigpending(&pending)); SEE_BYTES(pending); SURE(sigismember(&pending, SIGUSR1));
      static int which; SURE(sigwait(&set, &which)); SURE(which); SURE(my_count);
      raise(SIGUSR1); ${fails('sigsuspend(&none)')} SURE(my_count);
      raise(SIGUSR1); sigprocmask(ANY(SIG_UNBLOCK, SIG_SETMASK), &set, 0); SURE(my_count);`,
  },
  'interrupted waits': {
    globals: 'static void my_ignores(int signal) {}',
    setUp: `sem_t s; sem_init(&s, 0, 0); sigaction(SIGALRM, &(struct sigaction){.sa_handler = my_ignores}, 0);
      static struct itimerval old = {{7}}; NEED(setitimer(ITIMER_REAL, &(struct itimerval){{0, 1000}, {0, 1000}}, &old) == 0);`,
    steps: `SEE_BYTES(old);
      ${fails('pause()')} SEE(sem_wait(&s)); SEE(sleep(5)); SEE(usleep(900000));
      ${each('nanosleep( thrd_sleep( clock_nanosleep(CLOCK_MONOTONIC,0,', (call) => `static struct timespec left; SEE(${call}&(struct timespec){5}, &left)); SEE_BYTES(left);`)}`,
  },

  'the environment': {
    steps: `SURE(getenv("PROBE_UNSET") == 0); NEED(setenv("PROBE", "one", 1) == 0); NEED(setenv("PROBE", "two", ANY(0, 1)) == 0);
      SURE(getenv("PROBE")[0]); SURE(secure_getenv("PROBE")[1]); ${fails('setenv(ANY("", "A=B"), "x", 1)')} ${fails('unsetenv(ANY("", "A=B"))')}
      SURE(unsetenv("PROBE")); SURE(getenv("PROBE") == 0);
      static char entry[] = "PROBE=1"; NEED(putenv(entry) == 0); getenv("PROBE")[0] = '2'; SURE(entry[6]);
      SURE(setlocale(LC_ALL, ANY(0, "C"))[0]); SURE(setlocale(ANY(LC_ALL, 999), "no such locale") == 0); SURE(dlerror() == 0);`,
  },
  options: {
    setUp:
      'static char *words[] = {"probe", ANY("-a", "-ab1", "-x", "--", "plain", "--long=2"), ANY("-b", "-a", "word"), "3", 0}; static int flag; opterr = 0;',
    steps: each(
      '1 2 3',
      () =>
        'SURE(getopt_long(4, words, "ab:", (struct option[]){{"long", 1, &flag, 9}, {0}}, 0)); SURE(optind); SURE(flag); SURE(words[1][0]);',
    ),
  },
};
