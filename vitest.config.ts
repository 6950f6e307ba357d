import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

const ALL = ['{packages,examples}/*/src/**/*.test.ts', 'packages/*/test/**/*.test.ts', 'test/**/*.test.ts'];
/** These wait for a database, a browser, a server or the compiler. `npm run test:quick` leaves them out. */
const INTEGRATION = [
  'examples/fleet/src/**/*.test.ts',
  'packages/*/test/**/*.test.ts',
  'packages/cli/src/{database,preview,send}/**/*.test.ts',
  'packages/core/src/**/limits.test.ts',
  'packages/email/src/css/*.test.ts',
  'packages/store/src/{live,postgres}/**/*.test.ts',
  'test/{docs,types}/*.test.ts',
  'test/{browser-render,released-examples}.test.ts',
];
/** These mock a module or fill a global container, so each needs a process of its own. */
const ISOLATED = ['packages/store/src/folder/write.test.ts', 'packages/tsyringe/**/*.test.ts'];

// Tests of the built packages start a process or a thread of their own; all others run on the source.
const resolve = {
  alias: [
    { find: /^@barbershop\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    { find: /^@barbershop\/(\w+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
  ],
};

const project =
  (name: string, include: string[], exclude: string[], isolate = false) =>
  ({ mode }: { mode: string }) => ({
    mode,
    resolve,
    test: {
      name,
      include,
      exclude: [...defaultExclude, ...exclude],
      // The files that a worker runs share its modules and its servers, so a test must undo what it changes.
      isolate,
      restoreMocks: true,
      unstubEnvs: true,
      unstubGlobals: true,
      // Browser tests poll for what a page shows, and a busy machine may be slow to show it.
      expect: { poll: { timeout: 20_000 } },
      // Only to end a test that hangs. No test measures time.
      testTimeout: 120_000,
      hookTimeout: 300_000,
    },
  });

export default defineConfig({
  resolve,
  test: {
    projects: [
      project('integration', INTEGRATION, ISOLATED),
      project('isolated', ISOLATED, [], true),
      project('quick', ALL, [...INTEGRATION, ...ISOLATED]),
    ],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
  },
});
