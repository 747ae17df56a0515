import { expect, test } from "vitest";
import { found, resultOf } from "../report.fixture.ts";
import { PictureBudget } from "./picture-budget.ts";

const MEGABYTE = "x".repeat(1e6);
const source = {
  open: async () => async (_request, isWanted) => (isWanted() ? { image: MEGABYTE } : undefined),
};

/** How many pictures each of these runs of one-page files gets. */
async function picturedOf(...runs) {
  const budget = new PictureBudget(false);
  const counts = [];
  for (const [severity, files] of runs) {
    const file = resultOf("a.pdf", [found({ severity, bbox: [0, 0, 9, 9] })]);
    let count = 0;
    for (let at = 0; at < files; at++)
      if ((await budget.picturesOf(file, source)).get(2).shown.image) count++;
    counts.push(count);
  }
  return counts;
}

test("warnings get their own share of the budget, whatever the errors took", async () => {
  expect(await picturedOf(["error", 5], ["warning", 6])).toEqual([5, 4]);
});

test("warnings leave room for later errors, and nothing goes past the whole budget", async () => {
  expect(await picturedOf(["warning", 20], ["error", 20])).toEqual([4, 12]);
  expect(await picturedOf(["error", 15], ["warning", 4])).toEqual([15, 1]);
});
