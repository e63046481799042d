// Each way to misuse a lock, and what that does to the data behind it.
#include "../prelude.h"

MUTEX(stolen); MUTEX(twice); MUTEX(kept); MUTEX(waited); MUTEX(doomed); MUTEX(reset); MUTEX(handed); MUTEX(flagged); MUTEX(wiped);
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int behind_stolen, behind_reset, behind_wiped;
THREAD(thief) {
  lock(&stolen);
  behind_stolen++; // RACE
  unlock(&stolen);
  if (rand()) unlock(&stolen); // MISUSE
  return arg;
}
static void inner(void) {
  lock(&twice); // MISUSE
  unlock(&twice);
}
THREAD(relocks) { lock(&twice); if (rand()) inner(); unlock(&twice); return arg; }
static void give_up(void) { if (rand()) pthread_exit(NULL); }
THREAD(exits) {
  lock(&kept); // MISUSE
  give_up();
  unlock(&kept);
  return arg;
}
THREAD(waits) {
  pthread_cond_wait(&changed, &waited); // MISUSE
  return arg;
}
THREAD(destroys) {
  lock(&doomed); unlock(&doomed);
  pthread_mutex_destroy(&doomed); // MISUSE
  return arg;
}
THREAD(resets) {
  pthread_mutex_init(&reset, NULL); // MISUSE
  lock(&reset);
  behind_reset++; // RACE
  unlock(&reset);
  return arg;
}
THREAD(wipes) {
  lock(&wiped);
  behind_wiped++; // RACE
  unlock(&wiped);
  memset(&wiped, 0, sizeof wiped); // RACE
  return arg;
}
static int take_if_open(void) {
  lock(&handed); // SAFE
  if (rand()) return 1;
  unlock(&handed);
  return rand() ? 0 : -1;
}
THREAD(by_result) {
  if (take_if_open() == 1) unlock(&handed); // SAFE
  return arg;
}
THREAD(flag_changes) {
  int locked = rand();
  if (locked) lock(&flagged); // MISUSE
  if (rand()) locked = !locked;
  if (locked) unlock(&flagged); // MISUSE
  return arg;
}
int main(void) {
  BOTH(thief, thief, NULL); BOTH(relocks, exits, NULL); BOTH(waits, flag_changes, NULL); BOTH(destroys, destroys, NULL);
  BOTH(resets, resets, NULL); BOTH(wipes, wipes, NULL); BOTH(by_result, by_result, NULL);
}
