import type { Layout } from "../text/layout.ts";

/** Accents that are glyphs of their own, and the combining mark of each. */
const SPACING = "`´ˆ˜¯˘˙¨˚˝ˇ¸˛";
const COMBINING = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328";
const ANY = new RegExp(`[${SPACING}]`);

/**
 * TeX and its like set `é` as an accent and an `e` in one place. This puts each such accent after its
 * letter, as a combining mark. The text keeps its length, so that offsets still lead to glyphs.
 */
export function withAccents(text: string, start: number, layout: Layout): string {
  if (!ANY.test(text)) return text;
  const { from, to } = layout.cut;
  const ids = layout.written.owners.subarray(start, start + text.length);
  const units = text.split("");
  for (let at = 0; at < units.length; at++) {
    const mark = COMBINING[SPACING.indexOf(text[at])];
    const middle = (from[ids[at]] + to[ids[at]]) / 2;
    const isUnder = (other: number): boolean =>
      /\p{Lu}|\p{Ll}/u.test(text[other] ?? "") && from[ids[other]] < middle && middle < to[ids[other]];
    const base = mark && [at + 1, at - 1].find(isUnder);
    if (typeof base !== "number") continue;
    units.splice(Math.min(at, base), 2, text[base].replace("ı", "i"), mark);
  }
  return units.join("");
}
