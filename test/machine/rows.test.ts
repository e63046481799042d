import { expect, test } from 'vitest';
import { libraryFunction } from '../../src/libc/functions.js';
import { ATOMIC, FREES, WRITES } from '../../src/machine/monitor.js';
import { MODELS } from '../../src/machine/system/functions.js';
import { PROGRAMS, runInMachine } from './support.js';

/** The fields of an action that name an argument whose memory it touches. */
const POINTERS =
  'lock object condition flag semaphore barrier handle result key buffer handler previous array block attributes';

/** The arguments whose memory `row` lets a call touch in `mode`. */
function allowed(row, mode: number, count: number) {
  const named = POINTERS.split(' ').map((field) => row.action?.[field]);
  const formatted = row.format ? [...Array(count).keys()].filter((index) => index >= row.format.argument) : [];
  const written = [
    ...(row.writes ?? []).map(({ argument }) => argument),
    ...(row.manages ?? []),
    ...named,
    row.storesEnd && 1,
  ];
  if (mode & FREES) return [row.frees];
  if (mode & WRITES && !(mode & ATOMIC)) return [...written, ...(row.format?.style === 'scan' ? formatted : [])];
  return [...written, ...formatted, ...(row.reads ?? []).map(({ argument }) => argument), row.sends, row.copies];
}

test('each function that the machine runs has a row', () => {
  expect(Object.keys(MODELS).filter((name) => !libraryFunction(name))).toEqual([]);
});

test.runIf(process.platform === 'linux')('the machine touches no argument that the row leaves out', async () => {
  const breaches = new Set<string>();
  const checked = new Set<string>();
  for (const [, text] of PROGRAMS) {
    await runInMachine(text, [], (execution, machine) => {
      const calls = new Map();
      const call = machine.call.bind(machine);
      machine.call = (symbol, count, site) => {
        const blocks = Array.from({ length: count }, (_, wire) => machine.memory.blockAt(machine.wires[5 * wire + 1]));
        const { name, definition } = machine.image.program.symbols[symbol];
        if (!definition) calls.set(`${machine.current.id} ${site}`, { name, blocks });
        call(symbol, count, site);
      };
      machine.isObserved = true;
      execution.access = (block, _start, _bytes, mode, site) => {
        const { name, blocks = [] } = calls.get(`${machine.current.id} ${site}`) ?? {};
        const row = blocks.includes(block) && libraryFunction(name.replace(/^__isoc\d+_/, ''));
        if (!row || row.opaque || block.kind === 'library') return;
        checked.add(name);
        if (!allowed(row, mode, blocks.length).some((argument) => blocks[argument] === block)) {
          breaches.add(`${name} ${mode & WRITES ? 'writes' : 'reads'} argument ${blocks.indexOf(block)}`);
        }
      };
    });
  }
  expect([...breaches]).toEqual([]);
  expect(checked.size).toBeGreaterThan(80);
});
