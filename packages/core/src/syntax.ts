/** For authors of template syntaxes, and of tools that read templates. */
export { locate, type Span } from './diagnostics/location.js';
export { nearestName, suggest } from './diagnostics/suggestion.js';
export { canonicalTag as canonicalLocale } from './format/locale-tag.js';
export { mustache } from './syntax/mustache.js';
export { checkDepth, checkTagLength, limitError, syntaxError } from './syntax/parse.js';
export type {
  CallExpression,
  Expression,
  LiteralExpression,
  MemberExpression,
  NamedArgument,
  NameExpression,
  Node,
  Origin,
  OutputNode,
  PartialNode,
  SectionNode,
  Syntax,
  TextNode,
} from './syntax/tree.js';
