import { describe, expect, test } from "vitest";
import { buildXls, record, words } from "../../../../scripts/samples/workbooks/xls.js";
import { buildXlsx } from "../../../../scripts/samples/workbooks/xlsx.js";
import {
  docx,
  openDocument,
  paragraph,
  pptx,
  run,
  shape,
} from "../../../backends/src/office/office.fixture.js";
import { hiddenIn } from "./hidden-data.fixture.ts";

const ADDRESS = "odalys@mail.example";
const fieldMark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const LINKS = {
  "a .docx": [
    "the document, link 1",
    (shown, target) =>
      docx(paragraph(`<w:hyperlink r:id="link">${run(shown)}</w:hyperlink>`), {
        related: { link: ["hyperlink", target] },
      }),
  ],
  "a field of a .docx": [
    "the document, link 1",
    (shown, target) =>
      docx(
        paragraph(
          fieldMark("begin"),
          `<w:r><w:instrText> HYPERLINK "${target}" </w:instrText></w:r>`,
          fieldMark("separate"),
          run(shown),
          fieldMark("end"),
          run(" met [REDACTED]."),
        ),
      ),
  ],
  "an .odt": [
    "the document, link 1",
    (shown, target) =>
      openDocument("text", `<text:p><text:a xlink:href="${target}">${shown}</text:a></text:p>`),
  ],
  "a .pptx": [
    "slide 1, link 1",
    (text, target) =>
      pptx([
        {
          shapes: shape([50, 50, 400, 40], { text, color: '<a:hlinkClick r:id="link"/>' }),
          related: { link: ["hyperlink", target] },
        },
      ]),
  ],
  "an .xlsx": [
    "sheet 1, link in cell B1",
    (shown, target) =>
      buildXlsx(
        [
          {
            rows: [["[REDACTED]", shown]],
            xml: '<hyperlinks xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><hyperlink ref="B1" r:id="link"/></hyperlinks>',
          },
        ],
        {
          parts: {
            "xl/comments0.xml": "",
            "xl/worksheets/_rels/sheet0.xml.rels": `<Relationships><Relationship Id="link" Type="hyperlink" Target="${target}" TargetMode="External"/></Relationships>`,
          },
        },
      ),
  ],
  "an .xls": [
    "sheet 1, link in cell B1",
    (shown, target) =>
      buildXls([
        {
          rows: [["[REDACTED]", shown]],
          records: [
            record(0x1b8, words(0, 0, 1, 1), Buffer.alloc(44), Buffer.from(`${target}\0`, "utf16le")),
          ],
        },
      ]),
  ],
};

describe.each(Object.entries(LINKS))("a link in %s", (_, [location, build]) => {
  test("gives away the address behind a redaction mark", async () => {
    expect(await hiddenIn(build("[REDACTED]", `mailto:${ADDRESS}?subject=Hello`))).toEqual([
      `replaced-by-redaction at ${location}: ${ADDRESS}`,
    ]);
  });

  test.each([
    ["has ordinary words", "Write to us", `mailto:${ADDRESS}`],
    ["was redacted too", "[REDACTED]", "mailto:[REDACTED]"],
    ["leads to a web page", "(b)(6)", "https://agency.example/exemptions"],
  ])("is no leak if it %s", async (_, shown, target) => {
    expect(await hiddenIn(build(shown, target))).toEqual([]);
  });
});
