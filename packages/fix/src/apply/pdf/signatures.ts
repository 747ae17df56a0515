import type { PDFDocument } from "mupdf";
import { removeFrom, valuesOf } from "./objects.ts";
import type { Reachable } from "./reachable.ts";

const HIDDEN_FLAG = 2;

/** The fields that hold a signature or a time stamp. Adobe's usage rights signature is not counted. */
export const signedFields = (all: readonly Reachable[]): Reachable[] =>
  all.filter(
    ({ object }) => object.get("V", "ByteRange").isArray() || object.get("DocMDP", "ByteRange").isArray(),
  );

/**
 * An invalid signature would tell every reader that the file was tampered with, so its field is
 * removed. Its appearance stays as a stamp.
 */
export function removeSignatures(document: PDFDocument, all: readonly Reachable[]): void {
  const root = document.getTrailer().get("Root");
  for (const { object } of signedFields(all)) {
    for (const list of [object.get("Parent", "Kids"), root.get("AcroForm", "Fields")])
      removeFrom(list, [object]);
    for (const widget of [object, ...valuesOf(object.get("Kids"))]) {
      for (const key of ["V", "FT", "Parent", "Lock", "SV"]) widget.delete(key);
      if (widget.get("Subtype").isNull()) continue;
      widget.put("Subtype", document.newName("Stamp"));
      if (widget.get("AP").isNull()) widget.put("F", HIDDEN_FLAG);
    }
  }
  for (const key of ["Perms", "DSS"]) root.delete(key);
  if (root.get("AcroForm").isDictionary()) root.get("AcroForm").delete("SigFlags");
}
