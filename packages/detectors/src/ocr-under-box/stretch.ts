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

/** Takes for each pixel the lightest of those up to `reach` away. The picture's margins are even, so rows may wrap. */
function lightest(data: Uint8Array, width: number, reach: number): Uint8Array {
  let from = data;
  for (const step of [1, width]) {
    for (let reached = 0; reached < reach; ) {
      const stride = Math.min(2 * reached + 1, reach - reached);
      const shift = stride * step;
      const to = from.slice();
      for (let at = shift; at < data.length; at++) {
        if (from[at - shift] > to[at]) to[at] = from[at - shift];
        if (from[at] > to[at - shift]) to[at - shift] = from[at];
      }
      from = to;
      reached += stride;
    }
  }
  return from;
}

const negative = (data: Uint8Array): Uint8Array => data.map((grey) => 255 - grey);

/** How much darker each pixel is than the bar would be there without its thin strokes. Marker is never even. */
function strokesOf(picture: Pixels, reach: number): Pixels {
  const { data, width } = picture;
  const ground = negative(lightest(negative(lightest(data, width, reach)), width, reach));
  return { ...picture, data: ground.map((grey, at) => grey - data[at]) };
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
