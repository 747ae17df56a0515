import type { Severity } from "@redact-audit/core/model/finding";
import type { Summary } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import { VERDICT_WORDS } from "../wording/verdicts.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { figure } from "./overview.ts";
import { type Detectors, SEVERITY_WORDS, titleOf } from "./parts.ts";

/** The verdict in one line. It never reports a clean run if something was not checked. */
export function headline({ files, leak, incomplete, review }: Summary): string {
  const subject = (count: number): string =>
    files === 1 ? "This file" : `${figure(count)} of ${counted(files, "file")}`;
  if (leak > 0) return `${VERDICT_WORDS.leak} ${subject(leak).toLowerCase()}`;
  if (incomplete > 0) return `${subject(incomplete)} could not be fully checked`;
  if (review) return `${subject(review)} ${review === 1 ? "needs" : "need"} review`;
  return files === 0 ? "There were no files to check" : "No leak was found";
}

function nextStep({ leak, incomplete, review }: Summary, leavesOut: boolean): string {
  if (leak > 0) {
    const others = `${counted(incomplete, "more file")} could not be fully checked, and must wait too.`;
    return `Content that should be gone can be recovered. Fix each error before release.${incomplete > 0 ? ` ${others}` : ""}`;
  }
  if (incomplete > 0) return "No leak was found in the rest, but the unchecked parts may contain one.";
  if (review) return "Some items need review. Look at the places below before release.";
  return leavesOut ? "The items below were left out." : "There is nothing to fix.";
}

export function verdictSection(summary: Summary, leavesOut: boolean): Markup {
  const { files, errors, warnings } = summary;
  return html`<section class="verdict">
    <h1>${headline(summary)}</h1>
    <p class="lead">${nextStep(summary, leavesOut)}</p>
    <p class="facts">${counted(files, "file")} · ${counted(errors, "error")} · ${counted(warnings, "warning")}</p>
  </section>`;
}

/** In the time zone of the machine that writes the report. */
export const writtenAt = (date: Date): Markup =>
  html`<time datetime="${date.toISOString()}">${date.toLocaleString("en-US", {
    year: "numeric",
    month: "long",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
  })}</time>`;

export const leftOutList = (lines: readonly string[]): Content =>
  lines.length > 0 &&
  html`<ul class="left-out" aria-label="Left out">${lines.map((line) => html`<li>${line}</li>`)}</ul>`;

/** Says whether the report is safe to share. */
export const maskingNote = (reveal: boolean, unlearned: number): Markup =>
  reveal
    ? html`<p class="callout warning"><b>This report shows the recovered text.</b> Protect it as you
        would the unredacted documents.</p>`
    : html`<p class="facts"><b>The recovered text is not in this report,</b> and its distinctive words are grayed out in every picture.
        The rest of each page is shown unchanged.${
          unlearned > 0 &&
          html` <b>${counted(unlearned, "file")} with findings ${unlearned > 1 ? "were" : "was"} not read again, so
            words that are hidden there may be legible in the pictures of other files.</b>`
        }</p>`;

/** The script shows these and fills in their counts, so they stay hidden when scripts are off. */
export function filters(
  severities: ReadonlySet<Severity>,
  ids: ReadonlySet<string>,
  detectors: Detectors,
): Markup {
  const present = (["error", "warning", "info"] as const).filter((severity) => severities.has(severity));
  const boxes = present.map(
    (severity) => html`<label class="chip"><input type="checkbox" name="severity" value="${severity}" checked>
      ${SEVERITY_WORDS[severity]} <span class="facts"></span></label>`,
  );
  const options = [...ids]
    .map((id) => ({ id, title: titleOf(id, detectors) }))
    .sort((a, b) => a.title.localeCompare(b.title, "en"))
    .map(({ id, title }) => html`<option value="${id}" data-title="${title}">${title}</option>`);
  return html`<div class="filters" role="search" aria-label="Filters" hidden>
    <input type="search" name="words" aria-label="Search file names and findings" placeholder="Search files and findings">
    ${boxes}
    ${ids.size > 0 && html`<select name="detector" aria-label="Type of finding"><option value="">All types</option>${options}</select>`}
    <div class="steps"${ids.size === 0 && " hidden"}>
      <span class="position" aria-live="polite"></span>
      <button type="button" data-step="-1" aria-keyshortcuts="k">Previous <kbd>K</kbd></button>
      <button type="button" data-step="1" aria-keyshortcuts="j">Next <kbd>J</kbd></button>
    </div>
    <p role="status"></p>
  </div>`;
}
