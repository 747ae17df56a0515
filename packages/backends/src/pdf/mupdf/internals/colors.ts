import type { Color } from "@redact-audit/core/model/color";
import { IDENTITY, mupdf, wasm } from "./engine.ts";

// The values of mupdf's fz_colorspace_type.
const GRAY = 1;
const RGB = 2;
const CMYK = 4;

const byte = (value: number): number => Math.round(255 * Math.min(1, Math.max(0, value)));

/** Spot, indexed and Lab colors need their space's own function, which only painting a pixel runs. */
function paintOnePixel(space: number, values: number): Color {
  const pixmap = new mupdf.Pixmap(mupdf.ColorSpace.DeviceRGB, [0, 0, 1, 1], false);
  const device = new mupdf.DrawDevice(mupdf.Matrix.identity, pixmap);
  const path = new mupdf.Path();
  try {
    path.rect(0, 0, 1, 1);
    wasm._wasm_fill_path(device.pointer, path.pointer, 0, IDENTITY, space, values, 1);
    device.close();
    const [red, green, blue] = pixmap.getPixels();
    return [red, green, blue];
  } finally {
    for (const object of [path, device, pixmap]) object.destroy();
  }
}

/** Converts the colors of one page. */
export class Colors {
  readonly #painted = new Map<string, Color>();

  read(space: number, count: number, values: number): Color | undefined {
    if (space === 0) return undefined;
    const type = wasm._wasm_colorspace_get_type(space);
    const floats = wasm.HEAPF32;
    const at = values >> 2;
    if (type === GRAY) return [byte(floats[at]), byte(floats[at]), byte(floats[at])];
    if (type === RGB) return [byte(floats[at]), byte(floats[at + 1]), byte(floats[at + 2])];
    if (type === CMYK) {
      const light = 1 - floats[at + 3];
      return [byte(light - floats[at]), byte(light - floats[at + 1]), byte(light - floats[at + 2])];
    }
    const key = `${space} ${floats.subarray(at, at + count)}`;
    const color = this.#painted.get(key) ?? paintOnePixel(space, values);
    this.#painted.set(key, color);
    return color;
  }
}
