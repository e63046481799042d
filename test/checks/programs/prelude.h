#define _GNU_SOURCE
#include <pthread.h>
#include <semaphore.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MUTEX(name) static pthread_mutex_t name = PTHREAD_MUTEX_INITIALIZER
#define THREAD(name) static void *name(void *arg)
#define lock pthread_mutex_lock
#define unlock pthread_mutex_unlock
#define start(handle, routine, argument) (pthread_create(handle, NULL, routine, argument) ? abort() : (void)0)
#define finish(handle) pthread_join(handle, NULL)

// Runs two routines side by side, and waits for both.
#define BOTH(first, second, argument) \
  do { pthread_t a_, b_; start(&a_, first, argument); start(&b_, second, argument); finish(a_); finish(b_); } while (0)
