// Reads the regions that someone chose by hand, and pairs them with the inputs.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { z } from "@redact-audit/analysis/plugin";
import { labelSchema } from "@redact-audit/core/config/label";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { validate } from "@redact-audit/core/config/validate";
import type { Mark, MarksFile } from "@redact-audit/core/model/marks";
import type { NumberedMark } from "@redact-audit/fix/model/result";
import { readLines, resolveWritten } from "../config/user-file.ts";
import type { Input } from "../inputs/input.ts";

const CORNERS = "it must be four numbers: left, top, right and bottom.";
const SHAPE = '{ "schemaVersion": 1, "marks": [{ "page": 1, "bbox": [72, 310, 188, 324] }] }';

const markSchema = z.strictObject({
  page: z.int().min(1, "pages count from 1."),
  bbox: z
    .tuple([z.number(), z.number(), z.number(), z.number()], CORNERS)
    // Swapping the corners would misread [x, y, width, height], and redact the wrong place.
    .refine(
      ([x0, y0, x1, y1]) => x0 < x1 && y0 < y1,
      "it must be [left, top, right, bottom], measured from the top left of the page, and not be empty.",
    ),
  label: labelSchema.nullish().transform((label) => label || undefined),
  path: z
    .string()
    .nullish()
    .transform((written) => written || undefined),
});

const marksSchema = z.strictObject({
  schemaVersion: z.literal(1, "this version reads only 1."),
  marks: z.array(markSchema),
});

/** Checks marks, as JSON text or as an object. Errors call them `source`. */
export async function parseMarks(given: string | MarksFile, source: string): Promise<Mark[]> {
  let value: unknown = given;
  try {
    if (typeof given === "string") value = JSON.parse(given);
  } catch (error) {
    // The parser's message quotes the text, which may be a list of secrets that was named by mistake.
    const offset = /position (\d+)/.exec(String(error))?.[1];
    const line = offset ? `, at line ${String(given).slice(0, Number(offset)).split("\n").length}` : "";
    throw new UsageError(`${source}: this is not valid JSON${line}. It must look like ${SHAPE}.`);
  }
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw new UsageError(`${source}: it must look like ${SHAPE}.`);
  return (await validate(marksSchema, value, (keys) => ({ source, keys }))).marks;
}

const identityOf = (file: string): string => (existsSync(file) ? realpathSync.native(file) : file);

/** The marks of each input. A mark that is for no input is an error, since its secret would stay. */
export async function marksByInput(
  given: string | MarksFile | undefined,
  inputs: readonly Input[],
): Promise<Map<Input, NumberedMark[]>> {
  const byInput = new Map<Input, NumberedMark[]>();
  if (given === undefined) return byInput;
  const isFile = typeof given === "string";
  const source = isFile ? given : "marks";
  const text = isFile
    ? readLines(path.resolve(given), { source: "--marks", keys: [] }, new Map())
    : undefined;
  const marks = await parseMarks(text?.join("\n") ?? given, source);
  const folders = [process.cwd(), ...(isFile ? [path.dirname(path.resolve(given))] : [])];
  const named = new Map(inputs.map((input) => [input.file ? identityOf(input.file) : input.path, input]));
  const inputNamed = (written: string): Input | undefined =>
    [written, ...folders.map((folder) => identityOf(resolveWritten(folder, written)))]
      .map((name) => named.get(name))
      .find(Boolean);
  for (const [index, { path: written, ...mark }] of marks.entries()) {
    const number = index + 1;
    if (written === undefined && inputs.length > 1)
      throw new UsageError(`${source}: mark ${number} needs a "path", because there are several inputs.`);
    const input = written === undefined ? inputs[0] : inputNamed(written);
    if (!input)
      throw new UsageError(`${source}: mark ${number} is for ${written}, which is not one of the inputs.`);
    if (!byInput.has(input)) byInput.set(input, []);
    byInput.get(input)?.push({ ...mark, number });
  }
  return byInput;
}
