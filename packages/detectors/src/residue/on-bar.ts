import { boxes, type DocumentText, type Observation } from "@redact-audit/core/plugin";
import { fits, isSubstantial } from "./echo.ts";
import type { Gap } from "./gaps.ts";

/** A link or a field lies on a bar from this share of its box. */
const ON_BAR = 0.6;
/** In ems. An address is no shorter, and an icon that is a link no longer. */
const SHORTEST_ADDRESS = 4;
const PERSONAL = /^(?:mailto|tel|sms):/i;

/** A black button is a link too, but it stands in no sentence, and leads to no person. */
function wasAddress(text: string, { ems = Infinity, before, after }: Gap): boolean {
  return ems >= SHORTEST_ADDRESS && (PERSONAL.test(text) || before.inLine + after.inLine > 0);
}

/** Judges a link or a hidden field that lies just where the page has a bar: the words went, and it stayed. */
export function judgeOnBar(entry: DocumentText, gaps: readonly Gap[]): Observation | undefined {
  const { text, bbox, kind, location, page } = entry;
  const gap = bbox && gaps.find((each) => boxes.shareIn(bbox, each.bbox) >= ON_BAR);
  if (!gap || !isSubstantial(text) || !(kind === "link" ? wasAddress(text, gap) : fits(text, gap)))
    return undefined;
  const message =
    kind === "link"
      ? "A link on redacted words still has its target."
      : "A hidden form field on a bar still has its value.";
  return { message, text, location, page, bbox: gap.bbox };
}
