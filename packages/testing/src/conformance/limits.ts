import type { Backend } from "@redact-audit/core/model/backend";
import { DEFAULT_LIMITS, type Limits } from "@redact-audit/core/model/limits";
import { buildPdf } from "../pdf-builder/build-pdf.ts";
import { type ConformanceCase, type Draw, problemsAfterRender, SIZE, withDocument } from "./case.ts";
import { same } from "./expect.ts";
import { form, paint } from "./pdf-fragments.ts";

/** Why the page was not fully read. A backend may reject it, or return what it can and list the problem. */
async function reasonsOf(backend: Backend, draw: Draw, limits: Partial<Limits>): Promise<string> {
  const options = { limits: { ...DEFAULT_LIMITS, ...limits } };
  return withDocument(backend, buildPdf(draw, SIZE), problemsAfterRender, options).catch((error) => {
    if (error.name !== "UnreadableError") throw error;
    return error.message;
  });
}

/** `draw` makes a page that is just within the limit at `most`, and past it at `less`. */
const limit = (name: keyof Limits, most: number, less: number, draw: Draw): ConformanceCase => ({
  name: `limit: ${name}`,
  async run(backend) {
    same(await reasonsOf(backend, draw, { [name]: most }), "[]", "Within the limit, the reason");
    const reasons = await reasonsOf(backend, draw, { [name]: less });
    same(reasons.includes(`limits.${name}`), true, `Past the limit, whether "${reasons}" names it`);
  },
});

/** Four forms, each of which draws the next three times: 40 runs in all. */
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
