export { type Renderer, renderTemplate, type Tags, type TagValue } from './templatefun/drop-in.js';
export { syntax } from './templatefun/syntax.js';
