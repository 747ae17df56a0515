import type { BackendPage } from "@redact-audit/core/model/backend";
import { type Font, UNDECODABLE } from "@redact-audit/core/model/content";
import type { FontData } from "@redact-audit/core/model/metrics";

/** All that is known of a font: what the backend can get at, and the widths that the page's glyphs show. */
export async function fontDataOf(page: BackendPage, font: Font): Promise<FontData> {
  const { paints, glyphs } = page.content;
  const uses = paints.filter((paint) => paint.kind === "text" && paint.font === font);
  const stored = uses.length > 0 ? await page.fontData?.(font) : undefined;
  const widths = new Map(stored?.widths);
  for (const paint of uses) {
    if (paint.kind !== "text" || paint.vertical) continue;
    for (let id = paint.first; id < paint.first + paint.count; id++) {
      if (glyphs.code[id] === UNDECODABLE || glyphs.ligatures.has(id) || !(glyphs.advance[id] > 0)) continue;
      widths.set(String.fromCodePoint(glyphs.code[id]), glyphs.advance[id]);
    }
  }
  return { widths, program: stored?.program };
}
