/** Pairs a template's texts with the fields of its targets. */
import type { Details, DiagnosticCode } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggestion.js';
import type { Document } from '../model/document.js';
import type { DocumentTemplate } from '../model/document-template.js';
import { finishedFieldsOf, namesFilling, writtenFieldsOf } from '../model/written-fields.js';

interface WrittenKey {
  readonly name: string;
  readonly key: string;
}

/**
 * The texts that a template has for one field, each with the name that it is written as. More than one is a fault.
 * `push.body` comes before `body`, unless a target has a field of that name.
 */
export function writtenKeysOf(
  document: Document,
  field: string,
  targets: readonly Document[],
  has: (key: string) => boolean,
): WrittenKey[] {
  const own: WrittenKey[] = [];
  const shared: WrittenKey[] = [];
  for (const name of namesFilling(document, field)) {
    const key = `${document.name}.${name}`;
    if (has(key) && !targets.some(({ fields }) => Object.hasOwn(fields, key))) own.push({ name, key });
    else if (has(name)) shared.push({ name, key: name });
  }
  return own.length > 0 ? own : shared;
}

export function checkFieldKeys(
  texts: DocumentTemplate['fields'],
  targets: readonly Document[],
  report: (code: DiagnosticCode, message: string, details?: Details) => void,
  knowsAllTargets: boolean,
): void {
  const given = new Set(Object.keys(texts).filter((field) => texts[field] !== undefined));
  const has = (key: string): boolean => given.has(key);
  const used: string[] = [];
  for (const document of targets) {
    const { name } = document;
    for (const [plain, { optional }] of Object.entries(finishedFieldsOf(document))) {
      const written = writtenKeysOf(document, plain, targets, has);
      for (const { key } of written) used.push(key);
      const field = written[0]?.key ?? plain;
      const second = written[1]?.key;
      const text = has(field) ? texts[field] : undefined;
      if (second !== undefined) {
        const message = `The template has both "${field}" and "${second}", and the document "${name}" takes one`;
        report('invalid-definition', message, { field: second, hint: 'remove one' });
      }
      if (optional || (text === undefined && document.conversion?.derives?.includes(plain))) continue;
      if (text === undefined) {
        const names = namesFilling(document, plain)
          .map((each) => `"${each}"`)
          .join(' or ');
        const hint = document.conversion ? 'add it to the template' : 'add it to the template, or make it optional';
        report('missing-field', `The document "${name}" needs the field ${names}`, { field, hint });
      } else if (typeof text === 'string' && text.trim() === '') {
        report('empty-field', `The field "${field}" is empty, and the document "${name}" needs it`, {
          field,
          hint: 'write its text',
        });
      }
    }
  }
  for (const field of knowsAllTargets ? given : []) {
    if (used.includes(field)) continue;
    const isReplaced = targets.some((target) => Object.hasOwn(writtenFieldsOf(target), field));
    const hint = suggest(
      field,
      targets.flatMap((target) =>
        Object.keys(writtenFieldsOf(target)).map((each) => (field.includes('.') ? `${target.name}.${each}` : each)),
      ),
    );
    report(
      'extra-field',
      isReplaced
        ? `Every target has a text of its own for "${field}", so this one is never rendered`
        : `No target has a field "${field}", so it is never rendered`,
      { field, hint: isReplaced ? 'remove it' : hint },
    );
  }
}
