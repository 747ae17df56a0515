import {
  type Bar,
  type Box,
  BoxIndex,
  BRIGHTNESS,
  ink,
  isCommonWord,
  type Page,
  type Pixels,
  type Word,
} from "@redact-audit/analysis/plugin";
import { lengthOf, thicknessOf } from "../measure/extents.ts";
import { isBarcodeText } from "./linework.ts";

/** In points. A code's own squares and bars are shorter or thinner than this, unless it is very large. */
const [SHORTEST_BAR, THINNEST_BAR] = [24, 7];
/** A patch with less black in it than this may be a code that was printed heavily. */
const SOLID = 0.85;
/** OCR makes up shorter words from a code. */
const WORD = /^\p{L}{4,}(?=[.,:;]?$)/u;

/** The places in `survey` that are known to be black bars or words. They are most of what looks like a code. */
export function findOtherInk(page: Page, survey: Pixels, bars: readonly Bar[] = ink.findBars(survey)): Box[] {
  const isBar = ({ bbox }: Bar): boolean =>
    lengthOf(bbox) >= SHORTEST_BAR * page.unit &&
    thicknessOf(bbox) >= THINNEST_BAR * page.unit &&
    new ink.Levels(survey, bbox).between(0, BRIGHTNESS.black) >= SOLID;
  const covers = new BoxIndex(page.covers());
  const isPrint = ({ text, bbox, glyphs }: Word): boolean => {
    const letters = WORD.exec(text)?.[0].toLowerCase();
    if (!letters) return false;
    const { paint: id } = page.glyph(glyphs[0]);
    const paint = page.paints[id];
    // A code may have been pasted over it.
    if (isBarcodeText(paint) || covers.near(bbox).some((cover) => cover.paints[0] > id)) return false;
    const isLayer = paint.kind === "text" && paint.mode === "invisible";
    return !isLayer || isCommonWord(letters);
  };
  return [...bars.filter(isBar), ...page.words().filter(isPrint)].map(({ bbox }) => bbox);
}
