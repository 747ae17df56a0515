import fc from "fast-check";
import { expect, it } from "vitest";
import { parsePageRanges, selectPages } from "./page-ranges.ts";
import { UsageError } from "./usage-error.ts";

it.each([
  ["1,3,7-end", [1, 3, 7, 8]],
  [" 3 - 4, 2-3", [2, 3, 4]],
  ["end", [8]],
  ["8-99999999999", [8]],
  ["9-end", []],
])("reads %s", (list, pages) => {
  expect(selectPages(parsePageRanges(list), 8)).toEqual(pages);
});

it.each(["", "0", "3-1", "end-2", "1,,2", "-1", "1.5", "one"])("refuses %j", (list) => {
  expect(() => parsePageRanges(list)).toThrow(UsageError);
});

it("selects exactly the pages that are listed", () => {
  const pages = fc.uniqueArray(fc.integer({ min: 1, max: 50 }), { minLength: 1 });
  const holds = (list) => {
    expect(selectPages(parsePageRanges(list.join()), 50)).toEqual(list.toSorted((a, b) => a - b));
  };
  fc.assert(fc.property(pages, holds), { seed: 1 });
});
