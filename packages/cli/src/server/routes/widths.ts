import { z } from "zod";
import { box, defineRoute, page, password, settingsFor } from "../route.ts";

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
    .describe("Only inline can single words out."),
  width: z.number().describe("Of the removed text, in points."),
  tolerance: z.number().describe("How far out the width may be, in points."),
  font: z.string().optional(),
  size: z.number().optional().describe("In points."),
  candidates: z.array(
    z.object({
      candidate: z.string(),
      width: z.number().optional().describe("In points. Absent when it could not be measured."),
      fits: z.boolean(),
      approximate: z.boolean().describe("Some letters were measured in a font that is only similar."),
    }),
  ),
});

export const widths = defineRoute({
  name: "widths",
  summary: "Measure a page's redactions, and which candidates fit them",
  description:
    "Gives each gap that removed text has left, and sets each candidate as that gap's line is set.",
  fields: {
    page,
    candidates: candidates.optional().describe("One to a line, or the field repeated."),
    password,
  },
  answers: { "application/json": z.object({ gaps: z.array(gap) }) },
  async handle({ views, corpus, upload, fields }) {
    const args = { page: fields.page, candidates: fields.candidates ?? [] };
    const settings = settingsFor(corpus, fields);
    return { json: { gaps: await views.run("widths", { source: upload.bytes, settings, args }) } };
  },
});
