import { type Bar, boxes, ink, type Pixels } from "@redact-audit/core/plugin";

/** What shows through a bar, made black on white. */
export interface Stretched {
  picture: Pixels;
  /** How many greys it lay from the bar's own. */
  contrast: number;
}

export interface Trial {
  /** Page units in a point. */
  unit: number;
  /** How far to blur, in points, to even out the grain. */
  smoothing: number;
  /** Toner shines through some inks, and is then the lighter. */
  print: "darker" | "lighter";
}

// Lengths are in points.
/** No stroke of a letter is as wide as this, and the streaks of a marker are wider. */
const STROKE = 3.5;
/** JPEG rings along a bar's edge, this far in. */
const EDGE = 1;
/** Pixels up to this many greys above a bar's own are part of it. */
const WITHIN_BAR = 56;
/** Print takes up more than this share of a bar, even of one that is far too long. */
const TAIL = 0.015;
/** Grain strays as far one way as the other. Print strays this many times further. */
const LOPSIDED = 1.6;
/** In greys. Less is rounding. */
const FAINTEST = 3;

/** Takes for each pixel the `pick` of those up to `reach` away, across and then down. */
function spread({ data, width }: Pixels, reach: number, pick: (a: number, b: number) => number): Uint8Array {
  const across = data.slice();
  for (let at = 0; at < data.length; at++) {
    const x = at % width;
    for (let other = at - Math.min(reach, x); other <= at + Math.min(reach, width - 1 - x); other++)
      across[at] = pick(across[at], data[other]);
  }
  const down = across.slice();
  for (let shift = -reach * width; shift <= reach * width; shift += width) {
    for (let at = Math.max(0, -shift); at < Math.min(data.length, data.length - shift); at++)
      down[at] = pick(down[at], across[at + shift]);
  }
  return down;
}

/** How much darker each pixel is than the bar would be there without its thin strokes. Marker is never even. */
function strokesOf(picture: Pixels, reach: number): Pixels {
  const ground = spread({ ...picture, data: spread(picture, reach, Math.max) }, reach, Math.min);
  return { ...picture, data: ground.map((grey, at) => grey - picture.data[at]) };
}

/** Stretches the contrast inside a bar, if anything but grain is there. */
export function stretch(detail: Pixels, bar: Bar, { unit, smoothing, print }: Trial): Stretched | undefined {
  const pixelsIn = (points: number): number => Math.max(1, Math.round(points * unit * detail.scale));
  const source = ink.crop(detail, boxes.grow(bar.bbox, EDGE * unit));
  const smooth = ink.blur(source, pixelsIn(smoothing));
  const dark = ink.maskOf(smooth, 0, bar.brightness + WITHIN_BAR);
  const inside = ink.shrink(
    ink.keepThick(dark, source.width, pixelsIn(STROKE)),
    source.width,
    pixelsIn(EDGE),
  );
  const asDark = (grey: number): number => (print === "darker" ? grey : 255 - grey);
  const evened = {
    ...smooth,
    data: smooth.data.map((grey, at) => asDark(inside[at] ? grey : bar.brightness)),
  };

  const greys = new ink.Levels(evened, evened.bbox, inside);
  const strokes = strokesOf(evened, pixelsIn(STROKE / 2));
  const depths = new ink.Levels(strokes, strokes.bbox, inside);
  const contrast = depths.at(1 - TAIL) - depths.median;
  const isLopsided = (dip: number, rise: number): boolean => dip >= LOPSIDED * Math.max(1, rise);
  if (contrast < FAINTEST) return undefined;
  if (
    !isLopsided(greys.median - greys.at(TAIL), greys.at(1 - TAIL) - greys.median) &&
    !isLopsided(contrast / LOPSIDED, depths.median)
  )
    return undefined;

  const floor = depths.median;
  const data = strokes.data.map((depth, at) =>
    inside[at] ? 255 - Math.min(255, Math.max(0, (255 * (depth - floor)) / contrast)) : 255,
  );
  return { picture: { ...strokes, data }, contrast };
}
