import { findLeftoverGlyphs } from "@redact-audit/analysis/revisions/leftover-glyphs";
import type { Document } from "@redact-audit/core/api/document";
import type { Problem } from "@redact-audit/core/model/finding";
import type { SubsetFont } from "@redact-audit/core/model/stores";

/** Fewer letters than this can be in a font's order by chance. */
const SHORTEST = 5;

const lettersOf = (text: string): string[] => [...new Set(text.match(/[\p{L}\p{N}]/gu))];

/** Reports each subset font whose unused characters, or whose order, still spell one of these texts. */
export async function checkFonts(
  fonts: readonly SubsetFont[],
  copy: Document,
  removed: readonly string[],
): Promise<Problem[]> {
  const spellings = removed.map(lettersOf).filter((letters) => letters.length >= SHORTEST);
  if (spellings.length === 0) return [];
  const failed = new Set<SubsetFont>();
  for (const { font, text } of await findLeftoverGlyphs(fonts, copy)) {
    const unused = lettersOf(text);
    if (spellings.some((letters) => unused.every((letter) => letters.includes(letter)))) failed.add(font);
  }
  // Any font has "12345" in its order.
  const orders = spellings
    .map((letters) => letters.join(""))
    .filter((order) => order !== [...order].sort().join(""));
  for (const font of fonts) {
    const own = lettersOf((await font.characters()).join("")).join("");
    if (orders.some((order) => own.includes(order))) failed.add(font);
  }
  return [...failed].map(({ location }) => ({
    code: "leftover-font",
    reason: `The letters of the removed text would still be in ${location}.`,
  }));
}
