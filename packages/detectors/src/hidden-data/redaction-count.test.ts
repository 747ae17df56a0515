import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import * as mupdf from "mupdf";
import { expect, test } from "vitest";
import { docx, paragraph, run, xlsx, zipOf } from "../../../backends/src/office/office.fixture.js";
import { auditBytes } from "../audit.fixture.ts";
import { ocrUnderBox } from "../ocr-under-box/index.ts";
import { hiddenData } from "./index.ts";

const BLACK = '<w:highlight w:val="black"/>';
const line = (...middle) => docx(paragraph(run("Staff met "), ...middle, run(" on Monday.")));
const deleted = "<w:del><w:r><w:delText>Odalys Brightwater</w:delText></w:r></w:del>";

test.each([
  ["a typed marker", line(run("[REDACTED]")), [true]],
  ["a black highlight", line(run("Odalys Brightwater", BLACK)), [false]],
  ["one of each", line(run("[REDACTED] and then "), run("Odalys Brightwater", BLACK)), [true, false]],
  [
    "a marker with a tracked deletion behind it",
    line(deleted, `<w:ins>${run("[REDACTED]")}</w:ins>`),
    [false],
  ],
  ["a hidden sheet", xlsx({ Shown: [["Total", 3]], Staff: [["SSN 536-90-4417"]] }), []],
])("says which redactions hold in a file with %s", async (_, bytes, expected) => {
  const { redactions = [] } = await auditBytes(bytes, [hiddenData]);
  expect(redactions.map(({ holds }) => holds)).toEqual(expected);
});

test("counts a bar in a picture that is released by itself, and not in an illustration", async () => {
  const draw = (page) => {
    page.text("Summary of the claim", { x: 20, y: 40, size: 16 });
    page.box([20, 100, 160, 118]);
  };
  const png = mupdf.Document.openDocument(buildPdf(draw, { width: 300, height: 200 }), "pdf")
    .loadPage(0)
    .toPixmap([2, 0, 0, 2, 0, 0], mupdf.ColorSpace.DeviceGray)
    .asPNG();
  const countIn = async (bytes) => (await auditBytes(bytes, [ocrUnderBox])).redactions?.length ?? 0;
  expect(await countIn(zipOf({ "claim.png": png }))).toBe(1);
  expect(await countIn(docx(paragraph(run("The report")), { parts: { "word/media/image1.png": png } }))).toBe(
    0,
  );
});
