import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^@x\/(class-usage|css-syntax|loader-kit|lowering|minifier|harness)\//,
        replacement: `${packages}/$1/src/`,
      },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/*.test.ts'],
    globalSetup: 'packages/harness/src/global-setup.ts',
    // Built loaders are loaded by Node, as webpack loads them.
    server: { deps: { external: [/\/dist\//] } },
    // Loading webpack and the compilers again for each test file would double the run.
    isolate: false,
    maxWorkers: 2,
    // Both cores are busy, so V8 should collect garbage rarely, and without helper threads.
    execArgv: ['--max-semi-space-size=64', '--no-flush-bytecode', '--single-threaded-gc'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
