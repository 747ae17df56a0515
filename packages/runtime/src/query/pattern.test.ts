import fc from "fast-check";
import { expect, test } from "vitest";
import { eitherPattern, literalPattern, regexPattern, withOptions } from "./pattern.ts";

const found = (pattern, text, options = {}) => text.match(withOptions(pattern, options)) ?? [];

test.each([
  ["(b)(6)", "b6 and (b)(6)", ["b6", "(b)(6)"]],
  [String.raw`\d{3}\-\d`, "555-1", ["555-1"]],
  ["O'Neil-Ray", "O’Neil–\nRay", ["O’Neil–\nRay"]],
  ["José Ruiz", "Jose\u0301\nRuiz, Jose Ruiz", ["Jose\u0301\nRuiz"]],
  ["+1 (555) 010", "+1 (555) 010, 1 555 010", ["+1 (555) 010"]],
  ["^van$", "a van\nvan\n", ["van"]],
])("%s is matched both ways", (written, text, matches) => {
  expect(found(eitherPattern(written), text)).toEqual(matches);
});

test("either way can be chosen", () => {
  expect(found(literalPattern("1.5"), "1.5 125")).toEqual(["1.5"]);
  expect(found(regexPattern("(b)(6)"), "b6 (b)(6)")).toEqual(["b6"]);
  expect(() => eitherPattern("Quintero(")).toThrow(/^(?!.*Quintero).*--literal/);
});

test("case and whole words", () => {
  const text = "Ann, Anné, ANN, Joann";
  expect(found(eitherPattern("Ann"), text)).toEqual(["Ann", "Ann"]);
  expect(found(eitherPattern("ann|x"), text, { ignoreCase: true, wholeWords: true })).toEqual(["Ann", "ANN"]);
});

test("any literal finds itself", () => {
  const texts = fc.string({ unit: "grapheme", minLength: 1 }).filter((text) => text.trim() !== "");
  fc.assert(
    fc.property(texts, (text) => literalPattern(text).test(text.normalize())),
    { seed: 1 },
  );
});
