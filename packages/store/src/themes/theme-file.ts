/** Reads one YAML file of a theme, with its side files. */
import type { Diagnostic, FilePlace, Theme, ThemePart } from '@barbershop/core';
import { isMap, isScalar, type ParsedNode } from 'yaml';
import { misreadingsAmong } from '../folder/misreading.js';
import { localeOfName } from '../folder/names.js';
import { collecting } from '../folder/problem.js';
import type { Root } from '../folder/root.js';
import { offsetsOf } from '../folder/scalar-offsets.js';
import { findSideFile } from '../folder/side-file.js';
import { kindOf, readField, report, reportUnknownKey } from '../folder/template-file.js';
import { placeIn, readTextFile, type TextFile, withoutEnding } from '../folder/text-file.js';
import { nameOf, parseYamlFile, plainValueOf, type YamlPair } from '../folder/yaml-file.js';
import { typesOfArguments } from './args.js';

type Path = readonly string[];
type Reader = (pair: YamlPair, path: Path) => unknown;

export interface ThemeFile {
  readonly parts: Omit<Theme, 'name'>;
  readonly isDefault: boolean | undefined;
  readonly sides: readonly string[];
  readonly locate: (part: ThemePart) => FilePlace;
}

/** With a `locale` it is that locale's file, which holds only phrases. */
export function readThemeFile(
  root: Root,
  own: TextFile,
  locale: string | undefined,
  problems: Diagnostic[],
): ThemeFile {
  const yaml = parseYamlFile(own);
  const state = { yaml, problems };
  const places = new Map<string, (span: ThemePart['span']) => FilePlace>();
  const texts: YamlPair[] = [];
  const sides: string[] = [];
  const nodeOf = ({ key, value }: YamlPair): ParsedNode => yaml.resolve(value ?? key);
  const keysOf = (pair: YamlPair): string[] => {
    const node = nodeOf(pair);
    return isMap(node) ? node.items.map(nameOf) : [];
  };

  const entries = (node: ParsedNode, path: Path, read: Reader, keyOf = nameOf): Record<string, unknown> => {
    if (!isMap(node)) {
      if (isScalar(node) && !node.value) return {};
      const message = `Expected a map as ${path.join('.') || 'the file'}, found ${kindOf(node)}`;
      report(state, node, message, 'write each entry as "name: text", with a space after the colon');
      return {};
    }
    return Object.fromEntries(
      node.items.map((pair) => {
        const key = keyOf(pair);
        places.set([...path, key].join('\0'), () => placeIn(own, pair.key.range[0], pair.key.range[1]));
        return [key, read(pair, [...path, key])];
      }),
    );
  };
  const mapOf =
    (read: Reader): Reader =>
    (pair, path) =>
      entries(nodeOf(pair), path, read);
  const oneOf =
    (readers: Record<string, Reader>): Reader =>
    (pair, path) => {
      const keys = Object.keys(readers);
      if (keys.includes(nameOf(pair))) return readers[nameOf(pair)]?.(pair, path);
      return void reportUnknownKey(state, pair, keys, `the keys here are: ${keys.join(', ')}`);
    };

  const text: Reader = (pair, path) => {
    const entry = readField(state, pair);
    if (!entry) return '';
    texts.push(pair);
    const { value, place } = entry;
    if (typeof value === 'string') {
      places.set(path.join('\0'), (span) => {
        if (!span) return placeIn(own, pair.key.range[0], pair.key.range[1]);
        const offsets = offsetsOf(own.text, place, value);
        const at = (index: number): number => offsets[Math.min(index, value.length)] ?? place.start;
        return placeIn(own, at(span.start), span.end > span.start ? at(span.end - 1) + 1 : undefined);
      });
      return value;
    }
    return collecting(problems, own.file, () => {
      const side = readTextFile(findSideFile(root, own, value.file, place).file);
      sides.push(side.file);
      places.set(path.join('\0'), (span) => placeIn(side, span?.start ?? 0, span?.end));
      return withoutEnding(side.text) + (value.ending ?? '');
    });
  };
  const localized: Reader = (pair, path) => {
    const keys = keysOf(pair);
    if (keys.length === 0 || keys.includes('file') || keys.includes('ending')) return text(pair, path);
    const seen = new Set<string>();
    return entries(nodeOf(pair), path, text, (each) => {
      const tag = localeOfName(nameOf(each));
      if (!tag) reportUnknownKey(state, each, ['file'], 'write a text, { file: name }, or a text for each locale');
      else if (seen.has(tag)) report(state, each.key, `There are two texts for ${tag}`, 'keep one of them');
      else seen.add(tag);
      return tag ?? nameOf(each);
    });
  };
  const args: Reader = (pair, path) =>
    typesOfArguments(entries(nodeOf(pair), path, ({ value }) => plainValueOf(yaml, value)));
  const component: Reader = (pair, path) =>
    keysOf(pair).some((key) => key === 'args' || key === 'text')
      ? mapOf(oneOf({ args, text: localized }))(pair, path)
      : { text: localized(pair, [...path, 'text']) };
  const flag: Reader = (pair) => {
    const said = String(plainValueOf(yaml, pair.value)).toLowerCase();
    if (/^(true|yes|false|no)$/.test(said)) return said === 'true' || said === 'yes';
    return report(state, nodeOf(pair), `Expected true or false, found "${said}"`);
  };

  const readers: Record<string, Reader> = locale
    ? { phrases: mapOf((pair, path) => ({ [locale]: text(pair, [...path, locale]) })) }
    : {
        default: flag,
        tokens: mapOf(text),
        layouts: mapOf(mapOf(localized)),
        partials: mapOf(localized),
        components: mapOf(component),
        phrases: mapOf(localized),
      };
  const { default: isDefault, ...parts } = yaml.top ? entries(yaml.top, [], oneOf(readers)) : {};
  problems.push(...misreadingsAmong(yaml, texts).map(({ field: _, ...warning }) => warning));

  const locate = ({ path, span }: ThemePart): FilePlace => {
    if (path.length === 0) return { file: own.file, line: 1, column: 1 };
    return places.get(path.join('\0'))?.(span) ?? locate({ path: path.slice(0, -1), span });
  };
  return { parts, isDefault: typeof isDefault === 'boolean' ? isDefault : undefined, sides, locate };
}
