import { height, width } from "@redact-audit/core/geometry/box";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Font, PageContent } from "@redact-audit/core/model/content";
import { distinctProblems, type Problem } from "@redact-audit/core/model/finding";
import type { Limits } from "@redact-audit/core/model/limits";
import type { FontData } from "@redact-audit/core/model/metrics";
import { inBatches, type Pixels, type View } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFAnnotation, PDFDocument, PDFPage } from "mupdf";
import { ContentBuilder } from "../../page-model/content-builder.ts";
import { imageTooLarge } from "../../page-model/image-limit.ts";
import { MISSING_PAGE } from "../syntax/reasons.ts";
import { describeAnnotation } from "./annotations.ts";
import { readFontData } from "./font-data.ts";
import { Canvas } from "./internals/canvas.ts";
import { captureWarnings, type DeviceCallbacks, runPage } from "./internals/engine.ts";
import { problemsOf } from "./internals/engine-warnings.ts";
import type { Operations } from "./internals/operations.ts";
import { Recorder } from "./internals/recorder.ts";
import { Replay } from "./internals/replay.ts";
import { withLayersOn } from "./layers.ts";
import { loadPage } from "./load-page.ts";
import { hasLostStream } from "./lost-streams.ts";
import { settleMemberships } from "./memberships.ts";

function openPage(document: PDFDocument, index: number): ReturnType<typeof loadPage> {
  try {
    return loadPage(document, index);
  } catch {
    throw new UnreadableError(MISSING_PAGE);
  }
}

export class MupdfPage implements BackendPage {
  readonly content: PageContent;
  readonly problems: Problem[] = [];
  readonly #page: PDFPage;
  readonly #annotations: PDFAnnotation[];
  readonly #operations: Operations;
  readonly #document: PDFDocument;
  readonly #limits: Limits;
  readonly #index: number;

  constructor(document: PDFDocument, number: number, layersOff: number[], limits: Limits) {
    this.#document = document;
    this.#limits = limits;
    this.#index = number - 1;
    const loaded = this.#captureWarnings(() => openPage(document, this.#index));
    this.#page = loaded.page;
    this.#annotations = loaded.annotations;
    try {
      const layers = [...layersOff, ...settleMemberships(document, document.findPage(this.#index))];
      const { builder, operations } = this.#record();
      this.#operations = operations;
      if (layers.length > 0) {
        builder.addLayersOff(withLayersOn(document, layers, () => this.#record().builder.finish()));
      }
      const matrix = this.#page.getTransform();
      for (const source of this.#annotations) builder.annotations.push(describeAnnotation(source, matrix));
      this.content = builder.finish();
      const images = builder.paints.filter((paint) => paint.kind === "image");
      this.#note(images.flatMap(({ columns, rows }) => imageTooLarge(columns * rows, limits) ?? []));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  async render(views: readonly View[]): Promise<Pixels[]> {
    // mupdf's memory never shrinks, so it must not hold many large pictures at once.
    return inBatches(views).flatMap((batch) => this.#draw(batch));
  }

  async fontData(font: Font): Promise<FontData | undefined> {
    return readFontData(this.#page, font.name);
  }

  close(): void {
    for (const annotation of this.#annotations) annotation.destroy();
    this.#page.destroy();
  }

  #draw(views: readonly View[]): Pixels[] {
    const canvases: Canvas[] = [];
    try {
      for (const view of views) canvases.push(new Canvas(view, this.content));
      const replay = new Replay(canvases, this.#operations, this.content.paints, this.#limits);
      // Keeping the first run's operations instead gains nothing: 39.5 s of CPU against 39.7 s on 81 public records.
      this.#run(replay.callbacks);
      if (replay.failure) throw replay.failure;
      return canvases.map((canvas) => canvas.finish());
    } finally {
      for (const canvas of canvases) canvas.destroy();
    }
  }

  #record(): { builder: ContentBuilder; operations: Operations } {
    const bounds = this.#page.getBounds();
    const builder = new ContentBuilder(width(bounds), height(bounds));
    const { callbacks, operations } = new Recorder(builder);
    this.#run(callbacks, (index) => {
      builder.annotation = index;
    });
    builder.annotation = undefined;
    return { builder, operations };
  }

  #run(callbacks: DeviceCallbacks, onAnnotation?: (index: number) => void): void {
    this.#captureWarnings(() => runPage(this.#page, callbacks, this.#annotations, onAnnotation));
  }

  #captureWarnings<T>(work: () => T): T {
    const warnings: string[] = [];
    const result = captureWarnings((message) => warnings.push(message), work);
    if (warnings.length === 0) return result;
    const document = this.#document;
    const lostStream = (): boolean => hasLostStream(document.findPage(this.#index));
    this.#note(
      problemsOf(warnings, { limits: this.#limits, wasRepaired: () => document.wasRepaired(), lostStream }),
    );
    return result;
  }

  #note(problems: Problem[]): void {
    this.problems.splice(0, this.problems.length, ...distinctProblems([...this.problems, ...problems]));
  }
}
