import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { markedContentOf, namesGivenTo } from "./content-syntax.ts";
import { parseContent } from "./tokenizer.ts";

const parsed = (content) => parseContent(content).map(({ operator, operands }) => [operator, ...operands]);
const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");

it.each([
  ["(a(b)\\)\\101\\\nc)Tj % (not this) Tj\n", [["Tj", "a(b))Ac"]]],
  [
    "[<4 1>-3.5(b)]TJ/F#201 9 Tf",
    [
      ["TJ", ["A", -3.5, "b"]],
      ["Tf", { name: "F 1" }, 9],
    ],
  ],
  ["--5 .5 Td", [["Td", -5, 0.5]]],
])("reads %j", (content, instructions) => {
  expect(parsed(content)).toEqual(instructions);
});

it("ends an inline image where its encoding does", () => {
  const instructions = parsed("BI /W 9 /H 9 /F /A85 ID abEI\ncdefghijklmnopqrstuvwxyz~>\nEI Q");
  expect(instructions.map(([operator]) => operator)).toEqual(["BI", "Q"]);
});

it("reads on after brackets that do not pair up, however many", () => {
  expect(parsed(`${"[".repeat(100_000)}(a) TJ ] >> (b) Tj`)).toEqual([
    ["TJ", ["a"]],
    ["Tj", "b"],
  ]);
});

it("finds names and replacement text only outside strings and comments", () => {
  const content = "(/A Do /Alt (no)) Tj % /B Do\n/C % why\nDo /Span <</Alt (yes)>> BDC EMC /D#31 Do/F 9 Tf";
  expect(namesGivenTo(content, "Do")).toEqual(["C", "D1"]);
  expect(namesGivenTo(content, "Tf")).toEqual(["F"]);
  expect(markedContentOf(content, { onlyInlineText: true })).toMatchObject([
    { texts: new Map([["Alt", "yes"]]), vacant: true },
  ]);
});

it("ends an image whose data is shorter than its size at the next EI", () => {
  expect(namesGivenTo("BI /W 99 /H 99 /BPC 8 /CS /G ID abc EI /Next Do", "Do")).toEqual(["Next"]);
});

it("ends an inline image after its data, whatever the data spells, for every reader", () => {
  const decoy = fc.constantFrom(" EI ", "\nEI\nQ\n", "EI /Decoy Do and more text", "(", "%", "/Alt (decoy)");
  const noise = fc.uint8Array().map(latin1);
  const spelled = fc.array(fc.oneof(decoy, noise), { minLength: 1 }).map((parts) => `x${parts.join("")}`);
  const image = fc.oneof(
    spelled.map((data) => [`/W ${data.length} /H 1 /BPC 8 /CS /G`, data]),
    spelled.map((data) => [`/W ${data.length * 8 - 3} /H 2 /IM true`, data.repeat(2)]),
    spelled.map((data) => [
      `/Width ${data.length} /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceRGB`,
      data.repeat(3),
    ]),
    spelled.map((data) => [`/F /CCF /L ${data.length}`, data]),
    spelled.map((data) => ["/F /DCT", `\xff\xd8${data.replaceAll("\xff", "\xff\0")}\xff\xd9`]),
    spelled.map((data) => ["/F [/A85 /Fl]", `${data.replace(/[^!-u\s]/g, "")}~>`]),
    noise.map((data) => ["/F /AHx", `${Buffer.from(data).toString("hex")}>`]),
    noise.map((data) => ["/F /Fl", latin1(deflateSync(`${data} EI \x80\x81`, { level: 0 }))]),
  );
  const property = fc.property(image, fc.constantFrom("", " ", "\r\n"), ([entries, data], gap) => {
    const content = `q BI ${entries} ID ${data}${gap}EI Q /Span <</Alt (kept)>> BDC /Next Do EMC`;
    const instructions = parsed(content);
    expect(instructions.map(([operator]) => operator)).toEqual(["q", "BI", "Q", "BDC", "Do", "EMC"]);
    expect(instructions[1][2]).toBe(data + gap);
    expect(namesGivenTo(content, "Do")).toEqual(["Next"]);
    for (const onlyInlineText of [true, false])
      expect(markedContentOf(content, { onlyInlineText }).map(({ texts }) => texts.get("Alt"))).toEqual([
        "kept",
      ]);
  });
  fc.assert(property, { seed: 12, numRuns: 500 });
});
