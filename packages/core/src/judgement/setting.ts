import type { Cover } from "../api/concealment.ts";
import { coverOf, findCovers } from "../concealment/covers.ts";
import { BAR } from "../concealment/hatching.ts";
import { isCovering, type Run } from "../concealment/runs.ts";
import { glyphsOn, thicknessAcross } from "../concealment/slant.ts";
import { area, enclose, grow, height, isWithin, shareIn, width } from "../geometry/box.ts";
import { BoxIndex } from "../geometry/box-index.ts";
import { type Annotation, type Paint, type TextPaint, UNDECODABLE } from "../model/content.ts";
import { foldText } from "../text/fold.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { LINE_FEED, TAB } from "../text/tokens.ts";
import { looksLikeRedaction } from "./bars.ts";

/** A run among its surroundings: all that judgement asks about. */
export interface Setting extends Run {
  cover?: Cover;
  annotation?: Annotation;
  font: string;
  /** On how many sides, from 0 to 2, visible text of its size adjoins it on its line. */
  neighbours: number;
  /** The same, counting text of any size and in the next cell of a table. */
  flanks: number;
  /** The visible character before it on its line, or nothing. */
  follows: string;
  /** Whether it starts or ends in the middle of a visible word. */
  splitsWord: boolean;
  /** Whether it has another colour, mode or opacity than the visible text beside it. */
  isRestyled: boolean;
  /** Whether its cover is no thicker than a line or two. */
  isBar: boolean;
  /** The visible text on its cover. */
  label: string;
  /** Whether a redaction bar lies in its place, though something else hides it. Worked out when asked. */
  liesAtBar(): boolean;
  /** The visible text that lies on it. */
  overprint: string;
  /** Whether the same words are visible elsewhere on the page. Worked out when asked. */
  standsInClear(): boolean;
  /** Whether a logo or an icon is painted on its cover. Worked out when asked. */
  carriesArtwork(): boolean;
  /** The share of its cover that the text under it takes up. */
  fit: number;
  /** Whether it is in the head or foot of the page, or in a side margin. */
  inMargin: boolean;
}

/** Running heads, page numbers and slugs keep within this share of the page from its edge. */
const MARGIN = 0.085;
/** Sizes within this ratio belong to one line of type. Word hides its footnote anchors in a far smaller one. */
const LIKE_SIZE = 0.6;

/** In points: a bar that was drawn for body text, whatever size the text under it has now. */
const BODY_SIZE = 10;

const styleOf = ({ colour, mode, opacity, layerOff }: TextPaint): string =>
  String([colour, mode, opacity, layerOff]);

const isWordCharacter = (character: string | undefined): boolean => /[\p{L}\p{N}]/u.test(character ?? "");

/** Numbers in a flattened subpath. A rectangle has 10, and a letter or an emblem far more. */
const CURVED = 20;
/** A logo takes at most this share of its banner. */
const LOGO = 0.25;

function hasArtworkOn({ bbox, paints: own }: Cover, paints: readonly Paint[]): boolean {
  const isArtwork = (paint: Paint): boolean =>
    (paint.kind === "image" ||
      (paint.kind === "fill" && paint.outline.some((points) => points.length >= CURVED))) &&
    isWithin(paint.bbox, bbox) &&
    area(paint.bbox) <= LOGO * area(bbox);
  return paints.slice(own.reduce((a, b) => Math.min(a, b)) + 1).some(isArtwork);
}

/** Describes each run's surroundings. `concealed` has a 1 for each glyph that a reader cannot see. */
export function settingsOf(
  runs: readonly Run[],
  layout: Layout,
  concealed: Uint8Array,
  layer: ReadonlySet<number>,
): Setting[] {
  const { content } = layout;
  const { owners, text } = layout.written;
  const index = new BoxIndex(runs);
  const body = grow([0, 0, content.width, content.height], -MARGIN * content.width, -MARGIN * content.height);
  const fits = new Map<string, number>();

  let clear: string | undefined;
  const clearText = (): string => {
    clear ??= foldText(text.replace(/./gs, (unit, at) => (concealed[owners[at]] ? "" : unit)));
    return clear;
  };

  /** The offset of the visible glyph that comes next along the line, across any gap. */
  const beside = (from: number, step: number): number[] => {
    const at = owners[from] < 0 && owners[from] !== LINE_FEED ? from + step : from;
    return owners[at] >= 0 && !concealed[owners[at]] ? [at] : [];
  };
  let bars: Cover[] | undefined;
  const liesAtBar = (run: Run): boolean => {
    bars ??= findCovers(layout, new Set()).filter((cover) => looksLikeRedaction(cover, content.unit));
    return bars.some(
      ({ bbox }) =>
        shareIn(run.bbox, bbox) > 0.5 &&
        Math.min(width(bbox), height(bbox)) <= BAR * Math.max(run.size, BODY_SIZE),
    );
  };
  const labelOf = ({ bbox, label }: Cover): string =>
    label && layout.glyphsIn(bbox, (id) => !concealed[id]).length > 0 ? label : "";

  const adjoins = (run: Run, from: number, step: number): boolean => {
    const at = owners[from] < 0 && owners[from] !== TAB && owners[from] !== LINE_FEED ? from + step : from;
    const id = owners[at] ?? LINE_FEED;
    if (id < 0 || concealed[id] || content.glyphs.code[id] === UNDECODABLE) return false;
    const size = sizeOf(paintOf(content, id));
    return Math.min(size, run.size) >= LIKE_SIZE * Math.max(size, run.size);
  };
  const splits = (inside: number, outside: number): boolean =>
    isWordCharacter(text[inside]) && isWordCharacter(text[outside]) && !concealed[owners[outside]];
  const fitOf = ({ bbox }: Cover): number => {
    const key = String(bbox);
    const fit = fits.get(key) ?? area(enclose(index.near(bbox).map((run) => run.bbox))) / area(bbox);
    fits.set(key, fit);
    return fit;
  };

  return runs.map((run) => {
    const cover = isCovering(run.cause) ? coverOf(run.patches, layout) : undefined;
    const over = glyphsOn(run, layout, (id) => !concealed[id] && !layer.has(id));
    const before = beside(run.start - 1, -1);
    const flanks = [...before, ...beside(run.end, 1)];
    const paint = paintOf(content, run.glyphs[0]);
    return {
      ...run,
      cover,
      annotation: cover?.annotation === undefined ? undefined : content.annotations[cover.annotation],
      font: paint.font.name,
      flanks: flanks.length,
      follows: text[before[0]] ?? "",
      isRestyled: flanks.every((at) => styleOf(paintOf(content, owners[at])) !== styleOf(paint)),
      isBar: !!cover && thicknessAcross(run, cover.bbox, paint) <= BAR * run.size,
      get label() {
        return cover ? labelOf(cover) : "";
      },
      liesAtBar: () => liesAtBar(run),
      neighbours: Number(adjoins(run, run.start - 1, -1)) + Number(adjoins(run, run.end, 1)),
      splitsWord: splits(run.start, run.start - 1) || splits(run.end - 1, run.end),
      overprint: layout
        .spansOf(over)
        .map((span) => span.text)
        .join(" "),
      standsInClear: () => clearText().includes(foldText(run.text)),
      carriesArtwork: () => !!cover && hasArtworkOn(cover, content.paints),
      fit: cover ? fitOf(cover) : 0,
      inMargin: shareIn(run.bbox, body) < 0.5,
    };
  });
}
