// The entries of a font that list its characters, written again for only those that the copy shows.
import { characterMapOf } from "@redact-audit/backends/pdf/syntax/to-unicode";
import { UNDECODABLE } from "@redact-audit/core/model/content";
import type { PDFDocument, PDFObject } from "mupdf";
import type { Character } from "./font-codes.ts";
import { addContent, contentOf, numbersOf, valuesOf } from "./objects.ts";

/** A CMap may have this many entries in a block. */
const BLOCK = 100;
const HEX_NAME = /^G([\dA-F]{2})(?:\.|$)/;
const FIRST_PRINTABLE = 0x20;

const hexOf = (code: number, bytes: number): string => `<${code.toString(16).padStart(2 * bytes, "0")}>`;

/** `size` gives the bytes of a character's new code. */
export function writeToUnicode(
  document: PDFDocument,
  font: PDFObject,
  characters: readonly Character[],
  size: (character: Character) => number,
): void {
  const old = characterMapOf(contentOf(font.get("ToUnicode")));
  const entries = characters.flatMap((character) => {
    const { from, to, code } = character;
    const known = old.get(from)?.replaceAll("\0", "");
    // Under a new code, a viewer would guess some other character for a glyph that has none.
    if (!known && from === to && (code <= 0 || code === UNDECODABLE)) return [];
    const text = known || String.fromCodePoint(code > 0 ? code : UNDECODABLE);
    return `${hexOf(to, size(character))} <${Buffer.from(text, "utf16le").swap16().toString("hex")}>\n`;
  });
  const spaces = [...new Set(characters.map(size))].map((n) => `${hexOf(0, n)} ${hexOf(256 ** n - 1, n)}\n`);
  let blocks = "";
  for (let at = 0; at < entries.length; at += BLOCK) {
    const block = entries.slice(at, at + BLOCK);
    blocks += `${block.length} beginbfchar\n${block.join("")}endbfchar\n`;
  }
  const map = `/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def
${spaces.length} begincodespacerange\n${spaces.join("")}endcodespacerange
${blocks}endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n`;
  font.put("ToUnicode", addContent(document, map));
}

/** `characters` are in the order of their new codes. */
export function writeWidths(font: PDFObject, characters: readonly Character[]): void {
  if (!font.get("Widths").isArray()) return;
  const [old, oldFirst] = [numbersOf(font.get("Widths")), font.get("FirstChar").asNumber()];
  const missing = font.get("FontDescriptor", "MissingWidth").asNumber();
  const [first, last] = [characters[0]?.to ?? 0, characters.at(-1)?.to ?? 0];
  const widths = new Array<number>(last - first + 1).fill(0);
  for (const { from, to } of characters) widths[to - first] = old[from - oldFirst] ?? missing;
  font.put("FirstChar", first);
  font.put("LastChar", last);
  font.put("Widths", widths);
}

/** Writes a composite font's `/W` and `/W2` again. `cids` gives the new CID of each old one that stays. */
export function writeCidWidths(descendant: PDFObject, cids: readonly (readonly [number, number])[]): void {
  for (const [key, size] of [["W", 1] as const, ["W2", 3] as const]) {
    if (!descendant.get(key).isArray()) continue;
    const items = valuesOf(descendant.get(key)).map((item) =>
      item.isArray() ? numbersOf(item) : item.asNumber(),
    );
    const metrics = new Map<number, number[]>();
    for (let at = 0; at + 1 < items.length; ) {
      const [first, next] = [Number(items[at]), items[at + 1]];
      const isList = Array.isArray(next);
      const last = isList ? first + next.length / size - 1 : next;
      for (const [from, to] of cids) {
        if (from < first || from > last) continue;
        const start = isList ? (from - first) * size : at + 2;
        metrics.set(to, (isList ? next : items).slice(start, start + size).map(Number));
      }
      at += isList ? 2 : 2 + size;
    }
    descendant.put(key, [...metrics].sort(([a], [b]) => a - b).flat());
  }
}

/** The glyph names of a simple font's `/Differences`, by code. */
export function differencesOf(font: PDFObject): Map<number, string> {
  const names = new Map<number, string>();
  let code = 0;
  for (const item of valuesOf(font.get("Encoding", "Differences"))) {
    if (item.isName()) names.set(code++, item.asName());
    else code = item.asNumber();
  }
  return names;
}

/**
 * The letters of a font whose glyphs are named for them in hexadecimal, by code. Distiller names an "A" /G41, and
 * most viewers read that, though mupdf does not. Names that count up from /G01 say only in what order they were used.
 */
export function lettersInNames(font: PDFObject): Map<number, number> {
  const letters = [...differencesOf(font)].map(
    ([code, name]) => [code, Number.parseInt(HEX_NAME.exec(name)?.[1] ?? "0", 16)] as const,
  );
  return new Map(letters.every(([, letter]) => letter >= FIRST_PRINTABLE) ? letters : []);
}

export function writeDifferences(
  document: PDFDocument,
  font: PDFObject,
  names: readonly [number, string][],
): void {
  if (!font.get("Encoding").isDictionary()) return;
  const base = font.get("Encoding", "BaseEncoding");
  const Differences = names.flatMap(([code, name]) => [code, document.newName(name)]);
  font.put("Encoding", { Type: "Encoding", ...(base.isName() && { BaseEncoding: base }), Differences });
}
