import { z } from "zod";
import { DEFAULT_LIMITS } from "../model/limits.ts";
import { type Config, FAIL_ON, LEVELS } from "./config.ts";
import { labelSchema } from "./label.ts";

const name = z.string().min(1, "it is empty.");
const names = z.union([name, z.array(name)]);
const level = z.enum(LEVELS);

// The descriptions are what editors show, by way of redactrc.schema.json.
const allowEntry = z
  .strictObject({
    detector: name.optional().describe("The detector's id."),
    code: name.optional().describe("The finding's code, as --verbose and --format json give it."),
    text: name.optional().describe("The whole recovered text, whatever its case, spaces and punctuation."),
    page: z.int().min(1).optional().describe("The page number."),
    fingerprint: name.optional().describe("One finding, as --format json gives it."),
    files: names.optional().describe("Globs or folders."),
    reason: z
      .string()
      .trim()
      .min(1, "say why these findings are accepted.")
      .describe("Why these findings are accepted."),
  })
  .refine(
    (entry) => entry.detector || entry.code || entry.text || entry.fingerprint || entry.files,
    "it would allow everything. Give a detector, code, text, fingerprint or files.",
  );

const labelEntry = z.strictObject({
  terms: name.optional().describe("A term list that is in use. Its terms get the label."),
  code: name.optional().describe("The finding's code. For an identifier, that is its kind, such as ssn."),
  detector: name.optional().describe("The detector's id."),
  label: labelSchema.min(1, "it is empty.").describe("What to print, such as an exemption code."),
});

const limits = Object.fromEntries(
  Object.entries(DEFAULT_LIMITS).map(([key, usual]) => [
    key,
    (key === "attachmentDepth" ? z.number().min(0) : z.number().positive())
      .optional()
      .meta({ default: usual }),
  ]),
);

const corpus = {
  extends: names.optional().describe("Presets, or paths of other configs. Later entries win."),
  backend: name.optional().describe("The PDF engine."),
  detectors: z
    .record(z.string(), z.union([level, z.tuple([level, z.record(z.string(), z.unknown()).optional()])]))
    .optional()
    .describe("By id: a level, or a level and options."),
  terms: names.optional().describe("Lists of words that must be nowhere in a file, one to a line."),
  allow: z
    .array(allowEntry)
    .optional()
    .describe("Each entry holds back the findings that match all its fields."),
  labels: z
    .array(labelEntry)
    .optional()
    .describe("What `audit fix` prints on the bars of the findings that match an entry. Later entries win."),
  limits: z
    .strictObject(limits)
    .optional()
    .describe("Limits for each file. A file that goes over one is incomplete."),
};

export const configSchema: z.ZodType<Config> = z.strictObject({
  $schema: z.string().optional(),
  ...corpus,
  include: names.optional().describe("The files, folders and globs to audit when the command names none."),
  exclude: names.optional().describe("What to leave out of folders and globs."),
  originals: names.optional().describe("The unredacted files or folders that the inputs were made from."),
  textFiles: z.boolean().optional().describe("Whether the text and CSV files in a folder are audited too."),
  plugins: names.optional().describe("Paths or package names."),
  overrides: z
    .array(z.strictObject({ files: names.describe("Globs or folders."), ...corpus }))
    .optional()
    .describe("Settings for some of the files. Later entries win."),
  baseline: name.optional().describe("The file that `audit baseline` writes. Its findings are held back."),
  reports: z
    .array(z.strictObject({ format: name, output: name }))
    .optional()
    .describe("Files that every run writes, beside the terminal's report. They are always masked."),
  gate: z
    .strictObject({
      failOn: z.enum(FAIL_ON).optional().describe("The least severity that makes the command exit 1."),
    })
    .optional()
    .describe("What fails a run."),
});
