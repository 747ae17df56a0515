import type { Placement } from "@redact-audit/core/model/backend";
import type { PDFDocument, PDFObject } from "mupdf";
import { GEOMETRY, MASK_KEYS, pictureContent } from "../objects/remnants.ts";
import type { ContentHost } from "../objects/version.ts";

// Each of these gives the entries of a page that draws a remnant.

function inheritedEntries(page: PDFObject, keys: string[]): Record<string, PDFObject> {
  const entries = keys.map((key) => [key, page.getInheritable(key)] as const);
  return Object.fromEntries(entries.filter(([, value]) => !value.isNull()));
}

export function pictureEntries(
  document: PDFDocument,
  number: number,
  placement: Placement,
  withoutMask = false,
): object {
  for (const key of withoutMask ? MASK_KEYS : []) document.newIndirect(number).delete(key);
  // A thumbnail need not say that it is an image.
  document.newIndirect(number).put("Subtype", document.newName("Image"));
  return {
    MediaBox: [0, 0, placement.width, placement.height],
    Resources: { XObject: { Picture: document.newIndirect(number) } },
    Contents: document.addStream(pictureContent(placement), {}),
  };
}

export const pageEntries = (document: PDFDocument, number: number): object =>
  inheritedEntries(document.newIndirect(number), [...GEOMETRY, "Resources", "Contents"]);

export function contentEntries(document: PDFDocument, number: number, contentHost: ContentHost): object {
  const stream = document.newIndirect(number);
  const host = document.newIndirect(contentHost.host);
  const resources = document.newDictionary();
  const fonts = document.newDictionary();
  for (const [name, font] of contentHost.fonts) fonts.put(name, document.newIndirect(font));
  for (const source of [host.getInheritable("Resources"), stream.get("Resources")]) {
    source.forEach((value, key) => void resources.put(key, value));
    if (!source.isNull()) source.get("Font").forEach((font, name) => void fonts.put(name, font));
  }
  resources.put("Font", fonts);
  return { ...inheritedEntries(host, GEOMETRY), Resources: resources, Contents: stream };
}
