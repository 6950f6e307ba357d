import { defineConfig } from 'vitest/config';
import shared from '../../vitest.config.js';

// Apart from `npm test`, since these checks need git and the package registry.
export default defineConfig({
  resolve: shared.resolve,
  test: {
    include: ['test/packaging/*.check.ts'],
    globalSetup: 'test/packaging/pack-clone.ts',
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
