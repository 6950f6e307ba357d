/** Fields that read the finished text of others, as `{{@field.subject}}` does. */
import type { CheckedField } from '../check/field.js';
import type { Place } from '../check/typed-tree.js';
import type { Document } from '../model/document.js';
import { SCALARS, type Shape } from '../model/shape.js';
import { finishedFieldsOf } from '../model/written-fields.js';
import type { Render } from '../render/frame.js';
import type { Settings } from './settings.js';

interface Field {
  readonly name: string;
  readonly text: CheckedField | undefined;
}

export function finishedShapesOf(document: Document, { encoding: usual }: Settings): Map<string, Shape> {
  return new Map(
    Object.entries(finishedFieldsOf(document)).map(([name, { encoding = usual, optional }]) => [
      name,
      { ...(encoding === 'html' ? SCALARS.html : SCALARS.string), optional },
    ]),
  );
}

/** A field that reads itself, maybe through others, with the tag that starts the circle. */
export function circleIn(fields: readonly Field[]): { names: string[]; place: Place } | undefined {
  const readsOf = (name: string): Iterable<[string, Place]> =>
    fields.find((each) => each.name === name)?.text?.readFields ?? [];
  const sound = new Set<string>();
  const follow = (names: string[], name: string): ReturnType<typeof circleIn> => {
    for (const [read, place] of sound.has(name) ? [] : readsOf(name)) {
      const path = [...names, name];
      const circle = path.includes(read)
        ? { names: [...path.slice(path.indexOf(read)), read], place }
        : follow(path, read);
      if (circle) return circle;
    }
    sound.add(name);
    return undefined;
  };
  return fields.reduce<ReturnType<typeof circleIn>>((found, { name }) => found ?? follow([], name), undefined);
}

/** Makes each field render those that it reads first, and each of those render once. */
export function inReadingOrder(
  fields: readonly Field[],
  renders: readonly (Render | undefined)[],
): readonly (Render | undefined)[] {
  const read = new Set(fields.flatMap(({ text }) => [...(text?.readFields.keys() ?? [])]));
  if (read.size === 0) return renders;
  const ordered = fields.map(({ name, text }, index): Render | undefined => {
    const render = renders[index];
    if (!render) return undefined;
    const earlier = fields.flatMap((other, at) => (text?.readFields.has(other.name) ? [at] : []));
    const own = earlier.length === 0 ? render : after(earlier, () => ordered, render);
    return read.has(name) ? once(name, own) : own;
  });
  return ordered;
}

const after =
  (earlier: readonly number[], all: () => readonly (Render | undefined)[], render: Render): Render =>
  (frame) => {
    for (const index of earlier) all()[index]?.(frame);
    return render(frame);
  };

const once =
  (name: string, render: Render): Render =>
  (frame) => {
    const text = frame.finished?.get(name) ?? render(frame);
    frame.finished ??= new Map();
    frame.finished.set(name, text);
    return text;
  };
