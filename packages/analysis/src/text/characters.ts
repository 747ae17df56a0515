import type { GlyphTable } from "@redact-audit/core/model/content";

export function isSpace(code: number): boolean {
  return (
    code === 0x20 ||
    (code >= 0xa0 &&
      (code === 0xa0 || (code >= 0x2000 && code <= 0x200a) || code === 0x202f || code === 0x3000))
  );
}

/** Hebrew, Arabic and their neighbors, except the Arabic digits, which run from left to right. */
export function isRightToLeft(code: number): boolean {
  if (code < 0x590) return false;
  if (code <= 0x8ff) return !(code >= 0x660 && code <= 0x669) && !(code >= 0x6f0 && code <= 0x6f9);
  return (code >= 0xfb1d && code <= 0xfdff) || (code >= 0xfe70 && code <= 0xfefc);
}

/** Ligatures and Arabic's joined shapes have code points of their own, which nobody would search for. */
const isPresentationForm = (code: number): boolean =>
  (code >= 0xfb00 && code <= 0xfdff) || (code >= 0xfe70 && code <= 0xfefc);

export function glyphText(glyphs: GlyphTable, id: number): string {
  const code = glyphs.code[id];
  const text = glyphs.ligatures.get(id) ?? String.fromCodePoint(code);
  return isPresentationForm(code) ? text.normalize("NFKC") : text;
}

export const isWordCharacter = (character = ""): boolean => /[\p{L}\p{N}]/u.test(character);
