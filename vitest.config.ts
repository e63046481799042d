import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.js',
    // The default leaves a core idle, which is half of a small runner.
    maxWorkers: '100%',
    // Test files share a process, so that the engine is loaded and optimised once. What a test stubs is put back.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // Node loads the modules itself, since Vite's runner makes every use of an import a call. So there is no `vi.mock`.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    execArgv: [
      `--import=${new URL('test/support/register-loader.js', import.meta.url)}`,
      '--enable-source-maps',
      // The engine's workers have the like: see src/verify/workers/start.ts.
      '--max-semi-space-size=32',
      '--max-inlined-bytecode-size-cumulative=100',
      '--no-allocation-site-pretenuring',
      // The other cores are busy with other test files.
      '--single-threaded-gc',
    ],
    // Any test may be the one that builds the bundle. These only catch a hang.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
