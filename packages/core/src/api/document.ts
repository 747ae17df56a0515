import type { DocumentText } from "../model/stores.ts";
import type { Page } from "./page.ts";

/** What a detector can ask of a file as a whole. */
export interface Document {
  readonly pageCount: number;
  /** The numbers of the audited pages that have a Redact mark, or a cover that looks like a redaction. */
  readonly redactedPages: readonly number[];
  /** The entries of the Info dictionary: Title, Author and so on. */
  metadata(): Promise<Record<string, string>>;
  /** Every text that the file holds outside its pages' present content, comments and form fields. */
  texts(): Promise<DocumentText[]>;
  /** Reads a page again, and releases it when `use` is done. */
  withPage<T>(number: number, use: (page: Page) => T | Promise<T>): Promise<T>;
}
