import { expect, test } from "vitest";
import { isWords } from "./marker-evidence.ts";

test("three letters count in a stroke over one line, and a speckled block needs a name", () => {
  const counts = (text, isOneLine) =>
    isWords({ text, confidence: 0.6 }, { isInLine: true, isOneLine }, false);
  expect([counts("tag", true), counts("tag", false), counts("Odalys", false)]).toEqual([true, false, true]);
});
