import { area, type Box } from "../geometry/box.ts";

/** A picture of part of a page, on white. */
export interface Pixels {
  /** What it shows: the region that was asked for, grown to whole pixels. */
  bbox: Box;
  /** Pixels in a page unit. */
  scale: number;
  width: number;
  height: number;
  /** 1 for gray, 3 for red, green and blue. */
  channels: 1 | 3;
  /** Rows from the top, with no padding. */
  data: Uint8Array;
}

/** A picture to make. With none of the optional fields, it shows the region as a reader sees it. */
export interface View {
  bbox: Box;
  /** Pixels in a page unit: 1 is 72 dpi in a PDF. */
  scale: number;
  gray?: boolean;
  /** The same as `gray`. */
  grey?: boolean;
  /** Ids of glyphs to leave out. */
  withoutGlyphs?: readonly number[];
  /** Ids of paints to leave out. */
  withoutPaints?: readonly number[];
  /** Shows these glyphs alone, filled in black, whatever their color, render mode or clip. */
  inkOf?: readonly number[];
  /** Shows the image with this paint id alone and unclipped. `bbox` may then reach beyond the page. */
  imageAlone?: number;
}

/** The whole pixels that a view takes up, counted from the page's top left corner. */
export function pixelBounds({ bbox, scale }: View): Box {
  const x0 = Math.floor(bbox[0] * scale);
  const y0 = Math.floor(bbox[1] * scale);
  return [x0, y0, Math.max(x0 + 1, Math.ceil(bbox[2] * scale)), Math.max(y0 + 1, Math.ceil(bbox[3] * scale))];
}

/** Enough for three pictures of a letter page at 200 dpi. */
const BATCH_BYTES = 36e6;

/** Splits views, in order, into batches whose pictures fit in a modest amount of memory. */
export function inBatches(views: readonly View[]): View[][] {
  const batches: View[][] = [];
  let bytes = Infinity;
  for (const view of views) {
    const size = area(pixelBounds(view)) * (view.gray ? 1 : 3);
    if (!(bytes + size <= BATCH_BYTES)) {
      batches.push([]);
      bytes = 0;
    }
    batches[batches.length - 1].push(view);
    bytes += size;
  }
  return batches;
}

/** Wraps the samples that a backend rendered for `view`. */
export function pixelsOf(view: View, data: Uint8Array): Pixels {
  const [x0, y0, x1, y1] = pixelBounds(view);
  const { scale } = view;
  return {
    bbox: [x0 / scale, y0 / scale, x1 / scale, y1 / scale],
    scale,
    width: x1 - x0,
    height: y1 - y0,
    channels: view.gray ? 1 : 3,
    data,
  };
}

/** The columns and rows of `pixels` that show `box`, cut to the picture. The far edges are exclusive. */
export function windowOf(pixels: Pixels, box: Box): Box {
  const { bbox, scale } = pixels;
  return [
    Math.max(0, Math.round((box[0] - bbox[0]) * scale)),
    Math.max(0, Math.round((box[1] - bbox[1]) * scale)),
    Math.min(pixels.width, Math.round((box[2] - bbox[0]) * scale)),
    Math.min(pixels.height, Math.round((box[3] - bbox[1]) * scale)),
  ];
}
