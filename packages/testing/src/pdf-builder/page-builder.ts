import { type Box, height, width } from "@redact-audit/core/geometry/box";
import { BLACK, type Color, type Colored } from "@redact-audit/core/model/color";
import type { Pixels } from "@redact-audit/core/model/pixels";
import type { ObjectTable } from "./object-table.ts";
import { type StandardFont, standardWidth } from "./standard-widths.ts";

export interface PageOptions {
  width?: number;
  height?: number;
  /** More entries for the page's dictionary, such as `/Rotate 90`. */
  entries?: string;
}

export interface TextOptions extends Colored {
  x?: number;
  /** The baseline, from the top. The default is one line below the last text. */
  y?: number;
  size?: number;
  font?: StandardFont;
  /** Operators to run first, such as `3 Tr` for invisible text. */
  state?: string;
}

export interface PlacedText {
  bbox: Box;
  /** The box of the first occurrence of `part` in the text. */
  find(part: string): Box;
}

const MARGIN = 72;
const LINE_HEIGHT = 1.5;
const ASCENT = 0.9;
const DESCENT = 0.25;

/** WinAnsi's codes for the punctuation that Latin-1 lacks. */
const WIN_ANSI: Record<string, string> = {
  "€": "\x80",
  "‘": "\x91",
  "’": "\x92",
  "“": "\x93",
  "”": "\x94",
  "•": "\x95",
  "–": "\x96",
  "—": "\x97",
};

const literal = (text: string): string =>
  `(${[...text].map((c) => WIN_ANSI[c] ?? c.replace(/[\\()]/, "\\$&")).join("")})`;
const rgb = (color: Color): string => color.map((value) => (value / 255).toFixed(4)).join(" ");
const numbers = (...values: number[]): string => values.map((value) => Number(value.toFixed(3))).join(" ");

/** Draws one page of a test PDF. Boxes are in points from the top left, as findings give them. */
export class PageBuilder {
  readonly width: number;
  readonly height: number;
  /** The page's own reference, such as `3 0 R`. */
  readonly ref: string;
  readonly #objects: ObjectTable;
  readonly #entries: string;
  readonly #content: string[] = [];
  readonly #annotations: string[] = [];
  readonly #resources = new Map<string, Map<string, string>>();
  #baseline = MARGIN;

  constructor(objects: ObjectTable, options: PageOptions) {
    this.#objects = objects;
    this.ref = objects.add("null");
    this.width = options.width ?? 612;
    this.height = options.height ?? 792;
    this.#entries = options.entries ?? "";
  }

  /** Draws one line of Latin-1 text. */
  text(text: string, options: TextOptions = {}): PlacedText {
    const { x = MARGIN, size = 12, font = "Helvetica", colour = BLACK, color = colour, state = "" } = options;
    const y = options.y ?? this.#baseline + size * LINE_HEIGHT;
    this.#baseline = y;
    this.raw(
      `q BT ${this.font(font)} ${size} Tf ${rgb(color)} rg ${numbers(x, this.height - y)} Td ${state} ${literal(text)} Tj ET Q`,
    );
    const at = (index: number): number => x + standardWidth(text.slice(0, index), font) * size;
    const find = (part: string): Box => {
      const start = text.indexOf(part);
      if (start < 0) throw new Error(`"${part}" is not in "${text}".`);
      return [at(start), y - size * ASCENT, at(start + part.length), y + size * DESCENT];
    };
    return { bbox: find(text), find };
  }

  /** Fills a rectangle. `state` is operators to run first. */
  box(bbox: Box, { colour = BLACK, color = colour, state = "" }: Colored & { state?: string } = {}): void {
    this.raw(`q ${rgb(color)} rg ${state} ${this.rect(bbox)} f Q`);
  }

  /** Stretches a gray or RGB picture over `bbox`. */
  image(pixels: Pick<Pixels, "width" | "height" | "channels" | "data">, bbox: Box): void {
    const space = pixels.channels === 1 ? "DeviceGray" : "DeviceRGB";
    const entries = `/Subtype /Image /Width ${pixels.width} /Height ${pixels.height} /BitsPerComponent 8 /ColorSpace /${space}`;
    this.place(this.#objects.addStream(entries, pixels.data), bbox);
  }

  /** Stretches the image XObject `ref` over `bbox`. */
  place(ref: string, bbox: Box): void {
    const matrix = numbers(width(bbox), 0, 0, height(bbox), bbox[0], this.height - bbox[3]);
    this.raw(`q ${matrix} cm ${this.resource("XObject", ref)} Do Q`);
  }

  /** Adds an annotation and returns its reference. `entries` go in its dictionary, such as `/IC [0 0 0]`. */
  annotation(subtype: string, bbox: Box, entries = ""): string {
    const rect = numbers(bbox[0], this.height - bbox[3], bbox[2], this.height - bbox[1]);
    const ref = this.#objects.add(`<< /Type /Annot /Subtype /${subtype} /Rect [${rect}] /F 4 ${entries} >>`);
    this.#annotations.push(ref);
    return ref;
  }

  /** Appends operators to the content stream. These use PDF's own coordinates, from the bottom left. */
  raw(operators: string): void {
    this.#content.push(operators);
  }

  /** The `re` operator for `bbox`. */
  rect(bbox: Box): string {
    return `${numbers(bbox[0], this.height - bbox[3], width(bbox), height(bbox))} re`;
  }

  /** The resource name of a standard font. */
  font(font: StandardFont): string {
    return this.resource(
      "Font",
      `<< /Type /Font /Subtype /Type1 /BaseFont /${font} /Encoding /WinAnsiEncoding >>`,
    );
  }

  /** Lists `value` among the page's resources, in a category such as "ExtGState", and returns its name. */
  resource(category: string, value: string): string {
    const names = this.#resources.get(category) ?? new Map<string, string>();
    this.#resources.set(category, names);
    const name = names.get(value) ?? `/${category}${names.size + 1}`;
    names.set(value, name);
    return name;
  }

  /** Writes the page's objects. The document's builder calls it. @internal */
  finish(parent: string): void {
    const resources = [...this.#resources]
      .map(
        ([category, names]) =>
          `/${category} << ${[...names].map(([value, name]) => `${name} ${value}`).join(" ")} >>`,
      )
      .join(" ");
    const contents = this.#objects.addStream("", this.#content.join("\n"));
    this.#objects.set(
      this.ref,
      `<< /Type /Page /Parent ${parent} /MediaBox [0 0 ${this.width} ${this.height}] /Resources << ${resources} >> ` +
        `/Contents ${contents} /Annots [${this.#annotations.join(" ")}] ${this.#entries} >>`,
    );
  }
}
