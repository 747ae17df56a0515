// Works out what an audience does not see of a slide.
import { isBlack, SHORTEST_BAR, THINNEST_BAR } from "@redact-audit/analysis/definitions/appearance";
import { isRedactionLabel } from "@redact-audit/analysis/definitions/wording";
import {
  type Box,
  height,
  intersection,
  isWithin,
  overlaps,
  shareIn,
  width,
} from "@redact-audit/core/geometry/box";
import type { OfficePackage } from "../package/package.ts";
import { type Fill, type Hiding, hidingOf, type Piece } from "../text/hiding.ts";
import { type Block, coveredContent, hideAll, textsOfStory } from "../text/story.ts";
import type { Shape, Slide } from "./slide.ts";
import { type PlacedRun, placeWords } from "./word-boxes.ts";

type Placed = Shape & { box: Box };

/** The share of a word that a bar must cover. A word's place is an estimate, so its neighbors need less. */
const UNDER_BAR = { word: 0.6, neighbor: 0.2 };
/** Any other shape must cover nearly all of it. */
const BEHIND = 0.95;
/** A bar with this share of it on a text box, a picture or a chart was put there to cover some of it. */
const ON_CONTENT = 0.6;
/** In points. A thicker picture is an illustration, which may well be transparent, and not a pasted bar. */
const THICKEST_PASTED_BAR = 48;
const NOTHING: Box = [0, 0, 0, 0];

const isPlaced = (shape: Shape): shape is Placed => shape.box !== undefined && !shape.isHidden;
const isWord = ({ text }: Piece): boolean => text.trim() !== "";
const labelOf = ({ text }: Shape): string =>
  (text?.paragraphs ?? [])
    .map(({ runs }) => runs.map((run) => run.text).join(""))
    .join(" ")
    .trim();

/** An opaque shape that is black and blank, or that is labeled as a redaction. */
function isBar(shape: Placed): boolean {
  const sides = [width(shape.box), height(shape.box)];
  if (!shape.isOpaque || Math.min(...sides) < THINNEST_BAR || Math.max(...sides) < SHORTEST_BAR) return false;
  const isDark = shape.fill !== "unknown" && isBlack(shape.fill);
  const label = labelOf(shape);
  return label === "" ? isDark : isRedactionLabel(label) && (isDark || /redact|withheld|\(\d\)/i.test(label));
}

/** What lies directly behind a word. Where the edge of a shape passes near it, that is not known. */
function backgroundOf(box: Box, behind: readonly Placed[], slide: Slide): Fill {
  const nearest = behind.findLast(
    (shape) => (shape.fill || shape.isGraphic || shape.cells) && overlaps(shape.box, box),
  );
  if (!nearest) return slide.background;
  return nearest.isOpaque && isWithin(box, nearest.box) ? (nearest.fill ?? "unknown") : "unknown";
}

/** What lies in front of a shape and behind it. */
interface Stack {
  slide: Slide;
  behind: readonly Placed[];
  inFront: readonly Placed[];
  /** The bars that have been found to cover words. */
  explained: Set<Shape>;
}

function coverOf(
  words: readonly PlacedRun[],
  index: number,
  { inFront, explained }: Stack,
): Partial<Piece> | undefined {
  const { box } = words[index];
  for (const cover of inFront) {
    const share = shareIn(box, cover.box);
    if (share < UNDER_BAR.neighbor) continue;
    const isUnder = (word?: PlacedRun): boolean => !!word && shareIn(word.box, cover.box) >= UNDER_BAR.word;
    if (isBar(cover) && [words[index - 1], words[index], words[index + 1]].some(isUnder)) {
      explained.add(cover);
      return { hiding: "covered" };
    }
    if (share < BEHIND) continue;
    if (cover.isOpaque) return { hiding: "behind", coveredBy: labelOf(cover) };
    if (cover.picture && height(cover.box) <= THICKEST_PASTED_BAR) return { hiding: "maybeCovered" };
  }
  return undefined;
}

