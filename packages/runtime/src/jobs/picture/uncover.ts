import {
  type Box,
  boxes,
  type Color,
  type Cover,
  looksLikeRedaction,
  type Page,
  type Pixels,
  type View,
} from "@redact-audit/analysis/plugin";
import { hides } from "./blank.ts";
import { eachPixel } from "./canvas.ts";

/** The yellow background behind recovered glyphs. */
const HIGHLIGHT: Color = [254, 243, 176];
const WHITE = 255;
/** In gray levels. The grain of scanned paper stays below this. */
const INK_CONTRAST = 64;
/** Neighboring letters and lines reach this far into a box, as a share of its shorter side. */
const RIM = 0.2;

/** What hides one finding. */
interface Concealment {
  box: Box;
  covers: Cover[];
  glyphs: number[];
  /** It is in a bar that is part of a scan's pixels. */
  burnedIn: boolean;
  /** A scan's text layer has words there. */
  inLayer: boolean;
}

/** The font of a scan's text layer commonly has a block, or nothing, for every letter. */
function isInvisible(page: Page, glyph: number): boolean {
  const paint = page.paints[page.glyph(glyph).paint];
  return paint.kind === "text" && paint.mode === "invisible";
}

async function concealmentAt(page: Page, box: Box): Promise<Concealment> {
  const runs = (await page.concealed()).filter((run) => hides(box, run.bbox));
  const isOnScan = page.scans().some((scan) => boxes.overlaps(scan.bbox, box));
  const covers = page
    .covers()
    .filter((cover) => hides(cover.bbox, box) && (isOnScan || looksLikeRedaction(cover, page.unit)));
  return {
    box,
    covers: [...covers, ...runs.flatMap((run) => run.cover ?? [])],
    glyphs: runs.flatMap((run) => run.glyphs).filter((id) => !isOnScan || !isInvisible(page, id)),
    burnedIn: (await page.bars()).some((bar) => hides(bar.bbox, box)),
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

const insideOf = (box: Box): Box => boxes.grow(box, -RIM * Math.min(box[2] - box[0], box[3] - box[1]));

/** Prints `box` of `source` on the highlight, with its grays stretched from black to white. */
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
 * The page without what hides its findings. Hidden glyphs are redrawn, since they may have the
 * color of their background. `unshown` are the boxes with nothing to draw, as when the words are in a scan's
 * text layer or an earlier revision.
 */
export async function uncovered(page: Page, view: View, found: readonly Box[]) {
  const concealments = await Promise.all(found.map((box) => concealmentAt(page, box)));
  const withoutPaints = [
    ...new Set(concealments.flatMap(({ covers }) => covers.flatMap(({ paints }) => paints))),
  ];
  const inkOf = [...new Set(concealments.flatMap(({ glyphs }) => glyphs))];
  const [pixels, ink] = await page.renderAll([
    { ...view, withoutPaints },
    { ...view, inkOf, gray: true },
  ]);
  const unshown: Box[] = [];
  for (const { box, glyphs, burnedIn, inLayer } of concealments) {
    if (glyphs.length > 0 && hasInk(ink, box)) reprint(pixels, ink, box);
    else if (burnedIn && !inLayer) reprint(pixels, pixels, box);
    else if (burnedIn || !hasInk(pixels, insideOf(box))) unshown.push(box);
  }
  return { pixels, unshown };
}
