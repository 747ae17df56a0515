import { expect, test } from "vitest";
import { FindingCollector } from "./finding-collector.ts";

const active = { id: "pii", severity: "error", detector: { meta: { id: "pii", severity: "error" } } };
const WORD = [569, 322, 739, 345];

function findingsAt(places, kind, allow = []) {
  const collector = new FindingCollector({ allow, detectors: [] }, "a", 1, kind);
  for (const bbox of places) collector.report(active, { message: "Found.", bbox });
  return collector.close().findings;
}

const [{ fingerprint }] = findingsAt([WORD], "png");

test.each([
  ["the same box", "png", [WORD], 0],
  ["a box that OCR placed a few pixels away", "png", [[572, 322, 738, 344]], 0],
  ["the same in a PDF, whose places are exact", "pdf", [[572, 322, 738, 344]], 1],
  ["the line below", "png", [[569, 350, 739, 373]], 1],
  ["a longer word in that place", "png", [[569, 322, 750, 345]], 1],
  ["the second finding in that place", "png", Array(2).fill([570, 322, 739, 345]), 1],
])("with an allowed fingerprint, %s", (_, kind, places, left) => {
  expect(findingsAt(places, kind, [{ fingerprint }])).toHaveLength(left);
});
