// What `audit merge` relies on in a JSON report. Other keys pass through, as reports may gain some.
import { z } from "zod";

const count = z.int().nonnegative();
const box = z.tuple([z.number(), z.number(), z.number(), z.number()]);

/** Reports from the first release have no codes. */
const code = z.string().optional();
const former = z.boolean().optional();

const severity = z.enum(["error", "warning", "info"]);

const finding = z.object({
  code,
  former,
  attachment: z.string().optional(),
  detector: z.string(),
  severity,
  page: count.optional(),
  bbox: box.optional(),
  boxes: z.array(box).optional(),
  location: z.string().optional(),
  message: z.string(),
  fingerprint: z.string(),
  text: z.string().optional(),
});

const note = z.object({
  detector: z.string(),
  code,
  message: z.string(),
  pages: count,
  review: z.boolean().optional(),
  pageNumbers: z.array(count).optional(),
  locations: z.array(z.string()).optional(),
});

const redaction = finding
  .pick({ page: true, bbox: true, location: true })
  .extend({ label: z.string().optional(), holds: z.boolean() });

const accepted = finding
  .pick({ detector: true, code: true, severity: true, page: true, location: true, message: true })
  .extend({ by: z.enum(["allow", "baseline"]), reason: z.string() });

export const fileSchema = z.object({
  path: z.string(),
  sha256: z.string().optional(),
  kind: z.string().optional(),
  pages: count,
  status: z.enum(["leak", "incomplete", "clean"]),
  review: z.boolean().optional(),
  redactions: count.optional(),
  failedRedactions: count.optional(),
  redactionLog: z.array(redaction).optional(),
  findings: z.array(finding),
  incomplete: z.array(z.object({ code, former, page: count.optional(), reason: z.string() })),
  notes: z.array(note).optional(),
  allowed: count.optional(),
  baselined: count.optional(),
  accepted: z.array(accepted).optional(),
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

const checkedWith = z.object({
  version: z.string(),
  backend: z.string(),
  presets: z.array(z.string()),
  customized: z.boolean(),
  detectors: z.array(z.object({ id: z.string(), severity })),
  termLists: z.array(z.string()),
  filesWithOriginals: z.number().optional(),
  ocr: z.boolean(),
});

export const totalsSchema = z.object({
  schemaVersion: z.literal(1),
  skipped: z.array(z.object({ detector: z.string(), reason: z.string() })),
  checkedWith: z.array(checkedWith).optional(),
  leftOut: z
    .object({
      otherFiles: count,
      files: z.array(z.string()).optional(),
      originals: count.optional(),
      excludedFiles: count,
      unchangedFiles: count.optional(),
    })
    .default({ otherFiles: 0, excludedFiles: 0 }),
  shard: shard.optional(),
  summary: z.object({ files: count }),
});
