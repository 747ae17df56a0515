import { audit } from "@redact-audit/runtime/library/audit";
import { inspect } from "@redact-audit/runtime/library/inspect";
import { CLEAN, filing, LEAK, SECRET } from "@redact-audit/testing/command.fixture";
import { lockedPdf } from "@redact-audit/testing/conformance/locked-pdf";
import { form, paint } from "@redact-audit/testing/conformance/pdf-fragments";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { answerOf, BROKEN, post, REDACTED, REMOVED, sharedServer } from "./server.fixture.ts";

const url = await sharedServer();
const call = (route, fields, init) => post(`${url}/api/v1/${route}`, fields, init);

describe("audit", () => {
  test("gives the library's report, masked unless the client asks", async () => {
    const expected = await audit(LEAK, { config: false });
    expected.files[0].path = "filing.pdf";
    const masked = await (await call("audit", { file: LEAK })).text();
    expect(JSON.parse(masked)).toEqual(expected);
    expect(masked).not.toContain(SECRET);
    const { files } = await answerOf(call("audit", { file: LEAK, reveal: true }));
    expect(files[0].findings.map(({ text }) => text)).toEqual([SECRET]);
  });

  test("takes pages, and says what they left out", async () => {
    const report = await answerOf(
      call("audit", { file: filing({ pages: 3, leaking: [1, 3] }), pages: "2-end" }),
    );
    expect(report).toMatchObject({ files: [{ findings: [{ page: 3 }] }], leftOut: { pages: 1 } });
  });

  test("takes fields from the query, and an empty one for none", async () => {
    const file = filing({ pages: 3, leaking: [1, 3] });
    const { files } = await answerOf(call("audit?pages=3", { file, pages: "", reveal: "" }));
    expect(files[0].findings.map(({ page, text }) => [page, text])).toEqual([[3, undefined]]);
    expect((await call("audit?backend=pdfjs", { file })).status).toBe(400);
  });

  test("names fields instead of flags in its messages", async () => {
    const { files } = await answerOf(call("audit", { file: LEAK, pages: 9 }));
    expect(files[0].incomplete[0].reason).toMatch(/^The field "pages" names none/);
    for (const password of ["", "wrong"]) {
      const reply = await answerOf(
        call("audit", { file: lockedPdf("Nothing much", "hunter2", "owner"), password }),
      );
      expect(reply.files[0].incomplete).toEqual([
        { code: "locked", reason: expect.stringMatching(/ with the field "password"\.$/) },
      ]);
    }
  });

  test.each([BROKEN, new Uint8Array()])("calls a file that it cannot read incomplete", async (file) => {
    expect(await answerOf(call("audit", { file }))).toMatchObject({
      status: 200,
      files: [{ status: "incomplete" }],
    });
  });
});

test("the report is a download, whose name cannot break its header", async () => {
  const reply = await call("report", { file: LEAK }, { name: "Größe; x=1.pdf" });
  const report = await reply.text();
  expect(reply.headers.get("content-disposition")).toBe(
    `attachment; filename="Gr__e_ x_1.report.html"; filename*=UTF-8''Gr%c3%b6%c3%9fe%3b%20x%3d1.report.html`,
  );
  expect(report).toContain("<h1>Do not release this file</h1>");
  expect(report).toContain("data:image/png");
  expect(report).not.toContain(SECRET);
});

test("render draws a page, with its cover or without", async () => {
  const { files } = await answerOf(call("audit", { file: LEAK }));
  const { bbox } = files[0].findings[0];
  const brightnessAtLeak = async (fields) => {
    const reply = await call("render", { file: LEAK, pixels: 792, ...fields });
    const [left, top] = bbox.map(Math.ceil);
    const region = sharp(await reply.arrayBuffer()).extract({ left, top: top + 2, width: 60, height: 8 });
    const levels = await region.greyscale().raw().toBuffer();
    return levels.reduce((sum, level) => sum + level) / levels.length;
  };
  expect(await brightnessAtLeak({})).toBe(0);
  expect(await brightnessAtLeak({ lift: JSON.stringify([bbox]) })).toBeGreaterThan(100);
});

test("widths measures a properly applied redaction, and tells which candidate fits", async () => {
  const { gaps } = await answerOf(call("widths", { file: REDACTED, candidates: `Ivo Quill\n${REMOVED}` }));
  expect(gaps).toMatchObject([
    {
      kind: "inline",
      font: "Helvetica",
      size: 12,
      width: expect.closeTo(gaps[0].candidates[1].width, 1),
      candidates: [
        { candidate: "Ivo Quill", fits: false },
        { candidate: REMOVED, fits: true },
      ],
    },
  ]);
});

test("fix gives a copy that audits clean, and says what it still hints at", async () => {
  const reply = await call("fix", { file: LEAK });
  const { files } = await audit(await reply.arrayBuffer(), { config: false });
  expect(files[0].status).toBe("clean");
  expect(JSON.parse(reply.headers.get("audit-notices"))).toEqual([
    "The copy has 1 gap whose width could hint at what was removed.",
  ]);
});

test("a cached upload replaces its file until it is deleted", async () => {
  const { upload } = await answerOf(call("uploads", { file: LEAK }));
  expect(await answerOf(call("audit", { upload }))).toMatchObject({ summary: { leak: 1 } });
  await fetch(`${url}/api/v1/uploads/${upload}`, { method: "DELETE" });
  expect((await call("audit", { upload })).status).toBe(410);
});

