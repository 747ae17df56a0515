import type { Font } from "@redact-audit/core/model/content";
import type { FontData, Measure, MeasureOptions } from "@redact-audit/core/model/metrics";
import { allFallbacks, fallbackNamed } from "./fallback-fonts.ts";
import { Typeface } from "./typeface.ts";

type Widths = FontData["widths"];

/** In ems. A PDF rounds or truncates its widths to thousandths. */
const SAME_WIDTH = 0.002;
/** Two fonts have the same metrics when this share of their letters agree: a few may be mapped wrongly. */
const MIN_AGREEMENT = 0.9;
/** Fewer letters than this could agree by chance, when the font's name gives no hint. */
const MIN_LETTERS = 6;
/** Scaled to match, fonts of one style differ by about this share of a letter's width. */
const WIDTH_ERROR = 0.06;
/** Courier's, in ems. */
const FIXED_ADVANCE = 0.6;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** For each letter that both have, its width in the file and in the face. */
function pairsOf(face: Typeface, widths: Widths): [number, number][] {
  return [...widths].flatMap(([character, width]): [number, number][] => {
    const advance = /\p{L}/u.test(character) && face.advanceOf(character);
    return advance ? [[width, advance]] : [];
  });
}

function agrees(face: Typeface, widths: Widths, fewestLetters: number): boolean {
  const pairs = pairsOf(face, widths);
  const same = pairs.filter(([width, advance]) => Math.abs(width - advance) <= SAME_WIDTH);
  return pairs.length >= fewestLetters && same.length >= MIN_AGREEMENT * pairs.length;
}

/** The faces with the font's own metrics. Names mislead and subsets are re-encoded, so widths decide. */
function matchingFaces({ name, widths, program }: Font & FontData): Typeface[] {
  const embedded = program && new Typeface(program);
  const named = fallbackNamed(name);
  const fallback =
    named && agrees(named, widths, 0)
      ? named
      : allFallbacks().find((face) => agrees(face, widths, MIN_LETTERS));
  const matches = [embedded && agrees(embedded, widths, 1) ? embedded : undefined, fallback];
  return matches.filter((face) => face !== undefined).sort((a, b) => Number(b.kerns) - Number(a.kerns));
}

/** The fallback font whose letters are most nearly in proportion to the file's, and that proportion. */
function nearestTo(widths: Widths): { face: Typeface; scale: number } {
  const scored = allFallbacks().map((face) => {
    const pairs = pairsOf(face, widths);
    const scale = sum(pairs.map(([width]) => width)) / sum(pairs.map(([, advance]) => advance)) || 1;
    return { face, scale, miss: sum(pairs.map(([width, advance]) => Math.abs(width - advance * scale))) };
  });
  return scored.reduce((best, each) => (each.miss < best.miss ? each : best));
}

/** The file's own widths where it has them, since the text was laid out with them, and the rest by shaping. */
function measureIn(face: Typeface, text: string, widths: Widths, kerning: boolean): Measure {
  const width = face.widthOf(text, kerning);
  const roundings = [...text].map((character) => {
    const rounding = (widths.get(character) ?? Number.NaN) - (face.advanceOf(character) ?? 0);
    return Math.abs(rounding) <= SAME_WIDTH ? rounding : 0;
  });
  return { width: width + sum(roundings), doubt: 0 };
}

/** With no matching font, letters that the file lacks are taken from the nearest one, and kerning is unknown. */
function estimate(text: string, widths: Widths, borrow: (character: string) => number): Measure | undefined {
  const borrowed = [...text].filter((character) => !widths.has(character)).map(borrow);
  const width = sum([...text].map((character) => widths.get(character) ?? 0)) + sum(borrowed);
  return Number.isNaN(width) ? undefined : { width, doubt: WIDTH_ERROR * 2 * Math.hypot(...borrowed) };
}

/** Shapes each text in the embedded font or a metric-compatible one, or estimates it if there is neither. */
export function measure(
  texts: readonly string[],
  font: Font & FontData,
  { kerning = false }: MeasureOptions,
): (Measure | undefined)[] {
  const { widths } = font;
  const composed = texts.map((text) => text.normalize("NFC"));
  if (font.monospaced) {
    const [advance = FIXED_ADVANCE] = widths.values();
    return composed.map((text) => ({ width: [...text].length * advance, doubt: 0 }));
  }
  const matches = matchingFaces(font);
  let nearest: ReturnType<typeof nearestTo> | undefined;
  const borrow = (character: string): number => {
    nearest ??= nearestTo(widths);
    return (nearest.face.advanceOf(character) ?? Number.NaN) * nearest.scale;
  };
  return composed.map((text) => {
    const face = matches.find((match) => match.has(text));
    return face ? measureIn(face, text, widths, kerning) : estimate(text, widths, borrow);
  });
}
