/** Text that a file holds outside its pages' content. */
export interface DocumentText {
  /** Where a user finds it, in words that quote nothing of the file: "bookmark 4". */
  location: string;
  text: string;
  /** What the file calls it, such as a form field's name. It may say what kind of value this is. */
  label?: string;
  page?: number;
}

/** What a backend can tell of a file beyond its pages. */
export interface DocumentStores {
  /** The entries of the Info dictionary: Title, Author and so on. */
  metadata(): Promise<Record<string, string>>;
  /** The texts that lie outside the pages' content and annotations. */
  texts(): Promise<DocumentText[]>;
}
