import { expect, test } from "vitest";
import { matcherOfLists } from "./list-matcher.ts";
import { matchWithLookAlikes } from "./look-alikes.ts";

const match = matcherOfLists([{ name: "terms.txt", lines: ["Ilsabet Oakhollow"] }]);

test.each([
  ["by Ilsabet Oakhollow", ["listed-term"]],
  ["by llsabet Oakhollow", ["listed-term"]],
  ["by |lsabet 0akhoIlow", ["listed-term"]],
  ["by Ms. Oakhollow", ["variant-of-listed-term"]],
  ["by llsabet 10 lanes", []],
])("what OCR read as %j", (text, codes) => {
  const found = matchWithLookAlikes(text, (each) => match(each, { variants: "warning" }));
  expect(found.map(({ code }) => code)).toEqual(codes);
});
