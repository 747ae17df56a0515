import type { PageContent } from "@redact-audit/core/model/content";
import type { PDFDocument } from "mupdf";

/** The indexes of the optional content groups that are off. */
export function layersOff(document: PDFDocument): number[] {
  const all = Array.from({ length: document.countLayers() }, (_, index) => index);
  return all.filter((index) => !document.isLayerVisible(index));
}

/** mupdf does not paint what is in a layer that is off, so it takes a second run with them on to see it. */
export function withLayersOn(document: PDFDocument, layers: number[], read: () => PageContent): PageContent {
  for (const layer of layers) document.setLayerVisible(layer, true);
  try {
    return read();
  } finally {
    for (const layer of layers) document.setLayerVisible(layer, false);
  }
}
