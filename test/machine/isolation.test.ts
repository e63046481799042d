import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../support/scratch.js';
import { runInMachine } from './support.js';

const HEADERS = ['stdio', 'stdlib', 'unistd', 'fcntl'].map((name) => `#include <${name}.h>\n`).join('');

test('no text of the program goes into the code that is generated', async () => {
  const texts: string[] = [];
  const Original = Function;
  vi.stubGlobal(
    'Function',
    new Proxy(Original, {
      construct(_, parts) {
        texts.push(parts.at(-1));
        return new Original(...parts);
      },
    }),
  );
  const { output } = await runInMachine(`${HEADERS}
    struct secret_tag { int secret_member; } secret_global;
    static double secret_function(int secret_parameter) { secret_label: return secret_parameter * 1.5; }
    int main(void) { int secret_local[2] = {2}; printf("secret %g", secret_function(secret_local[secret_global.secret_member])); }`);
  vi.unstubAllGlobals();
  expect(output).toBe('secret 3');
  expect(texts).toHaveLength(2);
  expect(texts.join()).not.toContain('secret');
});

test('files are in memory, and a real one can be neither read nor written', async () => {
  const folder = scratchFolder({ real: 'text' });
  const written = await runInMachine(`${HEADERS}int main(void) { fopen("${folder}/made", "w"); }`);
  expect(written.stops).toEqual([expect.stringContaining('outside the files that --run names')]);
  expect(existsSync(path.join(folder, 'made'))).toBe(false);
  const read = await runInMachine(`${HEADERS}int main(void) { puts(fopen("${folder}/real", "r") ? "read" : "not"); }`);
  expect(read).toMatchObject({ output: '', stops: [expect.stringContaining('fopen()')] });
});

test.each([
  ['malloc(1ul << 33);', 'more than the 256 MiB of memory'],
  ['for (;;) malloc(1 << 24);', 'more than the 256 MiB of memory'],
  ['static char huge[1ul << 30]; huge[5] = 1;', 'too large for the memory'],
  ['ftruncate(open("big", O_CREAT | O_RDWR, 0600), 1l << 40);', 'a file grows past'],
  ['main();', 'nest more than'],
  ['system("true");', 'the search cannot run system()'],
  ['void elsewhere(void); elsewhere();', 'elsewhere() has no body'],
])('%s stops with a reason', async (code, reason) => {
  expect((await runInMachine(`${HEADERS}int main() { ${code} }`)).stops).toEqual([expect.stringContaining(reason)]);
});
