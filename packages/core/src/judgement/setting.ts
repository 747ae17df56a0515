import type { Cover } from "../api/concealment.ts";
import { coverOf } from "../concealment/covers.ts";
import { isCovering, type Run } from "../concealment/runs.ts";
import { area, enclose, grow, isWithin, shareIn } from "../geometry/box.ts";
import { BoxIndex } from "../geometry/box-index.ts";
import { type Annotation, type Paint, UNDECODABLE } from "../model/content.ts";
import { foldText } from "../text/fold.ts";
import { paintOf, sizeOf } from "../text/glyph-box.ts";
import type { Layout } from "../text/layout.ts";
import { LINE_FEED, TAB } from "../text/tokens.ts";

/** A run among its surroundings: all that judgement asks about. */
export interface Setting extends Run {
  cover?: Cover;
  annotation?: Annotation;
  font: string;
  /** On how many sides, from 0 to 2, visible text of its size adjoins it on its line. */
  neighbours: number;
  /** Whether it starts or ends in the middle of a visible word. */
  splitsWord: boolean;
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
    const over = layout.glyphsIn(run.bbox, (id) => !concealed[id] && !layer.has(id));
    return {
      ...run,
      cover,
      annotation: cover?.annotation === undefined ? undefined : content.annotations[cover.annotation],
      font: paintOf(content, run.glyphs[0]).font.name,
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
