/** Prints the result of a function, which may turn out to be a `SafeString`. */
import type { InstalledCall, PrintStep, Value } from '../check/typed-tree.js';
import { ENCODERS } from '../encoding/encoders.js';
import { unescapeHtml } from '../encoding/html.js';
import { SafeString } from '../model/safe-string.js';
import type { Render } from './frame.js';
import { compileInstalledCall } from './installed-call.js';
import { compileValue, type Evaluate } from './values.js';

const ESCAPED_ENTITY = /&amp;(?=#?\w+;)/g;

function wordsOf(html: string): string {
  const lines = html.replace(/<(?:br|\/(?:p|div|li|tr|h\d))\b[^<>]*>/gi, '\n');
  return unescapeHtml(lines.replace(/<[a-z/!][^<>]*>/gi, '').replaceAll('&nbsp;', '\u00a0'));
}

/**
 * Between tags it is markup. In any other place of HTML it cannot end that place, and its entities are not escaped twice.
 * `print` is the way of any other value.
 */
export function printInHtml(
  call: Value & InstalledCall,
  { value: printed, escape: how, markup }: PrintStep,
  print: (evaluate: Evaluate) => Render,
): Render {
  const args = call.args.map(compileValue);
  const run = compileInstalledCall(call, call.usage, true);
  const isInUrlAttribute = typeof how === 'object' && how.url.attribute;
  const asText = markup === 'stripped' ? wordsOf : isInUrlAttribute ? unescapeHtml : String;
  // Set and read with no user's code between, so a function may render in turn.
  let held: unknown;
  const printHeld = print((frame) => {
    const value = held;
    held = undefined;
    return printed.kind === 'derived' && value !== undefined ? printed.derive(value, frame) : value;
  });
  return (frame) => {
    const result = run(
      args.map((argument) => argument(frame)),
      frame,
    );
    if (result instanceof SafeString && typeof markup === 'function') {
      frame.spend(result.string.length);
      const text = markup(result.string);
      frame.write(text.length);
      return text;
    }
    if (result instanceof SafeString && (markup === 'trusted' || how === 'html')) {
      const text = markup === 'trusted' ? result.string : ENCODERS.html(result.string).replace(ESCAPED_ENTITY, '&');
      frame.write(text.length);
      return text;
    }
    held = result instanceof SafeString ? asText(result.string) : result;
    return printHeld(frame);
  };
}
