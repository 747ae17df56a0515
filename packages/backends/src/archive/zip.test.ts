import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mupdf, openWith } from "../index.ts";
import { docx, openDocument, paragraph, run, zipOf } from "../office/office.fixture.js";
import { openZip } from "./zip.ts";

const open = (bytes, limits = {}) => openWith(mupdf, bytes, { limits: { ...DEFAULT_LIMITS, ...limits } });
const codesOf = async (opening) => (await opening).problems.map(({ code }) => code);
const ZEROS = new Uint8Array(600_000);

/** Changes a field of the first entry in the directory. */
function patched(zip, offset, value) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt16LE(value, bytes.indexOf("PK\x01\x02") + offset);
  return bytes;
}

test("an entry gives the same bytes whole and in chunks", async () => {
  const arbitraries = [
    fc.uint8Array({ minLength: 1 }),
    fc.integer({ min: 1, max: 700_000 }),
    fc.constantFrom(0, 1),
  ];
  const property = fc.asyncProperty(...arbitraries, async (pattern, size, level) => {
    const data = Buffer.alloc(size, pattern);
    const [entry] = (await openZip(zipOf({ a: data }, { level }), DEFAULT_LIMITS)).entries;
    const chunks = [];
    for await (const chunk of entry.chunks()) chunks.push(chunk);
    return (
      entry.read().equals(data) &&
      Buffer.concat(chunks).equals(data) &&
      entry.head().equals(data.subarray(0, 4096))
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

describe("an archive", () => {
  test("lists every entry and its name", async () => {
    const file = await open(
      zipOf({ "../Cole.txt": "Hello", "a.docx": docx(""), "b.bin": new Uint8Array([0, 1, 2, 3]) }),
    );
    expect(file.kind).toBe("zip");
    expect((await file.attachments()).map(({ location, kind }) => `${location} ${kind}`)).toEqual([
      "entry 1 text",
      "entry 2 document",
      "entry 3 other",
    ]);
    expect((await file.texts()).map(({ text }) => text)).toEqual(["../Cole.txt", "Hello", "a.docx", "b.bin"]);
    expect(await file.unread()).toEqual([]);
  });

  test.each([
    ["encrypted", 8, 1],
    ["unsupported-compression", 10, 14],
    ["damaged-archive", 24, 2],
  ])("is incomplete with an entry that is %s", async (code, offset, value) => {
    expect(await codesOf(open(patched(zipOf({ "a.txt": "Hello there" }), offset, value)))).toEqual([code]);
  });

  test("that is cut short cannot be opened", async () => {
    await expect(open(zipOf({ "a.txt": "Hello" }).subarray(0, 60))).rejects.toMatchObject({
      code: "damaged-archive",
    });
  });

  test("names an entry that was only taken off the list as unread", async () => {
    const bytes = Buffer.from(zipOf({ "a.txt": "Hello", "b.txt": "Odalys Brightwater" }));
    for (const offset of [8, 10]) bytes.writeUInt16LE(1, bytes.lastIndexOf("PK\x05\x06") + offset);
    expect(await (await open(bytes)).unread()).toEqual([
      { code: "unlisted-data", location: "data between the archive's entries" },
    ]);
  });

  test("meets the limit on one entry, and on its number of entries", async () => {
    expect(await codesOf(open(zipOf({ a: ZEROS }), { inflatedMegabytes: 0.5 }))).toEqual([
      "limit-inflated-megabytes",
    ]);
    await expect(open(zipOf({ a: "1", b: "2" }), { archiveEntries: 1 })).rejects.toMatchObject({
      code: "limit-archive-entries",
    });
  });

  test("shares the limit on its size with the archives in it", async () => {
    const inner = zipOf({ a: ZEROS });
    const limits = { fileMegabytes: 1 };
    const [first, second] = await (
      await open(zipOf({ "1.zip": inner, "2.zip": inner }), limits)
    ).attachments();
    expect(await codesOf(open(await first.read(), limits))).toEqual([]);
    await expect(open(await second.read(), limits)).rejects.toMatchObject({ code: "limit-file-megabytes" });
  });
});

describe("a package", () => {
  const withDocument = (xml) => docx("", { parts: { "word/document.xml": xml } });

  test.each([
    ["xml-entities", '<!DOCTYPE d [<!ENTITY a "b">]><d>&a;</d>'],
    ["damaged-xml", "<d>&a;</d>"],
    ["damaged-xml", "<d><body>"],
    ["xml-too-deep", "<d>".repeat(1000)],
  ])("is incomplete with %s", async (code, xml) => {
    expect(await codesOf(open(withDocument(xml)))).toEqual([code]);
  });

  test("is read in UTF-16, and with any prefixes", async () => {
    const xml =
      '\ufeff<x:document xmlns:x="w"><x:body><x:p><x:r><x:t>Zoë</x:t></x:r></x:p></x:body></x:document>';
    const file = await open(withDocument(Buffer.from(xml, "utf16le")));
    expect(await file.texts()).toEqual([
      { location: "paragraph 1", kind: "content", visible: true, text: "Zoë" },
    ]);
  });

  test("names a part that it cannot read", async () => {
    const parts = { "word/data.bin": new Uint8Array(200).map((_, index) => index % 7) };
    const file = await open(docx(paragraph(run("Hello")), { parts }));
    expect([file.kind, await file.unread()]).toEqual([
      "docx",
      [{ code: "unread-part", location: "embedded file 1" }],
    ]);
  });

  test("cannot be opened if it is encrypted", async () => {
    const manifest = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>";
    await expect(open(openDocument("text", "", { manifest }))).rejects.toMatchObject({ code: "encrypted" });
  });
});

test.each([
  ["7-Zip", "377abcaf271c0004"],
  ["RAR", "526172211a070100"],
  ["Outlook", "2142444e00000000"],
  ["HEIC", "000000186674797068656963"],
])("a %s file is recognized, and cannot be opened", async (name, hex) => {
  await expect(open(Buffer.from(hex, "hex"))).rejects.toMatchObject({
    code: "unsupported-format",
    message: expect.stringContaining(name),
  });
});
