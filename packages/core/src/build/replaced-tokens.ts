/** Finds the themes' tokens that a render would replace, by putting each through the render's own code. */
import type { PrintStep, Step } from '../check/typed-tree.js';
import { type Details, type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { REPLACEMENT_WORDING, type ReplacementReason } from '../diagnostics/replacement.js';
import { encodeCss } from '../encoding/css.js';
import { formatsOf } from '../format/formats.js';
import { Frame } from '../render/frame.js';
import { addUrlValue, compileUrlText, endUrl } from '../render/urls.js';
import type { BuildContext, ResolvedTheme } from './build-context.js';

/** One CSS value, or the pieces of one URL. */
type Use = readonly (PrintStep | string)[];

interface Finding {
  readonly theme: string;
  readonly group: number;
  /** The token's index in its use. */
  readonly index: number;
  readonly reason: ReplacementReason;
}

/** Enough to judge by, and within a render's limits. */
const TOKEN_LENGTH = 2000;
const USE_LENGTH = 32;

/** A layout's uses recur in every template, and a shop may have thousands of themes. */
const known = /* @__PURE__ */ new WeakMap<BuildContext, Map<string, readonly Finding[]>>();

const tokenOf = (piece: Use[number] | undefined): string | undefined =>
  typeof piece === 'object' && piece.value.kind === 'token' ? piece.value.name : undefined;

/** For a field as the theme groups that `serves` accepts have it. */
export function replacedTokens(
  steps: readonly Step[],
  serves: (group: number) => boolean,
  context: BuildContext,
  subject: Details,
): Diagnostic[] {
  const uses: Use[] = [];
  uses.push(gatherUses(steps, [], uses));
  return uses
    .filter((use) => use.some(tokenOf))
    .flatMap((use) =>
      findingsOf(use, context).flatMap(({ theme, group, index, reason }) => {
        const piece = use[index];
        if (typeof piece !== 'object' || !serves(group)) return [];
        const { source, span } = piece.place;
        if (source.ignores('value-replaced')) return [];
        const { effect, hint } = REPLACEMENT_WORDING[reason];
        const message = `The token "${tokenOf(piece)}" of the theme "${theme}" ${effect}`;
        // In a theme's own text it is the same finding for every template.
        const details = { ...(source.label ? {} : subject), ...source.place(span), hint };
        return diagnostic('value-replaced', source.label ? `${message}, in ${source.label}` : message, details);
      }),
    );
}

/** Gives the URL that is still open. One goes on with a section's first branch, and ends with each other. */
function gatherUses(steps: readonly Step[], before: Use, uses: Use[]): Use {
  let open = before;
  const add = (piece: Use[number]): void => {
    if (open.length < USE_LENGTH) open = [...open, piece];
  };
  for (const step of steps) {
    if (step.kind === 'urlText') add(step.text);
    else if (step.kind === 'urlEnd') {
      uses.push(open);
      open = [];
    } else if (step.kind === 'print') {
      if (typeof step.escape === 'object') add(step);
      else if (step.escape === 'css' || step.escape === 'cssAttribute') uses.push([step]);
    } else if (step.kind === 'anchor') open = gatherUses(step.body, open, uses);
    else if ('branches' in step) {
      const [first = open, ...others] = step.branches.map((branch) => gatherUses(branch, open, uses));
      uses.push(...others.filter((other) => other !== open));
      open = first;
    }
  }
  return open;
}

function findingsOf(use: Use, context: BuildContext): readonly Finding[] {
  const byUse = known.get(context) ?? new Map<string, readonly Finding[]>();
  known.set(context, byUse);
  const key = JSON.stringify(use.map((piece) => (typeof piece === 'string' ? piece : [tokenOf(piece), piece.escape])));
  let findings = byUse.get(key);
  if (!findings) {
    // Themes inherit tokens, so a value is blamed on the first theme of its group that has it.
    const tried = new Set<string>();
    findings = [...context.themes].flatMap(([name, theme]) => {
      const values = use.map((piece) => theme.tokens.get(tokenOf(piece) ?? '')?.slice(0, TOKEN_LENGTH));
      const trial = JSON.stringify([theme.group, values]);
      if (tried.has(trial)) return [];
      tried.add(trial);
      return tryUse(use, values, theme, context).map((found) => ({ ...found, theme: name, group: theme.group }));
    });
    byUse.set(key, findings);
  }
  return findings;
}

function tryUse(
  use: Use,
  values: readonly (string | undefined)[],
  theme: ResolvedTheme,
  { zone }: BuildContext,
): Pick<Finding, 'index' | 'reason'>[] {
  const frame = new Frame(theme, 'en', formatsOf('en'), zone, undefined);
  for (const [index, piece] of use.entries()) {
    const value = values[index];
    if (typeof piece === 'string') compileUrlText(piece)(frame);
    else if (typeof piece.escape !== 'object')
      return value === undefined || encodeCss(value) === value ? [] : [{ index, reason: 'css-value' }];
    // The data is not known, so a harmless letter stands for it.
    else addUrlValue(value ?? 'x', { role: 'text', host: piece.escape.url, place: piece.place }, frame);
  }
  const hasData = use.some((piece) => typeof piece === 'object' && !tokenOf(piece));
  endUrl(frame);
  return use.flatMap((piece, index) => {
    const reason = typeof piece === 'object' && tokenOf(piece) ? frame.replaced?.get(piece.place)?.reason : undefined;
    return reason && !(hasData && reason === 'url-host') ? [{ index, reason }] : [];
  });
}
