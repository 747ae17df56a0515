import { mupdf, wasm } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { expect, it } from "vitest";
import { loadImage } from "./objects.ts";

it("holds exactly one reference to a loaded image", () => {
  const document = new mupdf.PDFDocument();
  const entries = { Subtype: "Image", Width: 1, Height: 1, ColorSpace: "DeviceGray", BitsPerComponent: 8 };
  const image = loadImage(document, document.addStream("x", entries));
  mupdf.emptyStore();
  // The count is the first field of mupdf's `fz_image`.
  expect(wasm.HEAP32[image.pointer >> 2]).toBe(1);
  image.destroy();
  document.destroy();
});
