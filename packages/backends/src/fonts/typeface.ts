import * as harfbuzz from "harfbuzzjs";

const UNKERNED = ["kern", "liga", "clig"].map((tag) => new harfbuzz.Feature(tag, 0));
const buffer = new harfbuzz.Buffer();

/** A font program, as HarfBuzz reads it. One that it cannot read has no characters. Widths are in ems. */
export class Typeface {
  /** Most subsets have lost their kerning. */
  readonly kerns: boolean;
  readonly #font: harfbuzz.Font;
  readonly #unitsInEm: number;
  readonly #advances = new Map<string, number | undefined>();

  constructor(program: Uint8Array) {
    const face = new harfbuzz.Face(new harfbuzz.Blob(program));
    this.kerns = face.getTableFeatureTags("GPOS").includes("kern") || !!face.referenceTable("kern");
    this.#font = new harfbuzz.Font(face);
    this.#unitsInEm = face.upem;
  }

  advanceOf(character: string): number | undefined {
    if (!this.#advances.has(character)) {
      const glyph = this.#font.nominalGlyph(character.codePointAt(0) ?? 0);
      // A subset may still map a letter to a glyph that it has emptied.
      const isLost = !glyph || (this.#font.glyphHAdvance(glyph) === 0 && !/\p{M}/u.test(character));
      this.#advances.set(character, isLost ? undefined : this.#font.glyphHAdvance(glyph) / this.#unitsInEm);
    }
    return this.#advances.get(character);
  }

  has(text: string): boolean {
    return [...text].every((character) => this.advanceOf(character) !== undefined);
  }

  widthOf(text: string, kerning: boolean): number {
    buffer.reset();
    buffer.addText(text);
    buffer.guessSegmentProperties();
    harfbuzz.shape(this.#font, buffer, kerning ? [] : UNKERNED);
    return buffer.getGlyphPositions().reduce((sum, { xAdvance }) => sum + xAdvance, 0) / this.#unitsInEm;
  }
}
