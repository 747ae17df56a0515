import { audit } from "@redact-audit/runtime/library/audit";
import { CLEAN, filing, LEAK, SECRET } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { docx, paragraph, run, zipOf } from "../../backends/src/office/office.fixture.js";
import { answerOf, BROKEN, post, REDACTED, serve, sharedServer } from "./server.fixture.ts";

const url = await sharedServer();
const NOTE = "WHAT IS MISSING.txt";
const MEMO = docx(paragraph(run("The witness is "), run(SECRET, '<w:highlight w:val="black"/>')));

function send(files, fields = {}, route = `${url}/api/v1/fix-all`) {
  const body = new FormData();
  for (const [name, bytes] of files) body.append("file", new File([bytes], name));
  for (const [key, value] of Object.entries(fields)) body.set(key, value);
  return fetch(route, { method: "POST", body });
}

async function fixAll(...request) {
  const reply = await send(...request);
  expect(reply.headers.get("content-type")).toBe("application/zip");
  const { [NOTE]: note, ...copies } = unzipSync(new Uint8Array(await reply.arrayBuffer()));
  return { copies, note: strFromU8(note), notices: JSON.parse(reply.headers.get("audit-notices")) };
}

const resultOf = async (bytes, options) => (await audit(bytes, { config: false, ...options })).files[0];

test("files and a ZIP's files come back as fixed copies, with a note of what is missing", async () => {
  const box = zipOf({ "in/b.pdf": LEAK, "c.docx": MEMO, "d.pdf": CLEAN, ".DS_Store": "x" });
  const { copies, note, notices } = await fixAll([
    ["a.pdf", LEAK],
    ["../a.pdf", LEAK],
    ["box.zip", box],
    ["e.pdf", BROKEN],
  ]);
  expect(Object.keys(copies)).toEqual(["a.fixed.pdf", "a (2).fixed.pdf", "box.zip/in/b.fixed.pdf"]);
  expect((await resultOf(copies["box.zip/in/b.fixed.pdf"])).status).toBe("clean");
  expect(note).toMatch(
    /3 of the 6 files.*could not be fixed.*c\.docx\s+In Word.*not fully checked.*e\.pdf.*no leak found.*d\.pdf.*system files.*\.DS_Store/s,
  );
  expect(note).not.toContain(SECRET);
  expect(notices).toEqual([expect.stringMatching(/^2 files could not be fixed or fully checked/)]);
});

test("each mark goes to its own file, and one that is for no file is an error", async () => {
  const files = [["box.zip", zipOf({ "a.pdf": CLEAN, "b.pdf": CLEAN })]];
  const marked = (path) => ({
    marks: JSON.stringify({ schemaVersion: 1, marks: [{ page: 1, bbox: [60, 60, 200, 120], path }] }),
  });
  const { copies, notices } = await fixAll(files, marked("box.zip/b.pdf"));
  expect([Object.keys(copies), notices]).toEqual([["box.zip/b.fixed.pdf"], []]);
  for (const path of ["b.pdf", undefined])
    expect(await answerOf(send(files, marked(path)))).toMatchObject({
      status: 400,
      msg: expect.stringContaining('mark 1 needs the "path"'),
    });
});

test("a file whose leak is accepted needs no copy", async () => {
  const [{ fingerprint }] = (await resultOf(LEAK)).findings;
  const accepted = JSON.stringify({ [fingerprint]: "Public" });
  expect(await fixAll([["a.pdf", LEAK]], { accepted })).toMatchObject({
    note: expect.stringContaining("0 of the 1 file"),
    notices: [],
  });
});

test.each([
  [{}, []],
  [{ roundGaps: true }, ["gap.fixed.pdf"]],
  [{ sanitize: true }, ["gap.fixed.pdf", "clean.fixed.pdf"]],
])("with %j, the files with no leak that get a copy are %j", async (fields, names) => {
  const { copies } = await fixAll(Object.entries({ "gap.pdf": REDACTED, "clean.pdf": CLEAN }), fields);
  expect(Object.keys(copies)).toEqual(names);
});

test("a ZIP that unpacks to more than the upload limit is checked whole, and is named as missing", async () => {
  const padded = buildPdf((page, pdf) => {
    page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET));
    pdf.catalog.push(" ".repeat(60_000));
  });
  const route = `${await serve({ maxUploadMegabytes: 0.05 })}/api/v1/fix-all`;
  const { copies, note } = await fixAll([["box.zip", zipOf({ "a.pdf": padded })]], {}, route);
  expect(copies).toEqual({});
  expect(note).toMatch(/MISSING.*box\.zip\s+Unpack the archive/s);
});

test("the other routes still take one file", async () => {
  const files = Object.entries({ "a.pdf": LEAK, "b.pdf": CLEAN });
  for (const route of ["/api/v1/audit", "/api/v1/fix", "/utils/check-redactions/pdf/"])
    expect((await send(files, {}, url + route)).status).toBe(400);
});

test("a copy's notices count its gaps apart from its other warnings", async () => {
  const reply = await post(`${url}/api/v1/fix`, { file: filing({ leaking: [1] }), preset: "foia" });
  const { findings } = await resultOf(new Uint8Array(await reply.arrayBuffer()), { preset: "foia" });
  expect(findings.map(({ detector }) => detector).sort()).toEqual(["missing-exemption", "width-leak"]);
  expect(JSON.parse(reply.headers.get("audit-notices"))).toEqual([
    "The copy has 1 gap whose width could hint at what was removed.",
    "The copy has 1 other warning to review.",
  ]);
});
