import type { JSX } from 'preact';
import { Icon } from '../controls/icon.js';
import { count } from '../controls/labels.js';

function Badge({ severity, amount }: { severity: 'error' | 'warning'; amount: number }): JSX.Element | null {
  if (amount === 0) return null;
  const label = count(amount, severity);
  return (
    <span class={`badge ${severity}`} role="img" aria-label={label} title={label}>
      <Icon name={severity} />
      {amount}
    </span>
  );
}

export function Badges({ errors, warnings }: { errors: number; warnings: number }): JSX.Element {
  return (
    <>
      <Badge severity="error" amount={errors} />
      <Badge severity="warning" amount={warnings} />
    </>
  );
}
