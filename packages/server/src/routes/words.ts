import { z } from "zod";
import { box, defineRoute, page, password, settingsFor } from "./route.ts";

const LONGEST_PHRASE = 200;

export const words = defineRoute({
  name: "words",
  summary: "Locate a page's words, to choose what to redact",
  description: "Returns boxes and no text, so it reveals nothing. Send them to the fix route as marks.",
  fields: {
    page,
    find: z.string().max(LONGEST_PHRASE).optional().describe("A phrase to find, in any case."),
    ocr: z.stringbool().optional().describe("true reads a page that has no text with OCR."),
    password,
  },
  replies: {
    "application/json": z.object({
      lines: z.array(z.array(box)).describe("The words of each line, in reading order."),
      matches: z.array(box).describe("Where the phrase is, with one box for each line that it takes."),
    }),
  },
  async handle({ views, corpus, upload, fields }) {
    const settings = settingsFor(corpus, fields);
    const args = { page: fields.page, find: fields.find, ocr: fields.ocr ?? settings.ocr };
    return { json: await views.run("words", { source: upload.bytes, settings, args }) };
  },
});
