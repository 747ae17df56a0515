import { boxes, type DocumentText, type Observation } from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { fits, isSubstantial } from "./context-match.ts";
import type { Gap } from "./gaps.ts";
import { RULES } from "./rules.ts";

/** A link or a field is on a bar when this share of its box is. */
const ON_BAR = 0.6;
/** In ems. An address is at least this long, and a linked icon is shorter. */
const SHORTEST_ADDRESS = 4;
/** A redaction may link to the law that it cites. An address with a long number is about one case. */
const EXPLAINS_EXEMPTION = /^https?:(?!.*\d{5}).*\b(?:exemptions?|uscode|foia\.gov)\b/i;
const PERSONAL = /^(?:mailto|tel|sms):/i;

/** Whether a link leads to the web or to a person, and not to a file or a place in one. */
export const isAddress = (text: string): boolean => /^(?:[a-z][a-z\d+-]+:|www\.|[\w.+-]+@)/i.test(text);

/** A black button is a link too, but it is not in a sentence and does not lead to a person. */
function wasAddress(text: string, { ems = Infinity, before, after }: Gap): boolean {
  if (EXPLAINS_EXEMPTION.test(text)) return false;
  return ems >= SHORTEST_ADDRESS && (PERSONAL.test(text) || before.inLine + after.inLine > 0);
}

/** Grades a link or a hidden field that was left behind where words were redacted. */
export function gradeOnBar(entry: DocumentText, gaps: ReadonlyMap<number, Gap[]>): Observation | undefined {
  const { text, bbox, kind, location, page, former } = entry;
  // A field that is on no page is hidden too.
  const isHiddenField = kind === "value" && (entry.subtype === undefined || page === undefined);
  if (!bbox || !(kind === "link" ? isAddress(text) : isHiddenField)) return undefined;
  // A deleted link could belong to any page, so it must also fill the bar.
  const isAt = (gap: Gap): boolean =>
    boxes.shareIn(bbox, gap.bbox) >= ON_BAR &&
    (page !== undefined || boxes.shareIn(gap.bbox, bbox) >= ON_BAR);
  const gap = (page ? gaps.get(page) : [...gaps.values()].flat())?.find(isAt);
  if (!gap || !isSubstantial(text) || !(kind === "link" ? wasAddress(text, gap) : fits(text, gap)))
    return undefined;
  const rule = RULES[kind === "link" ? "link-on-bar" : "hidden-field-on-bar"];
  return graded(rule, { text, location, former, page: gap.page, bbox: gap.bbox });
}
