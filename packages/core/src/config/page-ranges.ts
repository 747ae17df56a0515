import { UsageError } from "./usage-error.ts";

/** The first and last page, counted from 1. */
export type PageRange = readonly [number | "end", number | "end"];

/** Reads a list such as `1,3,7-end`. */
export function parsePageRanges(list: string): PageRange[] {
  return list.split(",").map((part) => {
    const match = /^(\d+|end)(?:\s*[-–]\s*(\d+|end))?$/.exec(part.trim().toLowerCase());
    const bound = (word = ""): number | "end" => (word === "end" ? word : Number(word));
    const [first, last] = [bound(match?.[1]), bound(match?.[2] ?? match?.[1])];
    const ascending = last === "end" || (first !== "end" && first <= last);
    if (first !== 0 && ascending) return [first, last];
    throw new UsageError(
      `--pages: "${part.trim()}" is not a page or a range from low to high. Count from 1, as in 1,3,7-end.`,
    );
  });
}

/** The pages of a file that the ranges name, in order and once each. With no ranges, all of them. */
export function selectPages(ranges: readonly PageRange[] | undefined, pageCount: number): number[] {
  const all = Array.from({ length: pageCount }, (_, index) => index + 1);
  if (!ranges) return all;
  const at = (bound: number | "end"): number => (bound === "end" ? pageCount : bound);
  return all.filter((page) => ranges.some(([first, last]) => page >= at(first) && page <= at(last)));
}
