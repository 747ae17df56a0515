import { deflateSync } from "node:zlib";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { textOf } from "@redact-audit/testing/conformance/case";
import { COURIER, edited, form, paint } from "@redact-audit/testing/conformance/pdf-fragments";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { afterEach, describe, expect, test, vi } from "vitest";
import { pdfjs } from "../backends.ts";

/** The text of every page, the color in the middle of the last, and what was lost. */
async function read(bytes, limits = {}) {
  const document = await pdfjs.open(bytes, { limits: { ...DEFAULT_LIMITS, ...limits } });
  const result = { texts: [], problems: [] };
  for (let number = 1; number <= document.pageCount; number++) {
    const page = await document.page(number);
    const [pixels] = await page.render([{ bbox: [300, 400, 301, 401], scale: 1 }]);
    result.color = [...pixels.data];
    result.texts.push(textOf(page.content));
    result.problems.push(...page.problems);
    page.close();
  }
  await document.texts();
  result.problems.push(...document.problems);
  await document.close();
  return result;
}

const showing = (text) => `BT /F 10 Tf 20 50 Td (${text}) Tj ET\n`;
const deflated = (data) =>
  buildPdf((page, pdf) => page.raw(paint(page, form(pdf, data, `/Filter /FlateDecode ${COURIER}`))));
const twoPages = buildPdf((page, pdf) => {
  page.text("one");
  pdf.addPage().text("two");
});

afterEach(() => vi.unstubAllGlobals());

test("no code in a PDF is evaluated", async () => {
  const bytes = buildPdf((page, pdf) => {
    // pdf.js would compile this function, and its viewer would run these scripts.
    const tint = pdf.objects.addStream("/FunctionType 4 /Domain [0 1] /Range [0 1 0 1 0 1]", "{ 0 0 }");
    page.raw(
      `${page.resource("ColorSpace", `[/Separation /Red /DeviceRGB ${tint}]`)} cs 1 scn 0 0 612 792 re f`,
    );
    const action = "<< /S /JavaScript /JS (globalThis.hasRun = true) >>";
    pdf.catalog.push(`/OpenAction ${action}`);
    page.annotation("Widget", [20, 20, 120, 40], `/FT /Tx /T (a) /V (b) /AA << /F ${action} /C ${action} >>`);
  });
  await read(twoPages);
  const compile = vi.fn(Function);
  vi.stubGlobal("Function", compile);
  expect(await read(bytes)).toEqual({ texts: ["b"], color: [255, 0, 0], problems: [] });
  expect(compile).not.toHaveBeenCalled();
  expect(globalThis.hasRun).toBeUndefined();
});

describe("the page tree", () => {
  const counting = (count) => edited(twoPages, (file) => file.replace("/Count 2", `/Count ${count}`));

  test("a count that is too high is a problem", async () => {
    expect((await read(counting(3))).problems).toEqual([
      { code: "missing-page", reason: expect.stringContaining("fewer pages") },
    ]);
  });
});

test("an object number in the billions does not slow the search", async () => {
  const bytes = edited(twoPages, (file) => file.replace(/xref\n0/, "2147483647 0 obj\n(a)\nendobj\n$&"));
  expect(await read(bytes)).toMatchObject({ texts: ["one", "two"], problems: [] });
});

test("what comes before the damage in a stream is kept", async () => {
  const filler = Array.from({ length: 2000 }, (_, i) => `${i} ${(i * 37) % 700} m\n`).join("");
  const data = deflateSync(`${showing("kept")}${filler}`).subarray(0, 1500);
  const { texts, problems } = await read(deflated(Buffer.concat([data, Buffer.alloc(500, 0xff)])));
  expect(texts).toEqual(["kept"]);
  expect(problems).toContainEqual({
    code: "damaged-stream",
    reason: expect.stringContaining("A stream is damaged"),
  });
});

test("a stream is not inflated past the limit", async () => {
  const bytes = deflated(deflateSync(showing("kept").padEnd(2 ** 21)));
  expect(await read(bytes, { inflatedMegabytes: 3 })).toMatchObject({ texts: ["kept"], problems: [] });
  expect((await read(bytes, { inflatedMegabytes: 1 })).problems[0].code).toBe("limit-inflated-megabytes");
});

test("forms that multiply are never run, and the rest of the page is read", async () => {
  const bytes = buildPdf((page, pdf) => {
    let inner = form(pdf, showing("never"), COURIER);
    for (let level = 1; level < 12; level++)
      inner = form(pdf, "/Inner Do ".repeat(10), `/Resources << /XObject << /Inner ${inner} >> >>`);
    page.raw(paint(page, inner));
    page.text("kept");
  });
  expect(await read(bytes)).toMatchObject({
    texts: ["kept"],
    problems: [{ code: "limit-nested-forms", reason: expect.stringContaining("limits.nestedForms") }],
  });
});

test("a pattern that paints with itself comes to an end", async () => {
  const bytes = buildPdf((page, pdf) => {
    const entries = "/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 9 9] /XStep 9 /YStep 9";
    const fill = "/Pattern cs /Pattern1 scn 0 0 9 9 re f";
    page.resource("Pattern", pdf.objects.addStream(entries, fill));
    page.raw(fill);
  });
  expect((await read(bytes)).problems).toEqual([
    { code: "limit-form-depth", reason: expect.stringContaining("limits.formDepth") },
  ]);
});

test("files that are read at the same time keep their own problems", async () => {
  const [damaged, intact] = await Promise.all([read(deflated("no deflate data")), read(twoPages)]);
  expect([damaged.problems.length, intact.problems.length]).toEqual([1, 0]);
});
