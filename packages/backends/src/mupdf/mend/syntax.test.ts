import fc from "fast-check";
import { expect, it } from "vitest";
import { parseContent, write } from "./syntax.ts";

const parsed = (content) => parseContent(content).map(({ operator, operands }) => [operator, ...operands]);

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

it("reads back what it writes, and gets to the end of any bytes", () => {
  const bytes = fc.uint8Array().map((array) => Buffer.from(array).toString("latin1"));
  const simple = fc.oneof(
    bytes,
    fc.integer().map((number) => number / 1000),
    bytes.map((name) => ({ name })),
  );
  const property = fc.property(fc.array(fc.oneof(simple, fc.array(simple))), bytes, (operands, noise) => {
    expect(parsed(write("TJ", ...operands))).toEqual([["TJ", ...operands]]);
    expect(parseContent(noise).length).toBeLessThanOrEqual(noise.length);
  });
  fc.assert(property, { seed: 8 });
});
