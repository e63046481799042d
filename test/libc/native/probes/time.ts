import { each, fails, type Probes } from '../probe.js';

const MOMENT = '&(time_t){ANY(0, -1, 951782400, 2147483648)}';
const DURATION = 'ANY(PAST, &(struct timespec){0}, BAD_TIME, &(struct timespec){-1, 0}, &(struct timespec){0, -1})';
const CLOCK = 'ANY(CLOCK_REALTIME, CLOCK_MONOTONIC, CLOCK_PROCESS_CPUTIME_ID, 77)';

export const TIME: Probes = {
  clocks: {
    steps: `static time_t now; time_t returned = time(&now); SEE(now); SURE(returned == now); SEE(clock()); SURE(DIGITS(difftime(5, ANY(0, 9))));
      ${each('clock_gettime clock_getres', (name) => `static struct timespec t; SURE(${name}(${CLOCK}, &t)); SEE_BYTES(t); SURE(t.tv_nsec >= 0 && t.tv_nsec < 1000000000);`)}
      static struct timespec t; SURE(timespec_get(&t, ANY(TIME_UTC, 0, 42))); SEE_BYTES(t);
      static struct timeval t; static struct timezone zone = {-5, -5}; SURE(gettimeofday(&t, ANY(0, &zone))); SEE_BYTES(t); SEE_BYTES(zone); SURE(t.tv_usec < 1000000);
      static struct tms used = {-5, -5, -5, -5}; SEE(times(&used)); SEE_BYTES(used);
      ${fails('setitimer(ANY(ITIMER_REAL, 42), &(struct itimerval){{0}, {0, 1000000}}, 0)')}`,
  },
  sleeping: {
    steps: `SURE(sleep(0)); SURE(usleep(ANY(0, 1))); errno = 0; SURE(nanosleep(${DURATION}, 0)); SURE(errno == EINVAL);
      SURE(thrd_sleep(${DURATION}, 0) < 0); SURE(clock_nanosleep(ANY(CLOCK_MONOTONIC, 77), ANY(0, TIMER_ABSTIME), ${DURATION}, 0));
      struct timespec a, b; clock_gettime(CLOCK_MONOTONIC, &a); NEED(usleep(1000) == 0); clock_gettime(CLOCK_MONOTONIC, &b); SURE((b.tv_sec - a.tv_sec) * 1000000000 + b.tv_nsec - a.tv_nsec >= 1000000);`,
  },
  dates: {
    setUp: 'tzset();',
    steps: `struct tm *t = gmtime(${MOMENT}); SURE(t->tm_year); SURE(t->tm_yday); SURE(t->tm_wday); SEE(localtime(${MOMENT})->tm_mday); SEE(ctime(${MOMENT})[0]);
      static struct tm t; SURE(gmtime_r(${MOMENT}, &t) == &t); SEE_BYTES(t); SURE(t.tm_mon); SURE(t.tm_mday); ${fails('gmtime_r(&(time_t){LONG_MAX}, &t)', '0')}
      static struct tm t; SURE(localtime_r(${MOMENT}, &t) == &t); SEE_BYTES(t); SEE(t.tm_zone[0]);
      ${each('mktime timegm', (name) => `static struct tm t = {.tm_year = 100, .tm_mon = ANY(0, 13), .tm_mday = ANY(1, 0, 40)}; SEE(${name}(&t)); SEE_BYTES(t); SURE(t.tm_mon);`)}
      static char text[28]; SURE(ctime_r(${MOMENT}, text) == text); SEE_BYTES(text);
      static char text[28]; SURE(asctime_r(gmtime(${MOMENT}), text) == text); SURE_BYTES(text);
      BUFFER(b); size_t n = strftime(b.text, ANY(0, 4, 16), ANY("%Y-%m-%d", "%H:%M", "%a %b", "", "%%%j"), gmtime(${MOMENT})); SURE(n); SEE_BYTES(b); if (n) SURE_BYTES(b);`,
  },
};
