// The texts that a file holds outside what its pages show: one reader, for striking them and for the proof.
import type { FileEdit } from "@redact-audit/core/mend/edits";
import type { PDFDocument } from "mupdf";
import { inEntries } from "./entry-texts.ts";
import type { Held } from "./held.ts";
import type { Reached } from "./reach.ts";
import { inContent, inStream } from "./stream-texts.ts";

/** Every string of the file, and what its streams hold. */
export function* textsOf(document: PDFDocument, all: readonly Reached[]): Generator<Held> {
  for (const reached of all) {
    yield* inEntries(document, reached);
    if (reached.object.isStream()) yield* reached.isContent ? inContent(reached.object) : inStream(reached);
  }
}

/** Counts in letters, since a user's pattern may well match any number. */
const lettersOf = (count: number): string =>
  String(count).replace(/\d/g, (digit) => "abcdefghij"[Number(digit)]);

/** Takes the edit's secrets out of the file's texts, and out of what its streams draw. */
export function strikeTexts(
  document: PDFDocument,
  all: readonly Reached[],
  { struck, stubborn, buried }: FileEdit,
): void {
  const strike = (text: string, marker?: string): string =>
    struck.strike(
      stubborn.reduce((rest, part) => rest.replaceAll(part, ""), text),
      marker,
    );
  const names = new Map<string, string>();
  const rename = (name: string): string => {
    if (!names.has(name)) names.set(name, `${strike(name, "x")}_${lettersOf(names.size)}`);
    return names.get(name) as string;
  };
  for (const { kind, text, isName, rewrite } of textsOf(document, all)) {
    const change = kind === "content" ? (shown: string) => buried.strike(shown) : strike;
    if (change(text) !== text) rewrite?.(isName ? rename : change);
  }
}
