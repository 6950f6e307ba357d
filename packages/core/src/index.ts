export type { Inventory, InventoryData } from './build/inventory.js';
export { type Barbershop, BarbershopBuilder } from './builder.js';
export { type CompiledTemplate, type CompileOptions, compile } from './compile.js';
export { type Diagnostic, type DiagnosticCode, formatDiagnostic, type WarningCode } from './diagnostics/diagnostic.js';
export { BarberError } from './diagnostics/error.js';
export type { Replacement, ReplacementListener, ReplacementReason } from './diagnostics/replacement.js';
export { measureSms, type SmsMeasure } from './encoding/sms.js';
export {
  type DataFields,
  type DataType,
  type EnumType,
  type FieldType,
  type FieldTypes,
  type ListType,
  type ObjectType,
  type OptionalType,
  type ScalarType,
  t,
} from './model/data-types.js';
export {
  type BarberFieldEncoding,
  type Document,
  type DocumentFields,
  defineDocument,
  type Field,
  type FieldMakers,
  field,
  type Rendered,
} from './model/document.js';
export { type DataOf, type DocumentData, defineDocumentData } from './model/document-data.js';
export { type DocumentTemplate, defineDocumentTemplate, defineTranslation } from './model/document-template.js';
export type {
  DecimalMoney,
  DecimalObjectMoney,
  LuxonDateTime,
  LuxonDuration,
  MinorMoney,
  MomentLike,
  MomentLikeDuration,
  MoneySnapshot,
  TemporalDuration,
  TemporalInstant,
  TemporalPlainDate,
  TemporalZonedDateTime,
} from './model/library-values.js';
export { SafeString } from './model/safe-string.js';
export type { FunctionContext, TemplateFunction } from './model/template-function.js';
export type { FilePlace, RecordPart, TemplateKey, TemplateRecord } from './model/template-record.js';
export { type Component, defineTheme, type LocalizedText, type Theme, type ThemePart } from './model/theme.js';
export type { Fallback, FallbackListener, FallbackReason } from './resolve/fallback-listener.js';
export { closestLocaleResolver, type LocaleResolver, matchOrFirstLocaleResolver } from './resolve/locale-resolvers.js';
export type { LocaleRequest } from './resolve/requested-locales.js';
export {
  specifiedOrNewestCompatibleVersionResolver,
  strictVersionResolver,
  type VersionRange,
  type VersionResolver,
} from './resolve/version-resolvers.js';
export type { Barber, RenderResult, Resolution } from './serve/barber.js';
export type { RenderOptions } from './serve/render-options.js';
