import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { groupBy } from '../../src/support/collections.js';
import { projectRoot } from '../support/bundle.js';

test('no two exported types share a name', () => {
  const folder = join(projectRoot, 'src');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const types = files.flatMap((file) =>
    [
      ...readFileSync(join(folder, file), 'utf8').matchAll(/^export (?:abstract )?(?:interface|type|class) (\w+)/gm),
    ].map(([, name]) => ({ name, file })),
  );
  expect(types.length).toBeGreaterThan(100);
  expect([...groupBy(types, ({ name }) => name).values()].filter((alike) => alike.length > 1)).toEqual([]);
});
