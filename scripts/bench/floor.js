// The floor: mupdf only opens each file and interprets each page, into a device that does nothing.
import { readFileSync } from "node:fs";
import * as mupdf from "mupdf";

mupdf.setLog(() => {});
let pages = 0;
for (const file of process.argv.slice(2)) {
  try {
    const document = mupdf.Document.openDocument(readFileSync(file), "application/pdf");
    for (let index = 0; index < document.countPages(); index++, pages++) {
      const [page, device] = [document.loadPage(index), new mupdf.Device({})];
      page.run(device, mupdf.Matrix.identity);
      device.close();
      for (const object of [device, page]) object.destroy();
    }
    document.destroy();
  } catch {
    // A locked or damaged file counts for the pages that could be read.
  }
}
console.log(pages);
