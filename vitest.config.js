import { defineConfig } from 'vitest/config';

/** `pnpm coverage` names a folder here. Some tests import a source file, and not the build that counts. */
const { COVERAGE_COUNTS } = process.env;
const counting = COVERAGE_COUNTS ? [(await import('./scripts/coverage/instrument.js')).countInto(COVERAGE_COUNTS)] : [];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        plugins: counting,
        test: {
          name: 'main',
          setupFiles: COVERAGE_COUNTS ? ['scripts/coverage/save-after-tests.js'] : [],
          include: ['packages/*/test/**/*.test.{js,ts}', 'test/*.test.js'],
          testTimeout: 90_000,
          hookTimeout: 90_000,
        },
      },
      {
        test: {
          name: 'install',
          include: ['test/install/*.test.js'],
          globalSetup: 'test/install/setup.js',
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        test: {
          name: 'sites',
          include: ['test/sites/*.test.js'],
          testTimeout: 600_000,
          hookTimeout: 1_200_000,
          fileParallelism: false,
        },
      },
    ],
  },
});
