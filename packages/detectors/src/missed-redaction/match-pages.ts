import { wordsIn } from "../search/tokens.ts";
import { runsIn } from "./align.ts";
import type { Sheet } from "./sheets.ts";

/** A run of words that the original has more often than this says nothing of where a page came from. */
const MOST_PLACES = 50;
/** A page whose text flowed onto other pages was released if the copy has this share of its words. */
const RELEASED_SHARE = 0.3;

/**
 * The original's sheets without the pages that were dropped, and the copy's in the original's order.
 * Otherwise a dropped page's running head would take the place of the next page's.
 */
export function matchPages(original: readonly Sheet[], copy: readonly Sheet[]) {
  if (original.length === 1 && copy.length === 1) return { original, copy };
  const words = original.flatMap((sheet) => sheet.words);
  const runs = runsIn(wordsIn(words));
  const released = new Set<Sheet>();
  const found = new Map<Sheet, number>();
  let position = 0;
  const placed = copy.map((sheet) => {
    const votes = new Map<Sheet, number>();
    const unique: number[] = [];
    for (const run of runsIn(wordsIn(sheet.words)).keys()) {
      const places = runs.get(run) ?? [];
      if (places.length === 1) unique.push(places[0]);
      for (const source of new Set(places.length > MOST_PLACES ? [] : places.map((at) => words[at].sheet)))
        votes.set(source, (votes.get(source) ?? 0) + 1 / places.length);
    }
    for (const at of unique) found.set(words[at].sheet, (found.get(words[at].sheet) ?? 0) + 1);
    // Copies of one form tie, and are then taken in order.
    const [best] = [...votes].sort(
      ([a, x], [b, y]) => y - x || Number(released.has(a)) - Number(released.has(b)),
    );
    const source =
      best?.[0] ??
      (sheet.hasMarks && sheet.words.length > 0 ? original.find((each) => !released.has(each)) : undefined);
    if (source) released.add(source);
    const own = unique.filter((at) => words[at].sheet === source).sort((a, b) => a - b);
    if (sheet.isPage && own.length > 0) position = own[own.length >> 1];
    return { sheet, position };
  });
  const isReleased = (sheet: Sheet): boolean =>
    !sheet.isPage || released.has(sheet) || (found.get(sheet) ?? 0) >= RELEASED_SHARE * sheet.words.length;
  return {
    original: original.filter(isReleased),
    copy: placed.sort((a, b) => a.position - b.position).map(({ sheet }) => sheet),
  };
}
