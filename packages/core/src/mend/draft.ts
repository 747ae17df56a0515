import type { Cover } from "../api/concealment.ts";
import type { Page } from "../api/page.ts";
import { type Box, overlaps, shareIn } from "../geometry/box.ts";
import { boundsOf, isUprightRectangle, outlineOf } from "../geometry/outline.ts";
import { DARK } from "../judgement/bars.ts";
import { brightness } from "../model/colour.ts";
import type { PageContent } from "../model/content.ts";
import { paintOf } from "../text/glyph-box.ts";
import type { Area, Dropped, PageEdit } from "./edits.ts";
import { partsOf, ridersOf, topOf } from "./footprints.ts";
import { GlyphChoice, isLetter } from "./glyph-choice.ts";
import { Secrets } from "./secrets.ts";

/** A new bar hides a letter from this share of it. */
const HIDDEN = 0.7;
const WHOLLY = 0.9;
/** The annotations whose shapes say something. Those of a highlight or a note only point at the page. */
const DRAWINGS = new Set(["Ink", "Stamp", "Polygon", "PolyLine", "Widget"]);

/** The edit of one page while it is put together. */
export class Draft {
  readonly page: Page;
  readonly content: PageContent;
  readonly glyphs: GlyphChoice;
  /** The glyphs that are concealed, or in a scan's text layer. */
  readonly unseen: Set<number>;
  readonly changed: Box[] = [];
  readonly #areas = new Map<string, Area>();
  readonly #bars = new Map<string, number[]>();
  readonly #dropped = new Map<number, Dropped>();
  readonly #struck = new Map<number, Secrets>();

  constructor(page: Page, content: PageContent, unseen: Set<number>) {
    this.page = page;
    this.content = content;
    this.glyphs = new GlyphChoice(page, content);
    this.unseen = unseen;
  }

  /** Removes glyphs. Those of a form field or a comment take `text` out of its value too. */
  remove(ids: readonly number[], text: string, below?: number): void {
    this.glyphs.take(ids, below);
    for (const id of ids) {
      const { annotation } = paintOf(this.content, id);
      if (annotation !== undefined) this.strike(annotation, text);
    }
  }

  strike(index: number, text: string): void {
    if (!this.#struck.has(index)) {
      this.#struck.set(index, new Secrets());
      this.changed.push(this.page.annotations[index].bbox);
    }
    this.#struck.get(index)?.add(text);
  }

  drop(index: number, look?: Dropped["look"]): void {
    this.#dropped.set(index, { index, look });
    this.changed.push(this.page.annotations[index].bbox);
  }

  /** Whether it is a scan, and not these glyphs, that shows the words at a place. */
  isPictured(ids: readonly number[], bbox: Box): boolean {
    const top = this.page.scans().findLast((scan) => overlaps(scan.bbox, bbox))?.id;
    const isUnpainted = (id: number): boolean => {
      const { mode, opacity } = paintOf(this.content, id);
      return mode === "invisible" || opacity === 0 || this.content.glyphs.paint[id] < Number(top);
    };
    return top !== undefined && ids.every(isUnpainted);
  }

  /** Takes the pixels and the vector art out of an outline. */
  clear(outline: number[], how: Partial<Area>): void {
    const key = outline.join();
    const isPicture = !!how.isPicture || !!this.#areas.get(key)?.isPicture;
    this.#areas.set(key, { outline, bbox: boundsOf([outline]), spared: [], ...how, isPicture });
  }

  /** Clears an outline, and draws a bar there. */
  bar(outline: number[], how: Partial<Area>): void {
    this.clear(outline, how);
    this.#bars.set(outline.join(), outline);
  }

  /** Removes all that a solid cover hides. A black or labelled one stays, and any other becomes a black bar. */
  lift(cover: Cover, isPicture: boolean): void {
    const { page, glyphs } = this;
    const top = topOf(cover);
    const hidden = glyphs.centredIn(cover.bbox).filter((id) => this.unseen.has(id));
    this.remove(hidden, "", top);
    const riders = ridersOf(cover, page);
    const how = { spared: [...partsOf(cover, page), ...riders], isPicture };
    const isBlack = !!cover.colour && brightness(cover.colour) < DARK;
    const isBare = cover.label === "" && riders.length === 0;
    if (cover.annotation !== undefined || (isBare && !isBlack)) this.bar(outlineOf(cover.bbox), how);
    else if (isBlack || isPicture) this.clear(outlineOf(cover.bbox), how);
    this.changed.push(cover.bbox);
    this.flatten(cover);
  }

  /** Makes an annotation that serves as a cover part of the page, so that nobody can take it off. */
  flatten(cover: Cover): void {
    const { annotation, label, bbox } = cover;
    if (annotation === undefined || this.#dropped.has(annotation)) return;
    this.drop(annotation, label === "" ? "under the bars" : "over the bars");
    this.sink(bbox, topOf(cover));
  }

  /**
   * Annotations are painted over the page, and so over a bar. Those that are wholly in `region` go, and
   * one that draws or pictures something there, such as a signature, becomes part of the page.
   */
  sink(region: Box, below = Infinity): void {
    for (const [id, paint] of this.page.paints.entries()) {
      const { annotation: index } = paint;
      if (index === undefined || id >= below || this.#dropped.has(index) || !overlaps(paint.bbox, region))
        continue;
      const { subtype, bbox } = this.page.annotations[index];
      const isDrawn =
        paint.kind === "image" || (paint.kind !== "text" && !paint.outline.every(isUprightRectangle));
      if (subtype === "Redact") continue;
      if (shareIn(bbox, region) >= WHOLLY) this.drop(index);
      else if (isDrawn && DRAWINGS.has(subtype)) this.drop(index, "in the page");
    }
  }

  finish(): PageEdit {
    const { glyphs, content } = this;
    const bars = [...this.#bars.values()];
    for (const bar of bars.filter(isUprightRectangle)) {
      const bbox = boundsOf([bar]);
      const isHidden = (id: number): boolean =>
        isLetter(content.glyphs.code[id]) &&
        paintOf(content, id).annotation === undefined &&
        shareIn(glyphs.bodyOf(id), bbox) >= HIDDEN;
      glyphs.take(glyphs.centredIn(bbox).filter(isHidden));
    }
    const areas = [...this.#areas.values()];
    return {
      page: this.page.number,
      glyphs: glyphs.orders(),
      areas,
      bars,
      dropped: [...this.#dropped.values()],
      marks: this.page.annotations.filter(({ subtype }) => subtype === "Redact").length,
      struck: this.#struck,
      changed: [...this.changed, ...areas.flatMap(({ bbox, only }) => (only ? [] : [bbox]))],
      unseen: this.unseen,
    };
  }
}
