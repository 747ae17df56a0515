import type { ConcealedRun, Cover } from "../api/concealment.ts";
import type { OcrText, Page } from "../api/page.ts";
import type { Glyph, Line, Span, Word } from "../api/text.ts";
import { type Concealment, conceal } from "../concealment/conceal.ts";
import { findCovers } from "../concealment/covers.ts";
import { findScans, type Scan } from "../concealment/scans.ts";
import { area, type Box } from "../geometry/box.ts";
import { looksLikeRedaction } from "../judgement/bars.ts";
import type { BackendPage } from "../model/backend.ts";
import type { Annotation, Font, Paint } from "../model/content.ts";
import type { Measure, MeasureOptions } from "../model/metrics.ts";
import type { OcrOptions } from "../model/ocr.ts";
import type { Pixels, View } from "../model/pixels.ts";
import { type Bar, findBars } from "../scan/bars.ts";
import { isScanned, overviewOf } from "../scan/overview.ts";
import { fontDataOf } from "../text/font-data.ts";
import { Layout } from "../text/layout.ts";
import { ocrText } from "../text/ocr-text.ts";
import type { Engines } from "./plan.ts";

const TYPED_MARKER = /\[[^[\]\n]{0,20}(?:[Rr]edacted|REDACTED|[Ww]ithheld|WITHHELD)|XXXXX/;
const DARK_INK = 128;
/** Tesseract reads best at about 300 dpi. */
const OCR_SCALE = 300 / 72;
const MOST_OCR_PIXELS = 25e6;

/** A backend's page as detectors see it. Each costly view is worked out once, on first use. */
export class PageView implements Page {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  readonly unit: number;
  readonly paints: readonly Paint[];
  readonly annotations: readonly Annotation[];
  readonly #source: BackendPage;
  readonly #engines: Pick<Engines, "ocr" | "shape">;
  readonly #layout: Layout;
  readonly #readings = new Map<string, Promise<OcrText>>();
  #lines?: Line[];
  #covers?: Cover[];
  #scans?: Scan[];
  #overview?: Promise<Pixels>;
  #bars?: Promise<Bar[]>;
  #concealment?: Promise<Concealment>;

  constructor(number: number, source: BackendPage, engines: Pick<Engines, "ocr" | "shape">) {
    const { content } = source;
    this.number = number;
    this.width = content.width;
    this.height = content.height;
    this.unit = content.unit;
    this.paints = content.paints;
    this.annotations = content.annotations;
    this.#source = source;
    this.#engines = engines;
    this.#layout = new Layout(content);
  }

  text(): string {
    return this.#layout.text();
  }

  span(start: number, end: number): Span {
    return this.#layout.span(start, end);
  }

  search(pattern: RegExp | string): Span[] {
    return this.#layout.search(pattern);
  }

  glyphs(): Glyph[] {
    return Array.from({ length: this.#source.content.glyphs.count }, (_, id) => this.glyph(id));
  }

  glyph(id: number): Glyph {
    return this.#layout.glyph(id);
  }

  words(): Word[] {
    return this.lines().flatMap((line) => line.words);
  }

  lines(): Line[] {
    this.#lines ??= this.#layout.lines();
    return this.#lines;
  }

  textIn(region: Box): Span[] {
    return this.#layout.spansOf(this.#layout.glyphsIn(region));
  }

  async measure(
    texts: readonly string[],
    font: Font,
    options: MeasureOptions = {},
  ): Promise<(Measure | undefined)[]> {
    return this.#engines.shape(texts, { ...font, ...(await fontDataOf(this.#source, font)) }, options);
  }

  covers(): Cover[] {
    this.#covers ??= findCovers(this.#layout, new Set(this.scans().map((scan) => scan.id)));
    return this.#covers;
  }

  scans(): Scan[] {
    this.#scans ??= findScans(this.#source.content);
    return this.#scans;
  }

  async concealed({ darkInk = DARK_INK } = {}): Promise<ConcealedRun[]> {
    const { runs } = await this.#conceal();
    return runs.filter((run) => run.inkBrightness === undefined || run.inkBrightness < darkInk);
  }

  async scanLayer(): Promise<Word[]> {
    const { layer } = await this.#conceal();
    if (layer.length === 0) return [];
    return this.#layout.rangesOf(layer).flatMap(([start, end]) => this.#layout.words(start, end));
  }

  overview(): Promise<Pixels> {
    this.#overview ??= this.render(overviewOf(this));
    return this.#overview;
  }

  bars(): Promise<Bar[]> {
    this.#bars ??= isScanned(this) ? this.overview().then(findBars) : Promise.resolve([]);
    return this.#bars;
  }

  async render(view: View): Promise<Pixels> {
    return (await this.renderAll([view]))[0];
  }

  renderAll(views: readonly View[]): Promise<Pixels[]> {
    return this.#source.render(views);
  }

  async ocr(
    source: Pixels | Box = [0, 0, this.width, this.height],
    options: OcrOptions = {},
  ): Promise<OcrText> {
    if ("data" in source) return ocrText(await this.#engines.ocr(source, options));
    const key = JSON.stringify([source, options.languages ?? ["eng"], options.layout ?? "page"]);
    const scale = Math.min(OCR_SCALE / this.unit, Math.sqrt(MOST_OCR_PIXELS / area(source)));
    const reading =
      this.#readings.get(key) ??
      this.render({ bbox: source, scale, grey: true }).then((pixels) => this.ocr(pixels, options));
    this.#readings.set(key, reading);
    return reading;
  }

  /** Whether the page has a bar, a Redact mark or a typed marker. A scan's bars count once they have been asked for. */
  async isRedacted(): Promise<boolean> {
    return (
      TYPED_MARKER.test(this.text()) ||
      (await this.#bars?.catch(() => []))?.some((bar) => bar.plain) ||
      this.annotations.some(({ subtype }) => subtype === "Redact") ||
      this.covers().some((cover) => looksLikeRedaction(cover, this.unit))
    );
  }

  #conceal(): Promise<Concealment> {
    this.#concealment ??= conceal(this.#source, this.#layout, this.scans());
    return this.#concealment;
  }
}
