/**
 * Writes `dist/bundled` of the packages that are named, or of every one that an app imports. `tsc -b` writes the rest.
 *
 * Node pays for each file that it opens, and Jest loads no ES module. So each entry point is joined with its
 * dependencies, once as an ES module and once as CommonJS. What entry points share is a chunk, so it has one state.
 */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { licencesOf } from './licences.mjs';

const PACKAGES = ['core', 'email', 'store', 'dialects', 'tsyringe'];
/** Besides peers. An app may test for the class `SchemaError` of its own copy, and the parser loads everywhere. */
const NEVER_BUNDLED = ['@standard-schema/utils', '@handlebars/parser'];
const EXTENSIONS = { esm: 'js', cjs: 'cjs' };

const named = process.argv.slice(2);
await Promise.all((named.length > 0 ? named : PACKAGES).map(bundle));

async function bundle(name) {
  const folder = fileURLToPath(new URL(`../packages/${name}`, import.meta.url));
  const { exports, peerDependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.values(exports).flatMap(({ require }) => (require ? basename(require, '.cjs') : []));
  const external = [...Object.keys(peerDependencies), ...NEVER_BUNDLED];
  const dir = join(folder, 'dist/bundled');

  const build = await rolldown({
    cwd: folder,
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    external: (id) => isBuiltin(id) || external.some((each) => id === each || id.startsWith(`${each}/`)),
    // The platform "node" adds the condition "node". There `yaml` reads the environment, which Deno refuses.
    platform: name === 'store' ? 'neutral' : 'node',
    resolve: { conditionNames: ['import', 'default'], mainFields: ['module', 'main'] },
    plugins: [runOnFirstCall('@formatjs/intl-localematcher', 'match')],
    onLog(level, log) {
      if (level === 'warn' && log.code !== 'PLUGIN_TIMINGS') throw new Error(log.message);
    },
  });
  const chunks = [];
  for (const [format, extension] of Object.entries(EXTENSIONS)) {
    const { output } = await build.generate({
      dir,
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[name].${extension}`,
      // Core's entry points overlap almost wholly, and one file loads sooner than three.
      codeSplitting: name === 'core' ? { groups: [{ name }] } : true,
      exports: 'named',
      esModule: true,
      dynamicImportInCjs: false,
      sourcemap: true,
      // Less for Node to scan, and ASCII is quickest. Names and lines stay, since a crash prints them.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      comments: { jsdoc: false, legal: false, annotation: true },
    });
    chunks.push(...output.filter(({ type }) => type === 'chunk'));
  }
  await build.close();

  rmSync(dir, { recursive: true, force: true });
  mkdirSync(dir, { recursive: true });
  for (const chunk of chunks) {
    writeFileSync(join(dir, chunk.fileName), chunk.code);
    if (chunk.map) writeFileSync(join(dir, `${chunk.fileName}.map`), sourceMapOf(chunk));
    if (chunk.isEntry) writeFileSync(join(dir, `${chunk.name}.d.cts`), declarationOf(chunk));
  }
  const licences = licencesOf(chunks.flatMap(({ moduleIds }) => moduleIds));
  // With a file named like a licence in the package, pnpm would leave out our own.
  if (licences) writeFileSync(join(dir, 'THIRD-PARTY-NOTICES.txt'), licences);
}

/** Puts off a dependency's top-level code, which for the locale matcher starts up `Intl`. The `require` is bundled. */
function runOnFirstCall(dependency, name) {
  const standIn = `\0${dependency}`;
  let file;
  return {
    name: 'run-on-first-call',
    resolveId: {
      filter: { id: new RegExp(`^${dependency}$`) },
      async handler(id, importer) {
        file = (await this.resolve(id, importer)).id;
        return standIn;
      },
    },
    load: {
      filter: { id: new RegExp(`^${standIn}$`) },
      handler: () => `let loaded;
        export const ${name} = (...args) => (loaded ??= require(${JSON.stringify(file)})).${name}(...args);`,
    },
  };
}

/** Our sources ship beside the map. A dependency's may be installed anywhere, so the map holds its text. */
function sourceMapOf({ map }) {
  const { sources, sourcesContent, ...rest } = JSON.parse(map.toString());
  return JSON.stringify({
    ...rest,
    sources: sources.map((source) => source.replace(/^.*(?=node_modules\/)/, '')),
    sourcesContent: sources.map((source, index) => (source.includes('node_modules/') ? sourcesContent[index] : null)),
  });
}

/** CommonJS gets the ES module's declarations and no copy, so that a class is one type to both. */
function declarationOf({ name, exports }) {
  return ['*', ...(exports.includes('default') ? ['{ default }'] : [])]
    .map(
      (names) =>
        `// @ts-ignore Under node16, CommonJS may not name an ES module.\nexport ${names} from '../${name}.js';\n`,
    )
    .join('');
}
