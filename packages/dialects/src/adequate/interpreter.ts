import { escapeHtml } from '@barbershop/core/tools';
import { type Callable, type Evaluator, isTruthy } from './built-ins.js';
import type { Call, Condition, Loop, Name, Part, Print, Term } from './tree.js';
import { memberOf } from './values.js';

/** One render of the drop-in. All that changes is here, so a function may render another template in turn. */
export class Interpreter implements Evaluator {
  private readonly slots: unknown[] = [];
  private loops = 0;

  constructor(
    private readonly data: unknown,
    private readonly functions: ReadonlyMap<string, Callable>,
  ) {}

  write(parts: readonly Part[]): string {
    let written = '';
    for (const part of parts) written += this.writePart(part);
    return written;
  }

  value(term: Term | undefined): unknown {
    if (term === undefined) return undefined;
    switch (term.kind) {
      case 'name':
        return this.lookUp(term);
      case 'literal':
        return term.value;
      case 'call':
        return this.call(term);
    }
  }

  private writePart(part: Part): string {
    switch (part.kind) {
      case 'text':
        return part.text;
      case 'print':
        return this.print(part);
      case 'if':
        return this.choose(part);
      case 'each':
        return this.repeat(part);
    }
  }

  private print({ term, raw }: Print): string {
    const value = this.value(term);
    if (value === undefined || value === null) return '';
    if (Array.isArray(value)) return '[Error: use #each for arrays]';
    if (typeof value === 'object') return '[Error: cannot render object]';
    const text = typeof value === 'string' ? value : String(value);
    return raw ? text : escapeHtml(text);
  }

  private choose({ branches, otherwise }: Condition): string {
    for (const { term, body } of branches) if (isTruthy(this.value(term))) return this.write(body);
    return this.write(otherwise);
  }

  private repeat({ term, slot, body, otherwise }: Loop): string {
    const items = this.value(term);
    if (!Array.isArray(items)) return '[Error: #each needs array]';
    if (items.length === 0) return this.write(otherwise);
    let written = '';
    this.loops++;
    for (let index = 0; index < items.length; index++) {
      this.slots[slot] = items[index];
      this.slots[slot + 1] = index;
      written += this.write(body);
    }
    this.loops--;
    return written;
  }

  private lookUp({ path, slot }: Name): unknown {
    let value = slot === undefined ? this.field(path[0] ?? '') : this.slots[slot];
    for (let step = 1; step < path.length; step++) value = memberOf(value, path[step] ?? '');
    return value;
  }

  private field(name: string): unknown {
    const value = memberOf(this.data, name);
    if (this.loops === 0 || value === undefined) return value;
    // In the original, the body of a loop sees only the data's enumerable properties.
    return Object.prototype.propertyIsEnumerable.call(this.data, name) ? value : undefined;
  }

  private call({ name, args }: Call): unknown {
    const callable = this.functions.get(name);
    if (!callable) return `[Error: unknown ${name}()]`;
    return args.length < callable.needs ? `[Error: ${name}() needs ${callable.needs} args]` : callable.call(args, this);
  }
}
