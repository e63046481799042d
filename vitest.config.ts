import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // The default leaves a core idle, which is half of a small runner.
    maxWorkers: '100%',
    // Node cannot load this package as it is published: it imports JSON without saying so.
    deps: {
      optimizer: {
        ssr: { enabled: true, include: ['@actions/workflow-parser', '@actions/workflow-parser/actions/action-parser'] },
      },
    },
    // Any test may be the one that builds the bundle. These only catch a hang.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
