import { height, width } from "@redact-audit/core/geometry/box";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Font, PageContent, Paint } from "@redact-audit/core/model/content";
import type { Limits } from "@redact-audit/core/model/limits";
import type { FontData } from "@redact-audit/core/model/metrics";
import type { Pixels, View } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFAnnotation, PDFDocument, PDFPage } from "mupdf";
import { ContentBuilder } from "../content-builder.ts";
import { LOST_PAGE } from "../reasons.ts";
import { describeAnnotation } from "./annotations.ts";
import { Canvas } from "./canvas.ts";
import { imageTooLarge, lossesOf } from "./complaints.ts";
import { type DeviceCallbacks, IDENTITY, listening, wasm, withDevice } from "./engine.ts";
import { readFontData } from "./font-data.ts";
import { withLayersOn } from "./layers.ts";
import { hasLostStream } from "./lost-streams.ts";
import { type Operation, Recorder } from "./recorder.ts";
import { Replay } from "./replay.ts";
import { Tape } from "./tape.ts";

/** Whether the last page was rendered. Scans and redactions run from page to page, so the next is then taped. */
interface Habit {
  renders: boolean;
}

function loadPage(document: PDFDocument, index: number): PDFPage {
  try {
    return document.loadPage(index);
  } catch {
    throw new UnreadableError(LOST_PAGE);
  }
}

export class MupdfPage implements BackendPage {
  readonly content: PageContent;
  readonly problems: string[] = [];
  readonly #habit: Habit;
  readonly #tape: Tape | undefined;
  readonly #page: PDFPage;
  readonly #annotations: PDFAnnotation[];
  readonly #operations: Operation[];

  readonly #document: PDFDocument;
  readonly #limits: Limits;
  readonly #index: number;

  constructor(
    document: PDFDocument,
    number: number,
    layersOff: number[],
    limits: Limits,
    habit: Habit = { renders: false },
  ) {
    this.#tape = habit.renders ? new Tape() : undefined;
    habit.renders = false;
    this.#habit = habit;
    this.#document = document;
    this.#limits = limits;
    this.#index = number - 1;
    this.#page = this.#listening(() => loadPage(document, this.#index));
    // Form fields come last, as mupdf itself paints them.
    this.#annotations = [...this.#page.getAnnotations(), ...this.#page.getWidgets()];
    try {
      const { builder, operations } = this.#record(this.#tape);
      this.#operations = operations;
      if (layersOff.length > 0) {
        builder.addLayersOff(withLayersOn(document, layersOff, () => this.#record().builder.finish()));
      }
      const matrix = this.#page.getTransform();
      for (const source of this.#annotations) builder.annotations.push(describeAnnotation(source, matrix));
      this.content = builder.finish();
      const isHuge = (paint: Paint): boolean =>
        paint.kind === "image" && paint.columns * paint.rows > limits.imageMegapixels * 1e6;
      if (builder.paints.some(isHuge)) this.#note([imageTooLarge(limits)]);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  async render(views: readonly View[]): Promise<Pixels[]> {
    const canvases: Canvas[] = [];
    try {
      for (const view of views) canvases.push(new Canvas(view, this.content));
      const replay = new Replay(canvases, this.#operations, this.#limits);
      this.#habit.renders = true;
      const tape = this.#tape;
      if (tape?.isWhole) this.#listening(() => tape.play(replay.callbacks));
      else this.#run(replay.callbacks);
      if (replay.failure) throw replay.failure;
      return canvases.map((canvas) => canvas.finish());
    } finally {
      for (const canvas of canvases) canvas.destroy();
    }
  }

  async fontData(font: Font): Promise<FontData | undefined> {
    return readFontData(this.#page, font.name);
  }

  close(): void {
    this.#tape?.drop();
    for (const annotation of this.#annotations) annotation.destroy();
    this.#page.destroy();
  }

  #record(tape?: Tape): { builder: ContentBuilder; operations: Operation[] } {
    const bounds = this.#page.getBounds();
    const builder = new ContentBuilder(width(bounds), height(bounds));
    const { callbacks, operations } = new Recorder(builder);
    this.#run(tape?.tapping(callbacks) ?? callbacks, (index) => {
      builder.annotation = index;
    });
    builder.annotation = undefined;
    return { builder, operations };
  }

  #run(callbacks: DeviceCallbacks, onAnnotation?: (index: number) => void): void {
    this.#listening(() =>
      withDevice(callbacks, (device) => {
        wasm._wasm_run_page_contents(this.#page.pointer, device, IDENTITY);
        this.#annotations.forEach((annotation, index) => {
          onAnnotation?.(index);
          wasm._wasm_pdf_run_annot(annotation.pointer, device, IDENTITY);
        });
      }),
    );
  }

  #listening<T>(work: () => T): T {
    const complaints = new Set<string>();
    const result = listening((message) => complaints.add(message), work);
    if (complaints.size === 0) return result;
    const document = this.#document;
    const lostStream = (): boolean => hasLostStream(document.findPage(this.#index));
    this.#note(
      lossesOf(complaints, { limits: this.#limits, wasRepaired: () => document.wasRepaired(), lostStream }),
    );
    return result;
  }

  #note(problems: string[]): void {
    for (const problem of problems) if (!this.problems.includes(problem)) this.problems.push(problem);
  }
}
