import type { InstalledFunction } from '../check/typed-tree.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { hasSchema, isObject, type Shape, shapeOf } from '../model/shape.js';
import type { Installation } from './installation.js';

const FUNCTION_NAME = /^[\p{L}_$][\p{L}\p{M}\p{N}_$-]*$/u;

export function readFunctions(
  installed: Installation['functions'],
  problems: Diagnostic[],
  isPure = false,
): Map<string, InstalledFunction> {
  const functions = new Map<string, InstalledFunction>();
  for (const [name, definition] of installed) {
    const report = (problem: string): void => {
      problems.push(diagnostic('invalid-definition', `The function "${String(name)}" ${problem}`));
    };
    const { args, returns, call } = isObject(definition) ? definition : ({} as Record<string, unknown>);
    if (typeof name !== 'string' || !FUNCTION_NAME.test(name)) {
      report('needs a name of letters, digits, "_" and "-" that starts with a letter');
    } else if (functions.has(name)) {
      report('is installed twice');
    } else if (!Array.isArray(args) || typeof call !== 'function') {
      report('needs { args, returns, call }, as in { args: [t.string()], returns: t.string(), call: (text) => text }');
    } else {
      const badType = (problem: string): void => report(`has a bad type: ${problem}`);
      const plainShape = (type: unknown, path: string): Shape => {
        const shape = shapeOf(type, path, badType);
        if (hasSchema(shape)) badType(`"${path}" holds a schema; a function takes types made with t`);
        return shape;
      };
      functions.set(name, {
        parameters: args.map((type, index) => plainShape(type, `args[${index}]`)),
        result: plainShape(returns, 'returns'),
        isPure,
        call: call.bind(definition),
      });
    }
  }
  return functions;
}
