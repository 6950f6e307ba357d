import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  // Tests of the built packages start a process of their own; all others run on the source.
  resolve: {
    alias: [
      { find: /^@barbershop\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@barbershop\/(\w+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,examples}/*/src/**/*.test.ts', 'packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Browser tests poll for what a page shows, and a busy machine may be slow to show it.
    expect: { poll: { timeout: 20_000 } },
    // Only to end a test that hangs. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
