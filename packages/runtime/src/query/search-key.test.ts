import fc from "fast-check";
import { expect, it } from "vitest";
import { eitherPattern, withOptions } from "./pattern.ts";
import { keysOfPattern, searchKey } from "./search-key.ts";

const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength });

it("never rules out a text that the pattern matches", () => {
  const pattern = textOf([..."aéσ' -.|"], 4).filter((written) => written.trim() !== "");
  const text = textOf([..."aAéÉσςΣ'ʼ’ \n-–.", "e\u0301", "-\n"], 30);
  let matched = 0;
  fc.assert(
    fc.property(pattern, text, (written, content) => {
      if (!withOptions(eitherPattern(written), { ignoreCase: true }).test(content)) return true;
      matched++;
      return keysOfPattern(written, false).some((keys) =>
        keys.every((key) => searchKey(content).includes(key)),
      );
    }),
    { seed: 20, numRuns: 3000 },
  );
  expect(matched).toBeGreaterThan(500);
});

it.each([
  ["Zoë O’Neil", [["ZOEONEIL"]]],
  ["St. Anne|ledger", [["ST", "ANNE"], ["LEDGER"]]],
  ["ledgers?", [[]]],
])("the keys of %s", (written, keys) => expect(keysOfPattern(written, false)).toEqual(keys));
