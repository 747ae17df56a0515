import type { Cover } from "@redact-audit/core/api/concealment";
import { grow, shareIn } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import { type Annotation, type TextPaint, UNDECODABLE } from "@redact-audit/core/model/content";
import { coverOf, findCovers } from "../concealment/covers.ts";
import { isCovering, type Run } from "../concealment/runs.ts";
import { glyphsOn, thicknessAcross } from "../concealment/slant.ts";
import { isPlain, isWhite, looksLikeRedaction, THICKEST_BAR } from "../definitions/appearance.ts";
import { pageBox, shortSide } from "../definitions/dimensions.ts";
import { callsForDate, mentionsRedaction, wordsOf } from "../definitions/wording.ts";
import { isWordCharacter } from "../text/characters.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { LINE_FEED, SPACE, TAB } from "../text/tokens.ts";
import { type CoverContext, coverMeasurer } from "./cover-context.ts";
import { findCroppedBody } from "./cropped-body.ts";

/** A concealed run and its surroundings: all the measurements that grading rules can use. */
export interface RunContext extends Run, CoverContext {
  cover?: Cover;
  annotation?: Annotation;
  font: string;
  /** On how many sides, from 0 to 2, visible text of its size adjoins it on its line. */
  neighbors: number;
  /** The visible character before it on its line, or an empty string. */
  characterBefore: string;
  /** Whether it follows a label and its colon, or is between the visible cells of a row. */
  isInValuePosition: boolean;
  /** Whether it starts or ends in the middle of a visible word. */
  splitsWord: boolean;
  /** Whether its type is as large as a watermark's. */
  isLarge: boolean;
  /** Whether it has another color, mode or opacity than the visible text beside it. */
  isRestyled: boolean;
  /** Whether no visible text beside it has its font and size. */
  isInOtherFont: boolean;
  /** Whether it is in the top, bottom or side margin of the page. */
  inMargin: boolean;
  /** Whether its place on the rendered page is one even color. */
  isPlain: boolean;
  /** Whether its cover is no thicker than a line or two. */
  isBar: boolean;
  /** The visible text anywhere on its cover. */
  label: string;
  /** The visible text in the run's own place. */
  textOnTop: string;
  /** Whether a redaction bar is in its place, though something else hides it. */
  isAtBar(): boolean;
  isVisibleElsewhere(): boolean;
  /** Whether the visible words in its row are all white, as in the heading of a table. */
  isInWhiteRow(): boolean;
  /** Whether it is off the page with enough other text to be part of the page's body. */
  isCroppedBody: boolean;
  /** Its text with the rest of what was painted with it on its line, such as the visible half of a label. */
  paintedText(): string;
  expectsDate(): boolean;
  /** How it stands among the page's covered dates, if one date is all that they have. Set by `gradeRuns`. */
  soleDate?: "placeholder" | "possible-placeholder" | "too-few";
  /** Whether the line above or below continues it. Set by `gradeRuns`. */
  isInPassage?: boolean;
  /** Whether it continues, across a line break, a run that is an error. Set by `gradeRuns`. */
  continuesError?: boolean;
}

/** Headers, page numbers and printers' marks are within this share of the page from its edge. */
const MARGIN = 0.085;
/** Sizes within this ratio belong to one line of type. Word hides its footnote anchors in a far smaller one. */
const SIMILAR_SIZE = 0.6;
const MOSTLY = 0.5;
/** Large type has at least this size in points, and as a share of the page's shorter side. */
const LARGE = { size: 36, share: 0.06 };
/** In points: a bar that was drawn for body text, whatever size the text under it has now. */
const BODY_SIZE = 10;
/** In characters: the words before a date that may call for it. In ems: how far up its heading may be. */
const DATE_LEAD = 40;
const HEADING_REACH = 40;

const faceOf = (paint: TextPaint): string => `${paint.font.name} ${Math.round(sizeOf(paint))}`;
const styleOf = ({ color, mode, opacity, layerOff }: TextPaint): string =>
  String([color, mode, opacity, layerOff]);

/** The text on the run's line that is part of the same paints, concealed or not. */
function paintedWith({ start, end }: Run, layout: Layout): string {
  const { owners, text } = layout.written;
  const { paint } = layout.content.glyphs;
  const reach = (edge: number, step: number): number => {
    let at = edge;
    while (owners[at + step] === SPACE || paint[owners[at + step]] === paint[owners[edge]]) at += step;
    return at;
  };
  return text.slice(reach(start, -1), reach(end - 1, 1) + 1).trim();
}

/** Whether the words before the run on its line, or over it in its column, call for a date. */
function expectsDate({ start, bbox, size }: Run, isInProse: boolean, layout: Layout): boolean {
  const text = layout.text();
  const lineStart = text.lastIndexOf("\n", start) + 1;
  const before = text.slice(Math.max(0, start - DATE_LEAD), start);
  if (callsForDate(isInProse ? before : text.slice(lineStart, start))) return true;
  if (isInProse) return false;
  const left = layout.glyphsIn([0, bbox[1], bbox[0], bbox[3]]);
  const above = layout.glyphsIn([
    bbox[0] - 2 * size,
    bbox[1] - HEADING_REACH * size,
    bbox[2] + 2 * size,
    bbox[1],
  ]);
  return callsForDate(layout.textOf(left)) || callsForDate(layout.textOf(above));
}

