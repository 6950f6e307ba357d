import type { JSX } from 'preact';
import { type Option, Select } from '../controls/select.js';
import type { MessageView } from './message-view.js';

const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone').filter((zone) => zone !== 'UTC')];

/** The first is the default, which the URL leaves out. */
const defaultFirst = (names: readonly string[]): Option[] =>
  names.map((name, index) => [index === 0 ? '' : name, name]);

function utcFields(iso: string): string {
  const date = new Date(iso);
  return Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(0, 16);
}

const numberOf = (text: string): number | undefined => (text ? Number(text) : undefined);

export function Switches({ overview, message, view, go }: MessageView): JSX.Element {
  const versions = message.versions.map((version): Option => [String(version), `v${version}`]).reverse();
  const zones = [...new Set([overview.defaultTimeZone, ...ZONES])];
  const samples = message.samples.map(({ name }) => name);
  const named = (label: string, key: 'sample' | 'theme' | 'zone', names: readonly string[]): JSX.Element | null =>
    names.length === 0 && !view[key] ? null : (
      <Select
        label={label}
        options={defaultFirst(names)}
        value={view[key] === names[0] ? '' : view[key]}
        onChange={(value) => go({ [key]: value, ...(key === 'sample' && { data: undefined }) })}
      />
    );
  const isChanged = Boolean(view.sample || view.theme || view.zone || view.now) || view.version !== undefined;
  return (
    <>
      {named('Sample', 'sample', samples)}
      {view.compare !== undefined && (
        <Select
          label="Compare from"
          options={versions}
          value={String(view.compare)}
          onChange={(value) => go({ compare: numberOf(value) })}
        />
      )}
      <Select
        label="Version"
        options={[['', 'Newest'], ...versions]}
        value={String(view.version ?? '')}
        onChange={(value) => go({ version: numberOf(value) })}
      />
      {named('Theme', 'theme', overview.themes)}
      {named('Time zone', 'zone', zones)}
      <label class="control">
        <span>Now, in UTC</span>
        <input
          class={view.now ? 'input' : 'input muted'}
          type="datetime-local"
          max="9999-12-31T23:59"
          value={utcFields(view.now)}
          onInput={({ currentTarget: { value } }) => go({ now: value && `${value}:00Z` }, 'typed')}
        />
      </label>
      {isChanged && (
        <button
          type="button"
          class="button"
          onClick={() => go({ sample: '', theme: '', zone: '', now: '', version: undefined })}
        >
          Reset switches
        </button>
      )}
    </>
  );
}
