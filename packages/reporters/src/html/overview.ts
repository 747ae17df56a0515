// The first screen's lists: which files have each verdict, and what to do with them.
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { FileResult, Summary } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import type { PassedFiles } from "../wording/triage.ts";
import { VERDICT_WORDS, VERDICTS, type Verdict, verdictCounts, verdictOf } from "../wording/verdicts.ts";
import { type Content, html, type Markup } from "./markup.ts";

/** A longer list of files with no findings starts collapsed. */
const MOST_OPEN = 10;

const NEXT_STEPS: Record<Verdict, string> = {
  leak: "Fix these, then audit the new files. The worst come first.",
  incomplete: "Clear up the cause and audit again, or check these by hand.",
  review: "Look at the marked places before release.",
  clean: "Nothing to fix in what was checked.",
};

/** What the overview keeps of a file that has a part of its own in the report. */
export interface Entry {
  id: string;
  path: string;
  verdict: Verdict;
  isIncomplete: boolean;
  facts: string;
}

export const figure = (count: number): string => count.toLocaleString("en");

export function entryOf(file: FileResult, id: string): Entry {
  const [facts = ""] = (["error", "warning"] as const).flatMap((severity) => {
    const { length } = file.findings.filter((finding) => finding.severity === severity);
    return length > 0 ? counted(length, severity) : [];
  });
  return { id, path: file.path, verdict: verdictOf(file), isIncomplete: file.incomplete.length > 0, facts };
}

const nameOf = (path: string): string => path.slice(path.search(/[^/\\]*$/));

/** Shows a file by its name alone on screen, unless another file of the report has the same name. */
function namer(paths: readonly string[]): (path: string) => Markup {
  const named = groupBy(paths, nameOf);
  return (path) => {
    const name = nameOf(path);
    if (!name || name === path || named.get(name)?.length !== 1) return html`<bdi>${path}</bdi>`;
    return html`<bdi title="${path}"><span class="folder">${path.slice(0, -name.length)}</span>${name}</bdi>`;
  };
}

const unnamed = (count: number): Content =>
  count > 0 && html`<li class="facts">and ${figure(count)} more, not named or searched here</li>`;

/** `also` are files that count under a worse verdict, so that the counts add up, and belong under this one too. */
function group(verdict: Verdict, count: number, items: Content, also: readonly Entry[]): Markup {
  const words = VERDICT_WORDS[verdict];
  const label = html`<span>${words}</span> <b>${figure(count)}</b>${
    also.length > 0 &&
    html` <span class="also">plus ${figure(also.length)} counted under “${VERDICT_WORDS.leak}”</span>`
  }`;
  if (count + also.length === 0) return html`<div class="group"><p class="count">${label}</p></div>`;
  return html`<div class="group ${verdict}" data-total="${count}">
    <a class="count" href="#${count > 0 ? verdict : also[0].id}">${label}</a>
    <div class="listing" data-title="${words}">
      <p class="facts">${NEXT_STEPS[verdict]}</p>
      <ol aria-label="${words}">${items}</ol>
      <button type="button" class="more" aria-expanded="false">Show all</button>
    </div>
  </div>`;
}

/** `entries` are in the report's order, the worst first. */
export function overview(summary: Summary, entries: readonly Entry[], passed: PassedFiles): Markup {
  const lists = [passed.redacted, passed.unredacted, passed.others];
  const passedPaths = lists.flatMap(({ files }) => files.map(({ path }) => path));
  const show = namer([...entries.map(({ path }) => path), ...passedPaths]);
  const link = ({ id, path }: Entry, facts: string, isCounted: boolean): Markup =>
    html`<li data-file="${id}"${isCounted && " data-counted"}><a href="#${id}">${show(path)}</a>
      <span class="facts">${facts}</span></li>`;
  const alsoIncomplete = entries.filter(({ verdict, isIncomplete }) => verdict === "leak" && isIncomplete);
  const counts = verdictCounts(summary);
  const groups = VERDICTS.map((verdict) => {
    const also = verdict === "incomplete" ? alsoIncomplete : [];
    const items = [
      entries.filter((entry) => entry.verdict === verdict).map((entry) => link(entry, entry.facts, true)),
      also.map((entry) => link(entry, "also leaks", false)),
      verdict === "clean" && [
        passedPaths.map((path) => html`<li data-passed data-counted>${show(path)}</li>`),
        unnamed(lists.reduce((sum, { count }) => sum + count, -passedPaths.length)),
      ],
    ];
    return group(verdict, counts[verdict], items, also);
  });
  return html`<nav class="overview" aria-label="Files by verdict">${groups}</nav>`;
}

const passedList = ({ files, count }: PassedFiles["others"], kind: string): Content =>
  count > 0 &&
  html`<details class="no-findings" data-total="${count}"${count <= MOST_OPEN && " open"}>
    <summary>${counted(count, "file")} with ${kind}<span class="shown"></span></summary>
    <ul>${files.map(
      ({ path, redactions }) =>
        html`<li data-passed><bdi>${path}</bdi>${!!redactions && html` <span class="facts">${counted(redactions, "redaction")}</span>`}</li>`,
    )}${unnamed(count - files.length)}</ul>
  </details>`;

/** The files with nothing to report, at the report's end. */
export const passedSections = ({ redacted, unredacted, others }: PassedFiles): Content => [
  passedList(redacted, "redactions and no leak found"),
  passedList(unredacted, "no redactions and no leak found"),
  passedList(others, "no findings"),
];
