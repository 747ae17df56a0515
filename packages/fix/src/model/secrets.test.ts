import fc from "fast-check";
import { expect, it } from "vitest";
import { Secrets } from "./secrets.ts";

const secrets = new Secrets(["Marisol Quintero,", "Marisol", "536-90-4399", "欧阳岚舟", "Al"]);

it.each([
  ["MARISOL  quintero signed", "# signed"],
  ["DeclarationOfMarisolQuintero.docx", "DeclarationOf#.docx"],
  ["ssn536904399_v2", "ssn#_v2"],
  ["Marisol Quint", "# Quint"],
  ["证人欧阳岚舟表示", "证人#表示"],
  ["Although Al left", "Although # left"],
  ["Marisolde, 1536-90-4399", "Marisolde, 1536-90-4399"],
])("redacts %s", (text, redacted) => {
  expect(secrets.redact(text, "#")).toBe(redacted);
});

it("finds any secret that appears as whole words", () => {
  const words = fc.stringMatching(/^[A-Za-zé0-9][A-Za-zé0-9 .-]{0,20}$/);
  const property = fc.property(words, words, (secret, other) => {
    expect(new Secrets([secret]).find(`${other} ${secret} ${other}`)).not.toEqual([]);
  });
  fc.assert(property, { seed: 8 });
});
