import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { knownTerms } from "../known-terms/index.ts";
import { pii } from "../pii/index.ts";
import { pictureOf } from "../scan.fixture.ts";

const NAME = "Marta Lindgren";
const SSN = "523-41-7789";

/** A page of text with a screenshot of each line, a page to a line. */
async function withScreenshots(...lines) {
  const size = { width: 300, height: 40 };
  const pictures = [];
  for (const line of lines)
    pictures.push(
      await pictureOf(
        buildPdf((page) => page.text(line, { x: 10, y: 24 }), size),
        2,
      ),
    );
  return buildPdf((first, pdf) => {
    pictures.forEach((picture, index) => {
      const page = index === 0 ? first : pdf.addPage();
      page.text("The screen below shows the account as it stood in May.", { y: 200 });
      page.image(picture, [72, 300, 372, 340]);
    });
  });
}

test("a picture on a page of text is counted, and asks for no review", async () => {
  const { findings, notes } = await auditBytes(await withScreenshots(`SSN ${SSN}`), [pii]);
  expect(findings).toEqual([]);
  expect(notes).toMatchObject([{ code: "picture-not-searched", pages: 1 }]);
  expect(notes[0].review).toBeUndefined();
});

test("it is read with --ocr or terms, though another page has a picture in the same place", async () => {
  const file = await withScreenshots("Nothing to report", `${NAME}, SSN ${SSN}`);
  expect(await findingsOf(file, [pii], { ocr: true })).toEqual([`error p2 ${SSN}`]);
  const terms = [{ name: "sealed.txt", lines: [NAME] }];
  expect(await findingsOf(file, [pii, knownTerms], { terms })).toEqual([
    `error p2 ${SSN}`,
    `error p2 ${NAME}`,
  ]);
}, 60_000);

test("a page with only a rule on it asks for no review", async () => {
  const { notes } = await auditBytes(
    buildPdf((page) => page.box([72, 700, 540, 701])),
    [pii],
  );
  expect(notes.map(({ code, review }) => [code, review])).toEqual([["page-not-searched", undefined]]);
});
