import { type Box, enclose } from "@redact-audit/core/geometry/box";
import { expansion, type Matrix, multiply, transformBox } from "@redact-audit/core/geometry/matrix";
import type { ContentBuilder, Ink } from "../../../../page-model/content-builder.ts";
import type { Assets } from "../assets/assets.ts";
import type { Picture } from "../assets/picture.ts";
import type { Group, Layers } from "../engine/display-types.ts";
import { OPS } from "../engine/engine.ts";
import type { Glyph, Operators } from "../engine/parser-types.ts";
import { GlyphPlacer } from "./glyph-placer.ts";
import { type GraphicsState, initialState } from "./graphics-state.ts";
import { EVEN_ODD, FILLING, outlineOfBox, outlineOfPath, type PathArguments, STROKING } from "./paths.ts";
import { STATE_OPERATORS, TEXT_OPERATORS } from "./state-operators.ts";

/** What one painting operator added to the model, `first` up to `end`: glyphs for text, else paints. */
export interface Operation {
  first: number;
  end: number;
  picture?: Picture;
  /** Text that clips what follows, however far from a view it lies. */
  clips?: boolean;
}

/** PDF puts an image's first row at the top of the unit square, and the model at its origin. */
const FLIP: Matrix = [1, 0, 0, -1, 0, 1];
const UNIT_SQUARE: Box = [0, 0, 1, 1];
/** The bit of a render mode that adds text to the clip. */
const CLIPPING = 4;

/** Builds the page model from pdf.js's operators. */
export class Recorder {
  /** By the operator's index. Those that paint into a soft mask have none. */
  readonly operations = new Map<number, Operation>();
  readonly #builder: ContentBuilder;
  readonly #assets: Assets;
  readonly #layers: Layers;
  readonly #page: Matrix;
  readonly #text: GlyphPlacer;
  readonly #saved: GraphicsState[] = [];
  /** For each marked-content section that is open, whether it or one around it is a layer that is off. */
  readonly #marks: boolean[] = [];
  #state: GraphicsState;
  #index = 0;
  #maskDepth = 0;
  #willClip = false;
  /** The first glyph that the next `ET` adds to the clip. */
  #clippingFrom: number | undefined;

  constructor(builder: ContentBuilder, page: Matrix, assets: Assets, layers: Layers) {
    this.#builder = builder;
    this.#page = page;
    this.#assets = assets;
    this.#layers = layers;
    this.#text = new GlyphPlacer(builder);
    this.#state = initialState(page);
  }

  record({ fnArray, argsArray }: Operators): void {
    for (this.#index = 0; this.#index < fnArray.length; this.#index++) {
      const operator = fnArray[this.#index];
      const args = (argsArray[this.#index] ?? []) as never;
      if (this.#isInMask(operator, args)) continue;
      if (operator !== OPS.showText && !(operator in TEXT_OPERATORS)) this.#endText();
      const change = STATE_OPERATORS[operator];
      if (change) change(this.#state, args, this.#assets);
      else this.#handlers[operator]?.(args);
    }
    this.#endText();
  }

  readonly #handlers: Record<number, ((args: never) => unknown) | undefined> = {
    [OPS.save]: () => this.#save(),
    [OPS.restore]: () => this.#restore(),
    [OPS.clip]: () => this.#clipToNextPath(),
    [OPS.eoClip]: () => this.#clipToNextPath(),
    [OPS.constructPath]: (args: PathArguments) => this.#path(args),
    [OPS.showText]: ([items]: [(Glyph | number)[]]) => this.#show(items),
    [OPS.endText]: () => this.#clipToText(),
    [OPS.shadingFill]: () => this.#paint(() => this.#builder.addPattern("shading", this.#fillInk(undefined))),
    [OPS.paintImageXObject]: ([id]: [string]) => this.#image(id),
    [OPS.paintImageMaskXObject]: ([{ data }]: [{ data: string }]) => this.#image(data),
    [OPS.paintFormXObjectBegin]: ([matrix, bbox]: [Matrix | null, Box | null]) => {
      this.#save();
      if (matrix) this.#state.matrix = multiply(matrix, this.#state.matrix);
      if (bbox) this.#clip(outlineOfBox(bbox, this.#state.matrix));
    },
    [OPS.paintFormXObjectEnd]: () => this.#restore(),
    [OPS.beginGroup]: ([group]: [Group]) => this.#beginGroup(group),
    [OPS.endGroup]: () => {
      this.#builder.popGroup();
      this.#restore();
    },
    [OPS.beginAnnotation]: (args: [number, Box, Matrix, Matrix]) => this.#beginAnnotation(...args),
    [OPS.beginMarkedContent]: () => this.#marks.push(this.#layerOff),
    [OPS.beginMarkedContentProps]: ([tag, layer]: [string, unknown]) =>
      this.#marks.push(this.#layerOff || (tag === "OC" && !this.#layers.isVisible(layer))),
    [OPS.endMarkedContent]: () => this.#marks.pop(),
  };

  get #layerOff(): boolean {
    return this.#marks.at(-1) ?? false;
  }

  /** What is painted into a soft mask only shapes other paint. */
  #isInMask(operator: number, args: [Group]): boolean {
    if (operator === OPS.beginGroup && args[0].smask) this.#maskDepth++;
    const isInMask = this.#maskDepth > 0;
    if (operator === OPS.endGroup && args[0].smask) this.#maskDepth--;
    return isInMask;
  }

  #save(): void {
    this.#saved.push(this.#state);
    this.#state = { ...this.#state };
  }

