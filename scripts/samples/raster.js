import * as mupdf from "mupdf";

/** The first page of a PDF as a pixmap, at `dpi`. */
export function renderPage(pdf, dpi, { gray = false } = {}) {
  const page = mupdf.Document.openDocument(pdf, "application/pdf").loadPage(0);
  const space = gray ? mupdf.ColorSpace.DeviceGray : mupdf.ColorSpace.DeviceRGB;
  return page.toPixmap(mupdf.Matrix.scale(dpi / 72, dpi / 72), space);
}

/** Places a pixmap over `bbox` of a page that is being built, as a JPEG if it represents a scan. */
export function placePixmap(page, pdf, pixmap, bbox, { jpeg = false } = {}) {
  const [width, height, channels] = [pixmap.getWidth(), pixmap.getHeight(), pixmap.getNumberOfComponents()];
  if (!jpeg) return page.image({ width, height, channels, data: pixmap.getPixels().slice() }, bbox);
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray /Filter /DCTDecode`;
  page.place(pdf.objects.addStream(entries, pixmap.asJPEG(60)), bbox);
}

/** Makes the page that is being built a scan of the PDF `original`. */
export function scanOnto(page, pdf, original) {
  placePixmap(page, pdf, renderPage(original, 200, { gray: true }), [0, 0, page.width, page.height], {
    jpeg: true,
  });
}
