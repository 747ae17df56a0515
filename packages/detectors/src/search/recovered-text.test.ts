import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import { hiddenText } from "../hidden-text/index.ts";
import { knownTerms } from "../known-terms/index.ts";
import { pii } from "../pii/index.ts";
import { SHEET, scanOf, WHOLE } from "../scan.fixture.ts";

const terms = [{ name: "terms.txt", lines: [NAME] }];

describe("base 64 on a page", () => {
  const printed = (bytes, { skipped = 0, quote = "" } = {}) =>
    buildPdf((page) => {
      const digits = Buffer.from(bytes).toString("base64").slice(skipped);
      for (const line of digits.match(/.{1,60}/g)) page.text(quote + line, { font: "Courier", size: 9 });
    });
  const letter = (guest) => `We have booked a room for the night of the hearing. The guest is ${guest}.`;

  test.each([
    ["plain", letter(NAME), {}],
    ["continued from another page", letter(NAME), { skipped: 6 }],
    ["quoted in a reply", letter(NAME), { quote: "> " }],
    ["of UTF-16", Buffer.from(letter(NAME), "utf16le"), {}],
  ])("is searched: %s", async (_, bytes, layout) => {
    expect(await findingsOf(printed(bytes, layout), [knownTerms], { terms })).toEqual([`error p1 ${NAME}`]);
  });

  test("harmless text is no finding, and asks for no review", async () => {
    const { findings, notes } = await auditBytes(printed(letter("a witness")), [pii, knownTerms], { terms });
    expect([findings, notes]).toEqual([[], []]);
  });

  test("a file that is not text asks for review", async () => {
    const bytes = Uint8Array.from({ length: 900 }, (_, at) => at * 37);
    const { notes } = await auditBytes(printed(bytes), [pii]);
    expect(notes).toMatchObject([{ code: "base64-not-searched", review: true, pageNumbers: [1] }]);
  });
});

test("a term in the part of a picture that was cropped off is an error", async () => {
  const croppedAbove = async (text) => {
    const { pixels } = await scanOf({
      secret: "a clerk",
      retouch: (page) => page.text(text, { x: 30, y: 170 }),
    });
    return buildPdf((page) => {
      page.raw(`${page.rect([0, 0, SHEET.width, 130])} W n`);
      page.image(pixels, WHOLE);
    }, SHEET);
  };
  const find = async (text) => findingsOf(await croppedAbove(text), [hiddenText, knownTerms], { terms });
  expect(await find(NAME)).toEqual([`error p1 ${NAME}`]);
  expect(await find("Harbor Office")).toEqual([]);
});

test.each(["base64", "hex"])("a stored value that is all %s is searched", async (encoding) => {
  const stored = (text) =>
    buildPdf((_, pdf) => pdf.catalog.push(`/Editor (${Buffer.from(text).toString(encoding)})`));
  const { findings } = await auditBytes(stored(`Removed: ${NAME}`), [knownTerms], { terms });
  expect(findings).toMatchObject([{ text: NAME, location: expect.stringMatching(/^encoded data in /) }]);
  expect(await findingsOf(stored("Removed: nothing at all"), [knownTerms], { terms })).toEqual([]);
});
