// Scanned letters for examples/scans. The people are invented.
import { buildPdf } from "../../dist/testing.js";
import { scanOnto } from "./raster.js";

const SOURCE = "Tobias Quellmann";

/** Draws the letter, and returns the box of the source's name. */
function letter(page, { name = SOURCE, state } = {}) {
  const style = { font: "Times-Roman", size: 13, state };
  page.text("Office of the Inspector, County of Fenby", { ...style, y: 100 });
  const lead = page.text("The complaint was first made by ", { ...style, y: 150 });
  const bar = [lead.bbox[2] - 1, 137, lead.bbox[2] + 100, 154];
  if (name) page.text(name, { ...style, x: lead.bbox[2], y: 150 });
  page.text("in a letter of the ninth of March.", { ...style, x: bar[2] + 4, y: 150 });
  page.text("An inspector visited the depot twice, and found the loading dock unlocked.", style);
  page.text("The operator has been told to mend it within thirty days.", style);
  return bar;
}

const burned = () => buildPdf((page) => page.box(letter(page)));

export const boxOnScan = () =>
  buildPdf((page, pdf) => {
    let bar;
    scanOnto(
      page,
      pdf,
      buildPdf((paper) => {
        bar = letter(paper);
      }),
    );
    page.box(bar);
  });

export const staleTextLayer = () =>
  buildPdf((page, pdf) => {
    scanOnto(page, pdf, burned());
    letter(page, { state: "3 Tr" });
  });

export const properlyRedacted = () =>
  buildPdf((page, pdf) => {
    scanOnto(page, pdf, burned());
    letter(page, { state: "3 Tr", name: "" });
  });
