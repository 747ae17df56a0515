import type { ConcealedRun, Cover } from "@redact-audit/core/api/concealment";
import type { Bar, OcrText, Page, PageRedaction } from "@redact-audit/core/api/page";
import type { Glyph, Line, Span, Word } from "@redact-audit/core/api/text";
import type { Engines } from "@redact-audit/core/audit/plan";
import { area, type Box } from "@redact-audit/core/geometry/box";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Annotation, Font, Paint } from "@redact-audit/core/model/content";
import type { Measure, MeasureOptions } from "@redact-audit/core/model/metrics";
import type { OcrOptions } from "@redact-audit/core/model/ocr";
import type { Pixels, View } from "@redact-audit/core/model/pixels";
import { withBothSpellings } from "@redact-audit/core/model/spellings";
import { findCovers } from "../concealment/covers.ts";
import { findScans, type Scan } from "../concealment/scans.ts";
import { BRIGHTNESS, looksLikeRedaction } from "../definitions/appearance.ts";
import { findTypedMarkers } from "../definitions/wording.ts";
import { findRedactions } from "../redactions/find-redactions.ts";
import { findBars } from "../scan/bars.ts";
import { isScanned, overviewOf } from "../scan/overview.ts";
import { hasPicturedBars } from "../scan/pictured-bars.ts";
import { fontDataOf } from "../text/font-data.ts";
import { Layout } from "../text/layout.ts";
import { ocrText } from "../text/ocr-text.ts";
import { type Concealment, findConcealed } from "./concealed-runs.ts";

/** Tesseract reads best at about 300 dpi. */
const OCR_SCALE = 300 / 72;
const MOST_OCR_PIXELS = 25e6;

/** A backend's page as detectors see it. Each costly view is computed once, on first use. */
export class PageView implements Page {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  readonly unit: number;
  readonly paints: readonly Paint[];
  readonly annotations: readonly Annotation[];
  readonly barsOff: readonly Box[];
  readonly #source: BackendPage;
  readonly #engines: Pick<Engines, "ocr" | "shape">;
  readonly #layout: Layout;
  readonly #readings = new Map<string, Promise<OcrText>>();
  #lines?: Line[];
  #covers?: Cover[];
  #scans?: Scan[];
  #overview?: Promise<Pixels>;
  #bars?: Promise<Bar[]>;
  #redactions?: Promise<PageRedaction[]>;
  #readRedactions?: Promise<PageRedaction[]>;
  #concealment?: Promise<Concealment>;

  constructor(number: number, source: BackendPage, engines: Pick<Engines, "ocr" | "shape">) {
    const { content } = source;
    this.number = number;
    this.width = content.width;
    this.height = content.height;
    this.unit = content.unit;
    this.paints = content.paints;
    this.annotations = content.annotations;
    this.barsOff = content.barsOff ?? [];
    this.#source = withBothSpellings(source);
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

  async concealed({ darkInk = BRIGHTNESS.midGray }: { darkInk?: number } = {}): Promise<ConcealedRun[]> {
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
      this.render({ bbox: source, scale, gray: true }).then((pixels) => this.ocr(pixels, options));
    this.#readings.set(key, reading);
    return reading;
  }

  /** Whether the page has a bar, a Redact mark or a typed marker. A scan's bars count once they have been asked for. */
  async isRedacted(): Promise<boolean> {
    return (
      findTypedMarkers(this.text()).some((marker) => marker.explicit) ||
      (await this.#bars?.catch(() => []))?.some((bar) => bar.plain) ||
      (await hasPicturedBars(this)) ||
      this.annotations.some(({ subtype }) => subtype === "Redact") ||
      this.covers().some((cover) => looksLikeRedaction(cover, this.unit))
    );
  }

  async redactions({ ocr = false } = {}): Promise<PageRedaction[]> {
    if (!this.#bars && !ocr) return this.#readRedactions ?? findRedactions(this, [], false);
    const bars = (await this.#bars?.catch(() => [])) ?? [];
    if (ocr) this.#readRedactions ??= findRedactions(this, bars, true);
    this.#redactions ??= this.#readRedactions ?? findRedactions(this, bars, false);
    return this.#readRedactions ?? this.#redactions;
  }

  #conceal(): Promise<Concealment> {
    this.#concealment ??= findConcealed(this.#source, this.#layout, this.scans(), this.#engines.ocr);
    return this.#concealment;
  }
}
