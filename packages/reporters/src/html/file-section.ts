import type { ReportContext } from "@redact-audit/core/api/reporter";
import type { FileResult } from "@redact-audit/core/model/report";
import { type Group, groupFindings } from "../wording/groups.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { placeOnPage } from "./off-page.ts";
import { type Numbered, overlay, textOverlay } from "./outlines.ts";
import {
  adviceOn,
  findingItem,
  placeHeading,
  reviewList,
  tally,
  uncheckedList,
  verdictBadge,
} from "./parts.ts";
import { byPage, type Picture } from "./picture.ts";
import type { PagePictures } from "./picture-budget.ts";

export type HtmlContext = Pick<ReportContext, "reveal" | "verbose" | "detectors">;

function figure(
  picture: Picture,
  findings: readonly Numbered[],
  page: number,
  caption: string,
  isLifted = false,
): Markup {
  if ("missing" in picture) return html`<p class="missing"><b>No picture.</b> ${picture.missing}</p>`;
  const { image, width, height } = picture;
  const draw = placeOnPage(
    findings.map(([finding]) => finding),
    picture,
  );
  const drawn = findings.map(([finding, number]): Numbered => [draw(finding), number]);
  // Where two overlap, as a number and the line that it is in do, the longer text is on top.
  const texts =
    isLifted &&
    drawn
      .toSorted(([a], [b]) => (a.text?.length ?? 0) - (b.text?.length ?? 0))
      .map(([finding]) => textOverlay(finding, picture));
  const hasOffPage = drawn.some(([{ isOffPage }]) => isOffPage);
  return html`<figure>
    <div class="page-image">
      <img src="${image}" width="${Math.round(width)}" height="${Math.round(height)}"
        alt="Page ${page}, with its findings outlined">${overlay(picture, drawn, texts)}
    </div>
    <figcaption class="facts">${caption}${hasOffPage && " A dashed outline marks what lies beyond the edge of the page."}</figcaption>
  </figure>`;
}

function figures({ shown, lifted }: PagePictures, findings: readonly Numbered[], page: number): Content {
  if (!lifted || "missing" in shown)
    return figure(shown, findings, page, "The findings are blanked out in this picture.");
  return [
    figure(shown, findings, page, "As a reader sees it."),
    figure(lifted, findings, page, "With the covered areas exposed.", true),
  ];
}

function placeSection(
  page: number | undefined,
  groups: readonly (readonly [group: Group, number: number])[],
  pictures: PagePictures | undefined,
  context: HtmlContext,
  pageCount: number,
): Markup {
  const findings = groups.flatMap(([group, number]) => group.map((finding): Numbered => [finding, number]));
  const isPictured = !!pictures && "image" in pictures.shown;
  return html`<section class="place${isPictured && (pictures.lifted ? " pictured pair" : " pictured")}">
    <header>
      <h3>${placeHeading(page, pageCount)}</h3>
      ${isPictured && html`<button type="button" class="enlarge" aria-pressed="false">Enlarge</button>`}
    </header>
    ${page && pictures && html`<div class="pictures">${figures(pictures, findings, page)}</div>`}
    <div class="words">
      <ol class="findings">${groups.map(([group, number]) => findingItem(group, number, context))}</ol>
      ${adviceOn(findings, context.detectors)}
    </div>
  </section>`;
}

/** One file of the report. What was not checked comes first. */
export function fileArticle(file: FileResult, id: string, content: Content): Markup {
  return html`<article class="file" id="${id}">
    <header><div>
      <h2><bdi>${file.path}</bdi></h2>
      ${verdictBadge(file)}
      <p class="facts">${tally(file)}<span class="shown"></span></p>
    </div></header>
    <div class="content">${uncheckedList(file.incomplete)}${reviewList(file)}${content}</div>
  </article>`;
}

/** A file's findings, page by page. */
export function placeSections(
  file: FileResult,
  pictures: Map<number, PagePictures>,
  context: HtmlContext,
): Markup[] {
  let count = 0;
  return [...byPage(file.findings)].map(([page, findings]) => {
    const numbered = groupFindings(findings).map((group) => [group, ++count] as const);
    return placeSection(page, numbered, page ? pictures.get(page) : undefined, context, file.pages);
  });
}

export const UNLISTED = html`<p class="missing unlisted"><b>Not listed.</b> This report has reached its limit on findings.
  Audit fewer files or pages, or use --format csv.</p>`;
