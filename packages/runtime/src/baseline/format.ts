import { readFileSync } from "node:fs";
import { z } from "@redact-audit/analysis/plugin";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { validate } from "@redact-audit/core/config/validate";
import { printableJson } from "@redact-audit/core/text/printable";
import { shownPath } from "../config/user-file.ts";
import { decodeText } from "../files/decode.ts";
import { causeOf } from "../files/system-error.ts";

const SCHEMA_VERSION = 1;
/** A file that is wrong throughout would fill the screen. */
const MAX_PROBLEMS = 3;
const ADVICE = "It was not changed. Correct it, restore it, or delete it and run `audit baseline`.";

const hex = (digits: number) =>
  z.string().regex(new RegExp(`^[0-9a-f]{${digits}}$`), `it must be ${digits} digits from 0-9 and a-f.`);

// Strict, because a key that we did not know would be lost when the file is next written.
const entrySchema = z.strictObject({
  path: z.string(),
  page: z.int().min(1).optional(),
  location: z.string().optional(),
  detector: z.string(),
  reason: z.string().default(""),
  fingerprint: hex(32),
  sha256: hex(64),
});

const fileSchema = z.strictObject({
  schemaVersion: z.literal(SCHEMA_VERSION),
  entries: z.array(entrySchema),
});

/** One accepted finding. `path` is relative to the baseline. Only `fingerprint` decides what it matches. */
export type Entry = z.output<typeof entrySchema>;

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which may be a term list named by mistake.
    const conflict = text.search(/^<{7} /m);
    const offset = conflict >= 0 ? conflict : Number(/position (\d+)/.exec(String(error))?.[1]);
    const line = Number.isNaN(offset) ? "" : `line ${text.slice(0, offset).split("\n").length}: `;
    const cause =
      conflict >= 0 ? "it contains a merge conflict" : text.trim() ? "it is not JSON" : "it is empty";
    throw new UsageError(`The baseline ${name}: ${line}${cause}.\n${ADVICE}`);
  }
}

/** Whatever is wrong with the bytes is a `UsageError`. */
export async function parseBaseline(bytes: Buffer, name: string): Promise<Entry[]> {
  const content = parseJson(decodeText(bytes), name);
  const { schemaVersion } = Object(content);
  if (typeof schemaVersion === "number" && schemaVersion > SCHEMA_VERSION) {
    throw new UsageError(
      `The baseline ${name} is from a newer version (schemaVersion ${schemaVersion}), and was not changed. Update redact-audit.`,
    );
  }
  try {
    return (await validate(fileSchema, content, (keys) => ({ source: `The baseline ${name}`, keys })))
      .entries;
  } catch (error) {
    throw new UsageError([...(error as Error).message.split("\n", MAX_PROBLEMS), ADVICE].join("\n"));
  }
}

export function readBaseline(file: string): Promise<Entry[]> {
  const name = shownPath(file);
  try {
    return parseBaseline(readFileSync(file), name);
  } catch (error) {
    const hint = (error as NodeJS.ErrnoException).code === "ENOENT" ? " `audit baseline` writes one." : "";
    throw new UsageError(`The baseline ${name} cannot be read: ${causeOf(error)}.${hint}`);
  }
}

/** By code unit, so that every machine gives the same order. */
const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

const compareEntries = (a: Entry, b: Entry): number =>
  compareText(a.path, b.path) ||
  (a.page ?? 0) - (b.page ?? 0) ||
  compareText(a.detector, b.detector) ||
  compareText(a.fingerprint, b.fingerprint);

/** The same entries always give the same text, so a diff shows only what was accepted or dropped. */
export function formatBaseline(entries: readonly Entry[]): string {
  const sorted = entries.toSorted(compareEntries).map((entry) => entrySchema.parse(entry));
  return `${printableJson({ schemaVersion: SCHEMA_VERSION, entries: sorted }, 2)}\n`;
}
