/** The messages of a bundle that has been checked: each is compiled, and checked again, when it is first asked for. */
import { isError } from '../diagnostics/diagnostic.js';
import { BarberError } from '../diagnostics/error.js';
import { applyWarningPolicy } from '../diagnostics/warning-policy.js';
import type { BuildContext } from './build-context.js';
import { firstLocaleOf } from './catalog.js';
import type { InstalledTemplate } from './installation.js';
import { compileMessage, type Message } from './message.js';
import { tokenOf } from './templates.js';

/** By token. */
export type Messages = Pick<ReadonlyMap<string, Message>, 'get' | 'keys'>;

export function deferredMessages(templates: readonly InstalledTemplate[], context: BuildContext): Messages {
  const defaultLocale = context.settings.defaultLocale ?? firstLocaleOf(templates) ?? 'en';
  const byToken = new Map<string, InstalledTemplate[]>();
  for (const template of templates) {
    const token = tokenOf(template);
    if (token !== undefined && !byToken.get(token)?.push(template)) byToken.set(token, [template]);
  }
  const compiled = new Map<string, Message>();
  return {
    keys: () => byToken.keys(),
    get(token) {
      const installed = byToken.get(token);
      if (!installed) return undefined;
      const message = compiled.get(token) ?? compileMessage(token, installed, context, defaultLocale);
      compiled.set(token, message);
      if (message.problems.length === 0) return message;
      // The fingerprint cannot see a change in the code of a syntax or a conversion.
      const problems = applyWarningPolicy(message.problems, context.settings.warnings);
      if (problems.some(isError)) throw new BarberError(problems);
      return message;
    },
  };
}
