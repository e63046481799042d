import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Instance, render } from './probe.js';

/** For each observation, the bytes that it showed each time that it was reached. */
export type Observed = ReadonlyMap<number, readonly Buffer[]>;

const REPORT = 500;

// A probe may close, fill or fork anything of its own, so it reports by raw calls on a descriptor that it does not know.
const RECORDER = `#include <probe.h>
static int running;
static void record(int index, const void *bytes, size_t size) {
  int saved = errno;
  char line[2048];
  int length = sprintf(line, "%d %d ", running, index);
  for (size_t at = 0; at < size; at++) length += sprintf(line + length, "%02x", ((const unsigned char *)bytes)[at]);
  line[length++] = '\\n';
  syscall(SYS_write, ${REPORT}, line, length);
  errno = saved;
}`;

const driver = (count: number) => `
static void (*const probes[])(void) = {${Array.from({ length: count }, (_, index) => `p${index}_probe`)}};
int main(void) {
  dup2(1, ${REPORT});
  dup2(open("/dev/null", O_WRONLY), 1);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  for (; running < ${count}; running++) {
    char folder[16];
    sprintf(folder, "%d", running);
    pid_t child = fork();
    if (child == 0) {
      if (mkdir(folder, 0700) != 0 || chdir(folder) != 0) _exit(1);
      setpgid(0, 0);
      errno = 0;
      probes[running]();
      _exit(0);
    }
    if (child < 0) return 1;
    for (int waits = 0; waitpid(child, 0, WNOHANG) == 0; waits++) {
      if (waits == 10000) kill(-child, SIGKILL);
      usleep(1000);
    }
  }
}`;

function nativeText(instance: Instance, number: number) {
  const text = render(instance, ({ kind, operand }, index) =>
    kind.endsWith('_BYTES')
      ? `record(${index}, (const void *)&(${operand}), sizeof (${operand}))`
      : `record(${index}, &(long long){(long long)(${operand || 0})}, 8)`,
  );
  return text.replaceAll(/\bmy_/g, `p${number}_`);
}

/** Compiles the instances, and runs each in a process and a folder of its own under `folder`. */
export function runNatively(instances: readonly Instance[], folder: string, flags: readonly string[]): Observed[] {
  writeFileSync(
    path.join(folder, 'native.c'),
    [RECORDER, ...instances.map(nativeText), driver(instances.length)].join('\n'),
  );
  // Without its built-in functions the compiler leaves each call to the library.
  const options = ['-w', '-fno-builtin', '-U_FORTIFY_SOURCE', '-pthread', 'native.c', '-o', 'native', ...flags, '-lm'];
  execFileSync('gcc', options, { cwd: folder, stdio: 'pipe' });
  const { stdout } = spawnSync('./native', {
    cwd: folder,
    killSignal: 'SIGKILL',
    env: { TZ: 'UTC0' },
    stdio: ['ignore', 'pipe', 'ignore'],
    encoding: 'utf8',
    timeout: 120_000,
    maxBuffer: 1 << 28,
  });
  const observed = instances.map(() => new Map<number, Buffer[]>());
  for (const [, instance, index, bytes] of stdout.matchAll(/^(\d+) (\d+) (\w*)$/gm)) {
    const seen = observed[Number(instance)];
    seen.set(Number(index), [...(seen.get(Number(index)) ?? []), Buffer.from(bytes, 'hex')]);
  }
  return observed;
}