function isInWhiteRow({ bbox }: Run, layout: Layout, concealed: Uint8Array): boolean {
  const row = layout.glyphsIn([0, bbox[1], layout.content.width, bbox[3]], (id) => !concealed[id]);
  const words = layout.textOf(row);
  return (
    wordsOf(words).length > 0 &&
    !mentionsRedaction(words) &&
    row.every((id) => isWhite(paintOf(layout.content, id).color) || !layout.textOf([id]).trim())
  );
}

/** Describes each run's surroundings. `concealed` has a 1 for each glyph that a reader cannot see. */
export function contextsOf(
  runs: readonly Run[],
  layout: Layout,
  concealed: Uint8Array,
  layer: ReadonlySet<number>,
): RunContext[] {
  const { content } = layout;
  const { owners, text } = layout.written;
  const measureCover = coverMeasurer(new BoxIndex(runs), content);
  const croppedBody = findCroppedBody(runs, content);
  const body = grow(pageBox(content), -MARGIN * content.width, -MARGIN * content.height);

  let visible: string | undefined;
  const visibleText = (): string => {
    visible ??= wordsOf(text.replace(/./gs, (unit, at) => (concealed[owners[at]] ? "" : unit))).join(" ");
    return visible;
  };

  /** The offset of the visible glyph that comes next along the line, across any gap. */
  const beside = (from: number, step: number): number[] => {
    const at = owners[from] < 0 && owners[from] !== LINE_FEED ? from + step : from;
    return owners[at] >= 0 && !concealed[owners[at]] ? [at] : [];
  };
  let bars: Cover[] | undefined;
  const isAtBar = (run: Run): boolean => {
    bars ??= findCovers(layout, new Set()).filter((cover) => looksLikeRedaction(cover, content.unit));
    return bars.some(
      ({ bbox }) =>
        shareIn(run.bbox, bbox) > MOSTLY && shortSide(bbox) <= THICKEST_BAR * Math.max(run.size, BODY_SIZE),
    );
  };
  const labelOf = ({ bbox, label }: Cover): string =>
    label && layout.glyphsIn(bbox, (id) => !concealed[id]).length > 0 ? label : "";

  const adjoins = (run: Run, from: number, step: number): boolean => {
    const at = owners[from] < 0 && owners[from] !== TAB && owners[from] !== LINE_FEED ? from + step : from;
    const id = owners[at] ?? LINE_FEED;
    if (id < 0 || concealed[id] || content.glyphs.code[id] === UNDECODABLE) return false;
    const size = sizeOf(paintOf(content, id));
    return Math.min(size, run.size) >= SIMILAR_SIZE * Math.max(size, run.size);
  };
  const splits = (inside: number, outside: number): boolean =>
    isWordCharacter(text[inside]) && isWordCharacter(text[outside]) && !concealed[owners[outside]];

  return runs.map((run) => {
    const cover = isCovering(run.cause) ? coverOf(run.patches, layout) : undefined;
    const over = glyphsOn(run, layout, (id) => !concealed[id] && !layer.has(id));
    const before = beside(run.start - 1, -1);
    const adjacent = [...before, ...beside(run.end, 1)];
    const paint = paintOf(content, run.glyphs[0]);
    const neighbors = Number(adjoins(run, run.start - 1, -1)) + Number(adjoins(run, run.end, 1));
    return {
      ...run,
      ...measureCover(run, cover),
      cover,
      annotation: cover?.annotation === undefined ? undefined : content.annotations[cover.annotation],
      font: paint.font.name,
      characterBefore: text[before[0]] ?? "",
      isInValuePosition: adjacent.length === 2 || text[before[0]] === ":",
      isLarge: run.size >= Math.max(LARGE.size, LARGE.share * shortSide(pageBox(content))),
      isPlain: isPlain(run.background),
      isInOtherFont: adjacent.every((at) => faceOf(paintOf(content, owners[at])) !== faceOf(paint)),
      isRestyled: adjacent.every((at) => styleOf(paintOf(content, owners[at])) !== styleOf(paint)),
      isBar: !!cover && thicknessAcross(run, cover.bbox, paint) <= THICKEST_BAR * run.size,
      get label() {
        return cover ? labelOf(cover) : "";
      },
      isAtBar: () => isAtBar(run),
      neighbors,
      splitsWord: splits(run.start, run.start - 1) || splits(run.end - 1, run.end),
      textOnTop: layout.textOf(over),
      isVisibleElsewhere: () => ` ${visibleText()} `.includes(` ${wordsOf(run.text).join(" ")} `),
      isInWhiteRow: () => isInWhiteRow(run, layout, concealed),
      isCroppedBody: croppedBody.has(run),
      paintedText: () => paintedWith(run, layout),
      expectsDate: () => expectsDate(run, neighbors > 0, layout),
      inMargin: shareIn(run.bbox, body) < MOSTLY,
    };
  });
}
