import type { Backend } from "../model/backend.ts";
import { DEFAULT_LIMITS, type Limits } from "../model/limits.ts";
import { withPage } from "../model/with-page.ts";
import { buildPdf } from "../testing/build-pdf.ts";
import { type ConformanceCase, type Draw, SIZE, withDocument } from "./case.ts";
import { same } from "./expect.ts";
import { form, paint } from "./parts.ts";

/** Why the page is not whole. A backend may refuse it, or give what it can and list the problem. */
async function reasonsOf(backend: Backend, draw: Draw, limits: Partial<Limits>): Promise<string> {
  let reasons = "";
  await withDocument(
    backend,
    buildPdf(draw, SIZE),
    (document) =>
      withPage(document, 1, async (page) => {
        await page.render([{ bbox: [0, 0, SIZE.width, SIZE.height], scale: 1 }]);
        reasons = page.problems.join(" ");
      }),
    { limits: { ...DEFAULT_LIMITS, ...limits } },
  ).catch((error) => {
    if (error.name !== "UnreadableError") throw error;
    reasons = error.message;
  });
  return reasons;
}

/** `draw` makes a page that is just within the limit at `most`, and past it at `less`. */
const limit = (name: keyof Limits, most: number, less: number, draw: Draw): ConformanceCase => ({
  name: `limit: ${name}`,
  async run(backend) {
    same(await reasonsOf(backend, draw, { [name]: most }), "", "Within the limit, the reason");
    const reasons = await reasonsOf(backend, draw, { [name]: less });
    same(reasons.includes(`limits.${name}`), true, `Past the limit, whether "${reasons}" names it`);
  },
});

/** Four forms, of which each draws the next three times: 40 runs in all. */
const nested: Draw = (page, pdf) => {
  let inner = form(pdf, "0 0 1 1 re f");
  for (let level = 1; level < 4; level++)
    inner = form(pdf, "/Inner Do ".repeat(3), `/Resources << /XObject << /Inner ${inner} >> >>`);
  page.raw(paint(page, inner));
};

export const limitCases: ConformanceCase[] = [
  limit("formDepth", 4, 3, nested),
  limit("nestedForms", 40, 39, nested),
  limit("imageMegapixels", 0.01, 0.009, (page) =>
    page.image({ width: 100, height: 100, channels: 1, data: new Uint8Array(10_000) }, [20, 20, 120, 120]),
  ),
];
