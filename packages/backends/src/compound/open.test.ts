import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildCompoundFile } from "../../../../scripts/samples/compound-file.js";
import { readCompoundFile } from "../bytes/compound-file.ts";
import { mupdf, openWith } from "../index.ts";

const open = (streams) => openWith(mupdf, buildCompoundFile(streams), { limits: DEFAULT_LIMITS });

test("streams of any size come back as they were written", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 1, 64, 65, 4095, 4096, 70_000), { maxLength: 8 }), (sizes) => {
      const streams = sizes.map((size, index) => Buffer.alloc(size, `${index}abcde`));
      const file = readCompoundFile(
        buildCompoundFile(Object.fromEntries(streams.map((bytes, index) => [`Folder/S${index}`, bytes]))),
      );
      for (const [index, bytes] of streams.entries())
        expect(file.storages.get("folder").streams.get(`s${index}`).equals(bytes)).toBe(true);
    }),
    { seed: 3, numRuns: 20 },
  );
});

test("a chain that runs in a circle is damage", () => {
  const bytes = buildCompoundFile({ Data: Buffer.alloc(5000) });
  const directory = bytes.readInt32LE(48);
  bytes.writeInt32LE(directory, 512 * (1 + bytes.readInt32LE(76)) + 4 * directory);
  expect(() => readCompoundFile(bytes)).toThrow(/damaged/);
});

test.each([
  ["doc", "WordDocument"],
  ["ppt", "PowerPoint Document"],
])("a .%s file is incomplete, and its text is still searched", async (kind, stream) => {
  const file = await open({ [stream]: Buffer.from("SSN 457-55-5463", "utf16le") });
  expect([file.kind, file.problems.map(({ code }) => code)]).toEqual([kind, ["unsupported-format"]]);
  expect((await file.texts()).map(({ text }) => text)).toEqual(["SSN 457-55-5463"]);
});

test("an encrypted Office file is refused", async () => {
  await expect(open({ EncryptionInfo: "a", EncryptedPackage: "b" })).rejects.toMatchObject({
    code: "encrypted",
  });
});

test("an OLE object gives the file that it wraps, and any other is named as unread", async () => {
  const native = Buffer.from(
    "\0\0\0\0\x02\0a.pdf\0a.pdf\0\0\0\x03\0\x02\0\0\0a\0\x08\0\0\0%PDF-1.4",
    "latin1",
  );
  const [wrapped] = await (await open({ "\x01Ole10Native": native })).attachments();
  expect([wrapped.kind, String(await wrapped.read())]).toEqual(["document", "%PDF-1.4"]);
  expect(await (await open({ "Equation Native": "x" })).unread()).toEqual([
    { code: "unread-part", location: "the object's data" },
  ]);
});

test("text in sectors that belong to no stream is searched", async () => {
  const bytes = Buffer.concat([
    buildCompoundFile({ WordDocument: "x" }),
    Buffer.from("Susan Marlowe".padEnd(512, "\0")),
  ]);
  const texts = await (await openWith(mupdf, bytes, { limits: DEFAULT_LIMITS })).texts();
  expect(texts).toMatchObject([{ location: "unused space in the file", text: "Susan Marlowe" }]);
});
