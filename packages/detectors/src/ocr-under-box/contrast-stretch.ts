import { type Bar, boxes, ink, type Pixels } from "@redact-audit/analysis/plugin";
import { negative } from "../measure/negative.ts";

/** What shows through a bar, made black on white. */
export interface Stretched {
  picture: Pixels;
  /** How many gray levels it differed from the bar by. */
  contrast: number;
  /** A mask of the pixels that are in the bar. */
  inside: Uint8Array;
}

export interface Attempt {
  /** Page units per point. */
  unit: number;
  /** How far to blur, in points, to even out noise. */
  smoothing: number;
  /** Toner reflects through some inks, and then looks lighter than the bar. */
  print: "darker" | "lighter";
}

// Lengths are in points.
/** No stroke of a letter is as wide as this, and the streaks of a marker are wider. */
const STROKE = 3.5;
/** JPEG ringing reaches this far in from a bar's edge. */
const EDGE = 1;
/** Pixels up to this many grays above a bar's own are part of it. */
const WITHIN_BAR = 56;
/** Print takes up more than this share of a bar, even of one that is far too long. */
const TAIL = 0.015;
/** Noise deviates equally in both directions. Print deviates this many times more in one. */
const LOPSIDED = 1.6;
/** In gray levels. A smaller difference is rounding error. */
const FAINTEST = 3;

/** A bar with its noise smoothed and all around it set to its own gray. */
interface Evened {
  picture: Pixels;
  inside: Uint8Array;
}

function evened(detail: Pixels, bar: Bar, { unit, smoothing }: Attempt): Evened {
  const pixelsIn = (points: number): number => pixelCount(points, unit, detail);
  const picture = ink.blur(ink.crop(detail, boxes.grow(bar.bbox, EDGE * unit)), pixelsIn(smoothing));
  const { data, width } = picture;
  const dark = ink.maskOf(picture, 0, bar.brightness + WITHIN_BAR);
  const inside = ink.shrink(ink.keepThick(dark, width, pixelsIn(STROKE)), width, pixelsIn(EDGE));
  const { brightness } = bar;
  for (let at = 0; at < data.length; at++) if (inside[at] === 0) data[at] = brightness;
  return { picture, inside };
}

const pixelCount = (points: number, unit: number, { scale }: Pixels): number =>
  Math.max(1, Math.round(points * unit * scale));

/** How much darker each pixel is than the bar would be there without its thin strokes. Marker is never even. */
function strokesOf(picture: Pixels, reach: number): Pixels {
  const strokes = ink.fillStrokes(picture, reach);
  const [{ data: depths }, { data }] = [strokes, picture];
  for (let at = 0; at < data.length; at++) depths[at] -= data[at];
  return strokes;
}

/** Stretches the contrast inside a bar, if it contains anything but noise. */
function stretch({ picture, inside }: Evened, { unit, print }: Attempt): Stretched | undefined {
  const asDark = print === "darker" ? picture : negative(picture);
  const grays = new ink.Levels(asDark, asDark.bbox, inside);
  const strokes = strokesOf(asDark, pixelCount(STROKE / 2, unit, picture));
  const depths = new ink.Levels(strokes, strokes.bbox, inside);
  const contrast = depths.at(1 - TAIL) - depths.median;
  const isLopsided = (dip: number, rise: number): boolean => dip >= LOPSIDED * Math.max(1, rise);
  if (contrast < FAINTEST) return undefined;
  if (
    !isLopsided(grays.median - grays.at(TAIL), grays.at(1 - TAIL) - grays.median) &&
    !isLopsided(contrast / LOPSIDED, depths.median)
  )
    return undefined;

  const floor = depths.median;
  const grayOf = Uint8Array.from(
    { length: 256 },
    (_, depth) => 255 - Math.min(255, Math.max(0, (255 * (depth - floor)) / contrast)),
  );
  const { data } = strokes;
  for (let at = 0; at < data.length; at++) data[at] = inside[at] ? grayOf[data[at]] : 255;
  return { picture: strokes, contrast, inside };
}

/** Makes the attempts on one bar. Those for darker and lighter print share their first steps. */
export function stretcherOf(detail: Pixels, bar: Bar): (attempt: Attempt) => Stretched | undefined {
  const prepared = new Map<string, Evened>();
  return (attempt) => {
    const key = `${attempt.unit} ${attempt.smoothing}`;
    const source = prepared.get(key) ?? evened(detail, bar, attempt);
    if (bar.plain) prepared.set(key, source);
    return stretch(source, attempt);
  };
}
