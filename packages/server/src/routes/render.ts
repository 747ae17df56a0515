import { PageRenderer } from "@redact-audit/runtime/pictures/page-renderer";
import { z } from "zod";
import { HttpError } from "../http/http-error.ts";
import { box, defineRoute, page, parsedField, password, settingsFor } from "./route.ts";

/** A letter page at 360 dpi. */
const MOST_PIXELS = 4000;

const boxList = z.array(z.tuple([z.number(), z.number(), z.number(), z.number()]));
const boxes = parsedField(
  (text) => boxList.parse(JSON.parse(text)),
  "Give a JSON list of boxes, such as [[72,310,188,324]]",
);

export const render = defineRoute({
  name: "render",
  summary: "Render a page",
  description:
    "Draws a page as any viewer shows it, as a PNG, or a JPEG if it is a scan. With Accept: application/json it also returns the page's size.",
  fields: {
    page,
    pixels: z.coerce.number().int().min(16).max(MOST_PIXELS).default(1600).describe("Along the longer side."),
    lift: boxes
      .optional()
      .describe("A JSON list of findings' boxes. Their covers are removed, which reveals the text."),
    password,
  },
  replies: {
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
    // It cannot be canceled, because drawing a page is faster than replacing a killed worker.
    const file = { pool: views, source: upload.bytes, settings: settingsFor(corpus, fields) };
    const mode = lift.length > 0 ? "uncovered" : "plain";
    const picture = await new PageRenderer(file, {}).render({ page, pixels, boxes: lift, mode }, () => true);
    if (!picture || "missing" in picture)
      throw new HttpError(422, picture?.missing ?? "The page was not drawn.");
    if (accept.startsWith("application/json")) return { json: picture };
    const [type, data] = picture.image.slice("data:".length).split(";base64,");
    return { type, body: Buffer.from(data, "base64") };
  },
});
