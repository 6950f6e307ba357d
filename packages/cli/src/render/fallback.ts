import type { Barber, LocaleRequest, RenderOptions } from '@barbershop/core';
import { isOtherLanguage } from '@barbershop/core/tools';

/** A line for standard error, if a render that succeeded was not in the reader's language. */
export function fallbackWarning(
  barber: Barber,
  data: Record<string, unknown>,
  request: LocaleRequest,
  options: RenderOptions,
): string | undefined {
  const { locale } = barber.resolve(data, request, options);
  if (!isOtherLanguage(request, locale)) return undefined;
  return `warning: The locale ${JSON.stringify(request)} fell back to ${locale}, which is another language\n`;
}
