import type { Page } from "@redact-audit/core/api/page";
import { overlaps, shareIn } from "@redact-audit/core/geometry/box";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import type { Finding } from "@redact-audit/core/model/finding";
import { foldText } from "@redact-audit/core/text/fold";
import type { PageEdit } from "../model/edits.ts";
import type { FixContext, OpenedFile } from "../model/fix-context.ts";
import { MOSTLY } from "./marks.ts";

const FROM_PATTERN = /^pattern-\d+$/;

/** Whether a `--pattern` such as `\d` has matched one of this run's own labels. */
function isOwnLabel({ code = "", bbox, text = "" }: Finding, page: Page, { ownLabels }: FixContext): boolean {
  if (!bbox || !FROM_PATTERN.test(code)) return false;
  return page.covers().some((cover) => {
    if (shareIn(bbox, cover.bbox) < MOSTLY) return false;
    const printed = foldText(cover.label);
    return ownLabels.has(printed) && printed.includes(foldText(text));
  });
}

/** Leaves out a pattern's matches in what a copy tells a screen reader, such as the word "Redacted". */
export async function withoutOwnAnnouncements(
  findings: Finding[],
  file: OpenedFile,
  context: FixContext,
): Promise<Finding[]> {
  const isMatch = ({ code = "" }: Finding): boolean => FROM_PATTERN.test(code);
  if (file.bytes === context.inputBytes || !findings.some(isMatch)) return findings;
  const own = (await file.model.texts()).filter(
    ({ kind, text }) => kind === "actual-text" && context.ownLabels.has(foldText(text)),
  );
  const isOwn = ({ location, text = "" }: Finding): boolean =>
    own.some((entry) => entry.location === location && entry.text.includes(text));
  return findings.filter((finding) => !(isMatch(finding) && isOwn(finding)));
}

/** The findings of a page, each with the label for its bar. */
export function labeled(
  findings: readonly Finding[],
  page: Page | undefined,
  context: FixContext,
): Finding[] {
  return findings.flatMap((finding) => {
    if (page && isOwnLabel(finding, page, context)) return [];
    const label =
      finding.label ?? context.labels?.find(({ appliesTo }) => appliesTo(finding))?.label ?? context.label;
    return label ? { ...finding, label } : finding;
  });
}

/** Takes the label off a finding that gets no bar, such as white text. */
export function withDrawnLabel(given: Finding, edits: ReadonlyMap<number, PageEdit>): Finding {
  const { label, ...finding } = given;
  const { page = 0, bbox } = finding;
  if (!label || !bbox) return finding;
  const bars = edits.get(page)?.bars ?? [];
  return bars.some((bar) => bar.label === label && overlaps(boundsOf([bar.outline]), bbox)) ? given : finding;
}
