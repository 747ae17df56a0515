import { multiply } from "@redact-audit/core/geometry/matrix";
import type { TextPaint } from "@redact-audit/core/model/content";
import type { ContentBuilder, Ink, TextStyle } from "../../../../page-model/content-builder.ts";
import type { Typeface } from "../assets/typeface.ts";
import type { Glyph } from "../engine/parser-types.ts";
import type { GraphicsState } from "./graphics-state.ts";

/** By render mode, from 0 to 7. */
const MODES = ["fill", "stroke", "fill", "invisible", "fill", "stroke", "fill", "clip"] as const;
/** The numbers in a TJ array are thousandths of an em. */
const KERNING_UNIT = 0.001;
const LAST_OF_ONE_UNIT = 0xffff;

interface Run {
  typeface: Typeface;
  style: TextStyle;
  ink: Ink;
  layerOff: boolean;
}

function inkOf(state: GraphicsState, mode: TextPaint["mode"]): Ink {
  if (mode === "invisible" || mode === "clip") return { opacity: 1 };
  const [brush, opacity] =
    mode === "fill" ? [state.fill, state.fillOpacity] : [state.stroke, state.strokeOpacity];
  return { color: brush?.color, opacity: brush ? opacity : 0, blend: state.blend };
}

/** Places glyphs on the page, and gathers those that follow each other in one style into a paint. */
export class GlyphPlacer {
  readonly #builder: ContentBuilder;
  #run: Run | undefined;

  constructor(builder: ContentBuilder) {
    this.#builder = builder;
  }

  /** Adds the glyphs of one showing operator, and moves the state's place past them. */
  show(items: readonly (Glyph | number)[], state: GraphicsState, layerOff: boolean): void {
    const { typeface, size, stretch, rise } = state;
    if (!typeface) return;
    const m = multiply(state.textMatrix, state.matrix);
    const em = size * stretch;
    this.#begin(typeface, [m[0] * em, m[1] * em, m[2] * size, m[3] * size], state, layerOff);
    const { unit } = typeface;
    const { vertical } = typeface.source;
    for (const item of items) {
      if (typeof item === "number") {
        if (vertical) state.y -= item * KERNING_UNIT * size;
        else state.x -= item * KERNING_UNIT * em;
        continue;
      }
      const metrics = vertical ? item.vmetric : undefined;
      const x = metrics ? state.x - metrics[1] * unit * em : state.x;
      const y = rise + (metrics ? state.y - metrics[2] * unit * size : state.y);
      const advance = item.width * unit;
      this.#add(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5], advance, typeface.textOf(item));
      const spacing = state.characterSpacing + (item.isSpace ? state.wordSpacing : 0);
      if (metrics) state.y += metrics[0] * unit * size + spacing;
      else state.x += advance * em + spacing * stretch;
    }
  }

  /** Ends the paint that is open. Call it before anything changes but the text's place, size and font. */
  end(): void {
    if (!this.#run) return;
    const { typeface, style, ink, layerOff } = this.#run;
    this.#builder.endText(style, ink, { type3: typeface.source.isType3Font, layerOff });
    this.#run = undefined;
  }

  #begin(typeface: Typeface, matrix: TextPaint["matrix"], state: GraphicsState, layerOff: boolean): void {
    const run = this.#run;
    if (run?.typeface === typeface && run.style.matrix.every((value, at) => value === matrix[at])) return;
    this.end();
    const mode = MODES[state.renderMode & (MODES.length - 1)];
    const style = { font: typeface.font, matrix, vertical: Boolean(typeface.source.vertical), mode };
    this.#run = { typeface, style, ink: inkOf(state, mode), layerOff };
  }

  #add(x: number, y: number, advance: number, text: string): void {
    const code = text.codePointAt(0) as number;
    this.#builder.addGlyph(x, y, advance, code);
    const length = code > LAST_OF_ONE_UNIT ? 2 : 1;
    if (text.length === length) return;
    for (const character of text.slice(length)) this.#builder.extendGlyph(character.codePointAt(0) as number);
  }
}
