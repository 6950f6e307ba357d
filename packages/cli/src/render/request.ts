/** From the flags of `render` and `send` to a rendered message. Sorts wrong calls from problems. */
import type { Barber, BarberError, Document, Rendered, RenderOptions } from '@barbershop/core';
import { nearestName, suggest } from '@barbershop/core/syntax';
import { loadProject, type Project } from '../project/project.js';
import { checkZone } from '../project/zone.js';
import { samplesOf } from '../samples/samples.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { type Failure, wrongCall } from '../terminal/failure.js';
import { fallbackWarning } from './fallback.js';
import { readData } from './input.js';
import { type BarberFor, barbersOf } from './renderer.js';

export interface MessageFlags {
  readonly config?: string;
  readonly locale?: string;
  readonly data?: string;
  readonly sample?: string;
  readonly timeZone?: string;
  readonly templateVersion?: number;
  readonly theme?: string;
  readonly now?: string;
}

interface Request {
  readonly project: Project;
  readonly barberFor: BarberFor;
  readonly locale: string;
  readonly options: RenderOptions;
}

export async function openRequest(token: string, document: string, flags: MessageFlags): Promise<Request> {
  const project = await loadProject(flags.config);
  const barberFor = findBarbers(project, token, document);
  const locale = flags.locale ?? project.inventory.defaultLocale;
  const options = { timeZone: flags.timeZone, version: flags.templateVersion, theme: flags.theme, now: flags.now };
  checkOptions(barberFor(locale), locale, options);
  return { project, barberFor, locale, options };
}

export async function renderOne(request: Request, flags: MessageFlags): Promise<Rendered<Document>> {
  const { project, barberFor, locale, options } = request;
  const barber = barberFor(locale);
  const given = flags.data === undefined ? sampleOf(project, barber.token, flags.sample) : await readData(flags.data);
  // The Barber checks the data, whatever it is.
  const data = given as Record<string, unknown>;
  const fields = barber.render(data, locale, options);
  const warning = flags.locale !== undefined && fallbackWarning(barber, data, locale, options);
  if (warning) process.stderr.write(warning);
  return fields;
}

function findBarbers(project: Project, token: string, document: string): BarberFor {
  try {
    return barbersOf(project, token, document);
  } catch (error) {
    throw isBarberError(error) && error.code === 'unknown-barber' ? asWrongCall(error) : error;
  }
}

function asWrongCall({ diagnostics: [first] }: BarberError, hint = first?.hint): Failure {
  return wrongCall([first?.message, hint].filter(Boolean).join('; '));
}

function checkOptions(barber: Barber, locale: string, options: RenderOptions): void {
  const { version, timeZone } = options;
  const ranges = barber.supportedVersionRanges;
  if (version !== undefined && !ranges.some(({ min, max }) => min <= version && version <= max)) {
    const known = ranges.map(({ min, max }) => (min === max ? min : `${min} to ${max}`)).join(', ');
    throw wrongCall(`"${barber.token}" has no version ${version} for "${barber.document.name}"; use one of: ${known}`);
  }
  try {
    checkZone(timeZone);
    // Options are read before the data, so no data is needed to hear of a bad one.
    barber.resolve(undefined as never, locale, options);
  } catch (error) {
    if (!isBarberError(error) || error.code !== 'invalid-option') return;
    throw asWrongCall(error, timeZone && error.message.includes('timeZone') ? zoneHint(timeZone) : undefined);
  }
}

function zoneHint(name: string): string | undefined {
  // An abbreviation is no slip of the pen, and the error's own hint says what it may mean.
  if (name.length <= 3) return undefined;
  const zones = Intl.supportedValuesOf('timeZone');
  const cities = zones.map((zone) => zone.replace(/.*\//, ''));
  const zone = nearestName(name, zones) ?? zones[cities.indexOf(nearestName(name, cities) ?? '')];
  return zone && `did you mean "${zone}"?`;
}

function sampleOf(project: Project, token: string, name: string | undefined): unknown {
  const samples = samplesOf(project, token);
  const sample = samples.find((each) => name === undefined || each.name === name);
  if (sample) return sample.data;
  if (name === undefined || samples.length === 0) throw wrongCall(`"${token}" has no sample; pass --data`);
  const names = samples.map((each) => each.name);
  throw wrongCall(`"${token}" has no sample "${name}"; ${suggest(name, names)}`);
}
