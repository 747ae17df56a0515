import { setFlagsFromString } from "node:v8";
import type { Page } from "@redact-audit/core/api/page";
import { fileNameOf } from "@redact-audit/core/audit/file-name";
import type { LabelEntry } from "@redact-audit/core/config/config";
import type { FixResult } from "@redact-audit/core/model/fix-report";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import { glyphGaps, patternDetector } from "@redact-audit/detectors";
import { fixDocument } from "@redact-audit/fix/fix-document";
import type { MeasuredGap } from "@redact-audit/fix/model/gaps";
import type { FixFileOptions } from "@redact-audit/fix/model/result";
import { CopyName } from "@redact-audit/fix/verify/copy-name";
import { DIST } from "../files/installation.ts";
import { labelTests } from "../terms/label-tests.ts";
import { announceStage as onStage, announceProgress as onStep } from "./host.ts";
import type { Job } from "./job.ts";

export type FixPattern = Parameters<typeof patternDetector>[0];
export interface FixArgs extends FixFileOptions {
  patterns?: FixPattern[];
  labels?: LabelEntry[];
  /** Where the copy will be written. */
  output?: string;
}

/** A piece of the verified copy. */
export interface CopyPiece {
  bytes: Uint8Array;
  offset: number;
  total: number;
}

/** A message is copied twice at each end, so a large file is not sent as one. */
const PIECE_BYTES = MEGABYTE;
/** Fixing reads each page three times, and V8 would let the heap grow to four times what is in use before collecting. */
const HEAP_GROWTH_PERCENT = 30;

/** With 0, V8 decides. */
const setHeapGrowth = (percent: number): void => setFlagsFromString(`--heap-growing-percent=${percent}`);

/** A pattern is always searched for with OCR, so these notes are then about identifiers alone. */
const NOTES_WITH_PATTERNS = {
  "page-not-searched":
    "Pages with no text were searched for your patterns, but not for identifiers. Add --ocr to search for those too.",
  "text-not-searched":
    "Text whose font does not identify its letters was searched for your patterns, but not for identifiers. Add --ocr to search for those too.",
  "picture-not-searched":
    "Pictures on pages of text were searched for your patterns, but not for identifiers. Add --ocr to search for those too.",
};

async function measureGaps(page: Page): Promise<MeasuredGap[]> {
  return (await glyphGaps(page)).gaps.flatMap(({ kind, measuredFrom, bbox, setting }) =>
    kind === "inline" && measuredFrom !== "spaces" && setting
      ? { bbox, wordSpace: setting.wordSpace, letterSpacing: setting.letterSpacing }
      : [],
  );
}

/** Fixes one file, and sends its copy in pieces. Recovered text stays in this process, unless the user asked to reveal it. */
export async function run({
  args,
  plan,
  settings,
  read,
  send,
}: Job<FixArgs & { path: string }, CopyPiece>): Promise<FixResult> {
  const detectors = [...plan.detectors, ...(args.patterns ?? []).map(patternDetector)];
  const secondReader = `${DIST}second-reader.js`;
  const labels = labelTests(args.labels ?? [], settings.terms);
  const copy = new CopyName(fileNameOf(args.output ?? args.path), plan);
  const setup = {
    ...settings,
    ...args,
    labels,
    notes: args.patterns?.length ? NOTES_WITH_PATTERNS : undefined,
    measureGaps,
    plan: { ...plan, detectors, path: args.path, copy },
    secondReader,
    onStep,
    onStage,
  };
  setHeapGrowth(HEAP_GROWTH_PERCENT);
  const fixed = await fixDocument(read(), setup).finally(() => setHeapGrowth(0));
  const { bytes, ...result } = copy.applyTo(fixed, args);
  for (let offset = 0; bytes && offset <= bytes.length; offset += PIECE_BYTES)
    await send({ bytes: bytes.subarray(offset, offset + PIECE_BYTES), offset, total: bytes.length });
  return result;
}
