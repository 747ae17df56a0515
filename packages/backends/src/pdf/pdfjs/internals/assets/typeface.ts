import path from "node:path";
import { GlobalFonts, type Path2D } from "@napi-rs/canvas";
import { type Font, UNDECODABLE } from "@redact-audit/core/model/content";
import { display, PACKAGE, parser } from "../engine/engine.ts";
import type { Glyph, LoadedFont, PdfFont } from "../engine/parser-types.ts";
import { isEmbedded, rememberFont } from "./font-data.ts";

const GLYPH_SPACE = 0.001;
const UNKNOWN = String.fromCodePoint(UNDECODABLE);
/** pdf.js maps none of Zapf Dingbats to characters, and a row of this one makes a bar. */
const ZAPF_SQUARE = 0x6e;

/** Replaces a font that the file does not embed, so that a machine without fonts draws the same. */
const SUBSTITUTE = "redact-audit substitute";
for (const style of ["Regular", "Bold", "Italic", "BoldItalic"]) {
  GlobalFonts.registerFromPath(path.join(PACKAGE, `standard_fonts/LiberationSans-${style}.ttf`), SUBSTITUTE);
}

/** One of a file's fonts, for the model and for the painter. */
export class Typeface {
  readonly font: Font;
  readonly source: PdfFont;
  /** Ems in a unit of its glyphs' widths. */
  readonly unit: number;
  /** The font as pdf.js's painter takes it. */
  readonly face: object;
  readonly #isUnmapped: boolean;
  readonly #hasStandardOrder: boolean;
  readonly #outlines = new Map<string, Path2D>();

  constructor({ font, dict }: LoadedFont) {
    this.source = font;
    this.font = { name: font.name ?? "", monospaced: Boolean(font.isMonospace) };
    rememberFont(this.font, dict);
    this.unit = font.fontMatrix?.[0] ?? GLYPH_SPACE;
    this.face = Object.assign(Object.create(font), {
      systemFontInfo: { css: `"${SUBSTITUTE}"` },
      getPathGenerator: (_: unknown, character: string) => this.#outlineOf(character),
    });
    // Without a map, pdf.js treats a composite font's glyph numbers as characters.
    const isIdentity = font.toUnicode?.firstChar !== undefined;
    this.#isUnmapped = isIdentity && !(dict instanceof parser.Dict && dict.has("ToUnicode"));
    // Such a font that is not embedded is one of the system's, and most of those order their glyphs alike.
    this.#hasStandardOrder =
      this.#isUnmapped && Boolean(font.composite) && dict instanceof parser.Dict && !isEmbedded(dict);
  }

  textOf(glyph: Glyph): string {
    if (this.#hasStandardOrder)
      return String.fromCodePoint(
        parser.getGlyphMapForStandardFonts()[glyph.originalCharCode] ?? UNDECODABLE,
      );
    const { toUnicode, isType3Font } = this.source;
    // TeX's bitmap fonts name their glyphs by number, and follow ASCII order.
    const isMapped = isType3Font || (!this.#isUnmapped && toUnicode?.get(glyph.originalCharCode));
    if (isMapped && glyph.unicode) return glyph.unicode;
    return glyph.originalCharCode === ZAPF_SQUARE && this.font.name.includes("ZapfDingbats") ? "■" : UNKNOWN;
  }

  #outlineOf(character: string): Path2D {
    const outline = this.#outlines.get(character) ?? display.makePathFromDrawOPS(this.#compile(character));
    this.#outlines.set(character, outline);
    return outline;
  }

  /** A glyph that does not compile has no ink, in any viewer. Its text is still in the model. */
  #compile(character: string): ArrayLike<number> | undefined {
    try {
      return character ? this.source.renderer.getPathJs(character) : undefined;
    } catch {
      return undefined;
    }
  }
}
