// Shapes that float over the text of a Word file. Only the application's layout says exactly where.
import { isBlack, isWhite, SHORTEST_BAR, THINNEST_BAR } from "@redact-audit/analysis/definitions/appearance";
import { isRedactionLabel } from "@redact-audit/analysis/definitions/wording";
import type { Fill } from "./hiding.ts";
import type { Block } from "./story.ts";

export interface FloatingShape {
  /** Absent if what lies under it shows through. */
  fill?: Fill;
  /** In points. */
  width: number;
  height: number;
  /** Whether it lies in front of the text, and the text does not wrap around it. */
  isOverText: boolean;
  hasOutline: boolean;
  text: string;
}

/** A shape is anchored on the page that it lies on, which has no more paragraphs than this. */
const PARAGRAPHS_ON_A_PAGE = 40;
/** In points. A shorter shape in a header stays within the header. */
const TALL_BACKDROP = 100;

/** A black box, or a white one with no border, with nothing on it but a redaction's label. */
export function looksLikeCover({
  fill,
  width,
  height,
  isOverText,
  hasOutline,
  text,
}: FloatingShape): boolean {
  if (!isOverText || !fill || fill === "unknown") return false;
  if (Math.min(width, height) < THINNEST_BAR || Math.max(width, height) < SHORTEST_BAR) return false;
  return text.trim() === "" ? isBlack(fill) || (isWhite(fill) && !hasOutline) : isRedactionLabel(text.trim());
}

/** Where shapes and pictures may lie behind the text, so that white text may be meant to be read. */
export class Backdrops {
  #isEverywhere = false;
  readonly #anchors = new Map<readonly Block[], number[]>();

  /** `story` is the text that it is anchored in, as far as that has been read. */
  add({ fill, height }: FloatingShape, story: readonly Block[], isInHeader: boolean): void {
    if (!fill || (fill !== "unknown" && isWhite(fill)) || height < THINNEST_BAR) return;
    this.#isEverywhere ||= isInHeader && height >= TALL_BACKDROP;
    if (!this.#anchors.get(story)?.push(story.length)) this.#anchors.set(story, [story.length]);
  }

  mark(story: readonly Block[]): void {
    if (this.#isEverywhere) for (const block of story) block.hasBackdrop = true;
    for (const at of new Set(this.#anchors.get(story)))
      for (const block of story.slice(Math.max(0, at - PARAGRAPHS_ON_A_PAGE), at + PARAGRAPHS_ON_A_PAGE))
        block.hasBackdrop = true;
  }
}
