/** What the templates do with one value of the data, or with a helper's result. */

export type Fact =
  /** Printed at the start of a URL, or as its path. */
  | 'url'
  /** Printed unescaped between HTML tags. */
  | 'markup'
  /** Printed in any other way. */
  | 'text'
  | 'tested'
  | 'entered'
  /** The result of a block helper. */
  | 'decides'
  /** A Handlebars block was taken to keep its scope, which holds only for a boolean. */
  | 'flag'
  /** Given to a built-in function that takes this type, or compared with a literal of it. */
  | 'string'
  | 'number'
  /** Given to a helper that is also given numbers. */
  | 'perhapsNumber'
  /** Given to a function that takes values of several types. */
  | 'passed';

/** What must hold for a tag to render: a value is truthy, or some other condition. */
export type Guard = Use | symbol;

export interface Use {
  readonly name: string;
  readonly parent: Use | undefined;
  readonly fields: Map<string, Use>;
  item?: Use;
  readonly facts: Set<Fact>;
  /** Why no type can describe it. */
  untyped?: string;
  /** What was taken for granted, where the templates allow several types. */
  guess?: string;
  /** The helpers that are given it whole. */
  readonly helpers: Set<string>;
  /** The partials that name it. */
  readonly partials: Set<string>;
  /** The guards around every tag that names it. */
  guards?: readonly Guard[];
  /** For each tag that needs it, the guards around that tag. */
  readonly needs: (readonly Guard[])[];
}

export function newUse(name = '', parent?: Use): Use {
  return { name, parent, fields: new Map(), facts: new Set(), helpers: new Set(), partials: new Set(), needs: [] };
}

export function fieldOf(use: Use, name: string): Use {
  const field = use.fields.get(name) ?? newUse(name, use);
  use.fields.set(name, field);
  return field;
}

export function itemOf(use: Use): Use {
  use.item ??= newUse('', use);
  return use.item;
}

/** The value, then each that holds it. */
export function withParents(use: Use | undefined): Use[] {
  return use ? [use, ...withParents(use.parent)] : [];
}

/** Dotted, without list indexes. */
export function pathOf(use: Use): string {
  return withParents(use)
    .flatMap(({ name, parent }) => (parent && name ? name : []))
    .reverse()
    .join('.');
}

/** Whether some tag needs it whenever the value that holds it is there. */
export function isRequired({ facts, needs, parent }: Use): boolean {
  const given = new Set<Guard>([...withParents(parent), ...(parent?.guards ?? [])]);
  return !facts.has('tested') && needs.some((guards) => guards.every((guard) => given.has(guard)));
}
