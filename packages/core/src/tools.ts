/** For tools that read, rewrite and report on templates of any syntax. */

export { overlayTheme } from './build/theme-overlay.js';
export { type ComparisonOptions, compareTranslation } from './compare/compare.js';
export type { TextFormat, TranslationFinding } from './compare/finding.js';
export { brief } from './compare/finding.js';
export { isError, labelOf, withoutRepeats } from './diagnostics/diagnostic.js';
export { applyWarningPolicy } from './diagnostics/warning-policy.js';
export { escapeHtml } from './encoding/html.js';
export { directionOf } from './format/locale-tag.js';
export type {
  Conversion,
  ConversionContext,
  IncludedPart,
  MappedPart,
  Part,
  SectionPart,
  TextPart,
  UrlPart,
  ValuePart,
} from './model/conversion.js';
export { namesFilling, writtenFieldsOf } from './model/written-fields.js';
export { isOtherLanguage } from './serve/fallback.js';
export { isFacetOf, isFormatFunction } from './tools/formats.js';
export { type PluralBranch, type PluralChoice, pluralChoiceAt } from './tools/plural-choices.js';
export { type Edit, type Rewritten, rewriteText } from './tools/rewrite.js';
export { type MustacheTag, type Tag, type TagRole, tagsOf } from './tools/tags.js';
export { mapTree, walkTree } from './tools/tree.js';
export { sampleOf } from './types/table.js';
