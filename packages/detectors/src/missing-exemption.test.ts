import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { auditBytes } from "./audit.fixture.ts";
import { missingExemption } from "./missing-exemption.ts";
import { pictureOf } from "./scan.fixture.ts";
import { solidBox } from "./solid-box.ts";

const WHITE = [255, 255, 255];

/** A line with a hole in it at `y`, and a bar in the hole with `label` on it. */
function redact(page, y, label = "", { color = [0, 0, 0], ink = WHITE } = {}) {
  page.text("The caller was", { y });
  page.text("of the north office.", { x: 290, y });
  page.box([160, y - 12, 260, y + 4], { color });
  if (label) page.text(label, { x: 170, y, color: ink });
}

/** Each redaction's label, after checking that exactly those with none got a warning. */
async function labelsOf(bytes) {
  const { redactions = [], findings, incomplete } = await auditBytes(bytes, [solidBox, missingExemption]);
  expect(incomplete).toEqual([]);
  const warned = findings.filter(({ code }) => code === "no-exemption").map(({ bbox }) => bbox);
  expect(warned).toEqual(redactions.filter(({ label }) => !label).map(({ bbox }) => bbox));
  return redactions.map(({ label }) => label ?? "none");
}

test.each([
  ["(b)(6)", "(b)(6)"],
  ["(b)(6), (b)(7)(C)", "(b)(6), (b)(7)(C)"],
  ["(b)(6)(b)(7)(C)", "(b)(6), (b)(7)(C)"],
  ["b7C", "b7C"],
  ["Exemption 5", "Exemption 5"],
  ["552.117", "552.117"],
  ["7(1)(b)", "7(1)(b)"],
  ["s. 40(2)", "s. 40(2)"],
  ["Attorney-client", "Attorney-client"],
  ["REDACTED", "none"],
  ["Jane Doe", "none"],
  ["", "none"],
])("a bar that says %j cites %s", async (label, cited) => {
  expect(await labelsOf(buildPdf((page) => redact(page, 200, label)))).toEqual([cited]);
});

test("a code beside a bar, above it or in the margin is that bar's, and not its neighbor's", async () => {
  const bytes = buildPdf((page) => {
    for (const y of [200, 218, 300, 318, 400]) redact(page, y);
    page.text("(b)(4)", { x: 262, y: 200, size: 7 });
    page.text("(b)(5)", { x: 540, y: 300 });
    page.text("(b)(6)", { x: 170, y: 386, size: 7 });
  });
  expect(await labelsOf(bytes)).toEqual(["(b)(4)", "none", "(b)(5)", "none", "(b)(6)"]);
});

test("a code in a sentence, or hidden under the bar, is not cited", async () => {
  const bytes = buildPdf((page) => {
    page.text("We withheld some names under (b)(6) of the Act.", { y: 180 });
    page.text("(b)(5)", { x: 170, y: 200 });
    redact(page, 200);
  });
  expect(await labelsOf(bytes)).toEqual(["none"]);
});

test("a white box or a typed marker with a code is a redaction, and a cover letter's checklist is not", async () => {
  const light = { color: WHITE, ink: [0, 0, 0] };
  const release = buildPdf((page) => {
    redact(page, 200, "(b)(6)", light);
    page.text("It went to [(b)(7)(C)] and to [REDACTED] that day.", { y: 300 });
  });
  expect(await labelsOf(release)).toEqual(["(b)(6)", "(b)(7)(C)", "none"]);
  const letter = buildPdf((page) => {
    for (let code = 1; code <= 9; code++) redact(page, 200 + 20 * code, `(b)(${code})`, light);
  });
  expect(await labelsOf(letter)).toEqual([]);
});

test("a gray bar within a sentence is a redaction, and a gray blank on a form is not", async () => {
  const bytes = buildPdf((page) => {
    const line = page.text("The caller was            of the north office.", { y: 200 });
    const [start, end] = [line.find("was")[2] + 3, line.find("of the")[0] - 3];
    page.box([start, 190, end, 203], { color: [160, 160, 160] });
    page.text("The caller was", { y: 300 });
    page.box([start, 290, end, 303], { color: [160, 160, 160] });
  });
  expect(await labelsOf(bytes)).toEqual(["none"]);
});

test("reads the codes of a scan, on a bar and in the margin of an outlined box, and passes over a punched hole", async () => {
  const sheet = buildPdf((page) => {
    page.box([200, 26, 217, 43]);
    redact(page, 200, "(b)(5)");
    redact(page, 300);
    page.box([159, 487, 261, 505]);
    redact(page, 500, "", { color: WHITE });
    page.text("(b)(6)", { x: 540, y: 500 });
  });
  const scan = await pictureOf(sheet, 3);
  expect(await labelsOf(buildPdf((page) => page.image(scan, [0, 0, 612, 792])))).toEqual([
    "(b)(5)",
    "none",
    "(b)(6)",
  ]);
}, 60_000);

test("a picture's blue column is no redaction, and a gray-black block or a blue stroke over words is", async () => {
  const pictured = async (box, color) => {
    const picture = await pictureOf(
      buildPdf((page) => page.box(box, { color })),
      1,
      false,
    );
    return labelsOf(buildPdf((page) => page.image(picture, [0, 0, 612, 792])));
  };
  const [column, stroke] = [
    [200, 300, 240, 420],
    [200, 300, 300, 314],
  ];
  expect(await pictured(column, [20, 50, 140])).toEqual([]);
  expect(await pictured(column, [45, 45, 45])).toEqual(["none"]);
  expect(await pictured(stroke, [20, 50, 140])).toEqual(["none"]);
});

test.each([
  ["a thick rule under a heading", [100, 200, 300, 206], []],
  ["a frame down the whole page", [60, 30, 70, 762], []],
  ["a bar over a line of small print", [100, 200, 300, 208], ["none"]],
])("%s, drawn in black", async (_, box, labels) => {
  expect(await labelsOf(buildPdf((page) => page.box(box)))).toEqual(labels);
});
