// The previews in XMP metadata, and what a JPEG or a JPEG 2000 image stores besides its pixels.
import { Parts } from "@redact-audit/backends/bytes/parts";
import { plainText } from "@redact-audit/backends/bytes/plain-text";
import { readImageParts } from "@redact-audit/backends/image/parts/index";
import { jpegWithoutMetadata } from "@redact-audit/backends/image/parts/jpeg";
import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { PDFDocument, PDFObject } from "mupdf";
import { filtersOf } from "./image-encoding.ts";
import { editImage } from "./images.ts";
import { bytesOf, valuesOf, writeRaw } from "./objects.ts";
import type { Reachable } from "./reachable.ts";

/** A JPEG or a PNG in base 64, as an element's text or an attribute's value. */
const PREVIEW = /(?<=[>"']\s{0,80})(?:\/9j\/|iVBORw0KGg)[\w+/=\s&#;]{60,}(?=[<"'])/g;

/** A preview shows a page as it was before it was redacted. */
export function removePreviews(all: readonly Reachable[]): void {
  for (const { object, key } of all) {
    const packet = key === "Metadata" && object.isStream() ? plainText(bytesOf(object)) : undefined;
    const rest = packet?.replace(PREVIEW, "");
    if (rest !== undefined && rest !== packet) object.writeStream(rest);
  }
}

/** The image file in a stream, with any compression around it undone. */
function fileOf(document: PDFDocument, image: PDFObject): Buffer {
  const Filter = valuesOf(image.get("Filter")).slice(0, -1);
  const raw = bytesOf(image, true);
  return Filter.length > 0
    ? bytesOf(document.addRawStream(raw, { Filter, DecodeParms: image.get("DecodeParms") }))
    : raw;
}

/** Removes the metadata of each image for which `mustGo` says so. A JPEG's pixels stay as they are. */
export function removeImageMetadata(
  document: PDFDocument,
  all: readonly Reachable[],
  options: OpenOptions,
  mustGo: (parts: Parts) => boolean,
): void {
  for (const { object: image } of all) {
    if (!image.isStream() || !/DCT|JPX/.test(filtersOf(image))) continue;
    const file = fileOf(document, image);
    const parts = new Parts(options);
    readImageParts(parts, file);
    if (!mustGo(parts)) continue;
    if (filtersOf(image).includes("JPX")) {
      editImage(document, image, true, () => undefined);
      continue;
    }
    const given = image.get("DecodeParms");
    const parameters = given.isArray() ? given.get(image.get("Filter").length - 1) : given;
    image.delete("DecodeParms");
    if (!parameters.isNull()) image.put("DecodeParms", parameters);
    image.put("Filter", document.newName("DCTDecode"));
    writeRaw(image, jpegWithoutMetadata(file));
  }
}
