import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these checks need git and the package registry.
export default defineConfig({
  test: { include: ['test/packaging/*.check.ts'], testTimeout: 300_000, hookTimeout: 600_000 },
});
