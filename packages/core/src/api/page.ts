import type { Box } from "../geometry/box.ts";
import type { Annotation, Font, ImagePaint, Paint } from "../model/content.ts";
import type { Measure, MeasureOptions } from "../model/metrics.ts";
import type { OcrOptions, OcrWord } from "../model/ocr.ts";
import type { Pixels, View } from "../model/pixels.ts";
import type { ConcealedRun, Cover } from "./concealment.ts";
import type { Glyph, Line, SearchableText, Span, Word } from "./text.ts";

/** A dark patch in a scan's own pixels: a burned-in bar, a stroke of marker, or the band behind a heading. */
export interface Bar {
  /** Tight to about half a point. Bars that touch, on lines that follow each other, are one. */
  bbox: Box;
  /** From 0 (black) to 255. */
  brightness: number;
  /** Whether nothing light is printed on it, as a heading or an exemption code would be. */
  plain: boolean;
}

/** A redaction that a reader can see, whether or not it was properly applied. */
export interface PageRedaction {
  bbox: Box;
  /** The exemption codes or grounds that are printed on it or beside it, such as "(b)(6)". Never other text. */
  label?: string;
}

export interface OcrText extends SearchableText {
  /** Lines of words, in reading order. */
  lines: OcrWord[][];
}

/**
 * What a detector can ask of a page. Each answer is worked out on first use, once for all detectors.
 * The text is all the text, seen or not: `concealed` tells which is which.
 */
export interface Page extends SearchableText {
  /** Counts from 1. */
  readonly number: number;
  readonly width: number;
  readonly height: number;
  /** Page units in a point: 1 in a PDF. In an image file, it is estimated from the size of the image and its print. */
  readonly unit: number;
  /** In paint order. A paint's id is its index. */
  readonly paints: readonly Paint[];
  readonly annotations: readonly Annotation[];
  /** The black shapes that are not painted, because their layer is off or for printing only. */
  readonly barsOff: readonly Box[];

  /** In paint order. This makes an object for each, so prefer `search` or `textIn` on every page. */
  glyphs(): Glyph[];
  glyph(id: number): Glyph;
  words(): Word[];
  lines(): Line[];
  /** The text whose glyphs have their centers in `region`, a span to a line, from the top. */
  textIn(region: Box): Span[];
  /**
   * How wide each text would be in one of this page's fonts, or in a common font given by name. A text
   * with a character of unknown width has no measure.
   */
  measure(texts: readonly string[], font: Font, options?: MeasureOptions): Promise<(Measure | undefined)[]>;

  /** The opaque patches that are at least as large as a letter and lie on or among the page's content. */
  covers(): Cover[];
  /**
   * The text that a reader cannot see. A scan's own text layer is left out unless a cover lies on it.
   * Hatching counts when its ink is darker than `darkInk`, from 0 to 255: 128 unless given.
   */
  concealed(options?: { darkInk?: number }): Promise<ConcealedRun[]>;
  /** The images that are large and fine enough to be a picture of text. */
  scans(): (ImagePaint & { id: number })[];
  /** The words that lie unseen on or behind a scan, to make it searchable, and under no cover. */
  scanLayer(): Promise<Word[]>;
  /** The page's images alone, in gray, at about a pixel to a point. */
  overview(): Promise<Pixels>;
  /** The dark bars that are part of a scan's pixels. A page with only a logo or a figure has none. */
  bars(): Promise<Bar[]>;
  /**
   * Bars, labeled boxes, Redact marks and typed markers, each once. A scan's bars count once `bars` has been asked
   * for. With `ocr`, it also reads the codes that are only pixels, and later calls get that answer too.
   */
  redactions(options?: { ocr?: boolean }): Promise<PageRedaction[]>;

  render(view: View): Promise<Pixels>;
  /** Several pictures for little more than the price of one. */
  renderAll(views: readonly View[]): Promise<Pixels[]>;
  /** Reads a picture, or a region as a reader sees it. With no argument, the whole page. */
  ocr(source?: Pixels | Box, options?: OcrOptions): Promise<OcrText>;
}
