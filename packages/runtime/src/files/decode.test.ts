import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeLines, decodePaths } from "./decode.ts";

const LIST = "Zoë O’Šhea\r\n\r\n  Bo \rCy\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED = [
  ["UTF-8", Buffer.from(LIST)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${LIST}`)],
  ["UTF-16LE", utf16(LIST)],
  ["UTF-16LE with a mark", utf16(`\ufeff${LIST}`)],
  ["UTF-16BE", utf16(LIST).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${LIST}`).swap16()],
  ["Windows-1252", Buffer.from(LIST.replace("’Š", "\x92\x8a"), "latin1")],
];

it.each(SAVED)("reads a list saved as %s", (_, bytes) => {
  expect(decodeLines(bytes)).toEqual(["Zoë O’Šhea", "", "Bo", "Cy", ""]);
  expect(decodePaths(bytes)).toEqual(["Zoë O’Šhea", "Bo", "Cy"]);
});

it("keeps line breaks in NUL-separated paths, and drops the quotes of copied ones", () => {
  expect(decodePaths(Buffer.from("a\nb.pdf\0 c.pdf\0"))).toEqual(["a\nb.pdf", " c.pdf"]);
  expect(decodePaths(Buffer.from('"a b.pdf"\r\n'))).toEqual(["a b.pdf"]);
});

it("gives lines for any bytes", () => {
  const holds = (bytes) => decodeLines(Buffer.from(bytes)).every((line) => !/[\r\n]/.test(line));
  expect(fc.check(fc.property(fc.uint8Array(), holds), { seed: 1 }).failed).toBe(false);
});
