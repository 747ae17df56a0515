import { z } from "zod";
import { DEFAULT_LIMITS } from "../model/limits.ts";
import { type Config, FAIL_ON, LEVELS } from "./config.ts";

const name = z.string().min(1, "it is empty.");
const names = z.union([name, z.array(name)]);
const level = z.enum(LEVELS);

const allowEntry = z
  .strictObject({
    detector: name.optional(),
    text: name.optional(),
    page: z.int().min(1).optional(),
    fingerprint: name.optional(),
    files: names.optional(),
    reason: z.string().trim().min(1, "say why these findings may stand."),
  })
  .refine(
    (entry) => entry.detector || entry.text || entry.fingerprint || entry.files,
    "it would allow everything. Give a detector, text, fingerprint or files.",
  );

const limits = Object.fromEntries(
  Object.keys(DEFAULT_LIMITS).map((key) => [
    key,
    (key === "attachmentDepth" ? z.number().min(0) : z.number().positive()).optional(),
  ]),
);

const corpus = {
  extends: names.optional(),
  backend: name.optional(),
  detectors: z
    .record(z.string(), z.union([level, z.tuple([level, z.record(z.string(), z.unknown()).optional()])]))
    .optional(),
  terms: names.optional(),
  allow: z.array(allowEntry).optional(),
  limits: z.strictObject(limits).optional(),
};

export const configSchema: z.ZodType<Config> = z.strictObject({
  $schema: z.string().optional(),
  ...corpus,
  include: names.optional(),
  exclude: names.optional(),
  plugins: names.optional(),
  overrides: z.array(z.strictObject({ files: names, ...corpus })).optional(),
  baseline: name.optional(),
  reports: z.array(z.strictObject({ format: name, output: name })).optional(),
  gate: z.strictObject({ failOn: z.enum(FAIL_ON).optional() }).optional(),
});
