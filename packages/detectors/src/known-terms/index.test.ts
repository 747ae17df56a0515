import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { scanOf } from "../search/scan.fixture.ts";
import { knownTerms } from "./index.ts";
import { matcherOfLists } from "./list-matcher.ts";

const listOf = (...lines) => [{ name: "sealed.txt", lines }];
const found = (terms, text) =>
  matcherOfLists(listOf(...terms))(text).map(({ start, end }) => text.slice(start, end));

// Each row marks the match with «».
test.each([
  ["Jasper Farnbourne", "to «JASPER  FARNBOURNE»'s house"],
  ["Jasper Farnbourne", "«Jasper Farn-\nbourne»"],
  ["Jasper Farnbourne", "«Jasper\n12\tFarnbourne»"],
  ["Jasper Farnbourne", "«Jasper Farn-\n12\tbourne»"],
  ["Jasper Farnbourne", "«jasper.farnbourne»@example.org"],
  ["Jasper Farnbourne", "«JasperFarnbourne»_final.docx"],
  ["Farnbourne", "«Farn bourne»"],
  ["Quill", "«Q U I L L»"],
  ["Quill", "«Quill»12 said"],
  ["Quill", "«Quill»-\nTarn"],
  ["Quill", "«Qu\u00adill»"],
  ["Ada Quill-Tarn", "«Ada Quill-\nTarn»"],
  ["Ada B Quill", "«Ada B. Quill»"],
  ["Zoë Muñoz", "«Zoe Munoz»"],
  ["Zoe Munoz", "«Zoe\u0308 MUÑOZ»"],
  ["Müller", "«M¨uller»"],
  ["Søren Weiß", "«SOREN WEISS»"],
  ["O'Tarn", "«O’Tarn»"],
  ["O'Tarn", "«OTARN»"],
  ["Griffin", "«Griﬃn»"],
  ["山田太郎", "原告«山田 太郎»は"],
  ["24-cr-0117", "No. «24–CR–0117»"],
])("finds %j in %j", (term, marked) => {
  expect(found([term], marked.replace(/[«»]/g, ""))).toEqual([marked.match(/«(.*)»/s)[1]]);
});

test.each([
  ["Ann", "Annual planning by Joann"],
  ["Ben", "the ben-\nefit"],
  ["Justin", "just in time"],
  ["Theresa", "there's a way"],
  ["Ina", "in a way"],
  ["Ed Ward", "Edward"],
  ["Mark Price", "beside the mark. Price was no object"],
  ["---", "a --- b"],
])("does not find %j in %j", (term, text) => {
  expect(found([term], text)).toEqual([]);
});

test("reports the longest term, and each of two that overlap", () => {
  expect(found(["Ada", "Quill", "Ada Quill", "Quill Tarn"], "Ada Quill Tarn")).toEqual([
    "Ada Quill",
    "Quill Tarn",
  ]);
});

test("finds the last of 100,000 terms, and no other", () => {
  const terms = Array.from({ length: 100_000 }, (_, number) => `Ada Q${number.toString(36)}x`);
  expect(found(terms, `Ada Quill met ${terms.at(-1)}.`)).toEqual([terms.at(-1)]);
});

test("names the list and the line, not the term", async () => {
  const bytes = buildPdf((page) => {
    page.text("Ada Quill signed.");
    page.annotation("Text", [400, 300, 420, 320], "/Contents (Ask Bo Tarn)");
  });
  const { findings } = await auditBytes(bytes, [knownTerms], {
    terms: listOf("Bo Tarn", "", "Ada Quill"),
    reveal: false,
  });
  expect(findings.map(({ message }) => message)).toEqual([
    "The term on line 3 of sealed.txt is in the page's text.",
    "The term on line 1 of sealed.txt is in a comment.",
  ]);
  expect(findings.map(({ code }) => code)).toEqual(["listed-term", "listed-term"]);
  expect(JSON.stringify(findings)).not.toMatch(/Quill|Tarn/);
});

test("a line's parts are warnings unless they are certain, and hide no term", async () => {
  const bytes = buildPdf((page) => {
    for (const line of ["Quill, Ada signed.", "Bo Tarn met Quill.", "Cy Marl left."]) page.text(line);
  });
  const parts = [
    { text: "Quill", line: 1 },
    { text: "Bo Tarn", line: 3 },
    { text: "Cy Marl", line: 4, certain: true },
  ];
  const terms = [{ name: "sealed.csv", lines: ["Quill, Ada", "Tarn", "Bo Tarn,7", "Cy Marl,9"], parts }];
  expect((await findingsOf(bytes, [knownTerms], { terms })).sort()).toEqual([
    "error p1 Cy Marl",
    "error p1 Quill, Ada",
    "error p1 Tarn",
    "warning p1 Bo Tarn",
    "warning p1 Quill",
  ]);
});

test("names a list that has no term", async () => {
  const bytes = buildPdf((page) => page.text("Nothing here."));
  const notesOf = async (...lines) =>
    (await auditBytes(bytes, [knownTerms], { terms: listOf(...lines) })).notes;
  expect(await notesOf("", ",,")).toMatchObject([
    { code: "empty-term-list", message: expect.stringContaining("sealed.txt") },
  ]);
  expect(await notesOf("", "Ada Quill")).toEqual([]);
});

test("reads a scan that has no text layer", async () => {
  const scan = await scanOf("The witness was Jasper Farnbourne of Aldermere.");
  const bytes = buildPdf((page) => page.image(scan, [0, 0, 612, 792]));
  expect(await findingsOf(bytes, [knownTerms], { terms: listOf("jasper farnbourne", "Ada Quill") })).toEqual([
    "error p1 Jasper Farnbourne",
  ]);
}, 60_000);

test.each([
  [{}, ["error p1 Ada Quillon", "warning p1 Ms. Quillon", "warning p1 aquillon"]],
  [{ variants: "error" }, ["error p1 Ada Quillon", "error p1 Ms. Quillon", "error p1 aquillon"]],
  [{ variants: "off" }, ["error p1 Ada Quillon"]],
])("with %j, variants give %j", async (options, expected) => {
  const bytes = buildPdf((page) => {
    for (const line of ["Ada Quillon signed.", "Ms. Quillon left.", "Write to aquillon@example.org."])
      page.text(line);
    page.text("Odalys Quillon met them in the park.");
  });
  const terms = listOf("Ada Quillon", "Dana Park");
  expect(await findingsOf(bytes, [[knownTerms, options]], { terms })).toEqual(expected);
});
