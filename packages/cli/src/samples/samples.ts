import type { DataFields, Inventory } from '@barbershop/core';
import type { Project } from '../project/project.js';
import { madeSample } from './made-sample.js';

export interface Sample {
  readonly name: string;
  readonly data: unknown;
  /** Made from the type, and not given in the config. */
  readonly isMade: boolean;
}

/** The config's samples of a token, else one made from its current type. Empty if the type is not known. */
export function samplesOf(
  project: Pick<Project, 'samples'> & { readonly inventory: Pick<Inventory, 'data' | 'templates'> },
  token: string,
): Sample[] {
  const given = givenSamples(project, token);
  if (given.length > 0) return given;
  const { data, templates } = project.inventory;
  const fields =
    data.find(({ definition }) => definition.token === token)?.fields ??
    templates.filter((each) => each.token === token).sort((a, b) => b.version - a.version)[0]?.source;
  return fields ? [sampleFrom(fields)] : [];
}

export function givenSamples({ samples = {} }: Pick<Project, 'samples'>, token: string): Sample[] {
  const named = Object.hasOwn(samples, token) ? samples[token] : undefined;
  return Object.entries(named ?? {}).map(([name, data]) => ({ name, data, isMade: false }));
}

export function sampleFrom(fields: DataFields): Sample {
  return { name: 'made', data: madeSample(fields), isMade: true };
}
