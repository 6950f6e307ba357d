/** For tests of inferred types: the old engines, and data of a type. */
import { createRequire } from 'node:module';

export const Handlebars = createRequire(new URL('../../dialects/package.json', import.meta.url))('handlebars');
export const Mustache = createRequire(new URL('../../core/package.json', import.meta.url))('mustache');

/** Numbers from 0 up to 1, the same for a seed. */
export function randomOf(seed) {
  let state = seed * 7919 + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return ((state * 16807) % 2147483647) / 2147483647;
  };
}

/**
 * Each text is its own path, so that a name bound to the wrong value shows. `holds()` decides each boolean, and
 * whether an optional value is there and a list has items. `given(path, type)` may supply a value.
 */
export function dataOf(fields, holds, given = () => undefined) {
  const make = (type, path) => {
    if (type.kind === 'optional') return holds() ? make(type.inner, path) : undefined;
    const supplied = given(path, type);
    if (supplied !== undefined) return supplied;
    const text = path.join('-');
    switch (type.kind) {
      case 'object':
        return Object.fromEntries(
          Object.entries(type.fields).map(([name, each]) => [name, make(each, [...path, name])]),
        );
      case 'list':
        return holds() ? [1, 2].slice(holds() ? 0 : 1).map((index) => make(type.item, [...path, index])) : [];
      case 'boolean':
        return holds();
      case 'integer':
      case 'number':
        return holds() ? 2 : 1;
      case 'url':
        return `https://example.com/${text}`;
      case 'html':
        return `<b>${text}</b>`;
      case 'unknown':
        return holds() ? text : undefined;
      default:
        return text;
    }
  };
  return make({ kind: 'object', fields }, []);
}

/** The engines spell these four characters differently in HTML. */
export function withPlainMarks(html) {
  return html.replace(/&#(x27|39|x3D|x60|x2F);/g, (_, code) => String.fromCharCode(Number(`0${code}`)));
}
