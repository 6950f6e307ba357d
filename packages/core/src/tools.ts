/** For tools that read, rewrite and report on templates of any syntax. */
export { isError, labelOf, withoutRepeats } from './diagnostics/diagnostic.js';
export { escapeHtml } from './encoding/html.js';
