// The baseline for `fix`: it is told where the boxes are, redacts them with mupdf, saves, and verifies nothing.
import { readFileSync, writeFileSync } from "node:fs";
import * as mupdf from "mupdf";

const [input, list, output] = process.argv.slice(2);
const boxes = JSON.parse(readFileSync(list, "utf8"));
const document = mupdf.Document.openDocument(readFileSync(input), "application/pdf");
for (let index = 0; index < document.countPages(); index++) {
  const page = document.loadPage(index);
  for (const { bbox } of boxes.filter((box) => box.page === index + 1))
    page.createAnnotation("Redact").setRect(bbox);
  page.applyRedactions();
  page.destroy();
}
writeFileSync(output, document.saveToBuffer("garbage,compress").asUint8Array());
