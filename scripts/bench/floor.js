// The floor: mupdf only opens each file, interprets each page, and decodes its pictures to draw them in gray at 72 dpi.
import { readFileSync } from "node:fs";
import * as mupdf from "mupdf";

const { ColorSpace, Device, Document, DrawDevice, Matrix, Pixmap } = mupdf;
/** Larger pages are drawn smaller, as an audit does. */
const MOST_PIXELS = 2e6;

function runPage(page) {
  const bounds = page.getBounds();
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / ((bounds[2] - bounds[0]) * (bounds[3] - bounds[1]))));
  let [pixmap, drawing] = [];
  const canvas = () => {
    pixmap ??= new Pixmap(
      ColorSpace.DeviceGray,
      bounds.map((edge) => Math.round(edge * scale)),
      false,
    );
    drawing ??= new DrawDevice(Matrix.scale(scale, scale), pixmap);
    return drawing;
  };
  const draw =
    (method) =>
    (image, ...args) => {
      canvas()[method](image, ...args);
      image.destroy();
    };
  const device = new Device({ fillImage: draw("fillImage"), fillImageMask: draw("fillImageMask") });
  page.run(device, Matrix.identity);
  for (const each of [device, drawing]) each?.close();
  for (const object of [device, drawing, pixmap, page]) object?.destroy();
}

mupdf.setLog(() => {});
mupdf.disableICC();
let pages = 0;
for (const file of process.argv.slice(2)) {
  try {
    const document = Document.openDocument(readFileSync(file), "application/pdf");
    for (let index = 0; index < document.countPages(); index++, pages++) runPage(document.loadPage(index));
    document.destroy();
    mupdf.emptyStore();
  } catch {
    // A locked or damaged file counts for the pages that could be read.
  }
}
console.log(pages);
