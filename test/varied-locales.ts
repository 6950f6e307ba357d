/** Locales that between them show every way in which numbers, dates and times are known to differ. */
export const VARIED_LOCALES: readonly string[] = [
  // Usual ones, and the orders of day, month and year.
  'en en-US en-GB en-CA en-AU en-ZA de fr fr-CA it ru uk tr ja ko zh vi id hu lt lv eu ky mn ca cs el fil sw haw',
  // Other digits, some of them beyond the basic plane.
  'ar ar-EG ar-MA bn mr ne my dz ps ckb ccp ff-Adlm sat th-u-nu-thai zh-u-nu-hanidec en-u-nu-mathbold',
  // Lakh grouping, minimum grouping, and separators that only money has.
  'en-IN hi ta es pl pt-PT bg et ee de-AT fr-CH pt-CV kea en-US-u-va-posix',
  // Signs: after the symbol, after the number, U+2212, and with marks of direction.
  'nl de-CH fy sv nb fi he ur lo',
  // Other calendars, clocks and periods of the day.
  'th fa ar-SA zh-TW ja-u-ca-japanese he-u-ca-hebrew zh-u-ca-chinese zh-TW-u-ca-roc am-u-ca-ethiopic',
  'en-u-ca-buddhist en-u-ca-iso8601 fa-u-ca-gregory-nu-latn en-u-hc-h23 de-u-hc-h12 ja-u-hc-h11 en-u-hc-h24',
  // An extension for accounting, and a language that `Intl` does not know.
  'en-u-cf-account tlh',
].flatMap((line) => line.split(' '));
