import { expect, test } from "vitest";
import { pairByName } from "./pair-by-name.ts";

const originalOf = (copy, originals) =>
  [
    ...pairByName(
      [{ path: copy }],
      originals.map((path) => ({ path })),
    ).values(),
  ][0]?.path;

test.each([
  ["out/b/memo.pdf", "in/b/memo.pdf", "in/a/memo.pdf"],
  ["out/memo_Redacted.pdf", "in/memo.pdf", "in/memo-2.pdf"],
  ["out/REDACTED - Memo 7.pdf", "in/memo_7.docx", "in/memo_70.docx"],
  ["out/memoRedacted.pdf", "in/memo (unredacted).pdf", "in/letter.pdf"],
  ["out/memo.pdf", "in/memo.pdf", "in/memo.docx"],
  ["out/memo final.pdf", "in/memo final.docx", "in/memo.docx"],
])("%s pairs with %s, and not %s", (copy, right, wrong) => {
  expect(originalOf(copy, [wrong, right])).toBe(right);
  expect(originalOf(copy, [right, wrong])).toBe(right);
});

test("a name that fits several originals, or none, is left to be paired by content", () => {
  expect(originalOf("out/memo.pdf", ["in/a/memo.pdf", "in/b/memo.pdf"])).toBeUndefined();
  expect(originalOf("out/memo-1-2.pdf", ["in/memo-12.pdf"])).toBeUndefined();
});
