// What is drawn over a page's picture. It is SVG, since a strict policy allows no inline style.
import { type Box, grow, height, overlaps, width } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";
import { type Content, html, type Markup } from "./markup.ts";
import { boxesOf, type Drawn } from "./picture.ts";

/** A letter page's longer side in points. Outlines keep their look on a poster, or a scan measured in pixels. */
const LETTER = 792;
const PADDING = 2;
const TAG_HEIGHT = 12;
const TAG_INSET = 12;
const DIGIT_WIDTH = 5.5;
/** On a page with more findings, their numbers would hide each other. Only the chosen one shows. */
const MOST_TAGS = 25;

type Size = Pick<Drawn, "width" | "height">;

export type Numbered = readonly [finding: Finding, number: number];

const unitOf = (page: Size): number => Math.max(page.width, page.height) / LETTER;
const tenths = (value: number): number => Math.round(value * 10) / 10;

export const padded = (box: Box, page: Size): Box => grow(box, PADDING * unitOf(page));

/** The attributes that put an SVG element on `box`. */
export const placed = (box: Box): Markup =>
  html`x="${tenths(box[0])}" y="${tenths(box[1])}" width="${tenths(width(box))}" height="${tenths(height(box))}"`;

/** Numbers stand in the left margin, like a proofreader's marks, where they hide no words. */
function tag(frame: Box, number: number, unit: number, taken: Box[]): Markup {
  const length = DIGIT_WIDTH * (String(number).length + 1);
  const top = Math.max(0, (frame[1] + frame[3] - TAG_HEIGHT * unit) / 2);
  const at = (left: number): Box => [left, top, left + length * unit, top + TAG_HEIGHT * unit];
  let place = at(TAG_INSET * unit);
  for (const other of taken.toSorted((a, b) => a[0] - b[0]))
    if (overlaps(other, place)) place = at(other[2] + PADDING * unit);
  if (taken.length < MOST_TAGS) taken.push(place);
  return html`<g class="tag" transform="translate(${tenths(place[0])} ${tenths(top)}) scale(${unit.toPrecision(3)})"><rect
    width="${length}" height="${TAG_HEIGHT}" rx="2"/><text x="${length / 2}" y="9.3">${number}</text></g>`;
}

function outlines(findings: readonly Numbered[], page: Size): Content {
  const tags: Box[] = [];
  return findings.map(([finding, number]) => {
    const frames = boxesOf(finding).map((box) => padded(box, page));
    if (frames.length === 0) return undefined;
    return html`<g class="outline ${finding.severity}" data-finding="${number}">${frames.map(
      (frame) => html`<rect ${placed(frame)}/>`,
    )}${tag(frames[0], number, unitOf(page), tags)}</g>`;
  });
}

/** Sets a finding's text where the lifted picture had no shapes to draw it with. */
export function typeset({ text, bbox, severity }: Finding, { unshown }: Drawn): Content {
  if (severity !== "error" || !text || !bbox || !unshown.some((box) => box.join() === bbox.join()))
    return undefined;
  const size = Math.min(height(bbox), width(bbox));
  return html`<g class="typeset"><rect ${placed(bbox)}/><text x="${bbox[0]}" y="${tenths(bbox[3] - size / 4)}"
    font-size="${tenths(size * 0.8)}" textLength="${tenths(width(bbox))}"
    lengthAdjust="spacingAndGlyphs">${text}</text></g>`;
}

/** The outlines of a page's findings, over `beneath`. The list beside the page says the same in words. */
export function overlay(page: Size, findings: readonly Numbered[], beneath?: Content): Markup {
  return html`<svg class="overlay${findings.length > MOST_TAGS && " crowded"}" aria-hidden="true"
    viewBox="0 0 ${page.width} ${page.height}">${beneath}${outlines(findings, page)}</svg>`;
}
