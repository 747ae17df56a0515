// Marked content and structure elements can carry alternate text for their glyphs.

import { type Instruction, nameOf } from "@redact-audit/backends/pdf/syntax/operands";
import type { PDFDocument, PDFObject } from "mupdf";
import { write } from "./content-writer.ts";
import { resourceOf, valuesOf } from "./objects.ts";

const ALTERNATE_TEXT_KEYS = ["ActualText", "Alt", "E"];

/** Removes the alternate text from a `BDC` instruction, and adds its id to `ids`. */
export function removeAlternateText(mark: Instruction, resources: PDFObject, ids: Set<number>): void {
  const [tag, properties] = mark.operands;
  if (properties instanceof Map) {
    if (properties.has("MCID")) ids.add(Number(properties.get("MCID")));
    if (ALTERNATE_TEXT_KEYS.filter((key) => properties.delete(key)).length > 0)
      mark.source = write("BDC", tag, properties);
    return;
  }
  const named = resourceOf(resources, "Properties", nameOf(properties));
  if (!named.isDictionary()) return;
  if (named.get("MCID").isNumber()) ids.add(named.get("MCID").asNumber());
  for (const key of ALTERNATE_TEXT_KEYS) named.delete(key);
}

/** Removes it from the structure elements that contain such content. `ids` is keyed by page object number. */
export function removeStructureAlternateText(document: PDFDocument, ids: Map<number, Set<number>>): void {
  const seen = new Set<number>();
  const visit = (node: PDFObject, outerPage: number): boolean => {
    const page = node.get("Pg").asIndirect() || outerPage;
    const id = node.isNumber() ? node : node.get("MCID");
    if (id.isNumber()) return ids.get(page)?.has(id.asNumber()) ?? false;
    if (node.isNull() || (node.isIndirect() && seen.has(node.asIndirect()))) return false;
    seen.add(node.asIndirect());
    const kids = node.isArray() ? valuesOf(node) : [node.get("K")];
    const holdsSome = kids.filter((kid) => visit(kid, page)).length > 0;
    if (holdsSome && node.isDictionary()) for (const key of ALTERNATE_TEXT_KEYS) node.delete(key);
    return holdsSome;
  };
  if (ids.size > 0) visit(document.getTrailer().get("Root", "StructTreeRoot"), 0);
}
