import { withPage } from "@redact-audit/core/model/with-page";
import { buildPdf, type PdfBuilder } from "../pdf-builder/build-pdf.ts";
import {
  type ConformanceCase,
  type Draw,
  onDocument,
  onPage,
  problemsAfterRender,
  SIZE,
  textOf,
} from "./case.ts";
import { same } from "./expect.ts";
import { COURIER, edited, form, offsetOf, paint } from "./pdf-fragments.ts";

const SECRET = "Quillfeather";
const SHOWN = "BT /F 10 Tf 20 50 Td (kept) Tj ET";

/** A zlib stream of one block that is not compressed. Its checksum is wrong. */
function stored(text: string): string {
  const { length } = text;
  const header = [0x78, 0x01, 0x01, length & 0xff, length >> 8, ~length & 0xff, (~length >> 8) & 0xff];
  return `${String.fromCharCode(...header)}${text}\0\0\0\0`;
}

const filtered = (pdf: PdfBuilder, filter: string, data: string): string =>
  form(pdf, data, `/Filter /${filter} ${COURIER}`);

/** Once rendered, the page must report that content was lost, without quoting any of it. */
function loss(name: string, draw: Draw): ConformanceCase {
  const bytes = (): Uint8Array => buildPdf(draw, SIZE);
  return onDocument(`lost: ${name}`, bytes, async (document) => {
    const problems = await problemsAfterRender(document);
    same(problems !== "[]", true, "Whether the page has problems");
    same(problems.includes(SECRET), false, "Whether they quote the file");
  });
}

const harmless = (name: string, draw: Draw): ConformanceCase =>
  onPage(`not lost: ${name}`, draw, ({ content }) => same(textOf(content), "kept", "The text"));

const threePages: Draw = (_, pdf) => {
  pdf.addPage(SIZE).text("kept");
  pdf.addPage(SIZE);
};

/** Reads the middle page of three, after `damage` has been done to the file. */
function repair(name: string, damage: (file: string) => string): ConformanceCase {
  const bytes = (): Uint8Array => edited(buildPdf(threePages), damage);
  return onDocument(`not lost: ${name}`, bytes, (document) =>
    withPage(document, 2, ({ content, problems }) =>
      same([textOf(content), problems, document.problems], ["kept", [], []], "The text and the problems"),
    ),
  );
}

/** Object 40 falls between two sections of the cross-reference table, which makes it null. */
function withSkippedObject(): Uint8Array {
  const file = buildPdf((page) => {
    page.raw(paint(page, "40 0 R"));
    page.text("kept");
  }, SIZE);
  return edited(file, (text) =>
    text.replace(/trailer\n<< \/Size \d+/, "50 1\n0000000000 00001 f \ntrailer\n<< /Size 51"),
  );
}

export const damageCases: ConformanceCase[] = [
  onDocument(
    "not lost: an object that the cross-reference table skips",
    withSkippedObject,
    async (document) => same(await problemsAfterRender(document), "[]", "The problems"),
  ),
  repair("a page that the tree does not count", (file) => file.replace("/Count 3", "/Count 1")),
  loss("a stream that is not what its filter says", (page, pdf) =>
    page.raw(paint(page, filtered(pdf, "FlateDecode", SECRET))),
  ),
  loss("a stream that is truncated", (page, pdf) =>
    page.raw(paint(page, filtered(pdf, "FlateDecode", stored(`q Q ${" ".repeat(40)}${SHOWN}`).slice(0, 30)))),
  ),
  loss("an unknown filter", (page, pdf) => page.raw(paint(page, filtered(pdf, SECRET, "q Q")))),
  loss("an XObject of an unknown kind", (page, pdf) =>
    page.raw(paint(page, pdf.objects.addStream(`/Subtype /${SECRET}`, SHOWN))),
  ),
  loss("an unknown operator", (page) => page.raw(`(text) ${SECRET}`)),
  ...Object.entries({ DCTDecode: 8, JPXDecode: 8, JBIG2Decode: 1 }).map(([filter, bits]) =>
    loss(`an image that ${filter} does not decode`, (page, pdf) => {
      const entries = `/Subtype /Image /Width 8 /Height 8 /BitsPerComponent ${bits} /ColorSpace /DeviceGray`;
      page.place(pdf.objects.addStream(`${entries} /Filter /${filter}`, SECRET), [20, 20, 120, 120]);
    }),
  ),
  loss("an image with missing rows", (page) =>
    page.image({ width: 8, height: 8, channels: 1, data: new Uint8Array(16) }, [20, 20, 120, 120]),
  ),
  harmless("a wrong checksum", (page, pdf) =>
    page.raw(paint(page, filtered(pdf, "FlateDecode", stored(SHOWN)))),
  ),
  harmless("a stream that was flushed and not closed", (page, pdf) => {
    const open = stored(SHOWN).replace("\x01\x01", "\x01\0").slice(0, -4);
    page.raw(paint(page, filtered(pdf, "FlateDecode", `${open}\0\0\0\xff\xff`)));
  }),
  harmless("a compressed stream with no bytes", (page, pdf) => {
    page.raw(paint(page, filtered(pdf, "FlateDecode", "")));
    page.text("kept");
  }),
  harmless("a reference to a missing object", (page) => {
    page.raw(paint(page, "999 0 R"));
    page.text("kept");
  }),
  harmless("a font that is not in the resources", (page) => page.raw(SHOWN)),
  harmless("an unknown operator between BX and EX", (page) => {
    page.raw("BX novelty EX");
    page.text("kept");
  }),
  harmless("too many Q, and too many q", (page) => {
    page.raw("Q Q q q");
    page.text("kept");
  }),
  harmless("a form that draws itself", (page, pdf) => {
    page.raw(paint(page, form(pdf, "/XObject1 Do")));
    page.text("kept");
  }),
  repair("a wrong startxref", (file) => file.replace(/startxref\n\d+/, "startxref\n7")),
  repair("a wrong offset of one page's content", (file) =>
    file.replace(offsetOf(file, "(kept)"), "0000000009"),
  ),
  repair("a truncated cross-reference table", (file) =>
    file.replace(/\d{10} 00000 n \n(?=trailer)/, "nothing of the kind\n"),
  ),
  repair("bytes before the header", (file) => `Content-Type: application/pdf\n\n${file}`),
];
