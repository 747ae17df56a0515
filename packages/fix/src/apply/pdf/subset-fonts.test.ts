import { viewDocument } from "@redact-audit/analysis/views/document-view";
import { mupdf as backend, openWith } from "@redact-audit/backends";
import { mupdf } from "@redact-audit/backends/pdf/mupdf/internals/engine";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { expect, it } from "vitest";
import { fixed, fixOne, objectsOf, textOf, withPage } from "../../fix.fixture.ts";
import { checkFonts } from "../../verify/font-leftovers.ts";
import { renumber } from "./font-codes.ts";
import { programOf } from "./font-rebuilder.ts";
import { bytesOf } from "./objects.ts";
import { pdfWithFont, pdfWithNumberedGlyphs } from "./subset-fonts.fixture.ts";

const REST = "a café in the north";
const KINDS = ["TrueType", "composite", "CFF", "Type 1", "Type 3"];

const pixelsOf = (bytes) =>
  withPage(
    bytes,
    async (page) =>
      Buffer.from((await page.render([{ bbox: [60, 170, 260, 200], scale: 3, gray: true }]))[0].data),
    { number: 2 },
  );

/** All that the file has of the second page's font, and that page's codes. */
function fontOf(bytes) {
  const document = new mupdf.PDFDocument(new Uint8Array(bytes));
  const resources = document.findPage(1).get("Resources");
  const font = resources.get("Font", "Font1");
  const streams = [programOf(font), font.get("ToUnicode"), resources.get("XObject", "XObject1")];
  const entries = [font, font.get("DescendantFonts", 0)].map((one) =>
    one
      .resolve()
      .toString()
      .replace(/\d+ 0 R/g, ""),
  );
  const all = [...entries, ...streams.map((stream) => stream && bytesOf(stream).toString("latin1"))];
  document.destroy();
  return all;
}

it.each(KINDS)(
  "leaves the same %s font whatever the secret was, and the other text as it looked",
  async (kind) => {
    const inputs = ["Zubrowsky", "Quintero"].map((secret) => pdfWithFont(kind, secret, REST));
    const copies = [(await fixed(inputs[0])).bytes, (await fixed(inputs[1], { backend: "pdfjs" })).bytes];
    expect((await fixOne(copies[0], { dryRun: true })).findings).toEqual([]);
    expect(fontOf(inputs[0])).not.toEqual(fontOf(inputs[1]));
    expect(fontOf(copies[0])).toEqual(fontOf(copies[1]));
    expect(await textOf(copies[0], { number: 2 })).toBe(REST);
    const before = await pixelsOf(inputs[0]);
    expect([before.includes(0), before.equals(await pixelsOf(copies[0]))]).toEqual([true, true]);
  },
);

it.each([
  ["their letters", (letter) => letter.charCodeAt(0), REST],
  ["their order", (_, at) => at + 1, "\uFFFD".repeat(REST.length)],
])("keeps only the text that glyphs give when they are numbered by %s", async (_, numberOf, text) => {
  const marks = { schemaVersion: 1, marks: [{ page: 1, bbox: [70, 80, 140, 96] }] };
  const copies = [];
  for (const secret of ["Zubrowsky", "Quintero"]) {
    const { bytes, problems } = await fixOne(pdfWithNumberedGlyphs(secret, REST, numberOf), { marks });
    expect(problems).toEqual([]);
    expect(await textOf(bytes)).toBe(text);
    copies.push(objectsOf(bytes).find(({ stream }) => stream.includes("eexec")).stream);
  }
  expect(copies[0]).toEqual(copies[1]);
});

it("leaves the font of a file with nothing to remove alone", async () => {
  const pdf = pdfWithFont("CFF", "Zubrowsky", REST, { covered: false });
  expect(fontOf((await fixed(pdf)).bytes)).toEqual(fontOf(pdf));
});

it("gives no copy when a subset that lost glyphs cannot be rebuilt", async () => {
  const { status, problems } = await fixOne(pdfWithFont("damaged", "Zubrowsky", REST), {
    detectors: ["solid-box"],
  });
  expect([status, problems[0]]).toMatchObject(["unproved", { code: "font-not-editable", page: 1 }]);
});

it.each([
  ["in its order", "Zubrowsky", ["leftover-font"]],
  ["nowhere", "Quintero", []],
])("verification finds a font that spells a secret %s", async (_, secret, codes) => {
  const document = await openWith(backend, pdfWithFont("CFF", "Zubrowsky", REST), { limits: DEFAULT_LIMITS });
  const problems = await checkFonts(await document.subsetFonts(), viewDocument(document, {}, []), [secret]);
  await document.close();
  expect(problems.map(({ code }) => code)).toEqual(codes);
});

it("gives each of 256 characters its own code, and keeps word spacing where it applied", () => {
  const characters = Array.from({ length: 256 }, (_, from) => ({ from, code: 32 + ((from * 7) % 150) }));
  const codes = renumber(characters, true);
  expect(new Set(codes.map(({ to }) => to))).toEqual(new Set(characters.map(({ from }) => from)));
  expect(codes.find(({ to }) => to === 32).from).toBe(32);
});
