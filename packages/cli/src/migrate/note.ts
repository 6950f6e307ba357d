/** Something that needs a person. */
export interface Note {
  /** A file, a token or a partial. */
  readonly about: string;
  /** The report gathers the notes that have the same one. */
  readonly message: string;
}
