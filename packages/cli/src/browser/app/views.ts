// The markup of the desk's parts, each from the state of one file.
import type { Finding } from "@redact-audit/core/model/finding";
import { type Content, html, type Markup } from "../../html/markup.ts";
import type { Numbered } from "../../html/outlines.ts";
import { type Advisers, adviceOn, findingItem, statusBadge, tally, uncheckedList } from "../../html/parts.ts";
import { Gaps } from "../../reporters/gaps.ts";
import { groupBy } from "../../reporters/wording.ts";
import { COVER_DETECTORS } from "../../reporters/xray.ts";
import { one } from "../dom.ts";
import type { Paper } from "./paper.ts";

const advisers: Advisers = new Map(JSON.parse(one("main").dataset.advice ?? "[]"));

function badgeOf({ result, failure }: Paper): Markup {
  if (result && (result.pages > 0 || result.status === "leak")) return statusBadge(result.status);
  return result || failure
    ? html`<span class="badge incomplete">Not checked</span>`
    : html`<span class="badge busy">Checking</span>`;
}

export const fileItem = (paper: Paper): Content => html`<bdi>${paper.file.name}</bdi> ${badgeOf(paper)}`;

export function verdict(paper: Paper): Content {
  const { result, file } = paper;
  return html`<div>
      <h1><bdi>${file.name}</bdi></h1> ${badgeOf(paper)}
      ${result && html`<span class="facts">${tally(result)}</span>`}
    </div>
    <div class="actions">
      ${result?.status === "leak" && html`<button type="button" class="primary" data-mend="{}">Download mended copy</button>`}
      ${result && html`<button type="button" data-do="report">Download report</button>`}
      <button type="button" data-do="remove">Close file</button>
    </div>
    <p class="notice" hidden></p>`;
}

export const isGap = ({ detector }: Finding): boolean => detector === "width-leak";

function actionOn(finding: Finding, isLifted: boolean): Markup {
  if (isGap(finding)) return html`<button type="button" data-do="lift">Try names in it <kbd>L</kbd></button>`;
  const labels = COVER_DETECTORS.includes(finding.detector)
    ? ["Lift the cover", "Put the cover back"]
    : ["Show the text", "Hide the text"];
  return html`<button type="button" data-do="lift">${labels[Number(isLifted)]} <kbd>L</kbd></button>`;
}

export function listItem({ lifted }: Paper, [finding, number]: Numbered): Markup {
  const text = lifted.get(finding);
  const hasNoText = lifted.has(finding) && !text && html`<p class="facts">There is no text to show.</p>`;
  return findingItem({ ...finding, text }, number, [hasNoText, actionOn(finding, lifted.has(finding))]);
}

const passwordForm = (paper: Paper): Markup =>
  html`<form class="unlock">
    <p><b>${paper.password ? "That password is not right." : "This file is locked."}</b> It has not been checked.</p>
    <label>Its password <input type="password" name="password" required autocomplete="off"></label>
    <button class="primary">Unlock and check</button>
  </form>`;

function places(paper: Paper): Content {
  return [...groupBy(paper.findings, ([{ page }]) => (page ? `Page ${page}` : "Outside the pages"))].map(
    ([title, findings]) => html`<section class="place">
      <h2>${title}</h2>
      <ol class="findings">${findings.map((numbered) => listItem(paper, numbered))}</ol>
      ${adviceOn(findings, advisers)}
    </section>`,
  );
}

const STEPS = html`<div class="steps">
  <button type="button" data-do="previous" aria-keyshortcuts="k">Previous <kbd>K</kbd></button>
  <button type="button" data-do="next" aria-keyshortcuts="j">Next <kbd>J</kbd></button>
</div>`;

export function list(paper: Paper): Content {
  const { report, result, failure, findings } = paper;
  if (failure)
    return [
      uncheckedList([{ reason: failure }]),
      html`<button type="button" data-do="retry">Try again</button>`,
    ];
  if (!report || !result)
    return html`<p class="lead">Looking under every box, and through the rest of the file…</p>`;
  if (paper.isLocked) return passwordForm(paper);
  const gaps = new Gaps();
  gaps.add(result);
  const leftOut = gaps.describe(report).map((line) => html`<p class="facts">${line}</p>`);
  const isSound = result.status === "clean" && findings.length === 0;
  return [
    isSound &&
      html`<p class="all-clear clean"><b>No leak was found.</b> Turn the pages to see that everything that had to go is gone.</p>`,
    uncheckedList(result.incomplete),
    leftOut,
    places(paper),
    findings.length > 1 && STEPS,
  ];
}
