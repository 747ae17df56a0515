// A map or an engineering drawing has hundreds of thousands of short paths. As plain objects they take about
// 500 bytes each. Packed, they share their style and keep their points in one list, and take about 100.
import type { Box } from "@redact-audit/core/geometry/box";
import type { ShapePaint } from "@redact-audit/core/model/content";

type Style = Omit<ShapePaint, "bbox" | "outline">;

const STYLE_KEYS = [
  "kind",
  "clip",
  "masked",
  "color",
  "colour",
  "opacity",
  "blend",
  "annotation",
  "evenOdd",
  "lineWidth",
  "pattern",
] as const satisfies (keyof Style)[];

/** A packed shape's box is worked out each time that it is read, so a path with more coordinates stays plain. */
const MOST_COORDINATES = 32;
const BLOCK_LENGTH = 65_536;

interface Block {
  /** For each shape, the count of its coordinates and then those. */
  numbers: Float64Array;
  /** The outline that was read last, and its place in `numbers`. Keeping all that are read would undo the packing. */
  last?: { at: number; outline: number[][] };
}

const newBlock = (length: number): Block => ({ numbers: new Float64Array(length) });

/** Its properties are its own and enumerable, so it can be copied, changed or serialized as a plain shape can. */
class PackedShape {
  readonly #style: Style;
  readonly #block: Block;
  readonly #at: number;

  constructor(style: Style, block: Block, at: number) {
    this.#style = style;
    this.#block = block;
    this.#at = at;
    Object.defineProperties(this, PackedShape.#properties);
  }

  static readonly #properties: PropertyDescriptorMap = Object.fromEntries(
    [...STYLE_KEYS, "bbox" as const, "outline" as const].map((key) => [
      key,
      {
        enumerable: true,
        configurable: true,
        get(this: PackedShape): unknown {
          if (key === "bbox") return this.#bbox();
          return key === "outline" ? this.#outline() : this.#style[key];
        },
        set(this: PackedShape, value: unknown): void {
          Object.defineProperty(this, key, { value, writable: true });
        },
      },
    ]),
  );

  #bbox(): Box {
    const { numbers } = this.#block;
    let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = this.#at + 1, end = at + numbers[this.#at]; at < end; at += 2) {
      x0 = Math.min(x0, numbers[at]);
      x1 = Math.max(x1, numbers[at]);
      y0 = Math.min(y0, numbers[at + 1]);
      y1 = Math.max(y1, numbers[at + 1]);
    }
    const { clip, lineWidth } = this.#style;
    const half = lineWidth / 2;
    return [
      Math.max(x0 - half, clip[0]),
      Math.max(y0 - half, clip[1]),
      Math.min(x1 + half, clip[2]),
      Math.min(y1 + half, clip[3]),
    ];
  }

  #outline(): number[][] {
    const block = this.#block;
    const at = this.#at;
    if (block.last?.at !== at) {
      const points = new Array<number>(block.numbers[at]);
      for (let i = 0; i < points.length; i++) points[i] = block.numbers[at + 1 + i];
      block.last = { at, outline: [points] };
    }
    return block.last.outline;
  }
}

const isInStyle = (shape: ShapePaint, style: Style): boolean =>
  STYLE_KEYS.every((key) => key === "color" || key === "colour" || shape[key] === style[key]);

/** Packs the shapes of one page. */
export class ShapePacker {
  /** The last style of each kind and color. */
  readonly #styles = new Map<string, Style>();
  #block = newBlock(0);
  #used = 0;

  /** Returns a shape with the same values. */
  pack(shape: ShapePaint): ShapePaint {
    const [points] = shape.outline;
    if (shape.outline.length !== 1 || points.length > MOST_COORDINATES) return shape;
    if (this.#used + 1 + points.length > this.#block.numbers.length) {
      this.#block = newBlock(BLOCK_LENGTH);
      this.#used = 0;
    }
    const at = this.#used;
    this.#block.numbers[at] = points.length;
    this.#block.numbers.set(points, at + 1);
    this.#used += 1 + points.length;
    return new PackedShape(this.#styleOf(shape), this.#block, at) as unknown as ShapePaint;
  }

  #styleOf(shape: ShapePaint): Style {
    const { kind, color } = shape;
    const key = color ? `${kind} ${color[0]} ${color[1]} ${color[2]}` : kind;
    const known = this.#styles.get(key);
    if (known && isInStyle(shape, known)) return known;
    const { bbox: _bbox, outline: _outline, ...rest } = shape;
    const style = { ...rest, colour: color };
    this.#styles.set(key, style);
    return style;
  }
}
