import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Report } from '../../src/index.js';
import { bundleFolder } from './bundle.js';
import { scratchFolder } from './scratch.js';

/** By path: a file's content, a link, or `null` to delete it. */
export type Files = Record<string, string | Uint8Array | { link: string } | null>;

/** A temporary folder of C, in which to run git and the built command. */
export class TestProject {
  readonly root = scratchFolder();

  constructor(files: Files = {}) {
    this.write(files);
  }

  /** A repository whose one commit, tagged `base`, has `files`. */
  static committed(files: Files) {
    const project = new TestProject(files);
    project.git('init', '-q', '-b', 'main');
    project.commit().git('tag', 'base');
    return project;
  }

  path(name: string) {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      const path = this.path(name);
      rmSync(path, { force: true, recursive: true });
      if (content === null) continue;
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content === 'object' && 'link' in content) symlinkSync(content.link, path);
      else writeFileSync(path, content);
    }
    return this;
  }

  git(...args: string[]) {
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: this.root,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  }

  commit(files: Files = {}) {
    this.write(files).git('add', '-A');
    this.git('commit', '-q', '--allow-empty', '-m', 'change');
    return this;
  }

  run(args: string[], { env = {}, folder = '.' }: { env?: NodeJS.ProcessEnv; folder?: string } = {}) {
    return spawnSync(process.execPath, [join(bundleFolder(), 'cli.js'), ...args], {
      cwd: this.path(folder),
      // Node reads extra certificates at every start, and the command needs none.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
      encoding: 'utf8',
    });
  }

  verify(args: string[] = [], options: Parameters<TestProject['run']>[1] = {}) {
    // Test files run side by side, so a second worker would only cost its start-up. A later `--jobs` wins.
    const { status, stdout, stderr } = this.run(['--format', 'json', '--jobs', '1', ...args], options);
    if (stderr) throw new Error(stderr);
    const report: Report = JSON.parse(stdout);
    const verdicts = report.assertions.map(({ file, line, verdict }) => `${file}:${line} ${verdict}`);
    return { status, verdicts, ...report };
  }
}
