import { type ExtractOptions, LEVELS } from "@redact-audit/analysis/extract/extracted";
import { z } from "@redact-audit/analysis/plugin";
import { validate } from "@redact-audit/core/config/validate";

const REGION = "it must be x0,y0,x1,y1: points from the top left, with x0 less than x1 and y0 less than y1.";
const isRegion = (box: unknown): boolean =>
  Array.isArray(box) && box.length === 4 && box.every(Number.isFinite) && box[0] < box[2] && box[1] < box[3];
const ems = z.custom<number>(
  (value) => Number.isFinite(value) && Number(value) >= 0,
  "it must be a number of ems, 0 or more.",
);

const schema = z.strictObject({
  level: z.enum(LEVELS).optional(),
  region: z.custom<NonNullable<ExtractOptions["region"]>>(isRegion, REGION).optional(),
  layout: z.boolean().optional(),
  wordTolerance: ems.optional(),
  lineTolerance: ems.optional(),
  ocr: z.boolean().optional(),
  tables: z.boolean().optional(),
});

/** `nameOf` gives an option's name as the user wrote it. */
export const checkOptions = (
  options: unknown,
  nameOf = (key: string): string => key,
): Promise<ExtractOptions> =>
  validate(schema, options, ([key = "options"]) => ({ source: nameOf(String(key)), keys: [] }));
