import { type Box, BRIGHTNESS, ink } from "@redact-audit/analysis/plugin";
import { letterHeightOf, type Patch } from "./nearby-print.ts";

/** In heights of a letter: how far a rule must go on beyond a corner. No stroke of a letter is so long. */
const LENGTH = 3;
/** In points: how far a rule may be from the line of the patch's edge, on a page that is a little skewed. */
const SLACK = 2.5;
/** A rule is looked for in this many pieces. Each is dark in at least this share, and in less than that. */
const PIECES = 12;
const DARK_SHARE = { least: 0.06, most: 0.7 };

/** Whether a thin, unbroken line runs along a strip. */
function hasRule({ picture }: Patch, strip: Box, isAcross: boolean): boolean {
  const [x0, y0, x1, y1] = strip;
  const step = (isAcross ? x1 - x0 : y1 - y0) / PIECES;
  return Array.from({ length: PIECES }, (_, at) => at * step).every((from) => {
    const piece: Box = isAcross
      ? [x0 + from, y0, x0 + from + step, y1]
      : [x0, y0 + from, x1, y0 + from + step];
    const share = new ink.Levels(picture, piece).between(0, BRIGHTNESS.dark);
    return share >= DARK_SHARE.least && share <= DARK_SHARE.most;
  });
}

/** Whether ruled lines go on from the patch's corners, both across and down. A line to write on goes only across. */
export function isTableCell(patch: Patch): boolean {
  const [left, top, right, bottom] = patch.bbox;
  const [slack, length] = [SLACK * patch.unit, LENGTH * letterHeightOf(patch)];
  const startsBeyond = (first: number, last: number): number[] => [first - slack - length, last + slack];
  const across = [top, bottom].flatMap((y) =>
    startsBeyond(left, right).map((x): Box => [x, y - slack, x + length, y + slack]),
  );
  const down = [left, right].flatMap((x) =>
    startsBeyond(top, bottom).map((y): Box => [x - slack, y, x + slack, y + length]),
  );
  return (
    across.some((strip) => hasRule(patch, strip, true)) && down.some((strip) => hasRule(patch, strip, false))
  );
}
