/** Reads an ICU message. */
import { compile } from '@barbershop/core';
import { type MessageFormatElement, type PluralElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { type Message, plural, quoted, select, Unconvertible, variableName } from './message.js';

/** The skeletons of FormatJS's styles. */
const STYLES: Readonly<Record<'date' | 'time', Readonly<Record<string, string>>>> = {
  date: { '': 'yMd', short: 'yyMd', medium: 'yMMMd', long: 'yMMMMd', full: 'yMMMMEEEEd' },
  time: { '': 'jms', short: 'jm', medium: 'jms', long: 'jmsz', full: 'jmsz' },
};
const NUMBER_FACETS: Readonly<Record<string, string>> = { '': 'formatted', percent: 'percent' };
const CATEGORY = /^(zero|one|two|few|many|other|=-?\d+)$/;

export function readIcu(text: string): Message {
  let elements: MessageFormatElement[];
  try {
    elements = parse(text, { ignoreTag: true, shouldParseSkeletons: false });
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).toLowerCase().replaceAll('_', ' ');
    throw new Unconvertible(`it is not valid ICU (${cause})`);
  }
  return lower(elements, undefined);
}

function lower(elements: readonly MessageFormatElement[], choice: PluralElement | undefined): Message {
  return elements.flatMap((element): Message => {
    if (element.type === TYPE.literal) return [{ kind: 'text', text: element.value }];
    if (element.type === TYPE.pound)
      return choice ? [{ kind: 'value', name: choice.value, expression: `${countOf(choice)}.formatted` }] : [];
    const name = variableName(element.value);
    const value = (expression: string): Message => [{ kind: 'value', name, expression }];
    switch (element.type) {
      case TYPE.number: {
        const facet = typeof (element.style ?? '') === 'string' && NUMBER_FACETS[String(element.style ?? '')];
        if (typeof facet !== 'string') throw new Unconvertible(`no facet has the number style of "${name}"`);
        return value(`${name}.${facet}`);
      }
      case TYPE.date:
      case TYPE.time: {
        const style = element.style ?? '';
        const styles = STYLES[element.type === TYPE.date ? 'date' : 'time'];
        const skeleton = typeof style === 'string' ? styles[style] : style.pattern.replace(/[^A-Zb-z]/g, '');
        if (typeof skeleton !== 'string') throw new Unconvertible(`the style of "${name}" is the app's own`);
        const expression = `format(${name}, ${quoted(skeleton)})`;
        if (!compiles(expression)) throw new Unconvertible(`"format" does not take the skeleton "${skeleton}"`);
        return value(expression);
      }
      case TYPE.plural:
        return lowerPlural(element);
      case TYPE.select: {
        const { other, ...options } = element.options;
        const isFlag = Object.keys(options).every((key) => key === 'true' || key === 'false');
        const branches = Object.entries(options).map(
          ([key, option]) => [`eq(${name}, ${isFlag ? key : quoted(key)})`, lower(option.value, choice)] as const,
        );
        return select(name, branches, lower(other?.value ?? [], choice));
      }
      default:
        return value(name);
    }
  });
}

function compiles(expression: string): boolean {
  try {
    compile(`{{${expression}}}`);
    return true;
  } catch {
    return false;
  }
}

function countOf({ value, offset }: PluralElement): string {
  return offset === 0 ? value : `subtract(${value}, ${offset})`;
}

function lowerPlural(element: PluralElement): Message {
  const { value: name, offset, pluralType } = element;
  const branches = Object.entries(element.options).map(([key, option]) => {
    if (!CATEGORY.test(key)) throw new Unconvertible(`"${key}" is no plural category`);
    // An exact key is compared with the number before the offset.
    const exact = key.startsWith('=') && `=${Number(key.slice(1)) - offset}`;
    return [exact || (pluralType === 'ordinal' ? `ordinal.${key}` : key), lower(option.value, element)] as const;
  });
  return plural(name, countOf(element), branches);
}
