import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Any test may be the one that builds the bundle. These only catch a hang.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
