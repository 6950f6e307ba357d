/** The part of the package that is used. It ships no types. */
declare module 'gettext-parser' {
  interface Entry {
    msgctxt?: string;
    msgid: string;
    msgstr?: string[];
    comments?: { extracted?: string; reference?: string };
  }
  type Entries = Record<string, Record<string, Entry>>;
  interface Table {
    charset: string;
    headers?: Record<string, string> | undefined;
    translations: Entries;
  }
  export const po: {
    compile(table: Table, options: { foldLength: number }): Buffer;
  };
}
