import {
  type Box,
  boundsOf,
  boxes,
  foldText,
  type ImagePaint,
  ink,
  judgeWords,
  type Page,
} from "@redact-audit/analysis/plugin";
import { codesOf, defineRules, graded } from "../grading/rules.ts";
import { pageBox, thicknessOf } from "../measure/extents.ts";
import type { OcrContext } from "../ocr/languages.ts";
import { READING_SCALE } from "../ocr/reading-view.ts";

type Picture = ImagePaint & { id: number };

const RULES = defineRules({
  "cropped-identifier": ["error"],
  "cropped-text": ["warning", "OCR found no identifier in it."],
  "cropped-fragment": ["info", "It is only a few words."],
});

export const CROPPED_CODES = codesOf(RULES, {
  "cropped-identifier": "OCR read a personal identifier in the cropped-off part of an image.",
  "cropped-text": "OCR read four or more words in the cropped-off part of an image.",
  "cropped-fragment": "OCR read only a few words in the cropped-off part of an image.",
});

const MESSAGE = "The cropped-off part of an image is still in the file, and it has text.";

/** A strip thinner than this, in points or in the image's own pixels, cannot hold a line of print. */
const THINNEST = 6;
/** Pixels per point: enough to tell paper from a photograph. */
const PREVIEW_SCALE = 0.5;
/** A screenshot was taken at 96 dpi, however small it is drawn. */
const SCREEN_SCALE = 96 / 72;
const FINEST_SCAN = 300 / 72;
const MAX_PIXELS = 16e6;
/** In the preview, at least this share of a strip with text is within `NOISE` of its background's gray. */
const PLAIN = 0.35;
const NOISE = 12;
const MIN_IN_ROW = 4;
const MIN_CONFIDENCE = 0.6;
/** Fewer words than this are a page number, a printer's mark or a button's label. */
const MIN_WORDS = 4;
const MIN_LETTERS = 3;
/** A strip is visible when another drawing of the same image shows this share of it. */
const SHOWN = 0.5;

/** The image's own pixels per page unit. */
function resolutionOf({ matrix: [a, b, c, d], columns, rows }: Picture): number {
  return Math.sqrt((columns * rows) / Math.abs(a * d - b * c));
}

/** What a clip or the page's edge cuts away: above and below, then at each side. */
function stripsOf(picture: Picture, page: Page): Box[] {
  const [a, b, c, d, e, f] = picture.matrix;
  const whole = boundsOf([[e, f, e + a, f + b, e + c, f + d, e + a + c, f + b + d]]);
  const kept = boxes.intersection(picture.bbox, pageBox(page));
  const strips: Box[] = boxes.isEmpty(kept)
    ? [whole]
    : [
        [whole[0], whole[1], whole[2], kept[1]],
        [whole[0], kept[3], whole[2], whole[3]],
        [whole[0], kept[1], kept[0], kept[3]],
        [kept[2], kept[1], whole[2], kept[3]],
      ];
  const thinnest = THINNEST * Math.max(page.unit, 1 / resolutionOf(picture));
  // Programs that flatten transparency draw one picture several times, each through another clip.
  const copies = page
    .scans()
    .filter(({ id, matrix }) => id !== picture.id && String(matrix) === String(picture.matrix));
  const isShown = (strip: Box): boolean => copies.some(({ bbox }) => boxes.shareIn(strip, bbox) >= SHOWN);
  return strips.filter((strip) => thicknessOf(strip) >= thinnest && !isShown(strip));
}

const scaleFor = (bbox: Box, wanted: number): number =>
  Math.min(wanted, Math.sqrt(MAX_PIXELS / boxes.area(bbox)));

interface Cropped {
  picture: Picture;
  strips: Box[];
}

/** Most crops take a margin off a scan, or the edge off a photograph. A coarse view rules both out. */
async function mayHavePrint(page: Page, cropped: Cropped[]): Promise<Cropped[]> {
  if (cropped.length === 0) return [];
  const previews = await page.renderAll(
    cropped.map(({ picture, strips }) => {
      const bbox = boxes.enclose(strips);
      return { bbox, scale: scaleFor(bbox, PREVIEW_SCALE / page.unit), gray: true, imageAlone: picture.id };
    }),
  );
  return cropped.map(({ picture, strips }, index) => ({
    picture,
    strips: strips.filter((strip) => {
      const levels = new ink.Levels(previews[index], strip);
      const plainness = levels.near(levels.median, NOISE);
      return plainness >= PLAIN && plainness < 1;
    }),
  }));
}

function report(context: OcrContext, lines: ink.ReadLine[]): void {
  const secrets = lines.filter((line) => judgeWords(line.text)?.severity === "error");
  for (const line of secrets) context.report(graded(RULES["cropped-identifier"], line, MESSAGE));
  const prose = lines.filter((line) => line.confidence >= MIN_CONFIDENCE && !judgeWords(line.text));
  if (prose.length === 0 || secrets.length > 0) return;
  const text = prose.map((line) => line.text).join(" ");
  const words = text.split(" ").filter((word) => foldText(word).length >= MIN_LETTERS);
  const rule = RULES[words.length >= MIN_WORDS ? "cropped-text" : "cropped-fragment"];
  const lineBoxes = prose.map((line) => line.bbox);
  const confidence = prose.reduce((sum, line) => sum + line.confidence, 0) / prose.length;
  const evidence = { text, bbox: boxes.enclose(lineBoxes), confidence };
  context.report({ ...graded(rule, evidence, MESSAGE), boxes: lineBoxes });
}

/** A screenshot or scan that was only cropped still holds the rest of its pixels. */
export async function checkCroppedImages(context: OcrContext, page: Page): Promise<void> {
  const cropped = page
    .scans()
    .map((picture) => ({ picture, strips: stripsOf(picture, page) }))
    .filter(({ strips }) => strips.length > 0);
  for (const { picture, strips } of await mayHavePrint(page, cropped)) {
    if (strips.length === 0) continue;
    // A picture that is drawn far finer than any scan has been shrunk, and its print with it.
    const resolution = resolutionOf(picture);
    const unit =
      resolution * page.unit > FINEST_SCAN ? Math.max(page.unit / 2, SCREEN_SCALE / resolution) : page.unit;
    const bbox = boxes.grow(boxes.enclose(strips), ink.SURROUND * unit);
    const scale = scaleFor(bbox, READING_SCALE / unit);
    const pixels = await page.render({ bbox, scale, gray: true, imageAlone: picture.id });
    for (const strip of strips) {
      const marks = ink.findMarks(pixels, strip, unit);
      if (ink.directionOfPrint(marks.boxes, MIN_IN_ROW))
        report(context, await ink.readMarks(page, marks, context.options.languages));
    }
  }
}
