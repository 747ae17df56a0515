import { type Matrix, multiply } from "@redact-audit/core/geometry/matrix";
import { type Pixels, pixelBounds, pixelsOf, type View } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { UNDRAWABLE_CONTENT } from "../../../syntax/reasons.ts";
import type { Assets } from "../assets/assets.ts";
import type { Layers } from "../engine/display-types.ts";
import { Painter, surfaces } from "./painter.ts";
import { type Recording, Selection } from "./selection.ts";

/** All that it takes to paint a page. */
export interface Scene extends Recording {
  /** From the page's own coordinates to those displayed. */
  matrix: Matrix;
  assets: Assets;
  layers: Layers;
}

function samplesOf(rgba: Uint8ClampedArray, gray: boolean): Uint8Array {
  const samples = new Uint8Array((rgba.length / 4) * (gray ? 1 : 3));
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    if (gray) {
      // The weights of `brightness`, in 256ths.
      samples[to++] = (77 * rgba[from] + 150 * rgba[from + 1] + 29 * rgba[from + 2]) >> 8;
    } else {
      samples[to++] = rgba[from];
      samples[to++] = rgba[from + 1];
      samples[to++] = rgba[from + 2];
    }
  }
  return samples;
}

/** An image that a soft mask or a pattern's cell paints is not in the model, so any whole view may need it. */
async function decodePictures(selection: Selection, { assets, operations }: Scene): Promise<void> {
  for (const picture of selection.pictures) await picture.decode();
  if (!selection.isFullView) return;
  const modeled = new Set(Array.from(operations.values(), ({ picture }) => picture));
  for (const picture of assets.pictures()) if (!modeled.has(picture)) await picture.decode();
}

export async function renderView(view: View, scene: Scene): Promise<Pixels> {
  const selection = new Selection(view, scene);
  await decodePictures(selection, scene);
  const { scale } = view;
  const [x0, y0, x1, y1] = pixelBounds(view);
  const transform = multiply(scene.matrix, [scale, 0, 0, scale, -x0, -y0]);
  // A page is blended on its own first, and then placed on white.
  const transparency = selection.isFullView && scene.content.paints.some(({ blend }) => blend !== "Normal");
  const surface = surfaces.create(x1 - x0, y1 - y0);
  try {
    const painter = new Painter(surface, scene.assets, scene.layers);
    painter.beginDrawing({ viewport: { transform, scale }, transparency });
    painter.executeOperatorList(selection.operators);
    painter.endDrawing();
    const { data } = surface.context.getImageData(0, 0, x1 - x0, y1 - y0);
    return pixelsOf(view, samplesOf(data, view.gray ?? false));
  } catch {
    // pdf.js's painter stops at an operator that its parser let through, and its words may quote the file.
    throw new UnreadableError(UNDRAWABLE_CONTENT);
  } finally {
    surfaces.destroy(surface);
  }
}
