import type { Severity } from "@redact-audit/core/model/finding";
import type { CheckedWith, FileResult, Summary } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import { type Content, html } from "../html/markup.ts";
import { type Detectors, titleOf } from "../html/parts.ts";
import { titleOfPreset } from "../wording/presets.ts";
import { describeIncomplete, placeOf } from "../wording/results.ts";
import { describeReview, reviewNotes } from "../wording/review.ts";
import { VERDICT_WORDS, VERDICTS, type Verdict, verdictCounts, verdictOf } from "../wording/verdicts.ts";

const MEANINGS: Record<Verdict, string> = {
  leak: "Content that should not be released was found.",
  incomplete: "Some content could not be read. Treat those files as unchecked.",
  review: "No error was found, but a person must look at the warnings and at what was not searched.",
  clean: "The checks named below found nothing that can be recovered, within the limits stated.",
};

const ENGINE_NAMES = new Map([
  ["mupdf", "MuPDF"],
  ["pdfjs", "PDF.js"],
]);

/** The same limits as in the manual's "What a clean result proves". */
export const LIMITS = html`<p>This records automated checks of the exact files listed. It is not legal advice, and it does
  not show:</p><ul>
  <li>that the right things were redacted, or that an exemption applies. A name in plain sight is reported only if it was
    on a term list or was redacted elsewhere in a way that the checks could see;</li>
  <li>that nothing can be inferred from the context, from the width of a gap, or from another copy;</li>
  <li>that pictures hold nothing sensitive. They are searched only with OCR, which can misread handwriting and poor
    scans. Faces, and data that was hidden on purpose, are not looked for.</li></ul>
  <p>The number of redactions is an estimate: words that were deleted and left no mark are not counted. A file that has
  changed since, and so has another SHA-256, is not covered.</p>`;

/** The worst verdict of any file, and how many files have each. */
export function resultSection(summary: Summary, hasGaps: boolean): Content {
  if (summary.files === 0) return html`<p class="result"><strong>No document was audited</strong></p>`;
  const counts = verdictCounts(summary);
  const present = VERDICTS.filter((verdict) => counts[verdict] > 0);
  const [worst] = present;
  const parts = present.map((verdict) => `${VERDICT_WORDS[verdict]}: ${counted(counts[verdict], "file")}.`);
  const accepted = summary.heldBack ? ` Not counted: ${counted(summary.heldBack, "accepted finding")}.` : "";
  const gaps = hasGaps ? " See “What was not checked”." : "";
  return html`<p class="result"><strong>${VERDICT_WORDS[worst]}</strong>
    ${MEANINGS[worst]} ${parts.join(" ")}${accepted}${gaps}</p>`;
}

/** A finding of a check with one of these levels never stops a release. */
const LEVEL_WORDS: Record<Severity, string> = {
  error: "",
  warning: " (warns only)",
  info: " (informs only)",
};

export function settingsList(checks: CheckedWith, detectors: Detectors): Content {
  const { version, backend, presets, customized, termLists, filesWithOriginals, ocr } = checks;
  const originals = filesWithOriginals
    ? `Compared with ${counted(filesWithOriginals, "file")} of the release`
    : "None, so the files were not searched for what was properly redacted";
  const changes = customized ? ", with the user's own choice or settings of checks" : "";
  const names = checks.detectors.map(({ id, severity }) => titleOf(id, detectors) + LEVEL_WORDS[severity]);
  return html`<dl>
    <dt>Program</dt><dd>redact-audit ${version}, reading PDFs with ${ENGINE_NAMES.get(backend) ?? backend}</dd>
    <dt>Settings</dt><dd>${presets.map(titleOfPreset).join(", ") || "None"}${changes}</dd>
    <dt>Checks</dt><dd>${names.join("; ") || "None"}</dd>
    ${ocr && html`<dt>Scans</dt><dd>Also searched, with text recognition (OCR)</dd>`}
    <dt>Term lists</dt><dd>${termLists.join(", ") || "None"}</dd>
    <dt>Originals</dt><dd>${originals}</dd></dl>`;
}

export function fileRows(file: FileResult): Content {
  const { path, sha256, pages, pagesLeftOut, redactions, failedRedactions, findings } = file;
  const verdict = verdictOf(file);
  const counts = (["error", "warning"] as const).flatMap((grade) => {
    const { length } = findings.filter(({ severity }) => severity === grade);
    return length > 0 ? counted(length, grade) : [];
  });
  const held = (file.allowed ?? 0) + (file.baselined ?? 0);
  if (held > 0) counts.push(`${held} accepted`);
  const words = VERDICT_WORDS[verdict];
  return html`<tbody><tr><td><bdi>${path}</bdi></td>
    <td class="short">${pagesLeftOut ? `${pages - pagesLeftOut} of ${pages}` : pages || "–"}</td>
    <td class="short">${redactions ?? "unknown"}${!!failedRedactions && ` (${failedRedactions} failed)`}</td>
    <td class="short">${verdict === "clean" ? words : html`<strong>${words}</strong>`}</td></tr>
    <tr><td class="hash" colspan="3">${sha256 ?? "The file could not be read."}</td>
    <td>${counts.join(", ")}</td></tr></tbody>`;
}

export function uncheckedItems(file: FileResult): Content[] {
  const entries = [...file.incomplete.map(describeIncomplete), ...reviewNotes(file).map(describeReview)];
  return entries.map((entry) => html`<li><bdi>${file.path}</bdi>: ${entry}</li>`);
}

export function acceptedRows(file: FileResult, detectors: Detectors): Content[] {
  const { path, accepted = [], allowed = 0, baselined = 0 } = file;
  const row = (place: string, finding: string, reason: string): Content =>
    html`<tbody><tr><td><bdi>${path}</bdi>${place && `, ${place}`}</td><td>${finding}</td><td>${reason}</td></tr></tbody>`;
  const unlisted = allowed + baselined - accepted.length;
  return [
    ...accepted.map((entry) =>
      row(
        placeOf(entry),
        `${entry.message} (${titleOf(entry.detector, detectors)}, ${entry.severity})`,
        entry.reason || "None given",
      ),
    ),
    ...(unlisted > 0 ? [row("", counted(unlisted, "finding"), "Not recorded by the version that ran")] : []),
  ];
}
