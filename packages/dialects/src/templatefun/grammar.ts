import type { Mark } from '../braces/nest.js';
import type { Grammar } from '../braces/scan.js';

/** `{name}` and `{/name}`, where a name is whatever `notName` does not match. */
export function grammarOf(notName: RegExp): Grammar<Mark> {
  return {
    escapes: false,
    depth: () => 1,
    read(body) {
      const closes = body.startsWith('/');
      const name = closes ? body.slice(1) : body;
      return notName.test(name) ? undefined : { name, closes };
    },
  };
}
