// The benchmark's own files: invented filings of any size.
import { mkdirSync, writeFileSync } from "node:fs";
import { buildPdf } from "../../dist/testing.js";
import { scanOnto } from "../samples/raster.js";

const WORDS =
  "the court finds that motion collector was kept by a witness for six years and then given up".split(" ");
const LINES = 36;
const PAGES_PER_LEAK = 100;

function prose(page, seed, state) {
  const lineOf = (line) =>
    Array.from({ length: 16 }, (_, at) => WORDS[(seed + line * 7 + at * at) % WORDS.length]);
  return Array.from({ length: LINES }, (_, line) =>
    page.text(lineOf(line).join(" "), { font: "Times-Roman", state }),
  );
}

export const filing = (pages, seed = 0) =>
  buildPdf((first, pdf) => {
    for (let index = 0; index < pages; index++) {
      const page = index === 0 ? first : pdf.addPage();
      prose(page, seed + index);
      // A line of the prose is on every other page too, so covering one would make each of those a finding.
      if ((seed + index) % PAGES_PER_LEAK === PAGES_PER_LEAK - 1)
        page.box(page.text(`Ada Quill, badge ${700_000 + seed + index}`).bbox);
    }
  });

const searchableScan = (seed) =>
  buildPdf((page, pdf) => {
    scanOnto(
      page,
      pdf,
      buildPdf((paper) => prose(paper, seed)),
    );
    prose(page, seed, "3 Tr");
  });

/** A map: small shapes all over the page, and a fifth as many glyphs among them. */
export const densePage = (shapes) =>
  buildPdf(
    (page) => {
      const spot = (index, prime) => 10 + ((index * prime) % 19_801) / 10;
      for (let index = 0; index < shapes / 50; index++) {
        page.text("Larch Row.", { x: 20 + (index % 40) * 49, y: 30 + Math.floor(index / 40) * 39, size: 7 });
      }
      for (let index = 0; index < shapes; index++) {
        page.raw(`0.${index % 10} g ${spot(index, 7919)} ${spot(index >> 1, 4099) + (index % 7)} 2 2 re f`);
      }
    },
    { width: 2000, height: 2000 },
  );

/** Writes `count` files into a new folder, and returns the folder. */
export function writeFolder(folder, count, make) {
  mkdirSync(folder);
  for (let index = 0; index < count; index++) writeFileSync(`${folder}/${index}.pdf`, make(index));
  return folder;
}

/** Filings of up to nine pages, with a scan in every twenty. */
export const writeCorpus = (folder, count) =>
  writeFolder(folder, count, (index) =>
    index % 20 === 19 ? searchableScan(index) : filing(1 + (index % 9), index),
  );
