// What is drawn over a page's picture. It is SVG, since a strict policy allows no inline style.
import { type Box, grow, height, overlaps, width } from "@redact-audit/core/geometry/box";
import { type Content, html, type Markup } from "./markup.ts";
import { clamp, type Drawn, movedOnto, type Size } from "./off-page.ts";
import { boxesOf, type PageImage } from "./picture.ts";

/** A letter page's longer side in points. Outlines keep their look on a poster, or a scan measured in pixels. */
const LETTER = 792;
const PADDING = 2;
const TAG_HEIGHT = 12;
const TAG_INSET = 12;
const DIGIT_WIDTH = 5.5;
/** On a page with more findings, their numbers would hide each other. Only the selected one shows. */
const MOST_TAGS = 25;
/** Recovered text is written at the size of its place, within these sizes in points. */
const TEXT_SIZE = { least: 9, most: 16 };
/** The mean width of a letter, as a share of the line's height. */
const LETTER_WIDTH = 0.4;
/** Text is stretched or squeezed by at most this factor to fit its place. */
const MOST_STRETCH = 1.25;

export type Numbered = readonly [finding: Drawn, number: number];

const unitOf = (page: Size): number => Math.max(page.width, page.height) / LETTER;
const tenths = (value: number): number => Math.round(value * 10) / 10;

export const padded = (box: Box, page: Size): Box => grow(box, PADDING * unitOf(page));

/** The attributes that put an SVG element on `box`. */
const placed = (box: Box): Markup =>
  html`x="${tenths(box[0])}" y="${tenths(box[1])}" width="${tenths(width(box))}" height="${tenths(height(box))}"`;

/** Numbers go in the left margin, where they hide no words. */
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
  // The findings of a group share a number, which is written once.
  const tagged = new Set<number>();
  return findings.map(([finding, number]) => {
    const frames = boxesOf(finding).map((box) => padded(box, page));
    if (frames.length === 0) return undefined;
    const label = !tagged.has(number) && tag(frames[0], number, unitOf(page), tags);
    tagged.add(number);
    return html`<g class="outline ${finding.severity}${finding.isOffPage && " off-page"}" data-finding="${number}">${frames.map(
      (frame) => html`<rect ${placed(frame)}/>`,
    )}${label}</g>`;
  });
}

/** Whether the page has no glyphs to draw it with: it is in a scan's text layer, off the page, or stored elsewhere. */
function isUnshown(finding: Drawn, { unshown }: PageImage): boolean {
  const { isOffPage, former, location } = finding;
  const place = boxesOf(finding)[0]?.join();
  return !!(isOffPage || former || location) || unshown.some((box) => box.join() === place);
}

/** Writes a finding's text over the picture, if the picture lacks it. Text that is too long for one line is cut. */
export function textOverlay(finding: Drawn, page: PageImage): Content {
  const { text } = finding;
  const [box] = boxesOf(finding);
  if (!text || !box || !isUnshown(finding, page)) return undefined;
  const unit = unitOf(page);
  const size = clamp(Math.min(height(box), width(box)), TEXT_SIZE.least * unit, TEXT_SIZE.most * unit);
  const letters = [...text.replace(/\s+/g, " ")];
  const most = Math.floor(page.width / (size * LETTER_WIDTH));
  const line = letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
  const natural = Math.min(letters.length, most) * size * LETTER_WIDTH;
  const right = box[0] + Math.max(width(box), natural / MOST_STRETCH);
  const place = movedOnto(page, [box[0], box[1], right, box[1] + size]);
  return html`<g class="text-overlay"><rect ${placed(place)}/><text x="${tenths(place[0])}"
    y="${tenths(place[3] - size / 4)}" font-size="${tenths(size * 0.8)}"
    textLength="${tenths(Math.min(width(place), natural * MOST_STRETCH))}"
    lengthAdjust="spacingAndGlyphs">${line}</text></g>`;
}

/** The outlines of a page's findings, over `beneath`. The list beside the page says the same in words. */
export function overlay(page: Size, findings: readonly Numbered[], beneath?: Content): Markup {
  const numbers = new Set(findings.map(([, number]) => number));
  return html`<svg class="overlay${numbers.size > MOST_TAGS && " crowded"}" aria-hidden="true"
    viewBox="0 0 ${page.width} ${page.height}">${beneath}${outlines(findings, page)}</svg>`;
}
