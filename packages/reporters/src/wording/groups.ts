// People are shown many findings of one cause as one, with a count. JSON, CSV and SARIF keep each.
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { Finding } from "@redact-audit/core/model/finding";
import { describePages, listSome, messageWithText, placeOf } from "./results.ts";

/** Fewer findings than this are listed one by one. */
const MANY = 4;

/** One finding, or several that differ only in their place. */
export type Group = readonly Finding[];

const causeOf = ({ detector, code, severity, message, text }: Finding): string =>
  JSON.stringify([detector, code, severity, message, text]);

/** An error is fixed where it stands, so its page stays in sight. Saving the file anew drops all its revisions. */
function scopeOf({ severity, former, attachment, page, location }: Finding): string {
  if (former) return `former ${attachment}`;
  return severity === "error" ? `place ${page} ${location}` : `file ${attachment}`;
}

/** In the order of each group's first finding. */
export function groupFindings(findings: readonly Finding[]): Group[] {
  const keyOf = (finding: Finding): string => causeOf(finding) + scopeOf(finding);
  const groups = groupBy(findings, keyOf);
  return findings.flatMap((finding) => {
    const key = keyOf(finding);
    const group = groups.get(key);
    if (!group) return [];
    if (group.length < MANY) return [[finding]];
    groups.delete(key);
    return [group];
  });
}

/** Its first locations, and how many others it has. One is enough where they all have the same remedy. */
export function locationOfGroup(group: Group): string {
  const locations = [...new Set(group.flatMap(({ location }) => location ?? []))];
  return listSome(locations, "; ", group[0].former ? 1 : undefined);
}

export function placeOfGroup(group: Group): string {
  if (group.length === 1) return placeOf(group[0]);
  const pages = group.flatMap(({ page }) => page ?? []);
  return [pages.length > 0 && describePages(pages), locationOfGroup(group)].filter(Boolean).join(", ");
}

export const describeCount = ({ length }: Group): string =>
  length > 1 ? ` (${length.toLocaleString("en")} places)` : "";

export const messageOfGroup = (group: Group): string => messageWithText(group[0]) + describeCount(group);

/** Such as "On page 2: Text is still present under a black box. (12 places)" */
export const describeGroup = (group: Group): string =>
  `${group.some(({ page }) => page) ? "On" : "In"} ${placeOfGroup(group)}: ${messageOfGroup(group)}`;
