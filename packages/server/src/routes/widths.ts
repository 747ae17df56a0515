import { z } from "zod";
import { box, defineRoute, page, password, settingsFor } from "./route.ts";

const MOST_CANDIDATES = 1000;
const LONGEST_CANDIDATE = 200;

const candidates = z
  .string()
  .transform((text) =>
    [...new Set(text.split("\n").map((line) => line.trim().replace(/\s+/g, " ")))].filter(Boolean),
  )
  .refine((list) => list.length <= MOST_CANDIDATES, `Give at most ${MOST_CANDIDATES}`)
  .refine(
    (list) => list.every(({ length }) => length <= LONGEST_CANDIDATE),
    `Each can have at most ${LONGEST_CANDIDATE} characters`,
  );

const gap = z.object({
  bbox: box,
  kind: z
    .enum(["inline", "fixed-width", "long", "loose", "unread"])
    .describe("Only an inline gap can identify the words."),
  width: z.number().describe("Of the removed text, in points."),
  tolerance: z.number().describe("The margin of error, in points."),
  font: z.string().optional(),
  size: z.number().optional().describe("In points."),
  candidates: z.array(
    z.object({
      candidate: z.string(),
      width: z.number().optional().describe("In points. Absent when it could not be measured."),
      fits: z.boolean(),
      approximate: z.boolean().describe("Some letters were measured in a font that is only similar."),
      capitals: z.boolean().describe("It fits only when set in capitals, and width is that of the capitals."),
      typedWidth: z.number().optional().describe("In points, in the case in which it was given."),
    }),
  ),
});

export const widths = defineRoute({
  name: "widths",
  summary: "Measure a page's redactions, and which candidates fit them",
  description: "Returns each gap left by removed text, and measures each candidate in that line's font.",
  fields: {
    page,
    candidates: candidates.optional().describe("One per line, or the field repeated."),
    password,
  },
  replies: { "application/json": z.object({ gaps: z.array(gap) }) },
  async handle({ views, corpus, upload, fields }) {
    const args = { page: fields.page, candidates: fields.candidates ?? [] };
    const settings = settingsFor(corpus, fields);
    return { json: { gaps: await views.run("widths", { source: upload.bytes, settings, args }) } };
  },
});
