import { groupBy } from "@redact-audit/core/collections/group-by";
import { counted } from "@redact-audit/core/text/printable";
import { describePages } from "@redact-audit/reporters/wording/results";
import { headingOfNote, reviewNotes } from "@redact-audit/reporters/wording/review";
import { describeRedactions } from "@redact-audit/reporters/wording/verdicts";
import type { JSX } from "preact";
import type { ReleaseFile } from "../../state/release-file.ts";
import { plain, titleOf } from "../../wording/plain.ts";

/** What the check covered in one file, and what it did not. */
export function Coverage({ file }: { file: ReleaseFile }): JSX.Element | null {
  const [check, result] = [file.check.value, file.audited.value];
  if (check.state !== "checked" || !result) return null;
  const { pages, findings, incomplete, notes = [], allowed } = result;
  const { skipped } = check.report;
  const facts = new Set([
    [pages > 0 && counted(pages, "page"), describeRedactions(result)].filter(Boolean).join(" · "),
    ...notes.filter(({ review }) => !review).map(({ message }) => plain(message)),
    skipped.length > 0
      ? `Not checked for: ${skipped.map(({ detector }) => titleOf(detector)).join("; ")}.`
      : "",
    allowed ? `This server is set to pass ${counted(allowed, "finding")} in this file.` : "",
  ]);
  return (
    <>
      {findings.length === 0 && file.verdict.value === "clean" && (
        <p class="all-clear callout clean">
          <b>No leak was found.</b>
        </p>
      )}
      {[...groupBy(incomplete, ({ reason }) => plain(reason))].map(([reason, entries]) => (
        <p key={reason} class="callout incomplete">
          <b>
            Not checked
            {entries.some(({ page }) => page) && `, ${describePages(entries.map(({ page }) => page))}`}.
          </b>{" "}
          {reason}
        </p>
      ))}
      {reviewNotes(result).map((note) => (
        <p key={note.detector + note.message} class="callout review">
          <b>{headingOfNote(note, file.verdict.value)}.</b> {plain(note.message)}
        </p>
      ))}
      {[...facts].filter(Boolean).map((fact) => (
        <p key={fact} class="facts">
          {fact}
        </p>
      ))}
    </>
  );
}
