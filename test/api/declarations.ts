/** The declarations that a user can reach from an entry point, free of comments, order and the layout of files. */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseAst } from 'vitest/node';

/** The compiler keeps only doc comments, and puts each at the start of a line. */
const COMMENT = /^ *\/\*\*[\s\S]*?\*\/\n?/gm;
/** A name under one of these labels a member or a parameter, and refers to nothing. */
const LABELS = ['key', 'label', 'right', 'qualifier'];

const nameOf = (node) => node.name ?? node.value;

/** What a file declares, takes from other files, and exports. A link is a name here, or a name in the module `from`. */
function readModule(file) {
  const text = readFileSync(file, 'utf8').replace(COMMENT, '');
  const module = { declared: new Map(), imports: new Map(), exports: new Map() };
  for (const statement of parseAst(text, { lang: 'dts' }).body) {
    if (statement.type === 'ExportAllDeclaration') throw new Error(`${file} must list its exports by name`);
    const from = statement.source?.value;
    const isDefault = statement.type === 'ExportDefaultDeclaration';
    for (const { type, local, imported, exported } of statement.specifiers ?? []) {
      const whole = type === 'ImportDefaultSpecifier' ? 'default' : '*';
      if (exported) module.exports.set(nameOf(exported), { name: nameOf(local), from });
      else module.imports.set(local.name, { name: imported ? nameOf(imported) : whole, from });
    }
    const node = statement.declaration ?? statement;
    if (node.type === 'Identifier') module.exports.set('default', { name: node.name });
    const ids = node.declarations?.map(({ id }) => id) ?? (node.id ? [node.id] : []);
    for (const { name } of ids) {
      const part = { text: text.slice(node.start, node.end).replace(/^declare /, ''), uses: [...usesOf(node)] };
      module.declared.set(name, [...(module.declared.get(name) ?? []), part]);
      if (statement.declaration) module.exports.set(isDefault ? 'default' : name, { name });
    }
  }
  return module;
}

function* usesOf(node) {
  if (typeof node !== 'object' || node === null) return;
  if (node.type === 'Identifier' && !node.typeAnnotation) yield { name: node.name };
  if (node.type === 'TSImportType' && node.qualifier?.name)
    yield { name: node.qualifier.name, from: node.source.value };
  const own = new Set(node.typeParameters?.params.map(({ name }) => name.name));
  for (const [key, child] of Object.entries(node)) {
    if (LABELS.includes(key) && !node.computed) continue;
    for (const use of usesOf(child)) if (use.from || !own.has(use.name)) yield use;
  }
}

/** `entry` is the path of a built `.d.ts` file. */
export function declarationsOf(entry) {
  const modules = new Map();
  const moduleAt = (file) => modules.get(file) ?? modules.set(file, readModule(file)).get(file);
  const foreign = new Set();
  const reached = new Set();

  /** Notes what the link leads to, and all that that uses. Gives its name where it is declared. */
  function reach(file, { name, from }) {
    if (from?.startsWith('.')) {
      const target = resolve(dirname(file), from.replace(/\.js$/, '.d.ts'));
      const link = moduleAt(target).exports.get(name);
      if (!link) throw new Error(`${target} does not export ${name}`);
      return reach(target, link);
    }
    if (from) foreign.add(`import { ${name} } from '${from}';`);
    const { declared, imports } = moduleAt(file);
    const parts = from ? undefined : declared.get(name);
    if (!from && imports.has(name)) return reach(file, imports.get(name));
    if (!parts || reached.has(parts)) return name;
    reached.add(Object.assign(parts, { name }));
    for (const use of parts.flatMap(({ uses }) => uses)) reach(file, use);
    return name;
  }

  const exports = [...moduleAt(entry).exports].map(([name, link]) => {
    const declaredAs = reach(entry, link);
    return `export { ${declaredAs === name ? name : `${declaredAs} as ${name}`} };`;
  });
  const declarations = [...reached].map((parts) => [parts.name, parts.map(({ text }) => text).join('\n')]);
  const blocks = [
    exports.sort().join('\n'),
    [...foreign].sort().join('\n'),
    ...declarations.sort().map(([, text]) => text),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
