import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, test } from 'vitest';
import { findCompiler, runCompiler } from '../../src/c/compiler/run.js';
import { CompilerMissingError, SourceError } from '../../src/c/source-error.js';
import { COMPILERS, folderWith, read, readFile, setEnvironment } from './support/reading.js';

const CASES = fileURLToPath(new URL('../cases', import.meta.url));
const POSIX = process.platform !== 'win32';
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));

async function failure(reading) {
  const error = await reading.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(SourceError);
  return `${path.basename(error.file)}:${error.line}: ${error.message}`;
}

const ENCODINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe.each(COMPILERS)('with %s', (compiler) => {
  beforeEach(() => setEnvironment('CC', compiler));

  // The tests of the analysis read them with the first compiler.
  test.runIf(compiler !== COMPILERS[0])('every case is read into well-formed IR', async () => {
    const files = readdirSync(CASES, { recursive: true }).filter((name) => name.endsWith('.c'));
    expect(files.length).toBeGreaterThan(0);
    for (const name of files) await readFile(path.join(CASES, name));
  });

  test.for(Object.entries(ENCODINGS))('files saved with %s', async ([, encode]) => {
    const unit = await read({
      'dé jà/main file.c': encode('#include "own.h"\nvoid f(int a) {\n\t/* é */ assert(a); }'),
      'dé jà/own.h': encode('#include <assert.h>\n/* ü */ static void g(int b) { assert(b); }\n'),
    });
    const found = unit.assertions.map(({ position, condition }) => [
      path.relative(path.dirname(unit.file), position.file),
      position.line,
      position.column,
      condition,
    ]);
    expect(found).toEqual([
      ['own.h', 2, 32, 'b'],
      ['main file.c', 3, 10, 'a'],
    ]);
  });

  test.for(['-o.c', '@options.c'])('the file name %s stays a name', async (name) => {
    const unit = await read({
      [name]: '#include <assert.h>\nvoid f(int a) { assert(a); }',
      'options.c': 'x -Dassert=0 --no-such-flag',
    });
    expect(unit.assertions).toMatchObject([{ condition: 'a', position: { file: unit.file, line: 2, column: 17 } }]);
  });

  test('flags that redirect output are ignored', async () => {
    const unit = await read('int x;', { flags: ['-c', '-o', 'out', '-MD', '-MF', 'deps', '-P', '-Werror'] });
    expect(readdirSync(path.dirname(unit.file))).toEqual(['main.c']);
  });

  test('what the preprocessor rejects has a place and a fix', async () => {
    expect(await failure(read('\n#include "gone.h"'))).toMatch(
      /^main.c:2: cannot find the header 'gone.h'; add its folder with -I/,
    );
    expect(await failure(read({ 'main.c': '#include "a.h"', 'a.h': '\n\n#error wrong system' }))).toMatch(
      /^a.h:3: .*wrong system/,
    );
    expect(await failure(read('', { flags: ['-fno-such-flag'] }))).toMatch(
      /-fno-such-flag.*check CC and the compiler flags/,
    );
  });

  test.for([
    ['token=hunter2 hunter2', '#include "../secret"'],
    ['#error hunter2', '#include "../secret"'],
    ['#include "hunter2"', '#include "../secret"'],
    ['hunter2', 'int x =\n#include "../secret"\n;'],
    ['#define KEY hunter2', '#include "../secret"\nint x = KEY;'],
    ['#define KEY "hunter2"', '#include "../secret"\n#include KEY'],
    ['hunter2 hunter2', '#include "link.h"'],
  ])('no message quotes the outside file %j', async ([secret, source]) => {
    const cwd = path.join(folderWith({ secret, 'project/main.c': source }), 'project');
    symlinkSync('../secret', path.join(cwd, 'link.h'));
    expect(await failure(readFile(path.join(cwd, 'main.c')))).not.toContain('hunter2');
  });

  test('no condition quotes an outside file', async () => {
    const folder = folderWith({
      'outside.h': '#include <assert.h>\n#define KEY 98765\nvoid f(int hunter2) { assert(hunter2); }',
      'project/main.c': '#include "../outside.h"\n#define SAME(x) assert(x == KEY)\nvoid g(int a) { SAME(a); }',
    });
    const { assertions } = await readFile(path.join(folder, 'project/main.c'));
    expect(assertions.map(({ condition }) => condition)).toEqual(['(text outside the working folder)', 'a == …']);
  });
});

