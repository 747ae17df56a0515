import type { Page } from "./page.ts";

/** What a detector can ask of a file as a whole. */
export interface Document {
  readonly pageCount: number;
  /** The numbers of the audited pages that have a bar, a Redact mark or covered text. */
  readonly redactedPages: readonly number[];
  /** The entries of the Info dictionary: Title, Author and so on. */
  metadata(): Promise<Record<string, string>>;
  /** Reads a page again, and releases it when `use` is done. */
  withPage<T>(number: number, use: (page: Page) => T | Promise<T>): Promise<T>;
}
