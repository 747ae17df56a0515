import fc from "fast-check";
import { expect, test } from "vitest";
import { createTermMatcher } from "./matcher.ts";

const found = (terms, text, options?) =>
  createTermMatcher(terms.map((term) => ({ text: term })))
    .find(text, options)
    .map(({ start, end, form }) => `${form} ${text.slice(start, end)}`);

const NAME = "Jasper Farnbourne";

// Each row marks the match with «».
test.each([
  [NAME, "same", "at «Jasper Farnbourne»’s house"],
  [NAME, "full-name", "«FARNBOURNE, JASPER»"],
  [NAME, "full-name", "«farnbourne.jasper»@example.org"],
  ["Farnbourne, Jasper", "full-name", "met «Jasper Farnbourne» there"],
  ["Dr. Jasper Farnbourne, Jr.", "full-name", "«Jasper Farnbourne» said"],
  ["Inez de la Quilla", "full-name", "«de la Quilla, Inez»"],
  ["Grace Young", "full-name", "«Young, Grace»"],
  [NAME, "middle-name", "«Jasper T. Farnbourne»"],
  [NAME, "middle-name", "«Jasper Tobias\n12\tFarnbourne»"],
  [NAME, "middle-name", "«Jasper “Jaz” Farnbourne»"],
  [NAME, "middle-name", "«Farnbourne, Jasper T»."],
  ["Jasper Tobias Farnbourne", "middle-name", "«Jasper Farnbourne»"],
  ["Jasper Tobias Farnbourne", "middle-name", "«Jasper T. Farnbourne»"],
  ["Jasper T. Farnbourne", "middle-name", "«Jasper Tobias Farnbourne»"],
  ["Ada Quill-Tarn", "full-name", "«Ada Quill» signed"],
  [NAME, "initial", "by «J. Farnbourne»"],
  [NAME, "initial", "by «J.T. Farnbourne»"],
  [NAME, "initial", "«Farnbourne, J». (2019)"],
  [NAME, "initial", "the minor «Jasper F». was there"],
  [NAME, "initial", "«j.farnbourne»@example.org"],
  ["Christopher Farnbourne", "initial", "«Chris Farnbourne»"],
  ["Dana Park", "initial", "«D. Park»"],
  [NAME, "title", "«Mr. Farnbourne»'s car"],
  [NAME, "title", "«DETECTIVE FARNBOURNE»"],
  ["Dana Park", "title", "and «Ms. Park» agreed"],
  ["Sean O'Tarn", "title", "«Officer O’Tarn»"],
  ["Ada Quill-Tarn", "title", "«Dr Quill-Tarn»"],
  [NAME, "surname", "When «Farnbourne» left"],
  [NAME, "surname", "«Farnbourne»’s car"],
  [NAME, "surname", "notes_«farnbourne»_2024.docx"],
  [NAME, "surname", "«Farnbourne»Interview2024.pdf"],
  [NAME, "user-name", "«jfarnbourne»@example.org"],
  [NAME, "user-name", "«jtfarnbourne»82@example.org"],
  [NAME, "user-name", "«jasperf»@example.org"],
  [NAME, "user-name", String.raw`C:\Users\«farnbournej»\memo`],
  [NAME, "user-name", "saved by «jfarnbourne» today"],
  ["Dana Park", "user-name", "«dpark»@example.org"],
  [NAME, "misspelled", "«Jasper Farnbuorne»"],
  [NAME, "misspelled", "«Jasper Fambourne»"],
  [NAME, "misspelled", "«Jasper Farnb0urne»"],
  [NAME, "misspelled", "«Jaspar Farnbourne»"],
  [NAME, "misspelled", "«Farnborne, Jasper»"],
  [NAME, "misspelled", "«Mr. Farnborne»"],
  ["Farnbourne", "misspelled", "to «Farnbourme»"],
  ["4195550142", "other-format", "call «(419) 555-0142»."],
  ["+1 419 555 0142", "other-format", "«419.555.0142»"],
  ["Phone: 419-555-0142", "other-format", "«14195550142»"],
  ["+44 20 7946 0958", "other-format", "«020 7946 0958»"],
  ["900123456", "other-format", "7 «900.12.3456» 12"],
  ["$48,250.00", "other-format", "paid «48250» in all"],
  ["03/04/1985", "other-format", "born «March 4th, 1985»,"],
  ["March 4, 1985", "other-format", "«1985-03-04»"],
  ["1985-03-04", "other-format", "«4-Mar-85»"],
  ["14 North Larch Street, Aldermere", "other-format", "at «14 N. Larch St»."],
])("finds %j as %s in %j", (term, form, marked) => {
  expect(found([term], marked.replace(/[«»]/g, ""))).toEqual([`${form} ${marked.match(/«(.*)»/s)[1]}`]);
});

