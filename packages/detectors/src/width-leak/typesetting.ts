import type { Font, Page } from "@redact-audit/analysis/plugin";
import { median } from "../measure/median.ts";
import type { Typesetting } from "./gap.ts";
import type { Placed } from "./row.ts";

// In ems.
/** Letters farther apart than this, beyond the line's letter spacing, are in two words. */
const WORD_BREAK = 0.14;
/** The widest space in justified prose. */
const WIDEST_SPACE = 1;
/** The space of Times, for a line that has none to measure. */
const USUAL_SPACE = 0.25;
/** Less than this is the rounding of a PDF's numbers. */
const ROUNDING = 0.0015;
/** Less than this is a word processor's grid, not spacing that the author chose. */
const DELIBERATE_SPACING = 0.008;
/** So many different letters of one width do not happen in a proportional font. */
const FIXED_LETTERS = 8;
/** How many glyphs on each side are used to infer the removed text's font. */
const NEIGHBORS = 12;

const isLetter = (glyph: Placed): boolean => /[\p{L}\p{N}]/u.test(glyph.text);

/** The distance from each glyph to the next, within each stretch. */
function stepsOf(stretches: readonly Placed[][]): number[] {
  return stretches.flatMap((glyphs) => glyphs.slice(1).map((glyph, at) => glyph.from - glyphs[at].to));
}

export function countWords(glyphs: Placed[]): number {
  return glyphs.length && 1 + stepsOf([glyphs]).filter((step) => step > WORD_BREAK * glyphs[0].em).length;
}

function mostCommon<T extends Style>(items: readonly T[], weightOf: (item: T) => number): T | undefined {
  const weights = new Map<string, number>();
  for (const item of items) weights.set(styleKey(item), (weights.get(styleKey(item)) ?? 0) + weightOf(item));
  const most = Math.max(...weights.values());
  return items.find((item) => weights.get(styleKey(item)) === most);
}

type Style = Pick<Typesetting, "font" | "size" | "em">;
const styleKey = ({ font, size }: Style): string => `${font.name} ${size.toFixed(1)}`;

function dominantStyle(page: Page): Style | undefined {
  const styles = page.paints.flatMap((paint) => {
    if (paint.kind !== "text" || paint.mode === "invisible") return [];
    const { font, size } = page.glyph(paint.first);
    return { font, size, em: Math.hypot(paint.matrix[0], paint.matrix[1]), count: paint.count };
  });
  return mostCommon(styles, ({ count }) => count);
}

/** Many files do not flag a fixed-width font as one, and some flag every font. */
function withMeasuredPitch(font: Font, glyphs: Placed[]): Font {
  const letters = glyphs.filter((glyph) => glyph.font === font && /\p{L}/u.test(glyph.text));
  const widths = letters.map((glyph) => glyph.advance / glyph.em);
  const isEven = widths.every((width) => Math.abs(width - widths[0]) < ROUNDING);
  const hasEnoughLetters = new Set(letters.map((glyph) => glyph.text)).size >= FIXED_LETTERS;
  const monospaced = isEven && (hasEnoughLetters || font.monospaced || /courier|mono/i.test(font.name));
  return monospaced === font.monospaced ? font : { ...font, monospaced };
}

/** How a line is set, from the glyphs on each side of a gap. Without letters there, the page's font is taken. */
export function typesettingOf(page: Page, before: Placed[], after: Placed[]): Typesetting {
  const line = [...before, ...after];
  const near = [...before.slice(-NEIGHBORS), ...after.slice(0, NEIGHBORS)].filter(isLetter);
  const { font, size, em } = mostCommon(near, () => 1) ?? dominantStyle(page) ?? line[0];
  const steps = stepsOf([before, after]);
  const usual = median(steps) ?? 0;
  const letterSpacing = Math.abs(usual) >= DELIBERATE_SPACING * em && usual < WORD_BREAK * em ? usual : 0;
  const isBreak = (step: number): boolean => step - letterSpacing > WORD_BREAK * em;
  const spaces = steps.filter((step) => isBreak(step) && step < WIDEST_SPACE * em);
  return {
    font: withMeasuredPitch(font, line),
    size,
    em,
    letterSpacing,
    wordSpace: median(spaces) ?? USUAL_SPACE * em,
    uneven: steps.some((step) => !isBreak(step) && Math.abs(step - letterSpacing) > ROUNDING * em),
  };
}
