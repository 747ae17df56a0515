import { z } from "@redact-audit/analysis/plugin";
import { FAIL_ON } from "@redact-audit/core/config/config";
import { validate } from "@redact-audit/core/config/validate";

const text = z.string().optional();
const flag = z.boolean().optional();
const list = z.preprocess((value) => [value].flat(), z.array(z.string())).optional();
const pages = z.preprocess(
  (value) => (typeof value === "number" || Array.isArray(value) ? String(value) : value),
  text,
);

/** The options of every function, so that one object can serve several. */
const CALL = z.strictObject({
  config: z.union([z.string(), z.literal(false), z.looseObject({})]).optional(),
  preset: text,
  backend: text,
  detectors: list,
  pages,
  password: text,
  terms: list,
  originals: list,
  reveal: flag,
  verbose: flag,
  ocr: flag,
  failOn: z.enum(FAIL_ON).optional(),
  baseline: z.union([z.string(), z.literal(false)]).optional(),
  jobs: z.number().optional(),
  cache: text,
  output: text,
  patterns: list,
  dryRun: flag,
  force: flag,
  rasterize: flag,
  marks: z.union([z.string(), z.looseObject({})]).optional(),
  label: text,
  sanitize: flag,
  roundGaps: flag,
});

const SEARCH = z.strictObject({
  ignoreCase: flag,
  wholeWords: flag,
  ocr: flag,
  pages,
  context: z.int().min(0).optional(),
});

/** JavaScript checks no types: `pattern` for `patterns` would leave a secret in, and `reveal: "false"` show one. */
const checkerOf =
  (schema: z.ZodType) =>
  <Options>(options: Options): Promise<Options> =>
    validate(schema, options, (keys) => ({ source: "options", keys })) as Promise<Options>;

export const checkCall = checkerOf(CALL);
export const checkSearch = checkerOf(SEARCH);
