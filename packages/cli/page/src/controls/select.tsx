import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

export type Option = readonly [value: string, label: string];

interface Props {
  readonly label: string;
  readonly options: readonly Option[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** A value that is no option, as from an old link, is shown for what it is. */
export function Select({ label, options, value, onChange }: Props): JSX.Element {
  const id = useId();
  const all = options.some(([each]) => each === value) ? options : [...options, [value, value]];
  return (
    <div class="control">
      <label for={id}>{label}</label>
      <select id={id} class="input" value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {all.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
