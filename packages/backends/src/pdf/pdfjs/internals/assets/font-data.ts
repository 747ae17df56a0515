import type { Font } from "@redact-audit/core/model/content";
import type { FontData } from "@redact-audit/core/model/metrics";
import { simpleWidths } from "../../../syntax/simple-widths.ts";
import { parser } from "../engine/engine.ts";
import type { Dict } from "../engine/parser-types.ts";

const dictionaries = new WeakMap<Font, Dict>();

/** Keeps a font's dictionary, since the program that pdf.js rebuilds for drawing has lost its character map. */
export function rememberFont(font: Font, dict: unknown): void {
  if (dict instanceof parser.Dict) dictionaries.set(font, dict);
}

function arrayAt(dict: Dict, key: string): unknown[] {
  const value = dict.getArray(key);
  return Array.isArray(value) ? value : [];
}

function descriptorOf(font: Dict): unknown {
  // A composite font keeps its program in its one descendant.
  const [base = font] = arrayAt(font, "DescendantFonts");
  return base instanceof parser.Dict && base.get("FontDescriptor");
}

export function isEmbedded(font: Dict): boolean {
  const descriptor = descriptorOf(font);
  return (
    descriptor instanceof parser.Dict &&
    ["FontFile", "FontFile2", "FontFile3"].some((key) => descriptor.has(key))
  );
}

function programOf(font: Dict): Uint8Array | undefined {
  const descriptor = descriptorOf(font);
  const stream =
    descriptor instanceof parser.Dict && (descriptor.get("FontFile2") ?? descriptor.get("FontFile3"));
  if (!(stream instanceof parser.BaseStream)) return undefined;
  stream.reset();
  return stream.getBytes();
}

/** The widths and the program of a font. Call it inside `withLock`. */
export function readFontData(font: Font): FontData | undefined {
  const dict = dictionaries.get(font);
  if (!dict) return undefined;
  const encoding = dict.get("Encoding");
  const widths = simpleWidths(
    encoding instanceof parser.Name ? encoding.name : "",
    Number(dict.get("FirstChar")),
    arrayAt(dict, "Widths").map(Number),
  );
  return { widths, program: programOf(dict) };
}
