// The C library calls through a variable of its own, which the program defines with a first value.
#include <argp.h>
#include <assert.h>
static int shown;
static void show(FILE *stream, struct argp_state *state) { shown = 1; }
void (*argp_program_version_hook)(FILE *, struct argp_state *) = show;
int main(int count, char **words) {
  argp_parse(&(struct argp){0}, count, words, ARGP_NO_EXIT, 0, 0);
  assert(!shown); // FAILS
}
