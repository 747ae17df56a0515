import fc from "fast-check";
import { expect, it } from "vitest";
import { hitsIn } from "./match.ts";
import { withoutSecrets } from "./passage.ts";
import { searchPassage } from "./search-passage.ts";

/** Capitals are concealed. */
const passageOf = (text) => ({
  state: "visible",
  text,
  concealed: [...text.matchAll(/[A-Z]+(?:\s[A-Z]+)*/g)].map(({ index, 0: found }) => [
    index,
    index + found.length,
  ]),
  boxes: Int32Array.from({ length: text.length * 4 }, (_, at) => at * 100),
});
const search = (passage, pattern, reveal = false) =>
  searchPassage(passage, (text) => hitsIn(text, pattern), { context: 2, reveal });

it("gives the words around a match, and counts a concealed stretch as one", () => {
  const passage = passageOf("one two ANA RUIZ three four\nfive six");
  expect(search(passage, /three|RUIZ/g)).toMatchObject([
    { state: "concealed", before: "one two ", after: " three four" },
    { state: "visible", before: "two [masked] ", text: "three", after: " four five" },
  ]);
  expect(search(passage, /three/g, true)[0].before).toBe("[concealed: ANA RUIZ] ");
});

it("gives no words of residue", () => {
  expect(search({ state: "residue", text: "one two three" }, /two/g)).toEqual([{ state: "residue" }]);
});

it("never gives concealed text, and finds the same visible matches once that is taken out", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abXY \n"), maxLength: 40 });
  fc.assert(
    fc.property(text, fc.constantFrom(/a+/g, /b\s+a/g, /[aX]Y/g, /Y\s?b/g), (content, pattern) => {
      const matches = search(passageOf(content), pattern);
      expect(JSON.stringify(matches)).not.toMatch(/[XY]/);
      expect(search(withoutSecrets(passageOf(content)), pattern)).toEqual(
        matches.filter(({ state }) => state === "visible"),
      );
    }),
    { seed: 20, numRuns: 500 },
  );
});
