import { type Box, EMPTY_BOX, enclose, grow } from "@redact-audit/core/geometry/box";
import { expansion, type Matrix, transformBox } from "@redact-audit/core/geometry/matrix";
import { boundsOf } from "@redact-audit/core/geometry/outline";
import type { Font, TextPaint } from "@redact-audit/core/model/content";
import type { ContentBuilder, Ink } from "../../../page-model/content-builder.ts";
import { noteOperation } from "../../../page-model/drawing-progress.ts";
import { OutlineBuilder } from "../../../page-model/outline-builder.ts";
import { Colors } from "./colors.ts";
import { type DeviceCallbacks, matrixAt, mupdf, walkPath, wasm } from "./engine.ts";
import { type Operation, Operations } from "./operations.ts";
import { eachGlyphItem, firstSpan, ITEM, nextSpan, SPAN } from "./text-spans.ts";

const OPAQUE: Ink = { opacity: 1 };

let outlining = new OutlineBuilder([1, 0, 0, 1, 0, 0]);
const PATH_WALK: DeviceCallbacks = {
  moveto: (_, x, y) => outlining.moveTo(x, y),
  lineto: (_, x, y) => outlining.lineTo(x, y),
  curveto: (_, x1, y1, x2, y2, x3, y3) => outlining.curveTo(x1, y1, x2, y2, x3, y3),
  closepath: () => outlining.close(),
};

function outlineOfPath(path: number, matrix: Matrix): number[][] {
  outlining = new OutlineBuilder(matrix);
  walkPath(path, PATH_WALK);
  return outlining.finish();
}

const lineWidthOf = (stroke: number, matrix: Matrix): number =>
  wasm._wasm_stroke_state_get_linewidth(stroke) * expansion(matrix);

/** Where fz_font keeps its FreeType face, in 32-bit words. Only a Type 3 font has none. */
const FONT_FACE = 19;

/** Builds the page model from mupdf's paint operations. */
export class Recorder {
  /** Every painting operation outside masks and pattern cells, in order. A replay counts them the same way. */
  readonly operations = new Operations();
  readonly #builder: ContentBuilder;
  readonly #colors = new Colors();
  readonly #fonts = new Map<number, Font>();
  /** What is painted into a soft mask only shapes other paint. */
  #maskDepth = 0;
  #lastText = 0;

  constructor(builder: ContentBuilder) {
    this.#builder = builder;
  }

  readonly callbacks: DeviceCallbacks = {
    fill_path: (_, path, evenOdd, ctm, space, n, values, alpha) => {
      if (this.#maskDepth > 0) return;
      const outline = outlineOfPath(path, matrixAt(ctm));
      const shape = { kind: "fill", outline, evenOdd: evenOdd !== 0, lineWidth: 0 } as const;
      this.#builder.addShape(shape, this.#ink(space, n, values, alpha));
      this.#count();
    },
    stroke_path: (_, path, stroke, ctm, space, n, values, alpha) => {
      if (this.#maskDepth > 0) return;
      const matrix = matrixAt(ctm);
      const outline = outlineOfPath(path, matrix);
      const shape = {
        kind: "stroke",
        outline,
        evenOdd: false,
        lineWidth: lineWidthOf(stroke, matrix),
      } as const;
      this.#builder.addShape(shape, this.#ink(space, n, values, alpha));
      this.#count();
    },
    fill_text: (_, text, ctm, space, n, values, alpha) =>
      this.#text(text, ctm, "fill", this.#ink(space, n, values, alpha)),
    stroke_text: (_, text, _stroke, ctm, space, n, values, alpha) =>
      this.#text(text, ctm, "stroke", this.#ink(space, n, values, alpha)),
    ignore_text: (_, text, ctm) => this.#text(text, ctm, "invisible", OPAQUE),
    clip_text: (_, text, ctm) => this.#clipToText(text, ctm),
    clip_stroke_text: (_, text, _stroke, ctm) => this.#clipToText(text, ctm),
    fill_shade: (_, _shade, _ctm, alpha) => this.#pattern("shading", alpha),
    begin_tile: () => {
      this.#pattern("tiling", 1);
      // Says that we have the cell already, so that mupdf skips it.
      return 1;
    },
    fill_image: (_, image, ctm, alpha) => this.#image(image, ctm, false, { opacity: alpha }),
    fill_image_mask: (_, image, ctm, space, n, values, alpha) =>
      this.#image(image, ctm, true, this.#ink(space, n, values, alpha)),
    clip_path: (_, path, _evenOdd, ctm) => this.#builder.pushClip(outlineOfPath(path, matrixAt(ctm))),
    clip_stroke_path: (_, path, stroke, ctm) => {
      const matrix = matrixAt(ctm);
      this.#builder.pushMask(grow(boundsOf(outlineOfPath(path, matrix)), lineWidthOf(stroke, matrix) / 2));
    },
    clip_image_mask: (_, _image, ctm) => this.#builder.pushMask(transformBox([0, 0, 1, 1], matrixAt(ctm))),
    pop_clip: () => this.#builder.popClip(),
    begin_mask: () => this.#maskDepth++,
    end_mask: () => {
      this.#maskDepth--;
      this.#builder.pushMask();
    },
    begin_group: (_, _bbox, _space, _isolated, _knockout, blend, alpha) =>
      this.#builder.pushGroup(alpha, mupdf.Device.BLEND_MODES[blend]),
    end_group: () => this.#builder.popGroup(),
    end_tile() {},
    begin_layer() {},
    end_layer() {},
    close_device() {},
    drop_device() {},
  };

  get #lastOperation(): Operation {
    return this.operations.at(-1) ?? { first: 0, end: 0 };
  }

  #ink(space: number, n: number, values: number, opacity: number): Ink {
    return { color: this.#colors.read(space, n, values), opacity };
  }

  #count(): void {
    const end = this.#builder.paints.length;
    noteOperation(end);
    this.operations.push({ first: end - 1, end });
    this.#lastText = 0;
  }

