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
export function judgeOnBar(entry: DocumentText, gaps: ReadonlyMap<number, Gap[]>): Observation | undefined {
  const { text, bbox, kind, location, page } = entry;
  if (!bbox) return undefined;
  // A deleted link may be of any page, so it must fill the bar too.
  const isAt = (gap: Gap): boolean =>
    boxes.shareIn(bbox, gap.bbox) >= ON_BAR &&
    (page !== undefined || boxes.shareIn(gap.bbox, bbox) >= ON_BAR);
  const gap = (page ? gaps.get(page) : [...gaps.values()].flat())?.find(isAt);
  if (!gap || !isSubstantial(text) || !(kind === "link" ? wasAddress(text, gap) : fits(text, gap)))
    return undefined;
  const message =
    kind === "link"
      ? "A link on redacted words still has its target."
      : "A hidden form field on a bar still has its value.";
  return { message, text, location, page: gap.page, bbox: gap.bbox };
}
