/** Turns a checked document into closures. */
import type { Usage } from '../check/usage.js';
import { compileField } from '../render/field.js';
import type { Render } from '../render/frame.js';
import { compileReader, type Read } from '../render/reader.js';
import { compileValidation, type Validate } from '../render/validation.js';
import type { CheckedDocument } from './checked-document.js';
import { inReadingOrder } from './field-reads.js';

/** A template, ready to render one document under the themes of one group. */
export interface CompiledDocument {
  readonly usage: Usage;
  /** Comes before `read`, where it reads a value that has a schema. */
  readonly validate: Validate | undefined;
  /** Gives the slots, or undefined for data that cannot fill the template. */
  readonly read: Read;
  readonly fields: readonly { readonly name: string; readonly render: Render | undefined }[];
}

export function compileDocuments(checked: readonly CheckedDocument[]): CompiledDocument[] {
  const made = new Map<CheckedDocument, CompiledDocument>();
  return checked.map((each) => {
    const result = made.get(each) ?? compileDocument(each);
    made.set(each, result);
    return result;
  });
}

const readNothing: Read = () => [];

function compileDocument({ usage, fields: checked }: CheckedDocument): CompiledDocument {
  const renders = inReadingOrder(
    checked,
    checked.map(({ text }) => text && compileField(text, usage)),
  );
  const fields = checked.flatMap(({ name, isHidden }, index) => (isHidden ? [] : { name, render: renders[index] }));
  const read = usage.fields || usage.shape.kind !== 'object' ? compileReader(usage) : readNothing;
  return { usage, validate: compileValidation(usage), read, fields };
}
