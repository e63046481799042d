// Masks, handlers, jumps, timers and exit handlers.
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static sigjmp_buf back;
static volatile sig_atomic_t caught;

static void note(int number) { caught = caught * 100 + number; }
static void leave(int number) { note(number); siglongjmp(back, 2); }
static void goodbye(void) { puts("goodbye"); }

static void *listen_for(void *set) {
  int number;
  sigwait(set, &number);
  return (void *)(long)number;
}

int main(void) {
  sigset_t set, old;
  struct sigaction action = {.sa_handler = note}, previous;
  sigemptyset(&set);
  sigaddset(&set, SIGUSR1);
  sigaction(SIGUSR1, &action, &previous);
  sigprocmask(SIG_BLOCK, &set, &old);
  raise(SIGUSR1);
  kill(getpid(), SIGUSR1);
  sigpending(&set);
  printf("%d %d %d\n", caught, sigismember(&set, SIGUSR1), previous.sa_handler == SIG_DFL);
  pthread_sigmask(SIG_SETMASK, &old, 0);
  printf("%d %d %d\n", caught, sigaddset(&set, 99), sigaction(SIGKILL, &action, 0));

  for (int saves = 1; saves >= 0; saves--) {
    caught = 0;
    signal(SIGUSR2, leave);
    if (!sigsetjmp(back, saves)) raise(SIGUSR2);
    if (!sigsetjmp(back, saves)) raise(SIGUSR2);
    printf("%d\n", caught);
  }

  pthread_t thread;
  void *result;
  sigemptyset(&set);
  sigaddset(&set, SIGHUP);
  pthread_sigmask(SIG_BLOCK, &set, 0);
  pthread_create(&thread, 0, listen_for, &set);
  kill(getpid(), SIGHUP);
  pthread_join(thread, &result);
  printf("%ld\n", (long)result);

  int ends[2];
  pipe(ends);
  close(ends[0]);
  signal(SIGPIPE, SIG_IGN);
  printf("%d\n", write(ends[1], "x", 1) == -1 && errno == EPIPE);

  struct timespec before, after, nap = {0, 2000000};
  clock_gettime(CLOCK_MONOTONIC, &before);
  nanosleep(&nap, 0);
  clock_gettime(CLOCK_MONOTONIC, &after);
  printf("%d\n", (after.tv_sec - before.tv_sec) * 1000000000L + after.tv_nsec - before.tv_nsec >= nap.tv_nsec);
  caught = 0;
  sigaction(SIGALRM, &action, 0);
  alarm(1);
  nap.tv_sec = 30;
  int slept = nanosleep(&nap, &nap);
  printf("%d %d %d %d\n", slept, errno == EINTR, caught, nap.tv_sec > 0);
  time_t now;
  printf("%d\n", time(&now) > 1000000000);
  atexit(goodbye);
}
