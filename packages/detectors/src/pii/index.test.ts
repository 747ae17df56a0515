import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { presets } from "../presets.ts";
import { scanOf } from "../search/scan.fixture.ts";
import { pii } from "./index.ts";

const SSN = "460-78-2211";
const find = (draw, options = {}) => findingsOf(buildPdf(draw), [[pii, options]]);
const lines =
  (...texts) =>
  (page) => {
    for (const text of texts) page.text(text);
  };
const table =
  (rows, step = 110) =>
  (page) => {
    for (const [row, cells] of rows.entries()) {
      for (const [column, cell] of cells.entries())
        page.text(cell, { x: 30 + column * step, y: 100 + row * 16, size: 10 });
    }
  };
const field = (page, name, value, x, width) =>
  page.annotation(
    "Widget",
    [x, 88, x + width, 104],
    `/FT /Tx /T (${name}) /V (${value}) /DA (/Helv 10 Tf 0 g)`,
  );

test("gives a number that wraps a box on each line, and a message that quotes nothing", async () => {
  const { findings } = await auditBytes(buildPdf(lines("She gave 460-78-", "2211 at the desk.")), [pii], {
    reveal: false,
  });
  expect(findings).toMatchObject([
    { code: "ssn", page: 1, message: "A Social Security number is in the page's text." },
  ]);
  expect(findings[0].boxes).toHaveLength(2);
  expect(JSON.stringify(findings)).not.toContain("2211");
});

test("leaves counsel's phone and email alone unless asked", async () => {
  const draw = lines("(312) 555-0148, clerk@example.org");
  expect(await find(draw)).toEqual([]);
  expect(await find(draw, { kinds: ["email"] })).toEqual(["error p1 clerk@example.org"]);
});

test.each(["license", "licence"])("accepts the kind %s", async (kind) => {
  const bytes = buildPdf(lines("Driver's license no. D4417820"));
  const { findings } = await auditBytes(bytes, [[pii, { kinds: [kind] }]]);
  expect(findings).toMatchObject([{ code: "license", text: "D4417820" }]);
});

test("takes a label from the head of a column", async () => {
  const rows = [
    ["Name", "SSN", "Claim"],
    ["Ada Quill", "460782211", "512349876"],
    ["Bo Tarn", "323564531", "512349877"],
  ];
  expect(await find(table(rows))).toEqual(["error p1 460782211", "error p1 323564531"]);
  expect(await find(table([["Part no."], [SSN]]))).toEqual([]);
});

test("takes a label that was painted long before its value", async () => {
  const form = (label) => (page) => {
    page.text(label, { y: 100 });
    page.text("Occupation:", { y: 130 });
    page.text("460 78 2211", { x: 250, y: 100 });
  };
  expect(await find(form("Social Security number:"))).toEqual(["error p1 460 78 2211"]);
  expect(await find(form("Policy number:"))).toEqual([]);
});

test("does not join the cells of a tight table", async () => {
  const cells = [["4544", "5062", "5104", "0607"]];
  expect(await find(table(cells, 32))).toEqual([]);
  expect(await find(table(cells, 25))).toEqual(["error p1 4544 5062 5104 0607"]);
});

test("reads digit boxes that were painted out of order", async () => {
  const form = (label) => (page) => {
    page.text(label, { y: 100 });
    for (const at of [4, 0, 7, 2, 5, 8, 1, 6, 3]) page.text("460782211"[at], { x: 250 + at * 20, y: 100 });
  };
  expect(await find(form("SSN"))).toEqual(["error p1 4 6 0 7 8 2 2 1 1"]);
  expect(await find(form("Scores"))).toEqual([]);
});

test.each([[[..."460782211"]], [["460", "78", "2211"]]])(
  "reads a number in the fields %j once",
  async (parts) => {
    const form = (name) => (page) => {
      for (const [at, part] of parts.entries()) field(page, `${name}${at}`, part, 200 + at * 36, 32);
    };
    expect(await find(form("ssn"))).toEqual([`error p1 ${parts.join(" ")}`]);
    expect(await find(form("score"))).toEqual([]);
  },
);

