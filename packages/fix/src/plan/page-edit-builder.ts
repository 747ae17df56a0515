import { BRIGHTNESS } from "@redact-audit/analysis/definitions/appearance";
import { paintOf } from "@redact-audit/analysis/text/glyph-box";
import type { Cover } from "@redact-audit/core/api/concealment";
import type { Page } from "@redact-audit/core/api/page";
import { type Box, overlaps, shareIn } from "@redact-audit/core/geometry/box";
import { boundsOf, isUprightRectangle, outlineOf } from "@redact-audit/core/geometry/outline";
import { brightness } from "@redact-audit/core/model/color";
import type { PageContent } from "@redact-audit/core/model/content";
import { type Area, type Bar, isLetter, type PageEdit, type RemovedAnnotation } from "../model/edits.ts";
import { Secrets } from "../model/secrets.ts";
import { overlaysOf, partsOf, topOf } from "./footprints.ts";
import { GlyphSelection } from "./glyph-selection.ts";
import { positionsNear } from "./nearby.ts";

/** A new bar hides a letter when it covers this share of it. */
const HIDDEN = 0.7;
const NEARLY_ALL = 0.9;
/** Annotations whose shapes carry content. A highlight or a note only points at the page. */
const DRAWINGS = new Set(["Ink", "Stamp", "Polygon", "PolyLine", "Widget"]);

export const emptyEdit = (page: number): PageEdit => ({
  page,
  glyphs: new Map(),
  areas: [],
  bars: [],
  keptCovers: [],
  unit: 1,
  dropped: [],
  marks: 0,
  redacted: new Map(),
  changed: [],
  blurs: [],
  unseen: new Set(),
});

/** Collects the edit of one page. */
export class PageEditBuilder {
  readonly page: Page;
  readonly content: PageContent;
  readonly glyphs: GlyphSelection;
  /** The glyphs that are concealed, or in a scan's text layer. */
  readonly unseen: Set<number>;
  readonly changed: Box[] = [];
  readonly blurs: number[] = [];
  /** False while planning a finding whose detector asks for "erase". */
  drawsBars = true;
  /** The label or the Redact mark of what is being planned. */
  style: Pick<Bar, "label" | "mark"> = {};
  readonly #areas = new Map<string, Area>();
  readonly #bars = new Map<string, Bar>();
  readonly #keptCovers = new Set<Cover>();
  readonly #dropped = new Map<number, RemovedAnnotation>();
  readonly #redacted = new Map<number, Secrets>();

  constructor(page: Page, content: PageContent, unseen: Set<number>) {
    this.page = page;
    this.content = content;
    this.glyphs = new GlyphSelection(page, content);
    this.unseen = unseen;
  }

  /** Removes glyphs. If they belong to a form field or a comment, `text` is removed from its value too. */
  remove(ids: readonly number[], text: string, below?: number): void {
    this.glyphs.take(ids, below);
    for (const id of ids) {
      const { annotation } = paintOf(this.content, id);
      if (annotation !== undefined) this.redact(annotation, text);
    }
  }

  /** Removes glyphs that a reader does not see, but not a visible copy that is printed over them. */
  removeUnseen(ids: readonly number[]): void {
    const { paint } = this.content.glyphs;
    this.glyphs.take(
      ids,
      ids.reduce((top, id) => Math.max(top, paint[id]), 0),
    );
  }

  redact(index: number, text: string): void {
    if (!this.#redacted.has(index)) {
      this.#redacted.set(index, new Secrets());
      this.changed.push(this.page.annotations[index].bbox);
    }
    this.#redacted.get(index)?.add(text);
  }

  drop(index: number, appearance?: RemovedAnnotation["appearance"], isOutdated?: boolean): void {
    this.#dropped.set(index, { index, appearance, isOutdated });
    this.changed.push(this.page.annotations[index].bbox);
  }

  isDropped(index: number): boolean {
    return this.#dropped.has(index);
  }

  /** Makes an annotation's appearance part of the page, which must then look the same. */
  keepAsContent(index: number): void {
    this.#dropped.set(index, { index, appearance: "as-content" });
  }

  /** Whether a reader sees these words in a scanned image, not in these glyphs. */
  isShownByScan(ids: readonly number[], bbox: Box): boolean {
    const top = this.page.scans().findLast((scan) => overlaps(scan.bbox, bbox))?.id;
    const isUnpainted = (id: number): boolean => {
      const { mode, opacity } = paintOf(this.content, id);
      return mode === "invisible" || opacity === 0 || this.content.glyphs.paint[id] < Number(top);
    };
    return top !== undefined && ids.every(isUnpainted);
  }

