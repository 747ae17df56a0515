import {
  type Box,
  BoxIndex,
  boxes,
  foldText,
  ink,
  judgeWords,
  type Page,
  type Pixels,
  type Verdict,
} from "@redact-audit/core/plugin";
import type { OcrContext } from "../ocr-languages.ts";
import { frameOf } from "./frame.ts";
import { findLids, type Lid } from "./lids.ts";
import { ERROR, isKnown, isSure, reportGraded, UNREAD, warning } from "./report.ts";

const NAMES: Record<Lid["kind"], string> = {
  box: "a box",
  image: "an image",
  annotation: "an annotation",
  mark: "a Redact mark that was never applied",
};

// Lengths are in points.
/** A cover no thicker than this hides one line. */
const ONE_LINE = 24;
/** Less ink than a digit has is dust. Ink that cannot be read must be more: initials have this much. */
const LEAST_INK = 6;
const LEAST_UNREAD_INK = 22;
/** A bar drawn a little too long takes in a letter this close to its end, of a word that is plain to see. */
const BAR_END = 7;
const FEWEST_IN_ROW = 3;
/** From this confidence, one or two characters under a bar are an age or initials. */
const SHORT_AND_SURE = 0.8;
/** Greys this far apart are told apart by a reader. */
const LEGIBLE = 64;
/** Paper is at least this plain, whatever is printed on it. */
const PAPER = 0.5;
/** In a photograph this share of the pixels lie well between its light and its dark, which are this far apart. */
const MIDTONES = 0.4;
const TONAL_RANGE = 48;
const OUTLIERS = 0.05;
/** With this share of another grey on it, a cover carries a logo or a caption that is not set as text. */
const ADORNED = 0.02;
/** This share of its thickness is left out at each side, for a border, a round corner or a slant. */
const RIM = 0.2;
const BAND_SIDES = 3;
/** A cover that takes this share of the page is its ground. */
const GROUND = 0.5;

/** The page as a reader sees it, and without its lids. */
interface Views {
  seen: Pixels;
  lifted: Pixels;
}

/** Text under a lid is other detectors' business, and what is drawn on top of one goes with it. */
function paintsToLift(page: Page, lids: readonly Lid[]): number[] {
  const index = new BoxIndex(lids.filter((lid) => lid.kind !== "mark"));
  return page.paints.flatMap((paint, id) => {
    if (paint.kind === "text" || paint.annotation !== undefined) return id;
    const isOnLid = (lid: Lid): boolean =>
      lid.paints.includes(id) || (id > lid.paints[0] && paint.kind !== "image" && lid.pictures.length > 0);
    return index.near(paint.bbox).some(isOnLid) ? id : [];
  });
}

/** Whether the marks can be seen through the lid, or are drawn again on top of it. */
function stillShow({ picture }: ink.Marks, region: Box, seen: Pixels): boolean {
  const shown = ink.crop(seen, picture.bbox);
  const greyOn = (low: number, high: number): number =>
    new ink.Levels(shown, region, ink.maskOf(picture, low, high)).median;
  return Math.abs(greyOn(0, 127) - greyOn(255, 255)) >= LEGIBLE;
}

function isPhotograph(lifted: Pixels, region: Box): boolean {
  const levels = new ink.Levels(ink.blur(ink.crop(lifted, region), 1));
  const [dark, light] = [levels.at(OUTLIERS), levels.at(1 - OUTLIERS)];
  const range = light - dark;
  return range >= TONAL_RANGE && levels.near(dark + range / 2, range / 3) >= MIDTONES;
}

/** Whether a logo, or a caption that is not set as text, is on the lid. */
function isAdorned({ kind, label, bbox }: Lid, seen: Pixels): boolean {
  if (kind === "mark" || kind === "annotation" || label !== "") return false;
  const levels = new ink.Levels(
    seen,
    boxes.grow(bbox, -RIM * Math.min(boxes.width(bbox), boxes.height(bbox))),
  );
  return 1 - levels.near(levels.median, LEGIBLE) >= ADORNED;
}

