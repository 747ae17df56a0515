// A release under the Freedom of Information Act must cite the exemption at each redaction.
import { type Box, boxes, defineDetector, definePlugin, looksLikeRedaction, z } from "redact-audit/plugin";

/** `(b)(6)`, `b6`, `(b)(7)(C)` and the like. */
const CODE = /\(b\)\s*\([1-9]\)|\bb[1-9][a-f]?\b/i;

/** A code in the margin applies to the bars on its line, and one beside a block applies to the whole block. */
const bandOf = (bar: Box, width: number, reach: number): Box => [0, bar[1] - reach, width, bar[3] + reach];

export const exemption = defineDetector({
  meta: {
    id: "exemption",
    description: "Finds redaction bars that cite no exemption.",
    severity: "warning",
    advice: "Print the exemption, such as (b)(6), on the bar or in the margin beside it.",
    needs: ["content", "render"],
    options: z.object({
      reach: z
        .number()
        .min(0)
        .default(0)
        .describe("How far above or below a bar its code may be, in points."),
    }),
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      const drawn = page.covers().filter((cover) => looksLikeRedaction(cover, page.unit));
      const scanned = await page.bars();
      if (drawn.length + scanned.length === 0) return;

      // A code that is hidden under a bar tells the reader nothing.
      const unseen = new Set((await page.concealed()).flatMap((run) => run.glyphs));
      const codes = page.search(CODE).filter((code) => !code.glyphs.some((id) => unseen.has(id)));
      for (const { bbox } of [...drawn, ...scanned]) {
        const band = bandOf(bbox, page.width, context.options.reach * page.unit);
        if (codes.some((code) => boxes.shareIn(code.bbox, band) >= 0.5)) continue;
        // OCR is slow, so it reads only the strip of a scan where the code should be.
        const strip = boxes.grow(band, 0, 4 * page.unit);
        if (page.scans().length > 0 && (await page.ocr(strip, { layout: "block" })).search(CODE).length > 0)
          continue;
        context.report({ message: "A redaction cites no exemption.", bbox });
      }
    },
  }),
});

export default definePlugin({ name: "foia", apiVersion: 1, detectors: [exemption] });
