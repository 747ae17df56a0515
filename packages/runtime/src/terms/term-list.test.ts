import fc from "fast-check";
import { expect, test } from "vitest";
import { parseTermList } from "./term-list.ts";

/** Each part as `line text`, with a `!` if it is certain. */
async function partsOf(text) {
  const { parts = [] } = await parseTermList(text.split("\n"));
  return parts.map(({ line, text, certain }) => `${line} ${text}${certain ? "!" : ""}`);
}

test.each([
  ["Ada Quill\nBo Tarn", []],
  ["Name,Role\nAda Quill,informant\n\nBo Tarn,minor", ["2 Ada Quill!", "2 informant", "4 Bo Tarn!"]],
  [
    "sep=;\nSealed 2024\n\n#;Full_Name;DOB\n1;Quill, Ada;1984-03-02",
    ["5 Quill, Ada!", "5 1984-03-02", "5 Quill", "5 Ada"],
  ],
  ["Notes\tTerm\n\tAda Quill\t", ["2 Ada Quill!"]],
  ['Notes,Name\n"a\nb",Ada Quill\n,Bo Tarn', ["2 Ada Quill!", "2 a\nb", "4 Bo Tarn!"]],
  ["Term,Note\n4471,n/a\nCase,\nN/A,", ["2 4471!", "3 Case!"]],
  ['Name,Age\n"Ada Quill,9\nBo Tarn,12', ['2 "Ada Quill!', "2 Ada Quill", "3 Bo Tarn!"]],
  ["Last name,First name\nQuill,Ada", ["2 Ada Quill!", "2 Quill, Ada!", "2 Quill", "2 Ada"]],
  ["File name,Person\nmemo7,Ada Quill", ["2 memo7", "2 Ada Quill"]],
  ["Name,Role\nAda Quill,\nName,Role\nBo Tarn,", ["2 Ada Quill!", "4 Bo Tarn!"]],
  ["Ada Quill, Bo Tarn and Cy Marl", ["1 Ada Quill!", "1 Bo Tarn!", "1 Cy Marl!"]],
  ["Quill; Tarn", ["1 Quill", "1 Tarn"]],
  ['["Ada Quill","Bo Tarn"]', ["1 Ada Quill!", "1 Bo Tarn!"]],
  ['"Quill, Ada",1984\nBo Tarn,name', ["1 Quill, Ada", "1 Quill", "1 Ada", "2 Bo Tarn"]],
  ["Name, Ada Quill", ["1 Ada Quill"]],
  ["Fenby Holdings, Inc.\nAldermere, NY", ["1 Fenby Holdings", "2 Aldermere"]],
  ["1. Ada Quill\n2) Bo Tarn (minor)", ["1 Ada Quill!", "2 Bo Tarn"]],
])("the parts of %j", async (text, expected) => {
  expect(await partsOf(text)).toEqual(expected);
});

test.each([
  ["Names\nAda Quill", ["", "Ada Quill"]],
  ['"Search term","Added by"\nAda Quill,x', ["", "Ada Quill,x"]],
  ["Case\nLast\nAda Name", ["Case", "Last", "Ada Name"]],
  ["Ada Case,witness\nBo Tarn,minor", ["Ada Case,witness", "Bo Tarn,minor"]],
  ["Ada Quill,witness,minor", ["Ada Quill,witness,minor"]],
])("only a header row of %j is no term", async (text, expected) => {
  expect((await parseTermList(text.split("\n"))).lines).toEqual(expected);
});

test("a name is sought on its own line's number, whatever table it is in", async () => {
  const cell = fc.constantFrom("", "witness", "name", "Role", "7", '"a, b"', 'say "x"', "Bo Tarn");
  const cells = fc.array(cell, { maxLength: 3 });
  const delimiter = fc.constantFrom(",", ", ", ";", "\t", " | ");
  const property = fc.asyncProperty(
    fc.array(cells, { maxLength: 3 }),
    cells,
    cells,
    delimiter,
    async (above, before, after, mark) => {
      const rows = [...above, [...before, "Ada Quill", ...after]].map((row) => row.join(mark));
      const { lines, parts = [] } = await parseTermList(rows);
      const sought = [
        lines.at(-1),
        ...parts.filter(({ line }) => line === rows.length).map(({ text }) => text),
      ];
      expect(sought).toContain("Ada Quill");
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
