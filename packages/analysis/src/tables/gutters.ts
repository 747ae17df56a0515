import { centerOf, type Line, type Phrase } from "./lines.ts";

/** A gutter is crossed by at most this share of the phrases that the columns on either side of it have. */
const MOST_CROSSING = 0.5;

/** An upright strip that few phrases cross, or none. */
export interface Gutter {
  from: number;
  to: number;
}

/** The strips where the number of phrases above one another falls and then rises again. */
function valleysOf(phrases: readonly Phrase[]): Gutter[] {
  const steps = phrases
    .flatMap(({ from, to }) => [
      { at: from, by: 1 },
      { at: to, by: -1 },
    ])
    .sort((a, b) => a.at - b.at || b.by - a.by);
  const valleys: Gutter[] = [];
  let [depth, peak] = [0, 0];
  let low: (Gutter & { depth: number }) | undefined;
  steps.slice(0, -1).forEach(({ at, by }, index) => {
    depth += by;
    const here = { from: at, to: steps[index + 1].at, depth };
    if (here.to === at) return;
    if (low && depth > low.depth && low.depth <= MOST_CROSSING * Math.min(peak, depth)) {
      valleys.push(low);
      [peak, low] = [depth, undefined];
    } else if (depth >= peak) [peak, low] = [depth, undefined];
    else if (!low || depth < low.depth || (depth === low.depth && here.to - at > low.to - low.from))
      low = here;
  });
  return valleys;
}

/** How many lines have a phrase on each side of `at`, within the bounds, and none across it. */
export function linesParted(lines: readonly Line[], at: number, left = -Infinity, right = Infinity): number {
  return lines.filter(({ phrases }) => {
    const next = phrases.findIndex(({ from }) => from >= at);
    return (
      next > 0 && phrases[next - 1].to <= at && phrases[next - 1].to > left && phrases[next].from < right
    );
  }).length;
}

/** The gutters between the columns of these lines, from the left. */
export function guttersOf(lines: readonly Line[]): Gutter[] {
  const valleys = valleysOf(lines.flatMap(({ phrases }) => (phrases.length > 1 ? phrases : [])));
  const gutters: Gutter[] = [];
  valleys.forEach((valley, index) => {
    // A heading that is set left of its figures makes a valley too, but no line has text on both sides of that.
    const [left, right] = [gutters.at(-1), valleys[index + 1]];
    if (linesParted(lines, centerOf(valley), left && centerOf(left), right && centerOf(right)) > 0)
      gutters.push(valley);
  });
  return gutters;
}
