import type { Diagnostic } from '@barbershop/core';

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}
