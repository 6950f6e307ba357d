/** Reads an ICU message. */

import { compile } from '@barbershop/core';
import { type MessageFormatElement, type PluralElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { messageOf } from '../../terminal/failure.js';
import { type Message, ownFormat, plural, quoted, select, Unconvertible, variableName } from './message.js';

/** The skeletons of FormatJS's styles. */
const STYLES: Readonly<Record<'date' | 'time', Readonly<Record<string, string>>>> = {
  date: { '': 'yMd', short: 'yyMd', medium: 'yMMMd', long: 'yMMMMd', full: 'yMMMMEEEEd' },
  time: { '': 'jms', short: 'jm', medium: 'jms', long: 'jmsz', full: 'jmsz' },
};
const NUMBER_FACETS = new Map(Object.entries({ '': 'formatted', percent: 'percent', '::percent': 'percent' }));
const CATEGORY = /^(zero|one|two|few|many|other|=-?\d+)$/;

export function readIcu(text: string): Message {
  let elements: MessageFormatElement[];
  try {
    elements = parse(text, { ignoreTag: true, shouldParseSkeletons: false });
  } catch (error) {
    const cause = messageOf(error).toLowerCase().replaceAll('_', ' ');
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
        const style = element.style ?? '';
        const spelling =
          typeof style === 'string'
            ? style
            : `::${style.tokens.map(({ stem, options }) => [stem, ...options].join('/')).join(' ')}`;
        const facet = NUMBER_FACETS.get(spelling);
        return value(facet ? `${name}.${facet}` : ownFormat('number', name, spelling));
      }
      case TYPE.date:
      case TYPE.time: {
        const kind = element.type === TYPE.date ? 'date' : 'time';
        const style = element.style ?? '';
        const skeleton = typeof style === 'string' ? STYLES[kind][style] : style.pattern.replace(/[^A-Zb-z]/g, '');
        const expression = typeof skeleton === 'string' && `@format(${name}, ${quoted(skeleton)})`;
        if (expression && compiles(expression)) return value(expression);
        return value(ownFormat(kind, name, typeof style === 'string' ? style : `::${style.pattern}`));
      }
      case TYPE.plural:
        return lowerPlural(element);
      case TYPE.select: {
        const { other, ...options } = element.options;
        const isFlag = Object.keys(options).every((key) => key === 'true' || key === 'false');
        const branches = Object.entries(options).map(
          ([key, option]) => [`@eq(${name}, ${isFlag ? key : quoted(key)})`, lower(option.value, choice)] as const,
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
  return offset === 0 ? value : `@subtract(${value}, ${offset})`;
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
