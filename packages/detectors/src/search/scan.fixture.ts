import { defineDetector } from "@redact-audit/core/plugin";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { auditBytes } from "../audit.fixture.ts";

/** A grey picture of a page with one line of text, as a scanner would make it. */
export async function scanOf(line) {
  const pictures = [];
  const scanner = defineDetector({
    meta: { id: "scanner", description: "Takes a picture of the page.", severity: "info" },
    create: () => ({
      async page(page) {
        pictures.push(await page.render({ bbox: [0, 0, page.width, page.height], scale: 2, grey: true }));
      },
    }),
  });
  await auditBytes(
    buildPdf((page) => page.text(line, { y: 200, size: 16 })),
    [scanner],
  );
  return pictures[0];
}
