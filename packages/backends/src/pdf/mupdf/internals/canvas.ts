import { type Box, grow, overlaps } from "@redact-audit/core/geometry/box";
import type { PageContent, TextPaint } from "@redact-audit/core/model/content";
import { type Pixels, pixelBounds, pixelsOf, type View } from "@redact-audit/core/model/pixels";
import type { DrawDevice, Pixmap } from "mupdf";
import { constant, mupdf, wasm } from "./engine.ts";
import type { Operation } from "./operations.ts";
import { eachGlyphItem, ITEM } from "./text-spans.ts";

const BLACK = constant([0]);

/** Ink can reach past a paint's box, at a mitered corner or a long flourish. In points. */
const OVERSHOOT = 24;

/** One view being drawn. */
export class Canvas {
  readonly view: View;
  /** Whether it takes clips, masks and groups. The ink of glyphs and a lone image do not. */
  readonly isFullView: boolean;
  readonly #content: PageContent;
  readonly #pixmap: Pixmap;
  readonly #device: DrawDevice;
  readonly #reach: Box;
  readonly #withoutPaints: Set<number>;
  readonly #glyphs: Set<number>;
  readonly #paintsOfGlyphs: Set<number>;

  constructor(view: View, content: PageContent) {
    this.view = view;
    this.isFullView = view.inkOf === undefined && view.imageAlone === undefined;
    this.#content = content;
    this.#reach = grow(view.bbox, OVERSHOOT);
    this.#withoutPaints = new Set(view.withoutPaints);
    this.#glyphs = new Set(view.inkOf ?? view.withoutGlyphs);
    this.#paintsOfGlyphs = new Set([...this.#glyphs].map((id) => content.glyphs.paint[id]));
    const space = view.gray ? mupdf.ColorSpace.DeviceGray : mupdf.ColorSpace.DeviceRGB;
    this.#pixmap = new mupdf.Pixmap(space, [...pixelBounds(view)], false);
    this.#pixmap.clear(255);
    this.#device = new mupdf.DrawDevice(mupdf.Matrix.scale(view.scale, view.scale), this.#pixmap);
  }

  get device(): number {
    return this.#device.pointer;
  }

  /** Whether a shape or an image is drawn. */
  shows(paint: number, bbox: Box): boolean {
    if (!this.isFullView) return paint === this.view.imageAlone;
    return !this.#withoutPaints.has(paint) && overlaps(bbox, this.#reach);
  }

  /** Calls `draw` while the text lacks the glyphs that this view leaves out. */
  drawText(text: number, operation: Operation, ctm: number, draw: () => void, isClip: boolean): void {
    let isNear = false;
    let isChosen = false;
    for (let id = operation.first; id < operation.end; id++) {
      isNear ||= overlaps(this.#content.paints[id].bbox, this.#reach);
      isChosen ||= this.#paintsOfGlyphs.has(id) || this.#withoutPaints.has(id);
    }
    const { paint } = this.#content.glyphs;
    if (!this.isFullView) {
      if (!isChosen) return;
      const drawInk = (): unknown =>
        wasm._wasm_fill_text(this.device, text, ctm, wasm._wasm_device_gray(), BLACK, 1);
      this.#without(text, operation, (id) => !this.#glyphs.has(id), drawInk);
    } else if (isChosen) {
      this.#without(
        text,
        operation,
        (id) => this.#glyphs.has(id) || this.#withoutPaints.has(paint[id]),
        draw,
      );
    } else if (isNear || isClip) {
      draw();
    }
  }

  /** mupdf draws nothing for an item whose glyph is negative. */
  #without(
    text: number,
    operation: Operation,
    isLeftOut: (id: number) => boolean,
    draw: () => unknown,
  ): void {
    const saved: [number, number][] = [];
    let id = (this.#content.paints[operation.first] as TextPaint).first;
    eachGlyphItem(text, (item) => {
      if (!isLeftOut(id++)) return;
      saved.push([item + ITEM.glyph, wasm.HEAP32[item + ITEM.glyph]]);
      wasm.HEAP32[item + ITEM.glyph] = -1;
    });
    try {
      draw();
    } finally {
      for (const [at, glyph] of saved) wasm.HEAP32[at] = glyph;
    }
  }

  finish(): Pixels {
    this.#device.close();
    return pixelsOf(this.view, new Uint8Array(this.#pixmap.getPixels()));
  }

  destroy(): void {
    this.#device.destroy();
    this.#pixmap.destroy();
  }
}
