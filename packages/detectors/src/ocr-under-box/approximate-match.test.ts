import fc from "fast-check";
import { expect, test } from "vitest";
import { countMatches } from "./approximate-match.ts";

test.each([
  ["bic -5", "b7C -5", 1],
  ["(Lime)", "(Number) (Time)", 1],
  ["Ostrander", "Ostrander wrote to 0strancler.", 2],
  ["Ostrander", "The witness kept the ledgers.", 0],
  ["--", "--", 0],
])("%s is in %s %i times", (sought, text, count) => {
  expect(countMatches(sought, text)).toBe(count);
});

test("a word with one letter misread is found among other characters, and only where it is", () => {
  const word = fc.stringMatching(/^[a-z]{4,12}$/);
  const digits = fc.stringMatching(/^\d{0,20}$/);
  fc.assert(
    fc.property(word, digits, digits, fc.nat(), (sought, before, after, place) => {
      const at = place % sought.length;
      const misread = `${sought.slice(0, at)}0${sought.slice(at + 1)}`;
      expect(countMatches(sought, before + misread + after)).toBe(1);
      expect(countMatches(sought, before + after)).toBe(0);
    }),
    { seed: 1 },
  );
});
