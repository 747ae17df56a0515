import { expect, test } from "vitest";
import { isGarbled, isJunk } from "./ocr-junk.ts";

test.each(["MINIa", "IMaNIM", "aMINIM", "NMIIoW", "IIIEEEE BBll", "41111111=1111..", "——___17200", "ceeeee"])(
  "%s is a misread bar or rule",
  (text) => expect(isJunk(text)).toBe(true),
);

test.each(["MILLER", "McBRIDE", "JOHNSOn", "Bill", "payment", "$4,100", "___555-0142-88", "田中"])(
  "%s is a word",
  (text) => expect(isJunk(text)).toBe(false),
);

test.each([
  ["ltt: t;llo ttlo", "little toll"],
  ["olll7 0l0li", "4l70 2953"],
  ["Thornq=. Clerl<", "Thornquist <mt@example.org>"],
])("%s is garbled, and %s is not", (garbled, words) => {
  expect([isGarbled(garbled), isGarbled(words)]).toEqual([true, false]);
});

test("a short name of blocky letters is junk when it is stretched over its bar", () => {
  expect([isJunk("Bill", 1.5), isJunk("Dora", 1.5)]).toEqual([true, false]);
});
