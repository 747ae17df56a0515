import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { findingsOf } from "../audit.fixture.ts";
import { pii } from "../pii/index.ts";
import { residue } from "./index.ts";
import { revised } from "./residue.fixture.ts";

const CARD = "4111 1111 1111 1111";
const allow = [{ detector: "pii", text: CARD }];

/** A line with `secret` in its earlier revision, and a bar in its place now. */
function redacted(secret) {
  let bar: readonly number[];
  const before = buildPdf((page) => {
    bar = page.text(`It was paid by ${secret} on the first of May.`, { y: 200 }).find(secret);
  });
  const after = buildPdf((page) => {
    page.text("It was paid by ", { y: 200 });
    page.text(" on the first of May.", { x: bar[2], y: 200 });
    page.box(bar);
  });
  return revised(before, after);
}

test("an allowed number does not hide the name beside it", async () => {
  expect(await findingsOf(redacted(`Ines Marlowe ${CARD}`), [pii, residue], { allow })).toEqual([
    `error revision 1, page 1 Ines Marlowe ${CARD}`,
  ]);
  expect(await findingsOf(redacted(`card ${CARD}`), [pii, residue], { allow })).toEqual([]);
});

test("an allowed number does not hide another in the same comment", async () => {
  const commented = (words) =>
    buildPdf((page) => page.annotation("Text", [72, 72, 92, 92], `/Contents (${words})`));
  const detectors = [[pii, { kinds: ["card"] }], residue];
  expect(await findingsOf(commented(`${CARD}, SSN 523-41-7789`), detectors, { allow })).toEqual([
    "error p1 523-41-7789",
  ]);
  expect(await findingsOf(commented(CARD), detectors, { allow })).toEqual([]);
});
