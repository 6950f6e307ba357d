/** Renders each sample with each template, as each document, in each theme. */

import type { Diagnostic, TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { placeOfKeys } from '../project/config-problems.js';
import type { Project } from '../project/project.js';
import { givenSamples, type Sample, sampleFrom } from '../samples/samples.js';
import { listed } from '../terminal/counts.js';
import { missingImages } from './missing-images.js';
import { replacedValues } from './replaced-values.js';
import type { Note, Size } from './report.js';
import { type RenderCase, renderSample, type SampleResult } from './sample-result.js';
import { type RenderedSample, sizesOf } from './sizes.js';
import { type SoundShop, soundShopOf } from './sound-shop.js';

interface SampleFindings {
  readonly problems: Diagnostic[];
  readonly sizes: Size[];
  readonly notes: Note[];
  renders: number;
}

/** What the templates of one token have shown so far. */
interface TokenRun {
  readonly findings: SampleFindings;
  readonly given: readonly Sample[];
  /** The given samples that have filled nothing yet, each with its nearest miss. */
  readonly unused: Map<Sample, readonly Diagnostic[]>;
  /** By document: whether a given sample has filled any of its templates. */
  readonly reached: Map<string, boolean>;
  /** The templates that each note is about. */
  readonly remarks: Map<string, Set<string>>;
}

export function renderSamples(
  project: Project,
  byToken: ReadonlyMap<string, readonly TemplateRecord[]>,
): SampleFindings {
  const findings: SampleFindings = { problems: [], sizes: [], notes: [], renders: 0 };
  const sound = soundShopOf(project);
  if (!sound) findings.notes.push({ message: 'No sample was rendered, since the builder itself has an error' });
  else for (const [token, templates] of byToken) renderToken(project, sound, token, templates, findings);
  return findings;
}

function renderToken(
  project: Project,
  { shop, broken, replaced }: SoundShop,
  token: string,
  templates: readonly TemplateRecord[],
  findings: SampleFindings,
): void {
  const given = givenSamples(project, token);
  const run: TokenRun = {
    findings,
    given,
    unused: new Map(given.map((sample) => [sample, []])),
    reached: new Map(),
    remarks: new Map(),
  };
  const names = given.map(({ name }) => name);
  const themes = project.inventory.themes.length > 1 ? project.inventory.themes : [undefined];
  const sound = templates.filter((template) => !broken.has(labelOf(template)));
  for (const template of sound) {
    for (const document of project.inventory.documents) {
      if (!template.targets.includes(document.name)) continue;
      const barber = shop.getBarber(token, document.name);
      const renders = themes.flatMap((theme) => rendersOf({ template, barber, theme, replaced }, run));
      findings.renders += renders.length;
      findings.sizes.push(...sizesOf(template, document, renders));
      findings.problems.push(...missingImages(project.imageFolder, template, document, renders, names));
    }
  }
  for (const [remark, about] of run.remarks) {
    findings.notes.push({ token, message: `${token} ${listed([...about], 3)}: ${remark}` });
  }
  // A sample may be meant for a version that is broken in every locale.
  const versions = new Set(sound.map(({ version }) => version));
  if (!templates.every(({ version }) => versions.has(version))) return;
  for (const [{ name }, misses] of run.unused) {
    const place = placeOfKeys(project.configFile, ['samples', token, name]);
    for (const { message, path, hint } of misses) {
      const said = `The sample "${name}" fills no template: ${message}`;
      const details = { token, ...(path ? { path } : {}), ...place, ...(hint ? { hint } : {}) };
      findings.problems.push({ code: 'invalid-data', severity: 'error', message: said, ...details });
    }
  }
  if (run.unused.size === given.length) return;
  // Data like the samples could not be sent as this document at all, as when every version pins an older type.
  for (const [document] of [...run.reached].filter(([, isReached]) => !isReached)) {
    findings.problems.push({
      code: 'invalid-data',
      severity: 'warning',
      message: `No sample of "${token}" fills any template of the document "${document}"`,
      token,
      hint: 'add a sample that does, or a version written for the present data',
    });
  }
}

function rendersOf(renderCase: RenderCase, run: TokenRun): RenderedSample[] {
  const results = run.given.map((sample): [Sample, SampleResult] => [sample, renderSample(renderCase, sample)]);
  for (const [sample, result] of results) {
    const nearest = run.unused.get(sample);
    if (result.kind !== 'unfilled') run.unused.delete(sample);
    else if (nearest && isNearer(result.problems, nearest)) run.unused.set(sample, result.problems);
  }
  const filled = results.filter(([, { kind }]) => kind !== 'unfilled');
  const { name } = renderCase.barber.document;
  run.reached.set(name, run.reached.get(name) || filled.length > 0);
  return (filled.length > 0 ? filled : madeSampleResults(renderCase, run)).flatMap(([sample, result]) => {
    if (result.kind === 'rendered') {
      run.findings.problems.push(...replacedValues(result.replaced, sample));
      return { sample: sample.name, theme: renderCase.theme, document: result.document };
    }
    for (const problem of result.problems) {
      const message = `The sample "${sample.name}" does not render: ${problem.message}`;
      run.findings.problems.push({ ...problem, message, ...renderCase.template.locate?.({ field: problem.field }) });
    }
    return [];
  });
}

function isNearer(miss: readonly Diagnostic[], nearest: readonly Diagnostic[]): boolean {
  return miss.length > 0 && (nearest.length === 0 || miss.length < nearest.length);
}

/** Made data may well break the rules of a schema or a function, so only a limit counts against the template. */
function madeSampleResults(renderCase: RenderCase, { given, remarks }: TokenRun): [Sample, SampleResult][] {
  const { source = {}, locale, version } = renderCase.template;
  const remark = (text: string): void => {
    remarks.set(text, (remarks.get(text) ?? new Set<string>()).add(`${locale} v${version}`));
  };
  const sample = sampleFrom(source);
  const result = renderSample(renderCase, sample);
  if (result.kind === 'rendered' || result.problems.some(({ code }) => code === 'limit')) {
    const { name } = renderCase.barber.document;
    if (given.length > 0) remark(`no given sample fills it as "${name}", so a made one was rendered`);
    return [[sample, result]];
  }
  const reason = result.problems[0] ? ` (${result.problems[0].message})` : '';
  remark(`not rendered, since a made sample was refused${reason}; add one to "samples" in the config`);
  return [];
}