test.each([
  ["Dana Park", "They met in the park. Park rules apply. PARK HOURS. A Park Ranger came."],
  ["Grace Young", "Young people say grace. The young, grace aside, left."],
  ["Sam Park", "a spark"],
  ["Sam Court", "the U.S. Court of Appeals, and S. District Court"],
  ["Bill Bond", "Odalys B. Bond"],
  ["Dana Page", "help@example.gov. Page 2"],
  ["Dana Park", "the officer park there"],
  [NAME, "Jasper came. J.F. is a minor."],
  [NAME, "Odalys Farnbourne and R. Farnbourne"],
  [NAME, "Farnbourne Road, Farnbourne County and Farnbourne Holdings"],
  [NAME, "Jasper F. Quillon"],
  [NAME, "Jasper Farnham and Jaspar Farnborne"],
  ["Jasper Tobias Farnbourne", "Jasper R. Farnbourne"],
  ["Dana Park", "Odalys Park, Dana Quillon"],
  ["Joan Tarn", "John Tarn and Joan Tern"],
  ["Aldermere Holdings", "Mr. Holdings, A. Holdings"],
  ["trade secret", "Secret, Trade"],
  ["4195550142", "419-555-0143 and 88-(419)555-0142-7"],
  ["48250", "482.50 or 48 250 or 48-250"],
  ["March 4, 1985", "April 3, 1985, March 14, 1985 and 3/4/2085"],
  ["14 Larch Street", "114 Larch St. and 14 Larch Ave."],
])("does not find %j in %j", (term, text) => {
  expect(found([term], text)).toEqual([]);
});

test("a name needs no capitals in a file's name", () => {
  expect(found([NAME], "farnbourne interview", { anyCase: true })).toEqual(["surname farnbourne"]);
  expect(found(["Dana Park"], "park permit", { anyCase: true })).toEqual([]);
  expect(found(["Dana Park"], "park-dana", { anyCase: true })).toEqual(["full-name park-dana"]);
});

test("gives each match its own term, and no variant where another term's own words are", () => {
  const terms = [{ text: NAME }, { text: "Odalys Farnbourne" }];
  const text = "Odalys Farnbourne met O. Farnbourne and J. Farnbourne.";
  expect(createTermMatcher(terms).find(text)).toMatchObject([
    { term: terms[1], form: "same" },
    { term: terms[1], form: "initial" },
    { term: terms[0], form: "initial" },
  ]);
  expect(createTermMatcher(terms, { variants: false }).find(text)).toMatchObject([{ form: "same" }]);
});

test("in any text, variants lie within it, overlap nothing, and change no exact match", () => {
  const terms = [NAME, "Dana Park", "Ada Quill-Tarn", "4195550142", "03/04/1985", "14 Larch Street"];
  const matcher = createTermMatcher(terms.map((text) => ({ text })));
  const pieces = `${terms.join(" ")} Mr J D jfarnbourne Fambourne St 419 555 0142 12 é 山`.split(" ");
  const piece = fc.constantFrom(...pieces, ..." ,.@_-\n’(", ". ", ", ", " ", " ", " ");
  const holds = (parts) => {
    const text = parts.join("");
    const all = matcher.find(text);
    expect(all.filter(({ form }) => form === "same")).toEqual(matcher.find(text, { variants: false }));
    for (const match of all.filter(({ form }) => form !== "same")) {
      expect(match.start >= 0 && match.start < match.end && match.end <= text.length).toBe(true);
      expect(all.filter(({ start, end }) => start < match.end && match.start < end)).toEqual([match]);
    }
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: "max" }), holds), { seed: 1, numRuns: 500 });
});
