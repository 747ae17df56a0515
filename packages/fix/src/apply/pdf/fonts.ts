import { eachGlyphOnPage } from "@redact-audit/backends/pdf/mupdf/internals/text-spans";
import type { PDFDocument, PDFObject, PDFPage } from "mupdf";
import { write } from "./content-writer.ts";
import { addContent, contentOf } from "./objects.ts";

/** One character code of a font. Lengths are in ems. */
export interface Metric {
  bytes: string;
  /** How far it moves the pen, along the direction of writing. */
  advance: number;
  /** From the pen to the glyph's origin, which differ in vertical writing. */
  offset: readonly [number, number];
  /** Its first code point. */
  code: number;
  /** Its index in the font's program. */
  glyph: number;
  cid: number;
}

/** The shapes of a code in the predefined CMaps, by name. All the others take two bytes. */
const CODE_SHAPES: [RegExp, RegExp][] = [
  [/RKSJ/, /[\x81-\x9f\xe0-\xfc].|./gs],
  [/UTF8/, /[\xc0-\xf7][\x80-\xbf]+|./gs],
  [/UTF16/, /[\xd8-\xdb].{3}|..?/gs],
  [/UTF32/, /.{1,4}/gs],
  [/GBK2K/, /[\x81-\xfe]\d..|[\x81-\xfe].|./gs],
  [/EUC|GBK|B5|UHC/, /[\x81-\xfe].|./gs],
];
const ONE_BYTE = /./gs;
const TWO_BYTES = /..?/gs;
/** When measuring, each code has its own row, this many ems from the next. */
const ROW = 16;

function shapeOfCMap(cmap: string): RegExp | undefined {
  const spaces = [...cmap.matchAll(/begincodespacerange(.*?)endcodespacerange/gs)].map(([, body]) => body);
  const ranges = [...spaces.join("").matchAll(/<((?:[\da-f]{2})+)>\s*<((?:[\da-f]{2})+)>/gi)].map(
    ([, low, high]) =>
      low.replace(/../g, (byte, at) => {
        const [from, to] = [byte.toLowerCase(), high.slice(at, at + 2).toLowerCase() || "ff"].sort();
        return `[\\x${from}-\\x${to}]`;
      }),
  );
  ranges.sort((a, b) => a.length - b.length);
  return ranges.length > 0 ? new RegExp(`${ranges.join("|")}|.`, "gs") : undefined;
}

function shapeOfCodes(font: PDFObject): RegExp {
  if (font.get("Subtype").asName() !== "Type0") return ONE_BYTE;
  const encoding = font.get("Encoding");
  const name = encoding.isName() ? encoding.asName() : encoding.get("UseCMap").asName();
  return (
    shapeOfCMap(contentOf(encoding)) ?? CODE_SHAPES.find(([names]) => names.test(name))?.[1] ?? TWO_BYTES
  );
}

/**
 * A font's widths come from many places: its dictionary, its program, or the reader's own tables. So we
 * have mupdf set each code twice and measure the result, and then agree with the page model.
 */
export class FontMetrics {
  readonly vertical: boolean;
  /** How many of its glyphs have been removed. */
  removed = 0;
  readonly #document: PDFDocument;
  readonly #font: PDFObject;
  readonly #shape: RegExp;
  readonly #known = new Map<string, Metric>();

  constructor(document: PDFDocument, font: PDFObject) {
    this.#document = document;
    this.#font = font;
    this.#shape = shapeOfCodes(font);
    const encoding = font.get("Encoding");
    this.vertical = /(^|-)V$/.test(encoding.asName()) || /\/WMode\s+1/.test(contentOf(encoding));
  }

  codesOf(bytes: string): string[] {
    return bytes.match(this.#shape) ?? [];
  }

  /** `page` is used for measuring, and is left unchanged. */
  measure(codes: readonly string[], page: PDFPage): Metric[] {
    const unknown = codes.filter((code) => !this.#known.has(code));
    if (unknown.length > 0) this.#measure([...new Set(unknown)], page);
    return codes.map((code) => this.#known.get(code) as Metric);
  }

  #measure(codes: string[], page: PDFPage): void {
    const across = this.vertical ? 0 : 1;
    const rows = codes.map((code, row) => {
      const place = this.vertical ? [row * ROW, 0] : [0, row * ROW];
      return `${write("Tm", 1, 0, 0, 1, ...place)} ${write("Tj", code)} ${write("Tj", code)}`;
    });
    const glyphs: number[][][] = codes.map(() => []);
    this.#run(page, `BT /F 1 Tf 3 Tr ${rows.join("\n")} ET`, (glyph) => {
      const row = Math.round(glyph[across] / ROW);
      glyph[across] -= row * ROW;
      glyphs[row]?.push(glyph);
    });
    codes.forEach((bytes, row) => {
      const [first = [0, 0, 0, 0, 0], second = first] = glyphs[row];
      const advance = second[1 - across] - first[1 - across];
      const [x, y, code, glyph, cid] = first;
      this.#known.set(bytes, { bytes, advance, offset: [x, y], code, glyph, cid });
    });
  }

  #run(page: PDFPage, content: string, visit: (glyph: number[]) => void): void {
    const object = page.getObject();
    const saved = ["Contents", "Resources"].map((key) => [key, object.get(key)] as const);
    object.put("Contents", addContent(this.#document, content));
    object.put("Resources", { Font: { F: this.#font } });
    try {
      eachGlyphOnPage(page, visit);
    } finally {
      for (const [key, value] of saved) {
        if (value.isNull()) object.delete(key);
        else object.put(key, value);
      }
    }
  }
}
