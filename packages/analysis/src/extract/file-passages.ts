import { within } from "@redact-audit/core/audit/places";
import type { PageRange } from "@redact-audit/core/config/page-ranges";
import type { Problem } from "@redact-audit/core/model/finding";
import type { OpenFile } from "@redact-audit/core/model/format";
import type { HiddenCause } from "@redact-audit/core/model/hidden";
import type { DocumentText } from "@redact-audit/core/model/stores";
import { passagesOfPage } from "./page-passages.ts";
import { type Container, isVisible, partsOf } from "./parts.ts";
import type { Passage } from "./passage.ts";
import type { Reading, ReadingPlan } from "./read-page.ts";

export interface PassageOptions {
  /** Reads by OCR the pages that have no text. Without it, they are not searched. */
  ocr: boolean;
  pages?: readonly PageRange[];
  /** The caller wants nothing but visible text, so some of the rest is not even read. */
  visibleOnly?: boolean;
}

export const NEEDS_OCR = {
  code: "needs-ocr",
  reason: "The page may show words that are not stored as text, and OCR is off.",
};
const UNDECODED = {
  code: "undecodable-text",
  reason:
    "The page has concealed words that cannot be searched, because their font does not map them to characters.",
};

/** These are kept beside a file's content. Any other cause hides a part of the content itself. */
const BESIDE_CONTENT: readonly HiddenCause[] = ["deleted", "cached", "alternative", "comment", "notes"];

/** Each passage costs a message to the host, so those of small texts go together. */
const PASSAGES_PER_STEP = 500;

function passageOfText(source: DocumentText): Passage {
  const { text, location, page, hidden } = source;
  const unseen = hidden && !BESIDE_CONTENT.includes(hidden.cause) ? "concealed" : "residue";
  return { state: isVisible(source) ? "visible" : unseen, ...(page && { page }), location, text };
}

/** The pages and boxes of an embedded file are not those of the outer one, so its places are given in words. */
function embedded(passage: Passage, container: Container | undefined): Passage {
  if (!container) return passage;
  const { page, location, bbox: _bbox, boxes: _boxes, ...rest } = passage;
  const state = container.visible ? passage.state : "residue";
  return { ...rest, state, location: within(container.location, page, location) };
}

const read = (reading: Reading) => ({
  value: passagesOfPage(reading),
  problems: [reading.needsOcr ? NEEDS_OCR : [], reading.concealsUndecoded ? UNDECODED : []].flat(),
});

/** All that a search looks through, a step at a time. Nothing in it is masked. */
export async function* passagesOfFile(
  source: OpenFile,
  { ocr, pages, visibleOnly = false }: PassageOptions,
  plan: ReadingPlan,
): AsyncGenerator<{ passages: Passage[]; incomplete: Problem[] }> {
  const passages: Passage[] = [];
  for await (const part of partsOf(source, { plan, options: { ocr }, pages, visibleOnly, read })) {
    if (part.type === "page") passages.push(...part.value.map((each) => embedded(each, part.container)));
    if (part.type === "text") passages.push(embedded(passageOfText(part.text), part.container));
    if (part.type !== "text" || passages.length >= PASSAGES_PER_STEP)
      yield { passages: passages.splice(0), incomplete: part.type === "problem" ? [part.problem] : [] };
  }
  yield { passages, incomplete: [] };
}
