// The text that a file stores outside its pages. Redaction and verification share this reader.

import type { PDFDocument } from "mupdf";
import type { FileEdit } from "../../model/edits.ts";
import { inEntries } from "./entry-texts.ts";
import type { Reachable } from "./reachable.ts";
import type { StoredText } from "./stored-text.ts";
import { inContent, inStream } from "./stream-texts.ts";

/** Every string of the file, and what its streams hold. */
export function* textsOf(document: PDFDocument, all: readonly Reachable[]): Generator<StoredText> {
  for (const reachable of all) {
    yield* inEntries(document, reachable);
    if (reachable.object.isStream())
      yield* reachable.isContent ? inContent(reachable.object) : inStream(reachable);
  }
}

/** Counts in letters, because a user's pattern might match any number. */
const lettersOf = (count: number): string =>
  String(count).replace(/\d/g, (digit) => "abcdefghij"[Number(digit)]);

/** Removes the edit's secrets from the file's texts, and from what its streams draw. */
export function redactTexts(
  document: PDFDocument,
  all: readonly Reachable[],
  { redacted, substrings, undrawn }: FileEdit,
): void {
  const redact = (text: string, marker?: string): string =>
    redacted.redact(
      substrings.reduce((rest, part) => rest.replaceAll(part, ""), text),
      marker,
    );
  const names = new Map<string, string>();
  const rename = (name: string): string => {
    if (!names.has(name)) names.set(name, `${redact(name, "x")}_${lettersOf(names.size)}`);
    return names.get(name) as string;
  };
  for (const { kind, text, isName, rewrite } of textsOf(document, all)) {
    const change = kind === "content" ? (shown: string) => undrawn.redact(shown) : redact;
    if (change(text) !== text) rewrite?.(isName ? rename : change);
  }
}
