import {
  type Box,
  boxes,
  type Colour,
  type Cover,
  looksLikeRedaction,
  type Page,
  type Pixels,
  type View,
} from "@redact-audit/core/plugin";
import { hides } from "./blank.ts";
import { eachPixel } from "./canvas.ts";

/** The ground on which recovered glyphs are printed, like a highlighter's stroke. */
const HIGHLIGHT: Colour = [254, 243, 176];
const WHITE = 255;
/** In grey levels. The grain of scanned paper stays below this. */
const INK_CONTRAST = 64;

/** What hides one finding. */
interface Hiding {
  box: Box;
  covers: Cover[];
  glyphs: number[];
  /** It lies in a bar that is part of a scan's pixels. */
  burntIn: boolean;
  /** A scan's text layer has words there. */
  inLayer: boolean;
}

/** The font of a scan's text layer commonly has a block, or nothing, for every letter. */
function isInvisible(page: Page, glyph: number): boolean {
  const paint = page.paints[page.glyph(glyph).paint];
  return paint.kind === "text" && paint.mode === "invisible";
}

async function hidingAt(page: Page, box: Box): Promise<Hiding> {
  const runs = (await page.concealed()).filter((run) => hides(box, run.bbox));
  const isOnScan = page.scans().some((scan) => boxes.overlaps(scan.bbox, box));
  const covers = page
    .covers()
    .filter((cover) => hides(cover.bbox, box) && (isOnScan || looksLikeRedaction(cover, page.unit)));
  return {
    box,
    covers: [...covers, ...runs.flatMap((run) => run.cover ?? [])],
    glyphs: runs.flatMap((run) => run.glyphs).filter((id) => !isOnScan || !isInvisible(page, id)),
    burntIn: (await page.bars()).some((bar) => hides(bar.bbox, box)),
    inLayer: (await page.scanLayer()).some((word) => hides(box, word.bbox)),
  };
}

function rangeIn(pixels: Pixels, box: Box): { darkest: number; lightest: number } {
  const range = { darkest: WHITE, lightest: 0 };
  eachPixel(pixels, box, (index) => {
    const level = pixels.data[index * pixels.channels];
    range.darkest = Math.min(range.darkest, level);
    range.lightest = Math.max(range.lightest, level);
  });
  return range;
}

function hasInk(pixels: Pixels, box: Box): boolean {
  const { darkest, lightest } = rangeIn(pixels, box);
  return lightest - darkest >= INK_CONTRAST;
}

/** Prints `box` of `source` on the highlight, with its greys stretched from black to white. */
function reprint(pixels: Pixels, source: Pixels, box: Box): void {
  const { darkest, lightest } = rangeIn(source, box);
  if (lightest <= darkest) return;
  eachPixel(pixels, box, (index) => {
    const share = (source.data[index * source.channels] - darkest) / (lightest - darkest);
    for (const [channel, level] of HIGHLIGHT.entries())
      pixels.data[index * pixels.channels + channel] = level * share;
  });
}

/**
 * The page without what hides its findings. Hidden glyphs are printed anew, since they may have the
 * colour of their ground. `unshown` are the boxes with nothing to draw, as when the words are in a scan's
 * text layer or an earlier revision.
 */
export async function lifted(page: Page, view: View, found: readonly Box[]) {
  const hidings = await Promise.all(found.map((box) => hidingAt(page, box)));
  const withoutPaints = [...new Set(hidings.flatMap(({ covers }) => covers.flatMap(({ paints }) => paints)))];
  const inkOf = [...new Set(hidings.flatMap(({ glyphs }) => glyphs))];
  const [pixels, ink] = await page.renderAll([
    { ...view, withoutPaints },
    { ...view, inkOf, grey: true },
  ]);
  const unshown: Box[] = [];
  for (const { box, glyphs, burntIn, inLayer } of hidings) {
    if (glyphs.length > 0 && hasInk(ink, box)) reprint(pixels, ink, box);
    else if (burntIn && !inLayer) reprint(pixels, pixels, box);
    else if (burntIn || !hasInk(pixels, box)) unshown.push(box);
  }
  return { pixels, unshown };
}
