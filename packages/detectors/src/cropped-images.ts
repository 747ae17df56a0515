import {
  type Box,
  boxes,
  foldText,
  type ImagePaint,
  ink,
  judgeWords,
  type Page,
} from "@redact-audit/core/plugin";
import type { OcrContext } from "./ocr-languages.ts";

type Picture = ImagePaint & { id: number };

const MESSAGE = "An image is only cropped, and the part cut away has text.";

/** A strip thinner than this, in points or in the image's own pixels, cannot hold a line of print. */
const THINNEST = 6;
/** Pixels in a point: enough to tell paper from a photograph, and enough to read. */
const GLANCE_SCALE = 0.5;
const READING_SCALE = 3;
/** A screenshot has 96 pixels to the inch of its own screen, however small it is drawn. */
const SCREEN_PIXELS_IN_A_POINT = 96 / 72;
const FINEST_SCAN = 300 / 72;
const MOST_PIXELS = 16e6;
/** At a glance, print's ground is this plain, within this grain, and something on it differs by more. */
const PLAIN = 0.35;
const GRAIN = 12;
const FEWEST_IN_ROW = 4;
const SURE = 0.6;
/** Fewer words than this are a page number, a slug or a button's name. */
const PROSE = 4;
const FEWEST_LETTERS = 3;
/** Another paint of the same picture shows a strip when it has this share of it. */
const SHOWN = 0.5;

function wholeOf({ matrix: [a, b, c, d, e, f] }: Picture): Box {
  const [xs, ys] = [
    [e, e + a, e + c, e + a + c],
    [f, f + b, f + d, f + b + d],
  ];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** The image's own pixels in a page unit. */
function resolutionOf({ matrix: [a, b, c, d], columns, rows }: Picture): number {
  return Math.sqrt((columns * rows) / Math.abs(a * d - b * c));
}

/** What a clip or the page's edge cuts away: above and below, then at each side. */
function stripsOf(picture: Picture, page: Page): Box[] {
  const whole = wholeOf(picture);
  const kept = boxes.intersection(picture.bbox, [0, 0, page.width, page.height]);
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
  const isShown = (strip: Box): boolean =>
    page
      .scans()
      .some(
        (other) =>
          other.id !== picture.id &&
          String(other.matrix) === String(picture.matrix) &&
          boxes.shareIn(strip, other.bbox) >= SHOWN,
      );
  return strips.filter(
    (strip) => Math.min(boxes.width(strip), boxes.height(strip)) >= thinnest && !isShown(strip),
  );
}

const scaleFor = (bbox: Box, wanted: number): number =>
  Math.min(wanted, Math.sqrt(MOST_PIXELS / boxes.area(bbox)));

interface Cropped {
  picture: Picture;
  strips: Box[];
}

/** Most crops take a margin off a scan, or the edge off a photograph. A coarse view rules both out. */
async function mayHavePrint(page: Page, cropped: Cropped[]): Promise<Cropped[]> {
  if (cropped.length === 0) return [];
  const glances = await page.renderAll(
    cropped.map(({ picture, strips }) => {
      const bbox = boxes.enclose(strips);
      return { bbox, scale: scaleFor(bbox, GLANCE_SCALE / page.unit), grey: true, imageAlone: picture.id };
    }),
  );
  return cropped.map(({ picture, strips }, index) => ({
    picture,
    strips: strips.filter((strip) => {
      const levels = new ink.Levels(glances[index], strip);
      const plainness = levels.near(levels.median, GRAIN);
      return plainness >= PLAIN && plainness < 1;
    }),
  }));
}

function report(context: OcrContext, lines: ink.ReadLine[]): void {
  const secrets = lines.filter((line) => judgeWords(line.text)?.severity === "error");
  for (const line of secrets) context.report({ ...line, message: MESSAGE });
  const prose = lines.filter((line) => line.confidence >= SURE && !judgeWords(line.text));
  if (prose.length === 0 || secrets.length > 0) return;
  const text = prose.map((line) => line.text).join(" ");
  const words = text.split(" ").filter((word) => foldText(word).length >= FEWEST_LETTERS);
  context.report({
    message: `${MESSAGE} No identifier was read in it.`,
    severity: words.length >= PROSE ? "warning" : "info",
    text,
    bbox: boxes.enclose(prose.map((line) => line.bbox)),
    boxes: prose.map((line) => line.bbox),
    confidence: prose.reduce((sum, line) => sum + line.confidence, 0) / prose.length,
  });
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
      resolution * page.unit > FINEST_SCAN
        ? Math.max(page.unit / 2, SCREEN_PIXELS_IN_A_POINT / resolution)
        : page.unit;
    const bbox = boxes.grow(boxes.enclose(strips), ink.SURROUND * unit);
    const pixels = await page.render({
      bbox,
      scale: scaleFor(bbox, READING_SCALE / unit),
      grey: true,
      imageAlone: picture.id,
    });
    for (const strip of strips) {
      const marks = ink.findMarks(pixels, strip, unit);
      if (ink.directionOfPrint(marks.boxes, FEWEST_IN_ROW))
        report(context, await ink.readMarks(page, marks, context.options.languages));
    }
  }
}
