import sharp from "sharp";
import { expect, test } from "vitest";
import { docx, paragraph, run } from "../../../backends/src/office/office.fixture.js";
import { auditBytes } from "../audit.fixture.ts";
import { pii } from "../pii/index.ts";

const SHORT = paragraph(run("Staff by unit"));
const LONG = SHORT.repeat(10);
const PICTURE = "word/media/image1.png";
const COUNTED = [["picture-not-searched", undefined]];
const REVIEWED = [["page-not-searched", true]];

test.each([
  ["a logo beside a few words is counted", SHORT, PICTURE, [240, 240], COUNTED],
  ["a photograph in a letter is counted", LONG, PICTURE, [900, 1200], COUNTED],
  ["a scanned sheet in a letter needs review", LONG, PICTURE, [850, 1100], REVIEWED],
  ["a screenshot with only a caption needs review", SHORT, PICTURE, [900, 500], REVIEWED],
  ["a small picture with no text needs review", "", PICTURE, [240, 240], REVIEWED],
  ["a thumbnail is not mentioned", SHORT, "docProps/thumbnail.png", [198, 256], []],
])("%s", async (_, body, name, [width, height], expected) => {
  const picture = await sharp({ create: { width, height, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const { notes } = await auditBytes(docx(body, { parts: { [name]: picture } }), [pii]);
  expect(notes.map(({ code, review }) => [code, review])).toEqual(expected);
});
