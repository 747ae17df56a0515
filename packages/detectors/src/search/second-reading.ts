import { boxes, findIdentifiers, type OcrText, type Page } from "@redact-audit/analysis/plugin";

/** The label of an identifier, and then about as many digits as one has. */
const LABELED_NUMBER = /\b(?:ssn|social security|iban|card (?:no|number))\b\D{0,16}(?:\d\D?){7}/i;
/** In pixels: other heights for a line than the 40 or so that it has at 300 dpi. */
const LINE_HEIGHTS = [28, 56];

/** OCR sometimes doubles or drops a digit at one size only. So a labeled number that is not valid is read again. */
export async function rereadNumbers(
  page: Page,
  read: OcrText,
  languages: readonly string[],
): Promise<OcrText[]> {
  const readings: OcrText[] = [];
  for (const words of read.lines) {
    const text = words.map((word) => word.text).join(" ");
    if (!LABELED_NUMBER.test(text) || findIdentifiers(text).length > 0) continue;
    const line = boxes.enclose(words.map((word) => word.bbox));
    const height = boxes.height(line);
    for (const pixels of LINE_HEIGHTS) {
      const picture = await page.render({
        bbox: boxes.grow(line, height / 3),
        scale: pixels / height,
        gray: true,
      });
      const again = await page.ocr(picture, { languages, layout: "line" });
      if (findIdentifiers(again.text()).length === 0) continue;
      readings.push(again);
      break;
    }
  }
  return readings;
}
