const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard', fallback: 'none' });
const PSEUDO = new Map([
  ['en-XA', 'Pseudo: accented'],
  ['ar-XB', 'Pseudo: mirrored'],
]);

export function languageName(tag: string): string {
  try {
    return PSEUDO.get(tag) ?? LANGUAGES.of(tag) ?? 'Unknown language';
  } catch {
    return 'Not a locale';
  }
}

export function isPseudo(tag: string): boolean {
  return PSEUDO.has(tag);
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
