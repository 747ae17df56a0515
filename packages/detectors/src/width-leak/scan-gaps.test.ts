import { enginesWith } from "@redact-audit/backends/engines";
import { expect, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { findGaps } from "./find-gaps.ts";
import { CANDIDATES, removeFrom, SECRET, scanned, withFirstPage } from "./gap.fixture.ts";
import { widthLeak } from "./index.ts";

const find = (bytes) => findingsOf(bytes, [[widthLeak, { candidates: CANDIDATES }]], { verbose: true });

test.each([
  ["Times-Roman", "Times New Roman"],
  ["Helvetica", "Arial"],
])("reads the words beside a burned-in bar in %s, and finds their font and size", async (font, name) => {
  const bytes = await scanned((page) => removeFrom(page, { font }));
  expect(await find(bytes)).toEqual([`warning p1 ${SECRET}`]);
  const [{ setting }] = await withFirstPage(bytes, findGaps);
  expect(setting.font.name).toBe(name);
  expect(setting.size).toBeCloseTo(12, 0);
});

test("with no candidates, a bar in a scan is info, and is measured only on request", async () => {
  const bytes = await scanned(removeFrom, (page) => removeFrom(page, { bar: false, state: "3 Tr" }));
  expect(await findingsOf(bytes, [widthLeak], { verbose: true })).toEqual(["info p1"]);
  expect(await findingsOf(await scanned(removeFrom), [widthLeak], { engines: enginesWith() })).toEqual([]);
});

test("a typewritten scan is info", async () => {
  const bytes = await scanned((page) => removeFrom(page, { font: "Courier", x: 20, secret: "Someone Else" }));
  expect(await find(bytes)).toEqual(["info p1"]);
});

test("takes the words from the text layer where there is one, with no OCR", async () => {
  const bytes = await scanned(removeFrom, (page) => removeFrom(page, { bar: false, state: "3 Tr" }));
  const { findings, incomplete } = await auditBytes(bytes, [[widthLeak, { candidates: CANDIDATES }]], {
    engines: enginesWith(),
  });
  expect(incomplete).toEqual([]);
  expect(findings).toMatchObject([{ severity: "warning", text: SECRET }]);
});

test("reads a dozen lines of a page at most, and says so", async () => {
  const bytes = await scanned((page) => {
    for (let row = 0; row < 14; row++) removeFrom(page, { y: 24 + 19 * row, width: 40 + 5 * row });
  });
  const { findings, notes } = await auditBytes(bytes, [[widthLeak, { candidates: CANDIDATES }]]);
  expect(findings).toHaveLength(12);
  expect(notes).toMatchObject([{ detector: "width-leak", code: "bars-not-measured", pages: 1 }]);
}, 30_000);
