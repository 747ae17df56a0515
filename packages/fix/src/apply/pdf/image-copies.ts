// A bar on live text also erases the picture behind it, in a copy, since other pages may show that picture too.
import { namesUsed } from "@redact-audit/backends/pdf/syntax/content-syntax";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import type { PDFDocument, PDFObject } from "mupdf";
import { blankImage, type Erasure } from "./images.ts";
import { contentOf, loadImage } from "./objects.ts";

/** Out of 255: a gradient or a JPEG's noise varies this much behind a few words. */
const PLAIN = 24;

/** The object numbers of the XObjects that more than one page draws. */
function findShared(document: PDFDocument): Set<number> {
  const [drawn, shared] = [new Set<number>(), new Set<number>()];
  for (let index = 0; index < document.countPages(); index++) {
    const page = document.findPage(index);
    const onPage = new Set<number>();
    const streams = [{ stream: page.get("Contents"), resources: page.getInheritable("Resources") }];
    for (const { stream, resources } of streams) {
      for (const name of namesUsed(contentOf(stream), "Do")) {
        const object = resources.get("XObject", name);
        if (!object.isStream() || onPage.has(object.asIndirect())) continue;
        onPage.add(object.asIndirect());
        const own = object.get("Resources");
        if (object.get("Subtype").asName() === "Form")
          streams.push({ stream: object, resources: own.isNull() ? resources : own });
      }
    }
    for (const number of onPage) (drawn.has(number) ? shared : drawn).add(number);
  }
  return shared;
}

/** Whether an image and its mask are each of about one color in every place to erase. */
function isPlainIn(document: PDFDocument, image: PDFObject, erasures: readonly Erasure[]): boolean {
  const loaded = loadImage(document, image);
  const pixmap = loaded.toPixmap();
  loaded.destroy();
  const [width, height, channels] = [pixmap.getWidth(), pixmap.getHeight(), pixmap.getNumberOfComponents()];
  const [data, stride] = [pixmap.getPixels(), pixmap.getStride()];
  const isPlain = erasures.every(({ outline }) => {
    const [left, top, right, bottom] = boundsOf([outline]).map((edge) => Math.max(0, Math.min(1, edge)));
    const [first, end] = [Math.floor(left * width) * channels, Math.ceil(right * width) * channels];
    for (let channel = 0; channel < channels; channel++) {
      let [darkest, lightest] = [255, 0];
      for (let y = Math.floor(top * height); y < bottom * height; y++) {
        for (let at = y * stride + first + channel; at < y * stride + end; at += channels) {
          darkest = Math.min(darkest, data[at]);
          lightest = Math.max(lightest, data[at]);
        }
      }
      if (lightest - darkest > PLAIN) return false;
    }
    return true;
  });
  pixmap.destroy();
  const masks = [image.get("SMask"), image.get("Mask")].filter((mask) => mask.isStream());
  return isPlain && masks.every((mask) => isPlainIn(document, mask, erasures));
}

/** Makes as few erased copies of a document's images as it can. */
export class ImageCopies {
  readonly #document: PDFDocument;
  readonly #copies = new Map<string, PDFObject>();
  #shared?: Set<number>;

  constructor(document: PDFDocument) {
    this.#document = document;
  }

  /** Whether it is a background of several pages with nothing to erase. One page's own may hold faint letters. */
  isBlankBackground(image: PDFObject, erasures: readonly Erasure[]): boolean {
    this.#shared ??= findShared(this.#document);
    return this.#shared.has(image.asIndirect()) && isPlainIn(this.#document, image, erasures);
  }

  /** Pages with bars in the same places, as in a header, get the same copy. */
  erased(image: PDFObject, erasures: readonly Erasure[]): PDFObject {
    const key = JSON.stringify([image.asIndirect(), erasures]);
    const copy = this.#copies.get(key) ?? blankImage(this.#document, image, erasures, false);
    this.#copies.set(key, copy);
    return copy;
  }
}
