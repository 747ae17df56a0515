// Draws the README's picture and one for each detector, from real audits. Run `npm run build` first.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { audit } from "../../dist/index.js";
import { buildPdf } from "../../dist/testing.js";
import { motion } from "../samples/court.js";
import { placePixmap, renderPage, scanOnto } from "../samples/raster.js";

const NAME = "Odalys Brightwater";
const STRIP = { width: 460, height: 56 };
const RED = [200, 30, 30];
const GRAY = [95, 95, 95];

/** Two lines with the name, or `middle`, in the first. It returns the middle's box. */
function sentence(page, middle = NAME, options = {}) {
  const start = page.text("The ledgers were kept by ", { x: 14, y: 24 });
  const { bbox } = page.text(middle, { x: start.bbox[2], y: 24, ...options });
  page.text(", who gave them up when asked.", { x: options.resumeAt ?? bbox[2], y: 24 });
  page.text("Nothing in the later letters suggests that any page is missing.", { x: 14 });
  return bbox;
}

function removed(page) {
  const [x0, y0, , y1] = sentence(page, "", { resumeAt: 252.1 });
  page.box([x0, y0, 252.1, y1]);
}

function hatched(page) {
  const bar = sentence(page);
  const [low, high] = [page.height - bar[3], page.height - bar[1]];
  const lines = [];
  for (let x = bar[0] - 14; x < bar[2]; x += 3.2)
    lines.push(`${x} ${low} m ${x + 14} ${high} l ${x} ${high} m ${x + 14} ${low} l`);
  page.raw(`q ${page.rect(bar)} W n ${lines.join(" ")} S Q`);
}

function scanned(page, pdf) {
  let bar;
  scanOnto(
    page,
    pdf,
    buildPdf((paper) => {
      bar = sentence(paper);
    }, STRIP),
  );
  page.box(bar);
}

function bookmarked(page, pdf) {
  removed(page);
  const root = pdf.objects.add("null");
  const title = `The ledgers were kept by ${NAME}, who gave them up when asked.`;
  const item = pdf.objects.add(`<< /Title (${title}) /Parent ${root} /Dest [${page.ref} /Fit] >>`);
  pdf.objects.set(root, `<< /Type /Outlines /First ${item} /Last ${item} /Count 1 >>`);
  pdf.catalog.push(`/Outlines ${root}`);
}

const SAMPLES = {
  "solid-box": (page) => page.box(sentence(page)),
  "cross-hatch": hatched,
  "annotation-overlay": (page) => page.annotation("Square", sentence(page), "/IC [0 0 0]"),
  "hidden-text": (page) => sentence(page, NAME, { color: [255, 255, 255] }),
  "ocr-under-box": scanned,
  pii: (page) => sentence(page, "SSN 523-41-7789"),
  "known-terms": (page) => sentence(page),
  residue: bookmarked,
  "width-leak": removed,
};

/** The top of the page with its findings outlined, and under it what the audit says. */
function draw(name, document, findings, [width, height]) {
  const size = { width: width + 16, height: height + 26 + findings.length * 30 };
  const picture = buildPdf((page, pdf) => {
    page.box([0, 0, size.width, size.height], { color: [243, 243, 240] });
    const pixmap = renderPage(document, 144);
    page.raw(`q ${page.rect([8, 8, 8 + width, 8 + height])} W n`);
    placePixmap(page, pdf, pixmap, [8, 8, 8 + pixmap.getWidth() / 2, 8 + pixmap.getHeight() / 2]);
    page.raw("Q");
    findings.forEach(({ severity, detector, message, text, bbox, location }, index) => {
      if (bbox)
        page.raw(
          `q 0.85 0.1 0.1 RG 1.2 w ${page.rect([bbox[0] + 6, bbox[1] + 6, bbox[2] + 10, bbox[3] + 10])} S Q`,
        );
      const y = height + 28 + index * 30;
      const label = page.text(`${severity}  ${detector}  `, { x: 14, y, size: 9, color: RED });
      page.text(message.split(/(?<=\.) /)[0], { x: label.bbox[2], y, size: 9 });
      const detail = [location, text && `--reveal shows: ${text}`].filter(Boolean).join("    ");
      page.text(detail, { x: 14, y: y + 13, size: 9, font: "Courier", color: GRAY });
    });
  }, size);
  writeFileSync(
    new URL(`../../docs/pictures/${name}.png`, import.meta.url),
    renderPage(picture, 144).asPNG(),
  );
}

const folder = mkdtempSync(path.join(tmpdir(), "pictures-"));
const terms = path.join(folder, "sealed-names.txt");
writeFileSync(terms, NAME);
process.chdir(folder);

async function findingsOf(document, detector) {
  const options = {
    config: false,
    reveal: true,
    detectors: [detector],
    terms: detector === "known-terms" ? [terms] : [],
  };
  const [{ findings }] = (await audit(document, options)).files;
  if (findings.length === 0) throw new Error(`${detector} found nothing in its sample.`);
  return findings;
}

for (const [detector, sample] of Object.entries(SAMPLES)) {
  const document = buildPdf(sample, STRIP);
  draw(detector, document, await findingsOf(document, detector), [STRIP.width, STRIP.height]);
}
draw("leak", motion(), await findingsOf(motion(), "solid-box"), [612, 244]);
process.chdir(tmpdir());
rmSync(folder, { recursive: true });
