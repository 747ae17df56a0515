// Fixes one upload, for the routes that return fixed copies.
import { labelSchema } from "@redact-audit/core/config/label";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FixResult } from "@redact-audit/core/model/fix-report";
import type { Mark } from "@redact-audit/core/model/marks";
import { counted } from "@redact-audit/core/text/printable";
import { GAP_CODES } from "@redact-audit/detectors";
import { describeSanitized } from "@redact-audit/reporters/fix-report";
import { describeIncomplete } from "@redact-audit/reporters/wording/results";
import type { Corpus } from "@redact-audit/runtime/config/corpus";
import { fixFile } from "@redact-audit/runtime/fix/fix-file";
import { parseMarks } from "@redact-audit/runtime/fix/marks";
import { bytesInput } from "@redact-audit/runtime/inputs/input";
import { z } from "zod";
import { HttpError } from "../http/http-error.ts";
import { choiceFields } from "./choices.ts";
import { password, type RouteRequest } from "./route.ts";

const MOST_PROBLEMS = 5;

export const fixFields = {
  password,
  marks: z.string().optional().describe("Regions to redact: the JSON that `audit fix --marks` reads."),
  label: labelSchema.optional().describe("What to print on each bar that has no label of its own."),
  sanitize: z
    .stringbool()
    .optional()
    .describe(
      "true also removes all metadata, comments, attachments, scripts, form data, hidden layers and off-page content.",
    ),
  roundGaps: z
    .stringbool()
    .optional()
    .describe("true moves words so that a gap's width does not reveal what was removed."),
  force: z.stringbool().optional().describe("true fixes a signed file. The copy is unsigned."),
  rasterize: z
    .stringbool()
    .optional()
    .describe("true replaces a page that fails verification with an image."),
  ...choiceFields,
};

export type FixRequest = RouteRequest<z.output<z.ZodObject<typeof fixFields>>>;
export type ListedMark = Mark & { number: number };

export async function marksIn(json: string | undefined): Promise<ListedMark[]> {
  try {
    const marks = json === undefined ? [] : await parseMarks(json, "marks");
    return marks.map((mark, index) => ({ ...mark, number: index + 1 }));
  } catch (error) {
    throw error instanceof UsageError ? new HttpError(400, error.message) : error;
  }
}

function httpErrorOf({ status, problems }: FixResult, rasterize: boolean): HttpError {
  if (status === "refused" && problems[0].code === "signed-file")
    return new HttpError(422, "The file is signed, and a fixed copy cannot keep the signature.", "force");
  const words = problems.slice(0, MOST_PROBLEMS).map(describeIncomplete);
  if (problems.length > words.length)
    words.push(`And ${counted(problems.length - words.length, "more problem")}.`);
  const isOnPage = status === "unproved" && problems.some(({ page }) => page);
  return new HttpError(422, words.join(" "), isOnPage && !rasterize ? "rasterize" : undefined);
}

function noticesOf(result: FixResult): string[] {
  const left = [...result.gaps, ...(result.warnings ?? [])].filter(({ severity }) => severity !== "info");
  const gaps = left.filter(({ code = "" }) => GAP_CODES.includes(code)).length;
  const others = left.length - gaps;
  return [
    describeSanitized(result) ?? [],
    result.notices,
    gaps > 0 ? `The copy has ${counted(gaps, "gap")} whose width could hint at what was removed.` : [],
    others > 0 ? `The copy has ${counted(others, gaps > 0 ? "other warning" : "warning")} to review.` : [],
  ].flat();
}

/** The verified copy, or the error that says why there is none. */
export async function fixUpload(
  { audits, setup, presets, upload, fields, signal }: FixRequest,
  { settings, labels }: Corpus,
  marks: ListedMark[],
): Promise<{ bytes: Uint8Array; notices: string[] } | HttpError> {
  const { force, rasterize = false, label, sanitize, roundGaps, accepted = {} } = fields;
  const warnings = (presets.get(fields.preset ?? "") ?? setup).failOn === "warning";
  const options = { signal, marks, label, labels, sanitize, roundGaps, force, rasterize, warnings };
  const allow = [...settings.allow, ...Object.keys(accepted).map((fingerprint) => ({ fingerprint }))];
  const result = await fixFile(
    audits,
    bytesInput(upload.name, upload.bytes),
    { ...settings, allow },
    options,
  );
  return result.bytes ? { bytes: result.bytes, notices: noticesOf(result) } : httpErrorOf(result, rasterize);
}
