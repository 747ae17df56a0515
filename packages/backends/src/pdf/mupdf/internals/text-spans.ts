import type { PDFPage } from "mupdf";
import { type DeviceCallbacks, runPage, wasm } from "./engine.ts";

// Offsets, in 32-bit words, into mupdf's fz_text, fz_text_span and fz_text_item.
const TEXT_HEAD = 1;
export const SPAN = { font: 0, matrix: 1, flags: 7, length: 8, items: 10, next: 11 };
export const ITEM = { x: 0, y: 1, advance: 2, glyph: 3, code: 4, cid: 5, size: 6 };

/** The first span of an fz_text, as an index into `HEAP32`, or 0. */
export const firstSpan = (text: number): number => wasm.HEAP32[(text >> 2) + TEXT_HEAD] >> 2;

export const nextSpan = (span: number): number => wasm.HEAP32[span + SPAN.next] >> 2;

/** Calls `visit` with each item that is a glyph. The others carry a ligature's further characters. */
export function eachGlyphItem(text: number, visit: (item: number) => void): void {
  for (let span = firstSpan(text); span !== 0; span = nextSpan(span)) {
    const first = wasm.HEAP32[span + SPAN.items] >> 2;
    const end = first + wasm.HEAP32[span + SPAN.length] * ITEM.size;
    for (let item = first; item < end; item += ITEM.size) {
      if (wasm.HEAP32[item + ITEM.glyph] >= 0) visit(item);
    }
  }
}

/** Calls `visit` with the x, y, character code, glyph index and CID of each filled or invisible glyph of a page's content. */
export function eachGlyphOnPage(page: PDFPage, visit: (glyph: number[]) => void): void {
  const onText: DeviceCallbacks[string] = (_, text) =>
    eachGlyphItem(text, (item) =>
      visit([
        wasm.HEAPF32[item + ITEM.x],
        wasm.HEAPF32[item + ITEM.y],
        ...[ITEM.code, ITEM.glyph, ITEM.cid].map((field) => wasm.HEAP32[item + field]),
      ]),
    );
  const get = (_: object, name: string | symbol) =>
    name === "ignore_text" || name === "fill_text" ? onText : () => 0;
  runPage(page, new Proxy({}, { get }));
}
