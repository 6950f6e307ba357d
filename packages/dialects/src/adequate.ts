/** The dialect of `adequate-little-templates`: its functions and types, and a syntax for Barbershop. */
export {
  type CustomFn,
  compile,
  registerFunction,
  render,
  type Template,
  type TemplateData,
  type Value,
} from './adequate/drop-in.js';
export { syntax } from './adequate/syntax.js';
