/** A catalog's message in either format, and its text in Mustache. */

export type Piece =
  | { readonly kind: 'text'; readonly text: string }
  /** `expression` is Mustache, and reads the variable `name`. */
  | { readonly kind: 'value'; readonly name: string; readonly expression: string; readonly raw?: boolean }
  /** `subject` is the expression that is counted. A key is a Mustache one: `one`, `ordinal.two` or `=0`. */
  | { readonly kind: 'plural'; readonly name: string; readonly subject: string; readonly branches: Branches }
  /** The first condition that holds chooses. They are Mustache, and read the variable `name`. */
  | { readonly kind: 'select'; readonly name: string; readonly branches: Branches; readonly other: Message };

export type Message = readonly Piece[];
type Branches = readonly (readonly [key: string, message: Message])[];

/** Says why a message or a call has no equal here. Its text follows "because". */
export class Unconvertible extends Error {}

export function variableName(name: string): string {
  if (/^[\p{L}_$][\p{L}\p{M}\p{N}_$-]*(\.[\p{L}\p{M}\p{N}_$-]+)*$/u.test(name)) return name;
  throw new Unconvertible(`"${name}" cannot be the name of a variable`);
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\}]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** The call of a function that the user fills in, for a format that no facet has. */
export function ownFormat(kind: string, expression: string, options: string | undefined): string {
  const name = `format${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
  return `${name}(${expression}${options === undefined ? '' : `, ${quoted(options)}`})`;
}

export const OWN_FORMAT = /\bformat[A-Z]\w*(?=\()/g;

/** With those in its branches. */
export function piecesOf(message: Message): Piece[] {
  return message.flatMap((piece) => [
    piece,
    ...('branches' in piece ? piece.branches.flatMap(([, branch]) => piecesOf(branch)) : []),
    ...('other' in piece ? piecesOf(piece.other) : []),
  ]);
}

export function mapPieces(message: Message, change: (piece: Piece) => Message): Message {
  return message.flatMap((piece) => {
    if (!('branches' in piece)) return change(piece);
    const branches = piece.branches.map(([key, branch]) => [key, mapPieces(branch, change)] as const);
    return change({ ...piece, branches, ...('other' in piece && { other: mapPieces(piece.other, change) }) });
  });
}

/** Of a dotted name, only its start. */
export function variablesOf(message: Message): Set<string> {
  return new Set(piecesOf(message).flatMap((piece) => (piece.kind === 'text' ? [] : piece.name.split('.', 1))));
}

const NOTHING = '{{""}}';
const SECTION_ALONE = /^((?:[ \t]*\{\{[#^/](?:[^}\n]|\}(?!\}))*\}\})+)(?=[ \t]*$)/gm;

export function toMustache(message: Message): string {
  // Mustache would drop the line on which sections' tags stand alone.
  return print(message, false).replace(SECTION_ALONE, `$1${NOTHING}`);
}

function print(message: Message, beforeTag = true): string {
  let printed = '';
  let text = '';
  let counted: string | undefined;
  for (const piece of message) {
    if (piece.kind === 'text') {
      text += piece.text;
      continue;
    }
    // Two choices on one number would run together.
    const touches = piece.kind === 'plural' && piece.subject === counted && text.trim() === '';
    printed += literal(text, true) + (touches ? NOTHING : '') + tagsOf(piece);
    text = '';
    counted = piece.kind === 'plural' ? piece.subject : undefined;
  }
  return printed + literal(text, beforeTag);
}

function literal(text: string, beforeTag: boolean): string {
  return text.replace(beforeTag ? /\{{2,}|\{$/g : /\{{2,}/g, (braces) => `{{"${braces}"}}`);
}

function tagsOf(piece: Exclude<Piece, { kind: 'text' }>): string {
  const section = (sigil: string, name: string, body: string): string => `{{${sigil}${name}}}${body}{{/${name}}}`;
  switch (piece.kind) {
    case 'value':
      return piece.raw ? `{{{${piece.expression}}}}` : `{{${piece.expression}}}`;
    case 'plural':
      return piece.branches.map(([key, branch]) => section('#', `${piece.subject}.${key}`, print(branch))).join('');
    case 'select':
      return piece.branches.reduceRight(
        (rest, [test, branch]) => section('#', test, print(branch)) + section('^', test, rest),
        print(piece.other),
      );
  }
}

/** A lone section would be a condition, so `other` by itself is just its text. */
export function plural(name: string, subject: string, branches: Branches): Message {
  const [first, second] = branches;
  return first && !second ? first[1] : [{ kind: 'plural', name, subject, branches }];
}

export function select(name: string, branches: Branches, other: Message): Message {
  return branches.length > 0 ? [{ kind: 'select', name, branches, other }] : other;
}
