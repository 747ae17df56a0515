// Each of our own parsers takes any bytes: it gives a result, or tells the user what is wrong.
import { expect, test } from "vitest";
import { markupTexts } from "../../packages/backends/src/bytes/markup-texts.ts";
import {
  markedContentOf,
  namesUsed,
  stringsOf,
} from "../../packages/backends/src/pdf/syntax/content-syntax.ts";
import { parseContent } from "../../packages/backends/src/pdf/syntax/tokenizer.ts";
import { parsePageRanges, selectPages } from "../../packages/core/src/config/page-ranges.ts";
import { UsageError } from "../../packages/core/src/config/usage-error.ts";
import { matcherOfLists } from "../../packages/detectors/src/known-terms/list-matcher.ts";
import { formatBaseline, parseBaseline } from "../../packages/runtime/src/baseline/format.ts";
import { decodeLines, decodePaths } from "../../packages/runtime/src/files/decode.ts";
import { mutate, randomOf } from "./mutate.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 300);
const LIST = "\ufeffOdalys Brightwater\r\n\r\nZoë d’Arcy-Quell\r\n14 Larch Row\r\n";
const CONTENT = `q /Span << /ActualText (a \\(b\\) \\101) /MCID 3 >> BDC BT /F1 12 Tf [(Te) -20 <7874>] TJ ET EMC
  /Im#31 Do % note\nBI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q`;
const ENTRY = {
  path: "a.pdf",
  page: 2,
  detector: "pii",
  reason: "",
  fingerprint: "a".repeat(32),
  sha256: "b".repeat(64),
};

const latin1 = (bytes) => bytes.toString("latin1");
const matchTerms = (bytes) => matcherOfLists([{ name: "list", lines: decodeLines(bytes) }])(LIST);
const scanContent = (text) => [...markedContentOf(text), ...stringsOf(text), ...namesUsed(text, "Do")];

test.each([
  ["page ranges", "1,3, 7-9,12-end", (bytes) => selectPages(parsePageRanges(latin1(bytes)), 20)],
  ["term lists", LIST, matchTerms],
  ["term lists in UTF-16", Buffer.from(LIST, "utf16le"), matchTerms],
  ["input lists", "a.pdf\r\nfilings/b c.pdf\r\n", decodePaths],
  ["baselines", formatBaseline([ENTRY]), (bytes) => parseBaseline(bytes, "baseline.json")],
  ["content scanning", CONTENT, (bytes) => scanContent(latin1(bytes))],
  ["content parsing", CONTENT, (bytes) => parseContent(latin1(bytes))],
  [
    "markup",
    '<a b="c&#65;"><![CDATA[d]]>&#x1F600;<!-- e --></a>',
    (bytes) => markupTexts(latin1(bytes), { attributes: true }),
  ],
])("%s", async (_, original, parse) => {
  expect((await parse(Buffer.from(original))).length).toBeGreaterThan(0);
  const faults = [];
  for (let seed = 0; seed < ROUNDS; seed++) {
    try {
      await parse(mutate(Buffer.from(original), randomOf(seed)));
    } catch (error) {
      if (!(error instanceof UsageError)) faults.push(`seed ${seed}: ${error}`);
    }
  }
  expect(faults).toEqual([]);
});

test.each(["-9999", "/G"])("an inline image %s pixels wide ends at its own EI", (width) => {
  const instructions = parseContent(`BI /W 1 /H 1 ID x EI Q BI /W ${width} /H 9 /BPC 8 ID x EI Q`);
  expect(instructions.map(({ operator }) => operator)).toEqual(["BI", "Q", "BI", "Q"]);
});
