import { expect, it } from "vitest";
import { readPathList } from "./path-list.ts";
import { Seen } from "./seen.ts";

const PATHS = Array.from({ length: 30_000 }, (_, number) => `dossiers/pièce ${number}.pdf`);

function* chunksOf(bytes) {
  for (let at = 0; at < bytes.length; at += 65_535) yield bytes.subarray(at, at + 65_535);
}

it.each([
  ["lines", Buffer.from(PATHS.join("\r\n"))],
  ["NULs", Buffer.from(`${PATHS.join("\0")}\0`)],
  ["Windows-1252", Buffer.from(PATHS.join("\n"), "latin1")],
  ["UTF-16", Buffer.from(PATHS.join("\r\n"), "utf16le")],
])("reads a list of many blocks in %s, repeatedly", async (_, bytes) => {
  const list = await readPathList(chunksOf(bytes));
  expect([...list, ...list].join()).toBe([...PATHS, ...PATHS].join());
});

it("knows each name that it has seen, and no other", () => {
  const seen = new Seen();
  expect(PATHS.every((name) => seen.add(name))).toBe(true);
  expect(PATHS.some((name) => seen.add(name))).toBe(false);
});
