// Streams, descriptors, pipes and mappings.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

#define SHOW(call) (errno = 0, result = (call), printf("%s: %ld %d\n", #call, result, result < 0 ? errno : 0))

int main(void) {
  long result;
  char text[64] = "", *line = 0;
  size_t capacity = 0;
  struct stat status;
  SHOW(getline(&line, &capacity, stdin));
  SHOW(scanf("%9s", text));
  SHOW(fread(text + 10, 2, 5, stdin));
  printf("%s%s %s %d\n", line, text, text + 10, getchar());
  SHOW(lseek(0, 0, SEEK_SET));
  SHOW(isatty(0));

  FILE *file = fopen("notes", "w+");
  SHOW(fprintf(file, "12 apples\n%s", "last"));
  SHOW(fwrite(text, 1, 0, file));
  SHOW(ftell(file));
  rewind(file);
  int count;
  SHOW(fscanf(file, "%d", &count));
  SHOW(ftell(file));
  SHOW(ungetc('x', file));
  while (fgets(text, 6, file)) printf("[%s] %d\n", text, feof(file));
  SHOW(fseek(file, -2, SEEK_END));
  SHOW(fgetc(file));
  SHOW(fseek(file, -100, SEEK_CUR));
  SHOW(fclose(file));
  file = fopen("notes", "a");
  fputs("more", file);
  SHOW(fgetc(file) == EOF && ferror(file));
  fclose(file);
  SHOW(fopen("notes", "wx") == 0);

  strcpy(text, "notes");
  SHOW(stat(text, &status));
  printf("%ld %d\n", (long)status.st_size, S_ISREG(status.st_mode));
  int descriptor = open(text, O_RDWR), twin = dup(descriptor);
  SHOW(lseek(descriptor, 30, SEEK_SET));
  SHOW(write(twin, text, 3));
  SHOW(pread(descriptor, text, sizeof text, 16));
  printf("%s %d %c\n", text, text[5], text[14]);
  SHOW(pwrite(descriptor, text, 2, 0));
  char *mapped = mmap(0, 33, PROT_READ, MAP_PRIVATE, descriptor, 0);
  printf("%.9s %d\n", mapped, mapped[40]);
  SHOW(munmap(mapped, 33));
  SHOW(ftruncate(descriptor, 4));
  SHOW(fstat(twin, &status) + status.st_size);
  SHOW(close(twin));
  SHOW(read(twin, text, 1));
  SHOW(rename("notes", "moved"));
  SHOW(access("moved", R_OK));
  SHOW(unlink("moved"));
  SHOW(open("moved", O_RDONLY));

  int ends[2];
  SHOW(pipe(ends));
  struct pollfd watched[] = {{ends[0], POLLIN}, {ends[1], POLLOUT}, {99, POLLIN}};
  SHOW(poll(watched, 3, 0));
  printf("%d %d %d\n", watched[0].revents, watched[1].revents, watched[2].revents);
  SHOW(fcntl(ends[0], F_SETFL, O_NONBLOCK));
  SHOW(read(ends[0], text, 1));
  SHOW(dprintf(ends[1], "%03d", count));
  fd_set set;
  FD_ZERO(&set);
  FD_SET(ends[0], &set);
  SHOW(select(ends[0] + 1, &set, 0, 0, &(struct timeval){0, 10}) + FD_ISSET(ends[0], &set));
  SHOW(write(ends[0], text, 1));
  SHOW(close(ends[1]));
  SHOW(read(ends[0], text, sizeof text));
  SHOW(read(ends[0], text, sizeof text));

  strcpy(text, "NAME");
  SHOW(setenv(text, "value", 1));
  puts(getenv(text));
  void *block;
  SHOW(posix_memalign(&block, 256, 10) + (long)block % 256);
  SHOW(posix_memalign(&block, 3, 10));
  SHOW(realloc(calloc(2, 4), 100) != 0);
}