  #restore(): void {
    const outer = this.#saved.pop() ?? initialState(this.#page);
    for (let clips = this.#state.clips; clips > outer.clips; clips--) this.#builder.popClip();
    this.#state = outer;
    this.#willClip = false;
  }

  #clipToNextPath(): void {
    this.#willClip = true;
  }

  #clip(outline: number[][]): void {
    this.#builder.pushClip(outline);
    this.#state.clips++;
  }

  #mask(bbox?: Box): void {
    this.#builder.pushMask(bbox);
    this.#state.clips++;
  }

  /** Runs `add` within a mask that ends with it. */
  #within(bbox: Box | undefined, add: () => void): void {
    this.#builder.pushMask(bbox);
    add();
    this.#builder.popClip();
  }

  /** Unlike a clip, a soft mask can be lifted without `Q`, so it is applied around each paint. */
  #underSoftMask(add: () => void): void {
    if (this.#state.softMask) this.#within(undefined, add);
    else add();
  }

  #paint(add: () => void, picture?: Picture): void {
    const first = this.#builder.paints.length;
    if (!this.#layerOff) this.#underSoftMask(add);
    this.operations.set(this.#index, { first, end: this.#builder.paints.length, picture });
  }

  #fillInk(brush: GraphicsState["fill"]): Ink {
    return { color: brush?.color, opacity: this.#state.fillOpacity, blend: this.#state.blend };
  }

  #path([operator, [path]]: PathArguments): void {
    const { matrix, fill, stroke, strokeOpacity, blend } = this.#state;
    const outline = path ? outlineOfPath(path, matrix) : [];
    if (this.#layerOff && fill && FILLING.has(operator))
      this.#builder.addFillOff(outline, this.#fillInk(fill));
    this.#paint(() => {
      if (outline.length === 0) return;
      if (fill && FILLING.has(operator)) {
        const shape = { outline, evenOdd: EVEN_ODD.has(operator), lineWidth: 0, pattern: fill.pattern };
        this.#builder.addShape({ kind: "fill", ...shape }, this.#fillInk(fill));
      }
      if (stroke && STROKING.has(operator)) {
        const lineWidth = this.#state.lineWidth * expansion(matrix);
        const shape = { outline, evenOdd: false, lineWidth, pattern: stroke.pattern };
        this.#builder.addShape(
          { kind: "stroke", ...shape },
          { color: stroke.color, opacity: strokeOpacity, blend },
        );
      }
    });
    if (this.#willClip && path) this.#clip(outline);
    this.#willClip = false;
  }

  #image(id: string): void {
    const picture = this.#assets.find(id) as Picture;
    const { columns, rows, stencil, oneBit } = picture;
    const matrix = multiply(FLIP, this.#state.matrix);
    const ink = this.#fillInk(stencil ? this.#state.fill : undefined);
    const add = (): void => this.#builder.addImage({ columns, rows, stencil, oneBit }, matrix, ink);
    this.#paint(picture.masked ? () => this.#within(transformBox(UNIT_SQUARE, matrix), add) : add, picture);
  }

  #show(items: (Glyph | number)[]): void {
    const { glyphs } = this.#builder;
    const first = glyphs.count;
    const clips = (this.#state.renderMode & CLIPPING) !== 0 && !this.#layerOff;
    if (clips) this.#clippingFrom ??= first;
    this.#underSoftMask(() => this.#text.show(items, this.#state, this.#layerOff));
    this.operations.set(this.#index, { first, end: glyphs.count, clips });
  }

  #endText(): void {
    this.#underSoftMask(() => this.#text.end());
  }

  #clipToText(): void {
    const { paints, glyphs } = this.#builder;
    const first = this.#clippingFrom;
    this.#clippingFrom = undefined;
    if (first === undefined || first === glyphs.count) return;
    this.#mask(enclose(paints.slice(glyphs.paint[first]).map((paint) => paint.bbox)));
  }

  #beginGroup({ matrix, bbox }: Group): void {
    this.#save();
    const state = this.#state;
    if (state.softMask) this.#mask();
    if (bbox) this.#clip(outlineOfBox(bbox, matrix ? multiply(matrix, state.matrix) : state.matrix));
    this.#builder.pushGroup(state.fillOpacity, state.blend);
    Object.assign(state, { fillOpacity: 1, strokeOpacity: 1, blend: "Normal", softMask: false });
  }

  /** `placement` fits the appearance, once its own `matrix` is applied, to `rect`. */
  #beginAnnotation(index: number, rect: Box, placement: Matrix, matrix: Matrix): void {
    this.#saved.length = 0;
    this.#restore();
    this.#builder.annotation = index;
    this.#clip(outlineOfBox(rect, this.#page));
    this.#state.matrix = multiply(matrix, multiply(placement, this.#page));
  }
}