  #pattern(pattern: "tiling" | "shading", opacity: number): void {
    if (this.#maskDepth > 0) return;
    this.#builder.addPattern(pattern, { opacity });
    this.#count();
  }

  #image(image: number, ctm: number, stencil: boolean, ink: Ink): void {
    if (this.#maskDepth > 0) return;
    const size = { columns: wasm._wasm_image_get_w(image), rows: wasm._wasm_image_get_h(image), stencil };
    this.#builder.addImage(
      { ...size, oneBit: stencil || wasm._wasm_image_get_bpc(image) === 1 },
      matrixAt(ctm),
      ink,
    );
    this.#count();
  }

  #clipToText(text: number, ctm: number): void {
    const painted = this.#maskDepth > 0 ? undefined : this.#paintsOfCopy(text, matrixAt(ctm));
    if (painted) this.operations.push(painted);
    else this.#text(text, ctm, "clip", OPAQUE);
    const { first, end } = this.#lastOperation;
    const boxes: Box[] = this.#builder.paints.slice(first, end).map((paint) => paint.bbox);
    this.#builder.pushMask(this.#maskDepth > 0 ? EMPTY_BOX : enclose(boxes));
  }

  /** Render modes 4 to 6 paint their glyphs, and at `ET` clip to a copy of them all. */
  #paintsOfCopy(text: number, matrix: Matrix): Operation | undefined {
    const { paints, glyphs } = this.#builder;
    let first = glyphs.count;
    eachGlyphItem(text, () => first--);
    const paint = paints[glyphs.paint[first]] as TextPaint | undefined;
    if (paint?.first !== first || paint.mode === "clip" || !this.#startsAt(text, matrix, first))
      return undefined;
    return { first: glyphs.paint[first], end: paints.length };
  }

  #text(text: number, ctm: number, mode: TextPaint["mode"], ink: Ink): void {
    if (this.#maskDepth > 0) return;
    const matrix = matrixAt(ctm);
    if (mode !== "fill" && this.#isLastText(text, matrix)) {
      // Render modes 2 and 6 paint the same glyphs in two operations.
      const last = this.#lastOperation;
      for (let id = last.first; id < last.end; id++) (this.#builder.paints[id] as TextPaint).oneColor = false;
      this.operations.push(last);
      return;
    }
    const first = this.#builder.paints.length;
    for (let span = firstSpan(text); span !== 0; span = nextSpan(span)) this.#span(span, matrix, mode, ink);
    const end = this.#builder.paints.length;
    this.operations.push({ first, end });
    this.#lastText = end > first ? text : 0;
  }

  /** An address can be used again for other text, so the first glyph must be in the same place too. */
  #isLastText(text: number, m: Matrix): boolean {
    if (text !== this.#lastText) return false;
    const { first } = this.#builder.paints[this.#lastOperation.first] as TextPaint;
    return this.#startsAt(text, m, first);
  }

  #startsAt(text: number, m: Matrix, first: number): boolean {
    const { glyphs } = this.#builder;
    const item = wasm.HEAP32[firstSpan(text) + SPAN.items] >> 2;
    const x = wasm.HEAPF32[item + ITEM.x];
    const y = wasm.HEAPF32[item + ITEM.y];
    return (
      glyphs.x[first] === Math.fround(m[0] * x + m[2] * y + m[4]) &&
      glyphs.y[first] === Math.fround(m[1] * x + m[3] * y + m[5]) &&
      glyphs.code[first] === wasm.HEAP32[item + ITEM.code]
    );
  }

  #span(span: number, m: Matrix, mode: TextPaint["mode"], ink: Ink): void {
    const builder = this.#builder;
    const address = wasm.HEAP32[span + SPAN.font];
    const font = this.#fontAt(address);
    const { HEAP32: ints, HEAPF32: floats } = wasm;
    const vertical = (ints[span + SPAN.flags] & 1) === 1;
    const first = ints[span + SPAN.items] >> 2;
    const end = first + ints[span + SPAN.length] * ITEM.size;
    for (let item = first; item < end; item += ITEM.size) {
      const code = ints[item + ITEM.code];
      if (ints[item + ITEM.glyph] < 0) {
        builder.extendGlyph(code);
        continue;
      }
      const x = floats[item + ITEM.x];
      const y = floats[item + ITEM.y];
      const advance = vertical ? 1 : floats[item + ITEM.advance];
      builder.addGlyph(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5], advance, code);
    }
    const at = span + SPAN.matrix;
    const matrix = [
      floats[at] * m[0] + floats[at + 1] * m[2],
      floats[at] * m[1] + floats[at + 1] * m[3],
      floats[at + 2] * m[0] + floats[at + 3] * m[2],
      floats[at + 2] * m[1] + floats[at + 3] * m[3],
    ] as const;
    const type3 = ints[(address >> 2) + FONT_FACE] === 0;
    builder.endText({ font, matrix, vertical, mode }, ink, { type3, oneColor: !type3 });
  }

  #fontAt(address: number): Font {
    let font = this.#fonts.get(address);
    if (!font) {
      const name = wasm.UTF8ToString(wasm._wasm_font_get_name(address));
      font = { name, monospaced: wasm._wasm_font_is_monospaced(address) !== 0 };
      this.#fonts.set(address, font);
    }
    return font;
  }
}
