import type { Syntax } from '@barbershop/core/syntax';
import { lower } from './handlebars/lower.js';

/**
 * Handlebars, with helpers as installed functions. What cannot be checked at build is a `syntax` error.
 *
 * @example
 * compile('{{#each names}}{{@index}}:{{this}} {{/each}}', { syntax })({ names: ['Ada'] }); // '0:Ada '
 */
export const syntax: Syntax = { name: 'handlebars', parse: lower };
