import { defineDetector } from "@redact-audit/analysis/plugin";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { standardWidth } from "@redact-audit/testing/pdf-builder/standard-widths";
import { auditBytes } from "../audit.fixture.ts";

export const SECRET = "Odalys Brightwater";
export const CANDIDATES = ["Ivo Quill", SECRET, "Wilhelmina Marchbanks", "Tobiah Fenn"];

/** Sets a sentence that has lost `secret`, with the rest of it in place, and gives the gap's box. */
export function removeFrom(page, options = {}) {
  const { before = "The payment went to ", after = " on the first of May.", secret = SECRET } = options;
  const { x = 72, y = 200, size = 12, font = "Times-Roman", state, extra = 0, bar = true } = options;
  const start = x + standardWidth(before, font) * size;
  const end = start + (options.width ?? standardWidth(secret, font) * size + extra);
  if (before) page.text(before, { x, y, size, font, state });
  if (after) page.text(after, { x: end, y, size, font, state });
  const gap = [start, y - 0.9 * size, end, y + 0.25 * size];
  if (bar) page.box([gap[0] - 1, gap[1], gap[2] + 1, gap[3]]);
  return gap;
}

export const redacted = (options, pageOptions) => buildPdf((page) => removeFrom(page, options), pageOptions);

/** Calls `use` with a file's first page. */
export async function withFirstPage(bytes, use, plan) {
  const results = [];
  const probe = defineDetector({
    meta: { id: "probe", description: "Hands the page to a test.", severity: "info" },
    create: () => ({ page: async (page) => void results.push(await use(page)) }),
  });
  const { incomplete } = await auditBytes(bytes, [probe], plan);
  if (incomplete.length > 0) throw new Error(incomplete[0].reason);
  return results[0];
}

/** The page that `draw` makes, as a scanner would see it. `over` draws on top of the scan. */
export async function scanned(draw, over) {
  const size = { width: 432, height: 288 };
  const bbox = [0, 0, size.width, size.height];
  const picture = await withFirstPage(buildPdf(draw, size), (page) =>
    page.render({ bbox, scale: 3, gray: true }),
  );
  return buildPdf((page) => {
    page.image(picture, bbox);
    over?.(page);
  }, size);
}
