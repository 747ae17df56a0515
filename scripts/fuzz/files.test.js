import { expect, test } from "vitest";
import { scratch } from "../../packages/testing/src/command.fixture.ts";
import { fuzzBatch } from "./batch.js";
import { originals } from "./originals.js";

test.each([
  ["mupdf", 230],
  ["pdfjs", 92],
])("on %s, %i mutated files cause no crash, hang or leak", async (backend, count) => {
  const { files, failures } = fuzzBatch(await originals(), scratch(), { first: 0, count, backend });
  expect(failures).toEqual([]);
  expect(new Set(files.map((file) => file.status))).toEqual(new Set(["leak", "incomplete", "clean"]));
});
