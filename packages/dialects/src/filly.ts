export type { Fill, Options, Pipe, SourceFunc, TransformFunc } from './filly/drop-in.js';
export { filly, filly as default } from './filly/drop-in.js';
export { syntax } from './filly/syntax.js';
