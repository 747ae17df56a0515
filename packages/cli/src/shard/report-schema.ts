// What `audit merge` relies on in a JSON report. Other keys pass through, as reports may gain some.
import { z } from "zod";

const count = z.int().nonnegative();
const box = z.tuple([z.number(), z.number(), z.number(), z.number()]);

const finding = z.object({
  detector: z.string(),
  severity: z.enum(["error", "warning", "info"]),
  page: count.optional(),
  bbox: box.optional(),
  boxes: z.array(box).optional(),
  location: z.string().optional(),
  message: z.string(),
  fingerprint: z.string(),
  text: z.string().optional(),
});

export const fileSchema = z.object({
  path: z.string(),
  sha256: z.string().optional(),
  pages: count,
  status: z.enum(["leak", "incomplete", "clean"]),
  findings: z.array(finding),
  incomplete: z.array(z.object({ page: count.optional(), reason: z.string() })),
  notes: z.array(z.object({ detector: z.string(), message: z.string(), pages: count })).optional(),
  allowed: count.optional(),
  baselined: count.optional(),
  pagesLeftOut: count.optional(),
});

const shard = z
  .object({
    index: count.min(1),
    count: count.min(1),
    corpusFiles: count,
    corpus: z.string(),
    checks: z.string(),
    gaps: z.string().regex(/^[\d,]*$/),
  })
  .refine(({ index, count }) => index <= count);

export const totalsSchema = z.object({
  schemaVersion: z.literal(1),
  skipped: z.array(z.object({ detector: z.string(), reason: z.string() })),
  leftOut: z
    .object({ otherFiles: count, excludedFiles: count, unchangedFiles: count.optional() })
    .default({ otherFiles: 0, excludedFiles: 0 }),
  shard: shard.optional(),
  summary: z.object({ files: count }),
});
