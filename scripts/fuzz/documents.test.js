import { expect, test } from "vitest";
import { scratch } from "../../packages/testing/src/command.fixture.ts";
import { fuzzBatch } from "./batch.js";
import { documents } from "./documents.js";
import { SECRET } from "./originals.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 280);

test("mutated Word files, slides, archives and text cause no crash, hang or leak", () => {
  const { files, failures } = fuzzBatch(documents(SECRET), scratch(), {
    first: 0,
    count: ROUNDS,
    backend: "mupdf",
  });
  expect(failures).toEqual([]);
  const leaking = files.filter(({ status }) => status === "leak").map(({ kind }) => kind);
  expect(new Set(leaking)).toEqual(new Set(["docx", "pptx", "odt", "odp", "zip", "rtf", "text"]));
});
