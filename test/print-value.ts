import {
  BarbershopBuilder,
  type DataType,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  type RenderOptions,
} from '../packages/core/src/index.js';

/** Builds a plain-text template over one field, `x`, and gives a function that renders a value through it. */
export function printer(
  type: DataType,
  text: string,
  locale = 'en-US',
): (x: unknown, options?: RenderOptions, requested?: string) => unknown {
  const Note = defineDocument('note', { text: field.plaintext() });
  const source = defineDocumentData('value', { x: type });
  const barber = new BarbershopBuilder()
    .installDocument(Note)
    .installDocumentTemplate(defineDocumentTemplate({ source, targets: [Note], locale, fields: { text } }))
    .build()
    .getBarber('value', Note);
  return (x, options, requested = locale) => barber.render({ x }, requested, options).text;
}
