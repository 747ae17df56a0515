// Marked content and structure elements can carry a text to be used in place of their glyphs.
import type { PDFDocument, PDFObject } from "mupdf";
import { resourceOf, valuesOf } from "./objects.ts";
import { type Instruction, nameOf, write } from "./syntax.ts";

const SUBSTITUTES = ["ActualText", "Alt", "E"];

/** Takes the substitute texts from a `BDC` instruction, and adds its id to `ids`. */
export function forgetSubstitutes(mark: Instruction, resources: PDFObject, ids: Set<number>): void {
  const [tag, properties] = mark.operands;
  if (properties instanceof Map) {
    if (properties.has("MCID")) ids.add(Number(properties.get("MCID")));
    if (SUBSTITUTES.filter((key) => properties.delete(key)).length > 0)
      mark.source = write("BDC", tag, properties);
    return;
  }
  const named = resourceOf(resources, "Properties", nameOf(properties));
  if (!named.isDictionary()) return;
  if (named.get("MCID").isNumber()) ids.add(named.get("MCID").asNumber());
  for (const key of SUBSTITUTES) named.delete(key);
}

/** Takes them from the structure elements that hold such content. `ids` is by the page's object number. */
export function forgetStructure(document: PDFDocument, ids: Map<number, Set<number>>): void {
  const seen = new Set<number>();
  const visit = (node: PDFObject, outerPage: number): boolean => {
    const page = node.get("Pg").asIndirect() || outerPage;
    const id = node.isNumber() ? node : node.get("MCID");
    if (id.isNumber()) return ids.get(page)?.has(id.asNumber()) ?? false;
    if (node.isNull() || (node.isIndirect() && seen.has(node.asIndirect()))) return false;
    seen.add(node.asIndirect());
    const kids = node.isArray() ? valuesOf(node) : [node.get("K")];
    const holdsSome = kids.filter((kid) => visit(kid, page)).length > 0;
    if (holdsSome && node.isDictionary()) for (const key of SUBSTITUTES) node.delete(key);
    return holdsSome;
  };
  if (ids.size > 0) visit(document.getTrailer().get("Root", "StructTreeRoot"), 0);
}
