import type { Severity } from "@redact-audit/core/model/finding";
import type { FileResult, Summary } from "@redact-audit/core/model/report";
import { counted } from "../text/printable.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { SEVERITY_WORDS, statusBadge, tally } from "./parts.ts";

/** Fewer files than this need no contents. */
const FEWEST_IN_CONTENTS = 3;
/** A longer list of files starts folded. */
const MOST_UNFOLDED = 10;

const figure = (count: number): string => count.toLocaleString("en");

/** The verdict in a line. It never says that all is well while something went unchecked. */
export function headline({ files, leak, incomplete }: Summary): string {
  const subject = (count: number): string =>
    files === 1 ? "This file" : `${figure(count)} of ${counted(files, "file")}`;
  if (leak > 0) return `${subject(leak)} ${leak === 1 ? "leaks" : "leak"}`;
  if (incomplete > 0) return `${subject(incomplete)} could not be fully checked`;
  return files === 0 ? "There was no file to check" : "No leak was found";
}

function nextStep({ leak, incomplete, warnings }: Summary, leavesOut: boolean): string {
  if (leak > 0) return "Something that should be gone can still be got out. Mend each error before release.";
  if (incomplete > 0) return "No leak was found in the rest, but what was not checked may hold one.";
  if (warnings > 0) return "The warnings are worth a look before release.";
  return leavesOut ? "That does not cover what is listed below." : "There is nothing to mend.";
}

export function verdictSection(summary: Summary, leftOut: readonly string[]): Markup {
  const { leak, incomplete, clean, errors, warnings } = summary;
  const counts: [string, string, number][] = [
    ["leak", "Files that leak", leak],
    ["incomplete", "Not fully checked", incomplete],
    ["clean", "No leak found", clean],
    ["error", "Errors", errors],
    ["warning", "Warnings", warnings],
  ];
  return html`<section class="verdict">
    <h1>${headline(summary)}</h1>
    <p class="lead">${nextStep(summary, leftOut.length > 0)}</p>
    <dl class="counts">${counts.map(
      ([tone, label, count]) =>
        html`<div class="${count > 0 && tone}"><dt>${label}</dt><dd>${figure(count)}</dd></div>`,
    )}</dl>
    ${leftOut.length > 0 && html`<ul class="left-out">${leftOut.map((line) => html`<li>${line}</li>`)}</ul>`}
  </section>`;
}

export const contentsEntry = (file: FileResult, id: string): Markup =>
  html`<li><a href="#${id}"><bdi>${file.path}</bdi></a> ${statusBadge(file.status)}
    <span class="facts">${tally(file)}</span></li>`;

export const contents = (entries: readonly Markup[]): Content =>
  entries.length >= FEWEST_IN_CONTENTS &&
  html`<details class="contents"${entries.length <= MOST_UNFOLDED && " open"}>
    <summary>${counted(entries.length, "file")} to look at</summary><ul>${entries}</ul>
  </details>`;

/** Whether the report may be passed on. */
export const secrecyNote = (reveal: boolean): Markup =>
  reveal
    ? html`<p class="secrecy revealed"><b>This report shows the recovered text.</b> Guard it as you would the
        unredacted papers.</p>`
    : html`<p class="secrecy"><b>What was found is left out of this report,</b> and blanked in its pictures. The
        rest of each pictured page is as it is in the file.</p>`;

/** The script shows these, so that a reader without one meets no dead control. */
export function filters(
  severities: ReadonlyMap<Severity, number>,
  detectors: ReadonlyMap<string, number>,
): Content {
  const boxes = (["error", "warning", "info"] as const)
    .filter((severity) => severities.has(severity))
    .map(
      (
        severity,
      ) => html`<label class="chip"><input type="checkbox" name="severity" value="${severity}" checked>
        ${SEVERITY_WORDS[severity]} <span class="facts">${figure(severities.get(severity) ?? 0)}</span></label>`,
    );
  const options = [...detectors.keys()]
    .sort()
    .map((id) => html`<option value="${id}">${id} (${figure(detectors.get(id) ?? 0)})</option>`);
  return html`<div class="filters" role="search" aria-label="Filters" hidden>
    <input type="search" name="words" aria-label="Search file names and findings" placeholder="Search files and findings">
    ${boxes}
    <select name="detector" aria-label="Detector"><option value="">Every detector</option>${options}</select>
    <p class="facts" role="status"></p>
    <div class="steps">
      <button type="button" data-step="-1" aria-keyshortcuts="k">Previous <kbd>K</kbd></button>
      <button type="button" data-step="1" aria-keyshortcuts="j">Next <kbd>J</kbd></button>
    </div>
  </div>`;
}

/** The files with nothing to report, of which only the first may be named. */
export const quietSection = (paths: readonly string[], count: number): Content =>
  count > 0 &&
  html`<details class="quiet"${count <= MOST_UNFOLDED && " open"}>
    <summary>${counted(count, "file")} with no findings</summary>
    <ul>${paths.map((path) => html`<li><bdi>${path}</bdi></li>`)}
      ${count > paths.length && html`<li>and ${figure(count - paths.length)} more</li>`}</ul>
  </details>`;
