import { each, fails, type Probes } from '../probe.js';

const TEXT = String.raw`ANY("", "a", "hello", "hello, world", "HELLO, w", "\xff\x80", "lo")`;
const LETTER = "ANY('l', 'z', 0, 'h', 256 + 'o', -1)";
const SIZE = 'ANY(0, 1, 3, 4, 8, 16)';
const NUMBER = 'ANY("", "0", "42", " -17x", "+", "0x1f", "0x", "077", "1e3", ".5", "zz", "2147483647")';
const HUGE =
  'ANY("99999999999999999999", "-9223372036854775809", "-1", "18446744073709551615", "inf", "nan", "1e999", "0x1p4")';

/** A size that the compiler sees, or one that the analysis cannot know. */
const SPAN = 'ANY(0, 1, 2, 4, 8, 24, atoi("0"), atoi("9"), atoi("24"))';

export const STRINGS: Probes = {
  allocation: {
    steps: `${each('malloc( valloc( memalign(64, aligned_alloc(16,', (call) => `char *p = ${call} ANY(16, 4096)); NEED(p); SEE(p[8]); SURE((uintptr_t)p % 16); p[15] = 1; free(p);`)}
      char *p = malloc(0); SEE(p == 0); free(p); free(0);
      ${fails('malloc(ANY(SIZE_MAX, SIZE_MAX / 2 + 1))', '0')} ${fails('calloc(SIZE_MAX / 2, 4)', '0')} ${fails('reallocarray(0, SIZE_MAX / 2, 4)', '0')}
      int *p = calloc(ANY(1, 100), 4); NEED(p); SURE(*p); *p = 5; SURE(realloc(p, SIZE_MAX) == 0); SURE(*p); p = realloc(p, ANY(4, 9000)); NEED(p); SURE(*p);
      char *p = malloc(32); uintptr_t old = (uintptr_t)p; free(p); SEE((uintptr_t)malloc(32) == old);
      static int cell; int **p = reallocarray(0, 2, 8); NEED(p); p[1] = &cell; p = reallocarray(p, 900, 8); NEED(p); *p[1] = 4; SURE(cell);
      static void *p; NEED(posix_memalign(&p, ANY(8, 64, 4096), 8) == 0); SURE((uintptr_t)p % 8); SURE(posix_memalign(&p, ANY(0, 3, 4, 24), 8)); SURE(p != 0);
      char *p = memalign(256, 8); NEED(p); SURE((uintptr_t)p % 256); p = valloc(8); NEED(p); SURE((uintptr_t)p % 4096);
      char *p = alloca(8), *q = __builtin_alloca_with_align(8, 128); *p = 1; *q = 2; SURE(*p); SURE((uintptr_t)q % 16);
      char *p = strdup(${TEXT}); NEED(p); SURE(p[0]); SURE(strlen(p)); p = strndup(${TEXT}, ${SIZE}); NEED(p); SURE(strlen(p));`,
  },
  'copying bytes': {
    steps: `${each('memcpy memmove mempcpy', (name) => `BUFFER(b); SURE(OFFSET(${name}(b.head, LINES, ${SPAN}), &b)); SURE_BYTES(b);`)}
      BUFFER(b); memmove(b.text + ANY(0, 2), b.text + ANY(0, 1, 3), ANY(4, 8, 11)); SURE_BYTES(b);
      BUFFER(b); bcopy(LINES, b.head, ${SPAN}); SURE_BYTES(b);
      BUFFER(b); SURE(OFFSET(memset(b.head, ANY(0, 1, 256, -1), ${SPAN}), &b)); SURE_BYTES(b);
      ${each('bzero explicit_bzero', (name) => `BUFFER(b); ${name}(b.head, ${SPAN}); SURE_BYTES(b);`)}`,
  },
  'comparing and searching': {
    steps: `${each('strcmp strcasecmp strcoll', (name) => `SURE(SIGN(${name}(${TEXT}, ${TEXT})));`)}
      ${each('strncmp strncasecmp', (name) => `SURE(SIGN(${name}(${TEXT}, ${TEXT}, ${SIZE})));`)}
      SURE(SIGN(memcmp(LINES, ANY(LINES, "12 0x1f wore 12345", "\\xff               "), ${SIZE}))); SURE(bcmp(LINES, "12 0x2f             ", ${SIZE}) != 0);
      SURE(strlen(${TEXT})); SURE(strnlen(${TEXT}, ANY(0, 3, SIZE_MAX))); SURE(strspn(${TEXT}, ${TEXT})); SURE(strcspn(${TEXT}, ${TEXT}));
      ${each('strchr strrchr index rindex strchrnul', (name) => `BUFFER(b); char *p = ${name}(b.text, ${LETTER}); SURE(OFFSET(p, &b)); if (p) *p = '!'; SURE_BYTES(b);`)}
      ${each('strstr strcasestr strpbrk', (name) => `BUFFER(b); char *p = ${name}(b.text, ${TEXT}); SURE(OFFSET(p, &b)); if (p) *p = '!'; SURE_BYTES(b);`)}
      ${each('memchr memrchr', (name) => `BUFFER(b); char *p = ${name}(b.head, ANY(7, 'l', 0, 'z'), ${SPAN}); SURE(OFFSET(p, &b)); if (p) *p = '!'; SURE_BYTES(b);`)}
      BUFFER(b); char *p = memmem(b.head, 24, "world", ANY(0, 1, 5, 6)); SURE(OFFSET(p, &b)); if (p) *p = '!'; SURE_BYTES(b);`,
  },
  'copying strings': {
    steps: `${each('strcpy stpcpy', (name) => `BUFFER(b); SURE(OFFSET(${name}(b.text, ${TEXT}), &b)); SURE_BYTES(b);`)}
      ${each('strncpy stpncpy', (name) => `BUFFER(b); SURE(OFFSET(${name}(b.text, ${TEXT}, ${SIZE}), &b)); SURE_BYTES(b);`)}
      BUFFER(b); SURE(OFFSET(strcat(b.text, ANY("", "a", "abc")), &b)); SURE_BYTES(b);
      BUFFER(b); SURE(OFFSET(strncat(b.text, ${TEXT}, ANY(0, 1, 3)), &b)); SURE_BYTES(b);`,
  },
  'splitting strings': {
    steps: `BUFFER(b); SURE(OFFSET(strtok(b.text, ${TEXT}), &b)); SURE(OFFSET(strtok(0, "r"), &b)); SURE_BYTES(b);
      BUFFER(b); char *rest; SURE(OFFSET(strtok_r(b.text, ${TEXT}, &rest), &b)); SURE(OFFSET(strtok_r(0, "r", &rest), &b)); SURE_BYTES(b);
      BUFFER(b); char *rest = b.text; SURE(OFFSET(strsep(&rest, ${TEXT}), &b)); SURE(OFFSET(rest, &b)); SURE_BYTES(b);`,
  },
  'parsing numbers': {
    steps: `${each('atoi atol atoll', (name) => `SURE(${name}(${NUMBER}));`)} SURE(DIGITS(atof(${NUMBER})));
      ${each('strtol strtoul strtoll strtoull strtoimax strtoumax', (name) => `char *text = ${NUMBER}, *end = 0; SURE(${name}(text, &end, ANY(0, 2, 10, 16, 36))); SURE(OFFSET(end, text)); errno = 0; SURE(${name}(${HUGE}, 0, 10)); SURE(errno == ERANGE);`)}
      errno = 0; SURE(strtol("1", 0, ANY(1, 37, -1))); SURE(errno);
      ${each('strtod strtof strtold', (name) => `char *text = ${NUMBER}, *end = 0; SURE(DIGITS(${name}(text, &end))); SURE(OFFSET(end, text)); errno = 0; SURE(DIGITS(${name}(${HUGE}, 0))); SURE(errno == ERANGE);`)}`,
  },
  characters: {
    setUp: "int c = ANY(EOF, 0, 9, ' ', '7', 'F', 'g', '~', 127, 128, 255);",
    steps: `${each('isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit', (name) => `SEE((${name})(c)); SURE((${name})(c) != 0); SURE(${name}(c) != 0);`)}
      SURE((toupper)(c)); SURE((tolower)(c)); SURE((*__ctype_toupper_loc())[c]); SURE((*__ctype_tolower_loc())[c]);
      SURE(strerror(ANY(0, EINVAL, -1, 9999)) != 0); SEE(strerror(EINVAL)[0]); SEE(gai_strerror(ANY(0, EAI_AGAIN, 77))[0]);`,
  },
  sorting: {
    globals:
      'static int my_calls; static int my_compare(const void *a, const void *b) { my_calls++; return *(const int *)a - *(const int *)b; }',
    steps: `static struct { int items[4], after; } s = {{3, 1, 2, 0}, -1}; qsort(s.items, ANY(0, 1, 3, 4), sizeof(int), my_compare); SURE_BYTES(s); SEE(my_calls);
      static int items[] = {1, 3, 5}; int *p = bsearch(&(int){ANY(0, 1, 4, 5)}, items, ANY(0, 3), sizeof(int), my_compare); SURE(OFFSET(p, items)); if (p) *p = 9; SURE_BYTES(items);`,
  },
  mappings: {
    steps: `${fails('mmap(0, 0, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)', 'MAP_FAILED')} ${fails('mmap(0, 8, PROT_READ, MAP_PRIVATE, CLOSED, 0)', 'MAP_FAILED')}
      char *p = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0); NEED(p != MAP_FAILED); SURE(p[9]); p[9] = 1; SURE(madvise(p, 4096, ANY(MADV_DONTNEED, MADV_NORMAL, 9999))); SURE(p[9]); SURE(munmap(p + ANY(0, 1), 4096));`,
  },
};
