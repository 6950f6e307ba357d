import { BarberError, type Diagnostic } from '@barbershop/core';
import { suggest } from '@barbershop/core/syntax';
import type { BarberConfig } from './config.js';
import { configProblem, placeOfKeys } from './config-problems.js';

const KEYS = ['builder', 'templates', 'themes', 'images', 'samples'];
const EXAMPLE = "export default defineConfig({ builder, templates: './templates' })";

type Refuse = (keys: readonly string[], message: string, hint?: string) => void;

/** Nothing type-checks a config on loading, so its default export is checked here. */
export function readConfig(given: unknown, file: string): BarberConfig {
  const problems: Diagnostic[] = [];
  const refuse: Refuse = (keys, message, hint) => {
    problems.push(configProblem(message, placeOfKeys(file, keys), hint));
  };
  if (given === undefined) refuse([], 'The config has no default export', `end it with: ${EXAMPLE}`);
  else if (!isObject(given) || isBuilder(given)) {
    refuse([], `Expected the default export to be a config, found ${kindOf(given)}`, `write: ${EXAMPLE}`);
  } else {
    for (const key of Object.keys(given)) {
      if (!KEYS.includes(key)) refuse([key], `A config has no key "${key}"`, suggest(key, KEYS));
    }
    const { builder, samples } = given;
    checkBuilder(builder, refuse);
    for (const key of ['templates', 'themes', 'images']) {
      const path = given[key];
      if (path === undefined || (typeof path === 'string' && path !== '')) continue;
      const message = `Expected "${key}" to be the path of a folder, found ${kindOf(path)}`;
      refuse([key], message, `give it as seen from the config, as in './${key}'`);
    }
    if (samples !== undefined) checkSamples(samples, refuse);
  }
  if (problems.length > 0) throw new BarberError(problems);
  // Each key has been checked above.
  return given as BarberConfig;
}

function checkBuilder(builder: unknown, refuse: Refuse): void {
  if (isBuilder(builder)) return;
  const hint =
    isObject(builder) && 'newBuilder' in builder
      ? 'leave out the call of build()'
      : 'give a `new BarbershopBuilder()` with your documents and data installed';
  refuse(['builder'], `Expected "builder" to be a BarbershopBuilder, found ${kindOf(builder)}`, hint);
}

function checkSamples(samples: unknown, refuse: Refuse): void {
  const expectObject = (value: unknown, keys: readonly string[], what: string): [string, unknown][] => {
    if (isObject(value)) return Object.entries(value);
    const hint = `samples go by token and then by name, as in samples: { ${keys[1] ?? 'receipt'}: { typical: { … } } }`;
    refuse(keys, `Expected ${keys.join('.')} to be an object of ${what}, found ${kindOf(value)}`, hint);
    return [];
  };
  for (const [token, named] of expectObject(samples, ['samples'], 'tokens')) {
    const entries = named === undefined ? [] : expectObject(named, ['samples', token], 'named samples');
    // Data without a name around it would else give a problem for each of its fields.
    const bad = entries.find(([, data]) => !isObject(data));
    if (bad) expectObject(bad[1], ['samples', token, bad[0]], 'data');
  }
}

/** By its methods, since the config may have loaded another copy of core. */
function isBuilder(value: unknown): boolean {
  return isObject(value) && ['copy', 'inspect', 'build'].every((name) => typeof value[name] === 'function');
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (value === '') return 'an empty text';
  if (Array.isArray(value)) return 'a list';
  if (isBuilder(value)) return 'a bare builder';
  if (isObject(value)) return 'newBuilder' in value ? 'a built Barbershop' : 'an object';
  return `a ${typeof value === 'object' ? value.constructor?.name : typeof value}`;
}
