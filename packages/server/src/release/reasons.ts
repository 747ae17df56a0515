// Why a file has its verdict, in a sentence.
import type { FileResult } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import { reviewNotes } from "@redact-audit/reporters/wording/review";
import { describeRedactions, verdictOf } from "@redact-audit/reporters/wording/verdicts";

/** Puts one of the audit's messages in the words that suit its reader. */
export type Reword = (message: string) => string;

export function reasonFor(result: FileResult, reword: Reword): string {
  const firstOf = ([first, ...others]: readonly string[], noun: string): string =>
    `${reword(first)}${others.length > 0 ? ` And ${counted(others.length, `more ${noun}`)}.` : ""}`;
  const { findings, incomplete, baselined } = result;
  const messagesOf = (wanted: string): string[] =>
    findings.flatMap(({ severity, message }) => (severity === wanted ? message.split(/(?<=\.) /)[0] : []));
  const unchecked = [...new Set(incomplete.map(({ reason }) => reason))];
  switch (verdictOf(result)) {
    case "leak":
      return (
        firstOf(messagesOf("error"), "leak") +
        (unchecked.length > 0 ? " Part of the file was not checked." : "")
      );
    case "incomplete":
      return firstOf(unchecked, "problem");
    case "review":
      return firstOf(
        [...messagesOf("warning"), ...reviewNotes(result).map(({ message }) => message)],
        "warning",
      );
    case "clean": {
      const facts = baselined ? `you accepted ${counted(baselined, "finding")}` : describeRedactions(result);
      return facts ? `${facts[0].toUpperCase()}${facts.slice(1)}.` : "";
    }
  }
}
