import type { BackendDocument, OpenOptions } from "./backend.ts";
import type { Finding } from "./finding.ts";

/** What a format can tell of a file. One with no pages leaves out `pageCount` and `page`. */
export interface FormatDocument extends Partial<BackendDocument> {
  /** For a format with several kinds of file. The default is the format's name. */
  kind?: string;
}

/** A kind of file that can be audited. */
export interface Format {
  /** Lower case, with hyphens. Reports give a plugin's as `plugin/name`. */
  name: string;
  /** With the dot, in lower case. A file that has one is picked up from a folder. */
  extensions: readonly string[];
  /** Whether a file is of this format, whatever its name. `head` is its first 4,096 bytes at most. */
  recognize(head: Uint8Array): boolean;
  /** Rejects with an `UnreadableError` for a file that is locked or beyond repair. */
  open(bytes: Uint8Array, options: OpenOptions): FormatDocument | Promise<FormatDocument>;
  /** A copy without these findings, which have their `text`. `fix` then audits it. Without this, `fix` refuses. */
  remove?(bytes: Uint8Array, findings: readonly Finding[]): Uint8Array | Promise<Uint8Array>;
}

/** A file of any format, open, with what its format left out filled in. */
export interface OpenFile extends BackendDocument {
  kind: string;
  /** Whether its format has pages. If so, a file with none is damaged. */
  paged: boolean;
}