function piecesOf(shape: Shape, around: Stack): Piece[] {
  if (!shape.text) return [];
  const { slide } = around;
  const frame = shape.box ?? slide.box;
  const stack = {
    ...around,
    inFront: shape.box ? around.inFront.filter(({ box }) => overlaps(box, frame)) : [],
  };
  // Text that overflows its box is in doubt, so the box as a whole must be on a plain background.
  const background = shape.fill ?? (shape.box ? backgroundOf(frame, stack.behind, slide) : "unknown");
  return placeWords(shape.text, frame).flatMap((placed) => {
    const runs = shape.isTurned ? placed.map((run) => ({ ...run, box: frame })) : placed;
    const words = runs.filter(isWord);
    let index = 0;
    const pieces = runs.map(({ box, look, ...piece }): Piece => {
      if (!isWord(piece) || piece.hiding) return piece;
      const cover = coverOf(words, index++, stack);
      const isOff = !overlaps(frame, slide.box) || (!isWithin(frame, slide.box) && !overlaps(box, slide.box));
      if (isOff) return { ...piece, hiding: "offSlide" };
      const { hiding } = hidingOf({ ...look, background });
      // Dark text on a dark slide is a poor choice of colors unless something was put behind it.
      const isOnSlide = hiding === "blackedOut" && !look.highlight && background === slide.background;
      return { ...piece, hiding: isOnSlide ? "sameColor" : hiding, ...cover };
    });
    return [...pieces, { text: "\n" }];
  });
}

/** Where `cover` lies in a picture's own fractions. */
function placeIn({ box }: Placed, kept: Box, cover: Box): Box {
  const [left, top, right, bottom] = intersection(box, cover);
  const x = (at: number): number => kept[0] + ((at - box[0]) / width(box)) * (kept[2] - kept[0]);
  const y = (at: number): number => kept[1] + ((at - box[1]) / height(box)) * (kept[3] - kept[1]);
  return [x(left), y(top), x(right), y(bottom)];
}

function addPicture(pkg: OfficePackage, shape: Shape, { slide, inFront, explained }: Stack): void {
  if (!shape.picture) return;
  const { entry, kept } = shape.picture;
  if (shape.isHidden || (shape.box && !overlaps(shape.box, slide.box))) pkg.pictures.add(entry, NOTHING);
  else if (!isPlaced(shape) || shape.isTurned) pkg.pictures.add(entry, kept);
  else {
    // A dark panel on a photograph is a design when something is set on it.
    const bars = inFront.filter(
      (bar, at) =>
        isBar(bar) &&
        shareIn(bar.box, shape.box) >= ON_CONTENT &&
        !inFront.slice(at + 1).some((top) => !isBar(top) && overlaps(top.box, bar.box)),
    );
    for (const bar of bars) explained.add(bar);
    pkg.pictures.add(
      entry,
      kept,
      bars.map((bar) => placeIn(shape, kept, bar.box)),
    );
  }
}

/** A bar that lies on a chart or a text box, with nothing set on it, though no word was estimated to be under it. */
function hasUnexplainedBar(shapes: readonly Placed[], explained: ReadonlySet<Shape>): boolean {
  const hasContent = (shape: Shape): boolean => Boolean(shape.isGraphic || shape.cells || labelOf(shape));
  return shapes.some(
    (bar, at) =>
      isBar(bar) &&
      !bar.isAnimated &&
      !explained.has(bar) &&
      shapes.slice(0, at).some((under) => hasContent(under) && shareIn(bar.box, under.box) >= ON_CONTENT) &&
      !shapes.slice(at + 1).some((top) => !isBar(top) && hasContent(top) && overlaps(top.box, bar.box)),
  );
}

export function addSlide(pkg: OfficePackage, slide: Slide): void {
  const { location } = slide;
  const blocks: Block[] = [];
  const explained = new Set<Shape>();
  const behind = slide.inherited.filter(isPlaced);
  const placed = slide.shapes.filter(isPlaced);
  let passed = 0;
  for (const shape of slide.shapes) {
    if (isPlaced(shape)) passed++;
    const isCover = (other: Placed): boolean =>
      !other.isAnimated && !!shape.box && overlaps(other.box, shape.box);
    const stack = {
      slide,
      behind,
      inFront: shape.isAnimated ? [] : placed.slice(passed).filter(isCover),
      explained,
    };
    const hiding: Hiding | undefined = shape.isHidden
      ? "hiddenShape"
      : slide.isHidden
        ? "hiddenSlide"
        : undefined;
    const read = (part: Shape): Piece[] => hideAll(piecesOf(part, stack), hiding);
    blocks.push(
      shape.cells
        ? { location, rows: shape.cells.map((row) => row.map(read)) }
        : { location, pieces: read(shape) },
    );
    addPicture(pkg, shape, stack);
    if (isPlaced(shape)) behind.push(shape);
  }
  for (const text of textsOfStory(blocks)) pkg.texts.push(text);
  if (hasUnexplainedBar(placed, explained)) pkg.texts.push(coveredContent(location));
}

/** Adds a slide's notes or one of its comments. */
export function addAside(
  pkg: OfficePackage,
  location: string,
  text: string,
  hiding: "notes" | "comment",
): void {
  for (const entry of textsOfStory([{ location, pieces: [{ text, hiding }] }])) pkg.add(entry);
}
