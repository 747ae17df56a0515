// The parts that the report and the server's page share. They run in Node and in the browser.

import type { ReportContext } from "@redact-audit/core/api/reporter";
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { Finding, Incomplete } from "@redact-audit/core/model/finding";
import { adviceFor } from "@redact-audit/core/model/finding-advice";
import type { FileResult } from "@redact-audit/core/model/report";
import { counted } from "@redact-audit/core/text/printable";
import { describeCount, type Group, locationOfGroup } from "../wording/groups.ts";
import { describePages, linesOf } from "../wording/results.ts";
import { headingOfNote, reviewNotes } from "../wording/review.ts";
import { describeRedactions, VERDICT_WORDS, verdictOf } from "../wording/verdicts.ts";
import { type Content, html, type Markup } from "./markup.ts";
import type { Numbered } from "./outlines.ts";

export const SEVERITY_WORDS = { error: "Error", warning: "Warning", info: "Info" };

/** Advice for more findings than this gives their title instead of their numbers. */
const MOST_NAMED = 5;

export type Detectors = ReportContext["detectors"];

export const titleOf = (id: string, detectors: Detectors): string => detectors.get(id)?.title ?? id;

/** The heading over the findings of one page, or over those that are on no page. */
export const placeHeading = (page: number | undefined, pageCount: number): string =>
  page ? `Page ${page}` : pageCount > 0 ? "Elsewhere in the file" : "In the file";

export const WORDMARK = html`<span class="wordmark"><span>redact</span>audit</span>`;

export const verdictBadge = (file: FileResult): Markup =>
  html`<span class="badge ${verdictOf(file)}">${VERDICT_WORDS[verdictOf(file)]}</span>`;

/** Such as "3 pages · 2 errors · 1 warning · 9 redactions, 2 failed". */
export function tally(file: FileResult): string {
  const { pages, findings } = file;
  const count = (severity: Finding["severity"]): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const counts = { page: pages, error: count("error"), warning: count("warning"), note: count("info") };
  return Object.entries(counts)
    .flatMap(([noun, number]) => (number > 0 ? counted(number, noun) : []))
    .concat(describeRedactions(file) ?? [])
    .join(" · ");
}

/** A table keeps its rows and cells. Any other control character is spelled out. */
const withBreaks = (text: string): Markup[] =>
  linesOf(text).map((line, index) => html`${index > 0 && html`<br>`}${line}`);

const recoveredText = (text: string): Markup =>
  html`<p class="recovered"><span class="visually-hidden">Recovered text: </span><bdi>${withBreaks(text)}</bdi></p>`;

interface ItemOptions {
  detectors: Detectors;
  verbose?: boolean;
  actions?: Content;
}

/** One finding in a list, or many of one cause. Its number links it to its outlines. */
export function findingItem(
  group: Group,
  number: number,
  { detectors, verbose, actions }: ItemOptions,
): Markup {
  const { severity, detector, code, confidence, message, text } = group[0];
  const certainty =
    group.length === 1 && confidence !== undefined && `${Math.round(confidence * 100)}% confidence`;
  const facts = [locationOfGroup(group), titleOf(detector, detectors), certainty].filter(Boolean).join(" · ");
  return html`<li class="finding ${severity}" data-finding="${number}" data-count="${group.length}"
    data-severity="${severity}" data-detector="${detector}" tabindex="-1">
    <span class="number">${number}</span>
    <p>${message}${group.length > 1 && html`<b>${describeCount(group)}</b>`}</p>
    <p class="facts"><b>${SEVERITY_WORDS[severity]}</b> · ${facts}${verbose && code && html` · <code>${code}</code>`}</p>
    ${text ? recoveredText(text) : ""}${actions}
  </li>`;
}

/** Advice marks a setting's name with backticks. */
const withCode = (words: string): Content =>
  words.split("`").map((part, at) => (at % 2 === 1 ? html`<code>${part}</code>` : part));

/** What to do about these findings, once for each piece of advice. If there are several, each names its findings. */
export function adviceOn(findings: readonly Numbered[], detectors: Detectors): Markup[] {
  const adviceOf = ({ detector, code }: Finding): string => adviceFor(detectors.get(detector), code) ?? "";
  const toFix = findings.filter(([{ severity }]) => severity !== "info");
  const groups = groupBy(toFix, ([finding]) => `${finding.detector} ${adviceOf(finding)}`);
  const advised = [...groups.values()].filter(([[first]]) => adviceOf(first));
  return advised.map((group) => {
    const [[first]] = group;
    const [id, advice] = [first.detector, adviceOf(first)];
    const numbers = [...new Set(group.map(([, number]) => number))];
    const about =
      groups.size > 1 &&
      ` about ${numbers.length > MOST_NAMED ? `"${titleOf(id, detectors)}"` : numbers.join(", ")}`;
    return html`<p class="advice" data-detector="${id}"><b>What to do${about}.</b> ${withCode(advice)}</p>`;
  });
}

export function uncheckedList(incomplete: readonly Incomplete[]): Content {
  const items = [...groupBy(incomplete, ({ reason }) => reason)].map(([reason, entries]) => {
    const pages = entries.flatMap(({ page }) => page ?? []);
    return html`<li><b>Not checked${pages.length > 0 && `, ${describePages(pages)}`}.</b> ${reason}</li>`;
  });
  return items.length > 0 && html`<ul class="unchecked">${items}</ul>`;
}

export function reviewList(file: FileResult): Content {
  const items = reviewNotes(file).map(
    (note) => html`<li><b>${headingOfNote(note, verdictOf(file))}.</b> ${note.message}</li>`,
  );
  return items.length > 0 && html`<ul class="unchecked review">${items}</ul>`;
}
