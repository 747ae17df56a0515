import { expect, test } from "vitest";
import { scratch } from "../../packages/cli/src/command.fixture.ts";
import { originals } from "./originals.js";
import { fuzzRound } from "./round.js";

test.each([
  ["mupdf", 230],
  ["pdfjs", 92],
])("on %s, %i mutated files meet no fault of ours", async (backend, count) => {
  const { files, faults } = fuzzRound(await originals(), scratch(), { first: 0, count, backend });
  expect(faults).toEqual([]);
  expect(new Set(files.map((file) => file.status))).toEqual(new Set(["leak", "incomplete", "clean"]));
});