test("reports a field once, and a comment", async () => {
  const draw = (page) => {
    field(page, "f1", SSN, 200, 100);
    page.annotation("Text", [400, 300, 420, 320], "/Contents (Hers is 323-56-4531)");
  };
  expect(await find(draw)).toEqual([`error p1 ${SSN}`, "error p1 323-56-4531"]);
});

test("finds a number in the metadata, and says where", async () => {
  const bytes = buildPdf((page, pdf) => {
    page.text("Nothing here.");
    pdf.trailer.push(`/Info ${pdf.objects.add(`<< /Subject (Claim of ${SSN}) >>`)}`);
  });
  const { findings } = await auditBytes(bytes, [pii]);
  expect(findings).toMatchObject([{ text: SSN, location: expect.stringContaining("Info") }]);
});

test("counts a scan that has only a stamp, and reads it when asked", async () => {
  const scan = await scanOf(`Her number is ${SSN} on the form.`);
  const bytes = buildPdf((page) => {
    page.image(scan, [0, 0, 612, 792]);
    page.text("Case 1:24-cv-00001 Document 7 Page 1 of 1", { y: 24 });
  });
  expect(await auditBytes(bytes, [pii])).toMatchObject({
    findings: [],
    notes: [{ code: "page-not-searched", pages: 1 }],
  });
  const { findings, notes } = await auditBytes(bytes, [[pii, { ocr: true }]]);
  expect(findings).toMatchObject([{ text: SSN, confidence: expect.any(Number) }]);
  expect(notes).toEqual([]);
}, 60_000);

const CALLS = [
  ["3/14", "9:05 AM", "312.555.0148", "Aldermere, IL", "Incoming, CL", "4"],
  ["3/15", "10:40 PM", "773.555.0112", "Aldermere, IL", "Port Tarn, MI", "12"],
];

test.each([
  ["under its headings", [["Date", "Time", "Number", "Origination", "Destination", "Min."], ...CALLS]],
  ["continued from another page", CALLS],
])("phone-bill finds the details in a table of calls %s", async (_, rows) => {
  const found = await find(table(rows, 90), presets["phone-bill"].detectors.pii[1]);
  expect(found).toEqual(CALLS.flatMap((call) => call.slice(1, 5).map((cell) => `error p1 ${cell}`)));
});

test("a timetable is not a table of calls", async () => {
  const rows = [
    ["Time", "Origin", "Destination"],
    ["9:05 AM", "Aldermere, IL", "Port Tarn, MI"],
  ];
  expect(await find(table(rows), { kinds: ["call-detail"] })).toEqual([]);
});

test("runs the user's patterns across line ends, with flags and lookarounds", async () => {
  const patterns = [
    { name: "employee", regex: String.raw`(?i)emp\-\d{6}` },
    { name: "badge", regex: String.raw`(?<=Badge )\d+` },
    { name: "project", literal: "Blue (Heron)" },
  ];
  expect(await find(lines("Badge 77, EMP-", "123456, Blue", "(Heron), blue (heron)"), { patterns })).toEqual([
    "error p1 77",
    "error p1 EMP- 123456",
    "error p1 Blue (Heron)",
  ]);
});

test.each([[{ regex: "secret(" }], [{ regex: String.raw`\Asecret` }], [{ literal: " " }], [{}]])(
  "rejects the pattern %j and quotes only its name",
  (pattern) => {
    const { issues } = pii.meta.options.safeParse({ patterns: [{ name: "mine", ...pattern }] }).error;
    expect(issues).toMatchObject([{ message: expect.stringContaining('"mine"') }]);
    expect(issues[0].message).not.toContain("secret");
  },
);

test("a pattern that backtracks without end does not hide other findings", async () => {
  const bytes = buildPdf(lines(`${"a".repeat(50)}! aab`, SSN));
  const patterns = [
    { name: "plain", regex: "(a+)+b" },
    { name: "peeking", regex: "(a+)+(?=c)" },
  ];
  const { findings, incomplete } = await auditBytes(bytes, [[pii, { patterns }]]);
  expect(findings.map(({ code, text }) => `${code} ${text}`)).toEqual(["custom-pattern aab", `ssn ${SSN}`]);
  expect(incomplete).toMatchObject([
    { code: "pattern-timeout", page: 1, reason: expect.stringContaining('"peeking"') },
  ]);
}, 30_000);
