// Removes what is drawn in layers that are off, and then the layers themselves.
import { layerVisibility } from "@redact-audit/backends/pdf/mupdf/memberships";
import { type Instruction, nameOf } from "@redact-audit/backends/pdf/syntax/operands";
import { parseContent } from "@redact-audit/backends/pdf/syntax/tokenizer";
import type { PDFDocument, PDFObject } from "mupdf";
import { writeContent } from "./content-writer.ts";
import { addContent, contentOf, entriesOf, resourceOf, valuesOf } from "./objects.ts";
import { PAINT_OPERATORS, PATH_OPERATORS } from "./paths.ts";
import type { Reachable } from "./reachable.ts";

type IsShown = (layer: PDFObject) => boolean;

/**
 * Hidden content still changes the graphics state, so only what it paints is removed. Its glyphs
 * were removed with the page's edit, which keeps the text after them in place.
 */
function withoutHidden(content: string, resources: PDFObject, isShown: IsShown): string {
  const instructions = parseContent(content);
  const hiding: boolean[] = [];
  let path: Instruction[] = [];
  for (const instruction of instructions) {
    const { operator, operands } = instruction;
    const isHidden = hiding.at(-1) ?? false;
    if (operator === "BDC" || operator === "BMC") {
      const isLayer = nameOf(operands[0]) === "OC";
      hiding.push(
        isHidden || (isLayer && !isShown(resourceOf(resources, "Properties", nameOf(operands[1])))),
      );
      if (isLayer || isHidden) instruction.source = "/Span BMC";
    } else if (operator === "EMC") hiding.pop();
    else if (PATH_OPERATORS.has(operator)) path.push(instruction);
    else if (PAINT_OPERATORS.has(operator)) {
      if (isHidden && path.some((step) => step.operator.startsWith("W"))) instruction.source = "n";
      else if (isHidden) for (const step of [...path, instruction]) step.source = "";
      path = [];
    } else if (operator === "Do") {
      const layer = resourceOf(resources, "XObject", nameOf(operands[0])).get("OC");
      if (isHidden || !isShown(layer)) instruction.source = "";
    } else if (isHidden && (operator === "BI" || operator === "sh")) instruction.source = "";
  }
  return writeContent(instructions);
}

const isLayer = (object: PDFObject): boolean => /^OC(?:G|MD)$/.test(object.get("Type").asName());

/** Returns how many layers were off. What the others draw stays, as ordinary content. */
export function removeLayers(document: PDFDocument, all: readonly Reachable[]): number {
  const root = document.getTrailer().get("Root");
  if (root.get("OCProperties").isNull()) return 0;
  const isShown = layerVisibility(document);
  const hidden = valuesOf(root.get("OCProperties", "OCGs")).filter((layer) => !isShown(layer)).length;
  for (const { object, isContent, key, resources = document.newNull() } of all) {
    const contents = object.get("Contents");
    const isPage = contents.isStream() || contents.isArray();
    if (!isPage && !(isContent && key !== "Contents" && object.isStream())) continue;
    const own = object.getInheritable("Resources");
    const content = contentOf(isPage ? contents : object);
    if (!/\/OC\b|\bDo\b/.test(content)) continue;
    const edited = withoutHidden(content, own.isNull() ? resources : own, isShown);
    if (isPage) object.put("Contents", addContent(document, edited));
    else object.writeStream(Buffer.from(edited, "latin1"));
  }
  for (const { object } of all) {
    for (const [key, value] of entriesOf(object))
      if (typeof key === "string" && value.isDictionary() && isLayer(value)) object.delete(key);
  }
  root.delete("OCProperties");
  return hidden;
}
