import type { Font } from "./content.ts";

/** What a file holds of a font. */
export interface FontData {
  /** The width of each character that the file gives one for, in ems. */
  widths: ReadonlyMap<string, number>;
  /** The embedded TrueType or OpenType program, which is often a subset. */
  program?: Uint8Array;
}

export interface MeasureOptions {
  /** Whether to use the font's kerning and ligatures. The default is not to. */
  kerning?: boolean;
}

/** How wide a text would be. */
export interface Measure {
  /** In ems. */
  width: number;
  /** How far off that may be, in ems: 0 unless some letters' widths come from a font that is only similar. */
  doubt: number;
}

/** Measures each text in a font. It gives nothing for a text with a character of unknown width. */
export type ShapingEngine = (
  texts: readonly string[],
  font: Font & FontData,
  options: MeasureOptions,
) => Promise<(Measure | undefined)[]>;
