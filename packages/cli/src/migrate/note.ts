/** Something that needs a person. */
export interface Note {
  /** A file or a token. Empty for the whole project. */
  readonly about: string;
  /** The report gathers the notes that have the same one. */
  readonly message: string;
  readonly isLeftBehind?: boolean;
}

export function notMoved(about: string, why: string): Note {
  return { about, message: `Not moved. ${why}`, isLeftBehind: true };
}
