/**
 * What Barbershop's own packages share. It is no public API, and may change in any release: each package that
 * imports it asks for core's exact version.
 */

export { overlayTheme } from './build/theme-overlay.js';
export { compareTranslation } from './compare/compare.js';
export { brief } from './compare/finding.js';
export { isError, labelOf, withoutRepeats } from './diagnostics/diagnostic.js';
export { applyWarningPolicy, type WarningPolicy } from './diagnostics/warning-policy.js';
export { escapeHtml } from './encoding/html.js';
export { directionOf } from './format/locale-tag.js';
export type { Conversion, ConversionContext, Part } from './model/conversion.js';
export { namesFilling, writtenFieldsOf } from './model/written-fields.js';
export { impliedDefault } from './resolve/locale-resolvers.js';
export { isOtherLanguage } from './serve/fallback.js';
export { isFormatFunction } from './tools/formats.js';
export { pluralChoiceAt } from './tools/plural-choices.js';
export { type Edit, rewriteText } from './tools/rewrite.js';
export { type MustacheTag, type TagRole, tagsOf } from './tools/tags.js';
export { mapTree, walkTree } from './tools/tree.js';
export { sampleOf } from './types/table.js';
