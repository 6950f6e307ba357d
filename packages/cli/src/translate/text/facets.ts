/** A language may need another form of a value, such as `at.onDay` for `at.day`, so forms of one value count as one. */
import { type Expression, mustache } from '@barbershop/core/syntax';
import { isFacetOf } from '@barbershop/core/tools';
import { type FieldFormat, type Piece, textOf } from './pieces.js';
import { lookUp, type Scope, walkInScopes } from './scope.js';

/** Writes each tag that prints a declared value, in whatever form, as that value's bare tag. */
export function withoutFacets(pieces: readonly Piece[], { syntax = mustache }: FieldFormat, scope: Scope): Piece[] {
  const bare: { at: number; text: string }[] = [];
  walkInScopes(syntax.parse(textOf(pieces)), [scope], (node, [within = scope]) => {
    if (node.kind !== 'output') return;
    const name = subjectOf(node.value, within);
    if (name) bare.push({ at: node.span.start, text: node.raw ? `{{{${name}}}}` : `{{${name}}}` });
  });
  let end = 0;
  return pieces.map((piece) => {
    const start = end;
    end += piece.text.length;
    const found = piece.role === 'value' && bare.find(({ at }) => at >= start && at < end);
    return found ? { ...piece, text: found.text } : piece;
  });
}

function subjectOf(value: Expression, scope: Scope): string | undefined {
  if (value.kind === 'call' && value.name === 'format' && value.args[0]) return subjectOf(value.args[0], scope);
  if (value.kind !== 'name' || value.from) return undefined;
  const binding = lookUp(scope, value.path);
  if (!binding) return undefined;
  const [facet, ...rest] = binding.facets;
  if (facet === undefined) return value.path.join('.') || '.';
  // `iso` is for machines, as in a link.
  if (rest.length > 0 || facet === 'iso' || !isFacetOf(binding.type.kind, facet)) return undefined;
  return value.path.slice(0, -1).join('.') || '.';
}
