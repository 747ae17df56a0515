import type { Problem } from "../model/finding.ts";
import type { Document } from "./document.ts";

/** One file of a run, as a detector's `learn` sees it before any file is audited. */
export interface LearningContext<Options = unknown> {
  readonly options: Options;
  /** As reports show it. */
  readonly path: string;
  /** Its `redactedPages` are empty, because it has not been audited yet. */
  readonly document: Document;
  /** Those of the user's originals that it was made from: usually one or none. */
  readonly originals: readonly { readonly path: string; readonly document: Document }[];
  /** Says that something could not be learned, which makes this file incomplete. */
  incomplete(problem: Problem | string): void;
  /** Says what was left out. With `review`, the file needs review. */
  note(message: string, code?: string, options?: { review?: boolean }): void;
}

/** What `learn` returned for one file. */
export interface Learned<Value = unknown> {
  readonly path: string;
  readonly value: Value;
}
