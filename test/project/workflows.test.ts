import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { readInputs } from '../../src/github/inputs.js';
import { projectRoot } from '../support/bundle.js';

const read = (name: string) => ({ name, content: readFileSync(join(projectRoot, name), 'utf8') });
const errorsOf = (parser, name) => parser(read(name), new NoOperationTraceWriter()).context.errors.getErrors();
const action = parse(read('action.yml').content);
const workflows = readdirSync(join(projectRoot, '.github/workflows')).map((name) => `.github/workflows/${name}`);

test("action.yml passes GitHub's parser, and its description fits the Marketplace", () => {
  expect(errorsOf(parseAction, 'action.yml')).toEqual([]);
  expect(action.description.length).toBeLessThan(125);
});

test('action.yml declares exactly the inputs that the action reads', () => {
  const asked = new Set(['token']);
  const environment = new Proxy(process.env, {
    get(target, name: string) {
      if (name.startsWith('INPUT_')) asked.add(name.slice('INPUT_'.length).toLowerCase());
      return target[name];
    },
  });
  const spy = vi.spyOn(process, 'env', 'get').mockReturnValue(environment);
  onTestFinished(() => spy.mockRestore());
  readInputs(projectRoot);
  expect(asked).toEqual(new Set(Object.keys(action.inputs)));
});

test.each([...workflows, 'examples/shards.yml'])("%s passes GitHub's parser, and uses declared inputs", (name) => {
  expect(errorsOf(parseWorkflow, name)).toEqual([]);
  const steps = Object.values(parse(read(name).content).jobs).flatMap((job) => job.steps);
  const used = steps.filter(({ uses }) => /^\.\/$|\/threadproof@/.test(uses)).flatMap((step) => Object.keys(step.with));
  expect(used).not.toEqual([]);
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(used));
});
