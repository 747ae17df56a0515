import { buildPdf, testDetector } from "redact-audit/testing";
import { test } from "vitest";
import { exemption } from "./foia.ts";

const BAR = [160, 79, 280, 93];

/** A properly applied redaction, and whatever else `draw` adds. */
const release = (draw) => (page) => {
  page.text("We interviewed");
  page.box(BAR);
  page.text("The file was closed in May.");
  draw?.(page);
};
const inMargin = (y) => release((page) => page.text("(b)(6)", { x: 520, y }));

/** The same page as a picture. A detector can render, so one does the scanning. */
async function scanOf(draw) {
  const pictures = [];
  const scanner = {
    meta: { id: "scanner", description: "Takes a picture.", severity: "info" },
    create: () => ({
      async page(page) {
        pictures.push(await page.render({ bbox: [0, 0, page.width, page.height], scale: 3, gray: true }));
      },
    }),
  };
  await testDetector(scanner, { clean: [draw], backends: ["mupdf"] });
  return buildPdf((page) => page.image(pictures[0], pictures[0].bbox));
}

test("foia/exemption on drawn bars", () =>
  testDetector(exemption, {
    clean: [
      "Nothing is withheld.",
      release((page) => page.text("(b)(7)(C)", { x: 190, y: 90, size: 9, color: [255, 255, 255] })),
      inMargin(90),
      { pdf: inMargin(108), options: { reach: 20 } },
    ],
    leaks: [
      { pdf: release(), findings: [{ page: 1, bbox: BAR }] },
      { name: "the code is on another line", pdf: inMargin(108), findings: 1 },
      {
        name: "the code is black on black",
        pdf: release((page) => page.text("(b)(6)", { x: 190, y: 90, size: 9 })),
        findings: 1,
      },
    ],
  }));

test("foia/exemption on a scan", async () =>
  testDetector(exemption, {
    clean: [await scanOf(inMargin(90))],
    leaks: [{ pdf: await scanOf(release()), findings: [{ bbox: BAR }] }],
  }));
