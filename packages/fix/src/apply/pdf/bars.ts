// Writes the content that draws a page's bars and their labels.
import { parseContent } from "@redact-audit/backends/pdf/syntax/tokenizer";
import { height, shareIn, width } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import { boundsOf, isUprightRectangle } from "@redact-audit/core/geometry/outline";
import { BLACK, type Color } from "@redact-audit/core/model/color";
import { encodeLabel, REDACTED, tidyLabel } from "@redact-audit/core/model/label";
import type { PDFDocument, PDFObject } from "mupdf";
import type { Bar, PageEdit } from "../../model/edits.ts";
import { type PlacedLabel, placeLabels } from "../labels/layout.ts";
import { type Announcement, Announcements, announce, readAs } from "./announcements.ts";
import { write } from "./content-writer.ts";
import { numbersOf } from "./objects.ts";

/** A bar with more than this share of it under another is the same redaction. */
const SAME_PLACE = 0.5;
/** In points: the size of the invisible space that carries an announcement. */
const ANNOUNCED_SIZE = 12;

const fonts = new WeakMap<PDFDocument, PDFObject>();

export function labelFontOf(document: PDFDocument): PDFObject {
  const entries = { Type: "Font", Subtype: "Type1", BaseFont: "Helvetica", Encoding: "WinAnsiEncoding" };
  const font = fonts.get(document) ?? document.addObject(entries);
  fonts.set(document, font);
  return font;
}

/** From gray, RGB or CMYK components. */
function colorOf(parts: readonly number[]): Color | undefined {
  if (![1, 3, 4].includes(parts.length)) return undefined;
  const channel = (at: number): number =>
    255 * Math.min(1, Math.max(0, parts.length === 4 ? 1 - parts[at] - parts[3] : parts[at % parts.length]));
  return [channel(0), channel(1), channel(2)];
}

/** The bar of a Redact mark, with the mark's own fill color and overlay text. */
function styledByMark(bar: Bar, annotations: readonly PDFObject[]): Bar {
  if (bar.mark === undefined) return bar;
  const mark = annotations[bar.mark];
  const overlay = tidyLabel(mark.get("OverlayText").asString());
  const ink = parseContent(mark.get("DA").asString()).findLast(({ operator }) => /^(g|rg|k)$/.test(operator));
  return {
    ...bar,
    color: colorOf(numbersOf(mark.get("IC"))),
    ...(overlay && {
      label: overlay,
      labelColor: ink && colorOf(ink.operands.map((part) => Number(part) || 0)),
    }),
  };
}

const fillWith = (color: Color): string =>
  color.every((part) => part === color[0])
    ? write("g", color[0] / 255)
    : write("rg", ...color.map((part) => part / 255));

function drawBar({ outline, color = BLACK }: Bar): string {
  const bbox = boundsOf([outline]);
  if (isUprightRectangle(outline))
    return `${fillWith(color)} ${write("re", bbox[0], bbox[1], width(bbox), height(bbox))} f`;
  const corners = outline.flatMap((x, at) => (at % 2 ? [] : write(at === 0 ? "m" : "l", x, outline[at + 1])));
  return `${fillWith(color)} ${corners.join(" ")} h f`;
}

function drawLabel({ lines, color }: PlacedLabel, font: string): string {
  const shown = lines.map(
    ({ text, matrix }) => `${write("Tm", ...matrix)} ${write("Tj", encodeLabel(text))}`,
  );
  return `BT ${fillWith(color)} ${write("Tf", { name: font }, 1)} ${shown.join(" ")} ET`;
}

/** The bars of one page, with their labels and what a screen reader says of them. */
export class PageBars {
  readonly announcements: Announcements;
  /** The bars that cannot show their labels. */
  readonly unprinted: Bar[];
  readonly #bars: Bar[];
  readonly #labels = new Map<Announcement, PlacedLabel>();

  /** `annotations` are the page's, by index. */
  constructor(edit: PageEdit, annotations: readonly PDFObject[]) {
    this.#bars = edit.bars.map((bar) => styledByMark(bar, annotations));
    const { placed, unprinted } = placeLabels(this.#bars, edit.unit);
    this.unprinted = unprinted;
    const all = edit.keptCovers.map((bbox) => ({ bbox, words: REDACTED }));
    for (const bar of this.#bars) {
      const label = placed.get(bar);
      const announcement = { bbox: boundsOf([bar.outline]), words: (label && bar.label) ?? REDACTED };
      if (label) this.#labels.set(announcement, label);
      all.push(announcement);
    }
    // Of the bars in one place, one with a label speaks.
    const ranked = all.toSorted((a, b) => Number(this.#labels.has(b)) - Number(this.#labels.has(a)));
    const index = new BoxIndex(ranked.map((announcement, rank) => ({ ...announcement, rank })));
    const isRepeat = ({ bbox }: Announcement, rank: number): boolean =>
      index.near(bbox).some((other) => other.rank < rank && shareIn(bbox, other.bbox) > SAME_PLACE);
    this.announcements = new Announcements(
      ranked.filter((announcement, rank) => this.#labels.has(announcement) || !isRepeat(announcement, rank)),
    );
  }

  /** Draws the bars and labels alone. */
  drawSilently(toPage: Matrix, font: () => string): string {
    const { waiting } = this.announcements;
    for (const announcement of waiting) if (!this.#labels.has(announcement)) waiting.delete(announcement);
    return this.draw(toPage, font);
  }

  /**
   * Call it after the page's text is edited. `toPage` goes from the page as displayed to its own space, and
   * `font` gives the name of the labels' font.
   */
  draw(toPage: Matrix, font: () => string): string {
    const { waiting } = this.announcements;
    const shapes = this.#bars.map(drawBar).join("\n");
    // The labels come last, so that no bar covers one. One that was announced in its sentence is not read again.
    const labels = [...this.#labels].map(([announcement, label]) =>
      waiting.has(announcement)
        ? drawLabel(label, font())
        : `/Artifact BMC ${readAs("")} ${drawLabel(label, font())} EMC EMC`,
    );
    const unlabeled = [...waiting]
      .filter((announcement) => !this.#labels.has(announcement))
      .map(({ bbox, words }) => {
        const size = Math.min(width(bbox), height(bbox), ANNOUNCED_SIZE);
        return `BT ${announce(words, font(), 1, [size, 0, 0, -size, bbox[0], bbox[3] - size / 5])} ET`;
      });
    const parts = [...(shapes ? [`/Artifact BMC ${shapes} EMC`] : []), ...labels, ...unlabeled];
    return parts.length > 0 ? `q ${write("cm", ...toPage)}\n${parts.join("\n")}\nQ\n` : "";
  }
}
