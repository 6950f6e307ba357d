import { createRequire } from 'node:module';
import { compilerAt } from './mjml/compiler.js';
import type { Mjml } from './mjml/step.js';
import { mjmlToHtml } from './mjml/to-html.js';

const compile = compilerAt(() => createRequire(import.meta.url).resolve('mjml'));

/**
 * Lets templates write the field `mjml`. It needs Node and the package `mjml`, which it loads on first use.
 *
 * @example
 * const Email = defineEmail('email', { mjml });
 */
export const mjml: Mjml = { toHtml: (parts, context) => mjmlToHtml(parts, context, compile) };
