// The parts that the report and the server's page share. They run in Node and in the browser.
import type { Finding, Incomplete } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import { describePages } from "../reporters/wording.ts";
import { counted } from "../text/printable.ts";
import { type Content, html, type Markup } from "./markup.ts";
import type { Numbered } from "./outlines.ts";

const STATUS_WORDS = { leak: "Leaks", incomplete: "Not fully checked", clean: "No leak found" };
export const SEVERITY_WORDS = { error: "Error", warning: "Warning", info: "Info" };

/** Advice on more findings than this names their detector, and not their numbers. */
const MOST_NAMED = 5;

export type Advisers = ReadonlyMap<string, { advice?: string }>;

export const WORDMARK = html`<span class="wordmark"><span>redact</span>audit</span>`;

export const statusBadge = (status: FileResult["status"]): Markup =>
  html`<span class="badge ${status}">${STATUS_WORDS[status]}</span>`;

/** Such as "3 pages · 2 errors · 1 warning". */
export function tally({ pages, findings }: FileResult): string {
  const count = (severity: Finding["severity"]): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const counts = { page: pages, error: count("error"), warning: count("warning"), remark: count("info") };
  return Object.entries(counts)
    .flatMap(([noun, number]) => (number > 0 ? counted(number, noun) : []))
    .join(" · ");
}

const recoveredText = (text: string): Markup =>
  html`<p class="recovered"><span class="unseen">Recovered text: </span><bdi>${text}</bdi></p>`;

/** One finding in a list. `number` ties it to its outline. */
export function findingItem(finding: Finding, number: number, actions?: Content): Markup {
  const { severity, detector, location, confidence, message, text } = finding;
  const sureness = confidence !== undefined && `${Math.round(confidence * 100)}% sure`;
  const facts = [location, detector, sureness].filter(Boolean).join(" · ");
  return html`<li class="finding ${severity}" data-finding="${number}" data-detector="${detector}" tabindex="-1">
    <span class="number">${number}</span>
    <p>${message}</p>
    <p class="facts"><b>${SEVERITY_WORDS[severity]}</b> · ${facts}</p>
    ${text ? recoveredText(text) : ""}${actions}
  </li>`;
}

/** Advice marks a setting's name with backticks. */
const withCode = (words: string): Content =>
  words.split("`").map((part, at) => (at % 2 === 1 ? html`<code>${part}</code>` : part));

/** What to do about these findings, once for each detector. Among several, each names its findings. */
export function adviceOn(findings: readonly Numbered[], detectors: Advisers): Markup[] {
  const toMend = findings.filter(([{ severity }]) => severity !== "info");
  const ids = new Set(toMend.map(([{ detector }]) => detector));
  return [...ids].map((id) => {
    const numbers = toMend.flatMap(([{ detector }, number]) => (detector === id ? number : []));
    const about = ids.size > 1 && ` about ${numbers.length > MOST_NAMED ? id : numbers.join(", ")}`;
    const advice = detectors.get(id)?.advice ?? "Remove it from the file, then audit the new file.";
    return html`<p class="advice" data-detector="${id}"><b>What to do${about}.</b> ${withCode(advice)}</p>`;
  });
}

export function uncheckedList(incomplete: readonly Incomplete[]): Content {
  const pagesOf = new Map<string, number[]>();
  for (const { page, reason } of incomplete) {
    const pages = pagesOf.get(reason) ?? [];
    if (page) pages.push(page);
    pagesOf.set(reason, pages);
  }
  const items = [...pagesOf].map(
    ([reason, pages]) =>
      html`<li><b>Not checked${pages.length > 0 && `, ${describePages(pages)}`}.</b> ${reason}</li>`,
  );
  return items.length > 0 && html`<ul class="unchecked">${items}</ul>`;
}
