import { fileURLToPath, URL } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  test: {
    // By default a machine with two cores would use one.
    maxWorkers: '100%',
    projects: [
      {
        resolve: {
          alias: [
            { find: /^mintmark$/, replacement: `${src}/core/index.ts` },
            { find: /^mintmark(\/[\w-]+)$/, replacement: `${src}$1/index.ts` },
          ],
        },
        test: {
          name: 'unit',
          include: ['{test,examples}/**/*.test.ts'],
          exclude: ['test/docs/**', 'test/package/**', 'test/release/**', 'test/stacks/**'],
          setupFiles: 'test/support/setup.ts',
          // Files in one worker share their modules, and so the lint rules' tests share one compiler.
          isolate: false,
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: 'test/package/pack.ts',
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
      {
        test: {
          name: 'stacks',
          include: ['test/stacks/*.test.ts'],
          globalSetup: 'test/stacks/setup.ts',
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
      {
        test: {
          name: 'docs',
          include: ['test/docs/*.test.ts'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
      {
        test: {
          name: 'release',
          include: ['test/release/*.test.ts'],
          globalSetup: 'test/package/pack.ts',
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
    ],
  },
});