/** A band along a picture's edge, and a page's ground, are design unless there are words under them. */
function isGround({ kind, label, bbox, pictures }: Lid, page: Page): boolean {
  if (kind === "mark" || label !== "") return false;
  const reaches = (picture: Box): number =>
    picture.filter((edge, side) => (bbox[side] - edge) * (side < 2 ? -1 : 1) >= -page.unit).length;
  return (
    boxes.area(bbox) >= GROUND * page.width * page.height ||
    (pictures.length > 0 && reaches(boxes.enclose(pictures)) === BAND_SIDES)
  );
}

function isAtEnds({ boxes: letters }: ink.Marks, { bbox }: Lid, unit: number): boolean {
  const middle = boxes.grow(bbox, -BAR_END * unit, 0);
  return (
    boxes.width(middle) > 2 * BAR_END * unit && !letters.some((letter) => boxes.overlaps(letter, middle))
  );
}

function judge(line: ink.ReadLine, lid: Lid): Verdict {
  const ofWords = judgeWords(line.text);
  if (ofWords || lid.evident || lid.label === "") return ofWords ?? ERROR;
  if (foldText(lid.label).includes(foldText(line.text)))
    return { severity: "info", reason: "The same words are visible on top." };
  return warning("The cover carries other text, so this may only be stale.");
}

/** The lines under a lid that OCR can read. A redaction needs less proof that there is print. */
async function readUnder(
  context: OcrContext,
  page: Page,
  marks: ink.Marks,
  isRedaction: boolean,
): Promise<ink.ReadLine[]> {
  const isPrint = ink.directionOfPrint(marks.boxes, FEWEST_IN_ROW) !== undefined;
  const signs = [isPrint, isRedaction, marks.plainness >= PAPER].filter(Boolean);
  if (signs.length < 2) return [];
  const lines = await ink.readMarks(page, marks, context.options.languages);
  if (!isRedaction) return lines.filter(isSure);
  return lines.some(isSure) ? lines : lines.filter((line) => line.confidence >= SHORT_AND_SURE);
}

async function checkLid(context: OcrContext, page: Page, lid: Lid, { seen, lifted }: Views): Promise<void> {
  const region = boxes.intersection(lid.bbox, lifted.bbox);
  if (boxes.isEmpty(region)) return;
  const marks = ink.findMarks(lifted, region, page.unit);
  const isPhoto = marks.plainness < PAPER && isPhotograph(lifted, region);
  const hasInk = marks.inked >= LEAST_INK && !isAtEnds(marks, lid, page.unit);
  if (!hasInk && !isPhoto) return;
  if (lid.kind !== "mark" && hasInk && stillShow(marks, region, seen)) return;
  // On paper, what is drawn on a black bar is its exemption code. Elsewhere it makes the bar a caption's panel.
  if (isAdorned(lid, seen) && !(lid.evident && marks.plainness >= PAPER && ink.isScanned(page))) return;

  const isRedaction = lid.evident && !isGround(lid, page);
  const lines = hasInk ? await readUnder(context, page, marks, isRedaction) : [];
  const under = `${lid.pictures.length > 0 ? "The scan is whole" : "A drawing is still present"} under ${NAMES[lid.kind]}`;
  for (const line of lines.filter(({ bbox }) => !isKnown(context, page, bbox)))
    reportGraded(context, line, `${under}, and its text can be read.`, judge(line, lid));

  if (lines.length > 0 || !isRedaction || !(isPhoto || marks.inked >= LEAST_UNREAD_INK)) return;
  const bbox = isPhoto ? region : boxes.enclose(marks.boxes);
  const message = `${under}. OCR cannot read it: it may be a signature, a face or handwriting.`;
  if (!isKnown(context, page, bbox)) reportGraded(context, { bbox, confidence: UNREAD }, message, ERROR);
}

/** The first leak: a cover lies on a scan, or on outlines, and what is under it is whole. */
export async function checkCovers(context: OcrContext, page: Page): Promise<void> {
  const isSettled = ({ bbox }: Lid): boolean =>
    Math.min(boxes.width(bbox), boxes.height(bbox)) <= ONE_LINE * page.unit && isKnown(context, page, bbox);
  const lids = await findLids(page);
  const open = lids.filter((lid) => !isSettled(lid));
  if (open.length === 0) return;
  const frame = frameOf(
    page,
    open.map((lid) => lid.bbox),
  );
  const [seen, lifted] = await page.renderAll([frame, { ...frame, withoutPaints: paintsToLift(page, lids) }]);
  for (const lid of open) await checkLid(context, page, lid, { seen, lifted });
}