test.each([
  ["audit", { file: "examples/court/filings/motion.pdf" }, 400, "No file was sent."],
  ["audit", { url: `${url}/health` }, 400, "No file was sent."],
  ["audit", { file: LEAK, config: "{}" }, 400, "Unknown field."],
  ["audit", { file: LEAK, plugins: CLEAN }, 400, "Send one file"],
  ["audit", { file: LEAK, pages: "0" }, 400, "pages: List pages counting from 1"],
  ["render", { file: LEAK, pixels: 100_000 }, 400, "pixels: "],
  ["render", { file: LEAK, lift: "[1]" }, 400, "lift: Give a JSON list"],
  ["render", { file: LEAK, page: 2 }, 422, "There is no page 2: the file has 1 page."],
  ["render", { file: BROKEN }, 422, "truncated"],
  ["fix", { file: BROKEN }, 422, "truncated"],
  ["widths", { file: LEAK, page: 2 }, 422, "There is no page 2"],
  ["nothing", { file: LEAK }, 404, "There is no such route."],
])("%s rejects a request that it cannot handle (%#)", async (route, fields, status, words) => {
  expect(await answerOf(call(route, fields))).toEqual({
    status,
    error: true,
    msg: expect.stringContaining(words),
  });
});

test.each([
  ["application/json", '{"file": "motion.pdf"}'],
  ["multipart/form-data", "no boundary"],
  [
    "multipart/form-data; boundary=b",
    '--b\r\nContent-Disposition: form-data; name="file"; filename="a.pdf"\r\n\r\n%PDF',
  ],
])("a body that is not a complete form gets 400: %s", async (type, body) => {
  const reply = fetch(`${url}/api/v1/audit`, { method: "POST", headers: { "content-type": type }, body });
  expect(await answerOf(reply)).toMatchObject({ status: 400, error: true });
});

describe("Doctor's route", () => {
  const check = (fields, init) => answerOf(post(`${url}/utils/check-redactions/pdf/`, fields, init));

  test("replies in x-ray's shape", async () => {
    const results = await inspect(LEAK);
    expect(results[1][0].text).toBe(SECRET);
    expect(await check({ file: LEAK, mime: true }, { name: "A.PDF" })).toEqual({
      status: 200,
      error: false,
      results,
    });
    expect(await check({ file: CLEAN })).toEqual({ status: 200, error: false, results: {} });
  });

  test("gives the leaks of a file with a damaged page, and never calls such a file clean", async () => {
    const damaged = (isCovered) =>
      buildPdf((page, pdf) => {
        const line = page.text(`The witness, ${SECRET}, saw the van.`);
        if (isCovered) page.box(line.find(SECRET));
        const second = pdf.addPage();
        second.raw(paint(second, form(pdf, "not deflated", "/Filter /FlateDecode")));
      });
    expect(await check({ file: damaged(true) })).toEqual({
      status: 200,
      error: false,
      results: { 1: [{ bbox: expect.any(Array), text: SECRET }] },
      incomplete: expect.arrayContaining([{ page: 2, code: expect.any(String), reason: expect.any(String) }]),
    });
    expect(await check({ file: damaged(false) })).toEqual({ status: 400, error: true, msg: "Exception" });
  });

  test("lists a covered date, in the box of its text and not of its cover", async () => {
    let date = [];
    const file = buildPdf((page) => {
      date = page.text("She was born on      3/11/1953      in Fenby.").find("3/11/1953");
      page.box([date[0] - 12, date[1], date[2] + 12, date[3]]);
    });
    const [{ bbox, text }] = (await check({ file })).results[1];
    expect(text).toBe("3/11/1953");
    expect([bbox[0], bbox[2]]).toEqual([expect.closeTo(date[0], 0), expect.closeTo(date[2], 0)]);
  });

  test.each([
    ["Failed validation", {}, "a.pdf"],
    ["Failed validation", { document: LEAK }, "a.pdf"],
    ["Failed validation", { file: new Uint8Array() }, "a.pdf"],
    ["Failed file type", { file: LEAK }, "a.docx"],
    ["Exception", { file: BROKEN }, "a.pdf"],
  ])("has its error %s (%#)", async (msg, fields, name) => {
    expect(await check(fields, { name })).toEqual({ status: 400, error: true, msg });
  });
});

test("each operation in the OpenAPI description replies with a media type that it lists", async () => {
  const { paths } = await (await fetch(`${url}/openapi.json`)).json();
  const operations = Object.entries(paths).flatMap(([path, item]) => (item.delete ? [] : [[path, item]]));
  expect(operations.map(([, item]) => (item.post ?? item.get).operationId).sort()).toEqual([
    "audit",
    "checkRedactions",
    "combine",
    "fix",
    "fix-all",
    "health",
    "learn",
    "pair",
    "render",
    "report",
    "sketch",
    "uploads",
    "widths",
    "words",
  ]);
  const results = Buffer.from(await (await call("audit", { file: LEAK })).text());
  for (const [path, item] of operations) {
    const file =
      { combine: results, pair: Buffer.from('{"copies":{},"originals":{}}') }[path.split("/").at(-1)] ?? LEAK;
    const reply = await (item.post ? post(url + path, { file }) : fetch(url + path));
    expect(reply.status, path).toBe(200);
    expect(Object.keys((item.post ?? item.get).responses[200].content)).toContain(
      reply.headers.get("content-type").split(";")[0],
    );
  }
});

test("the OpenAPI description has the codes and the file's kind", async () => {
  const { paths } = await (await fetch(`${url}/openapi.json`)).json();
  const { schema } = paths["/api/v1/audit"].post.responses[200].content["application/json"];
  const { kind, findings, incomplete, notes } = schema.properties.files.items.properties;
  const codes = [findings, incomplete, notes].map(({ items }) => items.properties.code);
  expect([kind, ...codes].map((property) => property?.type)).toEqual(Array(4).fill("string"));
});
