import type { ReportContext } from "@redact-audit/core/api/reporter";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Plate } from "./gallery.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { type Numbered, overlay, typeset } from "./outlines.ts";
import { adviceOn, findingItem, statusBadge, tally, uncheckedList } from "./parts.ts";
import { byPage, type Picture } from "./picture.ts";

export type HtmlContext = Pick<ReportContext, "reveal" | "detectors">;

function figure(picture: Picture, findings: readonly Numbered[], page: number, caption: string): Markup {
  if ("missing" in picture) return html`<p class="missing"><b>No picture.</b> ${picture.missing}</p>`;
  const { image, width, height } = picture;
  const texts = findings.map(([finding]) => typeset(finding, picture));
  return html`<figure>
    <div class="sheet">
      <img src="${image}" width="${Math.round(width)}" height="${Math.round(height)}"
        alt="Page ${page}, with its findings outlined">${overlay(picture, findings, texts)}
    </div>
    <figcaption>${caption}</figcaption>
  </figure>`;
}

function figures({ shown, lifted }: Plate, findings: readonly Numbered[], page: number): Content {
  if (!lifted || "missing" in shown)
    return figure(shown, findings, page, "What was found is blanked out of this picture.");
  return [
    figure(shown, findings, page, "As a reader sees it"),
    figure(lifted, findings, page, "Without its covers"),
  ];
}

function placeSection(
  page: number | undefined,
  findings: readonly Numbered[],
  plate: Plate | undefined,
  { detectors }: HtmlContext,
): Markup {
  const isPictured = !!plate && "image" in plate.shown;
  return html`<section class="place${isPictured && (plate.lifted ? " pictured pair" : " pictured")}">
    <header>
      <h3>${page ? `Page ${page}` : "Outside the pages"}</h3>
      ${isPictured && html`<button type="button" class="enlarge" aria-pressed="false">Enlarge</button>`}
    </header>
    ${page && plate && html`<div class="plate">${figures(plate, findings, page)}</div>`}
    <div class="words">
      <ol class="findings">${findings.map(([finding, number]) => findingItem(finding, number))}</ol>
      ${adviceOn(findings, detectors)}
    </div>
  </section>`;
}

/** One file of the report. What was not checked comes first. */
export function fileArticle(file: FileResult, id: string, content: Content): Markup {
  return html`<article class="file" id="${id}">
    <header>
      <h2><bdi>${file.path}</bdi></h2>
      ${statusBadge(file.status)}
      <p class="facts">${tally(file)}</p>
    </header>
    ${uncheckedList(file.incomplete)}${content}
  </article>`;
}

/** A file's findings, page by page. */
export function placeSections(file: FileResult, plates: Map<number, Plate>, context: HtmlContext): Markup[] {
  let count = 0;
  return [...byPage(file.findings)].map(([page, findings]) => {
    const numbered = findings.map((finding): Numbered => [finding, ++count]);
    return placeSection(page, numbered, page ? plates.get(page) : undefined, context);
  });
}

export const UNLISTED = html`<p class="missing"><b>Not listed.</b> This report has no room for more findings.
  Audit fewer files or pages, or use --format csv.</p>`;
