import type { PDFDocument } from "mupdf";
import type { Reached } from "./reach.ts";

/** The fields that hold a signature or a time stamp. Adobe's grant of usage rights is neither. */
export const signedFields = (all: readonly Reached[]): Reached[] =>
  all.filter(
    ({ object }) => object.get("V", "ByteRange").isArray() || object.get("DocMDP", "ByteRange").isArray(),
  );

/** A signature that no longer matches would tell every reader that the file was tampered with. */
export function removeSignatures(document: PDFDocument, all: readonly Reached[]): void {
  const root = document.getTrailer().get("Root");
  for (const { object } of signedFields(all)) object.delete("V");
  for (const key of ["Perms", "DSS"]) root.delete(key);
  if (root.get("AcroForm").isDictionary()) root.get("AcroForm").delete("SigFlags");
}
