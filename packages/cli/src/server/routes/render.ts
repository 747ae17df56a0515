import type { Box } from "@redact-audit/core/plugin";
import { z } from "zod";
import { Painter } from "../../html/painter.ts";
import { Refusal } from "../refusal.ts";
import { box, defineRoute, page, password, settingsFor } from "../route.ts";

/** A letter page at 360 dpi. */
const MOST_PIXELS = 4000;

const boxes = z.string().transform((text, context): Box[] => {
  try {
    return z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])).parse(JSON.parse(text));
  } catch {
    context.addIssue("Give a JSON list of boxes, such as [[72,310.5,188.2,324]]");
    return z.NEVER;
  }
});

export const render = defineRoute({
  name: "render",
  summary: "Render a page",
  description:
    "Draws a page as any viewer shows it, as a PNG, or a JPEG if it is a scan. With Accept: application/json it gives the page's size too.",
  fields: {
    page,
    pixels: z.coerce.number().int().min(16).max(MOST_PIXELS).default(1600).describe("Along the longer side."),
    lift: boxes
      .optional()
      .describe("A JSON list of findings' boxes. Their covers are left out, which reveals."),
    password,
  },
  answers: {
    "image/png": undefined,
    "image/jpeg": undefined,
    "application/json": z.object({
      width: z.number().describe("In the units of the findings' boxes."),
      height: z.number(),
      image: z.string().describe("A data: URL."),
      unshown: z
        .array(box)
        .describe("The lifted boxes that have no shapes to draw, as in a scan's text layer."),
    }),
  },
  async handle({ views, corpus, upload, fields, accept }) {
    const { page, pixels, lift = [] } = fields;
    // It has no signal: a page is drawn sooner than a killed worker is replaced.
    const painter = new Painter(
      { pool: views, source: upload.bytes, settings: settingsFor(corpus, fields) },
      {},
    );
    const picture = await painter.paint({
      page,
      pixels,
      boxes: lift,
      look: lift.length > 0 ? "lifted" : "plain",
    });
    if (!picture || "missing" in picture)
      throw new Refusal(422, picture?.missing ?? "The page was not drawn.");
    if (accept.startsWith("application/json")) return { json: picture };
    const [type, data] = picture.image.slice("data:".length).split(";base64,");
    return { type, body: Buffer.from(data, "base64") };
  },
});
