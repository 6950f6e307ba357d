/**
 * Makes a module of each block of a page. Its code stands on the same lines as in the page, so the compiler and stack
 * traces give the page's line numbers. It imports the names that it takes from earlier blocks, and may declare them anew.
 */
import { parse } from '@babel/parser';
import { type File, getOuterBindingIdentifiers, type Node, traverseFast } from '@babel/types';
import type { Page } from './page.js';

export interface ExampleModule {
  /** The file's name, without an extension. */
  readonly name: string;
  readonly source: string;
  /** What each `console.log` with a `// =>` comment must print, by its line. */
  readonly outputs: ReadonlyMap<number, string>;
}

type Declared = Map<string, 'type' | ''>;

export function modulesOf(page: Page): { modules: ExampleModule[]; problems: string[] } {
  const modules: ExampleModule[] = [];
  const problems: string[] = [];
  const earlier = new Map<string, string>();
  for (const block of page.blocks) {
    const name = `block-${block.line}`;
    const code = '\n'.repeat(block.line) + block.code;
    const report = (line: number, message: string): void => void problems.push(`${page.path}:${line}: ${message}`);
    const file = parseBlock(code, report);
    if (!file) continue;

    const declared = declaredNames(file);
    const taken = [...mentionedNames(file)].filter((id) => !declared.has(id));
    const imports = taken.map((id) => earlier.get(id) ?? '').join('');
    // Under an alias, since the block may export the name itself.
    const exports = [...declared].map(([id, kind]) => `${kind} ${id} as $${id}`).join(', ');
    for (const [id, kind] of declared) earlier.set(id, `import { ${kind} $${id} as ${id} } from './${name}.js';`);

    const { marked, outputs } = markOutputs(code, file, report);
    modules.push({ name, source: `${imports}${marked}\nexport { ${exports} };\n`, outputs });
  }
  return { modules, problems };
}

type Report = (line: number, message: string) => void;

function parseBlock(code: string, report: Report): File | undefined {
  try {
    // What the parser can recover from is left to the compiler, which heeds `@ts-expect-error`.
    return parse(code, { sourceType: 'module', errorRecovery: true, plugins: ['typescript', 'decorators-legacy'] });
  } catch (error) {
    const { loc, message } = error as SyntaxError & { loc: { line: number } };
    report(loc.line, message);
    return undefined;
  }
}

function declaredNames(file: File): Declared {
  const names: Declared = new Map();
  for (const statement of file.program.body) {
    const node = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const isType = node.importKind === 'type' || ('importKind' in each && each.importKind === 'type');
        names.set(each.local.name, isType ? 'type' : '');
      }
    } else if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') {
      if (!names.has(node.id.name)) names.set(node.id.name, 'type');
    } else if (node.type.endsWith('Declaration')) {
      for (const id of Object.keys(getOuterBindingIdentifiers(node))) names.set(id, '');
    }
  }
  return names;
}

function mentionedNames(file: File): Set<string> {
  const names = new Set<string>();
  traverseFast(file, (node) => {
    if (node.type === 'Identifier') names.add(node.name);
  });
  return names;
}

/** Turns each `console.log(…); // => text` into `printedOn(line)(…)`. More `// =>` lines below it are more lines of output. */
function markOutputs(code: string, file: File, report: Report): { marked: string; outputs: Map<number, string> } {
  const unclaimed = new Set(file.comments?.filter(({ value }) => /^\s*=>/.test(value)));
  const outputs = new Map<number, string>();
  const parts: string[] = [];
  let copied = 0;
  traverseFast(file, (node) => {
    const start = node.start ?? 0;
    if (node.type !== 'ExpressionStatement' || !code.startsWith('console.log(', start)) return;
    const stated = node.trailingComments?.filter((comment) => unclaimed.delete(comment)) ?? [];
    if (stated.length === 0) return;
    outputs.set(lineOf(node), stated.map(({ value }) => value.replace(/^\s*=> ?/, '')).join('\n'));
    parts.push(code.slice(copied, start), `printedOn(${lineOf(node)})`);
    copied = start + 'console.log'.length;
  });
  for (const comment of unclaimed) report(lineOf(comment), 'a stated output must follow a console.log(…) statement');
  return { marked: parts.join('') + code.slice(copied), outputs };
}

function lineOf({ loc }: Pick<Node, 'loc'>): number {
  return loc?.start.line ?? 1;
}
