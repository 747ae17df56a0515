import type { HiddenCause, Severity, Verdict } from "@redact-audit/analysis/plugin";
import type { Measurements } from "./measure.ts";

interface Rule {
  severity: Severity;
  /** Why it gets this grade, as users see it. */
  reason: string;
  when(measured: Measurements): boolean;
}

const isAny = (cause: HiddenCause, ...causes: HiddenCause[]): boolean => causes.includes(cause);

/** By code, in the order in which they are tried. */
const TABLE = {
  "hidden-unread": {
    severity: "warning",
    reason: "Its content could not be read, so check it in the application.",
    when: ({ unread }) => unread === true,
  },
  "hidden-filler": {
    severity: "info",
    reason: "It is blank, or only says that something was removed.",
    when: ({ isFiller }) => isFiller,
  },
  "hidden-identifier": {
    severity: "error",
    reason: "It has a personal identifier.",
    when: ({ hasIdentifier }) => hasIdentifier,
  },
  "blacked-out-text": {
    severity: "error",
    reason: "It looks redacted, but the words are still there.",
    when: ({ cause }) => isAny(cause, "blacked-out", "covered"),
  },
  "replaced-by-redaction": {
    severity: "error",
    reason: "A reader sees a redaction mark in its place.",
    when: ({ isReplacedByMark }) => isReplacedByMark,
  },
  "possibly-covered": {
    severity: "warning",
    reason: "Open the file to see what it covers.",
    when: ({ cause }) => cause === "maybe-covered",
  },
  "hidden-copy": {
    severity: "info",
    reason: "A reader sees the same elsewhere in the file.",
    when: ({ isShown }) => isShown,
  },
  "hidden-records": {
    severity: "error",
    reason: "It has people's records.",
    when: ({ people }) => people === "records",
  },
  "hidden-by-design": {
    severity: "info",
    reason: "It is a drop-down's list, a preview line or a template's prompt.",
    when: ({ purpose }) => purpose !== undefined,
  },
  "hidden-names": {
    severity: "error",
    reason: "It lists people by name or email address.",
    when: ({ people, cause }) => people === "names" && !isAny(cause, "comment", "notes", "deleted"),
  },
  "hidden-personal-detail": {
    severity: "error",
    reason: "It looks like a name, an address, a date or an amount that someone meant to remove.",
    when: ({ isSpecific, cause, isFileRedacted }) =>
      isSpecific &&
      (isAny(cause, "invisible", "hidden-format", "behind") || (cause === "deleted" && isFileRedacted())),
  },
  "hidden-fragment": {
    severity: "info",
    reason: "It is only a character or two.",
    when: ({ isTiny }) => isTiny,
  },
  "hidden-content": {
    severity: "warning",
    reason: "Check that it may be released.",
    when: () => true,
  },
} satisfies Record<string, Rule>;

type Code = keyof typeof TABLE;

export const RULES = Object.fromEntries(
  Object.entries(TABLE).map(([code, { severity, reason }]) => [code, { code, severity, reason }]),
) as Record<Code, Verdict>;

/** The verdict of the first rule that applies. */
export function grade(measured: Measurements): Verdict {
  const codes = Object.keys(TABLE) as Code[];
  return RULES[codes.find((code) => (TABLE[code] as Rule).when(measured)) ?? "hidden-content"];
}
