import { type Box, grow, overlaps } from "@redact-audit/core/geometry/box";
import type { PageContent, TextPaint } from "@redact-audit/core/model/content";
import type { View } from "@redact-audit/core/model/pixels";
import type { Picture } from "../assets/picture.ts";
import { OPS } from "../engine/engine.ts";
import type { Glyph, Operators } from "../engine/parser-types.ts";
import { EVEN_ODD, type PathArguments } from "./paths.ts";
import type { Operation } from "./recorder.ts";
import { TEXT_OPERATORS } from "./state-operators.ts";

/** A page's operators, and what the model made of them. */
export interface Recording {
  operators: Operators;
  operations: ReadonlyMap<number, Operation>;
  content: PageContent;
}

/** Ink can reach past a paint's box, at a mitered corner or a long flourish. In points. */
const OVERSHOOT = 24;

/** The recorder has decided which layers are off. pdf.js's painter would let their forms' state leak out. */
const MARKS = new Set([OPS.beginMarkedContent, OPS.beginMarkedContentProps, OPS.endMarkedContent]);
const PLACING = new Set([OPS.save, OPS.restore, OPS.transform, OPS.paintFormXObjectEnd]);

/** Takes up the glyph's space and paints nothing. */
const blank = ({ width, vmetric, isSpace }: Glyph): object => ({ width, vmetric, isSpace, fontChar: "" });

/** The operators that paint one view. */
export class Selection {
  readonly operators: Operators = { fnArray: [], argsArray: [] };
  /** The images of the model that they paint. */
  readonly pictures = new Set<Picture>();
  /** Whether it takes clips, masks and groups. The ink of glyphs and a lone image do not. */
  readonly isFullView: boolean;
  readonly #view: View;
  readonly #content: PageContent;
  readonly #reach: Box;
  readonly #glyphs: Set<number>;
  readonly #withoutPaints: Set<number>;

  constructor(view: View, { operators, operations, content }: Recording) {
    this.isFullView = view.inkOf === undefined && view.imageAlone === undefined;
    this.#view = view;
    this.#content = content;
    this.#reach = grow(view.bbox, OVERSHOOT);
    this.#glyphs = new Set(view.inkOf ?? view.withoutGlyphs);
    this.#withoutPaints = new Set(view.withoutPaints);
    operators.fnArray.forEach((operator, index) => {
      const args = operators.argsArray[index];
      const operation = operations.get(index);
      if (operation) this.#paint(operator, args as never, operation);
      else if (!this.isFullView) this.#place(operator, args ?? []);
      else if (!MARKS.has(operator)) this.#add(operator, args);
    });
  }

  #add(operator: number, args: Operators["argsArray"][number]): void {
    this.operators.fnArray.push(operator);
    this.operators.argsArray.push(args);
  }

  /** Keeps of an operator what moves things, and drops what clips or tints them. */
  #place(operator: number, args: unknown[]): void {
    if (PLACING.has(operator) || operator in TEXT_OPERATORS) this.#add(operator, args);
    else if (operator === OPS.paintFormXObjectBegin) this.#add(operator, [args[0], null]);
    else if (operator === OPS.beginAnnotation) this.#add(operator, args.with(1, null));
    else if (operator === OPS.setFillRGBColor && !this.#view.inkOf) this.#add(operator, args);
    else if (operator === OPS.setGState) {
      this.#add(operator, [(args[0] as [string][]).filter(([key]) => key === "Font")]);
    }
  }

  #paint(operator: number, args: never, operation: Operation): void {
    const { first, end, picture } = operation;
    if (operator === OPS.showText) {
      this.#text(args, operation);
    } else if (operator === OPS.constructPath) {
      if (this.isFullView) this.#path(args, operation);
    } else if (first < end && this.#showsPaint(first)) {
      this.#add(operator, args);
      if (picture) this.pictures.add(picture);
    }
  }

  #showsPaint(id: number): boolean {
    if (!this.isFullView) return id === this.#view.imageAlone;
    return !this.#withoutPaints.has(id) && overlaps(grow(this.#content.paints[id].bbox, 1), this.#reach);
  }

  /** A path that is not painted may still be a clip, so it stays. */
  #path([operator, ...path]: PathArguments, { first, end }: Operation): void {
    const shown = this.#content.paints.slice(first, end).filter((_, at) => this.#showsPaint(first + at));
    const fill = EVEN_ODD.has(operator) ? OPS.eoFill : OPS.fill;
    const alone = shown[0]?.kind === "fill" ? fill : OPS.stroke;
    this.#add(OPS.constructPath, [[OPS.endPath, alone, operator][shown.length], ...path]);
  }

  #text([items]: [(Glyph | number)[]], { first, end, clips }: Operation): void {
    if (this.#view.imageAlone !== undefined) return;
    const paintId = this.#content.glyphs.paint[first];
    const isPainted =
      first < end &&
      !(this.#content.paints[paintId] as TextPaint).layerOff &&
      (clips ? !this.#withoutPaints.has(paintId) : this.#showsPaint(paintId));
    const shows = (id: number): boolean =>
      this.isFullView ? isPainted && !this.#glyphs.has(id) : this.#glyphs.has(id);
    let id = first;
    this.#add(OPS.showText, [
      items.map((item) => (typeof item === "number" || shows(id++) ? item : blank(item))),
    ]);
  }
}
