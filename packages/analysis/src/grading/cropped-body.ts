import { height, intersection, width } from "@redact-audit/core/geometry/box";
import type { PageContent } from "@redact-audit/core/model/content";
import { foldText } from "@redact-audit/core/text/fold";
import type { Run } from "../concealment/runs.ts";
import { longSide, pageBox, shortSide } from "../definitions/dimensions.ts";
import { wordsOf } from "../definitions/wording.ts";

/** A printer's slug or a browser's header has fewer lines than this, and fewer words of prose. */
const FEWEST_LINES = 5;
const FEWEST_PROSE_WORDS = 8;
/** A slug may have one sentence among its codes and dates. */
const MOSTLY_PROSE = 0.4;
const PROSE_WORD = /(?<![\p{L}\p{N}./])\p{Ll}{2,}(?=[\s,;]|\.?$)/gu;
/** The proportions of a sheet of paper, from US letter to legal. */
const SHEET = [1.25, 1.66];
const FEWEST_LETTERS = 3;

/**
 * The off-page runs, if there are enough for part of the page's body to have been cropped away. Beside a
 * whole sheet is only the facing page of a spread, or a designer's notes.
 */
export function findCroppedBody(runs: readonly Run[], content: PageContent): Set<Run> {
  const page = pageBox(content);
  const proportion = longSide(page) / shortSide(page);
  const isSheet = proportion >= SHEET[0] && proportion <= SHEET[1];
  const isAboveOrBelow = ({ bbox }: Run): boolean =>
    width(intersection([bbox[0], 0, bbox[2], height(page)], page)) >= width(bbox) / 2;
  const cropped = runs.filter(
    (run) =>
      run.cause === "off-page" &&
      foldText(run.text).length >= FEWEST_LETTERS &&
      (!isSheet || isAboveOrBelow(run)),
  );
  const lines = new Set(cropped.map((run) => run.text));
  const text = [...lines].join(" ");
  const prose = text.match(PROSE_WORD)?.length ?? 0;
  const isProse = prose >= Math.max(FEWEST_PROSE_WORDS, MOSTLY_PROSE * wordsOf(text).length);
  return new Set(lines.size >= FEWEST_LINES || isProse ? cropped : []);
}