  /** Removes the pixels and vector graphics inside an outline. */
  clear(outline: number[], how: Partial<Area>): void {
    const key = outline.join();
    const inImage = !!how.inImage || !!this.#areas.get(key)?.inImage;
    this.#areas.set(key, { outline, bbox: boundsOf([outline]), kept: [], ...how, inImage });
  }

  /** Clears an outline, and draws a bar there. */
  bar(outline: number[], how: Partial<Area>): void {
    if (this.drawsBars || how.inImage) this.clear(outline, { ...how, mark: this.style.mark });
    if (!this.drawsBars) this.changed.push(boundsOf([outline]));
    else if (!this.#bars.get(outline.join())?.label)
      this.#bars.set(outline.join(), { ...this.#bars.get(outline.join()), outline, ...this.style });
  }

  /** Removes all that a solid cover hides. A black or labeled one stays, and any other becomes a black bar. */
  clearCover(cover: Cover, inImage: boolean): void {
    const { page, glyphs } = this;
    const top = topOf(cover);
    const hidden = glyphs.centeredIn(cover.bbox).filter((id) => this.unseen.has(id));
    this.remove(hidden, "", top);
    const overlays = overlaysOf(cover, page);
    const how = { kept: [...partsOf(cover, page), ...overlays], inImage };
    const isBlack = !!cover.color && brightness(cover.color) < BRIGHTNESS.black;
    const isBare = cover.label === "" && overlays.length === 0;
    if (cover.annotation !== undefined || (isBare && (!isBlack || this.style.label)))
      this.bar(outlineOf(cover.bbox), how);
    else if (isBlack || inImage) this.clear(outlineOf(cover.bbox), { ...how, blends: !isBlack });
    if (this.drawsBars) this.#keptCovers.add(cover);
    this.changed.push(cover.bbox);
    this.flatten(cover);
  }

  /** Makes an annotation that serves as a cover part of the page, so that nobody can take it off. */
  flatten(cover: Cover): void {
    const { annotation, label, bbox } = cover;
    if (annotation === undefined || this.#dropped.has(annotation)) return;
    this.drop(annotation, label === "" ? "under-bars" : "over-bars");
    this.flattenAnnotations(bbox, topOf(cover));
  }

  /**
   * Annotations are drawn above the page, and so above a bar. Those inside `region` are deleted, and
   * one that draws something there, such as a signature, becomes part of the page.
   */
  flattenAnnotations(region: Box, below = Infinity): void {
    for (const id of positionsNear(this.page.paints, region)) {
      const paint = this.page.paints[id];
      const { annotation: index } = paint;
      if (index === undefined || id >= below || this.#dropped.has(index) || !overlaps(paint.bbox, region))
        continue;
      const { subtype, bbox } = this.page.annotations[index];
      const isDrawn =
        paint.kind === "image" || (paint.kind !== "text" && !paint.outline.every(isUprightRectangle));
      if (subtype === "Redact") continue;
      if (shareIn(bbox, region) >= NEARLY_ALL) this.drop(index);
      else if (isDrawn && DRAWINGS.has(subtype)) this.drop(index, "as-content");
    }
  }

  finish(): PageEdit {
    const { glyphs, content } = this;
    const bars = [...this.#bars.values()].map((bar) => ({
      ...bar,
      angle: glyphs.angleIn(boundsOf([bar.outline])),
    }));
    for (const bar of bars.map(({ outline }) => outline).filter(isUprightRectangle)) {
      const bbox = boundsOf([bar]);
      const isHidden = (id: number): boolean =>
        isLetter(content.glyphs.code[id]) &&
        paintOf(content, id).annotation === undefined &&
        shareIn(glyphs.bodyOf(id), bbox) >= HIDDEN;
      glyphs.take(glyphs.centeredIn(bbox).filter(isHidden));
    }
    const areas = [...this.#areas.values()];
    return {
      page: this.page.number,
      glyphs: glyphs.glyphEdits(),
      areas,
      bars,
      keptCovers: [...this.#keptCovers].flatMap(({ bbox }) =>
        this.#bars.has(outlineOf(bbox).join()) ? [] : [bbox],
      ),
      unit: content.unit,
      dropped: [...this.#dropped.values()],
      marks: this.page.annotations.filter(({ subtype }) => subtype === "Redact").length,
      redacted: this.#redacted,
      changed: [...this.changed, ...areas.flatMap(({ bbox, only }) => (only ? [] : [bbox]))],
      blurs: this.blurs,
      unseen: this.unseen,
    };
  }
}
