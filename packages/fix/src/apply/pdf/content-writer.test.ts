import { parseContent } from "@redact-audit/backends/pdf/syntax/tokenizer";
import fc from "fast-check";
import { expect, it } from "vitest";
import { write } from "./content-writer.ts";

const parsed = (content) => parseContent(content).map(({ operator, operands }) => [operator, ...operands]);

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
