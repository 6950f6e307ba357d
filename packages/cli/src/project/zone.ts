import { compile } from '@barbershop/core';

/** Throws `invalid-option`. A render minds a bad zone only if it needs it, but whoever typed one should hear of it. */
export function checkZone(timeZone: string | undefined): void {
  if (timeZone !== undefined) compile('{{at}}')({ at: new Date(0) }, { timeZone });
}
