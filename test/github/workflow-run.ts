import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { bundleFolder } from '../support/bundle.js';
import { type Script, startStandIn, TOKEN } from '../support/github-stand-in.js';
import { type Files, scratchFolder, writeFiles } from '../support/scratch.js';

/** Nothing else is inherited: not this machine's git settings, nor the variables of a workflow that runs the tests. */
const BARE_ENVIRONMENT = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

export function git(cwd: string, ...command: string[]) {
  const settings = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  return execFileSync('git', [...settings, ...command], {
    cwd,
    env: BARE_ENVIRONMENT,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

export interface Trigger {
  readonly name: string;
  readonly ref: string;
  readonly sha: string;
  readonly payload?: object;
}

/** A local folder that plays the repository on GitHub. */
export class Origin {
  readonly folder = scratchFolder();
  readonly first: string;

  constructor(files: Files) {
    git(this.folder, 'init', '--initial-branch=main');
    git(this.folder, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
    this.first = this.commit(files);
  }

  commit(files: Files) {
    writeFiles(this.folder, files);
    git(this.folder, 'add', '--all');
    git(this.folder, 'commit', '--allow-empty', '--message=Edit');
    return git(this.folder, 'rev-parse', 'HEAD');
  }

  push(files: Files): Trigger {
    const before = git(this.folder, 'rev-parse', 'HEAD');
    return { name: 'push', ref: 'refs/heads/main', sha: this.commit(files), payload: { before } };
  }

  /** Pull request 7, of two commits, of which the first holds the change. Meanwhile main moves on. */
  pullRequest(files: Files, meanwhile: Files = {}) {
    git(this.folder, 'switch', '--detach');
    this.commit(files);
    const head = this.commit({ NEWS: 'Changed.\n' });
    git(this.folder, 'switch', 'main');
    const base = this.commit({ AUTHORS: 'Moved on.\n', ...meanwhile });
    git(this.folder, 'switch', '--detach');
    git(this.folder, 'merge', '--no-ff', '--message=Merge', head);
    const merge = git(this.folder, 'rev-parse', 'HEAD');
    git(this.folder, 'update-ref', 'refs/pull/7/merge', merge);
    git(this.folder, 'switch', 'main');
    const pull_request = { number: 7, state: 'open', head: { sha: head }, base: { sha: base, ref: 'main' } };
    return { name: 'pull_request', ref: 'refs/pull/7/merge', sha: merge, payload: { pull_request }, head, base };
  }

  /** Does what actions/checkout does, and returns the workspace. */
  checkOut(commit: string, { full = false, path = '.', workspace = scratchFolder() } = {}) {
    const folder = join(workspace, path);
    mkdirSync(folder, { recursive: true });
    git(folder, 'init');
    git(folder, 'remote', 'add', 'origin', `file://${this.folder}`);
    git(folder, 'fetch', '--no-tags', ...(full ? [] : ['--depth=1']), 'origin', commit);
    git(folder, 'checkout', '--detach', commit);
    return workspace;
  }

  run(trigger: Trigger, step: Step = {}) {
    return runAction(this.checkOut(trigger.sha), trigger, step);
  }
}

export interface Step {
  readonly inputs?: Record<string, string>;
  readonly script?: Script;
  readonly env?: Record<string, string>;
}

/** Runs the built action as the runner would, against a stand-in for GitHub. */
export async function runAction(workspace: string, trigger: Trigger, { inputs, script, env }: Step = {}) {
  const action = join(bundleFolder(), 'action.js');
  const temporary = scratchFolder({ event: JSON.stringify(trigger.payload ?? {}), outputs: '', summary: '' });
  const github = await startStandIn(script);
  // Test files run side by side, so a second worker would only cost its start-up. Most samples race on purpose.
  const variables = Object.entries({ token: TOKEN, jobs: '1', hazards: 'off', ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const child = spawn(process.execPath, [action], {
    cwd: workspace,
    env: {
      ...BARE_ENVIRONMENT,
      ...Object.fromEntries(variables),
      GITHUB_API_URL: github.apiUrl,
      GITHUB_SERVER_URL: github.serverUrl,
      GITHUB_REPOSITORY: 'owner/project',
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_NAME: trigger.name,
      GITHUB_EVENT_PATH: join(temporary, 'event'),
      GITHUB_REF: trigger.ref,
      GITHUB_SHA: trigger.sha,
      GITHUB_OUTPUT: join(temporary, 'outputs'),
      GITHUB_STEP_SUMMARY: join(temporary, 'summary'),
      ACTIONS_RESULTS_URL: github.serverUrl,
      ACTIONS_CACHE_URL: github.serverUrl,
      RUNNER_TEMP: temporary,
      ...env,
    },
  });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  github.close();

  const read = (name: string) => readFileSync(join(temporary, name), 'utf8');
  const assignments = [...read('outputs').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)];
  const outputs = Object.fromEntries(assignments.map(([, name, , value]) => [name, value]));
  const sarif = existsSync(outputs['sarif-file'] ?? '') ? readFileSync(outputs['sarif-file'], 'utf8') : undefined;
  const log = stdout + stderr;
  const commands = readCommands(log);
  return {
    status,
    log,
    outputs,
    summary: read('summary'),
    sarif: sarif && JSON.parse(sarif),
    commands,
    /** Such as `error src/a.c:3`. */
    annotated: commands.filter(({ file }) => file).map(({ name, file, line }) => `${name} ${file}:${line}`),
    requests: github.requests,
    uploads: github.uploads,
    destinations: github.uploads.map(({ ref, commit }) => `${ref} ${commit}`),
  };
}

/** Every line of a log that the runner would obey. */
function readCommands(log: string) {
  return log.split(/[\r\n]/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([^ :]+) ?(.*?)::(.*)/.exec(line) ?? /##\[(.*?)\]/.exec(line) ?? [];
    if (!name) return [];
    const pairs = properties.split(',').map((pair) => pair.split('=').map(decodeURIComponent));
    return [{ ...Object.fromEntries(pairs), name, message: decodeURIComponent(message ?? '') }];
  });
}

/** Such as `error src/a.c:3`, for each result of a log or each related location of a result. */
export function placesIn(log) {
  return log.runs[0].results.map(({ level, locations }) => `${level} ${placeOf(locations[0])}`);
}

export function placeOf({ physicalLocation }) {
  return `${physicalLocation.artifactLocation.uri}:${physicalLocation.region.startLine}`;
}