test.for([
  ['int f(void) {\n  return 1\n}', /^main.c:2: syntax error: expected ';' before '}'/],
  ['int f(void) {\n  return 1 +;\n}', /^main.c:2: syntax error: expected an expression/],
  ['int f(void) {', /^main.c:1: syntax error: expected '}' before the end of the file/],
  ['int f(int a) {\n  a + a = 1;\n}', /^main.c:2: syntax error/],
  ['\nuint32_t x;', /^main.c:2: unknown type name 'uint32_t'; include the header/],
  ['void f(void) {\n  x = 1; }', /^main.c:2: 'x' is not declared/],
  ['void f(void) { goto nowhere; }', /^main.c:1: the label 'nowhere' is not defined/],
  ['static thing *p;', /unknown type name 'thing'/],
  ['int x; # define y', /stray "#"/],
  ['int x = 09;', /'09' is not a number/],
  ['int @x;', /stray "@"/],
])('%j gets a clear message', async ([source, message]) => {
  expect(await failure(read(source))).toMatch(message);
});

test('a missing compiler says what to install', async () => {
  setEnvironment('CC', 'no-such-compiler');
  await expect(read('')).rejects.toThrow(CompilerMissingError);
  setEnvironment('CC', '');
  setEnvironment('PATH', folderWith({}));
  await expect(read('')).rejects.toThrow(/install gcc or clang/);
});

test.runIf(COMPILERS.includes('clang'))('a big-endian target is refused', async () => {
  setEnvironment('CC', 'clang --target=powerpc64-linux-gnu');
  expect(await failure(read('int x;'))).toMatch(/big-endian targets are not supported/);
});

test.runIf(POSIX)('the compiler sees no token', async () => {
  const folder = folderWith({ cc: `#!/bin/sh\nenv > "$0.env"\nexec ${COMPILERS[0]} "$@"\n` });
  chmodSync(path.join(folder, 'cc'), 0o755);
  setEnvironment('CC', path.join(folder, 'cc'));
  setEnvironment('INPUT_TOKEN', 'hunter2');
  await read('int x;');
  expect(readFileSync(path.join(folder, 'cc.env'), 'utf8')).toContain('PATH=');
  expect(readFileSync(path.join(folder, 'cc.env'), 'utf8')).not.toContain('hunter2');
});

describe('limits', () => {
  test.runIf(POSIX)('an #include that blocks runs out of time', async () => {
    const cwd = folderWith({ 'main.c': '#include "pipe"' });
    execFileSync('mkfifo', ['pipe'], { cwd });
    expect((await runCompiler([...findCompiler(), '-E', 'main.c'], cwd, 0.3)).exceeded).toBe('0.3 seconds');
  });

  test.runIf(process.platform === 'linux' && existsSync('/dev/zero'))(
    'an #include that never ends runs out of memory',
    async () => {
      setEnvironment('CC', 'gcc');
      expect(await failure(read('#include "/dev/zero"'))).toMatch(/over the limit of \d+ MiB of memory/);
    },
  );

  test('long chains and lists are read', async () => {
    const unit = await read(`int table[] = { ${repeat(100_000, (index) => index + 1)} };
      int chain(int x) { ${repeat(5000, (index) => `if (x == ${index}) return 1;`).join('\nelse ')} return 0; }
      int cases(int x) { switch (x) { ${repeat(5000, (index) => `case ${index}:`).join(' ')} return 1; } }
      int any(int x) { return ${repeat(5000, (index) => `x == ${index}`).join(' || ')}; }
      void commas(int x) { ${repeat(5000, () => 'x++')}; }
      int sum(int x) { return ${repeat(990, () => 'x').join(' + ')}; }
      int choose(int x) { return ${repeat(990, (index) => `x == ${index} ? 1 :`).join(' ')} 0; }
      int deep(int x) { ${'if (x) {'.repeat(120)} return ${'(-'.repeat(120)}x${')'.repeat(120)}; ${'}'.repeat(120)} }`);
    const [table, chain] = unit.symbols.map(({ definition }) => definition);
    expect(table.initial).toHaveLength(100_000);
    expect(chain.nodes).toHaveLength(10_001);
  });

  test.for([
    [`int x = ${'('.repeat(100_000)}1${')'.repeat(100_000)};`, /256 levels of nesting/],
    [`void f(void) ${'{'.repeat(100_000)}`, /256 levels of nesting/],
    [`int f(int x) { return ${'x + '.repeat(20_000)}1; }`, /1000 levels of operators/],
    [`int f(int x) { return ${'- '.repeat(20_000)}x; }`, /1000 levels of operators/],
    ['char a[] = { [0 ... 2000000000] = 1 };', /over the limit of 1048576 elements/],
  ])('input beyond a limit is refused: %$', async ([source, message]) => {
    expect(await failure(read(source))).toMatch(message);
  });
});
