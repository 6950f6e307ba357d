import { diffArrays } from 'diff';
import { writtenOut } from '../../project/template-fields.js';
import { previewShopOf } from '../live/preview-shop.js';
import type { Snapshot } from '../live/snapshot.js';
import type { CompareAnswer, CompareRequest, Difference, DocumentComparison, DocumentRender } from '../protocol.js';
import { type ResolvedRequest, renderDocument } from './document.js';
import { resolveRequest } from './render.js';
import { writtenNamesOf } from './sources.js';

/** Diffing is quadratic in the number of edits. Texts that need more than this show as replaced whole. */
const MAX_EDITS = 1500;
/** A script without spaces goes by characters; a mark, and the rest of an emoji, stay with theirs. */
const PIECE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]\p{M}*|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}]\p{M}*)+|\s+|\p{RI}{2}|.(?:\p{M}|\p{EMod}|\u200d.)*/gsu;

export function compareVersions(snapshot: Snapshot, request: CompareRequest): CompareAnswer {
  const { revision } = snapshot;
  const resolved = resolveRequest(snapshot, request);
  if ('code' in resolved) return { revision, problems: [resolved], documents: [] };
  return {
    revision,
    problems: [],
    documents: resolved.documents.map((name) => compareDocument(resolved, name, request)),
  };
}

function compareDocument(resolved: ResolvedRequest, document: string, request: CompareRequest): DocumentComparison {
  const from = renderDocument(resolved, document, request.locale, request.from);
  const to = renderDocument(resolved, document, request.locale, request.to);
  const inventory = previewShopOf(resolved.message)?.inventory;
  const locale = (from.choice ?? to.choice)?.locale ?? request.locale;
  const side = ({ fields }: DocumentRender, version: number, name: string): { text: string; source: string } => {
    const template = inventory?.templates.find(
      (each) => each.locale === locale && each.version === version && each.targets.includes(document),
    );
    return {
      text: fields.find((field) => field.name === name)?.text ?? '',
      source: template ? writtenOut(template, document, name) : '',
    };
  };
  const definition = inventory?.documents.find(({ name }) => name === document);
  const fields = (definition ? writtenNamesOf(definition) : [])
    .map((name) => {
      const before = side(from, request.from, name);
      const after = side(to, request.to, name);
      const text = definition?.fields[name] && differences(before.text, after.text);
      return { name, text, source: differences(before.source, after.source) };
    })
    .filter(({ text = [], source }) => text.length + source.length > 0);
  return { document, from, to, fields };
}

function differences(before: string, after: string): Difference[] {
  const changes = diffArrays(before.match(PIECE) ?? [], after.match(PIECE) ?? [], { maxEditLength: MAX_EDITS });
  const found = changes?.map(({ added, removed, value }): Difference => {
    return { kind: added ? 'added' : removed ? 'removed' : 'same', text: value.join('') };
  }) ?? [
    { kind: 'removed', text: before },
    { kind: 'added', text: after },
  ];
  return found.filter(({ text }) => text !== '');
}
