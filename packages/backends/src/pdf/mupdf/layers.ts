import type { PageContent } from "@redact-audit/core/model/content";
import type { PDFDocument, PDFObject } from "mupdf";

/** A group that is on can still be meant for print alone. */
const isUnseen = (group: PDFObject): boolean => group.get("Usage", "View", "ViewState").asName() === "OFF";

/** The object numbers of the optional content groups, or none where all of them are shown. */
export function layersOff(document: PDFDocument): number[] {
  const count = document.countLayers();
  if (count === 0) return [];
  const groups: PDFObject[] = [];
  document
    .getTrailer()
    .get("Root", "OCProperties", "OCGs")
    .forEach((group) => void (group.isIndirect() && group.isDictionary() && groups.push(group)));
  const isAnyOff = Array.from({ length: count }).some((_, index) => !document.isLayerVisible(index));
  return isAnyOff || groups.some(isUnseen) ? groups.map((group) => group.asIndirect()) : [];
}

/**
 * mupdf does not paint what is in a layer that is off, so it takes a second run to see it. No switch
 * overrides a group's usage, but a group with no type hides nothing.
 */
export function withLayersOn(document: PDFDocument, layers: number[], read: () => PageContent): PageContent {
  const groups = layers.map((number) => document.newIndirect(number));
  const typed = groups.filter((group) => group.get("Type").asName() === "OCG");
  for (const group of typed) group.delete("Type");
  try {
    return read();
  } finally {
    for (const group of typed) group.put("Type", "OCG");
    for (const group of groups) group.destroy();
  }
}
