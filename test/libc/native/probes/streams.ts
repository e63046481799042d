import { each, fails, type Probes } from '../probe.js';

const PRINTED = `ANY("%d|%s", "%5.3d|%.1s", "%-4x|%3s", "%+d%%%s", "%c|%s", "%#o|%-3s|", "%hhu|%.0s", "%04d|%s"), ANY(0, 65, -1, 300), ANY("", "ab")`;
const REAL = `ANY("%f", "%.0f", "%g", "%.2e", "%8.3f", "%a"), ANY(0.0, 0.5, 2.5, -1.25, 100000.0, 1e-5, 1.0 / 0)`;
const SCANNED = 'ANY("%d %x %s", "%i %i %3s", "%1d%d %c", "%u%n %[0-9x]", "%d,%d%s", "%*d %x %n%s")';
const scans = (call: string) =>
  `BUFFER(b); static int x = -5, y = -5; SURE(${call}${SCANNED}, &x, &y, b.text)); SURE(x); SURE(y); SURE_BYTES(b);`;

export const STREAMS: Probes = {
  'printing to memory': {
    steps: `BUFFER(b); SURE(sprintf(b.text, ${PRINTED})); SURE_BYTES(b);
      BUFFER(b); SURE(snprintf(b.text, ANY(0, 1, 3, 16), ${PRINTED})); SURE_BYTES(b);
      BUFFER(b); SURE(snprintf(b.text, 16, ${REAL})); SURE_BYTES(b);
      BUFFER(b); SURE(snprintf(b.text, 16, ANY("%lu", "%lld", "%zx"), ANY(0L, -1L, LONG_MIN))); SURE_BYTES(b);
      BUFFER(b); SURE(snprintf(b.text, 16, ANY("%*d", "%.*d", "%2$d %1$d"), ANY(3, -3), 7)); SURE_BYTES(b);
      static long long count = -1; SURE(snprintf(0, 0, ANY("abc%n", "a%hhn", "%lln", "%%n"), &count)); SURE(count);
      ${scans('sscanf(ANY(LINES, "", " ", "x", "-7,8 z"), ')}
      static char small[2] = {1, 1}; static long large = -1; static double real; SURE(sscanf("3 4 1.5", "%hhd %ld %lf", small, &large, &real)); SURE_BYTES(small); SURE(large); SURE(DIGITS(real));
      static int cell; char text[32]; void *back = 0; sprintf(text, "%p", (void *)&cell); NEED(sscanf(text, "%p", &back) == 1); *(int *)back = 1; SURE(cell);`,
  },
  'printing a list of arguments': {
    globals: each(
      'vsprintf(text, vsnprintf(text,4, vprintf( vfprintf(stderr,',
      (call) =>
        `static int my_${call.split('(')[0]}(char *text, const char *format, ...) { va_list list; va_start(list, format); int n = ${call} format, list); va_end(list); return n; }`,
    ),
    steps: each(
      'vsprintf vsnprintf vprintf vfprintf',
      (name) =>
        `BUFFER(b); static int count; int n = my_${name}(b.text, "%s %d%n", "ab", ANY(1, -300), &count); NEED(n >= 0); SURE(n); SURE(count); SURE_BYTES(b);`,
    ),
  },
  'the standard streams': {
    steps: `${each('printf( fprintf(stderr, dprintf(2,', (call) => `int n = ${call} ${PRINTED}); NEED(n >= 0); SURE(n);`)}
      ${each('putchar putchar_unlocked', (name) => `int c = ${name}(ANY('a', 0, 256 + 'b', -1)); NEED(c != EOF); SURE(c);`)}
      SEE(puts("a")); SEE(fputs("", stdout)); SEE(fflush(ANY(0, stdout))); perror(ANY(0, "a")); warn("%d", 1); warnx("a");
      SURE(fileno(ANY(stdin, stdout, stderr))); ${fails('dprintf(CLOSED, "a")')}
      static int x = -5; SEE(getchar()); SEE(getchar_unlocked()); SEE(scanf("%d", &x)); SEE(x);
      SURE(fputc('a', stdin)); SURE(fgetc(stdout));`,
  },
  // With this mask it sends nothing, and opens no socket.
  'the log': { steps: 'setlogmask(LOG_MASK(LOG_EMERG)); syslog(LOG_DEBUG, "%d", 1);' },
  'opening streams': {
    steps: `${each('fopen fopen64', (name) => fails(`${name}(ANY("missing/file", ""), ANY("r", "w"))`, '0'))} ${fails('fopen("file", ANY("q", ""))', '0')}
      ${fails('fdopen(CLOSED, "r")', '0')}
      OPEN(fd); FILE *f = fdopen(fd, "r"); NEED(f); SURE(fileno(f) == fd); SURE(getc(f)); SURE(fclose(f)); ${fails('close(fd)')}
      FILE *f = fopen("file", ANY("r", "r+", "w", "a", "a+")); NEED(f); SURE(fgetc(f)); SURE(ferror(f) != 0); SURE(feof(f) != 0); clearerr(f); SURE(ferror(f));
      ${fails('fopen("file", "wx")', '0')} SURE(rename("file", ANY("other", "missing/file"))); SURE(remove("other")); ${fails('remove("other")')}`,
  },
  'reading streams': {
    setUp: 'STREAM(f);',
    steps: `${each('getc fgetc getc_unlocked fgetc_unlocked', (name) => `SURE(${name}(f));`)} SURE(ungetc(ANY('x', 255, EOF), f)); SURE(getc(f)); rewind(f);
      BUFFER(b); SURE(fread(b.head, ANY(0, 1, 4, atoi("2")), ANY(0, 1, 6, atoi("5")), f)); SURE_BYTES(b); SURE(ftell(f)); rewind(f);
      BUFFER(b); SURE(OFFSET(fgets(b.text, ANY(1, 2, 16), f), &b)); SURE_BYTES(b); rewind(f);
      ${scans('fscanf(f, ')} SURE(ftello(f));
      SURE(fseek(f, ANY(0, -1, 3, 100), ANY(SEEK_SET, SEEK_END, 42))); SURE(fseeko(f, ANY(0, 1), SEEK_CUR)); SURE(ftell(f)); SURE(getc(f)); SURE(feof(f) != 0);
      BUFFER(b); fseek(f, 0, SEEK_END); SURE(fgets(b.text, 16, f) == 0); SURE_BYTES(b); rewind(f);
      char *line = 0; size_t room = 0; ssize_t n = getline(&line, &room, f); NEED(n >= 0); SURE(n); SURE(line[n - 1]);`,
  },
  'writing streams': {
    setUp: 'STREAM(f);',
    steps: `${each('putc fputc putc_unlocked fputc_unlocked', (name) => `int c = ${name}(ANY('a', 0, 256 + 'b', -1), f); NEED(c != EOF); SURE(c);`)}
      SURE(fwrite(LINES, ANY(0, 1, 4), ANY(0, 1, 6), f)); NEED(fflush(f) == 0); SURE(ftell(f)); rewind(f); SURE(getc(f));
      SEE(fputs_unlocked("a", f)); SURE(fwrite_unlocked(LINES, 2, 3, f)); SEE(fflush_unlocked(f)); SURE(ftello64(f)); SURE(fseeko64(f, 0, SEEK_SET));
      BUFFER(b); SURE(fread_unlocked(b.head, 3, 2, f)); SURE_BYTES(b); SURE(fgets_unlocked(b.text + 8, 4, f) != 0); SURE_BYTES(b);
      SURE(feof_unlocked(f)); SURE(ferror_unlocked(f)); clearerr_unlocked(f); SEE(fileno_unlocked(f)); rewind(f);
      flockfile(f); SURE(ftrylockfile(f)); funlockfile(f); funlockfile(f);
      static int cell; static struct { char head[4]; int *where; } out = {"", &cell}, in; rewind(f); NEED(fwrite(out.head, sizeof out, 1, f) == 1); rewind(f); NEED(fread(in.head, atoi("16"), 1, f) == 1); *in.where = 1; SURE(cell);`,
  },
  'buffers of streams': {
    steps: `${each('setvbuf(f,room,_IOFBF,BUFSIZ) setbuf(f,room) setbuffer(f,room,BUFSIZ) setlinebuf(f)', (call) => `static char room[BUFSIZ]; FILE *f = fopen("file", "w"); NEED(f); ${call}; room[0] = 0; fputc('a', f); SEE(room[0]); fclose(f);`)}
      SURE(setvbuf(stdout, 0, ANY(_IONBF, 42), 0) != 0);
      BUFFER(b); FILE *f = fmemopen(b.text, 16, ANY("w", "r+", "a")); NEED(f); fputs("xy", f); fclose(f); SURE_BYTES(b);`,
  },
};
