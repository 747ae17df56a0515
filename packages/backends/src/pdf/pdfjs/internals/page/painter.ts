import { createCanvas } from "@napi-rs/canvas";
import { brightness } from "@redact-audit/core/model/color";
import type { Group, Layers, ObjectPool, SoftMask, Surface } from "../engine/display-types.ts";
import { display, OPS } from "../engine/engine.ts";
import { colorOf } from "./graphics-state.ts";

/** pdf.js widens each line to a whole pixel, which would turn a fine hatch black. In pixels. */
const THINNEST_LINE = 0.2;

export const surfaces = {
  create(width: number, height: number): Surface {
    const canvas = createCanvas(width, height);
    return { canvas, context: canvas.getContext("2d") };
  },
  reset({ canvas }: Surface, width: number, height: number): void {
    canvas.width = width;
    canvas.height = height;
  },
  /** A canvas's memory is outside the heap, where the collector is slow to free it. */
  destroy(surface: Surface): void {
    surfaces.reset(surface, 1, 1);
  },
};

/**
 * pdf.js turns a mask's brightness into opacity with an SVG filter, which only a browser has. This
 * gives the mask as plain opacity, over the whole of a canvas.
 */
function opacityMask(mask: SoftMask, width: number, height: number): SoftMask {
  const isLuminosity = mask.subtype === "Luminosity";
  const backdrop = isLuminosity && mask.backdrop ? brightness(colorOf(mask.backdrop)) : 0;
  const transfer = (level: number): number => mask.transferMap?.[Math.round(level)] ?? level;
  const pixels = mask.context.getImageData(0, 0, mask.canvas.width, mask.canvas.height);
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    const painted = isLuminosity ? brightness([data[at], data[at + 1], data[at + 2]]) : 255;
    data[at + 3] = transfer(backdrop + ((painted - backdrop) * data[at + 3]) / 255);
  }
  const surface = surfaces.create(width, height);
  surface.context.fillStyle = `rgba(0, 0, 0, ${transfer(backdrop) / 255})`;
  surface.context.fillRect(0, 0, width, height);
  surface.context.putImageData(pixels, mask.offsetX, mask.offsetY);
  return { ...surface, offsetX: 0, offsetY: 0, subtype: "Alpha", transferMap: null };
}

/** pdf.js's painter, corrected where it differs from what a reader sees. */
export class Painter extends display.CanvasGraphics {
  /** For each group that is open, whether it is painted straight onto what lies behind it. */
  readonly #inPlace: boolean[] = [];

  constructor(surface: Surface, assets: ObjectPool, layers: Layers) {
    const filters = new display.NodeFilterFactory();
    super(surface.context, assets, assets, surfaces, filters, { optionalContentConfig: layers });
  }

  /** pdf.js isolates every group, so that a highlight in one would cover the text behind it. */
  override beginGroup(index: number, group: Group): void {
    const { ctx, current } = this;
    const isPlain = ctx.globalAlpha === 1 && ctx.globalCompositeOperation === "source-over";
    const inPlace = isPlain && !group.isolated && !group.smask && !current.activeSMask;
    this.#inPlace.push(inPlace);
    if (inPlace) {
      const matrix = ctx.getTransform();
      this.paintFormXObjectBegin(index, group.matrix, group.bbox);
      ctx.setTransform(matrix);
      this.current.strokeAlpha = 1;
    } else {
      super.beginGroup(index, group);
    }
  }

  override endGroup(index: number, group: Group): void {
    if (this.#inPlace.pop()) this.paintFormXObjectEnd(index);
    else super.endGroup(index, group);
    if (group.smask && this.tempSMask) {
      this.tempSMask = opacityMask(this.tempSMask, this.ctx.canvas.width, this.ctx.canvas.height);
    }
  }

  override getScaleForStroking(): number[] {
    const least = this.current.lineWidth === 0 ? 0 : 1;
    return super.getScaleForStroking().map((scale) => Math.max(least, scale * THINNEST_LINE));
  }
}

// The painter finds an operator's method by its number.
Object.assign(Painter.prototype, {
  [OPS.beginGroup]: Painter.prototype.beginGroup,
  [OPS.endGroup]: Painter.prototype.endGroup,
});
