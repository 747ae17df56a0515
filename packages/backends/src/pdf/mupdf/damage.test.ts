import { constants, deflateSync } from "node:zlib";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { mupdf, openWith } from "../../index.ts";

/** What was lost of the file and its first page, and how many glyphs were read. */
async function read(bytes, limits = {}) {
  const document = await openWith(mupdf, bytes, { limits: { ...DEFAULT_LIMITS, ...limits } });
  try {
    const page = await document.page(1);
    await page.render([{ bbox: [0, 0, 612, 792], scale: 0.2 }]);
    page.close();
    return { problems: [...document.problems, ...page.problems], glyphs: page.content.glyphs.count };
  } finally {
    await document.close();
  }
}

const edited = (bytes, from, to) =>
  Buffer.from(Buffer.from(bytes).toString("latin1").replace(from, to), "latin1");
const drawing = (operators) =>
  buildPdf((page) => {
    page.text("Text");
    page.raw(operators);
  });
const withForm = (entries, data) =>
  buildPdf((page, pdf) => {
    page.text("Text");
    page.raw(
      `${page.resource("XObject", pdf.objects.addStream(`/Subtype /Form /BBox [0 0 612 792] ${entries}`, data))} Do`,
    );
  });
const LINES = Array.from({ length: 400 }, (_, i) => `${i} ${(i * 37) % 700} m ${i} 0 l S`).join("\n");
const deflated = (data) => withForm("/Filter /FlateDecode", data);

describe("a flaw that loses nothing", () => {
  test.each([
    ["a broken cross-reference table", edited(drawing(""), /startxref\n\d+/, "startxref\n9")],
    ["a form that does not exist", drawing("/Nothing Do")],
    ["a graphics state that does not exist", drawing("/Nothing gs")],
    ["a substituted font", edited(drawing(""), "/Helvetica", "/Unheardof")],
    ["a stream without its checksum", deflated(deflateSync(LINES).subarray(0, -4))],
    [
      "a stream that was flushed and not closed",
      deflated(deflateSync(LINES, { finishFlush: constants.Z_SYNC_FLUSH })),
    ],
    ["junk after the end", Buffer.concat([drawing(""), Buffer.alloc(3000, "junk ")])],
  ])("%s", async (_, bytes) => expect(await read(bytes)).toEqual({ problems: [], glyphs: 4 }));
});

describe("content that could not be read", () => {
  test.each([
    ["half a stream", deflated(deflateSync(LINES).subarray(0, 600)), "damaged-stream"],
    ["a stream that is not what its filter says", deflated("no deflate data"), "damaged-stream"],
    ["an unknown filter", withForm("/Filter /Unheardof", "0 0 m"), "damaged-stream"],
    ["garbage among the operators", drawing("\x01\x02xyzzy 12 plugh"), "damaged-content"],
    [
      "a form that the damage removed",
      edited(edited(withForm("", "0 0 m"), "3 0 obj", "# # ###"), /startxref\n\d+/, "startxref\n9"),
      "damaged-object",
    ],
    ["a file cut short", drawing("").subarray(0, -120), "truncated"],
  ])("%s is named, each time", async (_, bytes, code) => {
    for (const _time of [1, 2])
      expect((await read(bytes)).problems.map((problem) => problem.code)).toContain(code);
  });

  test("mupdf's own words, which quote the file, are not passed on", async () => {
    expect((await read(drawing("Marlowe"))).problems).toEqual([
      { code: "damaged-content", reason: "The page's content has errors, and part of it could not be read." },
    ]);
  });
});

describe("limits", () => {
  const nested = (depth, fanOut) =>
    buildPdf((page, pdf) => {
      const form = (resources, content) =>
        pdf.objects.addStream(`/Subtype /Form /BBox [0 0 9 9] /Resources << ${resources} >>`, content);
      let inner = form("", "0 0 1 1 re f");
      for (let level = 1; level < depth; level++)
        inner = form(`/XObject << /F ${inner} >>`, "/F Do ".repeat(fanOut));
      page.raw(`${page.resource("XObject", inner)} Do`);
    });

  test("forms nested too deep, or too many times, are refused by name", async () => {
    expect((await read(nested(4, 3), { formDepth: 4 })).problems).toEqual([]);
    await expect(read(nested(5, 1), { formDepth: 4 })).rejects.toThrow("limits.formDepth");
    await expect(read(nested(12, 10))).rejects.toThrow("limits.nestedForms");
  });

  test.each([20_000, 100_000])("an image %i pixels square is named and never decoded", async (side) => {
    const bytes = buildPdf((page, pdf) => {
      page.text("Text");
      const entries = `/Subtype /Image /Width ${side} /Height ${side} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
      page.place(pdf.objects.addStream(entries, "\0"), [0, 0, 612, 792]);
    });
    expect(await read(bytes)).toEqual({
      problems: [
        { code: "limit-image-megapixels", reason: expect.stringContaining("limits.imageMegapixels") },
      ],
      glyphs: 4,
    });
  });

  test("a page tree that loops is named", async () => {
    await expect(read(edited(drawing(""), "/Kids [2 0 R]", "/Kids [1 0 R]"))).rejects.toThrow(
      "page tree loops",
    );
  });
});
