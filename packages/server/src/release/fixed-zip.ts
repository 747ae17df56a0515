// The ZIP of a release's fixed copies, with a note of what is missing from it.
import { editingAdviceFor } from "@redact-audit/core/model/editing-advice";
import type { FileResult } from "@redact-audit/core/model/report";
import { counted, printable } from "@redact-audit/core/text/printable";
import { verdictOf } from "@redact-audit/reporters/wording/verdicts";
import { BlobReader, BlobWriter, ZipWriter } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { unusedPath } from "./documents.ts";
import { type Reword, reasonFor } from "./reasons.ts";

export const ZIP_NAME = "fixed-copies.zip";
const NOTE_NAME = "WHAT IS MISSING.txt";

const HEADINGS = {
  unfixed: "MISSING: could not be fixed. Do not release",
  incomplete: "MISSING: not fully checked. Do not release until they are",
  review: "Not included: nothing to fix, but review them before release",
  clean: "Not included: no leak found, so they need no fixed copy",
  fixed: "Included: fixed, and checked again",
};

/** What became of one file. */
export interface Outcome {
  path: string;
  result: FileResult | undefined;
  needsFix: boolean;
  fix?:
    | { state: "fixing" }
    | { state: "fixed"; copy: Blob; notices: string[] }
    | { state: "failed"; reason: string };
}

interface Entry {
  path: string;
  section: keyof typeof HEADINGS;
  words: string;
}

/** The fix route calls it NAME.mended.pdf, because scripts rely on that. */
export const fixedName = (path: string): string => path.replace(/(\.\w+)?$/, ".fixed$1");

function entryOf({ path, result, needsFix, fix }: Outcome, reword: Reword): Entry {
  if (fix?.state === "fixed") return { path, section: "fixed", words: fix.notices.join(" ") };
  if (fix?.state === "failed") return { path, section: "unfixed", words: fix.reason };
  if (!result) return { path, section: "incomplete", words: "It was still being checked." };
  const verdict = verdictOf(result);
  if (verdict !== "leak" && !needsFix) return { path, section: verdict, words: reasonFor(result, reword) };
  const words = editingAdviceFor(result.kind) ?? "It changed while the ZIP was being made.";
  return { path, section: "unfixed", words };
}

function noteOn(entries: readonly Entry[], copies: number, systemFiles: readonly string[]): string {
  const sections = Object.entries(HEADINGS).flatMap(([name, heading]) => {
    const listed = entries.filter(({ section }) => section === name);
    const lines = listed.flatMap(({ path, words }) => [`  ${path}`, ...(words ? [`      ${words}`] : [])]);
    return listed.length > 0 ? ["", `${heading} (${listed.length})`, ...lines] : [];
  });
  return [
    `This ZIP has fixed copies of ${copies} of the ${counted(entries.length, "file")} in the release.`,
    "This note is for you. Take it out before you send the copies.",
    ...sections,
    ...(systemFiles.length > 0 ? ["", "Not included: system files, not checked"] : []),
    ...systemFiles.map((path) => `  ${path}`),
    "",
  ]
    .map((line) => printable(line))
    .join("\r\n");
}

/** `warning` is set if a file that may not go out has no copy in the ZIP. */
export async function zipFixedCopies(
  outcomes: readonly Outcome[],
  systemFiles: readonly string[],
  reword: Reword = (message) => message,
): Promise<{ zip: Blob; copies: number; warning?: string }> {
  const copies = new Map<string, Blob>();
  for (const { path, fix } of outcomes)
    if (fix?.state === "fixed") copies.set(unusedPath(fixedName(path), copies), fix.copy);
  const entries = outcomes.map((outcome) => entryOf(outcome, reword));
  // Documents are compressed already, so they are only stored.
  const writer = new ZipWriter(new BlobWriter("application/zip"), { level: 0, useWebWorkers: false });
  await writer.add(NOTE_NAME, new BlobReader(new Blob([noteOn(entries, copies.size, systemFiles)])));
  for (const [path, copy] of copies) await writer.add(path, new BlobReader(copy));
  const missing = entries.filter(({ section }) => section === "unfixed" || section === "incomplete").length;
  const warning = `${counted(missing, "file")} could not be fixed or fully checked, and ${missing === 1 ? "is" : "are"} missing from the ZIP. A note in it says why.`;
  return { zip: await writer.close(), copies: copies.size, warning: missing > 0 ? warning : undefined };
}
