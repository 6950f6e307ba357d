/**
 * jiti runs Babel's legacy decorators without the class-properties plugin that they need, so it refuses
 * `@Column() name!: string`, and any decorated field throws in the constructor. This plugin fills that gap.
 */

/** As much of Babel's API as is used here. */
interface Babel {
  readonly template: { expression(code: string): (parts?: Record<string, unknown>) => unknown };
}
interface Path {
  readonly node: { definite?: boolean; readonly start?: number };
  get(key: string): Path;
  isIdentifier(): boolean;
  traverse(visitor: Record<string, (path: Path) => void>): void;
  replaceWith(node: unknown): void;
}

export function decoratedFields({ template }: Babel): object {
  const allowInitialValue = ({ node }: Path): void => {
    node.definite = false;
  };
  const setInitialValue = (call: Path): void => {
    if (!call.get('callee').isIdentifier() || !String(call.get('callee')).startsWith('_initializerWarningHelper'))
      return;
    call.replaceWith(
      template.expression('%%field%%?.initializer?.call(this)')({ field: call.get('arguments.0').node }),
    );
  };
  // Without reflect-metadata, jiti's stand-in decorator returns its target, which then replaces the field.
  const returnNothing = (either: Path): void => {
    if (either.node.start !== undefined || !String(either.get('left')).startsWith('Reflect.metadata')) return;
    either.get('right').replaceWith(template.expression('() => {}')());
  };
  return {
    visitor: {
      Program: (program: Path) => program.traverse({ ClassProperty: allowInitialValue }),
      CallExpression: setInitialValue,
      LogicalExpression: returnNothing,
    },
  };
}
