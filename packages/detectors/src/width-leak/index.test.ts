import { mupdf, openWith, pdfjs } from "@redact-audit/backends";
import { enginesWith } from "@redact-audit/backends/engines";
import { Audit } from "@redact-audit/core/audit/audit";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { standardWidth } from "@redact-audit/testing/pdf-builder/standard-widths";
import { describe, expect, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { CANDIDATES, redacted, removeFrom, SECRET } from "./gap.fixture.ts";
import { widthLeak } from "./index.ts";

const WHITE = [255, 255, 255];
const NAMED = [`warning p1 ${SECRET}`];
const find = (bytes, plan) =>
  findingsOf(bytes, [[widthLeak, { candidates: CANDIDATES }]], { verbose: true, ...plan });
const unbarred = (draw) => buildPdf((page) => draw(page, removeFrom(page, { bar: false })));

describe.each([mupdf, pdfjs])("with $name", (backend) => {
  test.each([
    ["in Times", redacted()],
    ["in Helvetica", redacted({ font: "Helvetica", size: 10.5 })],
    ["in capitals", redacted({ secret: SECRET.toUpperCase() })],
    ["before a comma", redacted({ after: ", who kept it." })],
    ["in brackets", redacted({ before: "The payee was named (", after: ") in the collector." })],
    ["with its spaces", redacted({ before: "The payment went to", after: "in May.", extra: 6 })],
    ["at the start of a line", redacted({ before: "" })],
    ["at the end of a line", redacted({ after: "" })],
    ["on a page turned once", redacted({}, { entries: "/Rotate 90" })],
    ["on a page turned twice", redacted({}, { entries: "/Rotate 180" })],
    ["on a page turned three times", redacted({}, { entries: "/Rotate 270" })],
    ["with no bar", redacted({ bar: false })],
    ["under a white box", unbarred((page, gap) => page.box(gap, { color: WHITE }))],
    [
      "under an exemption code",
      unbarred((page, gap) => {
        page.box(gap);
        page.text("(b)(6)", { x: gap[0] + 20, y: 200, size: 9, color: WHITE });
      }),
    ],
    [
      "word by word",
      unbarred((page, [x0, y0, x1, y1]) => {
        page.box([x0, y0, x0 + 34, y1]);
        page.box([x0 + 37, y0, x1, y1]);
      }),
    ],
    [
      "from a justified line, by a TJ adjustment",
      buildPdf((page) => {
        const wide = standardWidth(SECRET, "Times-Roman") * 1000 + 200;
        page.raw(
          `BT ${page.font("Times-Roman")} 10 Tf 2 Tw 72 592 Td [(Paid to ) -${wide} ( in May.)] TJ ET`,
        );
        page.box([106, 191, 186, 203]);
      }),
    ],
  ])("identifies a name removed %s", async (_, bytes) => {
    expect(await find(bytes, { backend })).toEqual(NAMED);
  });
});

test.each([
  ["a fixed-width font", redacted({ font: "Courier", secret: "Someone Else" })],
  ["a whole line", redacted({ before: "", after: "", width: 460 })],
  ["a long passage", redacted({ width: 260 })],
  ["a gap of two inches", redacted({ width: 144 })],
  [
    "a bar drawn loosely at a line's end",
    buildPdf((page) => {
      const [x0, y0, x1, y1] = removeFrom(page, { after: "", bar: false });
      page.box([x0 + 6, y0, x1 + 20, y1]);
    }),
  ],
])("%s is info", async (_, bytes) => {
  expect(await find(bytes)).toEqual(["info p1"]);
  expect(await find(bytes, { verbose: false })).toEqual([]);
});

test("a redaction that runs over a line's end is info, on pleading paper too", async () => {
  const bytes = buildPdf((page) => {
    removeFrom(page, { after: "" });
    page.text("12", { x: 52, y: 224 });
    removeFrom(page, { before: "", y: 224, secret: "and her brother" });
  });
  expect(await find(bytes)).toEqual(["info p1", "info p1"]);
});

test.each([
  [
    "a bar that still holds its text",
    buildPdf((page) => page.box(page.text(`Paid to ${SECRET} in May.`).find(SECRET))),
  ],
  ["a form's blank", unbarred((page, [x0, , x1]) => page.box([x0, 201, x1, 201.5]))],
  ["a form's field", unbarred((page, gap) => page.annotation("Widget", gap, "/FT /Tx /T (payee)"))],
  ["two columns", redacted({ after: "on the first of May.", bar: false })],
  [
    "a marker that took the text's place",
    buildPdf((page) => {
      const label = page.text("Paid to [REDACTED] in May.", { y: 200 }).find("[REDACTED]");
      page.box(label);
      page.text("[REDACTED]", { x: label[0], y: 200, color: WHITE });
    }),
  ],
  [
    "a chart",
    buildPdf((page) => {
      for (const [row, width] of [40, 95, 63].entries())
        removeFrom(page, { before: "Year ", after: ` ${width}`, width, y: 200 + 20 * row });
    }),
  ],
  [
    "a legend",
    buildPdf((page) => {
      const [, y0, , y1] = removeFrom(page, { before: "Filed ", after: " Closed", width: 24 });
      page.box([42, y0, 68, y1], { color: [200, 40, 40] });
    }),
  ],
])("%s is not a gap", async (_, bytes) => {
  expect(await find(bytes)).toEqual([]);
});

describe("across pages", () => {
  const pages = (...widths) =>
    buildPdf((first, pdf) => {
      for (const [at, width] of widths.entries()) removeFrom(at === 0 ? first : pdf.addPage(), { width });
    });

  test("gaps that all have one width are info, and one that differs makes each a warning", async () => {
    expect(await find(pages(100, 100, 100))).toEqual(["info p1", "info p2", "info p3"]);
    expect(await find(pages(100, 100, 70))).toEqual(["warning p1", "warning p2", "warning p3"]);
  });

  test("a worker that saw none of the pages comes to the same findings", async () => {
    const bytes = pages(100, 61);
    const source = await openWith(mupdf, bytes, { limits: DEFAULT_LIMITS });
    const detectors = [
      { id: "width-leak", detector: widthLeak, severity: "warning", options: { candidates: [] } },
    ];
    const plan = { detectors, terms: [], allow: [], limits: DEFAULT_LIMITS, engines: enginesWith() };
    const { findings } = await new Audit(source, "0", plan).document([1, 2]);
    await source.close();
    expect(findings).toHaveLength(2);
    expect(findings).toEqual((await auditBytes(bytes, [widthLeak])).findings);
  });
});

describe("the message", () => {
  const audit = (candidates, plan) => auditBytes(redacted(), [[widthLeak, { candidates }]], plan);

  test("counts the candidates and the bits, and names none", async () => {
    const outcome = await audit([...CANDIDATES, ` ${SECRET} `, ""], { reveal: false });
    expect(outcome.findings[0].message).toMatch(/ 1 of 4 candidates fits, so it gives away 2\.0 bits\.$/);
    expect(JSON.stringify(outcome)).not.toMatch(/odalys/i);
  });

  test.each([
    [["Ivo Quill", "Tobiah Fenn"], /0 of 2 candidates fit\.$/],
    [[SECRET, "山田太郎"], /1 more could not be measured\.$/],
    [["山田太郎"], /No candidate could be measured/],
  ])("gives the result for %j", async (candidates, words) => {
    expect((await audit(candidates)).findings[0].message).toMatch(words);
  });

  test("says that a run of spaces is approximate", async () => {
    const bytes = buildPdf((page) => {
      const blank = " ".repeat(31);
      page.box(
        page
          .text(`Paid to${blank}  in May.`, { font: "Times-Roman" })
          .find(blank)
          .map((v, i) => v + (i % 2 ? 0 : 3)),
      );
    });
    const { findings } = await auditBytes(bytes, [[widthLeak, { candidates: CANDIDATES }]]);
    expect(findings).toMatchObject([
      { message: expect.stringMatching(/spaces .* approximate/), text: SECRET },
    ]);
  });
});

test("a name fits whose last letter was kerned against the space after it", async () => {
  // Times draws a space 0.055 em closer to an A, and nothing else in this line is kerned.
  const file = redacted({ secret: "Exhibit A", extra: -0.055 * 12 });
  const candidates = ["Exhibit A", "Exhibit I"];
  expect(await findingsOf(file, [[widthLeak, { candidates }]])).toEqual(["warning p1 Exhibit A"]);
});
