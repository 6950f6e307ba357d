import type { JSX } from 'preact';
import { languageName } from '../controls/labels.js';
import { MOST_LOCALES } from '../state/view.js';
import type { MessageView } from './message-view.js';

export function LocalePicker({ overview, message, locales, go }: MessageView): JSX.Element {
  const real = overview.locales.map(({ tag }) => tag);
  const pseudo = overview.pseudoLocales.map(({ tag }) => tag).filter((tag) => !real.includes(tag));
  const choose = (tags: readonly string[]): void => go({ locales: [...new Set(tags)].slice(0, MOST_LOCALES) });
  const chip = (tag: string): JSX.Element => {
    const isOn = locales.includes(tag);
    const isMissing = !message.coverage[tag] && !pseudo.includes(tag);
    const others = locales.filter((each) => each !== tag);
    return (
      <button
        key={tag}
        type="button"
        class={isMissing ? 'chip missing' : 'chip'}
        aria-pressed={isOn}
        title={`${languageName(tag)}${isMissing ? ', not translated' : ''}`}
        onClick={() => choose(isOn && others.length > 0 ? others : [...locales, tag])}
      >
        {tag}
      </button>
    );
  };
  const add = (event: JSX.TargetedKeyboardEvent<HTMLInputElement>): void => {
    if (event.key !== 'Enter') return;
    choose([...locales, ...event.currentTarget.value.split(/[\s,]+/).filter(Boolean)]);
    event.currentTarget.value = '';
  };
  return (
    <fieldset class="row chips lead" aria-label="Locales">
      {[...new Set([...real, ...locales])].filter((tag) => !pseudo.includes(tag)).map(chip)}
      <input
        class="chip"
        aria-label="Add a locale"
        placeholder="+ locale"
        size={7}
        spellcheck={false}
        onKeyDown={add}
      />
      {real.length > 1 && (
        <button type="button" class="chip plain" aria-label="All locales" onClick={() => choose([...real, ...locales])}>
          All
        </button>
      )}
      <span class="divider">Pseudo</span>
      {pseudo.map(chip)}
    </fieldset>
  );
}
