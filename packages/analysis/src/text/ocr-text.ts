import type { OcrText } from "@redact-audit/core/api/page";
import { enclose } from "@redact-audit/core/geometry/box";
import type { OcrWord } from "@redact-audit/core/model/ocr";
import { searchIn } from "@redact-audit/core/text/search";

/** Makes what OCR read searchable. A match takes the boxes of the whole words that it touches. */
export function ocrText(lines: OcrWord[][]): OcrText {
  let text = "";
  const placed = lines.map((line) =>
    line.map((word, index) => {
      const start = text.length;
      text += word.text + (index === line.length - 1 ? "\n" : " ");
      return { bbox: word.bbox, start, end: start + word.text.length };
    }),
  );
  const read: OcrText = {
    lines,
    text: () => text,
    span(start, end) {
      const boxes = placed
        .map((line) => line.filter((word) => word.start < end && word.end > start).map((word) => word.bbox))
        .filter((touched) => touched.length > 0)
        .map(enclose);
      return { text: text.slice(start, end).replaceAll("\n", " "), bbox: enclose(boxes), boxes, glyphs: [] };
    },
    search: (pattern) => searchIn(read, pattern),
  };
  return read;
}
